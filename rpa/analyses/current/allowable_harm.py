"""How much lasting harm can the population bear, or how much help does it need?"""

import math

import numpy as np

from rpa.analyses.current.density_dependence import calibrated
from rpa.analyses.current.recovery_target import runs_of
from rpa.analyses.declaration import Analysis
from rpa.analyses.study import Study
from rpa.inputs.common_settings import GROUPS, NoSettings
from rpa.models import solving
from rpa.models.calibrated import Calibrated
from rpa.models.life_cycle import Array
from rpa.models.trajectory import trajectory

LEVELS = (5, 10, 20)  # percent a year, of every age
LAST_YEARS = 20  # abundance is averaged over these
_RUNS = 128  # only ratios of growth rates are simulated, and those are steady


def break_even(model: Calibrated, growth: float) -> dict[str, float | None]:
    """For each group, the multiplier at which long-run growth with catastrophes is 1."""
    cycle, rates = model.cycle, model.rates_observed(growth)
    wanted = model.long_run_growth(rates) / (growth * model.drag)

    def multiplier(group: str) -> float | None:
        def miss(log_multiplier: float) -> float:
            changed = cycle.scaled(rates, {group: math.exp(log_multiplier)})
            return math.log(model.long_run_growth(changed) / wanted)

        root = solving.root(miss, -8, 8, 1e-6)
        return None if root is None else math.exp(root)

    return {group: multiplier(group) for group in GROUPS if group in cycle.groups}


def _harms(model: Calibrated, growth: float) -> dict[str, float | None]:
    """None where even the loss of the whole rate would not stop growth."""
    if growth * model.drag <= 1 or trajectory(growth) != "growing":
        return {group: 0 for group in GROUPS if group in model.cycle.groups}
    return {group: left and 1 - left for group, left in break_even(model, growth).items()}


def run(study: Study, settings: NoSettings) -> None:
    model, growth = calibrated(study, runs=_RUNS), study.get("trend.lambda")
    for group, harm in _harms(model, model.maximum_growth).items():
        study[f"harm.{group}.ceiling"], study[f"harm.{group}.advice"] = harm, None
    if growth:
        lowest = study.get("trend.lambda.lower") or growth
        study["harm.growth"] = cautious = min(lowest, model.maximum_growth)
        for group, harm in _harms(model, cautious).items():
            study[f"harm.{group}.advice"] = harm
        if trajectory(lowest) != "growing" and growth * model.drag < 1:
            for group, needed in break_even(model, growth).items():
                study[f"effort.to100.{group}.advice"] = needed and needed - 1
    if target := study.get("mvp.regulated.adults"):
        _record_costs(study, target)


def _record_costs(study: Study, target: float) -> None:
    """What each level of harm does to a population whose habitat holds just the target."""

    def ends(adults: Array) -> Array:
        return np.array([adults[-LAST_YEARS:].mean(axis=0), adults[-1] == 0])

    runs = runs_of(study, "target", study.simulation.recovery_runs)
    unharmed = runs.outcomes(ends, target, target)[0].mean()
    for level in LEVELS:
        adults, lost = runs.outcomes(ends, target, target, {"all_survival": 1 - level / 100})
        study[f"harm_cost.h{level}.abundance"] = adults.mean() / unharmed
        study[f"harm_cost.h{level}.risk"] = lost.mean()


ANALYSIS = Analysis(
    "Chronic harm, or the effort needed",
    run,
    needs=("recovery_target",),
    reads=("trend",),
    borrows=("harm.{group}.{row}", "effort.to{target}.{group}.{row}"),
    results={
        "harm.{group}.ceiling": ("percent", "Harm to {group} that would offset maximum growth"),
        "harm.growth": ("growth", "Growth rate that allowable harm is taken from"),
        "harm_cost.h{level}.abundance": ("percent", "Adults left under a yearly harm of {level}%"),
        "harm_cost.h{level}.risk": ("percent", "Extinction risk under a yearly harm of {level}%"),
    },
)

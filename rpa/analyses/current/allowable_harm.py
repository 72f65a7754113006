"""How much lasting harm can the population bear, or how much help does it need?"""

import math

from rpa.analyses.current.density_dependence import calibrated
from rpa.analyses.declaration import Analysis
from rpa.analyses.study import Study
from rpa.inputs.common_settings import GROUPS, NoSettings
from rpa.models import solving
from rpa.models.calibrated import Calibrated
from rpa.models.trajectory import trajectory

RATIO_RUNS = 128  # only ratios of growth rates are simulated, and those are steady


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


def harms(model: Calibrated, growth: float) -> dict[str, float | None]:
    """None where even the loss of the whole rate would not stop growth."""
    if growth * model.drag <= 1 or trajectory(growth) != "growing":
        return {group: 0 for group in GROUPS if group in model.cycle.groups}
    return {group: left and 1 - left for group, left in break_even(model, growth).items()}


def run(study: Study, settings: NoSettings) -> None:
    model, growth = calibrated(study, runs=RATIO_RUNS), study.get("trend.lambda")
    for group in (group for group in GROUPS if group in model.cycle.groups):
        study[f"harm.{group}.advice"] = None
    if growth:
        lowest = study.get("trend.lambda.lower") or growth
        study["harm.growth"] = cautious = min(lowest, model.maximum_growth)
        for group, harm in harms(model, cautious).items():
            study[f"harm.{group}.advice"] = harm
        if trajectory(lowest) != "growing" and growth * model.drag < 1:
            for group, needed in break_even(model, growth).items():
                study[f"effort.to100.{group}.advice"] = needed and needed - 1


ANALYSIS = Analysis(
    "Chronic harm, or the effort needed",
    run,
    needs=("recovery_target",),
    reads=("trend", "harm_costs"),
    borrows=("harm.{group}.{row}", "effort.to{target}.{group}.{row}"),
    results={
        "harm.growth": ("growth", "Growth rate that allowable harm is taken from"),
    },
)

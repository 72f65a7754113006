"""What is the risk at the present abundance, if the population holds its own and if it does not?"""

import numpy as np

from rpa import cores
from rpa.analyses.current.habitat import capacity_known
from rpa.analyses.current.recovery_target import runs_of
from rpa.analyses.declaration import Analysis
from rpa.analyses.study import Study
from rpa.models.trajectory import trajectory
from rpa.models.weather import weather_blocks


def run(study: Study, settings: None) -> None:
    if (current := study.population.abundance) is None:
        return
    runs = runs_of(study, "target", study.simulation.recovery_runs)
    sizes = {"": current.value, ".at_lower": current.lower, ".at_upper": current.upper}
    for part, adults in sizes.items():
        if adults:
            risk = runs.risk(capacity_known(study) or adults, adults)
            study[f"risk_at_current_abundance{part}"] = risk
    if (growth := study.get("trend.lambda")) and trajectory(growth) == "declining":
        model, rates = runs.model, runs.model.rates_observed(growth)
        blocks = weather_blocks(runs.seed, "decline", runs.years, runs.count)
        start = current.value / model.cycle.adult_share
        fewest = cores.in_order(lambda w: model.uncrowded_adults(w, rates).min(axis=0), blocks)
        lost = np.minimum(start * np.hstack(list(fewest)), current.value) <= runs.threshold
        study["risk_if_trend_continues"] = float(lost.mean())


ANALYSIS = Analysis(
    "Risk at the present abundance",
    run,
    settings=None,
    needs=("habitat",),
    population=("abundance",),
    borrows=("risk_at_current_abundance", "risk_at_current_abundance.at_{bound}"),
    results={"risk_if_trend_continues": ("percent", "Extinction risk if the decline continues")},
)

"""What does harm that recurs every few years do? The classic question, put to this model."""

from dataclasses import replace

from rpa.analyses import periodic_harm
from rpa.analyses.current.habitat import capacity_in_use
from rpa.analyses.current.recovery_target import runs_of
from rpa.analyses.study import Study


def run(study: Study, settings: periodic_harm.PeriodicSettings) -> None:
    study["periodic_harm.capacity"] = capacity = capacity_in_use(study, "periodic_harm")
    if capacity is not None:
        runs = runs_of(study, "periodic harm", 0)
        structure = runs.model.cycle.structure
        periodic_harm.try_harms(study, settings, runs.simulator(), structure, capacity, runs.years)


ANALYSIS = replace(
    periodic_harm.ANALYSIS, run=run, needs=("habitat",), population=("abundance",), requires=()
)

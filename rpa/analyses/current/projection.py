"""Where does the population go once its threats cease? The classic question, put to this model."""

from dataclasses import replace

from rpa.analyses import projection
from rpa.analyses.current.habitat import capacity_in_use
from rpa.analyses.current.life_history import stages_of
from rpa.analyses.current.recovery_target import runs_of
from rpa.analyses.study import Study


def run(study: Study, settings: projection.ProjectionSettings) -> None:
    target = study.population.adopted_target or study.get("mvp.regulated.adults")
    study["projection.target_adults"] = target
    study["projection.capacity"] = capacity = capacity_in_use(study, "projection")
    if capacity is not None:
        runs = runs_of(study, "projection", 0)
        cycle = runs.model.cycle
        by_age = study.inputs.kind == "age"
        numbered = [i + 1 for i in (range(len(cycle.adults)) if by_age else stages_of(study))]
        per_adult = cycle.structure / cycle.adult_share
        projection.project(study, settings, runs.simulator, per_adult, numbered, capacity)


ANALYSIS = replace(projection.ANALYSIS, run=run, needs=("habitat",), reads=(), requires=())

"""How much habitat does the target need? The minimum area for population viability (MAPV)."""

import numpy as np

from rpa.analyses import limited_habitat
from rpa.analyses.recovery_target import BOUNDS, case, stabilized_rates
from rpa.analyses.study import Study
from rpa.inputs.age_schema import AgeRates
from rpa.inputs.stage_schema import StageInputs
from rpa.models import body_size
from rpa.models.life_cycle import Array
from rpa.species.settings import HabitatSettings, TargetSettings

# Of the two allometries, this one asks for more room at every size that a fish reaches.
CAUTIOUS_ENVIRONMENT = "lake"
M2_PER_HA = 10_000


def class_areas(study: Study, environment: str | None) -> Array:
    """The area that one individual of each class needs."""
    cycle, given, lengths = study.life_cycle, None, study.life_cycle.lengths
    if isinstance(study.inputs, StageInputs):
        given = np.array([stage.area_m2 or np.nan for stage in study.inputs.stages])
        lengths = np.array([body_size.stage_length(stage) for stage in study.inputs.stages])
    assert lengths is not None, "checked on loading"
    if environment is None and (given is None or np.isnan(given).any()):
        study.notice("environment_assumed")
    areas = body_size.area_per_individual(lengths, environment or CAUTIOUS_ENVIRONMENT)
    return (areas if given is None else np.where(np.isnan(given), areas, given))[
        cycle.first_class :
    ]


def run(study: Study, settings: HabitatSettings) -> None:
    cycle, target, rates = study.life_cycle, study.settings.recovery_target, stabilized_rates(study)
    if rates is None or target is None:
        study["habitat.m2_per_adult"] = study["mapv.recommended"] = None
        return
    areas, per_adult = class_areas(study, settings.environment), cycle.per_adult(rates)
    study["habitat.m2_per_adult"] = area_per_adult = float((per_adult * areas).sum())
    cases = [case(c, t) for c in target.catastrophes for t in target.thresholds]
    for name in (*cases, *(f"recommended{bound}" for bound in BOUNDS)):
        study[f"mapv.{name}"] = area_per_adult * study[f"mvp.{name}"]

    observed = areas
    if density := settings.observed_adults_per_ha:
        observed = np.where(cycle.adults, M2_PER_HA / density, areas)
        study["habitat.m2_per_adult_observed_density"] = each = float((per_adult * observed).sum())
        study["mapv.observed_density"] = each * study["mvp.recommended"]
    if available := study.population.available_habitat_m2:
        study["habitat.available_over_mapv"] = available / study["mapv.recommended"]
    _record_stages(study, target, per_adult, areas, observed)
    if settings.limited:
        limited_habitat.run(study, rates, areas, target.years)


def _record_stages(
    study: Study, target: TargetSettings, per_adult: Array, areas: Array, observed: Array
) -> None:
    cycle, by_age = study.life_cycle, isinstance(study.inputs, AgeRates)
    for stage, classes in cycle.life_stages().items():
        for threshold in target.thresholds:
            adults = study[f"mvp.{case(target.recommended_catastrophe, threshold)}"]
            row = {
                "threshold": threshold,
                "stage": stage,
                "first_age": classes[0] + cycle.first_class if by_age else None,
                "last_age": classes[-1] + cycle.first_class if by_age else None,
                "share": per_adult[classes].sum() / per_adult.sum(),
                "least_m2_each": areas[classes].min(),
                "most_m2_each": areas[classes].max(),
                "individuals": adults * per_adult[classes].sum(),
                "area_m2": adults * (per_adult * areas)[classes].sum(),
                "share_of_area": (per_adult * areas)[classes].sum() / (per_adult * areas).sum(),
                "observed_density_area_m2": adults * (per_adult * observed)[classes].sum(),
            }
            study.add_row("habitat_by_stage", row)

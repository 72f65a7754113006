"""What does a population that just replaces itself look like?"""

import math

import numpy as np

from rpa.analyses.declaration import Analysis
from rpa.analyses.study import Study, life_cycle_of
from rpa.errors import UnusableInputError
from rpa.estimation import weight
from rpa.estimation.longevity import LOG_SD
from rpa.estimation.stationary_rates import FERTILITY_EXPONENT, adult_age, survival_by_age
from rpa.inputs.age_schema import AgeInputs, AgeRates, Growth, SurvivalByAge
from rpa.inputs.kinds import Model
from rpa.inputs.stage_schema import MatrixInputs
from rpa.models import body_size, solving
from rpa.models.life_cycle import Array, Indices
from rpa.models.life_table import LifeTable
from rpa.models.matrix import MatrixModel

# Past both of these, a curve was fitted without young fish and says nothing true of them.
EARLIEST_T0, LARGEST_NEWBORN = -2, 1 / 3  # years, and a share of the asymptote


def life_table(study: Study, curve: Growth | None = None) -> LifeTable:
    """With `curve`, as it would be had that been the growth curve."""
    if isinstance(study.inputs, AgeRates):
        return _by_age(study, study.inputs, curve)
    table = study.table("life_table")
    if not table:
        return _by_stage(study)[0]
    moves = study.table("life_table_survival")
    survival = np.zeros((len(table["mature"]),) * 2)
    survival[moves["entered"], moves["left"]] = moves["value"]
    return LifeTable(survival, np.array(table["fertility"]), np.array(table["mature"], dtype=float))


def _by_age(study: Study, rates: AgeRates, curve: Growth | None) -> LifeTable:
    given, mature = study.model, rates.proportion_mature
    survival, eggs = np.array(rates.survival.values[1:]), np.array(rates.eggs.values)
    if curve and rates.growth and isinstance(given, AgeInputs):
        if study.taxon == "fish" and not isinstance(given.survival, SurvivalByAge):
            survival = survival_by_age(
                curve, len(mature), adult_age(mature), study["mortality.adult"]
            )
        if not getattr(given.eggs, "values", None):
            ages = np.arange(1.0, len(mature) + 1)
            longer = body_size.length_at_age(curve, ages) / body_size.length_at_age(
                rates.growth, ages
            )
            eggs *= longer ** (rates.egg_curve.slope if rates.egg_curve else FERTILITY_EXPONENT)
    return LifeTable(np.diag(survival, -1), eggs * mature, np.array(mature))


def _by_stage(study: Study) -> tuple[LifeTable, Indices]:
    """With the stage, from 0, that each class belongs to."""
    if isinstance(study.inputs, MatrixInputs):
        matrix = MatrixModel(study.inputs)
        survival, births, dropped = matrix.before_breeding()
        adults, stages = matrix.adults[dropped:], np.arange(dropped, len(matrix.adults))
    else:
        cycle = life_cycle_of(study.inputs.model_copy(update={"census": "before_breeding"}))
        # The share that leaves a stage depends on the growth rate, which is to be 1.
        fecundity = cycle.groups["fecundity"]
        scale = solving.exact_multiplier(cycle, fecundity, 1) or 1
        rates = cycle.multiplied(cycle.tabled, fecundity, scale)
        survival, births = cycle.matrix(rates, ~cycle.births), cycle.matrix(rates, cycle.births)
        adults, stages = cycle.adults, cycle.class_stages
    if births[1:].any() or not births[0].any():
        message = "has young that start in a stage other than the first, as this method needs."
        raise UnusableInputError(("model",), f"{message} Order the stages so, or use classic.")
    return LifeTable(survival, births[0], adults.astype(float)), stages


def stages_of(study: Study) -> list[int]:
    """The stage, from 0, that each class belongs to."""
    return study.table("life_table").get("stage") or _by_stage(study)[1].tolist()


def has_adult_length(model: Model) -> bool:
    if isinstance(model, AgeInputs | MatrixInputs):
        return bool(model.growth if isinstance(model, AgeInputs) else model.lengths)
    return all(stage.length for stage in model.stages[1:])


def lengths(study: Study, cycle: LifeTable, curve: Growth | None = None) -> Array:
    """Of each class as it is entered; NaN where it is not known."""
    inputs, classes = study.inputs, len(cycle.adults)
    if not has_adult_length(study.model):
        return np.full(classes, np.nan)
    if isinstance(inputs, AgeRates):
        assert inputs.growth is not None, "it has lengths"
        return body_size.length_at_age(curve or inputs.growth, np.arange(1.0, classes + 1))
    if isinstance(inputs, MatrixInputs):
        return np.array(inputs.lengths)[stages_of(study)]
    return np.array([(inputs.stages[i].length or [])[0] for i in stages_of(study)])


def adult_weight(study: Study, cycle: LifeTable, curve: Growth | None = None) -> float:
    """In grams, at the adult age."""
    length = lengths(study, cycle, curve)[cycle.adults.argmax()]
    intercept = study.get("weight.intercept") or weight.DEFAULT.intercept
    return float(
        math.exp(intercept) * length ** (study.get("weight.slope") or weight.DEFAULT.slope)
    )


def run(study: Study, settings: None) -> None:
    cycle = life_table(study)
    study["generation_time"] = cycle.parents_age
    study["regulation.adult_share"] = cycle.adult_share
    study["adult_weight_g"] = adult_weight(study, cycle) if study.taxon == "fish" else None
    study.add_table(
        "life_table",
        **({} if isinstance(study.inputs, AgeRates) else {"stage": stages_of(study)}),
        length_mm=lengths(study, cycle),
        mature=cycle.mature,
        survival=cycle.class_survival,
        fertility=cycle.fertility,
        share=cycle.structure,
    )
    if isinstance(study.inputs, AgeRates):
        study["age_at_maturity"] = int(cycle.adults.argmax()) + 1
        study["maximum_age"] = len(cycle.adults)
        if (curve := study.inputs.growth) and curve.t0 < EARLIEST_T0:
            newborn = float(body_size.length_at_age(curve, np.array(0)))
            if newborn > LARGEST_NEWBORN * curve.linf:
                study.notice("young_too_large", length=newborn)
    else:
        entered, left = np.nonzero(cycle.survival)
        study.add_table(
            "life_table_survival", entered=entered, left=left, value=cycle.survival[entered, left]
        )
        living = cycle.adults & (cycle.class_survival > 0)
        living = living if living.any() else cycle.class_survival > 0
        mortality = -np.log(cycle.class_survival[living])
        study["mortality.adult"] = (
            np.average(mortality, weights=cycle.structure[living]) if living.any() else None
        )
        study["mortality.log_sd"] = LOG_SD
    if _has_spreads(study.model.model_dump(exclude={"sources"})):
        study.notice("spreads_unused")


def _has_spreads(section: object) -> bool:
    """Whether the file gives any of the variation that only the classic method uses."""
    if isinstance(section, dict):
        unused = ("sd", "min", "first_year_log_sd", "eggs_log_sd", "first_year_mortality_cv")
        return any(
            value if key in unused else _has_spreads(value) for key, value in section.items()
        )
    return isinstance(section, list) and any(map(_has_spreads, section))


ANALYSIS = Analysis(
    "The stationary population",
    run,
    settings=None,
    general=True,
    borrows=(
        "generation_time",
        "age_at_maturity",
        "maximum_age",
        "regulation.adult_share",
        "mortality.adult",
        "mortality.log_sd",
    ),
    results={
        "adult_weight_g": ("significant", "Weight at the adult age (g)"),
    },
)

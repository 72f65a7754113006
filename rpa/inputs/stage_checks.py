"""Checks that a stage or matrix model is a possible life cycle."""

import math
from collections.abc import Callable, Iterator

from rpa.inputs.fields import suggestion
from rpa.inputs.messages import Problem
from rpa.inputs.stage_schema import (
    DataPoorInputs,
    HostDependentInputs,
    MatrixInputs,
    StageCycle,
    StageInputs,
)
from rpa.inputs.yaml_tree import KeyPath

MAX_VARYING_CELLS = 300
MAX_YEARS = 600  # of all stages together, as each year is a class
_ROUNDING = 1e-9


def model_problems(model: object) -> Iterator[Problem]:
    if isinstance(model, MatrixInputs):
        yield from (
            list(_matrix_form(model)) or list(_matrix_shape(model)) or _matrix_life_cycle(model)
        )
    if isinstance(model, StageInputs | HostDependentInputs):
        yield from _stage_cycle(model, ("model",))
        for i, stage in enumerate(model.stages):
            rate = stage.survival
            if model.variation.distribution == "beta" and _too_wide(rate.value, rate.sd):
                yield ("model", "stages", i, "survival"), _TOO_WIDE
    if isinstance(model, HostDependentInputs):
        yield from _stage_cycle(model.host, ("model", "host"))
        if model.host.census != "after_breeding":
            yield ("model", "host", "census"), "must be after_breeding for a host. Remove it."
    if isinstance(model, DataPoorInputs):
        yield from _unique([stage.name for stage in model.stages] + ["fecundity"], ("model",))
        if not any(stage.adult for stage in model.stages):
            yield ("model", "stages"), "has no adults. Mark a stage with adult: true."
        if model.fecundity_elasticity[0] > 1:
            yield ("model", "fecundity_elasticity"), "cannot be above 1 at its lower bound."


_TOO_WIDE = "has an sd too wide for a beta distribution. Narrow it, or use the lognormal."


def _too_wide(value: float, sd: float) -> bool:
    return 0 < value <= 1 and sd > 0 and sd >= math.sqrt(value * (1 - value))


def _unique(names: list[str], path: KeyPath) -> Iterator[Problem]:
    for i, name in enumerate(names):
        if name in names[i + 1 :]:
            yield (*path, "stages", i, "name"), f"is {name}, which is taken. Give each its own."


def fixed_years(cycle: StageCycle) -> tuple[int, float, float]:
    """The first stage that breeds, and the years given outright before it and from it on.

    The ages of a species that broods are counted from the end of its first stage.
    """
    first = next(i for i, stage in enumerate(cycle.stages) if stage.breeds)
    given = [stage.duration or 0 for stage in cycle.stages]
    return first, sum(given[cycle.census == "brooding" : first]), sum(given[first:])


def _stage_cycle(cycle: StageCycle, path: KeyPath) -> Iterator[Problem]:
    stages, names = cycle.stages, [stage.name for stage in cycle.stages]
    yield from _unique(names, path)
    for i, name in enumerate(cycle.adults or ()):
        if name not in names[1:]:
            yield (*path, "adults", i), f"is not a later stage. {suggestion(name, names[1:])}"
    if stages[0].breeds or not any(stage.breeds for stage in stages):
        yield (*path, "stages"), "must start with the newborn, and give eggs to a later stage."
        return
    if cycle.census != "after_breeding" and stages[0].duration != 1:
        yield (*path, "stages", 0, "duration"), f"must be 1 when the census is {cycle.census}."
    for i, stage in enumerate(stages):
        if stage.survival.value == 0 and i < len(stages) - 1:
            message = "is 0, so no individual reaches the next stage. Give a survival above 0."
            yield (*path, "stages", i, "survival"), message
    if stages[-1].survival.value == 0 and cycle.survival_when_moving == "stage_entered":
        yield (*path, "stages", len(stages) - 1, "survival"), "is 0, so no individual enters it."
    yield from _durations(cycle, path)


def _durations(cycle: StageCycle, path: KeyPath) -> Iterator[Problem]:
    first, young_years, adult_years = fixed_years(cycle)
    mature, oldest, stages = cycle.age_at_maturity, cycle.maximum_age, cycle.stages
    unset = [i for i, stage in enumerate(stages) if stage.duration is None]
    young, adult = [i for i in unset if i < first], [i for i in unset if i >= first]
    for i in (young if mature is None else []) + (adult if oldest is None else []):
        if i < len(stages) - 1:
            age = "age_at_maturity" if i < first else "maximum_age"
            yield (*path, "stages", i, "duration"), f"is missing. Add it, or add {age}."
        elif stages[i].survival.most == 1:
            yield (*path, "stages", i, "survival"), "is 1, so it never dies. Add a duration."
    for key, given, sharing in (("age_at_maturity", mature, young), ("maximum_age", oldest, adult)):
        if given and given.sd:
            yield (*path, key), "takes a range and not an sd. Give min and max."
        if given and not sharing:
            yield (*path, key), "has no effect, as its stages all have durations. Remove it."
    if mature and young and mature.least - young_years < len(young):
        yield (*path, "age_at_maturity"), "leaves a young stage under a year. Raise it."
    timed, grown = isinstance(cycle, StageInputs), mature.most if mature else young_years
    if oldest and oldest.least + timed - grown - adult_years < len(adult):
        yield (*path, "maximum_age"), "leaves an adult stage under a year. Raise it."
    if timed and (years := oldest.most if oldest else grown + adult_years) > MAX_YEARS:
        remedy = "Give ages and durations in years. A last stage with neither is open-ended."
        message = f"makes a life of {years:g} years, but the most is {MAX_YEARS}. {remedy}"
        yield (*path, "maximum_age" if oldest else "stages"), message


def _matrix_form(model: MatrixInputs) -> Iterator[Problem]:
    parts = [key for key in ("survival", "reproduction") if getattr(model, key)]
    if model.matrix and parts:
        yield ("model", parts[0]), "is given, and so is matrix. Give the whole, or its two parts."
    elif not model.matrix and not parts:
        yield ("model", "matrix"), "is missing. Add it, or survival and reproduction."
    elif len(parts) == 1:
        other = "survival" if model.reproduction else "reproduction"
        yield ("model", other), f"is missing. Add it, as a matrix of the same size as {parts[0]}."
    elif parts and (model.fertility_rows != [1] or model.fertility_columns):
        key = "fertility_columns" if model.fertility_columns else "fertility_rows"
        yield ("model", key), "has no use, as reproduction has its own matrix. Remove it."


def _matrix_shape(model: MatrixInputs) -> Iterator[Problem]:
    size = model.size
    for key in ("matrix", "survival", "reproduction", "sd"):
        for i, row in enumerate(getattr(model, key) or ()):
            if len(row) != size:
                message = f"has {len(row)} values, but the matrix has {size} rows. Make it square."
                yield ("model", key, i), message
    for key in ("reproduction", "sd", "stages", "lengths"):
        if (given := getattr(model, key)) is not None and len(given) != size:
            yield ("model", key), f"has {len(given)} items. Give one for each of the {size} stages."
    for key in ("fertility_rows", "fertility_columns", "adults"):
        if (highest := max(getattr(model, key) or [0])) > size:
            yield ("model", key), f"names stage {highest}, but there are only {size}."


def _reached(start: set[int], size: int, linked: Callable[[int, int], bool]) -> set[int]:
    found = set(start)
    while more := {j for i in found for j in range(size) if linked(i, j)} - found:
        found |= more
    return found


def never_dies(model: MatrixInputs) -> list[int]:
    """The stages from which no path leads to death, counted from 1."""
    survival, size = model.parts()[0], model.size
    mortal = {j for j in range(size) if sum(row[j] for row in survival) < 1 - _ROUNDING}
    mortal = _reached(mortal, size, lambda i, j: survival[i][j] > 0)
    return [j + 1 for j in range(size) if j not in mortal]


def _matrix_life_cycle(model: MatrixInputs) -> Iterator[Problem]:
    (survival, young), size = model.parts(), model.size
    matrix = [[survival[i][j] + young[i][j] for j in range(size)] for i in range(size)]
    remedy = "count the row as reproduction with fertility_rows"
    survival_key = young_key = "matrix"
    if model.survival:
        remedy, survival_key, young_key = (
            "move the young to reproduction",
            "survival",
            "reproduction",
        )
    for j in range(size):
        if (total := sum(row[j] for row in survival)) > 1 + _ROUNDING:
            row = max(range(size), key=lambda i: survival[i][j])
            yield (
                ("model", survival_key, row),
                f"makes the fates of stage {j + 1} sum to {total:g}, but at most all can survive. "
                f"Correct that column, or {remedy}.",
            )
    cells = [(i, j) for i in range(size) for j in range(size)]
    for i, j in cells if model.sd else ():
        sd = model.sd[i][j] if model.sd else 0
        if sd and not matrix[i][j]:
            yield ("model", "sd", i, j), "is above 0, but an entry of 0 cannot vary. Set it to 0."
        elif model.variation.distribution == "beta" and _too_wide(
            survival[i][j], model.sd_of(i, j, survival[i][j])
        ):
            yield ("model", "sd", i, j), _TOO_WIDE
    if model.sd and sum(matrix[i][j] > 0 for i, j in cells) > MAX_VARYING_CELLS:
        yield ("model", "sd"), f"is for matrices of at most {MAX_VARYING_CELLS} entries above 0."

    births = [(i, j) for i, j in cells if young[i][j]]
    if not births:
        remedy = "Name its cells with fertility_rows." if model.matrix else "Give an entry above 0."
        yield ("model", young_key), f"has no reproduction. {remedy}"
    elif not any(j in _reached({i}, size, lambda a, b: matrix[b][a] > 0) for i, j in births):
        yield (
            ("model", survival_key),
            f"lets no individual reach the stage that breeds (stage {births[0][1] + 1}). Check "
            "that a column is the stage left, and a row the stage entered.",
        )

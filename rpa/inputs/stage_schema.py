"""The `model` section, for `kind: stage`, `matrix`, `host_dependent` and `elasticities`."""

import math
from typing import Annotated, Literal

from pydantic import AfterValidator, BeforeValidator, Field

from rpa.inputs.fields import (
    AnyCase,
    Gender,
    GrowthRate,
    Name,
    NotNegative,
    Number,
    OneOrMany,
    Positive,
    Proportion,
    Section,
    Source,
    Text,
    Whole,
    Words,
)
from rpa.inputs.shared_schema import Estimate, GivenGrowth, Variation

MAX_STAGES = 60
Staged = Field(min_length=1, max_length=MAX_STAGES)
Position = Annotated[Whole, Field(ge=1, le=MAX_STAGES)]
# Total length in mm: one value, or those at the stage's two ends.
Length = Annotated[list[Positive], Field(min_length=1, max_length=2), OneOrMany]


def _survival(estimate: Estimate) -> Estimate:
    if estimate.most > 1:
        remedy = f"Did you mean {estimate.most / 100:.6g}?" if estimate.most <= 100 else ""
        fault = f"is {estimate.most:g}, but survival is a proportion from 0 to 1."
        raise ValueError(f"{fault} {remedy}".strip())
    if estimate.sd >= 0.5:
        raise ValueError(f"has an sd of {estimate.sd:g}, but that of survival is below 0.5.")
    return estimate


class NamedStage(Section):
    name: Name
    label: Words | None = None
    length: Length | None = None
    area_m2: Positive | None = None


class Stage(NamedStage):
    survival: Annotated[Estimate, AfterValidator(_survival)]
    duration: Annotated[Number, Field(ge=1, le=500)] | None = None
    eggs: Estimate | None = None

    @property
    def breeds(self) -> bool:
        return bool(self.eggs and self.eggs.value)


class StageSources(Section):
    stages: Source | None = None
    survival: Source | None = None
    eggs: Source | None = None
    durations: Source | None = None
    proportion_female: Source | None = None
    spawning_interval: Source | None = None
    variation: Source | None = None
    growth_rate: Source | None = None
    host: Source | None = None
    host_durations: Source | None = None
    encounter: Source | None = None


class StageCycle(Section):
    stages: Annotated[list[Stage], Field(min_length=2, max_length=MAX_STAGES)]
    census: Annotated[Literal["after_breeding", "before_breeding", "brooding"], AnyCase] = (
        "after_breeding"
    )
    survival_when_moving: Annotated[Literal["stage_left", "stage_entered"], AnyCase] = "stage_left"
    age_at_maturity: Estimate | None = None
    maximum_age: Estimate | None = None
    adults: Annotated[list[str], Staged, OneOrMany] | None = None
    proportion_female: Annotated[Proportion, Field(gt=0)] = 0.5
    spawning_interval: Annotated[Number, Field(ge=1, le=50)] = 1


class _Varying(StageCycle):
    variation: Variation = Variation()
    growth_rate: GivenGrowth = None
    sources: StageSources = StageSources()


class StageInputs(_Varying):
    kind: Annotated[Literal["stage"], AnyCase]


class Host(StageCycle):
    common_name: Words
    french_gender: Annotated[Gender | None, AnyCase] = None  # of the common name
    scientific_name: Text | None = None
    growth_rate: GrowthRate = 1
    abundance: Positive = 1000  # of all stages but the first


class HostDependentInputs(_Varying):
    kind: Annotated[Literal["host_dependent"], AnyCase]
    census: Annotated[Literal["brooding"], AnyCase] = "brooding"
    host: Host
    encounter: Annotated[Positive, Field(le=1e6)] = 1


class MatrixSources(Section):
    matrix: Source | None = None
    variation: Source | None = None
    growth_rate: Source | None = None


Grid = Annotated[list[Annotated[list[NotNegative], Staged]], Staged]
StageName = Annotated[Words, BeforeValidator(lambda v: str(v) if type(v) is int else v)]


class MatrixInputs(Section):
    kind: Annotated[Literal["matrix"], AnyCase]
    matrix: Grid | None = None
    survival: Grid | None = None
    reproduction: Grid | None = None
    census: Annotated[Literal["after_breeding", "before_breeding"] | None, AnyCase] = None
    sd: Grid | None = None
    fertility_rows: Annotated[list[Position], Staged, OneOrMany] = [1]
    fertility_columns: Annotated[list[Position], Staged, OneOrMany] | None = None
    stages: list[StageName] | None = None
    adults: Annotated[list[Position], Staged, OneOrMany] | None = None
    lengths: list[Positive] | None = None
    variation: Variation = Variation()
    growth_rate: GivenGrowth = None
    sources: MatrixSources = MatrixSources()

    @property
    def size(self) -> int:
        return len(self.matrix or self.survival or ())

    def parts(self) -> tuple[list[list[float]], list[list[float]]]:
        """The matrices of survival and of reproduction."""
        if self.survival and self.reproduction:
            return self.survival, self.reproduction
        survival = [list(row) for row in self.matrix or ()]
        births = [[0.0] * self.size for _ in survival]
        for i in set(self.fertility_rows):
            for j in set(self.fertility_columns or range(1, self.size + 1)):
                births[i - 1][j - 1], survival[i - 1][j - 1] = survival[i - 1][j - 1], 0
        return survival, births

    def sd_of(self, row: int, column: int, part: float) -> float:
        """Both parts of a cell vary by the same proportion, and their sum by the SD given."""
        sd = self.sd[row][column] if self.sd and part else 0
        if sd and self.survival and self.reproduction:
            return (
                sd * part / math.hypot(self.survival[row][column], self.reproduction[row][column])
            )
        return sd


def _ordered(bounds: tuple[float, float]) -> tuple[float, float]:
    if bounds[0] > bounds[1]:
        raise ValueError("has its ends reversed. Give the lower one first.")
    return bounds


Bounds = Annotated[tuple[NotNegative, NotNegative], AfterValidator(_ordered)]


class SensitiveStage(NamedStage):
    elasticity: Bounds
    adult: bool = False


class DataPoorSources(Section):
    stages: Source | None = None
    elasticities: Source | None = None
    intrinsic_rate: Source | None = None
    carrying_capacity: Source | None = None
    spawning_interval: Source | None = None


class DataPoorInputs(Section):
    """No vital rates: only bounds on the elasticities, and a rate of increase."""

    kind: Annotated[Literal["elasticities"], AnyCase]
    stages: Annotated[list[SensitiveStage], Field(min_length=2, max_length=10)]
    fecundity_elasticity: Bounds
    intrinsic_rate: Annotated[Number, Field(ge=-2, le=2)]
    carrying_capacity: Positive
    spawning_interval: Annotated[Number, Field(ge=1, le=50)] = 1
    sources: DataPoorSources = DataPoorSources()

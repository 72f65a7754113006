"""Settings for density dependence, periodic harm, projection and parameter uncertainty."""

from typing import Annotated, Literal

from pydantic import AfterValidator, Field, model_validator

from rpa.inputs.common_settings import (
    CatastrophePercent,
    Environment,
    Multiplier,
    Multipliers,
    RiskPercent,
    Sourced,
    StrategyName,
    Threshold,
    Years,
)
from rpa.inputs.fields import (
    AnyCase,
    GrowthRate,
    NotNegative,
    Number,
    OneOrMany,
    Section,
    Whole,
    Words,
)


def _rising(ends: tuple[float, float]) -> tuple[float, float]:
    if ends[0] >= ends[1]:
        raise ValueError("must run from a lower value to a higher one.")
    return ends


Rising = AfterValidator(_rising)
MaximumGrowth = Annotated[GrowthRate, Field(ge=1.01)]
Capacity = Annotated[Number, Field(ge=2, le=1e12)]


class Catastrophes(Section):
    annual_percent: Annotated[Number, Field(ge=0, le=90)] | None = None
    percent_per_generation: CatastrophePercent | None = None
    size: Annotated[Literal["variable", "half"], AnyCase] = "variable"
    replaces_year: bool = False

    @model_validator(mode="after")
    def _has_one_rate(self) -> "Catastrophes":
        if self.annual_percent is not None and self.percent_per_generation is not None:
            raise ValueError("has both annual_percent and percent_per_generation. Keep one.")
        return self


class RegulationSettings(Sourced):
    """Capacities and the threshold count every individual past its first year."""

    maximum_growth: MaximumGrowth | None = None
    allee_adults: NotNegative = 0
    demographic_noise: bool = True
    catastrophes: Catastrophes = Catastrophes()
    threshold: Threshold = 2
    risk_percent: Annotated[list[RiskPercent], Field(min_length=1, max_length=4), OneOrMany] = [
        5,
        1,
    ]
    capacities: Annotated[tuple[Capacity, Capacity], Rising] | None = None
    capacity: Capacity | None = None
    years: Years = 100
    environment: Environment = None


class PeriodicSettings(Sourced):
    every: Annotated[
        list[Annotated[Whole, Field(ge=1, le=20)]], Field(min_length=1, max_length=5), OneOrMany
    ] = [1, 2, 5, 10]
    timing: Annotated[Literal["after_spawning", "before_spawning"], AnyCase] = "after_spawning"


class Stocking(Section):
    number: Annotated[Whole, Field(ge=1, le=10**10)]
    # An age for an age model; otherwise a stage, counted from 1.
    into: Annotated[Whole, Field(ge=1)]
    first_year: Annotated[Whole, Field(ge=1)] = 1
    last_year: Annotated[Whole, Field(ge=1)] | None = None
    every: Annotated[Whole, Field(ge=1)] = 1

    @model_validator(mode="after")
    def _is_in_order(self) -> "Stocking":
        if self.last_year is not None and self.last_year < self.first_year:
            raise ValueError("ends before it starts. Correct first_year or last_year.")
        return self


class Mitigation(Section):
    multiply: Multipliers | None = None
    stock: Stocking | None = None
    label: Words | None = None

    @model_validator(mode="after")
    def _does_something(self) -> "Mitigation":
        if self.multiply is None and self.stock is None:
            raise ValueError("does nothing. Give it multiply, stock, or both.")
        return self


class ProjectionSettings(Sourced):
    strategies: Annotated[dict[StrategyName, Mitigation], Field(max_length=5)] = {}
    years: Annotated[Whole, Field(ge=5, le=200)] = 50


Factors = Annotated[tuple[Multiplier, Multiplier], Rising]


class Ranges(Section):
    """Those of vital rates multiply the tabled values. The last three are values themselves."""

    first_year_survival: Factors | None = None
    juvenile_survival: Factors | None = None
    adult_survival: Factors | None = None
    fecundity: Factors | None = None
    growth_rate: Annotated[tuple[GrowthRate, GrowthRate], Rising] | None = None
    maximum_growth: Annotated[tuple[MaximumGrowth, MaximumGrowth], Rising] | None = None
    catastrophe_percent: Annotated[tuple[CatastrophePercent, CatastrophePercent], Rising] | None = (
        None
    )


class UncertaintySettings(Sourced):
    ranges: Ranges = Ranges()
    draws: Annotated[Whole, Field(ge=50, le=5000)] = 200

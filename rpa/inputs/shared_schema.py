"""Parts of the `model` section that several kinds of model share, and the `population` section."""

from typing import Annotated, Any, Literal

from pydantic import Field, model_validator

from rpa.inputs.fields import (
    AnyCase,
    GrowthRate,
    NotNegative,
    Number,
    Positive,
    Proportion,
    Section,
    Source,
)

Measure = Literal["geometric_mean", "deterministic", "long_run"]


class Valued(Section):
    """A section for which a bare number stands for `value`."""

    @model_validator(mode="before")
    @classmethod
    def _only_value(cls, value: Any) -> Any:
        return value if isinstance(value, dict | Section) else {"value": value}


class Estimate(Valued):
    """A value, which may vary with a standard deviation or evenly over a range."""

    value: NotNegative
    sd: NotNegative = 0
    min: NotNegative | None = None
    max: NotNegative | None = None

    @model_validator(mode="after")
    def _is_coherent(self) -> "Estimate":
        if (self.min is None) != (self.max is None):
            raise ValueError("has only one end of a range. Give both min and max.")
        if self.min is not None and self.max is not None:
            if self.sd:
                raise ValueError("has both an sd and a range. Keep one.")
            if not self.min <= self.value <= self.max:
                raise ValueError(f"is {self.value:g}, outside its own range. Correct one of them.")
        if self.value == 0 and (self.sd or self.max):
            raise ValueError("is 0, and a rate of 0 cannot vary. Remove its spread.")
        return self

    @property
    def least(self) -> float:
        return self.value if self.min is None else self.min

    @property
    def most(self) -> float:
        return self.value if self.max is None else self.max


class Variation(Section):
    distribution: Annotated[Literal["lognormal", "beta"], AnyCase] = "lognormal"
    centre: Annotated[Literal["mean", "median"], AnyCase] = "mean"
    # In place of standard deviations: instantaneous mortality is normal, and eggs lognormal.
    mortality_cv: Annotated[Number, Field(gt=0, le=1)] | None = None
    first_year_mortality_cv: Annotated[Number, Field(gt=0, le=1)] | None = None
    eggs_log_sd: Annotated[Number, Field(gt=0, le=3)] | None = None
    # Among the survival rates of one year, and likewise among its fecundities.
    correlation: Proportion = 0
    # A fit's error is the rate's spread among years, or else doubt about its one true value.
    fit_error: Annotated[Literal["years", "parameter"], AnyCase] = "years"


class SetGrowth(Valued):
    """A growth rate that first-year survival is solved for."""

    value: GrowthRate
    measure: Annotated[Measure, AnyCase] = "geometric_mean"


class Abundance(Valued):
    """Adults of both sexes, with the ends of an interval if there is one."""

    value: Annotated[Positive, Field(ge=1)]
    lower: Positive | None = None
    upper: Positive | None = None

    @model_validator(mode="after")
    def _is_within(self) -> "Abundance":
        if (self.lower is None) != (self.upper is None):
            raise ValueError("has only one end of an interval. Give both lower and upper.")
        if not (self.lower or 0) <= self.value <= (self.upper or self.value):
            raise ValueError(f"is {self.value:g}, outside its own interval. Correct one of them.")
        return self


class PopulationSources(Section):
    abundance: Source | None = None
    available_habitat: Source | None = None
    adopted_target: Source | None = None


class Population(Section):
    abundance: Abundance | None = None
    available_habitat_m2: Positive | None = None
    adopted_target: Annotated[Positive, Field(ge=1)] | None = None
    sources: PopulationSources = PopulationSources()

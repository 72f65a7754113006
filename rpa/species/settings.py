"""The `analyses` and `simulation` sections of a species file."""

from typing import Annotated, Any, Literal

from pydantic import Field, model_validator

from rpa.inputs.common_settings import (
    CatastrophePercent,
    Environment,
    Few,
    FewCurves,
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
    Name,
    Number,
    OneOrMany,
    Positive,
    Proportion,
    Section,
    Whole,
    Words,
)
from rpa.species.current_practice import (
    PeriodicSettings,
    ProjectionSettings,
    RegulationSettings,
    UncertaintySettings,
)

GROUPS = ("juvenile_survival", "adult_survival", "all_survival", "fecundity", "all_rates")
# These have elasticities, in the life cycles that have them, but take no harm or strategy.
OTHER_GROUPS = ("glochidial_survival", "age_at_maturity", "maximum_age")
DEFAULT_CATASTROPHE_PERCENT = 15


class NoSettings(Section):
    pass


class EffortSettings(Sourced):
    target_growth: Annotated[list[GrowthRate], FewCurves, OneOrMany] = [1]


class TransientSettings(Sourced):
    drop: Annotated[list[Annotated[Number, Field(ge=0.001, le=0.5)]], FewCurves, OneOrMany] = [0.01]


class Supply(Section):
    """The habitat that each stage has, over what it needs."""

    young_of_the_year: Annotated[Number, Field(ge=1, le=1000)] = 1
    juveniles: Annotated[Number, Field(ge=1, le=1000)] = 1
    adults: Annotated[Number, Field(ge=1, le=1000)] = 1
    spawning: Annotated[Number, Field(ge=1, le=1000)] = 1


class HabitatLossSettings(Sourced):
    supply: Supply = Supply()


class Recommended(Section):
    catastrophe_percent: CatastrophePercent | None = None
    threshold: Threshold | None = None


class TargetSettings(Sourced):
    catastrophe_percent: Annotated[list[CatastrophePercent], Few, OneOrMany] = [10, 15]
    threshold: Annotated[list[Threshold], Few, OneOrMany] = [2, 20, 50]
    recommended: Recommended = Recommended()
    risk_percent: RiskPercent = 1
    other_risk_percent: Annotated[list[RiskPercent], Field(max_length=3), OneOrMany] = []
    years: Years = 100
    stable: Annotated[Literal["geometric_mean", "long_run"], AnyCase] = "geometric_mean"
    adjust: Annotated[Literal["first_year_survival", "m0"], AnyCase] = "first_year_survival"

    @property
    def recommended_catastrophe(self) -> float:
        if self.recommended.catastrophe_percent is not None:
            return self.recommended.catastrophe_percent
        # A tie goes to the more frequent catastrophes, which is the cautious choice.
        return min(
            self.catastrophe_percent, key=lambda c: (abs(c - DEFAULT_CATASTROPHE_PERCENT), -c)
        )

    @property
    def recommended_threshold(self) -> int:
        return self.recommended.threshold or max(self.threshold)

    @property
    def catastrophes(self) -> list[float]:
        return sorted({*self.catastrophe_percent, self.recommended_catastrophe})

    @property
    def thresholds(self) -> list[int]:
        return sorted({*self.threshold, self.recommended_threshold})


class HabitatSettings(Sourced):
    environment: Environment = None
    observed_adults_per_ha: Positive | None = None
    limited: bool = True


class Strategy(Section):
    multiply: Multipliers
    label: Words | None = None


class RecoverySettings(Sourced):
    strategies: Annotated[dict[StrategyName, Strategy], Field(max_length=30)] = {}
    years: Years = 250


class ExtinctionSettings(Sourced):
    """What is not given comes from the population, or else from the recovery target."""

    start: Positive | None = None
    threshold: Threshold | None = None
    catastrophe_percent: CatastrophePercent | None = None
    years: Years = 250


class MaturityCase(Section):
    age: Annotated[Number, Field(gt=0, le=150)]
    maximum_growth: Annotated[GrowthRate, Field(gt=1)] | None = None
    weight_g: Annotated[Positive, Field(ge=0.1)] | None = None

    @model_validator(mode="after")
    def _has_one_route(self) -> "MaturityCase":
        if (self.maximum_growth is None) == (self.weight_g is None):
            raise ValueError("needs either maximum_growth or weight_g, the weight at maturity.")
        return self


class AllometricSettings(Sourced):
    maturity: Annotated[list[MaturityCase], Few, OneOrMany]
    environment: Environment = None


class StageStrategy(Section):
    """`multiply` is keyed by a stage's name, for its survival, or by fecundity."""

    multiply: Annotated[dict[str, Multiplier], Field(min_length=1)]
    label: Words | None = None


class LogisticSettings(Sourced):
    strategies: Annotated[dict[StrategyName, StageStrategy], Field(max_length=12)] = {}
    cumulative: bool = False


class Availability(Section):
    weights: list[Proportion]
    label: Words | None = None


Growing = Annotated[GrowthRate, Field(gt=1, le=1.5)]


class HostSettings(Sourced):
    """The cases through which host limitation is explored."""

    mussel_growth: Annotated[list[Growing], FewCurves, OneOrMany] = [1.02, 1.05, 1.1]
    host_decline: Annotated[GrowthRate, Field(ge=0.5, lt=1)] = 0.94
    host_growth: Growing = 1.03
    availability: Annotated[dict[Name, Availability], Field(max_length=5)] = {}
    years: Years = 200


class Analyses(Section):
    sensitivity: NoSettings | None = None
    allowable_harm: NoSettings | None = None
    transient_harm: TransientSettings | None = None
    size_limit: NoSettings | None = None
    habitat_loss: HabitatLossSettings | None = None
    recovery_effort: EffortSettings | None = None
    recovery_target: TargetSettings | None = None
    recovery_time: RecoverySettings | None = None
    extinction_time: ExtinctionSettings | None = None
    habitat: HabitatSettings | None = None
    allometric_target: AllometricSettings | None = None
    logistic_recovery: LogisticSettings | None = None
    host_limitation: HostSettings | None = None
    density_dependence: RegulationSettings | None = None
    periodic_harm: PeriodicSettings | None = None
    projection: ProjectionSettings | None = None
    uncertainty: UncertaintySettings | None = None

    @model_validator(mode="before")
    @classmethod
    def _with_prerequisites(cls, value: Any) -> Any:
        if isinstance(value, list) and all(isinstance(name, str) for name in value):
            value = dict.fromkeys(value)
        if not isinstance(value, dict):
            return value
        asked: dict[str, Any] = {
            name: {} if settings is None or settings is True else settings
            for name, settings in value.items()
            if settings is not False
        }
        needed: dict[str, Any] = {NEEDS[name]: {} for name in asked if name in NEEDS}
        return needed | asked


NEEDS = {
    "allowable_harm": "sensitivity",
    "size_limit": "sensitivity",
    "recovery_effort": "sensitivity",
    "periodic_harm": "density_dependence",
    "habitat": "recovery_target",
    "recovery_time": "recovery_target",
}


class Simulation(Section):
    seed: Annotated[Whole, Field(ge=0, lt=2**53)] = 1
    matrices: Annotated[Whole, Field(ge=1000, le=1_000_000)] = 50_000
    runs: Annotated[Whole, Field(ge=1000, le=5_000_000)] = 50_000
    recovery_runs: Annotated[Whole, Field(ge=200, le=200_000)] = 15_000

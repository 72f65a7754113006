"""With density dependence, what carrying capacity keeps the risk of extinction acceptable?"""

import math
from dataclasses import dataclass, replace
from typing import Annotated, Literal

import numpy as np
import scipy
from pydantic import Field, model_validator

from rpa import cores
from rpa.analyses.declaration import Analysis
from rpa.analyses.habitat import class_areas
from rpa.analyses.requirements import lacks_areas, lacks_first_year, lacks_own_rates
from rpa.analyses.study import INTERVAL, Study, life_cycle_of
from rpa.errors import UnusableInputError
from rpa.inputs.age_schema import AgeRates
from rpa.inputs.common_settings import (
    DEFAULT_CATASTROPHE_PERCENT,
    CatastrophePercent,
    Environment,
    Rising,
    RiskPercent,
    Sourced,
    Threshold,
    Years,
)
from rpa.inputs.fields import AnyCase, GrowthRate, NotNegative, Number, OneOrMany, Section
from rpa.models import solving
from rpa.models.life_cycle import Array, LifeCycle, Mask
from rpa.models.projection import BLOCK, annual_chance
from rpa.models.regulated import Mechanisms, Simulator, crowding_at_capacity

CAPACITIES = 21
FEWEST_EXTINCTIONS = 10
FEW_ADULTS = 100  # below this, the chance fates of individuals cannot be left out
_PILOT_RUNS = 250


MaximumGrowth = Annotated[GrowthRate, Field(ge=1.01)]


Capacity = Annotated[Number, Field(ge=2, le=1e12)]


class Catastrophes(Section):
    annual_percent: Annotated[Number, Field(ge=0, le=90)] | None = None  #: Chance a year
    percent_per_generation: CatastrophePercent | None = None  #: Or per generation. With neither, 15
    #: A loss of 50% to 100%, or of half
    size: Annotated[Literal["variable", "half"], AnyCase] = "variable"
    replaces_year: bool = False  #: Takes the place of that year's survival and reproduction

    @model_validator(mode="after")
    def _has_one_rate(self) -> "Catastrophes":
        if self.annual_percent is not None and self.percent_per_generation is not None:
            raise ValueError("has both annual_percent and percent_per_generation. Keep one.")
        return self


class DensityDependenceSettings(Sourced):
    """Capacities and the threshold count every individual past its first year."""

    #: Long-run growth at low density. By default, that of the tabled rates
    maximum_growth: MaximumGrowth | None = None
    allee_adults: NotNegative = 0  #: Adults at which fecundity is halved
    demographic_noise: bool = True  #: Binomial survival and Poisson births
    catastrophes: Catastrophes = Catastrophes()  #: Their rate and size
    threshold: Threshold = 2  #: A run with fewer of age 1 and older is extinct
    #: Accepted risks. The lowest gives the target
    risk_percent: Annotated[list[RiskPercent], Field(min_length=1, max_length=4), OneOrMany] = [
        5,
        1,
    ]
    #: Span of capacities to simulate. By default, found by a pilot
    capacities: Annotated[tuple[Capacity, Capacity], Rising] | None = None
    #: The population's own, for periodic harm and projection. By default, the MVP
    capacity: Capacity | None = None
    years: Years = 100
    environment: Environment = None


@dataclass(frozen=True)
class RiskRegression:
    """logit P = intercept + slope × log10 K."""

    intercept: float
    slope: float
    covariance: Array

    @classmethod
    def fit(cls, capacities: Array, extinct: Array, runs: int) -> "RiskRegression | None":
        """By maximum likelihood; None if risk does not fall gradually over these capacities."""
        mixed = (extinct > 0) & (extinct < runs)
        if mixed.sum() < 2 or extinct.sum() < FEWEST_EXTINCTIONS:
            return None
        design = np.column_stack([np.ones(len(capacities)), np.log10(capacities)])
        estimate = np.linalg.lstsq(design[mixed], scipy.special.logit(extinct[mixed] / runs))[0]
        for _ in range(100):
            risk = scipy.special.expit(design @ estimate)
            information = design.T @ (design * (runs * risk * (1 - risk))[:, None])
            step = np.linalg.lstsq(information, design.T @ (extinct - runs * risk))[0]
            estimate += step / max(1, np.abs(design @ step).max() / 2)
            if np.abs(step).max() < 1e-10:
                found = cls(float(estimate[0]), float(estimate[1]), np.linalg.inv(information))
                return found if found.slope < -0.05 else None
        return None

    def risk(self, capacities: Array) -> Array:
        return np.asarray(scipy.special.expit(self.intercept + self.slope * np.log10(capacities)))

    def capacity(self, risk: float) -> tuple[float, float, float]:
        """The K with this risk, and its 95% interval by the delta method."""
        middle = (scipy.special.logit(risk) - self.intercept) / self.slope
        gradient = np.array([1, middle]) / self.slope
        reach = scipy.special.ndtri(INTERVAL[1]) * math.sqrt(gradient @ self.covariance @ gradient)
        return 10**middle, 10 ** (middle - reach), 10 ** (middle + reach)


class Regulated:
    """The study's life cycle, counted before breeding and regulated."""

    def __init__(self, study: Study, settings: DensityDependenceSettings) -> None:
        inputs, self._study = study.inputs, study
        self.cycle = life_cycle_of(inputs.model_copy(update={"census": "before_breeding"}))
        self.rates = _with_first_year(study.life_cycle, study["regulation.maximum_survival"])
        self.at_capacity = _with_first_year(
            study.life_cycle, study["equilibrium.first_year_survival_deterministic"]
        )
        self.structure = self.cycle.stable_structure(self.at_capacity)
        by_age = inputs.proportion_mature if isinstance(inputs, AgeRates) else None
        self._mature = np.array(by_age or self.cycle.adults, dtype=float)
        self.rules = Mechanisms(
            catastrophe_chance=study["regulation.catastrophe_chance"],
            variable_catastrophes=settings.catastrophes.size == "variable",
            catastrophe_replaces_year=settings.catastrophes.replaces_year,
            crowding=study.get("regulation.crowding") or 0,
            allee_adults=settings.allee_adults,
            demographic_noise=settings.demographic_noise,
            threshold=settings.threshold,
        )

    def simulator(self, multipliers: dict[str, float] | None = None) -> Simulator:
        draws = self._study.random_rates.draws(self.cycle.scaled(self.rates, multipliers or {}))
        return Simulator(self.cycle, draws, self._mature, self.rules)

    def extinctions(self, capacities: Array, runs: int, years: int, purpose: str) -> Array:
        """How many of `runs` go extinct at each capacity, starting from it."""
        each, simulator = np.repeat(capacities, runs), self.simulator()

        def in_block(first: int) -> Mask:
            some, seed = each[first : first + BLOCK], self._study.simulation.seed
            start = self.structure[:, None] * some
            paths = simulator.run(start, some, years, seed, f"{purpose} {first}")
            return np.asarray(paths.individuals[-1] == 0)

        found = list(cores.in_order(in_block, range(0, len(each), BLOCK)))
        return np.asarray(np.concatenate(found).reshape(-1, runs).sum(axis=1), dtype=float)


def _with_first_year(cycle: LifeCycle, survival: float) -> Array:
    rates = cycle.tabled
    rates[cycle.first_year] = survival
    return rates


def capacity_in_use(study: Study, settings: DensityDependenceSettings) -> float | None:
    return settings.capacity or study.get("mvp.regulated")


def calibrated(study: Study, settings: DensityDependenceSettings) -> Regulated:
    """Solve for survival at low density and for crowding, and record them in the study."""
    _solve_survival(study, settings)
    model = Regulated(study, settings)
    draws = study.random_rates.draws(model.rates)
    crowding = crowding_at_capacity(model.cycle, draws, model.structure, study.simulation.seed)
    study["regulation.crowding"] = crowding
    model.rules = replace(model.rules, crowding=study["regulation.crowding"])
    study["regulation.adult_share"] = model.structure[model.cycle.adults].sum()
    return model


def run(study: Study, settings: DensityDependenceSettings) -> None:
    model = calibrated(study, settings)
    capacities = np.geomspace(*(settings.capacities or _pilot(model, settings)), CAPACITIES)
    runs = math.ceil(study.simulation.runs / CAPACITIES)
    extinct = model.extinctions(capacities, runs, settings.years, "regulated target")
    fit = RiskRegression.fit(capacities, extinct, runs)
    study.add_table(
        "regulated_risk",
        capacity=capacities,
        runs=[runs] * CAPACITIES,
        risk=extinct / runs,
        fitted=fit.risk(capacities) if fit else [None] * CAPACITIES,
    )
    _record_targets(study, settings, fit, capacities)


def _solve_survival(study: Study, settings: DensityDependenceSettings) -> None:
    cycle, pool, seed = study.life_cycle, study.random_rates, study.simulation.seed
    path = ("analyses", "density_dependence", "maximum_growth")
    growth, rates = settings.maximum_growth or study["lambda.long_run"], cycle.tabled
    if growth < 1.01:
        raise UnusableInputError(path, "is missing, and the tabled rates do not grow. Add it.")
    level = solving.with_first_year_survival(
        cycle, solving.measured_growth(pool, "deterministic", seed)
    )
    fastest: Array | None = rates
    if settings.maximum_growth:
        long_run = solving.measured_growth(pool, "long_run", seed)
        fastest = solving.with_first_year_survival(cycle, long_run, growth)
    if fastest is None or level is None:
        raise UnusableInputError(
            path, f"is {growth:g}, which no first-year survival gives. Lower it."
        )
    study["regulation.maximum_growth"] = growth
    study["regulation.maximum_survival"] = fastest[cycle.first_year].sum()
    study["equilibrium.first_year_survival_deterministic"] = level[cycle.first_year].sum()

    given = settings.catastrophes
    percent = given.percent_per_generation
    per_generation = (DEFAULT_CATASTROPHE_PERCENT if percent is None else percent) / 100
    chance = annual_chance(per_generation, cycle.generation_time(level))
    annual = given.annual_percent
    study["regulation.catastrophe_chance"] = chance if annual is None else annual / 100


def _pilot(model: Regulated, settings: DensityDependenceSettings) -> tuple[float, float]:
    """A span of capacities that brackets the accepted risks, from a few runs over a wide one."""
    capacities = settings.threshold * np.geomspace(1.5, 1.5e8, 33)
    risks = model.extinctions(capacities, _PILOT_RUNS, settings.years, "pilot") / _PILOT_RUNS
    risky = np.flatnonzero(risks >= min(3 * max(settings.risk_percent) / 100, 0.8))
    low = min(risky[-1] if risky.size else 0, len(capacities) - 3)
    safe = np.flatnonzero(risks[low:] <= min(settings.risk_percent) / 200)
    high = min(low + safe[0] + 1 if safe.size else len(capacities), len(capacities) - 1)
    return float(capacities[low]), float(capacities[high])


def _record_targets(
    study: Study, settings: DensityDependenceSettings, fit: RiskRegression | None, capacities: Array
) -> None:
    keys = {f"mvp.regulated.risk{percent:g}": percent for percent in settings.risk_percent}
    for key, percent in (keys | {"mvp.regulated": min(settings.risk_percent)}).items():
        found = fit.capacity(percent / 100) if fit else (None, None, None)
        study[key], study[f"{key}.lower"], study[f"{key}.upper"] = found
    if fit is None:
        study.notice("no_regulated_target")
        return
    if not all(capacities[0] <= study[key] <= capacities[-1] for key in keys):
        study.notice("regulated_target_extrapolated")
    study["mvp.regulated.adults"] = adults = (
        study["mvp.regulated"] * study["regulation.adult_share"]
    )
    if adults < FEW_ADULTS and not settings.demographic_noise:
        study.notice("small_target_without_noise", adults=adults)
    if lacks_areas(study.model) is None:
        cycle = study.life_cycle
        level = _with_first_year(cycle, study["equilibrium.first_year_survival_deterministic"])
        areas = class_areas(study, settings.environment)
        study["mapv.regulated"] = adults * float((cycle.per_adult(level) * areas).sum())


ANALYSIS = Analysis(
    "The regulated model and its MVP",
    run,
    settings=DensityDependenceSettings,
    requires=(lacks_own_rates, lacks_first_year),
    on_request=True,
    results={
        "mapv.regulated": ("area", "Regulated MAPV (m²)"),
        "equilibrium.first_year_survival_deterministic": (
            "significant",
            "First-year survival for a deterministic growth rate of 1",
        ),
        "regulation.maximum_growth": ("growth", "Growth rate at low density"),
        "regulation.maximum_survival": ("derived", "First-year survival at low density"),
        "regulation.crowding": ("derived", "Beverton-Holt coefficient times the capacity"),
        "regulation.catastrophe_chance": ("percent", "Annual chance of catastrophe, regulated"),
        "regulation.adult_share": ("percent", "Proportion of adults at capacity"),
        "mvp.regulated": ("count", "Regulated MVP (age 1 and older)"),
        "mvp.regulated.{bound}": ("count", "Regulated MVP (age 1 and older), {bound}"),
        "mvp.regulated.adults": ("count", "Adults in the regulated MVP"),
        "mvp.regulated.risk{risk}": ("count", "Regulated MVP (age 1 and older), risk {risk}%"),
        "mvp.regulated.risk{risk}.{bound}": (
            "count",
            "Regulated MVP (age 1 and older), risk {risk}%, {bound}",
        ),
    },
)

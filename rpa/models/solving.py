"""Solve for the vital rates that give a population a chosen growth rate."""

import math
from collections.abc import Callable
from functools import cache

import numpy as np
import scipy

from rpa.models.life_cycle import Array, Indices, LifeCycle
from rpa.models.projection import long_run_growth
from rpa.models.random_rates import RandomRates

_EXACT = 1e-12
_MANY_CLASSES = 40  # with fewer, compiling would cost more than it saves
ALMOST_NOTHING = 1e-12


def measured_growth(pool: RandomRates, measure: str, seed: int) -> Callable[[Array], float]:
    if measure == "long_run":
        return lambda rates: long_run_growth(pool, rates, seed)
    if measure == "geometric_mean":
        return pool.geometric_mean
    return lambda rates: float(pool.life_cycle.growth_rate(rates))


def with_first_year_survival(
    cycle: LifeCycle, growth: Callable[[Array], float], target: float = 1
) -> Array | None:
    """The rates with first-year survival solved for; None if no value of it will do."""
    survival = float(cycle.tabled[cycle.first_year].sum())
    if survival == 0:
        return None

    positions = cycle.survival_of(0)

    def rates_at(log_multiplier: float) -> Array:
        return cycle.multiplied(cycle.tabled, positions, math.exp(log_multiplier))

    return _solved(rates_at, growth, target, lowest=-100, highest=-math.log(survival))


def with_mortality_scaled(cycle: LifeCycle, growth: Callable[[Array], float]) -> Array | None:
    """Stable rates with every mortality multiplied alike, as a change in m0 does."""
    positions, totals = cycle.positions("survival"), cycle.survival_totals(cycle.tabled)
    stages = [cycle.vital_rates[position].stage for position in positions]
    in_stage = {stage: cycle.survival_of(stage) for stage in stages}

    def rates_at(log_divisor: float) -> Array:
        rates = cycle.tabled
        factors = np.where(totals > 0, totals, 1) ** math.expm1(-log_divisor)
        for stage, factor in dict(zip(stages, factors, strict=True)).items():
            rates[in_stage[stage]] *= factor
        return rates

    return _solved(rates_at, growth, 1, lowest=-3, highest=10)


def exact_multiplier(cycle: LifeCycle, positions: Indices, target: float) -> float | None:
    """The multiplier of some rates at which λ meets a target; None if there is none."""

    def miss(log_multiplier: float) -> float:
        rates = cycle.multiplied(cycle.tabled, positions, math.exp(log_multiplier))
        many = len(cycle.adults) > _MANY_CLASSES
        growth = cycle.quick_growth(rates[:, None])[0] if many else cycle.growth_rate(rates)
        return math.log(max(float(growth), 1e-300) / target)

    found = root(miss, math.log(ALMOST_NOTHING), -math.log(ALMOST_NOTHING), 1e-13)
    return None if found is None else math.exp(found)


def _solved(
    rates_at: Callable[[float], Array],
    growth: Callable[[Array], float],
    target: float,
    lowest: float,
    highest: float,
) -> Array | None:
    found = root(lambda x: math.log(growth(rates_at(x)) / target), lowest, highest, 1e-9)
    return None if found is None else rates_at(found)


def root(
    rising: Callable[[float], float], lowest: float, highest: float, tolerance: float
) -> float | None:
    """Where a rising function is zero, searching outward from 0."""
    miss = cache(rising)
    if abs(miss(0.0)) <= _EXACT:
        return 0.0
    near, reach, limit = 0.0, 1.0, highest if miss(0.0) < 0 else lowest
    while near != limit:
        far = math.copysign(min(reach, abs(limit)), limit)
        if abs(miss(far)) <= _EXACT:
            return far
        if miss(far) * miss(near) < 0:
            return float(scipy.optimize.brentq(miss, near, far, xtol=tolerance))
        near, reach = far, 2 * reach
    return None

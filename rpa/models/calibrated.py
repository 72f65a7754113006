"""The regulated model, set to a maximum growth rate and a carrying capacity of 1.

Without an Allee effect or demographic noise, abundance is in proportion to the capacity, and a
compiled kernel runs it. With either, `simulator` runs the same model at a given capacity.
"""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cache, cached_property, lru_cache
from importlib import import_module

import numpy as np
import scipy

from rpa.models.life_cycle import Array
from rpa.models.life_table import LifeTable
from rpa.models.projection import CATASTROPHE_SURVIVAL
from rpa.models.random_rates import stream
from rpa.models.regulated import SEVERITY, Mechanisms, Simulator
from rpa.models.weather import Weather, mortality_factors

_AVERAGED, _LONGEST_SETTLING = 250, 1000  # years
CALIBRATION_RUNS = 1024


@lru_cache(maxsize=2)
def _calm_years(seed: int, runs: int) -> Weather:
    return Weather(stream(seed, "calibration"), _LONGEST_SETTLING + _AVERAGED, runs, paired=True)


@dataclass(frozen=True)
class Calibrated:
    cycle: LifeTable
    maximum_growth: float
    mortality_cv: float
    rules: Mechanisms
    seed: int
    runs: int = CALIBRATION_RUNS

    @cached_property
    def _factors(self) -> Array:
        return mortality_factors(self.mortality_cv)

    @property
    def is_proportional(self) -> bool:
        return not (self.rules.allee_adults or self.rules.demographic_noise)

    @property
    def drag(self) -> float:
        """What catastrophes multiply the long-run growth rate by."""
        mean_log = math.log(CATASTROPHE_SURVIVAL)
        if self.rules.variable_catastrophes:
            mean_log += scipy.special.digamma(SEVERITY[1]) - scipy.special.digamma(sum(SEVERITY))
        return math.exp(mean_log * self.rules.catastrophe_chance)

    @cached_property
    def rates(self) -> Array:
        """Those of a sparse population."""
        return self.rates_growing_at(self.maximum_growth)

    def rates_growing_at(self, growth: float) -> Array:
        """With fertility scaled so that long-run growth, uncrowded and unstruck, is this."""
        cycle, steady = self.cycle, self.cycle.fertility_for(growth)

        def rates_at(log_scale: float) -> Array:
            scale = steady * math.exp(log_scale)
            return cycle.multiplied(cycle.tabled, cycle.groups["fecundity"], scale)

        @cache
        def miss(log_scale: float) -> float:
            return math.log(self.long_run_growth(rates_at(log_scale), growth) / growth)

        # Growth answers to fertility with an elasticity of about 1 ÷ generation time.
        first = -miss(0.0) * cycle.parents_age
        if abs(first) < 1e-9:
            return rates_at(0)
        return rates_at(float(scipy.optimize.newton(miss, 0.0, x1=first, tol=1e-2)))

    def rates_observed(self, growth: float) -> Array:
        """Those of a population seen to change at this rate. A decline is laid on every age."""
        rates = self.rates_growing_at(max(growth, 1))
        return self.cycle.scaled(rates, {"all_survival": min(growth, 1)})

    def long_run_growth(self, rates: Array, roughly: float | None = None) -> float:
        """Runs are divided each year by a rough value of it, so that they cannot overflow."""
        roughly = roughly or float(self.cycle.growth_rate(rates))
        settling = min(round(20 + 4 * self.cycle.parents_age), _LONGEST_SETTLING)
        sizes = self._calm_sizes(rates, self.cycle.structure, 0, settling, 1 / roughly)
        return roughly * math.exp(np.log(sizes[-1] / sizes[0]).mean() / (_AVERAGED - 1))

    @cached_property
    def crowding(self) -> float:
        """The b at which the geometric mean of all classes is 1, without catastrophes.

        Abundance is in proportion to 1 ÷ b, so one simulation at any b gives it. It starts from
        the equilibrium of a model without noise, and slow growth takes long to leave that behind.
        """
        cycle, scale = self.cycle, self.cycle.fertility_for(self.maximum_growth)
        settling = round(4 * cycle.parents_age + 6 / math.log(self.maximum_growth))
        start = cycle.per_recruit() * (1 - 1 / scale)
        sizes = self._calm_sizes(self.rates, start, 1, min(settling, _LONGEST_SETTLING), 1)
        return math.exp(np.log(sizes).mean())

    def adults(
        self, weather: Weather, start: float = 1, multipliers: Mapping[str, float] | None = None
    ) -> Array:
        """Adults for each unit of capacity, as years (from 1) × runs, from a share of it."""
        cycle = self.cycle
        draws = cycle.scaled(cycle.in_years(self.rates, self._factors), multipliers or {})
        # It is eggs that crowd each other, so harm to the first year comes on top.
        crowding = self.crowding * self.rates[0] / draws[0, 0]
        years, numbers = len(weather.levels), start * cycle.structure
        return self._paths(draws, numbers, weather, years, self.rules, crowding, 1, cycle.mature)

    def uncrowded_adults(self, weather: Weather, rates: Array) -> Array:
        """The same for rates that hold at any density, from one individual."""
        cycle, draws = self.cycle, self.cycle.in_years(rates, self._factors)
        years = len(weather.levels)
        return self._paths(draws, cycle.structure, weather, years, self.rules, 0, 1, cycle.mature)

    def yearly_entries(self, rates: Array) -> Array:
        """The matrix's cells, at each level of mortality."""
        return self.cycle.entries(self.cycle.in_years(rates, self._factors))

    def simulator(self, multipliers: Mapping[str, float] | None = None) -> Simulator:
        draws = self.cycle.scaled(self.cycle.in_years(self.rates, self._factors), multipliers or {})
        rules = replace(self.rules, crowding=self.crowding * self.rates[0])
        return Simulator(self.cycle, draws, self.cycle.mature, rules)

    def _calm_sizes(
        self, rates: Array, start: Array, crowding: float, settling: int, steadying: float
    ) -> Array:
        draws, calm = (
            self.cycle.in_years(rates, self._factors),
            replace(self.rules, catastrophe_chance=0),
        )
        years, everyone = settling + _AVERAGED, np.ones(len(start))
        sizes = self._paths(
            draws,
            start,
            _calm_years(self.seed, self.runs),
            years,
            calm,
            crowding,
            steadying,
            everyone,
        )
        return sizes[settling:]

    def _paths(
        self,
        draws: Array,
        start: Array,
        weather: Weather,
        years: int,
        rules: Mechanisms,
        crowding: float,
        steadying: float,
        counted: Array,
    ) -> Array:
        cycle, entries = self.cycle, self.cycle.entries(draws)
        fertility = np.zeros(len(start))
        fertility[cycle.columns[cycle.births]] = entries[cycle.births, 0]
        strengths = weather.recruitment(rules.recruitment_log_sd, rules.recruitment_autocorrelation)
        chance = weather.levels[:years], weather.kept(rules, years), strengths[:years]
        # Imported late: writing a document from cached results never waits for Numba.
        kernel = import_module("rpa.models.kernels").regulated_paths
        onward = ~cycle.births & (cycle.rows == cycle.columns + 1)
        chain, rest = np.zeros((entries.shape[1], len(start))), ~cycle.births & ~onward
        chain[:, cycle.columns[onward]] = entries[onward].T
        cells = (ends[rest].astype(np.uint32) for ends in (cycle.rows, cycle.columns))
        survival = chain, np.ascontiguousarray(entries[rest].T), *cells
        limits = float(crowding), float(steadying)
        return np.asarray(kernel(*survival, start, *chance, fertility, *limits, counted))

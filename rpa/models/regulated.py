"""Populations whose fate depends on their size (Lamothe et al. 2021).

Regulation needs a life cycle counted before breeding, whose reproduction is eggs times first-year
survival. With every mechanism off, this is the linear projection of any life cycle.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import repeat

import numpy as np
import scipy

from rpa.models.life_cycle import Array, Indices, LifeCycle
from rpa.models.projection import CATASTROPHE_SURVIVAL
from rpa.models.random_rates import stream

SEVERITY = (0.762, 1.5)  # the beta distribution of the loss beyond one half
MOST = 1e15  # individuals: a run that gets here has long since answered any question


@dataclass(frozen=True)
class Mechanisms:
    catastrophe_chance: float = 0
    variable_catastrophes: bool = False
    catastrophe_replaces_year: bool = False
    crowding: float = 0  # the Beverton-Holt b, times the capacity
    allee_adults: float = 0
    demographic_noise: bool = False
    threshold: float = 0  # a run with fewer individuals than this is extinct
    adult_threshold: float = 0  # and so is one with this many mature individuals or fewer
    recruitment_log_sd: float = 0  # of the young that survive crowding
    recruitment_autocorrelation: float = 0


@dataclass(frozen=True)
class Interference:
    """What people do. Each array has one row for each year."""

    survival: Array | None = None  # a multiplier for each class
    recruits: Array | None = None  # a multiplier of the young that survive crowding
    stocked: Array | None = None  # a number for each class
    before_spawning: bool = False  # whether those that `survival` removes take their eggs along


@dataclass(frozen=True)
class Paths:
    """Both arrays are years (from 0) × runs."""

    individuals: Array
    adults: Array


class Simulator:
    def __init__(self, cycle: LifeCycle, draws: Array, mature: Array, rules: Mechanisms) -> None:
        """`draws` holds the vital rates of each year in the pool; `mature` is by class."""
        self.cycle, self.mature, self.rules = cycle, mature, rules
        entries, births = cycle.entries(draws), cycle.births
        self._fertility, self._survival = entries[births].T.copy(), entries[~births].T.copy()
        self._first_year = draws[cycle.first_year].sum(axis=0)
        self._newborn, born_into = np.unique(cycle.rows[births], return_inverse=True)
        self._into_newborn = _summing(born_into, len(self._newborn))
        self._into_classes = _summing(cycle.rows[~births], len(cycle.adults))
        self._sources = sources = cycle.columns[~births]
        # Each class's first cell, then each one's second, and so on.
        turn = np.array([(sources[:i] == source).sum() for i, source in enumerate(sources)])
        self._turns = [np.flatnonzero(turn == i) for i in np.unique(turn)]

    def run(
        self,
        start: Array,
        capacity: Array | float,
        years: int,
        seed: int,
        purpose: str,
        interference: Interference | None = None,
    ) -> Paths:
        """`start` is classes × runs. One purpose always meets the same years and catastrophes."""
        rules, people = self.rules, interference or Interference()
        weather, fate = stream(seed, f"{purpose} weather"), stream(seed, f"{purpose} fate")
        numbers, runs = np.rint(start) if rules.demographic_noise else start, start.shape[1]
        paths = Paths(np.empty((years + 1, runs)), np.empty((years + 1, runs)))
        strengths = _year_classes(rules, stream(seed, f"{purpose} recruitment"), runs)
        for year in range(years + 1):
            numbers = np.minimum(numbers, MOST) * (numbers.sum(axis=0) >= rules.threshold)
            adults = numbers[self.cycle.adults].sum(axis=0)
            if rules.adult_threshold:
                adults = np.einsum("c,cr->r", self.mature, numbers)
                left = adults > rules.adult_threshold
                numbers, adults = numbers * left, adults * left
            paths.individuals[year], paths.adults[year] = numbers.sum(axis=0), adults
            if year == years:
                break
            drawn = weather.integers(len(self._first_year), size=(runs,))
            fertility, survival = (
                p.take(drawn, axis=0).T for p in (self._fertility, self._survival)
            )
            if people.survival is not None and people.before_spawning:
                numbers = self._thinned(numbers, people.survival[year][:, None], fate)
            elif people.survival is not None:
                survival *= people.survival[year][self._sources, None]
            crowding = rules.crowding and rules.crowding / capacity / self._first_year[drawn]
            young = self._young(numbers, fertility, crowding) * next(strengths)
            young *= 1 if people.recruits is None else people.recruits[year]
            after = self._survivors(numbers, survival, fate)
            noisy = rules.demographic_noise
            after[self._newborn] += fate.poisson(np.minimum(young, MOST)) if noisy else young
            numbers = self._after_catastrophes(numbers, after, weather, fate)
            if people.stocked is not None:
                numbers = numbers + people.stocked[year][:, None]
        return paths

    def _young(self, numbers: Array, entries: Array, crowding: Array | float) -> Array:
        """Recruits expected, by class of newborn. `crowding` is b over first-year survival."""
        births, rules = self.cycle.births, self.rules
        young = np.asarray(self._into_newborn @ (entries * numbers[self.cycle.columns[births]]))
        if rules.allee_adults:
            adults = np.einsum("c,cr->r", self.mature, numbers)
            young *= adults**2 / (rules.allee_adults**2 + adults**2)
        return np.asarray(young / (1 + crowding * young.sum(axis=0)))

    def _survivors(self, numbers: Array, chances: Array, fate: np.random.Generator) -> Array:
        """`chances` has a row for each cell that is not reproduction."""
        if not self.rules.demographic_noise:
            return np.asarray(self._into_classes @ (chances * numbers[self._sources]))
        from rpa.models.binomial import binomial  # late, as Numba is slow to import

        # An individual has one fate, so each of a class's cells draws from those still left.
        left, chance_left, moved = numbers.copy(), np.ones_like(numbers), np.empty_like(chances)
        for turn, cells in enumerate(self._turns, 1):
            sources, chance = self._sources[cells], chances[cells]
            of_rest = chance / np.maximum(chance_left[sources], 1e-12) if turn > 1 else chance
            drawn = binomial(fate, left[sources].ravel(), np.minimum(of_rest, 1).ravel())
            moved[cells] = drawn.reshape(chance.shape)
            if turn < len(self._turns):
                left[sources] -= moved[cells]
                chance_left[sources] -= chance
        return np.asarray(self._into_classes @ moved)

    def _after_catastrophes(
        self, before: Array, after: Array, weather: np.random.Generator, fate: np.random.Generator
    ) -> Array:
        rules = self.rules
        struck = np.flatnonzero(weather.random(after.shape[1]) < rules.catastrophe_chance)
        spared = np.full(len(struck), CATASTROPHE_SURVIVAL)
        if rules.variable_catastrophes:
            spared *= 1 - weather.beta(*SEVERITY, len(struck))
        exposed = (before if rules.catastrophe_replaces_year else after)[:, struck]
        after[:, struck] = self._thinned(exposed, spared, fate)
        return after

    def _thinned(self, numbers: Array, spared: Array, fate: np.random.Generator) -> Array:
        if not self.rules.demographic_noise:
            return numbers * spared
        if numbers.max(initial=0) >= 2**31:  # more than RandomState takes on Windows
            return np.asarray(fate.binomial(numbers.astype(np.int64), spared), dtype=float)
        # NumPy 2.5 changed Generator's binomial draws. RandomState's are frozen as they were.
        frozen, left, alive = np.random.RandomState(fate.bit_generator), 0 * numbers, numbers >= 1
        chances = np.broadcast_to(spared, numbers.shape)
        alive &= chances > 0
        left[alive] = frozen.binomial(numbers[alive].astype(np.int32), chances[alive])
        return left


def _year_classes(
    rules: Mechanisms, rng: np.random.Generator, runs: int
) -> Iterator[Array | float]:
    """Each year's multiplier of recruits, whose logarithm is an AR(1) series."""
    series, memory = rng.standard_normal(runs), rules.recruitment_autocorrelation
    while rules.recruitment_log_sd:
        yield np.exp(rules.recruitment_log_sd * series)
        series = memory * series + math.sqrt(1 - memory**2) * rng.standard_normal(runs)
    yield from repeat(1.0)


def _summing(rows: Indices, classes: int) -> "scipy.sparse.csr_array[np.float64, tuple[int, int]]":
    """Adds each cell's flow to the class that it enters."""
    cells = np.arange(len(rows))
    return scipy.sparse.csr_array((np.ones(len(rows)), (rows, cells)), shape=(classes, len(rows)))


def crowding_at_capacity(cycle: LifeCycle, draws: Array, structure: Array, seed: int) -> float:
    """The b K at which the geometric mean abundance is K, with no catastrophe or Allee effect.

    Abundance is then exactly in proportion to 1 ÷ b, so one simulation at any b gives it.
    """
    typical = np.median(draws, axis=1)
    young = cycle.matrix(typical, cycle.births) @ structure
    eggs = float(young.sum() / typical[cycle.first_year].sum())
    # The answer when nothing varies, which is near enough to start from.
    guess = max(cycle.net_reproductive_rate(typical) - 1, 0.01) / eggs
    settling = max(200, round(20 * cycle.generation_time(typical)))
    start = np.repeat(structure[:, None], min(draws.shape[1], 1000), axis=1)
    simulator = Simulator(cycle, draws, cycle.adults.astype(float), Mechanisms(crowding=guess))
    settled = simulator.run(start, 1, settling + 300, seed, "capacity").individuals[settling:]
    return guess * float(np.exp(np.log(settled).mean()))

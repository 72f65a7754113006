"""What chance holds for runs of the regulated model, drawn once and shared by every case."""

import copy
import math
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache, lru_cache

import numpy as np
import scipy
from numpy.typing import NDArray

from rpa.models.life_cycle import Array
from rpa.models.projection import BLOCK, CATASTROPHE_SURVIVAL
from rpa.models.random_rates import stream
from rpa.models.regulated import SEVERITY, Mechanisms

Draws = NDArray[np.float32]

# Mortality and the size of a catastrophe each take one of so many equally likely values.
LEVELS, _SIZES = 256, 8192


def _midpoints(count: int) -> Array:
    return (np.arange(count, dtype=float) + 0.5) / count


def mortality_factors(cv: float) -> Array:
    """What mortality is multiplied by at each level."""
    normal = scipy.special.ndtri(_midpoints(LEVELS))
    return np.asarray(np.maximum(1 + cv * normal / normal.std(), 0))


@cache
def _shares_kept() -> Draws:
    lost = scipy.special.betaincinv(*SEVERITY, _midpoints(_SIZES))
    return np.asarray(CATASTROPHE_SURVIVAL * (1 - lost), dtype=np.float32)


@lru_cache(maxsize=4)
def _mixed_levels(correlation: float) -> NDArray[np.int32]:
    """The level that each pair of a common and an own level makes."""
    normal = scipy.special.ndtri(_midpoints(LEVELS))
    mixed = np.add.outer(math.sqrt(correlation) * normal, math.sqrt(1 - correlation) * normal)
    return np.asarray(np.minimum(LEVELS * scipy.special.ndtr(mixed), LEVELS - 1), np.int32).ravel()


class Weather:
    """Each array is years × runs."""

    def __init__(self, rng: np.random.Generator, years: int, runs: int, paired: bool = False):
        """Runs that are `paired` meet opposite years, which steadies an average over them."""
        shape = (years, runs // 2 if paired else runs)
        self.levels = rng.integers(LEVELS, size=shape, dtype=np.int32)
        self._normal = rng.standard_normal(shape, dtype=np.float32)
        if paired:
            self.levels = np.hstack([self.levels, LEVELS - 1 - self.levels])
            self._normal = np.hstack([self._normal, -self._normal])
        self._strikes = rng.random(self.levels.shape, dtype=np.float32)
        self._sizes = _shares_kept()[rng.integers(_SIZES, size=self.levels.shape)]
        self._strengths: dict[tuple[float, float], Draws] = {}

    def recruitment(self, log_sd: float, autocorrelation: float) -> Draws:
        if (key := (log_sd, autocorrelation)) not in self._strengths:
            self._strengths[key] = self._recruitment(self._normal, *key)
        return self._strengths[key]

    def of_runs(self, runs: slice | NDArray[np.bool_]) -> "Weather":
        some = copy.copy(self)
        for name in ("levels", "_normal", "_strikes", "_sizes"):
            setattr(some, name, np.ascontiguousarray(getattr(self, name)[:, runs]))
        some._strengths = {}
        return some

    def shared(self, own: "Weather", chance: float, years: float, catastrophes: float) -> "Weather":
        """That of a population which shares these years in part, and otherwise has its `own`.

        `years` is the correlation between any two such. Of its catastrophes, whose yearly `chance`
        stays the same, the share `catastrophes` are those of this weather.
        """
        if years == catastrophes and years in (0, 1):
            return self if years else own
        mixed = copy.copy(self)
        mixed.levels = _mixed_levels(years).take(self.levels * LEVELS + own.levels)
        mixed._normal = math.sqrt(years) * self._normal + math.sqrt(1 - years) * own._normal
        widespread = self._strikes < catastrophes * chance
        local = own._strikes * (1 - catastrophes * chance) < (1 - catastrophes) * chance
        mixed._strikes = (~(widespread | local)).astype(np.float32)
        mixed._sizes, mixed._strengths = np.where(widespread, self._sizes, own._sizes), {}
        return mixed

    @staticmethod
    def _recruitment(normal: Draws, log_sd: float, autocorrelation: float) -> Draws:
        series = normal.copy()
        for year in range(1, len(series)) if autocorrelation else ():
            series[year] *= math.sqrt(1 - autocorrelation**2)
            series[year] += autocorrelation * series[year - 1]
        return np.asarray(np.exp(np.float32(log_sd) * series))

    def kept(self, rules: Mechanisms, years: int) -> Draws:
        """The share of the population that each year's catastrophe leaves; mostly 1."""
        left = self._sizes[:years] if rules.variable_catastrophes else CATASTROPHE_SURVIVAL
        return np.where(self._strikes[:years] < rules.catastrophe_chance, left, np.float32(1))


_kept: ContextVar[dict[tuple[int, str, int, int], Weather]] = ContextVar("kept")
_MOST_KEPT = 8_000_000  # years × runs, of 20 bytes each


@contextmanager
def kept_for_reuse() -> Iterator[None]:
    """Drawing the years takes longer than running them, and every population meets the same."""
    token = _kept.set({})
    try:
        yield
    finally:
        _kept.reset(token)


def weather_blocks(seed: int, purpose: str, years: int, runs: int) -> Iterator[Weather]:
    for first in range(0, runs, BLOCK):
        kept, key = _kept.get({}), (seed, f"{purpose} {first}", years, min(BLOCK, runs - first))
        weather = kept.get(key) or Weather(stream(*key[:2]), *key[2:])
        if sum(one.levels.size for one in (weather, *kept.values())) <= _MOST_KEPT:
            kept[key] = weather
        yield weather

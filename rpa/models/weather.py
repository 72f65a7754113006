"""What chance holds for runs of the regulated model, drawn once and shared by every case."""

import math
from collections.abc import Iterator
from functools import cache, partial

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
        # Caching a method would make a cycle, and keep each block until a garbage collection.
        self.recruitment = cache(partial(self._recruitment, self._normal))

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


def weather_blocks(seed: int, purpose: str, years: int, runs: int) -> Iterator[Weather]:
    for first in range(0, runs, BLOCK):
        yield Weather(stream(seed, f"{purpose} {first}"), years, min(BLOCK, runs - first))

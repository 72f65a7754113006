"""One scenario's inputs, and the findings that its analyses add one after another."""

import math
from collections.abc import Iterable, Iterator, Mapping
from functools import cached_property
from types import SimpleNamespace
from typing import Any, TypeVar, cast

import numpy as np

from rpa.analyses.findings import Findings, empty
from rpa.errors import UnusableInputError
from rpa.field_data.files import DataFile
from rpa.inputs.age_schema import AgeInputs, AgeRates
from rpa.inputs.common_settings import Simulation
from rpa.inputs.kinds import Method, Model, Taxon
from rpa.inputs.shared_schema import Population, SetGrowth, with_fitted_trend
from rpa.inputs.stage_schema import DataPoorInputs, HostDependentInputs, MatrixInputs, StageInputs
from rpa.models import solving
from rpa.models.age import AgeModel
from rpa.models.life_cycle import LifeCycle
from rpa.models.matrix import MatrixModel
from rpa.models.projection import Futures, futures
from rpa.models.random_rates import RandomRates, spread_given_twice
from rpa.models.stage import StageModel
from rpa.models.timed_stages import TimedStageModel

INTERVAL = (0.025, 0.975)
DIGITS = 12  # beyond this, results would differ between processors

Settings = TypeVar("Settings")
RateInputs = AgeRates | StageInputs | MatrixInputs | HostDependentInputs


def life_cycle_of(inputs: RateInputs) -> LifeCycle:
    if isinstance(inputs, AgeRates):
        return AgeModel(inputs)
    if isinstance(inputs, MatrixInputs):
        return MatrixModel(inputs)
    return TimedStageModel(inputs) if isinstance(inputs, StageInputs) else StageModel(inputs)


class Study:
    """`earlier` holds what the finished analyses found, and `new` what the running one has.

    An analysis is shown only what it declares, so its key in the cache can leave nothing out.
    """

    def __init__(
        self,
        model: Model,
        simulation: Simulation,
        files: Mapping[str, DataFile],
        method: Method = "classic",
        taxon: Taxon = "fish",
    ) -> None:
        self.method, self.taxon = method, taxon
        self.model, self.simulation, self.files = model, simulation, files
        self.members: Mapping[str, Study] = {}  # the populations, for a joint analysis
        self.links: list[set[str]] = []  # each pair of them that is linked
        self.begin({}, [], empty())

    def begin(
        self, population: Mapping[str, Any], settings: Iterable[object], earlier: Findings
    ) -> None:
        self.population = cast(Population, SimpleNamespace(**population))
        self._settings, self.earlier, self.new = list(settings), earlier, empty()

    def settings_of(self, kind: type[Settings]) -> Settings | None:
        """Those of this analysis or of one that it reads; None if the file has not asked for it."""
        return next((found for found in self._settings if isinstance(found, kind)), None)

    @cached_property
    def inputs(self) -> RateInputs:
        if isinstance(self.model, AgeInputs):
            return AgeRates.model_validate(self.earlier["age_rates"])
        assert not isinstance(self.model, DataPoorInputs), "it has no vital rates"
        return with_fitted_trend(self.model, self.earlier["values"])

    @property
    def set_growth(self) -> SetGrowth | None:
        """The growth rate that first-year survival is solved for, whether typed or fitted."""
        return cast(SetGrowth | None, self.inputs.growth_rate)

    @cached_property
    def random_rates(self) -> RandomRates:
        cycle, seed = life_cycle_of(self.inputs), self.simulation.seed
        if spread_given_twice(cycle, self.inputs.variation):
            message = "gives a spread to rates that also have an sd. Remove one or the other."
            raise UnusableInputError(("model", "variation"), message)
        pool = RandomRates(cycle, self.inputs.variation, self.simulation.matrices, seed)
        if wanted := self.set_growth:
            growth = solving.measured_growth(pool, wanted.measure, seed)
            rates = solving.with_first_year_survival(cycle, growth, wanted.value)
            if rates is None:
                best, first = cycle.tabled, cycle.survival_of(0)
                best[first] *= 1 / max(best[cycle.first_year].sum(), solving.ALMOST_NOTHING)
                least = cycle.multiplied(cycle.tabled, first, solving.ALMOST_NOTHING)
                message = (
                    f"is {wanted.value:.3g}, but first-year survival can only give from "
                    f"{growth(least):.2f} to {growth(best):.3g}. Check it, and the other rates."
                )
                raise UnusableInputError(("model", "growth_rate"), message)
            cycle.retable(rates)
        return pool

    @property
    def life_cycle(self) -> LifeCycle:
        return self.random_rates.life_cycle

    def futures(self, purpose: str, runs: int, years: int) -> Iterator[Futures]:
        return futures(self.simulation.seed, purpose, runs, years, self.random_rates.size)

    def get(self, key: str) -> float | None:
        value: float | None = self.new["values"].get(key, self.earlier["values"].get(key))
        return value

    def __getitem__(self, key: str) -> float:
        """A result that has been found, and which must exist."""
        value = self.get(key)
        if value is None:
            raise KeyError(f"{key} has no value")
        return value

    def __setitem__(self, key: str, value: float | None) -> None:
        self.new["values"][key] = _plain(value)

    def table(self, name: str) -> dict[str, list[Any]]:
        """A table from an earlier analysis; empty if there is none."""
        table: dict[str, list[Any]] = self.earlier["tables"].get(name, {})
        return table

    def add_table(self, name: str, /, **columns: Iterable[Any]) -> None:
        """Start a table, or add rows to it."""
        table = self.new["tables"].setdefault(name, {column: [] for column in columns})
        for column, values in columns.items():
            table[column] += map(_plain, values)

    def add_row(self, name: str, row: Mapping[str, Any]) -> None:
        self.add_table(name, **{column: [value] for column, value in row.items()})

    def notice(self, code: str, **facts: Any) -> None:
        """Something that the reader must be told. Its words are in each language's notices file."""
        self.new["notices"].append({"code": code} | {k: _plain(v) for k, v in facts.items()})


def _plain(value: Any) -> Any:
    """A value that strict JSON can hold: a number that does not exist becomes None."""
    if isinstance(value, np.generic):
        value = value.item()
    if isinstance(value, float):
        return float(f"{value:.{DIGITS}g}") if math.isfinite(value) else None
    return value

"""Several regulated populations, run through the same years."""

from collections.abc import Sequence
from dataclasses import dataclass
from importlib import import_module

import numpy as np
import scipy
from numpy.typing import NDArray

from rpa.models.calibrated import Calibrated
from rpa.models.life_cycle import Array
from rpa.models.weather import Weather

Fates = NDArray[np.bool_]


@dataclass(frozen=True, eq=False)
class Local:
    """One population, in adults. With `declining`, it has those rates at any density."""

    model: Calibrated
    adults: float
    capacity: float
    declining: Array | None = None

    def lost(self, weather: Weather, threshold: float) -> Fates:
        """In each run, if it is on its own."""
        model, share = self.model, self.model.cycle.adult_share
        if self.declining is None:
            fewest = self.capacity * model.adults(weather, self.adults / self.capacity).min(axis=0)
        else:
            fewest = self.adults * model.uncrowded_adults(weather, self.declining).min(axis=0)
        return np.asarray(np.minimum(fewest / share, self.adults) <= threshold)


def groups(links: Fates) -> list[list[int]]:
    """The populations that recruits can pass among, directly or not."""
    count, labels = scipy.sparse.csgraph.connected_components(links)
    return [np.flatnonzero(labels == label).tolist() for label in range(count)]


def fates(
    group: Sequence[Local],
    weather: Sequence[Weather],
    links: Fates,
    dispersal: float,
    threshold: float,
) -> Fates:
    """Whether each was ever lost, and whether it is at the end, as 2 × populations × runs."""
    if len(group) == 1:
        return np.tile(group[0].lost(weather[0], threshold), (2, 1, 1))
    classes = max(len(one.model.cycle.adults) for one in group)
    start, fertility, mature = np.zeros((3, len(group), classes))
    survival, rows, columns, crowding, chance = [], [], [], [], []
    for p, (one, years) in enumerate(zip(group, weather, strict=True)):
        model, cycle, rules = one.model, one.model.cycle, one.model.rules
        entries = model.yearly_entries(model.rates if one.declining is None else one.declining)
        own = slice(len(cycle.adults))
        start[p, own] = one.adults / cycle.adult_share * cycle.structure
        mature[p, own] = cycle.mature
        fertility[p, cycle.columns[cycle.births]] = entries[cycle.births, 0]
        survival.append(entries[~cycle.births])
        rows.append(cycle.rows[~cycle.births])
        columns.append(cycle.columns[~cycle.births])
        regulated = one.declining is None
        crowding.append(regulated * model.crowding * cycle.adult_share / one.capacity)
        strengths = years.recruitment(rules.recruitment_log_sd, rules.recruitment_autocorrelation)
        chance.append((years.levels.T, years.kept(rules, len(strengths)).T, strengths.T))
    shares = dispersal * links / links.sum(axis=1, keepdims=True)
    shares += (1 - dispersal) * np.eye(len(group))
    routes = np.nonzero(shares)
    cells = np.concatenate(rows), np.concatenate(columns), np.cumsum([0, *map(len, rows)])
    return np.asarray(
        import_module("rpa.models.linked").linked_fates(
            np.ascontiguousarray(np.vstack(survival).T),
            *(places.astype(np.uint32) for places in cells),
            start,
            fertility,
            mature,
            np.array(crowding),
            *(np.ascontiguousarray(np.array(kind)) for kind in zip(*chance, strict=True)),
            *(ends.astype(np.uint32) for ends in routes),
            shares[routes],
            float(threshold),
        )
    )

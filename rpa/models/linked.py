"""Populations that exchange recruits. Imported late, as Numba is slow to import."""

import numpy as np
from numpy.typing import NDArray

from rpa.models.kernels import Drawn, Positions, Uniform, compiled
from rpa.models.life_cycle import Array


@compiled
def linked_fates(
    survival: Array,
    rows: Positions,
    columns: Positions,
    cells: Positions,
    start: Array,
    fertility: Array,
    mature: Array,
    crowding: Array,
    drawn: Drawn,
    kept: Uniform,
    recruitment: Uniform,
    sources: Positions,
    destinations: Positions,
    shares: Array,
    threshold: float,
) -> NDArray[np.bool_]:
    """Whether each was ever lost, and whether it is at the end, as 2 × populations × runs.

    Population p has the columns of `survival` (levels × cells) from cells[p] to cells[p + 1].
    What chance holds is populations × runs × years. Each route takes a share of its source's
    recruits to its destination, which may be the source itself.

    A population that falls to the threshold is emptied. Those that settle there later do not breed
    until their adults pass the threshold, and do not count once every population is lost.
    """
    (count, runs, years), classes = drawn.shape, start.shape[1]
    fates = np.zeros((2, count, runs), np.bool_)
    old, new, recruits = np.empty_like(start), np.empty_like(start), np.empty(count)
    lost = np.zeros(count, np.bool_)
    for run in range(runs):
        for p in range(count):
            lost[p] = False
            for i in range(classes):
                new[p, i] = start[p, i]
        for year in range(years + 1):
            left = 0
            for p in range(count):
                adults = 0.0
                for i in range(classes):
                    adults += mature[p, i] * new[p, i]
                emptied = adults <= threshold and not lost[p]
                lost[p] = adults <= threshold
                fates[0, p, run] |= emptied
                left += not lost[p]
                for i in range(classes):
                    old[p, i], new[p, i] = 0.0 if emptied else new[p, i], 0.0
            if year == years or not left:
                break
            for p in range(count):
                young, level, factor = 0.0, drawn[p, run, year], kept[p, run, year]
                for i in range(0 if lost[p] else classes):
                    young += fertility[p, i] * old[p, i]
                recruits[p] = young / (1 + crowding[p] * young) * recruitment[p, run, year] * factor
                for cell in range(cells[p], cells[p + 1]):
                    new[p, rows[cell]] += old[p, columns[cell]] * survival[level, cell] * factor
            for route in range(len(shares)):
                new[destinations[route], 0] += shares[route] * recruits[sources[route]]
        for p in range(count):
            fates[1, p, run] = lost[p]
    return fates

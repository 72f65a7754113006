"""Rows that were entered twice. They are named and kept, since two fish may be alike."""

import math

import numpy as np

from rpa.field_data.records import Records
from rpa.field_data.table import Column, Integers

_BY_CHANCE = 0.001  # the most that a file may be expected to have of blocks so long
_SHORTEST = 3


def with_repeats_named(records: Records, hashes: Integers, identity: Column | None) -> Records:
    """`hashes` are of whole rows, and `identity` is a column that may give each fish a name."""
    _, first, kind = np.unique(hashes, return_index=True, return_inverse=True)
    earlier = first[kind]
    again = np.flatnonzero(earlier != np.arange(len(hashes)))
    if not len(again):
        return records
    if identity:
        named = ~identity.holds([""])
        if len(np.unique(identity.codes[named])) > 0.9 * len(np.unique(kind[named])):
            again = again[named[again]]
            runs = np.split(again, np.flatnonzero(np.diff(again) > 1) + 1)
            return _named(records, [(r[0], r[-1], earlier[r[0]]) for r in runs if len(r)])
    return _named(records, _blocks(kind))


def _blocks(kind: Integers) -> list[tuple[int, int, int]]:
    """The first and last row of each run that repeats an earlier one, and where that starts."""
    # Sorting brings like rows together, so a run of them counts once.
    starts = np.flatnonzero(np.diff(kind, prepend=-1))
    rows, repeats = kind[starts], np.diff(starts, append=len(kind))
    uses = np.bincount(rows).astype(float)
    pairs = float(uses @ (uses - 1)) / 2
    if not pairs or len(uses) < _SHORTEST:
        return []
    match = 2 * pairs / (len(rows) * (len(rows) - 1))
    needed = max(_SHORTEST, 1 + math.ceil(math.log(_BY_CHANCE / pairs) / math.log(match)))
    if needed > len(rows) / 2:
        return []
    windows, count = np.zeros(len(rows) - needed + 1, dtype=np.int64), len(rows) - needed + 1
    for step in range(needed):
        windows = windows * 1_000_003 + rows[step : step + count]
    _, first, same = np.unique(windows, return_index=True, return_inverse=True)
    again = np.flatnonzero(first[same] + needed <= np.arange(count))
    found = []
    for run in np.split(again, np.flatnonzero(np.diff(again) > needed) + 1) if len(again) else ():
        source, last = first[same[run[0]]], run[-1] + needed - 1
        # Ages 1, 2, 3 may come round again, but seldom with as many fish of each.
        copy, original = (repeats[i + 1 : i + needed - 1] for i in (run[0], source))
        if (copy == original).all():
            found.append((starts[run[0]], starts[last] + repeats[last] - 1, starts[source]))
    return found


def _named(records: Records, blocks: list[tuple[int, int, int]]) -> Records:
    if not blocks:
        return records
    lines = [records.lines[list(block)].tolist() for block in blocks[:5]]
    rows = int(sum(last - first + 1 for first, last, _ in blocks))
    return records.doubted("repeated", blocks=lines, rows=rows, more=len(blocks) > 5)

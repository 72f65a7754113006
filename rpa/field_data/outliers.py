"""Values so far from the rest that they may be slips. They are named and kept."""

import math

import numpy as np

from rpa.field_data.records import LINES_NAMED, Array, Mask, Records

# What is measured, what it follows, and the least factor by which a slip is off the curve.
_RELATIONS = (
    ("length", "age", 1.8),
    ("eggs", "length", 5.0),
    ("weight", "length", 3.0),
    ("ovary_weight", "length", 5.0),
    ("abundance", "year", 4.0),
    ("catch", "age", 4.0),
)
_DEVIATIONS = 6
_LEAST_GAP = {"age": 10, "year": 15}
_NEIGHBOURS = 15


def with_outliers_named(records: Records) -> Records:
    named = np.zeros(records.used, dtype=bool)
    for role in ("age", "year", "length"):
        if role in records.values and (far := _isolated(records[role], role)).any():
            records, named = _named(records, far, role, None), named | far
    for role, by, factor in _RELATIONS:
        if role in records.values and by in records.values:
            y = records[role] / records.values.get("effort", 1.0)
            rows = np.flatnonzero((y > 0) & np.isfinite(records[by]) & ~named)
            far = np.zeros(records.used, dtype=bool)
            if len(rows) > 4 and len(np.unique(records[by][rows])) > 2:
                far[rows] = _off_the_curve(records, rows, role, by, y[rows], factor)
            if far.any():
                records, named = _named(records, far, role, by), named | far
    return records


def _isolated(values: Array, role: str) -> Mask:
    """The largest value, or the earliest year, if a wide gap parts it from all the others."""
    distinct = np.unique(values[np.isfinite(values)])
    if len(distinct) < 4:
        return np.zeros(len(values), dtype=bool)
    low, second, last, high = distinct[[0, 1, -2, -1]]
    if role == "length":
        return np.asarray((values == high) & (high > 3 * last))
    late = high - last > max(_LEAST_GAP[role], 2 * (last - low))
    early = role == "year" and second - low > max(_LEAST_GAP[role], 5 * (high - second))
    return np.asarray((values == high) & late | (values == low) & early)


def _off_the_curve(
    records: Records, rows: np.typing.NDArray[np.intp], role: str, by: str, y: Array, factor: float
) -> Mask:
    x = records[by][rows]
    # On these scales each relation is near enough to a line.
    straight = np.log(x) if by == "length" else 1 / (x + 1) if role == "length" else x
    off = np.log(y) - _median_line(straight, np.log(y))
    if len(x) >= 2 * _NEIGHBOURS:
        order = np.argsort(x, kind="stable")
        pieces = np.array_split(order, min(len(x) // _NEIGHBOURS, 50))
        bent = off.copy()
        for piece in pieces:
            bent[piece] -= np.median(off[piece])
        off = np.where(np.abs(bent) < np.abs(off), bent, off)
    spread = 1.4826 * np.median(np.abs(off))
    far = np.abs(off) > max(math.log(factor), _DEVIATIONS * spread)
    if role == "length":
        far &= (x >= 1) | (off > math.log(5))  # the young of the year may be of any size
    if role == "catch":
        far &= (off > 0) | (x > x[y.argmax()])  # young fish slip through the net
    counts = records[role][rows]
    if role in ("catch", "abundance") and not (counts % 1).any():
        # A small count may be several times its expectation by chance.
        far &= np.abs(np.sqrt(counts) - np.sqrt(counts / np.exp(off))) > 3
    return far


def _median_line(x: Array, y: Array) -> Array:
    """Siegel's repeated medians, which no few points can pull aside."""
    some = np.argsort(x, kind="stable")[np.linspace(0, len(x) - 1, min(len(x), 200)).astype(int)]
    slopes = [
        np.median((y[some] - y[i])[apart] / (x[some] - x[i])[apart])
        for i in some
        if (apart := x[some] != x[i]).any()
    ]
    slope = float(np.median(slopes))
    return np.asarray(slope * x + np.median(y - slope * x))


def _named(records: Records, far: Mask, role: str, by: str | None) -> Records:
    return records.doubted(
        "outliers",
        column=records.names[role],
        against=records.names[by] if by else "",
        lines=records.lines[far][:LINES_NAMED].tolist(),
        rows=int(far.sum()),
    )

"""The size of a closed population, from the share of marked fish in later samples."""

import math
from bisect import bisect_left

import numpy as np
import scipy

from rpa.errors import refusal
from rpa.estimation import samples
from rpa.estimation.fit import Curve, Estimate, Fit, Points
from rpa.field_data.files import DataFile
from rpa.field_data.records import Array, Records
from rpa.inputs.data_schema import RecaptureData

FEW_RECAPTURES = 7


def recapture_sample(file: DataFile, data: RecaptureData) -> Records:
    """`released` counts all that went back with a mark, new or old. By default it is all caught."""
    roles = ["caught", "recaptured", "released"]
    records = samples.read(file, data, roles, optional=("released",))[0]
    # A sample that was skipped would leave its marks uncounted.
    for group in records.left_out:
        if group.reason in ("unreadable", "impossible"):
            message = f"has no usable count under {group.column}. Every sample is needed."
            raise refusal(message, file.name, group.first_lines[0])
    caught, recaptured = records["caught"], records["recaptured"].copy()
    released = records.values.get("released", caught).copy()
    # The first sample can hold no marks, and the last one's releases are never met again.
    recaptured[:1], released[-1:] = np.nan_to_num(recaptured[:1]), np.nan_to_num(released[-1:])
    return records.having("recaptured", recaptured).having("released", released)


def fit_abundance(records: Records) -> Fit:
    caught, recaptured, released = (records[r] for r in ("caught", "recaptured", "released"))
    marked = np.append(0, np.cumsum(released - recaptured)[:-1])  # at large before each sample
    _refuse_impossible(records, marked)
    handled, total = float((caught - recaptured).sum()), float(recaptured.sum())
    if records.used == 2:
        found = _chapman(int(marked[1]), int(caught[1]), int(total))
    else:
        found = _schnabel(float(marked @ caught), total)
    # There cannot be fewer than the different fish that were handled.
    value, lower, upper = (max(n, handled) for n in (found.value, found.lower, found.upper))
    found = Estimate(value, found.se, min(lower, value), max(upper, value))
    if total < FEW_RECAPTURES:
        records = records.doubted("few_recaptures", fish=total)
    x = np.linspace(0, marked.max(), 61)
    points = Points.all_used(marked[caught > 0], recaptured[caught > 0] / caught[caught > 0])
    curve = Curve(x, x / found.value, x / found.upper, x / found.lower)
    return Fit(records, records.used, {"abundance": found}, points, curve)


def _chapman(marked: int, caught: int, recaptured: int) -> Estimate:
    """Chapman's (1951) estimate, with the exact hypergeometric interval."""
    m, c, r = marked + 1, caught + 1, recaptured + 1
    se = math.sqrt(m * c * (m - r) * (c - r) / (r**2 * (r + 1)))
    fewest = marked + caught - recaptured

    def first_size(found: int, chance: float) -> int:
        """The least population in which so few recaptures, or fewer, have this chance."""

        def at_most(size: int) -> float:
            # By logarithms, since the plain form takes time in proportion to the size.
            logs = scipy.stats.hypergeom.logpmf(np.arange(found + 1), size, marked, caught)
            return float(np.exp(logs).sum())

        most = 2 * fewest
        while at_most(most) < chance:
            most *= 2
        return fewest + bisect_left(range(fewest, most), chance, key=at_most)

    lower, upper = first_size(recaptured, 0.025), first_size(recaptured - 1, 0.975) - 1
    return Estimate(m * c / r - 1, se, lower, upper)


def _schnabel(chances: float, recaptured: float) -> Estimate:
    """Schnabel's (1938) estimate with one recapture added, and its Poisson interval."""
    least, most = scipy.special.gammaincinv([recaptured, recaptured + 1], [0.025, 0.975]).tolist()
    value = chances / (recaptured + 1)
    se = value / math.sqrt(recaptured + 1)
    return Estimate(value, se, chances / (most + 1), chances / (least + 1))


def _refuse_impossible(records: Records, marked: Array) -> None:
    caught, recaptured, released = (records[r] for r in ("caught", "recaptured", "released"))
    counts = np.array([caught, recaptured, released])
    faults = {
        "has a blank count. Write 0 where there were none.": np.isnan(counts).any(axis=0),
        "has a count that is not a number of fish.": ((counts % 1 > 0) | (counts > 1e6)).any(
            axis=0
        ),
        "has more fish recaptured than caught. The catch includes them.": recaptured > caught,
        "has more fish released than caught. Check the columns.": released > caught,
        "has more fish recaptured than were marked and at large. Give a row for each sample, in "
        "order from the first marking, and count old marks among those released.": (
            recaptured > marked
        ),
    }
    for message, rows in faults.items():
        if rows.any():
            raise refusal(message, records.file, int(records.lines[rows][0]))
    if not recaptured.any():
        message = "has no recaptures, so it sets no upper limit on abundance. Add samples."
        raise refusal(message, records.file)

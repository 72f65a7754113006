"""Rows that sum up the others, such as a total or a mean, and are not data."""

import re
from collections import Counter

import numpy as np

from rpa.field_data.columns import Header
from rpa.field_data.files import Cell
from rpa.field_data.records import Mask, Records
from rpa.field_data.words import folded

TOTAL = (
    r"(?:sub|sous)?[ -]?tot(?:al|ale|als|ales|aux)|sums?|sommes?|means?|averages?|avg|moyennes?"
    r"|m[eé]diane?|m(?:in|ax)imum|[eé]cart[ -]type|std?\.? ?dev|standard (?:deviation|error)"
)
# These may also name a site or a person.
_SHORT = (
    r"n|count|nombre|tot|moy|min|max|sd|se|s\.[de]|cv|var|variance|all|overall|tous|toutes|ensemble"
)
_LABEL = re.compile(rf"(?i)(?P<before>(?:\S+ ){{1,2}})?(?:{TOTAL})\b(?P<after>.{{0,30}})")
_ANY_LABEL = re.compile(rf"(?i)\b(?:{TOTAL}|{_SHORT})\b")
_SHORT_LABEL = re.compile(rf"(?i)(?:{_SHORT})[.: =]*")
_KINDS = re.compile(r"type|method|measure|mesure|statisti")
_REMARKS = re.compile(r"note|remar|comment|observation")


class Summaries:
    """Watches rows go by for the labels of summaries."""

    def __init__(self, header: Header, last_used: int) -> None:
        # "Total" is also a kind of length.
        self._ignored = {i for i, name in enumerate(header.names) if _KINDS.search(folded(name))}
        self._remarks = {i for i, name in enumerate(header.names) if _REMARKS.search(folded(name))}
        self._last_used = last_used
        self._labels: dict[int, tuple[str, str]] = {}  # by row: how sure, and the label
        self._plain = {""}
        self._numbered = False  # the first column holds numbers or IDs, and not names

    def see(self, row: int, cells: list[Cell]) -> None:
        self._numbered = self._numbered or (row == 0 and bool(re.search(r"\d", str(cells[0]))))
        for place, cell in enumerate(cells):
            # Most cells are numbers, dates or IDs, or names that have been seen.
            if not isinstance(cell, str) or cell in self._plain:
                continue
            if (cell[-1].isdigit() and " " not in cell) or place in self._ignored:
                continue
            if not _ANY_LABEL.search(cell):
                self._plain.add(cell)
                continue
            if found := _LABEL.fullmatch(cell):
                alone = not found["before"] and not found["after"].strip(" .:=")
                if alone or (place <= self._last_used and place not in self._remarks):
                    self._labels[row] = ("sure" if alone else "phrase", cell)
                    return
            elif _SHORT_LABEL.fullmatch(cell) and place <= self._last_used:
                self._labels[row] = ("phrase" if self._numbered and not place else "short", cell)

    def rows(self, count: int) -> list[int]:
        """A label that many rows share is a name, as of Mean Creek."""
        uses = Counter(self._labels.values())
        found = {
            row
            for row, (kind, label) in self._labels.items()
            if (kind == "sure" and uses[kind, label] <= count / 2)
            or (kind == "phrase" and (uses[kind, label] == 1 or self._is_scattered(label)))
        }
        foot: list[int] = []
        while uses[self._labels.get(count - 1 - len(foot), ("", ""))] == 1:
            foot.append(count - 1 - len(foot))
        return sorted(found.union(foot if found.intersection(foot) else ()))

    def _is_scattered(self, label: str) -> bool:
        """Subtotals are each followed by data, and say nothing but what they are."""
        return bool(re.fullmatch(rf"(?i)(annual|year\w*) ({TOTAL})|({TOTAL}) annuel\w*", label))


def unlabelled_summary(records: Records) -> Mask:
    """A last row in which two or more columns hold the sum, or the mean, of those above."""
    found = np.zeros(records.used, dtype=bool)
    columns = [v for v in records.values.values() if len(v) > 4 and np.isfinite(v[-1])]
    above = [(v[-1], v[:-1][np.isfinite(v[:-1])]) for v in columns]
    if len(above) > 1 and all(len(rest) > 3 for _, rest in above):
        sums = all(np.isclose(last, rest.sum()) and last > rest.max() for last, rest in above)
        means = all(abs(last - rest.mean()) <= min(0.051, last / 100) for last, rest in above)
        # A mean has decimals that the measurements lack.
        finer = any(last % 1 and not (rest % 1).any() for last, rest in above)
        found[-1] = sums or (means and finer)
    return found

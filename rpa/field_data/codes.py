"""Columns that hold codes and not numbers, such as a stage of maturity or the name of a net."""

from functools import cache

import numpy as np
from numpy.typing import NDArray

from rpa.field_data.columns import folded
from rpa.field_data.files import Cell, DataFile, Sheet
from rpa.field_data.numbers import is_missing, number, written


def read_codes(
    file: DataFile, sheet: str | None, places: list[int], lines: NDArray[np.int64]
) -> list[list[str]]:
    """Each column's cells on these lines, without case or accents. No value is an empty text."""
    wanted, code = set(lines.tolist()), cache(_code)
    rows = [
        [code(cells[place]) if place < len(cells) else "" for place in places]
        for line, cells in Sheet(file, sheet).rows()
        if line in wanted
    ]
    return [[row[i] for row in rows] for i in range(len(places))]


def _code(cell: Cell) -> str:
    if is_missing(cell):
        return ""
    # A spreadsheet may write the code 1 as 1.0.
    whole = isinstance(cell, str) and cell.endswith(".0") and number(cell) is not None
    return folded(written(cell)).removesuffix(".0" if whole else "")

"""Columns that hold codes and not numbers, such as a stage of maturity or the name of a net."""

import numpy as np

from rpa.field_data.columns import Header, suits
from rpa.field_data.files import Cell, DataFile, Sheet
from rpa.field_data.numbers import is_missing, number, written
from rpa.field_data.table import Integers, read_table
from rpa.field_data.words import folded


def read_codes(
    file: DataFile, header: Header, places: list[int], lines: Integers
) -> list[list[str]]:
    """Each column's cells on these lines, without case or accents. No value is an empty text."""
    table = read_table(Sheet(file, header.sheet), header, places, len(header.names))
    found = []
    for place in places:
        table.fill_down(place, any(suits(header.names[place], role) for role in ("net", "date")))
        column = table.columns[place].at(np.isin(table.lines, lines))
        codes = list(map(_code, column.cells))
        found.append([codes[code] for code in column.codes.tolist()])
    return found


def _code(cell: Cell) -> str:
    if is_missing(cell):
        return ""
    # A spreadsheet may write the code 1 as 1.0.
    whole = isinstance(cell, str) and cell.endswith(".0") and number(cell) is not None
    return folded(written(cell)).removesuffix(".0" if whole else "")

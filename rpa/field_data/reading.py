"""The one reader of field data: named columns, from the rows that pass a filter."""

from array import array
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

from rpa.errors import refusal
from rpa.field_data import values
from rpa.field_data.columns import Header, find_header, folded
from rpa.field_data.files import Cell, DataFile, Sheet
from rpa.field_data.numbers import MARKS, number, written
from rpa.field_data.records import LINES_NAMED, LeftOut, Records

# These can never be zero. Codes for "not measured", such as 0 and -999, are caught this way.
_ABOVE_ZERO = ("length", "weight", "eggs", "ovary_weight", "sample_size", "effort")
_MOST = {"age": 200.0}


@dataclass(frozen=True)
class Selection:
    """Which rows of a file to read, and how, where the file cannot show that itself."""

    where: Mapping[str, Sequence[str]] = field(default_factory=dict)
    sheet: str | None = None
    decimal: str | None = None
    date_order: str | None = None


class _Column:
    """Each distinct cell is kept and read once, which is what makes a large file quick."""

    def __init__(self, place: int) -> None:
        self.place = place
        self.cells: dict[Cell, int] = {}  # the line on which each first appears
        self.rows = array("q")  # each row's cell, by that line


def read_records(
    file: DataFile,
    columns: Mapping[str, str | None],
    selection: Selection,
    optional: Sequence[str] = (),
) -> tuple[Records, Header]:
    """`columns` gives each role its column's name, or None to look for a usual name.

    A blank stays as NaN, since only a fit knows which values it can do without.
    """
    sheet = Sheet(file, selection.sheet)
    sample = sheet.sample()
    header = find_header(file.name, sample, columns)
    found: dict[str, _Column] = {}
    for role in sorted(columns, key=lambda role: columns[role] is None):
        taken = {column.place: other for other, column in found.items()}
        place = header.find(role, columns[role], taken)
        if place in taken:
            fault = f"cannot hold both {taken[place]} and {role} in {header.names[place]}."
            raise header.fault(fault, "Name a column for each.")
        if place is not None:
            found[role] = _Column(place)
        elif role not in optional:
            raise header.lacks(role)
    records = _gather(sheet, header, found, selection.where)

    numeric = {role: column.cells for role, column in found.items() if role != "date"}
    others = [cell for line, cells in sample if line > header.line for cell in cells]
    marks = MARKS.get(selection.decimal or "") or values.decimal_marks(
        numeric, others, sheet.delimiter, file.name
    )
    for role, column in found.items():
        if role == "date":
            read = values.days_of_year(column.cells, selection.date_order, file.name)
        else:
            read = [_value(cell, role, marks) for cell in column.cells]
        distinct = np.array([np.inf if value is None else value for value in read])
        records = records.having(
            role, distinct[np.searchsorted(list(column.cells.values()), column.rows)]
        )
    lines = records.lines
    for role, column in found.items():
        records = _without_nonsense(records, role, column, lines)
    return records, header


def _value(cell: Cell, role: str, marks: str) -> float | None:
    found = values.value(cell, role, marks[0])
    return values.value(cell, role, marks[1]) if found is None and marks[1:] else found


def _gather(
    sheet: Sheet, header: Header, columns: dict[str, _Column], where: Mapping[str, Sequence[str]]
) -> Records:
    filters = [_Filter(header, name, wanted) for name, wanted in where.items()]
    lines, width = array("q"), len(header.names)
    for line, cells in sheet.rows():
        if line <= header.line:
            continue
        if len(cells) > width:
            message = (
                f"has {len(cells)} cells in this row, but its header names {width}. "
                "Name every column, and put quotes around a value that holds a comma."
            )
            raise refusal(message, sheet.name, line)
        cells += [""] * (width - len(cells))
        if filters and not all(one.passes(cells, line) for one in filters):
            continue
        lines.append(line)
        for column in columns.values():
            column.rows.append(column.cells.setdefault(cells[column.place], line))
    if not any(one.seen for one in filters) and not lines:
        raise refusal("has a header, and no rows under it.", sheet.name, header.line)
    for one in filters:
        one.check(sheet.name)
    names = {role: header.names[column.place] for role, column in columns.items()}
    left_out = tuple(LeftOut("filter", f.name, f.refused, f.lines) for f in filters if f.refused)
    return Records(sheet.name, names, {}, np.array(lines, dtype=np.int64), left_out)


class _Filter:
    def __init__(self, header: Header, name: str, wanted: Sequence[str]) -> None:
        self.place = header.find(name, name) or 0
        self.name = header.names[self.place]
        self.wanted = {_comparable(value): value for value in wanted}
        self.seen: dict[Cell, bool] = {}
        self.refused = 0
        self.lines: list[int] = []

    def passes(self, cells: list[Cell], line: int) -> bool:
        if (cell := cells[self.place]) not in self.seen:
            self.seen[cell] = _comparable(cell) in self.wanted
        if not self.seen[cell]:
            self.refused += 1
            self.lines += [line] * (self.refused <= LINES_NAMED)
        return self.seen[cell]

    def check(self, file: str) -> None:
        """A value that no row has is most likely misspelt."""
        met = {_comparable(cell) for cell, passed in self.seen.items() if passed}
        for value in (value for key, value in self.wanted.items() if key not in met):
            listed = ", ".join([written(cell)[:40] for cell in self.seen if cell != ""][:20])
            message = f"has no row to use where {self.name} is {value}. Its values are: {listed}."
            raise refusal(message, file)


def _comparable(cell: Cell) -> str | float:
    found = number(cell)
    found = number(cell, ",") if found is None else found
    return folded(written(cell).removesuffix(" 00:00:00")) if found is None else found


def _without_nonsense(
    records: Records, role: str, column: _Column, lines: NDArray[np.int64]
) -> Records:
    name, found = records.names[role], records[role]
    unreadable = np.isinf(found)
    if unreadable.any():
        line = int(records.lines[unreadable][0])
        first = column.rows[int(np.searchsorted(lines, line))]
        cell = written(next(cell for cell, at in column.cells.items() if at == first))[:40]
        if unreadable.sum() > np.isfinite(found).sum():
            kind = "dates" if role == "date" else "numbers"
            message = f"has {cell} under {name}, most of which is not {kind}. Is it the column?"
            raise refusal(message, records.file, line)
        records = records.without(unreadable, "unreadable", role)
        records = records.doubted(
            "unreadable", column=name, rows=int(unreadable.sum()), cell=cell, line=line
        )
    found = records[role]
    impossible = (found <= 0 if role in _ABOVE_ZERO else found < 0) | (
        found > _MOST.get(role, 1e15)
    )
    if impossible.any():
        facts = {"value": float(found[impossible][0]), "line": int(records.lines[impossible][0])}
        records = records.without(impossible, "impossible", role)
        records = records.doubted("impossible", column=name, rows=int(impossible.sum()), **facts)
    plus = [c for c in column.cells if role == "age" and isinstance(c, str) and c.endswith("+")]
    if plus := [cell for cell in plus if _value(cell, role, ".,") is not None]:
        oldest = max(plus, key=lambda cell: _value(cell, role, ".,") or 0)
        records = records.doubted("plus_ages", cell=oldest, age=_value(oldest, role, ".,"))
    return records

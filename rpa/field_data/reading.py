"""The one reader of field data: named columns, from the rows that pass a filter."""

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from rpa.errors import refusal
from rpa.field_data import companions, units, values
from rpa.field_data.columns import Header
from rpa.field_data.files import Cell, DataFile, Row
from rpa.field_data.header import open_table
from rpa.field_data.numbers import MARKS, written
from rpa.field_data.outliers import with_outliers_named
from rpa.field_data.records import Array, Records
from rpa.field_data.repeats import with_repeats_named
from rpa.field_data.summaries import unlabelled_summary
from rpa.field_data.table import Column, Table, comparable, read_table
from rpa.field_data.words import folded

# These can never be zero. Codes for "not measured", such as 0 and -999, are caught this way.
_ABOVE_ZERO = ("length", "weight", "eggs", "ovary_weight", "sample_size", "effort")
_MOST = {"age": 200.0}
_GROUPING = ("year", "date", "age")  # these may be typed once for several rows
_ROW = "row"  # each record's row of the table, while it is being read


@dataclass(frozen=True)
class Selection:
    """Which rows of a file to read, and how, where the file cannot show that itself."""

    where: Mapping[str, Sequence[str]] = field(default_factory=dict)
    sheet: str | None = None
    decimal: str | None = None
    date_order: str | None = None


def read_records(
    file: DataFile,
    columns: Mapping[str, str | None],
    selection: Selection,
    optional: Sequence[str] = (),
) -> tuple[Records, Header]:
    """`columns` gives each role its column's name, or None to look for a usual name.

    A blank stays as NaN, since only a fit knows which values it can do without.
    """
    sheet, header = open_table(file, selection.sheet, columns)
    guessed = [role for role in ("count", "effort") if role in optional and not columns.get(role)]
    places = _places(header, columns, optional, guessed)
    filters = {header.find(name, name) or 0: kept for name, kept in selection.where.items()}
    watched = companions.watched(header, places, filters)
    table = read_table(
        sheet, header, {*places.values(), *filters, *watched}, max(places.values(), default=0)
    )

    names = {role: header.names[place] for role, place in places.items()}
    records = Records(
        file.name, names, {_ROW: np.arange(len(table.lines), dtype=float)}, table.lines
    )
    if sheet.chosen:
        records = records.doubted("sheet_chosen", cell=sheet.chosen)
    if table.unnamed:
        records = records.doubted("unnamed_column", line=table.unnamed)
    records = _filled_down(records, table, header, places, [*filters])
    records = records.without(table.headings, "heading", "")
    records = _without_summaries(records, table.summaries[records[_ROW].astype(int)])
    for place, kept in filters.items():
        records = _filtered(records, header.names[place], _column(table, place, records), kept)

    for role in (role for role in guessed if role in places):
        if not companions.is_usable(role, _column(table, places[role], records), header, places):
            del places[role], records.names[role]
            known = companions.watched(header, places, filters)
            watched = {place: kind for place, kind in known.items() if place in table.columns}
    found = {role: _column(table, place, records) for role, place in places.items()}
    others = {place: _column(table, place, records) for place in watched}
    by_row = next((others[place] for place in watched if watched[place] == "unit"), None)
    sample = sheet.sample()
    records = _with_values(records, found, by_row, selection, sample, header, sheet.delimiter)
    records = _without_summaries(records, unlabelled_summary(_measured(records)))
    for role, place in places.items():
        records = _without_nonsense(records, role, _column(table, place, records))
    records = _with_gaps_named(records, guessed)

    for place, kind in watched.items():
        if kind != "unit" or not _gives_units(others[place], places):
            records = companions.with_unused_named(
                records, kind, header.names[place], others[place]
            )
    identity = next((_column(table, p, records) for p in watched if watched[p] == "identity"), None)
    records = with_repeats_named(records, table.hashes[records[_ROW].astype(int)], identity)
    return with_outliers_named(_measured(records)), header


def _places(
    header: Header, columns: Mapping[str, str | None], optional: Sequence[str], guessed: list[str]
) -> dict[str, int]:
    found: dict[str, int] = {}
    for role in sorted(columns, key=lambda role: (columns[role] is None, role in guessed)):
        taken = {place: other for other, place in found.items()}
        if role in guessed and len(set(header.matches(role, None)) - set(taken)) > 1:
            continue  # each is then named in a warning
        place = header.find(role, columns[role], taken)
        if place in taken:
            fault = f"cannot hold both {taken[place]} and {role} in {header.names[place]}."
            raise header.fault(fault, "Name a column for each.")
        if place is not None:
            found[role] = place
        elif role not in optional:
            raise header.lacks(role)
    return found


def _column(table: Table, place: int, records: Records) -> Column:
    rows = np.zeros(len(table.lines), dtype=bool)
    rows[records[_ROW].astype(int)] = True
    return table.columns[place].at(rows)


def _measured(records: Records) -> Records:
    return replace(records, values={r: v for r, v in records.values.items() if r != _ROW})


def _filled_down(
    records: Records, table: Table, header: Header, places: dict[str, int], filters: list[int]
) -> Records:
    roles = {places[role]: role for role in _GROUPING if role in places}
    for place in dict.fromkeys([*roles, *filters]):
        column = table.columns[place]
        typed = column.codes[~column.holds([""])]
        # A blank age is mostly that of a fish not aged, and then the others recur.
        blanks = roles.get(place) != "age" or len(set(typed.tolist())) == len(typed) > 2
        if rows := table.fill_down(place, blanks):
            records = records.doubted("filled_down", column=header.names[place], rows=rows)
    return records


def _without_summaries(records: Records, rows: np.typing.NDArray[np.bool_]) -> Records:
    if rows.any():
        facts = {"lines": records.lines[rows][:5].tolist(), "rows": int(rows.sum())}
        return records.without(rows, "summary", "").doubted("summary_rows", **facts)
    return records


def _filtered(records: Records, name: str, column: Column, kept: Sequence[str]) -> Records:
    seen = {cell: comparable(cell) for cell in column.cells}
    for value in (value for value in kept if comparable(value) not in seen.values()):
        # A value that no row has is most likely misspelt.
        listed = ", ".join([written(cell)[:40] for cell in seen if cell != ""][:20])
        message = f"has no row to use where {name} is {value}. Its values are: {listed}."
        raise refusal(message, records.file)
    wanted = set(map(comparable, kept))
    passes = column.holds(cell for cell in seen if seen[cell] in wanted)
    if (blank := column.holds([""])).any():
        facts = {"rows": int(blank.sum()), "line": int(records.lines[blank][0])}
        records = records.doubted("blank", column=name, **facts)
    return records.without(~passes, "filter", "", name)


def _with_values(
    records: Records,
    columns: dict[str, Column],
    by_row: Column | None,
    selection: Selection,
    sample: list[Row],
    header: Header,
    delimiter: str | None,
) -> Records:
    """Each column as numbers. What cannot be read is infinite."""
    parted = {r: [units.split(c, r) for c in columns[r].cells] for r in columns if r != "date"}
    numeric = {
        role: dict(
            zip(
                (n for n, _ in cells),
                columns[role].first_lines(records.lines).values(),
                strict=True,
            )
        )
        for role, cells in parted.items()
    }
    others = [cell for line, cells in sample if line > header.line for cell in cells]
    marks = MARKS.get(selection.decimal or "") or values.decimal_marks(
        numeric, others, delimiter, records.file
    )
    for role, column in columns.items():
        if role == "date":
            cells = column.first_lines(records.lines)
            read = values.days_of_year(cells, selection.date_order, records.file)
        else:
            read = [_value(cell, role, marks) for cell, _ in parted[role]]
        numbers = np.array([math.inf if value is None else value for value in read])[column.codes]
        beside = np.array([unit or "" for _, unit in parted.get(role, ())] or [""] * len(read))
        beside = beside[column.codes]
        if by_row and _gives_units(by_row, [role]):
            stated = np.array([units.unit_in(str(cell), role) or "" for cell in by_row.cells])
            beside = np.where(beside == "", stated[by_row.codes], beside)
        records = _in_one_unit(records.having(role, numbers), role, beside)
        records = _with_notes_named(records, role, sample, header)
    if "year" in columns and (years := values.full_years(records["year"])) is not None:
        span = years[np.isfinite(years)]
        facts = {"first": f"{span.min():.0f}", "last": f"{span.max():.0f}"}
        records = records.having("year", years).doubted("short_years", **facts)
    return records


def _value(cell: Cell, role: str, marks: str) -> float | None:
    found = values.value(cell, role, marks[0])
    return values.value(cell, role, marks[1]) if found is None and marks[1:] else found


def _gives_units(column: Column, roles: Sequence[str] | Mapping[str, int]) -> bool:
    cells = [str(cell) for cell in column.cells if cell != ""]
    return any(all(units.unit_in(cell, role) for cell in cells) for role in roles)


def _in_one_unit(records: Records, role: str, beside: np.typing.NDArray[np.str_]) -> Records:
    """Ages in years, and counts in ones. Lengths keep the file's unit, which their name gives."""
    name, numbers = records.names[role], records[role]
    unit = units.unit_in(name, role)
    if stated := [str(other) for other in np.unique(beside) if other]:
        if unit is None:
            unit = units.usual_unit(numbers.tolist(), [u or None for u in beside.tolist()], role)
            name = f"{name} ({unit})"
        for other in stated:
            factor = units.size(other, role) / units.size(unit, role)
            numbers = np.where(beside == other, numbers * factor, numbers)
    factor, shown = units.conversion(unit or "")
    scaled: Array = numbers if factor == 1 else np.round(numbers * factor, 9)
    records = replace(records, names=records.names | {role: name + shown}).having(role, scaled)
    return (
        records.doubted("derived_column", column=name) if units.is_derived(name, role) else records
    )


def _with_notes_named(records: Records, role: str, sample: list[Row], header: Header) -> Records:
    """A title or a note may give a unit that the heading lacks."""
    if units.unit_in(records.names[role], role):
        return records
    for line, cells in sample:
        filled = [written(cell) for cell in cells if cell != ""]
        if line == header.line or (line > header.line and len(filled) > 1):
            continue
        for word in re.findall(r"(?:\b(?:in|en) |\(|: ?)([a-z]{2,})", folded(" ".join(filled))):
            unit = units.unit_in(word, role)
            if unit and units.size(unit, role) != 1 and role != "effort":
                return records.doubted("unit_in_note", column=records.names[role], line=line)
    return records


def _without_nonsense(records: Records, role: str, column: Column) -> Records:
    name, found = records.names[role], records[role]
    unreadable = np.isinf(found)
    if unreadable.any():
        line = int(records.lines[unreadable][0])
        cell = written(column.cells[column.codes[unreadable][0]])[:40]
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


def _with_gaps_named(records: Records, guessed: list[str]) -> Records:
    """A fish may well lack an age, but a catch should not lack its year, or its effort."""
    for role in (role for role in ("year", *guessed) if role in records.values):
        others = [v for r, v in records.values.items() if r not in (_ROW, role, "year")]
        blank = np.isnan(records[role]) & np.isfinite(others).all(axis=0)
        if others and blank.any():
            facts = {"rows": int(blank.sum()), "line": int(records.lines[blank][0])}
            records = records.doubted("blank", column=records.names[role], **facts)
    return records

"""Choose a table's column widths, type size and orientation, so that nothing is clipped."""

import re
from dataclasses import dataclass
from functools import cache

from bs4 import Tag
from PIL import ImageFont

from rpa.resources import font_files

PORTRAIT, LANDSCAPE = 6.5 * 72, 9 * 72  # points between the margins
_PADDING = 9
_BOLD = 1.1  # any cell may be bold, which is this much wider


@dataclass(frozen=True)
class Layout:
    widths: list[float]  # shares of the page's width
    points: float
    wide: bool


@cache
def _font() -> ImageFont.FreeTypeFont:
    upright = next(file for file in font_files() if "Italic" not in file.name)
    return ImageFont.truetype(upright, 100)


def _ems(text: str) -> float:
    return _BOLD * _font().getlength(text) / 100


def cells(table: Tag) -> list[list[Tag]]:
    return [list(row.select("th, td")) for row in table.select("tr")]


def side(cell: Tag) -> str:
    return "right" if "text-right" in cell.get_attribute_list("class") else "left"


def layout_of(table: Tag) -> Layout:
    return layout([list(map(_printed, column)) for column in zip(*cells(table), strict=True)])


def _printed(cell: Tag) -> str:
    """About as wide as the cell will print: a TeX command is one letter."""
    parts = cell.find_all(string=True)
    text = "".join(str(part) for part in parts if not part.find_parent(class_="footnote"))
    return re.sub(r"[_^{}]", "", re.sub(r"\\[a-zA-Z]+", "x", text)).strip()


def layout(columns: list[list[str]]) -> Layout:
    """`columns` holds each column's texts, the header first."""
    words = [max(_ems(w) for text in column for w in re.split(r" +", text)) for column in columns]
    choices = [(10, False), (9, False), *((size, True) for size in (10, 9, 8, 7, 6, 5))]
    for points, wide in choices:
        room = LANDSCAPE if wide else PORTRAIT
        least = [points * ems + _PADDING for ems in words]
        if sum(least) <= room:
            break
    # Spare room goes first to unwrap the body, narrowest need first, and then to the headers.
    widths = least
    for rows in (slice(1, None), slice(None)):
        wanted = [points * max(map(_ems, column[rows])) + _PADDING for column in columns]
        widths = _widened(widths, wanted, room)
    return Layout([width / sum(widths) for width in widths], points, wide)


def _widened(widths: list[float], wanted: list[float], room: float) -> list[float]:
    widths, spare = list(widths), max(room - sum(widths), 0)
    order = sorted(range(len(widths)), key=lambda i: wanted[i] - widths[i])
    for done, i in enumerate(order):
        more = min(max(wanted[i] - widths[i], 0), spare / (len(order) - done))
        widths[i] += more
        spare -= more
    return widths

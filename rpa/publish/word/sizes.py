"""How tall Word will make each block. Arial has Arimo's widths, so only equations are a guess."""

import io
import re

from bs4 import Tag
from PIL import Image

from rpa.publish.blocks import HEADINGS, NEW_PAGE, Block
from rpa.publish.pagination import Size
from rpa.publish.table_layout import PORTRAIT, cells, ems, printed
from rpa.publish.word.pictures import ABOVE_PICTURE, TALLEST
from rpa.publish.word.styles import LOOKS, Look
from rpa.publish.word.tables import AROUND_CELL, BELOW_TABLE, BESIDE_CELL

ERRORS = (-16, 0, 16)  # points a page: word processors differ, most of all over equations
_LINE = 1.149  # Arial's, in ems
_FORMULA = 2  # points that one in the text adds: it raises its line, and may push a word over
_STYLES = {"reference": "citation", "blockquote": "Quote"}


def size(block: Block, pictures: dict[str, bytes]) -> Size:
    tag, kind = block.tag, block.kind
    if kind in NEW_PAGE:
        return Size([1])  # not quite empty, since the heading that follows keeps its space above
    notes = sum(sum(_lines(note, LOOKS["footnote text"])) + 3 for note in tag.find_all("ins"))
    if kind == "picture":
        look = LOOKS["Caption - Figure"]
        across, down = Image.open(io.BytesIO(pictures[str(tag["data-path"])])).size
        tall = min(PORTRAIT * down / across, TALLEST.pt)
        whole = tall + look.before + sum(_lines(tag, look)) + notes
        return Size([whole], ABOVE_PICTURE.pt, look.after, picture=tall)
    if block.layout:
        look, type_ = LOOKS["Caption - Table"], Look(block.layout.points)
        rooms = [share * PORTRAIT - 2 * BESIDE_CELL.pt for share in block.layout.widths]
        header, *rows = (
            max(
                sum(_lines(cell, type_, room, not i)) for cell, room in zip(row, rooms, strict=True)
            )
            + 2 * AROUND_CELL.pt
            + 0.25
            for i, row in enumerate(cells(tag))
        )
        caption = sum(sum(_lines(p, look)) for p in tag.find_all("p", recursive=False))
        first = notes + caption + look.after + header + sum(rows[:1])
        return Size([first, *rows[1:]], look.before, BELOW_TABLE.pt, resumed=header)
    style = f"Heading {kind[1]}" if kind in HEADINGS else _STYLES.get(kind, "Body Text")
    look = LOOKS[style]
    if kind == "equation":
        tex = tag.get_text()
        rows_ = tex.count(r"\\") + 1 + 1.1 * bool(re.search(r"\\(d?frac|sum|prod|int)", tex))
        # The space round it lies within a cell, so that of the text is added to it.
        return Size([15 * rows_ + look.before + look.after])
    lines = [line for part in tag.find_all("p") or [tag] for line in _lines(part, look)]
    return Size([lines[0] + notes, *lines[1:]], look.before, look.after)


def _lines(tag: Tag, look: Look, room: float = PORTRAIT, bold: bool = False) -> list[float]:
    text = printed(tag).upper() if look.capitals else printed(tag)
    room = (room - 72 * look.indent) / look.points / (1.07 if bold or look.bold else 1)
    count, used = 1, 0.0
    for word in re.findall(r"[^ \n\-–]*[-–]|[^ \n\-–]+|[ \n]+", text):
        if word.strip(" \n") and used and used + ems(word) > room:
            count, used = count + 1, 0
        used += ems(word if word.strip(" \n") else " ")
    return [_LINE * look.points + _FORMULA * len(tag.find_all("script")) / count] * count

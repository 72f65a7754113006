"""Figures, as pictures that every version of Word can show."""

import io
import json
from pathlib import Path
from typing import Any

import typst
from bs4 import BeautifulSoup, Tag
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.shared import Inches, Pt

from rpa.errors import BuildError
from rpa.publish.pdf import font_folders
from rpa.publish.word.styles import TEXT_WIDTH
from rpa.publish.word.text import Writer

TALLEST = Inches(7.5)  # leaves room for a caption
ABOVE_PICTURE = Pt(12)
_PIXELS_PER_INCH = 200
_typst: Any = typst  # its annotations omit source given as bytes, and a result of several pages


def bitmaps(manuscript: BeautifulSoup, site: Path) -> dict[str, bytes]:
    """Each figure's picture by its path. Typst draws the SVG ones, a page to each."""
    paths = sorted({str(figure["data-path"]) for figure in manuscript.select("div.picture")})
    drawings = [path for path in paths if path.endswith(".svg")]
    found = {path: (site / path).read_bytes() for path in paths if path not in drawings}
    if not drawings:
        return found
    source = "#set page(width: 6.5in, height: auto, margin: 0pt)\n" + "\n".join(
        f"#page(image({json.dumps(path)}, width: 100%))" for path in drawings
    )
    try:
        pages = _typst.compile(
            source.encode(),
            root=site,
            font_paths=font_folders(),
            ignore_system_fonts=True,
            format="png",
            ppi=_PIXELS_PER_INCH,
        )
    except typst.TypstError as error:
        raise BuildError(f"A figure could not be drawn for Word: {error}") from error
    return found | dict(zip(drawings, pages if isinstance(pages, list) else [pages], strict=True))


def add_figure(writer: Writer, figure: Tag, bitmap: bytes, scale: float) -> None:
    paragraph = writer.paragraph("Caption - Figure")
    paragraph.paragraph_format.keep_with_next = True
    paragraph.paragraph_format.space_before = ABOVE_PICTURE
    paragraph.alignment = WD_ALIGN_PARAGRAPH.CENTER
    picture = paragraph.add_run().add_picture(io.BytesIO(bitmap), width=TEXT_WIDTH)
    scale *= min(TALLEST / picture.height, 1)
    picture.width, picture.height = round(scale * picture.width), round(scale * picture.height)
    # LibreOffice takes a missing distance from the text to be an eighth of an inch.
    picture._inline.attrib.update({f"dist{side}": "0" for side in "TBLR"})
    picture._inline.docPr.set("descr", str(figure["data-description"]))
    writer.caption(figure, "Caption - Figure")

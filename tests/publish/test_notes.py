"""Footnotes, superscripts and subscripts, in each format."""

import zipfile

import docx
import pytest
from bs4 import BeautifulSoup
from pypdf import PdfReader

pytestmark = pytest.mark.xdist_group("built")


def file_of(built, suffix):
    return next(file for file in built.files if file.suffix == suffix)


def test_site(built):
    page = file_of(built, ".html").with_name("introduction.html").read_text(encoding="utf-8")
    assert "km<sup>2</sup> hold CO<sub>2</sub>" in page
    assert "of note." in BeautifulSoup(page, "html.parser").select_one("aside.footnote").get_text()


def test_pdf_keeps_a_note_whole_at_the_foot_of_the_page(built):
    pages = (page.extract_text() for page in PdfReader(file_of(built, ".pdf")).pages)
    after_mark = next(text for text in pages if "Ponds of 3" in text).partition("Ponds of 3")[2]
    assert after_mark.index("Where") < after_mark.index("of note.")


def test_word_has_a_real_footnote(built):
    with zipfile.ZipFile(path := file_of(built, ".docx")) as package:
        notes, links = (
            package.read(f"word/{n}") for n in ("footnotes.xml", "_rels/footnotes.xml.rels")
        )
    assert b"of note." in notes and b"<m:oMath" in notes and b"example.org/note" in links
    paragraph = next(p for p in docx.Document(path).paragraphs if p.text.startswith("Ponds of 3"))
    assert paragraph._p.xpath(".//w:footnoteReference/@w:id") == ["1"]
    assert [(r.font.superscript, r.font.subscript) for r in paragraph.runs if r.text == "2"] == [
        (True, False),
        (False, True),
    ]

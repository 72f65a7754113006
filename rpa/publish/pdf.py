"""Typeset the manuscript as a tagged PDF, through pandoc and Typst."""

import json
import shutil
import tempfile
from pathlib import Path

import matplotlib
import typst
from bs4 import BeautifulSoup, Tag

from rpa import resources
from rpa.errors import BuildError
from rpa.markup import plain
from rpa.publish import pandoc
from rpa.publish.table_layout import cells, layout_of, side
from rpa.report.report import Report

TEMPLATE = "research_document.typ"


def write_pdf(
    manuscript: BeautifulSoup,
    report: Report,
    site: Path,
    target: Path,
    *,
    line_numbers: bool = False,
) -> None:
    for holder in manuscript.select("div.data-table"):
        _lay_out(holder)
    details = {
        "plain-title": plain(report.passage("cover.title")),
        "authors": [author.name for author in report.header.document.authors],
        "language": report.language.code,
        "line-numbers": line_numbers,
        "draft": None if report.final else plain(report.label("word.draft")),
    } | {key: plain(report.label(f"word.{key}")) for key in ("contents", "pages")}
    with tempfile.TemporaryDirectory(dir=site.parent, ignore_cleanup_errors=True) as name:
        folder = Path(name)
        if (site / "_images").is_dir():
            shutil.copytree(site / "_images", folder / "_images")
        shutil.copyfile(resources.BOOK / TEMPLATE, folder / TEMPLATE)
        (folder / "details.json").write_text(json.dumps(details), encoding="utf-8")
        source = f'#import "{TEMPLATE}": *\n{_typst_markup(manuscript)}'
        (folder / "document.typ").write_text(source, encoding="utf-8")
        target.write_bytes(_compile(folder / "document.typ"))


def font_folders() -> list[Path]:
    return [resources.font_files()[0].parent, Path(matplotlib.get_data_path(), "fonts", "ttf")]


def _lay_out(holder: Tag) -> None:
    found = layout_of(holder)
    holder["data-widths"] = ", ".join(f"{width:.4f}fr" for width in found.widths)
    holder["data-aligns"] = ", ".join(map(side, cells(holder)[0]))
    holder["data-points"] = f"{found.points}pt"
    holder["data-wide"] = str(found.wide).lower()


def _typst_markup(manuscript: BeautifulSoup) -> str:
    options = ("--wrap=none", f"--lua-filter={resources.BOOK / 'typst.lua'}")
    return pandoc.convert(str(manuscript), "html", "typst", *options).decode()


def _compile(source: Path) -> bytes:
    def attempt(system_fonts: bool) -> bytes:
        return typst.compile(
            source,
            root=source.parent,
            font_paths=font_folders(),
            ignore_system_fonts=not system_fonts,
            pdf_standards="ua-1",
        )

    try:
        return attempt(system_fonts=False)
    except typst.TypstError:
        # A name may be in a script that only the computer's own fonts have.
        try:
            return attempt(system_fonts=True)
        except typst.TypstError as error:
            raise BuildError(f"The PDF could not be typeset: {error}") from error

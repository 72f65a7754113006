"""Supply the few words that the theme leaves out, or leaves in English whatever the language."""

import html
from pathlib import Path

from rpa.markup import plain
from rpa.report.report import Report

# The theme's text, by its label.
_LEFT = {
    "search": "Search...",
    "menu": "Toggle primary sidebar",
    "page_menu": "Toggle secondary sidebar",
    "navigation": "Main",
    "announcement": "Announcement",
}
_SIDEBAR = 'class="sidebar-primary-items__start sidebar-primary__section"'  # in no landmark


def translate_theme(site: Path, report: Report) -> None:
    words = {old: html.escape(plain(report.label(f"site.{key}"))) for key, old in _LEFT.items()}
    name = html.escape(plain(report.label("site.documents")))
    named = f'{_SIDEBAR} role="region" aria-label="{name}"'
    for path in site.glob("*.html"):
        page = path.read_text("utf-8").replace(f"{_SIDEBAR}>", f"{named}>")
        for old, new in words.items():
            for attribute in ("aria-label", "placeholder", "title"):
                page = page.replace(f' {attribute}="{old}"', f' {attribute}="{new}"')
        path.write_text(page, "utf-8")

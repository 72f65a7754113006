"""Link each page of a site to the same page in the other languages that were built."""

from pathlib import Path

from rpa.markup import plain
from rpa.publish.site import markup
from rpa.report.report import Report

_PLACE = '<div class="header-article-items__end">'


def link_languages(site: Path, report: Report, languages: list[str]) -> None:
    others = [report.in_language(code) for code in languages if code != report.language.code]
    names = {other.language.code: plain(other.label("site.language")) for other in others}
    for path in site.glob("*.html") if names else ():
        links = markup.html("languages", report, names=names, page=path.name)
        path.write_text(path.read_text("utf-8").replace(_PLACE, _PLACE + links, 1), "utf-8")

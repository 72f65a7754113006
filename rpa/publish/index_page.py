"""One page that links the species built together, and compares their advice."""

from collections.abc import Mapping
from pathlib import Path
from urllib.parse import quote

from jinja2 import Environment, StrictUndefined
from markupsafe import Markup

from rpa import resources
from rpa.errors import BuildError
from rpa.markup import capital, plain
from rpa.publish.building import Build
from rpa.report.language import language
from rpa.report.report import Report
from rpa.report.topics import harm

MARK = '<meta name="generator" content="rpa-book index">'
COLUMNS = ("species", "status", "model", "growth", "harm", "target", "habitat", "time", "files")


def write_index(folder: Path, outcomes: Mapping[str, object], code: str) -> Path:
    """`outcomes` holds each species' build, or else its error."""
    words = language(code)
    rows = [_row(name, built, code) for name, built in outcomes.items() if isinstance(built, Build)]
    template = (resources.BOOK / "index.html.j2").read_text(encoding="utf-8")
    page = (
        Environment(autoescape=True, undefined=StrictUndefined)
        .from_string(template)
        .render(
            mark=Markup(MARK),
            language=code,
            word=lambda key: plain(words.label(f"index.{key}")),
            columns=COLUMNS,
            rows=rows,
            failed=[name for name, built in outcomes.items() if not isinstance(built, Build)],
        )
    )
    names = ("index.html", *(f"index.{n}.html" for n in range(1, 1000)))
    path = next(folder / name for name in names if _is_ours_to_write(folder / name))
    try:
        partial = path.with_name(f".{path.name}.partial")
        partial.write_text(page, encoding="utf-8")
        return partial.replace(path)
    except OSError as error:
        raise BuildError(f"{path} cannot be written: {error.strerror}.") from error


def _is_ours_to_write(path: Path) -> bool:
    return not path.exists() or (path.is_file() and MARK.encode() in path.read_bytes())


def _row(name: str, built: Build, code: str) -> dict[str, object]:
    report = Report(built.assessment, code)
    identity = report.header.species
    files = {
        path.suffix[1:].upper(): quote(f"{name}/{path.relative_to(built.folder).as_posix()}")
        for path in built.files
        if code in path.relative_to(built.folder).parts[:1]
    }
    status = report.title(f"status.{identity.status}") if identity.status else None
    cells = [status, report.label(f"index.{report.base.kind}"), *_advice(report)]
    return {
        "name": plain(capital(report.words(identity.common_name))),
        "latin": identity.scientific_name,
        "file": name,
        "cells": [plain(cell) if cell else "-" for cell in cells],
        "files": files,
    }


def _advice(report: Report) -> list[Markup | None]:
    r, advice, n, label = report.base, report.base.advice, report.numbers, report.label
    growth = limit = adults = area = time = None
    if r.has_trajectory and advice.trajectory:
        key = "index.set" if r.imposed else f"index.{advice.trajectory}"
        growth = label(key, rate=r["lambda.geometric_mean"])
    elif advice.trajectory and r.has("trend.lambda"):
        growth = label(f"index.{advice.trajectory}", rate=r["trend.lambda"])
    if advice.harm and advice.harm["all_rates"] is not None:
        limit = harm.cell(report, advice.harm["all_rates"])
    if target := advice.target_from("density_dependence"):
        adults = label("index.regulated", adults=target.adults)
    elif advice.target:
        adults = n.count(advice.target.adults)
    if advice.least_area_m2 is not None and advice.area_m2 is not None:
        area = n.span(advice.least_area_m2, advice.area_m2, n.area)
    if report.covers("recovery") or report.covers("current_recovery"):
        years = advice.recovery_years
        time = label("index.no_recovery") if years is None else n.typed(years)
    cells = {"trajectory": growth, "harm": limit, "target": adults, "habitat": area, "time": time}
    doubted = {check.about for check in r.checks}
    for part, cell in cells.items():
        if cell and part in advice.withheld:
            cells[part] = label("check.withheld")
        elif cell and part in doubted:
            cells[part] = label("check.cautioned", value=cell)
    return list(cells.values())

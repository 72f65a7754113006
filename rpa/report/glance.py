"""The advice at a glance: what the abstract says on each question, and where to read more."""

from dataclasses import dataclass
from typing import TYPE_CHECKING

from markupsafe import Markup

from rpa.authors.passage import anchor

if TYPE_CHECKING:
    from rpa.report.report import Report

# The topics that can answer each question, with the tables that can back each, the best first.
QUESTIONS: dict[str, dict[str, tuple[str, ...]]] = {
    "trajectory": {
        "growth": ("scenarios.summary", "life_cycle.rates", "stages.rates"),
        "host": ("host.availability",),
    },
    "harm": {
        "harm": ("harm.allowable",),
        "transient": ("transient.removals",),
        "periodic": ("periodic.effects",),
    },
    "target": {
        "target": ("target.mvp",),
        "allometric": ("allometric.targets",),
        "density_dependence": ("density_dependence.targets",),
    },
    "habitat": {"habitat": ("habitat.stages",)},
    "time": {
        "recovery": ("recovery.strategies",),
        "logistic": ("logistic.times",),
        "extinction": ("extinction.strategies",),
    },
}


@dataclass(frozen=True)
class Answer:
    text: Markup
    table: str | None
    results: Markup  # the targets of two links
    method: Markup


def answers(report: "Report") -> dict[str, list[Answer]]:
    """By question. One that this model cannot answer is left out."""
    found: dict[str, list[Answer]] = {}
    for question, topics in QUESTIONS.items():
        for topic, tables in topics.items():
            if report.covers(topic) and (text := report.passage(f"{topic}.abstract")):
                table = next((name for name in tables if _shown(report, name)), None)
                links = (anchor("section", f"{topic}.{part}") for part in ("results", "methods"))
                found.setdefault(question, []).append(Answer(text, table, *map(Markup, links)))
    return found


def _shown(report: "Report", table: str) -> bool:
    topic, part = table.split(".")
    return report.covers(topic) and bool(getattr(report.topic(topic), f"{part}_table")(report))

"""The advice at a glance: what the abstract says on each question, and where to read more."""

from dataclasses import dataclass
from typing import TYPE_CHECKING

from markupsafe import Markup

from rpa.authors.outline import topics
from rpa.authors.passage import anchor
from rpa.report.gathering import by_topic

if TYPE_CHECKING:
    from rpa.report.report import Report

QUESTIONS = ("trajectory", "harm", "target", "habitat", "time")


@dataclass(frozen=True)
class Answer:
    text: Markup
    table: str | None
    results: Markup  # the targets of two links
    method: Markup


def answers(report: "Report") -> dict[str, list[Answer]]:
    """By question. One that this model cannot answer is left out."""
    found: dict[str, list[Answer]] = {question: [] for question in QUESTIONS}
    texts = by_topic(report, "abstract")
    for name, topic in topics().items():
        if topic.answers and name in texts:
            table = next((table for table in topic.backed_by if _shown(report, table)), None)
            links = (anchor("section", f"{name}.{part}") for part in ("results", "methods"))
            found[topic.answers].append(Answer(texts[name], table, *map(Markup, links)))
    return {question: given for question, given in found.items() if given}


def _shown(report: "Report", table: str) -> bool:
    topic, part = table.split(".")
    return report.covers(topic) and bool(getattr(report.topic(topic), f"{part}_table")(report))

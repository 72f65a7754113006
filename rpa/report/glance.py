"""The advice at a glance: what the abstract says on each question, and where to read more."""

from dataclasses import dataclass
from typing import TYPE_CHECKING

from markupsafe import Markup

from rpa.authors.outline import topics
from rpa.authors.passage import anchor
from rpa.report import gathering
from rpa.report.withholding import is_withheld

if TYPE_CHECKING:
    from rpa.report.report import Report

QUESTIONS = ("checks", "trajectory", "harm", "target", "habitat", "time")


@dataclass(frozen=True)
class Answer:
    text: Markup
    table: str | None
    results: Markup  # the targets of two links
    method: Markup | None


def answers(report: "Report") -> dict[str, list[Answer]]:
    """By question. One that this model cannot answer is left out."""
    found: dict[str, list[Answer]] = {question: [] for question in QUESTIONS}
    texts = {"checks": failed} if (failed := report.passage("checks.abstract")) else {}
    for said in gathering.answers(report, "abstract").values():
        name = "checks"
        for one in said:
            name = one.topic if one.topic in topics() and one.topic != "checks" else name
            texts[name] = Markup(f"{texts.get(name, '')} {one.text}".strip())
    if "checks" in texts:
        found["checks"].append(Answer(texts["checks"], None, _link("checks.results"), None))
    for name, topic in topics().items():
        if topic.answers and name in texts:
            table = next((table for table in topic.backed_by if _shown(report, table)), None)
            links = (_link(f"{name}.{part}") for part in ("results", "methods"))
            found[topic.answers].append(Answer(texts[name], table, *links))
    for name, topic in topics().items():
        if topic.answers and not found[topic.answers] and is_withheld(report, name):
            withheld = Answer(report.label("check.answer"), None, _link(f"{name}.results"), None)
            found[topic.answers].append(withheld)
    return {question: given for question, given in found.items() if given}


def _link(passage: str) -> Markup:
    return Markup(anchor("section", passage))


def _shown(report: "Report", table: str) -> bool:
    topic, part = table.split(".")
    return report.covers(topic) and bool(getattr(report.topic(topic), f"{part}_table")(report))

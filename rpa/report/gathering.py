"""What the topics contribute to the abstract, the Discussion and the other shared sections."""

from typing import TYPE_CHECKING

from markupsafe import Markup

from rpa.authors.outline import topics

if TYPE_CHECKING:
    from rpa.report.report import Report

ABSTRACT_WORDS = 398  # CSAS allows 400, and the heading counts as two
LEAST_IN_ABSTRACT = ("periodic", "transient", "sensitivity", "scenarios", "uncertainty", "effort")


def by_topic(report: "Report", macro: str) -> dict[str, Markup]:
    """What each topic has to say under this name."""
    names = {topic: f"{topic}.{macro}" for topic in filter(report.covers, topics())}
    texts = {topic: report.passage(n) for topic, n in names.items() if report.prose.has(n)}
    return {topic: text for topic, text in texts.items() if text}


def abstract(report: "Report", opening: Markup) -> list[Markup]:
    """The topics' sentences, less the least important if they would pass the limit."""
    found = by_topic(report, "abstract")
    for topic in LEAST_IN_ABSTRACT:
        if len(" ".join([opening, *found.values()]).split()) > ABSTRACT_WORDS:
            found.pop(topic, None)
    return list(found.values())

"""What the topics contribute to the abstract, the Discussion and the other shared sections."""

from typing import TYPE_CHECKING

from markupsafe import Markup

from rpa.advice.checks import Check
from rpa.authors.outline import topics
from rpa.report.withholding import is_withheld

if TYPE_CHECKING:
    from rpa.report.report import Report

ABSTRACT_WORDS = 398  # CSAS allows 400, and the heading counts as two
LEAST_IN_ABSTRACT = ("periodic", "transient", "sensitivity", "scenarios", "uncertainty", "effort")
_ADVISING = ("abstract", "discussion", "uncertainties")
_BY_POPULATION = ("current_harm", "current_recovery")  # with several, each has its own answer
_FIRST = ("fits", "checks")  # that data are simulated, or advice withheld, is said before all else


def by_topic(report: "Report", macro: str) -> dict[str, Markup]:
    """What each topic has to say under this name. One whose advice is withheld gives none."""
    covered = list(filter(report.covers, topics()))
    if macro in _ADVISING:
        covered = [topic for topic in covered if not is_withheld(report, topic)]
    if report.populations and macro in ("abstract", "discussion"):
        covered = [topic for topic in covered if topic not in _BY_POPULATION]
        covered += ["fits"] * (macro == "abstract")  # only their own data may be simulated
    names = {topic: f"{topic}.{macro}" for topic in covered}
    texts = {topic: report.passage(n) for topic, n in names.items() if report.prose.has(n)}
    if macro in ("abstract", "discussion"):
        texts = {topic: texts[topic] for topic in _FIRST if topic in texts} | texts
    return {topic: text for topic, text in texts.items() if text}


def _cautions(report: "Report") -> list[Check]:
    """Those that the abstract must give: an overruled failure is one, an overruled caution not."""
    return [
        check
        for check in report.base.checks
        if bool(check.takes) == bool(check.overruled)
        # That topic already says which assumption moves the target most.
        and not (check.code == "target_unsteady" and report.covers("assumptions"))
    ]


def cautioned(report: "Report", briefly: bool = False) -> dict[str, Markup]:
    """Each topic's sentences for the abstract, with the cautions on the number that they give."""
    found = by_topic(report, "abstract")
    beside: dict[str, list[Check]] = {}
    for check in _cautions(report):
        topic = next((name for name in found if topics()[name].advises == check.about), "checks")
        beside.setdefault(topic, []).append(check)
    for topic, checks in beside.items():
        text = report.passage("checks.pointer" if briefly else "checks.beside", checks)
        found[topic] = Markup(f"{found.get(topic, '')} {text}".strip())
    return found


def abstract(report: "Report", opening: Markup) -> list[Markup]:
    """Less the least important topics, and then the cautions' detail, if it would be too long."""

    def too_long(found: dict[str, Markup]) -> bool:
        return len(" ".join([opening, *found.values()]).split()) > ABSTRACT_WORDS

    for briefly in (False, True):
        found = cautioned(report, briefly)
        for topic in LEAST_IN_ABSTRACT:
            if too_long(found):
                found.pop(topic, None)
        if not too_long(found):
            break
    return list(found.values())

"""The analyses' cautions, in words. Each is a macro in notices.md.j2 or a notices_NAME.md.j2."""

from typing import TYPE_CHECKING

from markupsafe import Markup

from rpa.markup import one_line

if TYPE_CHECKING:
    from rpa.report.report import Report


def notices(report: "Report") -> list[Markup]:
    """The notices of every scenario. One that the base case also has is given once."""
    found = [
        one_line(report.passage("notices.field_data", file, doubt.code, doubt.facts))
        for file, doubt in report.results.species.doubts
    ]
    for outcome in report.outcomes.values():
        for notice in outcome.notices:
            if outcome is report.base or notice not in report.base.notices:
                facts = {name: value for name, value in notice.items() if name != "code"}
                if "rate" in facts:
                    facts["rate"] = outcome.rows("vital_rates")[facts["rate"]]
                text = one_line(report.passage(_macro(report, notice["code"]), **facts))
                if outcome is not report.base:
                    text = report.passage("notices.in_scenario", outcome.label, text)
                found.append(text)
    shared: dict[Markup, list[Markup]] = {}
    for outcome in report.populations.values():
        for notice in (one for one in outcome.notices if one not in report.base.notices):
            if notice.get("doubt") == "no_clear_trend":
                continue  # the table of populations says so, from the interval that advice uses
            facts = {name: value for name, value in notice.items() if name != "code"}
            text = one_line(report.passage(_macro(report, notice["code"]), **facts))
            shared.setdefault(text, []).append(outcome.label)
    macro = "notices_populations.in_populations"
    return found + [report.passage(macro, names, text) for text, names in shared.items()]


def _macro(report: "Report", code: str) -> str:
    files = [f for f in report.language.environment.list_templates() if f.startswith("notices")]
    names = [f"{file.removesuffix('.md.j2')}.{code}" for file in files]
    return next(filter(report.prose.has, names), f"notices.{code}")

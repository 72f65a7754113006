"""The explorer's page, and the curves of extinction risk that it reads."""

import json
from typing import Any

from rpa.analyses.recovery_target import case
from rpa.markup import plain
from rpa.publish.site import markup
from rpa.report.outcome import Outcome
from rpa.report.report import Report

PAGE = "explorer"


def page(report: Report) -> str | None:
    """None if no scenario has a curve that may be used."""
    advised = [r for r in report.outcomes.values() if "target" not in r.advice.withheld]
    scenarios = [_scenario(r) for r in advised if r.rows("extinction_risk")]
    if not scenarios:
        return None
    data = json.dumps({"locale": f"{report.language.code}-CA", "scenarios": scenarios})
    body = markup.html(PAGE, report, data=data, several=list(report.outcomes)[1:])
    return markup.page(report.passage("site.explorer"), body)


def _scenario(r: Outcome) -> dict[str, Any]:
    settings = r.settings.recovery_target
    assert settings is not None, "only this analysis makes the table"
    threshold, curves = settings.recommended_threshold, []
    for percent in settings.catastrophes:
        rows = r.rows("extinction_risk", catastrophe_percent=percent)
        points = {row.risk: row.adults_over_threshold for row in rows}
        # The document's own targets lie between the table's points, and must come out exactly.
        key = f"mvp.{case(percent, threshold)}"
        stated = {risk: f"{key}.risk{risk:g}" for risk in settings.other_risk_percent}
        for risk, name in (stated | {settings.risk_percent: key}).items():
            if r.has(name):
                points[risk / 100] = r[name] / threshold
        curves.append({"percent": percent, "points": sorted(points.items())})
    current = r.population.abundance
    return {
        "label": plain(r.label),
        "curves": curves,
        "thresholds": list(settings.thresholds),
        "years": settings.years,
        "start": {
            "abundance": round(current.value if current else r["mvp.recommended"]),
            "catastrophe": settings.recommended_catastrophe,
            "threshold": threshold,
            "accepted": settings.risk_percent,
        },
    }

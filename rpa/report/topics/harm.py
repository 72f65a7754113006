"""Allowable chronic harm."""

from markupsafe import Markup

from rpa.analyses.allowable_harm import HARM_ROWS
from rpa.report.outcome import Outcome
from rpa.report.report import Report
from rpa.report.table import Table


def applies(report: Report) -> bool:
    return report.base.settings.allowable_harm is not None


def is_limit(harm: float | None) -> bool:
    """A rate cannot lose more than all of itself."""
    return harm is not None and harm <= 1


def any_allowed(r: Outcome) -> bool:
    return r["harm.all_rates.advice"] is not None and r["harm.all_rates.advice"] > 0


def fragile(r: Outcome) -> bool:
    """Whether the surplus that harm would draw on is in doubt."""
    return r.trajectory != "growing" or r.long_run_trajectory != "growing"


def estimates(r: Outcome, group: str) -> list[float]:
    return [r[f"harm.{group}.{row}"] for row in HARM_ROWS if r.has(f"harm.{group}.{row}")]


def limited(r: Outcome) -> list[str]:
    """The groups that have a limit, tightest first."""
    groups = [group for group in r.groups if is_limit(r[f"harm.{group}.advice"])]
    return sorted(groups or ["all_rates"], key=lambda group: r[f"harm.{group}.advice"])


def overstated(r: Outcome) -> list[str]:
    """The groups whose first-order limit is over 5% more than the exact one."""
    return [
        group
        for group in r.groups
        if r[f"harm.{group}.exact"]
        and r[f"harm.{group}.deterministic"] > 1.05 * r[f"harm.{group}.exact"]
    ]


def rows_shown(r: Outcome) -> tuple[str, ...]:
    return HARM_ROWS if r.varies else ("deterministic", "exact")


def shown(report: Report) -> list[Outcome]:
    return [r for r in report.outcomes.values() if r.settings.allowable_harm is not None]


def cell(report: Report, harm: float | None) -> Markup:
    return report.numbers.percent(harm or 0) if is_limit(harm) else report.label("harm.no_limit")


def tabled(report: Report) -> bool:
    """A table of nothing but zeros is left out."""
    return any(r[f"harm.all_rates.{row}"] for r in shown(report) for row in HARM_ROWS)


def has_no_limit(report: Report) -> bool:
    return any(
        not is_limit(r[f"harm.{group}.{row}"])
        for r in shown(report)
        for group in r.all_groups
        for row in rows_shown(r)
    )


def allowable_table(report: Report) -> Table | None:
    if not tabled(report):
        return None
    outcomes = shown(report)
    groups = max((r.all_groups for r in outcomes), key=len)
    rows = []
    for r in outcomes:
        all_zero = not any(estimates(r, "all_rates"))
        for row in ("advice",) if all_zero else (*rows_shown(r), "advice"):
            cells: list[Markup | None] = [report.title(f"harm_row.{row}")]
            for group in groups:
                exists = r.has(f"elasticity.{group}.mean")
                cells.append(cell(report, r[f"harm.{group}.{row}"]) if exists else None)
            if row == "advice":
                cells = [text and Markup(f"**{text}**") for text in cells]
            rows.append([r.label, *cells])
    header = [report.label("column.scenario"), report.label("column.method")]
    header += [report.title(f"group.{group}") for group in groups]
    return report.by_scenario(header, rows)

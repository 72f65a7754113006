"""The field data, and what was fitted to them."""

from dataclasses import dataclass
from types import SimpleNamespace

from markupsafe import Markup
from matplotlib.figure import Figure

from rpa.inputs.age_schema import FITTED
from rpa.markup import joined
from rpa.report import fit_plot, plotting
from rpa.report.outcome import Outcome
from rpa.report.report import Report
from rpa.report.table import Table

ESTIMATES = {
    "growth": ("linf", "k", "t0"),
    "length_frequency": ("cv",),
    "eggs": ("intercept", "slope"),
    "survival": ("z", "m0"),
    "growth_rate": ("lambda",),
}


@dataclass(frozen=True)
class Fitted:
    """One fit in one scenario. `row` is its row of the table "fits"."""

    key: str
    r: Outcome
    row: SimpleNamespace

    @property
    def estimates(self) -> dict[str, float]:
        return {n: self.r[f"fit.{n}"] for n in ESTIMATES[self.key] if self.r.has(f"fit.{n}")}


def applies(report: Report) -> bool:
    return bool(distinct(report))


def distinct(report: Report) -> list[Fitted]:
    """Every fit, less those that a scenario only repeats."""
    found: list[Fitted] = []
    for key in FITTED:
        for r in report.outcomes.values():
            for fit in (Fitted(key, r, row) for row in r.rows("fits", fit=key)):
                if not any((fit.row, fit.estimates) == (f.row, f.estimates) for f in found):
                    found.append(fit)
    return found


def described(report: Report) -> list[Fitted]:
    """The first fit of each kind, which is the base case's if it has one."""
    first: dict[str, Fitted] = {}
    for fit in distinct(report):
        first.setdefault(fit.key, fit)
    return list(first.values())


def spread_from_fits(r: Outcome) -> list[str]:
    """The rates whose standard deviation among years is a fit's error."""
    if r.kind != "age" or r.inputs.variation.fit_error != "years":
        return []
    survival = r.rows("fits", fit="survival") and not (
        r.given.survival.sd or r.inputs.variation.mortality_cv
    )
    eggs = r.inputs.eggs.sd and not r.given.eggs.sd
    return [name for name, fitted in (("survival", survival), ("eggs", eggs)) if fitted]


def sign(value: float) -> str:
    return "+" if value > 0 else "−"


def pooled(row: SimpleNamespace) -> bool:
    """Whether rows of the file were joined to make the points of a fit."""
    return bool(row.used > row.n)


def _name(report: Report, fit: Fitted) -> Markup:
    name = report.label(f"fit.{fit.key}")
    if fit.r is not report.base:
        name = report.label("fits.in_scenario", name=name, scenario=fit.r.label)
    return report.label("fits.simulated", name=name) if fit.row.simulated else name


def rows_table(report: Report) -> Table:
    n, label, rows = report.numbers, report.label, []
    for fit in distinct(report):
        reasons = [
            label(
                "fits.because",
                rows=n.typed(group.rows),
                reason=label(f"left_out.{group.reason}", column=group.column),
            )
            for group in fit.r.rows("rows_left_out", fit=fit.key)
        ]
        counts = n.typed(fit.row.read), n.typed(fit.row.used)
        left_out = joined(reasons, "; ") or label("fits.none")
        rows.append([_name(report, fit), fit.row.file, left_out, *counts])
    header = [label(f"fits.{name}") for name in ("fit", "file", "left_out", "read", "used")]
    return Table(header, rows, text_columns=3)


def estimates_table(report: Report) -> Table:
    n, label, rows = report.numbers, report.label, []
    for fit in distinct(report):
        for name, value in fit.estimates.items():
            cells: list[object] = [n.derived(value), None, label("fits.fixed")]
            if fit.r.has(f"fit.{name}.se"):
                se, lower, upper = (fit.r[f"fit.{name}.{p}"] for p in ("se", "lower", "upper"))
                interval = n.span(lower, upper, lambda end: n.significant(end, 3))
                cells = [n.significant(value, 3), n.significant(float(f"{se:.12f}")), interval]
            rows.append(
                [_name(report, fit), report.title(f"estimate.{name}"), *cells, n.typed(fit.row.n)]
            )
    columns = ("fit", "parameter", "estimate", "se", "interval", "n")
    return Table([label(f"fits.{name}") for name in columns], rows, text_columns=2)


def data_figure(report: Report) -> Figure:
    fits = described(report)
    columns = min(len(fits), 2)
    lines = -(-len(fits) // columns)
    figure, axes = plotting.panels(columns, lines, height=3 if lines == 1 else 2.3 * lines)
    for index, (fit, panel) in enumerate(zip(fits, axes, strict=False)):
        data, curve = (_columns(fit.r, f"{fit.key}_{part}") for part in ("data", "fit"))
        fit_plot.draw_fit(panel, fit.key, data, curve)
        plotting.letter(panel, index, _name(report, fit))
        plotting.name_axes(panel, *map(report.label, fit_plot.AXES[fit.key]))
    for spare in axes[len(fits) :]:
        spare.remove()
    return figure


def _columns(r: Outcome, table: str) -> fit_plot.Columns:
    rows = [vars(row) for row in r.rows(table)]
    return {name: [row[name] for row in rows] for name in rows[0]}

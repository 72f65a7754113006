import json
import math
from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from rpa import terminal
from rpa.errors import refusal
from rpa.field_data.files import read_file

if TYPE_CHECKING:
    from rpa.estimation.fit import Fit

# The options that each fit takes, besides those for reading any file.
OPTIONS = {
    "growth": ("age", "length", "count", "linf"),
    "weight": ("length", "weight"),
    "maturity": ("age", "length", "mature", "mature_codes", "catch"),
    "fecundity": ("length", "eggs"),
    "catch-curve": ("age", "catch", "unweighted", "estimator", "age_length_key", "length"),
    "longevity": ("age", "maximum_age", "taxon"),
    "recruitment": ("year", "recruits"),
    "trend": ("year", "abundance", "effort", "net"),
    "abundance": ("caught", "recaptured", "released"),
}
PICTURES = (".png", ".svg", ".pdf")


@click.command()
@click.argument("kind", type=click.Choice(list(OPTIONS), case_sensitive=False))
@click.argument("file", required=False)
@click.option("--age", metavar="COL", help="A column, if it has no usual name. Likewise:")
@click.option("--length", metavar="COL")
@click.option("--eggs", metavar="COL")
@click.option("--catch", metavar="COL")
@click.option("--year", metavar="COL")
@click.option("--abundance", metavar="COL")
@click.option("--weight", metavar="COL")
@click.option("--mature", metavar="COL")
@click.option("--recruits", metavar="COL")
@click.option("--caught", metavar="COL")
@click.option("--recaptured", metavar="COL")
@click.option("--released", metavar="COL")
@click.option("--net", multiple=True, metavar="COL", help="Rows are fish, and this is their net.")
@click.option("--mature-codes", metavar="A,B", help="The codes that mean mature.")
@click.option("--effort", metavar="COL")
@click.option("--count", metavar="COL")
@click.option("--where", multiple=True, metavar="COL=VALUE", help="Use only such rows.")
@click.option("--sheet", metavar="NAME", help="The sheet of a workbook.")
@click.option("--decimal", type=click.Choice(["point", "comma"]), help="If the file cannot show.")
@click.option("--linf", type=float, help="Fix the asymptotic length, in the file's unit.")
@click.option("--unweighted", is_flag=True, default=None, help="Give a catch curve no weights.")
@click.option("--estimator", type=click.Choice(["regression", "chapman-robson"], False))
@click.option("--age-length-key", type=float, metavar="WIDTH", help="Age fish by length class.")
@click.option("--maximum-age", type=float, help="For longevity, in place of a file of ages.")
@click.option("--taxon", type=click.Choice(["fish", "mussel"], False), help="For longevity.")
@click.option("--plot", metavar="FILE", help="Draw the fit, as .png, .svg or .pdf.")
@click.option("--json", "as_json", is_flag=True, help="Print one JSON object.")
def command(
    kind: str,
    file: str | None,
    where: tuple[str, ...],
    plot: str | None,
    as_json: bool,
    **options: Any,
) -> None:
    """Fit one file of field data. Lengths and weights stay in the file's units."""
    options = {name: value for name, value in options.items() if value not in (None, ())}
    _check(kind, options)
    if plot and Path(plot).suffix.lower() not in PICTURES:
        raise click.UsageError(f"--plot must end in one of: {', '.join(PICTURES)}.")
    if (file is None) != ("maximum_age" in options):
        either = " or --maximum-age, and not both" if kind == "longevity" else ""
        raise click.UsageError(f"Give a FILE{either}.")
    if "mature_codes" in options:
        options["mature_codes"] = [code.strip() for code in options["mature_codes"].split(",")]
    options["where"] = _filters(where)
    # Imported late, so that the other commands never wait for SciPy.
    from rpa.estimation.longevity import fit_longevity
    from rpa.estimation.single_fit import single_fit
    from rpa.report import fit_wording

    if file is None:
        fit = fit_longevity(options["maximum_age"], options.get("taxon", "fish"))
    else:
        fit = single_fit(kind, read_file(Path(file), file), **options)
    warnings = fit_wording.warnings(fit.records)
    if plot:
        _plot(kind, fit, Path(plot))
    if file:
        click.echo(fit_wording.account(fit.records), err=True)
    terminal.warn(warnings)
    click.echo(_as_json(fit, warnings) if as_json else _as_text(fit))


def _check(kind: str, options: dict[str, Any]) -> None:
    for name in options.keys() - {*OPTIONS[kind], "sheet", "decimal"}:
        raise click.UsageError(f"--{name.replace('_', '-')} has no use in a {kind} fit.")
    for name in ("linf", "age_length_key"):
        if not 0 < options.get(name, 1) < 1e9:
            raise click.UsageError(f"--{name.replace('_', '-')} must be a length above 0.")
    if not 1 <= options.get("maximum_age", 1) <= 1000:
        raise click.UsageError("--maximum-age must be from 1 to 1,000 years.")
    if kind == "maturity" and {"age", "length"} <= options.keys():
        raise click.UsageError("Give --age or --length, and not both.")
    if kind == "catch-curve" and "length" in options and "age_length_key" not in options:
        raise click.UsageError("--length has no use in a catch-curve fit without --age-length-key.")
    if options.get("estimator") == "chapman-robson" and "unweighted" in options:
        raise click.UsageError("--unweighted has no use with chapman-robson.")


def _filters(where: tuple[str, ...]) -> dict[str, list[str]]:
    """Two values for one column keep the rows that have either."""
    filters: dict[str, list[str]] = {}
    for condition in where:
        column, _, value = (part.strip() for part in condition.partition("="))
        if not column or not value.lstrip("= "):
            raise click.UsageError(f"--where is {condition}, but must look like river=Salmon.")
        filters.setdefault(column, []).append(value.lstrip("= "))
    return filters


def _as_json(fit: "Fit", warnings: list[str]) -> str:
    # A maturity that rises in one step has no slope.
    found: dict[str, Any] = dict.fromkeys(("intercept", "slope") * ("midpoint" in fit.estimates))
    for name, estimate in fit.estimates.items():
        for part, value in asdict(estimate).items():
            number = float(f"{value:.10g}") if math.isfinite(value) else None
            found[name if part == "value" else f"{name}_{part}"] = number
    found = {"n": fit.n} | found
    left_out = [
        {"reason": g.reason, "column": g.column, "rows": g.rows} for g in fit.records.left_out
    ]
    found["rows"] = {"read": fit.records.read, "used": fit.records.used, "left_out": left_out}
    return json.dumps(found | {"warnings": warnings}, indent=1, allow_nan=False)


def _as_text(fit: "Fit") -> str:
    def shown(value: float, digits: int) -> str:
        return f"{value:.0f}" if 1e4 <= abs(value) < 1e10 else f"{value:.{digits}g}"

    width = max(10, *(len(name) + 1 for name in fit.estimates))
    lines = [f"{'':{width}}{'estimate':>10}{'SE':>11}   95% interval"]
    for name, e in fit.estimates.items():
        se = shown(e.se, 4) if math.isfinite(e.se) else ""
        error = f"{se:>11}   {shown(e.lower, 4)} to {shown(e.upper, 4)}" if e.se else ""
        lines.append(f"{name:{width}}{shown(e.value, 5):>10}{error}")
    return "\n".join([*lines, f"{'n':{width}}{fit.n:10}"] if fit.n else lines)


def _plot(kind: str, fit: "Fit", path: Path) -> None:
    from rpa.report import fit_plot, plotting
    from rpa.report.language import language

    key = {"fecundity": "eggs", "catch-curve": "survival", "trend": "growth_rate"}.get(kind, kind)
    # An axis goes by its column's name, which holds the unit.
    columns = {
        "growth": ("age", "length"),
        "weight": ("length", "weight"),
        "maturity": (getattr(fit, "by", ""), ""),
        "eggs": ("length", "eggs"),
        "survival": ("age", "catch"),
        "recruitment": ("year", "recruits"),
        "growth_rate": ("year", "" if "net" in fit.records.names else "abundance"),
    }.get(key, ("", ""))
    names = [
        fit.records.names.get(role) or language("en").label(label)
        for role, label in zip(columns, fit_plot.AXES[key], strict=True)
    ]
    with plotting.style():
        figure, (axes,) = plotting.panels(height=4)
        fit_plot.draw_fit(axes, key, fit.points.columns(most=20_000), asdict(fit.curve))
        plotting.name_axes(axes, *names)
        if key in fit_plot.LOGARITHMIC:
            axes.yaxis.set_major_formatter("{x:,.10g}")
            axes.yaxis.set_minor_formatter("")
        try:
            figure.savefig(path, dpi=200)
        except OSError as error:
            raise refusal(f"cannot be written: {error.strerror}.", path) from None

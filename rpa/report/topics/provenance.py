"""What the results were made from."""

from importlib.metadata import version

from rpa.report.report import Report
from rpa.report.table import Table


def applies(report: Report) -> bool:
    return True


def record_table(report: Report) -> Table:
    found, label = report.provenance, report.label
    rows: list[list[object]] = []
    for file, digest in found["files"].items():
        # Spaces let the hash wrap.
        halves = f"{digest[:32]} {digest[32:]}"
        rows.append([label("provenance.file", file=file), halves])
    if report.base.kind != "elasticities":
        rows.append([label("provenance.seed"), found["seed"]])
    used = {
        "matrices": report.base.varies,
        "runs": report.covers("target") or report.covers("density_dependence"),
        "recovery_runs": any(
            map(report.covers, ("recovery", "extinction", "transient", "projection"))
        )
        or bool(report.base.rows("habitat_limit")),
    }
    if report.header.method == "current":
        used |= {"runs": True, "recovery_runs": True}
    for name, count in found["simulation"].items():
        if used[name]:
            rows.append([label(f"provenance.{name}"), report.numbers.typed(count)])
    versions = found["versions"] | {n: version(n) for n in ("papermill", "jupyter-book")}
    rows += [[label("provenance.version", name=name), number] for name, number in versions.items()]
    return Table([label("provenance.item"), label("provenance.value")], rows, text_columns=2)

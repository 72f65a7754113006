"""What are the vital rates, where the file gives curves or data and not the rates themselves?"""

import posixpath
from dataclasses import asdict

from rpa.analyses.declaration import Analysis
from rpa.analyses.study import Study
from rpa.errors import UnusableInputError
from rpa.estimation import age_rates
from rpa.estimation.age_fits import AgeFits
from rpa.estimation.fit import Fit
from rpa.estimation.growth import RESAMPLES, bootstrapped
from rpa.estimation.rate_draws import rate_draws
from rpa.field_data.files import stored_name
from rpa.inputs.age_schema import AgeInputs
from rpa.models.random_rates import stream

MOST_POINTS = 1000


def run(study: Study, settings: None) -> None:
    if not isinstance(study.model, AgeInputs):
        return
    fits, seed = AgeFits(study.model, study.files), study.simulation.seed
    if fits.problems:
        raise UnusableInputError(*fits.problems[0])
    if fits.growth:
        fits.growth = bootstrapped(fits.growth, stream(seed, "growth bootstrap"))
    rates = age_rates.age_rates(fits)
    study.new["age_rates"] = rates.model_dump(mode="json")
    if fits.curve and age_rates.depends_on_size(fits):
        adult, m0 = age_rates.mortality_from_size(fits, fits.curve)
        study["mortality.adult"], study["mortality.m0"] = adult, m0
    for key, fit in fits.made().items():
        _record_fit(study, fits, key, fit)
        study.add_table(f"{key}_data", **fit.points.columns(MOST_POINTS))
        study.add_table(f"{key}_fit", **asdict(fit.curve))
    uncertain = fits.made() and study.model.variation.fit_error == "parameter"
    if uncertain and (draws := rate_draws(fits, rates, stream(seed, "fitted rates"))):
        study.add_table("fitted_rates", **draws)


def _record_fit(study: Study, fits: AgeFits, key: str, fit: Fit) -> None:
    records, data = fit.records, fits.inputs.data()[key]
    file = posixpath.basename(stored_name(data.file))
    for name, estimate in fit.estimates.items():
        study[f"fit.{name}"] = estimate.value
        if key == "growth" and name == "linf" and getattr(fits.inputs.growth, "linf", None):
            continue  # it was fixed, so it has no error
        for part in ("se", "lower", "upper"):
            study[f"fit.{name}.{part}"] = getattr(estimate, part)
    fitted = fit.points.x[fit.points.used]
    account: dict[str, object] = {"fit": key, "file": file, "simulated": data.simulated}
    account |= {"read": records.read, "used": records.used, "n": fit.n}
    account |= {"first": fitted.min(), "last": fitted.max(), "points": len(fit.points.x)}
    # Each of these tells how one kind of fit was made.
    growth, survival = key == "growth", fits.survival if key == "survival" else None
    method = {
        "largest": fits.largest if growth else None,
        "resamples": RESAMPLES if growth else None,
        "weighted": survival.weighted if survival else None,
        "aged_from_length": fits.aged_from_length if survival else None,
    }
    study.add_row("fits", account | method)
    for group in records.left_out:
        row = {"fit": key, "reason": group.reason, "column": group.column, "rows": group.rows}
        study.add_row("rows_left_out", row | {"first_line": group.first_lines[0]})
    for doubt in records.doubts:
        study.notice("field_data", file=file, doubt=doubt.code, facts=doubt.facts)


ANALYSIS = Analysis(
    "Vital rates from curves and data",
    run,
    settings=None,
    results={
        "fit.{estimate}": ("derived", "Fitted {estimate}"),
        "fit.{estimate}.se": ("derived", "Fitted {estimate}, standard error"),
        "fit.{estimate}.{bound}": ("derived", "Fitted {estimate}, {bound}"),
        "mortality.adult": ("significant", "Adult mortality (per year)"),
        "mortality.m0": ("derived", "Mortality at unit length"),
    },
)

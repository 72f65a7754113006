"""One fit of one file, with no species file. Lengths stay in the file's unit."""

from typing import Any

from rpa.estimation import samples
from rpa.estimation.catch_curve import fit_catch_curve
from rpa.estimation.fecundity import fit_fecundity
from rpa.estimation.fit import Fit
from rpa.estimation.growth import fit_growth
from rpa.estimation.trend import fit_trend
from rpa.field_data.files import DataFile
from rpa.inputs.data_schema import CatchData, EggData, GrowthData, TrendData


def single_fit(
    kind: str, file: DataFile, linf: float | None = None, unweighted: bool = False, **data: Any
) -> Fit:
    """`data` holds the keys of a species file's `data` section."""
    data["file"] = file.name
    if kind == "growth":
        records = samples.growth_sample(file, GrowthData.model_construct(**data))
        return fit_growth(samples.compared_with_linf(records, linf) if linf else records, linf)
    if kind == "fecundity":
        return fit_fecundity(samples.egg_sample(file, EggData.model_construct(**data)))
    if kind == "catch-curve":
        records = samples.catch_sample(file, CatchData.model_construct(**data))
        return fit_catch_curve(records, weighted=not unweighted)
    return fit_trend(samples.trend_sample(file, TrendData.model_construct(**data)))

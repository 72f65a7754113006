"""Make every fit that an age model's file asks for."""

import math
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace

import numpy as np

from rpa.errors import InputError, refusal
from rpa.estimation import samples
from rpa.estimation.catch_curve import CatchCurve, aged_from_length, fit_catch_curve
from rpa.estimation.fecundity import FecundityFit, fit_fecundity
from rpa.estimation.fit import Fit
from rpa.estimation.growth import GrowthFit, fit_growth, linf_from_largest
from rpa.estimation.mixture import Mixture, fit_mixture
from rpa.estimation.trend import TrendFit, fit_trend
from rpa.field_data.files import DataFile
from rpa.field_data.records import Records
from rpa.inputs import age_schema as schema
from rpa.inputs.age_schema import AgeInputs, EggCurve, Growth
from rpa.inputs.data_schema import LengthData
from rpa.inputs.messages import Problem, SectionT, validated
from rpa.inputs.shared_schema import SetGrowth
from rpa.models.body_size import LARGE_HATCHLING, length_at_age


class AgeFits:
    """The fits, the growth curve and the maximum age. `problems` holds all that went wrong."""

    def __init__(self, inputs: AgeInputs, files: Mapping[str, DataFile]) -> None:
        self.inputs, self._files = inputs, files
        self.problems: list[Problem] = []
        self.curve = inputs.growth if isinstance(inputs.growth, Growth) else None
        listed = inputs.maturity.values if inputs.maturity else getattr(inputs.eggs, "values", [])
        self.oldest = len(listed)
        self.largest: float | None = None  # the fish that L∞ or the maximum age was taken from
        self.aged_from_length = 0
        self.growth: GrowthFit | None = None
        self.length_frequency: Mixture | None = None
        self.eggs: FecundityFit | None = None
        self.survival: CatchCurve | None = None
        self.growth_rate: TrendFit | None = None
        for key in inputs.data():
            with self._collecting(key):
                getattr(self, f"_fit_{key}")(getattr(inputs, key))

    def made(self) -> dict[str, Fit]:
        return {key: fit for key in schema.FITTED if (fit := getattr(self, key))}

    @contextmanager
    def _collecting(self, key: str) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            self.problems.append((("model", key, "data"), f"cannot be fitted. {error}"))

    def _sized(self, records: Records, data: LengthData) -> Records:
        records = samples.in_total_length(records, data)
        doubts = self.growth.records.doubts if self.growth else ()
        runaway = any(doubt.code == "far_asymptote" for doubt in doubts)
        if self.curve and "length" in records.values and not runaway:
            return samples.compared_with_linf(records, self.curve.linf)
        return records

    def _fit_growth(self, given: schema.GrowthFromData) -> None:
        records = samples.growth_sample(self._files[given.data.file], given.data)
        records = self._sized(records, given.data)
        largest = given.largest or float(np.nanmax(records["length"], initial=1))
        linf = linf_from_largest(largest) if isinstance(given.linf, str) else given.linf
        if reference := (given.linf if isinstance(given.linf, float) else given.largest and linf):
            records = samples.compared_with_linf(records, reference)
        fit = fit_growth(records, linf, given.hatch_length if given.through_hatch else None)
        values = {name: estimate.value for name, estimate in fit.estimates.items()}
        curve = _usable(Growth, values | {"hatch_length": given.hatch_length}, records)
        yearling = float(length_at_age(curve, np.ones(1))[0])
        if given.hatch_length and given.hatch_length > LARGE_HATCHLING * yearling:
            facts = {"hatch": given.hatch_length, "yearling": yearling}
            fit = replace(fit, records=fit.records.doubted("unlike_hatch", **facts))
        if self.inputs.maximum_age:
            self.oldest = _age_of_largest(curve, largest, records)
        if self.inputs.maximum_age or isinstance(given.linf, str):
            self.largest = largest
        self.growth, self.curve = fit, curve

    def _fit_length_frequency(self, given: schema.LengthFrequency) -> None:
        records = samples.frequency_sample(self._files[given.data.file], given.data)
        records = self._sized(records, given.data)
        if self.curve:
            # The young of the year are sampled well after they hatch.
            ages = np.maximum(np.arange(given.ages[0], given.ages[1] + 1.0), 0.5)
            expected = np.maximum(length_at_age(self.curve, ages), 0.01 * self.curve.linf)
            self.length_frequency = fit_mixture(records, expected)

    def _fit_eggs(self, given: schema.EggsFromData) -> None:
        records = samples.egg_sample(self._files[given.data.file], given.data)
        fit = fit_fecundity(self._sized(records, given.data))
        _usable(EggCurve, {name: e.value for name, e in fit.estimates.items()}, records)
        mature = self.inputs.maturity.values if self.inputs.maturity else []
        first = next((age for age, share in enumerate(mature, 1) if share), self.oldest)
        if self.curve:
            least, most = length_at_age(self.curve, np.array([first, self.oldest], dtype=float))
            shortest, longest = float(fit.points.x.min()), float(fit.points.x.max())
            if least < 0.75 * shortest or most > 1.25 * longest:
                facts = {"sampled": [shortest, longest], "needed": [float(least), float(most)]}
                fit = replace(fit, records=fit.records.doubted("eggs_extrapolated", **facts))
        self.eggs = fit

    def _fit_survival(self, given: schema.SurvivalFromData) -> None:
        records = samples.catch_sample(self._files[given.data.file], given.data)
        if self.curve is None and (given.size_dependent or given.data.age_from_length):
            return  # the fault is the growth curve's, and is already listed
        if self.curve and given.data.age_from_length:
            records = self._sized(records, given.data)
            records, self.aged_from_length = aged_from_length(records, self.curve, self.oldest)
        curve = self.curve if given.size_dependent else None
        fit = fit_catch_curve(records, given.weighted, given.ages, curve)
        if next(iter(fit.estimates.values())).value < 1e-9:
            message = "has catches that do not fall with age, so it gives no mortality."
            raise refusal(f"{message} Check its columns, or choose the `ages`.", records.file)
        if (caught := float(fit.points.x.max())) >= self.oldest + 1:
            facts = {"caught": caught, "oldest": self.oldest}
            fit = replace(fit, records=fit.records.doubted("older_than_model", **facts))
        self.survival = fit

    def _fit_growth_rate(self, given: schema.GrowthFromTrend) -> None:
        records = samples.trend_sample(self._files[given.data.file], given.data)
        fit = fit_trend(records, given.years)
        _usable(SetGrowth, {"value": fit.estimates["lambda"].value}, records)
        self.growth_rate = fit


def _usable(section: type[SectionT], values: object, records: Records) -> SectionT:
    """A fitted value must lie within the limits that a typed one does."""
    found, problems = validated(section, values)
    if found is None:
        path, message = problems[0]
        advice = "Check its columns and their units."
        raise refusal(f"gives an estimate ({path[-1]}) that {message} {advice}", records.file)
    return found


def _age_of_largest(curve: Growth, largest: float, records: Records) -> int:
    if largest < curve.linf:
        age = round(curve.t0 - math.log1p(-largest / curve.linf) / curve.k)
        if 1 <= age <= schema.MAX_AGE:
            return age
    message = (
        f"gives no maximum age: the largest fish is {largest:g} mm and L∞ is {curve.linf:.4g} mm. "
        "Set linf: from_largest, or remove maximum_age."
    )
    raise refusal(message, records.file)

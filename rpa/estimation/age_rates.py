"""Work out every rate of an age model that its file gives by a curve or by data, not by a list."""

import math
from typing import Any

import numpy as np

from rpa.errors import UnusableInputError
from rpa.estimation.age_fits import AgeFits
from rpa.estimation.stationary_rates import stationary_rates
from rpa.field_data.records import Array
from rpa.inputs.age_schema import (
    AgeRates,
    CurrentAgeInputs,
    EggCurve,
    EggsByAge,
    Growth,
    Rates,
    SurvivalByAge,
    SurvivalFromData,
    SurvivalFromSize,
)
from rpa.inputs.shared_schema import GrowthFromTrend, SetGrowth
from rpa.models import body_size


def age_rates(fits: AgeFits) -> AgeRates:
    inputs = fits.inputs
    shared = {name: getattr(inputs, name) for name in AgeRates.model_fields if name != "egg_curve"}
    derived: dict[str, Any] = {"growth": fits.curve, "egg_curve": egg_curve(fits)}
    if isinstance(inputs, CurrentAgeInputs):
        derived |= stationary_rates(fits, derived["egg_curve"])
    else:
        derived |= {"maturity": fits.maturity, "survival": _survival(fits), "eggs": _eggs(fits)}
    if fits.growth_rate and isinstance(inputs.growth_rate, GrowthFromTrend):
        rate = fits.growth_rate.estimates["lambda"].value
        derived["growth_rate"] = SetGrowth(value=rate, measure=inputs.growth_rate.measure)
    rates = AgeRates(**shared | derived)
    breeding = np.flatnonzero(np.multiply(rates.eggs.values, rates.proportion_mature))
    if not breeding.size or not all(rates.survival.values[: breeding[0] + 1]):
        message = "leaves no age that breeds. An age needs survivors, eggs and maturity above 0."
        raise UnusableInputError(("model", "maturity"), message)
    return rates


def mortality_from_size(fits: AgeFits, growth: Growth) -> tuple[float, float]:
    """Adult mortality, and m0."""
    given = fits.inputs.survival
    lengths = body_size.birthday_lengths(growth, fits.oldest)
    adult_length = math.sqrt(lengths[fits.first_mature] * lengths[-1])
    if not isinstance(given, SurvivalFromSize):
        assert fits.survival is not None, "a size-dependent catch curve"
        mortality = fits.survival.mortality_given(growth) / adult_length
    elif given.temperature:
        mortality = body_size.mortality_from_temperature(growth, given.temperature)
    elif fits.longevity:
        mortality = fits.longevity.estimates["m"].value
    else:
        mortality = float(given.adult_mortality or (given.m0 or 0) / adult_length)
    return mortality, mortality * adult_length


def depends_on_size(fits: AgeFits) -> bool:
    given = fits.inputs.survival
    return isinstance(given, SurvivalFromSize) or getattr(given, "size_dependent", False)


def survival_values(fits: AgeFits, growth: Growth | None, error: float = 1) -> Array:
    """Survival to each age under a growth curve, with the fitted mortality times `error`."""
    given = fits.inputs.survival
    if isinstance(given, SurvivalByAge):
        return np.array(fits.held(given.values))
    if depends_on_size(fits):
        assert growth is not None, "checked on loading"
        m0 = mortality_from_size(fits, growth)[1] * error
        values = body_size.survival_from_size(growth, m0, fits.oldest)
    else:
        assert fits.survival is not None, "a plain catch curve"
        values = np.full(fits.oldest, math.exp(-fits.survival.estimates["z"].value * error))
    if isinstance(given, SurvivalFromData) and given.first_year:
        values[0] = given.first_year
    return values


def first_year_is_fitted(fits: AgeFits) -> bool:
    return depends_on_size(fits) and not getattr(fits.inputs.survival, "first_year", None)


def mortality_cv(fits: AgeFits) -> float:
    longevity = fits.longevity.estimates["m"] if fits.longevity else None
    estimate = fits.survival.mortality if fits.survival else longevity
    return estimate.se / estimate.value if estimate else 0


def _survival(fits: AgeFits) -> Rates:
    given, variation, path = fits.inputs.survival, fits.inputs.variation, ("model", "survival")
    values = survival_values(fits, fits.curve)
    if not isinstance(given, SurvivalByAge) and values.min() < 1e-30:
        raise UnusableInputError(path, "leaves no survivors. Check its units.")
    if values.max() > 1:
        message = "is above 1 in the first year. Give hatch_length, and all lengths, in mm."
        raise UnusableInputError(path, message)
    sd = np.array(fits.held(given.sd or [0.0]), dtype=float)
    if (
        fits.survival
        and not (given.sd or variation.mortality_cv)
        and variation.fit_error == "years"
    ):
        # The delta method: ln s is proportional to the fitted mortality.
        sd = values * np.abs(np.log(values)) * mortality_cv(fits)
        sd[0] *= first_year_is_fitted(fits) and not variation.first_year_mortality_cv
    if given.first_year_log_sd:
        sd[0] = values[0] * math.sqrt(math.expm1(given.first_year_log_sd**2))
    if variation.distribution == "beta" and ((sd > 0) & (sd**2 >= values * (1 - values))).any():
        raise UnusableInputError(path, "varies too widely for a beta. Use the lognormal.")
    return Rates(values=values.tolist(), sd=sd.tolist() if sd.any() else None)


def egg_curve(fits: AgeFits) -> EggCurve | None:
    if fits.eggs:
        return EggCurve(**{name: estimate.value for name, estimate in fits.eggs.estimates.items()})
    return getattr(fits.inputs.eggs, "curve", None)


def length_errors(fits: AgeFits, lengths: Array) -> Array:
    """The standard error of mean length at each age from 1, as a share of that length."""
    ages = np.arange(1.0, fits.oldest + 1)
    if (mixture := fits.length_frequency) and (given := fits.inputs.length_frequency):
        fish = np.interp(ages, np.arange(given.ages[0], given.ages[1] + 1), mixture.fish)
        return np.asarray(mixture.cv / np.sqrt(np.maximum(fish, 1)))
    return fits.growth.length_se(ages) / lengths if fits.growth else np.zeros(fits.oldest)


def _eggs(fits: AgeFits) -> Rates:
    given, curve = fits.inputs.eggs, egg_curve(fits)
    typed_sd = given.sd and fits.held(given.sd)
    if isinstance(given, EggsByAge) and given.values is not None:
        return Rates(values=fits.held(given.values), sd=typed_sd)
    assert fits.curve is not None and curve is not None, "checked on loading"
    mature = np.arange(1, fits.oldest + 1) >= fits.first_mature
    lengths = body_size.birthday_lengths(fits.curve, fits.oldest)[1:]
    eggs = body_size.eggs_at_length(curve, lengths) * mature
    variation = fits.inputs.variation
    if given.sd or variation.eggs_log_sd or variation.fit_error == "parameter":
        return Rates(values=eggs.tolist(), sd=typed_sd)
    # The delta method, for the errors of length at age and of the regression.
    of_line = fits.eggs.line.se_at(np.log(lengths)) if fits.eggs else 0
    sd = eggs * np.hypot(curve.slope * length_errors(fits, lengths), of_line)
    return Rates(values=eggs.tolist(), sd=sd.tolist() if sd.any() else None)

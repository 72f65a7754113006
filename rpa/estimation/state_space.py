"""A trend with survey error told apart from real variation (Humbert et al. 2009).

The true ln abundance is a random walk with drift, and the index is that plus error. A short series
can hardly tell the two variances apart, and fixing their ratio at its best value gives intervals
that are too narrow. So the fit is averaged over that ratio, by its restricted likelihood.
"""

import math
from collections.abc import Callable

import numpy as np
import scipy

from rpa.estimation.fit import Estimate
from rpa.field_data.records import Array

FEWEST_YEARS = 10
_LONGEST = 1000  # years spanned
_SHARES = (np.arange(25) + 0.5) / 25  # of the variance that is real; each as likely beforehand


def fit_state_space(years: Array, log_index: Array) -> dict[str, Estimate]:
    """Nothing, if the series is too short, is not yearly, or has no scatter to share out."""
    if len(years) < FEWEST_YEARS or (years % 1).any() or np.ptp(years) > _LONGEST:
        return {}
    drift, drift_variance, total, log_likelihood = _by_share(years, log_index).T
    if not np.isfinite(log_likelihood).all() or total.min() < 1e-12:
        return {}
    weights, df = scipy.special.softmax(log_likelihood), len(years) - 2
    spread = np.sqrt(drift_variance * total)

    def variance(parts: Array) -> Estimate:
        span = 1e-6 * parts.min(), 1e3 * parts.max()
        return _summary(lambda v: weights @ scipy.special.chdtrc(df, df * parts / v), *span)

    reach = 50 * spread.max()
    span = drift.min() - reach, drift.max() + reach
    return {
        "state_space_mu": _summary(
            lambda mu: weights @ scipy.special.stdtr(df, (mu - drift) / spread), *span
        ),
        "state_space_variance": variance(_SHARES * total),
        "survey_variance": variance((1 - _SHARES) * total),
    }


def _by_share(years: Array, log_index: Array) -> Array:
    """For each share: the drift, its variance per unit of the total, that total, and the fit."""
    from statsmodels.tsa.statespace.structural import UnobservedComponents

    places = (years - years[0]).astype(int)
    series = np.full(places[-1] + 1, np.nan)
    series[places] = log_index
    model = UnobservedComponents(series, "local linear deterministic trend", use_exact_diffuse=True)
    found = []
    for share in _SHARES:
        run = model.filter([1 - share, share], return_ssm=True)
        # The first two counts only fix the level and the drift.
        errors, variances = (
            run.forecasts_error[0, places[2:]],
            run.forecasts_error_cov[0, 0, places[2:]],
        )
        total = max(float(np.mean(errors**2 / variances)), 1e-300)
        fit = -(np.log(variances).sum() + len(errors) * math.log(total)) / 2
        found.append((run.filtered_state[1, -1], run.filtered_state_cov[1, 1, -1], total, fit))
    return np.array(found)


def _summary(cumulative: Callable[[float], float], least: float, most: float) -> Estimate:
    """The median and the 95% interval, with half the central 68% as a standard error."""
    lower, low, median, high, upper = (
        float(scipy.optimize.brentq(lambda x, p=p: cumulative(x) - p, least, most, xtol=1e-14))
        for p in (0.025, 0.1587, 0.5, 0.8413, 0.975)
    )
    return Estimate(median, (high - low) / 2, lower, upper)

"""The population's growth rate, from a line through the logarithm of its abundance."""

import math
from dataclasses import dataclass

import numpy as np
import scipy

from rpa.errors import refusal
from rpa.estimation.fit import Estimate, Fit, Points, variance_estimate, with_t_interval
from rpa.estimation.regression import Regression, regress
from rpa.estimation.state_space import fit_state_space
from rpa.field_data.records import Array, Records


@dataclass(frozen=True)
class TrendFit(Fit):
    line: Regression


def fit_trend(records: Records, window: tuple[int, int] | None = None) -> TrendFit:
    """Several rows in one year are tows, whose mean catch is that year's index."""
    records = records.complete("year", "abundance", "effort")
    years, index, lower, upper = annual_indices(records)
    first, last = window or (-np.inf, np.inf)
    outside = (records["year"] < first) | (records["year"] > last)
    records = records.without(outside, "outside_years", "year")
    chosen = (years >= first) & (years <= last)
    if records.used > chosen.sum() and "net" not in records.values:
        by_effort = "effort" in records.names
        records = records.doubted("tows", column=records.names["abundance"], effort=by_effort)
    if (zeros := years[chosen & (index == 0)]).size:
        records = records.without(np.isin(records["year"], zeros), "zero_abundance", "abundance")
        records = records.doubted("zero_abundance", years=[f"{year:g}" for year in zeros])
    used, seen = chosen & (index > 0), index > 0
    if used.sum() < 3:
        message = f"has {used.sum()} years to use, and a trend needs three or more. Add years."
        raise refusal(message, records.file)

    line = regress(years[used], np.log(index[used]))
    slope = line.slope
    if max(abs(slope.lower), abs(slope.upper)) > 200:
        raise refusal("changes too fast to be a yearly series. Check its columns.", records.file)
    rate = math.exp(slope.value)
    growth = Estimate(rate, rate * slope.se, math.exp(slope.lower), math.exp(slope.upper))
    if growth.lower < 1 < growth.upper:
        records = records.doubted("no_clear_trend", lower=growth.lower, upper=growth.upper)
    x = np.linspace(years[used][0], years[used][-1], 61)
    interval = (lower[seen], upper[seen]) if np.isfinite(lower).any() else None
    points = Points(years[seen], index[seen], used[seen], interval)
    estimates = {"lambda": growth} | _random_walk(years[used], np.log(index[used]))
    estimates |= fit_state_space(years[used], np.log(index[used]))
    return TrendFit(records, int(used.sum()), estimates, points, line.unlogged(x, x), line)


def _random_walk(years: Array, log_index: Array) -> dict[str, Estimate]:
    """The drift and yearly variance of ln abundance, if counts are exact (Dennis et al. 1991)."""
    gaps, steps = np.diff(years), np.diff(log_index)
    mu, df = float(steps.sum() / gaps.sum()), len(steps) - 1
    variance = float(((steps - mu * gaps) ** 2 / gaps).sum()) / df
    return {
        "mu": with_t_interval(mu, math.sqrt(variance / gaps.sum()), df),
        "process_variance": variance_estimate(variance, df),
    }


def annual_indices(records: Records) -> tuple[Array, Array, Array, Array]:
    """Each year, its catch per unit of effort, and the ends of a quasi-Poisson 95% interval.

    The dispersion is Pearson's, within the year. A year with one tow, or no catch, has none.
    """
    years, group = np.unique(records["year"], return_inverse=True)
    catch, effort = records["abundance"], records.values.get("effort", np.ones(records.used))
    if "net" in records.values:
        _, first, net = np.unique(records["net"], return_index=True, return_inverse=True)
        group, catch, effort = group[first], np.bincount(net, catch).astype(float), effort[first]
    total, df = np.bincount(group, catch), np.bincount(group) - 1
    index = total / np.bincount(group, effort)
    with np.errstate(divide="ignore", invalid="ignore"):
        expected = index[group] * effort
        dispersion = np.bincount(group, (catch - expected) ** 2 / expected) / df
        reach = np.exp(scipy.special.stdtrit(df, 0.975) * np.sqrt(dispersion / total))
    return years, index, index / reach, index * reach

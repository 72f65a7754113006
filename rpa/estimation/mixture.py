"""The spread of length at age without ages: a mixture of normal curves, one for each age."""

import math
from dataclasses import dataclass

import numpy as np
import scipy

from rpa.errors import refusal
from rpa.estimation.fit import Curve, Estimate, Fit, Points
from rpa.field_data.records import Array, Records

_MOST_BINS = 80
_FISH_PER_GROUP = 10


@dataclass(frozen=True)
class Mixture(Fit):
    """The groups share one coefficient of variation, which keeps overlapping ones apart."""

    means: Array
    fish: Array

    @property
    def cv(self) -> float:
        return self.estimates["cv"].value


def fit_mixture(records: Records, expected: Array) -> Mixture:
    """By maximum likelihood on the binned lengths, starting from those `expected` at each age."""
    records = records.complete("length", "catch")
    length, groups = records["length"], len(expected)
    fish = records.values.get("catch", np.ones(records.used))
    if fish.sum() < _FISH_PER_GROUP * groups or len(np.unique(length)) <= 2 * groups:
        message = f"has too few fish, or distinct lengths, to tell {groups} ages apart."
        raise refusal(f"{message} Add fish, or name fewer ages.", records.file)
    edges = _edges(length)
    counts = np.histogram(length, edges, weights=fish)[0].astype(float)

    def unpacked(x: Array) -> tuple[float, Array, Array]:
        return (
            math.exp(x[0]),
            np.exp(x[1 : groups + 1]),
            scipy.special.softmax(np.append(0, x[groups + 1 :])),
        )

    def shares(x: Array) -> Array:
        cv, means, weights = unpacked(x)
        return np.asarray(np.diff(scipy.special.ndtr((edges[:, None] / means - 1) / cv) @ weights))

    def misfit(x: Array) -> float:
        return -float(counts @ np.log(shares(x) + 1e-12) / counts.sum())

    bounds = [(-5.3, 0.0), *((m - 1, m + 1) for m in np.log(expected)), *[(-12, 12)] * (groups - 1)]
    starts = [
        np.concatenate([[math.log(cv)], np.log(expected * stretch), np.zeros(groups - 1)])
        for cv in (0.05, 0.15)
        for stretch in (1, 1.15)  # fish caught in summer have grown since their birthday
    ]
    found = [scipy.optimize.minimize(misfit, start, bounds=bounds, tol=1e-12) for start in starts]
    best = min(found, key=lambda result: result.fun).x
    cv, means, weights = unpacked(best)
    order = means.argsort()
    means, weights = means[order], weights[order]

    # The multinomial's information gives the errors, of the CV and of the curve.
    steps = 1e-5 * np.eye(len(best))
    gradient = np.column_stack([(shares(best + h) - shares(best - h)) / 2e-5 for h in steps])
    information = counts.sum() * gradient.T @ (gradient / (shares(best) + 1e-12)[:, None])
    covariance = np.linalg.pinv(information)
    log_se = math.sqrt(covariance[0, 0])
    factor = math.exp(min(1.96 * log_se, 50))
    if (np.diff(means) < 2 * cv * means[1:]).any() or weights.min() * counts.sum() < 5:
        records = records.doubted("overlapping_ages")
    x, y = (edges[:-1] + edges[1:]) / 2, counts.sum() * shares(best)
    reach = 1.96 * counts.sum() * np.sqrt(np.abs(((gradient @ covariance) * gradient).sum(axis=1)))
    return Mixture(
        records,
        round(float(counts.sum())),
        {"cv": Estimate(cv, cv * log_se, cv / factor, cv * factor)},
        Points.all_used(x, counts),
        Curve(x, y, np.maximum(y - reach, 0), y + reach),
        means,
        weights * counts.sum(),
    )


def _edges(length: Array) -> Array:
    """Bins a whole number of measuring steps wide, so that rounding makes no false peaks."""
    distinct = np.unique(length)
    step, reach = float(np.diff(distinct).min()), float(distinct[-1] - distinct[0])
    width = step * math.ceil(reach / step / _MOST_BINS)
    return np.asarray(distinct[0] - step / 2 + width * np.arange(int((reach + step) / width) + 2))

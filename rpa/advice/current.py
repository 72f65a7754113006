"""The finer judgements of the current method."""

from dataclasses import dataclass
from typing import Any, Literal

from rpa.advice import limits
from rpa.advice.case import Case
from rpa.advice.headline import is_crowded

_SINGLE_GROUPS = ("juvenile_survival", "adult_survival", "fecundity")


@dataclass(frozen=True)
class Assumption:
    """The alternative that moves the target furthest, and the range over all that were tried."""

    assumption: str
    value: float
    adults: float
    fold: float
    least: float
    most: float


def ranked_assumptions(r: Case) -> list[Assumption]:
    def fold(adults: float) -> float:
        return float(max(adults / r["mvp.regulated.adults"], r["mvp.regulated.adults"] / adults))

    found = []
    for name in dict.fromkeys(r.column("assumptions", "assumption")):
        row = max(r.rows("assumptions", assumption=name), key=lambda row: fold(row.adults))
        ends = r[f"assumption.{name}.lower"], r[f"assumption.{name}.upper"]
        found.append(Assumption(name, row.value, row.adults, fold(row.adults), *ends))
    return sorted(found, key=lambda one: -one.fold)


def raises_most(r: Case) -> Any:
    """The alternative with the highest target, if the one that matters most lowers it."""
    highest = max(r.rows("assumptions"), key=lambda row: row.adults)
    lowered = ranked_assumptions(r)[0].adults < r["mvp.regulated.adults"] < highest.adults
    return highest if lowered else None


def harm(r: Case) -> Literal["unknown", "allowed", "too_slow", "none"]:
    if not r.has("trend.lambda"):
        return "unknown"
    if r["harm.all_survival.advice"] > 0:
        return "allowed"
    return "too_slow" if r.trajectory == "growing" else "none"


def most_sensitive(r: Case) -> list[str]:
    """The group with the largest elasticity, and any close behind it."""
    sums = {g: r.values.get(f"elasticity.{g}.deterministic") or 0 for g in _SINGLE_GROUPS}
    near = [group for group in sums if sums[group] >= limits.CLOSE_BEHIND * max(sums.values())]
    return sorted(near, key=lambda group: -sums[group])


def recovery(r: Case) -> Literal["there", "at_threshold", "recovers", "crowded", "unlikely"]:
    if r["recovery.start_adults"] >= r["recovery.target_adults"]:
        return "there"
    if r["recovery.start_adults"] <= r["mvp.regulated.threshold"]:
        return "at_threshold"
    if is_crowded(r.values):
        return "crowded"
    return "recovers" if r.has("recovery_time.status_quo.median") else "unlikely"

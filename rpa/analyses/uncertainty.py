"""How far could the advice be wrong because the inputs are, and which input is most to blame?

An uncertain input is drawn once and then holds for every year, while the rates still vary among
years about it. Each draw is assessed on a small pool of years, the same for all, and is scaled by
how that pool's answer for the tabled inputs differs from the full one.
"""

import logging
import math
from copy import copy

import numpy as np

from rpa.analyses.allowable_harm import exact_harm
from rpa.analyses.extinction_risk import risk_curves
from rpa.analyses.recovery_target import stabilize
from rpa.analyses.study import INTERVAL, Study
from rpa.analyses.uncertain_capacity import regulated_target
from rpa.models import solving
from rpa.models.life_cycle import Array, LifeCycle
from rpa.models.projection import Projection, annual_chance, futures
from rpa.models.random_rates import RandomRates, stream
from rpa.species.current_practice import UncertaintySettings

log = logging.getLogger(__name__)

SMALL = 2500  # years in the pool, and runs for each draw
HARMED = ("juvenile_survival", "adult_survival", "fecundity", "all_rates")
# The outcomes whose spread is shared out, by their columns in the ranking.
RANKED = {"lambda": "lambda", "harm": "harm.all_rates", "mvp": "mvp", "regulated": "mvp.regulated"}


class _Assessor:
    def __init__(self, study: Study) -> None:
        self.study, self.cycle, self.seed = study, study.life_cycle, study.simulation.seed
        self.pool = RandomRates(self.cycle, study.inputs.variation, SMALL, self.seed)
        self.target = study.settings.recovery_target if study.get("mvp.recommended") else None
        if self.target:
            runs = max(SMALL, math.ceil(1000 / self.target.risk_percent))
            self.blocks = list(futures(self.seed, "draws", runs, self.target.years, self.pool.size))
            self._mvp_scale = study["mvp.recommended"] / self._mvp(self.cycle, None)
        self._scales: dict[str, float] = {}
        self.regulation = study.settings.density_dependence if study.get("mvp.regulated") else None
        if self.regulation:
            self._regulated_scale = study["mvp.regulated"] / self._regulated(self.cycle, {})

    def growth(self, measure: str, rates: Array) -> float:
        small = solving.measured_growth(self.pool, measure, self.seed)
        if measure not in self._scales:
            self._scales[measure] = self.study[f"lambda.{measure}"] / small(self.cycle.tabled)
        return self._scales[measure] * small(rates)

    def assess(self, rates: Array, drawn: dict[str, float]) -> dict[str, float]:
        """NaN stands for a result that these inputs do not have."""
        cycle = copy(self.cycle)
        cycle.retable(cycle.capped(rates))
        if wanted := self.study.inputs.growth_rate:
            growth = drawn.get("growth_rate", wanted.value)
            solved = solving.with_first_year_survival(
                cycle, lambda r: self.growth(wanted.measure, r), growth
            )
            if solved is None:
                return {}
            cycle.retable(solved)
        found = {"lambda": self.growth("geometric_mean", cycle.tabled)}
        for group in (group for group in HARMED if group in cycle.groups):
            harm = exact_harm(cycle, cycle.groups[group])
            found[f"harm.{group}"] = 1 if harm is None else harm
        if self.target:
            found["mvp"] = self._mvp_scale * self._mvp(cycle, drawn.get("catastrophe_percent"))
        if self.regulation:
            found["mvp.regulated"] = self._regulated_scale * self._regulated(cycle, drawn)
        return found

    def _regulated(self, cycle: LifeCycle, drawn: dict[str, float]) -> float:
        assert self.regulation is not None
        given = self.regulation.catastrophes
        percent = drawn.get("catastrophe_percent", given.percent_per_generation)
        changes = {
            "maximum_growth": drawn.get("maximum_growth", self.regulation.maximum_growth),
            "catastrophes": given.model_copy(update={"percent_per_generation": percent}),
        }
        pool = copy(self.pool)
        pool.life_cycle = cycle
        long_run = self.growth("long_run", cycle.tabled)
        return regulated_target(
            self.study, pool, self.regulation.model_copy(update=changes), long_run
        )

    def _mvp(self, cycle: LifeCycle, percent: float | None) -> float:
        assert self.target is not None
        growth = solving.measured_growth(self.pool, self.target.stable, self.seed)
        rates = stabilize(cycle, growth, self.target)
        if rates is None:
            return math.nan
        percent = self.target.recommended_catastrophe if percent is None else percent
        chance = annual_chance(percent / 100, cycle.generation_time(rates))
        (curve,) = risk_curves(Projection(self.pool, rates), self.blocks, [chance])
        return curve.adults(self.target.risk_percent / 100, self.target.recommended_threshold)


def variance_shares(causes: Array, effect: Array) -> Array:
    """The share of an effect's variance due to each cause (a row), by multiple regression."""
    known = np.isfinite(effect)
    causes, effect = causes[:, known], effect[known]
    if len(effect) <= len(causes) + 1 or effect.var() < 1e-14:
        return np.full(len(causes), np.nan)
    centred = causes - causes.mean(axis=1, keepdims=True)
    slopes = np.linalg.lstsq(centred.T, effect - effect.mean())[0]
    # Chance correlation among the draws would let the parts sum to more than is explained.
    parts, explained = slopes**2 * causes.var(axis=1), (slopes @ centred).var() / effect.var()
    return np.asarray(explained * parts / max(parts.sum(), 1e-300))


def _drawn_inputs(study: Study, settings: UncertaintySettings) -> tuple[dict[str, Array], Array]:
    """Each uncertain input's draws, and the multiplier of each vital rate (a row) that follows."""
    cycle, draws, inputs = study.life_cycle, settings.draws, {}
    multipliers = np.ones((len(cycle.vital_rates), draws))
    for name, (low, high) in settings.ranges.model_dump(exclude_none=True).items():
        # One draw from each equal slice of the range, in random order: a Latin hypercube.
        order = stream(study.simulation.seed, f"uncertain {name}").permutation(draws)
        place = (order + 0.5) / draws
        # The interval of a trend is symmetric on a logarithmic scale.
        on_logs = name in ("growth_rate", "maximum_growth")
        inputs[name] = low * (high / low) ** place if on_logs else low + (high - low) * place
        positions = cycle.first_year if name == "first_year_survival" else cycle.groups.get(name)
        if positions is not None:
            multipliers[positions] *= inputs[name]
    fitted = {
        name: np.resize(column, draws) for name, column in study.table("fitted_rates").items()
    }
    for kind in ("survival", "fecundity"):
        rows = [i for i in cycle.positions(kind) if cycle.vital_rates[i].name in fitted]
        if rows:
            errors = np.array([fitted[cycle.vital_rates[i].name] for i in rows])
            multipliers[rows] *= errors
            inputs[f"fitted_{kind}"] = np.exp(np.log(errors).mean(axis=0))
    if "growth_rate" in fitted:
        inputs.setdefault("growth_rate", fitted["growth_rate"])
    return inputs, multipliers


def run(study: Study, settings: UncertaintySettings) -> None:
    inputs, multipliers = _drawn_inputs(study, settings)
    if not inputs:
        return
    assessor, found = _Assessor(study), []
    for i, multiplier in enumerate(multipliers.T):
        if assessor.regulation and i and i % 20 == 0:
            log.info("Uncertain inputs: %d of %d sets assessed", i, settings.draws)
        drawn = {name: float(values[i]) for name, values in inputs.items()}
        found.append(assessor.assess(study.life_cycle.tabled * multiplier, drawn))
    names = dict.fromkeys(name for one in found for name in one)
    outcomes = {name: np.array([one.get(name, np.nan) for one in found]) for name in names}
    if failed := sum(not one or math.isnan(one.get("mvp", 0)) for one in found):
        study.notice("draws_left_out", failed=failed, draws=settings.draws)
    if failed := sum(math.isnan(one.get("mvp.regulated", 0)) for one in found):
        study.notice("draws_without_capacity", failed=failed, draws=settings.draws)
    outcomes = {name: values for name, values in outcomes.items() if np.isfinite(values).any()}
    if not outcomes:
        return
    study.add_table("uncertain_draws", **inputs, **outcomes)
    for name, values in outcomes.items():
        ends = np.nanquantile(values, (INTERVAL[0], 0.5, INTERVAL[1]))
        for point, value in zip(("lower", "median", "upper"), ends, strict=True):
            study[f"uncertainty.{name}.{point}"] = value
    growth = outcomes["lambda"][np.isfinite(outcomes["lambda"])]
    study["uncertainty.share_declining"] = float((growth < 0.995).mean())

    # Growth responds about linearly to the logarithm of a rate.
    causes = np.array([v if k == "catastrophe_percent" else np.log(v) for k, v in inputs.items()])
    shares = {}
    for column, name in RANKED.items():
        values = outcomes.get(name, np.full(settings.draws, np.nan))
        effect = values if name.startswith("harm") else np.log(values)
        shares[column] = variance_shares(causes, effect)
    ends = np.quantile(list(inputs.values()), INTERVAL, axis=1)
    study.add_table("uncertain_inputs", input=inputs, lower=ends[0], upper=ends[1], **shares)

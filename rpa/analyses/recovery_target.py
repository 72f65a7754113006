"""How many adults does a stable population need? The minimum viable population (MVP)."""

from collections.abc import Callable

import numpy as np

from rpa.analyses.extinction_risk import RiskCurve, risk_curves
from rpa.analyses.growth_rates import notice_capped_survival, record_growth_rates
from rpa.analyses.study import Study
from rpa.models import solving
from rpa.models.life_cycle import Array, LifeCycle
from rpa.models.projection import Projection, annual_chance
from rpa.species.settings import Simulation, TargetSettings

BOUNDS = ("", ".lower", ".upper")


def case(catastrophe_percent: float, threshold: int) -> str:
    return f"c{catastrophe_percent:g}.t{threshold}"


def stabilized_rates(study: Study) -> Array | None:
    table = study.table("stabilized_rates")
    return np.array(table["value"]) if table else None


def stabilize(
    cycle: LifeCycle, growth: Callable[[Array], float], settings: TargetSettings
) -> Array | None:
    if settings.adjust == "m0":
        return solving.with_mortality_scaled(cycle, growth)
    return solving.with_first_year_survival(cycle, growth)


def _stabilized(study: Study, settings: TargetSettings, measure: str) -> Array | None:
    growth = solving.measured_growth(study.random_rates, measure, study.simulation.seed)
    return stabilize(study.life_cycle, growth, settings)


def run(study: Study, settings: TargetSettings) -> None:
    catastrophe, threshold = settings.recommended_catastrophe, settings.recommended_threshold
    study["mvp.recommended.catastrophe_percent"] = catastrophe
    study["mvp.recommended.threshold"] = threshold
    rates = _stabilized(study, settings, settings.stable)
    if rates is None:
        _record_no_target(study, settings)
        return

    _record_equilibrium(study, settings, rates)
    curves = _curves(study, settings, rates, settings.catastrophes)
    for percent, curve in curves.items():
        chance = annual_chance(percent / 100, study["equilibrium.generation_time"])
        study[f"catastrophe.c{percent:g}.annual_chance"] = chance
        _record_curve(study, settings, percent, curve)
    _record_mvp(study, "mvp.recommended", curves[catastrophe], settings, threshold)
    _record_known_sizes(study, curves[catastrophe], threshold)

    other = "long_run" if settings.stable == "geometric_mean" else "geometric_mean"
    other_rates = _stabilized(study, settings, other)
    other_curve = None
    if other_rates is not None:
        other_curve = _curves(study, settings, other_rates, [catastrophe])[catastrophe]
    _record_mvp(study, "mvp.other_definition", other_curve, settings, threshold)

    usual = Simulation()
    if study.simulation.runs < usual.runs or study.simulation.matrices < usual.matrices:
        study.notice("few_runs", usual=usual.runs)


def _record_known_sizes(study: Study, curve: RiskCurve, threshold: int) -> None:
    """The risk to a stable population of the current size, and of the adopted target's."""
    sizes = {"risk_at_adopted_target": study.population.adopted_target}
    if current := study.population.abundance:
        sizes["risk_at_current_abundance"] = current.value
        sizes["risk_at_current_abundance.at_lower"] = current.lower
        sizes["risk_at_current_abundance.at_upper"] = current.upper
    for key, adults in sizes.items():
        if adults:
            study[key] = curve.risk(adults, threshold)


def _record_no_target(study: Study, settings: TargetSettings) -> None:
    study.notice("cannot_stabilize")
    study["equilibrium.first_year_survival"] = None
    cases = [case(c, t) for c in settings.catastrophes for t in settings.thresholds]
    for name in ("recommended", *cases):
        _record_mvp(study, f"mvp.{name}", None, settings, 0)


def _record_equilibrium(study: Study, settings: TargetSettings, rates: Array) -> None:
    cycle = study.life_cycle
    study["equilibrium.first_year_survival"] = rates[cycle.first_year].sum()
    if settings.adjust == "m0":
        before, after = (cycle.survival_totals(given) for given in (cycle.tabled, rates))
        mortal = (before > 0) & (before < 1)
        ratios = np.log(after[mortal]) / np.log(before[mortal])
        study["equilibrium.mortality_multiplier"] = ratios[0] if ratios.size else 1
    study["equilibrium.generation_time"] = cycle.generation_time(rates)
    record_growth_rates(study, "equilibrium.lambda", rates)
    study.add_table("stabilized_rates", **cycle.rate_columns(), value=rates)
    if not any(notice["code"] == "survival_capped" for notice in study.earlier["notices"]):
        notice_capped_survival(study, rates, "stabilized_survival_capped")


def _curves(
    study: Study, settings: TargetSettings, rates: Array, percents: list[float]
) -> dict[float, RiskCurve]:
    simulation, generation = study.simulation, study.life_cycle.generation_time(rates)
    blocks = study.futures("target", simulation.runs, settings.years)
    chances = [annual_chance(percent / 100, generation) for percent in percents]
    curves = risk_curves(Projection(study.random_rates, rates), blocks, chances)
    return dict(zip(percents, curves, strict=True))


def _record_mvp(
    study: Study, key: str, curve: RiskCurve | None, settings: TargetSettings, threshold: int
) -> None:
    risk = settings.risk_percent / 100
    found = (curve.adults(risk, threshold), *curve.interval(risk, threshold)) if curve else None
    for i, bound in enumerate(BOUNDS):
        study[key + bound] = found[i] if found else None


def _record_curve(study: Study, settings: TargetSettings, percent: float, curve: RiskCurve) -> None:
    for threshold in settings.thresholds:
        key = f"mvp.{case(percent, threshold)}"
        _record_mvp(study, key, curve, settings, threshold)
        for risk in settings.other_risk_percent:
            study[f"{key}.risk{risk:g}"] = curve.adults(risk / 100, threshold)
        power = curve.power_curve(threshold)
        study[f"{key}.power_a"] = power.a if power else None
        study[f"{key}.power_b"] = power.b if power else None
        study[f"{key}.balance_point"] = power.balance_point() if power else None

    risks = np.geomspace(0.001, 0.9, 60)
    lower, upper = np.array([curve.interval(risk, 1) for risk in risks]).T
    study.add_table(
        "extinction_risk",
        catastrophe_percent=[percent] * len(risks),
        risk=risks,
        adults_over_threshold=[curve.adults(risk, 1) for risk in risks],
        lower=lower,
        upper=upper,
    )

"""Which analyses a model can support, and the input that each of the others lacks."""

from collections.abc import Iterator

from rpa.inputs.age_schema import AgeInputs
from rpa.inputs.fields import suggestion
from rpa.inputs.messages import Problem
from rpa.inputs.stage_checks import never_dies
from rpa.inputs.stage_schema import DataPoorInputs, HostDependentInputs, MatrixInputs
from rpa.species.schema import Model, Scenario
from rpa.species.settings import Analyses

# These need choices that no default can make, so they run only when they are asked for.
_ON_REQUEST = (
    "allometric_target",
    "logistic_recovery",
    "density_dependence",
    "periodic_harm",
    "projection",
    "uncertainty",
)
_BY_GENERATION = (
    "transient_harm",
    "recovery_target",
    "recovery_time",
    "extinction_time",
    "projection",
    "habitat",
)


def supported(model: Model) -> list[str]:
    names = [name for name in Analyses.model_fields if name not in _ON_REQUEST]
    return [name for name in names if obstacle(model, name) is None]


def has_fitted_errors(model: Model) -> bool:
    """Whether the errors of fits are to be drawn as parameter uncertainty."""
    return isinstance(model, AgeInputs) and model.variation.fit_error == "parameter"


def obstacle(model: Model, analysis: str) -> str | None:
    """What the analysis needs and the model lacks, if anything."""
    if analysis == "allometric_target":
        return None
    if analysis == "logistic_recovery":
        is_ready = isinstance(model, DataPoorInputs)
        return None if is_ready else "bounds on the elasticities (model.kind: elasticities)"
    if analysis == "host_limitation":
        is_ready = isinstance(model, HostDependentInputs)
        return None if is_ready else "model.host, in a model of kind host_dependent"
    if isinstance(model, DataPoorInputs):
        return "vital rates: model.survival and model.eggs, in a model of kind age or stage"
    if isinstance(model, HostDependentInputs) and analysis != "sensitivity":
        return "vital rates that do not depend on a host (model.kind: stage)"
    if isinstance(model, MatrixInputs) and analysis in _BY_GENERATION and never_dies(model):
        return f"a generation time, so survival below 1 in stage {never_dies(model)[0]}"
    if analysis in ("density_dependence", "periodic_harm") and not isinstance(model, AgeInputs):
        if isinstance(model, MatrixInputs):
            return "eggs apart from their survival (model.kind: age or stage)"
        if model.stages[0].duration != 1:
            return "a first stage that lasts a year (model.stages[0].duration: 1)"
    return _missing_sizes(model, analysis) if analysis in ("habitat", "size_limit") else None


def _missing_sizes(model: Model, analysis: str) -> str | None:
    if isinstance(model, AgeInputs):
        if model.growth is None:
            return "model.growth, for the length at each age"
        if model.growth.hatch_length is None and getattr(model.growth, "t0", 0) >= 0:
            return "model.growth.hatch_length, for the length of the youngest class"
        return None
    if isinstance(model, MatrixInputs):
        return None if model.lengths else "model.lengths, the length of each stage"
    for i, stage in enumerate(model.stages):
        if not stage.length and not (stage.area_m2 and analysis == "habitat"):
            return f"model.stages[{i}].length, as for every stage"
    return None


def analysis_problems(scenario: Scenario, asked: list[str]) -> Iterator[Problem]:
    model, analyses, population = scenario.model, scenario.analyses, scenario.population
    for name in asked:
        if getattr(analyses, name) is not None and (lacks := obstacle(model, name)):
            yield ("analyses", name), f"needs {lacks}. Add that, or remove {name}."

    extinction = analyses.extinction_time
    known = population.abundance or population.adopted_target or analyses.recovery_target
    if extinction and not (extinction.start or known):
        message = "needs a number of adults. Add its start, or population.abundance."
        yield ("analyses", "extinction_time"), message
    if analyses.projection and not population.abundance:
        yield ("analyses", "projection"), "needs a number to start from. Add population.abundance."
    if isinstance(model, DataPoorInputs):
        yield from _data_poor(scenario, model)
    elif analyses.uncertainty:
        ranges, path = analyses.uncertainty.ranges, ("analyses", "uncertainty", "ranges")
        if not ranges.model_dump(exclude_none=True) and not has_fitted_errors(model):
            yield path, "is missing. Give a range, such as adult_survival: [0.9, 1.1]."
        if ranges.growth_rate and model.growth_rate is None:
            yield (*path, "growth_rate"), "needs model.growth_rate, the value that it varies."
        regulation = analyses.density_dependence
        if ranges.maximum_growth and not (regulation and regulation.maximum_growth):
            message = "needs density_dependence.maximum_growth, the value that it varies."
            yield (*path, "maximum_growth"), message
        if ranges.catastrophe_percent and not (analyses.recovery_target or regulation):
            message = "bears only on recovery_target and density_dependence. Add one."
            yield (*path, "catastrophe_percent"), message
        yearly = regulation and regulation.catastrophes.annual_percent is not None
        if ranges.catastrophe_percent and yearly:
            message = (
                "is per generation, but density_dependence.catastrophes gives annual_percent. "
                "Give its percent_per_generation instead."
            )
            yield (*path, "catastrophe_percent"), message
    if isinstance(model, HostDependentInputs) and analyses.host_limitation:
        hosts = len(model.host.stages) - 1
        for name, case in analyses.host_limitation.availability.items():
            if len(case.weights) != hosts:
                message = f"needs {hosts} values: one for each host stage after the first."
                yield ("analyses", "host_limitation", "availability", name, "weights"), message
    ages = (
        [c.age for c in analyses.allometric_target.maturity] if analyses.allometric_target else []
    )
    if len(set(ages)) < len(ages):
        yield ("analyses", "allometric_target", "maturity"), "gives an age twice. Keep one."


def _data_poor(scenario: Scenario, model: DataPoorInputs) -> Iterator[Problem]:
    logistic, path = scenario.analyses.logistic_recovery, ("analyses", "logistic_recovery")
    has_target = scenario.analyses.allometric_target or scenario.population.adopted_target
    if not has_target:
        yield (
            ("model", "kind"),
            "is elasticities, which needs a target. "
            "Add analyses.allometric_target, or population.adopted_target.",
        )
    rates = [stage.name for stage in model.stages] + ["fecundity"]
    for name, strategy in logistic.strategies.items() if logistic else ():
        for rate in strategy.multiply:
            if rate not in rates:
                message = f"is neither a stage nor fecundity. {suggestion(rate, rates)}"
                yield (*path, "strategies", name, "multiply", rate), message

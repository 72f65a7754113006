"""Each method's analyses, in an order in which each follows those that it reads."""

from functools import cache
from importlib import import_module

from rpa.analyses.declaration import Analysis
from rpa.inputs.kinds import Method

# Each is a module here that declares an ANALYSIS, and its name is its key in a species file.
# The first two give the vital rates, and underlie all the rest.
_CLASSIC = (
    "parameters",
    "growth_rates",
    "sensitivity",
    "allowable_harm",
    "transient_harm",
    "size_limit",
    "habitat_loss",
    "recovery_effort",
    "recovery_target",
    "recovery_time",
    "extinction_time",
    "habitat",
    "allometric_target",
    "logistic_recovery",
    "host_limitation",
    "density_dependence",
    "periodic_harm",
    "projection",
    "uncertainty",
)
_CURRENT = (
    "parameters",
    "current.life_history",
    "current.trend",
    "current.density_dependence",
    "current.sensitivity",
    "current.recovery_target",
    "current.habitat",
    "current.present_risk",
    "current.status",
    "current.allowable_harm",
    "current.harm_costs",
    "current.recovery_time",
    "current.periodic_harm",
    "current.projection",
    "current.uncertainty",
    "current.persistence",
)
_MODULES: dict[Method, tuple[str, ...]] = {"classic": _CLASSIC, "current": _CURRENT}
_DECLARED: dict[Method, dict[str, Analysis]] = {
    method: {name.split(".")[-1]: import_module(f"rpa.analyses.{name}").ANALYSIS for name in names}
    for method, names in _MODULES.items()
}


@cache
def read_by(method: Method, name: str) -> tuple[str, ...]:
    """The analyses whose settings and findings this one sees, directly or through another."""
    names, analysis = list(_DECLARED[method]), _DECLARED[method][name]
    direct = (*names[: min(names.index(name), 2)], *analysis.needs, *analysis.reads)
    return tuple(dict.fromkeys(one for other in direct for one in (*read_by(method, other), other)))


ANALYSES = {
    method: {one: declared[one] for name in declared for one in (*read_by(method, name), name)}
    for method, declared in _DECLARED.items()
}
# Those that have a key in a species file.
OPTIONAL = {
    method: {name: analysis for name, analysis in analyses.items() if analysis.settings}
    for method, analyses in ANALYSES.items()
}

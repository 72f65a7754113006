"""Every analysis, in an order in which each follows those that it reads."""

from functools import cache
from importlib import import_module

from rpa.analyses.declaration import Analysis

# Each is a module here that declares an ANALYSIS, and its name is its key in a species file.
_NAMES = (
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
_DECLARED: dict[str, Analysis] = {n: import_module(f"rpa.analyses.{n}").ANALYSIS for n in _NAMES}


@cache
def read_by(name: str) -> tuple[str, ...]:
    """The analyses whose settings and findings this one sees, directly or through another."""
    analysis = _DECLARED[name]
    # The vital rates and their growth underlie all the rest.
    direct = (*_NAMES[: min(_NAMES.index(name), 2)], *analysis.needs, *analysis.reads)
    return tuple(dict.fromkeys(one for other in direct for one in (*read_by(other), other)))


ANALYSES = {one: _DECLARED[one] for name in _NAMES for one in (*read_by(name), name)}
OPTIONAL = {name: analysis for name, analysis in ANALYSES.items() if analysis.settings}

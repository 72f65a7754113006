"""How much lasting harm can each group of vital rates bear before growth stops?"""

from rpa.analyses.declaration import Analysis
from rpa.analyses.requirements import lacks_own_rates
from rpa.analyses.study import Study
from rpa.inputs.common_settings import GROUPS, NoSettings
from rpa.models.life_cycle import Indices, LifeCycle
from rpa.models.solving import exact_multiplier

HARM_ROWS = ("deterministic", "mean", "at_upper_elasticity", "at_lower_elasticity", "exact")
# Each first-order row: the growth rate and the elasticities that it uses.
FIRST_ORDER_ROWS = {
    "deterministic": ("deterministic", "deterministic"),
    "mean": ("geometric_mean", "mean"),
    "at_upper_elasticity": ("geometric_mean", "upper"),
    "at_lower_elasticity": ("geometric_mean", "lower"),
}
SOLVED_TO = 1e-8  # a growth rate that was solved for is this near its target


def first_order_harm(growth_rate: float, elasticity: float) -> float | None:
    """Proportional cut in a rate that brings growth down to 1 (Vélez-Espino and Koops 2009)."""
    if growth_rate <= 1 + SOLVED_TO:
        return 0.0
    return (growth_rate - 1) / (growth_rate * elasticity) if elasticity > 0 else None


def exact_harm(life_cycle: LifeCycle, positions: Indices) -> float | None:
    """The cut at which the dominant eigenvalue is 1; None if removing the rates is not enough."""
    if life_cycle.growth_rate(life_cycle.tabled) <= 1 + SOLVED_TO:
        return 0.0
    multiplier = exact_multiplier(life_cycle, positions, 1)
    return None if multiplier is None else 1 - multiplier


def first_order_terms(study: Study, positions: Indices) -> dict[str, tuple[float, float]]:
    """The growth rate and the summed elasticity of some rates, for each first-order row."""
    elasticities = study.table("elasticities")
    return {
        row: (study[f"lambda.{growth}"], sum(elasticities[statistic][i] for i in positions))
        for row, (growth, statistic) in FIRST_ORDER_ROWS.items()
    }


def allowable_harm(study: Study, positions: Indices) -> dict[str, float | None]:
    """Every estimate of the harm that some rates can bear together, and the smallest."""
    rows = {row: first_order_harm(*t) for row, t in first_order_terms(study, positions).items()}
    rows["exact"] = exact_harm(study.life_cycle, positions)
    return rows | {"advice": min((h for h in rows.values() if h is not None), default=None)}


def run(study: Study, settings: NoSettings) -> None:
    for group in GROUPS:
        rows: dict[str, float | None] = dict.fromkeys((*HARM_ROWS, "advice"))
        if group in study.life_cycle.groups:
            rows = allowable_harm(study, study.life_cycle.groups[group])
        for row, harm in rows.items():
            study[f"harm.{group}.{row}"] = harm


ANALYSIS = Analysis(
    "Chronic harm",
    run,
    needs=("sensitivity",),
    requires=(lacks_own_rates,),
    results={
        "harm.{group}.{row}": ("percent", "Harm to {group}, {row}"),
    },
)

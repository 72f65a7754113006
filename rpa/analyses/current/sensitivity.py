"""Which vital rates does growth depend on?"""

from rpa.analyses.current.life_history import life_table
from rpa.analyses.declaration import Analysis
from rpa.analyses.study import Study
from rpa.inputs.common_settings import GROUPS, NoSettings


def run(study: Study, settings: NoSettings) -> None:
    cycle = life_table(study)
    elasticities = cycle.elasticities(cycle.tabled)
    for group in GROUPS:
        total = elasticities[cycle.groups[group]].sum() if group in cycle.groups else None
        study[f"elasticity.{group}.deterministic"] = total
    study.add_table("elasticities", **cycle.rate_columns(), deterministic=elasticities)


ANALYSIS = Analysis(
    "Elasticities of the stationary population",
    run,
    general=True,
    borrows=("elasticity.{group}.{statistic}",),
)

"""How much fishing mortality can be allowed, for each minimum size limit?"""

import numpy as np

from rpa.analyses.allowable_harm import allowable_harm
from rpa.analyses.declaration import Analysis
from rpa.analyses.requirements import lacks_lengths, lacks_own_rates
from rpa.analyses.study import Study
from rpa.inputs.common_settings import NoSettings


def run(study: Study, settings: NoSettings) -> None:
    cycle = study.life_cycle
    assert cycle.lengths is not None, "checked on loading"
    survival = cycle.positions("survival")
    stages = np.array([cycle.vital_rates[position].stage for position in survival])
    for stage in np.unique(stages):
        harm = allowable_harm(study, survival[stages == stage])
        study.add_row("harm_by_class", {"class": stage, "length_mm": cycle.lengths[stage]} | harm)
    for limit in np.unique(cycle.lengths[stages]):
        harm = allowable_harm(study, survival[cycle.lengths[stages] >= limit])
        study.add_row("size_limit", {"minimum_length_mm": limit} | harm)


ANALYSIS = Analysis(
    "Fishing mortality by minimum size. Needs lengths",
    run,
    needs=("sensitivity",),
    requires=(lacks_own_rates, lacks_lengths),
)

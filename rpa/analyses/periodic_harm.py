"""What does harm that recurs every few years do to a regulated population?"""

import numpy as np

from rpa.analyses.density_dependence import Regulated, capacity_in_use
from rpa.analyses.study import INTERVAL, Study
from rpa.models.life_cycle import Array, Mask
from rpa.models.regulated import Interference
from rpa.species.current_practice import PeriodicSettings

LEVELS = (0.1, 0.25, 0.5, 0.75, 0.9)
LAST_YEARS = 20  # abundance is averaged over about this many, in whole cycles of harm
RUNS_DIVISOR = 10  # there are many cases, and a mean needs fewer runs than a tail


def run(study: Study, settings: PeriodicSettings) -> None:
    regulation = study.settings.density_dependence
    assert regulation is not None, "it is added on loading"
    capacity, years = capacity_in_use(study, regulation), regulation.years
    study["periodic_harm.capacity"] = capacity
    if capacity is None:
        return
    model = Regulated(study, regulation)
    study["periodic_harm.runs"] = runs = max(study.simulation.recovery_runs // RUNS_DIVISOR, 100)
    simulator, start = (
        model.simulator(),
        np.repeat(capacity * model.structure[:, None], runs, axis=1),
    )

    def individuals(harm: Interference | None) -> Array:
        seed = study.simulation.seed
        return simulator.run(start, capacity, years, seed, "periodic harm", harm).individuals

    unharmed, early = individuals(None), settings.timing == "before_spawning"
    study["periodic_harm.unharmed_risk"] = float((unharmed[-1] == 0).mean())
    if not unharmed[-1].any():
        return
    for stage, (young, classes) in _stages(model.cycle.adults).items():
        if not (early or young or classes[model.cycle.columns[~model.cycle.births]].any()):
            continue  # they all die after spawning, so there is none left to remove
        for every in sorted(set(settings.every)):
            last = slice(-min(every * -(-LAST_YEARS // every), years), None)
            for level in (0, *LEVELS):
                cut = level * (np.arange(years) % every == 0)
                harm = Interference(1 - cut[:, None] * classes, 1 - cut * young, None, early)
                paths = individuals(harm) if level else unharmed
                relative = paths[last].mean(axis=0) / unharmed[last].mean()
                lower, upper = np.quantile(relative, INTERVAL)
                found = {"abundance": relative.mean(), "risk": (paths[-1] == 0).mean()}
                case = {"stage": stage, "every": every, "harm": level}
                study.add_row("periodic_harm", case | found | {"lower": lower, "upper": upper})
                for name, value in found.items() if level else ():
                    study[f"periodic_harm.{stage}.every{every}.h{100 * level:g}.{name}"] = value


def _stages(adults: Mask) -> dict[str, tuple[bool, Mask]]:
    """Whether each life stage includes the young of the year, and which counted classes."""
    juveniles = np.arange(len(adults)) < adults.argmax()
    stages = {
        "young_of_the_year": (True, np.zeros_like(adults)),
        "juveniles": (False, juveniles),
        "adults": (False, adults),
        "all": (True, np.ones_like(adults)),
    }
    return {name: stage for name, stage in stages.items() if stage[0] or stage[1].any()}

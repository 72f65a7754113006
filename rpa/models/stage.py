"""A life cycle of stages in a row, built from their survival and their durations."""

from typing import Any

import numpy as np

from rpa.inputs.shared_schema import Estimate
from rpa.inputs.stage_checks import fixed_years
from rpa.inputs.stage_schema import StageCycle
from rpa.models.body_size import stage_length
from rpa.models.eigen import MatrixCycle
from rpa.models.life_cycle import Array, Kind, VitalRate


def share_moving_on(survival: Array, duration: Array | float) -> Array:
    """γ: the share of a stage that is in its last year, at a steady mix of ages (Caswell 2001)."""
    with np.errstate(divide="ignore", invalid="ignore"):
        log = np.log(survival)
        share = survival ** (duration - 1) * np.expm1(log) / np.expm1(duration * log)
    return np.where(survival == 1, 1 / duration, share)


def _rate(kind: Kind, stage: int, estimate: Estimate, scale: float = 1) -> VitalRate:
    value = estimate.value
    bounds = (estimate.least / value, estimate.most / value) if value else (1, 1)
    name = f"{kind}.stage{stage + 1}"
    return VitalRate(kind, name, stage, value * scale, estimate.sd * scale, bounds)


class StageModel(MatrixCycle):
    def __init__(self, inputs: StageCycle) -> None:
        self.inputs, stages = inputs, inputs.stages
        self.first_breeding, self._young_years, self._adult_years = fixed_years(inputs)
        daughters = inputs.proportion_female / inputs.spawning_interval
        rates = [_rate("survival", i, stage.survival) for i, stage in enumerate(stages)]
        for i, stage in enumerate(stages):
            if stage.eggs and stage.breeds:
                rates.append(_rate("fecundity", i, stage.eggs, daughters))
        if inputs.age_at_maturity:
            rates.append(_rate("age_at_maturity", self.first_breeding, inputs.age_at_maturity))
        if inputs.maximum_age:
            rates.append(_rate("maximum_age", len(stages) - 1, inputs.maximum_age))
        self.vital_rates = tuple(rates)

        adult = np.array([s.name in inputs.adults if inputs.adults else s.breeds for s in stages])
        self.first_class = int(inputs.census == "before_breeding")
        self.adults = adult[self.first_class :]
        juvenile = np.arange(len(stages)) < adult.argmax()
        juvenile[0] = inputs.census != "brooding"
        self._group(juvenile, adult)
        if inputs.census == "brooding":
            self.groups = {"glochidial_survival": self.first_year} | self.groups
        if all(stage.length for stage in stages):
            self.lengths = np.array([stage_length(stage) for stage in stages])

        cells = np.array(list(self._cells(self.tabled)))
        self.rows, self.columns = (cells[:, :2] - self.first_class).T
        self.births = cells[:, 2].astype(bool)

    def entries(self, rates: Array) -> Array:
        return np.array(list(self._cells(rates).values()))

    def durations(self, rates: Array) -> list[Array | float]:
        """Stages without a duration of their own share the years to maturity, or after it."""
        stages, first = self.inputs.stages, self.first_breeding
        mature = next(iter(rates[self.positions("age_at_maturity")]), self._young_years)
        oldest = next(iter(rates[self.positions("maximum_age")]), np.inf)
        unset = [stage.duration is None for stage in stages]
        young = (mature - self._young_years) / max(sum(unset[:first]), 1)
        adult = (oldest - mature - self._adult_years) / max(sum(unset[first:]), 1)
        return [s.duration or (young if i < first else adult) for i, s in enumerate(stages)]

    def rate_columns(self) -> dict[str, list[Any]]:
        return {
            "kind": [rate.kind for rate in self.vital_rates],
            "stage": [rate.stage + 1 for rate in self.vital_rates],
        }

    def life_stages(self) -> dict[str, list[int]]:
        return {f"stage{i + 1 + self.first_class}": [i] for i in range(len(self.adults))}

    def _cells(self, rates: Array) -> dict[tuple[int, int, bool], Array]:
        """Entries by stage entered, stage left, and whether they are reproduction."""
        stages, moves = self.inputs.stages, {}
        fecundity = {self.vital_rates[i].stage: rates[i] for i in self.positions("fecundity")}
        for i, duration in enumerate(self.durations(rates)):
            moving = share_moving_on(rates[i], duration)
            if stages[i].duration != 1:
                moves[i, i] = rates[i] * (1 - moving)
            if i + 1 < len(stages):
                entered = i > 0 and self.inputs.survival_when_moving == "stage_entered"
                moves[i + 1, i] = rates[i + entered] * moving
        if self.first_class:
            # The young are counted a year after they are born, so as many as survive that year.
            newborn = moves.pop((1, 0))
            births = {(1, stage, True): newborn * eggs for stage, eggs in fecundity.items()}
        else:
            # A female breeds in the stage that she has reached by the next count.
            births = {}
            for (entered_stage, left), chance in moves.items():
                if entered_stage in fecundity:
                    young = chance * fecundity[entered_stage]
                    births[0, left, True] = births.get((0, left, True), 0) + young
        return {(*cell, False): chance for cell, chance in moves.items()} | births

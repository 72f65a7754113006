"""A ready-made projection matrix. Each entry above zero is a vital rate of its own."""

from typing import Any

import numpy as np

from rpa.inputs.stage_schema import MatrixInputs
from rpa.models.eigen import MatrixCycle
from rpa.models.life_cycle import Array, VitalRate


class MatrixModel(MatrixCycle):
    def __init__(self, inputs: MatrixInputs) -> None:
        matrix = np.array(inputs.matrix)
        self.columns, self.rows = np.nonzero(matrix.T)
        cells = list(zip(self.rows.tolist(), self.columns.tolist(), strict=True))
        self.births = np.array([inputs.is_fertility(*cell) for cell in cells])
        self.vital_rates = tuple(
            VitalRate(
                "fecundity" if birth else "survival",
                f"row{i + 1}.column{j + 1}",
                j,
                inputs.matrix[i][j],
                inputs.sd[i][j] if inputs.sd else 0,
            )
            for (i, j), birth in zip(cells, self.births, strict=True)
        )
        stages = np.arange(len(matrix))
        named = [stage - 1 for stage in inputs.adults or ()]
        self.adults = np.isin(stages, named or self.columns[self.births])
        self.lengths = np.array(inputs.lengths) if inputs.lengths else None
        # A stage that is past breeding is neither juvenile nor adult.
        leads_to_adults = self.adults.copy()
        for _ in stages:
            leads_to_adults |= (self.matrix(self.tabled, ~self.births)[leads_to_adults] > 0).any(0)
        self._group(leads_to_adults & ~self.adults, self.adults)

    def entries(self, rates: Array) -> Array:
        return rates

    def survival_totals(self, rates: Array) -> Array:
        left = self.columns[~self.births]
        totals = np.zeros((len(self.adults), *rates.shape[1:]))
        for stage, rate in zip(left, rates[~self.births], strict=True):
            totals[stage] += rate
        return totals[left]

    def rate_columns(self) -> dict[str, list[Any]]:
        return {
            "kind": [rate.kind for rate in self.vital_rates],
            "stage": (self.columns + 1).tolist(),
            "to_stage": (self.rows + 1).tolist(),
        }

    def life_stages(self) -> dict[str, list[int]]:
        return {f"stage{i + 1}": [i] for i in range(len(self.adults))}

    def _through_entries(self, rates: Array, slopes: Array) -> Array:
        return rates * slopes

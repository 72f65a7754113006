"""Write the SIMULATED survey of this example. No fish was counted, and the waters are invented.

Each trend, the variation among years and the scatter among nets are chosen for illustration.

    python simulate.py
"""

import csv
from pathlib import Path

import numpy as np

SEED = 2024
YEARS, NETS = np.arange(2005, 2025), 6
# The first year's mean catch in a net, and the yearly growth rate. Mill Pond has no survey.
WATERS = {"Long Lake": (12, 1.14), "Reed Marsh": (150, 0.9), "East Bay": (60, 1.02)}


def simulate(folder: Path, seed: int = SEED) -> None:
    rng = np.random.default_rng(seed)
    with (folder / "simulated_survey.csv").open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow(["water", "year", "catch"])
        for water, (first, growth) in WATERS.items():
            steps = rng.normal(np.log(growth), 0.06, len(YEARS) - 1)
            expected = np.repeat(first * np.exp(np.append(0, steps.cumsum())), NETS)
            catch = rng.poisson(expected * rng.gamma(60, 1 / 60, len(expected)))
            writer.writerows((water, *row) for row in zip(YEARS.repeat(NETS), catch, strict=True))


if __name__ == "__main__":
    simulate(Path(__file__).parent / "data")

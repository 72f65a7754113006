"""Processor time to assess one population and thirty, each with a simulated survey of its own.

python benchmarks/populations.py
"""

import json
import tempfile
import time
from pathlib import Path

import numpy as np

import rpa

MODEL = {"growth": {"linf": 268, "k": 0.185, "t0": -1.07}, "maturity": {"age": 2}, "maximum_age": 8}


def write(folder: Path, count: int, dispersal: float) -> Path:
    rng, rows = np.random.default_rng(1), ["water,year,abundance"]
    listed = {}
    for i in range(count):
        index = 1000 * np.exp(rng.normal(rng.uniform(-0.1, 0.1), 0.1, 15).cumsum())
        rows += [f"w{i},{2010 + year},{n:.0f}" for year, n in enumerate(index)]
        adults = round(rng.lognormal(7.5, 1))
        listed[f"w{i}"] = {"abundance": adults, "available_habitat_m2": 60 * adults}
        listed[f"w{i}"] |= {"linked_to": f"w{i - 1}"} if dispersal and i else {}
    (folder / "survey.csv").write_text("\n".join(rows), encoding="utf-8")
    species = {
        "format": 1,
        "method": "current",
        "species": {"common_name": "Test Fish", "scientific_name": "Piscis fictus"},
        "model": MODEL | {"growth_rate": {"data": {"file": "survey.csv", "by": "water"}}},
        "populations": listed,
        "analyses": {"habitat": {"environment": "lake"}, "persistence": {"dispersal": dispersal}},
    }
    (path := folder / "fish.yml").write_text(json.dumps(species), encoding="utf-8")
    return path


def seconds(count: int, dispersal: float = 0) -> float:
    with tempfile.TemporaryDirectory() as folder:
        path, start = write(Path(folder), count, dispersal), time.process_time()
        rpa.assess(path, cache=False)
        return time.process_time() - start


def main() -> None:
    seconds(2, 0.05)  # imports, and compiles the kernels
    one = seconds(1)
    print(f"| Populations | Dispersal | CPU seconds | Times one |\n| 1 | no | {one:.1f} | 1 |")
    for count, dispersal in ((30, 0), (10, 0.05), (30, 0.05)):
        taken, linked = seconds(count, dispersal), "in a chain" if dispersal else "no"
        print(f"| {count} | {linked} | {taken:.1f} | {taken / one:.1f} |", flush=True)


if __name__ == "__main__":
    main()

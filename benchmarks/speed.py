"""Print the speed ratios of docs/speed.md, each measured in this one run. Linux only.

uv run python benchmarks/speed.py [kernel results build partial cores scale regulated]
"""

import os
import re
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np

import rpa
from rpa import resources
from rpa.analyses.density_dependence import Regulated
from rpa.analyses.extinction_risk import risk_curves
from rpa.analyses.study import Study
from rpa.models.projection import Projection, annual_chance

RUNS, YEARS = 50_000, 100
CORE_FILE = Path(__file__).parents[1] / "tests" / "samples" / "format_1" / "core.yml"
CORES = sorted(os.sched_getaffinity(0))


def best(work, repeats=3):
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return min(times)


def timed(*words, cores=2):
    """Seconds, peak megabytes and standard error of a whole process."""
    program = Path(sys.executable).with_name(words[0])
    os.sched_setaffinity(0, CORES[:cores])
    start = time.perf_counter()
    with tempfile.TemporaryFile("w+", encoding="utf-8") as log:
        process = subprocess.Popen([program, *words[1:]], stdout=subprocess.DEVNULL, stderr=log)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        log.seek(0)
        progress = log.read()
    assert status == 0, progress
    return seconds, usage.ru_maxrss / 1024, progress


def show(measure, seconds, ratio, goal=""):
    print(f"{measure:<44}{seconds:>8.2f} s   {ratio:<44}{goal}", flush=True)


def steps_run(progress):
    return sorted(set(re.findall(r"scenario \w+: (.*)", progress)))


def study_of(species, scenario="base"):
    assessment = rpa.assess(species)
    loaded = assessment.species
    found = assessment.findings[scenario]
    study = Study(loaded.scenarios[scenario].model, loaded.header.simulation, loaded.files)
    study.begin({}, [], found)
    return study


def baseline(study):
    """Gather a dense matrix for each run, multiply, apply catastrophes, track the fewest adults."""
    cycle, rng = study.life_cycle, np.random.default_rng(1)
    pool = np.zeros((RUNS, 9, 9))
    pool[:, cycle.rows, cycle.columns] = cycle.entries(study.random_rates.draws(cycle.tabled)).T
    chance = annual_chance(0.15, study["generation_time"])

    def work():
        numbers, fewest = np.tile(cycle.per_adult(cycle.tabled), (RUNS, 1)), np.ones(RUNS)
        for _ in range(YEARS):
            numbers = np.einsum("rij,rj->ri", pool[rng.integers(RUNS, size=RUNS)], numbers)
            numbers[rng.random(RUNS) < chance] *= 0.5
            fewest = np.minimum(fewest, numbers[:, 2:].sum(axis=1))

    os.sched_setaffinity(0, CORES[:1])
    return best(work)


def kernel(study, base):
    chance = annual_chance(0.15, study["generation_time"])

    def work():
        projection = Projection(study.random_rates, study.life_cycle.tabled)
        risk_curves(projection, study.futures("benchmark", RUNS, YEARS), [chance])

    os.sched_setaffinity(0, CORES[:1])
    seconds = best(work)
    show("Kernel, one core", seconds, f"{base / seconds:.1f} times as fast as the baseline", ">= 5")


def results(study, base):
    with tempfile.TemporaryDirectory() as nothing_compiled:
        os.environ["NUMBA_CACHE_DIR"] = nothing_compiled
        first, *_ = timed("rpa", "results", CORE_FILE, "--no-cache")
        seconds = best(lambda: timed("rpa", "results", CORE_FILE, "--no-cache"))
    del os.environ["NUMBA_CACHE_DIR"]
    show("results --no-cache", seconds, f"{seconds / base:.1f} baselines", "<= 5")
    show("  the first time, compiling", first, f"{first - seconds:.1f} s more")


def build(study, base):
    shutil.copy(resources.SPECIES / "lake_chubsucker.yml", ".")
    shutil.copytree(resources.SPECIES / "lake_chubsucker", "lake_chubsucker")
    command = ("rpa", "build", "lake_chubsucker.yml")
    pairs = []
    for turn in range(3):
        afresh, *_ = timed(*command, "--no-cache")
        shutil.copytree("_build/lake_chubsucker/en/notebooks", f"bare{turn}")
        pairs.append((afresh, timed("jupyter-book", "build", f"bare{turn}")[0]))
    afresh, bare = np.median(pairs, axis=0)
    show("Bare jupyter-book build", bare, "")
    show("build --no-cache, three formats", afresh, f"{afresh / bare:.2f} bare builds", "<= 4")
    with Path("lake_chubsucker/text/en/biology.md").open("a", encoding="utf-8") as text:
        text.write("One more sentence.\n")
    edited, _, progress = timed(*command)
    ratio = f"{edited / bare:.2f} bare builds, {len(steps_run(progress))} analyses run"
    show("  after editing a sentence", edited, ratio, "<= 2.5")
    unchanged, *_ = timed(*command)
    show("  with nothing changed", unchanged, f"{unchanged / bare:.2f} bare builds", "<= 0.3")


def partial(study, base):
    text = CORE_FILE.read_text(encoding="utf-8")
    for old, new in (("environment: lake", "environment: river"), ("[10, 15, 44]", "[10, 30, 44]")):
        Path("changed.yml").write_text(text.replace(old, new), encoding="utf-8")
        seconds, _, progress = timed("rpa", "results", "changed.yml")
        show(f"results with {new}", seconds, f"ran: {', '.join(steps_run(progress))}")


def cores(study, base):
    one, two = (timed("rpa", "build", "--all", "--no-cache", cores=n)[0] for n in (1, 2))
    show("build --all --no-cache, one core", one, "")
    show("  two cores", two, f"{one / two:.2f} times as fast", ">= 1.5")


def scale(study, base):
    more = "simulation: {runs: 500000, recovery_runs: 150000}\n"
    Path("more.yml").write_text(CORE_FILE.read_text(encoding="utf-8") + more, encoding="utf-8")
    usual, *_ = timed("rpa", "results", CORE_FILE, "--no-cache")
    seconds, peak, _ = timed("rpa", "results", "more.yml", "--no-cache")
    ratio = f"{seconds / usual:.1f} times as long, peak {peak:.0f} MB"
    show("Ten times the runs", seconds, ratio, "<= 11, < 1000")


def regulated(study, base):
    for species, scenario in (("eastern_sand_darter", "base"), ("lake_chubsucker", "regulated")):
        study = study_of(species, scenario)
        model = Regulated(study, rpa.load(species).scenarios[scenario].analyses.density_dependence)
        os.sched_setaffinity(0, CORES[:1])
        seconds = best(lambda m=model: m.extinctions(np.array([1e4]), RUNS, YEARS, "benchmark"), 2)
        speed = f"{RUNS * YEARS / seconds / 1e6:.1f} million population-years a second"
        show(f"Regulated model, {species}", seconds, speed)


def main():
    measures = {f.__name__: f for f in (kernel, results, build, partial, cores, scale, regulated)}
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        os.environ.pop("PYTHONDONTWRITEBYTECODE", None)  # an installed copy has its bytecode
        os.environ["RPA_CACHE_DIR"] = str(Path(folder, "cache"))
        study = study_of(CORE_FILE)
        base = baseline(study)
        show(
            "Baseline, one core",
            base,
            f"{RUNS * YEARS / base / 1e6:.1f} million population-years a second",
        )
        for name in sys.argv[1:] or measures:
            measures[name](study, base)


if __name__ == "__main__":
    main()

import json

import pytest

import rpa
from rpa.changes.comparison import compare
from rpa.changes.results_file import StoredResults, results_file
from tests.helpers import QUICK, SAMPLES, command, fish

ANALYSES = {
    "sensitivity": {},
    "allowable_harm": {},
    "recovery_target": {"catastrophe_percent": [15], "threshold": [2]},
}
STORED = SAMPLES / "format_1" / "results.json"


@pytest.fixture
def run(assessed):
    def results(**changes):
        return StoredResults(**json.loads(assessed(analyses=ANALYSES, **changes).to_json()))

    return results


def test_a_reversed_conclusion_comes_first(tmp_path, assessed):
    for name, survival in (("old", 0.004), ("new", 0.0003)):
        text = assessed(analyses=ANALYSES, model=fish(survival)).to_json()
        (tmp_path / f"{name}.json").write_text(text, encoding="utf-16")
    done = command("diff", tmp_path / "old.json", tmp_path / "new.json")
    lines = done.stdout.splitlines()
    assert lines[0] == "Conclusions reversed"
    assert lines[1].endswith("was “growing”, is now “declining”")
    assert "[0.004, 0.4, 0.5, 0.55, 0.6] -> [0.0003, 0.4, 0.5, 0.55, 0.6]" in done.stdout
    (growth,) = [line for line in lines if "lambda.geometric_mean" in line]
    assert "Monte Carlo" not in growth


def test_another_seed_is_all_monte_carlo_error(run):
    found = compare(run(), run(simulation=QUICK | {"seed": 77}))
    assert [change.key for change in found.inputs] == ["seed"]
    assert found.advice and all(change.within_error for change in found.advice + found.estimates)
    assert "lambda.deterministic" not in [change.key for change in found.estimates]


def test_margins_hold_most_changes_of_seed_and_no_exact_change(run):
    # An input changes too, by next to nothing, so each result is judged by its own margin.
    old, within = run(), []
    for seed in range(11, 19):
        found = compare(old, run(model=fish(0.00400001), simulation=QUICK | {"seed": seed}))
        marks = {change.key: change.within_error for change in found.advice + found.estimates}
        assert not marks["lambda.deterministic"] and not marks["survival.age1"]
        keys = ("lambda.geometric_mean", "mvp.recommended", "harm.fecundity.advice")
        within.append([marks[key] for key in keys])
    assert all(sum(column) >= 6 for column in zip(*within, strict=True))


def test_scenarios_and_results_that_come_and_go():
    old = StoredResults(format=1, scenarios={"base": {"recovery_time.status_quo": 12}, "gone": {}})
    new = StoredResults(
        format=1, scenarios={"base": {"recovery_time.status_quo": None}, "more": {}}
    )
    found = compare(old, new)
    assert (found.added, found.removed) == (["more"], ["gone"])
    assert [(c.old, c.new, c.within_error) for c in found.conclusions] == [
        ("recovers", "no_recovery", False)
    ]


def test_stored_results_open(tmp_path, assessed):
    assert command("diff", STORED, STORED).stdout == "Nothing changed.\n"
    (tmp_path / "new.json").write_text(assessed(analyses=ANALYSES).to_json(), encoding="utf-8")
    done = command("diff", STORED, tmp_path / "new.json", "--all")
    assert done.returncode == 0 and "Scenarios removed: late" in done.stdout


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("format: 1", ":1: is not JSON"),
        ("[]", "does not hold results"),
        ('{"format": 1}', "scenarios is missing or wrong"),
        ('{"format": 1, "scenarios": {"base": {"a": NaN}}}', "scenarios.base.a is"),
        ('{"format": 2}', "Upgrade"),
    ],
)
def test_other_files_are_refused(tmp_path, text, said):
    (tmp_path / "r.json").write_text(text)
    with pytest.raises(rpa.InputError, match=said):
        results_file(tmp_path / "r.json")

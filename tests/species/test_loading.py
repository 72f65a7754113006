import pytest

import rpa
from rpa.inputs import yaml_tree
from tests.helpers import SAMPLES, STAGES, fish

CORE = (SAMPLES / "format_1" / "core.yml").read_text(encoding="utf-8")


@pytest.fixture
def edited(tmp_path):
    def load(*pairs):
        text = CORE
        for old, new in zip(pairs[::2], pairs[1::2], strict=True):
            assert old in text
            text = text.replace(old, new, 1)
        (tmp_path / "chub.yml").write_text(text, encoding="utf-8")
        return rpa.load(tmp_path / "chub.yml")

    return load


@pytest.mark.parametrize(
    ("old", "new", "line", "message"),
    [
        ("0.412", "41.2", 10, "model.survival.values[2] is 41.2, but survival is a proportion"),
        ("0.412", "41.2", 10, "Did you mean 0.412?"),
        ("0.412", "1.2", 10, "from 0 to 1"),
        ("4050", "-4050", 13, "model.eggs.values[1] is -4050, but must be at least 0"),
        ("0.412", ".nan", 10, "must be a number"),
        ("0.412", "0,412", 10, "A comma inside a number"),
        ("4050, 6828", "4,050", 13, "holds 4,050, which reads as two values"),
        ("0.0014", "0,0014", 10, "holds 0,0014, which reads as two values"),
        ("centre: median", "mortality_cv: 0.2", 11, "Remove one of them"),
        ("format: 1", "format: 1\ndocument: {authors: [Roy, A.B.]}", 2, "only the initials"),
        ("0.320", "0", 10, "no individual reaches age 2"),
        ("[0, 1, 1, 1, 1, 1, 1, 1]", "[0, 1, 1]", 15, "model.maturity has 3 values"),
        ("  maturity:", "  maturty:", 15, "is not a known key. Did you mean maturity?"),
        ("  proportion_female", "  kind: age\n  proportion_female", 16, "is given twice"),
        ("lake}", "lak}", 22, "Did you mean lake?"),
        ("[10, 15, 44]", "[0.15]", 21, "Did you mean 15?"),
        ("format: 1", "format: 2", 1, "Upgrade rpa-book"),
        ("  status", "\tstatus", 5, "Replace the tabs"),
        ("[0, 0, 1, 1, 1, 1, 1, 1]", "[0, 0, 1]", 26, "scenarios.maturity_3.model.maturity"),
        ("Erimyzon sucetta", "!!python/name:os.system", 4, "Remove the tag"),
    ],
)
def test_fault_names_its_line_key_and_remedy(edited, old, new, line, message):
    with pytest.raises(rpa.InputError) as caught:
        edited(old, new)
    assert any(f"chub.yml:{line}:" in str(f) and message in str(f) for f in caught.value.faults)


def test_all_faults_are_reported_at_once(edited):
    with pytest.raises(rpa.InputError) as caught:
        edited("endangered", "endangerd", "0.412", "41.2", "2886, ", "", "habitat:", "habitats:")
    assert [fault.line for fault in caught.value.faults] == [5, 10, 14, 22]


def test_list_without_spaces_is_read(edited):
    species = edited("[10, 15, 44]", "[10,15,44]", "[2, 20, 50]", "[2,100,500]")
    assert species.scenarios["base"].analyses.recovery_target.threshold == [2, 100, 500]


def test_missing_kind_and_unknown_stage_are_named(refusal):
    assert "Add kind: matrix" in refusal(model={"matrix": [[1]]})
    scenarios = {"other": {"model": {"stages": {"juveniles": {"survival": 0.6}}}}}
    assert "is not a stage. Did you mean juvenile?" in refusal(model=STAGES, scenarios=scenarios)


@pytest.mark.parametrize(
    ("changes", "warning"),
    [
        ({"survival": [1, 0.002, 0.4, 0.5, 0.5]}, "every egg reaches age 1"),
        ({"maturity": [0.5, 1, 1, 1, 1]}, "mature at age 1, but no eggs"),
        ({"growth": {"linf": 20, "k": 0.3, "t0": -0.5, "hatch_length": 5}}, "such as cm"),
    ],
)
def test_likely_slip_gets_a_warning(species_file, changes, warning):
    (found,) = rpa.assess(species_file(model=fish(**changes), analyses=[])).warnings
    assert warning in found


def test_yaml_1_2_scalars(edited):
    species = edited("0.0014", "2e-5", "Lake Chubsucker", "ON", "sucet de lac", "no")
    assert species.scenarios["base"].model.survival.values[0] == 2e-5
    names = species.header.species.common_name
    assert (names.en, names.fr) == ("ON", "no")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_file_reads_the_same_however_it_was_saved(edited, tmp_path, encoding, line_end):
    clean = edited("sucet de lac", "méné")
    text = CORE.replace("sucet de lac", "méné").replace("\n", line_end)
    (tmp_path / "saved.yml").write_bytes(text.encode(encoding))
    saved = rpa.load(tmp_path / "saved.yml")
    assert (saved.header, saved.scenarios) == (clean.header, clean.scenarios)


def test_no_break_spaces_lay_out_a_file_and_stay_in_its_words(edited):
    name = ("sucet de lac", "sucet\u00a0de lac")
    pasted = ("format: 1", "format:\u00a01", "  status: ", "\u00a0\u00a0status:\u00a0")
    within = (
        "[10, 15, 44]",
        "[10,\u00a015,\u00a044]",
        "linf: 268, k: ",
        "linf:\u00a0268,\u00a0k:\u00a0",
    )
    clean, saved = edited(*name), edited(*name, *pasted, *within)
    assert (saved.header, saved.scenarios) == (clean.header, clean.scenarios)
    assert saved.header.species.common_name.fr == "sucet\u00a0de lac"


@pytest.mark.parametrize(
    ("typed", "data"),
    [
        ("a: Voir,~note:~ceci", {"a": "Voir,~note:~ceci"}),
        ("a: un mot\n  note:~ceci", {"a": "un mot note:~ceci"}),
        ("a: 'x,~y'", {"a": "x,~y"}),
        ("a: >-\n  Smith,~J.\n  -~lui", {"a": "Smith,~J. -~lui"}),
        ("a: [x,~y]", {"a": ["x", "y"]}),
        ("a: {b:~x}", {"a": {"b": "x"}}),
        ("a:\n  -~x", {"a": ["x"]}),
    ],
)
def test_no_break_space_is_a_separator_only_where_one_is_needed(typed, data):
    found = yaml_tree.read(typed.replace("~", "\u00a0"), "fish.yml").data
    assert repr(found) == repr(data).replace("~", "\\xa0")


def test_alias_bomb_is_refused(tmp_path):
    lines = ["a0: &a0 [1, 1]", *(f"a{i + 1}: &a{i + 1} [{f'*a{i}, ' * 9}]" for i in range(12))]
    (tmp_path / "bomb.yml").write_text("\n".join(lines))
    with pytest.raises(rpa.InputError, match="expands to more than"):
        rpa.load(tmp_path / "bomb.yml")


def test_analysis_that_lacks_an_input_names_it(refusal):
    model = {key: value for key, value in fish().items() if key != "growth"}
    assert "needs model.growth" in refusal(model=model, analyses=["habitat"])

"""Files stored with a release must open in every later one. The samples are frozen."""

import json

import pytest

import rpa
from rpa.analyses.result_keys import RESULTS
from tests.helpers import SAMPLES, assert_same_numbers, assert_sound, pages, text_of


@pytest.mark.parametrize("path", sorted(SAMPLES.glob("format_*/*.yml")), ids=lambda p: p.name)
def test_stored_species_file_gives_a_sound_document_in_each_language(path):
    english, french = pages(path), text_of(path, "fr")
    assert_sound(english)
    # Most samples name their stages in English only, which the check of French would refuse.
    assert_sound(french, "fr" if path.stem in ("core", "every_key", "regulated") else "en")
    assert_same_numbers(english, french)


def test_calendar_years_take_no_separator():
    assert "| 2015; 2020 |" in text_of(SAMPLES / "format_1" / "field_data.yml")["methods"]


def test_no_result_key_is_withdrawn():
    released = (SAMPLES / "format_1" / "result_keys.txt").read_text(encoding="utf-8").split()
    assert set(released) <= set(RESULTS)


def test_stored_results_keep_their_keys_and_meaning():
    stored = json.loads((SAMPLES / "format_1" / "results.json").read_text(encoding="utf-8"))
    fresh = json.loads(rpa.assess(SAMPLES / "format_1" / "every_key.yml").to_json())
    assert stored.keys() <= fresh.keys()
    assert stored["provenance"].keys() <= fresh["provenance"].keys()
    for name, values in stored["scenarios"].items():
        assert values.keys() <= fresh["scenarios"][name].keys()
        for key in (key for key in values if key.endswith((".deterministic", ".exact"))):
            if not key.startswith("equilibrium"):
                assert fresh["scenarios"][name][key] == pytest.approx(values[key])
        for table, columns in stored["tables"][name].items():
            assert columns.keys() <= fresh["tables"][name][table].keys()


def test_public_names():
    first = {
        "Assessment",
        "Build",
        "BuildError",
        "InputError",
        "Species",
        "assess",
        "build",
        "load",
    }
    assert first <= set(rpa.__all__)

"""Invented files with the habits of real ones. Expected values are from numpy and scipy."""

import json

import pytest
from click.testing import CliRunner

import rpa
from rpa.cli import verbs
from tests.estimation.fitting import rpa_fit
from tests.helpers import SAMPLES

FOLDER = SAMPLES / "ordinary"


def near(value):
    return pytest.approx(value, rel=4e-4)


@pytest.mark.parametrize(
    ("command", "expected", "warning"),
    [
        ("growth growth.csv", {"linf": 202.6, "k": 0.3468}, None),
        ("fecundity eggs.csv", {"slope": 3.043}, None),
        ("growth growth_rivers.csv", {"linf": 202.6}, None),
        ("fecundity eggs_total.csv", {"n": 8, "slope": 3.043}, "line 10 was left out as a total"),
        ("growth growth_mean.csv", {"n": 18, "linf": 202.6}, "line 20 was left out"),
        ("trend survey_merged.xlsx", {"lambda": 0.8699}, "one tow"),
        ("trend survey_year_once.csv", {"lambda": 0.8699}, "typed once"),
        ("trend survey_effort.csv", {"lambda": 0.8858}, None),
        ("trend survey_effort.csv --effort effort", {"lambda": 0.8858}, None),
        ("trend survey_two_digit.csv", {"lambda": 0.8826}, "from 1996 to 2002"),
        ("growth growth_counts.csv", {"n": 105, "linf": 196.0, "k": 0.3515}, None),
        ("growth growth_typo.csv", {"n": 18}, "“length” on line 9 is far"),
        ("growth growth_pasted_twice.csv", {"n": 27}, "lines 20 to 28 (first given from line 11)"),
        ("growth growth_months.csv", {"k": 0.3468}, None),
        ("fecundity lab_sheet.csv", {"n": 8, "slope": 3.043}, "not a possible one"),
        ("growth growth_two_rows.csv --length Total", {"linf": 202.6}, None),
        ("growth growth_notes_sheet.xlsx", {"linf": 202.6}, "only “Fish” was read"),
    ],
)
def test_fits(command, expected, warning):
    kind, file, *options = command.split()
    fit = rpa_fit(kind, FOLDER / file, *options)
    assert {name: fit[name] for name in expected} == near(expected)
    assert warning in " ".join(fit["warnings"]) if warning else not fit["warnings"]


@pytest.mark.parametrize(
    ("file", "expected", "warning"),
    [
        ("matrix_blanks", {"lambda.deterministic": 1.1921}, None),
        ("matrix_lambda", {"lambda.deterministic": 1.1285}, "line 6 was left out"),
        ("matrix_ages", {"lambda.deterministic": 1.1285}, None),
        ("matrix_notes", {"lambda.deterministic": 1.1285}, None),
        ("matrix_total", {"lambda.deterministic": 1.1285}, "line 5 was left out"),
        ("growth_cm", {"fit.linf": 202.6}, None),
        ("growth_in", {"fit.linf": 202.6}, None),
        ("growth_unit_row", {"fit.linf": 202.6}, None),
        ("eggs_thousands", {"fit.intercept": -7.082, "lambda.deterministic": 1.1923}, None),
        ("commas", {}, "the comma in 0,1 was taken to part two values"),
    ],
)
def test_species_files(file, expected, warning):
    assessment = rpa.assess(FOLDER / f"{file}.yml")
    assert {key: assessment.scenarios["base"][key] for key in expected} == near(expected)
    about_files = [text for text in assessment.warnings if ".csv" in text or ".yml" in text]
    assert warning in " ".join(about_files) if warning else not about_files


def test_a_scenario_may_filter_a_bare_path():
    found = json.loads(rpa.assess(FOLDER / "scenario_where.yml").to_json())["scenarios"]
    assert [found[name]["fit.linf"] for name in ("base", "north")] == near([202.6, 205.6])


@pytest.mark.parametrize(
    ("file", "said"),
    [
        ("commas_half", r":7: .*Write 0.1 and 0.5"),
        ("commas_map", r":4: model.growth.k .*Write 0.35"),
    ],
)
def test_a_decimal_comma_is_the_one_fault_given(file, said):
    with pytest.raises(rpa.InputError, match=said) as caught:
        rpa.load(FOLDER / f"{file}.yml")
    assert not any(
        "[" in fault.key or "known key" in fault.message for fault in caught.value.faults
    )


def test_check_reports_a_row_left_out_of_a_matrix():
    ran = CliRunner().invoke(verbs, ["check", str(FOLDER / "matrix_total.yml")])
    assert "is valid" in ran.stdout
    assert "line 5 was left out" in ran.stderr


def test_two_lengths_under_one_heading_are_asked_about():
    with pytest.raises(rpa.InputError, match=r"Length \(Fork\), Length \(Total\)\. Name one"):
        rpa_fit("growth", FOLDER / "growth_two_rows.csv")


@pytest.mark.parametrize(("last_site", "warned"), [("north", False), ("south", True)])
def test_pooled_sites_are_named_and_uneven_ones_warned_of(tmp_path, last_site, warned):
    rows = [
        f"{year},{site},{9 + i}"
        for i, year in enumerate((2020, 2021, 2022))
        for site in ("north", "south")
    ]
    rows += ["2023,south,14", f"2023,{last_site},12"]
    (file := tmp_path / "survey.csv").write_text("\n".join(["year,Rivière,catch", *rows]), "utf-8")
    done = CliRunner().invoke(verbs, ["fit", "trend", str(file)])
    assert "Pooled: every value of Rivière" in done.stderr
    assert ("not the same in every year" in done.stderr) == warned

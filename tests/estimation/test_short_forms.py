"""Short forms and fitted inputs in a species file give what their long forms do."""

import math

import numpy as np
import pytest

import rpa
from rpa.estimation.age_fits import AgeFits
from tests.estimation.fitting import write_simulated
from tests.helpers import (
    FISH,
    STAGES,
    assert_same_numbers,
    assert_sound,
    fish,
    matrix,
    pages,
    text_of,
)

LIGHT = {"sensitivity": {}}
SHORT = {"survival": [0.004, 0.5], "eggs": [0, 900], "maturity": {"age": 2}, "maximum_age": 4}
LONG = {"survival": [0.004, 0.5, 0.5, 0.5], "eggs": [0, 900, 900, 900], "maturity": [0, 1, 1, 1]}


@pytest.fixture(autouse=True)
def simulated(tmp_path):
    write_simulated(tmp_path)


@pytest.fixture
def fits(species_file):
    def fitted(model, method="classic", **options):
        if method == "current":
            model = {key: value for key, value in model.items() if key not in ("survival", "eggs")}
        species = rpa.load(species_file(model=model, method=method))
        return AgeFits(species.scenarios["base"].model, species.files, **options)

    return fitted


def test_short_lists_hold_to_the_maximum_age(results):
    assert results(model=SHORT, analyses=LIGHT) == results(model=LONG, analyses=LIGHT)


@pytest.mark.parametrize(
    ("change", "said"),
    [
        ({"maximum_age": 4.5}, "must be a whole number from 1 to 150, or from_largest"),
        ({"maturity": {"age": 5}}, "maturity.age is 5, but the maximum age is 4"),
        ({"eggs": [0, 1, 2, 3, 4]}, "has 5 values, but model.maximum_age is 4"),
        ({"survival": [0.004]}, "only survival through the first year"),
        ({"weight": {"intercept": -5, "slope": 3}}, "natural logarithms"),
        (
            {"variation": {"recruitment_log_sd": -1}},
            "recruitment_log_sd is -1, but must be at least 0",
        ),
        ({"variation": {"recruitment_log_sd": {"dta": "x"}}}, "Did you mean data?"),
        ({"variation": {"recruitment_log_sd": {"data": "x.csv"}}}, "log_sd.data names a file"),
        (
            {
                "maximum_age": None,
                "growth": FISH["growth"],
                "survival": {"m0": 90},
                "eggs": {"curve": {"intercept": -7, "slope": 3}},
            },
            "maximum_age is missing",
        ),
    ],
)
def test_faults(refusal, change, said):
    assert said in refusal(model=SHORT | change)


@pytest.mark.parametrize("base", [[0, 0.5, 1, 1, 1], {"age": 2}, {"data": "fish.csv"}])
def test_a_scenario_can_switch_forms(species_file, base):
    forms = {"list": [0, 0, 0, 1, 1], "age": {"age": 3}, "data": {"data": "fish.csv"}}
    scenarios = {name: {"model": {"maturity": form}} for name, form in forms.items()}
    species = rpa.load(species_file(model=fish(maturity=base), scenarios=scenarios))
    found = [AgeFits(species.scenarios[name].model, species.files).first_mature for name in forms]
    assert found == [4, 3, 2]


def test_an_ogive_by_length_is_read_along_the_growth_curve(fits):
    found = fits(fish(maturity={"data": {"file": "fish.csv", "length": "tl"}}))
    a, b = (found.ogive.estimates[name].value for name in ("intercept", "slope"))
    shares = 1 / (1 + np.exp(-a - b * 200 * (1 - np.exp(-0.3 * (np.arange(1, 6) + 0.5)))))
    assert found.proportion_mature == pytest.approx(shares * (shares >= 0.05), abs=5e-4)


def test_weight_comes_from_the_first_source_that_there_is(fits):
    measured = fish(growth={"data": "fish.csv"})
    for model, options, origin, grams in (
        (measured, {}, "default", 10),
        (measured, {"method": "current"}, "growth_data", 20),
        (fish(weight={"data": "fish.csv"}), {}, "data", 20),
        (
            measured | {"weight": {"intercept": math.log(3e-5), "slope": 3}},
            {"method": "current"},
            "typed",
            30,
        ),
    ):
        found = fits(model, **options).weight
        assert (found.origin, found.grams(100)) == (origin, pytest.approx(grams))
    wrong = fits(fish(weight={"data": {"file": "fish.csv", "weight_unit": "kg"}}))
    assert "g at 100 mm" in wrong.problems[0][1]


def test_fits_need_neither_survival_nor_eggs(fits):
    given = fits(SHORT).inputs.model_copy(update={"survival": None, "eggs": None})
    assert AgeFits(given, {}).proportion_mature == [0, 1, 1, 1]


def test_every_analysis_sees_a_fitted_abundance(results):
    asked = {"model": matrix([[0, 1.5], [0.4, 0.5]]), "analyses": {"transient_harm": {}}}
    fitted = results(population={"abundance": {"data": "marks.csv"}}, **asked)
    typed = results(population={"abundance": 100 * 60 / 10 - 1}, **asked)
    assert {key: value for key, value in fitted.items() if not key.startswith("fit.")} == typed
    assert typed != results(**asked)


def test_a_stage_model_takes_a_trend_and_says_so(species_file):
    path = species_file(model=STAGES | {"growth_rate": {"data": "nets.csv"}}, analyses=LIGHT)
    found = rpa.assess(path).scenarios["base"]
    assert found["lambda.geometric_mean"] == pytest.approx(math.sqrt(2 / 3))
    document = pages(path)
    assert_sound(document)
    assert "counting the nets that caught none" in document["methods"]


def test_the_document_describes_each_fit_in_both_languages(species_file):
    model = fish(
        survival={"adult_mortality": "from_longevity"},
        maturity={"data": "fish.csv"},
        weight={"data": "fish.csv"},
        maximum_age=6,
    )
    catch = {"file": "catch.csv", "age_length_key": 10}
    survival = {"data": catch, "estimator": "chapman-robson", "first_year": 0.004}
    path = species_file(
        model=model,
        population={"abundance": {"data": "marks.csv"}},
        scenarios={"caught": {"model": {"survival": survival}}},
        analyses=LIGHT,
    )
    assert rpa.assess(path).scenarios["base"]["mortality.adult"] == pytest.approx(5.4 / 6)
    english, french = pages(path), text_of(path, "fr")
    assert_sound(english)
    assert_sound(french, "fr")
    assert_same_numbers(english, french)
    for said in ("regression on age", "hamel2022", "classes of 10 mm", "chapman1960", "599 (95%"):
        assert said in english["methods"]

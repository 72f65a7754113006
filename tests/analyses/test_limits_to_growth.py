"""Regulation and limited habitat, against sums that can be done by hand."""

import math

import numpy as np
import pytest

GROWTH = {"linf": 100, "k": math.log(2), "hatch_length": 2}
LENGTHS = np.array([2, 50, 75, 87.5, 93.75])  # at each birthday


def test_regulated_area_is_that_of_every_class_at_capacity(results):
    # At capacity, each yearling goes with 0.75 adults, which lay 30 female eggs between them.
    model = {"survival": [0.1, 0.5, 0.5], "eggs": [0, 80, 80], "growth": GROWTH}
    settings = {"environment": "river", "capacities": [5, 500], "years": 30, "risk_percent": 5}
    found = results(model=model, analyses={"density_dependence": settings})
    per_yearling, yearlings = np.array([30, 1, 0.5, 0.25]), found["mvp.regulated"] / 1.75
    areas = math.exp(-13.28) * np.sqrt(LENGTHS[:-1] * LENGTHS[1:]) ** 2.904
    assert found["mvp.regulated.adults"] == pytest.approx(0.75 * yearlings)
    assert found["mapv.regulated"] == pytest.approx(yearlings * per_yearling @ areas)
    # Two thirds of a cohort's eggs are laid at age 2, and the rest at age 3.
    assert found["regulation.catastrophe_chance"] == pytest.approx(1 - 0.85 ** (3 / 7))


@pytest.mark.parametrize(("every", "years", "averaged"), [(2, 20, 20), (5, 20, 20), (3, 50, 21)])
def test_periodic_harm_follows_the_beverton_holt_recursion(results, every, years, averaged):
    settings = {"capacity": 1e4, "demographic_noise": False, "catastrophes": {"annual_percent": 0}}
    analyses = {
        "density_dependence": settings | {"years": years},
        "periodic_harm": {"every": every},
    }
    found = results(model={"survival": [0.1], "eggs": [60]}, analyses=analyses)
    shares, harmed_years = [1], range(0, years, every)  # of the capacity, with R0 = 3
    for year in range(years):
        recruits = 3 * shares[-1] / (1 + 2 * shares[-1])
        shares.append(recruits / 2 if year in harmed_years else recruits)
    left = found[f"periodic_harm.young_of_the_year.every{every}.h50.abundance"]
    assert left == pytest.approx(np.mean(shares[-averaged:]))


def test_limited_habitat_is_judged_over_the_second_half_of_the_years(results):
    # With no chance in it, it grows from the target by 0.5% a year until its habitat is full.
    analyses = {"recovery_target": {"catastrophe_percent": 0}, "habitat": {"environment": "river"}}
    found = results(model={"survival": [0.01], "eggs": [201], "growth": GROWTH}, analyses=analyses)
    roomy = np.median(1.005 ** np.arange(51, 101))
    assert found["habitat_limit.p200.median_over_target"] == pytest.approx(roomy)
    assert found["habitat_limit.p125.median_over_target"] == pytest.approx(1.25 * 1.005)
    assert [found[f"habitat_limit.p{supply}.below_target"] for supply in (75, 100)] == [1, 0]

"""The headline advice, from values as a results file stores them."""

import pytest

from rpa.advice.headline import Target, advise


@pytest.mark.parametrize(
    ("growth", "heading", "years"),
    [
        (0.994, "declining", None),
        (0.995, "stable", None),
        (1.004, "stable", None),
        (1.005, "growing", 12),
    ],
)
def test_only_a_growing_population_is_given_a_recovery_time(growth, heading, years):
    advice = advise({"lambda.geometric_mean": growth, "recovery_time.status_quo": 12}, {})
    assert (advice.trajectory, advice.recovery_years) == (heading, years)


def test_the_simulated_target_comes_first_and_keeps_its_own_area():
    regulated = {"mvp.regulated": 1000, "mvp.regulated.adults": 250, "mapv.regulated": 7}
    regulated |= {"mvp.regulated.lower": 800, "mvp.regulated.upper": 1200}
    alone = advise(regulated | {"mvp.recommended": None}, {})
    assert (alone.target, alone.area_m2) == (Target("density_dependence", 250, 200, 300), 7)
    both = advise(regulated | {"mvp.allometric": 90, "mvp.recommended": 40}, {})
    assert (both.target, both.area_m2) == (Target("recovery_target", 40, None, None), None)


def test_area_spans_the_adult_stages_of_a_data_poor_model():
    model = {"kind": "elasticities", "stages": [{"name": n} for n in ("young", "small", "large")]}
    advice = advise({"mvp.allometric": 90, "mapv.small": 3, "mapv.large": 8}, {"model": model})
    assert (advice.least_area_m2, advice.area_m2) == (3, 8)


@pytest.mark.parametrize(
    ("abundance", "meets", "spans"),
    [
        ({"value": 100}, True, None),
        ({"value": 99, "lower": 50, "upper": 150}, False, True),
        ({"value": 60, "lower": 50, "upper": 70}, False, False),
        ("many", None, None),
    ],
)
def test_abundance_against_the_target(abundance, meets, spans):
    advice = advise({"mvp.recommended": 100}, {"population": {"abundance": abundance}})
    assert (advice.meets_target, advice.abundance_spans_target) == (meets, spans)


@pytest.mark.parametrize(("capacity", "years"), [(900, None), (1000, 20)])
def test_touching_the_target_in_too_little_habitat_is_no_recovery(capacity, years):
    values = {
        "recovery_time.status_quo.median": 20,
        "recovery.capacity_adults": capacity,
        "recovery.target_adults": 1000,
    }
    assert advise(values, {"method": "current"}).recovery_years == years


@pytest.mark.parametrize(("amount", "enough"), [(0, False), (1, True)])
def test_harm_and_habitat(amount, enough):
    values = {"harm.all_rates.advice": amount, "harm.all_rates.mean": 0.3}
    advice = advise(values | {"habitat.available_over_mapv": amount}, {})
    assert advice.harm == {"all_rates": amount}
    assert advice.allows_harm is advice.enough_habitat is enough

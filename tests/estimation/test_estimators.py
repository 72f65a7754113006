"""Maturity, mortality, weight, recruitment, nets and abundance, against closed forms."""

import math

import numpy as np
import pytest
from scipy import stats

from rpa import InputError
from rpa.estimation.longevity import mortality_from_longevity
from rpa.estimation.single_fit import single_fit
from rpa.report.fit_wording import warnings
from tests.estimation.fitting import data_file, rpa_fit, table

# A quarter of eight are mature at age 2, and three quarters at age 4.
AGES, MATURE = [2] * 8 + [4] * 8, [1] * 2 + [0] * 6 + [1] * 7 + [0]


def said(fit):
    return " ".join(" ".join(warnings(fit.records)).split())


@pytest.mark.parametrize(
    "words", [("0", "1"), ("Immature", "MATURE"), ("no", "Yes"), ("Non", "oui"), ("0.0", "1.0")]
)
def test_an_ogive_through_two_ages_meets_both_proportions(words):
    fit = single_fit("maturity", data_file(age=AGES, maturity=[words[m] for m in MATURE]))
    assert fit.at(np.array([2, 4])) == pytest.approx([2 / 8, 7 / 8])
    # The slope is half the log odds ratio, whose variance is the sum of the reciprocal counts.
    assert fit.estimates["slope"].se == pytest.approx(math.sqrt(1 / 2 + 1 / 6 + 1 / 7 + 1) / 2)


def test_other_codes_are_asked_about_and_can_be_named():
    file = data_file(age=AGES, maturity=["IM"[m] for m in MATURE])
    with pytest.raises(InputError, match=r"codes under maturity: i, m\. Which.*not male"):
        single_fit("maturity", file)
    fit = single_fit("maturity", file, mature_codes=["M"])
    assert fit.at(np.array([2])) == pytest.approx(0.25)
    with pytest.raises(InputError, match="clearly rising"):
        single_fit("maturity", file, mature_codes=["I"])
    with pytest.raises(InputError, match="no fish with x"):
        single_fit("maturity", file, mature_codes=["X"])


def test_without_overlap_there_is_no_slope(tmp_path):
    (path := tmp_path / "m.csv").write_text(
        table(age=[1] * 9 + [2] * 4 + [3] * 9, mature=[0] * 12 + [1] * 10), encoding="utf-8"
    )
    found = rpa_fit("maturity", path, "--plot", tmp_path / "m.png")
    assert found["slope"] is found["intercept"] is found["midpoint_se"] is None
    assert 1 < found["midpoint_lower"] < 2 < found["midpoint_upper"] < 3
    assert "no limit to the slope" in found["warnings"][0]
    fit = single_fit(
        "maturity", data_file(age=[1] * 9 + [2] * 4 + [3] * 9, mature=[0] * 12 + [1] * 10)
    )
    assert fit.at(np.arange(5.0)).tolist() == [0, 0, 0.25, 1, 1]


def test_in_a_large_sample_the_profile_interval_is_the_delta_methods():
    ages = np.arange(1, 11)
    mature = np.round(500 / (1 + np.exp(5.2 - ages)))
    file = data_file(age=[*ages, *ages], mature=[1] * 10 + [0] * 10, n=[*mature, *(500 - mature)])
    found = single_fit("maturity", file, catch="n").estimates["midpoint"]
    assert found.value == pytest.approx(5.2, abs=0.01)
    assert found.upper - found.lower == pytest.approx(3.92 * found.se, rel=0.01)


def test_mortality_from_longevity():
    found = rpa_fit("longevity", "--maximum-age", 27)
    assert (found["m"], found["m_upper"]) == pytest.approx((0.2, 0.2 * math.exp(0.6076)), rel=1e-4)
    assert mortality_from_longevity(20, "mussel").value == pytest.approx(0.28296, rel=1e-4)


def test_chapman_robson_inflates_by_pearsons_chi_square():
    counts = np.array([55, 56, 42, 56, 59, 34, 11, 2])
    file = data_file(age=range(4, 13), catch=[68, *counts])
    z, s = single_fit("catch-curve", file, estimator="chapman-robson").estimates.values()
    expected = 315 * np.append(stats.geom.pmf(range(1, 8), 1 - s.value), s.value**7)
    inflation = stats.chisquare(counts, expected).statistic / 6
    plain = (1 - math.exp(-z.value)) ** 2 / (315 * math.exp(-z.value))
    assert z.se**2 == pytest.approx(plain * inflation)
    with pytest.raises(InputError, match="needs counts"):
        rates = data_file(age=range(5), cpue=[9, 4.5, 2.2, 1, 0.4])
        single_fit("catch-curve", rates, estimator="chapman-robson")


def test_a_key_shares_each_class_and_borrows_for_one_with_no_ages():
    file = data_file(
        age=[1, 1, 2, 2, 3, "", "", "", 3],
        tl=[10, 20, 29, 30, 40, 15, 25, 70, ""],
        n=[1, 1, 3, 1, 1, 50, 20, 4, 1],
    )
    fit = single_fit("catch-curve", file, age_length_key=10)
    assert fit.points.y.tolist() == [2 + 50 + 5, 4 + 15, 2 + 4]
    assert "4 in all, were given the ages of the nearest class" in said(fit)


def test_recruitment_agrees_with_the_textbook_formulas():
    from statsmodels.tsa.stattools import acf

    logs = np.convolve(np.random.default_rng(1).normal(3, 0.5, 31), [1, 1], "valid")
    fit = single_fit("recruitment", data_file(year=range(1990, 2020), recruits=np.exp(logs)))
    sd, rho = fit.estimates.values()
    assert (sd.value, rho.value) == pytest.approx((logs.std(ddof=1), acf(logs)[1]))
    assert sd.upper > sd.value * math.sqrt(29 / stats.chi2.ppf(0.025, 29))
    gaps = single_fit("recruitment", data_file(year=range(2000, 2012, 2), n=[5, 9, 0, 3, 8, 4]))
    assert list(gaps.estimates) == ["log_sd"] and "understated" in said(gaps)


# Two nets a year, with 4, 2 and 1 fish in the first and none in the second.
YEARS, NETS = [2020] * 5 + [2021] * 3 + [2022] * 2, [1, 1, 1, 1, 2, 1, 1, 2, 1, 2]


def by_net(fish, empty):
    return [fish if net == 1 else empty for net in NETS]


@pytest.mark.parametrize(
    ("columns", "data"),
    [
        ({"tl": by_net(80, ""), "date": [f"{year}-06-21" for year in YEARS]}, {}),
        ({"tl": ["", *by_net(80, 0)[1:]]}, {}),
        ({"count": by_net(1, 0)}, {"net": ["net"]}),
        ({"count": by_net("", ""), "species": by_net("chub", "No catch")}, {"net": ["net"]}),
        ({"species": by_net("Chub", "Pike")}, {"where": {"species": ["chub"]}}),
    ],
)
def test_a_net_that_caught_nothing_counts(columns, data):
    fit = single_fit("trend", data_file(year=YEARS, net=NETS, **columns), **data)
    assert fit.points.y.tolist() == [2, 1, 0.5]
    assert "6 nets" in said(fit) and "3 in all, count as zeros" in said(fit)


def test_a_misspelt_species_is_pointed_out():
    file = data_file(year=YEARS, net=NETS, species=["Chubb", *by_net("Chub", "Pike")[1:]])
    assert "On line 2" in said(single_fit("trend", file, where={"species": ["chub"]}))


def test_nets_are_told_apart_by_site_and_have_one_effort():
    columns = {"year": YEARS, "net": [1] * 10, "site": NETS, "tl": by_net(80, "")}
    fit = single_fit("trend", data_file(**columns, hours=["", *by_net(1, 3)[1:]]), effort="hours")
    assert fit.points.y.tolist() == [1, 0.5, 0.25]
    with pytest.raises(InputError, match="two efforts"):
        single_fit("trend", data_file(**columns, hours=[2, *by_net(1, 3)[1:]]), effort="hours")
    with pytest.raises(InputError, match="several species"):
        single_fit("trend", data_file(year=YEARS, net=NETS, species=by_net("Chub", "Pike")))
    full = single_fit("trend", data_file(year=YEARS, net=NETS, tl=[80] * 10))
    assert "If empty nets were left out" in said(full)


def test_two_samples_give_chapmans_estimate_and_an_exact_interval():
    fit = single_fit("abundance", data_file(caught=[346, 184], recaptured=["", 49]))
    found = fit.estimates["abundance"]
    assert found.value == pytest.approx(347 * 185 / 50 - 1)
    sizes = np.arange(481, 3000)
    draws = stats.hypergeom(sizes, 346, 184)
    kept = sizes[(draws.cdf(49) >= 0.025) & (draws.sf(48) > 0.025)]
    assert (found.lower, found.upper) == (kept[0], kept[-1])


@pytest.mark.parametrize(
    ("recaptured", "message"),
    [
        ([0, 0, 0], "no recaptures"),
        ([2, 1, 1], "2: has more fish recaptured than were marked"),
        ([0, 11, 1], "3: has more fish recaptured than caught"),
        ([0, "", 1], "3: has a blank count"),
        ([0, "x", 1], "Every sample is needed"),
    ],
)
def test_impossible_recaptures_are_refused(recaptured, message):
    with pytest.raises(InputError, match=message):
        single_fit("abundance", data_file(caught=[20, 10, 10], recaptured=recaptured))

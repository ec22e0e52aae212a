"""The ordinary figures and the capability indices, against their textbook formulas."""

import numpy as np
import pytest
from pytest import approx
from scipy import optimize, stats

from weibull_evidence import udfs as we
from weibull_evidence.stats.core.questions import BOTH, Limits
from weibull_evidence.stats.core.sample import Labels, Sample
from weibull_evidence.stats.measurement.capability import Capability
from weibull_evidence.stats.measurement.within import D2, within_deviation
from weibull_evidence.stats.models.choice import choose_model
from weibull_evidence.udfs.capability import CAPABILITY_ROWS
from weibull_evidence.words.capability import capability_lines

VALUES = np.random.default_rng(21).normal(50, 2, 30).round(2)
MEAN, DEVIATION = VALUES.mean(), VALUES.std(ddof=1)


def figures(sample, lower=42, upper=60, distribution="normal", reliability=None, confidence=0.95):
    table = we.CAPABILITY_TABLE(sample, lower, upper, confidence, distribution, reliability)
    assert len(table) == CAPABILITY_ROWS
    assert max(len(str(value)) for _, value in table) < 255
    return {label: value for label, value in table if label}


def measured(values, **roles):
    values = np.array(values, float)
    columns = {
        role: Labels(np.array(codes), list(map(str, range(max(codes) + 1))))
        for role, codes in roles.items()
    }
    return Sample(values, values, np.ones(values.size), **columns)


def test_the_standard_deviation_is_that_of_stdev():
    found = figures([1, 2, 3], 0, None)
    labels = "Units", "Mean", "Standard deviation", "Least", "Greatest"
    assert [found[label] for label in labels] == approx([3, 2, 1, 1, 3])


def test_normal_indices_follow_their_formulas():
    found, within = figures(VALUES), np.abs(np.diff(VALUES)).mean() / 1.128
    nearer = min(MEAN - 42, 60 - MEAN)
    assert (found["Pp"], found["Ppk"]) == approx((3 / DEVIATION, nearer / (3 * DEVIATION)))
    assert (found["Cp"], found["Cpk"]) == approx((3 / within, nearer / (3 * within)))
    fitted = stats.norm(MEAN, DEVIATION)
    assert found["Expected ppm"] == approx(1e6 * (fitted.cdf(42) + fitted.sf(60)))


@pytest.mark.parametrize("upper", [47, 52, 58, 90])
def test_the_bound_for_one_limit_is_the_noncentral_t_bound(upper):
    found = figures(VALUES, None, upper)
    t = (upper - MEAN) / DEVIATION * 30**0.5
    centre = optimize.brentq(lambda d: stats.nct.cdf(t, 29, d) - 0.95, t - abs(t) / 2 - 3, t)
    assert found["Ppk bound"] == approx(centre / (3 * 30**0.5), rel=1e-5)
    assert not {"Pp", "Cp"} & set(found)


def test_the_bound_for_two_limits_holds_for_both_at_once():
    rng = np.random.default_rng(1)
    sigmas = DEVIATION * np.sqrt(29 / rng.chisquare(29, 400_000))
    means = rng.normal(MEAN, sigmas / 30**0.5)
    drawn = np.quantile(np.minimum(means - 42, 58 - means) / (3 * sigmas), 0.05)
    bound = figures(VALUES, 42, 58)["Ppk bound"]
    assert bound == approx(drawn, abs=0.002)
    assert bound < min(figures(VALUES, *ends)["Ppk bound"] for ends in [(42, None), (None, 58)])


def test_another_shape_gives_the_normal_scores_of_its_shares():
    slope, _, theta = stats.weibull_min.fit(VALUES, floc=0)
    below, above = (stats.weibull_min(slope, scale=theta).cdf(x) for x in (42, 55))
    scores = -stats.norm.ppf(below), stats.norm.ppf(above)
    found = figures(VALUES, 42, 55, "weibull")
    assert (found["Pp"], found["Ppk"]) == approx((sum(scores) / 6, min(scores) / 3), rel=1e-3)
    assert "Weibull" in found["Indices"] and "Cpk" not in found
    assert found["Standard deviation"] == approx(DEVIATION)


@pytest.mark.parametrize("distribution", ["weibull", "lognormal"])
@pytest.mark.parametrize("stop", [53, 99])
def test_the_bound_is_the_reliability_that_the_verdict_supports(distribution, stop):
    sample = [x if x < stop else f"{stop}+" for x in VALUES.tolist()]
    shown = we.EXACT_RELIABILITY(sample, 44, 0.95, "lower", None, distribution)
    found = figures(sample, 44, None, distribution)
    assert found["Ppk bound"] == approx(stats.norm.ppf(shown) / 3, abs=0.002)
    assert ("Mean" in found) == (stop == 99)


def grouped(header):
    shifts = np.repeat(4 * stats.norm.ppf((np.arange(10) + 0.5) / 10), 3)
    return [["Value", header], *([x, f"G{i // 3}"] for i, x in enumerate(VALUES + shifts))]


@pytest.mark.parametrize("distribution", ["normal", "weibull"])
@pytest.mark.parametrize("header", ["Serial", "Subgroup"])
def test_with_groups_the_bound_comes_from_their_model(header, distribution):
    rows = grouped(header)
    found = figures(rows, 35, None, distribution, 0.9)
    pooled = figures([x for x, _ in rows[1:]], 35, None, distribution)
    shown = we.EXACT_RELIABILITY(rows, 35, 0.95, "lower", None, distribution)
    assert found["Ppk bound"] == approx(stats.norm.ppf(shown) / 3, abs=0.005)
    if distribution == "normal":
        assert found["Ppk"] == pooled["Ppk"] and found["Ppk bound"] < pooled["Ppk bound"] - 0.05
    else:
        even = we.EXACT_RELIABILITY(rows, 35, 0.5, "lower", None, distribution)
        assert found["Ppk"] == approx(stats.norm.ppf(even) / 3, abs=0.1)
    assert "Check" not in found and "between groups" in found["Indices"]


def test_lots_that_were_tested_are_one_population_and_failure_modes_are_not():
    assert "Check" in figures(grouped("Lot"), reliability=0.9)
    early = [[x, "Seal"] for x in (3, 20, 90, 250, 600, 900)]
    late = [[x, "Wear"] for x in (950, 980, 1000, 1020, 1050, 1070)]
    found = figures([["Value", "Mode"], *early, *late], 1, None, "unknown", 0.9)
    assert "Ppk" not in found and found["Least"] == 3


def test_with_no_shape_named_the_indices_are_normal_unless_the_data_rule_that_out():
    assert figures(VALUES, distribution="unknown")["Ppk"] == figures(VALUES)["Ppk"]
    skewed = np.exp(VALUES - 50)
    found = figures(skewed, None, 900, "unknown")
    assert found["Ppk"] == approx((np.log(900) + 50 - MEAN) / (3 * DEVIATION))
    assert "lognormal" in found["Indices"]


@pytest.mark.parametrize("spread", [0.3, 1.2])
def test_a_reading_of_zero_counts_in_the_ordinary_figures_and_is_censored_in_the_fit(spread):
    values = (np.exp(spread * (VALUES - 50) / 2) / 50).round(3).tolist()
    found, typed = (figures([x, *values], None, 0.9, "measurement", 0.9) for x in (0, "<0.0005"))
    assert (found["Least"], found["Mean"]) == (0, approx(sum(values) / 31))
    assert "Check" not in found
    if spread > 1:
        assert (found["Ppk"], found["Ppk bound"]) == (typed["Ppk"], typed["Ppk bound"])


def test_the_count_gives_the_arithmetic_and_claims_nothing():
    found = figures(VALUES, distribution="count", reliability=0.9)
    assert found["Ppk"] == figures(VALUES)["Ppk"]
    assert not {"Ppk bound", "Expected ppm", "Tolerance factor"} & set(found)


@pytest.mark.parametrize("sample", [[5], [0.1] * 7, ["Pass"] * 4, ["9+", "9+"]])
def test_data_with_no_scatter_get_no_index(sample):
    found = figures(sample, 0.05, None, "unknown", 0.9)
    assert not {"Ppk", "Cpk", "Ppk bound", "Check"} & set(found)
    assert found["Units"] == len(sample) and found.get("Standard deviation", 0) == 0


@pytest.mark.parametrize("far", [None, 3.0, 3.4, 3.6, 9.0])
@pytest.mark.parametrize("near", [-1.0, 2.9, 3.05, 3.08, 3.2, 3.34, 3.37])
def test_the_margin_reaches_the_factor_just_when_the_verdict_passes(near, far):
    limits = MEAN - near * DEVIATION, far and MEAN + far * DEVIATION
    found = figures(VALUES, *limits, reliability=0.99)
    [_, verdict] = we.VERDICT_TABLE(VALUES, *limits, 0.99, 0.95, "normal")[0]
    assert found["Margin reached"] == approx(min(near, far or near))
    assert (found["Margin reached"] >= found["Tolerance factor"]) == (verdict == "PASS")
    published = we.K_FACTOR(30, 0.99, 0.95, 2 if far else 1)
    eased = verdict == "PASS" and found["Margin reached"] < published
    assert (found["Tolerance factor"] != published) == eased == ("further off" in found["Check"])


def test_the_check_says_when_another_shape_fails_what_the_normal_passes():
    lower = MEAN - 3.2 * DEVIATION
    assert "still fails" in figures(VALUES, lower, None, "unknown", 0.99)["Check"]
    assert "still fails" not in figures(VALUES, lower, None, "normal", 0.99)["Check"]


def test_d2_is_the_mean_range_of_normal_values():
    x = np.linspace(-9, 9, 1801)
    for size, d2 in D2.items():
        spanned = 1 - stats.norm.cdf(x) ** size - stats.norm.sf(x) ** size
        assert spanned.sum() / 100 == approx(d2, abs=5e-4)


@pytest.mark.parametrize(("size", "by_range"), [(2, True), (10, True), (15, False)])
def test_equal_subgroups_of_up_to_ten_use_their_ranges(size, by_range):
    groups = VALUES.reshape(size, -1)
    found = within_deviation(measured(VALUES, subgroup=np.arange(30) % (30 // size)))
    pooled = np.sqrt(groups.var(axis=0, ddof=1).mean()) / (stats.chi(28).mean() / 28**0.5)
    assert found.value == approx(np.ptp(groups, axis=0).mean() / D2[size] if by_range else pooled)


@pytest.mark.parametrize("header", ["Subgroup", "Sample"])
def test_a_headed_column_numbers_the_subgroups(header):
    rows = [["Diameter", header], *([x, i // 5 + 1] for i, x in enumerate(VALUES.tolist()))]
    within = np.ptp(VALUES.reshape(6, 5), axis=1).mean() / 2.326
    assert figures(rows)["Cp"] == approx(3 / within)


def test_unequal_subgroups_are_pooled():
    found = within_deviation(measured([1, 3, 10, 12, 14, 7], subgroup=[0, 0, 1, 1, 1, 2]))
    assert found.value == approx((10 / 3) ** 0.5 / 0.9213, rel=1e-4)


def test_repeated_readings_do_not_shrink_the_moving_range():
    found = within_deviation(measured([1, 1.1, 5, 5.1, 3, 3.1], serial=[0, 0, 1, 1, 2, 2]))
    assert found.value == approx(3 / 1.128)


@pytest.mark.parametrize(
    "sample",
    [np.sort(VALUES), np.sort(VALUES)[::-1], [["Value", "Count"], [50, 3], [48, 1], [51, 2]]],
)
def test_sorted_or_tallied_values_have_no_cpk(sample):
    found = figures(sample)
    assert "Cpk" not in found and "Ppk" in found and "sorted or tallied" in found["Within"]


def test_values_sorted_lot_by_lot_have_no_moving_range():
    assert within_deviation(measured([1, 2, 4, 1, 3, 5], lot=[0, 0, 0, 1, 1, 1])).value is None


def test_the_lines_give_the_figures_to_the_digits_that_the_scatter_supports():
    model = choose_model(measured([10.01, 10.03, 10.02]), BOTH, "normal")
    lines = capability_lines(Capability(model, Limits(9.9, 10.11)), 0.9, 0.9)
    assert lines[0] == "Mean 10.02, standard deviation 0.01, least 10.01, greatest 10.03."
    assert lines[1].startswith("Pp 3.500, Ppk 3.000, Cp 2.632, Cpk 2.256. Ppk is at least ")
    assert lines[2].startswith("The mean is 9.000 standard deviations inside the nearer limit")


def test_the_bound_holds_for_both_readings_of_a_doubtful_cell():
    rows = [[x, None] for x in VALUES]
    plain = figures([["Value", "Comment"], *rows, [50, "rechecked"]])
    doubted = figures([["Value", "Comment"], *rows, [50, None], [None, "broke on mounting"]])
    missed = [figures([*VALUES, 50, miss])["Ppk bound"] for miss in ("<42", ">60")]
    assert doubted["Ppk"] == plain["Ppk"]
    assert doubted["Ppk bound"] == approx(min(missed)) and min(missed) < plain["Ppk bound"] - 0.1
    assert "doubtful" in doubted["Indices"] and "doubtful" not in plain["Indices"]


def test_a_doubt_with_no_other_reading_at_these_limits_leaves_the_bound_alone():
    found = figures([f"{x}%" for x in VALUES], 0.42, 0.6)
    assert found["Ppk bound"] == approx(figures(VALUES)["Ppk bound"])
    assert "doubtful" not in found["Indices"]

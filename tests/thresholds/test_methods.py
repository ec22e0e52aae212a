"""A case on each side of every threshold in docs/methods.md, placed by an independent formula."""

import math

import numpy as np
import pytest
from scipy import stats
from scipy.optimize import brentq

import weibull_evidence as we
from weibull_evidence import udfs
from weibull_evidence.stats.core.family import WEIBULL
from weibull_evidence.stats.exact.allowance import extra_failures, extra_power, timed_share
from weibull_evidence.stats.fit.families import fit_family

SIDES = pytest.mark.parametrize(("nudge", "is_over"), [(0.95, False), (1.05, True)])
LIVES = [1190, 612, 1745, 1010, 2080, 845, 1520, 1333]


def scores(n):
    """Evenly spread normal scores with mean 0 and deviation 1, in an order with no trend."""
    z = stats.norm.ppf((np.arange(n) + 0.5) / n)
    return np.random.default_rng(5).permutation(z / z.std())


def codes(sample, **asked):
    result = we.assess(sample, **{"reliability": 0.9, "confidence": 0.9} | asked)
    return {finding.code for finding in result.findings}


def shapes(values):
    asked = {"reliability": 0.9, "confidence": 0.9, "distribution": "unknown"}
    return we.assess(values, upper=2 * max(values), **asked).to_dict()["distributions"]


def normal_confidence(values, lower, reliability=0.9):
    root, k = math.sqrt(len(values)), (np.mean(values) - lower) / np.std(values, ddof=1)
    return stats.nct.cdf(k * root, len(values) - 1, stats.norm.ppf(reliability) * root)


def test_a_fit_needs_two_distinct_failure_values():
    for last, decider in [(900, "count"), (901, "weibull")]:
        result = we.assess([900, last, "950+"], lower=100, reliability=0.5, confidence=0.5)
        assert result.to_dict()["distribution"] == decider


def test_ranking_takes_two_million_failures():
    def table(extra):
        return [[410, "F", 1_000_000], [655, "F", 1_000_000 + extra]]

    assert we.read_sample(table(0)).rankable
    with pytest.raises(we.InputError, match="2,000,000"):
        udfs.WEIBULL_SLOPE(table(1))


@pytest.mark.parametrize(("lower", "doubt"), [(-1000, 1e-7), (-3, None)])
def test_the_table_never_claims_a_doubt_under_one_in_ten_million(lower, doubt):
    found = 1 - udfs.BETWEEN_CONFIDENCE(scores(30).tolist(), lower, -lower, 0.9, "normal")
    assert found == pytest.approx(doubt, rel=1e-6) if doubt else 1e-6 < found < 1e-3


@SIDES
def test_a_shape_is_dropped_under_a_thousandth_of_the_best_likelihood(nudge, is_over):
    def values(skew):
        return 100 + np.exp(skew * scores(40))

    def log_odds(x):
        weibull = stats.weibull_min.logpdf(x, *stats.weibull_min.fit(x, 100, floc=0, scale=101))
        return stats.lognorm.logpdf(x, *stats.lognorm.fit(x, floc=0)).sum() - weibull.sum()

    skew = brentq(lambda s: log_odds(values(s)) - math.log(1000 * nudge), 0.1, 0.9, xtol=1e-4)
    assert shapes(values(skew).tolist())["weibull"]["plausible"] != is_over


@pytest.mark.parametrize(("mean", "is_kept"), [(3.99, False), (4.01, True)])
def test_positive_data_keep_the_normal_from_four_deviations_above_zero(mean, is_kept):
    assert shapes((mean + scores(12)).tolist())["normal"]["plausible"] == is_kept


@pytest.mark.parametrize(("least", "weighed"), [(-1e-9, 1), (1e-9, 3)])
def test_a_value_below_zero_leaves_only_the_normal(least, weighed):
    assert len(shapes([*LIVES[:3], least, *LIVES[3:]])) == weighed


@pytest.mark.parametrize(
    ("last", "met", "missed"),
    [(500, 21, 0), (499.99, 20, 1), ("500+", 21, 0), ("499+", 20, 0), ("499..501", 20, 1)],
)
def test_the_count_at_the_limit(last, met, missed):
    found = udfs.EXACT_CONFIDENCE([*range(600, 620), last], 500, 0.9, "lower", "", "count")
    assert found == pytest.approx(stats.binom.sf(missed, met + missed, 0.1))


@pytest.mark.parametrize(("chance", "code"), [(0.049, "contradicted"), (0.051, "many_misses")])
def test_misses_that_come_in_under_5_percent_of_tests_overrule_a_pass(chance, code):
    values, reliability = [*(100 + scores(59)), 94], (1 - chance) ** (1 / 60)
    asked = {"lower": 95, "reliability": reliability, "distribution": "normal"}
    assert normal_confidence(values, 95, reliability) > 0.9
    assert codes(values, **asked) & {"contradicted", "many_misses"} == {code}


@pytest.mark.parametrize(("by_shape", "is_overruled"), [(0.49, False), (0.51, True)])
def test_only_a_confidence_over_a_half_is_overruled(by_shape, is_overruled):
    values = [*(100 + scores(59)), 94]
    share = brentq(lambda r: normal_confidence(values, 95, r) - by_shape, 0.999, 1 - 1e-7)
    found = udfs.EXACT_CONFIDENCE(values, 95, share, "lower", "", "normal")
    assert found == pytest.approx(stats.binom.sf(1, 60, 1 - share) if is_overruled else by_shape)


@pytest.mark.parametrize(("allowed", "is_warned"), [(0.99, True), (1.01, False)])
def test_more_misses_than_the_reliability_allows_are_pointed_out(allowed, is_warned):
    asked = {"lower": 95, "reliability": 1 - allowed / 60, "distribution": "normal"}
    assert ("many_misses" in codes([*(100 + scores(59)), 94], **asked)) == is_warned


@pytest.mark.parametrize(("stop", "share"), [(1000, 0), (1100, 0.4), (1249, 0.996), (1251, 1)])
def test_the_allowance_is_whole_once_the_lag_is_a_quarter_of_the_age(stop, share):
    sample = we.read_sample([500, 1000, f"{stop}+"])
    assert timed_share(sample, np.zeros_like) == pytest.approx(share)


@pytest.mark.parametrize(("share", "failures"), [(0.33, 0.99), (0.34, 1)])
def test_the_extra_failure_is_whole_from_a_third_of_the_allowance(share, failures):
    assert extra_failures(share, 1, slope_known=True) == pytest.approx(failures)
    assert extra_failures(share, 1, slope_known=False) == pytest.approx(failures / 2)
    assert extra_power(share) == pytest.approx(share**3)


@pytest.mark.parametrize(("p_value", "is_poor"), [(0.045, True), (0.055, False)])
def test_a_plot_less_straight_than_95_percent_is_a_poor_fit(p_value, is_poor):
    def table(skew):
        values = np.exp(skew * scores(20)).tolist()
        return dict(udfs.VERDICT_TABLE(values, "", 50, 0.9, 0.9, "normal"))

    skew = brentq(lambda s: table(s)["Fit p-value"] - p_value, 0.2, 1, xtol=1e-3)
    assert ("poor_fit" in table(skew).values()) == is_poor


def with_stray(chance, others):
    """The others, and one unit so low that they give it that chance."""
    scale = np.std(others, ddof=1) * math.sqrt(1 + 1 / len(others))
    return [*others[:4], stats.t.ppf(chance, len(others) - 1, np.mean(others), scale), *others[4:]]


@SIDES
def test_an_outlier_has_a_chance_under_1_percent_over_the_units(nudge, is_over):
    values = with_stray(nudge * 0.01 / 10, scores(9).tolist())
    assert ("outlier" in codes(values, lower=-3.5, distribution="normal")) != is_over


@SIDES
def test_an_outlier_is_named_if_it_moves_the_confidence_by_five_points(nudge, is_over):
    others = scores(9).tolist()
    values = with_stray(0.0005, others)

    def moved(lower):
        return normal_confidence(others, lower) - normal_confidence(values, lower) - 0.05 * nudge

    asked = {"lower": brentq(moved, -9, -4), "confidence": 0.6, "distribution": "normal"}
    assert ("outlier" in codes(values, **asked)) == is_over


@SIDES
def test_far_beyond_the_data_is_ten_times_further_into_the_tail(nudge, is_over):
    first_rank = 0.7 / (len(LIVES) + 0.4)
    assert (
        "far_tail" in codes(LIVES, lower=20, reliability=1 - first_rank / 10 / nudge)
    ) == is_over
    lower = stats.norm.ppf(first_rank / 10 / nudge, np.mean(LIVES), np.std(LIVES))
    asked = {"lower": lower, "reliability": 0.99999, "distribution": "normal"}
    assert ("far_tail" in codes(LIVES, **asked)) == is_over


@SIDES
def test_a_lower_limit_over_twice_the_largest_result_is_far(nudge, is_over):
    assert ("far_limit" in codes(LIVES, lower=2 * nudge * max(LIVES))) == is_over


@pytest.mark.parametrize("nudge", [-0.002, 0.002])
def test_a_pass_depends_on_the_shape_once_another_fails(nudge):
    values = (10 + scores(12)).tolist()
    asked = {"lower": 7.5, "confidence": normal_confidence(values, 7.5) + nudge}
    result = we.assess(values, **asked, reliability=0.9, distribution="lognormal").to_dict()
    failing = [shape for shape in result["distributions"].values() if not shape["passed"]]
    assert result["passed"] and result["distributions"]["normal"]["passed"] == (nudge < 0)
    assert ("other_shape_fails" in {f["code"] for f in result["findings"]}) == bool(failing)


@pytest.mark.parametrize(
    ("values", "is_warned"),
    [
        ([40_001, 49_999], True),
        ([40_000, 49_999], False),
        ([40_001, 50_000], False),
        ([40_001, 45_000.5], False),
    ],
)
def test_whole_numbers_between_40_000_and_50_000_may_be_dates(values, is_warned):
    assert ("maybe_dates" in codes([44_000, *values, 46_000], lower=100)) == is_warned


@pytest.mark.parametrize("below", [0.024, 0.026, 0.974, 0.976])
def test_a_slope_is_disputed_outside_its_two_sided_95_percent_bounds(below):
    slopes, logs, r = np.linspace(0.01, 12, 20_000), np.log(LIVES) - 7, len(LIVES)
    density = slopes ** (r - 2) * np.exp(slopes * logs.sum())
    density /= np.exp(np.outer(slopes, logs)).sum(axis=1) ** r
    slope = np.interp(below, density.cumsum() / density.sum(), slopes)
    assert ("slope_disputed" in codes(LIVES, lower=300, slope=slope)) != (0.025 < below < 0.975)


@pytest.mark.parametrize(("rows", "is_exact"), [(150, True), (151, False)])
def test_over_150_rows_are_gathered_into_bins(rows, is_exact):
    lives = np.random.default_rng(8).weibull(2, rows)
    fit = fit_family(we.read_sample(lives), WEIBULL)
    exact = stats.weibull_min.logpdf(lives, 1 / fit.scale, 0, math.exp(fit.location)).sum()
    assert fit.log_likelihood == pytest.approx(exact, abs=1e-3)
    assert (abs(fit.log_likelihood - exact) < 1e-10) == is_exact

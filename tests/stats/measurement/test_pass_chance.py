"""The plan of a test of measurements, against formulas and against the verdict itself."""

from contextlib import nullcontext

import numpy as np
import pytest
import shapes
from pytest import approx
from scipy import stats

from weibull_evidence import InputError
from weibull_evidence import udfs as we
from weibull_evidence.stats.core.family import FAMILIES
from weibull_evidence.stats.core.questions import Answer, Limits, Question
from weibull_evidence.stats.core.sample import Sample
from weibull_evidence.stats.measurement.batch_verdicts import batch_passes
from weibull_evidence.stats.measurement.pass_chance import MOST_PLANNED
from weibull_evidence.stats.measurement.product import Product
from weibull_evidence.stats.measurement.simulated_tests import standard_tests
from weibull_evidence.stats.models.choice import choose_model

DISTRIBUTIONS = ["normal", "lognormal", "weibull", "measurement", "unknown", "count"]
ASKED = 0.99, 0.95


def noncentral_chance(n, margin):
    t = stats.nct.ppf(0.95, n - 1, stats.norm.ppf(0.99) * n**0.5)
    return stats.nct.sf(t, n - 1, margin * n**0.5)


@pytest.mark.parametrize("n", [2, 21, 400])
def test_one_limit_on_normal_or_lognormal_data_is_a_noncentral_t_tail(n):
    expected = approx(noncentral_chance(n, 2.6), abs=1e-6)
    assert we.PASS_CHANCE(n, 12.6, 1, 10, None, *ASKED, "normal") == expected
    assert we.PASS_CHANCE(n, -1, 2, None, 4.2, *ASKED, "normal") == expected
    truth = stats.lognorm(0.5, scale=3)
    upper = 3 * np.exp(0.5 * 2.6)
    assert (
        we.PASS_CHANCE(n, truth.mean(), truth.std(), None, upper, *ASKED, "lognormal") == expected
    )


@pytest.mark.parametrize(("n", "margin"), [(2, 20), (5, 5), (37, 3), (38, 3), (20_000, 2.35)])
def test_the_simulation_agrees_with_it_where_the_second_limit_is_far_off(n, margin):
    found = we.PASS_CHANCE(n, margin, 1, 0, 1e4, *ASKED, "normal")
    assert found == approx(noncentral_chance(n, margin), abs=0.01)


@pytest.mark.parametrize("n", [3, 30, 500, MOST_PLANNED])
def test_a_weibull_product_on_the_requirement_passes_one_test_in_twenty(n):
    truth = stats.weibull_min(3, scale=100)
    for limits in [(truth.ppf(0.01), None), (None, truth.ppf(0.99))]:
        found = we.PASS_CHANCE(n, truth.mean(), truth.std(), *limits, *ASKED, "weibull")
        assert found == approx(0.05, abs=0.012)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("distribution", "truth", "n", "limits"),
    [
        ("normal", stats.norm(10, 1), 8, Limits(5.5, 16)),
        ("lognormal", stats.lognorm(0.5), 15, Limits(0.15, 7)),
        ("weibull", stats.weibull_min(4), 12, Limits(0.12, 1.9)),
        ("weibull", stats.weibull_min(4), 60, Limits(0.22)),
        ("unknown", stats.weibull_min(5), 20, Limits(upper=1.9)),
        ("measurement", stats.weibull_min(25), 30, Limits(0.8, 1.3)),
        ("measurement", stats.norm(1, 0.4), 25, Limits(upper=4)),
        ("measurement", stats.norm(1, 0.24), 25, Limits(0.15, 2.5)),
    ],
)
def test_each_simulated_test_gets_the_verdict_that_a_sheet_would_give(
    distribution, truth, n, limits
):
    values, counts = truth.rvs((n, 120), random_state=np.random.default_rng(n)), np.ones((n, 120))
    question = Question(limits, 0.99, Answer.at(0.95))
    with np.errstate(all="ignore"):
        found = batch_passes(values, counts, distribution, limits, *ASKED)
        samples = [Sample(x, x, np.ones(n)) for x in values.T]
        real = [choose_model(each, limits.side, distribution).answer(question) for each in samples]
    passed, confidences = np.array([(each.passed, each.confidence) for each in real]).T
    assert 0.1 < passed.mean() < 0.9
    assert list(confidences[found != passed]) == approx([0.95] * (found != passed).sum(), abs=0.015)


@pytest.mark.parametrize("n", [12, 38, 5000])
def test_simulated_tests_scatter_as_normal_samples_do(n):
    values, counts = standard_tests(n)
    assert counts.sum(axis=0) == approx(n)
    for power, mean, variance in [(1, 0, 1), (2, 1, 2), (3, 0, 15)]:
        means = (counts * values**power).sum(axis=0) / n
        assert means.mean() == approx(mean, abs=0.1 * (variance / n) ** 0.5)
        assert means.var() == approx(variance / n, rel=0.15)


@pytest.mark.parametrize("variation", [1e-8, 0.9e-5, 2e-5, 0.3, 4])
def test_a_weibull_product_has_the_mean_and_deviation_asked_for(variation):
    product = Product.with_moments(FAMILIES["weibull"], 50, 50 * variation)
    z = np.linspace(-40, 5, 9001)
    shares = np.exp(z - np.exp(z)) * (z[1] - z[0])
    excess = np.expm1(product.location - np.log(50) + product.scale * z) / variation
    assert (shares @ excess, shares @ excess**2) == approx((0, 1), abs=1e-4)


def test_the_count_is_binomial_and_its_size_is_the_least_of_any():
    outside, sizes = stats.norm.cdf(-3), np.arange(1, 1000)
    allowed = np.array([(stats.binom.cdf(np.arange(9), n, 0.01) <= 0.05).sum() - 1 for n in sizes])
    chances = stats.binom.cdf(allowed, sizes, outside)
    for n in (1, 298, 299, 700):
        assert we.PASS_CHANCE(n, 13, 1, 10, None, *ASKED, "count") == approx(chances[n - 1])
    for chance in (0.5, 0.8, 0.9):
        least = sizes[(chances >= chance).argmax()]
        assert we.UNITS_TO_PASS(13, 1, 10, None, *ASKED, chance, "count") == least


@pytest.mark.parametrize("distribution", DISTRIBUTIONS)
@pytest.mark.parametrize("limits", [(60, None), (70, 125), (1, 900)])
def test_the_units_are_the_fewest_with_that_chance(distribution, limits):
    product = 100, 5, *limits, *ASKED
    n = we.UNITS_TO_PASS(*product, 0.8, distribution)
    fewer, enough = (we.PASS_CHANCE(each, *product, distribution) for each in (n - 1, n))
    assert fewer < 0.8 <= enough


def test_a_product_near_the_requirement_needs_many_units_or_is_refused():
    n = we.UNITS_TO_PASS(12.35, 1, 10, None, *ASKED, 0.9, "normal")
    assert noncentral_chance(n - 1, 2.35) < 0.9 <= noncentral_chance(n, 2.35)
    for distribution in ("normal", "measurement", "count"):
        with pytest.raises(InputError, match="^mean: .*so near the requirement"):
            we.UNITS_TO_PASS(12.327, 1, 10, None, *ASKED, 0.9, distribution)


@pytest.mark.parametrize(("share", "fits"), [(0.9, True), (1.1, False)])
def test_the_search_ends_on_either_side_of_the_largest_plan(share, fits):
    z = stats.norm.ppf([0.99, 0.95, 0.9])
    margin = z[0] + (z[1] + z[2]) * ((1 + z[0] ** 2 / 2) / (share * MOST_PLANNED)) ** 0.5
    with nullcontext() if fits else pytest.raises(InputError, match="so near"):
        n = we.UNITS_TO_PASS(margin, 1, 0, 99, *ASKED, 0.9, "normal")
        assert n == approx(share * MOST_PLANNED, rel=0.05)


@pytest.mark.parametrize("distribution", ["normal", "weibull", "measurement", "count"])
@pytest.mark.parametrize("limits", [(60, None), (None, 120), (70, 125)])
def test_the_curve_runs_from_the_requirement_through_the_expected_product(distribution, limits):
    plan = 300 if distribution == "count" else 15, 100, 5, *limits, *ASKED, distribution
    shares, chances = np.transpose(we.PASS_CURVE(*plan))
    assert (np.diff(shares) < 0).all() and (np.diff(chances) >= 0).all()
    assert shares[2] == approx(0.01) and chances[2] < 0.06
    assert chances[10] == approx(we.PASS_CHANCE(*plan), abs=0.002)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ((13, 0, 10, None, "normal"), "^deviation: 0 is not above zero"),
        ((12, 1, 10, None, "normal"), "^mean: .* 97.7% within the limits, and 99% is required"),
        ((9, 0.1, 10, 12, "measurement"), "^mean: .*only by luck"),
        ((12.7, 1, 10, None, "unknown"), "^mean: a Weibull product"),
        ((-5, 1, None, 2, "lognormal"), "^mean: -5 is not above zero"),
        ((13, 1, 0, None, "weibull"), "^lower: 0 is not above zero"),
        ((13, 1, None, None, "normal"), "no limit"),
        ((13, 1, 20, 10, "normal"), "swapped"),
    ],
)
def test_bad_input_gets_a_named_cause(arguments, cause):
    with pytest.raises(InputError, match=cause):
        we.UNITS_TO_PASS(*arguments[:4], *ASKED, 0.9, arguments[4])


def test_a_test_too_large_to_plan_is_refused():
    with pytest.raises(InputError, match="^n: "):
        we.PASS_CHANCE(MOST_PLANNED + 1, 13, 1, 10, 20, *ASKED, "normal")


@pytest.mark.slow
def test_a_capable_process_passes_as_a_dimension_and_one_on_the_requirement_does_not():
    rates = shapes.good_and_bad("Normal, 0.2% spread", 300, ["Both"], ["measurement"])
    good, bad = (rates["measurement", ("Both", each)] for each in (True, False))
    assert good >= 0.85 and bad <= 0.06
    planned = we.PASS_CHANCE(30, 1, 0.002, 0.992, 1.008, *ASKED, "measurement")
    assert planned == approx(good, abs=0.04)

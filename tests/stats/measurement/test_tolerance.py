"""Tolerance factors against published tables, and against the verdict that they stand for."""

import numpy as np
import pytest
from pytest import approx
from scipy import stats

from weibull_evidence import InputError
from weibull_evidence import udfs as we

# ISO 16269-6:2014, annex F, which rounds up: (confidence, reliability): {n: k}.
TWO_SIDED = {
    (0.90, 0.90): {2: 15.5124, 8: 2.7542, 35: 1.9906, 1000: 1.6947},
    (0.90, 0.99): {4: 6.3722, 28: 3.2023, 300: 2.7249},
    (0.95, 0.95): {5: 5.0769, 10: 3.3935, 26: 2.6188, 200: 2.1430},
    (0.95, 0.99): {3: 12.6472, 17: 3.7606, 35: 3.2762, 100: 2.9356},
    (0.99, 0.95): {2: 182.7201, 9: 4.5810, 40: 2.6836},
    (0.99, 0.99): {3: 28.5857, 15: 4.6212, 1000: 2.7184},
}
# Owen, Factors for One-Sided Tolerance Limits (1963), at 95% confidence: reliability: {n: k}.
ONE_SIDED = {
    0.90: {10: 2.355, 15: 2.068, 20: 1.926, 30: 1.777, 50: 1.646, 100: 1.527},
    0.95: {10: 2.911, 15: 2.566, 20: 2.396, 30: 2.220, 50: 2.065, 100: 1.927},
    0.99: {10: 3.981},
}


@pytest.mark.parametrize(("confidence", "reliability"), TWO_SIDED)
def test_two_sided_factors_match_the_standard(confidence, reliability):
    for n, k in TWO_SIDED[confidence, reliability].items():
        assert we.K_FACTOR(n, reliability, confidence, 2) == approx(k, rel=1e-4)


@pytest.mark.parametrize("reliability", ONE_SIDED)
def test_one_sided_factors_match_owens_table(reliability):
    for n, k in ONE_SIDED[reliability].items():
        assert we.K_FACTOR(n, reliability, 0.95) == approx(k, abs=5e-4)


@pytest.mark.parametrize("n", [2, 3, 21, 500])
@pytest.mark.parametrize(("reliability", "confidence"), [(0.9999, 0.99), (0.5, 0.9), (0.3, 0.2)])
def test_one_sided_factors_are_noncentral_t_quantiles(n, reliability, confidence):
    t = stats.nct.ppf(confidence, n - 1, stats.norm.ppf(reliability) * n**0.5)
    assert we.K_FACTOR(n, reliability, confidence, 1) == approx(t / n**0.5, rel=1e-6)


def test_limits_at_the_two_sided_factor_give_just_that_confidence():
    values = np.random.default_rng(5).normal(20, 3, 13)
    reach = we.K_FACTOR(13, 0.99, 0.9, 2) * values.std(ddof=1)
    limits = values.mean() - reach, values.mean() + reach
    assert we.BETWEEN_CONFIDENCE(values, *limits, 0.99, "normal") == approx(0.9, abs=1e-6)


@pytest.mark.parametrize(
    ("arguments", "cause"), [((1, 0.9, 0.9), "n: 1 is not"), ((9, 0.9, 0.9, 3), "sides: 3 is not")]
)
def test_bad_input_is_named(arguments, cause):
    with pytest.raises(InputError, match=cause):
        we.K_FACTOR(*arguments)

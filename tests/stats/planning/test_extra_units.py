"""The extra units, against closed forms and against running the further test."""

import further_tests
import numpy as np
import pytest
from formulas import SAMPLES
from scipy import stats

from weibull_evidence import InputError
from weibull_evidence import udfs as we


@pytest.mark.slow
@pytest.mark.parametrize("plan", [further_tests.PLANS[i] for i in (0, 3, 5, 6, 8, 11)], ids=str)
def test_the_extra_units_give_the_chance_asked_for(plan):
    _, share = further_tests.passing_share(plan, 1200)
    assert share == pytest.approx(plan.chance, abs=0.045)  # three standard errors


def test_extra_units_with_a_known_slope_match_the_closed_form():
    # The new units' total over the old one's is beta prime, and must reach a gamma quantile.
    lives, m = [300, 800, 1500, 2100], np.arange(1, 200)
    needed = stats.gamma.ppf(0.95, 4 + m) / (-np.log(0.9) * sum(lives) / 70)
    chances = stats.betaprime.sf(needed - 1, m, 4)
    units = we.EXTRA_UNITS(lives, 70, 0.9, 0.95, "lower", 0.8, 1)
    assert chances[units - 1] > 0.78
    assert chances[units - 2] < 0.82


def test_extra_units_are_deterministic_and_zero_after_a_pass():
    ask = [SAMPLES["noise"], 80, 0.9999, 0.9, "upper"]
    first = we.EXTRA_UNITS(*ask)
    np.random.seed(0)
    assert we.EXTRA_UNITS(*ask) == first > we.EXTRA_UNITS(*ask, 0.5) > 0
    assert we.EXTRA_UNITS(SAMPLES["noise"], 90, *ask[2:]) == 0


def test_extra_units_say_when_no_testing_gives_the_chance():
    with pytest.raises(InputError, match="No amount of testing .* 80%.* only 76%"):
        we.EXTRA_UNITS(SAMPLES["machines"], 2000, 1000 / 1001, 16 / 17, "lower")
    found = dict(we.COMPLIANCE_REPORT(SAMPLES["machines"], 2000, 1000 / 1001, "lower", 16 / 17))
    assert "Extra units" not in found
    assert "for an even chance" in found["Next step"]


def test_by_the_count_the_units_match_the_beta_binomial():
    sample = [[1, "F", 40], [9, "F", 1]]
    units = we.EXTRA_UNITS(sample, 5, 0.9, 0.95, "upper", 0.7, None, "count")

    def passing(m):
        allowed = np.flatnonzero(stats.binom.cdf(np.arange(m), 41 + m, 0.1) <= 0.05)
        return stats.betabinom.cdf(allowed.max(initial=-1) - 1, m, 2, 40)

    assert passing(units) > 0.69
    assert passing(units - 1) < 0.71


def test_a_normal_plan_passes_as_often_as_the_noncentral_t_says():
    sample, rng = np.array(SAMPLES["noise"]), np.random.default_rng(1)
    m, n = we.EXTRA_UNITS(sample, 80, 0.99, 0.95, "upper", 0.8, None, "normal"), sample.size
    sigmas = sample.std(ddof=1) * np.sqrt((n - 1) / rng.chisquare(n - 1, (20000, 1)))
    further = rng.normal(rng.normal(sample.mean(), sigmas / np.sqrt(n)), sigmas, (20000, m))
    both = np.hstack([np.tile(sample, (20000, 1)), further])
    k = stats.nct.ppf(0.95, n + m - 1, stats.norm.ppf(0.99) * np.sqrt(n + m)) / np.sqrt(n + m)
    passed = both.mean(axis=1) + k * both.std(axis=1, ddof=1) <= 80
    assert passed.mean() == pytest.approx(0.8, abs=0.03)


def test_unknown_plans_for_the_shape_that_asks_for_most():
    asked = SAMPLES["noise"], 80, 0.99, 0.97, "upper", 0.7, None
    each = [we.EXTRA_UNITS(*asked, shape) for shape in ("weibull", "lognormal", "normal")]
    assert min(each) < max(each) == we.EXTRA_UNITS(*asked, "unknown")

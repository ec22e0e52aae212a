"""A quick, seeded run of benchmarks/calibration.py's simulations."""

from collections import Counter

import false_claims
import pytest
import timed_rule
from scipy import stats

DESIGNS = [(3, 0.5), (8, 5), (30, 50)]
RUNS = 200
TOTAL = RUNS * len(DESIGNS)


def counts(test, wanted):
    titles = [title for title in false_claims.claims(test, 1) if wanted in title]
    total = Counter(dict.fromkeys(titles, 0))
    for n, slope in DESIGNS:
        total.update(false_claims.count_claims(test, n, slope, RUNS, titles))
    assert total
    return total


@pytest.mark.parametrize("test", ["Complete", "Failure-stopped"])
def test_exact_functions_make_one_false_claim_in_ten(test):
    low, high = stats.binom.interval(0.999, TOTAL, 0.1)
    assert {title: n for title, n in counts(test, "EXACT").items() if not low <= n <= high} == {}


@pytest.mark.parametrize("test", ["Timed", "Random suspensions"])
def test_approximate_cases_stay_near_it(test):
    assert max(counts(test, "EXACT_CONFIDENCE").values()) / TOTAL < 0.14


def test_the_log_parametric_formula_overstates():
    assert min(counts("Complete", "LOGPAR").values()) / TOTAL > 0.17


@pytest.mark.parametrize("test", false_claims.TESTS[:4])
def test_the_poor_fit_warning_is_false_one_time_in_twenty(test):
    title = false_claims.FIT_WARNING
    low, high = stats.binom.interval(0.999, 800, 0.05)
    assert low <= false_claims.count_claims(test, 16, 2, 800, [title])[title] <= high


def test_half_a_failure_would_flatter_an_upper_limit():
    rates = timed_rule.false_claims(5, 0.5, 1000)
    assert rates["upper", 0.5, (1, 0.5)] > 0.15 > rates["upper", 0.5, timed_rule.CHOSEN["upper"]]


def test_the_exact_sales_test_is_quiet_on_lumpy_seasons_and_hears_a_jump():
    assert false_claims.sales_alarms(140, 5, 1, 2000)[1] < 0.03
    bulletin, exact = false_claims.sales_alarms(140, 1, 1.25, 500)
    assert bulletin < 0.02 and exact > 0.8

"""A case on each side of every threshold in docs/warranty.md and docs/part-sales.md."""

import numpy as np
import pytest
from scipy import stats

from weibull_evidence import InputError, udfs
from weibull_evidence.intake.cells.values import RANGE_ORIGIN
from weibull_evidence.intake.field.claims import _far_month
from weibull_evidence.intake.field.sales import read_sales
from weibull_evidence.intake.field.warranty import read_warranty, read_warranty_columns
from weibull_evidence.stats.field.entry_checks import (
    are_running_totals,
    falls_short,
    unfinished_month,
)
from weibull_evidence.stats.field.warranty_review import _strays, bad_months, review_warranty
from weibull_evidence.stats.field.watchlist import watch_parts


def one_month(*returns):
    return read_warranty_columns([[cell] for cell in ("2026-01", 100_000, *returns)], RANGE_ORIGIN)


def codes(table, months):
    return {finding.code for finding in review_warranty(table, months, 0.9, "weibull").findings}


def test_a_closing_zero_is_refused_when_ten_returns_were_due():
    assert one_month(10, 10, 9, 0).months == 4
    with pytest.raises(InputError, match="only zeros"):
        one_month(10, 10, 10, 0)


def test_a_table_holds_600_months():
    assert one_month(*[1, 2] * 300).months == 600
    with pytest.raises(InputError, match="600 months"):
        one_month(*[1, 2] * 300, 1)


def test_a_fit_needs_two_returns_after_the_first_month():
    assert review_warranty(one_month(3, 1, 1), 1, 0.9, "weibull").fits
    with pytest.raises(InputError):
        review_warranty(one_month(3, 0, 1), 1, 0.9, "weibull")


@pytest.mark.parametrize(("last", "is_few"), [(3, True), (4, False)])
def test_under_ten_returns_are_few(last, is_few):
    assert ("few_returns" in codes(one_month(2, 4, last), 1)) == is_few


@pytest.mark.parametrize(("months", "is_far"), [(3, False), (4, True)])
def test_a_forecast_past_twice_the_oldest_age_is_far_ahead(months, is_far):
    assert ("far_ahead" in codes(one_month(4, 6, 5), months)) == is_far


@pytest.mark.parametrize(("asked", "back"), [(2, 2), (3, 3), (4, 3)])
def test_the_trial_on_the_past_goes_back_at_most_a_third(asked, back):
    review = review_warranty(one_month(*[4, 6, 5] * 3), asked, 0.9, "weibull")
    assert review.backtest.months == back


@pytest.mark.parametrize(("chance", "is_bad"), [(0.024, True), (0.026, False)])
def test_5_percent_of_false_alarms_are_divided_between_two_months(chance, is_bad):
    """All five returns fall to the first month with its share of the units to the fifth power."""
    first = round(10_000 * chance**0.2)
    table = read_warranty([["2026-01", first, 5, 0], ["2026-02", 10_000 - first, None, 0]])
    assert bool(bad_months(table)) == is_bad


@pytest.mark.parametrize(("p_value", "is_stray"), [(0.009, True), (0.011, False)])
def test_returns_stray_by_pearsons_test_at_1_percent(p_value, is_stray):
    off = np.sqrt(stats.chi2.isf(p_value, 3) * 100 / 4)
    assert _strays(100 + off * np.array([1, -1, 1, -1]), np.full(4, 100.0), 1) == is_stray


@pytest.mark.parametrize(("fall", "is_named"), [(6, True), (7, False)])
def test_running_totals_may_fall_by_a_twentieth_of_their_rises(fall, is_named):
    totals = [*range(100, 221, 10), 220 - fall]
    assert are_running_totals(np.array([totals], float)) == is_named


@pytest.mark.parametrize(("months", "is_named"), [(10, False), (11, True)])
def test_running_totals_take_ten_steps_to_show(months, is_named):
    assert are_running_totals(np.arange(1.0, months + 1)[None]) == is_named


def test_sales_that_grow_fast_are_too_rough_for_totals_and_totals_may_start_again_each_year():
    rng = np.random.default_rng(4)
    growing = rng.poisson(np.arange(100, 2000, 50), (20, 38)).astype(float)
    assert not are_running_totals(growing, by_year=True)
    by_year = rng.poisson(100, (4, 12)).cumsum(axis=1).ravel()[5:44]
    assert are_running_totals(by_year[None].astype(float), by_year=True)


@pytest.mark.parametrize(
    ("count", "usual", "is_short"),
    [(499, 1000, True), (500, 1000, False), (0, 7, True), (0, 6.9, False)],
)
def test_a_month_is_short_under_half_its_count_and_a_chance_of_a_thousandth(count, usual, is_short):
    assert falls_short(count, usual) == is_short


@pytest.mark.parametrize(("last", "is_short"), [(49, True), (51, False)])
def test_the_last_returns_are_set_against_the_rates_at_their_ages(last, is_short):
    table = read_warranty([["2026-01", 10**6, 100, 3], ["2026-02", 10**6, None, last - 3]])
    assert bool(unfinished_month(table)) == is_short


@pytest.mark.parametrize(("monthly", "is_far"), [(4, False), (5, True)])
def test_a_claim_is_far_from_the_others_when_ten_were_due_between(monthly, is_far):
    assert _far_month([1, 2, 3] * monthly + [6], 0) == (6 if is_far else None)


def watched(*sales):
    [part] = watch_parts(read_sales([["Pump", *sales], ["Unsold", None]]), 0.99)[:1]
    return part, {finding.code for finding in part.findings}


@pytest.mark.parametrize(
    ("months", "used", "code"),
    [
        (17, None, "too_short"),
        (18, 18, "short_history"),
        (38, 38, "short_history"),
        (39, 39, None),
        (40, 39, None),
    ],
)
def test_a_part_needs_18_months_and_uses_39(months, used, code):
    part, found = watched(*[100, 101] * (months // 2), *[99] * (months % 2))
    assert (part.months, found) == (used, {code} - {None})


@pytest.mark.parametrize(("idle", "is_new"), [(11, False), (12, True)])
def test_a_part_with_no_sales_in_its_first_year_may_be_new(idle, is_new):
    part, found = watched(*[0] * idle, *[5] * (36 - idle), 90, 90, 90)
    assert part.alarm and ("new_part" in found) == is_new


def is_discounted(history, quarter, dispersion=1):
    """Whether the confidence is below that of the quarter as it was sold."""
    baseline = sum(sum(history[start : start + 3]) for start in (0, 12, 24))
    as_sold = udfs.EXACT_SALES_CONFIDENCE(sum(quarter), baseline, 3, dispersion)
    return watched(*history, *quarter)[0].exact_confidence < as_sold - 1e-9


@pytest.mark.parametrize(("dispersion", "is_lumpy"), [(1.69, False), (1.71, True)])
def test_a_part_is_lumpy_above_a_dispersion_of_1_7(dispersion, is_lumpy):
    half = np.sqrt(dispersion * 200) / 2
    history = [100 + half] * 12 + [100 - half] * 12 + [100 + half] * 12
    assert is_discounted(history, [115, 115, 125], dispersion) == is_lumpy


@pytest.mark.parametrize(("best", "is_lumpy"), [(145, False), (147, True)])
def test_a_part_is_lumpy_if_its_best_month_leads_by_two_standard_errors(best, is_lumpy):
    """The lead's variance is 110 + best + 2 x 100 / 3, so two errors are 35.9 at a best of 146."""
    assert is_discounted([100] * 36, [100, 110, best]) == is_lumpy


@pytest.mark.parametrize(("selling", "is_lumpy"), [(17, True), (18, False)])
def test_a_part_seldom_sells_if_under_half_its_months_reach_two_units(selling, is_lumpy):
    history = ([2] * 6 + [1] * 6) * 3
    history[5] = 2 if selling == 18 else 1
    assert is_discounted(history, [1, 4, 7]) == is_lumpy


@pytest.mark.parametrize(("fall", "is_named"), [(6, True), (7, False)])
def test_rough_totals_may_fall_by_a_two_hundredth_of_their_rises(fall, is_named):
    totals = np.cumsum([100, *[10, 190] * 6, -fall])
    assert are_running_totals(totals[None].astype(float)) == is_named

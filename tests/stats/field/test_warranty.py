"""The warranty forecast, against a plain grid with exact binomials, and its checks."""

import numpy as np
import pytest
from fleets import LIVES, fleet
from pytest import approx
from scipy import stats

from weibull_evidence import InputError
from weibull_evidence import udfs as we
from weibull_evidence.stats.field.binomial_sums import BinomialSums
from weibull_evidence.udfs._examples import EXAMPLE_TABLES

RETURNS = EXAMPLE_TABLES["returns"]


def facts(table, months=6, distribution="weibull", term=None):
    return {row[0]: row[1] for row in we.WARRANTY_REPORT(table, months, 0.9, distribution, term)}


def made_up(seed, shipped, months, **how):
    return fleet(np.random.default_rng(seed), LIVES["Weibull, slope 1.8"], shipped, months, **how)[
        0
    ]


def simulated_totals(table, base, months, term):
    """Products drawn from a grid of the likelihood, and then each row's binomial."""
    rng = np.random.default_rng(0)
    log_scales, z = np.meshgrid(np.linspace(-1.8, 1.4, 160), np.linspace(-6, -1.5, 160))
    scales, z = np.exp(log_scales).ravel(), z.ravel()
    curves = base.sf(z[:, None] + np.log(np.arange(1, 9 + months) / 6) / scales[:, None])
    curves = np.column_stack([np.ones(z.size), curves])
    logs, rows = 0, []  # The weight is even in z and ln scale.
    for row, (_, shipped, *returns) in enumerate(table):
        counts = returns[row:][:term]
        age, left = len(counts), shipped - sum(counts)
        chances = np.column_stack([-np.diff(curves[:, : age + 1]), curves[:, age]])
        logs = logs + np.log(np.maximum(chances, 1e-300)) @ [*counts, left]
        rows.append((age, left))
    weights = np.exp(logs - logs.max())
    drawn = curves[rng.choice(z.size, 40_000, p=weights / weights.sum())]
    ends = [min(age + months, term or 99) for age, _ in rows]
    return sum(
        rng.binomial(left, 1 - drawn[:, end] / drawn[:, age])
        for (age, left), end in zip(rows, ends, strict=True)
    )


@pytest.mark.parametrize(("confidence", "value", "tolerance"), [(0.5, 136, 10), (0.9, 197, 14)])
def test_the_reference_cases(confidence, value, tolerance):
    assert we.WARRANTY_RETURNS(RETURNS, 6, confidence, "weibull") == approx(value, abs=tolerance)


@pytest.mark.parametrize(
    ("distribution", "base", "months", "term"),
    [
        ("weibull", stats.gumbel_l, 1, None),
        ("weibull", stats.gumbel_l, 12, 10),
        ("weibull", stats.gumbel_l, 6, 6),
        ("lognormal", stats.norm, 6, None),
    ],
)
def test_the_totals_are_those_of_a_plain_simulation(distribution, base, months, term):
    totals = simulated_totals(RETURNS, base, months, term)
    *_, last = we.WARRANTY_FORECAST(RETURNS, months, 0.9, distribution, term)
    assert last[4] == approx(totals.mean(), rel=0.015)
    assert last[5:] == approx(np.quantile(totals, [0.1, 0.9]), rel=0.02, abs=1)
    assert we.WARRANTY_RETURNS(RETURNS, months, 0.9, distribution, term) == last[6]


@pytest.mark.parametrize("level", [0.01, 0.5, 0.9, 0.999])
@pytest.mark.parametrize(("n", "p"), [(1, 0.3), (7, 1.0), (40, 0.95), (10**7, 1e-7), (10**7, 0.1)])
def test_one_binomial_has_its_own_quantiles(n, p, level):
    sums = BinomialSums(np.array([[n * p]]), np.array([[n * p * p]]))
    assert sums.quantile(level) == stats.binom.ppf(level, n, p)


def test_the_months_add_up_and_end_with_the_term():
    header, *rows = we.WARRANTY_FORECAST(RETURNS, 12, 0.9, "weibull", 10)
    table = dict(zip(header, zip(*rows, strict=True), strict=True))
    assert (table["Month"][0], table["Month"][-1]) == ("2026-10", "2027-09")
    assert np.cumsum(table["Expected"]) == approx(table["Total expected"])
    # The youngest units are one month old.
    assert table["Upper bound"][8] > 0 and table["Upper bound"][9:] == (0, 0, 0)
    assert we.WARRANTY_FORECAST(RETURNS, 12, 0.9, "weibull", 10) == [header, *rows]


def test_unknown_takes_the_widest_bounds_of_the_plausible_shapes():
    weibull, lognormal, unknown = (
        we.WARRANTY_FORECAST(RETURNS, 6, 0.9, name)[-1]
        for name in ("weibull", "lognormal", "unknown")
    )
    assert lognormal[5] < weibull[5] and lognormal[6] < weibull[6]
    assert unknown[5:] == [lognormal[5], weibull[6]]


def test_the_count_follows_a_spike_that_no_shape_has():
    by_age = [300, 20, 20, 200]
    table = [[row + 1, 10_000, *[None] * row, *(by_age + [0] * 4)[: 8 - row]] for row in range(8)]
    expected = [row[1] for row in we.WARRANTY_FORECAST(table, 4, 0.9, "count", 4)[1:]]
    assert expected == approx([240, 220, 200, 0], rel=0.005)
    assert "stray from the Weibull fit" in facts(table, term=4)["Notes"]
    with pytest.raises(InputError, match="past the oldest age seen, 8 months"):
        we.WARRANTY_RETURNS(RETURNS, 4, 0.9, "count")


@pytest.mark.parametrize("distribution", ["weibull", "normal", "unknown"])
@pytest.mark.parametrize("returns", [[0, 0, 0], [0, 0, 1], [6, 0, 1]])
def test_too_few_returns_give_no_bound(distribution, returns):
    with pytest.raises(InputError, match="too few returns"):
        we.WARRANTY_RETURNS([["2026-01", 900, *returns]], 3, 0.9, distribution)


@pytest.mark.parametrize(("confidence", "most"), [(0.6, 1), (0.9, 3), (0.98, 5)])
def test_the_count_bounds_a_product_with_no_returns(confidence, most):
    # As many units are to come as have served the term, so more than k has a chance of 2^-(k + 1).
    table = [["a", 5000, 0, 0], ["b", 0, None, 0], ["c", 5000, None, None]]
    assert we.WARRANTY_RETURNS(table, 2, confidence, "count", 2) == most
    assert "With 0 returns" in facts(table, 2, "count", 2)["Notes"]


def test_the_sample_has_each_return_in_its_month_and_the_rest_at_their_age():
    table = [["a", 100, 1, 0, 3], ["b", 50, None, 2, 4], ["c", 70, None, None, 0]]
    assert we.WARRANTY_SAMPLE(table) == [
        ["Age (months)", "Count"],
        *(["<1", 3], ["1..2", 4], ["2..3", 3]),
        *(["1+", 70], ["2+", 44], ["3+", 96]),
    ]


def test_the_sample_is_one_that_other_functions_take():
    ages = [(0, 1), (1, 2), (2, 3)]
    data = stats.CensoredData(
        interval=np.repeat(ages, [3, 4, 3], axis=0), right=np.repeat([1, 2, 3], [70, 44, 96])
    )
    table = [["a", 100, 1, 0, 3], ["b", 50, None, 2, 4], ["c", 70, None, None, 0]]
    slope = stats.weibull_min.fit(data, floc=0)[0]
    assert we.WEIBULL_SLOPE(we.WARRANTY_SAMPLE(table), "mle") == approx(slope, rel=1e-3)


def test_a_bad_month_is_named_and_an_old_one_is_not():
    assert facts(made_up(1, 3000, 12))["Bad months"] == 0
    found = facts(made_up(1, 3000, 12, rates=[1, 1, 1, 1, 3, *[1] * 7]))
    assert found["Bad months"] == 1 and "rest: 2016-05 has" in found["Bad month check"]


def test_the_backtest_is_the_forecast_of_the_table_as_it_was():
    then = [row[:-2] for row in RETURNS[:7]]
    *_, lower, upper = we.WARRANTY_FORECAST(then, 2, 0.9, "weibull")[-1]
    since = sum(sum(row[-2:]) for row in RETURNS[:7])
    text = facts(RETURNS)["Backtest"]
    assert f"from {lower:.0f} to {upper:.0f}. The units shipped by then gave {since}:" in text
    assert "too little history" in facts([["a", 900, 0, 2], ["b", 9, None, 1]])["Backtest"]


def test_a_surge_fails_the_backtest_and_the_check_by_calendar():
    found = facts([[*row[:-1], 4 * row[-1]] for row in made_up(2, 3000, 12)])
    assert found["Backtest missed"] == 1 and "swing from month to month" in found["Notes"]


def test_the_report_keeps_its_size_and_names_the_cell_at_fault():
    good = we.WARRANTY_REPORT(RETURNS, 60, 0.9, "weibull")
    bad = we.WARRANTY_REPORT([["a", 5, 2, 9]], 6, 0.9, "weibull", None, "C7")
    assert np.shape(good) == np.shape(bad) == (137, 8)
    assert bad[0][1].startswith("Cell F7: ") and good[0][:2] == ["Problem", ""]
    assert [row[7] for row in good[17:25]] == [0, 0, 0, 4, 5, 3, 6, 18]


@pytest.mark.slow
def test_a_90_percent_bound_is_exceeded_in_about_a_tenth_of_fleets():
    rng = np.random.default_rng(15)
    fleets = [fleet(rng, LIVES["Weibull, slope 1.8"], 1000, 8, 6) for _ in range(400)]
    passed = [later > we.WARRANTY_RETURNS(table, 6, 0.9, "weibull") for table, later in fleets]
    assert 0.06 <= np.mean(passed) <= 0.14


def test_returns_are_no_measurements():
    with pytest.raises(InputError, match="distribution: returns are lives"):
        we.WARRANTY_RETURNS([["2026-01", 900, 3, 5, 4]], 1, 0.9, "Dimension or reading")

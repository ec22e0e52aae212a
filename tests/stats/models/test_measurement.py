"""`measurement`, a reading of zero, units inspected once, two populations, and the next step."""

import numpy as np
import pytest
from pytest import approx
from scipy import optimize, stats
from table_cases import SAMPLES

from weibull_evidence import InputError
from weibull_evidence import udfs as we


def verdict(cells, lower, upper, distribution, asked=(0.99, 0.95)):
    return dict(we.VERDICT_TABLE(cells, lower, upper, *asked, distribution))


def warnings(found):
    return [
        code for label, code in found.items() if label.startswith("Warning") and "code" in label
    ]


def test_a_dimension_passes_with_a_calm_sentence_and_unknown_says_that_it_would():
    dimension, life = (verdict(SAMPLES["bores"], 17.413, "", d) for d in ("measurement", "unknown"))
    assert (dimension["Verdict"], life["Verdict"]) == ("PASS", "FAIL")
    assert dimension["Note 1 code"] == "dimension_only"
    assert "other_shape_fails" not in warnings(dimension)
    assert "it passes at 98.5%" in life["Next step"]
    assert "dimension" not in verdict(SAMPLES["bores"], 17.43, "", "unknown")["Next step"]
    assert "Notes" not in verdict(SAMPLES["bores"], 17.2, "", "measurement")


@pytest.mark.parametrize("title", ["Dimension or reading", "Life or strength", "Not sure"])
def test_a_sheets_words_name_a_distribution(title):
    name = "measurement" if title.startswith("Dim") else "unknown"
    assert verdict(SAMPLES["bores"], 17.413, "", title) == verdict(
        SAMPLES["bores"], 17.413, "", name
    )


@pytest.mark.parametrize(("odds", "weighed"), [(4.8, False), (5.2, True)])
def test_a_dimension_weighs_the_weibull_from_five_to_one(odds, weighed):
    shares = (np.arange(60) + 0.5) / 60

    def values(mix):
        return 100 + mix * stats.gumbel_l.ppf(shares) + (1 - mix) * stats.norm.ppf(shares)

    def log_odds(mix):
        x = values(mix)
        weibull = stats.gumbel_l.logpdf(np.log(x), *stats.gumbel_l.fit(np.log(x))) - np.log(x)
        return weibull.sum() - stats.norm.logpdf(x, *stats.norm.fit(x)).sum()

    x = values(optimize.brentq(lambda mix: log_odds(mix) - np.log(odds), 0, 1)).tolist()
    found = verdict(x, 96, "", "measurement")["Distribution"]
    assert (found == "Weibull") == weighed


def test_near_zero_a_dimension_is_judged_as_unknown():
    asked = SAMPLES["life"], 100, 0.9, "lower", ""
    assert we.EXACT_CONFIDENCE(*asked, "measurement") == we.EXACT_CONFIDENCE(*asked, "unknown")


POSITIONS = [0.027, 0.024, 0.028, 0.031, 0.042, 0.036, 0.059, 0.018, 0.009, 0.043, 0.013, 0.007]


@pytest.mark.parametrize("distribution", ["unknown", "measurement"])
def test_a_zero_is_below_half_the_last_digit_and_the_notes_say_so(distribution):
    found, typed = (verdict([*POSITIONS, x], "", 0.09, distribution) for x in (0, "<0.0005"))
    assert found["Confidence"] == typed["Confidence"]
    assert "Row 13, column 1: a reading of 0 is taken as below 0.0005" in found["Notes"]
    assert (found["Data"], found["Smallest"]) == ("13 measurements", 0)
    assert len(we.WEIBULL_PLOT([*POSITIONS, 0], "mle", 0.9, found["Paper"])) == 101


def test_a_zero_is_exact_beside_a_negative_value_or_under_the_normal():
    for cells, name in (([*POSITIONS, 0, -0.001], "unknown"), ([*POSITIONS, 0], "normal")):
        found = verdict(cells, "", 0.09, name)
        assert found["Distribution"] == "Normal" and "zero_reading" not in found.values()


def inspected_once(*rows):
    cells = [[f"<{age}", failed] for age, failed, _ in rows if failed]
    return [
        ["Hours", "Count"],
        *cells,
        *([f"{age}+", units - failed] for age, failed, units in rows),
    ]


def test_units_inspected_once_have_scipys_fit_and_a_plain_grids_confidence():
    rows = (100, 1, 40), (200, 4, 35), (400, 12, 40), (700, 17, 25)
    ages, failed, units = np.array(rows).T
    data = stats.CensoredData(left=ages.repeat(failed), right=ages.repeat(units - failed))
    slope, _, theta = stats.weibull_min.fit(data, 2, floc=0, scale=600)
    found = verdict(inspected_once(*rows), 150, "", "weibull", (0.9, 0.9))
    assert (found["Slope"], found["Theta"]) == approx((slope, theta), 1e-3)
    # The prior is slope^-0.75, and even in ln of the cumulative hazard at any age.
    slopes, at_limit = np.linspace(0.01, 5, 500)[:, None, None], np.linspace(-8, 0, 4001)[:, None]
    hazards = np.exp(at_limit) * (ages / 150) ** slopes
    weights = stats.binom.pmf(failed, units, -np.expm1(-hazards)).prod(axis=2)
    weights = slopes.ravel() ** -0.75 @ weights
    share = weights[at_limit[:, 0] < np.log(-np.log(0.9))].sum() / weights.sum()
    assert found["Confidence"] == approx(share, abs=0.001)


@pytest.mark.parametrize(("later", "decider"), [(10, "Count only"), (11, "Weibull")])
def test_the_share_found_failed_must_rise_with_age_at_the_5_percent_level(later, decider):
    table = [[5, 35], [later, 40 - later]]
    assert (stats.chi2_contingency(table, correction=False).pvalue < 0.1) == (decider == "Weibull")
    cells = inspected_once((100, 5, 40), (300, later, 40))
    assert verdict(cells, 20, "", "weibull", (0.9, 0.9))["Distribution"] == decider


def survival_chance(age):
    """That three survivors of a Weibull test stopped at 1150 all reach this age."""
    b, failures = np.linspace(0.001, 150, 150_000), np.array([1000, 1100, 1150]) / 1150
    sums = (failures ** b[:, None]).sum(axis=1)
    weights = b * failures.prod() ** b
    return (weights / (sums + 3 * (age / 1150) ** b) ** 3).sum() / (weights / (sums + 3) ** 3).sum()


@pytest.mark.parametrize(("chance", "warned"), [(0.3, False), (0.013, False), (0.007, True)])
def test_survivors_that_far_outlast_the_failures_look_like_a_second_population(chance, warned):
    with np.errstate(over="ignore"):
        age = optimize.brentq(lambda age: survival_chance(age) - chance, 1151, 9000)
    found = verdict([1000, 1100, 1150, *[f"{age}+"] * 3], 500, "", "weibull", (0.95, 0.9))
    assert ("two_populations" in warnings(found)) == warned


@pytest.mark.parametrize(
    ("now", "words"),
    [
        (0.93, "for an 80% chance"),
        (0.805, "for an even chance"),
        (0.52, "unlikely to bring a pass"),
    ],
)
def test_the_next_step_is_the_same_everywhere_and_stops_at_twenty_times_the_units(now, words):
    values = [10.2, 11.4, 9.8, 10.9, 10.5]
    limit = we.EXACT_LIMIT(values, 0.99, now, "lower", "", "normal")
    report = dict(we.COMPLIANCE_REPORT(values, limit, 0.99, "lower", 0.95, "", "normal"))
    assert words in report["Next step"]
    assert verdict(values, limit, "", "normal")["Next step"].startswith(report["Next step"])
    chance = 0.8 if now > 0.8 else 0.5
    units = we.EXTRA_UNITS(values, limit, 0.99, 0.95, "lower", chance, "", "normal")
    assert (units <= 100) == ("Extra units" in report) == (now > 0.9)


@pytest.mark.parametrize("method", ["LOGPAR", "MOMENT", "NONPAR"])
def test_johnsons_formulas_give_no_confidence_past_a_unit_read_as_the_header(method):
    values, function = [10.1, 10.2, 9.9, 10, 10.05], getattr(we, f"{method}_CONFIDENCE")
    assert function(["Force", *values], 9, 0.9, "lower") > 0.9
    with pytest.raises(InputError, match='"Cracked" is read as the header'):
        function(["Cracked", *values], 9, 0.9, "lower")

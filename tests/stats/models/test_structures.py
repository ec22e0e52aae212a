"""Which model a table's columns call for, and what the verdict then says."""

import numpy as np
import pytest
import table_cases
from formulas import evaluate
from pytest import approx
from scipy import optimize, stats
from table_cases import SAMPLES

import weibull_evidence
from weibull_evidence import InputError
from weibull_evidence import udfs as we

LOTS, REPEATS, MODES = SAMPLES["lots"], SAMPLES["repeats"], SAMPLES["modes"]
READ_TWICE = [
    ["Serial", "Force"],
    *zip("AABBCC", [11.0, 11.1, 12.0, 12.1, 11.5, 11.6], strict=True),
]


def verdict(cells, lower, upper="", distribution="normal", future="", asked=(0.9, 0.9)):
    return dict(we.VERDICT_TABLE(cells, lower, upper, *asked, distribution, "", "", future))


def codes(cells, lower, upper=None, distribution="normal", **more):
    asked = {"reliability": 0.9, "confidence": 0.9, "distribution": distribution, **more}
    found = weibull_evidence.assess(cells, lower=lower, upper=upper, **asked)
    return {finding.code for finding in found.findings}


def headed(header, cells):
    return [[cells[0][0], header], *cells[1:]]


@pytest.mark.parametrize("case", table_cases.CASES, ids=table_cases.formula)
def test_the_reference_values(case):
    found = evaluate(table_cases.formula(case), blank=None, **table_cases.RANGES)
    assert found == approx(case["value"], abs=case["tolerance"])


def test_three_units_read_twice_are_not_six():
    found = verdict(READ_TWICE, 10)
    assert (found["Verdict"], found["Confidence"]) == ("FAIL", approx(0.823, abs=0.001))
    assert (found["Model"], found["Data"]) == ("repeats", "3 units, 2 readings each")
    assert verdict([x for _, x in READ_TWICE[1:]], 10)["Verdict"] == "PASS"


def test_repeatability_is_a_share_of_the_tolerance_only_with_two_limits():
    # Each pair differs by 0.1, so the deviation is 0.1 / sqrt(2), and six of them are 10.6% of 4.
    assert "0.0707 (repeatability)." in verdict(READ_TWICE, 10)["Structure"]
    assert "are 11% of the tolerance" in verdict(READ_TWICE, 10, 14)["Structure"]


def test_a_plain_list_says_what_it_assumes():
    found = verdict(SAMPLES["bores"], 17.4)
    assert found["Covers"] == "Each row is taken as a separate unit, typical of production."
    assert found["Model"] == "independent" and "Structure" not in found


def test_subgroups_are_judged_as_serials_are():
    found = verdict(headed("Subgroup", REPEATS), 9.3, asked=(0.95, 0.9))
    assert (found["Model"], found["Confidence"]) == ("subgroups", approx(0.9161747, abs=0.001))
    assert found["Data"] == "30 measurements, in 10 subgroups of 3"


def test_identical_readings_count_once():
    values = [10.2, 11.4, 9.8, 10.9, 10.5]
    cells = [["Value", "Serial"], *([x, f"S{x}"] for x in values for _ in range(3))]
    t = stats.nct.cdf((np.mean(values) - 9) / stats.sem(values), 4, stats.norm.ppf(0.9) * 5**0.5)
    assert verdict(cells, 9)["Confidence"] == approx(t)
    assert "counted_once" in codes(cells, 9)


@pytest.mark.parametrize(("lower", "upper"), [(11, ""), ("", 14.6), (11, 20), (5, 14.6)])
def test_for_the_count_a_unit_misses_if_any_reading_does(lower, upper):
    misses = 2 if lower == 11 else 1
    found = verdict(REPEATS, lower, upper, "count", asked=(0.6, 0.9))
    assert found["Confidence"] == approx(stats.binom.sf(misses, 10, 0.4))
    assert found["Misses"] == misses


def test_misses_in_large_subgroups_do_not_overrule_a_good_product():
    values = np.random.default_rng(4).normal(size=(20, 25))
    cells = [["Value", "Subgroup"], *([x, f"G{g}"] for g, row in enumerate(values) for x in row)]
    assert (values.min(axis=1) < -1.7).mean() > 0.5
    assert verdict(cells, -1.7)["Verdict"] == "PASS"


@pytest.mark.parametrize(("p_value", "code"), [(0.045, "as"), (0.055, "not")])
def test_an_identifier_is_the_serial_if_its_groups_differ(p_value, code):
    step = stats.f.isf(p_value, 2, 3) ** 0.5  # pairs 2 apart, whose means are this far apart
    values = [mean + error for mean in (-step, 0, step) for error in (-1, 1)]
    cells = [["Part", "Value"], *zip("AABBCC", values, strict=True)]
    assert stats.f_oneway(*np.reshape(values, (3, 2))).pvalue == approx(p_value)
    assert f"identifier_{code}_serial" in codes(cells, -30)
    assert verdict(cells, -30)["Model"] == ("repeats" if code == "as" else "independent")


def test_functions_with_no_model_of_groups_refuse_them():
    for call in (
        lambda: we.EXACT_SLOPE_BOUND(REPEATS, 0.9, "lower"),
        lambda: we.EXACT_LIFE_COMPARE(SAMPLES["life"], headed("Subgroup", REPEATS)),
        lambda: we.EXACT_BLIFE_COMPARE(REPEATS, SAMPLES["life"], 0.1),
    ):
        with pytest.raises(InputError, match="Row 2.*repeated readings or subgroups"):
            call()
    with pytest.raises(InputError, match="slope: a given slope cannot"):
        we.EXACT_CONFIDENCE(REPEATS, 9, 0.9, "lower", 10)
    with pytest.raises(InputError, match="Row 2.*every row is a reading of one unit"):
        verdict([["Value", "Serial"], [1.2, "A"], [1.3, "A"], [1.1, "A"]], 0.5)


def test_the_plots_bounds_are_those_of_the_groups():
    *_, fraction, _, bound, _ = we.WEIBULL_PLOT(REPEATS, "mle", 0.9, "normal")[40]
    assert we.EXACT_CONFIDENCE(REPEATS, bound, 1 - fraction, "lower", "", "normal") == approx(
        0.9, abs=0.003
    )


def test_lots_give_both_answers_and_the_sentence_says_which_decides():
    tested, future = (verdict(LOTS, 24.88, future=f, asked=(0.99, 0.95)) for f in (False, True))
    assert (tested["Verdict"], future["Verdict"]) == ("PASS", "FAIL")
    assert (tested["Model"], future["Model"]) == ("lots", "future_lots")
    assert "units in the 4 lots tested exceed" in tested["Conclusion"]
    assert "units in lots to come exceed" in future["Conclusion"]
    assert (
        tested["Confidence"]
        == verdict([x for x, _ in LOTS[1:]], 24.88, asked=(0.99, 0.95))["Confidence"]
    )
    assert tested["Lots to come confidence"] == future["Confidence"] == approx(0.931643, abs=0.001)
    assert "the 4 lots tested the confidence is over 99.99%" in future["Structure"]
    lots = we.EXTRA_LOTS(LOTS, 24.88, "", 0.99, 0.95, "normal")
    for found in (tested, future):
        assert f"about {lots} more lot" in found["Next step"] and "unit" not in found["Next step"]


def test_a_higher_chance_takes_more_lots_up_to_todays_confidence():
    asked = LOTS, 24.88, "", 0.99, 0.97, "unknown"
    assert 0 < we.EXTRA_LOTS(*asked) < we.EXTRA_LOTS(*asked, 0.85)
    with pytest.raises(InputError, match="only 93.2% that the product complies"):
        we.EXTRA_LOTS(*asked, 0.95)


@pytest.mark.parametrize(
    ("cells", "distribution", "message"),
    [
        (SAMPLES["bores"], "normal", "need a column of lots"),
        (LOTS[:9], "normal", "Row 2.*from one lot"),
        (
            [["Value", "Lot"], [5, "A"], [6, "B"], [8, "C"]],
            "normal",
            "Row 2.*Each lot has one unit",
        ),
        ([*LOTS, [25.0, None]], "normal", "Row 34.*no lot"),
        (LOTS, "count", "count gives no answer"),
        (
            [["Value", "Lot"], [5, "A"], [6, "A"], ["9+", "B"], ["9+", "B"]],
            "weibull",
            "in two lots",
        ),
    ],
)
def test_lots_to_come_say_what_they_lack(cells, distribution, message):
    with pytest.raises(InputError, match=message):
        we.LOTS_CONFIDENCE(cells, 1, "", 0.9, distribution)


def test_the_json_has_lots_to_come_even_where_they_have_no_answer():
    asked = {"lower": 24.88, "reliability": 0.99, "confidence": 0.9}
    found = weibull_evidence.assess(LOTS, distribution="normal", **asked).to_dict()
    assert found["future_lots"] == {
        "confidence": approx(0.931643, abs=0.001),
        "passed": True,
        "decides": False,
        "lots": 4,
    }
    assert [lot["units"] for lot in found["lots"]] == [8, 10, 6, 8]
    counted = weibull_evidence.assess(LOTS, distribution="count", **asked).to_dict()["future_lots"]
    assert (counted["confidence"], counted["passed"]) == (None, False)


def test_a_lots_row_is_that_lot_by_itself():
    header, *rows = we.GROUP_TABLE(LOTS, 24.93, "", 0.9, 0.9, "normal")
    row, values = dict(zip(header, rows[1], strict=True)), [x for x, lot in LOTS if lot == "L2"]
    t = stats.nct.cdf(
        (np.mean(values) - 24.93) / stats.sem(values), 9, stats.norm.ppf(0.9) * 10**0.5
    )
    figures = [row[label] for label in ("Group", "Mean", "Standard deviation", "Confidence")]
    assert figures == ["L2", approx(np.mean(values)), approx(np.std(values, ddof=1)), approx(t)]
    assert len(rows) == 20 and rows[4][0] == ""


def test_lots_to_come_take_each_units_first_reading_and_serials_restart_in_each_lot():
    rows = [
        [x, lot, f"S{[r[1] for r in LOTS[: at + 1]].count(lot)}"]
        for at, (x, lot) in enumerate(LOTS)
        if at
    ]
    again = [[x + 0.001 * (at % 3), *rest] for at, (x, *rest) in enumerate(rows)]
    found = verdict([["Value", "Lot", "Serial"], *rows, *again], 24.88, asked=(0.99, 0.9))
    assert found["Data"] == "32 units, 2 readings each, from 4 lots"
    assert found["Lots to come confidence"] == approx(0.931643, abs=0.001)
    assert "by each unit's first reading" in found["Structure"]


def test_modes_whose_slopes_differ_decide_a_lower_limit_alone():
    found = verdict(MODES, 120, distribution="weibull")
    assert (found["Model"], found["Confidence"]) == ("modes", approx(0.619874, abs=0.002))
    assert found["Next step"].startswith('Work on "Seal" first')
    pooled = [x for x, _ in MODES[1:]]
    for asked in ((2500, 0.9, "upper"), (120, 0.9, "lower", 2), (120, 0.9, "lower", "", "count")):
        assert we.EXACT_CONFIDENCE(MODES, *asked) == we.EXACT_CONFIDENCE(pooled, *asked)
    assert "modes_pooled" in codes(MODES, None, 2500, "weibull")


@pytest.mark.parametrize("distribution", ["weibull", "lognormal", "unknown"])
def test_in_series_the_limit_and_reliability_shown_do_just_pass(distribution):
    limit = we.EXACT_LIMIT(MODES, 0.9, 0.9, "lower", "", distribution)
    share = we.EXACT_RELIABILITY(MODES, 120, 0.9, "lower", "", distribution)
    for asked in ((limit, 0.9), (120, share)):
        assert 0.9 <= we.EXACT_CONFIDENCE(MODES, *asked, "lower", "", distribution) < 0.9005


def test_a_modes_row_has_scipys_fit_with_the_others_suspended():
    header, *rows = we.GROUP_TABLE(MODES, 120, "", 0.9, 0.9, "weibull")
    lives, hazards = np.array([x for x, _ in MODES[1:]]), []
    for row in (dict(zip(header, each, strict=True)) for each in rows[:2]):
        others = [mode != row["Group"] for _, mode in MODES[1:]]
        data = stats.CensoredData.right_censored(lives, others)
        slope, _, theta = stats.weibull_min.fit(data, 2, floc=0, scale=1500)
        assert (row["Slope"], row["Theta"]) == approx((slope, theta), 1e-3)
        hazards.append((120 / theta) ** slope)
    assert rows[1][header.index("Share of risk")] == approx(hazards[1] / sum(hazards), 1e-4)


@pytest.mark.parametrize(("statistic", "model"), [(1.55, "independent"), (1.73, "modes")])
def test_modes_decide_from_the_20_percent_level(statistic, model):
    """Chi-square with one degree of freedom passes 1.642 in 20% of tests."""

    def lives(earlier):
        return 1000 * np.exp(
            np.append(np.linspace(-0.3, 0.3, 6), np.linspace(-0.3, 0.3, 6) - earlier)
        )

    def peak(x, failed):
        def profile(b):
            r = failed.sum()
            return r * np.log(b * r / (x**b).sum()) + b * np.log(x[failed]).sum()

        return -optimize.minimize_scalar(lambda b: -profile(b), bounds=(0.1, 30)).fun

    def ratio(earlier):
        x, first = lives(earlier) / 1000, np.arange(12) < 6
        return 2 * (peak(x, first) + peak(x, ~first) - peak(x, x > 0) - 12 * np.log(0.5))

    values = lives(optimize.brentq(lambda earlier: ratio(earlier) - statistic, 0, 1)).tolist()
    cells = [["Hours", "Mode"], *zip(values, ["Seal"] * 6 + ["Shaft"] * 6, strict=True)]
    assert verdict(cells, 300, distribution="weibull")["Model"] == model


@pytest.mark.parametrize(
    ("extra", "names"),
    [
        ([[900, "Shaft"]], ["Bearing or Shaft", "Seal"]),
        ([[900, "Shaft"], [500, "Fan"]], ["Bearing", "Seal", "Shaft or Fan"]),
    ],
)
def test_modes_with_one_failure_join_each_other_or_the_commonest(extra, names):
    rows = we.GROUP_TABLE([*MODES, *extra], 120, "", 0.9, 0.9, "weibull")[1:]
    assert [row[0] for row in rows if row[0]] == names


def test_with_modes_lots_to_come_are_no_better_than_the_lots_tested_and_say_so():
    cells = [[*MODES[0], "Lot"], *([*row, f"L{at % 6}"] for at, row in enumerate(MODES[1:]))]
    assert we.LOTS_CONFIDENCE(cells, 120, "", 0.9, "weibull") == approx(0.619874, abs=0.002)
    assert "modes_left_out" in codes(cells, 120, distribution="weibull", future_lots=True)


def drift_statistic(values):
    n = len(values)
    z = stats.norm.ppf((stats.rankdata(values) - 3 / 8) / (n + 1 / 4))
    return (1 - (np.diff(z) ** 2).sum() / (z**2).sum() / 2) / ((n - 2) / (n * n - 1)) ** 0.5


def wandering(n, least, most):
    rng = np.random.default_rng(n)
    while True:
        values = (rng.normal(size=n) + np.sin(np.arange(n) / 3)).round(4)
        if least < drift_statistic(values) < most:
            return values.tolist()


@pytest.mark.parametrize(
    ("n", "least", "most", "warned"),
    [(30, 2.33, 2.36, True), (30, 2.29, 2.32, False), (20, 2.6, 9, True), (19, 2.6, 9, False)],
)
def test_drift_is_warned_of_from_its_threshold_and_twenty_values(n, least, most, warned):
    assert ("drift" in codes(wandering(n, least, most), -5)) == warned


def test_drift_gives_the_confidence_of_five_runs_unless_the_rows_are_sorted_or_grouped():
    values = wandering(30, 3, 9)
    runs = [["Value", "Subgroup"], *([x, f"R{at // 6}"] for at, x in enumerate(values))]
    left = verdict(runs, -2.5)["Confidence"]
    found = verdict(values, -2.5)
    assert left < found["Confidence"] and f"confidence of {left:.1%}" in found["Warning 1"]
    for cells in (sorted(values), sorted(values)[::-1], runs, headed("Lot", runs)):
        assert "drift" not in codes(cells, -2.5)


def columns(**named):
    return [
        [*named],
        *map(list, zip(*(np.asarray(x).tolist() for x in named.values()), strict=True)),
    ]


def weibull_plot(n, slope, theta):
    return (theta * stats.weibull_min.ppf((np.arange(n) + 0.5) / n, slope)).round(1)


@pytest.mark.parametrize("distribution", ["weibull", "unknown"])
def test_reading_each_unit_twice_does_not_lose_the_weibulls_tail(distribution):
    x = weibull_plot(30, 10, 100)
    twice = columns(Serial=np.tile(np.arange(30), 2), Value=np.append(x, x + 0.1))
    once, again = (
        verdict(c, 64, "", distribution, asked=(0.99, 0.95)) for c in (x.tolist(), twice)
    )
    assert again["Confidence"] == approx(once["Confidence"]) and again["Verdict"] == "FAIL"


@pytest.mark.parametrize("role", ["Subgroup", "Lot"])
def test_a_second_reading_that_misses_is_not_lost_between_groups(role):
    first = (10 + np.random.default_rng(1).normal(size=60) / 10).round(3)
    values = np.column_stack([first, first - 2 * (np.arange(60) % 3 == 0)]).ravel()
    cells = columns(Value=values, Serial=np.arange(120) // 2, **{role: np.arange(120) // 8})
    assert verdict(cells, 9, future=role == "Lot")["Verdict"] == "FAIL"


def test_units_that_each_failed_a_reading_do_not_pass_by_their_subgroups():
    cells = columns(
        Subgroup=np.arange(120) // 4, Serial=np.arange(120) // 2, Value=["Pass", "Fail"] * 60
    )
    assert verdict(cells, "", "", "count")["Verdict"] == "FAIL"


@pytest.mark.parametrize("role", ["Subgroup", "Lot"])
def test_misses_in_any_row_of_a_group_contradict_a_pass(role):
    values = stats.norm.ppf((np.arange(200) * 77 % 200 + 0.5) / 200, 10, 0.1).round(2)
    values[[7, 53, 118]] = 10.6
    cells = columns(Value=values, **{role: np.arange(200) // 5})
    found = verdict(cells, "", 10.5, "normal", role == "Lot", (0.999, 0.95))
    assert (found["Verdict"], found["Contradicted"]) == ("FAIL", 1)


def seals(*lives):
    rows = [[x, "Seal"] for x in lives] + [[x, "Wear"] for x in weibull_plot(25, 8, 1000).tolist()]
    return [["Value", "Mode"], *rows]


def test_a_second_limit_cannot_raise_the_confidence_of_modes():
    cells = seals(30, 120, 260, 480, 700)
    one, two = (verdict(cells, 150, upper, "weibull", asked=(0.95, 0.9)) for upper in ("", 1e6))
    assert two["Confidence"] == approx(one["Confidence"]) and two["Verdict"] == "FAIL"
    assert two["Lower limit supported"] == approx(one["Lower limit supported"])


def test_a_failure_at_zero_does_not_pool_the_modes():
    zero, typed = (verdict(seals(x, 30, 120, 260), 150, "", "unknown") for x in (0, "<0.05"))
    assert (zero["Model"], zero["Confidence"]) == ("modes", typed["Confidence"])


@pytest.mark.parametrize("life", ["<100", 100])
def test_a_mode_that_cannot_be_fitted_is_counted(life):
    found = verdict(seals(*[life] * 4), 150, "", "weibull")
    assert found["Confidence"] == approx(stats.binom.sf(4, 29, 0.1), abs=0.002)
    assert found["Next step"].startswith('Work on "Seal"')


def test_no_lots_row_passes_on_a_doubt():
    cells = columns(Value=[f"6.{x}%" for x in (1, 2, 3, 2, 4, 1)], Lot=list("AAABBB"))
    header, *rows = we.GROUP_TABLE(cells, "", 5, 0.9, 0.9, "normal")
    assert [row[header.index("Verdict")] for row in rows[:2]] == ["", ""]


def test_a_count_beside_a_serial_is_warned_of():
    cells = columns(Serial=list("ABCD"), Value=[10, 10.1, 9.9, 10.2], Count=[5] * 4)
    assert "counted_serial" in codes(cells, 9.5)


def test_lots_are_planned_for_where_their_subgroups_also_fall_short():
    values = np.random.default_rng(3).normal(size=60).round(3)
    cells = columns(Value=values, Subgroup=np.arange(60) // 3, Lot=np.arange(60) // 6)
    limit = we.EXACT_LIMIT(cells, 0.9, 0.9, "lower", "", "normal")
    assert 0 < we.EXTRA_LOTS(cells, limit, "", 0.9, 0.95, "normal") < 50


def test_positions_numbered_alike_in_every_subgroup_have_a_verdict():
    values = np.random.default_rng(5).normal(size=50) + 3 * (np.arange(50) % 5 == 0)
    cells = columns(Value=values.round(3), Subgroup=np.arange(50) // 5, Part=np.arange(50) % 5 + 1)
    assert {"identifier_as_serial", "inner_groups_left_out"} <= codes(cells, -20)


def test_a_life_analysis_names_a_mode_that_it_cannot_fit():
    with pytest.raises(InputError, match='mode "Seal": .*two failures at different ages'):
        we.LIFE_TABLE(seals(100, 100, 100), 0.9, "weibull")


def test_a_shelf_life_refuses_subgroups():
    cells = [[*row, f"G{at // 3}"] for at, row in enumerate(SAMPLES["ageing"][1:])]
    with pytest.raises(InputError, match="Row 2.*cannot allow for subgroups"):
        we.SHELF_LIFE([["Value", "Age", "Subgroup"], *cells], 95, 0.5, 0.95, "lower", "normal")


def test_only_an_answer_with_a_row_for_each_lot_points_to_it():
    assert "in the table of lots" in verdict(LOTS, 24.88)["Warning 1"]
    assert we.SAMPLE_CHECK(LOTS).endswith("Judge each group by itself.")

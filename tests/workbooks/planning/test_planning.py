"""The 1971 bulletin's workbook, and the success-run planner."""

import numpy as np
import pytest
from pytest import approx
from scipy import stats

pytestmark = pytest.mark.slow
SHEETS = {
    "Linear_": "Linear model",
    "Go_no_go_": "Go or no-go model",
    "Power_": "k-th power model",
    "Weibull_model_": "Weibull model",
}


@pytest.fixture
def book(template):
    return template("test-plan.xlsx")


def cost(n, stake, unit_cost, power, margin=None):
    failing = 1 / (n + 2) if margin is None else (n + 1.0) ** (-1 / margin)
    return n * unit_cost + stake * failing ** (power + 1)


def cost_table(page, prefix):
    return np.reshape(page.key(SHEETS[prefix], "Cost_table"), (10, -1))


def test_the_linear_example_matches_the_bulletins_cost_table(book):
    page = book.stored
    assert (page["Linear_Verdict"], page["Linear_Size"]) == ("TEST 12 UNITS", 12)
    assert page["Linear_Best_size"] == approx(11.86722, abs=1e-5)
    assert page["Linear_Best_reliability"] == approx(0.92789, abs=1e-5)
    assert page["Linear_Reliability"] == approx(13 / 14)
    n, testing, harm, total, reliability, *printed = cost_table(page, "Linear_").T
    assert list(n) == list(range(2, 21, 2))
    totals = [341333, 164148, 107333, 85333, 77037, 75211, 76833, 80461, 85333, 91019]
    assert list(total.round()) == list(printed[1]) == totals
    assert testing + harm == approx(total)
    assert list(harm.round()) == list(printed[0])
    assert list(reliability.round(4) == printed[2]) == [True] * 9 + [False]
    assert sum(str(text).startswith("Erratum") for text in page.shown("Linear model")) == 2


def test_the_weibull_example_shows_that_nine_cost_less_than_the_printed_ten(book):
    page = book.stored
    assert (page["Weibull_model_Size"], page["Go_no_go_Size"]) == (9, 35)
    assert page["Weibull_model_Best_size"] == approx(9.326, abs=5e-4)
    assert page["Weibull_model_Reliability_rounded_up"] == approx(0.9482, abs=5e-5)
    assert page["Weibull_model_Theta_share"] == approx(0.9 / np.log(10) ** 0.5)
    assert 54310.63037 in [approx(x) for x in cost_table(page, "Weibull_model_")[:, 4] if x]
    assert {9.313, 10, 0.9482, 0.943907} <= set(page.shown("Weibull model"))


def test_new_inputs_give_the_cheapest_size_of_a_search_and_a_curve_around_it(book):
    changes = {f"{prefix}Sold": 40_000 for prefix in SHEETS}
    changes |= {f"{prefix}Risk_if_all": 0 for prefix in SHEETS}
    changes |= {"Linear_Unit_cost": 0.002, "Go_no_go_Unit_cost": 7, "Power_Power": 0}
    changes |= {"Weibull_model_Power": 2.5, "Weibull_model_Slope": 5, "Weibull_model_Ratio": 0.8}
    changes |= {"Run_Reliability": 0.95, "Run_Failures": 1, "Run_Available": 20}
    page = book.recalculated(changes)
    stake, sizes = 40_000 * 80000 / 10000, np.arange(1, 5000)
    models = [(0.002, 1), (7, 0), (4000, 0), (4000, 2.5, 0.8**5)]
    for (prefix, sheet), model in zip(SHEETS.items(), models, strict=True):
        costs = cost(sizes, stake, *model)
        best = sizes[costs.argmin()]
        assert (page[prefix + "Size"], page[prefix + "Total_cost"]) == (best, approx(costs.min()))
        assert best in cost_table(page, prefix)[:, 0]
        x, y = (np.array(page.key(sheet, key)) for key in ("curve_size", "curve_2"))
        assert y == approx(cost(x, stake, *model))
        assert x.min() < best < x.max() and y.max() < 4 * costs.min()
        assert not any("Erratum" in str(text) for text in page.shown(sheet))
    assert page["Linear_Reliability_shown"] == approx(stats.beta.ppf(0.1, page["Linear_Size"], 1))
    # At the reliability shown, all the values stay under 80% of the limit in one test in ten.
    theta = (-np.log1p(-page["Weibull_model_Reliability_shown"])) ** (-1 / 5)
    assert stats.weibull_min.cdf(0.8, 5, scale=theta) ** page["Weibull_model_Size"] == approx(0.1)

    def confidence(n, multiple, slope=2):
        return stats.binom.sf(1, n, 1 - 0.95 ** (multiple**slope))

    assert (page["Run_Size"], page["Run_Reached"]) == (35, approx(confidence(35, 1.5)))
    needed = page["Run_Length_needed"]
    assert confidence(20, (needed - 1) / 1000) < 0.9 <= confidence(20, needed / 1000)
    for _, length, n, _, reached, off in np.reshape(
        np.array(page.key("Success run", "Trade_off"), object), (-1, 6)
    ):
        assert confidence(n - 1, length / 1000) < 0.9 <= reached
        assert off == approx(min(confidence(n, length / 1000, slope) for slope in (1.5, 2.5)))
    assert (page.errors(), page.clipped()) == ([], [])


def test_a_wide_margin_and_a_steep_slope_still_get_answers(book):
    page = book.recalculated(
        {"Weibull_model_Ratio": 0.3, "Weibull_model_Slope": 8, "Run_Slope": 60}
    )
    assert (page["Weibull_model_Verdict"], page["Weibull_model_Total_cost"]) == (
        "TEST 1 UNIT",
        4000,
    )
    assert page["Run_Size"] == 1 and "too many" in page.key("Success run", "Trade_off")
    assert page.errors() == []


def test_edge_cases_get_an_answer_or_say_what_to_fix(book):
    changes = {"Linear_Unit_cost": 1e8, "Go_no_go_Risk_if_all": 0.0001, "Power_Power": None}
    page = book.recalculated(changes | {"Weibull_model_Ratio": 1.1, "Run_Failures": 6})
    assert page["Linear_Verdict"] == "TESTING DOES NOT PAY"
    assert (page["Linear_Size"], page["Linear_Best_size"]) == (1, "none")
    faults = {
        "Go_no_go_": "P₁ must be above P₀",
        "Power_": "Power, k: enter",
        "Weibull_model_": "over the limit has failed",
        "Run_": "more than the failures allowed",
    }
    for prefix, words in faults.items():
        assert (page[prefix + "Verdict"], page[prefix + "Size"]) == ("NO VERDICT", "#N/A")
        assert words in page[prefix + "Conclusion"]
    assert not any(page.key("Weibull model", "curve_2"))
    assert page.clipped() == []


def test_the_plan_for_normal_data_gives_the_size_the_rule_and_the_noncentral_t_chances(book):
    assert book.formulas.sheetnames[0] == "Measurements"
    assert book.stored["Measure_Distribution"] == "Dimension or reading"
    page = book.recalculated({"Measure_Distribution": "Normal"})
    assert page["Measure_Verdict"] == "MEASURE 31 UNITS"
    assert page["Measure_Conclusion"] == (
        "Accept if mean − 3.048 s is at least 10 mm, where s is the standard deviation. A product "
        "like this passes 9 times in 10. A pass/fail test would need 299 units, all good."
    )

    def factor(n):
        return stats.nct.ppf(0.95, n - 1, stats.norm.ppf(0.99) * n**0.5) / n**0.5

    def chance(n, margin):
        return stats.nct.sf(factor(n) * n**0.5, n - 1, margin * n**0.5)

    table = np.reshape(page.key("Measurements", "Size_table"), (-1, 6))
    n, expected, wider, k = table[:, [0, 1, 3, 5]].astype(float).T
    assert list(n) == [8, 16, 23, 31, 47, 62]
    assert [*expected, *wider, *k] == approx([*chance(n, 3.6), *chance(n, 3), *factor(n)], 1e-5)
    ppm, passing = (np.array(page.key("Measurements", f"curve_{x}")) for x in ("ppm", "chance"))
    assert passing == approx(chance(31, stats.norm.isf(ppm / 1e6)), abs=1e-5)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"At_least": None, "At_most": 17}, "mean + "),
        ({"At_most": 99, "At_least": 0.5}, "between 0.5 and 99 mm"),
        ({"At_most": 17.2}, "A mean off centre needs a little less."),
        ({"At_most": 99, "At_least": 0.5}, "So few units cannot check the shape"),
        ({"Distribution": "Life or strength"}, 'set to "Life or strength", says PASS'),
        ({"Distribution": "Count only", "Mean": 13}, "at most 2 are outside"),
        ({"Distribution": "Count only", "Mean": 15}, "none is outside"),
    ],
)
def test_each_kind_of_requirement_gets_its_own_rule(book, changes, words):
    page = book.recalculated({f"Measure_{key}": value for key, value in changes.items()})
    assert page["Measure_Verdict"].startswith("MEASURE") and words in page["Measure_Conclusion"]
    assert page["Measure_Chance"] >= 0.9
    assert page["Measure_Size"] in page.key("Measurements", "Size_table")[::6]
    assert (page.errors(), page.clipped()) == ([], [])


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"Deviation": 0}, "Expected standard deviation: enter a number above 0"),
        ({"Mean": 12}, "does not have 99% within the limits"),
        ({"At_least": None}, "There is no limit"),
        ({"At_most": 9}, '"At least" must be below "At most"'),
        ({"Distribution": "Weibull", "Mean": -1}, "must be above zero"),
        ({"Distribution": "Lognormal", "At_least": 0}, "must be above zero"),
    ],
)
def test_a_plan_that_cannot_be_made_names_the_cause(book, changes, words):
    page = book.recalculated({f"Measure_{key}": value for key, value in changes.items()})
    assert page["Measure_Verdict"] == "NO VERDICT" and words in page["Measure_Conclusion"]
    assert not any(page.key("Measurements", "curve_chance"))
    assert not any(page.key("Measurements", "Size_table"))
    assert page.clipped() == []


def test_a_success_run_gives_the_chance_that_a_good_product_passes(book):
    assert book.stored["Run_Chance"] == approx(0.99 ** (10 * 1.5**2))
    page = book.recalculated({"Run_Failures": 1, "Run_Length": 1000})
    assert (page["Run_Size"], page["Run_Chance"]) == (38, approx(stats.binom.cdf(1, 38, 0.01)))
    assert "passes in 94% of tests" in page["Run_Conclusion"]
    page = book.recalculated({"Run_Expected": None})
    assert page["Run_Size"] == 10 and "of tests" not in page["Run_Conclusion"]


def test_a_cost_curve_prints_on_the_page_of_its_table(book):
    for name in SHEETS.values():
        sheet = book.stored.grid(name)
        assert max(sheet.page_breaks) < sheet.keys["Cost_table"].row

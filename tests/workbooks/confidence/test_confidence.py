"""The 1983 bulletin's workbook. The formulas are written out again here, as it prints them."""

import math

import numpy as np
import oracle
import pytest
from pytest import approx
from scipy import optimize, stats
from scipy.special import expit

pytestmark = pytest.mark.slow
NINE_LIVES = [1500, 3101, 4752, 6206, 8103, 10400, 12850, 16020, 21509]
SIX_LIVES = [1970, 2350, 2700, 3040, 3210, 3490]
MACHINES = [3858, 4016, 4197, 4374, 4544, 4728, 4906, 5080, 5240, 5420]
TIMED = [410, 655, 790, 1020, "1500+", "1500+", "300+"]
TIMED_LINE = 2.19259361, 1079.181192


@pytest.fixture
def book(template):
    return template("confidence.xlsx")


def typed(book, **changes):
    """Recalculate with the changes. A list goes under the header of the table of that name."""
    cells = {}
    for name, value in changes.items():
        if isinstance(value, list):
            sheet, address = book.book.names[name].rsplit("!", 1)
            _, column, row, *_ = address.replace(":", "").split("$")
            name = f"{sheet}!{column}{int(row) + 1}:{address.split(':')[1].replace('$', '')}"
        cells[name] = value
    return book.recalculated(cells)


def line(lives):
    ranks = (np.arange(len(lives)) + 0.7) / (len(lives) + 0.4)
    slope, height = np.polyfit(np.log(lives), np.log(-np.log1p(-ranks)), 1)
    return slope, math.exp(-height / slope)


def b_life(fraction, slope, theta):
    return stats.weibull_min.ppf(fraction, slope, scale=theta)


def test_the_examples_are_labelled_and_each_disagreement_is_explained(book):
    page = book.stored
    for sheet in book.book.sheets[:-1]:
        assert any("made up" in str(text) for text in page.shown(sheet.name))
    assert (page["Target_Verdict"], page["Target_Formula_I_verdict"]) == ("FAIL", "PASS")
    assert "treats the slope as certain" in page["Target_Bulletin_note"]
    assert (page["Lives_Verdict"], page["Lives_Formula_IV_verdict"]) == ("NOT SHOWN", "disagrees")
    assert "The verdicts differ" in page["Lives_Bulletin_note"]
    assert "same verdict" in page["One_slope_Bulletin_note"]
    assert page["Lives_Warnings"].startswith("No warnings")
    assert any("(N₁ − 1)(N₂ − 1)" in str(text) for text in page.shown("2 Two designs"))


def test_new_data_give_all_seven_formulas_and_their_twins(book):
    second = [700, 1150, 1500, 1900, 2500]
    page = typed(
        book,
        Target_Sample_data=MACHINES,
        Target_Life=3300,
        Lives_A_data=TIMED,
        Lives_B_data=second,
        Lives_Fraction=0.2,
        One_slope_Sample_data=NINE_LIVES,
        Slopes_A_data=SIX_LIVES,
        Slopes_B_data=MACHINES,
        Goal_line_Sample_data=TIMED,
        Goal_line_Theta=900,
    )
    b, theta = line(MACHINES)
    order = 0.3 + 0.1 * 10.4
    (b1, theta1), (b2, theta2) = TIMED_LINE, line(second)
    ratio = b_life(0.2, b2, theta2) / b_life(0.2, b1, theta1)
    power = (4 * b1 + 5 * b2) / 9 * (6 * 4) ** 0.25
    six, k = line(SIX_LIVES)[0], math.sqrt(1 + math.sqrt(60) / 8)
    expected = {
        "Target_Formula_I": 1 / (1 + (3300 / b_life(0.1, b, theta)) ** (b * 10**0.5 / 0.55)),
        "Target_Formula_II": b_life(stats.beta.ppf(0.1, order, 11 - order), b, theta),
        "Target_Exact_confidence": oracle.confidence(MACHINES, 3300, 0.9, "lower"),
        "Target_Exact_bound": 3384.544791,
        "Lives_Formula_III": 1 / (1 + ratio ** (-power * 0.4**0.5)),
        "Lives_Formula_IV": 1 / (1 + ratio**-power),
        "Lives_Steeper": oracle.slope_compare(TIMED, second),
        "Lives_B_bound": oracle.limit(second, 0.8, 0.9, "lower"),
        "One_slope_Formula_V": expit(18**0.5 / 0.55 * (1 - 1 / 1.309917249)),
        "One_slope_Exact_confidence": 0.8569138689,
        "Slopes_Factor": k,
        "Slopes_Formula_VI": expit(1.8138 * k * (b - six) / (six / 12**0.5 + b / 20**0.5)),
        "Slopes_Exact_confidence": 0.8960900686,
        "Goal_line_Total_entropy": ((oracle.split(TIMED)[1] / 900) ** 2).sum(),
        "Goal_line_Formula_VII": 0.9829339561,
        "Goal_line_Exact_confidence": 0.9237925498,
    }
    assert {name: page[name] for name in expected} == approx(expected, rel=1e-5)
    verdicts = [
        page[f"{name}_Verdict"] for name in ("Target", "Lives", "One_slope", "Slopes", "Goal_line")
    ]
    assert verdicts == ["PASS", "NOT SHOWN", "NOT SHOWN", "NOT SHOWN", "PASS"]
    assert "Design A: a unit outlasted" in page["Lives_Warnings"]
    assert "Design B" not in page["Lives_Warnings"]
    assert "Read the warnings" in page["Lives_Conclusion"]
    assert "timed" in page["Goal_line_Warnings"]
    assert (page.errors(), page.clipped()) == ([], [])


def test_differing_slopes_an_opposite_result_and_no_failure(book):
    page = typed(
        book,
        Lives_A_data=[100, 400, 900, 1500, 2600, 3900],
        Lives_B_data=MACHINES,
        One_slope_Sample_data=[*SIX_LIVES, "4000+"],
        One_slope_Standard=12,
        Slopes_A_data=[10, 10.1, 10.2, 10.3, 10.4, 10.5, 900, 910, 920, 930, 940, 950],
        Goal_line_Sample_data=["1200+", "1200+", "1500+", "900+"],
    )
    assert page["Lives_Verdict"] == "YES"
    assert "B lasts longer before that and A after" in page["Lives_Conclusion"]
    assert page["One_slope_Verdict"] == "NO" and "timed" in page["One_slope_Warnings"]
    assert "Design A: the points do not follow" in page["Slopes_Warnings"]
    total = (2 * 1200**2 + 1500**2 + 900**2) / 950**2
    assert page["Goal_line_Total_entropy"] == approx(total)
    assert page["Goal_line_Exact_confidence"] == approx(1 - math.exp(-total))
    assert (page["Goal_line_Verdict"], page["Goal_line_Formula_VII"]) == ("PASS", "n/a")
    assert page.clipped() == []


def test_the_goal_sheet_warns_when_the_data_dispute_its_slope(book):
    page = typed(book, Goal_line_Sample_data=MACHINES, Goal_line_Theta=100)
    assert page["Goal_line_Total_entropy"] == approx(((np.array(MACHINES) / 100) ** 2).sum())
    assert (
        "theirs is steeper" in page["Goal_line_Warnings"]
        and "timed" not in page["Goal_line_Warnings"]
    )
    assert "Read the warnings" in page["Goal_line_Conclusion"]


def test_bad_input_gives_errors_and_says_what_to_fix(book):
    page = typed(
        book,
        Target_Confidence=90,
        Lives_B_data=[500, "600+", "700+"],
        One_slope_Sample_data=[500, "broken", 700],
        Slopes_A_data=[],
        Goal_line_Slope=None,
    )
    faults = {
        "Target": "such as 95%",
        "Lives": "Design B: a Weibull fit needs two different failure values",
        "One_slope": "broken",
        "Slopes": "Design A:",
        "Goal_line": "Goal slope, b: enter",
    }
    for name, words in faults.items():
        assert (page[f"{name}_Verdict"], page[f"{name}_Exact_confidence"]) == ("NO VERDICT", "#N/A")
        assert words in page[f"{name}_Conclusion"]
        assert not page[f"{name}_Exact_verdict"]
    assert page.clipped() == []


def test_the_life_that_matters_decides_between_lines_that_cross(book):
    a, b = [400, 410, 490, 680, 700, 720], [130, 680, 870, 960, 1050, 1400]
    early = typed(book, Lives_A_data=a, Lives_B_data=b)
    assert early["Lives_Exact_confidence"] == approx(0.3434, abs=0.001)
    assert early["Lives_Verdict"] == "NOT SHOWN"
    (b1, theta1), (b2, theta2) = line(a), line(b)
    crossing = optimize.brentq(lambda q: b_life(q, b1, theta1) - b_life(q, b2, theta2), 0.01, 0.99)
    share = round(100 * crossing, 1)
    said = f"The lines cross at {share:g}% failed: A lasts longer before that and B after"
    assert said in early["Lives_Conclusion"] and "B10 life" in early["Lives_Conclusion"]
    late = typed(book, Lives_A_data=a, Lives_B_data=b, Lives_Fraction=0.9)
    assert (late["Lives_Verdict"], late["Lives_Formula_III"]) == ("YES", "n/a")
    assert "holds for the B90 life only" in late["Lives_Conclusion"]
    assert early.clipped() == late.clipped() == []
    doubled = typed(book, Lives_A_data=a, Lives_B_data=[2 * x for x in a])
    assert "cross" not in doubled["Lives_Conclusion"]
    assert "2 times as long" in doubled["Lives_Conclusion"]


def test_two_designs_speak_of_the_data_that_are_typed_in(book):
    page = typed(book, Lives_A_data=SIX_LIVES, Lives_B_data=[x + 1 for x in SIX_LIVES])
    assert "it is about as long" in page["Lives_Conclusion"]
    shown = page.shown("2 Two designs")
    assert not any("made up" in str(text) for text in shown)
    assert shown.count("NOT SHOWN") == 2 and "YES" not in shown


@pytest.mark.parametrize(
    ("results", "named"),
    [
        (["<500", "500..750", 800, 900, "750..1000", "1000+"], "entries such as <500 or 500..750"),
        (["Pass"] * 11 + ["Fail"], "passes and fails"),
    ],
)
def test_intervals_and_passes_are_refused_with_where_to_take_them(book, results, named):
    tables = ["Target_Sample", "Lives_B", "One_slope_Sample", "Slopes_A", "Goal_line_Sample"]
    page = typed(book, **{f"{table}_data": results for table in tables})
    for sheet in (table.rsplit("_", 1)[0] for table in tables):
        assert page[f"{sheet}_Verdict"] == "NO VERDICT"
        assert named in page[f"{sheet}_Conclusion"]
        assert "compliance.xlsx" in page[f"{sheet}_Conclusion"]


def test_no_formula_passes_what_the_early_failures_contradict(book):
    page = typed(
        book,
        Target_Sample_data=[*[100] * 5, 101, *["5000+"] * 3, *range(9000, 9020)],
        Target_Life=110,
        Target_Fraction=0.08,
        Target_Confidence=0.02,
        Goal_line_Sample_data=[50, 70, 70, *["900+"] * 9],
        Goal_line_Slope=4,
        Goal_line_Theta=420,
    )
    assert stats.binom.sf(5, 29, 0.08) < 0.05
    assert page["Target_Formula_I"] > 0.02 and page["Goal_line_Formula_VII"] > 0.99
    for sheet in ("1 B-life target", "4 Goal line"):
        assert "PASS" not in page.shown(sheet)
    for name in ("Target", "Goal_line"):
        assert page[f"{name}_Verdict"] == "FAIL"
        assert "no method passes" in page[f"{name}_Bulletin_note"]
    assert "than the goal line allows" in page["Goal_line_Conclusion"]
    assert page.errors() == page.clipped() == []

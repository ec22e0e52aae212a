"""Each layout that people paste into "Your data", and each way to get it wrong."""

import oracle
import pytest
from pytest import approx
from scipy import stats

pytestmark = pytest.mark.slow

FAILED, RUNNING = [410, 655, 790, 1020, 1185], [1500, 1500, 1500, 1800, 1800]
SAMPLE_A = [*FAILED, *(f"{x}+" for x in RUNNING)]
NUMBERED = [[serial, x] for serial, x in enumerate(FAILED, 1)]
SEALS = [[x, "Seal"] for x in FAILED]
MODES = [["Km", "Mode"], *SEALS, [900, "Shaft"], [1300, "Shaft"], *[[1500, "Censored"]] * 3]
BLOCK = [[410, 1185, 1720], [655, 1340, 1910], [790, 1490, 2260], [1020, 1600]]
WAVES = [[0.5, 120], [1.5, 910], [2.5, 1040], [3.5, 460], [4.5, 130], [5.5, 22]]
DRY, WET = [131, 138, 142, 135, 140, 144, 137, 139], [88, 97, 92, 101, 85, 95, 99, 90]
USUAL = {
    "Results": FAILED,
    "At_least": 600,
    "At_most": None,
    "Reliability": 0.9,
    "Required": 0.9,
    "Distribution": "Weibull",
    "Failed_statuses": None,
    "Block": "No",
    **dict.fromkeys(["Gain", "Loss", "Known_slope"]),
    **dict.fromkeys(f"Your data!{cell}" for cell in ("H1015", "H90000", "O20")),
}


def coded(headers, failed, running):
    return [headers, *([x, failed] for x in FAILED), *([x, running] for x in RUNNING)]


def pasted(rows, **settings):
    return {"Results": rows, **settings}


CENS = coded(["time", "cens"], 1, 0)
# What is pasted, and the same lives as a plain list.
LAYOUTS = {
    "plus signs": (pasted(SAMPLE_A), SAMPLE_A),
    "under our headings": (pasted(coded([], "F", "S")[1:]), SAMPLE_A),
    "a key": (pasted(coded(["Hours", "Status (1=passed, 0=failed)"], 0, 1)), SAMPLE_A),
    "a negated header": (pasted(coded(["Hours", "Failure-free"], 0, 1)), SAMPLE_A),
    "lifelines": (pasted(coded(["T", "E"], 1, 0)), SAMPLE_A),
    "words": (pasted([*coded(["Cycles", "Status"], "Broke", "Run-out"), [0, "Susp"]]), SAMPLE_A),
    "SurPyval": (
        pasted([["x", "c", "n"], *([x, 0, 1] for x in FAILED), [1500, 1, 3], [1800, 1, 2]]),
        SAMPLE_A,
    ),
    "two lists": (
        pasted([["failures", "right censored"], *map(list, zip(FAILED, RUNNING, strict=True))]),
        SAMPLE_A,
    ),
    "a named code": (pasted(CENS, Failed_statuses="1"), SAMPLE_A),
    "every mode": (pasted(MODES), [*FAILED, 900, 1300, *["1500+"] * 3]),
    "one mode": (
        pasted(MODES, Failed_statuses="Seal"),
        [*FAILED, "900+", "1300+", *["1500+"] * 3],
    ),
    "a block": (pasted(BLOCK, Block="Yes"), [x for row in BLOCK for x in row]),
    "counts with no status": (pasted([[x, None, 2] for x in FAILED]), FAILED * 2),
    "a row of units": (pasted(["Life", "hours", *FAILED]), FAILED),
    "serial numbers": (pasted([["Serial", "Life"], *NUMBERED]), FAILED),
    "the second column": (pasted([[None, x] for x in FAILED]), FAILED),
    "numbers as text": (pasted([str(x) for x in FAILED]), FAILED),
}
INSPECTED = {
    "typed": pasted(
        [["<500", "F", 1], ["500..750", "F", 4], ["750..1000", "F", 5], [1000, "S", 6]]
    ),
    "Minitab": pasted(
        [
            ["Start", "End", "Frequency"],
            ["*", 500, 1],
            [500, 750, 4],
            [750, 1000, 5],
            [1000, "*", 6],
        ]
    ),
    "Weibull++": pasted(
        [
            ["Number in State", "Last Inspected", "State F or S", "State End Time"],
            *([1, 0, "F", 500], [4, 500, "F", 750], [5, 750, "F", 1000], [6, 1000, "S", 1000]),
        ]
    ),
}
WARNED = {
    "groups": (
        pasted([["Condition", "Strength"], *(["Dry", x] for x in DRY), *(["Wet", x] for x in WET)]),
        '"Condition" differ',
    ),
    "inspection times": (pasted([[750, "F", 4], [1000, "F", 5], [1000, "S", 3]]), "750..1000"),
    "run-outs": (pasted([950, *[1000] * 7]), "1000+"),
}
# Each would otherwise pass, since the limit is lowered to 1.
REFUSED = {
    "no data": (pasted(None), "from H15 down"),
    "text": (pasted([700, 800, "broken", 950]), "Cell H17"),
    "a unit in the cell": (pasted(["700 h", "800 h", "900 h"]), "Cell H15"),
    "below zero": (pasted([700, 800, -3, 950]), "Cell H17"),
    "a reversed interval": (pasted([700, "900..800", 950]), "Cell H16"),
    "an error": (pasted([*range(700, 720), "=1/0"]), "holds an error"),
    "a strange status": (pasted([[700, "F"], [800, "maybe"], [900, "F"]]), "Cell I16"),
    "a code that the data contradict": (pasted(CENS), "Cell I15"),
    "an unannounced block": (pasted(BLOCK), "Cell H15"),
    "bare serial numbers": (pasted(NUMBERED), "column H looks like serial numbers"),
    "serial numbers in a block": (pasted(NUMBERED, Block="Yes"), "serial numbers"),
    "unnamed counts": (pasted([["Hs", "reps"], *WAVES]), "Cell I15"),
    "text among modes": (pasted([*SEALS, ["x", "Seal"]], Failed_statuses="Seal"), "Cell H20"),
    "below zero among modes": (pasted([*SEALS, [-8, "Seal"]], Failed_statuses="Seal"), "cell H20"),
    "below zero in a block": (pasted([*BLOCK, [900, -7]], Block="Yes"), "cell I19"),
    "text in a block": (pasted([*BLOCK, [900, "lost"]], Block="Yes"), "cell I19"),
    "counts in a block": (pasted([["Life", "Count"], [700, 3], [800, 4]], Block="Yes"), "counts"),
    "an absent mode": (pasted(MODES, Failed_statuses="Gear"), "Gear"),
    "both settings": (pasted(BLOCK, Block="Yes", Failed_statuses="F"), "Clear one"),
    "just below the table": ({"Your data!H1015": 2}, "below the yellow cells"),
    "far below the table": ({"Your data!H90000": 2}, "below the yellow cells"),
    "beside the table": ({"Your data!O20": 2}, "beside the yellow cells"),
    "no limit": ({"At_least": None}, "Type the requirement"),
    "a limit with its unit": ({"At_least": "500 h"}, "At least: enter a number"),
    "limits in the wrong order": ({"At_least": 9000, "At_most": 1}, "Swap them"),
    "a Weibull upper limit of zero": ({"At_least": None, "At_most": 0}, "above zero"),
    "a reliability of 95": ({"Reliability": 95}, "such as 95%"),
    "a reliability of 0.95%": ({"Reliability": 0.0095}, "above 1%"),
    "no confidence": ({"Required": None}, "Confidence: enter"),
    "a gain with no loss": ({"Required": None, "Gain": 5}, "Loss if it does not: enter"),
    "stakes beside a confidence": ({"Gain": 5, "Loss": 50}, "Clear one or the other"),
    "an unknown distribution": ({"Distribution": "Gamma"}, "What did you measure? Enter a choice"),
    "a slope of zero": ({"Known_slope": 0}, "Known Weibull slope: enter"),
    "a slope for the normal": ({"Known_slope": 2, "Distribution": "Normal"}, "for the Weibull"),
}
OTHERS = {
    "passes": pasted([["Unit", "Result"], *([f"U{i}", "Pass"] for i in range(45)), ["U", "Fail"]]),
    "moved counts": pasted([[serial, None, x] for serial, x in NUMBERED]),
    "named counts": pasted([["Value", "Count"], *WAVES]),
}


@pytest.fixture(scope="module")
def shown(typed_in):
    cases = {name: case for name, (case, _) in (LAYOUTS | WARNED).items()}
    cases |= {name: {"At_least": 1} | case for name, (case, _) in REFUSED.items()}
    cases |= {name: case | {"At_least": 250} for name, case in INSPECTED.items()}
    return typed_in(USUAL, cases | OTHERS)


@pytest.mark.parametrize("name", LAYOUTS)
def test_a_layout_gives_the_confidence_of_its_lives(shown, name):
    expected = oracle.confidence(LAYOUTS[name][1], 600, 0.9, "lower")
    assert shown[name]["Achieved"] == approx(expected)
    assert shown[name]["Verdict"] == "FAIL"


def test_a_setting_is_stated_on_the_page(shown):
    assert "Only the status Seal counts" in shown["one mode"]["Warnings"]
    assert "Every column of the table" in shown["a block"]["Warnings"]


def test_a_note_names_its_cell(shown):
    assert "Cell H26: a unit suspended at 0" in shown["words"]["Warnings"]


@pytest.mark.parametrize("name", INSPECTED)
def test_inspections_stay_intervals(shown, name):
    assert "10 failures (10 known only within a range), 6 suspensions" in shown[name]["Why"]
    assert shown[name]["Achieved"] == approx(0.976, abs=0.06)  # from a plain grid


def test_passes_and_fails_are_counted(shown):
    assert shown["passes"]["Achieved"] == approx(stats.binom.sf(1, 46, 0.1))
    assert "pass the test" in shown["passes"]["Conclusion"]


def test_counts_are_used_once_they_are_named(shown):
    assert "2,682 measurements" in shown["named counts"]["Why"]
    assert f"{sum(FAILED):,} measurements" in shown["moved counts"]["Why"]


@pytest.mark.parametrize("name", WARNED)
def test_a_suspect_pattern_gets_a_warning_that_the_verdict_points_to(shown, name):
    assert WARNED[name][1] in shown[name]["Warnings"]
    assert shown[name]["Conclusion"].endswith("below.")


@pytest.mark.parametrize("name", REFUSED)
def test_bad_input_withholds_the_verdict_and_says_what_to_fix(shown, name):
    assert shown[name]["Verdict"] == "NO VERDICT"
    assert REFUSED[name][1] in shown[name]["Conclusion"]
    assert shown[name]["Achieved"] in ("#N/A", "#VALUE!")
    assert shown[name]["Next_step"] == shown[name]["Why"] == ""

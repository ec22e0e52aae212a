"""The workbook's answers, against independent figures and against the package."""

import subprocess

import libreoffice
import no_add_in_agreement as agreement
import numpy as np
import openpyxl
import oracle
import pytest
from scipy import stats
from table_cases import SAMPLES

pytestmark = pytest.mark.slow

LIVES = [410, 655, 790, 1020]
BELL = stats.norm.ppf((np.arange(10) + 0.5) / 10)
BELL /= BELL.std(ddof=1)
TIGHT = (100 + stats.norm.ppf((np.arange(199) + 0.5) / 199)).tolist()
AT_95 = {"Reliability": 0.95, "Required": 0.95}
TEN = {"Values": BELL.tolist(), "Distribution": "Normal"} | AT_95
STRAY = {"Values": [*TIGHT, 93], "At_least": 93.5, "Reliability": 0.9999, "Distribution": "Normal"}
SHAPES_DIFFER = {"Values": [100 + x for x in BELL.tolist()], "At_least": 96.9} | AT_95


def stopped_at(age):
    return {"Values": [*LIVES, age, age], "Statuses": [*"FFFFSS"], "At_least": 170}


def slipped(value):
    """Its third row, cell H17, has the decimal point in the wrong place."""
    values = (100 + BELL).tolist()
    return {"Values": [*values[:2], value, *values[2:]], "At_least": 90, "At_most": 110}


def lognormal(case):
    logged = {name: np.exp(case[name]).tolist() for name in ("Values", "At_least", "At_most")}
    return case | logged | {"Distribution": "Lognormal"}


# The published tolerance factors for 10 units at 95/95 are 2.911 for one limit and 3.393 for two.
BAND = TEN | {"At_least": -3.393, "At_most": 3.393}
DIMENSION = {"Distribution": "Dimension or reading", "Reliability": 0.99, "Required": 0.95}
BORES = DIMENSION | {"Values": SAMPLES["bores"], "At_least": 17.413}
CHANGES = {
    "bores": BORES,
    "bores as strengths": BORES | {"Distribution": "Life or strength"},
    "bores, two limits": BORES | {"At_least": 17.41, "At_most": 17.5},
    "bores, off centre": BORES | {"At_least": 17.4145, "At_most": 17.6},
    "pulls": DIMENSION | {"Values": SAMPLES["pulls"], "At_least": 79.024},
    "skewed readings": DIMENSION | {"Values": [1, 2, 2.5, 4, 5, 7, 9.25], "At_most": 90},
    "a zero among negatives": DIMENSION | {"Values": [-2, 0, 1, 0.5, -1], "At_most": 9},
    "a tie of shapes": {"Values": TIGHT, "At_least": 50, "At_most": 200}
    | {"Distribution": "Dimension or reading"},
    "stopped at a failure": stopped_at(1020),
    "stopped an instant later": stopped_at(1020.001),
    "stopped a little later": stopped_at(1100),
    "stopped by the clock": stopped_at(1500),
    "upper limit": stopped_at(1500) | {"At_least": None, "At_most": 4000},
    "timed, from zero": stopped_at(1500) | {"At_least": 0, "At_most": 4000},
    "one factor": TEN | {"At_least": -2.911},
    "two factors": BAND,
    "two factors, lognormal": lognormal(BAND),
    "59 passes": {"Values": ["Pass"] * 59} | AT_95,
    "58 passes": {"Values": ["ok"] * 58, "Distribution": "Count only"} | AT_95,
    "45 of 46": {"Values": [*["Pass"] * 45, "Fail"], "Required": 0.95},
    "none failed": {"Values": [500] * 22, "Statuses": ["S"] * 22, "At_least": 500},
    "one unit": {"Values": [500], "At_least": 100, "Distribution": "Not sure"},
    "contradicted": STRAY,
    "one stray, not too many": STRAY | {"At_least": 97, "At_most": 103, "Reliability": 0.99},
    "slip down": slipped(10.01),
    "slip up": slipped(1001),
    "slip among negatives": BAND | {"Values": [*BELL.tolist(), 39]},
    "skewed lives": {"Values": [12, 30, 41, 77, 95, 160, 210, 1400], "At_least": 1},
    "two failures": {"Values": [8949, 9000], "At_least": 7000, "At_most": 9100, "Required": 0.99},
    "chosen shape": SHAPES_DIFFER | {"Distribution": "Normal"},
    "not sure": SHAPES_DIFFER | {"Distribution": "Not sure"},
    "not sure, two limits": SHAPES_DIFFER | {"At_most": 105, "Distribution": "Not sure"},
    "not sure, with negatives": BAND | {"Distribution": "Not sure"},
    "not sure, from zero": {"Values": LIVES, "At_least": 0, "At_most": 4000}
    | {"Distribution": "Not sure"},
    "never under zero": {"Values": LIVES, "At_most": -1, "Distribution": "Not sure"},
    "far inside": {"Values": TIGHT, "At_least": 1e-9, "At_most": 1e12, "Distribution": "Not sure"},
    "far outside": {"Values": TIGHT, "At_least": 1e6, "Distribution": "Not sure"},
}
BLANK = {"Statuses": None, "At_least": None, "At_most": None}
USUAL = BLANK | {"Reliability": 0.9, "Required": 0.9, "Distribution": "Weibull"}
CASES = {label: USUAL | change for label, change in CHANGES.items()}
CASES |= {f"{kind} {i}": case for i, (kind, case) in enumerate(agreement.cases(42, seed=7))}


@pytest.fixture(scope="module")
def found(answers):
    return answers(CASES, (*agreement.KEYS, "slope", "theta", "decimals"))


@pytest.mark.parametrize("label", CASES)
def test_it_agrees_with_the_package(found, label):
    expected = agreement.package_answer(CASES[label])
    assert found[label]["Verdict"] == expected["Verdict"]
    assert found[label]["Achieved"] == pytest.approx(expected["Confidence"], abs=1e-4)
    for gap in agreement.supported_gaps(CASES[label], found[label], expected):
        if gap is None:
            assert "found no figure" in found[label]["Warnings"]
        else:
            assert gap < 0.001
    if 1e-6 < expected["Confidence"] < 1 - 1e-6:
        assert found[label]["Decided_by"] == expected["Distribution"]


@pytest.mark.parametrize("label", [label for label in CHANGES if label != "far outside"])
def test_the_ordinary_figures_are_the_packages(found, label):
    """The package samples the bound of a Weibull's Ppk, which leaves it about 0.005 out."""
    gaps = agreement.ordinary_gaps(CASES[label], found[label])
    assert {name: gap for name, gap in gaps.items() if gap is None or gap > 0.01} == {}


@pytest.mark.parametrize(
    ("label", "key", "expected", "tolerance"),
    [
        ("bores", "Achieved", 0.9854531, 2e-4),
        ("pulls", "Achieved", 0.7131356, 2e-4),
        ("bores", "decimals", 4, 0),
        ("skewed readings", "decimals", 2, 0),
        ("bores, two limits", "deviation", 0.01140394, 1e-8),
        ("bores, two limits", "pp", 1.315334, 1e-6),
        ("bores, two limits", "ppk", 1.207769, 1e-6),
        ("bores, two limits", "ppk_bound", 0.9225764, 5e-4),
        ("one factor", "factor", 2.911, 1e-3),
        ("one factor", "margin", 2.911, 1e-9),
        ("two factors", "factor", 3.393, 1e-3),
    ],
)
def test_measurements_have_the_reference_figures(found, label, key, expected, tolerance):
    assert found[label][key] == pytest.approx(expected, abs=tolerance)


def test_off_centre_the_factor_lies_under_the_margin_of_a_pass(found):
    page = found["bores, off centre"]
    one_sided, two_sided = 3.064, 3.355  # published, for 30 units at 99% and 95%
    assert page["Verdict"] == "PASS"
    assert one_sided - 0.001 < page["factor"] < page["margin"] < two_sided


def test_the_slope_and_characteristic_life_are_scipys(found):
    lives = stats.CensoredData(LIVES, right=[1500, 1500])
    slope, _, theta = stats.weibull_min.fit(lives, floc=0)
    page = found["stopped by the clock"]
    assert (page["slope"], page["theta"]) == pytest.approx((slope, theta), rel=1e-4)


def test_of_shapes_that_tie_the_first_decides(found):
    expected = agreement.package_answer(CASES["a tie of shapes"])["Distribution"]
    assert found["a tie of shapes"]["Decided_by"] == expected == "Lognormal"


@pytest.mark.parametrize(
    ("label", "age", "limit", "side"),
    [
        ("stopped at a failure", 1020, 170, "lower"),
        ("stopped an instant later", 1020, 170, "lower"),
        ("stopped by the clock", 1500, 170, "lower"),
        ("upper limit", 1500, 4000, "upper"),
    ],
)
def test_the_weibull_confidence_is_the_independent_integral(found, label, age, limit, side):
    expected = oracle.confidence([*LIVES, f"{age}+", f"{age}+"], limit, 0.9, side)
    assert found[label]["Achieved"] == pytest.approx(expected, abs=1e-5)


def test_the_limits_supported_are_the_published_tolerance_factors(found):
    assert found["one factor"]["lower_supported"] == pytest.approx(-2.911, abs=0.001)
    assert found["two factors"]["upper_supported"] == pytest.approx(3.393, abs=0.001)
    for label in ("one factor", "two factors", "two factors, lognormal"):
        assert found[label]["Achieved"] == pytest.approx(0.95, abs=1e-4)


@pytest.mark.parametrize(
    ("label", "verdict", "confidence"),
    [
        ("59 passes", "PASS", 1 - 0.95**59),
        ("58 passes", "FAIL", 1 - 0.95**58),
        ("45 of 46", "PASS", 1 - 0.9**46 - 46 * 0.1 * 0.9**45),
        ("none failed", "PASS", 1 - 0.9**22),
        ("contradicted", "FAIL", stats.binom.sf(1, 200, 0.0001)),
    ],
)
def test_the_count_is_the_binomial(found, label, verdict, confidence):
    assert found[label]["Verdict"] == verdict
    assert found[label]["Achieved"] == pytest.approx(confidence, abs=1e-9)


@pytest.mark.parametrize(
    ("label", "name", "words"),
    [
        ("58 passes", "Next_step", "test 1 more unit with no miss"),
        ("contradicted", "Warnings", "contradict a pass: 1 of 200"),
        ("stopped by the clock", "Warnings", "Warning: "),
        ("chosen shape", "Warnings", "could as well be Weibull"),
        ("not sure", "Warnings", "would pass if the shape were known to be: "),
        ("bores", "Warnings", "No warnings.\nNote: This pass holds for a dimension or a reading"),
        ("bores as strengths", "Next_step", 'choose "Dimension or reading": it passes at 98.5%'),
        ("pulls", "Why", "Weibull"),
        ("not sure", "Decided_by", "Weibull"),
        ("not sure, with negatives", "Decided_by", "Normal"),
        ("slip down", "Warnings", "Cell H17 is far from all the other results"),
        ("slip up", "Next_step", "First check cell H17"),
        ("slip among negatives", "Warnings", "Cell H25 is far"),
        ("two failures", "Warnings", "found no figure"),
        ("none failed", "Why", "With no failure"),
        ("none failed", "Decided_by", "Count only"),
    ],
)
def test_the_page_explains_the_answer(found, label, name, words):
    assert words in found[label][name]


@pytest.mark.parametrize("label", ["skewed lives", "two factors", "not sure"])
def test_ordinary_data_have_no_value_far_from_the_rest(found, label):
    assert "far from all" not in found[label]["Warnings"] + found[label]["Next_step"]


@pytest.mark.parametrize(
    ("key", "wrong", "cause"),
    [
        ("normal_two_check", 0.5, "did not converge"),
        ("slope", "=NA()", "did not converge"),
        ("sound", False, "The program is the cause, and not your data"),
    ],
)
def test_workings_that_go_wrong_withhold_the_verdict(template, tmp_path, key, wrong, cause):
    built = template("no-add-in.xlsx")
    workbook = openpyxl.load_workbook(built.path)
    workbook["Workings"][agreement.workings(built.book).keys[key].first.relative] = wrong
    workbook.save(tmp_path / "broken.xlsx")
    broken = (tmp_path / "broken.xlsx").read_bytes()
    [page] = libreoffice.shared_office(None).read_cases(broken, [{}], ["Verdict", "Conclusion"])
    assert page["Verdict"].startswith("NO VERDICT")
    assert cause in page["Conclusion"]


@pytest.mark.parametrize("label", ["contradicted", "stopped by the clock", "58 passes"])
def test_an_edit_needs_no_forced_recalculation_and_prints_whole(template, found, label):
    page, faults = template("no-add-in.xlsx").printed(CASES[label])
    assert page["Achieved"] == pytest.approx(found[label]["Achieved"], abs=1e-12)
    assert faults == []
    assert page.clipped() == []


def test_125_results_print_on_four_pages_with_what_the_verdict_covers(template):
    built = template("no-add-in.xlsx")
    values = np.round(100 + stats.norm.ppf((np.arange(125) + 0.5) / 125), 3).tolist()
    _, faults = built.printed({"Values": values, "At_least": 95, "At_most": 105})
    command = ["pdftotext", "-layout", built.path.with_suffix(".pdf"), "-"]
    pages = subprocess.run(command, capture_output=True, text=True, check=True).stdout.split("\f")
    assert faults == []
    assert len(pages[:-1]) <= 4
    assert all(len(page.split()) > 50 for page in pages[:-1])
    assert "taken as a separate unit" in pages[0]
    assert "Paste" not in "".join(pages)
    assert all(f"{value:.3f}" in pages[1] for value in values)

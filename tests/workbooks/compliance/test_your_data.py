"""The page to sign, as an analyst fills it in, against independent values."""

import dataclasses
import math
import re
from collections import Counter

import libreoffice
import numpy as np
import oracle
import pytest
from distribution_cases import OFFSETS, SIZES, STOPPED
from printout import Printout
from pytest import approx
from scipy import stats

from weibull_evidence import __version__
from weibull_evidence.udfs._registry import FUNCTIONS
from weibull_evidence.workbooks import Book, compliance_book
from weibull_evidence.workbooks.assembly.calculation import calculate
from weibull_evidence.workbooks.compliance.template import example_sheets

SHEET = "Your data"
NOISE = [61, 63, 65, 66, 67, 68, 68.5, 69, 70, 70.5, 71, 71.5, 72, 74]
USUAL = {
    "Results": SIZES,
    "Reliability": 0.99,
    "Required": 0.95,
    "Distribution": "Not sure",
    **dict.fromkeys(["At_least", "At_most", "Gain", "Loss", "Ratio", "Known_slope"]),
}
BETWEEN = {"At_least": 9.95, "At_most": 10.05}
LIVES = {"Results": STOPPED, "At_least": 250, "Reliability": 0.9}
# The inputs, the confidence from a plain grid or a formula, and the distribution that decides.
ANSWERS = {
    "not sure": (BETWEEN, 0.2925, "Lognormal"),
    "normal": (BETWEEN | {"Distribution": "Normal"}, 0.297, "Normal"),
    "Weibull": (BETWEEN | {"Distribution": "Weibull"}, 0.7524, "Weibull"),
    "at least": ({"At_least": 9.95}, 0.82886, "Weibull"),
    "at most": ({"At_most": 10.05, "Distribution": "Lognormal"}, 0.29558, "Lognormal"),
    "count": (
        {"At_most": 10.05, "Reliability": 0.9, "Distribution": "Count only"},
        1 - 0.9**30,
        "Count only",
    ),
    "below zero": (
        {"Results": OFFSETS, "At_least": -1, "At_most": 1, "Reliability": 0.95},
        0.962,
        "Normal",
    ),
    "a limit of zero": (
        {"Results": [x - 10.05 for x in SIZES], "At_most": 0},
        0.30018,
        "Normal",
    ),
    "lives": (LIVES, 0.87637, "Weibull"),
    "survivors": (
        {"Results": ["1000+"] * 29, "At_least": 1000, "Reliability": 0.9},
        1 - 0.9**29,
        "Count only",
    ),
    "a known slope": (
        LIVES | {"Results": ["1000+"] * 2, "Known_slope": 2},
        1 - 0.9 ** (2 * 4**2),
        "Weibull",
    ),
}
OTHERS = {
    "stakes": LIVES | {"Required": None, "Gain": 28e6, "Loss": 7.5e6, "Ratio": 10},
    "contradicted": {
        "Results": [[50, "F", 1], [70, "F", 2], [900, "S", 9]],
        "At_least": 200,
        "Reliability": 0.95,
        "Known_slope": 4,
    },
}
slow = pytest.mark.slow


@pytest.fixture(scope="module")
def shown(typed_in):
    return typed_in(USUAL, {name: case for name, (case, *_) in ANSWERS.items()} | OTHERS)


@slow
@pytest.mark.parametrize("name", ANSWERS)
def test_each_requirement_and_distribution_gives_its_confidence(shown, name):
    _, confidence, decider = ANSWERS[name]
    assert shown[name]["Achieved"] == approx(confidence, abs=0.001)
    assert shown[name]["Decided_by"] == decider
    assert shown[name]["Verdict"] == ("PASS" if confidence > 0.95 else "FAIL")


@slow
def test_the_words_fit_the_kind_of_test(shown):
    assert "measure between 9.95 and 10.05" in shown["normal"]["Conclusion"]
    assert "measure at most 10.05" in shown["at most"]["Conclusion"]
    assert "last at least 250" in shown["lives"]["Conclusion"]
    assert "6 failures" in shown["lives"]["Why"]
    assert "more units to failure" in shown["lives"]["Next_step"]


@slow
def test_a_fail_under_not_sure_names_the_shapes_that_would_pass(shown):
    assert "lognormal (99.9%), normal (99.9%)" in shown["at least"]["Warnings"]


@slow
def test_gain_and_loss_set_the_required_confidence(shown):
    assert f"{75 / (75 + 28):.2%}" in shown["stakes"]["Warnings"]
    assert shown["stakes"]["Verdict"] == "PASS"


@slow
def test_a_pass_that_the_misses_contradict_is_a_fail(shown):
    assert shown["contradicted"]["Verdict"] == "FAIL"


@slow
def test_thirty_pasted_diameters_make_one_page_to_sign(first_sheets):
    typed = {"Part": "Pin 4471", "Test": "Lot 12", "Quantity": "Bore", "Unit": "in"}
    typed |= {"Prepared_by": "Inspector", "Approved_by": "Manager", "Date": "2 March"}
    limits = {"At_least": 9.8, "At_most": 10.2}
    page, faults = first_sheets.printed({"Results": ["Diameter", *SIZES], **limits, **typed})
    assert faults == page.errors() == []
    first, _, data, *_ = Printout(first_sheets.path.with_suffix(".pdf")).pages
    wanted = ["PASS", "between 9.8 and 10.2 in", "30 measurements", "Signature", __version__]
    assert [text for text in (*typed.values(), *wanted) if text not in first] == []
    assert not re.search(r"(?i)failure|example|shaft|journal|\bmm|17\.|1976|odds", first)
    assert [x for x in SIZES if f"{x:.3f}" not in data] == []
    assert "Pin 4471" in data and "Paste" not in first + data


@slow
def test_new_data_clear_the_examples_words_and_limits(first_sheets):
    page = first_sheets.recalculated({"Results": SIZES})
    assert not any(page[name] for name in ("Part", "Test", "Quantity", "Unit", "At_least"))
    assert page["Verdict"] == "NO VERDICT"
    assert page["Conclusion"].startswith("Type the requirement")
    assert "name the part" in page.values[SHEET]["H2"].value


@slow
def test_example_values_left_under_new_ones_withhold_the_verdict(first_sheets):
    page = first_sheets.recalculated({f"{SHEET}!H15:H34": SIZES[:20], "At_least": 1})
    assert page["Verdict"] == "NO VERDICT"
    assert "example's last values are still under yours, down to H44" in page["Conclusion"]


@slow
def test_values_added_below_the_example_are_judged_with_a_warning(first_sheets):
    page = first_sheets.recalculated({f"{SHEET}!H45:H47": [17.45, 17.46, 17.47], "At_least": 17})
    assert page["Verdict"] == "PASS"
    assert "example's values are still in the table" in page["Warnings"]


@slow
def test_the_details_hold_johnsons_formula_beside_the_exact_answer(first_sheets):
    asked = {"At_most": 80, "Reliability": 0.9999, "Distribution": "Weibull"}
    page, faults = first_sheets.printed({"Results": NOISE, **asked})
    said = dict(re.findall(r"([\w-]+): [\d.]+%, evidence ([\d.]+\d)", page["Bulletin_note"]))
    assert any(page["Bulletin_note"] in str(text) for text in page.shown("Details"))
    ranks = (np.arange(1, 15) - 0.3) / 14.4
    slope = stats.linregress(np.log(NOISE), np.log(-np.log1p(-ranks))).slope
    terms = math.log(math.log(14.4 / 0.7) / math.log(1e4)) - slope * math.log(74 / 80)
    assert float(said["Log-parametric"]) == approx(math.pi * math.sqrt(14 / 3) * terms, abs=1e-3)
    assert float(said["decides"]) == approx(oracle.evidence(NOISE, 80, 0.9999, "upper"), abs=1e-3)
    assert faults == []


@slow
def test_warnings_that_do_not_fit_go_on_to_the_details(build):
    warnings = [
        f"Number {i} " + "is a long warning about the file, " * 6 + "too." for i in range(7)
    ]
    asked = {"upper": 80, "reliability": 0.9, "confidence": 0.9}
    book = compliance_book([[x] for x in NOISE], label="Noise", warnings=warnings, **asked)
    page, faults = build(book).printed()
    assert "Read the 7 warnings" in page["Conclusion"]
    assert "More follow on the sheet Details" in page["Warnings"]
    both = page["Warnings"] + " ".join(map(str, page.shown("Details")))
    assert [both.count(warning) for warning in warnings] == [1] * 7
    assert faults == page.clipped() == []


@slow
def test_an_edit_of_plain_measurements_judges_them_once(monkeypatch):
    calls = Counter()
    for name, function in FUNCTIONS.items():

        def counted(*cells, name=name, call=function.call):
            calls[name] += 1
            return call(*cells)

        monkeypatch.setitem(FUNCTIONS, name, dataclasses.replace(function, call=counted))
    book = Book("Calls", example_sheets())
    book.sheets.pop()  # the self-test
    calculate(book)
    assert calls["VERDICT_TABLE"] == max(calls.values()) == 1
    assert not {"VERDICT_CHECK", "SAMPLE_SUMMARY", "SAMPLE_TABLE"} & set(calls)


@slow
def test_libreoffice_follows_the_first_edit_of_a_limit(first_sheets):
    sheet = libreoffice.recalculate(first_sheets.path, {"At_most": 17.46}, hard=False)[SHEET]
    assert (first_sheets.stored["Verdict"], sheet["B6"].value) == ("PASS", "FAIL")

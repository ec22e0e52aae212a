"""The pages of life-data.xlsx for a life analysis, the MTBF and a shelf life."""

import pytest
from pytest import approx
from scipy import stats
from table_cases import SAMPLES

pytestmark = pytest.mark.slow


@pytest.fixture
def book(template):
    return template("life-data.xlsx")


def test_the_examples(book):
    page = book.stored
    assert page["Life_Verdict"] == "WEARS OUT"
    assert page["Shelf_Age_shown"] == approx(21.31, abs=0.005)
    assert page["Shelf_Deciding_lot"] == "L2"
    factor = stats.chi2.ppf(0.9, 6) / 2
    assert (page["MTBF_Verdict"], page["MTBF_Bound"]) == ("FAIL", int(5704 / factor))
    assert 0 <= page["MTBF_Still_needed"] - (1500 * factor - 5704) < 1


def test_a_users_own_data(book):
    page = book.recalculated(
        {
            "Life_Results": SAMPLES["life"],
            "MTBF_Hours": 5704 + book.stored["MTBF_Still_needed"],
            "MTBF_Goal": 1500,
            "Shelf_Results": [["Month", "Potency"], *(row[::-1] for row in SAMPLES["ageing"][1:])],
            "Shelf_At_least": 95,
            "Shelf_Reliability": 0.95,
        }
    )
    assert "from 168.7 to 487.4 with 90% confidence" in page["Life_Conclusion"]
    assert (page["MTBF_Verdict"], page["MTBF_Still_needed"]) == ("PASS", 0)
    assert page["Shelf_Verdict"] == "SHELF LIFE 21.426"
    assert "95% or more of units measure at least 95" in page["Shelf_Conclusion"]
    assert any(str(text).startswith("-0.") for text in page.shown("Shelf life"))
    assert (page.errors(), page.clipped()) == ([], [])


def test_modes_no_goal_and_a_limit_that_is_never_met(book):
    page = book.recalculated(
        {
            "Life_Results": SAMPLES["modes"],
            "MTBF_Hours": 2303,
            "MTBF_Failures": 0,
            "Shelf_At_least": None,
            "Shelf_At_most": 105,
        }
    )
    assert page["Life_Verdict"] == "FAILURE MODES DIFFER"
    modes = {row[1] for row in SAMPLES["modes"][1:]} & set(page.key("Life data", "By_mode"))
    assert len(modes) == 2
    assert page["MTBF_Verdict"] == "MTBF AT LEAST 1,000 hours"
    assert (page["Shelf_Verdict"], page["Shelf_Age_shown"] or None) == ("LIMIT NOT REACHED", None)
    assert (page.errors(), page.clipped()) == ([], [])


def test_bad_input_gets_its_cause_and_no_figure(book):
    page = book.recalculated(
        {
            "Life_Results": [[500], ["900+"]],
            "MTBF_Failures": 1.5,
            "Shelf_Results": [[99, 0, "A", "U1"], [98.2, 6, "A", "U2"], [97, 12, "A", "U1"]],
            "Shelf_At_least": 95,
        }
    )
    assert {page[f"{name}_Verdict"] for name in ("Life", "MTBF", "Shelf")} == {"NO VERDICT"}
    assert page["Life_Conclusion"].startswith("A life analysis needs two failures")
    assert "whole number" in page["MTBF_Conclusion"]
    assert page["Shelf_Conclusion"].startswith('Cell I17: unit "U1" is measured at several ages')
    assert not page["MTBF_Bound"] and not page["Shelf_Age_shown"]

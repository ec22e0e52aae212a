"""The 1976 bulletin's six problems: its figures, ours, and what new inputs do to both."""

import numpy as np
import oracle
import pytest
from pytest import approx
from scipy import stats

pytestmark = pytest.mark.slow


@pytest.fixture
def book(template):
    return template("problems-1976.xlsx")


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("Nine_lives_Slope", 1.309917249),
        ("Nine_lives_Evidence_needed", 0.9852836034),
        ("Nine_lives_Reliability", 50 / 51),
        ("Nine_lives_Evidence", 0.4140433085),
        ("Nine_lives_Logpar_reliability_at_evidence", 0.9782455731),
        ("Nine_lives_Exact_confidence", 0.5986243417),
        ("Dash_Theta", 61.54286445),
        ("Dash_Bulletin_confidence", 0.9998128458),
        ("Dash_Nonpar_confidence", 0.9996277492),
        ("Dash_Exact_confidence", 0.9382863444),
        ("Six_lives_Evidence", 1.365218354),
        ("Six_lives_Exact_confidence", 0.5853660346),
        ("Nox_Slope", 5.594199367),
        ("Nox_Exact_confidence", 0.7953613585),
        ("Noise_Intercept", -21.17414136 * np.log(69.97487249)),
        ("Noise_Exact_confidence", 0.8845381934),
        ("Braking_Guaranteed", 33.93629762),
    ],
)
def test_stored_figures_match_an_independent_calculation(book, name, value):
    assert book.stored[name] == approx(value)


@pytest.mark.parametrize(
    ("sheet", "printed", "note"),
    [
        ("Nine lives", [0.98528, 0.73, 0.98039, 1.32, 0.47492, 0.62], "Printed b: 0.47432"),
        ("Dash padding", [16.23, 61.5467, 8.61575, 0.9998, 0.9996, 0.917], "b: 8.61575"),
        ("Six lives", [2793.33, -0.25, -2.14, 2.995, 0.952], "Erratum"),
        ("NOx", [1.17417, 0.23118, -0.28, 2.7, 5.48, 0.995], "Erratum"),
        ("Truck noise", [21.22967, 69.97283, 3.67373, 0.97525], "Printed b: 3.67373"),
        ("Braking", [2.94444, 17.82103, -0.117205, 0.889403, 31.257], "Printed b: 31.257"),
    ],
)
def test_printed_figures_stand_beside_ours(book, sheet, printed, note):
    shown = book.stored.shown(sheet)
    assert set(printed) <= set(shown)
    assert any(note in str(text) for text in shown)


def test_steps_worked_in_the_sheet_agree_with_the_functions(book):
    page = book.stored
    assert 27.8 / page["Braking_Rho"] == approx(page["Braking_Bulletin_limit"])
    assert page["Six_lives_Score"] == approx(stats.pearson3.ppf(0.01, page["Six_lives_Skewness"]))
    assert page["Nox_Score"] == approx(stats.pearson3.ppf(0.999, page["Nox_Skewness"]))


def test_each_sheet_follows_its_own_inputs_and_drops_the_printed_figures(book):
    nine = [1500, 3101, 4752, 6206, 8103, 10400, 12850, 16020, 21509]
    dash = [53.2, 56, 57.5, 59.5, 61.3]
    six = [1970, 2350, 2700, 3040, 3210, 3490, 2900]
    braking = [23.5, 25, 25.8, 26.3, 27, 27.8]
    page = book.recalculated(
        {
            "Nine_lives_Sold": 10,
            "Dash padding!I20:I22": None,
            "Six lives!I21": 2900,
            "NOx!I16": "0.93+",
            "Noise_Unit": "dB(A)",
            "Braking_Confidence": 0.8,
        }
    )
    assert page["Nine_lives_Exact_confidence"] == approx(
        oracle.confidence(nine, 500, 10 / 11, "lower")
    )
    assert page["Nine_lives_Verdict"] == "PASS"
    assert page["Dash_Exact_confidence"] == approx(oracle.confidence(dash, 80, 0.999999, "upper"))
    assert page["Six_lives_Deviation"] == approx(np.std(six, ddof=1))
    assert page["Six_lives_Exact_confidence"] == approx(oracle.confidence(six, 1200, 0.99, "lower"))
    assert page["Braking_Guaranteed"] == approx(oracle.limit(braking, 0.9999, 0.8, "upper"))
    assert page["Nox_Verdict"] == "NO VERDICT"
    assert "plain numbers" in page["Nox_Conclusion"]
    assert page["Nox_Mean"] == "#N/A"

    gone = {"Nine lives": 0.47492, "Dash padding": 8.61575, "Six lives": 2.995, "Braking": 31.257}
    for sheet, figure in gone.items():
        shown = page.shown(sheet)
        assert figure not in shown
        assert not any("Erratum" in str(text) for text in shown)
        assert "The inputs below are no longer those of the example." in shown
    assert 3.67373 in page.shown("Truck noise")
    assert page.clipped() == []

"""The page of an accelerated test, as it is stored and as LibreOffice recalculates it."""

import libreoffice
import numpy as np
import pytest
from stress_data import THREE_TEMPERATURES
from table_cases import SAMPLES

from weibull_evidence.workbooks import Book
from weibull_evidence.workbooks.kit.grid import Area
from weibull_evidence.workbooks.life.stress import stress_example

pytestmark = pytest.mark.slow
NAME = "Accelerated test"


@pytest.fixture(scope="module")
def built(build):
    return build(Book(NAME, stress_example()))


def pasted(built, rows, **inputs):
    """The changes that put these rows in place of the example's, and fill in the inputs."""
    body = built.book.sheets[0].keys["Results"]
    rows = [*rows, *[[]] * (40 - len(rows))]
    cells = {
        f"'{NAME}'!{Area(body.row + i, body.column + j).relative}": cell
        for i, row in enumerate(rows)
        for j, cell in enumerate([*row, *[None] * 4][:4])
    }
    return cells | {f"Stress_{key}": value for key, value in inputs.items()}


def test_the_example_passes_with_no_warning(built):
    page = built.stored
    assert page["Stress_Verdict"] == "PASS"
    assert "units at 55 °C last at least 5,000 hours" in page["Stress_Conclusion"]
    assert page["Stress_Warnings"].startswith("No warnings.")


def test_a_pasted_table_with_its_own_headings_gives_its_line_and_prints_whole(built):
    rows = [["Hours", "Status", "Temp (C)"], *THREE_TEMPERATURES[1:]]
    changes = pasted(built, rows, In_use=55, At_least=5000, Distribution="Lognormal")
    page, faults = built.printed(changes)
    line = [page[f"Stress_{name}"] for name in ("Intercept", "Coefficient", "Scale")]
    assert line == pytest.approx([-13.23203, 0.66423, 0.50156], abs=6e-6)
    factor = np.exp(0.66423 * 11604.518 * (1 / 328.15 - 1 / 398.15))
    assert (float(page["Stress_Factor_3"]), page["Stress_Verdict"]) == (round(factor, 2), "PASS")
    assert (faults, page.clipped(), page.errors()) == ([], [], [])


@pytest.mark.parametrize(("limit", "verdict"), [(1640, "PASS"), (1680, "FAIL")])
def test_the_verdict_turns_at_the_reference_limit_and_the_chart_agrees(built, limit, verdict):
    inputs = {"Law": "Power", "In_use": 150, "Required": 0.95, "Distribution": "Weibull"}
    page = built.recalculated(pasted(built, SAMPLES["loaded"][1:], At_least=limit, **inputs))
    assert page["Stress_Verdict"] == verdict
    series = built.book.sheets[0].charts[0][1].series
    bound, diamond = (
        [page.key(NAME, axis)[0] for axis in (each.x, each.y)]
        for name in ("Exact bound", "Requirement")
        for each in [next(each for each in series if each.name == name)]
    )
    assert diamond[1] == pytest.approx(bound[1])
    assert (0 < diamond[0] < bound[0]) == (verdict == "PASS")


@pytest.mark.parametrize(
    ("rows", "inputs", "words"),
    [
        ([*SAMPLES["hot"][1:], [500]], {}, "I33: the row has no stress"),
        (SAMPLES["hot"][1:], {"In_use": 353}, "looks like kelvin"),
        (SAMPLES["hot"][1:], {"In_use": None}, "Stress of use: enter a number"),
        (SAMPLES["hot"][1:], {"At_least": None}, "Type the requirement"),
    ],
)
def test_bad_input_says_what_to_fix(built, rows, inputs, words):
    page = built.recalculated(pasted(built, rows, **{"In_use": 80, "At_least": 500} | inputs))
    assert page["Stress_Verdict"] == "NO VERDICT"
    assert words in page["Stress_Conclusion"]


def test_the_charts_do_not_depend_on_empty_text_being_an_error(built):
    changes = pasted(
        built, SAMPLES["hot"][1:], In_use=80, At_least=9000, Distribution="Normal", Law="Linear"
    )
    usual = built.recalculated(changes, hard=True)
    other = type(usual)(
        built.book, libreoffice.recalculate(built.path, changes, empty_text_is_zero=True)
    )
    keys = [
        key for _, chart in built.book.sheets[0].charts for s in chart.series for key in (s.x, s.y)
    ]
    assert [key for key in keys if usual.key(NAME, key) != other.key(NAME, key)] == []

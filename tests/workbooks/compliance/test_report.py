"""The workbook that `check --output` writes."""

import math

import libreoffice
import numpy as np
import openpyxl
import oracle
import pytest
from distribution_cases import SIZES
from pytest import approx
from scipy import stats

from weibull_evidence import InputError
from weibull_evidence.workbooks import compliance_book, write_workbook
from weibull_evidence.workbooks.parts import data_table

pytestmark = pytest.mark.slow

SHEET = "Your data"
ASKED = {"label": "Life", "lower": 300, "reliability": 0.9}
TIMED = [[410, "F", 1], [655, "F", 1], [790, "F", 1], [1020, "F", 1], [1500, "S", 2], [300, "S", 1]]


def test_it_names_its_file_and_says_when_the_data_have_changed(build):
    rows = [[x, "F", 1] for x in SIZES]
    asked = {"lower": 9.95, "upper": 10.05, "reliability": 0.99, "confidence": 0.9}
    built = build(compliance_book(rows, label="Bore", source="lots.csv", group="A7", **asked))
    page = built.stored
    assert page.shown(SHEET)[1] == 'Data from lots.csv, column "Bore".'
    assert (page["Quantity"], page["Test"]) == ("Bore", "A7")
    assert 'group "A7"' in page["Warnings"]
    assert [cell for cell in page.key(SHEET, "Results") if cell is not None] == SIZES
    assert page["Achieved"] == approx(0.7524, abs=0.001)  # from a plain grid
    edited, faults = built.printed({f"{SHEET}!H20": 10})
    assert edited.shown(SHEET)[1].endswith("and changed since.")
    assert faults == []


def test_it_holds_the_users_rows_and_keeps_their_text_as_text(build):
    texts = {"label": "=1+1", "notes": ["=2+2"]}
    built = build(compliance_book(TIMED, **ASKED | texts, gain=1, loss=4, slope=2))
    page, recalculated = built.stored, built.recalculated(hard=True)
    cells = [cell for cell in page.key(SHEET, "Results") if cell is not None]
    assert cells == [cell for row in TIMED for cell in row]
    assert page["Quantity"] == recalculated["Quantity"] == "=1+1"
    assert "Note: =2+2" in recalculated["Warnings"]
    lives = [410, 655, 790, 1020, "1500+", "1500+", "300+"]
    assert page["Achieved"] == approx(oracle.confidence(lives, 300, 0.9, "lower", 2))
    assert page["Required_confidence"] == approx(0.8)
    assert page.errors() == page.clipped() == []


@pytest.mark.parametrize("limit", [{"lower": 300}, {"upper": 4000}])
def test_a_blank_limit_or_slope_never_becomes_zero(build, limit):
    asked = {"reliability": 0.9, "confidence": 0.9, "distribution": "unknown"}
    built = build(compliance_book(TIMED, label="Life", **limit, **asked))
    assert built.stored["Verdict"] == "FAIL"
    assert built.differences_by_blank() == []


def test_it_takes_any_reliability_that_the_command_takes(build):
    asked = ASKED | {"reliability": 0.005}
    assert build(compliance_book(TIMED, **asked, confidence=0.9)).stored["Verdict"] == "PASS"


def test_with_no_fit_it_stores_no_error(build):
    page = build(compliance_book([[1200, "S", 9]], **ASKED, confidence=0.9, slope=2)).stored
    assert page["Achieved"] == approx(1 - 0.9 ** (9 * 16))
    assert page.errors() == []


def test_without_the_functions_an_edit_withdraws_a_stored_pass(tmp_path):
    path = tmp_path / "book.xlsx"
    path.write_bytes(write_workbook(compliance_book(TIMED, **ASKED, confidence=0.5), "MISSING."))
    assert openpyxl.load_workbook(path, data_only=True)[SHEET]["B6"].value == "PASS"
    sheet = libreoffice.recalculate(path, {"At_least": 299}, hard=False)[SHEET]
    assert sheet["B6"].value == "NO VERDICT"
    assert "not running" in sheet["B8"].value


@pytest.mark.parametrize(
    ("sheet_rows", "home"), [(1_048_576, SHEET), (1505, "Data"), (1500, "Data")]
)
def test_data_that_outgrow_the_room_are_all_read(build, monkeypatch, sheet_rows, home):
    """A small sheet stands in for a full one: with room for a header, and without."""
    monkeypatch.setattr(data_table, "SHEET_ROWS", sheet_rows)
    lives = 930 * np.random.default_rng(3).weibull(2, 1500)
    rows = [[float(life), "F", 1] for life in lives]
    built = build(compliance_book(rows, **ASKED, confidence=0.9, slope=2))
    expected = stats.gamma.cdf(-math.log(0.9) * ((lives / 300) ** 2).sum(), 1500)
    assert 0.01 < expected < 0.99
    assert home in built.book.names["Sample_data"]
    for page in (built.stored, built.recalculated(hard=True)):
        assert page["Achieved"] == approx(expected)
        assert sum(page.key(SHEET, "bar_counts")) == 1500


def test_more_rows_than_a_sheet_holds_are_refused():
    with pytest.raises(InputError, match="1,048,577"):
        compliance_book([[5, "F", 1]] * 1_048_577, **ASKED, confidence=0.9)

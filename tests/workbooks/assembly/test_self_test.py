"""The self-test passes only when the functions really calculate."""

from dataclasses import replace

import libreoffice
import pytest
from host_blanks import BLANKS
from pytest import approx

from weibull_evidence.udfs._registry import FUNCTIONS
from weibull_evidence.workbooks import Book, write_workbook
from weibull_evidence.workbooks.assembly.calculation import calculate
from weibull_evidence.workbooks.assembly.self_checks import CHECKS
from weibull_evidence.workbooks.kit.grid import Area, Cell, Grid


def self_test_book():
    """The sheet is added to any book that calls a function."""
    caller = Grid("Caller")
    caller.place(Area(0, 0), "=WEIBULL_VERSION()", {})
    return Book("Self-test", [caller])


def run_with(number, blank=None):
    """A reader of the sheet's keys, after it is typed in a host that passes blanks that way."""
    book = self_test_book()
    sheet = book.sheets[-1]
    sheet.cells.append(Cell(sheet.keys["Number"], {}, number))
    values = calculate(book, blank)["Self-test"]
    return lambda key: values[sheet.keys[key].corners[:2]]


@pytest.fixture(scope="module")
def built(build):
    return build(self_test_book())


def test_it_ships_with_no_result(built):
    assert built.stored["Self_test_Verdict"] == "NOT RUN"
    assert "yes" not in built.stored.shown("Self-test")


@pytest.mark.slow
def test_a_typed_number_flows_through_the_functions(built):
    page, faults = built.printed({"Self_test_Number": 7.3, "Self_test_Spreadsheet": "Calc 7.4"})
    assert faults == []
    assert "Calc 7.4" in page.shown("Self-test")
    assert page["Self_test_Verdict"] == "PASS"
    assert approx(7.3 * 33.93629762) in page.shown("Self-test")
    assert page["Self_test_Bare_range"] == page["Self_test_Bare_argument"] == "Read as empty"
    assert page.clipped() == []


@pytest.mark.slow
def test_missing_functions_are_named_as_the_cause(tmp_path):
    path = tmp_path / "book.xlsx"
    path.write_bytes(write_workbook(self_test_book(), prefix="MISSING."))
    sheet = libreoffice.recalculate(path, {"Self_test_Number": 7}, hard=False)["Self-test"]
    assert sheet["B4"].value == "NO VERDICT"
    assert "#NAME?" in sheet["B6"].value


@pytest.mark.slow
@pytest.mark.parametrize(("limit", "verdict"), [(7 * 33.93629762, "PASS"), (33.93629762, "FAIL")])
def test_a_function_that_ignores_its_data_fails(monkeypatch, limit, verdict):
    stuck = replace(FUNCTIONS["EXACT_LIMIT"], call=lambda *_: limit)
    monkeypatch.setitem(FUNCTIONS, "EXACT_LIMIT", stuck)
    shown = run_with(7)
    assert shown("Verdict") == verdict
    assert ("cause is this spreadsheet program" in shown("Conclusion")) == (verdict == "FAIL")


@pytest.mark.slow
@pytest.mark.parametrize("host", BLANKS)
def test_it_passes_with_any_kind_of_blank_and_tells_of_those_that_arrive_as_0(host):
    shown = run_with(7, BLANKS[host])
    assert shown("Verdict") == "PASS"
    found = "NOT read as empty" if host == "zero" else "Read as empty"
    assert shown("Bare_range") == shown("Bare_argument") == found
    assert ("pass it as 0" in shown("Empty_cells")) == (host == "zero")
    assert ("note on empty cells" in shown("Conclusion")) == (host == "zero")


@pytest.mark.slow
def test_it_fails_if_a_blank_gets_past_the_guard_as_0(monkeypatch):
    monkeypatch.setattr("weibull_evidence.workbooks.assembly.book.guard_blanks", lambda _: None)
    assert run_with(7, 0)("Verdict") != "PASS"


@pytest.mark.slow
@pytest.mark.parametrize("number", [2, 33.3, 1000])
def test_every_check_agrees_across_the_range_of_numbers(number):
    shown = run_with(number)
    assert [c.what for i, c in enumerate(CHECKS) if shown(f"agrees_{i}") != "yes"] == []

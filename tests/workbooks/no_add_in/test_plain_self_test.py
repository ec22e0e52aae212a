"""The Self-test sheet of no-add-in.xlsx passes only where its formulas calculate rightly."""

import gnumeric
import libreoffice
import pytest

from weibull_evidence.workbooks import Book, write_workbook
from weibull_evidence.workbooks.no_add_in.array_entry import enter_arrays
from weibull_evidence.workbooks.no_add_in.self_test import plain_self_test

pytestmark = pytest.mark.slow


def written(tmp_path, *, arrays):
    sheet = plain_self_test()
    if arrays:
        enter_arrays(sheet)
    (tmp_path / "book.xlsx").write_bytes(write_workbook(Book("Self-test", [sheet])))
    return tmp_path / "book.xlsx", {key: area.relative for key, area in sheet.keys.items()}


def test_it_ships_with_no_result(template):
    assert template("no-add-in.xlsx").stored["Self_test_Verdict"] == "NOT RUN"


@pytest.mark.parametrize("number", [2, 7.3, 1000])
def test_it_passes_in_both_programs(tmp_path, number):
    path, at = written(tmp_path, arrays=True)
    for values in (
        libreoffice.recalculate(path, {"Self_test_Number": number}, hard=False, extension=False),
        gnumeric.recalculate(path, {at["Number"]: number}),
    ):
        assert values["Self-test"][at["Verdict"]].value == "PASS"


def test_a_program_that_miscalculates_is_named_as_the_cause(tmp_path):
    """Without array entry, Gnumeric takes one entry of each column."""
    path, at = written(tmp_path, arrays=False)
    sheet = gnumeric.recalculate(path, {at["Number"]: 7})["Self-test"]
    assert sheet[at["Verdict"]].value != "PASS"
    assert "The cause is this spreadsheet program" in sheet[at["Conclusion"]].value

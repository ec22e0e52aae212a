"""The pieces from which sheets are built."""

import io
import zipfile
from dataclasses import replace

import openpyxl
import pytest

from weibull_evidence.udfs._registry import FUNCTIONS
from weibull_evidence.workbooks import Book, write_workbook
from weibull_evidence.workbooks.assembly.calculation import calculate
from weibull_evidence.workbooks.kit import inputs
from weibull_evidence.workbooks.kit.decimals import fixed
from weibull_evidence.workbooks.kit.formulas import (
    confidence_text,
    number,
    percent,
    quoted,
    say,
    with_prefix,
)
from weibull_evidence.workbooks.kit.grid import Area
from weibull_evidence.workbooks.kit.sheet import Answer, Sheet
from weibull_evidence.workbooks.parts.data_table import sample_table
from weibull_evidence.workbooks.parts.requirement import percent_slip

LONG = 'A "long" sentence. ' * 40
SENTENCES = {
    percent("0.9"): "90%",
    percent("0.75982"): "76%",
    percent("0.999999"): "99.9999%",
    percent("0.99996"): "99.996%",
    percent("1"): "over 99.9999999999%",
    percent("0"): "under 0.1%",
    confidence_text("0.999999", required="0.95"): "over 99.99%",
    confidence_text("0.999999", required="0.99999"): "99.9999%",
    confidence_text("0.9999"): "99.99%",
    confidence_text("0.99991"): "over 99.99%",
    fixed("31.75", "3"): "31.750",
    fixed("(2*10^-9)", "7"): "2E-9",
    number("10682.4"): "10,682",
    number("33.93629"): "33.94",
    number("-0.0123456"): "-0.01235",
    number("0"): "0",
    number("1.23456*10^12"): "1.235E12",
    number("2*10^-9"): "2E-9",
    quoted(LONG): LONG,
    say("{a} of [Size] {b}", a="1+1", b='"[x]"'): "2 of 5 [x]",
}


def small_sheet(**options):
    sheet = Sheet("Small", "Title", "Subtitle", **options)
    sheet.verdict('"PASS"', '"Fine."')
    sheet.input("Size", "Size", 5, inputs.POSITIVE)
    return sheet


@pytest.mark.slow
def test_both_engines_turn_numbers_into_the_same_words(build):
    sheet = small_sheet()
    sheet.working_column(["=" + formula for formula in SENTENCES], "words")
    built = build(Book("Words", [sheet]))
    for page in (built.stored, built.recalculated(hard=True)):
        assert page.key("Small", "words") == list(SENTENCES.values())


@pytest.mark.slow
def test_a_percentage_against_a_plain_number_is_seen(build):
    """Each case has a result and a limit, where text stands for a cell formatted as percent."""
    cases = {
        ("6.2%", 5): True,
        ("6.2%", "5%"): False,
        ("6.2%", 0.05): False,
        (93, "95%"): True,
        (0.93, "95%"): False,
        (93, 95): False,
        (93, None): False,
    }
    sheet = small_sheet()
    slips = []
    for case in cases:
        row = sheet.take(1).row
        for column, cell in enumerate(case, 1):
            is_percent = isinstance(cell, str)
            look = {"num_format": "0.0%" if is_percent else "General"}
            sheet.place(Area(row, column), float(cell[:-1]) / 100 if is_percent else cell, look)
        result, limit = Area(row, 1).address, Area(row, 2).address
        slips.append("=" + percent_slip(result, result, [limit]))
    sheet.working_column(slips, "slips")
    page = build(Book("Slips", [sheet])).recalculated(hard=True)
    assert [*map(bool, page.key("Small", "slips"))] == [*cases.values()]


@pytest.mark.slow
def test_libreoffice_saves_every_one_of_many_workings(build):
    sheet = small_sheet()
    keys = [sheet.working(f"[Size]+{i}") for i in range(2100)]
    page = build(Book("Many", [sheet])).recalculated()
    assert [page.key("Small", key)[0] for key in keys] == list(range(5, 2105))


def test_a_hint_stands_outside_all_that_prints():
    sheet = small_sheet()
    sample_table(sheet, [[410], [655]])
    Book("Hints", [sheet])
    hints = [cell.area for cell in sheet.cells if "Room for" in (cell.formula or "")]
    assert [area.column > sheet.printed_columns[-1] for area in hints] == [True]


def test_a_prefix_goes_on_our_functions_only():
    formula = 'IF(A1,Z_TO_EVIDENCE(SUM(1)),"Z_TO_EVIDENCE(2)")'
    assert with_prefix(formula, "p_") == 'IF(A1,p_Z_TO_EVIDENCE(SUM(1)),"Z_TO_EVIDENCE(2)")'


@pytest.mark.slow
def test_an_answer_that_fails_by_itself_withdraws_the_verdict(build):
    sheet = small_sheet()
    sheet.step("Root", Answer("SQRT([Size]-2)"))
    assert build(Book("Root", [sheet])).recalculated({"Size": 1})["Verdict"] == "NO VERDICT"


@pytest.mark.slow
def test_the_bare_edition_has_no_dynamic_arrays_and_the_same_bytes_each_time():
    sheets = [small_sheet(), small_sheet()]
    for sheet in sheets:
        sheet.working("Z_TO_EVIDENCE(1)")
    first, second = (write_workbook(Book("Bare", [sheet])) for sheet in sheets)
    assert first == second
    with zipfile.ZipFile(io.BytesIO(first)) as archive:
        assert "xl/metadata.xml" not in archive.namelist()
        assert b",WEIBULL_VERSION()" in archive.read("xl/worksheets/sheet1.xml")


def test_a_long_sheet_breaks_its_pages_at_sections():
    sheet = small_sheet(one_page=False)
    for index in range(6):
        sheet.section(f"Section {index}")
        sheet.take(20)
    written = openpyxl.load_workbook(io.BytesIO(write_workbook(Book("Long", [sheet]))))["Small"]
    tops = [written.cell(page.id + 1, 2).value for page in written.row_breaks.brk]
    assert len(tops) >= 2
    assert all(top.startswith("Section") for top in tops)


def test_a_bug_in_a_function_stops_the_build_even_under_iferror(monkeypatch):
    broken = replace(FUNCTIONS["Z_TO_EVIDENCE"], call=lambda *_: [][0])
    monkeypatch.setitem(FUNCTIONS, "Z_TO_EVIDENCE", broken)
    sheet = small_sheet()
    sheet.working("IFERROR(Z_TO_EVIDENCE(1),0)")
    with pytest.raises(IndexError):
        calculate(Book("Broken", [sheet]))


def test_two_sheets_cannot_define_one_name():
    with pytest.raises(ValueError, match="defined twice"):
        Book("Twins", [small_sheet(), small_sheet()])

import zipfile
from datetime import date

import openpyxl
import pytest
import xlsxwriter
from openpyxl.workbook.defined_name import DefinedName

from weibull_evidence.intake.files import read_sample_file
from weibull_evidence.intake.files.sales import read_sales_file
from weibull_evidence.intake.files.table import limits
from weibull_evidence.stats.core.errors import InputError
from weibull_evidence.words.findings import sample_reading

TABLE = [["Hours", "Status"], [950, "F"], [1200.5, "S"], [1730, "F"]]
VALUES = [950, 1200.5, 1730]
SHEET = "xl/worksheets/sheet1.xml"


@pytest.fixture
def path(tmp_path):
    return tmp_path / "data.xlsx"


def save(path, edit=None, **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    if edit:
        edit(book)
    book.save(path)
    return path


def rewrite(path, part, change):
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    changed = change(parts[part])
    assert changed != parts[part]
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in (parts | {part: changed}).items():
            archive.writestr(name, content)
    return path


def values(path, **flags):
    return read_sample_file(path, **flags).sample.values.tolist()


def test_a_table_anywhere_under_a_title_whatever_the_extension(tmp_path):
    def move(book):
        book["Lab"].move_range("A1:B4", rows=40, cols=27)
        book["Lab"]["B2"], book["Lab"]["B3"], book["Lab"]["C3"] = "Pump test", "Load:", 5

    path = save(tmp_path / "data.csv", move, Lab=TABLE)
    read = read_sample_file(path, column="AB")
    assert (read.sample.describe(), read.label) == ("2 failures, 1 suspension", "Hours")
    assert values(path) == VALUES


def test_a_wrong_dimension_record_hides_no_rows(path):
    rewrite(save(path, Lab=TABLE), SHEET, lambda xml: xml.replace(b'"A1:B4"', b'"A1:A2"'))
    assert values(path) == VALUES


def test_the_only_sheet_with_data_is_used(path):
    assert values(save(path, Cover=[["Report"], ["Revision", 2]], Empty=[], Lab=TABLE)) == VALUES


def test_several_sheets_with_data_are_named(path):
    save(path, Old=TABLE, New=[[5], [7]])
    with pytest.raises(InputError, match='"Old", "New".*--sheet'):
        values(path)
    assert values(path, sheet="new") == values(path, sheet="2") == [5, 7]
    with pytest.raises(InputError, match='no sheet "Other"'):
        values(path, sheet="Other")


def test_a_template_is_read_by_its_name_and_past_its_room(path):
    def name(book):
        book.defined_names["Sample_data"] = DefinedName("Sample_data", attr_text="Mine!$B$1:$C$3")

    save(path, name, Example=[[1], [2]], Mine=[["=1+1", *row] for row in TABLE])
    assert values(path) == values(path, sheet="Mine") == VALUES
    assert values(path, sheet="Example") == [1, 2]


@pytest.mark.parametrize(
    ("cell", "cause"),
    [(date(2024, 3, 1), "date"), ("#N/A", "error #N/A"), ("=2*A2", "no stored value"), (True, "")],
)
def test_a_faulty_cell_is_named_by_its_address(path, cell, cause):
    with pytest.raises(InputError, match=f'Sheet "Lab", cell A5: .*{cause}'):
        values(save(path, Lab=[*TABLE, [cell, "F"]]))


def test_a_unit_in_a_number_format_is_no_date(path):
    def dress(book):
        book["Lab"]["A2"].number_format = r"0\ \h"
        book["Lab"]["A3"].number_format = '0.0 "days"'

    assert values(save(path, dress, Lab=TABLE)) == VALUES


def with_formulas(path, formulas):
    with xlsxwriter.Workbook(path) as book:
        sheet = book.add_worksheet()
        sheet.write_column("A1", ["Hours", *VALUES])
        for row, (formula, stored) in enumerate(formulas, 4):
            sheet.write_formula(row, 0, formula, None, stored)
    return path


def test_formulas_count_unless_they_sum_up_their_column(path):
    formulas = [
        ("=AVERAGE(C5:E5)", 800),
        ("=ROUND(AVERAGE(A2:A5),0)", 1170),
        ("=MAX(A$2:A$5)", 1730),
    ]
    sample = read_sample_file(with_formulas(path, formulas)).sample
    assert sample.values.tolist() == [*VALUES, 800]
    assert "A6, A7" in sample_reading(sample)


def test_a_formula_that_gives_empty_text_is_a_blank(path):
    with_formulas(path, [('=""', "x")])
    assert values(rewrite(path, SHEET, lambda xml: xml.replace(b"<v>x</v>", b"<v></v>"))) == VALUES


def test_a_placeholder_zero_is_no_stored_value(path):
    with pytest.raises(InputError, match="A5: the formula has no stored value"):
        values(with_formulas(path, [("=2*A2", 0)]))


def test_hidden_rows_are_read_and_stated(path):
    save(path, lambda book: setattr(book["Lab"].row_dimensions[3], "hidden", True), Lab=TABLE)
    sample = read_sample_file(path).sample
    assert sample.units == 3
    assert "row 3" in sample_reading(sample)


def test_a_merged_status_covers_its_rows(path):
    rows = [["Hours", "Status"], [5, None], [7, "S"], [9, None]]
    save(path, lambda book: book["Lab"].merge_cells("B3:B4"), Lab=rows)
    assert read_sample_file(path).sample.failed.tolist() == [True, False, False]


def test_sales_under_dates_with_formulas_for_totals(path):
    rows = [
        ["Part", date(2024, 1, 1), date(2024, 2, 1), "Total"],
        ["Pump", 4, 9, "=SUM(B2:C2)"],
        [1234, 0, 5, "=SUM(B3:C3)"],
        ["All", "=SUM(B2:B3)", "=SUM(C2:C3)", "=SUM(D2:D3)"],
    ]
    table = read_sales_file(save(path, Sales=rows))
    assert (table.parts, table.months) == (("Pump", "1234"), ("2024-01", "2024-02"))
    assert table.sales.tolist() == [[4, 9], [0, 5]]


@pytest.mark.parametrize(
    ("part", "change", "message"),
    [
        (SHEET, lambda xml: xml[:-40], "damaged"),
        (SHEET, lambda xml: b'<!DOCTYPE x [<!ENTITY a "b">]>' + xml, "damaged"),
        (SHEET, lambda xml: xml + b" " * 20_000_000, "times its size"),
        (SHEET, lambda xml: xml.replace(b'<row r="4"', b'<row r="99999999"'), "limit"),
        (
            "_rels/.rels",
            lambda xml: xml.replace(b"xl/workbook", b"word/document"),
            "not a workbook",
        ),
    ],
)
def test_unsound_workbooks_are_refused(path, part, change, message):
    with pytest.raises(InputError, match=message):
        values(rewrite(save(path, Lab=TABLE), part, change))


@pytest.mark.parametrize("limit", ["MAX_ROWS", "MAX_CELLS"])
def test_limits(path, monkeypatch, limit):
    monkeypatch.setattr(limits, limit, 3)
    with pytest.raises(InputError, match="past the limit"):
        values(save(path, Lab=TABLE))

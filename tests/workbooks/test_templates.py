"""What holds for every template."""

import re
import zipfile
from xml.etree import ElementTree

import libreoffice
import printout
import pytest
from cell_values import differences

from weibull_evidence import __version__
from weibull_evidence.addin import workbook_for_host
from weibull_evidence.udfs._registry import FUNCTIONS
from weibull_evidence.workbooks import TEMPLATES
from weibull_evidence.workbooks.kit import styles
from weibull_evidence.workbooks.kit.grid import Area
from weibull_evidence.workbooks.kit.sheet import Sheet

MAIN = "{http://schemas.openxmlformats.org/spreadsheetml/2006/main}"
CHART = "{http://schemas.openxmlformats.org/drawingml/2006/chart}"
LITERAL = re.compile(r'"((?:[^"]|"")*)"')
OURS = re.compile(rf"({'|'.join(FUNCTIONS)})\(")
# A search for words, a wildcard beside words, or a comparison of the start or end of a text.
SEARCH = re.compile(
    r'(?:FIND\(|SEARCH\(|SUBSTITUTE\([^"]*(?:"[^"]*"[^"]*\))?,)"(?!total")[^"]*[a-z]{2}'
    r'|"\*[^"]*[a-z]{2}|[a-z]{2}\*"'
    r'|(?:LEFT|RIGHT|MID)\([^()]*\)(?:=|<>)"(?!Error:")[^"]*[a-z]{2}'
)
# An example's words, which go when its data do.
EXAMPLE_ONLY = re.compile(r'=IF\(.+,("[^"]*"|[\d.]+),""\)')
OPENS_ON = {
    "compliance.xlsx": "Your data",
    "part-sales.xlsx": "Watch list",
    "verification-plan.xlsx": "Plan",
}
slow = pytest.mark.slow


@pytest.fixture(params=[pytest.param(name, marks=slow) for name in TEMPLATES])
def built(request, template):
    return template(request.param)


@pytest.fixture(scope="module", params=TEMPLATES)
def book(request):
    """A template laid out, but not calculated."""
    return TEMPLATES[request.param]()


def parts(built, pattern):
    with zipfile.ZipFile(built.path) as archive:
        names = [name for name in archive.namelist() if re.fullmatch(pattern, name)]
        return [ElementTree.fromstring(archive.read(name)) for name in names]


def worksheets(built):
    return parts(built, r"xl/worksheets/\w+\.xml")


def formula_cells(sheet):
    return [(c, f.text) for c in sheet.iter(MAIN + "c") if (f := c.find(MAIN + "f")) is not None]


def test_no_cell_is_an_error(built):
    assert built.stored.errors() == []


def test_no_page_is_blank_and_no_text_is_clipped_or_under_9_points(built, tmp_path):
    path = built.path
    if any(grid.print_end for grid in built.book.sheets):  # LibreOffice needs its own print areas
        path = tmp_path / "book.xlsx"
        path.write_bytes(workbook_for_host(built.book, "libreoffice"))
    libreoffice.recalculate(path, pdf=tmp_path / "book.pdf", hard=False)
    shown = [value for grid in built.book.sheets for value in built.stored.shown(grid.name)]
    assert printout.faults(tmp_path / "book.pdf", shown) == []


def test_each_text_has_room_for_excels_wider_line_spacing(built):
    assert built.stored.clipped() == []


def test_the_answers_are_the_same_however_a_host_passes_a_blank(built):
    assert built.differences_by_blank() == []


def test_no_formula_searches_our_sentences(book):
    for grid in book.sheets:
        formulas = [cell.formula for cell in grid.cells if cell.formula]
        formulas += [condition for _, condition, _ in grid.highlights]
        assert [found[0] for found in map(SEARCH.search, formulas) if found] == [], grid.name


@pytest.mark.parametrize(
    ("formula", "searches"),
    [
        ('COUNTIF([report],"*timed test*")>0', True),
        ('ISNUMBER(SEARCH("Poor fit",[warning]))', True),
        ('SUBSTITUTE(VLOOKUP("Conclusion",[report],2,FALSE)," is ",[Unit],1)', True),
        ('MID([reading],8,4)="Row "', True),
        ('LEFT([reading],6)="Error:"', False),  # the public way in which SAMPLE_CHECK refuses
        ('SEARCH("total",A1)', False),  # a heading of the user's
        ('RIGHT(A1)="+"', False),
        ('VLOOKUP("Timed",[table],2,FALSE)=1', False),
    ],
)
def test_a_search_for_our_words_is_recognised(formula, searches):
    assert bool(SEARCH.search(formula)) == searches


@slow
@pytest.mark.parametrize("name", TEMPLATES)
def test_it_opens_on_the_sheet_that_most_people_came_for(template, name):
    workbook = template(name).formulas
    assert workbook.active.title == OPENS_ON.get(name, workbook.sheetnames[0])
    assert [sheet for sheet in workbook if sheet.sheet_view.tabSelected] == [workbook.active]


def test_no_formula_is_volatile(book):
    """But for CELL, which alone can see a percent format, and on which no call depends."""
    volatile = re.compile(r"\b(INDIRECT|OFFSET|NOW|TODAY|RAND|INFO)\(")
    formulas = [cell.formula for grid in book.sheets for cell in grid.cells if cell.formula]
    assert not any(map(volatile.search, formulas))


def test_no_name_is_a_cell_address_or_one_of_our_functions(book):
    for name in map(str.upper, book.names):
        assert not re.fullmatch(r"[A-Z]{1,3}\d+|R\d*(C\d*)?|C\d*", name)
        assert name not in FUNCTIONS


def test_every_page_opens_with_a_verdict_and_shows_the_version(built):
    for sheet in built.book.sheets:
        if isinstance(sheet, Sheet):
            shown = built.stored.shown(sheet.name)
            assert "NO VERDICT" not in shown, sheet.name
            assert any(f"Weibull Evidence {__version__}" in str(text) for text in shown)
    assert built.book.sheets[-1].name == "Self-test"


def test_every_formula_has_a_stored_value_that_opening_keeps(built):
    for sheet in worksheets(built):
        for cell, formula in formula_cells(sheet):
            assert cell.find(MAIN + "v").text or cell.get("t") == "str", formula
    [workbook] = parts(built, "xl/workbook.xml")
    assert workbook.find(MAIN + "calcPr").attrib == {"calcId": "191029"}  # as Excel 365 saves it


def test_each_call_is_a_prefixed_dynamic_array_outside_merged_cells(built):
    calls = 0
    for sheet in worksheets(built):
        merged = {area.get("ref").split(":")[0] for area in sheet.iter(MAIN + "mergeCell")}
        for cell, formula in formula_cells(sheet):
            code = LITERAL.sub("", formula)
            assert len(OURS.findall(code)) == code.count("_xldudf_"), formula
            if OURS.search(code):
                calls += 1
                assert cell.get("cm") == "1"
            if cell.find(MAIN + "f").get("t") == "array":
                assert cell.get("r") not in merged
    assert bool(calls) == built.book.needs_add_in


def test_formulas_keep_to_what_excel_2016_accepts(built):
    too_new = re.compile(r"_xlfn|\b(LET|XLOOKUP|FILTER|SEQUENCE|TEXTJOIN|IFS|CONCAT|TEXT)\(|[#[]")
    for sheet in worksheets(built):
        for _, formula in formula_cells(sheet):
            assert len(formula) <= 8192
            assert all(len(text.replace('""', '"')) <= 255 for text in LITERAL.findall(formula))
            assert not too_new.search(LITERAL.sub("", formula)), formula


def test_rules_call_none_of_our_functions_and_stay_on_their_sheet(built):
    for sheet in worksheets(built):
        for tag in ("formula", "formula1", "formula2"):
            for rule in sheet.iter(MAIN + tag):
                assert not OURS.search(rule.text)
                assert "!" not in LITERAL.sub("", rule.text)


def test_every_name_is_in_the_file(built):
    assert set(built.formulas.defined_names) == set(built.book.names)


def holds(areas, row, column):
    return any(top <= row <= low and left <= column <= right for top, left, low, right in areas)


def test_inputs_are_named_validated_and_the_only_unlocked_cells_of_a_page(built):
    for grid in built.book.sheets:
        sheet = built.formulas[grid.name]
        assert sheet.protection.sheet and not sheet.protection.password
        named = [area.corners for key, area in grid.keys.items() if key[0].isupper()]
        coloured = [*grid.backgrounds, *((area, look) for area, _, look in grid.highlights)]
        yellow = [area.corners for area, look in coloured if look == styles.YELLOW]
        rules = sheet.data_validations.dataValidation
        assert all(0 < len(rule.error) <= 255 and len(rule.errorTitle) <= 32 for rule in rules)
        for cell in list(sheet._cells.values()):
            if cell.row > 120 or type(cell).__name__ == "MergedCell":
                continue
            row, column = cell.row - 1, cell.column - 1
            is_input = cell.fill.fgColor.rgb == "FFFFFBE6" or holds(yellow, row, column)
            assert cell.protection.locked != is_input, (grid.name, cell.coordinate)
            if is_input:
                assert cell.data_type != "f" or EXAMPLE_ONLY.fullmatch(cell.value)
                assert any(cell.coordinate in rule.sqref for rule in rules), cell.coordinate
                assert holds(named, row, column), cell.coordinate


def test_every_series_has_cached_numbers(built):
    charts = parts(built, r"xl/charts/chart\d+\.xml")
    assert len(charts) == sum(len(grid.charts) for grid in built.book.sheets)
    for chart in charts:
        # Their cells are in hidden columns.
        visible_only = chart.find(f".//{CHART}plotVisOnly")
        assert visible_only is None or visible_only.get("val") == "0"
        for values in [*chart.iter(CHART + "yVal"), *chart.iterfind(f".//{CHART}ser/{CHART}val")]:
            assert values.findall(f"{CHART}numRef/{CHART}numCache/{CHART}pt")


def test_libreoffice_recalculates_every_stored_value(built):
    assert differences(built.stored.values, built.recalculated(hard=True).values) == []


def one_edit_a_sheet(book, edited):
    """The first number of each sheet's data table, or else of its inputs, edited."""
    changes = {}
    for grid in book.sheets:
        typed = [
            (block.area.row + row, block.area.column + column, value)
            for block in grid.blocks[:1]
            for row, values in enumerate(block.rows[:2])
            for column, value in enumerate(values)
        ][::-1]
        typed += [(*c.area.corners[:2], c.value) for c in grid.cells if "locked" in c.style]
        for row, column, value in typed:
            if isinstance(value, int | float):
                changes[f"{grid.name}!{Area(row, column).relative}"] = edited(value)
                break
    return changes


def test_the_first_edit_leaves_no_stale_value(built):
    changes = one_edit_a_sheet(built.book, lambda number: 2 * number)
    assert changes
    soft, hard = built.recalculated(changes), built.recalculated(changes, hard=True)
    assert differences(soft.values, hard.values) == []


def test_text_in_place_of_a_number_withdraws_every_verdict(built):
    changes = one_edit_a_sheet(built.book, lambda _: "broken")
    page = built.recalculated(changes)
    edited = {target.split("!")[0] for target in changes}
    pages = [sheet.name for sheet in built.book.sheets if isinstance(sheet, Sheet)]
    for name in edited.intersection(pages):
        assert page.key(name, "Verdict")[0].startswith(("NO VERDICT", "NO FORECAST")), name

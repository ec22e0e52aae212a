"""The file keeps to what Excel 2016, LibreOffice and Google Sheets share."""

import graphlib
import re
import zipfile
from xml.etree import ElementTree

import pytest
from openpyxl.formula.tokenizer import Token, Tokenizer
from openpyxl.utils import range_boundaries

from weibull_evidence.workbooks.no_add_in.array_entry import sums_a_function

pytestmark = pytest.mark.slow

MAIN = "{http://schemas.openxmlformats.org/spreadsheetml/2006/main}"
# Add a function only if all three programs document it, with the same arguments.
SHARED = {
    *("ABS", "ASINH", "COSH", "EXP", "INT", "LN", "LOG10", "MOD", "PI", "SINH", "SQRT"),
    *("ROUND", "ROUNDDOWN", "ROUNDUP", "SUM", "SUMPRODUCT"),
    *("AVERAGE", "COUNT", "COUNTA", "COUNTIF", "DEVSQ", "LARGE", "MAX", "MEDIAN", "MIN", "SMALL"),
    *("BETADIST", "BETAINV", "CRITBINOM", "GAMMADIST", "NORMSDIST", "NORMSINV"),
    *("AND", "IF", "IFERROR", "NOT", "OR"),
    *("ISBLANK", "ISERROR", "ISLOGICAL", "ISNUMBER", "N", "NA"),
    *("ADDRESS", "CHOOSE", "COLUMN", "INDEX", "MATCH", "ROW", "ROWS"),
    *("CHAR", "FIXED", "LEFT", "LEN", "LOWER", "MID", "PROPER", "RIGHT", "TRIM", "UPPER", "VALUE"),
    "CELL",  # Google Sheets has no "format", and there its error is caught
}


@pytest.fixture(scope="module")
def built(template):
    return template("no-add-in.xlsx")


@pytest.fixture(scope="module")
def parts(built):
    with zipfile.ZipFile(built.path) as archive:
        return {name: ElementTree.fromstring(archive.read(name)) for name in archive.namelist()}


@pytest.fixture(scope="module")
def tokens(built):
    """Each formula's tokens, with addresses for names, by its sheet, column and row."""
    return {
        (grid.name, cell.area.column + 1, cell.area.row + 1): Tokenizer(
            "=" + grid.resolved(cell.formula, names=False)
        ).items
        for grid in built.book.sheets
        for cell in grid.cells
        if cell.formula
    }


def elements(parts, *tags):
    return [each for part in parts.values() for tag in tags for each in part.iter(MAIN + tag)]


def test_every_function_is_on_the_list(parts):
    texts = [each.text for each in elements(parts, "f", "formula", "formula1", "definedName")]
    code = re.sub(r'"[^"]*"', "", " ".join(texts))
    used = set(re.findall(r"([\w.]+)\(", code))
    assert "GAMMADIST" in used
    assert used - SHARED == set()


def test_there_is_no_spill_iteration_macro_or_extension(parts):
    assert [each.attrib for each in elements(parts, "f") if ":" in each.get("ref", "")] == []
    assert [each.get("iterate") for each in elements(parts, "calcPr")] == [None]
    assert [name for name in parts if re.search("(?i)vba|webext|metadata|external", name)] == []


@pytest.mark.parametrize(
    ("formula", "needs"),
    [
        ("IF(A1,SUMPRODUCT(B1:B9,(2*EXP(C1:C9))),0)", True),
        ('EXP(SUMPRODUCT((B1:B9="LN(")*C1:C9))+LN(2)', False),
    ],
)
def test_a_function_inside_a_sum_is_recognised(formula, needs):
    assert sums_a_function(formula) == needs


@pytest.fixture(scope="module")
def graph(tokens):
    """What each formula reads, as ranges, and the cells of each range."""
    graph = {}
    for place, items in tokens.items():
        ranges = [token.value.rpartition("!") for token in items if token.subtype == Token.RANGE]
        graph[place] = {(sheet.strip("'") or place[0], cells) for sheet, _, cells in ranges}
    for sheet, cells in set().union(*graph.values()):
        left, top, right, bottom = range_boundaries(cells)
        rows = range(top, min(bottom, 2000) + 1)
        graph[sheet, cells] = [(sheet, x, y) for x in range(left, right + 1) for y in rows]
    assert max(row for _, _, row in tokens) <= 2000
    return graph


def test_no_reference_is_circular_even_in_a_branch_not_taken(graph):
    assert len(list(graphlib.TopologicalSorter(graph).static_order())) > len(graph)


def test_no_input_reaches_a_formula_only_through_an_array_formula(built, graph):
    """At the first edit, LibreOffice 7.4 may not tell the readers of an array formula."""
    cells = [(grid, cell) for grid in built.book.sheets for cell in grid.cells]
    arrays = {(grid.name, c.area.column + 1, c.area.row + 1) for grid, c in cells if c.spills}
    inputs = {
        (grid.name, grid.keys[key].column + 1, grid.keys[key].row + 1)
        for grid in built.book.sheets
        for key in ("Values", "Statuses", "At_least", "At_most", "Required", "Number")
        if key in grid.keys
    }
    by_any, by_plain = {}, {}
    for node in graphlib.TopologicalSorter(graph).static_order():
        read, own = graph.get(node, ()), inputs & {node}
        by_any[node] = own.union(*(by_any[each] for each in read))
        by_plain[node] = own.union(*(by_plain[each] for each in read if each not in arrays))
    assert arrays
    assert [node for node in graph if len(node) == 3 and by_any[node] != by_plain[node]] == []


def test_the_public_names_belong_to_the_workbook(built):
    sizes = {}
    for name, defined in built.formulas.defined_names.items():
        [(_, cells)] = defined.destinations
        left, top, right, bottom = range_boundaries(cells)
        sizes[name] = bottom - top + 1, right - left + 1
    assert sizes["Values"] == sizes["Statuses"] == (500, 1)
    for name in ("At_least", "At_most", "Reliability", "Required", "Distribution"):
        assert sizes[name] == (1, 1)
    assert built.stored["Verdict"] == "PASS"
    assert 0.95 < built.stored["Achieved"] < 1


def test_the_workings_are_visible_and_the_file_is_under_a_megabyte(built):
    assert built.formulas["Workings"].sheet_state == "visible"
    assert built.path.stat().st_size < 1_000_000

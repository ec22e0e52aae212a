"""No ordinary formula has a range where Excel would take only the entry in the formula's own row.

LibreOffice is looser about this implicit intersection, so recalculating there would not show it.
"""

import pytest
from openpyxl.formula.tokenizer import Token, Tokenizer

from weibull_evidence.workbooks import TEMPLATES
from weibull_evidence.workbooks.kit.formulas import calls_ours

EVERY = range(255)
# The arguments that take a range whole, though not an expression over one.
TAKE_RANGES = {
    **dict.fromkeys(("AVERAGE", "COUNT", "COUNTA", "COUNTBLANK", "DEVSQ", "STDEV", "SUM"), EVERY),
    **dict.fromkeys(("AND", "OR", "MAX", "MEDIAN", "MIN", "PRODUCT", "COLUMNS", "ROWS"), EVERY),
    **dict.fromkeys(("COUNTIF", "INDEX", "LARGE", "SMALL", "RANK"), (0,)),
    **dict.fromkeys(("MATCH", "VLOOKUP", "HLOOKUP"), (1,)),
    "SUMIF": (0, 2),
    "COUNTIFS": EVERY[::2],
    "SUMIFS": (0, *EVERY[1::2]),
}
# These choose between their arguments before SUMPRODUCT can make an array of them.
STOP_ARRAYS = {"IF", "IFERROR", "CHOOSE", "INDEX", "N", "T"}


def intersected(formula):
    """The first range of an ordinary formula that Excel would intersect, or None."""
    items = [token for token in Tokenizer("=" + formula).items if token.type != Token.WSPACE]
    calls = []  # each open function, and the number of the argument being read
    for before, token, after in zip([None, *items], items, [*items[1:], None], strict=False):
        if token.type == Token.FUNC:
            if token.subtype == Token.OPEN:
                calls.append([token.value[:-1], 0])
            else:
                calls.pop()
        elif token.subtype == Token.ARG and calls:
            calls[-1][1] += 1
        elif token.subtype == Token.RANGE and ":" in token.value:
            alone = all(t and t.type in (Token.FUNC, Token.SEP) for t in (before, after))
            if alone and calls[-1][1] in TAKE_RANGES.get(calls[-1][0], ()):
                continue
            names = [name for name, _ in calls if name in STOP_ARRAYS | {"SUMPRODUCT"}]
            if names[-1:] != ["SUMPRODUCT"]:
                return token.value
    return None


@pytest.mark.parametrize(
    ("formula", "found"),
    [
        ("MAX(A1:A9)+IF(B1,SUMPRODUCT(EXP(2*A1:A9)),0)", None),
        ("INDEX(A1:A9,MATCH(1,B1:B9,0))", None),
        ("MATCH(A1:A9,B1:B9,0)", "A1:A9"),
        ("COUNTIF(A1:A9,B1:B9)", "B1:B9"),
        ("MAX(2*A1:A9)", "A1:A9"),
        ("MAX(ABS(A1:A9))", "A1:A9"),
        ("SUMPRODUCT(IF(A1:A9>0,1,0))", "A1:A9"),
        ("A1:A9", "A1:A9"),
    ],
)
def test_an_intersection_is_recognised(formula, found):
    assert intersected(formula) == found


@pytest.mark.slow
@pytest.mark.parametrize("name", TEMPLATES)
def test_no_ordinary_formula_is_intersected(name):
    ordinary = {
        f"{grid.name}!{cell.area.relative}": grid.resolved(cell.formula, names=False)
        for grid in TEMPLATES[name]().sheets
        for cell in grid.cells
        if cell.formula and not cell.spills and not calls_ours(cell.formula)
    }
    assert ordinary
    assert {at: text for at, text in ordinary.items() if ":" in text and intersected(text)} == {}

"""Enter as array formulas the sums that apply a function to a whole column.

Excel and LibreOffice work through such a column inside SUMPRODUCT as it is. Gnumeric takes only the
entry in the formula's own row, unless the cell is an array formula.
"""

import re
from dataclasses import replace

from weibull_evidence.workbooks.kit.grid import Grid

_TOKEN = re.compile(r'"[^"]*"|\w*\(|\)')


def sums_a_function(formula: str) -> bool:
    """Whether any function is called inside a SUMPRODUCT."""
    calls: list[str] = []
    for token in _TOKEN.findall(formula):
        if token == ")":
            calls.pop()
        elif token.endswith("("):
            if token != "(" and "SUMPRODUCT(" in calls:
                return True
            calls.append(token)
    return False


def enter_arrays(sheet: Grid) -> None:
    for index, cell in enumerate(sheet.cells):
        if cell.formula and "SUMPRODUCT" in cell.formula and sums_a_function(cell.formula):
            if cell.area != cell.area.first:
                raise ValueError(f"{sheet.name}!{cell.area.relative} is merged, so it is no array")
            sheet.cells[index] = replace(cell, spills=True)

"""Tell a blank argument from a zero, which Calc hands to an add-in alike.

A blank limit must be an error, and a blank skewness must mean "left out". Calc does not say which
cell is calling, so this looks at every call of the function in the document. LibreOffice's own
Python runs this file from inside the extension.
"""

import re
from collections.abc import Iterator
from typing import Any

_FORMULA_CELLS = 16  # com.sun.star.sheet.CellFlags.FORMULA
_TOKEN = re.compile(r""""[^"]*"|'[^']*'|[\w.]+\(|[\w.]+|.""", re.DOTALL)
_NUMBER = re.compile(r"-?[\d.]+(E[-+]?\d+)?%?")
_CELL = re.compile(r"(?P<sheet>\$?('([^']|'')+'|\w+)\.)?\$?[A-Z]+\$?\d+")
_BLANK, _ZERO, _OTHER = "blank", "perhaps zero", "neither"


def resolve_zero(document: Any, function: str, position: int) -> float | None:
    """What a 0 in that argument stands for: 0.0, or None for a blank. Raises if it may be both."""
    kinds = {
        _kind(document, sheet, arguments[position])
        for sheet, formula in _formulas(document)
        if function in formula.upper()
        for arguments in calls(formula, function)
        if position < len(arguments)
    }
    if {_BLANK, _ZERO} <= kinds:
        raise ValueError("One call has a blank in this argument and another may have a zero.")
    return None if _BLANK in kinds else 0.0


def _formulas(document: Any) -> Iterator[tuple[Any, str]]:
    for sheet in getattr(document, "Sheets", ()):
        blocks = sheet.queryContentCells(_FORMULA_CELLS)
        for formula in {cell for b in blocks for row in b.getFormulaArray() for cell in row}:
            yield sheet, formula


def calls(formula: str, function: str) -> Iterator[list[str]]:
    """The arguments, as text, of each call of the function in a formula."""
    tokens = _TOKEN.findall(formula)
    for start, opening in enumerate(tokens):
        # Some versions of Calc put the add-in's name and a dot before the function's.
        if opening.upper().rpartition(".")[2] != f"{function}(":
            continue
        arguments, depth = [""], 0
        for token in tokens[start + 1 :]:
            depth += (token[-1] in "({") - (token in (")", "}"))
            if depth < 0:
                break
            if token == ";" and depth == 0:
                arguments.append("")
            else:
                arguments[-1] += token
        yield [argument.strip() for argument in arguments]


def _kind(document: Any, sheet: Any, argument: str) -> str:
    if not argument:  # A skipped argument arrives as nothing, not as 0.
        return _OTHER
    if _NUMBER.fullmatch(argument):
        return _OTHER if float(argument.rstrip("%")) else _ZERO
    cells = _referred_cells(document, sheet, argument.strip("( )"))
    if cells is None:
        return _ZERO
    if cells.Rows.Count * cells.Columns.Count > 1:
        return _OTHER
    cell = cells.getCellByPosition(0, 0)
    content = cell.Type.value
    if content == "EMPTY":
        return _BLANK
    # Asking for a formula's result in the middle of a calculation could start another.
    return _ZERO if content == "FORMULA" or (content == "VALUE" and not cell.Value) else _OTHER


def _referred_cells(document: Any, sheet: Any, text: str) -> Any:
    """The cells of a name or a one-cell reference. None for any other expression."""
    for names in (sheet.NamedRanges, document.NamedRanges):
        if names.hasByName(text):
            return names.getByName(text).ReferredCells
    if reference := _CELL.fullmatch(text):
        if reference["sheet"]:
            return document.Sheets.getCellRangesByName(text)[0]
        return sheet.getCellRangeByName(text)
    return None

"""Compare two calculations of one workbook, cell by cell."""

import math


def differences(first, second):
    """The sheet, address and both values wherever two openpyxl workbooks of values differ."""
    found = []
    for sheet in first:
        others = second[sheet.title]
        for row, column in sorted(sheet._cells.keys() | others._cells.keys()):
            cell = sheet.cell(row, column)
            one, other = cell.value, others.cell(row, column).value
            if isinstance(one, int | float) and isinstance(other, int | float):
                same = math.isclose(one, other, rel_tol=1e-6, abs_tol=1e-9)
            else:
                # A stored text loses its outer spaces when the file is read.
                same = len({"" if x is None else str(x).strip() for x in (one, other)}) == 1
            if not same:
                found.append((sheet.title, cell.coordinate, one, other))
    return found

"""The spreadsheet's own functions that the examples use. Other Pythons run this file's text."""

SHEET_FUNCTIONS = {
    "INDEX": lambda table, row, column: table[row - 1][column - 1],
    "VLOOKUP": lambda label, table, column, _: {row[0]: row for row in table}[label][column - 1],
    "ISTEXT": lambda value: isinstance(value, str),
    "ROUND": round,
    "TRUE": True,
    "FALSE": False,
}

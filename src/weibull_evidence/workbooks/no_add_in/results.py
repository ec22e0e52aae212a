"""The table of results beside the page."""

from collections.abc import Sequence
from dataclasses import replace

from weibull_evidence.workbooks.kit import inputs, styles
from weibull_evidence.workbooks.kit.formulas import quoted
from weibull_evidence.workbooks.kit.sheet import Sheet
from weibull_evidence.workbooks.no_add_in import sentences
from weibull_evidence.workbooks.no_add_in.method.reading import ROOM
from weibull_evidence.workbooks.parts.data_table import Column, side_table
from weibull_evidence.workbooks.parts.example import Example, watch_example
from weibull_evidence.workbooks.report.summary import with_hint

SPARE_COLUMNS = 3
_TITLE = "Test data"
_COLUMNS = (Column("Value", 170, inputs.ANYTHING), Column("Status", 90, inputs.choice("F", "S")))
_HINT = (
    "Paste your results under Value, with no heading: numbers, or Pass and Fail.\n"
    "Measurements need no Status. In a life test, enter S for a unit that had not failed, and F "
    f"or nothing for one that had.\nRoom for {ROOM} rows."
)


def results_table(sheet: Sheet, example: Sequence[float]) -> Example:
    """The inputs `[Values]` and `[Statuses]`. `[Sample_data]` is both, with their header."""
    rows = [[value] for value in example]
    table = side_table(
        sheet, _COLUMNS, rows, title=_TITLE, room=ROOM, spare_columns=SPARE_COLUMNS, printed=False
    )
    body = table.body
    sheet.rows_fixed = True
    sheet.define("Sample_data", replace(body, row=body.row - 1, rows=body.rows + 1))
    sheet.define("Values", replace(body, columns=1))
    sheet.define("Statuses", replace(body, column=body.column + 1, columns=1))
    sheet.place(table.above(1, 8), with_hint(_HINT), styles.NOTE | styles.TOP)
    unread = quoted("Not read: the box at the top of the page says why.")
    read = f'IF([w_units]=0,"No results yet.","Read as "&{sentences.data()}&".")'
    wrong = '[data_cell]<>""'
    look = styles.TEXT | {"bg_color": styles.PALE, "align": "center"}
    sheet.place(table.above(9, 3), f"=IF({wrong},{unread},{read})", look, "Sample_data_check")
    sheet.highlights.append((table.above(9, 3), wrong, styles.BAD))
    here = f"ADDRESS(ROW({body.relative}),COLUMN({body.relative}),4)"
    sheet.highlights.append((body, f"{here}=[data_cell]", styles.BAD))
    return watch_example(sheet, body, rows, _TITLE)

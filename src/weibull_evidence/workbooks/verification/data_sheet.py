"""The sheet of test results, on which each typed requirement has a column of its own.

The pairing is fixed. A spreadsheet recalculates every formula that could read a changed cell, so if
a row looked its column up, one new result would judge all fifty requirements again.
"""

from collections.abc import Sequence
from dataclasses import replace
from itertools import zip_longest

from weibull_evidence.workbooks.kit import inputs, styles
from weibull_evidence.workbooks.kit.grid import SHEET_ROWS, Area, Block, Grid, Value

REQUIREMENTS = 50
RESULTS = Area(6, 1, 500, REQUIREMENTS)
LOTS = Area(RESULTS.row, 0, RESULTS.rows)
NAME_ROW, VERDICT_ROW, HEADER_ROW = range(RESULTS.row - 3, RESULTS.row)
# Columns to the right of the last are watched this far.
BESIDE = Area(0, RESULTS.column + REQUIREMENTS, SHEET_ROWS, REQUIREMENTS)
_PIXELS = 96
COLUMNS_A_PAGE = 10
_HOW = (
    f"Paste each requirement's results under its name, one unit a row, up to {RESULTS.rows}. "
    "Type 1500+ for a unit that had not failed at 1500, <0.5 for one under a detection limit, "
    "500..750 for one that failed between inspections, or Pass and Fail. If the units come from "
    "several lots, put each row's lot in column A."
)


def results_of(index: int) -> Area:
    """The cells that hold the results of a requirement, counted from 0."""
    return Area(RESULTS.row, RESULTS.column + index, RESULTS.rows)


def with_header(column: Area) -> Area:
    """The results or the lots, with the cell above that tells a function which they are."""
    return replace(column, row=HEADER_ROW, rows=column.rows + 1)


def below(index: int) -> Area:
    """The cells under a requirement's results, which are not read."""
    top = RESULTS.row + RESULTS.rows
    return Area(top, RESULTS.column + index, SHEET_ROWS - top)


def data_sheet(columns: Sequence[Sequence[Value]]) -> Grid:
    """The sheet, less each column's name and verdict, which come from its requirement."""
    bottom = RESULTS.row + RESULTS.rows
    data = Grid(
        "Data",
        heights={NAME_ROW: 4 * styles.ROW_PIXELS, 1: 2 * styles.ROW_PIXELS},
        rows_fixed=True,
        print_area=replace(LOTS, columns=1 + REQUIREMENTS),
        pages_across=REQUIREMENTS // COLUMNS_A_PAGE,
        repeated_rows=(NAME_ROW, HEADER_ROW),
        frozen=(RESULTS.row, 1),
    )
    data.heights[0] = 2 * styles.ROW_PIXELS
    data.place(Area(0, 1, 1, COLUMNS_A_PAGE), "Test results", styles.TITLE)
    data.place(Area(1, 1, 1, COLUMNS_A_PAGE), _HOW, styles.NOTE)
    data.define("Results", RESULTS)
    data.define("Lots", LOTS)
    data.define("headed_lots", with_header(LOTS))
    data.define("beside", BESIDE)
    # A header that is pasted above the lots brings its own for the results.
    pasted = "OR(" + ",".join(f'{LOTS.first.address}="{h}"' for h in ("Lot", "Batch")) + ")"
    heading = styles.HEADER | {"align": "center", "bold": False, "font_color": styles.GREY}
    # The columns are unlocked all the way down, so that too long a paste is explained, not refused.
    for column in range(BESIDE.column):
        data.widths[column] = _PIXELS
        data.open_columns.add(column)
        data.column_styles[column] = styles.TYPED
        header = f'=IF(IFERROR({pasted},FALSE),"","{"Value" if column else "Lot"}")'
        data.place(Area(HEADER_ROW, column), header, heading)
    rows = list(zip_longest(*columns))
    filled = Area(RESULTS.row, RESULTS.column, len(rows), len(columns))
    data.blocks.append(Block(filled, rows, [styles.TYPED] * len(columns)))
    for area in (LOTS, RESULTS):
        data.validations.append((area, inputs.ANYTHING.validation))
        data.backgrounds.append((area, styles.YELLOW))
    for unread in (Area(bottom, RESULTS.column, SHEET_ROWS - bottom, REQUIREMENTS), BESIDE):
        data.highlights.append((unread, f"NOT(ISBLANK({unread.relative}))", styles.BAD))
    return data

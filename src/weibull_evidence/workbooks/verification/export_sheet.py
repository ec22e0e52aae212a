"""The sheet for a measuring machine's table. It is bare, so that each cell keeps its address."""

from collections.abc import Sequence

from weibull_evidence.workbooks.kit import inputs, styles
from weibull_evidence.workbooks.kit.grid import SHEET_ROWS, Area, Block, Grid, Value

_ROWS, _COLUMNS = 2000, 70
# Columns to the right of the last are watched this far.
_WATCHED_COLUMNS = 50
_PIXELS, _COLUMNS_A_PAGE = 84, 12
_HINT = {
    "input_title": "Paste the export here, in A1",
    "input_message": (
        "Names, nominal and tolerances (or LSL and USL) in rows above the parts, or one row a "
        "reading. Clear the whole sheet before you paste another. Set the reliability and "
        "confidence at the top of Requirements, then read Plan."
    ),
}


def export_sheet(rows: Sequence[Sequence[Value]]) -> Grid:
    """It has the keys `[Export]`, `[under]` and `[beside]`. The last two are not read."""
    width = max(map(len, rows), default=0)
    room = Area(0, 0, max(_ROWS, len(rows)), max(_COLUMNS, width))
    printed = Area(0, 0, SHEET_ROWS, room.columns)
    export = Grid(
        "Export",
        rows_fixed=True,
        print_area=printed,
        pages_across=-(-room.columns // _COLUMNS_A_PAGE),
    )
    export.define("Export", room)
    unread = {
        "under": Area(room.rows, 0, SHEET_ROWS - room.rows, room.columns),
        "beside": Area(0, room.columns, SHEET_ROWS, _WATCHED_COLUMNS),
    }
    for key, area in unread.items():
        export.define(key, area)
        export.highlights.append((area, f"NOT(ISBLANK({area.relative}))", styles.BAD))
    # The cells past the room are unlocked too, so that too large a paste is explained.
    for column in range(room.columns + _WATCHED_COLUMNS):
        export.widths[column] = _PIXELS
        export.open_columns.add(column)
        export.column_styles[column] = styles.TYPED
    export.blocks.append(Block(Area(0, 0, len(rows), width), rows, [styles.TYPED] * width))
    anything = inputs.ANYTHING.validation
    export.validations += [
        (room.first, anything | _HINT),
        (Area(0, 1, 1, room.columns - 1), anything),
        (Area(1, 0, room.rows - 1, room.columns), anything),
    ]
    export.backgrounds.append((room, styles.YELLOW))
    return export

"""A sheet into which a table of months is pasted, for a page that reads it."""

from collections.abc import Sequence

from weibull_evidence.workbooks.kit import inputs, styles
from weibull_evidence.workbooks.kit.formulas import quoted
from weibull_evidence.workbooks.kit.grid import SHEET_ROWS, Area, Block, Grid, Value
from weibull_evidence.workbooks.kit.sheet import Sheet
from weibull_evidence.workbooks.kit.styles import Style

Rows = Sequence[Sequence[Value]]

HEADER_ROW = 6
SPARE_COLUMNS = 120
# A month may be words, a count from 1, or a date.
MONTH_LOOK: Style = {"num_format": "[<20000]General;[<70000]yyyy-mm;General"}
_BANNER_COLUMNS = 13
_OUTSIDE = ("below", "beside", "above", "top")


def banner(grid: Grid, page: Sheet, columns: int, hint: str, title: str = "") -> None:
    """The top of a sheet that serves the page: a title, and the hint or the page's problem."""
    if "Withheld" not in page.keys:
        # A conditional format reaches another sheet only through a defined name.
        page.working('[problem]<>""', "Withheld")
    grid.foreign_keys |= {key: (page, key) for key in ("problem", "Withheld", "Verdict")}
    grid.place(Area(0, 0, 2, columns), title or grid.name, styles.TITLE)
    area = Area(2, 0, HEADER_ROW - 3, columns)
    shown = f'=IF([Withheld],[Verdict]&". "&[problem],{quoted(hint)})'
    grid.place(area, shown, styles.TEXT | styles.TOP, "status")
    grid.highlights.append((area, f"{page.prefix}Withheld", styles.CAUTION))
    grid.frozen = HEADER_ROW + 1, 1


def monthly_sheet(
    page: Sheet, name: str, hint: str, table: Rows, room: Area, label_look: Style
) -> Grid:
    """`table` starts with its header, and `room` takes in the header and the column of labels.

    The page gets the keys `[months]`, `[names]` and `[body]`, and the whole table under the sheet's
    name, such as `[Sales_data]`.
    """
    whole = name.replace(" ", "_")
    grid = Grid(name, print_area=Area(HEADER_ROW, 0, 30, _BANNER_COLUMNS))
    grid.repeated_rows = 0, 1  # The title prints, and the instructions under it do not.
    grid.widths = {0: 190} | dict.fromkeys(range(1, room.columns), 62)
    grid.open_columns.update(range(room.columns + SPARE_COLUMNS))
    banner(grid, page, _BANNER_COLUMNS, hint, f"{name} (the top left corner prints)")
    _cells(grid, table, room, styles.INPUT | label_look | {"align": "left"})
    areas = {
        whole: room,
        "months": Area(room.row, 1, 1, room.columns - 1),
        "names": Area(room.row + 1, 0, room.rows - 1),
        "body": Area(room.row + 1, 1, room.rows - 1, room.columns - 1),
        "below": Area(room.row + room.rows, 0, SHEET_ROWS - room.row - room.rows, room.columns),
        "beside": Area(0, room.columns, SHEET_ROWS, SPARE_COLUMNS),
        "above": Area(room.row - 1, 0, 1, _BANNER_COLUMNS),
        "top": Area(0, _BANNER_COLUMNS, room.row, room.columns - _BANNER_COLUMNS),
    }
    for key, area in areas.items():
        grid.define(key, area)
        page.foreign_keys[key] = grid, key
    page.watched.append(f"[{whole}]")
    _rules(grid)
    return grid


def _cells(grid: Grid, table: Rows, room: Area, label: Style) -> None:
    """Empty cells of figures are not stored, which keeps the file small: a rule paints them."""
    header, *rows = table
    month = styles.INPUT | MONTH_LOOK | {"bold": True}
    looks = [label | {"bold": True}, *[month] * (room.columns - 1)]
    width = max(map(len, rows)) - 1
    grid.blocks += [
        Block(Area(room.row, 0, 1, room.columns), [header], looks),
        Block(Area(room.row + 1, 0, room.rows - 1), [row[:1] for row in rows], [label]),
        Block(
            Area(room.row + 1, 1, len(rows), width),
            [row[1:] for row in rows],
            [styles.INPUT] * width,
        ),
    ]


def _rules(grid: Grid) -> None:
    body = grid.keys["body"]
    words = inputs.LABEL.validation | {"value": 255, "error_message": "Enter a name or a month."}
    top = Area(HEADER_ROW, 0, 1, body.columns + 1)
    grid.validations += [
        (body, inputs.FROM_ZERO.validation),
        (grid.keys["names"], words),
        (top, words),
    ]
    cell = body.relative
    grid.highlights.append((body, f'IFERROR(IF({cell}="",FALSE,{cell}+0<0),TRUE)', styles.BAD))
    grid.highlights.append((body, f"ROW()>{HEADER_ROW}", styles.YELLOW))
    for area in map(grid.keys.__getitem__, _OUTSIDE):
        grid.highlights.append((area, f"NOT(ISBLANK({area.relative}))", styles.BAD))


def check_room(page: Sheet, grid: Grid, advice: str) -> str:
    """Withhold the verdict while anything lies outside the table. Returns the key of that fact."""
    areas = [f"[{key}]" for key in _OUTSIDE]
    page.watched += areas
    outside = page.working(f"COUNTA({','.join(areas)})>0")
    page.check(
        outside,
        f"{grid.name}: entries outside the yellow cells are NOT READ. Move them in, or delete "
        f"them. {advice}",
    )
    return outside

"""The table beside a page into which the user types or pastes data."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from xlsxwriter.utility import xl_col_to_name

from weibull_evidence import InputError
from weibull_evidence.workbooks.kit import inputs, styles
from weibull_evidence.workbooks.kit.decimals import data_decimals, show_decimals
from weibull_evidence.workbooks.kit.formulas import is_refusal, quoted, reason
from weibull_evidence.workbooks.kit.grid import SHEET_ROWS, Area, Block, Grid, Value
from weibull_evidence.workbooks.kit.inputs import Kind
from weibull_evidence.workbooks.kit.sheet import Sheet
from weibull_evidence.workbooks.parts.example import Example, watch_example
from weibull_evidence.workbooks.plots.frame import cells_of

ROOM = 1000
HEADER_ROW = 13
_SPARE_COLUMNS = 3
_DECIMALS_FROM = 8
_HINT = (
    "Status F: failed or measured.\nStatus S, or 1500+: unfailed.\nCount: how many such units.\n"
    "Only Value is needed."
)
_PLAIN_HINT = "One value a row, each a failure or a measurement."


@dataclass(frozen=True)
class Column:
    header: str
    pixels: int
    kind: Kind


VALUE = Column("Value", 92, inputs.LIFE)
SAMPLE = (
    VALUE,
    Column("Status", 54, inputs.choice("F", "S")),
    Column("Count", 54, inputs.whole(1)),
)
_PLAIN = (Column("Value", 200, inputs.POSITIVE),)


def most_rows() -> int:
    """The most that fit in a table beside a page, with a row below it to watch for overflow."""
    return SHEET_ROWS - HEADER_ROW - 2


def input_table(
    grid: Grid, corner: Area, columns: Sequence[Column], rows: Sequence[Sequence[Value]], room: int
) -> Area:
    """A header at `corner` over `room` rows of input cells. Returns the area of both."""
    body = Area(corner.row + 1, corner.column, room, len(columns))
    for index, column in enumerate(columns, corner.column):
        grid.widths[index] = column.pixels
        if corner.row >= 0:
            grid.place(Area(corner.row, index), column.header or None, styles.HEADER | styles.RIGHT)
        cells, rule = Area(body.row, index, room), column.kind.validation
        if rule["validate"] == "custom":
            rule["value"] = "=" + column.kind.test.format(x=cells.relative)
        grid.validations.append((cells, rule))
    looks = [styles.INPUT | {"num_format": column.kind.number_format} for column in columns]
    typed = [[None if cell == "" else cell for cell in row] for row in rows]  # COUNTA counts ""
    grid.blocks.append(Block(body, typed, looks))
    return Area(corner.row, corner.column, room + 1, len(columns))


def guard_table(
    sheet: Sheet, table: Area, title: str, spare_columns: int, when_full: str | None = None
) -> str:
    """Withhold the verdict while anything lies below or beside the table, where it is not read.

    Those cells are unlocked, so that too large a paste gets this explanation and not a refusal.
    `when_full` replaces the advice to insert rows. Returns the key of the explanation, or of "".
    """
    top, left, bottom, right = table.corners
    sheet.open_columns.update(range(left, right + 1 + spare_columns))
    below = Area(bottom + 1, left, SHEET_ROWS - bottom - 1, table.columns)
    sides = [
        Area(top, left - 1, SHEET_ROWS - top),
        Area(top, right + 1, SHEET_ROWS - top, spare_columns),
    ]
    advice = when_full or f"Insert rows above row {bottom} to make room, and move them in."
    past = (
        f"{title}: entries below the yellow cells, after row {bottom + 1}, are NOT READ. {advice}"
    )
    beside = (
        f"{title}: entries beside the yellow cells are NOT READ. Move them to the table in column "
        f"{xl_col_to_name(left)}, or delete them."
    )
    fault = sheet.working(
        f"IF(COUNTA({below.address})>0,{quoted(past)},"
        f'IF(COUNTA({",".join(side.address for side in sides)})>0,{quoted(beside)},""))'
    )
    sheet.check(f'{fault}<>""', "=" + fault)
    for area in (below, *sides):
        filled = f"NOT(ISBLANK({area.relative}))"
        sheet.highlights.append((area, filled, styles.BAD))
    return fault


@dataclass(frozen=True)
class SideTable:
    """A table to the right of a page. `misplaced` is the key from `guard_table`."""

    sheet: Sheet
    body: Area
    misplaced: str

    def above(self, row: int, rows: int = 1) -> Area:
        """Rows between the title and the header, across the table."""
        return Area(row, self.body.column, rows, self.body.columns)

    def report(self, area: Area, reading: str, wrong: str, key: str | None = None) -> None:
        """Show a formula for what was read, in red while `wrong` is true."""
        shown = f'=IF({self.misplaced}<>"",{self.misplaced},IFERROR({reading},"Not read."))'
        look = styles.TEXT | {"bg_color": styles.PALE, "align": "center"}
        self.sheet.place(area, shown, look, key)
        self.sheet.highlights.append((area, f'OR({self.misplaced}<>"",{wrong})', styles.BAD))


def side_table(
    sheet: Sheet,
    columns: Sequence[Column],
    rows: Sequence[Sequence[Value]],
    *,
    title: str = "Test data",
    room: int = ROOM,
    spare_columns: int = _SPARE_COLUMNS,
    when_full: str | None = None,
    printed: bool = True,
) -> SideTable:
    """A guarded table under its title, which prints after the page if `printed`.

    It grows if the rows need more `room`. The rows from 1 to `HEADER_ROW` are left to the caller.
    """
    left = sheet.last_printed_column + 2
    sheet.widths[left - 1] = 18
    sheet.last_printed_column = left + len(columns) - 1
    if printed:
        sheet.printed_columns = range(sheet.span + 2, sheet.last_printed_column + 1)
    if len(rows) > room:
        room = min(len(rows) + room, most_rows())
    table = input_table(sheet, Area(HEADER_ROW, left), columns, rows, room)
    sheet.place(Area(0, left, 1, len(columns)), title, styles.SECTION)
    sheet.watched.append(table.address)
    misplaced = guard_table(sheet, table, title, spare_columns, when_full)
    # Empty cells with a fill would be printed, so a rule colours them instead.
    block = sheet.blocks.pop()
    sheet.blocks.append(replace(block, area=replace(block.area, rows=len(rows))))
    for column, style in enumerate(block.styles, left):
        sheet.column_styles[column] = styles.TYPED | {"num_format": style["num_format"]}
    sheet.backgrounds.append((block.area, styles.YELLOW))
    return SideTable(sheet, block.area, misplaced)


def sample_table(
    sheet: Sheet,
    rows: Sequence[Sequence[Value]],
    *,
    key: str = "Sample_data",
    title: str = "Test data",
    plain: bool = False,
    is_example: bool = True,
    another_follows: bool = False,
) -> str:
    """A life test's table to the right of the page, under what `SAMPLE_CHECK` makes of it.

    Returns the `[key]` to pass as `sample`. With `plain` there is one column, of failures only,
    and worksheet functions such as COUNT and MIN can be trusted on it. Of two tables side by side,
    the first needs `another_follows`. The key `[sample_data_leftover]` holds a warning, or "",
    and `[sample_data_is_example]` whether the data are still the example's.
    """
    spare_columns = 1 if another_follows else _SPARE_COLUMNS
    table = side_table(
        sheet, _PLAIN if plain else SAMPLE, rows, title=title, spare_columns=spare_columns
    )
    body = table.body
    sample = sheet.define(key, replace(body, row=body.row - 1, rows=body.rows + 1))
    hint = f"{_PLAIN_HINT if plain else _HINT}\nRoom for {body.rows:,} rows."
    sheet.hint(hint)
    call = f'SAMPLE_CHECK({sample},"weibull",{first_cell(sheet, sheet.keys[key])})'
    reading = sheet.working(call)
    refused = require_read(sheet, sample, reading, title)
    if plain:
        sheet.check(
            f"COUNTA({sample})-1<>COUNT({sample})",
            f"{title}: this sheet takes plain numbers only: no suspensions, and no text.",
        )
        # These may be measurements, which the reader would call failures.
        counted = f'COUNT({sample})&IF(COUNT({sample})=1," value"," values")'
        reading = f"IF({refused},{reading},{counted})"
    example = watch_example(sheet, body, rows, title) if is_example else Example("FALSE", '""')
    sheet.working(example.in_place, f"{key.lower()}_is_example")
    leftover = sheet.working(example.remark, f"{key.lower()}_leftover")
    values = replace(body, columns=1)
    show_decimals(sheet, values, data_decimals(sheet, cells_of(values)[:_DECIMALS_FROM]))
    status = table.above(1, HEADER_ROW - 1)
    table.report(status, f"{reading}&{leftover}", refused, f"{key}_check")
    sheet.highlights.append((status, f'{leftover}<>""', styles.CAUTION))
    value = body.relative
    suspect = f'IFERROR(IF(ISNUMBER({value}),{value}<=0,AND({value}<>"",RIGHT({value})<>"+")),TRUE)'
    sheet.highlights.append((values, suspect, styles.BAD))
    return sample


def first_cell(sheet: Sheet, table: Area) -> str:
    """The key of the address of the table's first cell, which follows an inserted row."""
    return sheet.working(f'"{xl_col_to_name(table.column)}"&ROW({table.first.address})')


def require_read(sheet: Sheet, sample: str, reading: str, title: str) -> str:
    """Withhold the verdict while `reading`, from `SAMPLE_CHECK`, refuses. Returns that test."""
    # LibreOffice calls no function on a range that holds an error.
    sheet.check(
        f"ISERROR(SUM({sample}))", f"{title}: a cell holds an error. Correct it or clear it."
    )
    refused = sheet.working(f"IFERROR({is_refusal(reading)},TRUE)")
    sheet.check(refused, f"={quoted(title + ': ')}&{reason(reading)}")
    return refused


def full_sheet_table(rows: Sequence[Sequence[Value]]) -> Grid:
    """A sheet of nothing but `[Sample_data]`, for more rows than fit beside a page."""
    if len(rows) > SHEET_ROWS:
        raise InputError(
            f"A sheet holds {SHEET_ROWS:,} rows, and the data have {len(rows):,}. "
            "Give equal results one row and a count."
        )
    whole = Area(0, 0, SHEET_ROWS, max(len(SAMPLE), len(rows[0])))
    data = Grid("Data", print_area=whole)
    columns = [replace(VALUE, kind=inputs.ANYTHING)] * whole.columns
    input_table(data, Area(-1, 0), columns, rows, SHEET_ROWS)
    data.define("Sample_data", whole)
    return data

"""A worksheet as plain data: cells, the keys that formulas know them by, rules and charts."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from xlsxwriter.utility import quote_sheetname, xl_range_abs

from weibull_evidence.workbooks.kit import styles
from weibull_evidence.workbooks.kit.charts import TITLE_PIXELS, Chart
from weibull_evidence.workbooks.kit.formulas import calls_ours, is_key, with_references
from weibull_evidence.workbooks.kit.styles import Style

Value = float | str | bool | None
SHEET_ROWS = 1_048_576
_USUAL_WIDTH = 64
# Saving as .xlsx, LibreOffice 7.4 drops hidden cells over 1,000 rows below the last that shows.
_WORKINGS_A_COLUMN = 1000
_UNDER = {"num_format": '"under 0.1%"'}


@dataclass(frozen=True)
class Area:
    """A rectangle of cells. Rows and columns count from 0."""

    row: int
    column: int
    rows: int = 1
    columns: int = 1

    @property
    def corners(self) -> tuple[int, int, int, int]:
        return self.row, self.column, self.row + self.rows - 1, self.column + self.columns - 1

    @property
    def address(self) -> str:
        return str(xl_range_abs(*self.corners))

    @property
    def relative(self) -> str:
        """The first cell without $ signs: in a highlight it stands for each cell in turn."""
        return self.first.address.replace("$", "")

    @property
    def first(self) -> "Area":
        return Area(self.row, self.column)


@dataclass(frozen=True)
class Cell:
    """A value or a formula. Over several cells it is merged, or an array formula if `spills`.

    `looks` may style the cells of an array by row and column. Its last row repeats.
    """

    area: Area
    style: Style
    value: Value = None
    formula: str | None = None
    spills: bool = False
    looks: Sequence[Sequence[Style]] = ()


@dataclass(frozen=True)
class Block:
    """Rows of values, never formulas, at the top of an area that has one style a column."""

    area: Area
    rows: Sequence[Sequence[Value]]
    styles: Sequence[Style]


@dataclass
class Grid:
    """What one worksheet holds.

    A formula refers to an area as `[key]`. A key that starts with a capital becomes a defined name,
    after `prefix`; any other becomes an address. Hidden workings start at column `workings_at`.
    `printed_columns` print after `print_area`, down to their last entry. A `print_area` of whole
    columns stops there too. `repeated_rows` are the first and last row that head every page.
    `print_end` has the keys of how many rows and columns are in use, from the top of `print_area`:
    Excel prints those. With `rows_fixed` the user can neither sort nor insert rows.
    `backgrounds` colour cells where no highlight does, without adding them to what prints.
    """

    name: str
    prefix: str = ""
    workings_at: int = 26
    widths: dict[int, int] = field(default_factory=dict)
    heights: dict[int, int] = field(default_factory=dict)
    rows_fixed: bool = False
    open_columns: set[int] = field(default_factory=set)
    column_styles: dict[int, Style] = field(default_factory=dict)
    cells: list[Cell] = field(default_factory=list)
    blocks: list[Block] = field(default_factory=list)
    keys: dict[str, Area] = field(default_factory=dict)
    foreign_keys: dict[str, tuple["Grid", str]] = field(default_factory=dict)
    validations: list[tuple[Area, dict[str, Any]]] = field(default_factory=list)
    highlights: list[tuple[Area, str, Style]] = field(default_factory=list)
    backgrounds: list[tuple[Area, Style]] = field(default_factory=list)
    charts: list[tuple[Area, Chart]] = field(default_factory=list)
    print_area: Area = Area(0, 0)
    print_end: tuple[str, str] | None = None
    pages_across: int = 1
    printed_columns: range = range(0)
    repeated_rows: tuple[int, int] | None = None
    page_breaks: list[int] = field(default_factory=list)
    frozen: tuple[int, int] | None = None
    working_rows: int = 0
    working_columns: int = 2
    key_column: int = 0

    def define(self, key: str, area: Area) -> str:
        """Give the area a key, and return it as formulas write it."""
        if key in self.keys:
            raise ValueError(f"{self.name} already has the key {key}")
        self.keys[key] = area
        return f"[{key}]"

    def place(self, area: Area, content: Value, style: Style, key: str | None = None) -> None:
        """Put a value, or a formula that starts with "=", in a cell or a merged area."""
        if isinstance(content, str) and content.startswith("="):
            formula = content[1:]
            if area != area.first and calls_ours(formula):
                # Excel allows no array formula in a merged cell.
                formula = self.working(formula)
            self.cells.append(Cell(area, style, formula=formula))
        else:
            self.cells.append(Cell(area, style, content))
        if key:
            self.define(key, area.first)
        if style.get("num_format") == styles.CONFIDENCE:
            # A number format has room for only two thresholds.
            nines = f"AND({area.first.address}>0.999,{area.first.address}<=0.9999)"
            self.highlights.append((area, nines, {"num_format": "0.0##%"}))
            self.highlights.append((area, f"{area.first.address}<0.001", _UNDER))

    def borrow(self, other: "Grid", key: str) -> str:
        """The `[key]` of another sheet, as this one knows it."""
        own = f"{other.name}_{key[1:-1]}".lower().replace(" ", "_").replace("-", "_")
        own += "_named" if key[1].isupper() else ""
        self.foreign_keys[own] = other.foreign_keys.get(key[1:-1], (other, key[1:-1]))
        return f"[{own}]"

    def add_chart(self, area: Area, chart: Chart) -> None:
        """Fill the area with a chart. An axis title that is a key goes in a cell at its edge.

        LibreOffice would show such a title as it was stored, whatever its cell came to say.
        """
        if is_key(title := chart.x_axis.get("name")):
            area = replace(area, rows=area.rows - 1)
            below = Area(area.row + area.rows, area.column, 1, area.columns)
            self.place(below, f"={title}", styles.AXIS_TITLE)
            chart = replace(chart, x_axis=chart.x_axis | {"name": None})
        if is_key(title := chart.y_axis.get("name")):
            self.place(area, f"={title}", styles.UPRIGHT_TITLE)
            chart = replace(chart, y_axis=chart.y_axis | {"name": None}, indent=TITLE_PIXELS)
        self.charts.append((area, chart))

    def working(self, formula: str, key: str | None = None) -> str:
        """Calculate one value in the hidden workings, and return its `[key]`."""
        row = self.working_rows % _WORKINGS_A_COLUMN
        if self.working_rows and not row:
            self.key_column = self.working_columns
            self.working_columns += 2
        self.working_rows += 1
        key = key or f"working_{self.working_rows}"
        area = Area(row + 1, self.workings_at + self.key_column + 1)
        self.place(Area(area.row, area.column - 1), key, styles.WORKING)
        self.cells.append(Cell(area, styles.WORKING, formula=formula))
        return self.define(key, area)

    def constant(self, value: Value) -> str:
        """Keep a value in the hidden workings, as it is even if it starts with "="."""
        key = self.working('""')
        self.cells[-1] = Cell(self.cells[-1].area, styles.WORKING, value)
        return key

    def working_table(self, formula: str, key: str, rows: int, columns: int) -> Area:
        """Calculate a function that returns a table of that size in the hidden workings."""
        area = self.working_area(key, rows, columns)
        self.cells.append(Cell(area, styles.WORKING, formula=formula, spills=True))
        return area

    def working_column(self, contents: Sequence[Value], key: str) -> Area:
        """Fill a column of the hidden workings with values, or formulas that start with "="."""
        area = self.working_area(key, len(contents), 1)
        for row, content in enumerate(contents, area.row):
            self.place(Area(row, area.column), content, styles.WORKING)
        return area

    def packed(self, applies: Sequence[str], room: int) -> list[str]:
        """Keys for the numbers, from 1, of the first `room` formulas that are true, and then 0."""
        counts = ["0"]
        for test in applies:
            counts.append(self.working(f"{counts[-1]}+IF({test},1,0)"))
        return [
            self.working(f"IF({counts[-1]}<{n},0,{'+'.join(f'({c}<{n})' for c in counts)})")
            for n in range(1, room + 1)
        ]

    def working_area(self, key: str, rows: int, columns: int) -> Area:
        """Set aside an empty area in the hidden workings."""
        area = Area(1, self.workings_at + self.working_columns, rows, columns)
        self.working_columns += columns
        self.place(Area(0, area.column), key, styles.WORKING)
        self.define(key, area)
        return area

    def width(self, column: int) -> int:
        return self.widths.get(column, _USUAL_WIDTH)

    def pixels(self, area: Area) -> int:
        """The width of the area."""
        return sum(self.width(column) for column in range(area.column, area.corners[3] + 1))

    def height(self, area: Area) -> int:
        """The height of the area, in pixels."""
        rows = range(area.row, area.row + area.rows)
        return sum(self.heights.get(row, styles.ROW_PIXELS) for row in rows)

    def full_address(self, key: str) -> str:
        """The address of a key, with its sheet."""
        if key in self.foreign_keys:
            grid, own_key = self.foreign_keys[key]
            return grid.full_address(own_key)
        return f"{quote_sheetname(self.name)}!{self.keys[key].address}"

    def defined_names(self) -> dict[str, str]:
        """Each defined name of this sheet, with its address."""
        return {self.prefix + key: self.full_address(key) for key in self.keys if key[0].isupper()}

    def resolved(self, formula: str, *, names: bool = True) -> str:
        """The formula with defined names, or else addresses, in place of its keys."""

        def reference(key: str) -> str:
            grid, own_key = self.foreign_keys.get(key, (self, key))
            if own_key not in grid.keys:
                raise KeyError(f"{grid.name} has no key {own_key}")
            if names and own_key[0].isupper():
                return grid.prefix + own_key
            return self.keys[key].address if grid is self else self.full_address(key)

        return with_references(formula, reference)

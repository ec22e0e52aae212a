"""Write a calculated book as an .xlsx file."""

import io
import re
import zipfile
from dataclasses import replace
from datetime import UTC, datetime
from typing import Any

import xlsxwriter
from xlsxwriter.utility import quote_sheetname

from weibull_evidence.workbooks.assembly.book import Book
from weibull_evidence.workbooks.assembly.calculation import Values, calculate
from weibull_evidence.workbooks.kit import charts, styles
from weibull_evidence.workbooks.kit.charts import Chart
from weibull_evidence.workbooks.kit.formulas import calls_ours, is_key, with_prefix, with_references
from weibull_evidence.workbooks.kit.grid import SHEET_ROWS, Area, Block, Cell, Grid, Value
from weibull_evidence.workbooks.kit.printing import MARGINS, Printout
from weibull_evidence.workbooks.kit.styles import Style

# A fixed date keeps the bytes the same from one build to the next.
_CREATED = datetime(2026, 1, 1, tzinfo=UTC)
_A4 = 9
_LABELS = re.compile(rb"<c:dLbls>.*?</c:dLbls>")
_OUTER_SPACE = re.compile(rb"<v>(?=\s|[^<]*\s</v>)")
_ALLOWED = ("objects", "format_cells", "format_columns", "format_rows")
_MOVING_ROWS = ("insert_rows", "sort")


def write_workbook(book: Book, prefix: str = "", *, live_print_areas: bool = True) -> bytes:
    """The book as an .xlsx file in which every formula has its value stored.

    With a prefix, such as xlwings Lite's "_xldudf_", each call of one of our functions carries it
    and is a dynamic-array formula. With none, it is an array formula, as Excel 2016 needs.
    LibreOffice drops a print area that is a formula, so it takes no `live_print_areas`.
    """
    values = calculate(book)
    output = io.BytesIO()
    workbook = xlsxwriter.Workbook(output, {"in_memory": True})
    workbook.set_properties(
        {"title": book.title, "author": "Weibull Evidence", "created": _CREATED}
    )
    workbook.set_size(2200, 1400)
    workbook.set_tab_ratio(85)
    # A full calculation on opening would wipe the stored values before the add-in has loaded.
    # Excel also makes one for a file from an older calculation engine than its own.
    workbook.calc_on_load = False
    workbook.calc_id = 191029
    formats: dict[frozenset[tuple[str, Any]], Any] = {}
    for sheet in book.sheets:
        _SheetWriter(workbook, formats, sheet, values[sheet.name], prefix).write(live_print_areas)
    workbook.get_worksheet_by_name(book.opens_on).activate()
    for name, address in book.names.items():
        workbook.define_name(name, "=" + address)
    workbook.close()
    return _mended(output)


def _mended(workbook: io.BytesIO) -> bytes:
    """Two things that XlsxWriter has no option for.

    A chart wraps its labels at a fifth of its width, and a formula's stored text loses its outer
    spaces when it is read.
    """
    output = io.BytesIO()
    with zipfile.ZipFile(workbook) as source, zipfile.ZipFile(output, "w") as target:
        for entry in source.infolist():
            part = source.read(entry)
            if entry.filename.startswith("xl/charts/"):
                part = _LABELS.sub(
                    lambda found: found[0].replace(b"<a:bodyPr/>", b'<a:bodyPr wrap="none"/>'), part
                )
            elif entry.filename.startswith("xl/worksheets/"):
                part = _OUTER_SPACE.sub(b'<v xml:space="preserve">', part)
            target.writestr(entry, part)
    return output.getvalue()


class _EmptyText(str):
    """A formula's result of "". XlsxWriter stores a plain "" as no result at all."""

    __hash__ = str.__hash__

    def __eq__(self, other: object) -> bool:
        return other is self


class _SheetWriter:
    def __init__(
        self,
        workbook: Any,
        formats: dict[frozenset[tuple[str, Any]], Any],
        grid: Grid,
        values: Values,
        prefix: str,
    ) -> None:
        self.workbook = workbook
        self.formats = formats
        self.grid = grid
        self.values = values
        self.prefix = prefix
        self.sheet = workbook.add_worksheet(grid.name)

    def write(self, live_print_area: bool) -> None:
        self._set_up()
        self._set_up_printing(live_print_area)
        for block in self.grid.blocks:
            self._block(block)
        for cell in self.grid.cells:
            self._cell(cell)
        for area, rule in self.grid.validations:
            self.sheet.data_validation(*area.corners, self._with_addresses(rule))
        backgrounds = [(area, "TRUE", style) for area, style in self.grid.backgrounds]
        for area, condition, style in self.grid.highlights + backgrounds:
            criteria = "=" + self.grid.resolved(condition, names=False)
            rule = {"type": "formula", "criteria": criteria, "format": self._format(style)}
            self.sheet.conditional_format(*area.corners, rule)
        for area, chart in self.grid.charts:
            self._chart(area, chart)

    def _set_up(self) -> None:
        grid, sheet = self.grid, self.sheet
        sheet.hide_gridlines(2)
        sheet.set_default_row(styles.ROW_PIXELS * 0.75)
        for column in sorted(grid.widths.keys() | grid.open_columns):
            style = grid.column_styles.get(column, {"locked": False})
            look = self._format(style) if column in grid.open_columns else None
            sheet.set_column_pixels(column, column, grid.width(column), look)
        if grid.working_rows:
            last = grid.workings_at + grid.working_columns - 1
            sheet.set_column(grid.workings_at, last, 14, None, {"hidden": True})
        if grid.frozen:
            sheet.freeze_panes(*grid.frozen)
        for row, pixels in grid.heights.items():
            sheet.set_row_pixels(row, pixels)
        allowed = _ALLOWED if grid.rows_fixed else _ALLOWED + _MOVING_ROWS
        sheet.protect("", dict.fromkeys(allowed, True))

    def _set_up_printing(self, live_area: bool) -> None:
        grid, sheet = self.grid, self.sheet
        sheet.set_paper(_A4)
        if Printout(grid.pixels(grid.print_area)).sideways:
            sheet.set_landscape()
        sheet.set_margins(*MARGINS)
        sheet.center_horizontally()
        sheet.set_footer("&L&10&F, &A&R&10Printed &D, page &P of &N", {"margin": 0.3})
        sheet.fit_to_pages(grid.pages_across, 0)
        sheet.set_h_pagebreaks(grid.page_breaks)
        if grid.repeated_rows:
            sheet.repeat_rows(*grid.repeated_rows)
        areas = [grid.print_area]
        if columns := grid.printed_columns:
            areas.append(Area(0, columns.start, SHEET_ROWS, len(columns)))
        # XlsxWriter's own print_area takes one range only.
        name = quote_sheetname(grid.name)
        printed = ",".join(f"{name}!{area.address}" for area in areas)
        if grid.print_end and live_area:
            end = with_references(",".join(grid.print_end), grid.full_address)
            reach = replace(grid.print_area, rows=SHEET_ROWS - grid.print_area.row)
            printed = f"{name}!{reach.first.address}:INDEX({name}!{reach.address},{end})"
        self.workbook.define_name(f"{name}!_xlnm.Print_Area", "=" + printed)

    def _format(self, style: Style) -> Any:
        key = frozenset(style.items())
        if key not in self.formats:
            self.formats[key] = self.workbook.add_format(style)
        return self.formats[key]

    def _value(self, row: int, column: int, value: Value, look: Any) -> None:
        if isinstance(value, str):
            self.sheet.write_string(row, column, value, look)
        else:
            self.sheet.write(row, column, value, look)

    def _block(self, block: Block) -> None:
        looks = [self._format(style) for style in block.styles]
        for index in range(block.area.rows):
            values = block.rows[index] if index < len(block.rows) else ()
            for offset, look in enumerate(looks):
                value = values[offset] if offset < len(values) else None
                self._value(block.area.row + index, block.area.column + offset, value, look)

    def _cell(self, cell: Cell) -> None:
        area, look = cell.area, self._format(cell.style)
        if area != area.first and not cell.spills:
            self.sheet.merge_range(*area.corners, "", look)
            area = area.first
        if cell.formula is None:
            self._value(area.row, area.column, cell.value, look)
            return
        formula = "=" + with_prefix(self.grid.resolved(cell.formula), self.prefix)
        stored = self.values[area.row, area.column]
        stored = _EmptyText() if stored == "" else stored
        if self.prefix and calls_ours(cell.formula):
            self.sheet.write_dynamic_array_formula(*area.corners, formula, look, stored)
        elif cell.spills or calls_ours(cell.formula):
            self.sheet.write_array_formula(*area.corners, formula, look, stored)
        else:
            self.sheet.write_formula(area.row, area.column, formula, look, stored)
        looks = [[*map(self._format, row)] for row in cell.looks] or [[look] * area.columns]
        for row in range(area.row, area.row + area.rows):
            for column, look in enumerate(looks[min(row - area.row, len(looks) - 1)], area.column):
                if (row, column) != (area.row, area.column):
                    self._value(row, column, self.values[row, column], look)

    def _with_addresses(self, options: dict[str, Any]) -> dict[str, Any]:
        """The options, with each that is a `[key]` turned into a reference."""
        return {
            name: "=" + with_references(value, self.grid.full_address) if is_key(value) else value
            for name, value in options.items()
        }

    def _chart(self, area: Area, chart: Chart) -> None:
        subtype = {"subtype": "straight_with_markers"} if chart.kind == "scatter" else {}
        drawn = self.workbook.add_chart({"type": chart.kind} | subtype)
        for series in chart.series:
            cells = {"name": series.name, "categories": series.x, "values": series.y}
            drawn.add_series(self._with_addresses(cells) | series.look)
        drawn.set_x_axis(self._with_addresses(chart.x_axis))
        drawn.set_y_axis(self._with_addresses(chart.y_axis))
        drawn.set_title({"none": True})
        unlisted = [index for index, series in enumerate(chart.series) if not series.in_legend]
        legend = {"position": "bottom", "font": charts.FONT, "delete_series": unlisted}
        drawn.set_legend(legend if len(unlisted) < len(chart.series) else {"none": True})
        drawn.set_chartarea({"border": {"none": True}})
        plot_area: dict[str, Any] = {"border": {"color": styles.GREY, "width": 0.5}}
        if chart.plot_area:
            plot_area["layout"] = dict(
                zip(("x", "y", "width", "height"), chart.plot_area, strict=True)
            )
        drawn.set_plotarea(plot_area)
        drawn.show_hidden_data()
        height = area.rows * styles.ROW_PIXELS
        drawn.set_size({"width": self.grid.pixels(area) - chart.indent - 2, "height": height - 4})
        options = {"x_offset": chart.indent, "y_offset": 3, "description": chart.description}
        self.sheet.insert_chart(area.row, area.column, drawn, options)

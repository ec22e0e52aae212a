"""A file of part sales to a `SalesTable`."""

from dataclasses import replace
from pathlib import Path
from typing import Any

from weibull_evidence.intake.cells.values import (
    cell_text,
    is_error_cell,
    looks_numeric,
)
from weibull_evidence.intake.field.months import header_months
from weibull_evidence.intake.field.sales import PART_HEADER, is_sales_header, read_sales_columns
from weibull_evidence.intake.files.load import load_grid
from weibull_evidence.intake.files.read import prepared
from weibull_evidence.intake.files.table.grid import Grid
from weibull_evidence.intake.files.table.margins import (
    Filled,
    from_row,
    is_key,
    is_ruler,
    numeric_columns,
    opening_rows,
    without_footer,
)
from weibull_evidence.stats.core.finding import noted
from weibull_evidence.stats.field.sales_table import SalesTable


def read_sales_file(path: Path, *, column: str | None = None, **opening: Any) -> SalesTable:
    """The sales in a CSV or xlsx file. `column` holds the part names; see `read_sample_file`."""
    grid, mark = load_grid(path, "Sales_data", **opening)
    grid, origin = prepared(grid if grid.exact else _locate_sales(grid), mark, whole=True)
    name = None if column is None else grid.find_column(column)
    table = read_sales_columns(list(grid.columns), origin, name)
    return replace(table, notes=(*grid.notes, *table.notes))


def _locate_sales(grid: Grid) -> Grid:
    rows = opening_rows(grid)
    if not rows:
        return grid
    widest = max(len(cells) for _, cells in rows)
    left = min(min(cells) for _, cells in rows if 2 * len(cells) >= widest)
    headers: dict[int, tuple[int, bool, int]] = {}
    for row, cells in rows:
        line = grid.row(row)[left:]
        named = any(PART_HEADER.fullmatch(cell_text(cell)) for cell in cells.values())
        if len(cells) > 1 and not is_ruler(cells) and (named or is_sales_header(line)):
            if 2 * len(cells) >= widest:
                headers[row] = len(header_months(line[1:])), named, len(cells)
        elif 2 * len(cells) >= widest and numeric_columns(cells) and left in cells:
            break
    if headers:
        top = max(headers, key=headers.__getitem__)
    else:
        top = next((row for row, cells in rows if _has_sales(cells)), rows[0][0])
    grid = without_footer(from_row(grid, top), names_alone=True)
    for row, cells in opening_rows(grid)[1:2]:
        if is_ruler(cells) or (left not in cells and not numeric_columns(cells) and headers):
            grid = grid.noting(noted("header_continues", line=grid.line(row)))
            for column in cells:
                grid.columns[column][row] = None
    return grid


def _has_sales(cells: Filled) -> bool:
    first, *rest = cells.values()
    return not is_key(first) and any(looks_numeric(x) or is_error_cell(x) for x in rest)

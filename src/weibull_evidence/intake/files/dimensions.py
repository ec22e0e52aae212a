"""A measuring machine's export to its dimensions, and to cells that a sheet reads the same way."""

from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from weibull_evidence.intake.cells.values import CellOrigin, cell_text, read_number
from weibull_evidence.intake.dimensions.labels import label_role
from weibull_evidence.intake.dimensions.reader import read_dimensions, tolerance_header
from weibull_evidence.intake.files.load import load_grid
from weibull_evidence.intake.files.read import prepared
from weibull_evidence.intake.files.table.decimals import settle_decimal
from weibull_evidence.intake.files.table.grid import Grid
from weibull_evidence.stats.core.dimension import Dimension
from weibull_evidence.stats.core.errors import InputError
from weibull_evidence.stats.core.finding import Finding

_HEAD_ROWS = 8


@dataclass(frozen=True)
class DimensionFile:
    dimensions: list[Dimension]
    grid: Grid
    origin: CellOrigin

    @property
    def notes(self) -> tuple[Finding, ...]:
        """How the file was read, as far as its cells do not show it."""
        return self.grid.notes

    def rows(self) -> list[list[float | str | None]]:
        """The table as it came, but with numbers that no longer depend on a decimal mark."""
        columns = [[self._plain(cell) for cell in column] for column in self.grid.columns]
        return [[*row] for row in zip(*columns, strict=True)]

    def _plain(self, cell: object) -> float | str | None:
        text = cell_text(cell)
        # Part 007 is a name, and 5% has a sign that a number would lose.
        if text and not text.endswith("%") and not (text[0] == "0" and text[1:2].isdigit()):
            with suppress(InputError):
                return read_number(cell, self.origin)
        return text or None


def read_dimension_file(path: Path, *, column: str | None = None, **opening: Any) -> DimensionFile:
    """`column` holds the readings, in a table with one row a reading."""
    grid, mark = load_grid(path, "Export", **opening)
    mark = mark or _mark_of_head(grid)
    # A title may be shorter than the rows below, and a split number leaves a column unexplained.
    grid, origin = prepared(replace(grid, delimiter="") if mark else grid, mark, whole=False)
    if column is not None:
        grid = _with_readings_in(grid, column)
    return DimensionFile(read_dimensions(grid.columns, origin), grid, origin)


def _mark_of_head(grid: Grid) -> str:
    """The tolerances nearly always settle the decimal mark, which spares a survey of every cell."""
    if not grid.height:
        return ""
    mark, doubts = settle_decimal(grid.between(0, min(grid.height, _HEAD_ROWS)), whole=False)
    return "" if doubts or mark == "?" else mark


def _with_readings_in(grid: Grid, wanted: str) -> Grid:
    """The grid with that column, and no other, headed as the readings."""
    header = tolerance_header(grid.columns)
    if header is None:
        raise InputError("--column is for a table with one row a reading. Leave it out.")
    chosen = grid.between(header, header + 1).find_column(wanted)
    columns = [[*column] for column in grid.columns]
    for column in (column for column in columns if label_role(column[header]) == "value"):
        column[header] = f"Other {column[header]}"
    columns[chosen][header] = "Reading"
    return replace(grid, columns=columns)

"""Cells that are set aside, and may tell of a bad part that the readings do not show."""

import re

from weibull_evidence.intake.cells.notation import outcome_of, read_results
from weibull_evidence.intake.cells.values import (
    CellOrigin,
    cell_text,
    is_blank,
    looks_numeric,
    quoted_cell,
)
from weibull_evidence.intake.dimensions.labels import PART_ROLES, label_role
from weibull_evidence.intake.dimensions.listing import DimensionListing, RowAndColumn
from weibull_evidence.intake.samples.vocabulary import tells_of_failure
from weibull_evidence.stats.core.dimension import Dimension
from weibull_evidence.stats.core.errors import InputError

# Such as "(7.1)" or "7.1 mm", but no date.
_LIKE_A_READING = re.compile(r"\W*\d+[.,]\d+(?![.,]?\d)")


def unexplained_marks(table: DimensionListing, found: list[Dimension]) -> list[Dimension]:
    """A line with no verdict, if a mark has no reading out of tolerance in its part or column."""
    marks = _marks_in_rows(table) + _marks_in_columns(table)
    if not marks:
        return []
    parts = [table.columns[c] for c, name in table.others.items() if label_role(name) in PART_ROLES]

    def part_of(row: int) -> object:
        return parts[0][row] if parts and not is_blank(parts[0][row]) else (row,)

    bad_parts, bad_columns = set(), set()
    for listed, dimension in zip(table.dimensions, found, strict=True):
        cells = table.columns[listed.column]
        for row in (row for row in listed.rows if _is_miss(cells[row], dimension, table.origin)):
            bad_parts.add(part_of(row))
            bad_columns.add(listed.column)
    for row, column in marks:
        if part_of(row) not in bad_parts and column not in bad_columns:
            cause = (
                f"{quoted_cell(table.cell((row, column)))} is not read, and may tell of a bad "
                "part. Enter that part's reading below the tolerances, or else clear this cell."
            )
            return [Dimension("Remarks", problem=str(table.error((row, column), cause)))]
    return []


def _marks_in_rows(table: DimensionListing) -> list[RowAndColumn]:
    """Words for a failure, and figures that no label explains, in the rows that are set aside."""
    reading_columns = sorted({listed.column for listed in table.dimensions})
    marks = []
    for row in table.aside:
        cells = table.row(row)
        figures = [] if any(map(label_role, cells)) else reading_columns
        if row >= table.top:
            marks += [(row, c) for c, cell in enumerate(cells) if _says_failure(cell)]
            marks += [(row, c) for c in figures if _LIKE_A_READING.match(cell_text(cells[c]))]
        elif sum(map(looks_numeric, cells)) > 1:  # A title may have one figure.
            figures = [c for c in figures if looks_numeric(cells[c])]
            marks += [(row, figures[0])] if 2 * len(figures) > len(reading_columns) else []
    return marks


def _marks_in_columns(table: DimensionListing) -> list[RowAndColumn]:
    """Words for a failure in an unused column, and a remark beside a missing reading."""
    marks = []
    for c, header in table.others.items():
        column = table.columns[c]
        if failures := {cell for cell in {*column} if _says_failure(cell)}:
            marks += [(row, c) for row in range(table.top, len(column)) if column[row] in failures]
        if label_role(header) == "remark":
            marks += [
                (row, c)
                for listed in table.dimensions
                for row in listed.rows
                if is_blank(table.columns[listed.column][row]) and not is_blank(column[row])
            ]
    return marks


def _says_failure(cell: object) -> bool:
    if not isinstance(cell, str) or len(cell) < 2 or label_role(cell):
        return False  # A single letter, such as F, names a cavity or a lot.
    return outcome_of(cell) is False or tells_of_failure(cell)


def _is_miss(cell: object, dimension: Dimension, origin: CellOrigin) -> bool:
    if outcome_of(cell) is not None:
        return outcome_of(cell) is False
    try:
        read = read_results([cell], 0, 0, origin)
    except InputError:
        return False
    below = dimension.lower is not None and read.low[0] < dimension.lower
    return bool(below or (dimension.upper is not None and read.high[0] > dimension.upper))

"""A sheet's cells, and what its file says of them besides their values, to a `Grid`."""

import re
from collections.abc import Collection
from dataclasses import dataclass, field
from typing import Any

from weibull_evidence.intake.cells.values import column_letters, looks_numeric
from weibull_evidence.intake.files.table import limits
from weibull_evidence.intake.files.table.grid import Grid
from weibull_evidence.intake.samples.vocabulary import is_status_word
from weibull_evidence.stats.core.finding import Finding, noted

Columns = dict[int, list[Any]]

_AGGREGATE = re.compile(
    r"\b(?:SUM|SUBTOTAL|AGGREGATE|AVERAGE|MEDIAN|STDEV|VAR|COUNT|MIN|MAX|GEOMEAN)[\w.]*\(([^()]*)",
    re.I,
)
_GROUP_HEADER = re.compile(r"(?i)(lot|batch|heat|serial|s/n|subgroup)\b")
_WIDEST_GAP_CELLS = 1_000_000


@dataclass
class Marks:
    """Rows and columns count from 1.

    `summaries` are the row and column of each formula that sums up its own column. `merged` has
    the column, first row and last row of each cell that is merged downward.
    """

    hidden_rows: list[int] = field(default_factory=list)
    summaries: list[tuple[int, int]] = field(default_factory=list)
    merged: list[tuple[int, int, int]] = field(default_factory=list)


def sums_up_column(formula: str, column: int) -> bool:
    """Whether the formula aggregates its own column, other than to number the rows."""
    letters = column_letters(column)
    own = rf"(?<![!\w]){letters}\d+[:,]{letters}\d+|^(\d+,)*\w*\[[^\[\]@#]+\]$"
    return not formula.endswith("+1") and any(
        re.search(own, arguments.replace("$", "")) for arguments in _AGGREGATE.findall(formula)
    )


def sheet_grid(sheet: str, found: Columns, marks: Marks) -> Grid:
    """`found` has each column that holds something, from row 1 down, with None for a blank."""
    height = max(map(len, found.values()), default=0)
    positions: list[int] = []
    for position in sorted(found):
        gap = range(positions[-1] + 1 if positions else position, position)
        positions += [*gap[: max(1, _WIDEST_GAP_CELLS // height // len(found))], position]
    limits.check_size(cells=height * len(found))
    for position in positions:
        cells = found.setdefault(position, [])
        cells.extend([None] * (height - len(cells)))
    _spread_statuses(found, marks.merged)
    grid = Grid([found[position] for position in positions], range(1, height + 1), positions, sheet)
    return grid.noting(
        *_summary_notes(grid, marks.summaries), *_hidden_notes(grid, marks.hidden_rows)
    )


def _spread_statuses(found: Columns, merged: list[tuple[int, int, int]]) -> None:
    """A status, lot or serial merged down several rows of results belongs to each of them."""
    for column, top, bottom in merged:
        cells = found.get(column, [])
        labels = any(_GROUP_HEADER.match(str(cell)) for cell in cells[: min(top - 1, 20)])
        if top <= len(cells) and (labels or is_status_word(cells[top - 1])):
            for row in range(top, min(bottom, len(cells))):
                if any(looks_numeric(other[row]) for other in found.values()):
                    cells[row] = cells[top - 1]


def _summary_notes(grid: Grid, summaries: list[tuple[int, int]]) -> list[Finding]:
    """Clears the labels that summary formulas leave behind, and says what is set aside."""
    for row in {row - 1 for row, _ in summaries if row <= grid.height}:
        cells = grid.filled(row)
        if len(cells) == 1 and not any(map(looks_numeric, cells.values())):
            grid.columns[min(cells)][row] = None
    named = tuple(f"{column_letters(column)}{row}" for row, column in summaries)
    return [noted("summary_formulas", cells=named)] if summaries else []


def _hidden_notes(grid: Grid, rows: list[int]) -> list[Finding]:
    first = next((row for row in rows if row <= grid.height and grid.filled(row - 1)), None)
    return [noted("hidden_rows", row=first)] if first else []


@dataclass
class Survey:
    """What python-calamine does not tell of a sheet, and must be known before it opens one.

    It gives an error cell as an empty one, so `faults` holds what stands in place of a value. It
    also sets aside memory for the whole rectangle round a sheet's cells, however few they are.
    `table` is the address of our own template's table. Rows and columns count from 1.
    """

    height: int = 0
    width: int = 0
    faults: dict[tuple[int, int], object] = field(default_factory=dict)
    marks: Marks = field(default_factory=Marks)
    table: str = ""

    def reach(self, row: int, column: int) -> None:
        """Take in a cell that holds something."""
        if row > self.height or column > self.width:
            self.height, self.width = max(row, self.height), max(column, self.width)
            limits.check_size(self.height, self.width, self.height * self.width)


def check_whole_book(surveys: Collection[Survey]) -> None:
    """For the formats in which python-calamine loads every sheet at once."""
    limits.check_size(cells=sum(survey.height * survey.width for survey in surveys))

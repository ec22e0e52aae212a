"""What stands round a table: titles above it, notes below it and statistics beside it."""

import re
from dataclasses import replace
from itertools import groupby, islice
from typing import Any

from weibull_evidence.intake.cells.notation import is_result
from weibull_evidence.intake.cells.summaries import SHORT_SUMMARY_LABEL, SUMMARY_LABEL
from weibull_evidence.intake.cells.values import (
    cell_text,
    first_filled,
    is_error_cell,
    looks_numeric,
    quoted_cell,
)
from weibull_evidence.intake.files.table.grid import Grid
from weibull_evidence.intake.samples.headers import (
    is_header_row,
)
from weibull_evidence.intake.samples.vocabulary import is_status_word
from weibull_evidence.stats.core.finding import noted

Filled = dict[int, Any]

# How far from each end of a file the search for its table goes, in rows that hold something.
MARGIN_ROWS = 300
# Slow to compile and seldom needed, so it is compiled on first use.
_REMARK = (
    r"(?i)[#*]+ ?[^\W\d]|//|(notes?|source|remarks?|comments?|end|generated|exported|printed|page"
    r"|(approved|checked|prepared|tested|signed)( by)?)\b.|end$|\(?\d+ (rows?|records?)\b|©"
)


def opening_rows(grid: Grid) -> list[tuple[int, Filled]]:
    return list(islice(grid.filled_rows(range(grid.height)), MARGIN_ROWS))


def numeric_columns(cells: Filled) -> set[int]:
    return {column for column, cell in cells.items() if looks_numeric(cell)}


def is_ruler(cells: Filled) -> bool:
    form = r"[-=_*+:| ]{3,}|```\w*"
    return all(isinstance(cell, str) and re.fullmatch(form, cell) for cell in cells.values())


def is_key(cell: object) -> bool:
    """Whether the cell introduces a setting, as "Operator:" or "# rig 4" does."""
    return isinstance(cell, str) and bool(re.search(r":$|^# ?[^\W\d]\w* ", cell.strip()))


def _is_statistic(cell: object) -> bool:
    label = re.sub(r"\s*[:= ]\s*-?\d[\d.,]*( ?\w+)?$", "", cell_text(cell)[:99])
    return bool(SUMMARY_LABEL.fullmatch(label))


def _set_aside(grid: Grid, rows: list[int], where: str) -> Grid:
    if not rows:
        return grid
    span = grid.line(rows[0])
    if len(rows) > 1:
        span += f" to {grid.lines[rows[-1]]}"
    lines = [" ".join(map(cell_text, grid.filled(row).values())) for row in rows]
    note = noted("margin_set_aside", where=where, span=span, text=quoted_cell(lines[0]))
    return replace(grid.noting(note), remarks=(*grid.remarks, *lines))


def from_row(grid: Grid, top: int) -> Grid:
    above = [row for row, _ in grid.filled_rows(range(top))]
    return _set_aside(grid, above, "above").between(top, grid.height)


def _is_footnote(cells: Filled, apart: bool, names_alone: bool) -> bool:
    first, *rest = cells.values()
    if names_alone and len(numeric_columns(cells)) > 1:
        return False  # The sales reader tells a part from a summary by its figures.
    if is_ruler(cells) or _is_statistic(first):
        return True
    if not isinstance(first, str) or looks_numeric(first) or (is_error_cell(first) and not apart):
        return False
    if is_key(first) or (SHORT_SUMMARY_LABEL.fullmatch(first) and apart):
        return apart or not numeric_columns(cells)
    if numeric_columns(cells) or any(map(is_status_word, rest)):
        return False
    if re.match(_REMARK, first):
        return True
    if any(map(is_result, cells.values())):
        return False
    # A sentence is a note. One word may be a value that went wrong, unless it stands apart.
    sentence = len(first.split()) > 2 and not names_alone and not rest and not first[0].isdigit()
    coded = bool(rest) and bool(re.search(r"\d", first))
    return is_header_row([*cells.values()]) and not coded and (apart or sentence)


def without_footer(grid: Grid, names_alone: bool) -> Grid:
    """`names_alone` says that a row of the table may hold a name and nothing else."""
    rows = list(islice(grid.filled_rows(reversed(range(grid.height))), MARGIN_ROWS))
    if not rows:
        return grid
    # A row stands apart when only notes lie between it and an empty row above.
    gaps = [row for (row, _), (above, _) in zip(rows, rows[1:], strict=False) if above < row - 1]
    footer: list[int] = []
    for row, cells in rows[:-1]:
        gap = next((gap for gap in gaps if gap <= row), None)
        block = [other for at, other in rows if gap is not None and gap <= at <= row]
        apart = bool(block) and all(_is_footnote(other, True, names_alone) for other in block)
        among_statistics = SHORT_SUMMARY_LABEL.fullmatch(cell_text(cells[min(cells)])) and any(
            _is_statistic(other[min(other)]) for _, other in rows[:9]
        )
        if not among_statistics and not _is_footnote(cells, apart, names_alone):
            break
        footer.append(row)
    last = rows[len(footer)][0]
    return _set_aside(grid, footer[::-1], "below").between(0, last + 1)


def without_side_panels(grid: Grid) -> Grid:
    """The grid less any block of labelled statistics that empty columns set off from the table."""
    used = [first_filled(column) < grid.height for column in grid.columns]
    blocks = [list(b) for filled, b in groupby(range(len(used)), used.__getitem__) if filled]
    panels = []
    for block in blocks if len(blocks) > 1 else ():
        rows = opening_rows(grid.keeping(block))
        labels = [cell_text(cells[min(cells)]) for _, cells in rows if numeric_columns(cells)]
        known = [_is_statistic(x) or is_key(x) or SHORT_SUMMARY_LABEL.fullmatch(x) for x in labels]
        if (
            labels
            and 2 * sum(map(bool, known)) >= len(labels)
            and not any(map(looks_numeric, labels))
        ):
            panels.append((block, rows[0][0]))
    if len(panels) == len(blocks):
        return grid
    notes = [
        noted("statistics_set_aside", place=grid.place(row, block[0])) for block, row in panels
    ]
    aside = {column for block, _ in panels for column in block}
    return grid.noting(*notes).keeping([c for c in range(len(used)) if c not in aside])

"""Intervals in two columns: Start and End, or a last good inspection beside the value."""

import re
from contextlib import suppress
from math import isfinite

import numpy as np

from weibull_evidence.intake.cells.values import (
    Cells,
    is_blank,
    looks_numeric,
    plain_numbers,
    read_number,
)
from weibull_evidence.intake.samples.headers import header_words
from weibull_evidence.intake.samples.table import HeadedTable, some_cells
from weibull_evidence.stats.core.errors import InputError
from weibull_evidence.stats.core.sample import Floats

_END_NAMES = {
    "start": "end|stop|finish",
    "begin": "end",
    "from": "to|until",
    "left": "right",
    "lower": "upper",
    "low": "high",
    "lo": "hi",
    "l": "r|u",
    "xl": "xr",
    "lb": "ub",
    "t1": "t2",
    "time1": "time2",
    "after": "before|by",
    "good": "failed|bad",
    "ok": "failed|nok",
    "von": "bis",
}
_SURE_START = re.compile(r"xl|lower bound|.*interval.*")
_LAST_INSPECTION = re.compile(
    r".*\b(last|previous|prior|prev) (known |seen )?(insp\w*|check\w*|good|ok|working|readout).*"
    r"|(inspected|checked|seen) (good|ok|working) at.*"
)
_OPEN_END = re.compile(r"(?i)[*.-]|[-+]?(inf(inity)?|\u221e)|na|nan|n/a|null")


def is_open_end(cell: object) -> bool:
    """Whether the cell is another tool's mark for an end that is not known."""
    if isinstance(cell, float):
        return not isfinite(cell)
    return isinstance(cell, str) and bool(_OPEN_END.fullmatch(cell.strip()))


def without_open_ends(cells: Cells) -> Cells:
    return [None if is_open_end(cell) else cell for cell in cells]


def loose_numbers(table: HeadedTable, column: int) -> Floats:
    """The first rows of a column, with NaN for whatever is no number: enough to see a pattern."""
    cells = table.body[column][:1000]
    numbers = plain_numbers(cells)
    if numbers is None:
        numbers = np.full(len(cells), np.nan)
        for row, cell in enumerate(cells):
            with suppress(InputError):
                numbers[row] = read_number(cell, table.origin)
    return numbers


def holds_ends(table: HeadedTable, column: int) -> bool:
    cells = some_cells(without_open_ends(table.body[column][:1000]))
    return 2 * sum(map(looks_numeric, cells)) >= len(cells)


def _mostly_in_order(table: HeadedTable, start: int, end: int) -> bool:
    low, high = loose_numbers(table, start), loose_numbers(table, end)
    return bool(2 * np.count_nonzero(low > high) <= np.count_nonzero(low <= high) + 1)


def named_as_ends(table: HeadedTable, start: int, end: int) -> bool:
    """Whether the headers differ only as Start and End do, as in "Time left" and "Time right"."""
    first, second = (header_words(table.headers[c]).split() for c in (start, end))
    if len(first) != len(second):
        return False
    differing = [(a, b) for a, b in zip(first, second, strict=True) if a != b]
    return len(differing) == 1 and differing[0][1] in _END_NAMES.get(differing[0][0], "").split("|")


def may_be_ends(table: HeadedTable, start: int, end: int) -> bool:
    """Whether the columns could hold intervals, by name or since one ends where one starts."""
    if not (holds_ends(table, start) and holds_ends(table, end)):
        return False
    low, high = loose_numbers(table, start), loose_numbers(table, end)
    if named_as_ends(table, start, end):
        # Beside a status, starts that are all 0 only say that each unit was watched from new.
        from_new = not low.any() and bool(table.find(list(table.body), "status"))
        return not from_new and _mostly_in_order(table, start, end)
    least, most = (table.headers[column].lower() for column in (start, end))
    if least != most == re.sub("min", "max", least):
        return not (low > high).any()
    starts = low[low > 0]
    chained = 2 * np.count_nonzero(np.isin(starts, high)) > len(starts) > 1
    return bool(chained and not (low > high).any() and (low < high).any())


def find_two_ends(table: HeadedTable, columns: list[int], counted: bool) -> tuple[int, int] | None:
    """Start and End, if they are surely intervals: readings of a meter go by the same names."""
    starts = [c for c in columns if _END_NAMES.keys() & header_words(table.headers[c]).split()]
    for start, end in ((start, end) for start in starts for end in columns):
        if not (named_as_ends(table, start, end) and may_be_ends(table, start, end)):
            continue
        cells = [*table.body[start][:1000], *table.body[end][:1000]]
        low, high = loose_numbers(table, start), loose_numbers(table, end)
        grouped = counted or len(np.unique(high)) < len(high) or (low == high).any()
        blanks = any(map(is_blank, cells))
        shared = np.isin(low, high).any()  # one inspection ends an interval and starts another
        if (
            _SURE_START.fullmatch(header_words(table.headers[start]))
            or any(map(is_open_end, cells))
            or (shared and (grouped or blanks) and not (low > high).any())
            or (counted and blanks)
        ):
            return start, end
    return None


def find_last_inspection(table: HeadedTable, columns: list[int]) -> int | None:
    named = [c for c in columns if _LAST_INSPECTION.fullmatch(header_words(table.headers[c]))]
    for column in named:
        values = [c for c in table.body if c != column and table.content(c) == "numbers"]
        if holds_ends(table, column) and any(_mostly_in_order(table, column, c) for c in values):
            return column
    return None

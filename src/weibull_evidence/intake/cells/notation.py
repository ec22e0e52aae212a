"""A column of results: numbers, bounds such as 1500+, <0.5 and 500..750, or passes and fails."""

import re
from dataclasses import dataclass
from math import inf

import numpy as np

from weibull_evidence.intake.cells.values import (
    CellOrigin,
    Cells,
    cell_text,
    is_blank,
    is_percent,
    looks_numeric,
    plain_numbers,
    quoted_cell,
    read_number,
    written_ends,
)
from weibull_evidence.stats.core.errors import InputError
from weibull_evidence.stats.core.sample import Floats

_OUTCOME_WORDS = {
    **dict.fromkeys(["pass", "passed", "ok", "go", "accept", "accepted", "good", "io", "p"], True),
    **dict.fromkeys(["fail", "failed", "nok", "notok", "nogo", "ng", "reject", "rejected"], False),
    **dict.fromkeys(["bad", "nio", "f"], False),
}
_NOT_DETECTED = re.compile(r"(?i)n\.?d\.?|bdl|< ?(lo[dq]|m?dl)|not detected")
_DASHED_RANGE = re.compile(r"(\d[\d.,]*) ?(?:[-\u2013]|to|\.\.\.) ?(\d[\d.,]*)")


@dataclass(frozen=True)
class ResultColumn:
    """The two ends of each row's value, NaN for a blank. For plain numbers they are one array."""

    low: Floats
    high: Floats
    pass_fail: bool = False
    percents: tuple[int, ...] = ()


def outcome_of(cell: object) -> bool | None:
    """True for a word that means a pass, False for one that means a fail."""
    if not isinstance(cell, str):
        return None
    return _OUTCOME_WORDS.get(re.sub(r"[\s._-]", "", cell[:20].lower()))


def is_result(cell: object) -> bool:
    answer = cell_text(cell).lower() in ("yes", "no", "true", "false")
    return answer or looks_numeric(cell) or outcome_of(cell) is not None


def holds_outcomes(cells: Cells) -> bool:
    """Whether most of the column's first entries are passes and fails."""
    words = [outcome_of(cell) is not None for cell in cells[:200] if not is_blank(cell)]
    return 2 * sum(words) > len(words)


def read_results(cells: Cells, top: int, column: int, origin: CellOrigin) -> ResultColumn:
    """The first cell stands in row `top`."""
    numbers = plain_numbers(cells)
    if numbers is not None:
        return ResultColumn(numbers, numbers)
    pass_fail = holds_outcomes(cells)
    low, high = np.full((2, len(cells)), np.nan)
    for row, cell in enumerate(cells):
        if not is_blank(cell):
            try:
                low[row], high[row] = _outcome_ends(cell) if pass_fail else _read_ends(cell, origin)
            except InputError as error:
                raise origin.error(top + row, column, error) from None
    percents = tuple(row for row, cell in enumerate(cells) if is_percent(cell))
    high = low if np.array_equal(low, high, True) else high
    return ResultColumn(low, high, pass_fail, percents)


def _outcome_ends(cell: object) -> tuple[float, float]:
    passed = outcome_of(cell)
    if passed is None:
        raise InputError(f"{quoted_cell(cell)} stands among passes and fails. Write Pass or Fail.")
    return (0.0, inf) if passed else (-inf, 0.0)


def _read_ends(cell: object, origin: CellOrigin) -> tuple[float, float]:
    if isinstance(cell, str):
        if ends := written_ends(cell):
            low = read_number(ends[0], origin) if ends[0] else -inf
            high = read_number(ends[1], origin) if ends[1] else inf
            if low > high:
                fix = f"Write the smaller end first: {ends[1]}..{ends[0]}."
                raise InputError(f"{quoted_cell(cell)} is a reversed interval. {fix}")
            return low, high
        fix = ""
        if dashed := _DASHED_RANGE.fullmatch(cell.strip()[:99]):
            fix = f"For a value between the two, write {dashed[1]}..{dashed[2]}."
        elif _NOT_DETECTED.fullmatch(cell.strip()):
            fix = "For a value under a detection limit, write that limit, as in <0.5."
        elif outcome_of(cell) is not None:
            fix = "Give a value for every unit, or Pass or Fail for every unit."
        if fix:
            raise InputError(f"{quoted_cell(cell)} is not a number. {fix}")
    number = read_number(cell, origin)
    return number, number

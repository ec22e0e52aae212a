"""How a number that stands alone is read and checked, in a cell or after a flag."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Any

from weibull_evidence.intake.cells.values import is_blank, read_number
from weibull_evidence.stats.core.errors import InputError


@dataclass(frozen=True)
class Argument:
    read: Callable[[Any], Any]
    help: str
    is_range: bool = False


def bounded(allowed: Callable[[float], bool], rule: str, help: str) -> Argument:
    def read(cell: object) -> float:
        number = read_number(cell)
        if allowed(number):
            return number
        hint = f"For {number:.12g} percent, type {number:.12g}%."
        meant_percent = 1 < number <= 100 and allowed(number / 100) and not allowed(1.5)
        raise InputError(f"{number:.12g} is not {rule}. {hint if meant_percent else 'Correct it.'}")

    return Argument(read, help)


any_number = partial(bounded, math.isfinite, "a number")
above_zero = partial(bounded, lambda x: x > 0, "above zero")
from_zero = partial(bounded, lambda x: x >= 0, "zero or more")
from_one = partial(bounded, lambda x: x >= 1, "1 or more")
open_share = partial(bounded, lambda x: 0 < x < 1, "strictly between 0 and 1")
closed_share = partial(bounded, lambda x: 0 <= x <= 1, "from 0 to 1")
share_to_one = partial(bounded, lambda x: 0 < x <= 1, "above 0 and at most 1")


def whole_from(least: int, help: str) -> Argument:
    rule = f"a whole number from {least} to 1e15"
    number = bounded(lambda x: least <= x <= 1e15 and x % 1 == 0, rule, help)
    return Argument(lambda cell: int(number.read(cell)), help)


def maybe_blank(argument: Argument, help: str) -> Argument:
    """An argument that must be given, but may be an empty cell."""
    return Argument(lambda cell: None if is_blank(cell) else argument.read(cell), help)

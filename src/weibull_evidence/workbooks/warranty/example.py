"""Made-up shipments and returns for the template: Weibull lives, with one bad month."""

import math
import random

from weibull_evidence.stats.field.warranty_table import month_label
from weibull_evidence.workbooks.kit.grid import Value

EXAMPLE_MONTHS = 11
_SLOPE, _THETA, _BAD_ROW, _BAD_THETA = 1.4, 130, 2, 80


def example_table() -> list[list[Value]]:
    chance = random.Random(1974)
    months = [month_label(12 * 2025 + month) for month in range(EXAMPLE_MONTHS + 1)]
    table: list[list[Value]] = [["Shipped in", "Units", *months[1:]]]
    for row in range(EXAMPLE_MONTHS):
        shipped = 10 * round(110 + 5 * row + 30 * chance.random())
        theta = _BAD_THETA if row == _BAD_ROW else _THETA
        lives = [theta * (-math.log1p(-chance.random())) ** (1 / _SLOPE) for _ in range(shipped)]
        ages = [*map(math.floor, lives)]
        returns = [ages.count(age) for age in range(EXAMPLE_MONTHS - row)]
        table.append([months[row], shipped, *[None] * row, *returns])
    return table

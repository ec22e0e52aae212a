"""Made-up monthly sales for the watch list's template."""

import math
import random

from weibull_evidence.stats.field.warranty_table import month_label
from weibull_evidence.workbooks.kit.grid import Value
from weibull_evidence.workbooks.part_sales.part_chart import MONTHS

EXAMPLE_LABELS = [month_label(12 * 2023 + month) for month in range(MONTHS)]
# Each part's usual monthly sales, their seasonal swing, and the factor on the latest quarter.
_PARTS = {
    "Air filter": (900, 0.05, 1.0),
    "Alternator": (60, 0.1, 1.0),
    "Battery": (420, 0.45, 1.0),
    "Brake pad set": (640, 0.1, 1.02),
    "Door latch": (14, 0.0, 1.2),
    "Fuel injector": (35, 0.0, 1.55),
    "Headlamp": (110, 0.3, 0.85),
    "Starter motor": (75, 0.2, 1.0),
    "Water pump": (140, 0.15, 1.35),
    "Wheel bearing": (48, 0.0, 1.0),
}


def example_sales() -> list[list[Value]]:
    """No more months than the test needs, so that any table worth pasting covers them all."""
    chance = random.Random(1974)
    sales: dict[str, list[Value]] = {}
    for name, (usual, swing, rise) in _PARTS.items():
        seasons = (1 + swing * math.cos(month * math.pi / 6) for month in range(MONTHS))
        means = [
            usual * season * (rise if month >= 36 else 1) for month, season in enumerate(seasons)
        ]
        # Even noise with the variance of a Poisson count.
        sales[name] = [round(m + math.sqrt(12 * m) * (chance.random() - 0.5)) for m in means]
    sales["Parking sensor"] = [*[None] * 25, *sales["Door latch"][:14]]
    sales["Wiper motor"] = [*sales["Wheel bearing"][:-2], 125, 46]  # one bulk order
    sales["Tow hook"] = [0] * MONTHS
    return [[f"{name} (example)", *history] for name, history in sales.items()]

"""What a page says of its data and of the file that they came from."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from weibull_evidence.workbooks.kit.formulas import literal, say
from weibull_evidence.workbooks.kit.grid import Value
from weibull_evidence.workbooks.kit.sheet import Sheet

_LONGEST_NAME = 36


@dataclass(frozen=True)
class Record:
    """What the page says of its data. `source`, `notes` and `warnings` tell of their file."""

    quantity: str = ""
    unit: str = ""
    part: str = ""
    test: str = ""
    source: str = ""
    notes: Sequence[str] = ()
    warnings: Sequence[str] = ()
    is_example: bool = False


def source_words(sheet: Sheet, rows: Sequence[Sequence[Value]], source: str) -> str:
    """Where the data are from, and whether their number or their sum has changed since."""
    cells = [cell for row in rows for cell in row if cell not in (None, "")]
    numbers = [cell for cell in cells if isinstance(cell, int | float)]
    total, size = literal(math.fsum(numbers)), literal(math.fsum(map(abs, numbers)))
    same = f"AND(COUNTA([Results])={len(cells)},ABS(SUM([Results])-({total}))<={size}/10^11)"
    return say(
        "Data from {source}{since}.",
        source=sheet.constant(source),
        since=f'IF(IFERROR({same},FALSE),"",", and changed since")',
    )


def shortened(name: str) -> str:
    """One line that fits a field of the page, with its middle left out if need be."""
    name = " ".join(name.split())
    half = _LONGEST_NAME // 2
    return name if len(name) <= _LONGEST_NAME else f"{name[: half - 1]}…{name[-half:]}"

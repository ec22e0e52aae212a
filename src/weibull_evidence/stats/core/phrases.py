"""Numbers as they read in a sentence."""

import math
from decimal import ROUND_CEILING, ROUND_FLOOR, Context, Decimal

SUREST_SHOWN = 0.9999  # no test is large enough to tell confidences above this apart


def percent(share: float, against: float | None = None, down: bool = False, finer: int = 0) -> str:
    """A percentage. A confidence, set against the one required, stops at "over 99.99%".

    >>> percent(0.999999, against=0.9), percent(0.999999, against=0.99999), percent(0.999999)
    ('over 99.99%', '99.9999%', '99.9999%')
    """
    if against is not None and against <= SUREST_SHOWN < share and not down:
        return f"over {SUREST_SHOWN:.2%}"
    return full_percent(share, against, down, finer)


def full_percent(
    share: float, against: float | None = None, down: bool = False, finer: int = 0
) -> str:
    """A percentage that is never rounded to 0%, to 100%, or onto the figure it stands against.

    `down` rounds toward zero, and `finer` adds decimal places.

    >>> full_percent(0.9), full_percent(0.89996, against=0.9), full_percent(1.0)
    ('90%', '89.996%', 'over 99.9999999999%')
    """
    if share > 1 - 1e-12:
        return "over 99.9999999999%"
    if share < 1e-6:
        return "under 0.0001%"
    places = max(1, math.ceil(-math.log10(min(share, 1 - share))) - 1) + finer
    while against is not None and places < 8 and 0 < abs(share - against) < 10 ** -(places + 2):
        places += 1
    shown = math.floor(share * 10 ** (places + 2)) / 10**places if down else share * 100
    return f"{shown:.{places}f}".rstrip("0").rstrip(".") + "%"


def figure(value: float, direction: int = 0, against: float | None = None) -> str:
    """A value as typed, or to five digits rounded down (direction 1) or up (-1).

    It gets more digits where five would blur its distance from the figure it stands against.

    >>> figure(1500.0), figure(3384.5447, 1), figure(33.93629, -1), figure(100.00512, -1, 100.005)
    ('1,500', '3,384.5', '33.937', '100.00512')
    """
    if direction:
        digits = 5
        while against and digits < 12 and 0 < abs(value / against - 1) < 10 ** (2 - digits):
            digits += 1
        context = Context(prec=digits, rounding=ROUND_FLOOR if direction > 0 else ROUND_CEILING)
        value = float(context.plus(Decimal(repr(value))))
    return f"{value:,.12g}"


def counted(count: float, noun: str) -> str:
    """A count with its noun, such as "1 failure" or "2,000 suspensions"."""
    return f"{count:,.0f} {noun}{'' if count == 1 else 's'}"

"""The months that the labels of a table name."""

import re
from collections.abc import Iterable
from datetime import date, timedelta
from itertools import pairwise

from weibull_evidence.intake.cells.values import Cells, cell_text

DATE_ORDERS = ("dmy", "mdy", "ymd")
# The opening letters of each month in the main languages of western Europe.
_MONTH_STEMS = (
    "j[aä]n|ene|gen f[eé][bv] m[aä]r|mrz|maa|mrt a[pbv]r ma[yig]|mei jun|juin|giu jul|juil|lug "
    "aug|ago|ao[uû] se[pt] o[ckut]t nov d[eéi][cz]"
)
OTHER_PERIOD = re.compile(r"(?i)(\b|\d)(q|c?w|wk|week|quarter) ?\d|^(fy ?|(fy ?)?(19|20))\d\d$")
_MONTH_COUNT = re.compile(r"(?:m|month|period)?[ _]?(\d{1,3})")
_DATE_FORM = re.compile(
    r"(\w{1,9}[-/. ]\w{1,9}([-/. ]|, )\d{1,4}|\w{1,9}[-/ ]\d{2,4})([ T]\d+:[\d:.]+ ?\w*)?"
)


def _date_text(cell: object) -> str:
    """The cell in lower case and without its time of day. A serial number becomes its date."""
    text = cell_text(cell).lower()
    if serial := re.fullmatch(r"([2-6]\d{4})(\.\d+)?", text):
        return str(date(1899, 12, 30) + timedelta(int(serial[1])))
    return re.sub(r"[ t]\d+:\d\d.*", "", text)


def is_date(cell: object) -> bool:
    """Whether it names a month and a year, in any order."""
    return any((named_month(cell, order) or 0) > 11 for order in DATE_ORDERS)


def has_dates(row: Iterable[object]) -> bool:
    """Whether two cells are written as dates, as in a claim, which may hold no number."""
    texts = [cell for cell in row if isinstance(cell, str) and _DATE_FORM.fullmatch(cell.strip())]
    return len(texts) > 1 and sum(map(is_date, texts)) > 1


def named_day(cell: object, order: str) -> int:
    """The day of the month, or 0 if the date gives none."""
    text = _date_text(cell)
    numbers = re.findall(r"\d{1,9}", text)
    if len(numbers) == 3:
        return int(numbers[2 if len(numbers[0]) == 4 else order.index("d")])
    if len(numbers) == 2 and re.search("[a-z]{3}", text):
        return int(numbers[len(numbers[0]) == 4 or order == "ymd"])
    return 0


def named_month(cell: object, order: str) -> int | None:
    """Months since year 0, or 0 to 11 without a year. `order` reads a date such as 01/02/03."""
    text = _date_text(cell)
    if count := _MONTH_COUNT.fullmatch(text):
        return (int(count[1]) - 1) % 12
    text = re.sub(r"^((?:19|20)\d\d)m?(\d\d)(\d\d)?$", r"\1-\2", text)
    numbers = re.findall(r"\d{1,9}", text)
    for word in re.findall(r"[^\W\d_]{3,}", text):
        for month, stem in enumerate(_MONTH_STEMS.split()):
            if re.match(stem, word) and (
                numbers or len(word) < 5 or re.search("(ar[yi]?|ch|il|st|ber)$", word)
            ):
                years = [n for n in numbers if len(n) == 4] or numbers[-(order[0] != "y") :]
                return month + 12 * _full_year(years[0]) if years else month
    if len(numbers) not in (2, 3) or re.search("[a-z]", text):
        return None
    if len(numbers[0]) == 4:
        order = "ymd"
    elif len(numbers) == 2:
        order = order.replace("d", "")
    month = int(numbers[order.index("m")])
    return 12 * _full_year(numbers[order.index("y")]) + month - 1 if 0 < month < 13 else None


def _full_year(digits: str) -> int:
    year = int(digits)
    return year if year > 99 else 1950 + (year - 50) % 100


def worded_months(cells: Cells) -> dict[int, int]:
    """The month of the year in each cell that spells one. "Month 1" may be any month."""
    texts = [cell_text(cell) for cell in cells]
    named = header_months([None if _MONTH_COUNT.fullmatch(x.lower()) else x for x in texts])
    return {place: month % 12 for place, month in named.items()}


def month_steps(months: list[int]) -> list[int]:
    """Months from each column to the next. Bare names wrap round at the new year."""
    steps = [later - earlier for earlier, later in pairwise(months)]
    return [(step + 6) % 12 - 6 for step in steps] if steps and max(months) < 12 else steps


def month_order(months: dict[int, int]) -> list[int]:
    """The places oldest first, if their months then follow each other. Otherwise as they stand."""
    by_date = sorted(months, key=months.__getitem__) if min(months.values(), default=0) > 11 else []
    orders = [order for order in ([*months], [*months][::-1], by_date) if order]
    whole = (order for order in orders if {*month_steps([months[c] for c in order])} <= {1})
    return next(whole, [*months])


def header_months(header: Cells) -> dict[int, int]:
    """The month of each column that names one, under the order of day and month that fits best."""
    readings = [
        {c: m for c, cell in enumerate(header) if (m := named_month(cell, order)) is not None}
        for order in DATE_ORDERS
    ]
    return max(
        readings, key=lambda r: (sum(abs(s) == 1 for s in month_steps([*r.values()])), len(r))
    )


def dated_months(cells: Cells) -> dict[int, int]:
    """As `header_months`, for the cells that name a year too."""
    return {place: month for place, month in header_months(cells).items() if month > 11}

"""A list of claims, and the units shipped each month, to a `WarrantyTable`."""

import re
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from weibull_evidence.intake.cells.values import (
    CellOrigin,
    Cells,
    cell_text,
    is_blank,
    looks_numeric,
    quoted_cell,
    read_number_column,
)
from weibull_evidence.intake.field.months import DATE_ORDERS, is_date, named_day, named_month
from weibull_evidence.intake.field.totals import PLAIN_SUMMARY
from weibull_evidence.intake.field.warranty import MISSED_RETURNS, read_warranty_columns
from weibull_evidence.stats.core.errors import InputError
from weibull_evidence.stats.core.finding import Finding, noted, warned
from weibull_evidence.stats.field.entry_checks import RARE_CHANCE
from weibull_evidence.stats.field.warranty_table import (
    MOST_WARRANTY_MONTHS,
    WarrantyTable,
    month_label,
)

_SHIP_HEADER = re.compile(r"(?i)ship|sold|sale|deliver|d[ie]spatch|install|purchas|in.service")
_RETURN_HEADER = re.compile(r"(?i)return|claim|fail|repair|receiv|\brma\b")
_NO_DATE_HEADER = re.compile(r"(?i)(\b|_)(no|nr|number|id|ref|cost|amount|value)\b|#|serial|mile")
_UNITS_HEADER = re.compile(r"(?i)q(uanti)?ty|\bcount\b|units|volume|pieces|^(shipped|sold)$")
_NUMBER_HEADER = re.compile(
    r"(?i)^((warranty )?claim|rma|ticket|case|serial|s/?n|vin)[\W_]*(no|nr|number|id|ref)?\W*$"
)
_EARLY_DAY = 24  # a month with no claim in its last week

Dates = dict[int, list[int]]  # by column, the month of each row that holds anything


@dataclass(frozen=True)
class Listing:
    """Columns whose first row is their header."""

    columns: Sequence[Cells]
    origin: CellOrigin

    def header(self, column: int) -> str:
        return cell_text(self.columns[column][0])

    def headed(self, pattern: re.Pattern[str]) -> list[int]:
        return [c for c in range(len(self.columns)) if pattern.search(self.header(c))]

    def date_columns(self) -> list[int]:
        """Those that open with dates. A count or a claim's number can pass for a serial date."""
        found = []
        for c, (_, *cells) in enumerate(self.columns):
            opening = [cell for cell in cells[:9] if not is_blank(cell)]
            named = not (_NO_DATE_HEADER.search(self.header(c)) or self.counts_units(c))
            if named and 2 * sum(map(is_date, opening)) > len(opening):
                found.append(c)
        return found

    def counts_units(self, column: int) -> bool:
        cells = self.columns[column][1:9]
        numbers = [x for x in cells if looks_numeric(x)]
        return bool(numbers and _UNITS_HEADER.search(self.header(column)))

    def rows(self, *columns: int) -> list[int]:
        """The rows that hold anything in those columns, but for a total."""
        lines = enumerate(zip(*(self.columns[c] for c in columns), strict=True))
        return [
            row
            for row, cells in lines
            if row and not all(map(is_blank, cells)) and not _is_total(cells[0])
        ]

    def counts(self, column: int, rows: list[int]) -> list[float]:
        numbers = read_number_column(self.columns[column][1:], 1, column, self.origin)
        for row in rows:
            if not (numbers[row - 1] >= 0 and numbers[row - 1] % 1 == 0):
                cause = "a count of units is a whole number, 0 or more. Enter one."
                raise self.origin.error(row, column, cause)
        return [float(numbers[row - 1]) for row in rows]

    def dates(
        self,
        columns: list[int],
        rows: list[int],
        order: str | None,
        is_likely: Callable[[Dates], bool],
    ) -> tuple[Dates, str]:
        """The months, and the order of day, month and year under which they were read."""
        cells = {c: [self.columns[c][row] for row in rows] for c in columns}
        distinct = set().union(*cells.values())
        readings: dict[str, Dates] = {}
        for way in [order] if order else DATE_ORDERS:
            months = {cell: named_month(cell, way) or 0 for cell in distinct}
            readings[way] = {c: [months[cell] for cell in cells[c]] for c in columns}
        unread = {
            way: [(i, c) for c in columns for i, month in enumerate(dates[c]) if month < 12]
            for way, dates in readings.items()
        }
        fewest = min(unread.values(), key=len)
        for index, c in sorted(fewest)[:1]:
            cause = f"{quoted_cell(cells[c][index])} is no date. Enter one, such as 2026-03-14."
            raise self.origin.error(rows[index], c, cause)
        ways = [way for way in readings if not unread[way]]
        first, *others = [way for way in ways if is_likely(readings[way])] or ways
        for way, c in ((way, c) for way in others for c in columns):
            for index in np.flatnonzero(np.subtract(readings[way][c], readings[first][c]))[:1]:
                cause = f"{quoted_cell(cells[c][index])} has two readings. Give --dates {first} or "
                raise self.origin.error(rows[index], c, f"{cause}--dates {way}.")
        return readings[first], first


def _is_total(cell: object) -> bool:
    return isinstance(cell, str) and cell[:1].isalpha() and bool(PLAIN_SUMMARY.fullmatch(cell[:99]))


def return_date_columns(listing: Listing) -> list[int]:
    """A list of claims has one, and a table of returns by month has none."""
    return [c for c in listing.headed(_RETURN_HEADER) if c in listing.date_columns()]


def read_claims(
    claims: Listing,
    shipments: Listing | None,
    ship_column: int | None,
    return_column: int | None,
    order: str | None,
    through: int | None,
) -> WarrantyTable:
    """Without `shipments` they stand beside the claims. `through` is the last month to use."""
    back = _one_column(claims, return_column, return_date_columns(claims), "return", "--returned")
    listing = shipments or claims
    month, units = _shipment_columns(listing, set() if shipments else {back, ship_column})
    taken = {back} if shipments else {back, month, units}
    dated = [c for c in claims.date_columns() if c not in taken]
    named = [c for c in dated if c in claims.headed(_SHIP_HEADER)]
    out = _one_column(claims, ship_column, named, "ship", "--column")
    shipped = _shipped_by_month(listing, month, units, order)

    rows = claims.rows(out, back)
    if not rows:
        raise InputError("There are no claims. Give one a row, with its ship and return date.")
    dates, way = claims.dates([out, back], rows, order, lambda d: {*d[out]} <= {*shipped})
    notes = [noted("claim_columns", shipped=claims.header(out), returned=claims.header(back))]
    sizes = [c for c in claims.headed(_UNITS_HEADER) if c not in taken and claims.counts_units(c)]
    counts = claims.counts(sizes[0], rows) if sizes else [1.0] * len(rows)
    notes += [noted("claim_counts", header=claims.header(c)) for c in sizes[:1]]

    left, returns = shipped.copy(), Counter[tuple[int, int]]()
    for row, sent, returned, count in zip(rows, dates[out], dates[back], counts, strict=True):
        pair = claims.columns[out][row], claims.columns[back][row]
        if returned < sent or (returned == sent and _days_run_back(*pair, way)):
            cause = f"the return on {quoted_cell(pair[1])} comes before its shipment. Correct it."
            raise claims.origin.error(row, back, cause)
        left[sent] -= int(count)
        if left[sent] < 0:
            cause = f"by here {month_label(sent)} has more returns than its {shipped[sent]:,} units"
            raise claims.origin.error(row, out, f"{cause} shipped. Correct the one or the other.")
        returns[sent, returned] += int(count)
    notes += _repeated_numbers(claims, rows)
    if through is None:
        through = max(dates[back])
        if far := _far_month(dates[back], min(shipped)):
            row = rows[dates[back].index(far)]
            cause = (
                f"{quoted_cell(claims.columns[back][row])} is long after the other claims, and the "
                "months between would count as having none. Correct it, or give --through with "
                "the last month whose claims are all in."
            )
            raise claims.origin.error(row, back, cause)
        notes += _early_end([claims.columns[back][row] for row in rows], dates[back], way)
    return _claims_by_month(shipped, returns, through, notes)


def _repeated_numbers(claims: Listing, rows: list[int]) -> list[Finding]:
    """A claim may rightly take several lines, so one that repeats is named and still counted."""
    for c in claims.headed(_NUMBER_HEADER):
        first: dict[str, int] = {}
        numbers = {row: cell_text(claims.columns[c][row]).casefold() for row in rows}
        if again := [r for r, text in numbers.items() if text and first.setdefault(text, r) != r]:
            place, number = claims.origin.place(again[0], c), claims.columns[c][again[0]]
            return [
                warned("repeated_claims", place=place, number=quoted_cell(number), rows=len(again))
            ]
    return []


def _far_month(months: list[int], start: int) -> int | None:
    """The first of a few last claims, after empty months in which many were due."""
    counts = np.bincount(np.subtract(months, start))
    for before, after in pairwise(np.flatnonzero(counts).tolist()):
        empty, earlier = after - before - 1, counts[: before + 1]
        due = empty * min(earlier[-3:].mean(), earlier[-max(empty, 3) :].mean())
        if due >= MISSED_RETURNS and counts[after:].sum() <= max(1, len(months) / 10):
            return int(start + after)
    return None


def _early_end(cells: Cells, months: list[int], order: str) -> list[Finding]:
    """Whether the last month's claims all fall earlier in the month than chance would have them."""
    day_of = {cell: named_day(cell, order) for cell in {*cells}}
    days, is_last = np.array([day_of[cell] for cell in cells]), np.array(months) == max(months)
    end = int(days[is_last].max())
    share = (np.count_nonzero(days[~is_last] <= end) + 1) / (np.count_nonzero(~is_last) + 1)
    is_early = 0 < end <= _EARLY_DAY and share ** int(is_last.sum()) < RARE_CHANCE
    return [warned("claims_end_early", month=month_label(max(months)), day=end)] if is_early else []


def _days_run_back(sent: object, returned: object, order: str) -> bool:
    return 0 < named_day(returned, order) < named_day(sent, order)


def _one_column(listing: Listing, given: int | None, found: list[int], what: str, flag: str) -> int:
    if given is not None:
        return given
    if len(found) != 1:
        names = " and ".join(quoted_cell(listing.header(c)) for c in found)
        cause = f"Each of {names} could be" if found else "No column of the claims is headed as"
        raise InputError(f"{cause} the {what} date. Name it with {flag}.")
    return found[0]


def _shipment_columns(listing: Listing, taken: set[int | None]) -> tuple[int, int]:
    """A column of months, with the units shipped to its right, or else to its left."""
    dated = listing.date_columns()
    named = listing.headed(_SHIP_HEADER)
    units = [c for c in range(len(listing.columns)) if listing.counts_units(c) or c in named]
    beside = [[(c, c + way) for c in dated if c not in taken] for way in (1, -1)]
    right, left = ([pair for pair in side if pair[1] in {*units} - {*dated}] for side in beside)
    # Beside the claims, "Qty" and then "Ship date" are a claim's own.
    pairs = right or [(c, n) for c, n in left if c not in named or not taken]
    if len(pairs) != 1:
        raise InputError(
            "The claims need the units shipped: one column of months, with a column headed Units "
            "next to it. Put them beside the claims, or in a file named by --shipments."
        )
    return pairs[0]


def _shipped_by_month(listing: Listing, month: int, units: int, order: str | None) -> Counter[int]:
    rows = listing.rows(month, units)
    dates, _ = listing.dates([month], rows, order, lambda d: _is_monthly(d[month]))
    shipped = Counter[int]()
    for sent, count in zip(dates[month], listing.counts(units, rows), strict=True):
        shipped[sent] += int(count)
    return shipped


def _is_monthly(months: list[int]) -> bool:
    return len(months) == len({*months}) > (max(months) - min(months)) / 2


def _claims_by_month(
    shipped: Counter[int], returns: Counter[tuple[int, int]], through: int, notes: list[Finding]
) -> WarrantyTable:
    """The claims are laid out as a warranty table, which then gets the checks of any other."""
    start = min(shipped)
    if not 0 < through - start <= MOST_WARRANTY_MONTHS:
        raise InputError(
            f"The first shipment is in {month_label(start)} and the returns end in "
            f"{month_label(through)}. A forecast takes 1 to {MOST_WARRANTY_MONTHS} months between "
            "them. Check the dates, and --through."
        )
    sent = range(start, min(max(shipped), through) + 1)
    columns: list[Cells] = [["", *map(month_label, sent)], ["", *(shipped[s] for s in sent)]]
    for month in range(start, through + 1):
        columns.append(
            [month_label(month), *(returns[s, month] if s <= month else None for s in sent)]
        )
    notes.append(noted("claims_through", month=month_label(through)))
    late = sum(n for (_, month), n in returns.items() if month > through)
    unborn = sum(n for month, n in shipped.items() if month > through)
    if late or unborn:
        notes.append(noted("after_the_end", returns=late, shipped=unborn))
    place = CellOrigin(lambda _, column: f"Returns in {month_label(start + column - 2)}")
    table = read_warranty_columns(columns, place)
    notes += [note for note in table.notes if note.code == "same_month_returns"]
    return replace(table, notes=tuple(notes))

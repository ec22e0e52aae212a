"""Cells to a `WarrantyTable`: a row a month of shipment, then its returns by calendar month."""

from collections.abc import Callable
from dataclasses import replace
from itertools import pairwise

import numpy as np

from weibull_evidence.intake.cells.summaries import without_rows
from weibull_evidence.intake.cells.values import (
    RANGE_ORIGIN,
    CellOrigin,
    Cells,
    as_columns,
    cell_text,
    is_blank,
    is_error_cell,
    looks_numeric,
    quoted_cell,
    read_number_column,
    table_extent,
)
from weibull_evidence.intake.field.layouts import (
    by_calendar_month,
    first_age,
    labels_first,
    without_month_of_shipment,
)
from weibull_evidence.intake.field.months import (
    OTHER_PERIOD,
    dated_months,
    header_months,
    is_date,
    month_order,
    month_steps,
    worded_months,
)
from weibull_evidence.intake.field.totals import PLAIN_SUMMARY, TOTAL_HEADER, ends_in_total, sums_up
from weibull_evidence.stats.core.errors import InputError
from weibull_evidence.stats.core.finding import Finding, noted, warned
from weibull_evidence.stats.core.phrases import counted
from weibull_evidence.stats.core.sample import Flags, Floats
from weibull_evidence.stats.field.entry_checks import running_total_findings
from weibull_evidence.stats.field.warranty_table import (
    MOST_WARRANTY_MONTHS,
    WarrantyTable,
    month_label,
)

_WARRANTY_FORM = (
    "Give one row a month of shipment: its label, the units shipped, then the returns in each "
    "calendar month, from the month after the first shipment."
)
_TOO_EARLY = (
    "this return comes before the row's first month in service. The row or the table may be "
    "shifted to the left. If the columns are ages, head them 1, 2, 3, and leave each age that a "
    "row has not reached blank."
)
_MOST_SHIPPED = 1e12
MISSED_RETURNS = 10  # so many, at the rate of the months before, do not stay away by chance
_NO_FIGURE = {"*", "-", "\N{EN DASH}", "\N{EM DASH}"}  # Minitab's blank, and an accountant's

# An error at a row and a column of the figures, whose column 0 is the units shipped.
_Fault = Callable[[int, int, str], InputError]


def read_warranty(cells: object, origin: CellOrigin = RANGE_ORIGIN) -> WarrantyTable:
    """The table that a range holds. Its host may have passed blanks as 0."""
    return read_warranty_columns(as_columns(cells), origin, zeros_are_typed=False)


def read_warranty_columns(
    columns: list[Cells], origin: CellOrigin, zeros_are_typed: bool = True
) -> WarrantyTable:
    columns = [[None if _is_no_figure(cell) else cell for cell in cells] for cells in columns]
    top, used = table_extent(columns)
    if len(used) < 3:
        raise InputError("There are no returns. " + _WARRANTY_FORM)
    columns, origin = labels_first(columns, top, origin)
    top, used = table_extent(columns)
    left, notes = used[0], list[Finding]()
    _check_column_order(columns, left, origin)
    head, top = _warranty_header(columns[left:], top)
    months, first_month = range(left + 2, used[-1] + 1), None
    kept = [left + 1, *months]
    if head is not None:
        kept[1:], first_month = _return_columns(columns, months, head, origin, notes)

    labels = columns[left][top:]
    totals = {row for row, x in enumerate(labels) if PLAIN_SUMMARY.fullmatch(cell_text(x)[:99])}
    figures = np.array(
        [read_number_column(without_rows(columns[c][top:], totals), top, c, origin) for c in kept]
    ).T
    known = np.nan_to_num(figures).clip(-1e99, 1e99)
    filled = np.flatnonzero(known.any(axis=1)).tolist()
    totals |= {r for r in filled[2:][-1:] if sums_up(cell_text(labels[r] or None), known, r)}
    notes += [noted("total_row", place=origin.place(top + row, left)) for row in sorted(totals)]
    # A month with a label and nothing shipped keeps its place, unless it is still to come.
    filled = [row for row in filled if row not in totals]
    if not filled or len(kept) < 2:
        raise InputError("There are no shipments with returns. " + _WARRANTY_FORM)
    rows = [r for r in range(filled[-1] + 1) if r in filled or (labels[r] and r not in totals)]
    shipments = [labels[row] for row in rows]
    named = [*(dated_months(shipments) or worded_months(shipments)).values()]
    if len(named) == len(rows) and max(month_steps(named), default=0) < 0:
        rows.reverse()
        notes += [] if noted("newest_first") in notes else [noted("newest_first")]
    figures, moved = figures[rows], [0] * len(rows)  # how far right each row's returns are moved
    if head is None and ends_in_total(known[rows, 1:]):
        notes.append(noted("total_column"))
        figures = figures[:, :-1]

    def fault(row: int, column: int, cause: str) -> InputError:
        place = min(max(column - moved[row], 1), len(kept) - 1) if column > 0 else 0
        return origin.error(top + rows[row], kept[place] if column >= 0 else left, cause)

    start, offsets = _shipment_months([labels[row] for row in rows], fault)
    zero_filled = not zeros_are_typed and not np.isnan(figures).any()
    _check_counts(figures, fault)
    lag = 1
    if head is not None:
        headings = [columns[c][head] for c in kept[1:]]
        lag = _first_lag(labels[rows[0]], headings[0], start, first_month)
        if (age := first_age(headings, figures[:, 1:], offsets)) is not None:
            figures = np.column_stack([figures[:, 0], by_calendar_month(figures[:, 1:], offsets)])
            lag, moved = age, offsets
            notes.append(noted("returns_by_age"))
        if lag not in (0, 1):
            month = f"{month_label(start + 1)}, " if start else ""
            cause = f"the returns must start in {month}the month after the first shipment, or in "
            raise origin.error(head, kept[1], cause + "its own. The table may be shifted.")
    if not lag:
        ages = np.arange(figures.shape[1] - 1) - np.array(offsets)[:, None]
        _refuse_first((ages < 0) & (figures[:, 1:] > 0), 1, fault, _TOO_EARLY)
        figures, prompt = without_month_of_shipment(figures, offsets)
        notes += [noted("same_month_returns", returns=prompt)] if prompt else []
        moved = [places - 1 for places in moved]
    returns, term = _placed_returns(figures[:, 1:], offsets, fault, notes)
    _check_last_months(returns, offsets, zero_filled, fault)
    if first_month is None and not any(moved) and _may_be_shifted(returns, offsets):
        if zero_filled:
            cause = (
                "no row has a return in its first month, so the table may be shifted to the right. "
                "If it is not, head the columns with their months."
            )
            raise fault(0, 1, cause)
        notes.append(warned("empty_first_months"))
    names = [cell_text(labels[row]) for row in rows]
    table = _with_every_month(names, figures[:, 0], returns, start, offsets)
    table = replace(table, term=term)
    return replace(table, notes=(*notes, *running_total_findings(table)))


def _is_no_figure(cell: object) -> bool:
    return isinstance(cell, str) and cell.strip() in _NO_FIGURE


def _check_column_order(columns: list[Cells], left: int, origin: CellOrigin) -> None:
    """Some tools put the units, or a row number, before the month. Units can pass for a serial."""
    for row, (label, units) in enumerate(zip(*columns[left : left + 2], strict=True)):
        if looks_numeric(label) and not looks_numeric(units) and is_date(units):
            cause = f"{quoted_cell(units)} stands where the units shipped belong."
            raise origin.error(row, left + 1, f"{cause} {_WARRANTY_FORM}")


def _first_lag(label: object, heading: object, start: int | None, first: int | None) -> int:
    """The months from the first shipment to the first returns, or 1 if the labels do not tell."""
    if start and first:
        return first - start
    shipped, returned = worded_months([label]), worded_months([heading])
    return month_steps([shipped[0], returned[0]])[0] if shipped and returned else 1


def _warranty_header(columns: list[Cells], top: int) -> tuple[int | None, int]:
    """The header's row, if there is one, and the first row of shipments."""
    labels, shipped, *months = columns
    first = top
    while first < len(labels) and not header_months([labels[first] or None]):
        cell = shipped[first]
        if is_error_cell(cell) or (looks_numeric(cell) and (cell != 0 or labels[first])):
            break
        first += 1
    widths = {
        row: sum(bool(cell_text(m[row] or None)) for m in months) for row in range(top, first)
    }
    fullest = max(reversed(widths), key=widths.__getitem__, default=top)
    # One cell over many columns is a title, such as "Returns".
    return (fullest if widths.get(fullest, 0) >= min(2, len(months)) else None), first


def _return_columns(
    columns: list[Cells], span: range, head: int, origin: CellOrigin, notes: list[Finding]
) -> tuple[list[int], int | None]:
    """The columns of months under a header, and the first one's month if it has a year."""
    header = {c: columns[c][head] for c in span if cell_text(columns[c][head] or None)}
    totals = {c for c, cell in header.items() if TOTAL_HEADER.search(cell_text(cell))}
    months = header_months([None if c in totals else header.get(c) for c in range(span.stop)])
    if 2 * len(months) < len(header) - len(totals):
        months = {}
        for c in (
            c for c in header if OTHER_PERIOD.search(cell_text(header[c])) and c not in totals
        ):
            raise origin.error(head, c, f"{quoted_cell(header[c])} is no month. {_WARRANTY_FORM}")
    kept = []
    for c in span:
        below = [cell for cell in columns[c][head + 1 :] if not is_blank(cell)]
        if c in months or (c in header and not months and c not in totals):
            kept.append(c)
        elif c not in totals and any(looks_numeric(cell) and cell != 0 for cell in below):
            cause = "there are figures below, and no month here. The table may be shifted."
            raise origin.error(head, c, f"{cause} {_WARRANTY_FORM}")
        elif c in header:
            place, name = origin.place(head, c), quoted_cell(header[c])
            notes.append(noted("column_aside", place=place, header=name))
    if (order := month_order(months)) != [*months]:
        notes.append(noted("newest_first" if order == [*months][::-1] else "months_sorted"))
        kept, months = order, {c: months[c] for c in order}
    for (before, c), step in zip(pairwise(months), month_steps([*months.values()]), strict=True):
        if step != 1:
            cause = f"{quoted_cell(header[c])} follows {quoted_cell(header[before])}."
            raise origin.error(head, c, f"{cause} Give every month one column, in order.")
    first = min(months.values(), default=0)
    return kept, first if first > 11 else None


def _shipment_months(labels: Cells, fault: _Fault) -> tuple[int | None, list[int]]:
    """The first month, and each row's months after it. Labels with no year count one a row."""
    if all(OTHER_PERIOD.search(cell_text(label)) for label in labels):
        raise fault(0, -1, f"{quoted_cell(labels[0])} is no month. {_WARRANTY_FORM}")
    months = dated_months(labels)
    for row, label in enumerate(labels):
        if is_blank(label) or is_error_cell(label) or (months and row not in months):
            raise fault(row, -1, f"{quoted_cell(label)} is no month of shipment. Enter one.")
        if months and row and months[row] <= months[row - 1]:
            cause = f"{quoted_cell(label)} follows {quoted_cell(labels[row - 1])}."
            raise fault(row, -1, f"{cause} Give each month one row, in order.")
    if not months:
        return None, [*range(len(labels))]
    return months[0], [month - months[0] for month in months.values()]


def _refuse_first(wrong: Flags, left: int, fault: _Fault, cause: str) -> None:
    for row, column in np.argwhere(wrong)[:1].tolist():
        raise fault(row, left + column, cause)


def _check_counts(figures: Floats, fault: _Fault) -> None:
    cause = "the units shipped are missing. Enter them, or 0."
    _refuse_first(np.isnan(figures[:, :1]), 0, fault, cause)
    known = np.nan_to_num(figures)
    wrong = (known < 0) | (known % 1 > 0) | (known > _MOST_SHIPPED)
    _refuse_first(wrong, 0, fault, "a count of units is a whole number from 0 to 1e12. Correct it.")
    cause = "by here the row has more returns than units shipped. Correct the one or the other."
    _refuse_first(known[:, 1:].cumsum(axis=1) > known[:, :1], 1, fault, cause)


def _placed_returns(
    cells: Floats, offsets: list[int], fault: _Fault, notes: list[Finding]
) -> tuple[Floats, int | None]:
    """The returns up to the last month with a figure, and the age past which all are blank."""
    width = int(np.flatnonzero(~np.isnan(cells).all(axis=0)).max(initial=-1)) + 1
    if not width:
        raise fault(0, 1, "the table has no returns. Type 0 where there were none.")
    if width > MOST_WARRANTY_MONTHS:
        cause = f"a table holds {MOST_WARRANTY_MONTHS} months. Leave out the oldest shipments."
        raise fault(0, MOST_WARRANTY_MONTHS + 1, cause)
    cells = cells[:, :width]
    blank, ages = np.isnan(cells), np.arange(width) - np.array(offsets)[:, None]
    # Zeros may fill the corner before shipment. One among blanks there has slid in.
    early = (ages < 0) & (~blank if blank[ages < 0].any() else cells > 0)
    _refuse_first(early & (cells > 0), 1, fault, _TOO_EARLY)
    _refuse_first(early, 1, fault, _TOO_EARLY)
    if missing := [row for row, offset in enumerate(offsets) if offset > width]:
        cause = f"the returns stop {counted(offsets[missing[0]] - width, 'month')} before this "
        raise fault(missing[0], -1, cause + "shipment. Add the missing months, or remove the row.")
    gaps = blank & (ages >= 0)
    if not gaps.any():
        return np.nan_to_num(cells), None
    oldest, typed = int(ages[~blank].max()), (cells[ages >= 0] == 0).any()
    inner = gaps & (ages <= oldest)
    if typed or (inner == (ages == 0)).all():
        cause = "this month is blank. Type 0 for no returns, or the row may be shifted right."
        _refuse_first(inner, 1, fault, cause)
        return np.nan_to_num(cells), oldest + 1
    # Where none is typed as 0, as in a pivot table, a blank is none.
    notes.append(noted("blank_returns", blanks=int(gaps.sum())))
    return np.nan_to_num(cells), None


def _check_last_months(
    returns: Floats, offsets: list[int], zero_filled: bool, fault: _Fault
) -> None:
    """Months to come that hold zeros would pass for months with no returns."""
    totals = returns.sum(axis=0)
    last = int(np.flatnonzero(totals).max(initial=-1)) + 1
    if last in (0, totals.size):
        return
    silent = totals.size - last
    missed = silent * totals[:last][-max(silent, 3) :].mean()
    # With one row there is no blank corner to tell whether blanks arrive as zeros.
    doubtful = zero_filled and totals.size > offsets[-1] + 1 and (len(offsets) > 1 or missed > 3)
    if missed >= MISSED_RETURNS or doubtful:
        cause = (
            "from this month on the table holds only zeros, which may be blanks or months to "
            "come. End the table at the last month that is over."
        )
        if missed < MISSED_RETURNS:
            cause += (
                " If they are real, leave the cells before each row's first month blank, and pass "
                'the range as IF(range="","",range).'
            )
        raise fault(0, last + 1, cause)


def _may_be_shifted(returns: Floats, offsets: list[int]) -> bool:
    """With no blank or date to show it, a shift to the right leaves only a diagonal of zeros."""
    one_more = len(offsets) > 1 and returns.shape[1] == offsets[-1] + 2
    return one_more and not returns[range(len(offsets)), offsets].any()


def _with_every_month(
    names: list[str], shipped: Floats, returns: Floats, start: int | None, offsets: list[int]
) -> WarrantyTable:
    """The table from its first shipment on, with an empty row for each month that was skipped."""
    rows = offsets[-1] + 1
    if start is not None:
        names = [month_label(start + row) for row in range(rows)]
    every = np.zeros((rows, 1 + returns.shape[1]))
    every[offsets] = np.column_stack([shipped, returns])
    first = min(int(np.flatnonzero(every[:, 0])[0]), returns.shape[1] - 1)
    start = None if start is None else start + first
    return WarrantyTable(tuple(names[first:]), every[first:, 0], every[first:, 1 + first :], start)

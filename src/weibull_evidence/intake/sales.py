"""Cells to a `SalesTable`: one row a part, one column a month."""

import re

import numpy as np

from weibull_evidence.intake.cells import (
    RANGE_ORIGIN,
    CellOrigin,
    Cells,
    as_columns,
    cell_text,
    first_filled,
    is_blank,
    is_error_cell,
    looks_numeric,
    quoted_cell,
    read_number_column,
)
from weibull_evidence.intake.months import header_months, month_steps
from weibull_evidence.intake.summaries import SUMMARY_LABEL
from weibull_evidence.stats.errors import InputError
from weibull_evidence.stats.sales_table import SalesTable

PART_HEADER = re.compile(
    r"((part|item|sku|product|article|material|component)s?[\W_]*(no|nr|number|name|id|code)?"
    r"|name|id|p/?n|row labels)\W*",
    re.I,
)
_OTHER_PERIOD = re.compile(r"(.*\b)?(q[1-4]|(w|wk|week|quarter) ?\d+)\b.*|(fy ?)?(19|20)\d\d", re.I)
_NO_SALES = "There are no sales. Give one row a part: its name, then monthly sales, oldest first."


def read_sales(cells: object) -> SalesTable:
    """The table that a range holds."""
    return read_sales_columns(as_columns(cells), RANGE_ORIGIN)


def is_sales_header(row: Cells) -> bool:
    """Whether the row, which starts at the column of names, labels the columns."""
    labels = [cell for cell in row[1:] if not is_blank(cell)]
    if PART_HEADER.fullmatch(cell_text(row[0])):
        return True
    numbers = sum(map(looks_numeric, labels))
    if not numbers:
        return bool(labels) and not any(map(is_error_cell, labels))
    if is_blank(row[0]) and [*map(cell_text, labels)] == [str(n + 1) for n in range(numbers)]:
        return True
    # Sales can pass for serial dates, but hardly for a run of them on one day of the month.
    months = header_months(labels)
    steps = month_steps([*months.values()])
    return (
        len(months) >= max(numbers, 3)
        and 0 not in steps
        and (
            all(abs(step) == 1 for step in steps)
            and len(steps) > 4
            or all(_is_month_edge(labels[column]) for column in months)
        )
    )


def _is_month_edge(cell: object) -> bool:
    text = cell_text(cell)
    if not re.fullmatch(r"\d{5}", text):
        return True
    return len({*header_months([int(text) - 1, int(text) + 1]).values()}) > 1


def _month_columns(
    header: Cells, figures: list[int], name: int, top: int, origin: CellOrigin, notes: list[str]
) -> tuple[list[int], list[str]]:
    """The columns of monthly sales, oldest first, and their labels."""
    texts = list(map(cell_text, header))
    wanted = [
        cell if c != name and not re.search(r"(?i)total|\bsum|ytd|average", texts[c]) else None
        for c, cell in enumerate(header)
    ]
    months = header_months(wanted)
    labels = {c: f"{m // 12}-{m % 12 + 1:02}" for c, m in months.items() if m > 11}
    if 2 * len(months) < len(figures) or not months:
        labels = {}
        # Labels such as "M1" or "Month 2" give the order, and set other columns apart.
        months = {
            c: 12 + int(match[1])
            for c, cell in enumerate(wanted)
            if (match := re.fullmatch(r"[^\d-]*(-?\d{1,3})", cell_text(cell)))
        }
        months = {
            c: 12 + abs(m - 12) if "M-" not in texts[c] else 999 + m for c, m in months.items()
        }
        periods = [c for c in figures if _OTHER_PERIOD.fullmatch(texts[c])]
        if 2 * len(periods) > len(figures):
            cause = f"{quoted_cell(texts[periods[0]])} is not a month. Give one column a month."
            raise origin.error(top, periods[0], cause)
    if 2 * len(months) < len(figures) or not months:
        span = range(figures[0], figures[-1] + 1)
        columns = [c for c in span if c != name and (wanted[c] is not None or not texts[c])]
    else:
        columns = list(months)
        steps = month_steps([*months.values()])
        forward = 1 if sum(step > 0 for step in steps) >= sum(step < 0 for step in steps) else -1
        for before, column, step in zip(columns, columns[1:], steps, strict=False):
            if step != forward:
                raise origin.error(
                    top,
                    column,
                    f"{quoted_cell(labels.get(column, texts[column]))} follows "
                    f"{quoted_cell(labels.get(before, texts[before]))}. "
                    "Give one column to every month, in order.",
                )
        for column in figures:
            unnamed = not texts[column] or re.search(r"\d", cell_text(wanted[column]))
            if column > columns[-1] and unnamed and not _OTHER_PERIOD.fullmatch(texts[column]):
                cause = (
                    "this column has figures but names no month. Correct its header, or remove it."
                )
                raise origin.error(top, column, cause)
        if forward < 0:
            columns.reverse()
            notes.append("The months run newest first, and are read in reverse.")
    return columns, [labels.get(c, texts[c]) for c in columns]


def read_sales_columns(
    columns: list[Cells], origin: CellOrigin, name: int | None = None
) -> SalesTable:
    """`name` is the column of part names, if the user gives it."""
    starts = list(map(first_filled, columns))
    used = [c for c, start in enumerate(starts) if start < len(columns[0])]
    if len(used) < 2:
        raise InputError(_NO_SALES)
    top = min(starts)
    header = [column[top] for column in columns]
    if name is None:
        name = next((c for c in used if PART_HEADER.fullmatch(cell_text(header[c]))), used[0])
    headed = is_sales_header(header[name:] if name < used[-1] else header[::-1])
    top += headed
    body = [column[top:] for column in columns]
    parts = list(map(cell_text, body[name]))
    figures = [
        c
        for c in used
        if c != name and any(looks_numeric(x) or is_error_cell(x) for x in body[c] if x is not None)
    ]
    if not figures:
        raise InputError(_NO_SALES)
    notes: list[str] = []
    if headed:
        for c in used:
            if c != name and re.fullmatch(r"(?i)month|date|period", cell_text(header[c])):
                cause = "the months run down this column. Pivot the table to one row a part."
                raise origin.error(top - 1, c, cause)
        kept, months = _month_columns(header, figures, name, top - 1, origin, notes)
    else:
        kept = [c for c in range(name + 1, used[-1] + 1) if c >= figures[0] or c not in used]
        months = []
    notes += [
        f"{origin.place(top - headed, c)}: the column of {quoted_cell(header[c])} is set aside."
        for c in used
        if c != name and c not in kept and first_filled(body[c]) < len(parts)
    ]
    if not kept:
        raise InputError(_NO_SALES)

    summaries = {r for r, part in enumerate(parts) if SUMMARY_LABEL.fullmatch(part[:99])}
    if summaries:
        body = [[None if r in summaries else x for r, x in enumerate(cells)] for cells in body]
    named = CellOrigin(
        lambda r, c: f"{origin.place(r, c)}, part {quoted_cell(parts[r - top])}",
        origin.decimal,
        origin.decimal_fix,
    )
    sales = np.column_stack([read_number_column(body[c], top, c, named) for c in kept])
    for row, month in np.argwhere(sales < 0)[:1]:
        cause = f"sales of {cell_text(sales[row, month])} are negative. Enter 0, or leave it blank."
        raise named.error(top + row, kept[month], cause)
    filled = ~np.isnan(sales)
    if not filled.any():
        raise InputError(_NO_SALES)
    width = np.flatnonzero(filled.any(axis=0))[-1] + 1
    sales, has_figures = sales[:, :width], filled.any(axis=1)

    with np.errstate(over="ignore"):
        last, sums = np.nan_to_num(sales[:, -1]), np.nansum(sales[:, :-1], axis=1)
        if not headed and width > 4 and np.array_equal(last, sums) and sums.sum() > 9:
            notes.append("The last column is the sum of the others, and is set aside.")
            sales = sales[:, :-1]
        row = np.flatnonzero(has_figures)[-1]
        if not parts[row] and np.allclose(
            np.nansum(sales[:row], axis=0), np.nan_to_num(sales[row])
        ):
            summaries.add(row)
    rows = []
    for row, part in enumerate(parts):
        if row in summaries:
            notes.append(
                f"{origin.place(top + row, name)}: the {quoted_cell(part or 'total')} row is set aside."
            )
        elif is_error_cell(body[name][row]) or (has_figures[row] and not part):
            raise origin.error(top + row, name, "these sales have no part name. Enter one.")
        elif part:
            rows.append(row)
    if not rows:
        raise InputError(_NO_SALES)
    names = tuple(parts[row] for row in rows)
    if len(set(names)) < len(names):
        notes.append("Some part names repeat. Each row is judged on its own.")
    return SalesTable(names, sales[rows], tuple(months[: sales.shape[1]]), tuple(notes))

"""Cells to a `SalesTable`: one row a part, one column a month."""

import re
from dataclasses import replace
from itertools import pairwise
from typing import NoReturn

import numpy as np

from weibull_evidence.intake.cells.summaries import without_rows
from weibull_evidence.intake.cells.values import (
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
    table_extent,
)
from weibull_evidence.intake.field.months import (
    OTHER_PERIOD,
    header_months,
    month_order,
    month_steps,
)
from weibull_evidence.intake.field.totals import PLAIN_SUMMARY, TOTAL_HEADER, ends_in_total, sums_up
from weibull_evidence.stats.core.errors import InputError
from weibull_evidence.stats.core.finding import Finding, noted, warned
from weibull_evidence.stats.field.entry_checks import sales_entry_findings
from weibull_evidence.stats.field.sales_table import SalesTable
from weibull_evidence.stats.field.warranty_table import month_label

PART_HEADER = re.compile(
    r"(?i)((part|item|sku|product|article|material)s?[\W_]*(no|nr|number|name|id|code)?"
    r"|name|id|p/?n|row labels)\W*"
)
_SALES_FORM = "Give one row a part: its name, then every month's sales in order."
_NO_SALES = "There are no sales. " + _SALES_FORM


def read_sales(cells: object) -> SalesTable:
    """The table that a range holds."""
    columns = as_columns(cells)
    zero_filled = not any(is_blank(cell) for column in columns for cell in column)
    return replace(read_sales_columns(columns, RANGE_ORIGIN), zero_filled=zero_filled)


def is_sales_header(row: Cells) -> bool:
    """Whether the row, which starts at the column of names, labels the columns."""
    labels = [cell for cell in row[1:] if not is_blank(cell)]
    numbers = [cell for cell in labels if looks_numeric(cell)]
    if PART_HEADER.fullmatch(cell_text(row[0])) or not (numbers or any(map(is_error_cell, labels))):
        return bool(labels)
    # Sales can pass for serial dates, but hardly for a run of them a month apart.
    months = [*header_months(numbers).values()]
    steps = [*map(abs, month_steps(months))]
    dated = is_blank(row[0]) or (len(steps) > 1 and min(months) > 11)
    return (
        dated
        and len(months) == len(numbers)
        and 0 not in steps
        and (2 * steps.count(1) > len(steps) or {*steps} in ({3}, {12}))
    )


def _month_columns(
    header: Cells, figures: list[int], top: int, origin: CellOrigin, notes: list[Finding]
) -> dict[int, str]:
    """The columns of monthly sales, oldest first, with their labels."""
    texts = [*map(cell_text, header)]
    totals = {c for c in figures if TOTAL_HEADER.search(texts[c])}
    figures = [c for c in figures if c not in totals]
    months = header_months(without_rows(header, totals))

    def refuse(column: int, cause: str) -> NoReturn:
        raise origin.error(top, column, f"{quoted_cell(texts[column])} {cause}. {_SALES_FORM}")

    if 2 * len(months) < len(figures) or not months:
        for c in figures:
            if OTHER_PERIOD.search(texts[c]) or re.fullmatch(r"\d{4}", texts[c]):
                refuse(c, "is not a month")
        span = range(min(figures, default=0), max(figures, default=-1) + 1)
        return {c: texts[c] for c in span if c not in totals}
    texts = [month_label(months[c]) if months.get(c, 0) > 11 else t for c, t in enumerate(texts)]
    if (order := month_order(months)) not in ([*months], [*months][::-1]):
        months = {c: months[c] for c in order}
        notes.append(noted("months_sorted"))
    steps = month_steps([*months.values()])
    way = -1 if steps.count(-1) > steps.count(1) else 1
    for (before, c), step in zip(pairwise(months), steps, strict=True):
        if step != way:
            refuse(c, f"follows {quoted_cell(texts[before])}")
    for c in figures:
        # A column at the newest end, with a mistyped month, must not be left out.
        if way * c > max(way * m for m in months) and not re.fullmatch(r"\D+|\d{4}", texts[c]):
            refuse(c, "is not a month")
    if way < 0:
        notes.append(noted("newest_first"))
    return {c: texts[c] for c in [*months][::way]}


def _without_zero_margins(columns: list[Cells]) -> tuple[list[Cells], list[Finding]]:
    """Some hosts pass a blank as 0, which shows where a range is larger than its table."""
    rows, width = len(columns[0]) if columns else 0, len(columns)
    while rows and all(column[rows - 1] == 0 for column in columns):
        rows -= 1
    heads: list[Cells] = [[None, *c[1:]] if rows and c[0] == 0 else c for c in columns]
    if rows and is_sales_header([column[0] for column in heads]):
        while all(cell == 0 for cell in columns[width - 1]):
            width -= 1
        columns = heads
    if not columns or (rows, width) == (len(columns[0]), len(columns)):
        return columns, []
    return [column[:rows] for column in columns[:width]], [warned("zero_margins")]


def read_sales_columns(
    columns: list[Cells], origin: CellOrigin, name: int | None = None
) -> SalesTable:
    """`name` is the column of part names, if the user gives it."""
    columns, notes = _without_zero_margins(columns)
    top, used = table_extent(columns)
    if len(used) < 2:
        raise InputError(_NO_SALES)
    header = [column[top] for column in columns]
    if name is None:
        name = next((c for c in used if PART_HEADER.fullmatch(cell_text(header[c]))), used[0])
    headed = is_sales_header([header[name], *header[:name], *header[name + 1 :]])
    top += headed
    body = [column[top:] for column in columns]
    parts = [*map(cell_text, body[name])]
    figures = [
        c for c in used if c != name and any(looks_numeric(x) or is_error_cell(x) for x in body[c])
    ]
    if not headed:
        first = min(figures, default=0)
        months = {c: "" for c in range(name + 1, used[-1] + 1) if c >= first or c not in used}
    elif header_months([header[name]]) or {"month", "period"} & {
        cell_text(x).lower() for x in header
    }:
        raise origin.error(top - 1, name, "this is not a table of parts by month. " + _SALES_FORM)
    else:
        months = _month_columns(header, figures, top - 1, origin, notes)
    kept = [c for c in months if c != name]
    notes += [
        noted("column_aside", place=origin.place(top - headed, c), header=quoted_cell(header[c]))
        for c in used
        if c not in (name, *kept) and first_filled(body[c]) < len(parts)
    ]
    totals = {row for row, part in enumerate(parts) if PLAIN_SUMMARY.fullmatch(part[:99])}
    named = replace(
        origin, place=lambda r, c: f"{origin.place(r, c)}, part {quoted_cell(parts[r - top])}"
    )
    sales = np.array(
        [read_number_column(without_rows(body[c], totals), top, c, named) for c in kept]
    ).T
    filled = ~np.isnan(sales)
    if not filled.any():
        raise InputError(_NO_SALES)
    for row, month in np.argwhere(sales < 0)[:1].tolist():
        raise named.error(top + row, kept[month], "sales cannot be negative. Correct the figure.")

    selling, width = (np.flatnonzero(filled.any(axis=axis)) for axis in (1, 0))
    month, known = width[-1], np.nan_to_num(sales).clip(max=1e99)
    for row in selling.tolist():
        if sums_up(parts[row], known, row):
            totals.add(row)
            known[row] = 0
    if not headed and ends_in_total(known[:, : month + 1]):
        notes.append(noted("total_column"))
        month = width[-2]
    notes += [noted("total_row", place=origin.place(top + row, name)) for row in sorted(totals)]
    for row in selling.tolist():
        if row not in totals and (not parts[row] or is_error_cell(body[name][row])):
            raise origin.error(top + row, name, "these sales have no part name. Enter one.")
    rows = [row for row, part in enumerate(parts) if part and row not in totals]
    if not rows:
        raise InputError(_NO_SALES)
    notes[:0] = sales_entry_findings(sales[rows, : month + 1])  # a sheet shows the first few
    labels = tuple(months[c] for c in kept[: month + 1] if headed)
    return SalesTable(tuple(parts[r] for r in rows), sales[rows, : month + 1], labels, tuple(notes))

"""Cells to a `Sample`: the one reader behind every range and every file."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from weibull_evidence.intake.cells.notation import holds_outcomes, outcome_of
from weibull_evidence.intake.cells.summaries import summary_rows, without_rows
from weibull_evidence.intake.cells.values import (
    RANGE_ORIGIN,
    CellOrigin,
    Cells,
    as_columns,
    cell_text,
    is_blank,
    looks_numeric,
    table_extent,
)
from weibull_evidence.intake.samples.advice import failed_option
from weibull_evidence.intake.samples.groups import group_numbers, unused_labels
from weibull_evidence.intake.samples.headers import (
    header_role,
    is_unit_row,
    starts_with_header,
    with_unit,
)
from weibull_evidence.intake.samples.layout import layout_by_header, layout_by_position
from weibull_evidence.intake.samples.lists import lists_side_by_side
from weibull_evidence.intake.samples.rows import SampleRows, read_rows, read_values
from weibull_evidence.intake.samples.suspects import unused_warnings
from weibull_evidence.intake.samples.table import Choices, ColumnSet, HeadedTable, counts_rows
from weibull_evidence.intake.samples.vocabulary import (
    SUSPENSION_HINT,
    Fate,
    status_fate,
    status_key,
)
from weibull_evidence.intake.samples.zeros import closing_zeros, refuse_zero_tail
from weibull_evidence.stats.core.errors import InputError
from weibull_evidence.stats.core.finding import Finding, noted
from weibull_evidence.stats.core.sample import Flags, Sample

NO_CHOICES = Choices()
_NO_VALUES = "There are no values. Enter at least one result."


@dataclass(frozen=True)
class TableSample:
    """`label` is the header over the values. `groups` are those of the column that `by` names."""

    sample: Sample
    label: str
    layout: list[ColumnSet]
    groups: dict[str, Sample] = field(default_factory=dict)


def read_sample(cells: object, origin: CellOrigin = RANGE_ORIGIN) -> Sample:
    """The sample that a range holds. Whether its values suit a method is for the method to say."""
    notes = closing_zeros(cells, origin)
    return read_sample_columns(as_columns(cells), origin, notes=notes).sample


def read_sample_columns(
    columns: list[Cells],
    origin: CellOrigin,
    choices: Choices = NO_CHOICES,
    notes: list[Finding] | None = None,
    remarks: Sequence[str] = (),
) -> TableSample:
    """The sample in a table. `notes` are the readings made so far, and `remarks` its margins."""
    notes = list(notes or ())
    top, used = table_extent(columns)
    if not used or any(column not in used for column in choices.values):
        raise InputError(_NO_VALUES)
    if (lists := lists_side_by_side(columns, top, used[0], origin)) and choices == NO_CHOICES:
        return read_sample_columns(*lists, choices, notes)
    first = [column[top] for column in columns]
    headed = starts_with_header(columns, top) and not _starts_outcomes(columns, top, used)
    if len(choices.values) > 1 and counts_rows([first[c] for c in choices.values], 2):
        cause = "this row may only number the columns. Remove it, or put a header above it."
        raise origin.error(top, choices.values[0], cause)
    single_row = len(used) > 1 and top + 1 == len(columns[0])
    if single_row and not (headed or choices.columns) and _is_row_of_values(first, used, notes):
        across = replace(origin, place=lambda row, _: origin.place(top, row))
        return read_sample_columns([first], across, choices, notes)
    headers = list(map(cell_text, first)) if headed else [""] * len(first)
    if headed and _units_follow(columns, top):
        top += 1
        headers = [with_unit(h, cells[top]) for h, cells in zip(headers, columns, strict=True)]
    top += headed
    body = {c: columns[c][top:] for c in sorted({*used, *choices.columns})}
    table = HeadedTable(body, headers, top, origin, remarks)
    filled = [c for c in body if not all(map(is_blank, body[c]))] if headed else used
    if not filled:
        raise InputError(_NO_VALUES)
    if len(body) == 1:
        layout = [ColumnSet(used[0])]
    elif headed or choices.columns:
        layout = layout_by_header(table, choices)
    else:
        layout = layout_by_position(table, choices)
    if choices.failed and layout[0].status is None:
        raise InputError(
            f"{failed_option(table)} picks from a column of statuses, and none was found. "
            'Head it "Status".'
        )
    taken = {choices.by}.union(*(each.uses for each in layout))
    others = [column for column in filled if column not in taken]
    notes += _layout_notes(table, layout, others)
    if others or choices.by is not None:
        table = _without_summaries(table, layout, notes)
    return _table_sample(table, layout, others, choices, notes)


def _starts_outcomes(columns: list[Cells], top: int, used: list[int]) -> bool:
    """Whether the first row has a pass or a fail, over more of them and beside no known header."""
    found = [c for c in used if outcome_of(columns[c][top]) is not None]
    if not found or any(header_role(cell_text(columns[c][top])) for c in used if c not in found):
        return False
    return any(holds_outcomes(columns[c][top + 1 :] or columns[c][top:]) for c in found)


def _is_row_of_values(row: Cells, used: list[int], notes: list[Finding]) -> bool:
    """Whether a single row is a list of results, and not one value with its status and count."""
    first, second = row[used[0]], row[used[1]]
    if outcome_of(first) is not None:
        return not looks_numeric(second)
    if status_fate(second) is not None or cell_text(second).lower() in ("true", "false"):
        return False
    if status_key(second) in ("0", "1") and len(used) < 4:
        notes.append(noted("flag_as_value", flag=status_key(second)))
    return True


def _units_follow(columns: list[Cells], top: int) -> bool:
    if len(columns[0]) < top + 3:
        return False
    row = [cells[top + 1] for cells in columns]
    if not all(is_blank(cell) or isinstance(cell, str) for cell in row) or not is_unit_row(row):
        return False
    return any(not is_blank(c[top + 1]) and looks_numeric(c[top + 2]) for c in columns)


def _layout_notes(table: HeadedTable, layout: list[ColumnSet], others: list[int]) -> list[Finding]:
    first = layout[0]
    guessed = first.count is not None and table.role(first.count) == "count?"
    if others or guessed or len(layout) > 1 or first.after is not None:
        uses: dict[int, str] = {}
        for each in layout:
            uses |= each.uses
            if len({other.fate for other in layout}) > 1:
                named = each.count if each.tally and each.count is not None else each.value
                uses[named] = each.fate.name.lower()
        read = tuple((table.name(column), uses[column]) for column in sorted(uses))
        notes = [noted("columns_read", read=read, unused=tuple(map(table.name, others)))]
        return notes + unused_warnings(table, first, others)
    header = table.headers[first.value]
    if header and first.status is None:
        outcomes = holds_outcomes(table.body[first.value])
        usual = table.role(first.value) in ("value", "life", "status" if outcomes else "life")
        unfailed = not outcomes and bool(SUSPENSION_HINT.search(header))
        if not usual or re.search(r"(?i)\d\d|suspen|censor", header):
            name = table.name(first.value)
            return [noted("first_cell_is_header", header=name, unfailed=unfailed)]
    return []


def _without_summaries(
    table: HeadedTable, layout: list[ColumnSet], notes: list[Finding]
) -> HeadedTable:
    value = layout[0].value
    results = read_values(table, layout[0])
    values = np.where(np.isfinite(results.high), results.high, results.low)
    aside = summary_rows(values, value, table.body, table.top, table.origin)
    notes += list(aside.values())[:9]
    body = {column: without_rows(cells, aside) for column, cells in table.body.items()}
    return replace(table, body=body)


def _stacked(parts: list[SampleRows]) -> SampleRows:
    if len(parts) == 1:
        return parts[0]
    if len({part.pass_fail for part in parts}) > 1:
        raise InputError("Some columns hold values, and some passes and fails. Give one kind.")
    low, high, failed, counts, empty = (
        np.concatenate([getattr(part, name) for part in parts])
        for name in ("low", "high", "failed", "counts", "empty")
    )
    notes = [note for part in parts for note in part.notes]
    notes = [note for at, note in enumerate(notes) if note not in notes[:at]]
    return SampleRows(low, high, failed, counts, empty, parts[0].pass_fail, notes=notes)


def _table_sample(
    table: HeadedTable,
    layout: list[ColumnSet],
    others: list[int],
    choices: Choices,
    notes: list[Finding],
) -> TableSample:
    for each in layout if len(layout) > 1 and not table.origin.letters else ():
        if each.fate is Fate.FAILED and not each.tally:
            refuse_zero_tail(table.body[each.value], table.top, each.value, table.origin)
    rows = _stacked([read_rows(table, each, choices.failed) for each in layout])
    notes += rows.notes
    height = len(table.body[layout[0].value])

    def place(at: int) -> str:
        return table.origin.place(table.top + at % height, layout[at // height].value)

    if others and len(layout) == 1:
        lacking = np.flatnonzero(np.isnan(rows.low)).tolist()
        named = (at for at in lacking for c in others if not is_blank(table.body[c][at]))
        if (at := next(named, None)) is not None:
            notes.append(noted("rows_skipped", place=place(at)))
    kept = ~rows.empty
    zero = rows.low == 0
    if np.count_nonzero(zero) and not rows.pass_fail:
        # Among lives, a unit suspended at 0 was never on test.
        idle = zero & ~rows.failed & kept
        if idle.any() and not ((rows.low < 0) & (rows.low > -np.inf)).any():
            notes.append(noted("suspended_at_zero", place=place(int(idle.argmax()))))
            kept &= ~idle
    if not np.count_nonzero(kept):
        raise InputError(_NO_VALUES)

    (every,) = kept.nonzero()
    picked = every if len(every) < len(kept) else slice(None)
    low, counts = rows.low[picked], rows.counts[picked]

    def under(failed: Flags, **rest: Any) -> Sample:
        rest.update(source=place, rows=every, pass_fail=rows.pass_fail)
        if rows.high is rows.low:
            return Sample.of(low, failed[picked], counts, **rest)
        return Sample(low, np.where(failed[picked], rows.high[picked], np.inf), counts, **rest)

    rival = None if rows.turned is None else under(rows.turned)
    labels = unused_labels(table, others, every % height) if others else ()
    sample = under(rows.failed, readings=tuple(notes), rival=rival, labels=labels)
    groups = {}
    if choices.by is not None:
        names, numbers = group_numbers(table, choices.by)
        nameless = (numbers < 0) & kept.reshape(-1, height).any(axis=0)
        table.refuse(nameless, choices.by, "the row has no group. Name one in every row.")
        for number in np.unique(numbers[every % height]):
            groups[names[number]] = sample.take(numbers[every % height] == number)
    label = table.headers[layout[0].value] if len({e.value for e in layout}) == 1 else ""
    return TableSample(sample, label, layout, groups)

"""A table whose columns are known, to a `Sample` with the notes on how it was read."""

import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np

from weibull_evidence.intake.cells.notation import holds_outcomes
from weibull_evidence.intake.cells.summaries import summary_rows, without_rows
from weibull_evidence.intake.cells.values import is_blank, looks_numeric
from weibull_evidence.intake.samples.advice import advice_for
from weibull_evidence.intake.samples.doubts import header_doubts, remark_doubts, verdict_doubts
from weibull_evidence.intake.samples.groups import group_labels
from weibull_evidence.intake.samples.roles import (
    NOT_CELSIUS,
    read_modes,
    read_roles,
    refuse_histories,
)
from weibull_evidence.intake.samples.rows import (
    SampleRows,
    read_rows,
    read_values,
    split_inspections,
    with_outcomes,
)
from weibull_evidence.intake.samples.suspects import unused_warnings, with_suspects
from weibull_evidence.intake.samples.table import Choices, ColumnSet, HeadedTable
from weibull_evidence.intake.samples.vocabulary import SUSPENSION_HINT, Fate
from weibull_evidence.intake.samples.zeros import refuse_zero_tail
from weibull_evidence.stats.core.errors import InputError
from weibull_evidence.stats.core.finding import Finding, noted
from weibull_evidence.stats.core.questions import Limits
from weibull_evidence.stats.core.rereading import in_percent, same_units
from weibull_evidence.stats.core.sample import Doubt, Indexes, Sample

NO_VALUES = "There are no values. Enter at least one result."


@dataclass(frozen=True)
class TableSample:
    """A sample, the table that it was read from, and the part that each column had."""

    sample: Sample
    table: HeadedTable
    layout: list[ColumnSet]
    roles: dict[str, int]


def table_sample(
    table: HeadedTable,
    layout: list[ColumnSet],
    others: list[int],
    choices: Choices,
    notes: list[Finding],
) -> TableSample:
    """`others` are the columns that have no part yet, and `notes` the readings made so far."""
    first, by, unused = layout[0], choices.by, others
    beside = [*others, *choices.roles.values()]
    row_notes: list[Finding] = []
    if beside or by is not None:
        table = _without_summaries(table, first, row_notes)
    if len(layout) == 1 and first.after is None:
        table = with_outcomes(table, first, row_notes)
    read = _read_all(table, layout, choices.failed)
    row_notes += read.notes
    height, top, origin = len(table.body[first.value]), table.top, table.origin

    def place(at: int) -> str:
        return origin.place(top + at % height, layout[at // height].value)

    if beside and len(layout) == 1:
        lacking = np.flatnonzero(np.isnan(read.low)).tolist()
        filled = (at for at in lacking for c in beside if not is_blank(table.body[c][at]))
        if (at := next(filled, None)) is not None:
            row_notes.append(noted("rows_skipped", place=place(at)))
    kept = _rows_with_units(read, place, row_notes)
    rows = kept % height if len(layout) > 1 else kept

    columns, roles = _structure(table, layout, others, choices, read, rows)
    others = [column for column in others if column not in roles.values()]
    if "stress" in roles and NOT_CELSIUS.search(table.headers[roles["stress"]]):
        row_notes.append(noted("stress_not_celsius", column=table.name(roles["stress"])))
    readings = (*notes, *_layout_notes(table, layout, roles, others), *row_notes)
    named = len(layout) > 1 or any(note.code == "answers_as_outcomes" for note in row_notes)
    doubts = [*read.doubts, *(() if named else header_doubts(table, first.value, read))]
    if unused:
        doubts += remark_doubts(table, unused, read)
        doubts += _column_doubts(table, first, unused, choices) if len(layout) == 1 else ()
    if first.status is not None and len(choices.failed) > 1 and read.failed[kept].all():
        unused = [*unused, first.status]  # Its passes are taken for measured values.
    doubts += verdict_doubts(table, unused, read)
    picked = kept if len(kept) < len(read.low) else slice(None)
    low, failed, counts = read.low[picked], read.failed[picked], read.counts[picked]
    columns.update(readings=readings, source=place, rows=kept, pass_fail=read.pass_fail)
    columns.update(doubts=tuple(doubts))
    if read.high is read.low:
        sample = Sample.of(low, failed, counts, **columns)
    else:
        sample = Sample(low, np.where(failed, read.high[picked], np.inf), counts, **columns)
    return TableSample(sample, table, layout, roles)


def _structure(
    table: HeadedTable,
    layout: list[ColumnSet],
    others: list[int],
    choices: Choices,
    read: SampleRows,
    rows: Indexes,
) -> tuple[dict[str, Any], dict[str, int]]:
    """The sample's fields by role, and the column of the table that each came from."""
    first, roles, fields = layout[0], choices.roles, {}
    if others or roles:
        fields = read_roles(table, roles, others, rows)
        grouping = sorted([*others, *(roles[r] for r in ("lot", "subgroup") if r in roles)])
        fields["labels"] = group_labels(table, grouping, rows)
    if unit := fields.get("identifier"):
        roles["identifier"] = next(c for c in others if table.name(c) == unit.header)
    if len(layout) == 1 and fields:
        within = [choices.lot, choices.stress, choices.by, *table.find(others, "condition")]
        refuse_histories(table, first, read, rows, fields, within)
    if len(layout) == 1 and (modes := read_modes(table, first, others, choices.by, read, rows)):
        roles["mode"], fields["mode"] = modes
    return fields, roles


def _column_doubts(
    table: HeadedTable, used: ColumnSet, others: list[int], choices: Choices
) -> list[Doubt]:
    """An unused column that looks like counts, or like the other end of an interval."""
    fuller = with_suspects(table, used.choices, others)

    def reread(sample: Sample, limits: Limits) -> list[Sample]:
        sets = [replace(used, value=fuller.values[0], count=fuller.count, after=fuller.after)]
        other = table_sample(table, sets, [], replace(choices, by=None), []).sample
        return [other.take(np.isin(other.row_numbers, sample.row_numbers))]

    kind, use = (
        "interval_ends" if fuller.after != used.after else "counts",
        advice_for(table, fuller),
    )
    found = [column for column in others if column in fuller.columns][:1]
    return [Doubt(kind, table.header_place(c), table.name(c), reread, use) for c in found]


def _without_summaries(table: HeadedTable, used: ColumnSet, notes: list[Finding]) -> HeadedTable:
    try:
        results = read_values(table, used)
    except InputError:
        # A tolerance of ±0.05, or a yes, is no value. If its row stays, it is refused later.
        cells = [cell if looks_numeric(cell) else None for cell in table.body[used.value]]
        results = read_values(replace(table, body={used.value: cells}), used)
    values = np.where(np.isfinite(results.high), results.high, results.low)
    aside = summary_rows(values, used.value, table.body, table.top, table.origin)
    notes += list(aside.values())[:9]
    body = {column: without_rows(cells, aside) for column, cells in table.body.items()}
    return replace(table, body=body) if aside else table


def _read_all(table: HeadedTable, layout: list[ColumnSet], failed: tuple[str, ...]) -> SampleRows:
    """The rows of each set of columns, one set after another."""
    if len(layout) == 1:
        return read_rows(table, layout[0], failed)
    for each in () if table.origin.letters else layout:
        if each.fate is Fate.FAILED and not each.tally:
            refuse_zero_tail(table.body[each.value], table.top, each.value, table.origin)
    parts = [read_rows(table, each, failed) for each in layout]
    if len({part.pass_fail for part in parts}) > 1:
        raise InputError("Some columns hold values, and some passes and fails. Give one kind.")
    if layout[1].total:
        split_inspections(table, layout[1], *parts)
    low, high, ended, counts, empty = (
        np.concatenate([getattr(part, name) for part in parts])
        for name in ("low", "high", "failed", "counts", "empty")
    )
    notes = [note for part in parts for note in part.notes]
    notes = [note for at, note in enumerate(notes) if note not in notes[:at]]
    every_row = partial(in_percent, range(len(low)))
    doubts = [replace(doubt, reread=every_row) for part in parts for doubt in part.doubts][:1]
    if layout[1].total == "inspected" and (at := layout[1].count) is not None:
        doubts.append(Doubt("once", table.header_place(at), table.name(at), same_units, "", False))
    return SampleRows(low, high, ended, counts, empty, parts[0].pass_fail, notes, doubts)


def _rows_with_units(
    read: SampleRows, place: Callable[[int], str], notes: list[Finding]
) -> Indexes:
    kept, zero = ~read.empty, read.low == 0
    if np.count_nonzero(zero) and not read.pass_fail:
        # Among lives, a unit suspended at 0 was never on test.
        idle = zero & ~read.failed & kept
        if idle.any() and not ((read.low < 0) & (read.low > -np.inf)).any():
            notes.append(noted("suspended_at_zero", place=place(int(idle.argmax()))))
            kept &= ~idle
    (rows,) = kept.nonzero()
    if not len(rows):
        raise InputError(NO_VALUES)
    return rows


def _layout_notes(
    table: HeadedTable, layout: list[ColumnSet], roles: dict[str, int], others: list[int]
) -> list[Finding]:
    first = layout[0]
    roles = {role: column for role, column in roles.items() if column not in first.uses}
    guessed = first.count is not None and table.role(first.count) == "count?"
    if others or roles or guessed or len(layout) > 1 or first.after is not None:
        uses = {column: role for role, column in roles.items()}
        for each in layout:
            uses |= each.uses
            if len({other.fate for other in layout}) > 1:
                named = each.count if each.tally and each.count is not None else each.value
                uses[named] = each.total or each.fate.name.lower()
        if roles and not others and all(table.headers[c].lower() == uses[c] for c in uses):
            return []  # Each header says it all.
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

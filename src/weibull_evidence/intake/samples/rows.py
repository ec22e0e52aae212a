"""One column of values, with its statuses, counts and inspections, as the rows of a sample."""

from dataclasses import dataclass, field
from functools import partial

import numpy as np

from weibull_evidence.intake.cells.notation import ResultColumn, read_results
from weibull_evidence.intake.cells.values import Cells, is_blank, looks_numeric, read_number_column
from weibull_evidence.intake.samples.advice import advice_for
from weibull_evidence.intake.samples.headers import names_a_life, names_a_quantity
from weibull_evidence.intake.samples.intervals import is_open_end, without_open_ends
from weibull_evidence.intake.samples.keys import Trust, header_key
from weibull_evidence.intake.samples.statuses import (
    Statuses,
    chosen_statuses,
    read_statuses,
    weigh_codes,
    weigh_lowest,
    weigh_passes,
)
from weibull_evidence.intake.samples.table import Choices, ColumnSet, HeadedTable
from weibull_evidence.intake.samples.vocabulary import UNFAILED, YES_OR_NO, Fate, status_key
from weibull_evidence.intake.samples.zeros import BLANKS_AS_ZEROS
from weibull_evidence.stats.core.finding import Finding, noted
from weibull_evidence.stats.core.rereading import in_percent
from weibull_evidence.stats.core.sample import Doubt, Flags, Floats

_NOT_A_COUNT = "{} is not a count. Enter a whole number from 1 up."
_ORPHAN = "{} has no value beside it. Enter the value, or clear the row."
_ENDS_IN_FAILURE = np.array([fate not in UNFAILED for fate in Fate])


@dataclass
class SampleRows:
    """One entry for each row of the table. Those that `empty` marks hold no units.

    `high` is `low` itself until some row is an interval, and means nothing for a suspension.
    """

    low: Floats
    high: Floats
    failed: Flags
    counts: Floats
    empty: Flags
    pass_fail: bool
    notes: list[Finding] = field(default_factory=list)
    doubts: list[Doubt] = field(default_factory=list)
    statuses: Statuses | None = None


def read_rows(table: HeadedTable, used: ColumnSet, failed: tuple[str, ...]) -> SampleRows:
    """`failed` lists the statuses that the user says are failures."""
    results = read_values(table, used)
    low, high = results.low, results.high
    ended = high != np.inf
    rows = SampleRows(low, high, ended, np.ones(len(low)), np.isnan(low), results.pass_fail)
    for at in results.percents[:1]:
        place, cell = (
            table.origin.place(table.top + at, used.value),
            f"{100 * (high if ended[at] else low)[at]:.6g}%",
        )
        rows.doubts.append(Doubt("percent", place, cell, partial(in_percent, results.percents)))
    starts = None if used.after is None else _read_starts(table, used, rows)
    if used.count is not None:
        _read_counts(table, used, used.count, rows)
    if used.fate is not Fate.FAILED:
        _apply_fate(table, used, rows)
    statuses = None
    if used.status is not None:
        if failed and used.mode is None:
            statuses = chosen_statuses(table, used.status, failed, rows.notes)
        else:
            statuses = read_statuses(table, used, rows.notes)
        rows.statuses = statuses
        _apply_statuses(table, used, statuses, rows, bool(failed) and used.mode is None)
    if starts is not None:
        _apply_starts(table, used, starts, statuses, rows)
    elif statuses is not None and Fate.FAILED_WITHIN in statuses.meanings.values():
        lacking = (statuses.fates == Fate.FAILED_WITHIN) & (rows.low == rows.high)
        table.refuse(lacking, statuses.column, "{} marks an interval. Write it as 500..750.")
    if used.mode is not None:
        _keep_modes(table, used.mode, failed, rows)
    return rows


def read_values(table: HeadedTable, used: ColumnSet) -> ResultColumn:
    cells = table.body[used.value]
    if used.after is not None:
        cells = without_open_ends(cells)
    elif used.padded:
        cells = _without_padding(cells)
    return read_results(cells, table.top, used.value, table.origin)


def with_outcomes(table: HeadedTable, used: ColumnSet, notes: list[Finding]) -> HeadedTable:
    """Values that are all yes and no, or 1 and 0, as passes and fails if the header says which."""
    cells, header = table.body[used.value], table.headers[used.value]
    if used.status is not None or (type(cells[0]) is float and cells[0] not in (0, 1)):
        return table
    answers = {key: YES_OR_NO.get(key, key) for key in table.keys(used.value, 99)}
    if not (answers and {*answers.values()} <= {"0", "1"}):
        return table
    key = header_key(header, {"0", "1"})
    if key.named and key.trust is Trust.STATED and not names_a_life(header):
        notes.append(noted("answers_as_outcomes", header=header, passed=key.fates["1"] in UNFAILED))
        words = {k: "Pass" if key.fates[answers[k]] in UNFAILED else "Fail" for k in answers}
        body = table.body | {used.value: [words.get(status_key(cell)) for cell in cells]}
        return HeadedTable(body, table.headers, table.top, table.origin)
    measured = answers.keys() <= {"0", "1"} and header.endswith(")") and names_a_quantity(header)
    if measured or (len(answers) < 2 and len(cells) < 5 and looks_numeric(cells[0])):
        return table
    raise table.header_error(
        used.value,
        'the values may be passes and fails. Write Pass and Fail, or head them "Passed" or '
        '"Failed". If they are measurements, give their unit in the header, as "Gap (mm)".',
    )


def split_inspections(
    table: HeadedTable, totals: ColumnSet, failed: SampleRows, rest: SampleRows
) -> None:
    """Leave in `rest` the units last seen whole at each age. Some go on to the next readout."""
    assert totals.count is not None
    left, (rows,) = rest.counts - failed.counts, np.nonzero(~np.isnan(rest.low))
    table.refuse(left < 0, totals.count, "these are fewer than the failures. Correct the row.")
    if totals.total == "on_test":
        failed.low[rows[1:]] = rest.low[rows[:-1]]
        cause = "{} is no later than the readout above. Sort the rows."
        table.refuse(failed.low >= rest.low, totals.value, cause)
        left[rows[:-1]] -= rest.counts[rows[1:]]
        cause = "{} less its failures is fewer than the next readout has on test. Correct one."
        table.refuse(left < 0, totals.count, cause)
    rest.counts, rest.empty = left, np.isnan(rest.low) | (left == 0)


def _without_padding(cells: Cells) -> Cells:
    """A list that is shorter than its neighbour, with blanks in place of its closing NAs."""
    end = len(cells)
    while end and (is_blank(cells[end - 1]) or is_open_end(cells[end - 1])):
        end -= 1
    return [*cells[:end], *[None] * (len(cells) - end)]


def _zero_hint(table: HeadedTable) -> str:
    return "" if table.origin.letters else f" {BLANKS_AS_ZEROS}"


def _read_starts(table: HeadedTable, used: ColumnSet, rows: SampleRows) -> Floats:
    """The starts of the intervals. A start with no end becomes a suspension."""
    assert used.after is not None
    cells = without_open_ends(table.body[used.after])
    starts = read_number_column(cells, table.top, used.after, table.origin)
    twice = (rows.low < rows.high) & rows.failed & ~np.isnan(starts)
    table.refuse(twice, used.after, "{} stands beside a value that is an interval. Keep one.")
    unended = rows.empty & ~np.isnan(starts)
    rows.low, rows.high = np.where(unended, starts, rows.low), np.where(unended, np.inf, rows.high)
    rows.failed &= ~unended
    rows.empty &= ~unended
    return starts


def _read_counts(table: HeadedTable, used: ColumnSet, column: int, rows: SampleRows) -> None:
    cells = _without_padding(table.body[column]) if used.padded else table.body[column]
    counts = read_number_column(cells, table.top, column, table.origin)
    unstated = np.isnan(counts)
    table.refuse(rows.empty & ~unstated, column, _ORPHAN)
    if used.tally:
        counts[unstated] = 0
    elif np.count_nonzero(unstated):
        counts[unstated] = 1
        if (unstated & ~rows.empty).any():
            rows.notes.append(noted("empty_counts"))
    none = counts == 0
    if np.count_nonzero(none):
        # In a range a 0 may be an empty cell, which means one unit.
        if not (table.origin.letters or used.tally or used.after is not None):
            table.refuse(none, column, _NOT_A_COUNT + _zero_hint(table))
        if not used.tally:
            rows.notes.append(noted("zero_counts"))
        rows.empty = rows.empty | none
    wrong = (counts < 0) | (counts % 1 > 0)
    table.refuse(wrong, column, _NOT_A_COUNT)
    total = np.where(rows.empty, 0, np.minimum(counts, 2e15)).cumsum()
    table.refuse(total > 1e15, column, "{} takes the sample past 1e15 units. Check the counts.")
    rows.counts = counts


def _apply_fate(table: HeadedTable, used: ColumnSet, rows: SampleRows) -> None:
    """For a list in which no unit has a measured value."""
    bounded = (rows.low < rows.high) & rows.failed
    table.refuse(bounded, used.value, "{} is a failure in another list. Move it.")
    if used.fate is Fate.SUSPENDED:
        rows.failed[:] = False
    else:
        rows.low = np.where(rows.failed, -np.inf, rows.low)


def _apply_statuses(
    table: HeadedTable, used: ColumnSet, statuses: Statuses, rows: SampleRows, chosen: bool
) -> None:
    """With `chosen`, the user has listed the failures, so that an empty status is a suspension."""
    column, meanings = statuses.column, {*statuses.meanings.values()}
    stated, blank = _ENDS_IN_FAILURE.take(statuses.fates), statuses.fates == int(Fate.BLANK)
    unsaid = blank
    if np.count_nonzero(rows.empty):
        table.refuse(np.isnan(rows.low) & ~blank, column, _ORPHAN)
        unsaid = blank & ~rows.empty
    if rows.high is not rows.low:
        if rows.pass_fail:
            table.refuse(~blank, column, "{} stands beside a pass or a fail. Leave the status out.")
        marked = rows.low < rows.high
        clash = marked & ~blank & (stated != rows.failed)
        table.refuse(
            clash & stated, column, "{} marks a failure, but the value does not. Mend one."
        )
        table.refuse(clash, column, "{} marks a suspension, but the value does not. Mend one.")
        stated, unsaid = np.where(marked, rows.failed, stated), unsaid & ~marked
    if np.count_nonzero(unsaid):
        if chosen:
            stated &= ~unsaid
        elif not meanings <= {*UNFAILED, Fate.BLANK}:
            cause = "the status is empty, beside marked failures. Write F or S"
            use = advice_for(table, Choices(failed=statuses.spelled(False)))
            table.refuse(unsaid, column, f"{cause}, or if such rows are suspensions, use {use}.")
        rows.notes.append(noted("empty_statuses", failed=not chosen))
    rows.failed = stated
    if Fate.PASSED in meanings:
        rows.notes += weigh_passes(table, used, statuses, rows.low, rows.counts)
    if not chosen:
        rows.notes += weigh_lowest(table, used, statuses, rows.low)
    if statuses.trust is not Trust.STATED and not rows.empty.all():
        kept = ~rows.empty
        if weighed := weigh_codes(table, statuses, rows.low[kept], stated[kept], rows.counts[kept]):
            rows.notes.append(weighed[0])
            rows.doubts += weighed[1:] if rows.high is rows.low else ()
    if Fate.FAILED_BEFORE in meanings:
        rows.low = np.where(statuses.fates == Fate.FAILED_BEFORE, -np.inf, rows.low)


def _apply_starts(
    table: HeadedTable, used: ColumnSet, starts: Floats, statuses: Statuses | None, rows: SampleRows
) -> None:
    assert used.after is not None
    reversed_ = starts > rows.high
    hint = _zero_hint(table) if (reversed_ & (rows.high == 0)).any() else ""
    table.refuse(reversed_, used.after, "{} starts an interval after its end. Correct one." + hint)
    if used.open_ends and statuses is not None:
        table.refuse(
            ~rows.failed & (starts < rows.high) & (rows.high < np.inf),
            statuses.column,
            "{} marks a suspension, but the row has a start and a later end. If the start is an "
            "age at entry, no method here allows for that. If the unit failed between the two, "
            "leave the status column out. If it did not fail, leave out its end.",
        )
    lacking = rows.failed & ~rows.empty & np.isnan(starts) & (rows.low == rows.high)
    marked = np.array([*map(is_open_end, table.body[used.after])])
    before = lacking & (marked | used.open_ends | bool((rows.high == np.inf).any()))
    if (unsaid := lacking & ~before).any():
        # No inspection is before the first. Any other value with none was seen as it failed.
        first = min(starts[starts > 0], default=np.inf)
        at_first = bool((rows.high[unsaid] == first).all())
        rows.notes.append(noted("empty_inspections", at_first=at_first))
        before |= unsaid & at_first
    known = rows.failed & ~np.isnan(starts) & (rows.low > -np.inf)
    rows.low = np.where(before, -np.inf, np.where(known, starts, rows.low))


def _keep_modes(table: HeadedTable, column: int, failed: tuple[str, ...], rows: SampleRows) -> None:
    """A unit that failed in another mode had not failed in these when it was last seen whole."""
    modes = chosen_statuses(table, column, failed, rows.notes)
    cause = "the failure has no mode. Enter one."
    table.refuse(rows.failed & ~rows.empty & (modes.fates == Fate.BLANK), column, cause)
    rows.failed &= modes.fates == Fate.FAILED
    rows.empty = rows.empty | (~rows.failed & (rows.low == -np.inf))

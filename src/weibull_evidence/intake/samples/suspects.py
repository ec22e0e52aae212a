"""Columns that are left unused, but look as if they change what a row means."""

import re
from collections import Counter
from dataclasses import replace
from itertools import permutations

import numpy as np

from weibull_evidence.intake.cells.values import cell_text, is_blank
from weibull_evidence.intake.samples.advice import advice_for, failed_option
from weibull_evidence.intake.samples.headers import header_words
from weibull_evidence.intake.samples.intervals import (
    find_last_inspection,
    loose_numbers,
    may_be_ends,
    named_as_ends,
)
from weibull_evidence.intake.samples.lists import find_lists
from weibull_evidence.intake.samples.table import (
    Choices,
    ColumnSet,
    HeadedTable,
    counts_rows,
    holds_codes,
    never_repeats,
)
from weibull_evidence.intake.samples.vocabulary import (
    SUSPENSION_HINT,
    UNFAILED,
    Fate,
    phrase_fate,
    status_fate,
)
from weibull_evidence.stats.checks.groups import MOST_GROUPS
from weibull_evidence.stats.core.finding import Finding, warned

_COUNT_HINT = re.compile(
    r"(.* )?(n|reps?|repeats|replicat\w+|weights?|wts?|freq\w*|counts?|qty|quantity|tally|cases"
    r"|occurrences|observations|n?obs|cnt|multipli\w+|stück\w*|menge|häufigkeit|nombre|cantidad)"
    r"|f|#"
    r"|(n|no|nr|num|number|#|count) .+|how many.*"
)
_SEEMING = {"status": "statuses", "count": "counts", "mode": "modes", "label": "labels"}
_QUALIFIERS = {
    "=",
    "<",
    "<=",
    "\u2264",
    ">",
    ">=",
    "\u2265",
    "+",
    "nd",
    "n.d.",
    "bdl",
    "<lod",
    "<loq",
}
_DETECTION_HEADER = re.compile(r"(?i)\b(lo[dq]|m?dl|nd|(non.?)?detect(s|ed|ion limit)?)$")
_TRUNCATION_HEADER = re.compile(
    r"(\w+ )?entry( (time|age))?|t[lr]|((left|right) )?trunc(ation|ated)?( time)?"
)


def named_like_counts(table: HeadedTable, column: int) -> bool:
    return bool(_COUNT_HINT.fullmatch(header_words(table.headers[column])))


def looks_like_counts(table: HeadedTable, column: int, value: int) -> bool:
    """Whole numbers under a name for counts, or in the pattern of a frequency table."""
    if table.content(column) != "numbers":
        return False
    numbers, values = loose_numbers(table, column), loose_numbers(table, value)
    if np.isnan(numbers).all() or np.nanmin(numbers) < 0 or np.nanmax(numbers % 1) > 0:
        return False
    serial, role = counts_rows(table.body[column]), table.role(column)
    if named_like_counts(table, column):
        return not (serial and role == "label")
    if role not in ("", "life") or serial or np.nanmin(numbers) == np.nanmax(numbers):
        return False
    steps = np.diff(values[~np.isnan(values)])
    # A list of classes rises at every step, or starts again once for the suspensions.
    rising = len(steps) > 0 and np.count_nonzero(steps <= 0) <= (len(steps) > 5)
    even = len(steps) > 1 and 2 * np.count_nonzero(np.isclose(steps, np.median(steps))) > len(steps)
    if role or (rising and even):
        return bool(rising and even)
    # Whole numbers of the same size as the values are more likely further values.
    alike = rising and values[~np.isnan(values)].min() < 3 * np.nanmin(numbers) > 15
    return bool((rising and not alike) or 2 * np.count_nonzero(numbers == 1) > len(numbers))


def opposed_columns(table: HeadedTable, columns: list[int]) -> tuple[int, int] | None:
    """A column whose header speaks of failures, and one whose header speaks of the others."""
    fates = {c: phrase_fate(table.headers[c])[0] for c in columns}
    failed = [c for c in columns if fates[c] is Fate.FAILED]
    unfailed = [c for c in columns if fates[c] in UNFAILED]
    return (failed[0], unfailed[0]) if failed and unfailed else None


def is_block(table: HeadedTable, columns: list[int]) -> bool:
    """Whether the columns could all be values of one sample: numbers, with no other part named."""
    if any(table.content(c) != "numbers" or holds_codes(table, c) for c in columns):
        return False
    if counts_rows(table.body[columns[0]]) or opposed_columns(table, columns):
        return False
    if any(
        table.role(c) not in ("value", "life", "") or named_like_counts(table, c) for c in columns
    ):
        return False
    named = [c for c in columns[:50] if table.headers[c]]
    ends = any(named_as_ends(table, start, end) for start in named for end in named)
    return not (
        ends or find_lists(table, columns) or find_last_inspection(table, columns) is not None
    )


def with_suspects(table: HeadedTable, choices: Choices, others: list[int]) -> Choices:
    """The choices, and the unused columns that they would otherwise leave out."""
    value = choices.values[0]
    for column in (c for c in others if c not in choices.columns):
        if choices.after is None and may_be_ends(table, column, value):
            choices = replace(choices, after=column)
        elif choices.after is None and may_be_ends(table, value, column):
            choices, value = replace(choices, values=(column,), after=value), column
        elif choices.count is None and looks_like_counts(table, column, value):
            choices = replace(choices, count=column)
    return choices


def unused_warnings(table: HeadedTable, used: ColumnSet, others: list[int]) -> list[Finding]:
    fuller = with_suspects(table, used.choices, others)
    warnings = []
    for column in others:
        name = table.name(column)
        if column in fuller.columns:
            code = "unused_counts" if column == fuller.count else "unused_interval_ends"
            warnings.append(warned(code, column=name, fix=advice_for(table, fuller)))
        elif used.status is None and _looks_like_statuses(table, column, used.value):
            fix = advice_for(table, replace(used.choices, status=column))
            warnings.append(
                warned("unused_statuses", column=name, fix=fix, option=failed_option(table))
            )
    return warnings


def has_gaps(table: HeadedTable, column: int, value: int) -> bool:
    """Whether some row lacks an entry, though its value is not written as a suspension."""
    pairs = zip(table.body[column], table.body[value], strict=True)
    return any(is_blank(cell) and cell_text(number)[-1:] not in ("", "+") for cell, number in pairs)


def _looks_like_statuses(table: HeadedTable, column: int, value: int) -> bool:
    if table.role(column) == "mode":
        return has_gaps(table, column, value) or "0" in table.keys(column)
    if table.content(column) == "text" and not table.role(column):
        keys = table.keys(column)
        telling = keys & {"f", "fail", "failed", "failure"} or (
            Fate.REMOVED in map(status_fate, keys) or (len(keys) < 3 and "s" in keys)
        )
        return bool(telling) and len(keys) < 5 and (len(keys) > 1 or has_gaps(table, column, value))
    return table.content(column) == "flags" and phrase_fate(table.headers[column])[0] is not None


def refuse_truncation(table: HeadedTable, columns: list[int]) -> None:
    for column in columns if len(table.body) > 1 else ():
        if _TRUNCATION_HEADER.fullmatch(header_words(table.headers[column])):
            ages = loose_numbers(table, column)
            numbering = table.role(column) == "label" or counts_rows(table.body[column])
            if (np.isfinite(ages) & (ages != 0)).any() and not numbering:
                raise table.header_error(
                    column,
                    f"{table.name(column)} looks like truncation, as when units come under watch "
                    "at some age, and no method here allows for that. If it is something else, "
                    "rename it or leave it out.",
                )


def refuse_qualifiers(table: HeadedTable, columns: list[int]) -> None:
    """A column that says which values are only bounds, by a sign or by a flag."""
    for column in columns if len(table.body) > 1 else ():
        content = table.content(column)
        keys = table.keys(column) if content in ("text", "flags") else set()
        flagged = content == "flags" and _DETECTION_HEADER.search(table.headers[column])
        if flagged or (keys - {"="} and keys <= _QUALIFIERS):
            raise table.header_error(
                column,
                f"{table.name(column)} looks as if it marks values that are only bounds. Write "
                "each of those in its own cell, as <0.5 or >1500, and leave this column out.",
            )


def looks_like_groups(table: HeadedTable, column: int) -> bool:
    sizes = Counter(map(cell_text, table.body[column][:1000])).values()
    return 1 < len(sizes) <= MOST_GROUPS and min(sizes) > 2


def looks_like_identifiers(table: HeadedTable, column: int, rivals: list[int]) -> bool:
    """Whole numbers that never repeat, and count the rows or are longer than any rival's."""
    sizes = {c: float(np.nanmax(loose_numbers(table, c), initial=0)) for c in [column, *rivals[:9]]}
    longest = all(sizes[column] > max(9999, 10 * sizes[c]) for c in sizes if c != column)
    whole = not ((loose_numbers(table, column) % 1 > 0).any() or table.role(column))
    cells = table.body[column][:1000]
    return whole and never_repeats(cells) and (longest or counts_rows(cells))


def looks_like_suspensions(table: HeadedTable, column: int, rivals: list[int]) -> bool:
    """A list of another length than its neighbour, headed as survivors or tied above it."""
    if len(rivals) != 2 or holds_codes(table, column):
        return False
    own, other = (loose_numbers(table, c) for c in sorted(rivals, key=lambda c: c != column))
    own, other = own[~np.isnan(own)], other[~np.isnan(other)]
    if len(own) == len(other) or not (len(own) and len(other)):
        return False
    tied = own.max() >= other.max() and 2 * np.count_nonzero(own == own.max()) > len(own) > 1
    return bool(tied or SUSPENSION_HINT.search(table.headers[column]))


def seeming_roles(table: HeadedTable, rivals: list[int]) -> str:
    """The first columns, each with the part that it seems to play. `rivals` may be the values."""

    def seeming(column: int) -> str:
        if column not in rivals:
            return _SEEMING.get(table.role(column), "not used")
        pairs = (pair for pair in permutations(rivals[:6], 2) if column in pair)
        tests = {
            "an interval's end": any(may_be_ends(table, *pair) for pair in pairs),
            "suspensions": looks_like_suspensions(table, column, rivals),
            "an identifier": looks_like_identifiers(table, column, rivals),
            "counts": named_like_counts(table, column),
            "groups": looks_like_groups(table, column),
        }
        return next((role for role in tests if tests[role]), "values")

    shown = sorted([*rivals, *(c for c in table.body if c not in rivals)][:6])
    return ", ".join(f"{table.name(column)} ({seeming(column)})" for column in shown)


def refuse_unclear(table: HeadedTable, used: ColumnSet, others: list[int]) -> None:
    """A tally, a failure mode that some rows lack, or a "No." that repeats."""
    given = replace(used.choices, status=used.status)
    tallies = [
        c
        for c in others
        if re.search(r"(?i)fail(ed|ures)|suspen[ds]|surviv", table.headers[c])
        and table.content(c) in ("numbers", "flags")
    ]
    for column in others:
        header, fix = table.headers[column].lower(), ""
        if column in tallies and (tallies[1:] or phrase_fate(header)[0] is not Fate.FAILED):
            fix = "Give each row one value, one status and one count, or leave it out."
        elif column in tallies or (
            header in ("no", "no.") and not never_repeats(table.body[column])
        ):
            use = advice_for(table, replace(given, count=column))
            fix = f"If it counts the units of each row, and all units are listed, use {use}. "
            fix += "If not, leave it out."
        elif (
            used.status is None
            and "fail" in header
            and table.content(column) == "text"
            and has_gaps(table, column, used.value)
        ):
            modes = tuple(sorted(table.keys(column)))
            use = advice_for(table, replace(given, status=column, failed=modes))
            fix = f"If the rows that lack it are suspensions, use {use}. If not, fill it in."
        if fix:
            raise table.unclear(column, fix)

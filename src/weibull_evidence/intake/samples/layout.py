"""Which columns of a table hold the values, the statuses and the counts."""

import re
from dataclasses import replace
from itertools import permutations

from weibull_evidence.intake.cells.notation import outcome_of
from weibull_evidence.intake.cells.values import is_blank
from weibull_evidence.intake.samples.advice import advice_for, failed_option, several_columns
from weibull_evidence.intake.samples.headers import UNIT, names_a_life
from weibull_evidence.intake.samples.intervals import (
    find_last_inspection,
    find_two_ends,
    may_be_ends,
)
from weibull_evidence.intake.samples.keys import header_key
from weibull_evidence.intake.samples.lists import find_inspections, find_lists
from weibull_evidence.intake.samples.suspects import (
    has_gaps,
    is_block,
    looks_like_groups,
    looks_like_identifiers,
    looks_like_suspensions,
    named_like_counts,
    opposed_columns,
    refuse_qualifiers,
    refuse_truncation,
    refuse_unclear,
    seeming_roles,
    with_suspects,
)
from weibull_evidence.intake.samples.table import (
    Choices,
    ColumnSet,
    HeadedTable,
    counts_rows,
    distinct_cells,
    holds_codes,
    never_repeats,
    only_outcomes,
    some_cells,
)
from weibull_evidence.intake.samples.vocabulary import Fate, status_key
from weibull_evidence.stats.core.errors import InputError

_LISTS_FIX = (
    'Head two lists of values "Failures" and "Suspensions", or two tallies beside the values '
    '"Number failed" and "Number suspended", and leave out other numbers.'
)
_SURPYVAL_CODES = {
    "0": Fate.FAILED,
    "1": Fate.SUSPENDED,
    "-1": Fate.FAILED_BEFORE,
    "2": Fate.FAILED_WITHIN,
}


def layout_by_position(table: HeadedTable, choices: Choices) -> list[ColumnSet]:
    """Without a header the order is value, status, count. Passes and fails have no status."""
    columns = list(table.body)
    value, status, count, *_ = *columns, None, None
    assert value is not None
    if len(columns) == 1:
        return [ColumnSet(value)]
    if isinstance(table.body[value][0], str) or counts_rows(table.body[value][:200], 6):
        outcomes = [column for column in columns if only_outcomes(table.body[column])]
        if outcomes == [value] and len(columns) == 2:
            return [ColumnSet(value, count=status)]
        if outcomes == [status] and count is None and _labels(table, value, outcomes[0]):
            return [ColumnSet(outcomes[0])]
    numeric = status is not None and not choices.failed and _holds_values(table, status)
    if numeric or len(columns) > 3 or (count and counts_rows(table.body[count][:200], 6)):
        fix = _several_values_fix(
            table, table.find(columns, "-", "numbers") or columns[:1], columns
        )
        raise table.header_error(value, f"these columns are not value, status and count. {fix}")
    return [ColumnSet(value, status, count)]


def _labels(table: HeadedTable, column: int, outcomes: int) -> bool:
    """Whether it only names the units. Numbers beside nothing but failures are their lives."""
    passes = any(map(outcome_of, table.distinct(outcomes)))
    return table.content(column) == "text" or (passes and counts_rows(table.body[column][:200], 6))


def _holds_values(table: HeadedTable, column: int) -> bool:
    """Whether a column in the place of the statuses holds numbers that are no codes."""
    first = distinct_cells(table.body[column][:9])
    if all(isinstance(cell, str) and cell.isalpha() or cell in (0, 1) for cell in first):
        return False
    return table.content(column) == "numbers" and not holds_codes(table, column)


def _several_values_fix(table: HeadedTable, rivals: list[int], free: list[int]) -> str:
    """Advice that leaves out no column which looks as if it belongs to the values."""
    if any(looks_like_suspensions(table, column, rivals) for column in rivals):
        return _LISTS_FIX
    ends = any(may_be_ends(table, *pair) for pair in permutations(rivals[:2], 2))
    if len(rivals) > 1 and counts_rows(table.body[rivals[0]], 2) and not ends:
        serial = rivals[0]
        fix = _several_values_fix(table, rivals[1:], [c for c in free if c != serial])
        classes = with_suspects(table, Choices((serial,)), free)
        if classes.count is None or len(rivals) > 2:
            return fix
        counts, use = table.name(classes.count), advice_for(table, classes)
        return f"{fix} But if {counts} counts the units of each row, use {use}."
    groups = [c for c in rivals if looks_like_groups(table, c) and not named_like_counts(table, c)]
    likely = [c for c in rivals if c not in groups and not named_like_counts(table, c)] or rivals
    value = min(likely, key=lambda column: looks_like_identifiers(table, column, likely))
    known = [c for c in rivals if table.role(c) in ("value", "life")]
    best = with_suspects(table, Choices((known[0] if len(known) == 1 else value,)), free)
    codes = [c for c in rivals if c not in best.columns and holds_codes(table, c)]
    use = advice_for(table, replace(best, status=next(iter(table.find(free, "status")), None)))
    if best.after is not None:
        fix = (
            f"If each unit failed between {table.name(best.after)} and "
            f"{table.name(best.values[0])}, use {use}. If they are readings of a meter, subtract."
        )
    elif opposed_columns(table, rivals):
        return _LISTS_FIX
    elif best.count is not None:
        fix = f"If {table.name(best.count)} counts the units of each row, use {use}."
    else:
        fix = f"Choose one, as with {use}."
    if codes:
        coded = advice_for(table, Choices(status=codes[0]))
        both = " and ".join(filter(None, [coded, failed_option(table)]))
        fix += f" If {table.name(codes[0])} is a status, also use {both}."
    if groups and best.after is None and groups[0] not in best.values and table.origin.letters:
        count = None if best.count == groups[0] else best.count
        by = advice_for(table, replace(best, count=count, by=groups[0]))
        fix += f" If {table.name(groups[0])} names groups, use {by}."
    block = tuple(range(rivals[0], rivals[-1] + 1))
    whole = len(rivals) > 1 and all(c in rivals or c not in table.body for c in block)
    if whole and len(groups) in (0, len(rivals)) and is_block(table, rivals) and value == likely[0]:
        stack = advice_for(table, Choices(block))
        fix += f" If all are values of one sample, use {stack}"
        fix += "." if table.origin.letters or table.origin.sheet_letters else ", or TOCOL."
    return fix


def layout_by_header(table: HeadedTable, choices: Choices) -> list[ColumnSet]:
    """Roles from the user's choices, then from the headers and the contents."""
    open_to_all = [c for c in table.body if c in choices.values or c not in choices.columns]
    unnamed = [c for c in table.body if c not in choices.columns]
    refuse_truncation(table, unnamed)
    refuse_qualifiers(table, [c for c in unnamed if table.role(c) != "status"])
    if (choices.status, choices.count, choices.after, choices.failed) == (None, None, None, ()):
        chosen = bool(choices.values or table.find(open_to_all, "value"))
        sets = find_lists(table, open_to_all) or find_inspections(table, open_to_all, chosen)
        if sets and {*choices.values} <= {each.value for each in sets}:
            return sets
    choices, open_ends = _with_interval_ends(table, choices, open_to_all)
    choices, codes = _with_surpyval_columns(table, choices)
    if (
        choices.failed
        and choices.status is None
        and not table.find(_free(table, choices), "status")
    ):
        choices = replace(choices, status=_column_holding(table, choices))
    if not choices.values:
        choices = replace(choices, values=(_find_values(table, _free(table, choices)),))
    if choices.status is None:
        choices = replace(choices, status=_find_status(table, choices))
    if choices.count is None:
        choices = replace(choices, count=_find_counts(table, choices))
    first = ColumnSet(
        choices.values[0],
        choices.status,
        choices.count,
        choices.after,
        _find_modes(table, choices),
        open_ends=open_ends,
        codes=codes,
    )
    if len(choices.values) > 1 and len(first.uses) > 1:
        cause = "a block of values has no status or count column. Write a suspension as 1500+."
        raise table.header_error(first.value, cause)
    refuse_unclear(table, first, [c for c in _free(table, choices) if c != first.mode])
    return [replace(first, value=value) for value in choices.values]


def _free(table: HeadedTable, choices: Choices) -> list[int]:
    """The columns not yet spoken for. An empty one says nothing, unless the values belong in it."""
    taken = choices.columns
    return [
        column
        for column, cells in table.body.items()
        if column not in taken and (table.role(column) == "value" or not all(map(is_blank, cells)))
    ]


def _with_interval_ends(
    table: HeadedTable, choices: Choices, columns: list[int]
) -> tuple[Choices, bool]:
    """The choices with both ends of an interval, and whether either end may be open."""
    if choices.after is not None:
        columns = [choices.after, *columns]
    counted = choices.count is not None or bool(table.find(columns, "count count?"))
    ends = find_two_ends(table, columns, counted)
    if ends and choices.after in (None, ends[0]) and {*choices.values} <= {*ends}:
        # Beside a column of results, Lower and Upper are the limits of a specification.
        rest = [column for column in _free(table, choices) if column not in ends]
        if choices.values or not table.find(rest, "value life", "numbers"):
            return replace(choices, values=(ends[1],), after=ends[0]), True
    if choices.after is None:
        choices = replace(choices, after=find_last_inspection(table, _free(table, choices)))
    return choices, False


def _with_surpyval_columns(
    table: HeadedTable, choices: Choices
) -> tuple[Choices, dict[str, Fate] | None]:
    """SurPyval names its values x or xl and xr, their censoring c, and their counts n."""
    named = {table.headers[column].lower(): column for column in table.body}
    value, status = named.get("xr", named.get("x")), named.get("c")
    if value is None or status is None or choices.values not in ((), (value,)):
        return choices, None
    if choices.status not in (None, status) or not table.keys(status) <= _SURPYVAL_CODES.keys():
        return choices, None
    count = named.get("n") if choices.count is None else choices.count
    return replace(choices, values=(value,), status=status, count=count), _SURPYVAL_CODES


def _column_holding(table: HeadedTable, choices: Choices, *contents: str) -> int | None:
    """The one column in which every status that the user calls a failure occurs."""
    wanted = {*map(status_key, choices.failed)}
    holders = [
        column
        for column in _free(table, choices)
        if table.role(column) not in ("value", "count", "count?")
        and (not contents or table.content(column) in contents)
        and (table.content(column) != "numbers" or len(table.keys(column)) < 6)
        and wanted <= table.keys(column)
    ]
    if not contents and table.find(_free(table, choices), "life -", "statuses", "letters"):
        return None
    return holders[0] if len(holders) == 1 else None


def _find_modes(table: HeadedTable, choices: Choices) -> int | None:
    """The column of failure modes, if the user picks from those and not from the statuses."""
    if not choices.failed or choices.status is None:
        return None
    if {*map(status_key, choices.failed)} & table.keys(choices.status):
        return None
    return _column_holding(table, choices, "text", "mentions", "verdicts", "statuses")


def _find_values(table: HeadedTable, free: list[int]) -> int:
    plain = table.find(free, "value")
    known = plain + table.find(free, "life", "numbers")
    # Other numbers are rivals, unless they number the rows or the units of a life test.
    first = min(known) if known and table.find(free, "status") else 0
    rivals = [
        c
        for c in ([] if plain else table.find(free, "- mode", "numbers"))
        if not counts_rows(table.body[c]) and not (c < first and never_repeats(table.body[c], 3))
    ]
    found = sorted(known + rivals)
    heats = [
        c for c in rivals if table.headers[c].lower() == "heat" and not never_repeats(table.body[c])
    ]
    found = [c for c in found if c not in heats] or found
    if not found:
        # Results typed with their units are refused as such, and not passed over for a serial.
        found = [c for c in table.find(free, "-", "text") if _holds_quantities(table, c)][:1]
    if not found:
        numbers = table.find(free, "condition count? -", "numbers")
        if answers := table.find(free, "- status", "flags"):  # 1, 2, 3 then only number the units
            lives = [c for c in numbers if names_a_life(table.headers[c])]
            numbers = [c for c in numbers if c in lives or not counts_rows(table.body[c], 6)]
        found = (
            _find_outcomes(table, free, bool(numbers))
            or table.find(free, "life", "text", "flags", "mentions")[:1]
            or numbers
            or answers[:1]
            or table.find(free, "-")[:1]
        )
    if not found:
        fix = _LISTS_FIX if opposed_columns(table, free) else 'Head them "Value".'
        raise InputError(f"No column holds the values: {seeming_roles(table, [])}. {fix}")
    if len(found) > 1:
        names = seeming_roles(table, found)
        fix = _several_values_fix(table, found, free)
        raise table.header_error(found[1], f"several columns may hold the values: {names}. {fix}")
    return found[0]


def _holds_quantities(table: HeadedTable, column: int) -> bool:
    forms = (re.fullmatch(r"-?\d[\d.,]* ?(\D.*)", key) for key in table.keys(column))
    return all(form and UNIT.fullmatch(form[1]) for form in forms)


def _find_outcomes(table: HeadedTable, free: list[int], numbers: bool) -> list[int]:
    """Passes and fails. Fails alone may be the statuses of numbers that stand beside them."""
    found = []
    for column in free:
        cells = some_cells(table.body[column])
        outcomes = [*map(outcome_of, cells)]
        mostly = 2 * outcomes.count(None) < len(outcomes)
        if mostly and (True in outcomes or not (numbers or None in outcomes)):
            found.append(column)
    return found


def _find_status(table: HeadedTable, choices: Choices) -> int | None:
    free, value = _free(table, choices), choices.values[0]
    if table.find([value], "life - status", "verdicts", "statuses") and only_outcomes(
        table.body[value]
    ):
        return None
    found = (
        table.find(free, "status")
        or table.find(free, "life - mode", "statuses")
        or table.find(free, "life -", "letters", "flags")
        or table.find(free, "life - mode label", "statuses", "mentions")
    )
    # Beside a measurement, "pass" is a verdict on it. Beside a life it may be a suspension.
    if not found and names_a_life(table.headers[value]):
        found = table.find(free, "life -", "verdicts")
    if not found:
        modes = table.find(free, "mode", "text", "verdicts", "letters")
        found = [c for c in modes if table.content(c) != "text" or not has_gaps(table, c, value)][
            :1
        ]
    numbers = [c for c in found if table.content(c) == "numbers" and not holds_codes(table, c)]
    if numbers and not choices.failed and opposed_columns(table, [value, *free]):
        raise table.unclear(numbers[0], _LISTS_FIX)
    if len(found) > 1:
        named = [c for c in found if _has_a_meaning(table, c)]
        if len(named) == 1:
            found = named
        elif (
            value + 1 in found and len(table.find(list(table.body), "life - value", "numbers")) > 1
        ):
            found = [value + 1]
        else:
            raise several_columns(table, found[:6], "status", replace(choices, status=found[0]))
    if (
        found
        and table.headers[found[0]]
        and not choices.failed
        and not _has_a_meaning(table, found[0])
    ):
        one = next((key for key in ("yes", "y") if key in table.keys(found[0])), "1")
        use = advice_for(table, replace(choices, status=found[0], failed=(one,)))
        fix = (
            f"If {one} marks a failure, use {use}. Or head it Failed or Suspended, or leave it out."
        )
        if table.origin.letters and choices.by is None:
            fix += f" If it names groups, use {advice_for(table, replace(choices, by=found[0]))}."
        raise table.unclear(found[0], fix)
    return found[0] if found else None


def _has_a_meaning(table: HeadedTable, column: int) -> bool:
    """False for 0 and 1 under a header that says nothing of failing."""
    if table.role(column) or table.content(column) != "flags":
        return True
    return header_key(table.headers[column], ()).named


def _find_counts(table: HeadedTable, choices: Choices) -> int | None:
    free, value = _free(table, choices), choices.values[0]
    found = table.find(free, "count")
    for column in [] if found else table.find(free, "count?", "numbers", "flags"):
        cells = table.body[column]
        serial = counts_rows(cells)
        few = (table.numbers(column) < 100).any()
        if few and (not never_repeats(cells) or (column > value and not serial)):
            found.append(column)
        elif column > value or not serial:
            use = advice_for(table, replace(choices, count=column))
            fix = f"If it counts the units of each row, use {use}. Or head it Count or Serial."
            raise table.unclear(column, fix)
    if len(found) > 1:
        raise several_columns(table, found[:6], "counts", replace(choices, count=found[0]))
    return found[0] if found else None

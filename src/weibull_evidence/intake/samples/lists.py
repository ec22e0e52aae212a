"""Failures and the other units in separate columns: two lists of lives, or two tallies."""

import re
from dataclasses import replace
from itertools import zip_longest

import numpy as np

from weibull_evidence.intake.cells.values import CellOrigin, Cells, as_columns, cell_text, is_blank
from weibull_evidence.intake.samples.headers import header_words, names_a_life
from weibull_evidence.intake.samples.intervals import holds_ends, is_open_end, loose_numbers
from weibull_evidence.intake.samples.table import ColumnSet, HeadedTable, counts_rows, holds_codes
from weibull_evidence.intake.samples.vocabulary import UNFAILED, Fate, phrase_fate

_TALLY_WORDS = re.compile(r"\b(number|num|no(?= of)|n|counts?|qty|quantity|freq\w*)\b|#")
_LIST_FILLERS = re.compile(
    r"\b(of|to|at|times?|hours|hrs|h|cycles|miles|km|days|ages?|li[fv]es?|data|values?|units"
    r"|mileages?|distances?|durations?|weeks|months|years|minutes|loads?|list)\b"
)
# "Running hours" and "Survival time" are the lives of all units, whatever became of them.
_ALL_LIVES = re.compile(r"(?<!still )(running|survival|operat|working|in service|observed|active)")
_TAKEN_OFF = re.compile(r"(?i)susp|cens|remov|withdr|run.?out|durchl|^s$")
_SHORT_NAMES = {"f": Fate.FAILED, "ttf": Fate.FAILED, "s": Fate.SUSPENDED, "right": Fate.SUSPENDED}


def named_fate(header: str) -> Fate | None:
    """What became of the units that a column lists or counts, by its header."""
    name = header_words(re.sub(r"(?i)^no\. ", "", header))
    words = _LIST_FILLERS.sub(" ", _TALLY_WORDS.sub(" ", name))
    fate, plain = phrase_fate(words)
    if not plain or fate is Fate.FAILED_WITHIN or (_ALL_LIVES.search(name) and names_a_life(name)):
        return _SHORT_NAMES.get(name)
    return fate


def _is_tally(table: HeadedTable, column: int) -> bool:
    header = table.headers[column]
    return bool(_TALLY_WORDS.search(header_words(header)) or re.match(r"(?i)no\. ", header))


def find_lists(table: HeadedTable, columns: list[int]) -> list[ColumnSet]:
    """The column sets of either layout, or none if the table has neither."""
    named = {c: fate for c in columns if (fate := named_fate(table.headers[c])) is not None}
    fates = {c: Fate.SUSPENDED if fate in UNFAILED else fate for c, fate in named.items()}
    if not {Fate.FAILED, Fate.SUSPENDED} <= {*fates.values()}:
        return []
    if not all(holds_ends(table, column) for column in fates):
        return []
    rest = [
        column for column in columns if column not in fates and table.content(column) != "empty"
    ]
    lives = [c for c in rest if table.content(c) == "numbers" and names_a_life(table.headers[c])]
    if lives:
        return _tallies(table, lives, fates)
    # Side by side, "Passed" and "Failed" are more often tallies than lives.
    if Fate.PASSED in named.values() or _may_be_one_unit(table, fates):
        return []
    # An index that a program wrote has no header, and counts the rows.
    rest = [c for c in rest if table.headers[c] or not counts_rows(table.body[c], 2)]
    return _lists(table, rest, fates)


def _may_be_one_unit(table: HeadedTable, fates: dict[int, Fate]) -> bool:
    """Under "Survived to" and "Failed at", a row may be one unit that failed between the two."""
    first = {fate: column for column, fate in reversed(fates.items())}
    whole, broken = (loose_numbers(table, first[f]) for f in (Fate.SUSPENDED, Fate.FAILED))
    in_order = (whole < broken).any() and not (whole > broken).any()
    return bool(in_order) and not _TAKEN_OFF.search(table.headers[first[Fate.SUSPENDED]])


def _tallies(table: HeadedTable, lives: list[int], fates: dict[int, Fate]) -> list[ColumnSet]:
    # Survivors may be those still on test at each time, and not those taken off it.
    headers = [table.headers[column] for column in fates]
    rest = [column for column, fate in fates.items() if fate is Fate.SUSPENDED]
    if len(lives) > 1 or len(fates) > 2 or any(map(names_a_life, headers)):
        return []
    if not all(_TAKEN_OFF.search(table.headers[column]) for column in rest):
        return []
    return [ColumnSet(lives[0], count=c, fate=fate, tally=True) for c, fate in fates.items()]


def _lists(table: HeadedTable, rest: list[int], fates: dict[int, Fate]) -> list[ColumnSet]:
    lists = [column for column in fates if not _is_tally(table, column)]
    if len({fates[column] for column in lists}) < 2:
        return []
    sets = []
    for column in lists:
        if holds_codes(table, column):
            return []
        own = [c for c in fates if c not in lists and fates[c] is fates[column]]
        beside = [c for c in rest if c == column + 1 and _is_tally(table, c)]
        sets.append(
            ColumnSet(column, count=next(iter(own + beside), None), fate=fates[column], padded=True)
        )
    others = [c for c in rest if all(c not in each.uses for each in sets)]
    ragged = any(is_blank(cell) or is_open_end(cell) for c in lists for cell in table.body[c])
    unknown = any(table.content(c) == "numbers" and table.role(c) != "label" for c in others)
    # Full columns beside a label, or in a single row, are more likely tallies.
    if unknown or (not ragged and (others or len(table.body[lists[0]]) < 2)):
        return []
    return sets


def find_inspections(table: HeadedTable, columns: list[int], chosen: bool) -> list[ColumnSet]:
    """Units inspected, and how many had failed. `chosen` says that the user named the values."""
    names = {c: re.sub(r"(?i)\bcum\w*", "", table.headers[c]) for c in columns}
    tallies = [c for c in columns if named_fate(names[c]) is Fate.FAILED]
    numeric = [c for c in columns if tallies and table.content(c) in ("numbers", "flags")]
    ages = [c for c in numeric if names_a_life(table.headers[c]) or table.role(c) == "value"]
    tallies = [c for c in tallies if c in numeric and c not in ages]
    if len(ages) != 1 or len(tallies) != 1:
        return []
    if names[tallies[0]] != table.headers[tallies[0]] and not chosen:
        raise table.header_error(tallies[0], "these are running totals. Give each age its own.")
    rows = ~np.isnan(loose_numbers(table, ages[0]))
    failed = np.nan_to_num(loose_numbers(table, tallies[0])[rows])
    for column in table.find(
        [c for c in numeric if c not in ages + tallies], "- count count? label", "numbers"
    ):
        words, total = header_words(table.headers[column]), loose_numbers(table, column)[rows]
        # Totals that fall by just the failures are of the same units, whatever their header.
        chained = len(total) > 2 and failed[:-1].any() and (np.diff(total) == -failed[:-1]).all()
        on_test = chained or re.search(r"on test|at risk|entering", words)
        if on_test or re.search(r"(inspected|examined|checked)$", words) and words[:4] != "last":
            use = "on_test" if on_test else "inspected"
            rest = ColumnSet(ages[0], count=column, fate=Fate.SUSPENDED, tally=True, total=use)
            fate = Fate.FAILED_WITHIN if on_test else Fate.FAILED_BEFORE
            return [ColumnSet(ages[0], count=tallies[0], fate=fate, tally=True), rest]
        counted = table.role(column) in ("count", "count?") or not (chosen or table.role(column))
        if counted and (failed > 1).any() and ((total >= failed) & (total % 1 == 0)).all():
            fix = '"Inspected" if each unit was seen once, or "On test" if so many began the period'
            raise table.unclear(column, f"Head it {fix}.")
    return []


def lists_side_by_side(
    columns: list[Cells], top: int, left: int, origin: CellOrigin
) -> tuple[list[Cells], CellOrigin] | None:
    """Two named lists that stand in two rows, or one under the other, as two columns."""
    first = columns[left]
    if not isinstance(first[top], str) or named_fate(first[top]) is None:
        return None
    names = [row for row, cell in enumerate(first) if isinstance(cell, str) and cell[:1].isalpha()]
    if len(names) != 2:
        return None
    rows = [[cells[row] for cells in columns[left:]] for row in names]
    if all(is_blank(cell) for cells in columns[left + 1 :] for cell in cells):
        lists = [first[top : names[1]], first[names[1] :]]
        moved = replace(origin, place=lambda row, at: origin.place(names[at] + row, left))
    elif len(rows[0]) > 3 and sum(not is_blank(c) for cells in columns for c in cells) == sum(
        not is_blank(cell) for row in rows for cell in row
    ):
        lists = [*rows]
        moved = replace(origin, place=lambda row, at: origin.place(names[at], left + row))
    else:
        return None
    paired = as_columns([*zip_longest(*lists)])
    body = {at: cells[1:] for at, cells in enumerate(paired)}
    table = HeadedTable(body, [cell_text(cells[0]) for cells in paired], 1, moved)
    return (paired, moved) if find_lists(table, [0, 1]) else None

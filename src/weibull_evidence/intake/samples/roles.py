"""The columns that give a sample its structure: serial, subgroup, lot, failure mode and stress.

Each is known by a short list of headers or by the user's choice, never by what it holds.
"""

import re
from dataclasses import replace
from typing import Any

import numpy as np

from weibull_evidence.intake.cells.notation import outcome_of
from weibull_evidence.intake.cells.values import is_error_cell, quoted_cell
from weibull_evidence.intake.samples.advice import several_columns
from weibull_evidence.intake.samples.groups import column_labels
from weibull_evidence.intake.samples.headers import header_words, names_a_life
from weibull_evidence.intake.samples.intervals import loose_numbers
from weibull_evidence.intake.samples.rows import SampleRows
from weibull_evidence.intake.samples.table import Choices, ColumnSet, HeadedTable
from weibull_evidence.intake.samples.vocabulary import YES_OR_NO, Fate, status_fate
from weibull_evidence.stats.core.errors import InputError
from weibull_evidence.stats.core.sample import Flags, Indexes, Labels

_NUMBERED = r"( ?(no|nr|number|id|code|#))?"
_STRUCTURE_HEADERS = {
    "serial": rf"serial{_NUMBERED}|s ?n",
    "lot": rf"(lot|batch|heat){_NUMBERED}",
    "subgroup": rf"sub ?group{_NUMBERED}",
    "identifier": rf"(unit|part|sample|specimen){_NUMBERED}|id",
    "stress": r"stress|temp(erature)?( (deg ?)?[cfk])?|voltage|load|months?|age",
}
_NO_ENTRY = re.compile(r"(?i)[-\u2013?*.]*|n/a|nan|null")
# These say that a unit failed, and not how.
_ANY_FAILURE = re.compile(
    r"(?i)f\.?|(has ?)?fail\w*|broken?|break|dead|died|deaths?|events?|observed|exact|uncensored"
    r"|none|unknown"
)
NOT_CELSIUS = re.compile(r"(?i)(?<![a-z])((deg(rees)?\W?)?[fk]|fahrenheit|kelvins?)(?![a-z])")
UNNAMED_MODE = "Not named"


def _headed_as(table: HeadedTable, role: str, columns: list[int]) -> list[int]:
    """The columns with one of the role's headers. The role's own name comes before the rest."""
    words = {column: header_words(table.headers[column]) for column in columns}
    found = [c for c in columns if re.fullmatch(_STRUCTURE_HEADERS[role], words[c])]
    # Heat and tin are also measured.
    found = [
        c
        for c in found
        if words[c] not in ("heat", "sn") or not any(loose_numbers(table, c) % 1 > 0)
    ]
    found = [c for c in found if not all(map(_NO_ENTRY.fullmatch, table.keys(c, most=9)))]
    return [c for c in found if words[c] == role] or found


def find_stress(table: HeadedTable, choices: Choices) -> int:
    """A load or an age may be the value, so that among several the stress is the one at levels."""
    found = _headed_as(table, "stress", [c for c in table.body if c not in choices.columns])
    if not found:
        flag = ", or name it with --stress" if table.origin.letters else ""
        raise InputError(
            f'No column holds the stress or the age. Head it "Stress"{flag}, and give each row its '
            "own."
        )
    varied = [c for c in found if len(table.keys(c, most=9)) > 1]
    numbers = [c for c in table.find(list(table.body), "value life -", "numbers") if c not in found]
    if not (numbers or choices.values):
        varied = [c for c in varied if 2 * len(table.keys(c)) <= len(table.body[c])]
    found = varied or found
    if len(found) > 1:
        raise several_columns(table, found, "stress", Choices(stress=found[0]))
    return found[0]


def with_roles(table: HeadedTable, choices: Choices, others: list[int]) -> Choices:
    """The choices, and any of the unused `others` that is headed as a serial, lot or subgroup.

    Of two, such as Batch and Heat, the first that varies is taken. A note says which.
    """
    for role in "serial", "lot", "subgroup":
        if role not in choices.roles and (found := _headed_as(table, role, others)):
            named: dict[str, Any] = {role: max(found, key=lambda c: len(table.keys(c, 9)) > 1)}
            choices = replace(choices, **named)
    return choices


def _entries(table: HeadedTable, column: int, rows: Indexes) -> tuple[Labels, Flags]:
    """The column's names in those rows, and the rows that have none."""
    labels = column_labels(table, column).take(rows)
    lacking = [bool(_NO_ENTRY.fullmatch(name)) or is_error_cell(name) for name in labels.names]
    return labels, np.array([*lacking, True])[labels.codes]


def _renumbered(labels: Labels) -> Labels:
    """Without the names that no row has."""
    used = np.unique(labels.codes[labels.codes >= 0])
    codes = np.where(labels.codes < 0, -1, np.searchsorted(used, labels.codes))
    return replace(labels, codes=codes, names=[labels.names[code] for code in used.tolist()])


def read_roles(
    table: HeadedTable, roles: dict[str, int], others: list[int], rows: Indexes
) -> dict[str, Any]:
    """The sample's columns by role. `rows` are the sample's in the table."""
    read: dict[str, Any] = {}
    for role, column in roles.items():
        if role == "stress":
            read[role] = table.numbers(column)[rows]
            lacking = np.isnan(read[role])
        else:
            labels, lacking = _entries(table, column, rows)
            read[role] = _renumbered(labels)
        if lacking.any():
            cause = (
                f"the row has no {role}. Enter one in every row, or remove a row that is no result."
            )
            raise table.origin.error(table.top + int(rows[lacking].min()), column, cause)
    for column in () if "serial" in roles else _headed_as(table, "identifier", others):
        labels, lacking = _entries(table, column, rows)
        if not lacking.any() and 2 < len((labels := _renumbered(labels)).names) < len(rows):
            return read | {"identifier": labels}
    return read


def read_modes(
    table: HeadedTable,
    used: ColumnSet,
    others: list[int],
    by: int | None,
    read: SampleRows,
    rows: Indexes,
) -> tuple[int, Labels] | None:
    """The column that names two ways of failing, or one if it is `by`, and each row's mode."""
    if read.pass_fail or used.codes or (used.status is None and not others):
        return None
    apart = table.find([c for c in (by, *others) if c is not None and c != used.status], "mode")
    marks = () if read.statuses is None else read.statuses.spelled(False)
    for column in used.mode, *apart, used.status:
        least = 1 if column == by else 2
        if column is None or (column == used.status and len(marks) < least):
            continue
        labels, lacking = _entries(table, column, rows)
        named = [_names_a_mode(name, table.role(column) == "mode") for name in labels.names]
        failed, known = read.failed[rows], np.array([*named, False])[labels.codes] & ~lacking
        modes = np.unique(labels.codes[known & failed])
        # A mode that survivors have too is one of operation, and with no statuses a gap is unclear.
        unclear = np.isin(labels.codes[~failed], modes).any() or (
            used.status is None and not known[failed].all()
        )
        if len(modes) >= least and not (column in apart and unclear):
            codes = np.where(failed, np.where(known, labels.codes, len(named)), -1)
            names = [*labels.names, UNNAMED_MODE]
            return column, _renumbered(replace(labels, codes=codes, names=names))
    return None


def _names_a_mode(entry: str, among_modes: bool) -> bool:
    if _ANY_FAILURE.fullmatch(entry) or entry == UNNAMED_MODE:
        return False
    answer = outcome_of(entry) is not None or entry.lower() in (*YES_OR_NO, "true", "false")
    return among_modes or (status_fate(entry) in (None, Fate.FAILED) and not answer)


def refuse_histories(
    table: HeadedTable,
    used: ColumnSet,
    read: SampleRows,
    rows: Indexes,
    roles: dict[str, Any],
    within: list[int | None],
) -> None:
    """Refuse a unit that has several lives. Its name may come again in each group of `within`.

    A column such as Part may as well name kinds of unit, so it must also look like a log: most of
    its entries are failures that end in one suspension, or suspensions that end in one failure.
    """
    unit: Labels | None = roles.get("serial") or roles.get("identifier")
    if unit is None or used.status is None or len(unit.names) == len(rows):
        return
    failed = read.failed[rows]
    stated = ~failed & (read.high[rows] < np.inf)  # "1500+" may be a reading off the scale
    if not (stated.any() or names_a_life(table.headers[used.value])):
        return
    keys = unit.codes
    for column in (column for column in within if column is not None):
        groups = column_labels(table, column)
        keys = np.unique(keys * (len(groups.names) + 1) + groups.codes[rows], return_inverse=True)[
            1
        ]
    _, first, keys = np.unique(keys, return_index=True, return_inverse=True)
    again = np.flatnonzero(first[keys] < np.arange(len(keys)))
    last = len(keys) - 1 - np.unique(keys[::-1], return_index=True)[1]
    repeated = last[np.bincount(keys) > 1]
    logged = "serial" in roles or any(
        kind[last].sum() == kind.sum() and kind[repeated].sum() >= max(2, len(repeated) / 2)
        for kind in (failed, ~failed)
    )
    if len(again) and logged:
        raise table.origin.error(
            table.top + int(rows[again[0]]),
            used.value,
            f"{quoted_cell(unit.names[unit.codes[again[0]]])} comes again under {unit.header}, as "
            "after a repair or an inspection. Give each unit one row: its first failure, or else "
            "its latest age as a suspension.",
        )

"""Cells of a table that are not read as results, and may tell of a unit that missed the limit."""

import re
from collections.abc import Iterator
from functools import partial

import numpy as np

from weibull_evidence.intake.cells.notation import holds_outcomes, outcome_of
from weibull_evidence.intake.cells.values import cell_text, is_blank, number_readings, quoted_cell
from weibull_evidence.intake.samples.headers import names_a_quantity
from weibull_evidence.intake.samples.lists import named_fate
from weibull_evidence.intake.samples.rows import SampleRows
from weibull_evidence.intake.samples.table import HeadedTable
from weibull_evidence.intake.samples.vocabulary import Fate, tells_of_failure
from weibull_evidence.stats.core.rereading import rows_missed, with_misses
from weibull_evidence.stats.core.sample import Doubt

_NO_UNIT_MISSED = re.compile(r"(?i)\W*((not (yet )?|un)(tested|run|used)|spare|pending|n/a|.*=.*)?")
_LEADING_NUMBER = re.compile(r"\W*(?!(?:19|20)\d\d\b)(\d[\d.,]*)\b")  # but no year


def header_doubts(table: HeadedTable, value: int, read: SampleRows) -> Iterator[Doubt]:
    """A first row with no known name may be a unit: "Cracked", or "8.7 at the second try"."""
    header = table.headers[value]
    if not header or any(table.role(c) for c in table.body if c != value):
        return
    named, start = names_a_quantity(header), _LEADING_NUMBER.match(header)
    numbers = number_readings(start[1]).values() if start and not named else ()
    like_a_value = any((abs(read.low / number - 1) < 0.9).any() for number in numbers if number)
    told = tells_of_failure(header) and (not named or re.search(r"\d| (on|during) ", header))
    if like_a_value or told:
        yield Doubt("header", table.header_place(value), table.name(value), partial(with_misses, 1))


def remark_doubts(table: HeadedTable, others: list[int], read: SampleRows) -> Iterator[Doubt]:
    """A row with no value but a remark. A name or a date alone is a unit still to be tested."""
    empty = np.isnan(read.low).reshape(-1, len(table.body[others[0]])).all(axis=0)
    remarks: dict[int, int] = {}
    for column in others if empty.any() else ():
        cells = table.body[column]
        blanks = [is_blank(cells[row]) for row in np.flatnonzero(~empty)[:200]]
        headed = re.match(r"(?i)comment|note|remark", table.headers[column])
        for row in np.flatnonzero(empty).tolist():
            text = cells[row] if isinstance(cells[row], str) else ""
            remark = headed or 2 * sum(blanks) > len(blanks) or tells_of_failure(text)
            if remark and not _NO_UNIT_MISSED.fullmatch(text):
                remarks.setdefault(row, column)
    for row, column in sorted(remarks.items())[:1]:
        place, cell = table.origin.place(table.top + row, column), table.body[column][row]
        yield Doubt("no_value", place, quoted_cell(cell), partial(with_misses, len(remarks)))


def _fails(table: HeadedTable, column: int) -> set[str]:
    """The entries that reject a unit. Among no passes, "cracked" only says how it ended."""
    texts = [*map(cell_text, table.distinct(column)[:9999])]
    if named_fate(table.headers[column]) is Fate.PASSED and table.content(column) == "flags":
        return {text for text in texts if text.lower() in ("0", "no", "n", "false")}
    words = {text: outcome_of(re.split(r"[:;,(]| - ", text)[0]) for text in texts if text}
    judged = True in words.values() and holds_outcomes(table.body[column])
    letters = judged and len(words) < 3  # Among others, F may be a grade.
    fails = {text for text in words if words[text] is False and (len(text) > 1 or letters)}
    return fails | {text for text in words if judged and tells_of_failure(text)}


def verdict_doubts(table: HeadedTable, columns: list[int], read: SampleRows) -> Iterator[Doubt]:
    """A "Fail" beside a value, unless the column only repeats which units failed."""
    for column in (c for c in columns if table.content(c) != "numbers"):
        cells, fails = table.body[column], _fails(table, column)
        marked = [cell_text(cell) in fails for cell in cells] if fails else [False]
        rows = np.resize(marked, len(read.low)) & ~read.empty
        if rows.any() and (rows != (read.failed & ~read.empty)).any():
            row = int(rows.argmax()) % len(cells)
            place, reread = table.origin.place(table.top + row, column), np.flatnonzero(rows)
            yield Doubt("fail", place, quoted_cell(cells[row]), partial(rows_missed, reread))

"""Rows grouped by the entries of a column, such as a lot or a test condition."""

from dataclasses import replace
from unicodedata import normalize

import numpy as np

from weibull_evidence.intake.cells.values import cell_text
from weibull_evidence.intake.samples.advice import advice_for
from weibull_evidence.intake.samples.table import Choices, HeadedTable
from weibull_evidence.stats.checks.groups import MOST_GROUPS
from weibull_evidence.stats.core.finding import noted
from weibull_evidence.stats.core.sample import Indexes, Labels, Sample

_STATUS_NOTES = ("failure_modes", "chosen_statuses")


def column_labels(table: HeadedTable, column: int) -> Labels:
    """The column's names in order of appearance. Case and a closing stop do not part two."""
    texts = [*map(cell_text, table.body[column])]
    names: list[str] = []
    by_form, by_text = {"": -1}, {}
    for text in dict.fromkeys(texts):
        by_text[text] = by_form.setdefault(
            normalize("NFKC", text).casefold().rstrip("."), len(names)
        )
        names += [text] if by_text[text] == len(names) else []
    codes = np.array([*map(by_text.__getitem__, texts)])
    flag = advice_for(table, Choices(by=column)) if table.origin.letters else ""
    return Labels(codes, names, table.name(column), flag)


def group_labels(table: HeadedTable, columns: list[int], rows: Indexes) -> tuple[Labels, ...]:
    """Those of the columns that may name groups. `rows` are the sample's in the table."""
    # A verdict or a failure mode follows from the value, so that its groups always differ.
    return tuple(
        column_labels(table, column).take(rows)
        for column in columns
        if 1 < len(table.distinct(column)) <= 2 * MOST_GROUPS
        and table.role(column) not in ("status", "mode")
        and table.content(column) not in ("statuses", "verdicts")
    )


def split_by_group(
    sample: Sample, table: HeadedTable, column: int, rows: Indexes
) -> dict[str, Sample]:
    groups = column_labels(table, column).take(rows)
    if (nameless := groups.codes < 0).any():
        cause = "the row has no group. Name one in every row."
        raise table.origin.error(table.top + int(rows[nameless].min()), column, cause)
    return {
        groups.names[code]: sample.take(groups.codes == code) for code in np.unique(groups.codes)
    }


def split_by_mode(sample: Sample, modes: Labels) -> dict[str, Sample]:
    """For each mode, every other unit is a suspension at the age when it was last seen whole."""
    readings = [each for each in sample.readings if each.code not in _STATUS_NOTES]
    groups = {}
    for code, name in enumerate(modes.names):
        own, note = modes.codes == code, noted("mode_alone", mode=name)
        high = np.where(own, sample.high, np.inf)
        alone = replace(sample, high=high, mode=None, readings=(*readings, note))
        groups[name] = alone.take(own | ~sample.within | (sample.low > 0))
    return groups

"""Rows grouped by the entries of a column, such as a lot or a test condition."""

from unicodedata import normalize

import numpy as np

from weibull_evidence.intake.cells.values import cell_text
from weibull_evidence.intake.samples.advice import advice_for
from weibull_evidence.intake.samples.table import Choices, HeadedTable
from weibull_evidence.stats.checks.groups import MOST_GROUPS
from weibull_evidence.stats.core.sample import Indexes, Labels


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

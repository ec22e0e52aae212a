"""Rows grouped by the entries of a column, such as a lot or a test condition."""

import numpy as np

from weibull_evidence.intake.cells.values import cell_text
from weibull_evidence.intake.samples.advice import advice_for
from weibull_evidence.intake.samples.table import Choices, HeadedTable
from weibull_evidence.stats.checks.groups import MOST_GROUPS
from weibull_evidence.stats.core.sample import Indexes, Labels


def group_numbers(table: HeadedTable, column: int) -> tuple[list[str], Indexes]:
    """The groups' names in order of appearance, and each row's group, which is -1 for a blank."""
    texts = [*map(cell_text, table.body[column])]
    names: dict[str, str] = {}
    for text in filter(None, dict.fromkeys(texts)):
        names.setdefault(text.casefold(), text)
    numbers = {folded: number for number, folded in enumerate(names)}
    return [*names.values()], np.array([numbers.get(text.casefold(), -1) for text in texts])


def unused_labels(table: HeadedTable, others: list[int], rows: Indexes) -> tuple[Labels, ...]:
    """Each unused column that may name groups. `rows` are the sample's in the table."""
    found = []
    for column in others:
        # A verdict or a failure mode follows from the value, so that its groups always differ.
        outcome = table.role(column) in ("status", "mode") or table.content(column) in (
            "statuses",
            "verdicts",
        )
        if not outcome and 1 < len(table.distinct(column)) <= 2 * MOST_GROUPS:
            names, numbers = group_numbers(table, column)
            flag = advice_for(table, Choices(by=column)) if table.origin.letters else ""
            found.append(Labels(numbers[rows], names, table.name(column), flag))
    return tuple(found)

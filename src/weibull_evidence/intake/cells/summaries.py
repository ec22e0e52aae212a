"""Rows that sum up a table, such as a total or an average, and so are no part of its data."""

import re
from collections.abc import Collection
from math import isclose

import numpy as np

from weibull_evidence.intake.cells.values import CellOrigin, Cells, is_blank, quoted_cell
from weibull_evidence.stats.core.finding import Finding, noted
from weibull_evidence.stats.core.sample import Floats

TOTAL_LABEL = re.compile(
    r"(?i)(.* )?(sub-?|grand)?(total[se]?|sum(me|a)?|gesamt|somme)"
    r"( \(.*| (of|for|all) .*| (hours|cycles|time|sales|units|parts))?\W*"
)
SUMMARY_LABEL = re.compile(
    TOTAL_LABEL.pattern + r"|(sample |overall )?(average|avg|mean|median|mittelwert|moyenne"
    r"|st\w*\W*dev.*|std|variance|count|minimum|maximum|cpk?|ppk|[lu]sl|(\w+ )?limit|spec|ytd"
    r"|(weibull )?(slope|theta)|b\d+ life)( (of .*|life|value|hours|cycles|time))?( ?\(.*)?\W*"
)
SPECIFICATION_LABEL = re.compile(
    r"(?i)\W*(nom(inal)?|target|[lu][st]l|((upper|lower|plus|minus) ?)?(tol(erance)?|spec( limit)?)"
    r"|(upper|lower)( limit)?|spec (min|max)|(min|max) (spec|limit)|tol(erance)? ?(plus|minus))"
    r"( (value|size))?\W*"
)
# These may as well name an operator, a shift or a unit of time.
SHORT_SUMMARY_LABEL = re.compile(r"(?i)(min|max|n|range|s\.?d|cv|sigma)\W*")


def summary_rows(
    values: Floats, value: int, body: dict[int, Cells], top: int, origin: CellOrigin
) -> dict[int, Finding]:
    """The rows to set aside, each with a note. `values` is column `value` of `body`.

    A row's label is its first cell in the other columns. A total may stand anywhere. Other
    summaries close the table, and rows of nominal and tolerances open or close it, since among
    the data such a word could be a rating or a name.
    """
    labels = {column: cells for column, cells in body.items() if column != value}
    found: dict[int, tuple[int, str]] = {}
    for column, cells in labels.items():
        texts = {cell for cell in cells if isinstance(cell, str) and not cell[-1:].isdigit()}
        words = {text for text in texts if SUMMARY_LABEL.fullmatch(text.strip()[:99])}
        # A short label comes once. A word that comes again is a unit or a name.
        specs = {t for t in texts if SPECIFICATION_LABEL.fullmatch(t[:99]) and cells.count(t) == 1}
        words |= {t for t in texts if SHORT_SUMMARY_LABEL.fullmatch(t) and cells.count(t) == 1}
        # Among words that repeat, a lone "Nominal" names a test condition.
        words |= (
            specs if len(specs) != 1 or all(cells.count(t) < 2 for t in texts - {""}) else set()
        )
        for row, cell in enumerate(cells if words else ()):
            earlier = (labels[other][row] for other in labels if other < column and len(specs) < 2)
            if isinstance(cell, str) and cell in words and all(map(is_blank, earlier)):
                found[row] = column, cell.strip()
    data = np.isfinite(values)
    data[[*found]] = False
    last = max(np.flatnonzero(data)[-1:], default=-1)
    first = min(np.flatnonzero(data)[:1], default=0)
    specified = [row for row in found if SPECIFICATION_LABEL.fullmatch(found[row][1])]
    opening = min(specified, default=first) < first
    closing = [label for row, (_, label) in found.items() if row > last]
    sure = (
        len(closing) > 1
        or max(specified, default=last) > last
        or any(map(SUMMARY_LABEL.fullmatch, closing))
    )
    notes = {}
    for row, (column, label) in sorted(found.items()):
        # To the right of its value a lone label may be a comment, unless the arithmetic agrees.
        agrees = column < value or len(found) > 1
        if not agrees:
            total = sum(values[data].tolist())
            agrees = any(
                isclose(float(values[row]) * n, total, rel_tol=0.01) for n in (1, int(data.sum()))
            )
        if agrees and (
            TOTAL_LABEL.fullmatch(label) or (row > last and sure) or (row < first and opening)
        ):
            notes[row] = noted(
                "summary_row", place=origin.place(top + row, column), label=quoted_cell(label)
            )
        elif row > last or row in specified or SUMMARY_LABEL.fullmatch(label):
            cause = "may be a summary and not a result. Remove the row, or rename it."
            raise origin.error(top + row, column, f"{quoted_cell(label)} {cause}")
    return notes


def without_rows(cells: Cells, rows: Collection[int]) -> Cells:
    """The column with those rows blank, so that the others keep their numbers."""
    return [None if row in rows else cell for row, cell in enumerate(cells)] if rows else cells

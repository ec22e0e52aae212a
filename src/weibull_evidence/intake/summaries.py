"""Rows that sum up a table, such as a total or an average, and so are no part of its data."""

import re

import numpy as np

from weibull_evidence.intake.cells import CellOrigin, Cells, is_blank, quoted_cell
from weibull_evidence.stats.sample import Floats

TOTAL_LABEL = re.compile(
    r"(.* )?(sub-?|grand ?)?(totals?|totale|sum|summe|gesamt|somme|suma)"
    r"( \(.*\)| (of|for|all) .*| (hours|cycles|time|life|sales|units|parts))?\W*",
    re.I,
)
SUMMARY_LABEL = re.compile(
    TOTAL_LABEL.pattern + r"|(sample |overall |grand )?(average|avg|mean|median|mittelwert|moyenne"
    r"|st(an)?d?(ard)?\W*dev\w*(\.[sp])?|std|variance|count|minimum|maximum|cpk?|ppk|[lu]sl"
    r"|(spec\w*|lower|upper)( limit)?|limit|target|nominal|x-?bar|sample size|ytd)"
    r"( ?[(\[].*| (of .*|life|value|hours|cycles|time))?\W*",
    re.I,
)
# These may as well name an operator, a shift or a unit of time.
SHORT_SUMMARY_LABEL = re.compile(r"(min|max|n|range|s\.?d|cv|sigma)\b\W*", re.I)


def summary_rows(
    values: Floats, labels: dict[int, Cells], top: int, origin: CellOrigin
) -> dict[int, str]:
    """The rows to set aside, each with a note. `labels` holds the columns beside the values.

    A row's label is its first cell in those columns. A total may stand anywhere. Other summaries
    close the table, since among the data such a word could be a rating or a name.
    """
    found: dict[int, tuple[int, str]] = {}
    short: dict[int, tuple[int, str]] = {}
    for column, cells in labels.items():
        texts = {cell for cell in cells if isinstance(cell, str) and len(cell) < 60}
        for form, rows in (SUMMARY_LABEL, found), (SHORT_SUMMARY_LABEL, short):
            words = {text for text in texts if form.fullmatch(text.strip())}
            for row, cell in enumerate(cells if words else ()):
                earlier = (labels[other][row] for other in labels if other < column)
                if isinstance(cell, str) and cell in words and all(map(is_blank, earlier)):
                    rows[row] = column, cell.strip()
    data = np.isfinite(values)
    data[[*found, *short]] = False
    if data.any():
        last, kept = np.flatnonzero(data)[-1], values[data]
        closing = {row: label for row, label in short.items() if row > last}
        with np.errstate(all="ignore"):
            spread = kept.std(ddof=int(kept.size > 1))
            figures = [kept.min(), kept.max(), kept.size, np.ptp(kept), spread]
            if any(row > last for row in found) or any(
                np.isclose(values[row], figures, rtol=[0, 0, 0, 1e-9, 0.02], atol=0).any()
                for row in closing
            ):
                found |= closing
        for row, (column, label) in found.items():
            if row < last and not TOTAL_LABEL.fullmatch(label):
                cause = "looks like a summary, yet values follow it. Remove it, or rename it."
                raise origin.error(top + row, column, f"{quoted_cell(label)} {cause}")
    return {
        row: f"{origin.place(top + row, column)}: the {quoted_cell(label)} row is set aside."
        for row, (column, label) in sorted(found.items())
    }

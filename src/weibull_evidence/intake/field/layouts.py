"""Other layouts of a warranty table, each brought to the usual one."""

import re
from dataclasses import replace

import numpy as np

from weibull_evidence.intake.cells.values import CellOrigin, Cells, cell_text, looks_numeric
from weibull_evidence.intake.field.months import header_months, is_date, worded_months
from weibull_evidence.intake.field.totals import TOTAL_HEADER
from weibull_evidence.stats.core.sample import Floats

_AGE_WORD = r"(?:age|mis|mos?|m|months?(?: in service)?)?"
_AGE_HEADING = re.compile(rf"(?i){_AGE_WORD}[ _]?(\d{{1,3}}) ?{_AGE_WORD}")


def labels_first(
    columns: list[Cells], top: int, origin: CellOrigin
) -> tuple[list[Cells], CellOrigin]:
    """The months of shipment and the units in front, if a header of months leaves no doubt."""
    header = [cells[top] for cells in columns]
    months = header_months(header)
    free = [c for c, x in enumerate(header) if not (c in months or TOTAL_HEADER.search(str(x)))]
    below = {c: columns[c][top + 1 : top + 4] for c in free}
    units = [c for c in free if any(map(looks_numeric, below[c]))]
    labels = [c for c in free if any(map(is_date, below[c])) or worded_months(below[c])]
    labels = [c for c in labels if c not in units]
    if len(months) < 2 or len(labels) != 1 or len(units) != 1:
        return columns, origin
    order = [*labels, *units, *(c for c in range(len(columns)) if c not in labels + units)]
    moved = replace(origin, place=lambda row, c: origin.place(row, order[c]))
    return [columns[c] for c in order], moved


def first_age(headings: Cells, cells: Floats, offsets: list[int]) -> int | None:
    """The age that heads the first column, 0 or 1, if the columns are ages.

    Calendar months may be numbered too. Ages fill the lower left corner and leave the right blank.
    """
    found = [_AGE_HEADING.fullmatch(cell_text(heading)) for heading in headings]
    ages = [int(match[1]) if match else -1 for match in found]
    if ages[0] not in (0, 1) or ages != [*range(ages[0], ages[0] + len(ages))]:
        return None
    rows, places = np.nonzero(~np.isnan(cells))
    late = np.array(offsets)[rows]
    today = max(places.max(initial=0), offsets[-1] + 1 - ages[0])
    return ages[0] if (places < late).any() and (places + late <= today).all() else None


def by_calendar_month(by_age: Floats, offsets: list[int]) -> Floats:
    cells = np.full((len(offsets), by_age.shape[1] + offsets[-1]), np.nan)
    for row, offset in enumerate(offsets):
        cells[row, offset : offset + by_age.shape[1]] = by_age[row]
    return cells


def without_month_of_shipment(figures: Floats, offsets: list[int]) -> tuple[Floats, int]:
    """The figures with each return in its month of shipment moved to the next, and their number.

    Those of the last month have no next, and come off its units shipped.
    """
    figures, last = figures.copy(), int(np.nonzero(~np.isnan(figures))[1].max())
    corner, moved = 0 * figures[-1, 1], 0  # blank or zero, as before any row's first month
    for row, own in enumerate(offset + 1 for offset in offsets if offset < last):
        if (prompt := figures[row, own]) > 0:
            place, sign = (own + 1, 1) if own < last else (0, -1)
            figures[row, place] = np.nan_to_num(figures[row, place]) + sign * prompt
            moved += int(prompt)
        figures[row, own] = corner
    return np.delete(figures, 1, axis=1), moved

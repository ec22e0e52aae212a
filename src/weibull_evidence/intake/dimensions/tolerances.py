"""A dimension's limits, from its nominal and tolerances or as they are stated.

Machines differ over the lower tolerance. Some give it a sign, so that 0.02 lies above the nominal.
Others give only its size, so that 0.02 lies below. The table as a whole may show which it does.
"""

from dataclasses import dataclass
from decimal import Decimal

from weibull_evidence.intake.cells.values import cell_text, quoted_cell, read_number
from weibull_evidence.intake.dimensions.listing import (
    DimensionListing,
    ListedDimension,
    RowAndColumn,
)
from weibull_evidence.stats.core.errors import InputError
from weibull_evidence.stats.core.finding import Finding, noted


@dataclass(frozen=True)
class StatedFigures:
    """The figures that a table gives for one dimension, and their cells, each by its role."""

    figures: dict[str, Decimal]
    cells: dict[str, RowAndColumn]

    @property
    def convention(self) -> str:
        """What its lower tolerance shows of the table: "signed", "sizes" or nothing."""
        minus, plus = self.figures.get("minus", 0), self.figures.get("plus")
        if minus < 0:
            return "signed"
        return "sizes" if minus > 0 and plus is not None and minus >= plus else ""


def stated_figures(table: DimensionListing, dimension: ListedDimension) -> StatedFigures:
    found: dict[str, Decimal | str] = {}
    cells: dict[str, RowAndColumn] = {}
    for role, at in dimension.stated:
        cell = table.cell(at)
        entry = cell_text(cell).lower() if role == "unit" else _stated_number(table, at, role)
        if found.setdefault(role, entry) != entry:
            raise table.error(
                at,
                f"{quoted_cell(cell)} differs from {quoted_cell(table.cell(cells[role]))}, given "
                "earlier for this dimension. Correct it, or give the two different names.",
            )
        cells.setdefault(role, at)
    return StatedFigures({k: x for k, x in found.items() if isinstance(x, Decimal)}, cells)


def _stated_number(table: DimensionListing, at: RowAndColumn, role: str) -> Decimal:
    """A decimal, so that 35.7 less 0.05 is exactly the 35.65 that a part may measure."""
    cell = table.cell(at)
    if isinstance(cell, str) and role == "both":
        cell = cell.strip().removeprefix("±").removeprefix("+/-")
    if cell_text(cell).endswith("%") and role in ("both", "plus", "minus"):
        cause = "may be a share of the nominal. Give it in the unit of the readings."
        raise table.error(at, f"{quoted_cell(cell)} {cause}")
    try:
        return Decimal(repr(read_number(cell, table.origin)))
    except InputError as error:
        raise table.error(at, str(error)) from None


def stated_limits(
    table: DimensionListing, stated: StatedFigures, conventions: set[str]
) -> tuple[float | None, float | None, list[Finding]]:
    """The lower and upper limit, and notes. `conventions` are those that the whole table shows."""
    figures, cells, notes = dict(stated.figures), dict(stated.cells), []
    if "both" in figures:
        for role, sign in (("plus", 1), ("minus", -1)):
            if role not in figures:
                figures[role], cells[role] = sign * figures["both"], cells["both"]
    for role, end in (("plus", "upper"), ("minus", "lower")):
        if role not in figures or (end in figures and "nominal" not in figures):
            continue
        if "nominal" not in figures:
            cause = "the tolerance has no nominal. Give one, which is 0 for a form or a position."
            raise table.error(cells[role], cause)
        nominal, offset = figures["nominal"], figures[role]
        if end in figures:
            if figures[end] not in (nominal + offset, nominal - offset):
                cause = "the limit differs from the nominal and tolerance. Correct one of them."
                raise table.error(cells[end], cause)
            continue
        if role == "minus" and "minus" in stated.figures and offset:
            offset = _signed_tolerance(table, stated, conventions)
            if stated.figures[role] > 0:
                notes.append(noted("tolerance_sign", below=offset < 0))
        figures[end], cells[end] = nominal + offset, cells[role]
    lower, upper = (float(figures[end]) if end in figures else None for end in ("lower", "upper"))
    if lower is not None and upper is not None and lower >= upper:
        raise table.error(
            cells["lower"],
            f"the lower limit, {cell_text(lower)}, is not below the upper, {cell_text(upper)}. "
            "Correct the tolerances, or remove a dimension that has none.",
        )
    return lower, upper, notes


def _signed_tolerance(
    table: DimensionListing, stated: StatedFigures, conventions: set[str]
) -> Decimal:
    minus, plus = stated.figures["minus"], stated.figures.get("plus")
    if conventions == {"sizes"}:
        return -minus
    if minus < 0 and ("sizes" not in conventions or (plus is not None and -minus >= plus)):
        return minus
    if conventions == {"signed"} and plus is not None:
        return minus
    size = cell_text(float(abs(minus)))
    raise table.error(
        stated.cells["minus"],
        f"the sign of the lower tolerance is in doubt: the limit may be {size} below the nominal "
        f'or above it. Write each one that lies below as -{size}, or give the limit as "LSL".',
    )

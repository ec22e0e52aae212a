"""A file of shipments and returns, or of claims, to a `WarrantyTable`."""

from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from weibull_evidence.intake.field.claims import Listing, read_claims, return_date_columns
from weibull_evidence.intake.field.months import has_dates
from weibull_evidence.intake.field.warranty import read_warranty_columns
from weibull_evidence.intake.files.load import load_grid
from weibull_evidence.intake.files.read import prepared
from weibull_evidence.intake.files.table.grid import Grid
from weibull_evidence.intake.files.table.margins import from_row, opening_rows, without_footer
from weibull_evidence.stats.core.errors import InputError
from weibull_evidence.stats.field.warranty_table import WarrantyTable


@dataclass(frozen=True)
class ClaimsOptions:
    """What may be said of a list of claims. `through` is in months since year 0."""

    shipments: Path | None = None
    shipments_sheet: str | None = None
    returned: str | None = None
    dates: str | None = None
    through: int | None = None


def read_warranty_file(
    path: Path, claims: ClaimsOptions, *, column: str | None = None, **opening: Any
) -> WarrantyTable:
    """`column` holds the months of shipment, or the claims' ship dates."""

    def load(file: Path, **sheet: Any) -> tuple[Grid, Listing]:
        grid, mark = load_grid(file, "Warranty_data", **opening | sheet)
        grid, origin = prepared(grid if grid.exact else _without_margins(grid), mark, whole=True)
        return grid, Listing(grid.columns, origin)

    grid, listing = load(path)
    notes, first = grid.notes, None if column is None else grid.find_column(column)
    shipments = None
    if claims.shipments or claims.shipments_sheet:
        other, shipments = load(claims.shipments or path, sheet=claims.shipments_sheet)
        notes += other.notes
    if shipments or claims.returned or return_date_columns(listing):
        back = grid.find_column(claims.returned, "--returned") if claims.returned else None
        table = read_claims(listing, shipments, first, back, claims.dates, claims.through)
    elif claims != ClaimsOptions():
        raise InputError("--dates and --through are for a list of claims. Leave them out.")
    else:
        unread = [[None] * grid.height] * (first or 0)
        table = read_warranty_columns([*unread, *grid.columns[len(unread) :]], listing.origin)
    return replace(table, notes=notes + table.notes)


def _without_margins(grid: Grid) -> Grid:
    """The grid less its titles, which are rows of one cell or a setting, and its footnotes."""
    rows = opening_rows(grid)
    least = min(3, max((len(cells) for _, cells in rows), default=0))
    top = next((row for row, cells in rows if len(cells) >= least), 0)
    grid = from_row(grid, top)
    for _, cells in opening_rows(grid)[1:2]:
        if min(cells) > min(grid.filled(0)) + 1:  # the months, under a heading such as "Returns"
            for column, cell in cells.items():
                grid.columns[column][0] = grid.columns[column][0] or cell
    trimmed = without_footer(grid, names_alone=True)
    # A last claim may open with a word like a footnote's, such as the part "Switch limit".
    footer = grid.filled_rows(range(trimmed.height, grid.height))
    return grid if any(has_dates(cells.values()) for _, cells in footer) else trimmed

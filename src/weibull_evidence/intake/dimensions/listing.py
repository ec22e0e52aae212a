"""Where a table's dimensions stand, whichever way it is laid out."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from weibull_evidence.intake.cells.values import CellOrigin, Cells, cell_text, is_blank
from weibull_evidence.stats.core.errors import InputError

RowAndColumn = tuple[int, int]


@dataclass
class ListedDimension:
    """`stated` has the cells of its nominal, tolerances, limits and unit, each with its role."""

    name: str
    named_at: RowAndColumn
    column: int
    rows: Sequence[int]
    stated: list[tuple[str, RowAndColumn]]


@dataclass
class DimensionListing:
    """`others` are the headers of the columns that hold no readings, and `aside` the rows.

    Titles and remarks above row `top` speak of the job, and not of a part.
    """

    columns: Sequence[Cells]
    origin: CellOrigin
    top: int = 0
    dimensions: list[ListedDimension] = field(default_factory=list)
    others: dict[int, str] = field(default_factory=dict)
    aside: list[int] = field(default_factory=list)

    def cell(self, at: RowAndColumn) -> object:
        return self.columns[at[1]][at[0]]

    def row(self, row: int) -> list[object]:
        return [column[row] for column in self.columns]

    def filled_rows(self) -> list[int]:
        rows = enumerate(zip(*self.columns, strict=True))
        return [row for row, cells in rows if not all(map(is_blank, cells))]

    def error(self, at: RowAndColumn, cause: str) -> InputError:
        return self.origin.error(*at, cause)


def is_stated(cell: object) -> bool:
    """A dash in place of a tolerance says that there is none."""
    return cell_text(cell).strip("-\u2013\u2014") != ""


def joined_name(cells: Cells) -> str:
    """Such as "Bore 1 X", from a feature and its axis."""
    return " ".join(dict.fromkeys(filter(None, map(cell_text, cells))))

"""Cells to a list of `Dimension`. A fault in one dimension is kept with it, and hides no other."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace

from weibull_evidence.intake.cells.notation import holds_outcomes, read_results
from weibull_evidence.intake.cells.values import (
    CellOrigin,
    Cells,
    cell_text,
    is_blank,
    looks_numeric,
    quoted_cell,
)
from weibull_evidence.intake.dimensions.labels import (
    EXTREMES,
    PART_ROLES,
    SAMPLE_ROLES,
    SPECIFICATION,
    label_role,
)
from weibull_evidence.intake.dimensions.listing import (
    DimensionListing,
    ListedDimension,
)
from weibull_evidence.intake.dimensions.long_form import list_long_form
from weibull_evidence.intake.dimensions.marks import unexplained_marks
from weibull_evidence.intake.dimensions.tolerances import stated_figures, stated_limits
from weibull_evidence.intake.dimensions.wide_form import NO_TOLERANCES, is_numbered, list_wide_form
from weibull_evidence.intake.samples.reader import read_sample_columns
from weibull_evidence.stats.core.dimension import Dimension
from weibull_evidence.stats.core.errors import InputError
from weibull_evidence.stats.core.finding import Finding, noted
from weibull_evidence.stats.core.sample import Sample

# How far down the search for the labels of the tolerances goes.
_LABEL_ROWS = 300


def read_dimensions(columns: Sequence[Cells], origin: CellOrigin) -> list[Dimension]:
    table = _dimension_listing(columns, origin)
    if not table.dimensions:
        raise InputError("The table has no dimension. Give each a name, tolerances and readings.")
    conventions = set()
    for listed in table.dimensions:
        with suppress(InputError):
            conventions.add(stated_figures(table, listed).convention)
    describing = _describing_columns(table)
    notes = _unused_notes(table)
    found = [
        _read_dimension(table, listed, conventions - {""}, describing, notes)
        for listed in table.dimensions
    ]
    return found + unexplained_marks(table, found)


def tolerance_header(columns: Sequence[Cells]) -> int | None:
    """The row that heads columns of tolerances, if they stand in columns."""
    for row, cells in zip(range(_LABEL_ROWS), zip(*columns, strict=True), strict=False):
        roles = {*map(label_role, cells)}
        stating = roles & {*SPECIFICATION, *EXTREMES}
        if roles & {*SPECIFICATION} and len(stating) > 1:
            return row
        if stating and roles & {"value", "result"} and roles & {"name", "id"}:
            return row
    return None


def _dimension_listing(columns: Sequence[Cells], origin: CellOrigin) -> DimensionListing:
    table = DimensionListing(columns, origin)
    header = tolerance_header(columns)
    if header is not None:
        roles = [*map(label_role, table.row(header))]
        values = [c for c, role in enumerate(roles) if role == "value"]
        results = (c for c, role in enumerate(roles) if role == "result")
        values = values or [c for c in results if any(map(looks_numeric, columns[c][header:]))]
        if len(values) > 1:
            cause = "this is a second column of readings. Remove or rename one of the two."
            raise table.error((header, values[1]), cause)
        if values:
            list_long_form(table, header, values[0])
            return table
        # One row a dimension, with the parts across, is the wide form on its side.
        if not any(is_numbered(cell) for cell in table.row(header)):
            raise origin.error(header, 0, 'no column of readings was found. Head it "Actual".')
        turned = replace(origin, place=lambda row, column: origin.place(header + column, row))
        table = DimensionListing([*zip(*columns, strict=True)][header:], turned)
        list_wide_form(table, 0)
        return table
    for label, cells in enumerate(columns):
        if {*map(label_role, cells[:_LABEL_ROWS])} & {*SPECIFICATION, *EXTREMES}:
            list_wide_form(table, label)
            return table
    raise InputError(NO_TOLERANCES)


def _describing_columns(table: DimensionListing) -> dict[int, str]:
    """The headers of the columns that put parts in groups. A number for each part does not."""
    chosen = {}
    for column, header in table.others.items():
        role, cells = label_role(header), table.columns[column]
        if role in PART_ROLES:
            entries = ([cells[row] for row in listed.rows] for listed in table.dimensions)
            if all(len({*names}) == len(names) or not any(names) for names in entries):
                continue
        if role in (*SAMPLE_ROLES, "group"):
            chosen[column] = header if role == "group" else role
    return chosen


def _unused_notes(table: DimensionListing) -> list[Finding]:
    rows = [next(cell for cell in table.row(row) if not is_blank(cell)) for row in table.aside]
    unused = [name for name in table.others.values() if label_role(name) not in SAMPLE_ROLES]
    labels = [*dict.fromkeys(quoted_cell(each) for each in (*rows, *unused) if each != "")]
    return [noted("not_readings", labels=labels)] if labels else []


def _read_dimension(
    table: DimensionListing,
    listed: ListedDimension,
    conventions: set[str],
    describing: dict[int, str],
    notes: list[Finding],
) -> Dimension:
    unit = next((cell_text(table.cell(at)) for role, at in listed.stated if role == "unit"), "")
    found = Dimension(listed.name or "No name", unit.strip("()[]"))
    cells = table.columns[listed.column]
    rows = [row for row in listed.rows if not is_blank(cells[row])]
    try:
        if not listed.name:
            raise table.error(listed.named_at, "the row names no dimension. Fill in its name.")
        lower, upper, own = stated_limits(table, stated_figures(table, listed), conventions)
        found = replace(found, lower=lower, upper=upper)
        if lower is None and upper is None and not holds_outcomes([cells[row] for row in rows]):
            cause = "has no tolerance. Give it one, or remove it if it is not to be judged."
            raise table.error(listed.named_at, f"{quoted_cell(listed.name)} {cause}")
        if not rows:
            cause = "has no readings. Add them, or remove it."
            raise table.error(listed.named_at, f"{quoted_cell(listed.name)} {cause}")
        if len(rows) < len(listed.rows):
            own.append(noted("readings_missing", missing=len(listed.rows) - len(rows)))
        sample = _dimension_sample(table, listed.column, rows, describing)
    except InputError as error:
        return replace(found, problem=str(error))
    return replace(found, sample=replace(sample, readings=(*notes, *own, *sample.readings)))


def _dimension_sample(
    table: DimensionListing, column: int, rows: list[int], describing: dict[int, str]
) -> Sample:
    headers = {column: "Value", **describing}
    columns: list[Cells] = [
        [header, *(table.columns[c][row] for row in rows)] for c, header in headers.items()
    ]
    at = [*headers]
    origin = replace(
        table.origin, place=lambda row, c: table.origin.place(rows[max(row - 1, 0)], at[c])
    )
    # Read first as results alone, so that no word at the top can pass for a header or a unit.
    read_results(columns[0][1:], 1, 0, origin)
    return read_sample_columns(columns, origin).sample

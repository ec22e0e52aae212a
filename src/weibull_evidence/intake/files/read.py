"""The steps from a file to its data: load the cells, find the table, settle its numbers, read."""

from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from weibull_evidence.intake.cells.values import CellOrigin, Cells, is_blank
from weibull_evidence.intake.files.flags import as_flags
from weibull_evidence.intake.files.load import load_grid
from weibull_evidence.intake.files.table import guards
from weibull_evidence.intake.files.table.decimals import settle_decimal, with_plain_numbers
from weibull_evidence.intake.files.table.grid import Grid
from weibull_evidence.intake.files.table.locate import locate_sample, margin_doubts
from weibull_evidence.intake.files.table.margins import numeric_columns, opening_rows
from weibull_evidence.intake.samples.headers import header_role, starts_with_header
from weibull_evidence.intake.samples.reader import read_sample_columns
from weibull_evidence.intake.samples.splitting import split_sample
from weibull_evidence.intake.samples.table import Choices, counts_rows
from weibull_evidence.intake.samples.vocabulary import listed_statuses, status_key
from weibull_evidence.stats.core.errors import InputError
from weibull_evidence.stats.core.sample import Sample


@dataclass(frozen=True)
class SampleFile:
    """`label` is the header over the values, or "" without one. `groups` are those of `by`."""

    sample: Sample
    label: str
    groups: dict[str, Sample]


def prepared(grid: Grid, mark: str, whole: bool) -> tuple[Grid, CellOrigin]:
    if not opening_rows(grid):
        raise InputError("The file holds no data. Give a table with at least one row of numbers.")
    guards.refuse_unsaved_formulas(grid)
    guards.refuse_split_numbers(grid)
    if not mark:
        mark, notes = settle_decimal(grid, whole)
        grid = grid.noting(*notes)
    grid = with_plain_numbers(grid, mark, whole)
    fix = "Give --decimal point or --decimal comma."
    return grid, CellOrigin(grid.place, mark, fix, grid.letters, flags=as_flags)


def _without_header(grid: Grid, choices: Choices) -> Choices:
    """The choices, less those that repeat the usual order, or with the one column of numbers."""
    rows = [cells for _, cells in opening_rows(grid)]
    if starts_with_header(grid.columns, 0) or len(rows) < 2:
        return choices
    columns = sorted({column for cells in rows for column in cells})
    numeric = {
        column
        for cells in rows
        for column in numeric_columns(cells)
        if status_key(cells[column]) not in ("0", "1")
    }
    if choices.columns:
        if len(columns) != 3 or (choices.after, choices.by) != (None, None) or choices.roles:
            return choices
        value, status, count = columns
        usual = choices.values in ((), (value,)) and choices.count in (None, count)
        coded = choices.status == status or (choices.status is None and status not in numeric)
        return Choices(failed=choices.failed) if usual and coded else choices
    # Names or dates may stand before the one column of numbers.
    named = not any(columns[0] in numeric_columns(cells) for cells in rows)
    return replace(choices, values=(*numeric,)) if len(numeric) == 1 and named else choices


def _find_choices(
    grid: Grid, column: str | None, failed: str | None, **named: str | None
) -> Choices:
    found = {
        flag: None if text is None else grid.find_column(text, f"--{flag}")
        for flag, text in named.items()
    }
    values = () if column is None else grid.find_columns(column)
    choices = Choices(values, failed=() if failed is None else listed_statuses([failed]), **found)
    if failed is not None and not choices.failed:
        raise InputError("--failed is empty. List the statuses that mean a failure, as F,X.")
    # A column of failure modes may give both the statuses and the groups.
    given = (replace(choices, by=None) if choices.by == choices.status else choices).columns
    for column_number in given:
        if given.count(column_number) > 1:
            raise grid.error(0, column_number, "two flags name this column. Give each its own.")
    return choices


def _only_serials(grid: Grid, label: str, value: int) -> bool:
    """Whether the values were taken, for want of any others, from a column of serial numbers."""
    others = sum(not is_blank(cell) for cell in grid.row(0)) > 1
    unknown = bool(label) and header_role(label) not in ("value", "life")
    return others and unknown and counts_rows(grid.columns[value][1:200], 6)


def read_sample_file(
    path: Path,
    *,
    column: str | None = None,
    status: str | None = None,
    count: str | None = None,
    after: str | None = None,
    by: str | None = None,
    failed: str | None = None,
    serial: str | None = None,
    lot: str | None = None,
    subgroup: str | None = None,
    stress: str | bool | None = None,
    **opening: Any,
) -> SampleFile:
    """The sample in a text file or a workbook. The keywords are the flags of `check`.

    A column is named by its header, its letter or its number from 1. `stress` is a column, or True
    to find it by its header. `opening` are the keywords of `load_grid`.
    """
    whole, mark = load_grid(path, "Sample_data", **opening)
    grid, origin = prepared(whole if whole.exact else locate_sample(whole), mark, whole=False)
    guards.refuse_second_table(grid)
    guards.refuse_mixed_units(grid)
    roles = {"serial": serial, "lot": lot, "subgroup": subgroup}
    roles["stress"] = stress if isinstance(stress, str) else None
    choices = _find_choices(
        grid, column, failed, status=status, count=count, after=after, by=by, **roles
    )
    columns: list[Cells] = list(grid.columns)
    choices = _without_header(grid, choices)
    read = read_sample_columns(
        columns, origin, choices, list(grid.notes), grid.remarks, bool(stress)
    )
    groups = {} if choices.by is None else split_sample(read, choices.by)
    sample, value = read.sample, read.layout[0].value
    label = read.table.headers[value] if all(each.value == value for each in read.layout) else ""
    if column is None and _only_serials(grid, label, value) and read.layout[0].count is None:
        raise InputError(
            f'"{label}" only numbers the rows, and no other column holds results. Add them, '
            f"or if these are the results, give --column {grid.letters(value)}."
        )
    if not grid.exact and len(read.layout) == 1 and read.layout[0].after is None:
        sample = guards.refuse_unlabelled_summary(grid, sample, value)

    if grid.remarks and (
        doubts := sample.doubts + tuple(margin_doubts(whole, grid, value, origin))
    ):
        sample = replace(sample, doubts=doubts)
        groups = {name: replace(each, doubts=doubts) for name, each in groups.items()}
    return SampleFile(sample, label, groups)

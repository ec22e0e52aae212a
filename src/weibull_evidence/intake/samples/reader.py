"""Cells to a `Sample`: the one reader behind every range and every file."""

from collections.abc import Sequence
from dataclasses import replace

from weibull_evidence.intake.cells.notation import holds_outcomes, outcome_of
from weibull_evidence.intake.cells.values import (
    RANGE_ORIGIN,
    CellOrigin,
    Cells,
    as_columns,
    cell_text,
    is_blank,
    looks_numeric,
    table_extent,
)
from weibull_evidence.intake.samples.advice import failed_option
from weibull_evidence.intake.samples.building import NO_VALUES, TableSample, table_sample
from weibull_evidence.intake.samples.headers import (
    header_role,
    is_unit_row,
    starts_with_header,
    with_unit,
)
from weibull_evidence.intake.samples.layout import layout_by_header, layout_by_position
from weibull_evidence.intake.samples.lists import lists_side_by_side
from weibull_evidence.intake.samples.roles import (
    find_stress,
    with_roles,
)
from weibull_evidence.intake.samples.table import Choices, ColumnSet, HeadedTable, counts_rows
from weibull_evidence.intake.samples.vocabulary import (
    status_fate,
    status_key,
)
from weibull_evidence.intake.samples.zeros import closing_zeros
from weibull_evidence.stats.core.errors import InputError
from weibull_evidence.stats.core.finding import Finding, noted
from weibull_evidence.stats.core.sample import Sample

NO_CHOICES = Choices()


def read_sample(cells: object, origin: CellOrigin = RANGE_ORIGIN, stress: bool = False) -> Sample:
    """The sample that a range holds. Whether its values suit a method is for the method to say.

    With `stress`, one column must hold each row's test condition or age.
    """
    notes = closing_zeros(cells, origin)
    return read_sample_columns(as_columns(cells), origin, notes=notes, stress=stress).sample


def read_sample_columns(
    columns: list[Cells],
    origin: CellOrigin,
    choices: Choices = NO_CHOICES,
    notes: list[Finding] | None = None,
    remarks: Sequence[str] = (),
    stress: bool = False,
) -> TableSample:
    """The sample in a table. `notes` are the readings made so far, and `remarks` its margins."""
    notes = list(notes or ())
    top, used = table_extent(columns)
    if not used or any(column not in used for column in choices.values):
        raise InputError(NO_VALUES)
    if (lists := lists_side_by_side(columns, top, used[0], origin)) and choices == NO_CHOICES:
        return read_sample_columns(*lists, choices, notes, stress=stress)
    first = [column[top] for column in columns]
    headed = starts_with_header(columns, top) and not _starts_outcomes(columns, top, used)
    if len(choices.values) > 1 and counts_rows([first[c] for c in choices.values], 2):
        cause = "this row may only number the columns. Remove it, or put a header above it."
        raise origin.error(top, choices.values[0], cause)
    single_row = len(used) > 1 and top + 1 == len(columns[0])
    if single_row and not (headed or choices.columns) and _is_row_of_values(first, used, notes):
        across = replace(origin, place=lambda row, _: origin.place(top, row))
        return read_sample_columns([first], across, choices, notes, stress=stress)
    headers = list(map(cell_text, first)) if headed else [""] * len(first)
    if headed and _units_follow(columns, top):
        top += 1
        headers = [with_unit(h, cells[top]) for h, cells in zip(headers, columns, strict=True)]
    top += headed
    body = {c: columns[c][top:] for c in sorted({*used, *choices.columns})}
    table = HeadedTable(body, headers, top, origin, remarks)
    filled = [c for c in body if not all(map(is_blank, body[c]))] if headed else used
    if not filled:
        raise InputError(NO_VALUES)
    if stress and choices.stress is None:
        choices = replace(choices, stress=find_stress(table, choices))
    by = choices.by
    if by is not None and (by == choices.status or _holds_fates(table, by)):
        choices = replace(choices, by=None)  # The column also says which units failed.
    if len(body) == 1:
        layout = [ColumnSet(used[0])]
    elif headed or choices.columns:
        layout = layout_by_header(table, choices)
    else:
        layout = layout_by_position(table, choices)
    if choices.failed and layout[0].status is None:
        raise InputError(
            f"{failed_option(table)} picks from a column of statuses, and none was found. "
            'Head it "Status".'
        )
    taken = {by, *choices.columns}.union(*(each.uses for each in layout))
    others = [column for column in filled if column not in taken]
    if others or by is not None:
        choices = with_roles(table, replace(choices, by=by), others)
        others = [column for column in others if column not in choices.columns]
    return table_sample(table, layout, others, choices, notes)


def _holds_fates(table: HeadedTable, column: int) -> bool:
    return table.role(column) == "mode" or bool(table.keys(column, 99) & {"censored", "suspended"})


def _starts_outcomes(columns: list[Cells], top: int, used: list[int]) -> bool:
    """Whether the first row has a pass or a fail, over more of them and beside no known header."""
    found = [c for c in used if outcome_of(columns[c][top]) is not None]
    if not found or any(header_role(cell_text(columns[c][top])) for c in used if c not in found):
        return False
    return any(holds_outcomes(columns[c][top + 1 :] or columns[c][top:]) for c in found)


def _is_row_of_values(row: Cells, used: list[int], notes: list[Finding]) -> bool:
    """Whether a single row is a list of results, and not one value with its status and count."""
    first, second = row[used[0]], row[used[1]]
    if outcome_of(first) is not None:
        return not looks_numeric(second)
    if status_fate(second) is not None or cell_text(second).lower() in ("true", "false"):
        return False
    if status_key(second) in ("0", "1") and len(used) < 4:
        notes.append(noted("flag_as_value", flag=status_key(second)))
    return True


def _units_follow(columns: list[Cells], top: int) -> bool:
    if len(columns[0]) < top + 3:
        return False
    row = [cells[top + 1] for cells in columns]
    if not all(is_blank(cell) or isinstance(cell, str) for cell in row) or not is_unit_row(row):
        return False
    return any(not is_blank(c[top + 1]) and looks_numeric(c[top + 2]) for c in columns)

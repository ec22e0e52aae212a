"""Separate ranges of values, statuses, counts and inspections as one sample, and back to cells."""

from dataclasses import replace
from itertools import zip_longest
from typing import Any

import numpy as np

from weibull_evidence.intake.cells.notation import is_result
from weibull_evidence.intake.cells.values import (
    RANGE_ORIGIN,
    CellOrigin,
    as_columns,
    as_rows,
    cell_text,
    is_blank,
    is_error_cell,
    looks_numeric,
    table_extent,
)
from weibull_evidence.intake.samples.advice import ARGUMENT_NAMES
from weibull_evidence.intake.samples.headers import is_header_row
from weibull_evidence.intake.samples.reader import read_sample_columns
from weibull_evidence.intake.samples.suspects import is_block
from weibull_evidence.intake.samples.table import ROLES, Choices, HeadedTable, counts_rows
from weibull_evidence.intake.samples.vocabulary import listed_statuses
from weibull_evidence.intake.samples.zeros import closing_zeros
from weibull_evidence.stats.core.errors import InputError, naming
from weibull_evidence.stats.core.sample import Sample


def _in_one_column(cells: object) -> list[object]:
    """The range's cells, column after column."""
    return [cell for column in zip_longest(*as_rows(cells)) for cell in column]


def read_separate(values: object, failed: object, **ranges: object) -> Sample:
    """`ranges` go by their arguments' names. One that is left out, or wholly empty, is not used."""
    for name, given in {**ranges, "failed": failed}.items():
        for row, cell in enumerate(_in_one_column(given), 1):
            if is_error_cell(cell):
                raise InputError(f"{name}: Cell {row} holds the error {cell}. Mend its formula.")
    choices = Choices(failed=listed_statuses(_in_one_column(failed)))
    columns = {name: _in_one_column(cells) for name, cells in ranges.items()}
    columns = {name: cells for name, cells in columns.items() if not _is_empty(name, cells)}
    if not columns:
        with naming("values"):
            return _read_alone(values, choices)
    names = ["values", *columns]
    lead = _in_one_column(values)
    headed = (
        bool(lead) and not is_blank(lead[0]) and is_header_row(lead[:1]) and not is_result(lead[0])
    )
    size = len(lead) - headed
    table = [lead if headed else ["Value", *lead]]
    table += [_under_header(name, cells, size, headed) for name, cells in columns.items()]
    origin = CellOrigin(lambda row, column: f"{names[column]}: Cell {max(row + headed, 1)}")
    rows = [list(row) for row in zip(*table, strict=True)]
    closing_zeros(rows, origin, can_note=False)
    at: dict[str, Any] = {
        part: names.index(name) for part, name in ARGUMENT_NAMES.items() if name in columns
    }
    choices = replace(choices, values=(0,), **at)
    return read_sample_columns(as_columns(rows), origin, choices).sample


def _is_empty(name: str, cells: list[object]) -> bool:
    """A role's column is empty too where it has nothing but its header."""
    headed = name in map(ARGUMENT_NAMES.get, ROLES) and len(cells) > 1 and is_header_row(cells[:1])
    return all(map(is_blank, cells[headed:]))


def _under_header(name: str, cells: list[object], size: int, headed: bool) -> list[object]:
    """The cells under their own header, or under an empty one."""
    first = cells[0]
    named = isinstance(first, str) and not looks_numeric(first)
    if len(cells) == size:
        return [None, *cells]
    # "Failed" may be a header, but an "F" that comes again is a status that has slipped by a row.
    again = cell_text(first).casefold() in (cell_text(cell).casefold() for cell in cells[1:])
    if len(cells) == size + 1 and ((named and not again) or (headed and is_blank(first))):
        return cells
    raise InputError(
        f"{name}: the range does not line up with the {size:,} cells of values. Select the same "
        "rows for both, with or without their headers."
    )


def _read_alone(values: object, choices: Choices) -> Sample:
    """A block of values is stacked. Any other range is read as every function would read it."""
    closing_zeros(values, RANGE_ORIGIN, can_note=False)
    columns = as_columns(values)
    top, used = table_extent(columns)
    if len(used) > 1 and len(columns[0]) > top + 1 and not choices.failed:
        first = [column[top] for column in columns]
        headed = is_header_row(first)
        headers = [cell_text(cell) if headed else "" for cell in first]
        body = {column: columns[column][top + headed :] for column in used}
        if is_block(HeadedTable(body, headers, top + headed, RANGE_ORIGIN), used):
            choices = Choices(values=tuple(used))
    return read_sample_columns(columns, RANGE_ORIGIN, choices).sample


def written_value(low: float, high: float, pass_fail: bool) -> float | str:
    """One row's value as a cell holds it. A suspension is a plain number, beside its status."""
    if pass_fail:
        return "Pass" if high == np.inf else "Fail"
    if high in (low, np.inf):
        return low
    return f"<{cell_text(high)}" if low == -np.inf else f"{cell_text(low)}..{cell_text(high)}"


def role_cells(sample: Sample) -> dict[str, list[Any]]:
    """Each column that the sample has beside value, status and count, by its header."""
    named = {
        "Serial": sample.serial,
        "Unit": sample.identifier,
        "Lot": sample.lot,
        "Subgroup": sample.subgroup,
        "Mode": sample.mode,
    }
    columns: dict[str, list[Any]] = {
        header: np.array([*labels.names, ""], object)[labels.codes].tolist()
        for header, labels in named.items()
        if labels is not None
    }
    return columns if sample.stress is None else columns | {"Stress": sample.stress.tolist()}


def sample_header(sample: Sample) -> list[str]:
    return ["Value", "Status", "Count", *role_cells(sample)]


def sample_cells(sample: Sample) -> list[list[object]]:
    """Rows of value, status, count and `role_cells` that read back as the same sample."""
    # With a status, a reading off the scale would make its unit's other readings look like repairs.
    unit = sample.serial or sample.identifier
    repeats = unit is not None and len(unit.names) < len(unit.codes) and not sample.pass_fail
    ends = sample.low.tolist(), sample.high.tolist(), sample.counts.tolist()
    return [
        [
            f"{cell_text(low)}+"
            if repeats and high == np.inf
            else written_value(low, high, sample.pass_fail),
            "" if sample.pass_fail else "SF"[high < np.inf],
            *rest,
        ]
        for low, high, *rest in zip(*ends, *role_cells(sample).values(), strict=True)
    ]


def headless_cells(sample: Sample) -> list[list[Any]]:
    """`sample_cells`, with a header only for roles, or for counts that could pass for serials."""
    rows = sample_cells(sample)
    needed = len(rows[0]) > 3 or counts_rows([row[2] for row in rows[:200]], 6)
    return [sample_header(sample), *rows] if needed else rows

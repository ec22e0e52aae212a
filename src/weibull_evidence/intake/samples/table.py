"""A table's columns under their headers, and what each of them holds."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import lru_cache

import numpy as np

from weibull_evidence.intake.cells.notation import outcome_of
from weibull_evidence.intake.cells.values import (
    CellOrigin,
    Cells,
    cell_text,
    is_blank,
    looks_numeric,
    quoted_cell,
    read_number_column,
)
from weibull_evidence.intake.samples.headers import header_role
from weibull_evidence.intake.samples.keys import Trust, header_key
from weibull_evidence.intake.samples.vocabulary import (
    SUSPENSION_HINT,
    UNFAILED,
    YES_OR_NO,
    Fate,
    is_status_word,
    status_fate,
    status_key,
)
from weibull_evidence.stats.core.errors import InputError
from weibull_evidence.stats.core.sample import Flags, Floats

ROLES = ("serial", "lot", "subgroup", "stress")


@dataclass(frozen=True)
class Choices:
    """What the user said of a table: columns, counted from 0, and the statuses of a failure."""

    values: tuple[int, ...] = ()
    status: int | None = None
    count: int | None = None
    after: int | None = None
    by: int | None = None
    failed: tuple[str, ...] = ()
    serial: int | None = None
    lot: int | None = None
    subgroup: int | None = None
    stress: int | None = None

    @property
    def roles(self) -> dict[str, int]:
        named = {role: getattr(self, role) for role in ROLES}
        return {role: column for role, column in named.items() if column is not None}

    @property
    def columns(self) -> list[int]:
        named = *self.values, self.status, self.count, self.after, self.by
        return [column for column in (*named, *self.roles.values()) if column is not None]


@dataclass(frozen=True)
class ColumnSet:
    """A column of values, and the columns that say more of each.

    `fate` is that of all its rows, as in a list of suspensions. With `open_ends`, `after` and
    `value` are the two ends of an interval, and either may be left open. `codes` is a tool's own
    key to the statuses. `mode` holds the failure modes that the user picks from. In a `tally`,
    an empty count is no unit. A `padded` list may be filled out with NA or NaN. With `total`,
    "inspected" or "on_test", the counts take in the failures of the set before.
    """

    value: int
    status: int | None = None
    count: int | None = None
    after: int | None = None
    mode: int | None = None
    fate: Fate = Fate.FAILED
    open_ends: bool = False
    tally: bool = False
    padded: bool = False
    total: str = ""
    codes: dict[str, Fate] | None = None

    @property
    def choices(self) -> Choices:
        """Those that name these columns, but for the status."""
        return Choices((self.value,), count=self.count, after=self.after)

    @property
    def uses(self) -> dict[int, str]:
        """The part that each column plays."""
        named = {
            self.value: "end" if self.open_ends else "value",
            self.status: "status",
            self.count: "count",
            self.after: "start" if self.open_ends else "after",
            self.mode: "mode",
        }
        return {column: use for column, use in named.items() if column is not None}


@dataclass
class HeadedTable:
    """`body` has the cells under the headers, by column. Its first cells stand in row `top`.

    `remarks` are the lines that a file has above and below the table.
    """

    body: dict[int, Cells]
    headers: list[str]
    top: int
    origin: CellOrigin
    remarks: Sequence[str] = ()
    _contents: dict[int, str] = field(default_factory=dict)
    _distinct: dict[int, list[object]] = field(default_factory=dict, init=False)

    def role(self, column: int) -> str:
        return _column_role(self.headers[column])

    def content(self, column: int) -> str:
        if column not in self._contents:
            self._contents[column] = _column_content(self.body[column], self.headers[column])
        return self._contents[column]

    def distinct(self, column: int) -> list[object]:
        if column not in self._distinct:
            self._distinct[column] = distinct_cells(self.body[column])
        return self._distinct[column]

    def find(self, columns: list[int], roles: str, *contents: str) -> list[int]:
        """Those with one of these roles, where "-" is none, and one of these contents."""
        named = [c for c in columns if (self.role(c) or "-") in roles.split()]
        return [c for c in named if not contents or self.content(c) in contents]

    def name(self, column: int) -> str:
        if self.headers[column]:
            return quoted_cell(self.headers[column])
        letters = self.origin.sheet_letters
        return f"column {letters(column) if letters else column + 1}"

    def keys(self, column: int, most: int | None = None) -> set[str]:
        """The column's entries, or the first few, as `status_key` spells them."""
        return {*map(status_key, self.distinct(column)[:most])} - {""}

    def numbers(self, column: int) -> Floats:
        return read_number_column(self.body[column], self.top, column, self.origin)

    def header_place(self, column: int) -> str:
        return self.origin.place(self.top - any(self.headers), column)

    def header_error(self, column: int, cause: str) -> InputError:
        return InputError(f"{self.header_place(column)}: {cause}")

    def unclear(self, column: int, fix: str) -> InputError:
        return self.header_error(column, f"{self.name(column)} is unclear. {fix}")

    def refuse(self, rows: Flags, column: int, cause: str) -> None:
        """Raise an error on the first of those rows, with its cell in place of {}."""
        if np.count_nonzero(rows):
            row = int(rows.argmax())
            cause = cause.replace("{}", quoted_cell(self.body[column][row]), 1)
            raise self.origin.error(self.top + row, column, cause)


@lru_cache(256)
def _column_role(header: str) -> str:
    """Whatever its name, a column whose header has a key to failures holds statuses."""
    role = header_role(header)
    return "status" if role == "label" and header_key(header, ()).spelled_out else role


def distinct_cells(cells: Cells) -> list[object]:
    """Each entry once, in the order of the column."""
    try:
        return list(dict.fromkeys(cells))
    except TypeError:
        return list(dict.fromkeys(map(cell_text, cells)))


def some_cells(cells: Cells) -> list[object]:
    """Up to 200 of the filled cells, from all down the column."""
    cells = [cell for cell in cells if not is_blank(cell)]
    return cells[:: len(cells) // 200 + 1]


def counts_rows(cells: Cells, least: int = 3) -> bool:
    """Whether the cells are serial numbers: 1, 2, 3 in any order, or any run of six."""
    # Most columns show in their first numbers that they are not, which spares a sort.
    first = [cell for cell in cells[:3] if isinstance(cell, float)]
    if any(number % 1 or abs(number - first[0]) >= len(cells) for number in first):
        return False
    run = sorted(int(text) for text in map(cell_text, cells) if re.fullmatch(r"\d{1,18}", text))
    enough = len(run) > 5 or (len(run) >= least and run[0] < 2)
    return enough and run == [*range(run[0], run[0] + len(run))]


def never_repeats(cells: Cells, digits: int = 1) -> bool:
    """Whether no entry repeats. In a short column each must also have that many digits."""
    texts = [*filter(None, map(cell_text, cells))]
    return len({*texts}) == len(texts) and (
        len(texts) > 5 or min(map(len, texts), default=0) >= digits
    )


def holds_codes(table: HeadedTable, column: int) -> bool:
    """Whether the entries are the small numbers with which tools mark failure and censoring."""
    keys = table.keys(column)
    return bool(keys) and keys <= {"-1", "0", "1", "2"}


def only_outcomes(cells: Cells) -> bool:
    some = some_cells(cells)
    return bool(some) and all(outcome_of(cell) is not None for cell in some)


def _column_content(cells: Cells, header: str) -> str:
    """What most of a column holds. One mention of a suspension anywhere is enough to show."""
    some = some_cells(cells)
    if not some:
        return "empty"
    if {*map(type, some)} == {float} and not {*some} <= {*range(-1, 10)}:  # so no codes
        return "numbers"
    keys = [*map(status_key, some)]
    if {*keys} <= {"0", "1", "yes", "y", "no", "n"}:
        return "flags"
    if len({*keys}) < 6:
        key = header_key(header, keys)
        if key.named and {*keys} <= YES_OR_NO.keys():
            return "flags"
        if key.trust is Trust.STATED and key.fates.keys() >= {*keys}:
            return "statuses"
    numbers = [key for key, cell in zip(keys, some, strict=True) if looks_numeric(cell)]
    # Among failure modes, 0 is none.
    if 2 * len(numbers) >= len(keys) and ({*numbers} != {"0"} or header_role(header) != "mode"):
        return "numbers"
    texts = [cell for cell in distinct_cells(cells) if isinstance(cell, str)]
    fates = {*map(status_fate, texts if len(texts) < 200 else some)}
    # "Cracked" may be a remark on a measurement, unless other rows say that they did not fail.
    if 2 * sum(map(is_status_word, some)) > len(keys) and (
        Fate.SUSPENDED in fates or {*keys} & {"f", "fail", "failed", "failure"}
    ):
        return "statuses" if max(map(len, keys)) > 1 else "letters"
    if SUSPENSION_HINT.search(" ".join(texts)):
        return "mentions"
    both = Fate.FAILED in fates and fates & {*UNFAILED}
    return "verdicts" if both or {*keys} & {"pass", "passed", "ok", "none", "nein"} else "text"

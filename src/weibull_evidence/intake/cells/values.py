"""What one cell holds, and the shapes in which cells arrive."""

import math
import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from datetime import date, timedelta
from datetime import time as clock  # users' own code in main.py often has `import time`
from decimal import Decimal
from functools import reduce
from itertools import zip_longest
from numbers import Real
from operator import countOf, iadd
from typing import Any
from unicodedata import normalize

import numpy as np

from weibull_evidence.stats.core.errors import InputError
from weibull_evidence.stats.core.rereading import Percent
from weibull_evidence.stats.core.sample import Floats

Cells = Sequence[Any]

_ERROR_TEXT = re.compile(r"#(N/A|[A-Z][A-Z/0_]+[!?]|GETTING_DATA|#+)|Err:\d+")
# Classic xlwings hands over Excel's errors 2000 to 2099 as these COM codes.
_ERROR_CODES = range(-2146826288, -2146826188)
# By decimal mark. Groups have three digits, or two and then three as in India.
# A number with an exponent has none, so 1.131E+03 has one reading.
_NUMBER_FORMS = {
    mark: re.compile(
        rf"([+-]?)(\d*|(?!.*[eE])[1-9]\d{{0,2}}(?:[{group} ']\d{{3}})+|[1-9]\d?(?:,\d\d)+,\d{{3}})"
        rf"(?:[{mark}](\d*))?([eE][+-]?\d+)? ?(%?)",
        re.ASCII,
    )
    for mark, group in (".,", ",.")
}
# Above, below or between. Three points could end one number or start the next, so they are none.
_BOUND_FORMS = re.compile(
    r"(?:>=?|\u2265)(?P<over>.+)|(?P<past>.+)\+|(?:<=?|\u2264)(?P<under>.+)"
    r"|(?P<start>.*[^.])(?:\.\.|\u2026)(?P<end>[^.].*)|[\[(](?P<left>.+), (?P<right>.+)[\])]"
)
_NULL_TYPES = ("JsNull", "NAType", "NaTType")  # Pyodide's null, and the missing values of pandas
_NUMBER_TYPOGRAPHY = str.maketrans("\u2019\u2212", "'-")


@dataclass(frozen=True)
class CellOrigin:
    """Where cells came from, which decides how an error names them and the fix that it offers.

    `place` takes a row and a column, counted from 0. `decimal` is "." or "," where the source
    settles it, "?" where 1.234 is as doubtful as 1,234, and "" where only the latter is.
    Only a file has `letters`, which name a column as the command does, and `flags`, which words a
    table's choices for the command. Only a table whose address is known has `sheet_letters`: its
    sheet may be locked, so the fix is to retype it.
    """

    place: Callable[[int, int], str] = lambda row, column: f"Row {row + 1}, column {column + 1}"
    decimal: str = ""
    decimal_fix: str = "Enter it as a number, not as text."
    letters: Callable[[int], str] | None = None
    sheet_letters: Callable[[int], str] | None = None
    flags: Callable[..., str] | None = None

    def error(self, row: int, column: int, cause: object) -> InputError:
        return InputError(f"{self.place(row, column)}: {cause}")


RANGE_ORIGIN = CellOrigin()


def column_letters(number: int) -> str:
    """A for 1, AA for 27. Cell functions have no openpyxl, and it would slow a run on a CSV."""
    rest, letter = divmod(number - 1, 26)
    return (column_letters(rest) if rest else "") + chr(ord("A") + letter)


def column_number(letters: str) -> int:
    return reduce(lambda n, letter: 26 * n + ord(letter) - ord("A") + 1, letters.upper(), 0)


def origin_at(address: object) -> CellOrigin:
    """The origin of a range whose first cell has that address, such as "J8"."""
    match = re.fullmatch(r"(?:.*!)?\$?([A-Za-z]{1,3})\$?([1-9]\d{0,6})", cell_text(address))
    if match is None:
        raise InputError(f'{quoted_cell(address)} is no cell address. Give text such as "J8".')
    left, top = column_number(match[1]), int(match[2])

    def letters(column: int) -> str:
        return column_letters(left + column)

    return CellOrigin(lambda row, at: f"Cell {letters(at)}{top + row}", sheet_letters=letters)


def is_blank(cell: object) -> bool:
    if isinstance(cell, str):
        return not cell.strip()
    return cell is None or type(cell).__name__ in _NULL_TYPES


def is_error_cell(cell: object) -> bool:
    if isinstance(cell, str):
        return bool(_ERROR_TEXT.fullmatch(cell.strip()))
    return isinstance(cell, int) and cell in _ERROR_CODES


def cell_text(cell: object) -> str:
    """The cell as one line of text, a whole number without its ".0"."""
    if type(cell) is str:
        return " ".join(cell.split())
    if isinstance(cell, int) and cell.bit_length() > 999:
        return "a huge number"
    text = "" if is_blank(cell) else " ".join(str(cell).split())
    return text.removesuffix(".0") if isinstance(cell, float) else text


def quoted_cell(cell: object) -> str:
    text = cell_text(cell)
    return f'"{text[:40]}..."' if len(text) > 40 else f'"{text}"'


def number_readings(text: str) -> dict[str, float]:
    """The number that the text spells, under each decimal mark that makes it one."""
    # Spaces of every width become plain ones, and full-width digits ordinary ones.
    text = re.sub(r"[\s\uff00-\uff19]", lambda m: normalize("NFKC", m[0]), text.strip())
    text = text.translate(_NUMBER_TYPOGRAPHY)
    readings = {}
    for mark, form in _NUMBER_FORMS.items():
        if (match := form.fullmatch(text)) and (match[2] or match[3]):
            sign, whole, fraction, power, percent = match.groups("")
            whole = re.sub(r"\D", "", whole)
            if percent:
                # Moving the point keeps "99.9%" equal to 0.999, which dividing does not.
                whole, fraction = whole[:-2], whole[-2:].zfill(2) + fraction
            readings[mark] = float(f"{sign}{whole}.{fraction}{power}")
    return readings


def written_ends(text: str) -> tuple[str, str] | None:
    """The numerals at the two ends of 1500+, >1500, <0.5 or 500..750, with "" for an open end."""
    match = _BOUND_FORMS.fullmatch(text.strip()) if len(text) < 100 else None
    if match is None:
        return None
    low = (match["over"] or match["past"] or match["start"] or match["left"] or "").strip()
    high = (match["under"] or match["end"] or match["right"] or "").strip()
    return (low, high) if all(number_readings(end) for end in (low, high) if end) else None


def looks_numeric(cell: object) -> bool:
    """Whether the cell is a number in any notation, bounds such as "1500+" included."""
    if isinstance(cell, str):
        return not cell[:1].isalpha() and bool(number_readings(cell) or written_ends(cell))
    return isinstance(cell, (float, int, Real, Decimal)) and type(cell) not in (
        bool,
        np.timedelta64,
    )


def read_number(cell: Any, origin: CellOrigin = RANGE_ORIGIN) -> float:
    """One finite number from one cell."""
    if is_error_cell(cell):
        raise InputError(f"the cell holds the error {cell}. Mend its formula, or clear it.")
    if is_blank(cell):
        raise InputError("the cell is empty. Enter a number.")
    if isinstance(cell, str):
        readings = number_readings(cell)
        if not readings:
            raise InputError(f"{quoted_cell(cell)} is not a number. Enter the number alone.")
        mark = origin.decimal
        if mark in ("", "?"):
            if len(set(readings.values())) > 1 and (mark or "," in cell):
                either = " or ".join(map(cell_text, readings.values()))
                raise InputError(f"{quoted_cell(cell)} could mean {either}. {origin.decimal_fix}")
            mark = next(iter(readings))
        if mark not in readings:
            raise InputError(
                f'{quoted_cell(cell)} is no number where the decimal mark is "{mark}". '
                + origin.decimal_fix
            )
        number = readings[mark]
    elif looks_numeric(cell):
        try:
            number = float(cell)
        except (OverflowError, ValueError):
            number = math.inf
    else:
        dated = isinstance(cell, date | clock | timedelta | np.datetime64)
        cause = "is a date or time, not a number" if dated else "is not a number"
        raise InputError(
            f"{quoted_cell(cell)} {cause}. Enter a number, in a cell formatted as one."
        )
    if not math.isfinite(number):
        raise InputError(f"{quoted_cell(cell)} is not a finite number. Correct it, or clear it.")
    return Percent(number) if is_percent(cell) else number


def is_percent(cell: object) -> bool:
    return isinstance(cell, Percent) or (isinstance(cell, str) and "%" in cell)


def plain_numbers(cells: Cells) -> Floats | None:
    """The quick reading of a column that holds only finite numbers and blanks, which become NaN."""
    kinds = {float} if countOf(map(type, cells), float) == len(cells) else set(map(type, cells))
    if str in kinds and cells.count("") == countOf(map(type, cells), str):
        cells = [None if type(cell) is str else cell for cell in cells]
        kinds = kinds - {str} | {type(None)}
    if kinds <= {float, int, type(None)}:
        with suppress(OverflowError):
            numbers = np.fromiter(cells, float, len(cells))
            blanks = cells.count(None) if type(None) in kinds else 0
            # What may be NaN, infinite or an error code is left to `read_number`.
            sound = (numbers >= _ERROR_CODES.stop) & np.isfinite(numbers)
            if np.count_nonzero(sound) + blanks == len(cells):
                return numbers
    return None


def read_number_column(cells: Cells, top: int, column: int, origin: CellOrigin) -> Floats:
    """`read_number` of each cell, with NaN for a blank. The first cell stands in row `top`."""
    numbers = plain_numbers(cells)
    if numbers is not None:
        return numbers
    numbers = np.full(len(cells), np.nan)
    for row, cell in enumerate(cells):
        if not is_blank(cell):
            try:
                numbers[row] = read_number(cell, origin)
            except InputError as error:
                raise origin.error(top + row, column, error) from None
    return numbers


def _frame_rows(frame: Any) -> Sequence[Cells]:
    """A pandas DataFrame, less its index, with its missing values blank. Its names are a header."""
    rows: list[Cells] = frame.astype(object).where(frame.notna(), None).to_numpy().tolist()
    names = [*frame.columns]
    numbered = names in ([None], [*range(len(names))]) or (
        len(names) == 1 and looks_numeric(names[0])
    )
    return rows if numbered else [names, *rows]


def as_rows(cells: Any) -> Sequence[Cells]:
    """Rows from a scalar, a flat list (one column), a list of rows, an array or a data frame."""
    if hasattr(cells, "notna"):
        return _frame_rows(cells.to_frame(cells.name) if cells.ndim == 1 else cells)
    if isinstance(cells, np.ndarray):
        cells = (cells.astype(str) if cells.dtype.kind in "mM" else cells).tolist()
    rows: Any = cells if isinstance(cells, (list, tuple, range)) else [cells]
    if countOf(map(type, rows), list) < len(rows):
        return [
            [*r] if isinstance(r, (list, tuple)) or getattr(r, "shape", None) else [r] for r in rows
        ]
    return list(rows)


def as_columns(cells: object) -> list[Cells]:
    """Columns of equal length, without the empty rows at the end of an oversized range."""
    rows = as_rows(cells)
    width = len(rows[0]) if rows else 0
    columns: list[Cells]
    if countOf(map(len, rows), width) == len(rows):
        # Slicing one flat list is quicker than zip, which makes an iterator for every row.
        flat: list[object] = reduce(iadd, rows, [])
        columns = [flat[c::width] for c in range(width)]
    else:
        columns = [*zip_longest(*rows)]
    height = 0
    for column in columns:
        end = len(column)
        while end > height and is_blank(column[end - 1]):
            end -= 1
        height = end
    return [column[:height] for column in columns]


def first_filled(cells: Cells) -> int:
    """The position of the first cell that is not blank, or the length if there is none."""
    for position, cell in enumerate(cells):
        if not is_blank(cell):
            return position
    return len(cells)


def table_extent(columns: list[Cells]) -> tuple[int, list[int]]:
    """The first row that holds anything, and the columns that do."""
    starts = [*map(first_filled, columns)]
    return min(starts or [0]), [c for c, start in enumerate(starts) if start < len(columns[c])]

"""An .xlsx or .xlsm workbook to a `Grid`.

python-calamine gives an error cell, and a formula with no stored value, as an empty cell. openpyxl
gives a formula or its value, never both, and holds a row in memory however long it is. This reader
needs all of those, under a cap, so it takes the cells from the XML stream.
"""

import re
import zipfile
from collections import defaultdict
from datetime import datetime
from functools import partial
from typing import Any

from openpyxl.utils import column_index_from_string, range_boundaries
from openpyxl.utils.datetime import MAC_EPOCH, WINDOWS_EPOCH, from_excel, from_ISO8601

from weibull_evidence.intake.cells.notation import is_result
from weibull_evidence.intake.cells.values import is_blank
from weibull_evidence.intake.files.sheets.archive import count_in_part, walk_part
from weibull_evidence.intake.files.sheets.assembly import Marks, sheet_grid, sums_up_column
from weibull_evidence.intake.files.sheets.choice import Sheets, read_chosen
from weibull_evidence.intake.files.sheets.workbook import Workbook, read_workbook
from weibull_evidence.intake.files.table import limits
from weibull_evidence.intake.files.table.grid import UNSAVED, Grid, Progress
from weibull_evidence.stats.core.rereading import Percent


class _SheetReader:
    """Collects the cells of a sheet as its elements go by. The `dimension` record is not used."""

    def __init__(self, book: Workbook, progress: Progress) -> None:
        self.book, self.progress = book, progress
        self.columns: dict[int, list[Any]] = defaultdict(list)
        self.row = self.column = self.size = self.numbers = 0
        self.cell: dict[str, str] = {}
        self.value: str | None = None
        self.formula: str | None = None
        self.shared_formula: str | None = None
        self.shared_summaries: set[str | None] = set()
        self.marks = Marks()
        self.zero_formulas: list[tuple[int, int]] = []
        self.calculated = False
        self.before_run: str | None = None

    def opened(self, tag: str, attributes: dict[str, str]) -> None:
        if tag == "c":
            self.cell, self.value, self.formula = attributes, None, None
            letters = attributes.get("r", "").rstrip("0123456789")
            self.column = column_index_from_string(letters) if letters else self.column + 1
        elif tag == "row":
            self.row, self.column = int(attributes.get("r", self.row + 1)), 0
            if not 0 < self.row <= limits.MAX_ROWS:
                limits.check_size(rows=self.row)
                raise ValueError("rows are numbered from 1")
            if attributes.get("hidden") in ("1", "true"):
                self.marks.hidden_rows.append(self.row)
            if self.progress and self.row % limits.PROGRESS_ROWS == 0:
                self.progress(self.row)
        elif tag == "f":
            self.shared_formula = attributes.get("si")
        elif tag == "rPh":
            self.before_run = self.value
        elif tag == "mergeCell":
            left, top, right, bottom = range_boundaries(attributes["ref"])
            if left == right:
                self.marks.merged.append((left, top, bottom))

    def closed(self, tag: str, text: str) -> None:
        if tag == "v":
            self.value = text
        elif tag == "c":
            cell = self._stored()
            if self.formula is not None:
                cell = self._formula_result(self.formula, cell)
            if cell is not None:
                self._keep(cell)
        elif tag == "t":
            self.value = (self.value or "") + text
        elif tag == "f":
            self.formula = text
        elif tag == "rPh":
            self.value = self.before_run

    def _stored(self) -> Any:
        kind, text = self.cell.get("t", "n"), self.value
        if not text:
            return None
        if kind == "n":
            if self.cell.get("s", "0") in self.book.date_styles:
                try:
                    return from_excel(
                        float(text), MAC_EPOCH if self.book.from_1904 else WINDOWS_EPOCH
                    )
                except (OverflowError, ValueError):
                    return datetime.max
            self.numbers += 1
            return (Percent if self.cell.get("s") in self.book.percent_styles else float)(text)
        if kind == "b":
            return text in ("1", "true")
        if kind == "d":
            return from_ISO8601(text)
        if kind == "s":
            text = self.book.texts[int(text)]
        if self.numbers < 2:
            self.numbers += is_result(text)
        return None if is_blank(text) else text

    def _formula_result(self, formula: str, cell: Any) -> Any:
        repeats_summary = self.shared_formula in self.shared_summaries
        if sums_up_column(formula, self.column) if formula else repeats_summary:
            self.shared_summaries |= {self.shared_formula} - {None}
            self.marks.summaries.append((self.row, self.column))
            return None
        if cell is None:
            if self.cell.get("t") == "str" and self.value is not None:
                return None
            self.numbers += 1
            return UNSAVED
        if cell == 0:
            self.zero_formulas.append((self.row, self.column))
        else:
            self.calculated = True
        return cell

    def _keep(self, cell: Any) -> None:
        cells = self.columns[self.column]
        gap = self.row - 1 - len(cells)
        self.size += max(gap, 0) + 1
        if self.size > limits.MAX_CELLS or self.column > limits.MAX_COLUMNS:
            limits.check_size(columns=self.column, cells=self.size)
        if gap < 0:
            cells[self.row - 1] = cell
            return
        if gap:
            cells.extend([None] * gap)
        cells.append(cell)


def _holds_data(book: Workbook, sheet: str) -> int:
    """How many numbers the sheet holds, counted no further than two."""
    reader = _SheetReader(book, None)
    walk_part(
        book.archive, book.sheets[sheet], reader.opened, reader.closed, lambda: reader.numbers > 1
    )
    return min(reader.numbers, 2)


def _read_worksheet(book: Workbook, progress: Progress, sheet: str) -> Grid:
    part = book.sheets[sheet]
    if book.archive.getinfo(part).file_size > 4 * limits.MAX_CELLS:
        limits.check_size(cells=count_in_part(book.archive, part, b"</c>"))
    reader = _SheetReader(book, progress)
    walk_part(book.archive, part, reader.opened, reader.closed)
    found = reader.columns
    if book.stale and not reader.calculated:
        # Some libraries store 0 for every formula, and leave the calculation to Excel.
        for row, column in reader.zero_formulas:
            found[column][row - 1] = UNSAVED
    return sheet_grid(sheet, found, reader.marks)


def _named_ranges(book: Workbook, name: str) -> dict[str, str]:
    """The address that the name has on each sheet."""
    form = re.compile(r"'?(.+?)'?!(\$?[A-Z]+\$?\d+:\$?[A-Z]+\$?\d+)")
    matches = filter(None, map(form.fullmatch, book.names.get(name.casefold(), [])))
    ranges = {match[1].replace("''", "'"): match[2] for match in matches}
    return {sheet: address for sheet, address in ranges.items() if sheet in book.sheets}


def read_xlsx(archive: zipfile.ZipFile, sheet: str | None, name: str, progress: Progress) -> Grid:
    """`name` is the defined name under which our own template keeps the table."""
    book = read_workbook(archive)
    results, read = partial(_holds_data, book), partial(_read_worksheet, book, progress)
    tables = _named_ranges(book, name)
    return read_chosen(Sheets([*book.sheets], book.hidden, tables, results, read), sheet)

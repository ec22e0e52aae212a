""".xls, .xlsb and .ods workbooks to a `Grid`: python-calamine's values, and our own `Survey`."""

import io
import struct
import zipfile
from collections import defaultdict
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from datetime import date, datetime
from functools import lru_cache
from itertools import chain, islice

from python_calamine import (
    CalamineError,
    CalamineWorkbook,
    PasswordError,
    SheetTypeEnum,
    SheetVisibleEnum,
)

from weibull_evidence.intake.cells.notation import is_result
from weibull_evidence.intake.cells.values import is_blank
from weibull_evidence.intake.files.sheets.assembly import Columns, Survey, sheet_grid
from weibull_evidence.intake.files.sheets.binary import (
    ENCRYPTED,
    survey_xls,
    survey_xlsb_sheet,
    xlsb_parts,
)
from weibull_evidence.intake.files.sheets.choice import Sheets, read_chosen
from weibull_evidence.intake.files.sheets.ods import survey_ods
from weibull_evidence.intake.files.table.grid import Grid
from weibull_evidence.stats.core.errors import InputError

_FAULTS = (CalamineError, EOFError, LookupError, OSError, OverflowError, ValueError, struct.error)


@contextmanager
def _plain_errors() -> Iterator[None]:
    try:
        yield
    except InputError:
        raise
    except PasswordError:
        raise InputError(ENCRYPTED) from None
    except BaseException as error:
        # A panic in calamine's Rust arrives as a class that cannot be imported.
        if not isinstance(error, _FAULTS) and type(error).__name__ != "PanicException":
            raise
        raise InputError(
            "The workbook is damaged. Open it in a spreadsheet and save it again as .xlsx."
        ) from None


def read_xls(data: bytes, sheet: str | None) -> Grid:
    with _plain_errors():
        surveys = survey_xls(data)
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        by_name = dict(zip(book.sheet_names, surveys, strict=True))
        return read_chosen(_sheets(book, by_name.__getitem__, {}), sheet)


def read_xlsb(data: bytes, archive: zipfile.ZipFile, sheet: str | None) -> Grid:
    with _plain_errors():
        _require_whole(archive)
        parts = xlsb_parts(archive)
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        sheets = _sheets(book, lambda name: survey_xlsb_sheet(archive, parts[name]), {})
        return read_chosen(sheets, sheet)


def read_ods(data: bytes, archive: zipfile.ZipFile, sheet: str | None, name: str) -> Grid:
    """`name` is the defined name under which our own template keeps the table."""
    if b"encryption-data" in archive.read("META-INF/manifest.xml"):
        raise InputError(ENCRYPTED)
    if b"spreadsheet" not in archive.read("mimetype"):
        raise InputError("The file is not a workbook. Save the table as .xlsx or CSV.")
    with _plain_errors():
        _require_whole(archive)
        surveys = survey_ods(archive, name)
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        tables = {title: survey.table for title, survey in surveys.items() if survey.table}
        return read_chosen(_sheets(book, surveys.__getitem__, tables), sheet)


def _require_whole(archive: zipfile.ZipFile) -> None:
    """calamine unpacks the parts itself, so their stated sizes must be shown to be true."""
    if archive.testzip() is not None:
        raise ValueError("a part fails its checksum")


def _sheets(
    book: CalamineWorkbook, survey_of: Callable[[str], Survey], tables: dict[str, str]
) -> Sheets:
    @lru_cache(1)
    def read(name: str) -> Grid:
        survey = survey_of(name)
        return sheet_grid(name, _columns(book, name, survey), survey.marks)

    def results(name: str) -> int:
        cells = filter(None, chain.from_iterable(read(name).columns))
        return len([*islice(filter(is_result, cells), 2)])

    sheets = [each for each in book.sheets_metadata if each.typ == SheetTypeEnum.WorkSheet]
    hidden = {each.name for each in sheets if each.visible != SheetVisibleEnum.Visible}
    return Sheets([each.name for each in sheets], hidden, tables, results, read)


def _columns(book: CalamineWorkbook, name: str, survey: Survey) -> Columns:
    sheet = book.get_sheet_by_name(name)
    found: Columns = defaultdict(list)

    def put(row: int, column: int, cell: object) -> None:
        cells = found[column]
        cells.extend([None] * (row - len(cells)))
        cells[row - 1] = cell

    if sheet.start is not None:
        # The rows come from the sheet's first, but each starts at the first column in use.
        for row, cells in enumerate(sheet.iter_rows(), 1):
            for column, cell in enumerate(cells, sheet.start[1] + 1):
                if not is_blank(cell):
                    put(row, column, _as_in_xlsx(cell))
    for (row, column), fault in survey.faults.items():
        put(row, column, fault)
    for row, column in survey.marks.summaries:
        put(row, column, None)
    return found


def _as_in_xlsx(cell: object) -> object:
    if type(cell) is int:
        return float(cell)
    return datetime(cell.year, cell.month, cell.day) if type(cell) is date else cell

"""The `Survey` of each sheet of Excel's binary formats. The records are those of Microsoft's
specifications [MS-XLS] and [MS-XLSB], under their names there.
"""

import io
import zipfile
from collections.abc import Iterator
from struct import unpack_from

from olefile import OleFileIO

from weibull_evidence.intake.files.sheets.assembly import Survey, check_whole_book
from weibull_evidence.intake.files.sheets.workbook import part_links
from weibull_evidence.stats.core.errors import InputError

ENCRYPTED = "The workbook is encrypted. Save a copy without a password."
_ERRORS = {0: "#NULL!", 7: "#DIV/0!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!", 42: "#N/A"}

_BOF, _EOF, _FILE_PASS, _BOUND_SHEET, _DIMENSIONS = 0x809, 0x0A, 0x2F, 0x85, 0x200
_ROW, _MERGE_CELLS, _FORMULA, _BOOL_ERR, _MUL_RK = 0x208, 0xE5, 0x06, 0x205, 0xBD
# With Number, Label, RK, LabelSst and RString.
_XLS_CELLS = {_FORMULA, _BOOL_ERR, _MUL_RK, 0x203, 0x204, 0x27E, 0xFD, 0xD6}

_BRT_ROW_HDR, _BRT_BUNDLE_SH, _BRT_MERGE_CELL = 0, 156, 176
_BRT_CELLS, _BRT_ERRORS = range(2, 12), (3, 11)


def _error_text(code: int) -> str:
    return _ERRORS.get(code, "#VALUE!")


def _xls_records(stream: bytes, start: int) -> Iterator[tuple[int, bytes]]:
    """The records of the part that starts there, less those of any chart within it."""
    depth = 0
    while start + 4 <= len(stream):
        kind, size = unpack_from("<HH", stream, start)
        depth += (kind == _BOF) - (kind == _EOF)
        if depth < 1:
            return
        if depth == 1:
            yield kind, stream[start + 4 : start + 4 + size]
        start += 4 + size
    raise EOFError("the stream is cut short")


def _survey_xls_sheet(stream: bytes, start: int) -> Survey:
    survey = Survey()
    for kind, record in _xls_records(stream, start):
        if kind in _XLS_CELLS:
            row, column = (number + 1 for number in unpack_from("<HH", record))
            survey.reach(row, column + (len(record) - 12) // 6 if kind == _MUL_RK else column)
            if kind == _BOOL_ERR and record[7]:
                survey.faults[row, column] = _error_text(record[6])
            elif kind == _FORMULA and record[6] == 2 and record[12:14] == b"\xff\xff":
                survey.faults[row, column] = _error_text(record[8])
        elif kind == _ROW and record[12] & 0x20:
            survey.marks.hidden_rows.append(unpack_from("<H", record)[0] + 1)
        elif kind == _MERGE_CELLS:
            for at in range(2, len(record) - 7, 8):
                _mark_merged(survey, *unpack_from("<4H", record, at))
        elif kind == _DIMENSIONS and len(record) == 14:
            # python-calamine believes this record, and sets aside memory by it.
            top, bottom, left, right = unpack_from("<IIHH", record)
            if not (0 <= bottom - top <= 2**20 and (left <= right <= 2**14 or left > 255)):
                raise ValueError("the sheet's dimensions are impossible")
            Survey().reach(bottom - top, min(right, 256))
    return survey


def _mark_merged(survey: Survey, top: int, bottom: int, left: int, right: int) -> None:
    if left == right:
        survey.marks.merged.append((left + 1, top + 1, bottom + 1))


def survey_xls(data: bytes) -> list[Survey]:
    """In the order of the sheets."""
    with OleFileIO(io.BytesIO(data)) as file:
        if file.exists("EncryptedPackage"):
            raise InputError(ENCRYPTED)
        name = next(filter(file.exists, ("Workbook", "Book")), None)
        if name is None:
            raise InputError("The file is not a workbook. Save the table as .xlsx or CSV.")
        if file.get_size(name) > len(data):
            raise EOFError("the file is cut short")
        stream = file.openstream(name).read()
    starts = []
    for kind, record in _xls_records(stream, 0):
        if kind == _FILE_PASS:
            raise InputError(ENCRYPTED)
        if kind == _BOUND_SHEET:
            starts.append(unpack_from("<I", record)[0])
    if len({*starts}) < len(starts):
        raise ValueError("two sheets start at one place")
    surveys = [_survey_xls_sheet(stream, start) for start in starts]
    check_whole_book(surveys)
    return surveys


def _xlsb_records(archive: zipfile.ZipFile, name: str) -> Iterator[tuple[int, bytes]]:
    with io.BufferedReader(archive.open(name)) as part:  # type: ignore[type-var]

        def number(most_bytes: int) -> int:
            """Seven bits a byte, lowest first. The eighth says that more follow."""
            total = 0
            for place in range(most_bytes):
                byte = part.read(1)[0]
                total |= (byte & 0x7F) << 7 * place
                if byte < 0x80:
                    break
            return total

        while part.peek(1):
            kind = number(2)
            yield kind, part.read(number(4))


def xlsb_parts(archive: zipfile.ZipFile) -> dict[str, str]:
    """The part that holds each sheet."""
    links, parts = part_links(archive, "xl/workbook.bin"), {}
    for kind, record in _xlsb_records(archive, "xl/workbook.bin"):
        if kind == _BRT_BUNDLE_SH:
            end = 12 + 2 * unpack_from("<i", record, 8)[0]
            if end > 12:  # A module has no link.
                link, name = (
                    text.decode("utf-16-le") for text in (record[12:end], record[end + 4 :])
                )
                parts[name] = links[link][1]
    return parts


def survey_xlsb_sheet(archive: zipfile.ZipFile, part: str) -> Survey:
    survey, row = Survey(), 0
    for kind, record in _xlsb_records(archive, part):
        if kind in _BRT_CELLS:
            column = unpack_from("<I", record)[0] + 1
            survey.reach(row, column)
            if kind in _BRT_ERRORS:
                survey.faults[row, column] = _error_text(record[8])
        elif kind == _BRT_ROW_HDR:
            row = unpack_from("<I", record)[0] + 1
            if record[11] & 0x10:
                survey.marks.hidden_rows.append(row)
        elif kind == _BRT_MERGE_CELL:
            _mark_merged(survey, *unpack_from("<4I", record))
    return survey

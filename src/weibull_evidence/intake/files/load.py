"""A file to a `Grid`, by what the file holds and not by its extension."""

from pathlib import Path

from weibull_evidence.intake.files.table import limits
from weibull_evidence.intake.files.table.grid import Grid, Progress
from weibull_evidence.intake.files.text.reader import read_text
from weibull_evidence.stats.core.errors import InputError

_DECIMAL_MARKS = {None: "", ".": ".", ",": ",", "point": ".", "comma": ","}
_COMPOUND_FILE = bytes.fromhex("d0cf11e0a1b11ae1")


def _read_bytes(path: Path) -> bytes:
    try:
        if path.is_dir():
            raise InputError("That is a folder. Give a CSV file or a workbook.")
        size = path.stat().st_size
        if size <= limits.MAX_FILE_BYTES:
            with path.open("rb") as file:
                # A pipe has no size.
                data = file.read(size or limits.MAX_FILE_BYTES + 1)
            size = len(data)
    except OSError as error:
        raise InputError(
            f'Cannot read "{path}": {error.strerror}. Check the path, and that no program locks it.'
        ) from None
    if size > limits.MAX_FILE_BYTES:
        raise limits.too_large(f"{limits.MAX_FILE_BYTES // 2**20} MB")
    return data


def load_grid(
    path: Path,
    name: str,
    *,
    sheet: str | None = None,
    decimal: str | None = None,
    encoding: str | None = None,
    progress: Progress = None,
) -> tuple[Grid, str]:
    """The cells, and the mark that `decimal` names. `progress` is told how many rows are read."""
    if decimal not in _DECIMAL_MARKS:
        raise InputError(f'--decimal "{decimal}" is unknown. Give point or comma.')
    mark, data = _DECIMAL_MARKS[decimal], _read_bytes(Path(path))
    if data.startswith((_COMPOUND_FILE, b"PK\x03\x04", b"PK\x05\x06")):
        return _read_workbook(data, sheet, name, progress), mark
    if sheet is not None:
        raise InputError("The file is text, which has no sheets. Leave out --sheet.")
    return read_text(data, encoding, mark, progress), mark


def _read_workbook(data: bytes, sheet: str | None, name: str, progress: Progress) -> Grid:
    # Imported late, to spare a run on a CSV file their cost.
    from xml.parsers.expat import ExpatError

    from weibull_evidence.archives import open_archive
    from weibull_evidence.intake.files.sheets import other_formats
    from weibull_evidence.intake.files.sheets.xlsx import read_xlsx

    if data.startswith(_COMPOUND_FILE):
        return other_formats.read_xls(data, sheet)
    with open_archive(data, ExpatError, LookupError, TypeError) as archive:
        parts = archive.namelist()
        if "xl/workbook.bin" in parts:
            return other_formats.read_xlsb(data, archive, sheet)
        if "META-INF/manifest.xml" in parts and "mimetype" in parts:
            return other_formats.read_ods(data, archive, sheet, name)
        return read_xlsx(archive, sheet, name, progress)

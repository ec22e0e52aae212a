"""Zip packages, which may be damaged or hostile. Every workbook that we read comes this way."""

import io
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager

from weibull_evidence import InputError

Parts = dict[str, bytes]

MAX_UNPACKED_BYTES = 2**30
MAX_PARTS = 50_000
# Worksheets pack to between a fifth and a thirtieth of their size.
MAX_PACKING_RATIO = 200
_ALWAYS_SAFE_BYTES = 2**23
_ZIP_EPOCH = (1980, 1, 1, 0, 0, 0)
_COMPOUND_FILE = bytes.fromhex("d0cf11e0")
# What zipfile raises for a spoilt archive.
_FAULTS = (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, OverflowError, ValueError)


def damaged(cause: object = "") -> InputError:
    detail = f" ({cause})" if cause else ""
    return InputError(
        f"The file is damaged or is not an .xlsx workbook{detail}. Open it in a spreadsheet and "
        "save it again as .xlsx."
    )


@contextmanager
def open_archive(data: bytes, *faults: type[Exception]) -> Iterator[zipfile.ZipFile]:
    """The archive, within the limits. Its own faults, and those given, become one plain error."""
    if data.startswith(_COMPOUND_FILE):
        raise InputError(
            "The file is an old .xls workbook, or an encrypted one. Save it as .xlsx, without a "
            "password."
        )
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            _check_size(archive.infolist(), len(data))
            _check_parts(archive.infolist())
            yield archive
    except InputError:
        raise
    except _FAULTS + faults:
        raise damaged() from None


def _check_size(parts: list[zipfile.ZipInfo], packed: int) -> None:
    size = sum(part.file_size for part in parts)
    if size > max(_ALWAYS_SAFE_BYTES, MAX_PACKING_RATIO * packed):
        raise InputError(
            f"The workbook unpacks to over {MAX_PACKING_RATIO} times its size, which no "
            "spreadsheet's own file does. Open it in a spreadsheet and save it again."
        )
    if size > MAX_UNPACKED_BYTES or len(parts) > MAX_PARTS:
        raise InputError(
            f"The workbook unpacks to {size / 2**20:,.0f} MB in {len(parts):,} parts, past the "
            f"limit of {MAX_UNPACKED_BYTES / 2**20:,.0f} MB and {MAX_PARTS:,} parts. Save a copy "
            "with only the sheets that you need."
        )


def _check_parts(parts: list[zipfile.ZipInfo]) -> None:
    if any(part.flag_bits & 1 for part in parts):
        raise InputError("The file is encrypted. Save a copy without a password.")
    if len({part.filename.lower() for part in parts}) < len(parts):
        raise damaged("two parts have the same name")
    if any(part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for part in parts):
        raise damaged("a part is compressed in a way that Excel does not read")


def read_parts(package: bytes) -> Parts:
    """Every part by name, in the order stored."""
    with open_archive(package) as archive:
        entries = [entry for entry in archive.infolist() if not entry.is_dir()]
        # A read with a length never unpacks more, even where the entry understates its size.
        return {each.filename: archive.open(each).read(each.file_size + 1) for each in entries}


def write_parts(parts: Parts) -> bytes:
    """A zip archive that carries no date and no trace of the system that wrote it."""
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, content in parts.items():
            entry = zipfile.ZipInfo(name, _ZIP_EPOCH)
            entry.create_system = 0
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return buffer.getvalue()

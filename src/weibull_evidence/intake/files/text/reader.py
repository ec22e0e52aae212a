"""CSV and other delimited text to a `Grid`."""

import csv
import io
import re
from array import array
from collections.abc import Iterator
from itertools import chain, islice, zip_longest
from typing import Any

from weibull_evidence.intake.cells.values import looks_numeric
from weibull_evidence.intake.files.table import limits
from weibull_evidence.intake.files.table.grid import Grid, Progress
from weibull_evidence.intake.files.text.delimiters import ONE_COLUMN, find_delimiter, split_lines
from weibull_evidence.intake.files.text.encodings import find_encoding
from weibull_evidence.stats.core.errors import InputError

_LONGEST_LINE = 2**20
_OPENING_LINES = 300
_BATCH_CELLS = 100_000
# Byte-order marks, zero-width spaces and the end-of-file mark of DOS.
_INVISIBLE = dict.fromkeys(map(ord, "\ufeff\u200b\u200e\u200f\x1a"))


def _lines(data: bytes, encoding: str) -> Iterator[str]:
    text = io.TextIOWrapper(io.BytesIO(data), encoding, errors="replace")
    while line := text.readline(_LONGEST_LINE):
        if len(line) == _LONGEST_LINE:
            raise limits.too_large(f"{_LONGEST_LINE:,} characters a line")
        yield line if line.isascii() and line[-1] == "\n" else line.translate(_INVISIBLE)


def _tidy(field: str) -> str | None:
    """The field without its padding, and without the ="007" or '007 that keeps it text."""
    field = field.strip("\0").strip()
    if field.startswith('="') and field.endswith('"'):
        return field[2:-1]
    return field[1:] if field[:1] == "'" and looks_numeric(field[1:]) else field or None


def _records(lines: Iterator[str], delimiter: str) -> Iterator[tuple[int, list[str]]]:
    """Each row with the number of the line on which it starts."""
    reader = split_lines(lines, delimiter)
    line = 1
    try:
        for row in reader:
            yield line, row
            end = getattr(reader, "line_num", line)
            if end > line:
                _refuse_swallowed_rows(row, line, delimiter)
            line = end + 1
    except csv.Error:
        raise _open_quote(line) from None


def _open_quote(line: int) -> InputError:
    return InputError(f'Line {line}: a quotation mark (") opens and does not close. Remove it.')


def _refuse_swallowed_rows(row: list[str], line: int, delimiter: str) -> None:
    """A comment may span lines, but a stray quotation mark must not hide the rows below it."""
    for field in row:
        for inner in field.split("\n")[1:]:
            pieces = inner.split(delimiter)
            if len(pieces) >= len(row) - 1 and any(map(looks_numeric, pieces)):
                raise _open_quote(line)


def read_text(data: bytes, encoding: str | None, decimal: str, progress: Progress) -> Grid:
    encoding, notes = find_encoding(data, encoding)
    if not encoding.lower().startswith(("utf-16", "utf-32", "utf16", "utf32")):
        limits.check_size(
            rows=max(data.count(b"\n"), data.count(b"\r")) - 1,
            cells=max(map(data.count, (b",", b";", b"\t"))),
        )
    lines = _lines(data, encoding)
    opening: list[str] = []
    filled = size = 0
    while filled < _OPENING_LINES and size < _LONGEST_LINE and (line := next(lines, None)):
        opening.append(line)
        filled += bool(line.strip())
        size += len(line)
    start = "".join(opening).lstrip()[:200]
    if re.match(r"(?i)<(\?xml|!doctype|html|table|meta)|%PDF|\{\\rtf|[\[{]\s*[\"\[{]", start):
        raise InputError(
            "The file is a web page, XML, JSON or a document, not a table. "
            "Open it in a spreadsheet and save it as CSV or .xlsx."
        )
    declared = opening and re.fullmatch(r'(?i)"?sep=([^"\w\n])"?[,;\t]*\s*', opening[0])
    if declared:
        delimiter, opening[0] = declared[1], "\n"
    else:
        delimiter, doubts = find_delimiter(opening, decimal)
        notes += doubts

    columns: list[list[Any]] = []
    numbers = array("l")
    records = _records(chain(opening, lines), delimiter)
    # Few enough rows at a time that the garbage collector has little to trace.
    while batch := [*islice(records, min(500, _BATCH_CELLS // len(columns)) if columns else 1)]:
        starts, rows = zip(*batch, strict=True)
        height, width = len(numbers) + len(rows), max(len(columns), *map(len, rows))
        limits.check_size(height, width, height * width)
        columns += [[None] * len(numbers) for _ in range(width - len(columns))]
        for column, fields in zip_longest(columns, zip_longest(*rows, fillvalue="")):
            # Tidying each distinct field once also lets equal fields share their memory.
            fields = fields or [""] * len(rows)
            tidy = {field: _tidy(field) for field in set(fields)}
            column.extend(map(tidy.__getitem__, fields))
        if progress and height // limits.PROGRESS_ROWS > len(numbers) // limits.PROGRESS_ROWS:
            progress(height)
        numbers.extend(starts)
    delimiter = "" if delimiter == ONE_COLUMN else delimiter
    return Grid(columns, numbers, range(1, len(columns) + 1), None, delimiter, notes)

"""The flags and steps that several commands share."""

import argparse
import json
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar

from weibull_evidence import InputError
from weibull_evidence.addin import HOSTS
from weibull_evidence.intake.cells.arguments import Argument
from weibull_evidence.intake.cells.values import CellOrigin, read_number
from weibull_evidence.output.progress import row_counter

_Read = TypeVar("_Read")
_TYPED = CellOrigin(decimal_fix="Write it with a decimal point and no separators.")
_COLUMN_FLAGS = {
    "status": "the column that says whether each unit failed, or how",
    "count": "the column with the number of units in each row",
    "after": "the column with each unit's last good inspection",
    "serial": "the column that names each unit, where units are read more than once",
    "subgroup": "the column of subgroups: units taken together from a running process",
    "lot": "the column that names each unit's lot",
    "by": "a column of groups, such as lots, to take one by one",
}


def add_file_flags(command: argparse.ArgumentParser, holds: str) -> None:
    """The flags of a command that reads a file. `holds` is what `--column` points to."""
    add = command.add_argument
    add("file", type=Path, metavar="FILE", help="a CSV file or a workbook")
    add("--json", action="store_true", help="print JSON in place of words")
    add("--output", type=file_ending(".xlsx"), metavar="REPORT.xlsx", help="write a workbook")
    add("--sheet", help="the sheet to read")
    add("--column", help=f"the column of {holds}: its header, letter or number")
    add("--decimal", choices=["point", "comma"], help="the file's decimal mark, if in doubt")
    add("--encoding", help="the file's encoding, if in doubt, such as cp1252")
    add_writing_flags(command)


def add_column_flags(command: argparse.ArgumentParser) -> None:
    """The flags that say which column of a sample is which."""
    for flag, holds in _COLUMN_FLAGS.items():
        command.add_argument(f"--{flag}", metavar="COLUMN", help=holds)
    failed = "the statuses that mean a failure; others are suspensions"
    command.add_argument("--failed", metavar="A,B", help=failed)


def named_columns(args: argparse.Namespace) -> dict[str, Any]:
    return {flag: getattr(args, flag) for flag in (*_COLUMN_FLAGS, "failed")}


def add_writing_flags(command: argparse.ArgumentParser) -> None:
    command.add_argument(
        "--host", choices=HOSTS, default="lite", help="where it will open (default lite)"
    )
    add_force_flag(command)


def add_force_flag(command: argparse.ArgumentParser) -> None:
    command.add_argument("--force", action="store_true", help="replace output files that exist")


def read_file(reader: Callable[..., _Read], args: argparse.Namespace) -> _Read:
    flags = {name: getattr(args, name) for name in ("sheet", "column", "decimal", "encoding")}
    with row_counter() as progress:
        return reader(args.file, progress=progress, **flags)


def as_json(report: dict[str, Any]) -> str:
    return json.dumps(report, indent=2, allow_nan=False)


def written(files: dict[Path, bytes]) -> list[str]:
    return [f"Wrote {path}." for path in files]


def flag_like(argument: Argument) -> Callable[[str], Any]:
    """A flag's reader, with the rules of a cell function's argument."""

    def read(text: str) -> Any:
        try:
            return argument.read(read_number(text, _TYPED))
        except InputError as error:
            raise argparse.ArgumentTypeError(str(error)) from None

    return read


def file_ending(suffix: str) -> Callable[[str], Path]:
    def read(text: str) -> Path:
        if not text.lower().endswith(suffix):
            raise argparse.ArgumentTypeError(f"{text} must end in {suffix}")
        return Path(text)

    return read

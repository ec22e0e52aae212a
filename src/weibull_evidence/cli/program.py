"""The `weibull-evidence` command. Exit 0 with an answer, or 2 with a one-line cause."""

import argparse
import gc
import importlib
import io
import os
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, nullcontext
from typing import NoReturn

from weibull_evidence import InputError, __version__

# Each is a module here, with `add_arguments` and `run`. Only the one that is called is imported.
_COMMANDS = {
    "check": "Judge test results against a limit.",
    "verify": "Judge every dimension of a table that holds its own tolerances.",
    "life": "Analyse lives, with no requirement.",
    "shelf-life": "Find the age up to which a drifting measurement meets its limit.",
    "watch": "Rank parts by the confidence that their sales have risen.",
    "warranty": "Forecast returns, and their cost.",
    "templates": "Write the template workbooks.",
    "upgrade": "Copy a workbook, with the current code in it.",
    "install": "Set up the classic Excel add-in on Windows.",
    "uninstall": "Remove the classic Excel add-in.",
}
_MODULES = {"shelf-life": "shelf_life", "uninstall": "install"}


def main(argv: Sequence[str] | None = None) -> int:
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")
    try:
        words = sys.argv[1:] if argv is None else argv
        with _uncollected() if argv is None else nullcontext():
            args = _parser(words).parse_args(words)
        import numpy as np

        with np.errstate(all="ignore"):
            print(args.run(args), flush=True)
    except InputError as error:
        print("weibull-evidence:", *str(error).splitlines(), file=sys.stderr)
        return 2
    except BrokenPipeError:  # the reader, such as `head`, has all that it wants
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except KeyboardInterrupt:
        return 130
    return 0


@contextmanager
def _uncollected() -> Iterator[None]:
    """Modules last as long as the process, so the garbage collector need never search them."""
    gc.disable()
    try:
        yield
    finally:
        gc.freeze()
        gc.enable()


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise InputError(f"{message.rstrip('.')}. See {self.prog} --help.")


def _parser(words: Sequence[str]) -> argparse.ArgumentParser:
    parser = _Parser(prog="weibull-evidence", description="Do test results show compliance?")
    parser.add_argument("--version", action="version", version=f"%(prog)s {__version__}")
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")
    for name, help in _COMMANDS.items():
        command = commands.add_parser(name, help=help, description=help, allow_abbrev=False)
        if name in words[:1]:
            module = importlib.import_module(f"{__package__}.{_MODULES.get(name, name)}")
            module.add_arguments(command)
            command.set_defaults(run=module.run)
    return parser

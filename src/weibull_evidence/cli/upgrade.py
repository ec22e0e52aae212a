"""`upgrade`: copy a workbook, with the current code in it."""

import argparse
from pathlib import Path

from weibull_evidence import InputError, __version__
from weibull_evidence.addin.lite.embedding import upgrade
from weibull_evidence.cli.options import add_force_flag
from weibull_evidence.output.saving import check_targets, save


def add_arguments(command: argparse.ArgumentParser) -> None:
    command.add_argument("old", type=Path, metavar="OLD.xlsx")
    command.add_argument("new", type=Path, metavar="NEW.xlsx")
    add_force_flag(command)


def run(args: argparse.Namespace) -> str:
    check_targets([args.new], args.old, args.force)
    if args.new.suffix.lower() != args.old.suffix.lower():
        raise InputError(f"{args.new} must end in {args.old.suffix}, or Excel will not open it.")
    try:
        old = args.old.read_bytes()
    except OSError as error:
        raise InputError(f"{args.old} cannot be read: {error.strerror}. Check the name.") from None
    save({args.new: upgrade(old)}, args.old, args.force)
    return f"Wrote {args.new}, with Weibull Evidence {__version__}."

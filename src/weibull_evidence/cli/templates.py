"""`templates`: write the template workbooks."""

import argparse
from pathlib import Path

from weibull_evidence import InputError, addin
from weibull_evidence.cli.options import (
    add_writing_flags,
    written,
)
from weibull_evidence.output.saving import check_targets, save
from weibull_evidence.workbooks import TEMPLATES


def add_arguments(templates: argparse.ArgumentParser) -> None:
    templates.add_argument("folder", type=Path, metavar="DIR")
    add_writing_flags(templates)


def run(args: argparse.Namespace) -> str:
    try:
        args.folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(f"{args.folder} cannot be a folder: {error.strerror}.") from None
    books = {args.folder / name: build for name, build in TEMPLATES.items()}
    check_targets(books, None, args.force)
    files = {path: addin.workbook_for_host(build(), args.host) for path, build in books.items()}
    save(files, None, args.force)
    return "\n".join(written(files))

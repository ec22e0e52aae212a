"""`watch`: rank parts by their sales."""

import argparse

import numpy as np

from weibull_evidence import addin
from weibull_evidence.cli.options import (
    add_file_flags,
    as_json,
    flag_like,
    read_file,
    written,
)
from weibull_evidence.intake.cells.arguments import open_share
from weibull_evidence.intake.files.sales import read_sales_file
from weibull_evidence.output.saving import check_targets, save
from weibull_evidence.output.watch_report import watch_json, watch_text
from weibull_evidence.stats.field.watchlist import watch_parts


def add_arguments(watch: argparse.ArgumentParser) -> None:
    watch.add_argument(
        "--confidence",
        type=flag_like(open_share("")),
        default=0.99,
        metavar="C",
        help="of an alarm (default 0.99)",
    )
    add_file_flags(watch, "part names")


def run(args: argparse.Namespace) -> str:
    check_targets(filter(None, [args.output]), args.file, args.force)
    table, files = read_file(read_sales_file, args), {}
    parts = watch_parts(table, args.confidence)
    if args.output:
        from weibull_evidence.workbooks import watch_book

        sales = np.where(np.isnan(table.sales), None, table.sales).tolist()  # type: ignore[call-overload]
        rows = [[part, *history] for part, history in zip(table.parts, sales, strict=True)]
        book = watch_book(rows, months=table.months, confidence=args.confidence)
        files[args.output] = addin.workbook_for_host(book, args.host)
    save(files, args.file, args.force)
    if args.json:
        return as_json(watch_json(parts, args.confidence, table.notes))
    return "\n\n".join([watch_text(parts, args.confidence, table.notes), *written(files)])

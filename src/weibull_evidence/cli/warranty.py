"""`warranty`: forecast returns from shipments and returns so far."""

import argparse
from dataclasses import fields
from functools import partial
from pathlib import Path

from weibull_evidence import addin
from weibull_evidence.cli.options import (
    add_file_flags,
    as_json,
    flag_like,
    read_file,
    written,
)
from weibull_evidence.intake.cells.arguments import above_zero
from weibull_evidence.intake.field.months import DATE_ORDERS, dated_months
from weibull_evidence.intake.files.warranty import ClaimsOptions, read_warranty_file
from weibull_evidence.output.saving import check_targets, save
from weibull_evidence.output.warranty_report import warranty_json, warranty_text
from weibull_evidence.stats.field.warranty_review import review_warranty
from weibull_evidence.stats.field.warranty_table import WarrantyTable
from weibull_evidence.udfs.warranty import BAND_CONFIDENCE, LIFE_TITLES, WARRANTY_ARGUMENTS
from weibull_evidence.words.findings import sentence

_CLAIM_WARNINGS = ("repeated_claims", "claims_end_early")  # their table no longer shows these


def add_arguments(command: argparse.ArgumentParser) -> None:
    add = command.add_argument
    months, term = (flag_like(WARRANTY_ARGUMENTS[name]) for name in ("months", "term"))
    add("--months", type=months, default=12, metavar="N", help="to forecast (default 12)")
    add("--term", type=term, metavar="N", help="months of warranty (default: no end)")
    add("--cost", type=flag_like(above_zero("")), metavar="X", help="of one return")
    level = flag_like(BAND_CONFIDENCE)
    add("--confidence", type=level, default=0.9, metavar="C", help="in each bound (default 0.9)")
    shapes = list(LIFE_TITLES)
    add("--distribution", type=str.lower, choices=shapes, default="weibull", help="of the lives")
    add_file_flags(command, "shipment months, or of the claims' ship dates")
    add = command.add_argument_group("for a list of claims").add_argument
    add("--shipments", type=Path, metavar="FILE", help="the units shipped, if in another file")
    add("--shipments-sheet", metavar="SHEET", help="the sheet that holds them")
    add("--returned", metavar="COLUMN", help="the column of return dates")
    add("--dates", choices=DATE_ORDERS, help="the order of day, month and year, if in doubt")
    add("--through", type=_month, metavar="MONTH", help="the last month whose claims are all in")


def _month(text: str) -> int:
    if not (months := dated_months([text])):
        raise argparse.ArgumentTypeError(f"{text} is no month. Give one such as 2026-09")
    return months[0]


def run(args: argparse.Namespace) -> str:
    for source in (args.file, args.shipments):
        check_targets(filter(None, [args.output]), source, args.force)
    claims = ClaimsOptions(*(getattr(args, field.name) for field in fields(ClaimsOptions)))
    table = read_file(partial(read_warranty_file, claims=claims), args).with_term(args.term)
    review, files = review_warranty(table, args.months, args.confidence, args.distribution), {}
    if args.output:
        from weibull_evidence.workbooks.warranty.template import WarrantyTerms, warranty_book

        title = LIFE_TITLES[args.distribution]
        terms = WarrantyTerms(args.months, args.confidence, title, args.term, args.cost)
        warnings = [sentence(note) for note in table.notes if note.code in _CLAIM_WARNINGS]
        book = warranty_book(_cells(table), terms, warnings)
        files[args.output] = addin.workbook_for_host(book, args.host)
    save(files, args.file, args.force)
    if args.json:
        return as_json(warranty_json(review, args.distribution, args.cost))
    return "\n\n".join([warranty_text(review, args.cost), *written(files)])


def _cells(table: WarrantyTable) -> list[list[float | str | None]]:
    months = [
        month if table.start is None else table.month_name(month - table.months)
        for month in range(1, table.months + 1)
    ]
    rows = zip(table.labels, table.shipped.tolist(), table.returns.tolist(), strict=True)
    return [
        ["Shipped in", "Units", *months],
        *([label, n, *[None] * i, *back[i:]] for i, (label, n, back) in enumerate(rows)),
    ]

"""`verify`: judge every dimension of a table that holds its own tolerances."""

import argparse
from collections.abc import Sequence

from weibull_evidence.cli.options import add_file_flags, as_json, flag_like, read_file, written
from weibull_evidence.intake.cells.arguments import open_share
from weibull_evidence.intake.files.dimensions import DimensionFile, read_dimension_file
from weibull_evidence.output.saving import check_targets, save
from weibull_evidence.output.verify_report import (
    DimensionReport,
    dimension_json,
    dimension_words,
    overall_verdict,
    verify_json,
    verify_text,
)
from weibull_evidence.stats.core.errors import InputError
from weibull_evidence.stats.core.family import DISTRIBUTION_TITLES, MEASUREMENT
from weibull_evidence.stats.measurement.dimensions import judge_dimensions
from weibull_evidence.words.findings import sentence


def add_arguments(verify: argparse.ArgumentParser) -> None:
    share, add = flag_like(open_share("")), verify.add_argument
    add("--reliability", type=share, required=True, metavar="R", help="share that must comply")
    add("--confidence", type=share, required=True, metavar="C", help="as 0.95 or 95%%")
    add(
        "--distribution",
        type=str.lower,
        choices=DISTRIBUTION_TITLES,
        default=MEASUREMENT,
        help="the shape of the data (default measurement)",
    )
    add("--future-lots", action="store_true", help="judge lots to come, not the lots tested")
    add_file_flags(verify, "readings, where each has its own row")


def run(args: argparse.Namespace) -> str:
    check_targets(filter(None, [args.output]), args.file, args.force)
    read = read_file(read_dimension_file, args)
    asked = args.reliability, args.confidence
    judged = judge_dimensions(read.dimensions, *asked, args.distribution, args.future_lots)
    reports = [(dimension_json if args.json else dimension_words)(*each) for each in judged]
    files = {args.output: _plan(read, reports, args)} if args.output else {}
    save(files, args.file, args.force)
    if args.json:
        return as_json(verify_json(reports, read.notes))
    return "\n\n".join([verify_text(reports, read.notes, *asked), *written(files)])


def _plan(
    read: DimensionFile, reports: Sequence[DimensionReport], args: argparse.Namespace
) -> bytes:
    from weibull_evidence import addin
    from weibull_evidence.cli.check_files import stored_value
    from weibull_evidence.workbooks.verification.template import verification_book

    book = verification_book(
        read.rows(),
        args.reliability,
        args.confidence,
        args.distribution,
        future_lots=args.future_lots,
        dimensions=len(reports),
        source=" ".join([f"From {args.file.name}.", *map(sentence, read.notes)]),
    )
    workbook = addin.workbook_for_host(book, args.host)
    shown, right = stored_value(workbook, "Verdict"), overall_verdict(reports)
    if shown != right:
        raise InputError(
            f"The verdict is {right}, but the plan does not take these inputs and would say "
            f"{shown}. Nothing is written. Leave out --output."
        )
    return workbook

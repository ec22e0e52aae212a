"""`shelf-life`: the age up to which a drifting measurement meets its limit."""

import argparse
from functools import partial

from weibull_evidence.cli.options import add_file_flags, as_json, flag_like, read_file, written
from weibull_evidence.intake.cells.arguments import any_number, open_share
from weibull_evidence.intake.files import read_sample_file
from weibull_evidence.output.saving import check_targets, save
from weibull_evidence.output.shelf_life_report import shelf_life_json, shelf_life_text
from weibull_evidence.stats.core.family import LOGNORMAL, NORMAL, UNKNOWN
from weibull_evidence.stats.core.questions import LOWER, UPPER
from weibull_evidence.stats.life.shelf_life import ShelfQuestion, find_shelf_life

_COLUMN_FLAGS = {
    "stress": 'the column of ages, unless it is headed "Age" or "Month"',
    "lot": 'the column of lots, unless it is headed "Lot" or "Batch"',
    "serial": "the column that names each unit",
    "count": "the column with the number of units in each row",
}


def add_arguments(command: argparse.ArgumentParser) -> None:
    share, limit = flag_like(open_share("")), flag_like(any_number(""))
    add = command.add_mutually_exclusive_group(required=True).add_argument
    add("--lower", type=limit, metavar="X", help="the values must stay at X or above")
    add("--upper", type=limit, metavar="X", help="the values must stay at X or below")
    add = command.add_argument
    add(
        "--reliability",
        type=share,
        default=0.5,
        metavar="R",
        help="the share of units that must comply (default 0.5: the mean, as in ICH Q1E)",
    )
    add("--confidence", type=share, default=0.95, metavar="C", help="one-sided (default 0.95)")
    add(
        "--distribution",
        type=str.lower,
        choices=[NORMAL.name, LOGNORMAL.name, UNKNOWN],
        default=NORMAL.name,
        help="normal for a straight line (default), lognormal for a steady percentage change",
    )
    add_file_flags(command, "measured values")
    for flag, holds in _COLUMN_FLAGS.items():
        add(f"--{flag}", metavar="COLUMN", help=holds)


def run(args: argparse.Namespace) -> str:
    check_targets(filter(None, [args.output]), args.file, args.force)
    named = {flag: getattr(args, flag) for flag in _COLUMN_FLAGS}
    named["stress"] = args.stress or True
    read = read_file(partial(read_sample_file, **named), args)
    limit, side = (args.lower, LOWER) if args.upper is None else (args.upper, UPPER)
    question = ShelfQuestion(limit, args.reliability, args.confidence, side)
    shelf, files = find_shelf_life(read.sample, question, args.distribution), {}
    if args.output:
        from weibull_evidence.cli.life_files import shelf_life_workbook

        files[args.output] = shelf_life_workbook(shelf, read.label, args)
    save(files, args.file, args.force)
    if args.json:
        return as_json(shelf_life_json(shelf))
    return "\n\n".join([shelf_life_text(shelf), *written(files)])

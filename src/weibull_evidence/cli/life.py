"""`life`: analyse a file of lives, with no requirement."""

import argparse
from functools import partial

from weibull_evidence.cli.options import add_file_flags, as_json, flag_like, read_file, written
from weibull_evidence.intake.cells.arguments import above_zero, open_share
from weibull_evidence.intake.files import read_sample_file
from weibull_evidence.output.life_report import life_json, life_text
from weibull_evidence.output.saving import check_targets, save
from weibull_evidence.stats.core.family import FAMILIES, UNKNOWN, WEIBULL
from weibull_evidence.stats.life.analysis import LifeAnalysis

_COLUMN_FLAGS = {
    "status": "the column that says whether each unit failed, or how",
    "count": "the column with the number of units in each row",
    "after": "the column with each unit's last good inspection",
    "serial": "the column that names each unit",
    "subgroup": "the column of subgroups",
    "lot": "the column of lots",
}


def add_arguments(command: argparse.ArgumentParser) -> None:
    add, share, age = command.add_argument, flag_like(open_share("")), flag_like(above_zero(""))
    add("--confidence", type=share, default=0.9, metavar="C", help="two-sided (default 0.9)")
    add(
        "--distribution",
        type=str.lower,
        choices=[*FAMILIES, UNKNOWN],
        default=WEIBULL.name,
        help="the shape of the lives (default weibull)",
    )
    add("--age", type=age, metavar="X", help="also give the reliability at this age")
    add_file_flags(command, "lives, or a block such as A:C")
    for flag, holds in _COLUMN_FLAGS.items():
        add(f"--{flag}", metavar="COLUMN", help=holds)
    add("--failed", metavar="A,B", help="the statuses that mean a failure; others are suspensions")


def run(args: argparse.Namespace) -> str:
    check_targets(filter(None, [args.output]), args.file, args.force)
    named = {flag: getattr(args, flag) for flag in (*_COLUMN_FLAGS, "failed")}
    read = read_file(partial(read_sample_file, **named), args)
    analysis, files = LifeAnalysis(read.sample, args.confidence, args.distribution), {}
    report = as_json(life_json(analysis, args.age)) if args.json else life_text(analysis, args.age)
    if args.output:
        from weibull_evidence.cli.life_files import life_workbook

        files[args.output] = life_workbook(analysis, read.label, args)
    save(files, args.file, args.force)
    return report if args.json else "\n\n".join([report, *written(files)])

"""`life`: analyse a file of lives, with no requirement."""

import argparse
from contextlib import nullcontext
from functools import partial

from weibull_evidence.cli.options import (
    add_column_flags,
    add_file_flags,
    as_json,
    flag_like,
    named_columns,
    read_file,
    written,
)
from weibull_evidence.intake.cells.arguments import above_zero, open_share
from weibull_evidence.intake.files import read_sample_file
from weibull_evidence.output.life_report import life_json, life_text
from weibull_evidence.output.saving import save
from weibull_evidence.stats.core.errors import naming
from weibull_evidence.stats.core.family import FAMILIES, UNKNOWN, WEIBULL
from weibull_evidence.stats.life.analysis import LifeAnalysis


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
    add_column_flags(command)


def run(args: argparse.Namespace) -> str:
    read = read_file(partial(read_sample_file, **named_columns(args)), args)
    analyses, files = {}, {}
    for group, sample in (read.groups or {"": read.sample}).items():
        with naming(f'Group "{group}"') if group else nullcontext():
            analyses[group] = LifeAnalysis(sample, args.confidence, args.distribution)
    if args.output:
        from weibull_evidence.cli.life_files import life_workbooks

        files = life_workbooks(analyses, read.label, args)
    save(files, args.file, args.force)
    if args.json:
        reports = {group: life_json(each, args.age) for group, each in analyses.items()}
        groups = [{"group": group, **report} for group, report in reports.items()]
        return as_json({"groups": groups} if read.groups else reports[""])
    texts = [
        (f"== {group} ==\n\n" if group else "") + life_text(each, args.age)
        for group, each in analyses.items()
    ]
    return "\n\n".join([*texts, *written(files)])

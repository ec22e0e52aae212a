"""`check`: judge a file of test results."""

import argparse
from contextlib import nullcontext
from functools import partial

from weibull_evidence.cli.check_files import check_files
from weibull_evidence.cli.options import (
    add_column_flags,
    add_file_flags,
    as_json,
    file_ending,
    flag_like,
    named_columns,
    read_file,
    written,
)
from weibull_evidence.intake.cells.arguments import above_zero, any_number, open_share
from weibull_evidence.intake.files import read_sample_file
from weibull_evidence.output.check_report import check_json, check_text
from weibull_evidence.output.group_report import groups_json, groups_text
from weibull_evidence.output.saving import check_targets, save
from weibull_evidence.stats.core.errors import InputError, naming
from weibull_evidence.stats.core.evidence import evidence_needed, to_confidence
from weibull_evidence.stats.core.family import DISTRIBUTION_TITLES
from weibull_evidence.stats.core.questions import Answer, Question
from weibull_evidence.stats.core.sample import Sample
from weibull_evidence.stats.exact.study import require_suits
from weibull_evidence.stats.models.choice import model_of
from weibull_evidence.stats.report.verdict import Verdict, judge
from weibull_evidence.stats.stress.laws import LAWS

_NOT_WITH_STRESS = ("slope", "future_lots")


def add_arguments(check: argparse.ArgumentParser) -> None:
    positive, share, limit = (flag_like(kind("")) for kind in (above_zero, open_share, any_number))
    add = check.add_argument
    add("--lower", type=limit, metavar="X", help="units must be at least X")
    add("--upper", type=limit, metavar="X", help="units must be at most X")
    add(
        "--distribution",
        type=str.lower,
        choices=DISTRIBUTION_TITLES,
        default="weibull",
        help="the shape of the data (default weibull)",
    )
    add("--reliability", type=share, required=True, metavar="R", help="share that must comply")
    add("--confidence", type=share, metavar="C", help="required confidence, as 0.9 or 90%%")
    add("--gain", type=positive, metavar="G", help="gain if it complies; sets the confidence")
    add("--loss", type=positive, metavar="L", help="loss if it does not")
    add("--ratio", type=positive, metavar="K", help="gains must be K times losses (default 1)")
    add("--slope", type=positive, metavar="B", help="a Weibull slope known from experience")
    add("--future-lots", action="store_true", help="let lots to come decide, not those tested")
    add("--plot", type=file_ending(".png"), metavar="PLOT.png", help="write the probability plot")
    add_file_flags(check, "values, or a block such as A:C")
    add_column_flags(check)
    add = check.add_argument_group("an accelerated test").add_argument
    add("--stress", metavar="COLUMN", help="the column of each unit's temperature or other stress")
    add("--law", type=str.lower, choices=LAWS, help="how life depends on it; arrhenius takes °C")
    add("--at", type=flag_like(any_number("")), metavar="X", help="the stress of use")


def run(args: argparse.Namespace) -> str:
    required = _required(args)
    if args.by is None:
        check_targets(filter(None, [args.output, args.plot]), args.file, args.force)
    judged, files_of, json_of, text_of = _verdict, check_files, check_json, check_text
    if _is_accelerated(args):  # imported late, to spare any other check their cost
        from weibull_evidence.cli.stress import stress_files, stress_verdict
        from weibull_evidence.output.stress_report import stress_json, stress_text

        judged, files_of, json_of, text_of = stress_verdict, stress_files, stress_json, stress_text
    named = named_columns(args) | {"stress": args.stress}
    read = read_file(partial(read_sample_file, **named), args)
    verdicts = {}
    for group, sample in (read.groups or {"": read.sample}).items():
        with naming(f'Group "{group}"') if group else nullcontext():
            require_suits(sample, args.distribution)
            verdicts[group] = judged(sample, required, args)
    files = files_of(verdicts, read.label, args)
    save(files, args.file, args.force)
    if args.json:
        return as_json(groups_json(verdicts, json_of) if read.groups else json_of(verdicts[""]))
    words = groups_text(verdicts, text_of) if read.groups else text_of(verdicts[""])
    return "\n\n".join([words, *written(files)])


def _verdict(sample: Sample, required: Answer, args: argparse.Namespace) -> Verdict:
    model, limits = model_of(
        sample,
        args.lower,
        args.upper,
        args.distribution,
        args.slope,
        ("--lower", "--upper"),
        args.future_lots,
    )
    question = Question(limits, args.reliability, required)
    return judge(model, question)


def _required(args: argparse.Namespace) -> Answer:
    if args.confidence and not (args.gain or args.loss or args.ratio):
        return Answer.at(args.confidence)
    if args.gain and args.loss and not args.confidence:
        evidence = evidence_needed(args.gain, args.loss, args.ratio or 1)
        return Answer(evidence, to_confidence(evidence))
    raise InputError(
        "Give either --confidence, or both --gain and --loss with an optional --ratio."
    )


def _is_accelerated(args: argparse.Namespace) -> bool:
    """Whether the flags ask for an accelerated test. They must then all be there."""
    missing = [f"--{flag}" for flag in ("stress", "law", "at") if getattr(args, flag) is None]
    if len(missing) == 3:
        return False
    if missing:
        raise InputError(f"--stress, --law and --at go together. Add {' and '.join(missing)}.")
    for flag in _NOT_WITH_STRESS:
        if getattr(args, flag, None):
            raise InputError(f"--{flag.replace('_', '-')} does not go with --stress. Leave it out.")
    return True

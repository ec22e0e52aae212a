"""`check --stress`: judge an accelerated test at the stress of use."""

import argparse
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from weibull_evidence.cli.check_files import checked_workbook, group_files
from weibull_evidence.intake.samples.separate import sample_cells, sample_header
from weibull_evidence.stats.core.family import DISTRIBUTION_TITLES
from weibull_evidence.stats.core.questions import Answer, Question
from weibull_evidence.stats.core.sample import Sample
from weibull_evidence.stats.models.stress import stress_model
from weibull_evidence.stats.report.verdict import Verdict, judge
from weibull_evidence.stats.stress.laws import LAWS
from weibull_evidence.words.findings import sentence


def stress_verdict(sample: Sample, required: Answer, args: argparse.Namespace) -> Verdict:
    asked = args.lower, args.upper, args.distribution, ("--lower", "--upper")
    model, limits = stress_model(sample, LAWS[args.law], args.at, *asked)
    return judge(model, Question(limits, args.reliability, required))


def stress_files(
    verdicts: Mapping[str, Verdict], label: str, args: argparse.Namespace
) -> dict[Path, bytes]:
    return group_files(verdicts, label, args, _workbook, _plot)


def _plot(verdict: Verdict, title: str) -> bytes:
    from weibull_evidence.output.stress_picture import stress_png

    return stress_png(verdict, title)


def _workbook(verdict: Verdict, label: str, group: str, args: argparse.Namespace) -> bytes:
    from weibull_evidence.workbooks.life.stress import SHAPES, Use, stress_book
    from weibull_evidence.workbooks.parts.record import Record, shortened
    from weibull_evidence.workbooks.parts.requirement import Asked

    sample, readings = verdict.model.sample, verdict.readings
    notes = [f'Of the file, only the rows of the group "{group}" are judged here.'] if group else []
    record = Record(
        shortened(label),
        test=shortened(group),
        source=shortened(args.file.name),
        notes=notes + [sentence(each) for each in readings if each not in verdict.warnings],
        warnings=[sentence(each) for each in readings if each in verdict.warnings],
    )
    required, shape = verdict.question.required.confidence, DISTRIBUTION_TITLES[args.distribution]
    asked = Asked(args.lower, args.upper, args.reliability, required, shape, SHAPES)
    rows: list[list[Any]] = [sample_header(sample), *sample_cells(sample)]
    book = stress_book(rows, asked, Use(args.law, args.at), record)
    return checked_workbook(book, args.host, verdict.exact.passed)

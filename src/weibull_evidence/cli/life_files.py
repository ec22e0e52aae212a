"""What `life` and `shelf-life` write: a live workbook of the data that they read."""

import argparse
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from weibull_evidence import InputError
from weibull_evidence.addin import workbook_for_host
from weibull_evidence.cli.check_files import group_paths, stored_value
from weibull_evidence.intake.samples.separate import headless_cells, role_cells
from weibull_evidence.output.saving import check_targets
from weibull_evidence.stats.core.finding import Finding, Severity
from weibull_evidence.stats.life.analysis import LifeAnalysis
from weibull_evidence.stats.life.findings import input_doubts
from weibull_evidence.stats.life.shelf_life import ShelfLife, column_findings
from weibull_evidence.words.findings import sentence
from weibull_evidence.workbooks import Book
from weibull_evidence.workbooks.life.life_data import SHAPES, LifeInputs
from weibull_evidence.workbooks.life.shelf_life import DRIFTS, ShelfInputs
from weibull_evidence.workbooks.life.template import life_book, shelf_life_book
from weibull_evidence.workbooks.parts.record import Record, shortened


def life_workbooks(
    analyses: Mapping[str, LifeAnalysis], label: str, args: argparse.Namespace
) -> dict[Path, bytes]:
    """One for each group. Without --by, the one group has no name."""
    paths, files = group_paths(args.output, analyses), {}
    check_targets(paths.values(), args.file, args.force)
    asked = LifeInputs(args.confidence, SHAPES[args.distribution], args.age)
    for group, analysis in analyses.items():
        record = replace(_record(label, input_doubts(analysis), args), test=shortened(group))
        book = life_book(headless_cells(analysis.given), asked, record)
        files[paths[group]] = _answering(book, args.host)
    return files


def shelf_life_workbook(shelf: ShelfLife, label: str, args: argparse.Namespace) -> bytes:
    sample, share = shelf.sample, args.reliability
    columns: dict[str, list[Any]] = {"Value": sample.values.tolist(), "Age": shelf.ages.tolist()}
    if sample.lot:
        columns["Lot"] = role_cells(sample)["Lot"]
    rows = [list(row) for row in zip(*columns.values(), strict=True)]
    if sample.units > len(rows):
        counted = zip(rows, sample.counts.tolist(), strict=True)
        rows = [[*columns, "Count"], *([*row, count] for row, count in counted)]
    drift = DRIFTS[args.distribution]
    asked = ShelfInputs(
        args.lower, args.upper, None if share == 0.5 else share, args.confidence, drift
    )
    record = _record(label, [*sample.readings, *column_findings(shelf)], args)
    return _answering(shelf_life_book(rows, asked, record), args.host)


def _record(label: str, findings: Sequence[Finding], args: argparse.Namespace) -> Record:
    """The sheet finds the other warnings itself, but its tidy table hides how the file was read."""
    notes, warnings = (
        [sentence(each) for each in findings if each.severity == severity]
        for severity in (Severity.NOTE, Severity.WARNING)
    )
    return Record(
        shortened(label), source=shortened(args.file.name), notes=notes, warnings=warnings
    )


def _answering(book: Book, host: str) -> bytes:
    """The workbook for that host, unless its page would withhold the answer."""
    workbook, prefix = workbook_for_host(book, host), book.sheets[0].prefix
    if stored_value(workbook, prefix + "Verdict") == "NO VERDICT":
        raise InputError(
            "The sheet does not take these inputs, so nothing is written. It would say: "
            f"{stored_value(workbook, prefix + 'Conclusion')} Or leave out --output."
        )
    return workbook

"""What `check` writes: a workbook and a plot, or with --by one of each for every group."""

import argparse
import io
import re
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any

from weibull_evidence import InputError
from weibull_evidence.intake.samples.separate import headless_cells
from weibull_evidence.output.saving import check_targets
from weibull_evidence.stats.report.verdict import Verdict
from weibull_evidence.words.findings import sentence
from weibull_evidence.words.terms import verdict_word

if TYPE_CHECKING:
    from weibull_evidence.workbooks import Book

_REQUIREMENT = "lower upper distribution reliability confidence gain loss ratio slope future_lots"


def group_paths(path: Path | None, groups: Iterable[str]) -> dict[str, Path]:
    """For report.xlsx, report-Dry.xlsx and so on: names that differ on any file system."""
    paths: dict[str, Path] = {}
    if path is None:
        return paths
    taken = set()
    for group in groups:
        words = re.sub(r"[^\w.+-]+", "-", group)[:40].strip(".") or "group"
        name, copies = words, 1
        while name.casefold() in taken:
            copies += 1
            name = f"{words}-{copies}"
        taken.add(name.casefold())
        paths[group] = path.with_stem(f"{path.stem}-{name}") if group else path
    return paths


def group_files(
    verdicts: Mapping[str, Verdict],
    label: str,
    args: argparse.Namespace,
    workbook: Callable[[Verdict, str, str, argparse.Namespace], bytes],
    plot: Callable[[Verdict, str], bytes],
) -> dict[Path, bytes]:
    """The files that the flags ask for. Without --by, the one group has no name."""
    books, plots = group_paths(args.output, verdicts), group_paths(args.plot, verdicts)
    check_targets([*books.values(), *plots.values()], args.file, args.force)
    files = {path: workbook(verdicts[group], label, group, args) for group, path in books.items()}
    for group, path in plots.items():
        files[path] = plot(verdicts[group], ", ".join(filter(None, [label, group])))
    return files


def check_files(
    verdicts: Mapping[str, Verdict], label: str, args: argparse.Namespace
) -> dict[Path, bytes]:
    return group_files(verdicts, label, args, _workbook, _plot)


def _plot(verdict: Verdict, title: str) -> bytes:
    from weibull_evidence.output.picture import verdict_png

    return verdict_png(verdict, title)


def _workbook(verdict: Verdict, label: str, group: str, args: argparse.Namespace) -> bytes:
    from weibull_evidence.workbooks import compliance_book

    sample = verdict.model.sample
    # The sheet finds the other warnings itself, but its tidy table hides how the file was read.
    carried = {column.header for column in (sample.lot, sample.identifier) if column}
    readings = [
        each
        for each in verdict.readings
        if not (each.code == "groups_differ" and each.figures["column"] in carried)
    ]
    given: dict[str, Any] = {name: getattr(args, name) for name in _REQUIREMENT.split()}
    book = compliance_book(
        headless_cells(sample),
        label=label,
        source=args.file.name,
        group=group,
        notes=[sentence(each) for each in readings if each not in verdict.warnings],
        warnings=[sentence(each) for each in readings if each in verdict.warnings],
        **given,
    )
    return checked_workbook(book, args.host, verdict.exact.passed)


def checked_workbook(book: "Book", host: str, passed: bool) -> bytes:
    """The workbook for that host, unless its first sheet would give another verdict."""
    from weibull_evidence.addin import workbook_for_host

    workbook = workbook_for_host(book, host)
    shown = stored_value(workbook, book.sheets[0].prefix + "Verdict")
    right = verdict_word(passed)
    if shown != right:
        raise InputError(
            f"The verdict is {right}, but the sheet does not take these inputs and would say "
            f"{shown}. Nothing is written. Leave out --output."
        )
    return workbook


def stored_value(workbook: bytes, name: str) -> object:
    """What the cell of that defined name holds in the file."""
    from openpyxl import load_workbook

    book = load_workbook(io.BytesIO(workbook), read_only=True, data_only=True)
    ((sheet, address),) = book.defined_names[name].destinations
    return book[sheet][address.partition(":")[0]].value

"""The `weibull-evidence` command. Exit 0 with an answer, or 2 with a one-line cause."""

import argparse
import io
import json
import os
import sys
from collections.abc import Callable, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any, NoReturn, TypeVar

import numpy as np

from weibull_evidence import InputError, __version__, addin
from weibull_evidence.intake.cells import CellOrigin, read_number
from weibull_evidence.intake.files import read_sales_file, read_sample_file
from weibull_evidence.output.check_report import check_json, check_text
from weibull_evidence.output.progress import row_counter
from weibull_evidence.output.saving import check_targets, save
from weibull_evidence.output.watch_report import watch_json, watch_text
from weibull_evidence.stats.evidence import evidence_needed, to_confidence, to_evidence
from weibull_evidence.stats.exact import Exact
from weibull_evidence.stats.fitting import fit_weibull
from weibull_evidence.stats.questions import LOWER, UPPER
from weibull_evidence.stats.verdict import Answer, Question, judge
from weibull_evidence.stats.watchlist import watch_parts
from weibull_evidence.udfs._arguments import ARGUMENTS

_Read = TypeVar("_Read")
_TYPED = CellOrigin(decimal_fix="Write it with a decimal point and no separators.")


def main(argv: Sequence[str] | None = None) -> int:
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")
    try:
        args = _parser().parse_args(argv)
        with np.errstate(all="ignore"):
            print(args.run(args), flush=True)
    except InputError as error:
        print("weibull-evidence:", *str(error).splitlines(), file=sys.stderr)
        return 2
    except BrokenPipeError:  # the reader, such as `head`, has all that it wants
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except KeyboardInterrupt:
        return 130
    return 0


def _check(args: argparse.Namespace) -> str:
    side, limit = (LOWER, args.lower) if args.lower else (UPPER, args.upper)
    question = Question(limit, args.reliability, _required(args))
    check_targets(filter(None, [args.output, args.plot]), args.file, args.force)
    read = _read(read_sample_file, args)
    sample, fit, files = read.sample, None, {}
    exact = Exact(sample, side, args.slope)
    verdict = judge(exact, question)
    with suppress(InputError):
        fit = fit_weibull(sample)
    if args.output:
        from weibull_evidence.workbooks import compliance_book

        statuses = np.where(sample.failed, "F", "S")
        columns = sample.values.tolist(), statuses.tolist(), sample.counts.tolist()
        given = ("reliability", "confidence", "gain", "loss", "ratio", "slope")
        book = compliance_book(
            list(map(list, zip(*columns, strict=True))),
            label=read.label,
            limit=limit,
            side="lower" if side == LOWER else "upper",
            **{name: getattr(args, name) for name in given},
        )
        files[args.output] = addin.workbook_for_host(book, args.host)
    if args.plot:
        from weibull_evidence.output.picture import weibull_png

        files[args.plot] = weibull_png(exact, fit, verdict, read.label)
    save(files, args.file, args.force)
    if args.json:
        return _as_json(check_json(sample, fit, verdict))
    return "\n\n".join([check_text(sample, fit, verdict), *_written(files)])


def _required(args: argparse.Namespace) -> Answer:
    if args.confidence and not (args.gain or args.loss or args.ratio):
        return Answer(to_evidence(args.confidence), args.confidence)
    if args.gain and args.loss and not args.confidence:
        evidence = evidence_needed(args.gain, args.loss, args.ratio or 1)
        return Answer(evidence, to_confidence(evidence))
    raise InputError(
        "Give either --confidence, or both --gain and --loss with an optional --ratio."
    )


def _watch(args: argparse.Namespace) -> str:
    check_targets(filter(None, [args.output]), args.file, args.force)
    table, files = _read(read_sales_file, args), {}
    parts = watch_parts(table, args.confidence)
    if args.output:
        from weibull_evidence.workbooks import watch_book

        sales = np.where(np.isnan(table.sales), None, table.sales).tolist()  # type: ignore[call-overload]
        rows = [[part, *history] for part, history in zip(table.parts, sales, strict=True)]
        book = watch_book(rows, months=table.months, confidence=args.confidence)
        files[args.output] = addin.workbook_for_host(book, args.host)
    save(files, args.file, args.force)
    if args.json:
        return _as_json(watch_json(parts, args.confidence, table.notes))
    return "\n\n".join([watch_text(parts, args.confidence, table.notes), *_written(files)])


def _templates(args: argparse.Namespace) -> str:
    from weibull_evidence.workbooks import TEMPLATES

    try:
        args.folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(f"{args.folder} cannot be a folder: {error.strerror}.") from None
    books = {args.folder / name: build for name, build in TEMPLATES.items()}
    check_targets(books, None, args.force)
    files = {path: addin.workbook_for_host(build(), args.host) for path, build in books.items()}
    save(files, None, args.force)
    return "\n".join(_written(files))


def _upgrade(args: argparse.Namespace) -> str:
    check_targets([args.new], args.old, args.force)
    if args.new.suffix.lower() != args.old.suffix.lower():
        raise InputError(f"{args.new} must end in {args.old.suffix}, or Excel will not open it.")
    try:
        old = args.old.read_bytes()
    except OSError as error:
        raise InputError(f"{args.old} cannot be read: {error.strerror}. Check the name.") from None
    save({args.new: addin.upgrade(old)}, args.old, args.force)
    return f"Wrote {args.new}, with Weibull Evidence {__version__}."


def _read(reader: Callable[..., _Read], args: argparse.Namespace) -> _Read:
    flags = {name: getattr(args, name) for name in ("sheet", "column", "decimal", "encoding")}
    with row_counter() as progress:
        return reader(args.file, progress=progress, **flags)


def _as_json(report: dict[str, Any]) -> str:
    return json.dumps(report, indent=2, allow_nan=False)


def _written(files: dict[Path, bytes]) -> list[str]:
    return [f"Wrote {path}." for path in files]


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise InputError(f"{message.rstrip('.')}. See {self.prog} --help.")


def _number_like(argument: str) -> Callable[[str], float]:
    """A flag's reader, with the rules of the cell functions' argument of that name."""

    def read(text: str) -> float:
        try:
            return float(ARGUMENTS[argument].read(read_number(text, _TYPED)))
        except InputError as error:
            raise argparse.ArgumentTypeError(str(error)) from None

    return read


def _file_ending(suffix: str) -> Callable[[str], Path]:
    def read(text: str) -> Path:
        if not text.lower().endswith(suffix):
            raise argparse.ArgumentTypeError(f"{text} must end in {suffix}")
        return Path(text)

    return read


def _parser() -> argparse.ArgumentParser:
    parser = _Parser(prog="weibull-evidence", description="Do test results show compliance?")
    parser.add_argument("--version", action="version", version=f"%(prog)s {__version__}")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")

    def command(name: str, run: Callable[[argparse.Namespace], str], help: str) -> Any:
        sub = commands.add_parser(name, help=help, description=help, allow_abbrev=False)
        sub.set_defaults(run=run)
        return sub

    positive, share = _number_like("limit"), _number_like("confidence")
    check = command("check", _check, "Judge test results against a limit.")
    limits = check.add_mutually_exclusive_group(required=True)
    limits.add_argument("--lower", type=positive, metavar="X", help="units must exceed X")
    limits.add_argument("--upper", type=positive, metavar="X", help="units must stay below X")
    add = check.add_argument
    add("--reliability", type=share, required=True, metavar="R", help="share that must comply")
    add("--confidence", type=share, metavar="C", help="required confidence, as 0.9 or 90%%")
    add("--gain", type=positive, metavar="G", help="gain if it complies; sets the confidence")
    add("--loss", type=positive, metavar="L", help="loss if it does not")
    add("--ratio", type=positive, metavar="K", help="gains must be K times losses (default 1)")
    add("--slope", type=positive, metavar="B", help="a Weibull slope known from experience")
    add("--plot", type=_file_ending(".png"), metavar="PLOT.png", help="write the Weibull plot")

    watch = command("watch", _watch, "Rank parts by the confidence that their sales have risen.")
    watch.add_argument(
        "--confidence", type=share, default=0.99, metavar="C", help="of an alarm (default 0.99)"
    )
    for sub, holds in ((check, "values"), (watch, "part names")):
        add = sub.add_argument
        add("file", type=Path, metavar="FILE", help="a CSV or xlsx file")
        add("--json", action="store_true", help="print JSON in place of words")
        add("--output", type=_file_ending(".xlsx"), metavar="REPORT.xlsx", help="write a workbook")
        add("--sheet", help="the sheet to read")
        add("--column", help=f"the column of {holds}: its header, letter or number")
        add("--decimal", choices=["point", "comma"], help="the file's decimal mark, if in doubt")
        add("--encoding", help="the file's encoding, if in doubt, such as cp1252")

    templates = command("templates", _templates, "Write the template workbooks.")
    templates.add_argument("folder", type=Path, metavar="DIR")
    upgrade = command("upgrade", _upgrade, "Copy a workbook, with the current code in it.")
    upgrade.add_argument("old", type=Path, metavar="OLD.xlsx")
    upgrade.add_argument("new", type=Path, metavar="NEW.xlsx")
    for sub in (check, watch, templates):
        sub.add_argument(
            "--host", choices=addin.HOSTS, default="lite", help="where it will open (default lite)"
        )
    for sub in (check, watch, templates, upgrade):
        sub.add_argument("--force", action="store_true", help="replace output files that exist")
    command("install", lambda _: addin.install(), "Set up the classic Excel add-in on Windows.")
    command("uninstall", lambda _: addin.uninstall(), "Remove the classic Excel add-in.")
    return parser

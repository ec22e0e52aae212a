"""How each argument is read and explained. Arguments of the same name behave alike."""

from collections.abc import Callable
from typing import Any

from weibull_evidence.intake.cells.arguments import (
    Argument,
    above_zero,
    any_number,
    closed_share,
    from_zero,
    maybe_blank,
    open_share,
    share_to_one,
    whole_from,
)
from weibull_evidence.intake.cells.values import as_rows, cell_text, is_blank, quoted_cell
from weibull_evidence.intake.field.sales import read_sales
from weibull_evidence.intake.samples.reader import read_sample
from weibull_evidence.stats.core.errors import InputError
from weibull_evidence.stats.core.family import DISTRIBUTION_TITLES, NOT_SURE, UNKNOWN
from weibull_evidence.stats.core.questions import LOWER, UPPER
from weibull_evidence.stats.core.sample import Sample
from weibull_evidence.stats.fit.fitting import FIT_METHODS


def one_cell(cells: object) -> object:
    """A scalar, whether it arrives bare or as a range of one cell."""
    if cells is None or isinstance(cells, float | int | str):
        return cells
    rows = as_rows(cells)
    if len(rows) != 1 or len(rows[0]) != 1:
        raise InputError("this takes one value, not a range. Point to a single cell.")
    return rows[0][0]


def sample_argument(help: str, *checks: Callable[[Sample], object]) -> Argument:
    def read(cells: object) -> Sample:
        sample = read_sample(cells)
        for check in checks:
            check(sample)
        return sample

    return Argument(read, help, is_range=True)


def _lives(help: str) -> Argument:
    return sample_argument(help, Sample.require_values, Sample.require_positive)


def _choice(options: dict[str, Any], help: str, **aliases: Any) -> Argument:
    def read(cell: object) -> Any:
        word = cell.strip().lower() if isinstance(cell, str) else ""
        if word in aliases:
            return aliases[word]
        if word not in options:
            given = "the cell is empty" if is_blank(cell) else f"{quoted_cell(cell)} is unknown"
            raise InputError(f"{given}. Use {' or '.join(map(quoted_cell, options))}.")
        return options[word]

    return Argument(read, help)


def _yes_or_no(cell: object) -> bool:
    word = cell_text(cell).lower()
    if word not in ("true", "yes", "1", "false", "no", "0"):
        raise InputError(f"{quoted_cell(cell)} is unknown. Use TRUE or FALSE.")
    return word in ("true", "yes", "1")


SAMPLE_HELP = (
    "One column or row of results, or a table of value, status (F or S) and count. "
    "1500+ is a unit unfailed at 1500."
)

ARGUMENTS = {
    "sample": _lives(SAMPLE_HELP),
    "first": _lives("The first design's results, as any sample."),
    "second": _lives("The second design's results, as any sample."),
    "table": Argument(
        read_sales, "One row a part: its name, then monthly sales, oldest first.", True
    ),
    "method": _choice(
        {m: m for m in FIT_METHODS}, '"rry" (the bulletins\', default), "rrx" or "mle".'
    ),
    "side": _choice(
        {"lower": LOWER, "upper": UPPER},
        '"lower" if units must exceed the limit, "upper" if they must stay below it.',
    ),
    "limit": above_zero("The standard, in the units of the data."),
    "lower": any_number("Units must be at least this."),
    "upper": any_number("Units must be at most this."),
    "distribution": _choice(
        {name: name for name in DISTRIBUTION_TITLES},
        '"measurement" (a dimension or reading), "unknown" (a life or strength), "weibull", '
        '"lognormal", "normal" or "count" (no shape assumed).',
        **{NOT_SURE.lower(): UNKNOWN},
        **{title.lower(): name for name, title in DISTRIBUTION_TITLES.items()},
    ),
    "future_lots": Argument(
        _yes_or_no, "TRUE for lots to come to decide. Otherwise the lots tested do (default)."
    ),
    "reliability": open_share("The share of units that must comply, such as 99%."),
    "confidence": open_share("The confidence wanted, such as 90%."),
    "evidence": any_number("Evidence: ln(C / (1 - C)) for a confidence C."),
    "fraction": open_share("The fraction failed: 10% for the B10 life."),
    "slope": above_zero("The Weibull slope b."),
    "theta": above_zero("The characteristic life, by which 63.2% have failed."),
    "x": from_zero("The life, or other value."),
    "n": whole_from(1, "The number of units tested."),
    "n1": whole_from(1, "Units in the first sample."),
    "n2": whole_from(1, "Units in the second sample."),
    "blife": above_zero("The B-life read from the test's Weibull line."),
    "blife1": above_zero("The first design's B-life."),
    "blife2": above_zero("The second design's B-life."),
    "standard": above_zero("The slope to beat."),
    "goal_slope": above_zero("The goal's Weibull slope."),
    "goal_theta": above_zero("The goal's characteristic life."),
    "failures": whole_from(0, "The failures allowed (default 0)."),
    "units": above_zero("The number of units sold."),
    "volume": above_zero("Parts sold in the window."),
    "before": above_zero("The three-year sales total at one quarter's end."),
    "after": above_zero("The three-year sales total a quarter later."),
    "production": above_zero("Vehicles built each year."),
    "years": above_zero("Years for which the part has been in use."),
    "window": above_zero("Years of sales in the volume (default 3)."),
    "surviving": closed_share("The share of older vehicles still in use (default 100%)."),
    "test_cost": above_zero("The cost of testing one unit."),
    "failure_cost": above_zero("The cost of one harmful outcome."),
    "p_noncompliant": closed_share("P1: a unit's chance of harm if none complies."),
    "p_compliant": closed_share("P0: a unit's chance of harm if all comply."),
    "power": from_zero("The model's power k: 0 for go/no-go, 1 for linear."),
    "ratio": share_to_one("For the Weibull model: the largest value divided by the limit."),
}
KNOWN_SLOPE = above_zero("A slope known from experience. Leave it out to use the data alone.")
# For the functions that take a distribution, which then decides what values are allowed.
ANY_RESULTS = {
    "sample": sample_argument(
        f"{SAMPLE_HELP} <0.5 and 500..750 are values within a range. Pass and Fail are counted."
    ),
    "limit": maybe_blank(any_number(""), ARGUMENTS["limit"].help),
    "slope": KNOWN_SLOPE,
}
LIMITS_OR_BLANKS = {
    "lower": maybe_blank(ARGUMENTS["lower"], "Units must be at least this. Blank for no limit."),
    "upper": maybe_blank(ARGUMENTS["upper"], "Units must be at most this. Blank for no limit."),
}

"""Warranty"""

from dataclasses import replace

import numpy as np

from weibull_evidence.intake.cells.arguments import Argument, bounded, whole_from
from weibull_evidence.intake.cells.values import RANGE_ORIGIN, CellOrigin, origin_at
from weibull_evidence.intake.field.warranty import read_warranty
from weibull_evidence.stats.core.errors import InputError
from weibull_evidence.stats.core.family import DISTRIBUTION_TITLES, MEASUREMENT, NOT_SURE, UNKNOWN
from weibull_evidence.stats.core.finding import Severity
from weibull_evidence.stats.field.warranty_forecast import ReturnBand, ReturnsToCome
from weibull_evidence.stats.field.warranty_review import WarrantyReview, review_warranty
from weibull_evidence.stats.field.warranty_table import MOST_WARRANTY_MONTHS, WarrantyTable
from weibull_evidence.udfs._arguments import ARGUMENTS
from weibull_evidence.udfs._registry import Table, cell_function, padded
from weibull_evidence.words.findings import sentence
from weibull_evidence.words.warranty import (
    backtest_sentence,
    bad_month_sentence,
    forecast_sentence,
    shape_sentence,
)

FORECAST_HEADER = [
    "Month",
    "Expected",
    "Lower bound",
    "Upper bound",
    "Total expected",
    "Total lower bound",
    "Total upper bound",
]
REPORT_HEADER = [*FORECAST_HEADER, "Returned"]
REPORT_FACTS = 16  # the rows above the months in WARRANTY_REPORT
REPORT_MONTHS = 60  # the most that it shows of the past, and its room for the forecast
WARRANTY_ROWS = REPORT_FACTS + 1 + 2 * REPORT_MONTHS
LIFE_TITLES = {
    name: NOT_SURE if name == UNKNOWN else title
    for name, title in DISTRIBUTION_TITLES.items()
    if name != MEASUREMENT
}


def _life_distribution(cell: object) -> str:
    name: str = ARGUMENTS["distribution"].read(cell)
    if name not in LIFE_TITLES:
        raise InputError('returns are lives, not measurements. Use "unknown" if you are not sure.')
    return name


_months_ahead = bounded(
    lambda x: 1 <= x <= MOST_WARRANTY_MONTHS and x % 1 == 0,
    f"a whole number from 1 to {MOST_WARRANTY_MONTHS}",
    "How many months to forecast.",
)
WARRANTY_ARGUMENTS = {
    "table": Argument(
        read_warranty,
        "One row a month of shipment: its label, the units shipped, then the returns in each "
        "calendar month, from the month after the first shipment.",
        is_range=True,
    ),
    "months": replace(_months_ahead, read=lambda cell: int(_months_ahead.read(cell))),
    "distribution": Argument(
        _life_distribution,
        '"weibull", "lognormal", "normal", "unknown" (the widest bounds of those that fit) or '
        '"count" (no shape, for ages already seen).',
    ),
    "term": whole_from(1, "The months of warranty. Leave it out if cover never ends."),
}
BAND_CONFIDENCE = bounded(
    lambda x: 0.5 <= x < 1, "from 0.5 to below 1", "The confidence in each bound, such as 90%."
)


@cell_function(**WARRANTY_ARGUMENTS)
def WARRANTY_SAMPLE(table: WarrantyTable) -> Table:
    """Shipments and returns as a sample of ages in months, which any function takes.

    A return in the third month after shipment is `2..3`, and one in the first is `<1`. The other
    units are suspended at their age today.

    Example: =INDEX(WARRANTY_SAMPLE(returns), 3, 1) gives "1..2"
    """
    sample = table.sample
    rows: Table = [["Age (months)", "Count"]]
    for low, high, count in zip(sample.low, sample.high, sample.counts.tolist(), strict=True):
        failure = f"<{high:g}" if low < 0 else f"{low:g}..{high:g}"
        rows.append([failure if high < np.inf else f"{low:g}+", count])
    return rows


@cell_function(**WARRANTY_ARGUMENTS)
def WARRANTY_RETURNS(
    table: WarrantyTable, months: int, confidence: float, distribution: str, term: int | None = None
) -> float:
    """The number that returns over the next months will not exceed, from units already shipped.

    The bound includes the error of the fit as well as chance.

    Example: =WARRANTY_RETURNS(returns, 1, 0.5, "weibull") gives 15.0000
    """
    forecast = ReturnsToCome(table.with_term(term), months, confidence, distribution)
    return max(forecast.totals(confidence))


@cell_function(**WARRANTY_ARGUMENTS, confidence=BAND_CONFIDENCE)
def WARRANTY_FORECAST(
    table: WarrantyTable, months: int, confidence: float, distribution: str, term: int | None = None
) -> Table:
    """A table with one row a month: the returns expected, their bounds, and the running totals.

    Each bound holds by itself with the confidence. The bounds of a total are not sums of bounds.

    Example: =INDEX(WARRANTY_FORECAST(returns, 6, 0.9, "weibull"), 7, 1) gives "2027-03"
    """
    forecast = ReturnsToCome(table.with_term(term), months, confidence, distribution)
    return [list(FORECAST_HEADER), *_forecast_rows(table, forecast.monthly(), forecast.running())]


@cell_function(
    **WARRANTY_ARGUMENTS | {"table": replace(WARRANTY_ARGUMENTS["table"], read=lambda x: x)},
    confidence=BAND_CONFIDENCE,
    first_cell=Argument(origin_at, 'The address of the table\'s first cell, such as "A7".'),
)
def WARRANTY_REPORT(
    table: object,
    months: int,
    confidence: float,
    distribution: str,
    term: int | None = None,
    first_cell: CellOrigin | None = None,
) -> Table:
    """All that a warranty sheet shows: labelled findings, then the past months and the forecast.

    A table that gives no forecast gives no error value either: the first row, Problem, says why.
    It has 137 rows and 8 columns, and more rows only to forecast over 60 months.

    Example: =INDEX(WARRANTY_REPORT(returns, 6, 0.9, "weibull"), 4, 2) gives 36.0000
    """
    try:
        read = read_warranty(table, first_cell or RANGE_ORIGIN).with_term(term)
        review = review_warranty(read, months, confidence, distribution)
    except InputError as error:
        rows: Table = [["Problem", str(error)]]
    else:
        past = read.by_calendar(read.by_age)[-REPORT_MONTHS:].tolist()
        rows = padded(_warranty_facts(review, len(past)), REPORT_FACTS) + [REPORT_HEADER]
        rows += [[read.month_name(m), *[""] * 6, n] for m, n in enumerate(past, 1 - len(past))]
        rows += _forecast_rows(read, review.monthly, review.running)
    wide = [row + [""] * (len(REPORT_HEADER) - len(row)) for row in rows]
    return padded(wide, WARRANTY_ROWS)


def _forecast_rows(table: WarrantyTable, monthly: ReturnBand, running: ReturnBand) -> Table:
    figures = np.column_stack([*vars(monthly).values(), *vars(running).values()]).tolist()
    return [[table.month_name(ahead), *row] for ahead, row in enumerate(figures, 1)]


def _warranty_facts(review: WarrantyReview, past: int) -> Table:
    table, trial = review.table, review.backtest
    warnings = sum(finding.severity is Severity.WARNING for finding in review.findings)
    return [
        ["Problem", ""],
        ["Conclusion", forecast_sentence(review)],
        ["Shipped", float(table.shipped.sum())],
        ["Returned", table.returned],
        ["Under warranty", float(table.covered.sum())],
        ["Shape", shape_sentence(review)],
        ["Bad months", len(review.bad_months)],
        ["Bad month check", bad_month_sentence(review)],
        ["Backtest missed", int(trial is not None and trial.far_off)],
        ["Backtest", backtest_sentence(review)],
        ["Warnings", warnings],
        ["Notes", " ".join(map(sentence, review.findings))],
        ["Past months", past],
        ["Dated", int(table.start is not None)],
    ]

"""Life data and shelf life"""

from collections.abc import Callable
from dataclasses import astuple, replace
from itertools import zip_longest
from typing import Any

import numpy as np

from weibull_evidence.intake.cells.arguments import (
    Argument,
    above_zero,
    any_number,
    open_share,
    whole_from,
)
from weibull_evidence.intake.cells.values import RANGE_ORIGIN, CellOrigin, origin_at
from weibull_evidence.intake.samples.reader import read_sample
from weibull_evidence.stats.core.errors import InputError, naming
from weibull_evidence.stats.core.finding import Finding, Severity
from weibull_evidence.stats.core.phrases import figure
from weibull_evidence.stats.life.analysis import LifeAnalysis
from weibull_evidence.stats.life.findings import hazard_trend, life_findings
from weibull_evidence.stats.life.mtbf import mtbf_bound
from weibull_evidence.stats.life.shelf_life import (
    ShelfLife,
    ShelfQuestion,
    find_shelf_life,
    shelf_life_findings,
)
from weibull_evidence.udfs._arguments import ANY_RESULTS, ARGUMENTS
from weibull_evidence.udfs._registry import Table, cell_function, padded
from weibull_evidence.words.findings import sentence
from weibull_evidence.words.life_record import life_record, shelf_record

LIFE_ROWS = SHELF_ROWS = 28
MODE_ROWS = 21
MODE_HEADER = [
    *("Mode", "Failures", "Slope", "Slope lower", "Slope upper", "Failure rate"),
    *("B10", "B10 lower", "B10 upper", "Location", "Scale"),
]
REMARK_ROWS = 6  # of warnings, and as many of notes
SHELF_POINTS, SHELF_CURVE_POINTS = 150, 41
_SHELF_PLOT_HEADER = ["Age", "Value", "Other age", "Other value", "Line age", "Line", "Bound"]

_SHEET_CELL = Argument(
    origin_at, 'The first cell, such as "J8". A refusal then comes as a row "Problem".'
)
_LIFE_ARGUMENTS = {
    "sample": replace(ANY_RESULTS["sample"], read=lambda cells: cells),
    "confidence": open_share("The two-sided confidence, such as 90%."),
    "distribution": replace(
        ARGUMENTS["distribution"], help='"weibull", "lognormal", "normal" or "unknown".'
    ),
    "x": above_zero("An age at which to give the reliability."),
    "first_cell": _SHEET_CELL,
}
_shelf_question = cell_function(
    sample=Argument(
        lambda cells: cells, 'A table with the columns "Age", "Value" and, if needed, "Lot".', True
    ),
    limit=any_number("The limit that the values drift toward."),
    reliability=open_share("The share of units that must comply. 50% is the mean, as in ICH Q1E."),
    distribution=replace(
        ARGUMENTS["distribution"],
        help='"normal" (a straight line), "lognormal" (a steady percentage change) or "unknown".',
    ),
    first_cell=_SHEET_CELL,
)


@cell_function(**_LIFE_ARGUMENTS)
def LIFE_TABLE(
    sample: object,
    confidence: float,
    distribution: str,
    x: float | None = None,
    first_cell: CellOrigin | None = None,
) -> Table:
    """A life analysis: the parameters, B-lives, mean and reliability, with exact two-sided bounds.

    It has 28 rows, with the columns Estimate, Lower and Upper. Estimates are by maximum
    likelihood. The rows after the figures say whether the units wear out, and give any warnings.
    A figure that cannot be had is empty.

    Example: =VLOOKUP("Slope", LIFE_TABLE(timed, 0.9, "weibull"), 2, FALSE) gives 1.83744
    """

    def rows(origin: CellOrigin) -> Table:
        analysis = _life_analysis(sample, confidence, distribution, origin)
        figures = [[name, *astuple(each)] for name, each in analysis.figures(x).items()]
        return figures + _told(life_record(analysis), life_findings(analysis, x))

    header = ["Figure", "Estimate", "Lower", "Upper"]
    return _squared([header, *_or_problem(rows, first_cell)], LIFE_ROWS)


@cell_function(**_LIFE_ARGUMENTS)
def LIFE_MODES(sample: object, confidence: float, distribution: str) -> Table:
    """A table of each failure mode alone: its Weibull slope and B10 life, with two-sided bounds.

    It has a header and 20 rows, the commonest mode first. Unless the modes differ, the last row
    in use is "All failures". Estimates are by maximum likelihood. Location and Scale give a
    mode's line, in the shape that LIFE_TABLE names.

    Example: =INDEX(LIFE_MODES(timed, 0.9, "weibull"), 2, 3) gives 1.83744
    """
    analysis = _life_analysis(sample, confidence, distribution)
    parts = [*analysis.modes.items(), *([] if analysis.by_mode else [("All failures", analysis)])]
    rows: Table = [MODE_HEADER]
    for name, part in parts[: MODE_ROWS - 1]:
        slope, b10 = astuple(part.slope), astuple(part.b_life(0.1))
        line = [] if part is analysis else [part.fit.location, part.fit.scale]
        rows.append([name, part.sample.failures, *slope, hazard_trend(part), *b10, *line])
    return _squared(rows, MODE_ROWS)


@cell_function(
    hours=above_zero("The running time of all units together."),
    failures=whole_from(0, "The failures in that time."),
)
def MTBF_LIMIT(hours: float, failures: int, confidence: float) -> float:
    """The lower bound on the mean time between failures, for a test stopped at a set time.

    It holds for a constant failure rate. The hours that a goal needs are goal / MTBF_LIMIT(1,
    failures, confidence).

    Example: =MTBF_LIMIT(5704, 2, 0.9) gives 1071.71
    """
    return mtbf_bound(hours, failures, confidence)


@_shelf_question
def SHELF_LIFE(
    sample: object,
    limit: float,
    reliability: float,
    confidence: float,
    side: int,
    distribution: str,
) -> float:
    """The greatest age up to which a drifting measurement is shown to meet its limit.

    Lots are pooled as ICH Q1E allows, and the shortest-lived decides. It is 0 if the limit is not
    shown to be met even at the start. SHELF_LIFE_TABLE says whether it reaches too far past the
    last age tested.

    Example: =SHELF_LIFE(ageing, 95, 0.5, 0.95, "lower", "normal") gives 24.9838
    """
    shelf = _shelf_life(sample, ShelfQuestion(limit, reliability, confidence, side), distribution)
    if shelf.life == np.inf:
        raise InputError(
            f"side: the values move away from {figure(limit)}, so this limit sets no shelf life. "
            "Check the side and the limit."
        )
    return shelf.life


@_shelf_question
def SHELF_LIFE_TABLE(
    sample: object,
    limit: float,
    reliability: float,
    confidence: float,
    side: int,
    distribution: str,
    first_cell: CellOrigin | None = None,
) -> Table:
    """A labelled table of the shelf life, the line that decides it, and any warnings.

    It has 28 rows. One that does not apply is left out, so look rows up by label.

    Example: =INDEX(SHELF_LIFE_TABLE(ageing, 95, 0.95, 0.95, "lower", "normal"), 1, 2) gives 21.4260
    """

    def rows(origin: CellOrigin) -> Table:
        question = ShelfQuestion(limit, reliability, confidence, side)
        shelf = _shelf_life(sample, question, distribution, origin)
        return _told(shelf_record(shelf), shelf_life_findings(shelf))

    return _squared(_or_problem(rows, first_cell), SHELF_ROWS)


@_shelf_question
def SHELF_LIFE_PLOT(
    sample: object,
    limit: float,
    reliability: float,
    confidence: float,
    side: int,
    distribution: str,
) -> Table:
    """Chart coordinates: the deciding lot's results, the other lots', the line and its bound.

    It has a header and 150 rows, padded with empty cells. More results are thinned.

    Example: =INDEX(SHELF_LIFE_PLOT(ageing, 95, 0.5, 0.95, "lower", "normal"), 2, 2) gives 100.6
    """
    shelf = _shelf_life(sample, ShelfQuestion(limit, reliability, confidence, side), distribution)
    columns = []
    for chosen in shelf.deciding_rows, ~shelf.deciding_rows:
        (rows,) = chosen.nonzero()
        rows = rows[np.linspace(0, rows.size - 1, min(rows.size, SHELF_POINTS)).astype(int)]
        columns += [shelf.ages[rows], shelf.sample.values[rows]]
    # A shelf life beyond three times the study would squeeze the results out of sight.
    end = 1.1 * np.clip(shelf.life, shelf.last_age, 3 * shelf.last_age)
    ages = np.linspace(0, end, SHELF_CURVE_POINTS)
    lists = (column.tolist() for column in (*columns, ages, *shelf.curves(ages)))
    return _squared([_SHELF_PLOT_HEADER, *map(list, zip_longest(*lists))], SHELF_POINTS + 1)


def _life_analysis(
    cells: object, confidence: float, distribution: str, origin: CellOrigin = RANGE_ORIGIN
) -> LifeAnalysis:
    with naming("sample"):
        sample = read_sample(cells, origin)
    return LifeAnalysis(sample, confidence, distribution)


def _shelf_life(
    cells: object, question: ShelfQuestion, distribution: str, origin: CellOrigin = RANGE_ORIGIN
) -> ShelfLife:
    with naming("sample"):
        sample = read_sample(cells, origin, stress=True)
    return find_shelf_life(sample, question, distribution)


def _or_problem(rows: Callable[[CellOrigin], Table], first_cell: CellOrigin | None) -> Table:
    """A sheet cannot show an error's message, so it gets that as a row, in place of all others."""
    try:
        return rows(first_cell or RANGE_ORIGIN)
    except InputError as error:
        if first_cell is None:
            raise
        return [["Problem", str(error)]]


def _told(record: dict[str, Any], findings: list[Finding]) -> Table:
    """The record, and a row for each finding. The last of each kind takes any that have none."""
    rows = [[label, value] for label, value in record.items() if value is not None]
    for severity in Severity.WARNING, Severity.NOTE:
        texts = [sentence(each) for each in findings if each.severity == severity]
        texts[REMARK_ROWS - 1 :] = [" ".join(texts[REMARK_ROWS - 1 :])]
        rows += [[f"{severity.name.title()} {n}", text] for n, text in enumerate(texts, 1) if text]
    return rows


def _squared(rows: Table, height: int) -> Table:
    """Every row as wide as the first, with an empty cell for each figure that is missing."""
    rows = [row + [None] * (len(rows[0]) - len(row)) for row in rows]
    return padded([["" if cell is None else cell for cell in row] for row in rows], height)

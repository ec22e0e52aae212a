"""Part sales"""

import math

from weibull_evidence.intake.cells.arguments import (
    above_zero,
    from_one,
    from_zero,
    open_share,
    whole_from,
)
from weibull_evidence.stats.field.sales_index import (
    alarm_volume,
    index_confidence,
    index_z,
    replacement_index,
    rise_confidence,
    root_change,
    vehicle_months,
)
from weibull_evidence.stats.field.sales_table import SalesTable
from weibull_evidence.stats.field.watchlist import FEWEST_WATCH_MONTHS, WatchedPart, watch_parts
from weibull_evidence.udfs._arguments import ARGUMENTS
from weibull_evidence.udfs._registry import Table, cell_function, padded
from weibull_evidence.words.findings import sentence

_ALARM_CONFIDENCE = open_share("The confidence that raises the alarm (default 99%).")
_ALARM_WORDS = {True: "ALARM", False: "no", None: "not judged"}
WATCH_HEADER = [
    "Part",
    "Total before",
    "Total after",
    "Z",
    "Criticality",
    "Bulletin confidence",
    "Exact confidence",
    "Alarm",
    "Reason",
]
WATCH_NEEDS = FEWEST_WATCH_MONTHS  # for the workbook, which cannot import `stats`
WATCH_DETAILS = ["Latest quarter", "Expected", "Code"]


@cell_function()
def SALES_INDEX(volume: float) -> float:
    """The 1974 index of time between replacements: 648 over three years' sales.

    Example: =SALES_INDEX(20000) gives 0.0324000
    """
    return replacement_index(volume)


@cell_function()
def SALES_ZSCORE(before: float, after: float) -> float:
    """The Z-score of the change in the index. Negative means trouble.

    Example: =SALES_ZSCORE(20000, 20300) gives -1.49424
    """
    return index_z(before, after)


@cell_function()
def SALES_CONFIDENCE(before: float, after: float) -> float:
    """The 1974 confidence of trouble. It is slow to alarm: see EXACT_SALES_CONFIDENCE.

    Example: =SALES_CONFIDENCE(5000, 5200) gives 0.976079
    """
    return index_confidence(before, after)


@cell_function(before=from_zero(ARGUMENTS["before"].help), after=from_zero(ARGUMENTS["after"].help))
def SALES_CRITICALITY(before: float, after: float) -> float:
    """The rise in the square root of sales. 1.65 stands for 99% confidence of trouble.

    Example: =SALES_CRITICALITY(5000, 5236) gives 1.64953
    """
    return root_change(before, after)


@cell_function(confidence=_ALARM_CONFIDENCE)
def SALES_ALARM(before: float, confidence: float = 0.99) -> float:
    """The next three-year total at which the 1974 confidence of trouble is reached.

    Example: =SALES_ALARM(20000) gives 20468.1
    """
    return alarm_volume(before, confidence)


@cell_function()
def SALES_MMBF(
    volume: float, production: float, years: float, window: float = 3, surviving: float = 1
) -> float:
    """The mean months between failures of a part, from its sales.

    Example: =SALES_MMBF(30000, 500000, 10, 2, 0.8) gives 2960.00
    """
    return vehicle_months(production, years, window, surviving) / volume


@cell_function(months=from_zero("The months of use to survive (default 12)."))
def SALES_RELIABILITY(
    volume: float,
    production: float,
    years: float,
    window: float = 3,
    surviving: float = 1,
    months: float = 12,
) -> float:
    """The share of parts that last so many months, from their sales.

    Example: =SALES_RELIABILITY(50000, 500000, 10) gives 0.996086
    """
    return math.exp(-months * volume / vehicle_months(production, years, window, surviving))


@cell_function(
    recent=from_zero("Parts sold in the latest period."),
    baseline=from_zero("Parts sold in the earlier periods together, with no overlap."),
    periods=above_zero("How many periods the baseline covers (default 1)."),
    dispersion=from_one("Variance over mean of sales: 1 (default) if sold singly, more if lumpy."),
)
def EXACT_SALES_CONFIDENCE(
    recent: float, baseline: float, periods: float = 1, dispersion: float = 1
) -> float:
    """The exact confidence that the rate of sales has risen.

    Example: =EXACT_SALES_CONFIDENCE(520, 1250, 3, 1.5) gives 0.999643
    """
    return rise_confidence(recent, baseline, periods, dispersion)


@cell_function(
    confidence=_ALARM_CONFIDENCE,
    rows=whole_from(1, "Pad the table to this many rows, for a spreadsheet that cannot spill."),
    details=whole_from(0, "1 adds three columns: the quarter's sales, those expected, and a code."),
)
def SALES_WATCHLIST(
    table: SalesTable, confidence: float = 0.99, rows: int = 1, details: int = 0
) -> Table:
    """A table of every part, worst first: both totals, Z, criticality, both confidences, the alarm.

    It uses the last 18 to 39 months, and the exact confidence decides the alarm. An alarm's reason
    gives the quarter's sales and those expected. A part with too short a history, gaps or no sales
    keeps its row, with the reason and empty figures.

    Example: =INDEX(SALES_WATCHLIST(part_sales), 2, 8) gives "ALARM"
    """
    found: Table = [WATCH_HEADER + WATCH_DETAILS, *map(_watch_row, watch_parts(table, confidence))]
    found += [[""] * 8 + [sentence(note), "", "", note.code] for note in table.notes]
    width = len(found[0] if details else WATCH_HEADER)
    return padded([row[:width] for row in found], min(rows, 2**20))


def _watch_row(part: WatchedPart) -> list[float | str]:
    # A zero total is plain from its own column, so any other code says more.
    codes = sorted((finding.code for finding in part.findings), key=lambda c: c == "zero_total")
    cells = [
        part.part,
        part.before,
        part.after,
        part.z,
        part.criticality,
        part.bulletin_confidence,
        part.exact_confidence,
        _ALARM_WORDS[part.alarm],
        " ".join(map(sentence, part.findings)),
        part.recent,
        part.expected,
        codes[0] if codes else None,
    ]
    return ["" if cell is None else cell for cell in cells]

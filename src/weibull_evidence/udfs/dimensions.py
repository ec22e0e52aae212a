"""Tables of dimensions"""

from weibull_evidence.intake.cells.arguments import Argument
from weibull_evidence.intake.cells.values import RANGE_ORIGIN, CellOrigin, as_columns, origin_at
from weibull_evidence.intake.dimensions.reader import read_dimensions
from weibull_evidence.stats.core.dimension import Dimension
from weibull_evidence.stats.core.errors import InputError
from weibull_evidence.stats.measurement.capability import Capability
from weibull_evidence.stats.measurement.dimensions import judge_dimensions
from weibull_evidence.stats.report.verdict import Verdict
from weibull_evidence.udfs._registry import Table, cell_function, padded
from weibull_evidence.udfs.compliance_verdict import WARNING_ROWS
from weibull_evidence.words.record import (
    Record,
    check_record,
    fit_record,
    verdict_record,
    warning_record,
)

USUAL_LINES = 60
DIMENSION_LABELS = [
    *("Name", "Unit", "Lower", "Upper", "Units", "Mean", "Standard deviation", "Least"),
    *("Greatest", "Ppk", "Confidence", "Verdict", "Next step", "Conclusion", "Covers", "Model"),
    *("Data", "Notes", "Structure", "Distribution", "Why", "Fit check", "Slope", "Theta"),
    *("Lower limit supported", "Upper limit supported", "Reliability supported", "Decimals"),
    *("Note 1 code", "Warnings", "Warning 1 code"),
    *(f"Warning {n + 1}" for n in range(WARNING_ROWS)),
]


@cell_function(
    table=Argument(
        as_columns, "A measuring machine's table: names, tolerances and readings.", is_range=True
    ),
    first_cell=Argument(
        origin_at, 'The address of the first cell, such as "A1", for messages to name cells.'
    ),
)
def DIMENSION_TABLE(
    table: Table,
    reliability: float,
    confidence: float,
    distribution: str = "measurement",
    first_cell: CellOrigin | None = None,
    future_lots: bool = False,
) -> Table:
    """Every dimension of a table judged by its own tolerances: a header, and one row for each.

    The columns have the labels of VERDICT_TABLE and CAPABILITY_TABLE. What cannot be judged has
    the verdict ERROR, with the fix as its next step. Empty rows follow: at least one, and enough
    to make 62 rows in all.

    Example: =INDEX(DIMENSION_TABLE(inspection, 0.9, 0.9), 2, 6) gives 22.0158
    """
    try:
        dimensions = read_dimensions(table, first_cell or RANGE_ORIGIN)
    except InputError as error:
        dimensions = [Dimension("The table", problem=str(error))]
    judged = judge_dimensions(dimensions, reliability, confidence, distribution, future_lots)
    rows: Table = [[*DIMENSION_LABELS]]
    for dimension, verdict in judged:
        found = _dimension_record(dimension, verdict)
        rows.append(["" if found.get(label) is None else found[label] for label in rows[0]])
    return padded(rows, dimension_rows(len(dimensions)))


def dimension_rows(dimensions: int) -> int:
    """The header, the lines, and a spare row in which a sheet can see that there are more."""
    return max(USUAL_LINES, dimensions) + 2


def _dimension_record(dimension: Dimension, verdict: Verdict | None) -> Record:
    record: Record = {
        "Name": dimension.name,
        "Unit": dimension.unit,
        "Lower": dimension.lower,
        "Upper": dimension.upper,
    }
    if verdict is None:
        return record | {"Verdict": "ERROR", "Next step": dimension.problem}
    figures = Capability(verdict.model, verdict.question.limits)
    return {
        **record,
        **verdict_record(verdict),
        **fit_record(verdict.study, verdict.decider),
        **check_record(verdict),
        "Mean": figures.mean,
        "Standard deviation": figures.deviation,
        "Least": figures.least,
        "Greatest": figures.greatest,
        "Ppk": figures.ppk,
        **warning_record(verdict, WARNING_ROWS),
    }

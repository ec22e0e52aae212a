"""For building a sheet"""

from weibull_evidence.intake.cells.arguments import Argument
from weibull_evidence.stats.core.errors import InputError
from weibull_evidence.stats.core.sample import Sample
from weibull_evidence.stats.report.run_points import RUN_ROWS, run_rows
from weibull_evidence.udfs._arguments import SAMPLE_HELP, sample_argument
from weibull_evidence.udfs._registry import FUNCTIONS, Table, cell_function, padded
from weibull_evidence.udfs.compliance_verdict import VERDICT_TABLE

_VERDICT_FUNCTION = FUNCTIONS[VERDICT_TABLE.__name__]


@cell_function(
    **{
        each.name: Argument(lambda cells: cells, each.help, each.is_range)
        for each in _VERDICT_FUNCTION.parameters
    }
)
def VERDICT_CHECK(
    sample: object,
    lower: object,
    upper: object,
    reliability: object,
    required_confidence: object,
    distribution: object,
    slope: object = None,
    first_cell: object = None,
    future_lots: object = None,
) -> str:
    """Why VERDICT_TABLE gives an error for the same arguments, as text that a sheet can show.

    The reason starts with "Error: ". Where there is a verdict, it gives PASS or FAIL.

    Example: =VERDICT_CHECK(noise, 50, 80, 0.99, 0.9, "unknown") gives "FAIL"
    """
    asked = lower, upper, reliability, required_confidence, distribution, slope, first_cell
    try:
        return str(_VERDICT_FUNCTION.call(sample, *asked, future_lots)[0][1])
    except InputError as error:
        return f"Error: {error}"


@cell_function(sample=sample_argument(SAMPLE_HELP, Sample.require_numbers))
def RUN_PLOT(sample: Sample) -> Table:
    """A table of chart coordinates: the results in their order, with the group of each.

    It always has a header and 150 rows. Of more results, it keeps the least and greatest of each
    stretch. The groups are the lots, or else the subgroups, serials or modes, numbered from 1.

    Example: =INDEX(RUN_PLOT(timed), 2, 2) gives 410.0
    """
    groups = sample.lot or sample.subgroup or sample.serial or sample.mode
    table: Table = [["Order", "Value", "Suspension", "Group number", "Group"]]
    for row in run_rows(sample).tolist():
        value = float(sample.values[row])
        code = int(groups.codes[row]) if groups else -1
        group = [code + 1, groups.names[code]] if groups and code >= 0 else [0, ""]
        table.append([row + 1, *([value, ""] if sample.failed[row] else ["", value]), *group])
    return padded(table, RUN_ROWS + 1)

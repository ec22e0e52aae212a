"""Reading a sample"""

from weibull_evidence.intake.cells.arguments import Argument
from weibull_evidence.intake.cells.values import RANGE_ORIGIN, origin_at
from weibull_evidence.intake.samples.reader import read_sample
from weibull_evidence.intake.samples.separate import read_separate, sample_cells, sample_header
from weibull_evidence.stats.core.errors import InputError, naming
from weibull_evidence.stats.core.finding import Severity
from weibull_evidence.stats.exact.study import require_suits
from weibull_evidence.stats.report.other_readings import doubt_in_words
from weibull_evidence.udfs._arguments import ARGUMENTS, SAMPLE_HELP
from weibull_evidence.udfs._registry import Table, cell_function
from weibull_evidence.words.findings import sample_reading, sentence


def _as_given(help: str, is_range: bool = False) -> Argument:
    return Argument(lambda cells: cells, help, is_range)


@cell_function(
    sample=_as_given(SAMPLE_HELP, is_range=True),
    distribution=_as_given("The distribution to check the values for (default weibull)."),
    first_cell=_as_given(
        'The address of the first cell, such as "J8", for messages to name cells.'
    ),
)
def SAMPLE_CHECK(sample: object, distribution: object = "weibull", first_cell: object = "") -> str:
    """In words, what was read from the sample, or what is wrong with it and where.

    It is never an error value. Bad input gives text that starts with "Error: ".

    Example: =SAMPLE_CHECK(timed) gives "4 failures, 3 suspensions"
    """
    try:
        origin = origin_at(first_cell) if first_cell else RANGE_ORIGIN
        with naming("distribution"):
            name = ARGUMENTS["distribution"].read(distribution)
        read = read_sample(sample, origin)
        require_suits(read, name)
    except InputError as error:
        return f"Error: {error}"
    return sample_reading(read)


@cell_function(
    values=_as_given("The results: a column, a row, a block to stack, or a whole table.", True),
    statuses=_as_given("The status of each value, such as F or S.", True),
    counts=_as_given("The number of units at each value.", True),
    failed=_as_given(
        'The statuses that mean a failure, as "Seal,Shaft". Others are suspensions.', True
    ),
    after=_as_given("Each unit's last good inspection, for failures found at the next.", True),
    serials=_as_given(
        "Each row's serial number. Rows with one serial are readings of one unit.", True
    ),
    lots=_as_given("Each row's lot, batch or heat.", True),
    subgroups=_as_given("Each row's subgroup: units taken together from a running process.", True),
    stresses=_as_given("Each row's test condition, or the age at which it was measured.", True),
)
def SAMPLE_TABLE(
    values: object,
    statuses: object = None,
    counts: object = None,
    failed: object = None,
    after: object = None,
    serials: object = None,
    lots: object = None,
    subgroups: object = None,
    stresses: object = None,
) -> Table:
    """Separate ranges as one table of value, status and count, which any function takes.

    The ranges have the same size, with or without headers. A block of values alone is stacked.
    Serials, lots, subgroups, failure modes and stresses each add a column.

    Example: =SAMPLE_CHECK(SAMPLE_TABLE(timed)) gives "4 failures, 3 suspensions"
    """
    sample = read_separate(
        values,
        failed,
        statuses=statuses,
        counts=counts,
        after=after,
        serials=serials,
        lots=lots,
        subgroups=subgroups,
        stresses=stresses,
    )
    # A table cannot carry a warning, so what would have had one is refused. A doubtful status
    # keeps its doubt.
    for finding in sample.readings:
        if finding.severity == Severity.WARNING and finding.code != "ambiguous_status":
            raise InputError(f"values: {sentence(finding)}")
    header, rows = sample_header(sample), sample_cells(sample)
    # A reading that was in doubt stays so, for the function that takes the table to say.
    for doubt in sample.doubts:
        if doubt.kind == "statuses":
            header[1] = "Censor"
            for row, failed in zip(rows, sample.failed.tolist(), strict=True):
                row[1] = int(not failed)
        elif doubt.kind == "percent":
            for row in rows:
                row[0] = f"{100 * row[0]:.14g}%" if isinstance(row[0], float) else row[0]
        elif doubt.binding:
            reading, other, fix = doubt_in_words(doubt)
            raise InputError(f"values: {reading}. If {other}, the table is wrong. {fix}")
    return [header, *rows]

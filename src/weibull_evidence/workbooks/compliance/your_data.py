"""The page on which analysts judge their own results, and which they sign."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from weibull_evidence import __version__
from weibull_evidence.workbooks.compliance.counting import counter
from weibull_evidence.workbooks.compliance.details import details
from weibull_evidence.workbooks.compliance.pasted import TITLE, Pasted, pasted_results
from weibull_evidence.workbooks.compliance.stakes import Stakes, further_inputs
from weibull_evidence.workbooks.kit import styles
from weibull_evidence.workbooks.kit.formulas import literal, lookup, quoted, say
from weibull_evidence.workbooks.kit.grid import Grid, Value
from weibull_evidence.workbooks.kit.sheet import Sheet
from weibull_evidence.workbooks.parts.example import watch_example
from weibull_evidence.workbooks.parts.requirement import LIMITS, PAGE_WIDTHS, Asked, requirement
from weibull_evidence.workbooks.parts.signing import comments, identity, signatures
from weibull_evidence.workbooks.plots.shapes import is_logged
from weibull_evidence.workbooks.plots.weibull_plot import plot_trace
from weibull_evidence.workbooks.report.more_units import more_units
from weibull_evidence.workbooks.report.pictures import Drawing, pictures
from weibull_evidence.workbooks.report.remarks import remarks
from weibull_evidence.workbooks.report.summary import (
    banner,
    data_and_why,
    kinder_shape,
    subtitle,
    supported,
)
from weibull_evidence.workbooks.report.verdict_rows import VerdictRows

_NAME_ERROR = 5
_MORE = "More follow on the sheet Details. Read those too."


@dataclass(frozen=True)
class Record:
    """What the page says of its data. `source`, `notes` and `warnings` tell of their file."""

    quantity: str = ""
    unit: str = ""
    part: str = ""
    test: str = ""
    source: str = ""
    notes: Sequence[str] = ()
    warnings: Sequence[str] = ()
    is_example: bool = False


def your_data(
    rows: Sequence[Sequence[Value]], asked: Asked, record: Record, stakes: Stakes
) -> list[Grid]:
    """The page, a sheet of data if the rows are too many to stand beside it, and the working."""
    sheet = Sheet(
        "Your data", "Compliance report", "=[subtitle]", widths=PAGE_WIDTHS, one_page=True
    )
    data = pasted_results(sheet, rows)
    table = VerdictRows(
        sheet, data.sample, "[Required_confidence]", "[Distribution]", "[slope]", data.first_cell
    )
    # Every edit calls the table again, so it shows whether the functions run.
    sheet.version = (
        f"IF(IFERROR(ERROR.TYPE({table.first}),0)={_NAME_ERROR},NA(),"
        f"{lookup('Version', '[verdict_table]', quoted(__version__))})"
    )
    sheet.working(table["Data"], "data_words")
    sheet.working(table["Units"], "units")
    example = None
    if record.is_example and data.body:
        example = watch_example(sheet, data.body, rows, TITLE)
    only_while = example.in_place if example else None
    source = _source(sheet, rows, record.source) if record.source else subtitle(example)
    sheet.working(source, "subtitle")
    identity(
        sheet,
        part=record.part,
        test=record.test,
        quantity=record.quantity,
        unit=record.unit,
        only_while=only_while,
    )
    sheet.take(1)
    banner(sheet, table)
    step = _next_step(sheet, data, table)
    sheet.text("=" + step, styles.TEXT | styles.INDENT, lines=3, key="Next_step")
    requirement(
        sheet,
        asked,
        supported(sheet, table),
        only_while=only_while,
        confidence_needed='AND([Gain]="",[Loss]="")',
    )
    # The name by which formulas outside the page have long known this input.
    sheet.define("Confidence", sheet.keys["Required"])
    data_and_why(sheet, table)
    pictures(sheet, table, _drawing(sheet, data, table))
    warnings = [example.remark] if example else []
    warnings += map(sheet.constant, record.warnings)
    warnings += table.warnings
    readings = [kinder_shape(sheet, table), data.settings, table["Notes"], "[stakes_note]"]
    readings += map(sheet.constant, record.notes)
    overflow = remarks(sheet, warnings, readings, lines=7, more=_MORE)
    comments(sheet)
    signatures(sheet)
    sheet.end_page(
        "The working is on the sheet Details. The sheet Self-test checks this spreadsheet."
    )
    further_inputs(sheet, stakes)
    _explain_refusals(sheet, table)
    sheet.working(f'TRIM({table["Fit check"]}&" "&{table["Reach"]})', "Checks")
    sheet.working(table.bulletin_note(), "Bulletin_note")
    own_sheet = [data.own_sheet] if data.own_sheet else []
    return [sheet, *own_sheet, details(sheet, table, overflow)]


def _source(sheet: Sheet, rows: Sequence[Sequence[Value]], source: str) -> str:
    """Where the data are from, and whether their number or their sum has changed since."""
    cells = [cell for row in rows for cell in row if cell not in (None, "")]
    numbers = [cell for cell in cells if isinstance(cell, int | float)]
    total, size = literal(math.fsum(numbers)), literal(math.fsum(map(abs, numbers)))
    same = f"AND(COUNTA([Results])={len(cells)},ABS(SUM([Results])-({total}))<={size}/10^11)"
    return say(
        "Data from {source}{since}.",
        source=sheet.constant(source),
        since=f'IF(IFERROR({same},FALSE),"",", and changed since")',
    )


def _drawing(sheet: Sheet, data: Pasted, table: VerdictRows) -> Drawing:
    paper = table["Paper"]
    call = f'IF({paper}="","",WEIBULL_PLOT({data.sample},"mle",[Required_confidence],{paper}))'
    countable, below = counter(sheet, data.columns, table)
    trace = plot_trace(sheet, '"Test results"', call, "plot")
    return Drawing(trace, below, countable, f"{table['Contradicted']}=1", '[slope]<>""')


def _next_step(sheet: Sheet, data: Pasted, table: VerdictRows) -> str:
    plan = more_units(
        sheet,
        table.__getitem__,
        data.sample,
        LIMITS,
        reliability="[Reliability]",
        confidence="[Required_confidence]",
        distribution="[Distribution]",
        slope="[slope]",
    )
    return f'TRIM("Next step: "&{table["Next step"]}&" "&{plan})'


def _explain_refusals(sheet: Sheet, table: VerdictRows) -> None:
    """The table's own reasons are hidden with it, so the page gives those that the inputs show."""
    logged = is_logged("[Distribution]")
    sheet.check(
        f"AND({table.refused},COUNT([lower],[upper])=0)",
        'Type the requirement: a limit beside "At least", one beside "At most", or both.',
    )
    sheet.check(
        f'AND({table.refused},MIN([lower],[upper])<=0,OR([slope]<>"",{logged}))',
        'For this distribution a limit must be above zero. Clear it, or choose "Not sure".',
    )
    sheet.no_answer = (
        'These inputs give no answer. Check the limits and their unit, or try "Not sure" or '
        '"Count only" as the distribution.'
    )

"""The page on which analysts judge their own results, and which they sign."""

import math
from collections.abc import Sequence
from dataclasses import replace
from itertools import zip_longest

from weibull_evidence import __version__
from weibull_evidence.udfs.capability import CAPABILITY_ROWS
from weibull_evidence.udfs.compliance_verdict import SUMMARY_ROWS
from weibull_evidence.udfs.lots import GROUP_ROWS
from weibull_evidence.workbooks.compliance.counting import counter
from weibull_evidence.workbooks.compliance.details import details
from weibull_evidence.workbooks.compliance.groups import Groups
from weibull_evidence.workbooks.compliance.options import Options, further_inputs
from weibull_evidence.workbooks.kit import styles
from weibull_evidence.workbooks.kit.formulas import is_refusal, lookup, quoted, reason
from weibull_evidence.workbooks.kit.grid import Area, Grid, Value
from weibull_evidence.workbooks.kit.sheet import Sheet
from weibull_evidence.workbooks.parts.example import watch_example
from weibull_evidence.workbooks.parts.listing import COLUMNS, PAGE_LINES, listing
from weibull_evidence.workbooks.parts.pasted import HINT, TITLE, Pasted, pasted_results
from weibull_evidence.workbooks.parts.record import Record, source_words
from weibull_evidence.workbooks.parts.requirement import (
    PAGE_WIDTHS,
    Asked,
    refuse_percent_slip,
    requirement,
)
from weibull_evidence.workbooks.parts.signing import comments, identity, signatures
from weibull_evidence.workbooks.plots.run_chart import Run, run_table
from weibull_evidence.workbooks.plots.weibull_plot import plot_trace
from weibull_evidence.workbooks.report.figures import ordinary_figures, telling_decimals
from weibull_evidence.workbooks.report.pictures import Drawing, pictures
from weibull_evidence.workbooks.report.remarks import remarks
from weibull_evidence.workbooks.report.summary import (
    banner,
    data_and_why,
    kinder_shape,
    lives_as_dimensions,
    subtitle,
    supported,
    what_to_do,
    with_hint,
)
from weibull_evidence.workbooks.report.verdict_rows import VerdictRows

_FOOTER = "The working is on the sheet Details. The sheet Self-test checks this spreadsheet."
_NO_LIMIT = (
    'Type the requirement: a limit beside "At least", one beside "At most", or both. Until then, '
    "the page sums up the data. To study lives with no requirement, open life-data.xlsx."
)
_NAME_ERROR = 5
_MORE = "More follow on the sheet Details. Read those too."


def your_data(
    rows: Sequence[Sequence[Value]], asked: Asked, record: Record, options: Options
) -> list[Grid]:
    """The page, a sheet of data if the rows are too many to stand beside it, and those behind."""
    sheet = Sheet(
        "Your data", "Compliance report", "=[subtitle]", widths=PAGE_WIDTHS, one_page=True
    )
    data = pasted_results(sheet, rows, hint=with_hint(HINT))
    table = _verdict_rows(sheet, data)
    example = None
    if record.is_example and data.body:
        example = watch_example(sheet, data.body, rows, TITLE)
    only_while = example.in_place if example else None
    source = source_words(sheet, rows, record.source) if record.source else subtitle(example)
    sheet.working(source, "subtitle")
    sheet.working(what_to_do(example), "what_to_do")
    identity(
        sheet,
        part=record.part,
        test=record.test,
        quantity=record.quantity,
        unit=record.unit,
        only_while=only_while,
    )
    banner(sheet, table, covers=True)
    step = f'="Next step: "&{table["Next step"]}'
    sheet.text(step, styles.TEXT | styles.INDENT, lines=3, key="Next_step")
    requirement(
        sheet,
        asked,
        supported(sheet, table),
        only_while=only_while,
        confidence_needed='AND([Gain]="",[Loss]="")',
    )
    # The name by which formulas outside the page have long known this input.
    sheet.define("Confidence", sheet.keys["Required"])
    run = run_table(sheet, data.sample)
    ordinary_figures(sheet, table, _off_centre(sheet, table))
    data_and_why(sheet, table)
    groups = _groups(sheet, data, table)
    pictures(sheet, table, _drawing(sheet, data, table, run, groups))
    comments(sheet)
    signatures(sheet)
    warnings = [example.remark] if example else []
    warnings += [*map(sheet.constant, record.warnings), lives_as_dimensions(table), *table.warnings]
    notes = [table["Structure"], kinder_shape(sheet, table), data.settings, table["Notes"]]
    notes += ["[stakes_note]", *map(sheet.constant, record.notes)]
    overflow = remarks(sheet, warnings, notes, lines=8, more=_MORE, footer=_FOOTER)
    further_inputs(sheet, options, data.body)
    _explain_refusals(sheet, data, table)
    listed, lines = (None, 0) if data.printed else (data.body, _lines_to_list(rows))
    return [
        sheet,
        *([data.own_sheet] if data.own_sheet else []),
        details(sheet, table, run, overflow),
        listing(sheet, listed, groups.preface(telling_decimals(sheet, table)), lines),
    ]


def _verdict_rows(sheet: Sheet, data: Pasted) -> VerdictRows:
    """With no verdict, the rows that need none come from the summary."""
    asked = "[Required_confidence]", "[Distribution]"
    table = VerdictRows(sheet, data.sample, *asked, "[slope]", data.first_cell, "[future_lots]")
    # Every edit calls the table again, so it shows whether the functions run.
    sheet.version = (
        f"IF(IFERROR(ERROR.TYPE({table.first}),0)={_NAME_ERROR},NA(),"
        f"{lookup('Version', '[verdict_table]', quoted(__version__))})"
    )
    summary = f"SAMPLE_SUMMARY({data.sample},[Distribution])"
    table.add_table(f'IF({table.refused},{summary},"")', "summary", SUMMARY_ROWS)
    figures = f"CAPABILITY_TABLE({data.sample},[lower],[upper],{','.join(asked)},[Reliability])"
    measured = sheet.working(f'AND(NOT({table.refused}),{table["Kind"]}="measurements")')
    table.add_table(f'IF({measured},{figures},"")', "capability", CAPABILITY_ROWS)
    sheet.working(table["Data"], "data_words")
    sheet.working(table["Units"], "units")
    return table


def _off_centre(sheet: Sheet, table: VerdictRows) -> str:
    k = table["Tolerance factor"]
    published = f"K_FACTOR({table['Units']},[Reliability],[Required_confidence],2)"
    return sheet.working(f"IF(COUNT([lower],[upper],{k})=3,{k}<{published}-10^-9,FALSE)")


def _groups(sheet: Sheet, data: Pasted, table: VerdictRows) -> Groups:
    asked = "[lower],[upper],[Reliability],[Required_confidence],[Distribution]"
    # The table takes no given slope, so its verdicts would not be those of the page.
    left_out = f'OR({table.refused},[slope]<>"")'
    return Groups(sheet, f'IF({left_out},"",GROUP_TABLE({data.sample},{asked}))')


def _lines_to_list(rows: Sequence[Sequence[Value]]) -> int:
    """One page, or as many lines as these rows and the table of their groups need."""
    columns = [column for column in zip_longest(*rows) if any(x not in (None, "") for x in column)]
    named = {column[0]: set(column[1:]) - {None, ""} for column in columns}
    groups = min(GROUP_ROWS, sum(len(named.get(role, ())) for role in ("Lot", "Mode")))
    side_by_side = max(1, COLUMNS // max(1, len(columns)))
    return max(PAGE_LINES, groups + 3 + math.ceil(len(rows) / side_by_side))


def _drawing(sheet: Sheet, data: Pasted, table: VerdictRows, run: Run, groups: Groups) -> Drawing:
    paper = sheet.working(f'IF([of_modes],"weibull",{table["Paper"]})')
    call = f'IF({paper}="","",WEIBULL_PLOT({data.sample},"mle",[Required_confidence],{paper}))'
    countable, below = counter(sheet, data.columns, table)
    model = table["Model"]
    trace = replace(
        plot_trace(sheet, '"Test results"', call, "plot"),
        survivors=run.survivors,
        line_shown=sheet.working(f'{model}<>"modes"'),
        # The bounds pool all lots and modes, which would flatter these two models.
        bounds_shown=sheet.working(f'AND({model}<>"modes",{model}<>"future_lots")'),
    )
    overruled = f"{table['Contradicted']}=1"
    return Drawing(
        trace, below, countable, overruled, '[slope]<>""', groups.mode_lines(), paper, run.values
    )


def _explain_refusals(sheet: Sheet, data: Pasted, table: VerdictRows) -> None:
    """An error value hides its reason from the sheet, so that is asked for apart."""
    if data.body:
        # The first row may be a header.
        second = Area(data.body.row + 1, data.body.column).address
        refuse_percent_slip(sheet, second, table["Largest"])
    unasked = sheet.working("COUNT([lower],[upper])=0")
    why = f'IF(AND({table.refused},NOT({unasked})),VERDICT_CHECK({table.arguments}),"")'
    why = sheet.working(f'IFERROR({why},"")')
    told = f"IF({is_refusal(why)},{reason(why)},{quoted(sheet.no_answer)})"
    sheet.no_answer = f"=IF({unasked},{quoted(_NO_LIMIT)},{told})"

"""The page to sign: the sections of compliance.xlsx's "Your data", filled from the workings."""

from weibull_evidence.workbooks.kit import styles
from weibull_evidence.workbooks.kit.grid import Area
from weibull_evidence.workbooks.kit.sheet import Sheet
from weibull_evidence.workbooks.no_add_in import sentences
from weibull_evidence.workbooks.no_add_in.figures import Figures
from weibull_evidence.workbooks.no_add_in.method.plotting import BOUND_POINTS, POINTS
from weibull_evidence.workbooks.no_add_in.refusals import refuse_data, refuse_question, withheld
from weibull_evidence.workbooks.no_add_in.results import results_table
from weibull_evidence.workbooks.parts.requirement import PAGE_WIDTHS, Asked, requirement
from weibull_evidence.workbooks.parts.signing import comments, identity, signatures
from weibull_evidence.workbooks.plots.frame import Fit
from weibull_evidence.workbooks.plots.paper import Points, Trace
from weibull_evidence.workbooks.report.figures import ordinary_figures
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
)

DIAMETERS = (
    *(31.747, 31.748, 31.739, 31.753, 31.761, 31.757, 31.755, 31.763, 31.749, 31.756),
    *(31.751, 31.742, 31.748, 31.750, 31.766, 31.753, 31.752, 31.759, 31.737, 31.744),
    *(31.750, 31.754, 31.746, 31.755, 31.745, 31.734, 31.749, 31.741, 31.758, 31.743),
)
_ASKED = Asked(31.7, 31.8, 0.99, 0.95)
_SURVIVORS = 30
_FOOTER = "No add-in or macro: every step is on the sheet Workings."
_MORE = "More follow at the top of the sheet Workings. Read those too."


def page() -> Sheet:
    sheet = Sheet(
        "Your data", "Compliance report", "=[subtitle]", widths=PAGE_WIDTHS, one_page=True
    )
    refuse_data(sheet)
    example = results_table(sheet, DIAMETERS)
    sheet.working(subtitle(example), "subtitle")
    sheet.working(what_to_do(example), "what_to_do")
    identity(
        sheet,
        part="Bearing sleeve (example)",
        test="First-off inspection",
        quantity="Bore diameter",
        unit="mm",
        only_while=example.in_place,
    )
    figures = Figures(sheet)
    banner(sheet, figures, withheld(sheet), covers=True)
    step = sentences.next_step(sheet)
    sheet.text("=" + step, styles.TEXT | styles.INDENT, lines=3, key="Next_step")
    requirement(sheet, _ASKED, supported(sheet, figures), only_while=example.in_place)
    refuse_question(sheet)
    ordinary_figures(sheet, figures, "[w_off_centre]")
    data_and_why(sheet, figures)
    pictures(sheet, figures, _drawing(sheet, figures))
    warnings = [example.remark, lives_as_dimensions(figures), *sentences.warnings().values()]
    notes = [
        sentences.dimension_only(),
        kinder_shape(sheet, figures),
        sentences.not_found(),
        sentences.unchecked(),
    ]
    comments(sheet)
    signatures(sheet)
    rest = remarks(sheet, warnings, notes, lines=8, more=_MORE, footer=_FOOTER)
    sheet.working(rest, "later_remarks")
    return sheet


def _drawing(sheet: Sheet, figures: Figures) -> Drawing:
    def column(key: str, rows: int, when: str) -> Area:
        cells = [f'=IF({when},INDEX([w_{key}],{row}),"")' for row in range(1, rows + 1)]
        return sheet.working_column(cells, key)

    def points(table: str, rows: int, when: str) -> Points:
        return Points(*(column(f"{table}_{key}", rows, when) for key in ("value", "fraction")))

    # Of more survivors than are drawn, the first, the last and some evenly between them.
    ranks = (f"1+INT(([w_units]-[w_failures]-1)*{i}/{_SURVIVORS - 1})" for i in range(_SURVIVORS))
    survivors = [f'=IF([w_settled],IFERROR(SMALL([w_data_survivor],{r}),""),"")' for r in ranks]
    trace = Trace(
        '"Test results"',
        points("point", POINTS, "[w_settled]"),
        Fit(figures["Location"], figures["Scale"]),
        [points(side, BOUND_POINTS, "[w_bounded]") for side in ("left", "right")],
        survivors=sheet.working_column(survivors, "survivors"),
    )
    return Drawing(
        trace,
        lambda value: f"SUMPRODUCT([w_data_unit]*([w_data_value]<{sheet.working(value)}))",
        # With no bounds, the diamond could not be read against them.
        overruled="IF([w_bounded],[w_overruled],TRUE)",
    )

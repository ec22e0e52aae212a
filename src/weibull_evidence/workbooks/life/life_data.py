"""The page for a life analysis: the figures with their bounds, each mode's row, and the plot."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from weibull_evidence.stats.core.family import DISTRIBUTION_TITLES, FAMILIES, NOT_SURE, UNKNOWN
from weibull_evidence.stats.core.phrases import SUREST_SHOWN
from weibull_evidence.stats.life.findings import BY_MODE, FALLING, RISING
from weibull_evidence.udfs.life import LIFE_ROWS, MODE_HEADER, MODE_ROWS
from weibull_evidence.workbooks.kit import inputs, styles
from weibull_evidence.workbooks.kit.formulas import number, optional, percent, quoted, say
from weibull_evidence.workbooks.kit.grid import Area, Grid, Value
from weibull_evidence.workbooks.kit.sheet import Sheet, Words
from weibull_evidence.workbooks.life.blocks import Setting, TableRows, foot, head, listed, rounded
from weibull_evidence.workbooks.parts.example import watch_example
from weibull_evidence.workbooks.parts.pasted import TITLE, Pasted, pasted_results
from weibull_evidence.workbooks.parts.record import Record
from weibull_evidence.workbooks.parts.requirement import BRACKETED_UNIT, UNIT
from weibull_evidence.workbooks.plots.frame import Fit
from weibull_evidence.workbooks.plots.paper import MODE_LOOKS, ModeLine, probability_paper
from weibull_evidence.workbooks.plots.run_chart import run_table
from weibull_evidence.workbooks.plots.weibull_plot import plot_trace

SHAPES = {name: family.title for name, family in FAMILIES.items()} | {UNKNOWN: NOT_SURE}
# The figures take the first four columns, and the modes the rest. A mode's name has two.
_WIDTHS = (114, 66, 66, 66, 60, 50, 58, 48, 48, 48, 56, 80)
_FIGURE_ROWS = 7
_HEADINGS = ("Value", "Status", "Count")
_HINT = (
    "To use your own data, select the example's, press Delete and paste yours under Value, or a "
    "whole table with its own headings. A cell can also hold 1500+ (not failed yet) or 500..750 "
    "(failed between two inspections). The other columns are optional:\n"
    "Status: F for failed, S for not, or the failure mode. Count: how many such units."
)
_MANY_MODES = "Only the commonest failure modes fit here. The function LIFE_MODES lists the others."
_HEADLINES = {RISING: "WEARS OUT", FALLING: "EARLY FAILURES", BY_MODE: "FAILURE MODES DIFFER"}
_CONFIDENCE = inputs.numeric(
    f"a percentage from 50% to {SUREST_SHOWN:.2%}, such as 90%",
    f"AND({{x}}>=0.5,{{x}}<={SUREST_SHOWN})",
    styles.TYPED_PERCENT,
    criteria="between",
    minimum=0.5,
    maximum=SUREST_SHOWN,
)


@dataclass(frozen=True)
class LifeInputs:
    """What the inputs hold when the page opens."""

    confidence: float = 0.9
    distribution: str = SHAPES["weibull"]
    age: float | None = None


def life_data_sheets(
    rows: Sequence[Sequence[Value]], asked: LifeInputs, record: Record
) -> list[Grid]:
    """The page, a sheet of data if the rows are too many to stand beside it, and their listing."""
    sheet = Sheet(
        "Life data", "Life analysis", "=[subtitle]", prefix="Life_", widths=_WIDTHS, one_page=True
    )
    data = pasted_results(sheet, rows, headings=_HEADINGS, hint=_HINT)
    arguments = f"{data.sample},[Confidence],[Distribution]"
    sheet.working(optional("[Age]"), "age")
    sheet.no_answer = "These data give no life analysis. It needs two failures at different ages."
    table = TableRows(sheet, f"LIFE_TABLE({arguments},[age],{data.first_cell})", LIFE_ROWS, 4)
    sheet.working(table["Data"], "data_words")
    sheet.working(table["Units"], "units")
    modes = _ModeRows(sheet, f"LIFE_MODES({arguments})")
    example = None
    if record.is_example and data.body:
        example = watch_example(sheet, data.body, rows, TITLE)
    head(sheet, rows, record, example)
    _banner(sheet, table)
    _settings(sheet, asked, example.in_place if example else None)
    top = sheet.take(_FIGURE_ROWS + 1).row
    _figures(sheet, top, table)
    _modes(sheet, top, modes)
    why = say(
        "Data: {data}. {why} Every estimate is by {estimator}. B10 is the age by which 10% "
        "fail. A Weibull slope above 1 means wear-out.",
        data=table["Data"],
        why=table["Why"],
        estimator=table["Estimator"],
    )
    sheet.text("=" + why, lines=3, key="Why")
    _plot(sheet, data, table, modes)
    unlisted = f'IF({modes[_FIGURE_ROWS, "Mode"]}="","",{quoted(_MANY_MODES)})'
    foot(sheet, table, record, example, [unlisted, data.settings])
    body = None if data.printed else data.body
    return [sheet, listed(sheet, body, rows), *filter(None, [data.own_sheet])]


class _ModeRows:
    """`rows[0, "Slope"]` is the address of that figure in the first row of `LIFE_MODES`."""

    def __init__(self, sheet: Sheet, call: str) -> None:
        self._area = sheet.working_table(
            f'IFERROR({call},"")', "modes", MODE_ROWS, len(MODE_HEADER)
        )
        self._sheet = sheet

    def __getitem__(self, place: tuple[int, str]) -> str:
        row, heading = place
        cell = Area(self._area.row + 1 + row, self._area.column + MODE_HEADER.index(heading))
        return self._sheet.working(f'IFERROR({optional(cell.address)},"")')


def _banner(sheet: Sheet, table: TableRows) -> None:
    headline = quoted("WEAR-OUT NOT SHOWN")
    for trend, words in _HEADLINES.items():
        headline = f"IF({table['Failure rate']}={quoted(trend)},{quoted(words)},{headline})"
    estimate, lower, upper = (table.cell("B10", column) for column in (2, 3, 4))
    between = say(
        ", and that age lies from {lower} to {upper} with {confidence} confidence",
        lower=number(lower),
        upper=number(upper),
        confidence=percent("[Confidence]", "4"),
    )
    b10 = say(
        "About 10% of units fail by {age}{between}. ",
        age=f"{number(estimate)}&{UNIT}",
        between=f'IF(COUNT({lower},{upper})=2,{between},"")',
    )
    sentence = f'IF(ISNUMBER({estimate}),{b10},"")&{table["Wear-out"]}&[see_warnings]'
    sheet.verdict(headline, sentence, lines=4)


def _settings(sheet: Sheet, asked: LifeInputs, example: str | None) -> None:
    row = sheet.take(1).row
    shapes = inputs.choice(*SHAPES.values(), unlisted=(DISTRIBUTION_TITLES[UNKNOWN],))
    Setting(
        "Distribution",
        "Distribution",
        asked.distribution,
        shapes,
        "Not sure gives bounds that hold under every plausible shape.",
    ).place(sheet, Area(row, 1), Area(row, 2, 1, 2))
    Setting(
        "Confidence, two-sided",
        "Confidence",
        asked.confidence,
        _CONFIDENCE,
        "How sure you must be that a figure lies between its bounds. At 90%, each bound alone "
        "has 95%.",
    ).place(sheet, Area(row, 4, 1, 3), Area(row, 7))
    Setting(
        "Reliability at the age",
        "Age",
        asked.age,
        inputs.POSITIVE,
        "Such as the warranty or the design life. It may be left empty.",
        "FALSE",
        example,
    ).place(sheet, Area(row, 8, 1, 3), Area(row, 11, 1, 2))


def _header(sheet: Sheet, first: Area, headings: Sequence[str]) -> None:
    sheet.place(first, headings[0], styles.HEADER | styles.INDENT)
    for column, heading in enumerate(headings[1:], first.column + first.columns):
        sheet.place(Area(first.row, column), heading, styles.HEADER | styles.RIGHT)


def _figures(sheet: Sheet, top: int, table: TableRows) -> None:
    """The rows of `LIFE_TABLE`, whose first two are the parameters of the shape."""
    _header(sheet, Area(top, 1), ["Figure", "Estimate", "Lower", "Upper"])
    shape = table["Distribution"]
    names = (
        ("Slope", "Mean", "Mean of ln"),
        ("Theta (B63 life)", "Deviation", "Deviation of ln"),
    )
    labels = [
        f'=IF({shape}="Normal",{quoted(normal)},IF({shape}="Lognormal",{quoted(logs)},{quoted(own)}))'
        for own, normal, logs in names
    ]
    labels += ["B1 life", "B10 life", "B50 life", "Mean life", '=IF([age]="","","Reliability")']
    first = sheet.keys["table"]
    for index, label in enumerate(labels, 1):
        sheet.place(Area(top + index, 1), label, styles.TEXT | styles.INDENT | styles.RULED)
        for column in (1, 2, 3):
            x = sheet.working(
                f'IFERROR({Area(first.row + index, first.column + column).address},"")'
            )
            shown = rounded(x, missing='"-"')
            if index == _FIGURE_ROWS:
                shown = Words(f'=IF([age]="","",IF(ISNUMBER({x}),{_share(x)},"-"))', styles.FIGURE)
            sheet.put(shown, Area(top + index, 1 + column))
    sheet.define("Figures", Area(top, 1, _FIGURE_ROWS + 1, 4))


def _share(x: str) -> str:
    """As short as a narrow column needs, and never 100% or 0%."""
    return f'IF({x}>0.99999,">"&99.999&"%",IF({x}<0.001,"<"&0.1&"%",{percent(x)}))'


def _modes(sheet: Sheet, top: int, modes: _ModeRows) -> None:
    headings = ["Failure mode", "Failures", "Slope", "Lower", "Upper", "B10", "Failure rate"]
    _header(sheet, Area(top, 5, 1, 2), headings)
    look = styles.FIGURE | styles.INDENT | {"shrink": False, "left": 1, "left_color": styles.GREY}
    for index in range(_FIGURE_ROWS):
        row, name = top + 1 + index, modes[index, "Mode"]
        short = f'=IF(LEN({name})>14,LEFT({name},8)&"…"&RIGHT({name},5),{name})'
        sheet.put(Words(short, look), Area(row, 5, 1, 2), {})
        missing = f'IF({name}="","","-")'
        for column, heading in enumerate((*MODE_HEADER[1:5], "B10"), 7):
            sheet.put(rounded(modes[index, heading], missing=missing), Area(row, column), {})
        sheet.put(Words("=" + modes[index, "Failure rate"], styles.FIGURE), Area(row, 12), {})
    sheet.define("By_mode", Area(top, 5, _FIGURE_ROWS + 1, 8))


def _plot(sheet: Sheet, data: Pasted, table: TableRows, modes: _ModeRows) -> None:
    paper = table["Distribution"]
    one_sided = sheet.working("IFERROR((1+[Confidence])/2,-1)")
    call = f'IF({paper}="","",WEIBULL_PLOT({data.sample},"mle",{one_sided},{paper}))'
    by_mode = sheet.working(f"{table['Failure rate']}={quoted(BY_MODE)}")
    bounded = sheet.working(f"ISNUMBER({table.cell('Mean', 3)})")
    run = run_table(sheet, data.sample)
    trace = replace(
        plot_trace(sheet, '"Failures"', call, "plot"),
        survivors=run.survivors,
        line_shown=sheet.working(f"NOT({by_mode})"),
        bounds_shown=bounded,
    )
    lines = [
        ModeLine(f"LEFT({modes[row, 'Mode']},30)", Fit(modes[row, "Location"], modes[row, "Scale"]))
        for row in range(len(MODE_LOOKS))
    ]
    probability_paper(
        sheet,
        sheet.take(20),
        [trace],
        shape=paper,
        x_title=f'IF([Quantity]="","Life",[Quantity])&{BRACKETED_UNIT}',
        y_title='"Percent failed"',
        why_empty='"No plot: see the top of the page"',
        modes=lines,
    )
    caption = say(
        "{paper} probability plot. Dots: all failures{survivors}. {lines}",
        paper=paper,
        survivors=f'IF(COUNT({run.survivors.address})>0,". Triangles: unfailed units","")',
        lines=f'IF({by_mode},"Lines: each mode alone.",'
        f'IF({bounded},"Blue: this fit and its bounds.","Blue: the fit."))',
    )
    sheet.text(f'=IF([plotted],{caption},"")', styles.NOTE | styles.INDENT)

"""The two pictures of the page, side by side, each with a line on how to read it."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from weibull_evidence.words.terms import shape_word
from weibull_evidence.workbooks.kit import styles
from weibull_evidence.workbooks.kit.formulas import quoted, say
from weibull_evidence.workbooks.kit.grid import Area
from weibull_evidence.workbooks.kit.sheet import Sheet
from weibull_evidence.workbooks.parts.requirement import BRACKETED_UNIT, LIMITS
from weibull_evidence.workbooks.plots.frame import Fit, cells_of
from weibull_evidence.workbooks.plots.histogram import Results, histogram
from weibull_evidence.workbooks.plots.paper import ModeLine, Requirement, Trace, probability_paper
from weibull_evidence.workbooks.plots.shapes import by_family
from weibull_evidence.workbooks.plots.tally import Tally
from weibull_evidence.workbooks.report.summary import Rows

_ROWS = 13
_LEFT_COLUMNS = 3
X_TITLE = f'IF([Quantity]="","Value",[Quantity])&{BRACKETED_UNIT}'


@dataclass(frozen=True)
class Drawing:
    """What the pictures need beyond the verdict's rows. All but `trace` and `below` are formulas.

    While the results are `countable`, `below` makes the formula for the units under a value.
    `overruled` is true where the count replaced the fit, and `by_slope` where a slope was given.
    `paper` names the shape of the probability paper, if it is not that of the row Paper.
    `failures` is a column of the failed units' values, for when they are too few to plot.
    """

    trace: Trace
    below: Callable[[str], str]
    countable: str = "TRUE"
    overruled: str = "FALSE"
    by_slope: str = "FALSE"
    modes: Sequence[ModeLine] = ()
    paper: str | None = None
    failures: Area | None = None


def pictures(sheet: Sheet, table: Rows, drawing: Drawing) -> None:
    row = sheet.take(_ROWS).row
    left = Area(row, 1, _ROWS, _LEFT_COLUMNS)
    right = Area(row, 1 + _LEFT_COLUMNS, _ROWS, sheet.span - _LEFT_COLUMNS)
    captions = _results(sheet, left, table, drawing), _paper(sheet, right, table, drawing)
    look = styles.NOTE | styles.INDENT | styles.TOP
    below = sheet.take(2).row
    for area, text in zip((left, right), captions, strict=True):
        caption = f'=IF([Inputs_ok],IFERROR({text},""),"")'
        sheet.place(Area(below, area.column, 2, area.columns), caption, look)


def diamond(shown: str = "TRUE") -> Requirement:
    """The page's one limit, at the share of units that may lie below it."""
    return Requirement(
        f'IF({shown},IF([upper]="",[lower],[upper]),"")',
        'IF([upper]="",1-[Reliability],[Reliability])',
    )


def diamond_rule() -> str:
    return say(
        " It passes if the diamond is {where} of both dashed lines.",
        where='IF([upper]="","left","right")',
    )


def _paper(sheet: Sheet, area: Area, table: Rows, drawing: Drawing) -> str:
    paper, kind = drawing.paper or table["Paper"], table["Kind"]
    # The diamond tells the verdict only where the bounds are those of the method that decided.
    decides = sheet.working(
        f"AND(COUNT([lower],[upper])=1,{paper}={table['Distribution']},NOT({drawing.by_slope}),"
        f"NOT({drawing.overruled}),{drawing.trace.bounds_shown},"
        f"N({table['Required confidence']})>0.5)"
    )
    why_empty = (
        f'IF({kind}="pass_fail","No plot: there are no measured values",'
        f'IF({table["Failures"]}=0,"No plot: no unit has failed",'
        '"No plot: too few different values for a line"))'
    )
    probability_paper(
        sheet,
        area,
        [drawing.trace],
        shape=paper,
        x_title=X_TITLE,
        y_title=f'IF({kind}="lives","Percent failed","Percent below")',
        why_empty=why_empty,
        limits=LIMITS,
        requirement=diamond(decides),
        modes=drawing.modes,
    )
    bounds = quoted(" The dashed lines show how uncertain it is.")
    bounds = f'IF({drawing.trace.bounds_shown},{bounds}," It pools every row.")'
    apart = quoted(" The plot does not use the known slope.")
    caption = say(
        "{shape} plot: the points should lie near the line.{rule}",
        shape=by_family(paper, lambda family: quoted(family.title)),
        rule=f"IF([diamond_shown],{diamond_rule()},IF({drawing.by_slope},{apart},{bounds}))",
    )
    if drawing.modes:
        scales = ",".join(mode.fit.scale for mode in drawing.modes)
        by_mode = quoted(
            "Weibull plot of all failures, with a line for each mode. The highest line at an age "
            "has caused most failures by then."
        )
        caption = f"IF(COUNT({scales})>0,{by_mode},{caption})"
    return f'IF([plotted],{caption},"")'


def _results(sheet: Sheet, area: Area, table: Rows, drawing: Drawing) -> str:
    smallest, largest, kind = table["Smallest"], table["Largest"], table["Kind"]
    # The plot's points are the failures. Without those, the table gives the two ends.
    values, survivors = drawing.trace.points.values, drawing.trace.survivors
    ends = [f'IF({kind}="lives","",{end})' if survivors else end for end in (smallest, largest)]
    if drawing.failures:
        ends = [
            f'IFERROR(SMALL({drawing.failures.address},{i + 1}),"")' for i in range(values.rows)
        ]
    dots = sheet.working_column(
        [
            f"=IF([plotted],{point},{ends[min(i, len(ends) - 1)]})"
            for i, point in enumerate(cells_of(values))
        ],
        "dots",
    )
    tally = Tally(f'{kind}="pass_fail"', table["Units"], table["Misses"])
    unfailed = sheet.working(f"{table['Failures']}=0")
    alike = sheet.working(f"{smallest}={largest}")

    def below(value: str) -> str:
        return f"IF({alike},IF({value}>{smallest},{table['Units']},0),{drawing.below(value)})"

    # Bars would mislead where failures and unfailed units are mixed.
    countable = f'AND(OR({kind}="measurements",{unfailed}),OR({alike},{drawing.countable}))'
    name = f'IF({kind}="lives","Failed","Results")'
    histogram(
        sheet,
        area,
        Results(smallest, largest, countable, below, dots, tally, survivors, name),
        shape=table["Paper"],
        fit=Fit(table["Location"], table["Scale"]),
        limits=LIMITS,
        x_title=X_TITLE,
        why_empty='" "',
    )
    some = f'IF({table["Failures"]}>{values.rows},"some of ","")'
    marked = " Triangles, here and on the right, are unfailed units." if survivors else ""
    what = (
        f'IF({kind}="lives","the failures.{marked}",'
        f'IF({kind}="intervals","the results, each range at its top.","the results."))'
    )
    bars = (
        f'IF({unfailed},"No unit failed. The bars count the units by where their test stopped.",'
        '"The bars count the results.")'
    )
    shown = (
        f'IF([barred],{bars},IF([plotted],"The dots are "&{some}&{what},'
        '"The marks show where the results lie."))'
    )
    curve = by_family(
        table["Paper"],
        lambda family: quoted(f" The curve is the fitted {shape_word(family.name)} shape."),
    )
    marks = quoted("A blue dot is a pass, and a red square a fail.")
    return f"IF({tally.applies},{marks},{shown}&IF([barred],{curve},{quoted('')}))"

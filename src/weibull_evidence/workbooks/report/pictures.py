"""The two pictures of the page, side by side, each with a line on how to read it."""

from collections.abc import Callable
from dataclasses import dataclass

from weibull_evidence.words.terms import shape_word
from weibull_evidence.workbooks.kit import styles
from weibull_evidence.workbooks.kit.formulas import quoted, say
from weibull_evidence.workbooks.kit.grid import Area
from weibull_evidence.workbooks.kit.sheet import Sheet, Words
from weibull_evidence.workbooks.parts.requirement import BRACKETED_UNIT, LIMITS
from weibull_evidence.workbooks.plots.frame import Fit
from weibull_evidence.workbooks.plots.histogram import Results, histogram
from weibull_evidence.workbooks.plots.paper import Requirement, Trace, probability_paper
from weibull_evidence.workbooks.plots.shapes import by_family
from weibull_evidence.workbooks.plots.tally import Tally
from weibull_evidence.workbooks.report.summary import Rows

_ROWS = 14
_LEFT_COLUMNS = 3
X_TITLE = f'IF([Quantity]="","Value",[Quantity])&{BRACKETED_UNIT}'


@dataclass(frozen=True)
class Drawing:
    """What the pictures need beyond the verdict's rows. All but `trace` and `below` are formulas.

    While the results are `countable`, `below` makes the formula for the units under a value.
    `overruled` is true where the count replaced the fit, and `by_slope` where a slope was given.
    """

    trace: Trace
    below: Callable[[str], str]
    countable: str = "TRUE"
    overruled: str = "FALSE"
    by_slope: str = "FALSE"


def pictures(sheet: Sheet, table: Rows, drawing: Drawing) -> None:
    row = sheet.take(_ROWS).row
    left = Area(row, 1, _ROWS, _LEFT_COLUMNS)
    right = Area(row, 1 + _LEFT_COLUMNS, _ROWS, sheet.span - _LEFT_COLUMNS)
    captions = _results(sheet, left, table, drawing), _paper(sheet, right, table, drawing)
    look = styles.NOTE | styles.INDENT | styles.TOP
    sheet.line([Words("=" + text, look, 3) for text in captions], [left.columns, right.columns], {})


def diamond(shown: str = "TRUE") -> Requirement:
    """The page's one limit, at the share of units that may lie below it."""
    return Requirement(
        f'IF({shown},IF([upper]="",[lower],[upper]),"")',
        'IF([upper]="",1-[Reliability],[Reliability])',
    )


def diamond_rule() -> str:
    return say(
        " It is a pass when the diamond lies to the {where} of both dashed bounds.",
        where='IF([upper]="","left","right")',
    )


def _paper(sheet: Sheet, area: Area, table: Rows, drawing: Drawing) -> str:
    paper, kind = table["Paper"], table["Kind"]
    # The diamond tells the verdict only where the bounds are those of the method that decided.
    decides = sheet.working(
        f"AND(COUNT([lower],[upper])=1,{paper}={table['Distribution']},NOT({drawing.by_slope}),"
        f"NOT({drawing.overruled}),N({table['Required confidence']})>0.5)"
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
    )
    bounds = quoted(" The dashed bounds show how uncertain the line is.")
    apart = quoted(" The plot does not use the known slope.")
    caption = say(
        "{shape} probability plot. If that shape fits, the points lie near the solid line.{rule}",
        shape=by_family(paper, lambda family: quoted(family.title)),
        rule=f"IF([diamond_shown],{diamond_rule()},IF({drawing.by_slope},{apart},{bounds}))",
    )
    return f'IF([plotted],{caption},"")'


def _results(sheet: Sheet, area: Area, table: Rows, drawing: Drawing) -> str:
    smallest, largest, kind = table["Smallest"], table["Largest"], table["Kind"]
    # The plot's points are the failures. Without those, the table gives the two ends.
    values = drawing.trace.points.values
    ends = smallest, largest
    dots = sheet.working_column(
        [
            f"=IF([plotted],{Area(values.row + i, values.column).address},{ends[min(i, 1)]})"
            for i in range(values.rows)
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
    histogram(
        sheet,
        area,
        Results(smallest, largest, countable, below, dots, tally),
        shape=table["Paper"],
        fit=Fit(table["Location"], table["Scale"]),
        limits=LIMITS,
        x_title=X_TITLE,
        why_empty='" "',
    )
    some = f'IF({table["Failures"]}>{values.rows},"some of ","")'
    what = (
        f'IF({kind}="lives","the failures. Unfailed units are not drawn.",'
        f'IF({kind}="intervals","the results, each range at its top.","the results."))'
    )
    bars = (
        f'IF({unfailed},"No unit failed. The bars count the units by where their test stopped.",'
        '"The bars count the results.")'
    )
    shown = (
        f'IF([barred],{bars},IF([plotted],"The dots are "&{some}&{what},'
        f'IF({unfailed},"The dots are where the shortest and the longest test stopped.",'
        '"The dots are the smallest and the largest value.")))'
    )
    curve = by_family(
        table["Paper"],
        lambda family: quoted(f" The curve is the fitted {shape_word(family.name)} shape."),
    )
    marks = quoted("A blue dot is a pass, and a red square a fail.")
    return f"IF({tally.applies},{marks},{shown}&{curve})"

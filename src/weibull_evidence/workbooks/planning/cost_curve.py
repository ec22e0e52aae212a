"""The costs of test sizes around the cheapest, as a table and as a curve.

The sheet supplies `[Size]`, `[Total_cost]`, `[Unit_cost]` and `[Stake]`, and the `[offset]`, `[s]`
and `[decay]` of its model.
"""

from collections.abc import Sequence

from weibull_evidence.workbooks.kit import charts, styles
from weibull_evidence.workbooks.kit.charts import Chart, Series
from weibull_evidence.workbooks.kit.formulas import number, quoted, say
from weibull_evidence.workbooks.kit.grid import Area
from weibull_evidence.workbooks.kit.powers import shrinking_power
from weibull_evidence.workbooks.kit.sheet import Answer, Item, Printed, Sheet
from weibull_evidence.workbooks.plots.chart_points import AXIS_NUMBERS, marked_point, plotted

# Costs may be in single dollars or in millions.
COST = "[>=1000]#,##0;[>=1]0.00;0.0000"
_TABLE_ROWS = 10
_ROWS_BELOW = 5
_CURVE_STEPS = 40


def harm(n: str) -> str:
    """A formula for the expected cost of harm after n tests."""
    return "[Stake]*" + shrinking_power(f"{n}+[offset]", "-[decay]")


def average_reliability(n: str) -> str:
    """A formula for R after n tests that all pass."""
    return "1-" + shrinking_power(f"{n}+[offset]", "-1/[s]")


def cost_table(sheet: Sheet, costs: str, printed: Sequence[tuple[int, int, float]]) -> None:
    """Ten sizes, the cheapest among them. `printed` has each one's harm, total and reliability."""
    sheet.section("Cost table and curve")  # One section, so that they print on one page.
    step = sheet.working(f"MAX(1,INT([Size]/{_ROWS_BELOW + 1}))")
    first = sheet.working(f"[Size]-{step}*MIN({_ROWS_BELOW},INT(([Size]-1)/{step}))")
    rows: list[list[Item]] = []
    for i in range(_TABLE_ROWS):
        n = f"[size_{i}]"
        row: list[Item] = [
            Answer(f"{first}+{i}*{step}", styles.WHOLE, f"size_{i}"),
            Answer(f"{n}*[Unit_cost]", COST),
            Answer(harm(n), COST),
            Answer(f"TEST_COST({n},{costs})", COST),
            Answer(average_reliability(n), styles.PERCENT),
        ]
        if printed:
            row += map(Printed, printed[i], (styles.MONEY, styles.MONEY, "0.00%"))
        rows.append(row)
    headers = [
        "Units tested (cheapest in bold)",
        "Testing cost",
        "Harm (social cost)",
        "Total cost",
    ]
    headers.append("Average reliability")
    if printed:
        names = ("harm", "total", "reliability")
        headers += [f'=IF({sheet.as_printed},{quoted("Printed " + name)},"")' for name in names]
    table = sheet.table(headers, rows, [1] * 8 if printed else [1, 1, 2, 2, 2])
    sheet.define("Cost_table", table)
    size = Area(table.row, table.column).relative
    sheet.highlights.append((table, f"${size}=[Size]", styles.GOOD | {"bold": True}))


def cost_curve(sheet: Sheet) -> None:
    """The curve starts where harm alone costs twice the optimum, so that the dip always shows."""
    sheet.take(1)
    low = sheet.working("MAX(0,([Stake]/(2*[Total_cost]))^(1/[decay])-[offset])")
    high = sheet.working("2.5*[Size]+1")
    steps = [(i / _CURVE_STEPS) ** 2 for i in range(_CURVE_STEPS + 1)]
    sizes = sheet.working_column(
        [plotted(f"{low}+({high}-{low})*{t:.6f}") for t in steps], "curve_size"
    )
    cells = [Area(sizes.row + i, sizes.column).address for i in range(sizes.rows)]
    lines = [
        ("Testing", "{n}*[Unit_cost]", charts.line(styles.GREY, 1.25, "dash")),
        ("Expected harm", harm("{n}"), charts.line(styles.ORANGE, 1.25, "round_dot")),
        ("Total", "{n}*[Unit_cost]+" + harm("{n}"), charts.line(styles.BLUE, 2.25)),
    ]
    series = []
    for index, (name, cost, look) in enumerate(lines):
        sheet.working_column([plotted(cost.format(n=n)) for n in cells], f"curve_{index}")
        series.append(Series(name, "[curve_size]", f"[curve_{index}]", look))
    label = say("N = {n}: {cost}", n="FIXED([Size],0)", cost=number("[Total_cost]"))
    series.append(marked_point(sheet, label, "[Size]", "[Total_cost]"))
    x_axis = charts.axis("Units tested", AXIS_NUMBERS, min=0)
    y_axis = charts.axis("Cost", AXIS_NUMBERS, min=0)
    sheet.chart(
        Chart(
            "scatter", "Cost against units tested, with the cheapest marked", series, x_axis, y_axis
        ),
        22,
    )

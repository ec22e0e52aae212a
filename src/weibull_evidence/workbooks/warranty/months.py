"""The months of the warranty report: the chart, and the sheet of returns and reserve by month."""

from weibull_evidence.udfs.warranty import REPORT_FACTS, REPORT_HEADER, REPORT_MONTHS
from weibull_evidence.workbooks.kit import charts, styles
from weibull_evidence.workbooks.kit.charts import Series
from weibull_evidence.workbooks.kit.formulas import percent, say
from weibull_evidence.workbooks.kit.grid import Area, Grid
from weibull_evidence.workbooks.kit.sheet import Sheet
from weibull_evidence.workbooks.parts.monthly_table import HEADER_ROW, banner
from weibull_evidence.workbooks.plots.chart_points import plotted
from weibull_evidence.workbooks.plots.frame import Frame

MEAN_FORMAT = "[<100]0.0;#,##0"
_MONTH_LABELS = 9
# Each column of the sheet by month: its heading, the report's column, and whether it is money.
_BY_MONTH = [
    ("Month", "Month", False),
    ("Expected", "Expected", False),
    ("At least", "Lower bound", False),
    ("At most", "Upper bound", False),
    ("Expected", "Total expected", False),
    ("At least", "Total lower bound", False),
    ("At most", "Total upper bound", False),
    ("Expected", "Total expected", True),
    ("Reserve", "Total upper bound", True),
]
_GROUPS = [
    ("Returns in the month", 1, 3),
    ("Returns up to its end", 4, 3),
    ("Cost up to its end", 7, 2),
]


def in_month(ahead: str | int, column: str) -> str:
    """A formula for the report's figure so many months after the table's last."""
    return f"INDEX([report],{REPORT_FACTS + 1}+[past]+{ahead},{REPORT_HEADER.index(column) + 1})"


def returns_chart(page: Sheet, rows: int) -> None:
    """Each series has room for its most months, and repeats its end point to fill that."""
    frame = Frame(page, page.take(rows), "returns_", '[problem]=""', logged="FALSE")
    steps = range(REPORT_MONTHS)
    spans = {
        "back": [f"-MIN({step},[past]-1)" for step in steps],
        "ahead": [f"MIN({step + 1},[Months])" for step in steps],
    }
    frame.set_axis("x", "-[past]", "[past]+[Months]+1")
    frame.set_axis("y", "0", "1.2*MAX(4,[returned],[upper_bound])")  # with room for the key
    _month_grid(frame)
    frame.y_grid()
    xs = {span: frame.column([frame.share("x", f"({m})") for m in spans[span]]) for span in spans}

    def draw(column: str, span: str, colour: str, marker: str, dash: str) -> charts.Options:
        key = column.lower().replace(" ", "_")
        page.working_column([plotted(in_month(month, column)) for month in spans[span]], key)
        ys = frame.column([frame.share("y", f"INDEX([{key}],{step + 1})") for step in steps])
        line = charts.line(colour, 1.75 if dash == "solid" else 1, dash)
        # Markers keep a forecast of one month in sight.
        look = line | {"marker": charts.markers(colour, marker, 4)["marker"]}
        frame.series.append(Series(column, xs[span], ys, look, False))
        return line

    bounds = say("Bounds, each at {level}", level=percent("[Confidence]"))
    keys = {
        '"Returned"': draw("Returned", "back", styles.BLUE, "circle", "solid"),
        '"Expected"': draw("Expected", "ahead", styles.ORANGE, "circle", "solid"),
        bounds: draw("Upper bound", "ahead", styles.ORANGE, "long_dash", "dash"),
    }
    draw("Lower bound", "ahead", styles.ORANGE, "long_dash", "dash")
    for place, (name, look) in enumerate(keys.items()):
        frame.key_entry(name, 0.05 + 0.15 * place, 0.94, frame.drawn, look)
    title = 'IF([dated]=1,"Month","Months after the last in the table")'
    nothing = '"No forecast: see the verdict"'
    frame.draw("Returns by month, past and to come", title, '"Returns in the month"', nothing)


def _month_grid(frame: Frame) -> None:
    """Every month is named if there is room, or else every second, third, sixth and so on."""
    least = frame.cell(f"([past]+[Months])/{_MONTH_LABELS}", "1")
    step = frame.cell(f"IF({least}<=3,ROUNDUP({least},0),6*ROUNDUP({least}/6,0))", "1")
    ticks = []
    for i in range(_MONTH_LABELS):
        month = f"({i}-INT(([past]-1)/{step}))*{step}"
        shown = frame.cell(f'IF({month}<=[Months],{month},"")')
        ticks.append((shown, frame.cell(f'{in_month(shown, "Month")}&""', '" "')))
    frame.grid_lines("x", ticks)


def by_month_sheet(page: Sheet) -> Grid:
    columns = len(_BY_MONTH)
    grid = Grid("By month", widths=dict.fromkeys(range(columns), 80) | {7: 100, 8: 100})
    hint = (
        "The returns to come from the units already shipped. Each bound holds by itself with the "
        "confidence on the Forecast sheet, so the bound on a total is less than the sum of the "
        "months' bounds. The reserve covers the most returns by then."
    )
    banner(grid, page, columns, hint)
    grid.foreign_keys |= {key: (page, key) for key in ("report", "past", "Months", "Cost")}
    grid.place(Area(HEADER_ROW - 1, 0), None, styles.HEADER)
    for title, column, span in _GROUPS:
        grid.place(Area(HEADER_ROW - 1, column, 1, span), title, styles.HEADER | styles.RIGHT)
    top = HEADER_ROW + 1
    for column, (heading, source, is_money) in enumerate(_BY_MONTH):
        align = styles.RIGHT if column else {"align": "left"}
        grid.place(Area(HEADER_ROW, column), heading, styles.HEADER | align)
        form = MEAN_FORMAT if heading == "Expected" and not is_money else styles.WHOLE
        for month in range(1, REPORT_MONTHS + 1):
            figure = in_month(month, source)
            if is_money:
                figure = f'IF([Cost]="","",[Cost]*{figure})'
            shown = f'=IF([problem]="",IF({month}<=[Months],{figure},""),"")'
            look = styles.FIGURE | align | {"num_format": form}
            grid.place(Area(top + month - 1, column), shown, look)
    table = Area(top, 0, REPORT_MONTHS, columns)
    grid.define("By_month", table)
    grid.heights = dict.fromkeys(range(top, top + REPORT_MONTHS), 16)  # All fit on one page.
    grid.highlights.append((table, f'${table.relative}<>""', styles.RULED))
    grid.print_area = Area(0, 0, top + REPORT_MONTHS, columns)
    return grid

"""The watch list's chart of one part's monthly sales."""

from weibull_evidence.workbooks.kit import charts, inputs, styles
from weibull_evidence.workbooks.kit.charts import Chart, Series
from weibull_evidence.workbooks.kit.formulas import number, quoted, say
from weibull_evidence.workbooks.kit.grid import Area
from weibull_evidence.workbooks.kit.sheet import Sheet
from weibull_evidence.workbooks.parts.bulletin_vs_exact import plain_percent
from weibull_evidence.workbooks.plots.chart_points import AXIS_NUMBERS

MONTHS = 39
# A space of no width. After a name such as "#N/A", it keeps the function from seeing an error.
NAME_GUARD = "\u200b"
_PLAIN_BAR = "#B8C4D3"
_FROM_LIST = {
    "validate": "list",
    "source": "=Ranked_parts",
    "input_message": "Pick or type a name. Blank is the worst part.",
    "error_type": "warning",
    "error_title": "Check this entry",
    "error_message": "No part has this name. Pick one from the list, or clear the cell.",
}


def ranked(row: str | int, column: int) -> str:
    """A formula for one cell of the ranking, below its header. Both count from 1."""
    return f"INDEX([ranked],{row},{column})"


def part_chart(page: Sheet, months: int) -> None:
    """A choice of part, its sales and a sentence on them. `months` is the width of the room."""
    page.section("One part")
    page.input("Part to chart", "Part", None, inputs.LABEL)
    page.validations[-1] = page.keys["Part"], _FROM_LIST
    page.watched.append("[Part]")  # Unlike other words, these change figures.
    _find_part(page)
    _read_row(page, months)
    page.text("=" + _sentence(page), lines=3, key="Part_note")
    groups = [
        ("Monthly sales", _PLAIN_BAR),
        ("Same quarter, earlier years", styles.BLUE),
        ("Latest quarter", styles.ORANGE),
    ]
    # The group of each month, once the test is known to have read the row as it stands.
    roles = [f"IF([years]>={3 - i // 12},1,0)" if i % 12 < 3 else "0" for i in range(MONTHS - 3)]
    roles += ["2"] * 3
    series = []
    for index, (name, colour) in enumerate(groups):
        bars = [
            f"=IF(IF([as_judged],{role},0)={index},INDEX([window],{month}),0)"
            for month, role in enumerate(roles, 1)
        ]
        page.working_column(bars, f"bars_{index}")
        series.append(Series(name, "[labels]", f"[bars_{index}]", charts.columns(colour)))
    x_axis = charts.axis(
        "Month",
        major_gridlines={"visible": False},
        text_axis=True,
        interval_unit=3,
        interval_tick=3,
    )
    x_axis["num_font"] = charts.FONT | {"rotation": -45}
    y_axis = charts.axis("Parts sold", AXIS_NUMBERS, min=0)
    page.chart(Chart("column", "Monthly sales of the chosen part", series, x_axis, y_axis), 14)


def _find_part(page: Sheet) -> None:
    """Work out `[row]` in the sales and `[rank]` in the ranking, each 0 if there is none.

    Names are compared, never looked up: a look-up takes * and ? as wildcards, and 7 is not "7".
    """
    chosen = f'IF([Part]="",{ranked(1, 1)},[Part])'
    page.working(f'IFERROR(TRIM(SUBSTITUTE({chosen},"{NAME_GUARD}","")),"")', "part")
    for key, names in (("row", "[names]"), ("rank", "[Ranked_parts]")):
        tidy = f'TRIM(SUBSTITUTE({names},"\xa0"," "))'
        tries = [f"EXACT({tidy},[part])", f'{names}&""=[part]', f'{names}=[part]&"{NAME_GUARD}"']
        found = "0"
        for same in reversed(tries):
            found = f"IFERROR(MATCH(TRUE,{same},0),{found})"
        page.working_table(f'IF(OR([problem]<>"",[part]=""),0,{found})', key, 1, 1)
    page.working("IFERROR(SUMPRODUCT(--([Ranked_parts]=[part])),0)", "namesakes")


def _read_row(page: Sheet, months: int) -> None:
    """Work out the `[window]` of months that ends at the part's last figure, and its `[labels]`."""
    figures, places = [], []
    area = Area(1, page.workings_at + page.working_columns)
    for month in range(1, months + 1):
        cell = f"INDEX([body],[row],{month})"
        figures.append(f'=IF([row]=0,"",IFERROR(IF(TRIM({cell})="","",{cell}+0),""))')
        is_total = f'ISNUMBER(SEARCH("total",INDEX([months],1,{month})))'
        places.append(
            f"=IF(AND(ISNUMBER({Area(month, area.column).address}),NOT({is_total})),{month},0)"
        )
    page.working_column(figures, "figures")
    page.working_column(places, "places")
    # A short row is set to the right, so that the latest quarter always closes the chart.
    start = page.working(f"MAX([places])-{MONTHS}")
    window, labels = [], []
    for i in range(1, MONTHS + 1):
        head = f"INDEX([months],1,{start}+{i})"
        date = f'YEAR({head})&"-"&RIGHT("0"&MONTH({head}),2)'
        is_date = f"IF(ISNUMBER({head}),AND({head}>=20000,{head}<70000),FALSE)"
        labels.append(f'=IFERROR(IF({start}+{i}<1," ",IF({is_date},{date},{head}&"")),"")')
        window.append(f"=IF({start}+{i}<1,0,N(INDEX([figures],{start}+{i})))")
    page.working_column(labels, "labels")
    cells = page.working_column(window, "window")

    def total(*spans: tuple[int, int]) -> str:
        areas = (Area(cells.row + first, cells.column, count) for first, count in spans)
        return page.working(f"SUM({','.join(area.address for area in areas)})")

    # The function reads more layouts than this sheet does. Its figures show whether the two agree.
    page.working(f"MAX(1,INT((MIN(COUNT([figures]),{MONTHS})-3)/12))", "years")
    quarters = [(24, 3), (12, 3), (0, 3)]
    baselines = ",".join(total(*quarters[:years]) for years in (1, 2, 3))
    same = [
        f"ABS({total((36, 3))}-{ranked('[rank]', 10)})<0.000001",
        f"ABS(CHOOSE([years],{baselines})/[years]-{ranked('[rank]', 11)})<0.000001",
        'COUNTIF([codes],"newest_first")=0',
    ]
    page.working(f"IFERROR(IF([rank]=0,FALSE,AND({','.join(same)})),FALSE)", "as_judged")


def _sentence(page: Sheet) -> str:
    exact = page.working(f'IFERROR({ranked("[rank]", 7)},"")')
    quarters = say(
        "{latest} sold in the latest quarter, against {usual} expected. ",
        latest=number(page.working(f"IFERROR(N({ranked('[rank]', 10)}),0)")),
        usual=number(page.working(f"IFERROR(N({ranked('[rank]', 11)}),0)"), 3),
    )
    layout = quoted(" The chart shows the row as it stands. The test read it differently.")
    judged = say(
        "{quarters}The confidence of a rise is {exact}: {alarm}.{bulk}{layout}",
        quarters=quarters,
        bulk=f'IF({ranked("[rank]", 12)}="bulk_order"," Bulk orders could explain it.","")',
        exact=plain_percent(exact),
        alarm=f'IF({ranked("[rank]", 8)}="ALARM","ALARM","no alarm")',
        layout=f'IF([as_judged],"",{layout})',
    )
    unjudged = f'"not judged. "&{ranked("[rank]", 9)}&" A blank month has no bar."'
    repeats = say(
        " [namesakes] rows have this name: the chart shows the first, and the confidence is that "
        "of the worst."
    )
    found = f'[part]&": "&IF(ISNUMBER({exact}),{judged},{unjudged})&IF([namesakes]>1,{repeats},"")'
    missing = say("No chart: [part] is not among the part names in column A of Sales data.")
    return f"IF([row]*[rank]=0,{missing},{found})"

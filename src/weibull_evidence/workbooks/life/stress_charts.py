"""The two charts of an accelerated test: life against stress, and the levels' probability plot."""

from dataclasses import replace

from weibull_evidence.stats.report.stress_plot import BOUND_POINTS, LEVEL_POINTS
from weibull_evidence.stats.stress.laws import POWER_LAW, ZERO_CELSIUS
from weibull_evidence.stats.stress.line import MOST_LEVELS
from weibull_evidence.udfs.stress import STRESS_HEADER, STRESS_ROWS, SURVIVOR_POINTS
from weibull_evidence.workbooks.kit import charts, styles
from weibull_evidence.workbooks.kit.charts import Series
from weibull_evidence.workbooks.kit.formulas import number, quoted, say, strict
from weibull_evidence.workbooks.kit.grid import Area
from weibull_evidence.workbooks.kit.sheet import Sheet, Words
from weibull_evidence.workbooks.life.blocks import TableRows
from weibull_evidence.workbooks.parts.requirement import BRACKETED_UNIT, LIMITS
from weibull_evidence.workbooks.plots.frame import Fit, Frame, cells_of
from weibull_evidence.workbooks.plots.paper import (
    SURVIVOR,
    Paper,
    Points,
    Requirement,
    Trace,
)
from weibull_evidence.workbooks.plots.shapes import base_number, is_logged

# Each level's colour, its marker, and the character that stands for the marker in a cell.
LEVEL_LOOKS = (
    (styles.BLUE, "circle", "●"),
    (styles.GREEN, "square", "■"),
    (styles.PURPLE, "diamond", "◆"),
    (styles.INK, "circle", "●"),
    (styles.GREY, "square", "■"),
    (styles.NAVY, "diamond", "◆"),
)
_ROWS = 14
_LABEL_PIXELS = 14
_FAR = 3  # spans of the data and the line. A limit or bound beyond would squeeze them.
_X_TITLE = f'IF([Quantity]="","Value",[Quantity])&{BRACKETED_UNIT}'
_NO_PICTURE = quoted("No picture: see the top of the page")


def column_of(sheet: Sheet, header: str, rows: int, skip: int = 0) -> Area:
    """Those rows of a column of `STRESS_TABLE`."""
    table = sheet.keys["table"]
    return Area(table.row + 1 + skip, table.column + STRESS_HEADER.index(header), rows)


def stress_charts(sheet: Sheet, table: TableRows) -> None:
    row = sheet.take(_ROWS).row
    left, right = Area(row, 1, _ROWS, 3), Area(row, 4, _ROWS, 2)
    plotted, logged = sheet.working('[problem]=""', "plotted"), is_logged(table["Paper"])
    _line_chart(Frame(sheet, left, "line_", plotted, logged=logged), sheet)
    _paper_chart(Frame(sheet, right, "", plotted, logged=logged), sheet, table)
    rule = (
        'IF(COUNT([lower],[upper])=2,"Dashed: limits that would pass.",'
        '"It passes if the diamond is "&IF([upper]="","left","right")&" of the dashed bound.")'
    )
    captions = (
        say("Dots failed, triangles did not, and the line is the median. {rule}", rule=rule),
        say(
            "{shape} plot. Each level's points should lie near its line. The orange line, with no "
            "points, is in use.",
            shape=table["Distribution"],
        ),
    )
    look = styles.NOTE | styles.INDENT | styles.TOP
    sheet.line([Words("=" + text, look, 2) for text in captions], [left.columns, right.columns], {})


def _height(stress: str) -> str:
    """The scale on which the law is a straight line, with the greater stress higher."""
    x = strict(stress)
    return f"IF([arrhenius],-1/({x}+{ZERO_CELSIUS}),IF([Law]={quoted(POWER_LAW.name)},LN({x}),{x}))"


def _line_chart(frame: Frame, sheet: Sheet) -> None:
    """The stress runs up the chart, as on an S-N curve."""
    failed, unfailed = (
        [column_of(sheet, f"{kind} {column}", rows) for column in ("value", "stress")]
        for kind, rows in (("Failed", STRESS_ROWS - 1), ("Unfailed", SURVIVOR_POINTS))
    )
    stresses, median, *bounds = (
        column_of(sheet, header, BOUND_POINTS)
        for header in ("Line stress", "Line median", "Lower bound", "Upper bound")
    )

    def extent(*areas: Area) -> list[str]:
        return [f"{pick}({','.join(area.address for area in areas)})" for pick in ("MIN", "MAX")]

    low, high = (frame.cell(frame.along(end)) for end in extent(failed[0], unfailed[0], median))
    others = [LIMITS.lower, LIMITS.upper, *map(frame.cell, extent(median, *bounds))]
    frame.fit_axis("x", [low, high, *(frame.if_near(x, low, high, _FAR) for x in others)], "0")
    frame.fit_axis("y", [frame.cell(_height(frame.cell(end))) for end in extent(stresses)], "0")
    frame.x_grid()
    frame.grid_lines("y", _stress_ticks(frame, sheet))

    def add(name: str, values: list[str], heights: str, look: charts.Options) -> None:
        frame.series.append(
            Series(name, frame.column([*map(frame.x, values)]), heights, look, False)
        )

    def heights(cells: list[str], pixels: int = 0) -> str:
        raised = f"+{pixels / frame.height:.4f}" if pixels else ""
        return frame.column([frame.share("y", _height(cell)) + raised for cell in cells])

    along = heights(cells_of(stresses))
    add("Fitted median", cells_of(median), along, charts.line(styles.BLUE, 1.5))
    for bound in bounds:
        add("Exact bound", cells_of(bound), along, charts.line(styles.BLUE, 1.25, "dash"))
    add(
        "Failed",
        cells_of(failed[0]),
        heights(cells_of(failed[1])),
        charts.markers(styles.NAVY, size=5),
    )
    # A little above their level, since a test often stops at a failure.
    add("Unfailed", cells_of(unfailed[0]), heights(cells_of(unfailed[1]), 5), SURVIVOR)
    frame.limit_lines(LIMITS)
    diamond = charts.markers(styles.RED, "diamond", 11)
    add("Requirement", [LIMITS.lower, LIMITS.upper], heights(["[In_use]"] * 2), diamond)
    frame.draw(
        "The results against their stress, with the fitted line and its bound carried to use",
        _X_TITLE,
        'IF([arrhenius],"Temperature","Stress")&IF([stress_unit]="",""," ("&[stress_unit]&")")',
        _NO_PICTURE,
    )


def _stress_ticks(frame: Frame, sheet: Sheet) -> list[tuple[str, str]]:
    """The stress of use, and each level whose label has room."""
    room = f"{frame.y_span}*{_LABEL_PIXELS / frame.height:.4f}"
    ticks: list[tuple[str, str]] = []
    for stress in ["[In_use]", *cells_of(column_of(sheet, "Stress", MOST_LEVELS))]:
        height = frame.cell(_height(stress))
        clear = [f'IF({other}="",TRUE,ABS({strict(height)}-{other})>{room})' for other, _ in ticks]
        shown = frame.cell(f'IF(AND({",".join(clear or ["TRUE"])}),{height},"")')
        ticks.append((shown, number(stress)))
    return ticks


def _paper_chart(frame: Frame, sheet: Sheet, table: TableRows) -> None:
    paper = Paper(frame, frame.cell(base_number(table["Paper"]), "1"))
    traces = []
    for level, location in enumerate(cells_of(column_of(sheet, "Location", MOST_LEVELS))):
        ranked = (
            column_of(sheet, name, LEVEL_POINTS, level * LEVEL_POINTS)
            for name in ("Ranked value", "Rank")
        )
        traces.append(Trace('"Level"', Points(*ranked), Fit(location, table["Scale"])))
    # The axes take in the median in use, as they would a requirement.
    paper.take_in(traces, LIMITS, Requirement(table["Median"], "0.5"))
    frame.x_grid()
    frame.grid_lines("y", paper.rungs())
    for trace, (colour, marker, _) in zip(traces, LEVEL_LOOKS, strict=True):
        paper.add(trace, colour, marker, alone=False)
    nothing = column_of(sheet, "Level", 1, MOST_LEVELS)
    in_use = Trace('"In use"', Points(nothing, nothing), Fit(table["Location"], table["Scale"]))
    paper.add(in_use, styles.ORANGE, "circle", alone=False)
    frame.limit_lines(LIMITS)
    frame.series = [replace(series, in_legend=False) for series in frame.series]
    y_title = f'IF({table["Kind"]}="lives","Percent failed","Percent below")'
    frame.draw(
        "Probability plot of each level, with the fitted lines", _X_TITLE, y_title, _NO_PICTURE
    )

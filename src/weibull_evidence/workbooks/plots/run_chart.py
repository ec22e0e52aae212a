"""The results in their order, marked by group, with the limits. From `RUN_PLOT`."""

from dataclasses import astuple, dataclass

from weibull_evidence.stats.report.run_points import RUN_ROWS
from weibull_evidence.workbooks.kit import charts, styles
from weibull_evidence.workbooks.kit.charts import Series
from weibull_evidence.workbooks.kit.formulas import number, strict
from weibull_evidence.workbooks.kit.grid import Area, Grid
from weibull_evidence.workbooks.plots.frame import PARKED, Frame, Limits, cells_of
from weibull_evidence.workbooks.plots.paper import SURVIVOR

_MARKS = (("circle", "●"), ("square", "■"), ("diamond", "◆"), ("circle", "●"), ("square", "■"))
_LOOKS = tuple(zip(styles.GROUP_COLOURS, _MARKS, strict=True))
_LABEL_PIXELS = 12
# A limit further from the data than this many times their range is left out.
_FAR = 5


@dataclass(frozen=True)
class Run:
    """The columns of `RUN_PLOT`."""

    order: Area
    values: Area
    survivors: Area
    numbers: Area
    names: Area


def run_table(sheet: Grid, sample: str) -> Run:
    """Calculate `RUN_PLOT` in the workings. It is empty for passes and fails."""
    table = sheet.working_table(f'IFERROR(RUN_PLOT({sample}),"")', "run", RUN_ROWS + 1, 5)
    return Run(*(Area(table.row + 1, table.column + i, RUN_ROWS) for i in range(table.columns)))


def run_chart(home: Grid, area: Area, sheet: Grid, run: Run, limits: Limits, y_title: str) -> None:
    """Draw it in `area` of `home`, from the run and the keys of the limits on `sheet`, once."""
    results = f"{run.values.address},{run.survivors.address}"
    frame = Frame(
        sheet, area, "run_", f"AND([Inputs_ok],COUNT({results})>0)", logged="FALSE", home=home
    )
    frame.set_axis("x", "0", f"MAX({run.order.address})+1")
    low, high = (frame.cell(f"{pick}({results})") for pick in ("MIN", "MAX"))
    near = [frame.if_near(limit, low, high, _FAR) for limit in astuple(limits)]
    least, most = (f"{pick}({','.join([low, high, *near])})" for pick in ("MIN", "MAX"))
    # A limit's name stands on its far side, clear of the results.
    room = f"({most}-{least})*{_LABEL_PIXELS / frame.height:.3f}"
    ends = [frame.cell(f"{least}-{room}"), frame.cell(f"{most}+{room}")]
    one_value = f"IF({least}={most},MAX(ABS({low})/10,1E-9),0)"
    frame.fit_axis("y", ends, one_value)
    _grid(frame)
    red = charts.FONT | {"bold": True, "color": styles.RED}
    for limit, words, where in zip(
        near, ("At least ", "At most "), ("below", "above"), strict=True
    ):
        y = sheet.working(frame.share("y", limit))
        line = frame.column(["0", "1"]), frame.column([y, y])
        frame.series.append(Series("Limit", *line, charts.line(styles.RED, 1.5), False))
        shown = f"AND({frame.drawn},ISNUMBER({limit}))"
        frame.label(f'"{words}"&{number(limit, 11)}', "0.9", y, shown, where, red)
    _marks(frame, run)
    frame.draw(
        "The test results in their order, marked by group, with the limits",
        '"Row of the data"',
        y_title,
        '"No plot: there are no measured values"',
    )


def _grid(frame: Frame) -> None:
    step = frame.round_step(f"MAX(1,{frame.x_span}/11)")
    frame.grid_lines("x", [(f"{i}*{step}", number(f"({i}*{step})")) for i in range(1, 12)])
    frame.y_grid()


def _marks(frame: Frame, run: Run) -> None:
    """Groups take the looks in turn. They are named above the frame if each has its own."""
    xs = frame.column([frame.x(cell) for cell in cells_of(run.order)])
    groups = frame.cell(f"MAX({run.numbers.address})", "0")

    def key(place: int, words: str, colour: str, shown: str) -> None:
        x = f"{(place + 0.5) / (len(_LOOKS) + 1):.3f}"
        frame.label(words, x, "1", shown, "above", charts.FONT | {"color": colour})

    for index, (colour, (shape, sign)) in enumerate(_LOOKS):
        look = charts.markers(colour, shape, 5)
        ys = [
            f"IF(MOD(MAX(1,N({group}))-1,{len(_LOOKS)})={index},"
            f"{frame.share('y', strict(value))},{PARKED})"
            for group, value in zip(cells_of(run.numbers), cells_of(run.values), strict=True)
        ]
        frame.series.append(Series("Results", xs, frame.column(ys), look, False))
        name = frame.cell(f"INDEX({run.names.address},MATCH({index + 1},{run.numbers.address},0))")
        shown = frame.cell(f'AND({frame.drawn},{groups}<={len(_LOOKS)},{name}<>"")', "FALSE")
        key(index, f'"{sign} "&LEFT({name},15)', colour, shown)
    ys = [frame.share("y", strict(cell)) for cell in cells_of(run.survivors)]
    frame.series.append(Series("Unfailed units", xs, frame.column(ys), SURVIVOR, False))
    shown = frame.cell(f"AND({frame.drawn},COUNT({run.survivors.address})>0)", "FALSE")
    key(len(_LOOKS), '"▲ Unfailed"', styles.GREEN, shown)

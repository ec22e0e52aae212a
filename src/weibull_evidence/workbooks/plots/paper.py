"""Probability paper for each family, drawn from plain cells."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from weibull_evidence.stats.core.family import Base
from weibull_evidence.workbooks.kit import charts, styles
from weibull_evidence.workbooks.kit.charts import Series
from weibull_evidence.workbooks.kit.formulas import strict
from weibull_evidence.workbooks.kit.grid import Area, Grid
from weibull_evidence.workbooks.plots.frame import PARKED, Fit, Frame, Limits, cells_of
from weibull_evidence.workbooks.plots.shapes import CURVES, base_number, by_base, is_logged

_COLOURS = ((styles.BLUE, "circle"), (styles.ORANGE, "square"))
SURVIVOR = charts.markers(styles.GREEN, "triangle", 6)
_DASHES = ("long_dash", "solid", "dash_dot", "square_dot", "long_dash_dot_dot")
MODE_LOOKS = tuple(zip(styles.GROUP_COLOURS, _DASHES, strict=True))
_Y_TICKS = 14
_LABEL_PIXELS = 15
# A limit further from the data than this many times their spread would squeeze them out of sight.
_FAR = 6
# The percentages that may get a grid line. Where two crowd each other, the earlier one stays.
_RUNGS = (
    *(50, 1e-4, 1, 99.9999, 1e-10, 1e-7, 0.01, 10, 99, 90, 0.1, 99.99, 99.9, 0.001),
    *(1e-5, 1e-6, 5, 20, 80, 95, 30, 70, 2, 0.5, 0.2, 0.05, 0.02),
)


@dataclass(frozen=True)
class Points:
    """Two columns of cells: values, and the fraction below each. A row of text is not drawn."""

    values: Area
    fractions: Area


@dataclass(frozen=True)
class Trace:
    """One sample. `name` is a formula. `bounds` are drawn dashed.

    `survivors` is a column of the ages of unfailed units, marked along the bottom. Text in it is
    skipped. `line_shown` and `bounds_shown` are formulas.
    """

    name: str
    points: Points
    line: Fit | Points
    bounds: Sequence[Points] = ()
    survivors: Area | None = None
    line_shown: str = "TRUE"
    bounds_shown: str = "TRUE"


@dataclass(frozen=True)
class ModeLine:
    """The fit of one failure mode, on the plot's own paper. `name` is a formula."""

    name: str
    fit: Fit


@dataclass(frozen=True)
class Requirement:
    """Formulas for a limit, and for the share of units that may lie below it: the diamond."""

    limit: str
    fraction: str


def probability_paper(
    sheet: Grid,
    area: Area,
    traces: Sequence[Trace],
    *,
    shape: str,
    x_title: str,
    y_title: str,
    why_empty: str,
    limits: Limits | None = None,
    requirement: Requirement | None = None,
    modes: Sequence[ModeLine] = (),
    legend: bool = False,
) -> None:
    """Plot one or two samples in `area`, once a sheet. Every text is a formula.

    `shape` gives the name of a family. `[plotted]` tells whether there is a plot, and
    `[diamond_shown]` whether the requirement is in its frame. Up to five `modes` get a line each.
    """
    counted = ",".join(f"COUNT({trace.points.values.address})>0" for trace in traces)
    plotted = sheet.working(f"IFERROR(AND([Inputs_ok],{counted}),FALSE)", "plotted")
    frame = Frame(sheet, area, "", plotted, logged=is_logged(shape), legend=legend)
    paper = Paper(frame, frame.cell(base_number(shape), "1"))
    diamond = paper.take_in(traces, limits or Limits(), requirement or Requirement('""', '""'))
    frame.x_grid()
    frame.grid_lines("y", paper.rungs())
    for trace, (colour, marker) in zip(traces, _COLOURS, strict=False):
        paper.add(trace, colour, marker, alone=len(traces) == 1)
    paper.add_modes(modes)
    if limits:
        frame.limit_lines(limits)
    if requirement:
        look = charts.markers(styles.RED, "diamond", 11)
        frame.series.append(Series("Requirement", diamond[0], diamond[1], look))
    if not legend:
        frame.series = [Series(s.name, s.x, s.y, s.look, False) for s in frame.series]
    frame.draw(
        "Probability plot of the test data, with the fitted line", x_title, y_title, why_empty
    )


@dataclass(frozen=True)
class Paper:
    """The probability axis of a frame. `base` is the key of its `base_number`."""

    frame: Frame
    base: str

    def height(self, fraction: str) -> str:
        quantile = by_base(self.base, lambda base: CURVES[base].quantile.format(p=fraction))
        return f"IF(ISNUMBER({fraction}),{quantile},NA())"

    def take_in(
        self, traces: Sequence[Trace], limits: Limits, requirement: Requirement
    ) -> list[str]:
        """Set the axes round every point and each near limit. Returns the diamond's x, y."""
        frame = self.frame
        columns = (area for trace in traces for area in (trace.points.values, trace.survivors))
        values = ",".join(area.address for area in columns if area)
        fractions = ",".join(trace.points.fractions.address for trace in traces)
        xs = [frame.cell(frame.along(f"{pick}({values})")) for pick in ("MIN", "MAX")]
        ys = [frame.cell(self.height(f"{pick}({fractions})")) for pick in ("MIN", "MAX")]
        near = [
            frame.if_near(frame.cell(limit), xs[0], xs[1], _FAR)
            for limit in (requirement.limit, limits.lower, limits.upper)
        ]
        fraction = frame.cell(requirement.fraction)
        height = frame.cell(f'IF({near[0]}="","",{self.height(fraction)})')
        frame.sheet.working(f"AND([plotted],ISNUMBER({height}))", "diamond_shown")
        one_value = f"IF({frame.logged},1,MAX(ABS({xs[0]}),1E-9))"
        no_spread = f"MAX({','.join(xs + near)})=MIN({','.join(xs + near)})"
        frame.fit_axis("x", xs + near, f"IF({no_spread},{one_value},0)")
        frame.fit_axis("y", [*ys, height], "3")
        return [
            frame.sheet.working(frame.share(axis, position))
            for axis, position in (("x", near[0]), ("y", height))
        ]

    def rungs(self) -> list[tuple[str, str]]:
        """Positions and labels of the percentages that are in the frame and have room."""
        frame, ladder = self.frame, sorted(_RUNGS)
        gap = max(_LABEL_PIXELS / frame.height, 1 / (_Y_TICKS - 1))
        percents = frame.column([repr(rung).upper() for rung in ladder])
        heights = frame.column([self._by_shape(_height, rung) for rung in ladder])
        first = frame.sheet.keys[heights[1:-1]]
        running = []
        for row, rung in enumerate(ladder, first.row):
            height, above = Area(row, first.column), Area(row - 1, first.column + 1)
            roomy = f"{frame.y_span}*{gap:.4f}<={self._by_shape(_elbow_room, rung)}"
            running.append(f"N({above.address})+AND({height.address}>={frame.y_low},{roomy})")
        counts = frame.column(running)
        ticks = []
        for i in range(1, _Y_TICKS + 1):
            row_number = frame.cell(f"MATCH({i},{counts},0)")
            label = frame.cell(f"INDEX({percents},{strict(row_number)})")
            small = f'"1E"&ROUND(LOG10({label}),0)'
            fixed = f"FIXED({label},-INT(LOG10({label})+0.01))"
            words = f'IF({label}<0.00009,{small},IF({label}<1,{fixed},{label}))&"%"'
            ticks.append((f"INDEX({heights},{strict(row_number)})", words))
        return ticks

    def _by_shape(self, figure: Callable[[float, Base], float], rung: float) -> str:
        return by_base(self.base, lambda base: f"{figure(rung, base):.9f}")

    def add(self, trace: Trace, colour: str, marker: str, *, alone: bool) -> None:
        frame = self.frame
        heights: dict[Area, str] = {}

        def coordinates(points: Points, shown: str = "TRUE") -> tuple[str, str]:
            if points.fractions not in heights:
                cells = cells_of(points.fractions)
                heights[points.fractions] = frame.column(
                    [frame.share("y", self.height(cell)) for cell in cells]
                )
            xs = [frame.x(cell) for cell in cells_of(points.values)]
            if shown != "TRUE":
                xs = [f"IF({shown},{x},{PARKED})" for x in xs]
            return frame.column(xs), heights[points.fractions]

        line, shown = trace.line, trace.line_shown
        ends = self._straight(line, shown) if isinstance(line, Fit) else coordinates(line, shown)
        frame.series.append(Series("Fitted line", *ends, charts.line(colour, 1.5), alone))
        for index, bound in enumerate(trace.bounds):
            dashed = charts.line(colour, 1, "dash")
            listed = alone and index == 0
            frame.series.append(
                Series("Exact bounds", *coordinates(bound, trace.bounds_shown), dashed, listed)
            )
        look = charts.markers(styles.NAVY if alone else colour, marker, 5)
        name = frame.cell(f'{trace.name}&" "', '" "')
        frame.series.append(Series(name, *coordinates(trace.points), look))
        if trace.survivors:
            ages = frame.column([frame.x(cell) for cell in cells_of(trace.survivors)])
            row = frame.column([f"{6 / frame.height:.4f}"] * trace.survivors.rows)
            frame.series.append(Series("Unfailed units", ages, row, SURVIVOR, alone))

    def add_modes(self, modes: Sequence[ModeLine]) -> None:
        """Each line, with a key in the top left corner, which a rising line leaves free."""
        frame = self.frame
        for row, (mode, (colour, dash)) in enumerate(zip(modes, MODE_LOOKS, strict=False)):
            shown = frame.cell(f"AND({frame.drawn},ISNUMBER({mode.fit.scale}))", "FALSE")
            look = charts.line(colour, 1.5, dash)
            frame.series.append(Series("Mode", *self._straight(mode.fit, shown), look, False))
            y = 1 - (row + 0.8) * _LABEL_PIXELS / frame.height
            frame.key_entry(f'{mode.name}&""', 26 / frame.width, y, shown, look)

    def _straight(self, fit: Fit, shown: str) -> tuple[str, str]:
        """The fitted line from the left of the frame to its right, or from bottom to top."""
        frame, fit = self.frame, fit.strict()
        xs, ys = [], []
        for edge in (0, 1):
            position = f"{fit.location}+{fit.scale}*({frame.y_low}+{edge}*{frame.y_span})"
            x = frame.sheet.working(f"IF({shown},{frame.share('x', position)},{PARKED})")
            height = f"({frame.x_low}+{x}*{frame.x_span}-{fit.location})/{fit.scale}"
            xs.append(x)
            ys.append(
                f"IF({frame.drawn},IFERROR(({height}-{frame.y_low})/{frame.y_span},0),{PARKED})"
            )
        return frame.column(xs), frame.column(ys)


def _height(percent: float, base: Base) -> float:
    return float(base.quantile(math.log(percent / 100)))


def _elbow_room(percent: float, base: Base) -> float:
    """The distance from a rung to the nearest that would be kept before it."""
    own = _height(percent, base)
    earlier = _RUNGS[: _RUNGS.index(percent)]
    return min((abs(_height(rung, base) - own) for rung in earlier), default=99)

"""The results against their limits, with the fitted curve, drawn from plain cells."""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import pairwise

from weibull_evidence.workbooks.kit import charts, styles
from weibull_evidence.workbooks.kit.charts import Series
from weibull_evidence.workbooks.kit.formulas import number, strict
from weibull_evidence.workbooks.kit.grid import Area, Grid
from weibull_evidence.workbooks.plots.frame import PARKED, Fit, Frame, Limits, cells_of
from weibull_evidence.workbooks.plots.paper import SURVIVOR
from weibull_evidence.workbooks.plots.shapes import CURVES, base_number, by_base, is_logged
from weibull_evidence.workbooks.plots.tally import Tally, draw_tally

_BINS = 24
_CURVE_POINTS = 90
_SLICE_PIXELS = 2
_Y_TICKS = 6
# A limit further from the data than this many times their range is named at the edge instead.
_FAR = 5
_FILL = "#C9DBF0"


@dataclass(frozen=True)
class Results:
    """Formulas for the smallest and largest result, and for whether they are `countable`.

    Only those get bars, whose heights come from `below`: for a formula that gives a value, it makes
    a formula for the number of units under that value. Otherwise `dots`, a column of rising values,
    is drawn as a row named by the formula `dots_name`, and `survivors` as another. Text in them is
    skipped. Passes and fails get the `tally`.
    """

    smallest: str
    largest: str
    countable: str
    below: Callable[[str], str]
    dots: Area | None = None
    tally: Tally | None = None
    survivors: Area | None = None
    dots_name: str = '"Results"'


def histogram(
    sheet: Grid,
    area: Area,
    results: Results,
    *,
    shape: str,
    fit: Fit,
    limits: Limits,
    x_title: str,
    why_empty: str,
) -> None:
    """Draw it in `area`, once a sheet. Every text is a formula. `[barred]` tells if it has bars."""
    smallest, largest = (
        sheet.working(f'IFERROR({strict(end)},"")') for end in (results.smallest, results.largest)
    )
    drawn = f"AND([Inputs_ok],ISNUMBER({smallest}))"
    frame = Frame(sheet, area, "histogram_", drawn, logged="FALSE")
    barred = sheet.working(f"IFERROR(AND({frame.drawn},{results.countable}),FALSE)", "barred")
    limits = Limits(frame.cell(limits.lower), frame.cell(limits.upper))
    bins = _Bins(frame, results, smallest, largest, limits)
    near = [frame.if_near(end, smallest, largest, _FAR) for end in (limits.lower, limits.upper)]
    ends = [
        frame.cell(f"IF({barred},{edge},{end})")
        for edge, end in ((bins.start, smallest), (bins.end, largest))
    ]
    frame.fit_axis("x", ends + near, f"4*{bins.width}")

    xs = [i / (_CURVE_POINTS - 1) for i in range(_CURVE_POINTS)]
    density = _density(frame, shape, fit)
    expected = frame.column(
        [
            f"IFERROR(IF({barred},{bins.scale}*"
            f'{density(f"({frame.x_low}+{x:.6f}*{frame.x_span})")},""),"")'
            for x in xs
        ]
    )
    # A curve that shoots up, as a slope under 1 does at zero, may leave the frame.
    tallest = f"MAX({bins.tallest},MIN(MAX({expected}),1.5*{bins.tallest}))"
    frame.set_axis("y", "0", f"IF({barred},1.1*{tallest},1)")
    frame.x_grid()
    step = frame.round_step(f"MAX(1,{frame.y_span}/{_Y_TICKS - 1})")
    counts = [frame.cell(f'IF({barred},{i}*{step},"")') for i in range(_Y_TICKS)]
    frame.grid_lines("y", [(count, number(count)) for count in counts])

    behind = len(frame.series)
    heights = [frame.share("y", strict(cell)) for cell in cells_of(sheet.keys[expected[1:-1]])]
    curve = frame.column([f"{x:.6f}" for x in xs]), frame.column(heights)
    frame.series += [
        bins.outline(),
        Series("Fitted curve", *curve, charts.line(styles.NAVY, 1.75), False),
    ]
    frame.limit_lines(limits)
    # LibreOffice draws the first series on top, and Excel the last, so the lines go on both sides.
    lines = [series for series in frame.series[behind:] if "data_labels" not in series.look]
    frame.series += [bins.fill(), *lines]
    if results.dots:
        _dots(frame, results.dots, results.dots_name, 0.3, charts.markers(styles.NAVY, size=5))
    if results.survivors:
        _dots(frame, results.survivors, '"Unfailed"', 0.7, SURVIVOR)
    if results.tally:
        draw_tally(frame, results.tally)
    y_title = f'IF({barred},"Number of results","")'
    frame.draw("The test results against their limits", x_title, y_title, why_empty)


def _density(frame: Frame, shape: str, fit: Fit) -> Callable[[str], str]:
    """Makes the formula for the fitted density at a value. With no fit, that is an error."""
    logged, curve = frame.cell(is_logged(shape)), frame.cell(base_number(shape))
    location, scale = (strict(frame.cell(each)) for each in (fit.location, fit.scale))

    def at(x: str) -> str:
        z = f"MEDIAN(-30,(IF({logged},LN({x}),{x})-{location})/{scale},30)"
        base = by_base(curve, lambda base: CURVES[base].density.format(z=z))
        return f"IF({logged},IF({x}>0,{base}/{x},0),{base})/{scale}"

    return at


def _dots(frame: Frame, cells: Area, name: str, height: float, look: charts.Options) -> None:
    shown = frame.cell(f"AND({frame.drawn},NOT([barred]),COUNT({cells.address})>0)", "FALSE")
    xs = [f"IF({shown},{frame.x(cell)},{PARKED})" for cell in cells_of(cells)]
    ys = [str(height)] * cells.rows
    frame.series.append(Series("Results", frame.column(xs), frame.column(ys), look, False))
    frame.label(name, "0", str(height), shown, "left")


def _grain(frame: Frame, values: Area) -> str:
    """The least step between values that are in rising order, or 0."""
    cells = cells_of(values)
    steps = [f'IFERROR(IF({strict(b)}>{strict(a)},{b}-{a},""),"")' for a, b in pairwise(cells)]
    return frame.cell(f"MIN({frame.column(steps)})", "0")


class _Bins:
    """Bars of a round width, about as many as the square root of the number of units."""

    def __init__(
        self, frame: Frame, results: Results, smallest: str, largest: str, limits: Limits
    ) -> None:
        self.frame = frame
        size = frame.cell(f"MAX(ABS({smallest}),ABS({largest}),1E-9)", "1")
        spread = frame.cell(f"IF({largest}>{smallest},{largest}-{smallest},{size}/10)", "1")
        units = frame.cell(f"IF([barred],{results.below(f'({largest}+{spread})')},1)", "1")
        usual = f"{spread}/MEDIAN(6,1.6*SQRT({units})+2,{_BINS - 2})"
        grain = _grain(frame, results.dots) if results.dots else "0"
        # Values that are rounded more coarsely than that get one bar each, centred on them.
        coarse = frame.cell(f"AND({units}>=10,{grain}>={usual},{grain}<{spread})", "FALSE")
        self.width = frame.cell(f"IF({coarse},{grain},{frame.round_step(usual)})", "1")
        on_grid = f"INT({smallest}/{self.width}+1E-6)*{self.width}"
        # A lone bar is centred on its value, but never across a limit that the value meets.
        before = f"IF({smallest}={limits.lower},0,IF({smallest}={limits.upper},1,0.5))"
        lone = f"{smallest}-{before}*{self.width}"
        self.start = frame.cell(
            f"IF({smallest}={largest},{lone},IF({coarse},{smallest}-{grain}/2,{on_grid}))", "0"
        )
        last = f"INT(({largest}-{self.start})/{self.width}+1E-6)+1"
        self.end = frame.cell(f"{self.start}+({last})*{self.width}", "1")
        self.scale = frame.cell(f"{units}*{self.width}", "1")
        self.edges = frame.column([f"{self.start}+{i}*{self.width}" for i in range(_BINS + 1)])
        running = ["0"]
        for i in range(2, _BINS + 2):
            edge, hair = f"INDEX({self.edges},{i})", f"{self.width}/10^6"
            # A value on an edge goes in the next bar, unless that would put it past the limit.
            on_limit = f"IFERROR(ABS({edge}-{strict(limits.upper)})<{hair},FALSE)"
            cut = f"({edge}+IF({on_limit},1,-1)*{hair})"
            running.append(f"IFERROR(IF([barred],{results.below(cut)},0),0)")
        below = frame.column(running)
        counts = [f"=INDEX({below},{i + 1})-INDEX({below},{i})" for i in range(1, _BINS + 1)]
        frame.sheet.working_column(counts, "bar_counts")
        self.tallest = frame.cell("MAX([bar_counts])", "1")

    def outline(self) -> Series:
        frame = self.frame
        xs, ys = [], []
        for i in range(1, _BINS + 1):
            left, right = (frame.x(f"INDEX({self.edges},{edge})") for edge in (i, i + 1))
            top = frame.share("y", f"INDEX([bar_counts],{i})")
            xs += [left, left, right, right]
            ys += ["0", top, top, "0"]
        heights = frame.column([f"IF([barred],{y},{PARKED})" for y in ys])
        return Series("Bars", frame.column(xs), heights, charts.line(styles.BLUE, 0.75), False)

    def fill(self) -> Series:
        """A scatter chart fills no shape, so the bars are painted with error bars, side by side."""
        frame = self.frame
        slices = frame.width // _SLICE_PIXELS
        shares = [f"{(i + 0.5) / slices:.6f}" for i in range(slices)]
        ys = []
        for x in shares:
            bar = f"INT(({frame.x_low}+{x}*{frame.x_span}-{self.start})/{self.width})+1"
            height = f"INDEX([bar_counts],{bar})/{frame.y_span}"
            ys.append(f"IFERROR(IF(AND({bar}>=1,{bar}<={_BINS}),{height},0),0)")
        heights = frame.column(ys)
        xs = [f"IF(INDEX({heights},{i})>0,{x},{PARKED})" for i, x in enumerate(shares, 1)]
        paint = {"type": "percentage", "value": 100, "direction": "minus", "end_style": 0}
        look = {
            "line": {"none": True},
            "marker": {"type": "none"},
            "y_error_bars": paint | {"line": {"color": _FILL, "width": _SLICE_PIXELS}},
        }
        return Series("Bars", frame.column(xs), heights, look, False)

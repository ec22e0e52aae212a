"""The frame of a live chart, with its grid and the lines of the limits.

A chart has no probability axis, and cannot take its ends from cells. So the sheet maps everything
into a unit square, and draws each grid line as a series of two points whose name is its label.
"""

from collections.abc import Sequence
from dataclasses import dataclass

from weibull_evidence.workbooks.kit import charts, styles
from weibull_evidence.workbooks.kit.charts import Chart, Series
from weibull_evidence.workbooks.kit.formulas import is_key, number, quoted, strict
from weibull_evidence.workbooks.kit.grid import Area, Grid

# Outside the unit square, where a chart draws nothing.
PARKED = -5
_MARGIN = 0.07
_MOST_X_TICKS = 10
_Y_TICKS = 8
# Pixels round the plot: left, top, right, bottom, and more at the bottom for a legend.
_LEFT, _TOP, _RIGHT, _BOTTOM, _LEGEND = 76, 26, 16, 42, 28
_UNSEEN = {"line": {"none": True}, "marker": {"type": "none"}}


@dataclass(frozen=True)
class Limits:
    """Formulas for the limits. Each is "" where there is none."""

    lower: str = '""'
    upper: str = '""'


@dataclass(frozen=True)
class Fit:
    """Formulas for the location and scale of x, or of ln x. They are "" where there is no fit."""

    location: str
    scale: str

    def strict(self) -> "Fit":
        """The same, as errors where there is no fit."""
        return Fit(strict(self.location), strict(self.scale))


class Frame:
    """A chart in `area` that is empty unless `drawn`. Its keys start with `prefix`.

    `logged` is a formula for whether x is on a log scale. Set both axes before adding series.
    The workings are on `sheet`, and so is `area`, unless the chart has another `home`.
    """

    def __init__(
        self,
        sheet: Grid,
        area: Area,
        prefix: str,
        drawn: str,
        *,
        logged: str,
        legend: bool = False,
        home: Grid | None = None,
    ) -> None:
        self.sheet, self.area, self.prefix = sheet, area, prefix
        self.home = home or sheet
        self.drawn = self.cell(drawn, "FALSE")
        self.logged = self.cell(logged, "FALSE")
        self.width = self.home.pixels(area) - _LEFT - _RIGHT
        self.height = area.rows * styles.ROW_PIXELS - _TOP - _BOTTOM - (_LEGEND if legend else 0)
        self.x_low, self.x_span = f"[{prefix}x_low]", f"[{prefix}x_span]"
        self.y_low, self.y_span = f"[{prefix}y_low]", f"[{prefix}y_span]"
        self.series: list[Series] = []

    def cell(self, formula: str, otherwise: str = '""') -> str:
        """A working that is never an error."""
        return self.sheet.working(f"IFERROR({formula},{otherwise})")

    def column(self, formulas: Sequence[str]) -> str:
        key = f"{self.prefix}chart_{self.sheet.working_columns}"
        self.sheet.working_column([f"={formula}" for formula in formulas], key)
        return f"[{key}]"

    def along(self, value: str) -> str:
        """Where a value lies on the x axis. Text is an error."""
        return f"IF(ISNUMBER({value}),IF({self.logged},LN({value}),{value}),NA())"

    def set_axis(self, axis: str, low: str, span: str) -> None:
        self.sheet.working(f"IFERROR({low},0)", f"{self.prefix}{axis}_low")
        self.sheet.working(f"IFERROR({span},1)", f"{self.prefix}{axis}_span")

    def fit_axis(self, axis: str, positions: Sequence[str], least_span: str) -> None:
        """Make the axis take in these cells, with a margin. Those that hold text do not count."""
        low, high = (self.cell(f"{pick}({','.join(positions)})", "0") for pick in ("MIN", "MAX"))
        span = self.cell(f"MAX({least_span},({high}-{low})*{1 + 2 * _MARGIN})", "1")
        self.set_axis(axis, f"({low}+{high}-{span})/2", span)

    def if_near(self, value: str, low: str, high: str, spans: float) -> str:
        """The position of a value within that many spans of the data's, or else ""."""
        position, reach = self.along(value), f"{spans}*({high}-{low})"
        near = f"OR({high}={low},AND({position}>={low}-{reach},{position}<={high}+{reach}))"
        return self.cell(f'IF({near},{position},"")')

    def x(self, value: str) -> str:
        return self.share("x", self.along(value))

    def share(self, axis: str, position: str) -> str:
        """A position on an axis as a coordinate in the unit square."""
        position = strict(position) if is_key(position) else position
        share = f"({position}-[{self.prefix}{axis}_low])/[{self.prefix}{axis}_span]"
        return f"IFERROR(IF({self.drawn},MEDIAN({PARKED},{share},{1 - PARKED}),{PARKED}),{PARKED})"

    def grid_lines(self, axis: str, ticks: Sequence[tuple[str, str]]) -> None:
        """A line at each position that is in the frame, with its label."""
        look = charts.line(styles.GREY, 0.5) | charts.named_at("below" if axis == "x" else "left")
        # Faint, not pale: LibreOffice draws the first series on top, and Excel the last.
        look["line"]["transparency"] = 85
        look["data_labels"]["custom"] = [None, {"delete": True}]
        across = self.column(["0", "1"])
        places = self.sheet.working_area(f"{self.prefix}{axis}_ticks", 2 * len(ticks), 1)
        for i, (position, label) in enumerate(ticks):
            share = self.sheet.working(self.share(axis, position))
            pair = Area(places.row + 2 * i, places.column, 2)
            for row in (pair.row, pair.row + 1):
                place = f"=IF({_inside(share)},{share},{PARKED})"
                self.sheet.place(Area(row, pair.column), place, styles.WORKING)
            along = self.sheet.define(f"{self.prefix}{axis}_tick_{i}", pair)
            x, y = (along, across) if axis == "x" else (across, along)
            name = self.sheet.working(
                f'IF({_inside(share)},{label}," ")', f"{self.prefix}{axis}_label_{i}"
            )
            self.series.append(Series(name, x, y, look, False))

    def x_grid(self, shown: str = "TRUE") -> None:
        """As many round values as have room for their labels: even steps, or rungs of a decade."""
        low, high = (
            self.cell(f"IF({self.logged},EXP({end}),{end})", "1")
            for end in (self.x_low, f"{self.x_low}+{self.x_span}")
        )
        whole = f"MAX(0,INT(LOG10(MAX(ABS({low}),ABS({high})))))*4/3+1"
        finest = f"IF({self.logged},MIN({low},({high}-{low})/5),{self.x_span}/5)"
        in_full = f"MIN(11,{whole})+MIN(9,MAX(0,-INT(LOG10({finest}))))"
        power = f"INT(LOG10(MAX(ABS({low}),ABS({high}))))"
        # Beyond these powers of ten, `number` writes an exponent.
        with_exponent = f"MIN(11,MAX(0,{power}-INT(LOG10({finest}))))+5"
        letters = f"IF(OR({power}>8,{power}<-4),{with_exponent},{in_full})+({low}<0)"
        most = self.cell(f"MIN({_MOST_X_TICKS},{self.width}/(14+7*({letters})))", "5")
        roomy = self.round_step(f"IF({self.logged},{high},1)*{self.x_span}/{most}")
        # One label alone gives no scale.
        step = self.cell(f"IF({high}-{low}<2*{roomy},{roomy}/2,{roomy})", "1")
        decades = self.cell(f"{self.x_span}/LN(10)", "1")
        gap = self.cell(f"{decades}/{most}", "1")
        # A decade has six rungs, and every first, second, third or sixth of them is round.
        stride = self.cell(
            f"IF({gap}<0.125,1,IF({gap}<0.3,2,IF({gap}<0.47,3,6*ROUNDUP({gap},0))))", "6"
        )
        ticks = []
        for i in range(_MOST_X_TICKS + 2):
            rung = self.cell(f"{stride}*(INT(6*LOG10({low})/{stride})+{i})", "0")
            on_rung = f"CHOOSE(MOD({rung},6)+1,1,1.5,2,3,5,7)*10^INT({rung}/6)"
            even = f"(INT({low}/{step})+{i + 1})*{step}"
            value = self.cell(
                f'IF({shown},IF(AND({self.logged},{decades}>0.5),{on_rung},{even}),"")'
            )
            ticks.append((self.along(value), number(value, 11)))
        self.grid_lines("x", ticks)

    def y_grid(self) -> None:
        """Round values in even steps."""
        step = self.round_step(f"{self.y_span}/{_Y_TICKS - 1}")
        values = [self.cell(f"(INT({self.y_low}/{step})+{i + 1})*{step}") for i in range(_Y_TICKS)]
        self.grid_lines("y", [(value, number(value, 11)) for value in values])

    def round_step(self, least: str) -> str:
        """The first of 1, 2 and 5 times a power of ten that is no less than `least`."""
        rough = self.cell(least, "1")
        power = self.cell(f"10^INT(LOG10({rough}))", "1")
        ratio = f"{rough}/{power}"
        return self.cell(f"{power}*IF({ratio}>5,10,IF({ratio}>2,5,IF({ratio}>1,2,1)))", "1")

    def limit_lines(self, limits: Limits) -> None:
        """A red line at each limit, named above the frame. An arrow points to one beyond it."""
        lower, upper = self.cell(limits.lower), self.cell(limits.upper)
        # On a log scale, a limit of zero or less lies to the left of everything.
        left, right = (self.sheet.working(self.x(limit)) for limit in (lower, upper))
        half = round(56 / self.width, 3)
        spots = [self.cell(f"MEDIAN({half},{x},{1 - half})") for x in (left, right)]
        crowded = self.cell(f"AND(COUNT({lower},{upper})=2,{spots[1]}-{spots[0]}<{2 * half})")
        low, high = number(lower, 11), number(upper, 11)
        names = (
            f'IF({crowded},{low}&" to "&{high},"At least "&{low})',
            f'IF({crowded}," ","At most "&{high})',
        )
        font = charts.FONT | {"bold": True, "color": styles.RED}
        for limit, x, spot, name in zip((lower, upper), (left, right), spots, names, strict=True):
            place = f"IF({_inside(x)},{x},{PARKED})"
            ends = self.column([place, place]), self.column(["0", "1"])
            self.series.append(Series("Limit", *ends, charts.line(styles.RED, 1.5), False))
            words = self.cell(name, '" "')
            arrows = f'IF({words}=" "," ",IF({x}<0,"← ","")&{words}&IF({x}>1," →",""))'
            self.label(arrows, spot, "1", f"AND({self.drawn},ISNUMBER({limit}))", "above", font)

    def label(
        self, text: str, x: str, y: str, shown: str, where: str, font: charts.Options = charts.FONT
    ) -> None:
        """Words at a point of the unit square."""
        name = self.cell(f'IF({shown},{text}," ")', '" "')
        place = [self.cell(f"IF({shown},{share},{PARKED})", str(PARKED)) for share in (x, y)]
        look = _UNSEEN | charts.named_at(where, font)
        self.series.append(Series(name, place[0], place[1], look, False))

    def key_entry(self, name: str, x: float, y: float, shown: str, look: charts.Options) -> None:
        """A short line or a mark in the look of a series, with its name to the right."""
        lengths = (-18 / self.width, 0) if "color" in look["line"] else (0,)
        xs = self.column([f"IF({shown},{x + length:.4f},{PARKED})" for length in lengths])
        ys = self.column([f"{y:.4f}"] * len(lengths))
        self.series.append(Series("Key", xs, ys, look, False))
        self.label(name, f"{x + 3 / self.width:.4f}", f"{y:.4f}", shown, "right")

    def draw(self, description: str, x_title: str, y_title: str, why_empty: str) -> None:
        """Put the chart on the sheet. The titles and `why_empty` are formulas."""
        see_top = quoted("No picture: see the top of the page")
        notice = f"IF([Inputs_ok],{why_empty},{see_top})"
        self.label(notice, "0.5", "0.5", f"NOT({self.drawn})", "center")
        x_axis, y_axis = (
            charts.axis(
                self.cell(f'IF({self.drawn},{title},"")&" "', '" "'),
                min=0,
                max=1,
                label_position="none",
                major_tick_mark="none",
                major_gridlines={"visible": False},
            )
            for title in (x_title, y_title)
        )
        # The titles take the left edge and the last row of the area.
        across = self.home.pixels(self.area) - charts.TITLE_PIXELS
        down = (self.area.rows - 1) * styles.ROW_PIXELS
        left = _LEFT - charts.TITLE_PIXELS
        plot = (left / across, _TOP / down, self.width / across, self.height / down)
        chart = Chart("scatter", description, self.series, x_axis, y_axis, plot)
        if self.home is not self.sheet:
            chart = chart.with_keys(lambda key: self.home.borrow(self.sheet, key))
        self.home.add_chart(self.area, chart)


def cells_of(column: Area) -> list[str]:
    return [Area(column.row + i, column.column).address for i in range(column.rows)]


def _inside(share: str) -> str:
    return f"AND({share}>=0,{share}<=1)"

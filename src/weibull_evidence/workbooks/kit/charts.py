"""Native charts, described by the keys of the cells that they draw."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from weibull_evidence.workbooks.kit import styles
from weibull_evidence.workbooks.kit.formulas import is_key

Options = dict[str, Any]

FONT: Options = {"name": "Calibri", "size": 10, "color": styles.INK, "bold": False}
# The pixels that an upright axis title takes.
TITLE_PIXELS = 20
_HIDDEN: Options = {"none": True}


@dataclass(frozen=True)
class Series:
    """`x` and `y` are keys such as "[cost]". `name` is words or a key. `look` is for XlsxWriter."""

    name: str
    x: str
    y: str
    look: Options
    in_legend: bool = True


@dataclass(frozen=True)
class Chart:
    """A "scatter" or "column" chart. `description` is what a screen reader says.

    `plot_area` fixes the left, top, width and height of the plot as shares of the chart.
    `indent` is the pixels that it leaves free at the left of its area.
    """

    kind: str
    description: str
    series: Sequence[Series]
    x_axis: Options = field(default_factory=dict)
    y_axis: Options = field(default_factory=dict)
    plot_area: tuple[float, float, float, float] | None = None
    indent: int = 0

    def with_keys(self, rename: Callable[[str], str]) -> "Chart":
        """The same chart with each of its keys renamed."""

        def new(text: str) -> str:
            return rename(text) if is_key(text) else text

        series = [replace(s, name=new(s.name), x=new(s.x), y=new(s.y)) for s in self.series]
        x_axis, y_axis = (each | {"name": new(each["name"])} for each in (self.x_axis, self.y_axis))
        return replace(self, series=series, x_axis=x_axis, y_axis=y_axis)


def axis(title: str, number_format: str = styles.GENERAL, **options: Any) -> Options:
    """An axis in the house style. `title` is words or a key; `options` are XlsxWriter's."""
    return {
        "name": title,
        "name_font": FONT | {"bold": True},
        "num_font": FONT,
        "num_format": number_format,
        "line": {"color": styles.GREY},
        "major_gridlines": {"visible": True, "line": {"color": styles.RULE, "width": 0.5}},
    } | options


def line(colour: str, width: float = 1.75, dash: str = "solid") -> Options:
    """The look of a series drawn as a line."""
    return {
        "line": {"color": colour, "width": width, "dash_type": dash},
        "marker": {"type": "none"},
    }


def markers(colour: str, shape: str = "circle", size: int = 6) -> Options:
    """The look of a series drawn as points."""
    marker = {"type": shape, "size": size, "fill": {"color": colour}, "border": {"color": colour}}
    return {"line": _HIDDEN, "marker": marker}


def columns(colour: str) -> Options:
    """The look of a series in a column chart. Several series share each slot."""
    return {"fill": {"color": colour}, "border": _HIDDEN, "gap": 40, "overlap": 100}


def named_at(position: str, font: Options = FONT) -> Options:
    """Add this to a look to write the name of the series beside each of its points."""
    labels = {"series_name": True, "value": False, "position": position, "font": font}
    return {"data_labels": labels}

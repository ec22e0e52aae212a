"""The reliability and the limits that each shape supports at the required confidence.

Every search moves a number that makes the requirement harder as it grows.
"""

from collections.abc import Callable

from weibull_evidence.stats.core.questions import LOWER, UPPER
from weibull_evidence.workbooks.no_add_in.method.one_limit import confidence_at, needed_z
from weibull_evidence.workbooks.no_add_in.method.search import Search
from weibull_evidence.workbooks.no_add_in.method.shapes import (
    TITLES,
    Shape,
    each_shape,
)
from weibull_evidence.workbooks.no_add_in.method.two_limits import Band, Edges
from weibull_evidence.workbooks.no_add_in.method.workings import Workings

_TRIALS, _EDGE_TRIALS, _EDGE_NODES = 10, 6, 49
# How close a trial's confidence must come to the required one, as the z of a normal curve.
CLOSE = 0.01
# Reliabilities of 0.1% and 99.99999% as such a z, and one that stands for none.
_LEAST_Z, _MOST_Z, _NONE_Z = "-3.1", "5.2", "-30"
# Under a reliability of 30%, the few points of a trial's edges may not follow two limits.
_LEAST_TWO_Z = "-0.5244"
_ONE, _TWO = "AND([~counts],[~limits]=1)", "AND([~counts],[~limits]=2)"
# A lower limit of zero needs no integral, but the limits supported are still a pair.
_PAIR = "AND([~counts],[has_lower],[has_upper],N([allowance])=0)"


def miss(confidence: str) -> str:
    """How far a confidence falls short of the required one."""
    return f"[wanted_z]-NORMSINV(MEDIAN(1E-12,{confidence},1-1E-12))"


def rough_error(z: str) -> str:
    """About the standard error of the fitted quantile at z, in scales."""
    return f"SQRT((1+{z}^2/2)/[failures])"


def supported(workings: Workings) -> None:
    workings.section(
        "What each shape does support",
        "The same integrals again, with the reliability or the limits moved until the confidence "
        "is the required one. Two limits are moved so as to cut equal tails off the fitted shape. "
        "A search that does not settle leaves its figure blank, and the verdict stands.",
        TITLES,
    )
    workings.step(
        "Required confidence, as z", "wanted_z", "NORMSINV([Required])", "", "[Inputs_ok]"
    )
    asked = "AND([~counts],[~limits]>0)"
    each_shape(workings, "Fitted reliability, as z", "fitted_z", _fitted_z, "A start.", asked)
    each_shape(workings, "Its rough error", "error_z", rough_error("[~fitted_z]"), when=asked)
    each_shape(
        workings,
        "Reliability",
        "reliability",
        lambda shape: _reliability(workings, shape),
        "From the tables headed 'reliability supported'.",
        "[~counts]",
    )
    each_shape(workings, "Rough error of the gap", "error_gap", rough_error("[~needed]"), when=_ONE)
    note = "From the tables headed 'limit supported'."
    each_shape(workings, "Gap of one limit", "best", lambda s: _one_gap(workings, s), note, _ONE)
    note = "From the tables headed 'limits supported'."
    each_shape(workings, "Reach of two limits", "reach", lambda s: _reach(workings, s), note, _PAIR)
    each_shape(workings, "Lower limit", "lower", lambda s: _limit(s, LOWER), when=asked)
    each_shape(workings, "Upper limit", "upper", lambda s: _limit(s, UPPER), when=asked)


def _fitted_z(shape: Shape) -> str:
    tails = "+".join(
        f'IF({gap}="",0,{shape.tail(f"{gap}-[~location]", side)})'
        for gap, side in (("[~low]", LOWER), ("[~high]", UPPER))
    )
    return f"-NORMSINV(MEDIAN(1E-100,{tails},0.999))"


def _search(
    shape: Shape,
    name: str,
    header: str,
    confidence: Callable[[int], str],
    trials: int,
    *numbers: str,
) -> Search:
    """`numbers` are the search's start, pace, least and most."""
    start, pace, least, most = map(shape.own, numbers)
    return Search(
        f"{shape.name}_{name}",
        (header, "Confidence"),
        confidence,
        miss("[@figure]"),
        start,
        pace,
        (least, most),
        trials,
        CLOSE,
    )


def _trial_edges(shape: Shape, name: str, band: Callable[[str], Band]) -> Edges:
    bands = [band(f"[~{name}_trial_{i}]") for i in range(_EDGE_TRIALS)]
    # At the answer, the products that only just comply have about this ln k.
    middle = "(-[wanted_z]*[~spread])"
    return Edges(shape, f"{shape.name}_{name}_edges", bands, _EDGE_NODES, middle, "([~spread]/2)")


def _with_edges(
    workings: Workings, search: Search, edges: Edges, title: str, words: str, when: str
) -> None:
    search.lay_out(workings, title, words, edges.shape.own(when))
    again = f"The two edges again for each trial in turn, on {_EDGE_NODES} points."
    edges.lay_out(workings, f"{edges.shape.title}, each trial", again, when)


def _reliability(workings: Workings, shape: Shape) -> str:
    """Lay out the searches for one limit and for two, and return a formula for the answer."""
    title, header = f"{shape.title}: reliability supported", "Trial reliability, as z"
    words = "Each row tries a reliability. The miss compares the confidences as z."
    start, pace = "[~fitted_z]-[wanted_z]*[~error_z]", "[~error_z]"
    for_one, for_two = (start, pace, _LEAST_Z, _MOST_Z), (start, pace, _LEAST_TWO_Z, _MOST_Z)
    z = needed_z(shape, "NORMSDIST(-[@trial])")
    one = _search(
        shape, "by_one", header, lambda _: confidence_at(shape, z, "[~gap]"), _TRIALS, *for_one
    )
    one.lay_out(workings, f"{title}, one limit", words, shape.own(_ONE))
    edges = _trial_edges(shape, "by_two", lambda trial: Band(missing=f"NORMSDIST(-{trial})"))
    two = _search(shape, "by_two", header, edges.confidence, _EDGE_TRIALS, *for_two)
    _with_edges(workings, two, edges, f"{title}, two limits", words, _TWO)
    found = f"NORMSDIST(IF([~limits]=1,{one.root(_NONE_Z)},{two.root()}))"
    return f'IFERROR(IF([~limits]=0,[~confidence],{found}),"")'


def _one_gap(workings: Workings, shape: Shape) -> str:
    def gap(trial: str) -> str:
        return f"([~location]+[~needed]+[~side]*[~error_gap]*SINH({trial}))"

    def confidence(_: int) -> str:
        return confidence_at(shape, "[~needed]", gap("[@trial]"))

    numbers = "ASINH(-[wanted_z])", "0.5", "-12", "12"
    search = _search(shape, "by_limit", "Trial", confidence, _TRIALS, *numbers)
    words = "Each row tries a limit, sinh(trial) rough errors inside the one the fit just meets."
    search.lay_out(workings, f"{shape.title}: limit supported", words, shape.own(_ONE))
    return f'IFERROR({gap(search.root())},"")'


def _reach(workings: Workings, shape: Shape) -> str:
    def band(trial: str) -> Band:
        return Band(*(_equal_tail(shape, f"EXP(-{trial})", side) for side in (LOWER, UPPER)))

    start = f"-LN({shape.reach('1-[Reliability]')})-1.3*[wanted_z]*[~spread]"
    words = "Each row tries two limits with equal fitted tails. More reach sets them further apart."
    about = "limits supported", "Trial -ln reach", words
    root = searched_band(workings, shape, "by_limits", band, start=start, about=about, when=_PAIR)
    return f'IFERROR(EXP(-{root}),"")'


def searched_band(
    workings: Workings,
    shape: Shape,
    name: str,
    band: Callable[[str], Band],
    *,
    start: str,
    about: tuple[str, str, str],
    when: str,
) -> str:
    """Lay out a search over two limits, and return a formula for the trial that just passes.

    A trial is minus the log of a distance. `about` is the title, the trial's header, and words.
    """
    title, header, words = about
    edges = _trial_edges(shape, name, band)
    numbers = start, "1.3*[~spread]", "-14", "6"
    search = _search(shape, name, header, edges.confidence, _EDGE_TRIALS, *numbers)
    _with_edges(workings, search, edges, f"{shape.title}: {title}", words, when)
    return search.root()


def _equal_tail(shape: Shape, reach: str, side: int) -> str:
    return f"([~location]+{shape.reached(reach, side)})"


def _limit(shape: Shape, side: int) -> str:
    def value(gap: str) -> str:
        return shape.restored(f"[~centre]+[~scale]*{gap}")

    alone = f'IF(AND([~side]={side},[~best]<>""),{value("[~best]")},"")'
    paired = value(_equal_tail(shape, "[~reach]", side))
    if shape.logged:  # a pair so wide that its lower limit vanishes says nothing
        paired = f'IF({value(_equal_tail(shape, "[~reach]", LOWER))}>0,{paired},"")'
    return f'IFERROR(IF([has_lower]<>[has_upper],{alone},IF([~reach]="","",{paired})),"")'

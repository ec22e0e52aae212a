"""The figures behind the probability plot: ranks, the shape to draw, and its exact bounds."""

from functools import partial

from weibull_evidence.stats.core.questions import LOWER, UPPER
from weibull_evidence.workbooks.no_add_in.method.one_limit import confidence_at
from weibull_evidence.workbooks.no_add_in.method.reading import ROOM
from weibull_evidence.workbooks.no_add_in.method.shapes import (
    Formula,
    Shape,
    failures_against,
    first_least,
    of_shape,
)
from weibull_evidence.workbooks.no_add_in.method.supported import CLOSE, miss, rough_error
from weibull_evidence.workbooks.no_add_in.method.workings import Column, Workings

POINTS, BOUND_POINTS = 100, 15
_BOUND_TRIALS = 7
_DRAWN = "[paper_number]>0"


def of_paper(formula: Formula) -> str:
    """The formula for whichever shape is drawn."""
    return of_shape("[paper_number]", formula)


def plot_figures(workings: Workings) -> None:
    workings.section(
        "Draw the plot",
        "None of this affects the verdict. The points are Benard's median ranks, with Johnson's "
        "adjustment for suspensions. The line is the fit, and each bound is the limit that the "
        "data support at the required confidence.",
    )
    step = workings.step
    likeliest = first_least("-[~likelihood]", "[~plausible]")
    drawn = f"IF([by_count],{likeliest},[decider_number])"
    note = "The one that decides, or under Count only the likeliest. 0 is none."
    step("Number of the shape drawn", "paper_number", f"IF([settled],{drawn},0)", note)
    step("Its name", "paper", of_paper(lambda shape: f'"{shape.name}"'), when=_DRAWN)
    step("Its scale", "paper_scale", of_paper("[~scale]"), when=_DRAWN)
    location = of_paper(
        lambda shape: "[~centre]+[~scale]*[~location]" + ("+LN([largest])" if shape.logged else "")
    )
    step("Its location", "paper_location", location, "Of ln value, or of the value.", _DRAWN)
    where = _ranks(workings)
    step("Lowest point", "first_fraction", "MIN([point_fraction])", where, _DRAWN)
    step("Highest point", "last_fraction", "MAX([point_fraction])", when=_DRAWN)
    asked = (
        "IF([has_lower]=[has_upper],[first_fraction],IF([has_lower],1-[Reliability],[Reliability]))"
    )
    lowest = of_paper(lambda shape: shape.cut(f"MIN([first_fraction],{asked})", LOWER))
    highest = of_paper(lambda shape: shape.cut(f"MAX([last_fraction],{asked})", LOWER))
    step("Lowest z of the bounds", "first_z", f"{lowest}-1", when=_DRAWN)
    step("Highest z of the bounds", "last_z", f"{highest}+0.5", when=_DRAWN)
    places = [_bounds(workings, "left", LOWER), _bounds(workings, "right", UPPER)]
    found = f"COUNT([left_value],[right_value])={2 * BOUND_POINTS}"
    step("Every bound was found", "bounded", found, places[0])


def _ranks(workings: Workings) -> str:
    earlier = "SUMPRODUCT(([data_unit]-[data_failed])*([data_value]<[@value]))"
    at_risk = f"[units]+1-[@rank]-IF([failures]=[units],0,{earlier})"
    where = workings.table(
        "ranked",
        "The failures in order",
        "At risk are the units from that failure on. Spare rows repeat the last failure.",
        [
            Column("rank", "Rank", range(1, ROOM + 1)),
            Column("value", "Value", "SMALL([data_failure],MIN([@rank],[failures]))"),
            Column(
                "step", "ln(1 + 1 / units at risk)", f"IF([@rank]>[failures],0,LN(1+1/({at_risk})))"
            ),
        ],
        _DRAWN,
    )
    # The skipped ranks follow an S-curve, which keeps both tails whole.
    along = f"(([@number]-1)/{POINTS - 1})"
    skipped = f"ROUND(MAX(0,[failures]-{POINTS})*{along}^2*(3-2*{along}),0)"
    order = "([units]+1)*(1-EXP(-SUMPRODUCT([ranked_step]*([ranked_rank]<=[@rank]))))"
    workings.table(
        "point",
        "The points of the plot",
        f"Of more than {POINTS} failures, some in the middle are left out.",
        [
            Column("number", "Point", range(1, POINTS + 1)),
            Column("rank", "Rank", f"MIN([failures],[@number]+{skipped})"),
            Column("value", "Value", "INDEX([ranked_value],[@rank])"),
            Column("fraction", "Median rank", f"({order}-0.3)/([units]+0.4)"),
        ],
        _DRAWN,
    )
    return where


def _bounds(workings: Workings, name: str, side: int) -> str:
    """One row a height on the plot, with the trials of a secant search across it."""

    def gap(trial: str) -> str:
        return f"([~location]+[@z]+{side}*{rough_error('[@z]')}*SINH([@{trial}]))"

    def confidence(trial: str, shape: Shape) -> str:
        return confidence_at(shape, "[@z]", gap(trial), f"({side})", failures_against(side))

    def trial(i: int) -> str:
        if i == 0:
            return "ASINH(-[wanted_z])"
        last, missed = f"[@trial_{i - 1}]", f"[@miss_{i - 1}]"
        pace = "0.5" if i == 1 else f"({last}-[@trial_{i - 2}])/({missed}-[@miss_{i - 2}])"
        return f"{last}-MEDIAN(-2,IFERROR({missed}*{pace},0),2)"

    heights = [
        f"=[first_z]+([last_z]-[first_z])*{i}/{BOUND_POINTS - 1}" for i in range(BOUND_POINTS)
    ]
    columns = [
        Column("z", "z", heights),
        Column("fraction", "Share below", of_paper(lambda shape: shape.tail("[@z]", LOWER))),
    ]
    for i in range(_BOUND_TRIALS):
        found = of_paper(partial(confidence, f"trial_{i}"))
        columns += [
            Column(f"trial_{i}", f"Trial {i + 1}", trial(i)),
            Column(f"miss_{i}", "Its miss", miss(found)),
        ]
    last = _BOUND_TRIALS - 1
    value = of_paper(lambda shape: shape.restored(f"[~centre]+[~scale]*{gap(f'trial_{last}')}"))
    columns.append(
        Column("value", "Bound", f'IFERROR(IF(ABS([@miss_{last}])<{CLOSE},{value},""),"")')
    )
    words = "Each row searches for the limit supported at one height of the plot."
    return workings.table(name, f"The plot's {name} bound", words, columns, _DRAWN)

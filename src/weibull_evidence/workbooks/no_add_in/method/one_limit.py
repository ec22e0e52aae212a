"""The weight of each steepness, and from it the confidence against one limit."""

from weibull_evidence.stats.core.questions import LOWER, UPPER
from weibull_evidence.workbooks.no_add_in.method.shapes import (
    SHAPES,
    TITLES,
    WEIBULL,
    Shape,
    each_shape,
    power_sum,
)
from weibull_evidence.workbooks.no_add_in.method.workings import Column, Workings

_NODES = 201


def limits(workings: Workings) -> None:
    workings.section(
        "Place the limits",
        "A gap is a limit's distance from the centre, in scales. A shape that is never negative "
        "meets a lower limit of 0 or less for certain, and misses such an upper limit.",
        TITLES,
    )
    each_shape(workings, "Lower gap", "low", lambda shape: _gap(shape, "[At_least]"))
    each_shape(workings, "Upper gap", "high", lambda shape: _gap(shape, "[At_most]"))
    each_shape(
        workings,
        "Limits that need an integral",
        "limits",
        'IF(AND([has_upper],[~high]=""),0,IF([~fitted],COUNT([~low],[~high]),0))',
        when="",
    )
    each_shape(
        workings,
        "Side of a single limit",
        "side",
        'IF([~low]="",-1,1)',
        "1 is a lower limit, and -1 an upper.",
        "[~limits]=1",
    )
    each_shape(
        workings,
        "Failures to reckon with",
        "failures",
        "IF([~side]=1,[failures_allowed],[failures])",
        when="[~limits]=1",
    )


def _gap(shape: Shape, limit: str) -> str:
    applies = f"SUM({limit})>0" if shape.logged else f"ISNUMBER({limit})"
    return f'IF({applies},({shape.transformed(limit)}-[~centre])/[~scale],"")'


def weights(workings: Workings) -> None:
    workings.section(
        "Weigh every steepness",
        "The data do not fix the scatter of the product. A steepness k of 2 means half the fitted "
        "scatter, or twice the Weibull slope. Each k gets a weight by how well it explains the "
        f"data, on {_NODES} points that lie closest together near k = 1.",
        TITLES,
    )
    each_shape(workings, "Spread of ln k", "spread", _spread, "From the likelihood's curvature.")
    each_shape(workings, "Least ln k", "least", "-5.5*[~spread]-16/([failures]-1)")
    each_shape(workings, "Greatest ln k", "most", "LN(1+7*[~spread]+10/[failures])")
    each_shape(
        workings,
        "First position",
        "first",
        "ASINH([~least]/3/[~spread])",
        "Positions are evenly spaced, and ln k = 3 x spread x sinh(position).",
    )
    each_shape(workings, "Step", "step", f"(ASINH([~most]/3/[~spread])-[~first])/{_NODES - 1}")
    places = [_table(workings, shape) for shape in SHAPES]
    each_shape(
        workings,
        "Total weight",
        "total",
        "3*[~spread]*[~step]*SUM([~weight])",
        places[0] + " The other two follow it.",
    )
    each_shape(
        workings,
        "Weight at the two ends",
        "ends",
        f"(INDEX([~weight],1)+INDEX([~weight],{_NODES}))/MAX([~weight])",
        "Near 0 if the points cover all that matters.",
    )


def _spread(shape: Shape) -> str:
    if shape is not WEIBULL:
        return "1/SQRT(2*[units])"
    away = "([data_log]-[mean_log]-1/[slope])"
    variance = f"{power_sum('[slope]', f'{away},{away}')}/EXP([fitted_sum])"
    return f"1/SQRT([failures]*(1+[slope]^2*{variance}))"


def _table(workings: Workings, shape: Shape) -> str:
    below = shape.chance("[~needed]", "[~gap]", "k", "[~failures]")
    positions = [shape.own(f"=[~first]+{node}*[~step]") for node in range(_NODES)]
    columns = [
        Column("position", "Position", positions),
        Column("k", "Steepness k", shape.own("EXP(3*[~spread]*SINH([@position]))")),
        *(Column(*column) for column in shape.sums("k")),
        Column("weight", "Weight", f"EXP({shape.log_weight('k')})*COSH([@position])"),
        Column(
            "chance",
            "Chance to meet one limit",
            shape.own(f'IF([~limits]=1,{_on_side(below)},"")'),
        ),
        Column("half", "In the check", [1 - node % 2 for node in range(_NODES)]),
    ]
    words = (
        "One row a steepness. The chance is that a product of this steepness has the required "
        "reliability against a single limit: a gamma probability for the Weibull, and a normal "
        "one for the others."
    )
    title = f"{shape.title}: weights, and one limit"
    return workings.table(shape.name, title, words, columns, shape.own("[~fitted]"))


def _on_side(below: str, side: str = "[~side]") -> str:
    """A lower limit is met where its z is below the one needed, and an upper where it is above."""
    return f"(1-{side})/2+{side}*{below}"


def needed_z(shape: Shape, missing: str) -> str:
    """The z at a single limit of a product of which that share misses it."""
    return f"IF([~side]=1,{shape.cut(missing, LOWER)},{shape.cut(missing, UPPER)})"


def confidence_at(
    shape: Shape, z: str, gap: str, side: str = "[~side]", failures: str = "[~failures]"
) -> str:
    """The confidence, in one cell, for another reliability or another single limit."""
    below = shape.chance(z, gap, "k", failures, shape.name)
    return shape.own(_on_side(f"SUMPRODUCT([~weight],{below})/SUM([~weight])", side))


def one_limit(workings: Workings) -> None:
    workings.section(
        "Confidence against one limit",
        "The confidence is the weighted mean, over every steepness, of the chance that the product "
        "meets the requirement. For the normal and lognormal this is the noncentral t of the "
        "published tolerance factors.",
        TITLES,
    )
    one = "[~limits]=1"
    each_shape(workings, "Gap", "gap", "SUM([~low],[~high])", when=one)
    each_shape(
        workings,
        "z needed at the limit",
        "needed",
        lambda shape: needed_z(shape, "1-[Reliability]"),
        "Where the standard curve leaves 1 - reliability in its tail.",
        one,
    )
    each_shape(
        workings, "Confidence", "one", "SUMPRODUCT([~weight],[~chance])/SUM([~weight])", when=one
    )
    each_shape(
        workings,
        "The same from half the points",
        "one_check",
        "SUMPRODUCT([~weight],[~chance],[~half])/SUMPRODUCT([~weight],[~half])",
        when=one,
    )

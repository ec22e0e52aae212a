"""The ordinary figures of complete data, as `stats.measurement.capability` finds them.

    Pp = (upper - lower) / 6s        Ppk = min(upper - mean, mean - lower) / 3s

For another shape, a limit's index is the normal score of the fitted share within it, over 3.
"""

from functools import partial
from operator import methodcaller

from weibull_evidence.stats.core.questions import LOWER, UPPER
from weibull_evidence.workbooks.no_add_in.method.search import Search
from weibull_evidence.workbooks.no_add_in.method.shapes import (
    NORMAL,
    SHAPES,
    WEIBULL,
    Formula,
    Shape,
    first_least,
    of_shape,
)
from weibull_evidence.workbooks.no_add_in.method.supported import CLOSE, miss, searched_band
from weibull_evidence.workbooks.no_add_in.method.two_limits import Band
from weibull_evidence.workbooks.no_add_in.method.workings import Column, Workings

_BOUND_TRIALS = 10
# From fitted scales, whose divisor is N, to standard deviations.
_IN_DEVIATIONS = "SQRT(1-1/[units])"
_INDEXED = "[index_number]>0"


def _of_index_shape(formula: Formula) -> str:
    return of_shape("[index_number]", formula)


def capability(workings: Workings) -> None:
    workings.section(
        "Work out the ordinary figures",
        "None of this affects the verdict. The indices are the normal's if that shape must pass, "
        "and otherwise those of the likeliest shape that must.",
    )
    step = workings.step
    step("Every unit was measured", "complete", "IF([settled],[failures]=[units],FALSE)")
    step("Mean", "mean", "AVERAGE([data_value])", when="[complete]")
    step(
        "Standard deviation",
        "deviation",
        "IF([varied],SQRT(DEVSQ([data_value])/([units]-1)),0)",
        "With divisor N - 1, as STDEV gives it.",
        "AND([complete],[units]>1)",
    )
    theta = WEIBULL.own(WEIBULL.restored("[~scale]*[~location]"))
    step("Characteristic life", "theta", theta, "Of the Weibull.", "[weibull_fitted]")
    likeliest = first_least("-[~likelihood]", "[~counts]")
    normal = SHAPES.index(NORMAL) + 1
    step(
        "Number of the shape behind the indices",
        "index_number",
        f"IF(AND([complete],[varied]),IF(OR([by_count],[normal_counts]),{normal},{likeliest}),0)",
        "In the order of the columns above. 0 is none.",
    )
    for label, end, side in (("lower", "low", LOWER), ("upper", "high", UPPER)):
        step(
            f"Gap of the {label} limit", f"index_{end}", _of_index_shape(f"[~{end}]"), "", _INDEXED
        )
        index = _of_index_shape(partial(_score, f"[index_{end}]"))
        step("Its index", f"{label}_index", f"{-side}*{index}/3", when=f"ISNUMBER([index_{end}])")
    both = "[lower_index],[upper_index]"
    step("Pp", "pp", f"AVERAGE({both})", when=f"COUNT({both})=2")
    step("Ppk", "ppk", f"MIN({both})", when=f"COUNT({both})>0")
    _ppk_bound(workings)
    _tolerance_factor(workings)


def _score(gap: str, shape: Shape) -> str:
    score = shape.normal_score(f"({gap}-[~location])")
    return score if shape is WEIBULL else f"{score}*{_IN_DEVIATIONS}"


def _ppk_bound(workings: Workings) -> None:
    def confidence(shape: Shape) -> str:
        """For each steepness, the chance that both indices exceed the trial."""
        under_lower, under_upper = (
            shape.chance(f"[@{end}_z]", f"N([index_{end}])", "k", "[failures]", shape.name)
            for end in ("low", "high")
        )
        both = f"(1-COUNT([index_low])*(1-{under_lower})-COUNT([index_high])*{under_upper})"
        return f"SUMPRODUCT([~weight],{both}+ABS({both}))/2/SUM([~weight])"

    wanted = "IF(ISNUMBER([ppk]),NOT([by_count]),FALSE)"
    error = "SQRT(1/9/[units]+[ppk]^2/2/[units])"
    workings.step("Rough error of Ppk", "ppk_error", error, "Bissell's, as a start.", wanted)
    search = Search(
        "ppk_search",
        ("Trial Ppk", "Confidence"),
        lambda _: _of_index_shape(confidence),
        miss("[@figure]"),
        start="[ppk]-[wanted_z]*[ppk_error]",
        pace="[ppk_error]",
        ends=("[ppk]-30*[ppk_error]", "[ppk]+30*[ppk_error]"),
        trials=_BOUND_TRIALS,
        tolerance=CLOSE,
        beside=[
            Column(key, header, _of_index_shape(methodcaller("at_score", f"({sign}3*[@trial])")))
            for key, header, sign in (("low_z", "Lower z", "-"), ("high_z", "Upper z", ""))
        ],
    )
    words = "Each row tries an index. The confidence is that the true Ppk exceeds it."
    where = search.lay_out(workings, "The lower bound of Ppk", words, wanted)
    workings.step("Lower bound of Ppk", "ppk_bound", f'IFERROR({search.root()},"")', where, wanted)


def _tolerance_factor(workings: Workings) -> None:
    step = workings.step
    normal = "AND(ISNUMBER([ppk]),[normal_counts])"
    note = "Standard deviations from the mean to the nearer limit."
    step("Margin reached", "margin", "3*[ppk]", note, normal)
    needed = "IF([normal_limits]=1,-[normal_side]*[normal_best],[normal_reach])"
    found = 'IF(COUNT([normal_best],[normal_reach])=0,"",{})'
    note = "For one limit, or for two about the mean, as the tables print it."
    step(
        "Published factor", "published_k", found.format(f"{needed}*{_IN_DEVIATIONS}"), note, normal
    )
    step(
        "A pass off centre",
        "off_centre",
        "IF(AND(ISNUMBER([published_k]),[normal_limits]=2),"
        "AND([margin]<[published_k],[normal_confidence]>=[enough]),FALSE)",
        "The far limit takes few of the misses, so the near one needs less margin.",
    )
    far = "MAX(-[normal_low],[normal_high])"
    near = searched_band(
        workings,
        NORMAL,
        "by_near",
        lambda trial: Band(f"(-EXP(-{trial}))", far),
        start="-LN([margin])",
        about=(
            "factor off centre",
            "Trial -ln gap",
            "Each row tries a gap for the near limit, with the far limit where it is.",
        ),
        when="[off_centre]",
    )
    factor = f'IF([off_centre],IFERROR(EXP(-{near})*{_IN_DEVIATIONS},""),[published_k])'
    step("Tolerance factor k", "factor", factor, "Normal data pass if the margin reaches it.")

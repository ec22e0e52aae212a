"""Check the integrals, and turn the confidences into one verdict."""

import numpy as np
from scipy.special import gammainc, ndtr

from weibull_evidence.stats.core.evidence import EVIDENCE_TOLERANCE
from weibull_evidence.stats.exact.any_family import TABLE_DOUBT
from weibull_evidence.workbooks.no_add_in.method.count import units_over, units_under
from weibull_evidence.workbooks.no_add_in.method.reading import ROOM
from weibull_evidence.workbooks.no_add_in.method.shapes import (
    SHAPES,
    TITLES,
    each_shape,
    first_least,
    title_of,
)
from weibull_evidence.workbooks.no_add_in.method.workings import Workings

_READY = "[Inputs_ok]"
MOST_DOUBT = 0.001
_NO_DOUBT = "0.000001"
# Nearer than this to 0 or 1, a confidence differs from one program to the next by its rounding.
_FINEST_DOUBT = "1E-12"


def _of_those_that_count(key: str, otherwise: str) -> str:
    return ",".join(shape.own(f"IF([~counts],[~{key}],{otherwise})") for shape in SHAPES)


def convergence(workings: Workings) -> None:
    workings.section(
        "Check the convergence",
        "Each integral is taken twice, the second time on half the points. The doubt is the "
        "difference, plus any weight at the ends of the range. The true error is far smaller, "
        f"since it shrinks much faster than the spacing. A doubt over {MOST_DOUBT} withholds the "
        "verdict, and so does one that could change it.",
        TITLES,
    )
    certain = 'IF(AND([has_upper],[~high]=""),0,1)'
    each_shape(
        workings,
        "Confidence",
        "confidence",
        f"MEDIAN(0,CHOOSE([~limits]+1,{certain},[~one],[~two]),1)",
    )
    each_shape(
        workings,
        "Doubt",
        "doubt",
        "[~ends]+CHOOSE([~limits]+1,0,ABS([~one]-[~one_check]),ABS([~two]-[~two_check]))",
    )
    x = np.abs(np.arange(1, ROOM + 1) / 100 - 2)
    known = (gammainc(2.5, np.exp(x)) * ndtr(np.log(1 + x))).sum()
    array = "ABS([data_row]/100-2)"
    found = f"SUMPRODUCT(GAMMADIST(EXP({array}),2.5,1,TRUE)*NORMSDIST(LN(1+{array})))"
    workings.step(
        "This program sums columns rightly",
        "sound",
        f"IFERROR(ABS({found}-{known:.7f})<0.00001,FALSE)",
        "A sum with a known answer, through each function that must work on a whole column.",
    )


def verdict(workings: Workings) -> None:
    workings.section(
        "Decide",
        "The confidence achieved is the least among the shapes that must pass, or the count's. "
        "It is a pass if that reaches the required confidence and the misses do not contradict it.",
        TITLES,
    )

    def step(label: str, key: str, formula: str, note: str = "") -> None:
        workings.step(label, key, formula, note, _READY)

    each_shape(
        workings,
        "Confidence that stands",
        "standing",
        "IF(AND([contradicted],[~confidence]>0.5),[count_confidence],[~confidence])",
        "Where the misses contradict one over 50%, the count's takes its place.",
    )
    finest = f"IF([~limits]=2,{TABLE_DOUBT:.0E},{_FINEST_DOUBT})"
    each_shape(
        workings,
        "Its evidence",
        "evidence",
        f"LN(MAX({finest},[~standing])/MAX({finest},1-[~standing]))",
        "ln of its odds, as far as the sums can tell them.",
    )
    least = f"MIN({_of_those_that_count('standing', '1')})"
    step("Confidence achieved", "confidence", f"IF([by_count],[count_confidence],{least})")
    step(
        "Place of the shape that decides",
        "decider_number",
        first_least("[~evidence]", "[~counts]"),
        "Of shapes that tie, the first.",
    )
    step("Decided by", "decider", title_of("[decider_number]", "Count only"))
    replaced = 'IF([decider]="{}",[~standing]<>[~confidence],FALSE)'
    overruled = ",".join(shape.own(replaced.format(shape.title)) for shape in SHAPES)
    step("The misses overruled it", "overruled", f"OR({overruled})")
    step("Largest doubt", "doubt", f"MAX({_of_those_that_count('doubt', '0')})")
    workings.step(
        "Converged", "converged", f"IFERROR(AND([Inputs_ok],[doubt]<={MOST_DOUBT}),FALSE)"
    )
    workings.step(
        "Clear of the required confidence",
        "clear",
        f"IF([converged],OR(ABS([confidence]-[Required])>=[doubt],[doubt]<{_NO_DOUBT}),FALSE)",
        "By at least the doubt, unless that is under a millionth.",
    )
    enough = f"[Required]*(1-(1-[Required])*{EVIDENCE_TOLERANCE:.0E})"
    step("Confidence that is enough", "enough", enough, "The required one, less rounding error.")
    reaches = "IF([clear],AND([confidence]>=[enough],NOT([contradicted])),FALSE)"
    workings.step("Enough, and not contradicted", "reaches", reaches)


def outcome(workings: Workings) -> None:
    workings.section("Give the verdict", "")
    workings.step("There is a verdict", "settled", "AND([clear],[in_doubt]=0)")
    workings.step("Pass", "passed", "AND([settled],[reaches])")


def least_supported(workings: Workings) -> None:
    """The figure that holds for every shape that must pass: blank if one of them has none."""
    picks = {
        "reliability": ("Reliability", "MIN"),
        "lower": ("Lower limit", "MIN"),
        "upper": ("Upper limit", "MAX"),
    }
    wanted = "+".join(shape.own("IF([~counts],1,0)") for shape in SHAPES)
    by_shapes = "IF([settled],NOT([by_count]),FALSE)"
    for key, (label, pick) in picks.items():
        figures = ",".join(shape.own(f"[~{key}]") for shape in SHAPES)
        least = f'IF(COUNT({figures})={wanted},{pick}({figures}),"")'
        workings.step(f"{label} for every shape", f"shapes_{key}", least, when=by_shapes)
    under = f'IF([shapes_lower]="",0,{units_under("[data_failed]", "[shapes_lower]")})'
    over = f'IF([shapes_upper]="",0,{units_over("[data_unit]", "[shapes_upper]")})'
    note = "If so, they are eased until the misses do not."
    refuted = f"{under}+{over}>=[too_many]"
    workings.step("The misses refute those limits", "limits_refuted", refuted, note, by_shapes)
    for key, (label, pick) in picks.items():
        own = f"[shapes_{key}]"
        eased = "[Required]>0.5" if key == "reliability" else "AND([Required]>0.5,[limits_refuted])"
        held = f'IF({own}="","",IF({eased},{pick}({own},[most_{key}]),{own}))'
        formula = f"IF([by_count],[count_{key}],{held})"
        workings.step(f"{label} supported", f"{key}_supported", formula, when="[settled]")

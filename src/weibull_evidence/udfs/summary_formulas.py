"""Bulletin formulas, from summary numbers"""

import math

from weibull_evidence.intake.cells.arguments import above_zero, from_zero, whole_from
from weibull_evidence.stats.bulletins.durability import equation_14, equation_15
from weibull_evidence.stats.bulletins.seven_formulas import (
    formula_1,
    formula_2,
    formula_3,
    formula_4,
    formula_5,
    formula_6,
    formula_7,
)
from weibull_evidence.stats.core.evidence import to_confidence
from weibull_evidence.stats.core.sample import Sample
from weibull_evidence.stats.exact.weibull_integral import goal_log_hazard
from weibull_evidence.udfs._registry import cell_function

_GOAL_LIFE = above_zero("The B-life that is required.")


@cell_function(goal=_GOAL_LIFE)
def BLIFE_EVIDENCE(goal: float, blife: float, slope: float, n: int, fraction: float) -> float:
    """Evidence that the true B-life beats the goal (1999, equation 14).

    Example: =BLIFE_EVIDENCE(3500, 3846, 9.54, 10, 0.1) gives 3.82557
    """
    return equation_14(goal, blife, slope, n, fraction)


@cell_function(
    goal_entropy=above_zero("The most entropy allowed: -ln of the required reliability."),
    test_entropy=above_zero("The entropy at the same life, on the test's Weibull line."),
)
def ENTROPY_EVIDENCE(goal_entropy: float, test_entropy: float, n: int) -> float:
    """Evidence that the true entropy is below the goal (1999, equation 15).

    Example: =ENTROPY_EVIDENCE(0.0009995, 0.000205897, 10) gives 6.40830
    """
    return equation_15(goal_entropy, test_entropy, n)


@cell_function(target=_GOAL_LIFE)
def BLIFE_CONFIDENCE(target: float, blife: float, slope: float, n: int) -> float:
    """Confidence that the true B-life is at least the target (1983, formula I).

    Example: =BLIFE_CONFIDENCE(3500, 3846, 9.54, 10) gives 0.994352
    """
    return to_confidence(formula_1(target, blife, slope, n))


@cell_function()
def BLIFE_BOUND(fraction: float, confidence: float, slope: float, theta: float, n: int) -> float:
    """The lower bound on a B-life at that confidence (1983, formula II).

    Example: =BLIFE_BOUND(0.1, 0.9, 9.54, 4869, 10) gives 3277.77
    """
    return formula_2(fraction, confidence, slope, theta, n)


@cell_function()
def BLIFE_COMPARE_NONPAR(
    blife1: float, blife2: float, slope: float, n1: int, n2: int, fraction: float
) -> float:
    """Confidence that the second B-life exceeds the first, up to the median (1983, formula III).

    The bulletin does not define its degrees of freedom; they are read as (n1 - 1)(n2 - 1).

    Example: =BLIFE_COMPARE_NONPAR(1000, 1400, 2, 8, 10, 0.1) gives 0.700120
    """
    return to_confidence(formula_3(blife1, blife2, slope, n1, n2, fraction))


@cell_function()
def BLIFE_COMPARE(blife1: float, blife2: float, slope: float, n1: int, n2: int) -> float:
    """Confidence that the second B-life exceeds the first (1983, formula IV).

    Example: =BLIFE_COMPARE(1000, 1400, 2, 8, 10) gives 0.869426
    """
    return to_confidence(formula_4(blife1, blife2, slope, n1, n2))


@cell_function()
def SLOPE_CONFIDENCE(standard: float, slope: float, n: int) -> float:
    """Confidence that the true slope is above the standard (1983, formula V).

    Example: =SLOPE_CONFIDENCE(1, 1.31, 9) gives 0.861216
    """
    return to_confidence(formula_5(standard, slope, n))


@cell_function(slope1=above_zero("The first slope."), slope2=above_zero("The second slope."))
def SLOPE_COMPARE(slope1: float, slope2: float, n1: int, n2: int) -> float:
    """Confidence that the second true slope exceeds the first (1983, formula VI).

    Example: =SLOPE_COMPARE(1.5, 2.4, 8, 10) gives 0.926108
    """
    return to_confidence(formula_6(slope1, slope2, n1, n2))


@cell_function()
def GOAL_CONFIDENCE(sample: Sample, goal_slope: float, goal_theta: float) -> float:
    """Confidence that life beats a goal distribution (1983, formula VII).

    Example: =GOAL_CONFIDENCE(timed, 2, 900) gives 0.982934
    """
    total = math.exp(min(goal_log_hazard(sample, goal_slope, goal_theta), 700))
    return to_confidence(formula_7(total, sample.failures))


@cell_function(
    total_entropy=from_zero("The goal's entropy summed over all units, failed or not."),
    failures=whole_from(0, "The number of failures."),
)
def ENTROPY_CONFIDENCE(total_entropy: float, failures: int) -> float:
    """Formula VII of 1983, from the total entropy.

    Example: =ENTROPY_CONFIDENCE(9, 5) gives 0.962761
    """
    return to_confidence(formula_7(total_entropy, failures))

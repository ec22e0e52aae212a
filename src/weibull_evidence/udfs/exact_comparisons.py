"""Exact counterparts of the 1983 formulas, from samples"""

import math

from weibull_evidence.intake.cells.arguments import Argument, above_zero
from weibull_evidence.stats.core.evidence import to_confidence, to_evidence
from weibull_evidence.stats.core.questions import LOWER, Limits
from weibull_evidence.stats.core.sample import Sample
from weibull_evidence.stats.core.weibull import b_life
from weibull_evidence.stats.exact.blife_compare import blife_confidence
from weibull_evidence.stats.exact.compare import longer_evidence
from weibull_evidence.stats.exact.slope import (
    exact_slope_bound,
    exact_slope_evidence,
    steeper_evidence,
)
from weibull_evidence.stats.models.choice import choose_model, require_independent
from weibull_evidence.stats.report.other_readings import bare_method
from weibull_evidence.udfs._arguments import ARGUMENTS, sample_argument
from weibull_evidence.udfs._registry import cell_function

_GOAL_FRACTIONS = (0.01, 0.1, -math.expm1(-1))
_SEPARATE_UNITS = {
    name: sample_argument(
        ARGUMENTS[name].help, Sample.require_values, Sample.require_positive, require_independent
    )
    for name in ("sample", "first", "second")
}


@cell_function(**_SEPARATE_UNITS)
def EXACT_SLOPE_CONFIDENCE(sample: Sample, standard: float) -> float:
    """The exact confidence that the true slope is above the standard. Above 1 means wear-out.

    Example: =EXACT_SLOPE_CONFIDENCE(nine_lives, 1) gives 0.856914
    """
    return to_confidence(exact_slope_evidence(sample, standard))


@cell_function(
    **_SEPARATE_UNITS, side=Argument(ARGUMENTS["side"].read, 'Which bound: "lower" or "upper".')
)
def EXACT_SLOPE_BOUND(sample: Sample, confidence: float, side: int) -> float:
    """The exact one-sided bound on the true slope.

    Example: =EXACT_SLOPE_BOUND(machines, 0.95, "lower") gives 5.84276
    """
    return exact_slope_bound(sample, to_evidence(confidence), side)


@cell_function(**_SEPARATE_UNITS)
def EXACT_SLOPE_COMPARE(first: Sample, second: Sample) -> float:
    """The exact confidence that the second design's true slope exceeds the first's.

    Example: =EXACT_SLOPE_COMPARE(six_lives, machines) gives 0.896090
    """
    return to_confidence(steeper_evidence(first, second))


@cell_function(**_SEPARATE_UNITS)
def EXACT_LIFE_COMPARE(first: Sample, second: Sample) -> float:
    """The exact confidence that the second design outlasts the first, if they share one slope.

    Check the slopes with EXACT_SLOPE_COMPARE. Where they differ, the better design depends on the
    life that matters: use EXACT_BLIFE_COMPARE instead.

    Example: =EXACT_LIFE_COMPARE(dash, noise) gives 0.999967
    """
    return to_confidence(longer_evidence(first, second))


@cell_function(
    first=sample_argument(ARGUMENTS["first"].help, require_independent),
    second=sample_argument(ARGUMENTS["second"].help, require_independent),
    ratio=above_zero("How many times the first's B-life the second's must exceed (default 1)."),
)
def EXACT_BLIFE_COMPARE(first: Sample, second: Sample, fraction: float, ratio: float = 1) -> float:
    """The confidence that the second design's B-life exceeds the first's, each with its own slope.

    Where the lines cross, the answer depends on the fraction: ask for the life that matters.

    Example: =EXACT_BLIFE_COMPARE(noise, noise, 0.1) gives 0.500000
    """
    return blife_confidence(first, second, fraction, ratio)


@cell_function(**_SEPARATE_UNITS)
def EXACT_GOAL_CONFIDENCE(sample: Sample, goal_slope: float, goal_theta: float) -> float:
    """The exact confidence that life beats a goal distribution, if it has the goal's slope.

    Example: =EXACT_GOAL_CONFIDENCE(timed, 2, 900) gives 0.923793
    """
    # Every point of the goal gives the same answer, unless the misses there contradict it.
    method = bare_method(choose_model(sample, LOWER, "weibull", goal_slope))
    points = [(b_life(q, goal_slope, goal_theta), 1 - q) for q in _GOAL_FRACTIONS]
    return to_confidence(min(method.evidence(Limits(lower=x), r) for x, r in points))

"""Success-run plans: N units, each run to L times the required life, with at most f failures."""

import math

from scipy.special import betainc, betaincinv

from weibull_evidence.stats.core.errors import OUT_OF_RANGE, InputError
from weibull_evidence.stats.core.weibull import cumulative_hazard_of, log_ratio, scaled_value
from weibull_evidence.stats.numerics.roots import least_whole


def run_size(
    reliability: float, confidence: float, failures: int, life: float, slope: float
) -> int:
    """The least N with P(at most f failures) <= 1 - C, each unit surviving with R^(L^b).

    >>> run_size(0.9, 0.9, 0, 1, 1)
    22
    """
    fails = -math.expm1(math.log(reliability) * math.exp(min(slope * math.log(life), 700)))
    # Rounding must not cost a unit where the confidence is met exactly.
    wanted = confidence - 1e-9 * min(confidence, 1 - confidence)
    size = least_whole(
        lambda n: betainc(failures + 1, n - failures, fails) >= wanted, failures, 10**15
    )
    if size is None:
        raise InputError("This plan needs over 1e15 units. Run them longer, or ask for less.")
    return size


def run_life(reliability: float, confidence: float, n: int, slope: float, failures: int) -> float:
    """The L at which n units show the reliability."""
    if failures >= n:
        raise InputError(f"failures ({failures}) must be fewer than the units tested ({n}).")
    fails = float(betaincinv(failures + 1, n - failures, confidence))
    if not 0 < fails < 1:
        raise InputError(OUT_OF_RANGE)
    return scaled_value(1.0, log_ratio(cumulative_hazard_of(fails), -math.log(reliability)) / slope)

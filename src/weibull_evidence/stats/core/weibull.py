"""The Weibull distribution of slope b and characteristic life theta."""

import math

import numpy as np
from scipy.special import zeta

from weibull_evidence.stats.core.errors import OUT_OF_RANGE, InputError


def log_ratio(top: float, bottom: float) -> float:
    return math.log(top) - math.log(bottom)


def scaled_value(base: float, log_factor: float) -> float:
    """base x exp(log_factor), refused where it would overflow or vanish."""
    log_value = math.log(base) + log_factor
    if not abs(log_value) < 708:
        raise InputError(OUT_OF_RANGE)
    return math.exp(log_value)


def cumulative_hazard_of(fraction: float) -> float:
    """The cumulative hazard, -ln R, by which that fraction has failed."""
    return -math.log1p(-fraction)


def cumulative_hazard_at(x: float, slope: float, theta: float) -> float:
    """(x / theta)^b: Johnson (1999), equations 1 and 2."""
    return float(np.exp(slope * log_ratio(x, theta))) if x else 0.0


def b_life(fraction: float, slope: float, theta: float) -> float:
    """The life by which that fraction has failed.

    >>> round(b_life(0.1, 9.54, 4869))
    3846
    """
    return scaled_value(theta, math.log(cumulative_hazard_of(fraction)) / slope)


def mean_life(slope: float, theta: float) -> float:
    return scaled_value(theta, math.lgamma(1 + 1 / slope))


def weibull_skewness(slope: float) -> float:
    """The third standardized moment.

    >>> round(weibull_skewness(1), 9)
    2.0
    """
    c = 1 / min(slope, 1e8)

    def excess(k: int) -> float:
        """E[x^k] / E[x]^k - 1. A series replaces the log gammas where they would cancel."""
        if c > 0.01:
            return math.expm1(math.lgamma(1 + k * c) - k * math.lgamma(1 + c))
        return math.expm1(sum(zeta(n) * (k**n - k) * (-c) ** n / n for n in range(2, 14)))

    return float((excess(3) - 3 * excess(2)) / excess(2) ** 1.5)

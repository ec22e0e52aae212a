"""Normal tolerance factors: the k for which mean - k s, mean + k s or both hold a share R.

They are the margins at which the verdict on normal data reaches the confidence, so they are found
by the verdict's own engine. For one limit, or two about the mean, they equal the factors of
ISO 16269-6 and of Odeh and Owen, *Tables for Normal Tolerance Limits* (1980).
"""

import math

import numpy as np

from weibull_evidence.stats.core.evidence import to_evidence
from weibull_evidence.stats.core.family import NORMAL
from weibull_evidence.stats.core.questions import BOTH, LOWER, Limits
from weibull_evidence.stats.core.sample import Sample
from weibull_evidence.stats.exact.any_family import FamilyMethod
from weibull_evidence.stats.fit.families import fit_family
from weibull_evidence.stats.numerics.roots import solve_by_secants


def tolerance_factor(n: int, reliability: float, confidence: float, side: int = LOWER) -> float:
    """For one limit, or with `BOTH` for two.

    >>> round(tolerance_factor(10, 0.95, 0.95), 3), round(tolerance_factor(10, 0.95, 0.95, BOTH), 3)
    (2.911, 3.393)
    """
    method = _standard_method(n, BOTH if side == BOTH else LOWER)
    return -method.limit(reliability, to_evidence(confidence)).lower


def off_centre_factor(n: int, reliability: float, confidence: float, far: float) -> float:
    """The margin that one of two limits needs, when the other is `far` deviations from the mean.

    It falls from the two-sided factor to the one-sided as `far` grows beyond the former.
    """
    method, wanted = _standard_method(n, BOTH), to_evidence(confidence)
    least = tolerance_factor(n, reliability, confidence)
    return solve_by_secants(
        lambda k: method.evidence(Limits(-k, far), reliability) - wanted, least, 0.5, edge=1e9
    )


def _standard_method(n: int, side: int) -> FamilyMethod:
    """The engine for n values with a mean of 0 and a sample standard deviation of 1."""
    half, odd = divmod(n, 2)
    values = np.array([-1.0, 1, 0][: 2 + odd]) * math.sqrt((n - 1) / (2 * half))
    counts = np.array([half, half, 1.0][: 2 + odd], float)
    sample = Sample(values, values, counts)
    return FamilyMethod(sample, side, fit_family(sample, NORMAL))

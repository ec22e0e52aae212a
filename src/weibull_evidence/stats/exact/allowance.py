"""The allowance for a timed test: prior dmu dsigma / sigma^(1 + u^3), and part of a failure.

A test stopped at a failure (u = 0) has an exact answer. One stopped by the clock (u = 1) has none.
It gets one more power of 1 / sigma in the prior and, for a lower limit, half a failure more. The
rule is our own: benchmarks/timed_rule.py sets its false claims beside those of the alternatives.
"""

from collections.abc import Callable

import numpy as np

from weibull_evidence.stats.core.questions import LOWER
from weibull_evidence.stats.core.sample import Floats, Sample

FULL_AT_LAG = 0.25  # of the last failure's age
# The power raises a confidence and the failure lowers it, so a short run-on errs on the safe side:
# at u = 1/3 the failure is added in full, and only 1/27 of the power.
POWER_DELAY = 3
FAILURE_HASTE = 3


def timed_share(sample: Sample, hazard: Callable[[Floats], Floats]) -> float:
    """u: from 0, stopped at a failure or an inspection, to 1, stopped by the clock.

    It is the failures that the fit expects in the running time after the last failure, or the lag
    as a share of `FULL_AT_LAG` if that is more. `hazard` is the fitted cumulative hazard.
    """
    if not sample.failures:
        return 1.0
    if not sample.timed:
        return 0.0
    last = float(sample.failure_values.max())
    if sample.has_intervals and sample.values[sample.within].max() == last:
        return 0.0
    lag = (sample.largest - last) / last / FULL_AT_LAG if sample.positive else 0.0
    if lag >= 1:
        return 1.0
    later = sample.values > last
    hazards = hazard(np.append(last, sample.values[later]))
    expected = float((hazards[1:] - hazards[0]) @ sample.counts[later])
    return min(1.0, max(expected, lag))


def extra_power(share: float) -> float:
    return share**POWER_DELAY


def extra_failures(share: float, side: int, slope_known: bool) -> float:
    """More failures mean smaller values, which would help an upper limit to pass: it gets none."""
    if side != LOWER:
        return 0.0
    return min(1.0, FAILURE_HASTE * share) * (1 if slope_known else 0.5)

"""How far a test counts as stopped by the clock, and what is allowed for that.

A test stopped at a failure has an exact answer. One that runs on has none, and takes one more
power of the slope and, for a lower limit, part of a failure. People also stop a little after a
failure, so the allowance grows with the running time since then. benchmarks/timed_rule.py tries
the alternatives.
"""

from collections.abc import Callable

import numpy as np

from weibull_evidence.stats.core.questions import LOWER
from weibull_evidence.stats.core.sample import Floats, Sample

FULL_AT_LAG = 0.25  # of the last failure's age
# The power makes a claim bolder, so it comes late. The failure makes one safer, so it comes early.
POWER_DELAY = 3
FAILURE_HASTE = 3


def timed_share(sample: Sample, hazard: Callable[[Floats], Floats]) -> float:
    """From 0, stopped at a failure or an inspection, to 1, stopped by the clock.

    It is the failures that the fit expects in the running time after the last failure, or the lag
    as a share of `FULL_AT_LAG` if that is more. `hazard` is the fitted -ln R at each value.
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
    """More failures mean smaller values: that guards a lower limit, and would flatter an upper."""
    if side != LOWER:
        return 0.0
    return min(1.0, FAILURE_HASTE * share) * (1 if slope_known else 0.5)

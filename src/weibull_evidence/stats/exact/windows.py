"""The intervals (a, b) of a base distribution with F(b) - F(a) = R."""

import math
from functools import lru_cache

import numpy as np
from scipy.special import log_expit

from weibull_evidence.stats.core.family import Base
from weibull_evidence.stats.core.sample import Floats

# The log odds of a miss falling below the window rather than above it.
_SPLITS = 2 * np.sinh(np.linspace(-3.6, 3.6, 801))


@lru_cache(maxsize=8)
def share_windows(
    base: Base, reliability: float
) -> tuple[float, tuple[Floats, Floats], tuple[Floats, Floats]]:
    """ln of the narrowest window's width, and two curves for wider ones.

    Each curve is over the root of ln(width / narrowest). The first is the highest z at which such
    a window can start, and the second the lowest at which it can end.
    """
    missed = math.log1p(-reliability)
    starts = base.quantile(missed + log_expit(_SPLITS))
    ends = base.upper_quantile(missed + log_expit(-_SPLITS))
    log_widths = np.log(np.maximum(ends - starts, 1e-300))
    best = int(log_widths.argmin())
    roots = np.sqrt(log_widths - log_widths[best])
    return float(log_widths[best]), (roots[best:], starts[best:]), (roots[best::-1], ends[best::-1])

"""Check EXTRA_UNITS: run the test that it asks for, on products that the data leave plausible."""

import numpy as np
from scipy.special import logsumexp

from weibull_evidence import udfs as we
from weibull_evidence.udfs._examples import SAMPLES

# sample, limit, reliability, confidence, side, chance, known slope
PLANS = [
    ("noise", 80, 0.9999, 0.9, "upper", 0.8, None),
    ("dash", 80, 0.999999, 0.99, "upper", 0.8, None),
    ("machines", 2000, 0.999, 0.94, "lower", 0.5, None),
    ("machines", 3450, 0.9, 0.9, "lower", 0.6, None),
    ("nine_lives", 500, 0.94, 0.95, "lower", 0.8, None),
    ("timed", 150, 0.9, 0.9, "lower", 0.7, None),
    ("timed", 300, 0.9, 0.95, "lower", 0.8, 2),
]


def passing_share(plan, runs):
    """The units asked for, and the share of simulated further tests that then pass."""
    name, limit, reliability, confidence, side, chance, slope = plan
    sample = SAMPLES[name]
    units = we.EXTRA_UNITS(sample, limit, reliability, confidence, side, chance, slope)
    rng = np.random.default_rng(units)
    failures = np.array([x for x in sample if not isinstance(x, str)])
    logs = np.log([float(str(x).rstrip("+")) for x in sample])
    r, timed = len(failures), logs.max() > np.log(failures.max())
    grid = np.geomspace(0.01, 200, 20000) if slope is None else np.array([slope])
    log_sums = logsumexp(np.outer(grid, logs), axis=1)
    log_weights = (r - 1 + timed) * np.log(grid) + grid * np.log(failures).sum() - r * log_sums
    drawn = rng.choice(grid.size, runs, p=np.exp(log_weights - logsumexp(log_weights)))
    shape = r + (timed and side == "lower") * (0.5 if slope is None else 1)
    thetas = np.exp((log_sums[drawn] - np.log(rng.gamma(shape, size=runs))) / grid[drawn])
    passes = 0
    for b, theta in zip(grid[drawn], thetas, strict=True):
        more = sample + (theta * rng.weibull(b, units)).tolist()
        passes += we.EXACT_CONFIDENCE(more, limit, reliability, side, slope) >= confidence
    return units, passes / runs

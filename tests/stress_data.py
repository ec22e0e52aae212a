"""Made-up accelerated tests."""

import numpy as np

from weibull_evidence.stats.core.sample import Sample

_HOURS = {
    85: [3000, 2123, 1326, 3000, 3000, 3000, 3000, 2512, 3000, 3000],
    105: [1169, 1084, 1854, 2275, 781, 1066, 1803, 2200, 2958, 655],
    125: [836, 362, 148, 671, 458, 371, 498, 601, 321, 469],
}
# Stopped at 3,000 hours.
THREE_TEMPERATURES = [
    ["Hours", "Status", "Temperature (C)"],
    *([x, "S" if x == 3000 else "F", celsius] for celsius, xs in _HOURS.items() for x in xs),
]


def stressed(low, high, stress, counts=None, **roles):
    low, high, stress = (np.array(x, float) for x in (low, high, stress))
    counts = np.ones(low.size) if counts is None else np.array(counts, float)
    return Sample(low, high, counts, stress=stress, **roles)


def drawn(seed, units=8, stresses=(1, 2, 3), stop=np.inf, every=0, scale=0.5):
    """Weibull lives with ln(theta) = 8 - stress, stopped at `stop` or inspected at intervals."""
    stress = np.repeat(np.array(stresses, float), units)
    lives = np.exp(8 - stress) * np.random.default_rng(seed).weibull(1 / scale, stress.size)
    low, high = (
        (lives // every * every, lives // every * every + every) if every else (lives, lives)
    )
    return stressed(np.minimum(low, stop), np.where(high > stop, np.inf, high), stress)

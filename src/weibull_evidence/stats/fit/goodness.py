"""Is the probability plot straighter or more crooked than chance would make it?"""

from functools import lru_cache

import numpy as np

from weibull_evidence.stats.core.family import WEIBULL, Base, Family
from weibull_evidence.stats.core.sample import Floats
from weibull_evidence.stats.fit.ranks import Ranks

FALSE_ALARM_RATE = 0.05
_SIMULATED_PLOTS = 3999
_PLOT_POINTS = 60
_Steps = tuple[float, ...]


def fit_p_value(ranks: Ranks | None, family: Family = WEIBULL) -> float | None:
    """The share of the family's samples, suspended like this one, whose plots are less straight.

    Straightness is the correlation of y with its expected value, each failure weighted by its
    precision. It depends on neither location nor scale, so the simulation needs no fit. It is
    seeded, and the same data always give the same answer. None where there is too little to check.
    """
    if ranks is None or ranks.values.size < 3:
        return None
    failures = ranks.values.size
    picks = np.linspace(0, failures - 1, min(failures, _PLOT_POINTS)).astype(np.intp)
    y = family.transform(ranks.values[picks])
    if not y[0] < y[-1]:
        return None
    steps = (np.diff(np.cumsum(ranks.at_risk**-k)[picks], prepend=0) for k in (1.0, 2.0))
    weights, line, straightness = _simulated_plots(family.base, *map(tuple, steps))
    observed = _standardized(y / np.abs(y).max(), weights) @ line
    return (int(np.count_nonzero(straightness <= observed)) + 1) / (_SIMULATED_PLOTS + 1)


@lru_cache(maxsize=32)
def _simulated_plots(base: Base, means: _Steps, variances: _Steps) -> tuple[Floats, Floats, Floats]:
    """Each point's weight, the weighted line, and each simulated plot's correlation with it."""
    simulated = base.upper_quantile(-_simulated_hazards(means, variances))
    weights = 1 / simulated.var(axis=0)
    weights /= weights.sum()
    line = _standardized(simulated.mean(axis=0), weights) * weights
    return weights, line, _standardized(simulated, weights) @ line


@lru_cache(maxsize=1)
def _simulated_hazards(means: _Steps, variances: _Steps) -> Floats:
    """Cumulative hazard grows between failures by an exponential step over the units at risk.

    A gamma of the same mean and variance stands for the steps between two plotted failures.
    """
    scales = np.divide(variances, means)
    shapes = np.round(means / scales, 6)
    steps = np.random.RandomState(1976).standard_gamma(shapes, (_SIMULATED_PLOTS, scales.size))
    hazards: Floats = np.cumsum(steps * scales, axis=1)
    return hazards


def _standardized(y: Floats, weights: Floats) -> Floats:
    y = y - (y @ weights)[..., None]
    scaled: Floats = y / np.sqrt(y * y @ weights)[..., None]
    return scaled

"""The quantiles of ratio x a + e, where a is standard normal and e has a family's base curve.

That is the distribution of one unit from any group, in units of the scale within a group.
"""

import math
from functools import cache

import numpy as np
from scipy.special import log_ndtr, logsumexp, ndtri_exp

from weibull_evidence.stats.core.family import BELL_CURVE, Base
from weibull_evidence.stats.core.sample import Floats
from weibull_evidence.stats.numerics.interpolation import cubic_between

_LAST_SCORE = 8.0  # a share of 1e-15, the least that a reliability can leave
_SCORES_A_UNIT = 4
_ANGLES = np.linspace(0, math.pi / 2, 25)  # whose tangent is the ratio of the standard deviations
_BASE_NODES = np.arange(-38, 8.1, 0.5)


@cache
def base_variance(base: Base) -> float:
    weights = np.exp(base.log_pdf(_BASE_NODES))
    return float(np.cov(_BASE_NODES, aweights=weights, ddof=0))


def marginal_quantiles(base: Base, ratios: Floats, scores: Floats) -> Floats:
    """A row for each ratio, and a column for each share, which is given as its normal score.

    >>> marginal_quantiles(BELL_CURVE, np.array([0.75]), np.array([-2.0])).round(6).tolist()
    [[-2.5]]
    """
    scores, variance = scores.clip(-_LAST_SCORE, _LAST_SCORE), base_variance(base)
    standard = scores[None]
    if base is not BELL_CURVE:
        by_angle = cubic_between(_quantile_table(base), (scores + _LAST_SCORE) * _SCORES_A_UNIT)
        standard = cubic_between(by_angle.T, np.arctan(ratios / variance**0.5) / _ANGLES[1]).T
    quantiles: Floats = np.sqrt(ratios**2 + variance)[:, None] * standard
    return quantiles


@cache
def _quantile_table(base: Base) -> Floats:
    """In standard deviations, by angle and normal score. The narrower term is integrated over."""
    grid, normal = np.linspace(-3.05, 1.85, 70), np.arange(-9, 9.1, 0.5)
    x, close = 3 * np.sinh(grid)[:, None], np.linspace(0, grid.size - 1, 1000)
    wanted = np.arange(-_LAST_SCORE, _LAST_SCORE + 0.1, 1 / _SCORES_A_UNIT)
    table = []
    for angle in _ANGLES:
        within, between = math.cos(angle) / base_variance(base) ** 0.5, math.sin(angle)
        if between < within:
            z, weights = (x - between * normal) / within, BELL_CURVE.log_pdf(normal)
            tails = base.log_cdf(z), base.log_sf(z)
        else:
            z, weights = (x - within * _BASE_NODES) / between, base.log_pdf(_BASE_NODES)
            tails = log_ndtr(z), log_ndtr(-z)
        below, above = (logsumexp(tail + weights, axis=1) - logsumexp(weights) for tail in tails)
        scores = np.sign(below - above) * -ndtri_exp(np.minimum(below, above).clip(-200, 0))
        smooth = np.maximum.accumulate(cubic_between(scores[None], close)[0])
        table.append(np.interp(wanted, smooth, 3 * np.sinh(grid[0] + close * (grid[1] - grid[0]))))
    return np.array(table)

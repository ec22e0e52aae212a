"""Bounds on a family's parameters and its mean, from the posterior of location and scale.

With y = location + scale x e, the mean of e^y is exp(location + g(scale)), where g is the base
curve's cumulant generating function: scale^2 / 2 for the normal, and ln Gamma(1 + scale) for the
smallest extreme value. So at each scale the mean is a quantile, and the posterior's table serves.
"""

import math

import numpy as np
from scipy.special import expit, gammaln, logit

from weibull_evidence.stats.core.family import BELL_CURVE, WEIBULL, Family
from weibull_evidence.stats.core.sample import Floats, Sample
from weibull_evidence.stats.exact.posterior import LocationScalePosterior
from weibull_evidence.stats.exact.slope import exact_slope_bound
from weibull_evidence.stats.numerics.roots import solve_by_secants

_SCALE_NODES = 4000  # enough to match the normal's chi-square bounds to five digits


def mean_score(family: Family, scale: Floats | float) -> Floats:
    """The z at which the mean lies."""
    if not family.logged:
        return np.zeros_like(scale)
    return np.asarray(scale / 2 if family.base is BELL_CURVE else gammaln(1 + scale) / scale)


def mean_bound(posterior: LocationScalePosterior, evidence: float, side: int) -> float:
    """Infinite where so few failures leave the mean with no bound that a number can hold."""
    fit = posterior.fit
    scores = mean_score(fit.family, posterior.scales)

    def score(margin: float) -> float:
        return float(mean_score(fit.family, fit.scale)) - side * math.sinh(margin)

    def excess(margin: float) -> float:
        above = posterior.share_above(score(margin), scores, side)
        return side * float(logit(min(max(above, 1e-12), 1 - 1e-12))) - evidence

    return float(fit.value(score(solve_by_secants(excess, 0.0, fit.se_log_scale, edge=20))))


def scale_bound(
    sample: Sample, posterior: LocationScalePosterior, evidence: float, side: int
) -> float:
    fit = posterior.fit
    if fit.family is WEIBULL and not sample.has_intervals:
        return 1 / exact_slope_bound(sample, evidence, -side)
    first, last = np.log(posterior.scales[[0, -1]] / fit.scale)
    log_ratios = np.linspace(first, last, _SCALE_NODES)
    shares = np.exp(posterior.normal_approximation(log_ratios, side)[0])
    below = (shares.cumsum() - shares / 2) / shares.sum()
    return fit.scale * math.exp(np.interp(expit(-side * evidence), below, log_ratios))

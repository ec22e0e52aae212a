"""The verdict on many complete samples at once, for planning.

It is the posterior of `stats/exact/posterior.py`, which for complete data has closed forms
(Lawless, *Statistical Models and Methods for Lifetime Data*). With z the fitted scores and r the
fitted scale over the true one, the true z of a limit is r x its score - shift, where

    normal:   r has the density r^(n-2) exp(-n r^2 / 2),    and shift is normal with variance 1 / n
    Weibull:  r has the density r^(n-2) exp(r sum z) / S^n, and S exp(-shift) is Gamma(n),

with S the sum of exp(r z). The count's veto is left out. It needs more misses than a product on
the requirement would give, in a test that passes all the same, which is very rare for these shapes.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy.special import chdtri, ndtr

from weibull_evidence.stats.core.errors import OUT_OF_RANGE, InputError
from weibull_evidence.stats.core.family import (
    BELL_CURVE,
    FAMILIES,
    MEASUREMENT,
    NORMAL,
    WEIBULL,
    Family,
)
from weibull_evidence.stats.core.questions import Limits
from weibull_evidence.stats.core.sample import Flags, Floats
from weibull_evidence.stats.exact.windows import share_windows
from weibull_evidence.stats.fit.families import CLEAR_OF_ZERO, PLAUSIBLE_ODDS, WEIBULL_ODDS
from weibull_evidence.stats.measurement.simulated_tests import column_moments
from weibull_evidence.stats.numerics.quadrature import even_chances

# The nodes in r span 1 +- 4 / sqrt(n), which is five standard errors of a Weibull's scale.
_RATE_REACH, _RATE_NODES, _MOST_RATE_NODES = 4.0, 24, 512
_NEWTON_STEPS = 4  # from the moments' slope, these leave under 0.001 in a log-likelihood


@dataclass(frozen=True)
class _BatchFit:
    """One family's maximum likelihood fit to each column."""

    location: Floats
    scale: Floats
    scores: Floats
    log_likelihood: Floats


def batch_passes(
    values: Floats,
    counts: Floats,
    distribution: str,
    limits: Limits,
    reliability: float,
    confidence: float,
) -> Flags:
    """Whether each column of values, with its counts, passes. All hold the same number of units."""
    n = round(float(counts[:, 0].sum()))
    families = [FAMILIES[distribution]] if distribution in FAMILIES else list(FAMILIES.values())
    fits = {family: _fit_columns(family, values, counts, n) for family in families}
    weighed = _weighed_shapes(fits, values.min(axis=0) > 0, distribution)
    passed: Flags = np.logical_or.reduce(list(weighed.values()))
    if not passed.all():  # the values overflowed, or rounding hid their scatter
        raise InputError(OUT_OF_RANGE)
    for family, fit in fits.items():
        tests = np.flatnonzero(weighed[family] & passed)
        rates = _rate_nodes(n, confidence, passed.size)[:, tests]
        weights, below = _conditionals(family, fit.scores[:, tests], counts[:, tests], rates, n)
        lower, upper = (
            rates * (family.transform(end) - fit.location[tests]) / fit.scale[tests]
            for end in (limits.lower, limits.upper)
        )
        narrowest, lower_edge, upper_edge = share_windows(family.base, reliability)
        roots = np.sqrt(np.fmax(np.log(upper - lower) - narrowest, 0))
        least, most = lower - np.interp(roots, *lower_edge), upper - np.interp(roots, *upper_edge)
        met = (weights * np.maximum(below(most) - below(least), 0)).sum(axis=0)
        passed[tests] = met >= confidence * weights.sum(axis=0)
    return passed


def _fit_columns(family: Family, values: Floats, counts: Floats, n: int) -> _BatchFit:
    """A column that the family cannot describe gets NaN."""
    y = family.transform(values)
    mean, scale = column_moments(y, counts)
    location, scores, log_density = mean, (y - mean) / scale, family.base.log_pdf(1.0)
    if family.base is not BELL_CURVE:
        # The slope b of the scores u solves: the mean of u, weighted by exp(b u), is 1 / b.
        slope = np.ones(mean.size)
        for _ in range(_NEWTON_STEPS):
            centre, deviation = column_moments(scores, counts * np.exp(slope * scores))
            slope -= (centre - 1 / slope) / (deviation**2 + slope**-2)
        offset = np.log((counts * np.exp(slope * scores)).sum(axis=0) / n)
        scale, scores, log_density = scale / slope, slope * scores - offset, -offset - 1
        location = mean + offset * scale
    per_unit = log_density - np.log(scale) - (mean if family.logged else 0)
    return _BatchFit(location, scale, scores, n * per_unit)


def _weighed_shapes(
    fits: dict[Family, _BatchFit], positive: Flags, distribution: str
) -> dict[Family, Flags]:
    """`plausible_shapes` and `dimension_shapes`, for every column."""
    logs = {f: np.nan_to_num(fit.log_likelihood, nan=-np.inf) for f, fit in fits.items()}
    if len(fits) == 1:
        return {family: each > -np.inf for family, each in logs.items()}
    near_zero = positive & (fits[NORMAL].location < CLEAR_OF_ZERO * fits[NORMAL].scale)
    logs[NORMAL][near_zero] = -np.inf
    least = np.max(list(logs.values()), axis=0) - math.log(PLAUSIBLE_ODDS)
    weighed = {family: each > least for family, each in logs.items()}
    if distribution == MEASUREMENT:
        others = np.max([each for family, each in logs.items() if family != WEIBULL], axis=0)
        weighed[WEIBULL] &= near_zero | (logs[WEIBULL] >= others + math.log(WEIBULL_ODDS))
    return weighed


def _rate_nodes(n: int, confidence: float, tests: int) -> Floats:
    """Even nodes in r, one column a test.

    Each column is offset by its own part of a step, so that the rule's errors cancel between tests.
    A small n gets enough nodes to resolve the low r at which the confidence runs out.
    """
    reach = _RATE_REACH / math.sqrt(n)
    low = max(1 - reach, 0)
    width, deciding = 1 + reach - low, math.sqrt(chdtri(n - 1, confidence) / n)
    count = min(max(_RATE_NODES, math.ceil(6 * width / deciding)), _MOST_RATE_NODES)
    nodes: Floats = low + width / count * (np.arange(count)[:, None] + even_chances(tests, 4)[3])
    return nodes


def _conditionals(
    family: Family, scores: Floats, counts: Floats, rates: Floats, n: int
) -> tuple[Floats, Callable[[Floats], Floats]]:
    """The density of each r, and the function that gives the chance below a shift there."""
    if family.base is BELL_CURVE:
        logs = -n * rates**2 / 2

        def below(shifts: Floats) -> Floats:
            return np.asarray(ndtr(math.sqrt(n) * shifts))

    else:
        # The nodes are even, so each one's terms are the last one's times the same factors.
        terms, factors = counts * np.exp(rates[0] * scores), np.exp((rates[1] - rates[0]) * scores)
        sums = np.empty(rates.shape)
        for row in sums:
            terms.sum(axis=0, out=row)
            terms *= factors
        log_means = np.log(sums / n)
        logs = rates * (counts * scores).sum(axis=0) - n * log_means

        def below(shifts: Floats) -> Floats:
            """Wilson and Hilferty's (1931) form of the gamma's upper tail."""
            cube_root = np.exp((log_means - shifts) / 3)
            return np.asarray(ndtr(3 * math.sqrt(n) * (1 - 1 / (9 * n) - cube_root)))

    logs += (n - 2) * np.log(rates)
    return np.exp(logs - logs.max(axis=0)), below

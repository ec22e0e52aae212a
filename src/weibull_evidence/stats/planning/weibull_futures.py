"""Assurance for the Weibull integral: P(m more units reach the confidence | data).

The probability is over the posterior predictive distribution of the new results: O'Hagan, Stevens
and Campbell, Pharmaceutical Statistics 4 (2005).
"""

import math

import numpy as np
from scipy.special import gamma, gammainc, gammaincinv, logit, ndtr

from weibull_evidence.stats.core.questions import LOWER, log_hazard_allowed
from weibull_evidence.stats.core.sample import Flags, Floats
from weibull_evidence.stats.core.weibull import log_ratio
from weibull_evidence.stats.exact.allowance import extra_power
from weibull_evidence.stats.exact.weibull_integral import Exact

_FUTURES = 2584  # with 1597, a Fibonacci lattice: it covers slope and scale evenly
_DRAWN_UNITS = 20
_TRIAL_SLOPES = 40
_DOUBTFUL_SHARE = 0.08  # how far a share from an eighth of the futures may be out
_DOUBTFUL_EVIDENCE = 0.7  # how far a future's evidence from a quarter of the slopes may be out


class WeibullFutures:
    """Products that the data leave plausible, each with its own run of further results.

    A product is a slope b and a rate, (largest / theta)^b. Its new units fail at exponential
    hazards. Each future is judged by the exact method, on trial slopes that are multiples of b.
    """

    def __init__(self, exact: Exact, limit: float, reliability: float, confidence: float) -> None:
        self.confidence = confidence
        self.exact, self.sums = exact, exact.posterior.groups[0]
        self.gap = log_ratio(exact.sample.largest, limit)
        self.log_hazard = log_hazard_allowed(reliability, exact.side)
        index = np.arange(_FUTURES)[:, None]
        self.slopes = exact.posterior.quantiles((index + 0.5) / _FUTURES)
        self._grid = np.linspace(np.log(self.slopes.min()) - 6, np.log(self.slopes.max()) + 5, 4000)
        self._grid_sums = self.sums.log_sums(np.exp(self._grid))
        draws = gammaincinv(exact.shape, (index * 1597 % _FUTURES + 0.5) / _FUTURES)
        self.log_rates = np.log(draws) - self._old_log_sums(self.slopes)
        hazards = np.random.RandomState(1971).standard_exponential((_DRAWN_UNITS, _FUTURES, 1))
        self.new_logs = np.log(hazards)

    def enough(self, m: int, chance: float) -> bool:
        """Whether m more units reach the confidence in that share of futures.

        Rough looks settle what they can, and only the doubtful futures get a close one.
        """
        share = np.mean(self._reached(m, slice(3, None, 8), 4) >= self.confidence)
        if abs(share - chance) < _DOUBTFUL_SHARE:
            reached = self._reached(m, slice(None), 4)
            doubtful = np.abs(logit(reached) - logit(self.confidence)) < _DOUBTFUL_EVIDENCE
            reached[doubtful] = self._reached(m, doubtful, 1)
            share = np.mean(reached >= self.confidence)
        return bool(share >= chance)

    def _reached(self, m: int, futures: slice | Flags, stride: int) -> Floats:
        """The confidence that each of these futures reaches with m more units."""
        exact, r, log_rates = self.exact, self.exact.sample.failures, self.log_rates[futures]
        log_multiples, log_widths = self._trial_multiples(m, _TRIAL_SLOPES // stride)
        multiples = np.exp(log_multiples)
        slopes = self.slopes[futures] * multiples

        # Beyond the drawn units, their sums are stretched to the mean and variance of m units.
        drawn = self.new_logs[:m, futures]
        stretch = math.sqrt(m / len(drawn))
        undrawn = m - stretch * len(drawn)
        powers = stretch * sum(np.exp(logs * multiples) for logs in drawn)
        powers = powers + undrawn * gamma(1 + multiples)
        new_log_sum = stretch * drawn.sum(axis=0) - undrawn * np.euler_gamma - m * log_rates
        log_sums = np.logaddexp(self._old_log_sums(slopes), np.log(powers) - multiples * log_rates)

        # A timed test stops being one when a new failure outlasts its last suspension.
        timed = (drawn.max(axis=0) < log_rates) * exact.sample.timed
        power = r + m - 1 + timed * extra_power(exact.posterior.timed)
        log_weights = power * log_multiples + log_widths - (r + m) * log_sums
        log_weights += slopes * r * self.sums.mean_log + multiples * new_log_sum
        weights = np.exp(log_weights - log_weights.max(axis=1, keepdims=True))
        totals = np.exp(self.log_hazard + log_sums + slopes * self.gap)
        shape = r + m + timed * (exact.shape - r)
        if r + m < 12:
            below = gammainc(shape, totals)
        else:  # Wilson and Hilferty's approximation is close enough here, and much quicker
            below = ndtr((np.cbrt(totals / shape) - 1 + 1 / (9 * shape)) * 3 * np.sqrt(shape))
        reached: Floats = (weights * below).sum(axis=1) / weights.sum(axis=1)
        return np.clip(reached if exact.side == LOWER else 1 - reached, 0.0, 1.0)

    def _trial_multiples(self, m: int, count: int) -> tuple[Floats, Floats]:
        """ln(trial slope / true slope), closest together near 0, and ln of each node's width."""
        if not self.exact.posterior.spread:
            return np.zeros(1), np.zeros(1)
        spread = 1 / math.sqrt(self.exact.posterior.spread**-2 + m * math.pi**2 / 6)
        places = np.linspace(-2, 2, count) * (1 - 1 / count) / (1 - 1 / _TRIAL_SLOPES)
        return np.minimum(2 * spread * np.sinh(places), 5.0), np.log(np.cosh(places))

    def _old_log_sums(self, slopes: Floats) -> Floats:
        return np.interp(np.log(slopes), self._grid, self._grid_sums)

"""C = E[P(r, H x sum of (x / X0)^b)] for a lower limit X0, and E[1 - P] for an upper.

P is the regularized incomplete gamma function, r the failures and H the cumulative hazard allowed
at X0. The mean is over the posterior of the slope b: Lawless, Technometrics 20 (1978).
"""

import math

import numpy as np
from scipy.special import digamma, ndtri

from weibull_evidence.stats.core.errors import InputError
from weibull_evidence.stats.core.evidence import evidence_of_tails, to_confidence
from weibull_evidence.stats.core.questions import log_hazard_allowed, reliability_of_hazard
from weibull_evidence.stats.core.sample import Floats, Sample
from weibull_evidence.stats.core.weibull import log_ratio, scaled_value
from weibull_evidence.stats.exact.allowance import extra_failures
from weibull_evidence.stats.exact.slope_posterior import KnownSlope, Slopes, slope_posterior_of
from weibull_evidence.stats.numerics.gamma_tails import log_gamma_density, log_gamma_tail
from weibull_evidence.stats.numerics.roots import solve_rising

SUSPENSIONS_ALONE = (
    "Suspensions alone cannot show that values stay below a limit. Add measured values."
)


class Exact:
    """Inside, `log_hazard` is ln H and `gap` is ln(largest value / X0).

    >>> from weibull_evidence.stats.core.questions import LOWER
    >>> lives = np.array([1970.0, 2350, 2700, 3040, 3210, 3490])
    >>> exact = Exact(Sample.of(lives, lives > 0, np.ones(6)), LOWER)
    >>> round(to_confidence(exact.evidence(1200, 0.99)), 4)
    0.5854
    """

    def __init__(self, sample: Sample, side: int, slope: float | None = None) -> None:
        self.sample, self.side, self.slope = sample, side, slope
        self.posterior = slope_posterior_of(sample) if slope is None else KnownSlope(sample, slope)
        self.shape = sample.failures + extra_failures(self.posterior.timed, side, slope is not None)
        if not self.shape:
            raise InputError(SUSPENSIONS_ALONE)
        self._bulk, log_shares = self.posterior.last_nodes()
        self._shares = np.exp(log_shares)
        self._mode = int(log_shares.argmax())

    def evidence(self, limit: float, reliability: float) -> float:
        log_hazard = log_hazard_allowed(reliability, self.side)
        gap = log_ratio(self.sample.largest, limit)
        typical = self._log_totals(self._bulk, log_hazard, gap)[self._mode]
        return self.side * evidence_of_tails(
            lambda below: self._log_tail(log_hazard, gap, not below),
            likely=bool(typical > math.log(self.shape)),
        )

    def reliability(self, limit: float, evidence: float) -> float:
        gap = log_ratio(self.sample.largest, limit)
        return reliability_of_hazard(self._invert(gap, evidence, for_gap=False), self.side)

    def limit(self, reliability: float, evidence: float) -> float:
        gap = self._invert(log_hazard_allowed(reliability, self.side), evidence, for_gap=True)
        return scaled_value(self.sample.largest, -gap)

    def log_survival(self, x: float) -> float:
        """ln of the chance that one more unit outlasts x, given these data alone."""
        gap = log_ratio(self.sample.largest, x)
        return self.posterior.log_mean(
            lambda slopes: -self.shape * np.logaddexp(0, -self._log_totals(slopes, 0.0, gap))
        )

    @staticmethod
    def _log_totals(slopes: Slopes, log_hazard: float, gap: float) -> Floats:
        return slopes.log_sums[0] + slopes.values * gap + log_hazard

    def _log_tail(self, log_hazard: float, gap: float, above: bool) -> float:
        return self.posterior.log_mean(
            lambda at: log_gamma_tail(self.shape, self._log_totals(at, log_hazard, gap), above)
        )

    def _invert(self, given: float, evidence: float, for_gap: bool) -> float:
        """The gap, or else ln H, at which the evidence is reached, given the other."""
        odds = self.side * evidence
        above = odds > 0
        target = -float(np.logaddexp(0, abs(odds)))

        # A root past these is a limit that no cell can hold, or a reliability of 0 or 1.
        edges = (-1500.0, 1500.0) if for_gap else (-60.0, 7.0)

        def place(unknown: float) -> tuple[float, float]:
            return (given, unknown) if for_gap else (unknown, given)

        def miss(trial: float) -> tuple[float, float]:
            unknown = _within(trial, *edges)
            log_tail = self._log_tail(*place(unknown), above)
            slopes, log_shares = self.posterior.last_nodes()
            density = log_gamma_density(self.shape, self._log_totals(slopes, *place(unknown)))
            rates = np.exp(log_shares + density - log_tail)
            rate = float(rates @ slopes.values if for_gap else rates.sum())
            excess = target - log_tail if above else log_tail - target
            return (0.0 if excess * (trial - unknown) < 0 else excess), rate

        # Start from a normal approximation about the likeliest slope.
        unit = float(self._bulk.values[self._mode]) if for_gap else 1.0
        middle = float(digamma(self.shape))
        start = (middle - self._log_totals(self._bulk, *place(0.0))[self._mode]) / unit
        misses = self._log_totals(self._bulk, *place(start)) - middle
        width = math.sqrt(self._shares @ (misses * misses) + 1 / self.shape) / unit
        start += width * ndtri(to_confidence(_within(odds, -6, 6)))
        root = solve_rising(miss, _within(start, *edges), min(2 * width, edges[1]))
        return root if root == _within(root, *edges) else math.copysign(math.inf, root)


def _within(value: float, low: float, high: float) -> float:
    return max(low, min(float(value), high))


def goal_log_hazard(sample: Sample, goal_slope: float, goal_theta: float) -> float:
    """ln of the goal distribution's cumulative hazard, summed over all units."""
    slopes, _ = KnownSlope(sample, goal_slope).last_nodes()
    return float(slopes.log_sums[0][0]) + goal_slope * log_ratio(sample.largest, goal_theta)

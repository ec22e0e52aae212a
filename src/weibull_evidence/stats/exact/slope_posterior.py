"""The marginal posterior of the Weibull slope: p(b) ~ b^(r - 2) (product of failures)^b / S(b)^r.

S(b) is the sum of x^b over all units, and r the failures. Theta is integrated out under the right
Haar prior: Lawless, Technometrics 20 (1978), 355-364.
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from weibull_evidence.stats.core.sample import Floats, Sample
from weibull_evidence.stats.exact.allowance import extra_power, timed_share
from weibull_evidence.stats.fit.power_sums import PowerSums, likeliest_slope
from weibull_evidence.stats.numerics.quadrature import even_nodes, log_integral


@dataclass(frozen=True)
class Slopes:
    """Slopes, each group's ln S(b) at them, and ln of the posterior per unit of ln b."""

    values: Floats
    log_sums: list[Floats]
    log_weights: Floats


class SlopePosterior:
    """p(b) for samples that share a slope: b^power, times each one's other factors."""

    def __init__(self, groups: Sequence[PowerSums], power: float, timed: float = 0.0) -> None:
        """A timed test earns up to one more power of b."""
        power += extra_power(timed)
        self.groups, self.power, self.timed = groups, power, timed
        mode, self.spread = likeliest_slope(self.groups, power + 1)
        self.centre = math.log(mode)
        # The posterior of ln b falls exponentially to the left, and much faster to the right.
        self._nodes = even_nodes(
            self.centre - 7 * self.spread - 20 / (power + 1),
            self.centre + 1.15 * math.log1p(8 * self.spread),
            0.3 * self.spread,
        )
        self._slopes = self.at(self._nodes)
        self.log_total = 0.0
        self.log_total = self.log_mean(lambda slopes: 0.0)
        self.bulk = self._nodes

    def at(self, log_slopes: Floats) -> Slopes:
        slopes = np.exp(np.minimum(log_slopes, 600.0))
        log_sums = [group.log_sums(slopes) for group in self.groups]
        log_weights = (self.power + 1) * (log_slopes - self.centre)
        for group, log_sum in zip(self.groups, log_sums, strict=True):
            log_weights += group.failures * (slopes * group.mean_log - log_sum)
        return Slopes(slopes, log_sums, log_weights)

    def log_mean(self, log_g: Callable[[Slopes], Floats | float]) -> float:
        """ln E[g] under the posterior. The nodes and their sums are kept for the next call."""

        def log_f(nodes: Floats) -> Floats:
            if nodes is not self._nodes:
                self._nodes, self._slopes = nodes, self.at(nodes)
            return self._slopes.log_weights + log_g(self._slopes)

        return log_integral(log_f, self._nodes)[0] - self.log_total

    def last_nodes(self) -> tuple[Slopes, Floats]:
        """The slopes of the latest mean, and ln of each one's share of the whole posterior."""
        log_step = math.log(self._nodes[1] - self._nodes[0])
        return self._slopes, self._slopes.log_weights + (log_step - self.log_total)

    def quantiles(self, chances: Floats) -> Floats:
        """Slopes with these chances below them, closely enough to simulate from."""
        nodes = np.linspace(self.bulk[0], self.bulk[-1], 8 * self.bulk.size)
        shares = np.exp(self.at(nodes).log_weights - self.log_total)
        below = (np.cumsum(shares) - shares / 2) / shares.sum()
        return np.exp(np.interp(chances, below, nodes))


class KnownSlope:
    """All the posterior on one slope (Weibayes)."""

    def __init__(self, sample: Sample, slope: float) -> None:
        self.groups, self.spread = [PowerSums(sample)], 0.0
        self.timed = _weibull_timed_share(sample, self.groups[0], slope)
        slopes = np.array([slope])
        self._slopes = Slopes(slopes, [self.groups[0].log_sums(slopes)], np.zeros(1))

    def log_mean(self, log_g: Callable[[Slopes], Floats]) -> float:
        return float(log_g(self._slopes)[0])

    def last_nodes(self) -> tuple[Slopes, Floats]:
        return self._slopes, self._slopes.log_weights

    def quantiles(self, chances: Floats) -> Floats:
        return np.full(chances.shape, self._slopes.values[0])


def slope_posterior_of(sample: Sample) -> SlopePosterior:
    sample.require_slope()
    sums = PowerSums(sample)
    return SlopePosterior([sums], sample.failures - 2, _weibull_timed_share(sample, sums, None))


def _weibull_timed_share(sample: Sample, sums: PowerSums, known: float | None) -> float:
    def hazard(x: Floats) -> Floats:
        slope = known or likeliest_slope([sums], sample.failures)[0]
        powers: Floats = (x / sample.largest) ** slope
        return powers * sample.failures / sums.moments(slope)[0]

    return timed_share(sample, hazard)

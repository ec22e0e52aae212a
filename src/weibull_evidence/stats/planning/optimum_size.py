"""The test size that costs least: Johnson (1971)."""

import math

from weibull_evidence.stats.core.errors import OUT_OF_RANGE, InputError
from weibull_evidence.stats.core.weibull import log_ratio


class CostModel:
    """Cost(N) = N x test cost + A (1 - R)^(k + 1), with 1 - R = (N + offset)^(-1 / s).

    Pass/fail testing has offset 2 and s = 1. Weibull measurements have offset 1 and s = ratio^b.
    `stake` is A, the cost if no unit complied.

    >>> CostModel(1e6, 4000, 80000, 1 / 10000, 1 / 30000, 1, None, None).optimum()
    12
    """

    def __init__(
        self,
        units: float,
        test_cost: float,
        failure_cost: float,
        p_noncompliant: float,
        p_compliant: float,
        power: float,
        slope: float | None,
        ratio: float | None,
    ) -> None:
        if p_noncompliant <= p_compliant:
            raise InputError(
                f"p_noncompliant ({p_noncompliant:g}) must be above p_compliant ({p_compliant:g}), "
                "or no test pays. Check that they are not swapped."
            )
        stake = units * failure_cost * (p_noncompliant - p_compliant)
        self.s, self.offset = 1.0, 2
        if slope is not None and ratio is not None:
            self.s, self.offset = math.pow(ratio, slope), 1
        elif slope is not None or ratio is not None:
            raise InputError("The Weibull model needs both slope and ratio. Give both, or neither.")
        if not (self.s > 0 and 0 < stake < math.inf):
            raise InputError(OUT_OF_RANGE)
        self.test_cost, self.stake, self.power = test_cost, stake, power

    def unreliability(self, n: float) -> float:
        return math.pow(n + self.offset, -1 / self.s)

    def social_cost(self, n: float) -> float:
        return self.stake * math.pow(self.unreliability(n), self.power + 1)

    def cost(self, n: float) -> float:
        return n * self.test_cost + self.social_cost(n)

    def fractional_optimum(self) -> float:
        """Where the cost's derivative is zero. At zero or below, no test pays for itself."""
        k1 = self.power + 1
        log_base = log_ratio(self.stake, self.test_cost) + log_ratio(k1, self.s)
        return math.exp(log_base * self.s / (k1 + self.s)) - self.offset

    def optimum(self) -> int:
        """The cheapest whole N, at least 1. The cost is convex, so it is next to the fraction."""
        below = max(1, math.floor(self.fractional_optimum()))
        return min(below, below + 1, key=self.cost)

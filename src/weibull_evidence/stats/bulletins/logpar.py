"""The log-parametric formula of Johnson (1976), pages 2, 3, 6 and 7."""

import math

from weibull_evidence.stats.bulletins.worst_value import WorstValueMethod
from weibull_evidence.stats.core.evidence import K
from weibull_evidence.stats.core.questions import (
    LOWER,
    log_hazard_allowed,
    reliability_of_hazard,
)
from weibull_evidence.stats.core.weibull import cumulative_hazard_of, log_ratio, scaled_value
from weibull_evidence.stats.fit.ranks import benard_rank


class LogParametric(WorstValueMethod):
    """E = K sqrt(N) [ln(-ln R) + b ln(X1 / X0) - ln ln((N + .4) / (N - .3))] for a lower limit.

    An upper limit changes the sign, R to 1 - R, and the smallest value and its rank to the largest.
    """

    def evidence(self, limit: float, reliability: float) -> float:
        return self._scale() * (log_hazard_allowed(reliability, self.side) - self._on_line(limit))

    def reliability(self, limit: float, evidence: float) -> float:
        return reliability_of_hazard(self._on_line(limit) + evidence / self._scale(), self.side)

    def limit(self, reliability: float, evidence: float) -> float:
        wanted = log_hazard_allowed(reliability, self.side) - evidence / self._scale()
        return scaled_value(self.worst, (wanted - self._on_line(self.worst)) / self.slope)

    def _scale(self) -> float:
        return self.side * K * math.sqrt(self.n)

    def _on_line(self, x: float) -> float:
        """ln entropy at x, on the line of slope b through the worst value at its median rank."""
        rank = benard_rank(1.0 if self.side == LOWER else self.n, self.n)
        return math.log(cumulative_hazard_of(rank)) + self.slope * log_ratio(x, self.worst)

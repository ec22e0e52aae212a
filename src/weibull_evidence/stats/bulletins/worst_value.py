"""Johnson (1976): the log-parametric formula (pages 2, 3, 6, 7) and the non-parametric (page 3)."""

import math

import numpy as np

from weibull_evidence.stats.core.errors import InputError
from weibull_evidence.stats.core.evidence import K, log_odds
from weibull_evidence.stats.core.phrases import counted
from weibull_evidence.stats.core.questions import LOWER, log_hazard_allowed, reliability_of_hazard
from weibull_evidence.stats.core.sample import Sample
from weibull_evidence.stats.core.weibull import cumulative_hazard_of, log_ratio, scaled_value
from weibull_evidence.stats.fit.fitting import fit_weibull
from weibull_evidence.stats.fit.ranks import benard_rank


def require_complete(sample: Sample) -> None:
    if sample.suspensions:
        raise InputError(
            "The 1976 formulas need every unit run to failure, and the sample has "
            f"{counted(sample.suspensions, 'suspension')}. The exact method allows them: use "
            "EXACT_CONFIDENCE, EXACT_EVIDENCE, EXACT_RELIABILITY or EXACT_LIMIT."
        )


class WorstValueMethod:
    """What the formulas built on the worst value of a complete sample have in common."""

    def __init__(self, sample: Sample, side: int, slope: float | None = None) -> None:
        require_complete(sample)
        self.side, self.n = side, sample.units
        self.slope = fit_weibull(sample).slope if slope is None else slope
        self.worst = float(sample.values.min()) if side == LOWER else sample.largest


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


class NonParametric(WorstValueMethod):
    """C = 1 - R^(N rho^b) for a lower limit, and 1 - (1 - (1 - R)^(rho^b))^N for an upper.

    The bulletin prints one result and no formula; this one reproduces that result.
    """

    def evidence(self, limit: float, reliability: float) -> float:
        log_entropy = log_hazard_allowed(reliability, self.side)
        log_entropy += self.slope * log_ratio(self.worst, limit)
        # The hazard is -ln(1 - C) / N. Its log is kept where it is too small to hold.
        if self.side == LOWER:
            log_hazard = log_entropy
        elif log_entropy > 4:
            log_hazard = -float(np.exp(log_entropy))
        elif log_entropy < -40:
            log_hazard = math.log(-log_entropy)
        else:
            log_hazard = math.log(np.logaddexp(0, log_odds(-math.exp(log_entropy))))
        log_hazard += math.log(self.n)
        return log_hazard if log_hazard < -40 else -log_odds(-float(np.exp(log_hazard)))

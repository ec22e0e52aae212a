"""One limit on complete normal or lognormal data: C = E[Phi(sqrt(n) (z - score e^-s))].

With n e^-2s chi-squared on n - 1 degrees of freedom, that is the noncentral t of the one-sided
tolerance factors (Johnson and Welch, Biometrika 31, 1940). Its tails are summed in logs.
"""

import math

import numpy as np
from scipy.special import log_ndtr

from weibull_evidence.stats.core.evidence import evidence_of_tails
from weibull_evidence.stats.core.sample import Floats
from weibull_evidence.stats.numerics.quadrature import even_nodes, log_integral


class NoncentralT:
    """Scores are in maximum likelihood standard deviations from the mean of the n values.

    >>> k = 2.911  # the published one-sided factor for 10 values at 95% and 95%
    >>> evidence = NoncentralT(10).evidence_above(-k * math.sqrt(10 / 9), -1.644854)
    >>> round(1 / (1 + math.exp(-evidence)), 4)
    0.95
    """

    def __init__(self, n: int) -> None:
        self.n, spread = n, 1 / math.sqrt(2 * n)
        nodes = even_nodes(-math.log1p(8 * spread), 8 * spread + 24 / (n - 1), 0.2 * spread)
        self._log_total, self._nodes = log_integral(self._log_weight, nodes)

    def evidence_above(self, score: float, z: float) -> float:
        """Evidence that the true quantile at z lies above the score."""

        def log_chance(above: bool) -> float:
            root = math.sqrt(self.n) if above else -math.sqrt(self.n)

            def log_f(s: Floats) -> Floats:
                margins = z - score * np.exp(np.minimum(-s, 300))
                logs: Floats = self._log_weight(s) + log_ndtr(root * margins)
                return logs

            return log_integral(log_f, self._nodes)[0] - self._log_total

        return evidence_of_tails(log_chance, z > score)

    def _log_weight(self, s: Floats) -> Floats:
        """Per unit of s, which is ln(true standard deviation / fitted one)."""
        return s - self.n * (s + np.expm1(np.minimum(-2 * s, 600)) / 2)

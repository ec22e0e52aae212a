"""The non-parametric confidence of Johnson (1976), page 3."""

import math

import numpy as np

from weibull_evidence.stats.bulletins.worst_value import WorstValueMethod
from weibull_evidence.stats.core.evidence import log_odds
from weibull_evidence.stats.core.questions import LOWER, log_hazard_allowed
from weibull_evidence.stats.core.weibull import log_ratio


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

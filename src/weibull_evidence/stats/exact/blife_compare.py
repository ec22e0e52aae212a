"""C = P(B2 > ratio x B1), for two designs' B-lives, each with its own Weibull slope.

Each B-life has its posterior of Lawless, Technometrics 20 (1978). The comparison is approximate.
"""

import math

import numpy as np
from scipy.special import log_ndtr

from weibull_evidence.stats.core.errors import InputError, naming
from weibull_evidence.stats.core.evidence import to_confidence
from weibull_evidence.stats.core.family import WEIBULL
from weibull_evidence.stats.core.questions import LOWER, UPPER, Limits
from weibull_evidence.stats.core.sample import Sample
from weibull_evidence.stats.exact.any_family import TABLE_DOUBT
from weibull_evidence.stats.exact.study import Study
from weibull_evidence.stats.fit.families import require_fit

_NORMAL_SCORES = np.linspace(-5, 5, 51)


class _BLife:
    """The exact confidence, read as a distribution for one sample's ln B-life."""

    def __init__(self, sample: Sample, name: str, fraction: float, side: int) -> None:
        with naming(name):
            require_fit(sample, WEIBULL)
        self.side, self.engine = side, Study(sample, side).engine(WEIBULL.name)
        self.reliability = 1 - fraction if side == LOWER else fraction
        self.width = self.exceeded(-1) - self.exceeded(1)

    def exceeded(self, evidence: float) -> float:
        """The ln life that the B-life exceeds, with that evidence."""
        try:
            limits = self.engine.limit(self.reliability, self.side * evidence)
        except InputError:  # a life beyond the numbers that a cell can hold
            return math.copysign(700, -evidence)
        return math.log(limits.ends[self.side])

    def chance_above(self, log_life: float) -> float:
        limits = Limits.of(math.exp(min(max(log_life, -700), 700)), self.side)
        return to_confidence(self.side * self.engine.evidence(limits, self.reliability))


def blife_confidence(first: Sample, second: Sample, fraction: float, ratio: float) -> float:
    """That the second's B-life exceeds `ratio` times the first's, the two being independent.

    A timed test's allowance goes against the claim in each. The mean is taken over the narrower
    distribution, across which the wider one is smooth.
    """
    if 1 - fraction == 1:
        raise InputError("fraction: this is too near 0. Use 1e-15 or more.")
    old, new = _BLife(first, "first", fraction, UPPER), _BLife(second, "second", fraction, LOWER)
    evidences = (log_ndtr(_NORMAL_SCORES) - log_ndtr(-_NORMAL_SCORES)).tolist()
    if old.width < new.width:
        chances = [new.chance_above(old.exceeded(e) + math.log(ratio)) for e in evidences]
    else:
        chances = [1 - old.chance_above(new.exceeded(e) - math.log(ratio)) for e in evidences]
    mean = float(np.average(chances, weights=np.exp(-(_NORMAL_SCORES**2) / 2)))
    return min(mean, 1 - TABLE_DOUBT)

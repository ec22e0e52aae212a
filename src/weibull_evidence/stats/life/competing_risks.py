"""R(x) = the product of each mode's R(x), for independent failure modes in series.

So the cumulative hazards add. Nelson, Applied Life Data Analysis (1982), chapter 5.
"""

from collections.abc import Sequence

import numpy as np

from weibull_evidence.stats.fit.families import FamilyFit

# ln of each mode's cumulative hazard: from a chance of 1e-9 to one that leaves 1e-14 alive.
_LOG_HAZARDS = np.linspace(-21, 3.5, 4000)


class CompetingRisks:
    """The fitted life of a unit with several modes, all of one family."""

    def __init__(self, fits: Sequence[FamilyFit]) -> None:
        self.fits, self.family = fits, fits[0].family
        base = self.family.base
        scores = base.upper_quantile(-np.exp(_LOG_HAZARDS))
        self._y = np.sort(np.concatenate([fit.location + fit.scale * scores for fit in fits]))
        self._hazards = -sum(base.log_sf((self._y - fit.location) / fit.scale) for fit in fits)

    def reliability(self, age: float) -> float:
        return float(np.prod([1 - fit.fraction_below(age) for fit in self.fits]))

    def b_life(self, fraction: float) -> float:
        return float(self.family.restore(np.interp(-np.log1p(-fraction), self._hazards, self._y)))

    def mean(self) -> float:
        middles = self.family.restore((self._y[1:] + self._y[:-1]) / 2)
        return float(middles @ -np.diff(np.exp(-self._hazards)))

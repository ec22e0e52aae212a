"""Further tests of the products that the data leave plausible, for the general engine."""

import math

import numpy as np
from scipy.special import gammaincinv, ndtr, ndtri

from weibull_evidence.stats.core.family import Base
from weibull_evidence.stats.core.questions import LOWER
from weibull_evidence.stats.core.sample import Floats
from weibull_evidence.stats.exact.any_family import FamilyMethod
from weibull_evidence.stats.numerics.quadrature import even_chances

_FAMILY_FUTURES = 987
_TRIAL_PLACES = np.linspace(-2, 2, 32)


class FamilyFutures:
    """Each future is a product and m new results, summed up by their centre and their scatter.

    That loses nothing for the normal. Any other base stands in as the normal sample that carries
    the same information. At each trial scale the old posterior is taken as a bell curve, so old and
    new combine in closed form. Everything is in the fit's own scores, as the posterior is.
    """

    def __init__(self, method: FamilyMethod, limit: float, reliability: float) -> None:
        self.posterior, self.side, self.se_log_scale = (
            method.posterior,
            method.side,
            method.fit.se_log_scale,
        )
        self.limit, self.z = method.fit.score(limit), method.z_needed(reliability, method.side)
        self.orthogonal_z, self.per_unit, self.freedom = _unit_information(method.fit.family.base)
        by_scale, by_shift, by_centre, self.by_scatter = even_chances(_FAMILY_FUTURES, 4)
        s, shifts = self.posterior.draws(by_scale, by_shift, self.side)
        self.s, self.shifts, self.noise = s[:, None], shifts[:, None], ndtri(by_centre)[:, None]

    def passing(self, m: int, confidence: float) -> float:
        """The share of futures in which m more units reach the confidence."""
        precision, freedom = m * self.per_unit, (m - 1) * self.freedom
        centres = (self.shifts + self.orthogonal_z + self.noise / math.sqrt(precision)) * np.exp(
            self.s
        )
        trials, log_weights = np.zeros((1, 1)), np.zeros((1, 1))
        if self.se_log_scale:
            squares = _chi_squares(freedom, self.by_scatter)[:, None]
            old, new = self.se_log_scale**-2, 2 * freedom
            width = 1 / math.sqrt(old + new)
            found = self.s + np.log((squares + 1) / (freedom + 1)) / 2
            pooled = np.logaddexp(math.log(old), math.log(new + 1e-9) + 2 * found) / 2
            trials = pooled + math.log(width) + 2.4 * width * np.sinh(_TRIAL_PLACES)
            log_weights = np.log(np.cosh(_TRIAL_PLACES)) - (freedom + 1) * trials
            log_weights -= squares * np.exp(2 * (self.s - trials)) / 2
        old_logs, means, variances = self.posterior.normal_approximation(trials, self.side)
        rates, both = np.exp(-trials), variances + 1 / precision
        surprise = centres * rates - self.orthogonal_z - means
        log_weights = log_weights + old_logs - (surprise * surprise / both + np.log(both)) / 2
        weights = np.exp(log_weights - log_weights.max(axis=1, keepdims=True))
        margins = means + surprise * variances / both + self.z - self.limit * rates
        above = (weights * ndtr(margins * np.sqrt(both * precision / variances))).sum(axis=1)
        above /= weights.sum(axis=1)
        return float(np.mean((above if self.side == LOWER else 1 - above) >= confidence))


def _chi_squares(freedom: float, chances: Floats) -> Floats:
    if not freedom:
        return np.zeros(chances.size)
    scores = np.linspace(-3.6, 3.6, 37)
    squares: Floats = np.interp(ndtri(chances), scores, 2 * gammaincinv(freedom / 2, ndtr(scores)))
    return squares


def _unit_information(base: Base) -> tuple[float, float, float]:
    """From Fisher's information in one measured unit: the z whose estimate is independent of the
    scale's, its precision, and the degrees of freedom that the unit adds to the scale."""
    z, nudge = np.linspace(-20, 8, 281), 1e-4
    shares = np.exp(base.log_pdf(z))
    shares /= shares.sum()
    by_location = (base.log_pdf(z - nudge) - base.log_pdf(z + nudge)) / (2 * nudge)
    by_scale = by_location * z - 1
    precision = float(shares @ by_location**2)
    orthogonal_z = float(shares @ (by_location * by_scale)) / precision
    return orthogonal_z, precision, float(shares @ (by_scale - orthogonal_z * by_location) ** 2) / 2

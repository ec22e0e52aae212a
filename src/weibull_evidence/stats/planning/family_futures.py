"""Assurance for any family: P(m more units reach the confidence), as in `weibull_futures.py`."""

import math

import numpy as np
from scipy.special import gammaincinv, ndtr, ndtri

from weibull_evidence.stats.core.family import Base
from weibull_evidence.stats.core.questions import LOWER
from weibull_evidence.stats.core.sample import Floats
from weibull_evidence.stats.exact.any_family import FamilyMethod
from weibull_evidence.stats.numerics.quadrature import even_chances

_FAMILY_FUTURES = 987
_TRIAL_PLACES = np.linspace(-2, 2, 32)  # 2.4 sinh of these spans nearly 9 standard errors each way


class FamilyFutures:
    """Each future is a product and m new results, summed up by their centre and their scatter.

    That loses nothing for the normal. Any other base stands in as the normal sample that carries
    the same information. At each trial scale the old posterior is taken as normal, so old and
    new combine in closed form. Everything is in the fit's own scores, as the posterior is.
    """

    def __init__(self, method: FamilyMethod, limit: float, reliability: float) -> None:
        self.posterior, self.side = method.posterior, method.side
        self.se_log_scale = method.fit.se_log_scale
        self.limit, self.z = method.fit.score(limit), method.z_needed(reliability, method.side)
        self.orthogonal_z, self.per_unit, self.freedom = unit_information(method.fit.family.base)
        by_scale, by_shift, by_centre, self.by_scatter = even_chances(_FAMILY_FUTURES, 4)
        s, shifts = self.posterior.draws(by_scale, by_shift, self.side)
        self.s, self.shifts, self.noise = s[:, None], shifts[:, None], ndtri(by_centre)[:, None]

    def passing(self, m: int, confidence: float) -> float:
        """The share of futures in which m more units reach the confidence."""
        precision, freedom = m * self.per_unit, (m - 1) * self.freedom
        centres, squares = self._new_results(precision, freedom)
        trials, log_likelihoods = self._trial_scales(squares, freedom)
        reached = self._updated_confidences(centres, precision, trials, log_likelihoods)
        return float(np.mean(reached >= confidence))

    def _new_results(self, precision: float, freedom: float) -> tuple[Floats, Floats]:
        """Each future's sample centre, and its sum of squares in units of its true variance."""
        centres = self.shifts + self.orthogonal_z + self.noise / math.sqrt(precision)
        return centres * np.exp(self.s), _chi_squares(freedom, self.by_scatter)[:, None]

    def _trial_scales(self, squares: Floats, freedom: float) -> tuple[Floats, Floats]:
        """Nodes in s about the pooled estimate, and ln(node width x the scatter's likelihood)."""
        if not self.se_log_scale:
            return np.zeros((1, 1)), np.zeros((1, 1))
        old, new = self.se_log_scale**-2, 2 * freedom
        width = 1 / math.sqrt(old + new)
        found = self.s + np.log((squares + 1) / (freedom + 1)) / 2
        pooled = np.logaddexp(math.log(old), math.log(new + 1e-9) + 2 * found) / 2
        trials = pooled + math.log(width) + 2.4 * width * np.sinh(_TRIAL_PLACES)
        logs = np.log(np.cosh(_TRIAL_PLACES)) - (freedom + 1) * trials
        return trials, logs - squares * np.exp(2 * (self.s - trials)) / 2

    def _updated_confidences(
        self, centres: Floats, precision: float, trials: Floats, log_likelihoods: Floats
    ) -> Floats:
        """The conjugate normal update of the shift at each trial scale, averaged over them."""
        old_logs, means, variances = self.posterior.normal_approximation(trials, self.side)
        rates, both = np.exp(-trials), variances + 1 / precision
        residuals = centres * rates - self.orthogonal_z - means
        logs = log_likelihoods + old_logs - (residuals * residuals / both + np.log(both)) / 2
        weights = np.exp(logs - logs.max(axis=1, keepdims=True))
        margins = means + residuals * variances / both + self.z - self.limit * rates
        above: Floats = (weights * ndtr(margins * np.sqrt(both * precision / variances))).sum(1)
        above /= weights.sum(axis=1)
        return above if self.side == LOWER else 1 - above


def _chi_squares(freedom: float, chances: Floats) -> Floats:
    if not freedom:
        return np.zeros(chances.size)
    scores = np.linspace(-3.6, 3.6, 37)
    squares: Floats = np.interp(ndtri(chances), scores, 2 * gammaincinv(freedom / 2, ndtr(scores)))
    return squares


def unit_information(base: Base) -> tuple[float, float, float]:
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

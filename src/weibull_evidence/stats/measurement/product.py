"""A product whose distribution is known: its share outside limits, and that share as an index."""

import math
from dataclasses import dataclass

import numpy as np
from scipy.special import gammaln, log_ndtr, ndtri_exp

from weibull_evidence.stats.core.errors import OUT_OF_RANGE, InputError
from weibull_evidence.stats.core.family import BELL_CURVE, Base, Family
from weibull_evidence.stats.core.phrases import figure
from weibull_evidence.stats.core.questions import LOWER, Limits
from weibull_evidence.stats.core.sample import Floats
from weibull_evidence.stats.numerics.roots import solve_by_secants

# Below this coefficient of variation, gammaln loses the digits of a Weibull's scale, and the
# scale's first-order term is right to five.
_NARROW = 1e-5


def to_normal_score(base: Base, z: Floats) -> Floats:
    """The standard normal value with the same share below it, from the smaller tail."""
    if base is BELL_CURVE:
        return z
    scores: Floats = np.where(z < 0, ndtri_exp(base.log_cdf(z)), -ndtri_exp(base.log_sf(z)))
    return scores


def from_normal_score(base: Base, score: Floats) -> Floats:
    return score if base is BELL_CURVE else base.upper_quantile(log_ndtr(-score))


@dataclass(frozen=True)
class Product:
    """`location` and `scale` describe y, which is x or ln x."""

    family: Family
    location: float
    scale: float

    @classmethod
    def with_moments(cls, family: Family, mean: float, deviation: float) -> "Product":
        """The member of the family with that mean and standard deviation."""
        if not family.logged:
            return cls(family, mean, deviation)
        if mean <= 0:
            raise InputError(
                f"mean: {figure(mean)} is not above zero, as that of a {family.title} product must "
                "be. Correct it, or for values that can be negative, choose the normal."
            )
        variation = deviation / mean
        log_moment = math.log1p(variation**2)  # ln(E x^2 / (E x)^2)
        if not 0 < log_moment < math.inf:
            raise InputError(OUT_OF_RANGE)
        if family.base is BELL_CURVE:
            return cls(family, math.log(mean) - log_moment / 2, math.sqrt(log_moment))
        scale = _weibull_scale(log_moment)
        return cls(family, math.log(mean) - math.lgamma(1 + scale), scale)

    def log_tails(self, limits: Limits) -> dict[int, float]:
        """ln of the share beyond each limit that there is, by its side."""
        base = self.family.base
        return {
            side: float((base.log_cdf if side == LOWER else base.log_sf)(self.z(end)))
            for side, end in limits.ends.items()
        }

    def log_outside(self, limits: Limits) -> float:
        return min(float(np.logaddexp.reduce(list(self.log_tails(limits).values()))), 0.0)

    def z(self, x: float) -> float:
        return (float(self.family.transform(x)) - self.location) / self.scale


def _weibull_scale(log_moment: float) -> float:
    """1 / slope, from ln(Gamma(1 + 2 / slope) / Gamma(1 + 1 / slope)^2)."""
    narrow = math.sqrt(6 * log_moment) / math.pi
    if narrow < _NARROW:
        return narrow

    def excess(log_scale: float) -> float:
        scale = math.exp(log_scale)
        return float(np.log((gammaln(1 + 2 * scale) - 2 * gammaln(1 + scale)) / log_moment))

    return math.exp(solve_by_secants(excess, math.log(narrow), 0.5, edge=30))

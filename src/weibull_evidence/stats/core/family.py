"""The distributions: a base curve, and whether it describes the values or their logs."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy.special import log_ndtr, ndtri_exp

from weibull_evidence.stats.core.sample import Floats

_Curve = Callable[[Any], Floats]


@dataclass(frozen=True)
class Base:
    """A log-concave distribution of z = (y - location) / scale, in logs so that tails keep digits.

    `quantile` inverts `log_cdf`, and `upper_quantile` inverts `log_sf`.
    """

    log_pdf: _Curve
    log_cdf: _Curve
    log_sf: _Curve
    quantile: _Curve
    upper_quantile: _Curve

    def log_between(self, z: Floats, width: Floats) -> Floats:
        """ln of the chance between z and z + width, from the tail that loses fewer digits."""
        upper = z + width / 2 > 0
        outer = np.where(upper, self.log_sf(z), self.log_cdf(z + width))
        inner = np.where(upper, self.log_sf(z + width), self.log_cdf(z))
        wide = outer + np.log(np.maximum(-np.expm1(inner - outer), 1e-300))
        return np.where(width < 1e-3, self.log_pdf(z + width / 2) + np.log(width), wide)


def _extreme_hazard(z: Floats) -> Floats:
    return np.exp(np.minimum(z, 600.0))


# Below -36 the smallest extreme value's ln F(z) is z to the last digit.
SMALLEST_EXTREME = Base(
    log_pdf=lambda z: z - _extreme_hazard(z),
    log_cdf=lambda z: np.log(-np.expm1(-np.exp(np.clip(z, -36, 36)))) + np.minimum(z + 36, 0),
    log_sf=lambda z: -_extreme_hazard(z),
    quantile=lambda p: np.log(-np.log1p(-np.exp(np.maximum(p, -36)))) + np.minimum(p + 36, 0),
    upper_quantile=lambda p: np.log(-p),
)
BELL_CURVE = Base(
    log_pdf=lambda z: -0.5 * z * z - 0.5 * math.log(2 * math.pi),
    log_cdf=log_ndtr,
    log_sf=lambda z: log_ndtr(-z),
    quantile=ndtri_exp,
    upper_quantile=lambda p: -ndtri_exp(p),
)


@dataclass(frozen=True)
class Family:
    """`name` is the word that users type, and `title` the one that they read."""

    name: str
    title: str
    base: Base
    logged: bool

    def transform(self, x: Any) -> Floats:
        """y for each value. Under a log, zero and less become minus infinity."""
        if not self.logged:
            return np.asarray(x, float)
        with np.errstate(divide="ignore"):
            y: Floats = np.log(np.maximum(x, 0.0))
        return y

    def restore(self, y: Any) -> Floats:
        with np.errstate(over="ignore"):
            return np.asarray(np.exp(y) if self.logged else y, float)


WEIBULL = Family("weibull", "Weibull", SMALLEST_EXTREME, logged=True)
LOGNORMAL = Family("lognormal", "Lognormal", BELL_CURVE, logged=True)
NORMAL = Family("normal", "Normal", BELL_CURVE, logged=False)
FAMILIES = {family.name: family for family in (WEIBULL, LOGNORMAL, NORMAL)}

# The choices of `distribution` that are no family. The first two weigh every plausible one.
MEASUREMENT, UNKNOWN, COUNT = "measurement", "unknown", "count"
ANY_SHAPE = (MEASUREMENT, UNKNOWN)
DISTRIBUTION_TITLES = {
    MEASUREMENT: "Dimension or reading",
    UNKNOWN: "Life or strength",
    **{name: family.title for name, family in FAMILIES.items()},
    COUNT: "Count only",
}
NOT_SURE = "Not sure"  # also accepted for `unknown`

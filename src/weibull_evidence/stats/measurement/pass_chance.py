"""The chance that a test of n measurements passes, and the n that makes it likely.

For one limit on normal or lognormal data it is P(T > k sqrt(n)), where k is the tolerance factor
and T is noncentral t, with n - 1 degrees of freedom about sqrt(n) times the product's margin (Owen,
*Technometrics* 10, 1968). For the count it is binomial. Anything else is simulated.
"""

import math
from dataclasses import dataclass, replace

import numpy as np
from scipy.special import bdtr, log_ndtr, ndtri, ndtri_exp

from weibull_evidence.stats.core.errors import OUT_OF_RANGE, InputError
from weibull_evidence.stats.core.evidence import to_confidence, to_evidence
from weibull_evidence.stats.core.family import (
    BELL_CURVE,
    COUNT,
    FAMILIES,
    NORMAL,
    UNKNOWN,
    WEIBULL,
)
from weibull_evidence.stats.core.phrases import figure, percent
from weibull_evidence.stats.core.questions import BOTH, LOWER, Limits
from weibull_evidence.stats.exact.count import misses_allowed
from weibull_evidence.stats.exact.noncentral import NoncentralT
from weibull_evidence.stats.measurement.batch_verdicts import batch_passes
from weibull_evidence.stats.measurement.product import Product, from_normal_score
from weibull_evidence.stats.measurement.simulated_tests import standard_tests
from weibull_evidence.stats.measurement.tolerance import tolerance_factor
from weibull_evidence.stats.numerics.roots import least_whole
from weibull_evidence.stats.planning.success_run import run_size

MOST_PLANNED = 1_000_000
CURVE_POINTS, REQUIRED_POINT, EXPECTED_POINT = 15, 2, 10
_SIMULATED_SLACK = 0.02  # of n. It moves the chance by less than the simulation's own error
_CLEAR_RISE = 0.3  # in a normal score. The simulation's error could spoil a slope taken from less
_GUIDED_TRIALS = 6  # the search then halves its bracket, in case the large-sample line misleads
_FARTHEST_SCORE = 30.0  # a normal tail beyond this would soon underflow


@dataclass(frozen=True)
class MeasurementPlan:
    """A requirement, the distribution that will judge it, and the product expected."""

    product: Product
    limits: Limits
    reliability: float
    confidence: float
    distribution: str

    @classmethod
    def of(
        cls,
        mean: float,
        deviation: float,
        lower: float | None,
        upper: float | None,
        reliability: float,
        confidence: float,
        distribution: str,
    ) -> "MeasurementPlan":
        """A named shape is the truth as well. `unknown` takes a Weibull, and the rest a normal."""
        truth = FAMILIES.get(distribution, WEIBULL if distribution == UNKNOWN else NORMAL)
        product = Product.with_moments(truth, mean, deviation)
        limits = Limits.given(lower, upper, False)
        if truth.logged and (highest := max(limits.ends.values())) <= 0:
            raise InputError(
                f"{'lower' if upper is None else 'upper'}: {figure(highest)} is not above zero, as "
                f"every value of a {truth.title} product is. Correct it, or choose the normal."
            )
        return cls(product, limits, reliability, confidence, distribution)

    def chance(self, n: int) -> float:
        if self.distribution == COUNT or n < 2:  # one value has no fit, so it is counted
            allowed = misses_allowed(n, self.reliability, to_evidence(self.confidence))
            outside = math.exp(self.product.log_outside(self.limits))
            return float(bdtr(allowed, n, outside)) if allowed >= 0 else 0.0
        if n > MOST_PLANNED:
            raise InputError(f"n: {n:,} is too many to plan. Enter {MOST_PLANNED:,} or fewer.")
        if not self._simulated:
            k = tolerance_factor(n, self.reliability, self.confidence)
            score = -k * math.sqrt(n / (n - 1))
            return to_confidence(-NoncentralT(n).evidence_above(score, -self._margin))
        scores, counts = standard_tests(n)
        product = self.product
        z = from_normal_score(product.family.base, scores)
        values = product.family.restore(product.location + product.scale * z)
        asked = self.distribution, self.limits, self.reliability, self.confidence
        return float(batch_passes(values, counts, *asked).mean())

    def units(self, chance: float) -> int:
        """The least n with that chance of passing."""
        self._require_compliant()
        units = self._counted_units(chance) if self.distribution == COUNT else self._search(chance)
        if units is None or units > MOST_PLANNED:
            raise InputError(
                f"mean: this product is so near the requirement that {MOST_PLANNED:,} units would "
                "not give that chance of passing. Improve it, or ease the requirement."
            )
        return units

    def curve(self, n: int) -> list[tuple[float, float]]:
        """The share outside the limits and the chance of passing, from a bad product to a good."""
        self._require_compliant()
        needed = float(ndtri(self.reliability))
        steps = (np.arange(CURVE_POINTS) - REQUIRED_POINT) / (EXPECTED_POINT - REQUIRED_POINT)
        margins = needed + (self._margin - needed) * steps
        return [
            (math.exp(log_share), self._with_outside(log_share).chance(n))
            for log_share in log_ndtr(-np.clip(margins, -5, _FARTHEST_SCORE)).tolist()
        ]

    @property
    def _simulated(self) -> bool:
        family = FAMILIES.get(self.distribution)
        return family is None or family.base is not BELL_CURVE or self.limits.side == BOTH

    @property
    def _margin(self) -> float:
        """The normal score of the share within the limits."""
        return float(np.clip(-ndtri_exp(self.product.log_outside(self.limits)), -1e6, 1e6))

    def _require_compliant(self) -> None:
        within = -math.expm1(self.product.log_outside(self.limits))
        if within <= self.reliability:
            raise InputError(
                f"mean: a {self.product.family.title} product with this mean and deviation has "
                f"{percent(within, self.reliability)} within the limits, and "
                f"{percent(self.reliability, within)} is required, so it could pass only by luck. "
                "Check both figures, improve the product, or ease the requirement."
            )

    def _counted_units(self, chance: float) -> int | None:
        """The chance peaks at each n that first allows one more miss, so only those are tried."""

        def size(places: int) -> int:
            return run_size(self.reliability, self.confidence, places - 1, 1, 1)

        places = least_whole(lambda each: self.chance(size(each)) >= chance, 0, MOST_PLANNED)
        return size(places) if places else None

    def _search(self, chance: float) -> int | None:
        """Few trials are needed, as the chance's normal score is nearly a line in sqrt(n)."""
        needed, sure = float(ndtri(self.reliability)), float(ndtri(self.confidence))
        wanted, slack = _bounded_score(chance), _SIMULATED_SLACK if self._simulated else 0
        # The large-sample line starts at the chance of a false pass, and has this slope.
        slope = max(self._margin - needed, 1e-9) / math.sqrt(1 + needed**2 / 2)
        short, short_score, enough, trials = 1, -sure, MOST_PLANNED + 1, 0
        while enough - short > max(1, slack * short) or short < MOST_PLANNED < enough:
            guess = (math.sqrt(short) + (wanted - short_score) / slope) ** 2
            if trials >= _GUIDED_TRIALS:
                guess = min(math.sqrt(short * enough), 2 * short)
            step = max(1, math.floor(slack * short))
            most = enough - step if enough <= MOST_PLANNED else MOST_PLANNED
            n = min(max(math.ceil(guess), short + step), most)
            found, trials = self.chance(n), trials + 1
            rise = _bounded_score(found) - short_score
            if rise > _CLEAR_RISE:
                slope = rise / (math.sqrt(n) - math.sqrt(short))
            if found >= chance:
                enough = n
            else:
                short, short_score = n, _bounded_score(found)
        return enough if enough <= MOST_PLANNED else None

    def _with_outside(self, log_share: float) -> "MeasurementPlan":
        """The plan for a product with that share outside, split between two limits as before.

        With one limit the product keeps its scale, and moves.
        """
        product, family = self.product, self.product.family
        outside = product.log_outside(self.limits)
        if outside == -math.inf:
            raise InputError(OUT_OF_RANGE)
        placed = []
        for side, tail in product.log_tails(self.limits).items():
            quantile = family.base.quantile if side == LOWER else family.base.upper_quantile
            if tail > -math.inf:
                end = family.transform(self.limits.ends[side])
                placed.append((float(end), float(quantile(tail - outside + log_share))))
        (y, z), (far_y, far_z) = placed[0], placed[-1]
        scale = (far_y - y) / (far_z - z) if len(placed) > 1 else product.scale
        return replace(self, product=Product(family, y - z * scale, scale))


def _bounded_score(chance: float) -> float:
    return float(np.clip(ndtri(chance), -3.5, 3.5))

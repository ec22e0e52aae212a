"""C = P(at least R of all units lie within the limits | data), for any family and censoring.

The probability is under `LocationScalePosterior`: Lawless, Technometrics 20 (1978).
"""

import math
from functools import cached_property

from scipy.special import expit

from weibull_evidence.stats.core.errors import OUT_OF_RANGE, InputError
from weibull_evidence.stats.core.evidence import CERTAIN, to_evidence
from weibull_evidence.stats.core.family import BELL_CURVE
from weibull_evidence.stats.core.questions import BOTH, LOWER, UPPER, Limits
from weibull_evidence.stats.core.sample import Sample
from weibull_evidence.stats.exact.noncentral import NoncentralT
from weibull_evidence.stats.exact.posterior import LocationScalePosterior, fitted_timed_share
from weibull_evidence.stats.fit.families import FamilyFit
from weibull_evidence.stats.numerics.roots import solve_by_secants

TABLE_DOUBT = 1e-7  # the least doubt that the posterior's table resolves, so the least claimed
_FARTHEST = 1e9  # fitted scales from the data


class FamilyMethod:
    def __init__(self, sample: Sample, side: int, fit: FamilyFit) -> None:
        self.sample, self.side, self.fit, self._base = sample, side, fit, fit.family.base
        closed_form = sample.complete and self._base is BELL_CURVE
        self._noncentral = NoncentralT(sample.units) if closed_form else None
        # The rough standard error of a quantile near z = 2. It only sets the searches' steps.
        self._error = math.sqrt(1 / sample.failures + 4 * fit.se_log_scale**2)

    @cached_property
    def posterior(self) -> LocationScalePosterior:
        return LocationScalePosterior(self.sample, self.fit)

    @property
    def timed(self) -> float:
        return fitted_timed_share(self.sample, self.fit)

    def evidence(self, limit: Limits, reliability: float) -> float:
        lower, upper = self.fit.score(limit.lower), self.fit.score(limit.upper)
        if upper == -math.inf:  # a family of positive values, and a limit of zero or less
            return -CERTAIN
        if lower == -math.inf and upper == math.inf:
            return CERTAIN
        if lower == -math.inf:
            return self._one_sided(upper, self.z_needed(reliability, UPPER), UPPER)
        if upper == math.inf:
            return self._one_sided(lower, self.z_needed(reliability, LOWER), LOWER)
        return self._two_sided(lower, upper, reliability)

    def reliability(self, limit: Limits, evidence: float) -> float:
        inside = self.fit.fraction_below(limit.upper) - self.fit.fraction_below(limit.lower)
        start = to_evidence(min(max(inside, 1e-6), 1 - 1e-6)) - evidence * self._error
        odds = solve_by_secants(
            lambda odds: evidence - self.evidence(limit, float(expit(odds))),
            min(max(start, -20), 20),
            4 * self._error,
            edge=30,
        )
        # Past the edge, the share is within 1e-13 of none or all, and the cautious end stands.
        return float(expit(min(odds, 30)))

    def limit(self, reliability: float, evidence: float) -> Limits:
        if self.side == BOTH:
            return self._interval(reliability, evidence)
        side, z = self.side, self.z_needed(reliability, self.side)

        def score(margin: float) -> float:  # sinh, since few failures leave very long tails
            return z - side * self._error * math.sinh(margin)

        margin = solve_by_secants(
            lambda margin: self._one_sided(score(margin), z, side) - evidence,
            math.asinh(evidence / 1.7),
            1.0,
            edge=20,
        )
        return Limits.of(self._value(score(margin)), side)

    def surprised(self, x: float, high: bool, rate: float) -> bool:
        """Whether these data give one more unit under that chance of lying as far out as x."""
        score = self.fit.score(x)
        # The fit alone is surprised sooner than the whole posterior, and is much quicker to ask.
        if (self._base.log_sf if high else self._base.log_cdf)(score) > math.log(rate):
            return False
        above = self.posterior.survival(held_score(score))
        return (above if high else 1 - above) <= rate

    def _interval(self, reliability: float, evidence: float) -> Limits:
        """Equal tails of the fitted distribution, widened until the evidence is reached."""

        def scores(reach: float) -> tuple[float, float]:
            tail = -math.log(2) - math.exp(reach)
            return float(self._base.quantile(tail)), float(self._base.upper_quantile(tail))

        reach = solve_by_secants(
            lambda reach: self._two_sided(*scores(reach), reliability) - evidence,
            math.log(-math.log1p(-reliability)) + min(max(evidence, 0), 5) * self._error / 2,
            2 * self._error,
            edge=25,
        )
        if math.isinf(reach):
            raise InputError(OUT_OF_RANGE)
        return Limits(*map(self._value, scores(reach)))

    def _value(self, score: float) -> float:
        """The limit at a fitted score, refused where it overflows or vanishes."""
        limit = float(self.fit.value(score))
        if not math.isfinite(self.fit.score(limit)):
            raise InputError(OUT_OF_RANGE)
        return limit

    def z_needed(self, reliability: float, side: int) -> float:
        """Where the limit lies for a product that has exactly this reliability."""
        quantile = self._base.upper_quantile if side == LOWER else self._base.quantile
        return float(quantile(math.log(reliability)))

    def _one_sided(self, score: float, z: float, side: int) -> float:
        if self._noncentral:
            return side * self._noncentral.evidence_above(held_score(score), z)
        return side * table_evidence(self.posterior.share_above(held_score(score), z, side))

    def _two_sided(self, lower: float, upper: float, reliability: float) -> float:
        lower, upper = held_score(lower), held_score(upper)
        share = self.posterior.share_between(lower, upper, reliability) if lower < upper else 0.0
        return table_evidence(share)


def held_score(score: float) -> float:
    return min(max(score, -_FARTHEST), _FARTHEST)


def table_evidence(share: float, doubt: float = TABLE_DOUBT) -> float:
    if math.isnan(share):
        raise InputError(OUT_OF_RANGE)
    return to_evidence(min(max(share, doubt), 1 - doubt))

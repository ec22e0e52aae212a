"""One sample under one choice of distribution: which engines answer, each built once."""

import math
from contextlib import suppress
from functools import cached_property

from weibull_evidence.stats.core.errors import InputError, naming
from weibull_evidence.stats.core.evidence import CERTAIN
from weibull_evidence.stats.core.family import (
    ANY_SHAPE,
    COUNT,
    FAMILIES,
    MEASUREMENT,
    WEIBULL,
)
from weibull_evidence.stats.core.phrases import figure
from weibull_evidence.stats.core.questions import BOTH, LOWER, UPPER, Limits, Method
from weibull_evidence.stats.core.resolution import censor_zeros
from weibull_evidence.stats.core.sample import Sample
from weibull_evidence.stats.exact.any_family import FamilyMethod
from weibull_evidence.stats.exact.combined import LeastOf, Uncontradicted
from weibull_evidence.stats.exact.count import Count
from weibull_evidence.stats.exact.weibull_integral import SUSPENSIONS_ALONE, Exact
from weibull_evidence.stats.fit.families import (
    CandidateFits,
    FamilyFit,
    can_fit,
    dimension_shapes,
    fit_family,
    fit_location,
    plausible_shapes,
)
from weibull_evidence.stats.fit.fitting import Fit, as_weibull, fit_weibull
from weibull_evidence.stats.fit.ranks import Ranks, rank_failures


class IntegralMethod:
    """The Weibull integral, which knows one limit, in the terms of the other engines."""

    def __init__(self, exact: Exact) -> None:
        self.exact, self.side, self.timed = exact, exact.side, exact.posterior.timed

    def evidence(self, limit: Limits, reliability: float) -> float:
        end = limit.ends[self.side]
        return self.exact.evidence(end, reliability) if end > 0 else self.side * CERTAIN

    def reliability(self, limit: Limits, evidence: float) -> float:
        end = limit.ends[self.side]
        return self.exact.reliability(end, evidence) if end > 0 else float(self.side == LOWER)

    def limit(self, reliability: float, evidence: float) -> Limits:
        return Limits.of(self.exact.limit(reliability, evidence), self.side)

    def surprised(self, x: float, high: bool, rate: float) -> bool:
        log_survival = self.exact.log_survival(x)
        return (math.exp(log_survival) if high else -math.expm1(log_survival)) <= rate


Engine = IntegralMethod | FamilyMethod


class Study:
    """`deciders` names the families whose least answer stands, or else the count alone.

    `given` is the sample as it was read, and `sample` the same as it is fitted. `veto` counts
    the units whose misses can overrule a shape.
    """

    def __init__(
        self, sample: Sample, side: int, distribution: str = "weibull", slope: float | None = None
    ) -> None:
        if slope is not None:
            if distribution not in (WEIBULL.name, *ANY_SHAPE):
                raise InputError(
                    f'slope: only a Weibull has one. Leave it out, or change "{distribution}" to '
                    '"weibull".'
                )
            distribution = WEIBULL.name
        with naming("sample"):
            require_suits(sample, distribution)
        self.given, self.distribution, self.slope = sample, distribution, slope
        self.sample = censor_zeros(sample) if distribution in ANY_SHAPE else sample
        self.side = LOWER if sample.pass_fail else side
        self.count = self.veto = Count(sample, self.side)
        self._fits: dict[str, FamilyFit] = {}
        self._engines: dict[str, Engine] = {}

    @cached_property
    def deciders(self) -> list[str]:
        if self.distribution == MEASUREMENT:
            return dimension_shapes(self.sample, self.candidates) or [COUNT]
        if self.distribution in ANY_SHAPE:
            return self.candidates.plausible or [COUNT]
        fitted = self.distribution != COUNT and self.can_answer(self.distribution)
        return [self.distribution if fitted else COUNT]

    @cached_property
    def candidates(self) -> CandidateFits:
        """With a slope given, the Weibull is the only shape."""
        if self.slope is not None:
            fitted = self.sample.failures and self.can_answer(WEIBULL.name)
            fits = {WEIBULL.name: self.fit(WEIBULL.name)} if fitted else {}
            return CandidateFits(fits, [WEIBULL.name])
        fits = {name: self.fit(name) for name in FAMILIES if self.can_answer(name)}
        return CandidateFits(fits, plausible_shapes(self.sample, fits))

    @cached_property
    def ranks(self) -> Ranks | None:
        return rank_failures(self.sample) if self.sample.failures and self.sample.rankable else None

    @cached_property
    def line(self) -> Fit | None:
        """The Weibull line by the bulletins' method, or for intervals by maximum likelihood."""
        with suppress(InputError):
            if self.sample.has_intervals and self.slope is None and self.can_answer(WEIBULL.name):
                return as_weibull(self.fit(WEIBULL.name))
            if self.ranks and can_fit(self.sample, WEIBULL):
                return fit_weibull(self.sample, "rry", self.ranks)
        return None

    def drawn_fit(self, decider: str) -> FamilyFit | None:
        """The fit to draw: the decider's, or where that has none, the likeliest."""
        fits = self.candidates.fits
        return next(
            (fits[n] for n in [decider, *self.candidates.plausible, *fits] if n in fits), None
        )

    def on_side(self, side: int) -> "Study":
        """The same for another side, with the fits shared."""
        other = Study(self.given, side, self.distribution, self.slope)
        other._fits = self._fits
        return other

    def can_answer(self, name: str) -> bool:
        if self.slope is None:
            return can_fit(self.sample, FAMILIES[name])
        reached = not self.sample.pass_fail and bool(self.sample.low.max() > 0)
        return name == WEIBULL.name and reached

    def fit(self, name: str) -> FamilyFit:
        if name not in self._fits:
            if self.slope is None:
                self._fits[name] = fit_family(self.sample, FAMILIES[name])
            else:
                self._fits[name] = fit_location(self.sample, WEIBULL, 1 / self.slope)
        return self._fits[name]

    def engine(self, name: str) -> Engine:
        """A family's own answers, whatever the misses say."""
        if name not in self._engines:
            sample = self.sample
            if name == WEIBULL.name and self.side != BOTH and not sample.has_intervals:
                self._engines[name] = IntegralMethod(Exact(sample, self.side, self.slope))
            elif sample.failures:
                self._engines[name] = FamilyMethod(sample, self.side, self.fit(name))
            else:
                raise InputError(SUSPENSIONS_ALONE)
        return self._engines[name]

    def engines(self, name: str) -> list[Engine]:
        """All that must agree for a claim under that family."""
        return [self.engine(name)]

    def method(self, *names: str) -> Method[Limits]:
        """What holds under each of these, or else under each decider."""
        chosen = list(names) or self.deciders
        if chosen == [COUNT]:
            return self.count
        return Uncontradicted(
            LeastOf([e for name in chosen for e in self.engines(name)]), self.veto
        )


def require_suits(sample: Sample, distribution: str) -> None:
    if _describes_logs(distribution) and not sample.pass_fail:
        sample.require_positive()


def require_positive_limit(study: Study, limits: Limits, names: tuple[str, str]) -> None:
    """Positive values always beat a lower limit of zero, so that is taken only beside an upper one.

    `names` are the limits' in an error.
    """
    highest = max(limits.ends.values())
    if _describes_logs(study.distribution) and highest <= 0 and not study.sample.pass_fail:
        raise InputError(
            f"{names[UPPER in limits.ends]}: {figure(highest)} is not above zero. Correct it, or "
            "for measurements that can be zero or negative, choose the normal distribution."
        )


def _describes_logs(distribution: str) -> bool:
    return distribution in FAMILIES and FAMILIES[distribution].logged

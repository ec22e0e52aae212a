"""A life analysis: maximum likelihood estimates, each between two exact one-sided bounds.

A two-sided confidence C leaves (1 - C) / 2 beyond each bound. The bounds on B-lives and on the
reliability are those of the compliance questions, under the model that the sample's columns call
for. With no shape named, each is the widest among the plausible shapes.
"""

import math
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property

from weibull_evidence.stats.core.errors import InputError, naming
from weibull_evidence.stats.core.evidence import to_evidence
from weibull_evidence.stats.core.family import COUNT, WEIBULL
from weibull_evidence.stats.core.phrases import SUREST_SHOWN
from weibull_evidence.stats.core.questions import LOWER, UPPER, Limits
from weibull_evidence.stats.core.sample import Floats, Sample
from weibull_evidence.stats.exact.posterior import LocationScalePosterior
from weibull_evidence.stats.life.parameters import mean_bound, mean_score, scale_bound
from weibull_evidence.stats.models.choice import choose_model
from weibull_evidence.stats.models.independent import IndependentUnits

B_LIVES = {"B1": 0.01, "B10": 0.1, "B50": 0.5}


@dataclass(frozen=True)
class Estimate:
    """A figure that cannot be had, or that no number can hold, is None."""

    estimate: float | None
    lower: float | None = None
    upper: float | None = None

    @classmethod
    def between(cls, estimate: float, bound: Callable[[int], float] | None) -> "Estimate":
        """`bound` gives the bound on each side."""
        figures = [estimate, math.nan, math.nan]
        for index, side in enumerate((LOWER, UPPER), 1):
            with suppress(InputError):
                figures[index] = bound(side) if bound else math.nan
        return cls(*(float(x) if math.isfinite(x) else None for x in figures))


class LifeAnalysis:
    """`fit` is the shape that was named, or else the likeliest."""

    def __init__(self, sample: Sample, confidence: float, distribution: str) -> None:
        if distribution == COUNT:
            raise InputError(
                'distribution: a life analysis needs a shape. Use "weibull", "lognormal", "normal" '
                'or "unknown".'
            )
        with naming("sample"):
            sample.require_numbers()
        if confidence > SUREST_SHOWN:
            raise InputError(f"confidence: give {SUREST_SHOWN:.2%} or less.")
        self.confidence = confidence
        self.evidence = to_evidence((1 + confidence) / 2)
        self.models = {side: choose_model(sample, side, distribution) for side in (LOWER, UPPER)}
        self.model = self.models[LOWER]
        self.study, self.sample = self.model.study, self.model.study.sample
        if self.study.deciders == [COUNT]:
            raise InputError(
                "sample: a life analysis needs two failures at different ages, and the data have "
                f"{sample.describe()}. With fewer, find the MTBF, or judge a limit with a known "
                "slope."
            )
        self.fit = self.study.fit(self.study.deciders[0])
        self.independent = isinstance(self.model, IndependentUnits)
        self._posteriors: dict[str, LocationScalePosterior] = {}

    def figures(self, age: float | None) -> dict[str, Estimate]:
        """By the labels of `LIFE_TABLE`."""
        found = self.parameters | {name: self.b_life(share) for name, share in B_LIVES.items()}
        found["Mean"] = self.mean()
        return found if age is None else found | {"Reliability": self.reliability(age)}

    @cached_property
    def parameters(self) -> dict[str, Estimate]:
        """Location and scale describe x for the normal, and ln x for the lognormal."""
        fit, name = self.fit, self.fit.family.name
        if fit.family is WEIBULL:
            theta = self._alone(
                fit.value(0), lambda side: self._quantile(name, -math.expm1(-1), side)
            )
            return {"Slope": self.slope, "Theta": theta}
        return {
            "Location": self._alone(
                fit.location,
                lambda side: float(fit.family.transform(self._quantile(name, 0.5, side))),
            ),
            "Scale": self._alone(fit.scale, lambda side: self._scale(name, side)),
        }

    @cached_property
    def slope(self) -> Estimate:
        """The Weibull slope, whatever the shape: above 1, the failure rate rises with age."""
        if not self.study.can_answer(WEIBULL.name):
            return Estimate(None)
        scale = self.study.fit(WEIBULL.name).scale
        return self._alone(1 / scale, lambda side: 1 / self._scale(WEIBULL.name, -side))

    def b_life(self, fraction: float) -> Estimate:
        def bound(side: int) -> float:
            method = self.models[side].method()
            return method.limit(_share_within(fraction, side), self.evidence).ends[side]

        return Estimate.between(self._b_life(fraction), bound)

    def mean(self) -> Estimate:
        def bound(side: int) -> float:
            posteriors = map(self._posterior, self.study.deciders)
            return side * min(side * mean_bound(each, self.evidence, side) for each in posteriors)

        return self._alone(self.fit.value(mean_score(self.fit.family, self.fit.scale)), bound)

    def reliability(self, age: float) -> Estimate:
        def bound(side: int) -> float:
            within = self.models[side].method().reliability(Limits.of(age, side), self.evidence)
            return within if side == LOWER else 1 - within

        return Estimate.between(1 - self.fit.fraction_below(age), bound)

    def _b_life(self, fraction: float) -> float:
        return float(self.fit.value(self.fit.family.base.quantile(math.log(fraction))))

    def _alone(self, estimate: Floats | float, bound: Callable[[int], float]) -> Estimate:
        """For a bound that holds for independent units alone."""
        return Estimate.between(float(estimate), bound if self.independent else None)

    def _quantile(self, name: str, fraction: float, side: int) -> float:
        engine = self.models[side].study.engine(name)
        return engine.limit(_share_within(fraction, side), self.evidence).ends[side]

    def _scale(self, name: str, side: int) -> float:
        return scale_bound(self.sample, self._posterior(name), self.evidence, side)

    def _posterior(self, name: str) -> LocationScalePosterior:
        if name not in self._posteriors:
            self._posteriors[name] = LocationScalePosterior(self.sample, self.study.fit(name))
        return self._posteriors[name]


def _share_within(fraction: float, side: int) -> float:
    """The reliability of a limit on that side, with that fraction of units below it."""
    return 1 - fraction if side == LOWER else fraction

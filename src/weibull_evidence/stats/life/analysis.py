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
from weibull_evidence.stats.core.family import COUNT, FAMILIES, WEIBULL
from weibull_evidence.stats.core.phrases import SUREST_SHOWN
from weibull_evidence.stats.core.questions import LOWER, UPPER, Limits, Method
from weibull_evidence.stats.core.sample import Floats, Sample
from weibull_evidence.stats.exact.combined import LeastOf
from weibull_evidence.stats.exact.posterior import LocationScalePosterior
from weibull_evidence.stats.exact.series import InSeries, split_modes
from weibull_evidence.stats.life.competing_risks import CompetingRisks
from weibull_evidence.stats.life.parameters import mean_bound, mean_score, scale_bound
from weibull_evidence.stats.models.choice import choose_model
from weibull_evidence.stats.models.independent import IndependentUnits
from weibull_evidence.stats.models.modes import ModesInSeries

_B_LIVES = {"B1": 0.01, "B10": 0.1, "B50": 0.5}


@dataclass(frozen=True)
class Estimate:
    """A figure that cannot be had, or that no number can hold, is None."""

    estimate: float | None = None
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
    """`fit` has the shape that was named, or else the likeliest.

    Where the modes' slopes differ, the estimates are `by_mode`, and with no shape named Weibull.
    """

    def __init__(self, sample: Sample, confidence: float, distribution: str) -> None:
        if distribution == COUNT:
            raise InputError(
                'distribution: a life analysis needs a shape. Use "weibull", "lognormal", "normal" '
                'or "unknown".'
            )
        if confidence > SUREST_SHOWN:
            raise InputError(f"confidence: give {SUREST_SHOWN:.2%} or less.")
        with naming("sample"):
            sample.require_numbers()
        self.given, self.confidence = sample, confidence
        self.evidence = to_evidence((1 + confidence) / 2)
        self.model = choose_model(sample, LOWER, distribution)
        self.study, self.sample = self.model.study, self.model.study.sample
        if self.study.deciders == [COUNT]:
            raise InputError(
                "sample: a life analysis needs two failures at different ages, and the data have "
                f"{sample.describe()}. With fewer, find the MTBF, or judge a limit with a known "
                "slope."
            )
        self.independent = isinstance(self.model, IndependentUnits)
        self.by_mode = isinstance(self.model, ModesInSeries)
        weibull = self.by_mode and distribution not in FAMILIES
        self.fit = self.study.fit(WEIBULL.name if weibull else self.study.deciders[0])
        self._posteriors: dict[str, LocationScalePosterior] = {}

    @cached_property
    def modes(self) -> dict[str, "LifeAnalysis"]:
        """Each mode alone, in the shape of `fit`, the commonest first."""
        modes = {}
        for name, mode in split_modes(self.sample).items():
            with naming(f'mode "{name[:40]}"'):
                modes[name] = LifeAnalysis(mode, self.confidence, self.fit.family.name)
        return modes

    def figures(self, age: float | None) -> dict[str, Estimate]:
        """By the labels of `LIFE_TABLE`."""
        found = self._parameters() | {name: self.b_life(share) for name, share in _B_LIVES.items()}
        found["Mean"] = self._mean()
        return found if age is None else found | {"Reliability": self._reliability(age)}

    @cached_property
    def slope(self) -> Estimate:
        """The Weibull slope, whatever the shape: above 1, the failure rate rises with age."""
        if self.by_mode or not self.study.can_answer(WEIBULL.name):
            return Estimate()
        scale = self.study.fit(WEIBULL.name).scale
        return self._plain(1 / scale, lambda side: 1 / self._scale(WEIBULL.name, -side))

    def quantile(self, fraction: float) -> float:
        """The estimate of the age by which that fraction has failed."""
        if self.by_mode:
            return self._risks.b_life(fraction)
        return float(self.fit.value(self.fit.family.base.quantile(math.log(fraction))))

    def b_life(self, fraction: float) -> Estimate:
        return Estimate.between(
            self.quantile(fraction), lambda side: self._limit(self._methods[side], fraction, side)
        )

    def _parameters(self) -> dict[str, Estimate]:
        """Location and scale describe x for the normal, and ln x for the lognormal."""
        fit, name = self.fit, self.fit.family.name
        labels = ("Slope", "Theta") if fit.family is WEIBULL else ("Location", "Scale")
        if self.by_mode:
            return dict.fromkeys(labels, Estimate())

        def at_location(side: int) -> float:
            fraction = math.exp(fit.family.base.log_cdf(0.0))
            return self._limit(self.study.on_side(side).engine(name), fraction, side)

        if fit.family is WEIBULL:
            figures = self.slope, self._plain(fit.value(0), at_location)
        else:
            figures = (
                self._plain(
                    fit.location, lambda side: float(fit.family.transform(at_location(side)))
                ),
                self._plain(fit.scale, lambda side: self._scale(name, side)),
            )
        return dict(zip(labels, figures, strict=True))

    def _mean(self) -> Estimate:
        def bound(side: int) -> float:
            posteriors = map(self._posterior, self.study.deciders)
            return side * min(side * mean_bound(each, self.evidence, side) for each in posteriors)

        fit = self.fit
        own = self._risks.mean() if self.by_mode else fit.value(mean_score(fit.family, fit.scale))
        return self._plain(own, bound)

    def _reliability(self, age: float) -> Estimate:
        def bound(side: int) -> float:
            within = self._methods[side].reliability(Limits.of(age, side), self.evidence)
            return within if side == LOWER else 1 - within

        own = self._risks.reliability(age) if self.by_mode else 1 - self.fit.fraction_below(age)
        return Estimate.between(own, bound)

    @cached_property
    def _risks(self) -> CompetingRisks:
        return CompetingRisks([mode.fit for mode in self.modes.values()])

    @cached_property
    def _methods(self) -> dict[int, Method[Limits]]:
        """A verdict on an upper limit pools the modes, so here they are put in series for it."""
        upper: Method[Limits]
        if isinstance(self.model, ModesInSeries) and self.modes:
            modes = [mode.on_side(UPPER) for mode in self.model.modes.values()]
            upper = InSeries([LeastOf([*map(m.engine, m.deciders)]) for m in modes], UPPER)
        else:
            upper = choose_model(self.given, UPPER, self.study.distribution).method()
        return {LOWER: self.model.method(), UPPER: upper}

    def _plain(self, estimate: Floats | float, bound: Callable[[int], float]) -> Estimate:
        """For a bound that holds only for independent units from one population."""
        return Estimate.between(float(estimate), bound if self.independent else None)

    def _limit(self, method: Method[Limits], fraction: float, side: int) -> float:
        """The bound on the age by which that fraction has failed."""
        return method.limit(1 - fraction if side == LOWER else fraction, self.evidence).ends[side]

    def _scale(self, name: str, side: int) -> float:
        return scale_bound(self.sample, self._posterior(name), self.evidence, side)

    def _posterior(self, name: str) -> LocationScalePosterior:
        if name not in self._posteriors:
            self._posteriors[name] = LocationScalePosterior(self.sample, self.study.fit(name))
        return self._posteriors[name]

"""Failure modes in series: each unit fails by the first of several, whose slopes differ."""

import math
from collections.abc import Callable

from weibull_evidence.stats.checks.diagnostics import (
    check_fit,
    check_reach,
    miss_findings,
    other_shape_findings,
)
from weibull_evidence.stats.checks.patterns import pattern_findings
from weibull_evidence.stats.core.family import ANY_SHAPE, COUNT, FAMILIES, WEIBULL
from weibull_evidence.stats.core.finding import Finding, noted
from weibull_evidence.stats.core.questions import BOTH, LOWER, Answer, Limits, Method, Question
from weibull_evidence.stats.core.sample import Sample
from weibull_evidence.stats.exact.combined import LeastOf, Uncontradicted
from weibull_evidence.stats.exact.series import InSeries
from weibull_evidence.stats.exact.study import Study
from weibull_evidence.stats.models.model import Model, Review


def risk_shares(modes: dict[str, Study], limit: float) -> dict[str, float]:
    """Each mode's share of the fitted cumulative hazard at the limit."""
    logs = {}
    for name, study in modes.items():
        if study.deciders == [COUNT]:
            missed = study.count.tally(Limits(lower=limit)).against
            logs[name] = math.log(max(missed / study.sample.units, 1e-300))
            continue
        fit = study.fit(study.distribution if study.distribution in FAMILIES else WEIBULL.name)
        z = fit.score(limit)
        hazard = -float(fit.family.base.log_sf(z))
        logs[name] = math.log(hazard) if hazard > 1e-9 else float(fit.family.base.log_cdf(z))
    weights = {name: math.exp(log - max(logs.values())) for name, log in logs.items()}
    return {name: weight / sum(weights.values()) for name, weight in weights.items()}


class _AtLowerLimit(InSeries):
    def evidence(self, limit: Limits, reliability: float) -> float:
        return super().evidence(Limits(lower=limit.lower), reliability)

    def reliability(self, limit: Limits, evidence: float) -> float:
        return super().reliability(Limits(lower=limit.lower), evidence)

    def limit(self, reliability: float, evidence: float) -> Limits:
        """It asks nothing of the upper limit."""
        return Limits(super().limit(reliability, evidence).lower, -math.inf)


class ModesInSeries(Model):
    """Each mode takes its own least confident shape, or the count if it cannot be fitted.

    Two limits are judged pooled, but no better than the lower one alone is in series.
    """

    name = "modes"

    def __init__(
        self, study: Study, modes: dict[str, Sample], choose: Callable[[Sample], Model]
    ) -> None:
        super().__init__(study)
        self.modes = {name: Study(mode, LOWER, study.distribution) for name, mode in modes.items()}
        self._choose = choose

    @property
    def deciders(self) -> list[str]:
        return [self.study.distribution]

    def method(self, *names: str) -> Method[Limits]:
        shapes = [name for name in names if name in FAMILIES]
        methods = [
            mode.count
            if mode.deciders == [COUNT]
            else LeastOf([*map(mode.engine, shapes or mode.deciders)])
            for mode in self.modes.values()
        ]
        if self.study.side == BOTH:
            return LeastOf([self.study.method(*shapes), _AtLowerLimit(methods)])
        return Uncontradicted(InSeries(methods), self.study.veto)

    def on(self, sample: Sample) -> Model:
        return self._choose(sample)

    def timed(self, decider: str) -> bool:
        return self.sample.timed

    def refutes(self, question: Question) -> bool:
        return self.study.veto.contradicts(question.limits, question.reliability)

    def why(self, decider: str, fit: Finding | None) -> Finding:
        return noted("modes_in_series", shape=None if decider in ANY_SHAPE else decider)

    def advice(self, question: Question, answer: Answer) -> Finding:
        mode, share = self._riskiest(question)
        return noted("fix_mode", mode=mode, share=share, hopeful=answer.confidence > 0.5)

    def describe(self, question: Question, decider: str) -> list[Finding]:
        mode, share = self._riskiest(question)
        return [noted("modes_differ", modes=len(self.modes), mode=mode, share=share)]

    def review(self, question: Question, shapes: dict[str, Answer], decider: str) -> Review:
        """The shape and the reach are those of the mode that the answer rests on most."""
        study, riskiest = self.study, self.modes[self._riskiest(question)[0]]
        shape, checks = riskiest.deciders[0], []
        if shape != COUNT:
            checks = [check_fit(riskiest, shape), check_reach(riskiest, question, shape)]
        diagnostics = [
            *miss_findings(study, question, shapes[decider].passed),
            *pattern_findings(study.sample, study.side),
            *other_shape_findings(study, question, shapes, decider),
            *checks,
        ]
        return Review(diagnostics, checks[0], checks[1]) if checks else Review(diagnostics)

    def _riskiest(self, question: Question) -> tuple[str, float]:
        limit = question.limits.lower if question.limits.lower > 0 else self.sample.values.min()
        return max(risk_shares(self.modes, float(limit)).items(), key=lambda item: item[1])

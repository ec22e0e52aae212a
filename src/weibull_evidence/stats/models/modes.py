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
from weibull_evidence.stats.core.family import ANY_SHAPE, FAMILIES, WEIBULL
from weibull_evidence.stats.core.finding import Finding, noted
from weibull_evidence.stats.core.questions import LOWER, Answer, Limits, Method, Question
from weibull_evidence.stats.core.sample import Sample
from weibull_evidence.stats.exact.combined import LeastOf, Uncontradicted
from weibull_evidence.stats.exact.series import InSeries
from weibull_evidence.stats.exact.study import Study
from weibull_evidence.stats.models.model import Model, Review


def risk_shares(modes: dict[str, Study], limit: float) -> dict[str, float]:
    """Each mode's share of the fitted cumulative hazard at the limit."""
    logs = {}
    for name, study in modes.items():
        fit = study.fit(study.distribution if study.distribution in FAMILIES else WEIBULL.name)
        z = fit.score(limit)
        hazard = -float(fit.family.base.log_sf(z))
        logs[name] = math.log(hazard) if hazard > 1e-9 else float(fit.family.base.log_cdf(z))
    weights = {name: math.exp(log - max(logs.values())) for name, log in logs.items()}
    return {name: weight / sum(weights.values()) for name, weight in weights.items()}


class ModesInSeries(Model):
    """For a lower limit. Where the shape is not known, each mode takes its own least confidence."""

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
            LeastOf([mode.engine(name) for name in shapes or mode.deciders])
            for mode in self.modes.values()
        ]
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
        shape = riskiest.deciders[0]
        fit, reach = check_fit(riskiest, shape), check_reach(riskiest, question, shape)
        diagnostics = [
            *miss_findings(study, question, shapes[decider].passed),
            *pattern_findings(study.sample),
            *other_shape_findings(study, question, shapes, decider),
            fit,
            reach,
        ]
        return Review(diagnostics, fit, reach)

    def _riskiest(self, question: Question) -> tuple[str, float]:
        limit = question.limits.lower if question.limits.lower > 0 else self.sample.values.min()
        return max(risk_shares(self.modes, float(limit)).items(), key=lambda item: item[1])

"""Independent units: each row is a separate unit, drawn from one population."""

from collections.abc import Callable

from weibull_evidence.stats.checks.bulletin_vs_exact import bulletin_answers
from weibull_evidence.stats.checks.diagnostics import (
    assumption_findings,
    check_fit,
    check_reach,
    count_findings,
    miss_findings,
    other_shape_findings,
    outlier_findings,
)
from weibull_evidence.stats.checks.drift import drift_findings
from weibull_evidence.stats.checks.patterns import pattern_findings
from weibull_evidence.stats.checks.populations import population_findings
from weibull_evidence.stats.core.family import COUNT
from weibull_evidence.stats.core.finding import Finding
from weibull_evidence.stats.core.questions import Answer, Limits, Method, Question
from weibull_evidence.stats.core.sample import Sample
from weibull_evidence.stats.exact.study import Study
from weibull_evidence.stats.models.model import Model, Review
from weibull_evidence.stats.planning.advice import advice_on_units


class IndependentUnits(Model):
    """`choose` gives the model for another reading, whose columns may call for a different one."""

    def __init__(self, study: Study, choose: Callable[[Sample], Model] | None = None) -> None:
        super().__init__(study)
        self._choose = choose

    def method(self, *names: str) -> Method[Limits]:
        return self.study.method(*names)

    def on(self, sample: Sample) -> Model:
        study = self.study
        if self._choose:
            return self._choose(sample)
        return IndependentUnits(Study(sample, study.side, study.distribution, study.slope))

    def refutes(self, question: Question) -> bool:
        return self.study.count.contradicts(question.limits, question.reliability)

    def advice(self, question: Question, answer: Answer) -> Finding:
        return advice_on_units(self.study, question, answer)

    def review(self, question: Question, shapes: dict[str, Answer], decider: str) -> Review:
        study, refuted, own = self.study, self.refutes(question), shapes[decider]
        bulletins = bulletin_answers(study, question, own, refuted)
        patterns = pattern_findings(study.sample, study.side)
        if self.lots is None and self.sample.subgroup is None:
            patterns += drift_findings(study, question)
        if decider == COUNT:
            return Review([*patterns, *count_findings(study, question)], None, None, *bulletins)
        fit, reach = check_fit(study, decider), check_reach(study, question, decider)
        if refuted:
            asked = question.limits, question.reliability
            own = question.answer(study.engine(decider).evidence(*asked))
        diagnostics = [
            *miss_findings(study, question, own.passed or (refuted and own.evidence > 0)),
            *patterns,
            *population_findings(study),
            *other_shape_findings(study, question, shapes, decider),
            *outlier_findings(study, question, decider, own),
            fit,
            reach,
            *assumption_findings(study, decider),
        ]
        return Review(diagnostics, fit, reach, *bulletins)

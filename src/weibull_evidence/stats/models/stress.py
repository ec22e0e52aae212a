"""A line in stress: separate units, tested at several stresses and judged at the stress of use."""

from contextlib import suppress

import numpy as np

from weibull_evidence.stats.checks.diagnostics import (
    check_fit,
    check_reach,
    other_shape_findings,
)
from weibull_evidence.stats.checks.patterns import pattern_findings
from weibull_evidence.stats.core.errors import InputError
from weibull_evidence.stats.core.finding import Finding, Severity, noted, warned
from weibull_evidence.stats.core.questions import UPPER, Answer, Limits, Method, Question
from weibull_evidence.stats.core.sample import Sample
from weibull_evidence.stats.exact.count import Count
from weibull_evidence.stats.exact.study import Study, require_positive_limit
from weibull_evidence.stats.models.model import Model, Review
from weibull_evidence.stats.stress.checks import (
    check_direction,
    check_line,
    check_stress_reach,
    left_out_findings,
)
from weibull_evidence.stats.stress.laws import Law
from weibull_evidence.stats.stress.posterior import StressMethod
from weibull_evidence.stats.stress.study import StressStudy

_LINE_OUTLIER_RATE = 0.01  # at each end, as for one sample


class LineInStress(Model):
    name = "stress"
    study: StressStudy

    def method(self, *names: str) -> Method[Limits]:
        return self.study.method(*names)

    def on(self, sample: Sample) -> "LineInStress":
        study = self.study
        return LineInStress(
            StressStudy(sample, study.side, study.distribution, study.test.law, study.at)
        )

    def advice(self, question: Question, answer: Answer) -> Finding:
        if answer.confidence > 0.5:
            return noted("test_nearer_use")
        return super().advice(question, answer)

    def review(self, question: Question, shapes: dict[str, Answer], decider: str) -> Review:
        study, line = self.study, self.study.stress_line(decider)
        carried = {
            name: Study(study.stress_line(name).carried_to(study.g), study.side, name)
            for name in [decider, *self.deciders]
        }
        # Where the shape is unknown, one straight plot is enough.
        fits = [check_fit(each, name) for name, each in carried.items()]
        fit = next((each for each in fits if each.severity == Severity.NOTE), fits[0])
        tail, reach = check_reach(carried[decider], question, decider), check_stress_reach(study.g)
        levels = [] if study.test.grouped else study.test.by_level
        patterns = {f.code: f for level in levels for f in pattern_findings(level, study.side)}
        diagnostics = [
            *self._misses_in_use(question, shapes[decider]),
            *(check_direction(line) if study.side != UPPER else []),
            *left_out_findings(self.sample),
            *patterns.values(),
            *self._outliers(question, decider, shapes[decider], carried[decider].sample),
            *check_line(line),
            reach,
            *other_shape_findings(study, question, shapes, decider),
            fit,
            *([tail] if tail.code == "far_tail" else []),
            *([warned("timed_test")] if study.engine(decider).timed else []),
        ]
        return Review(diagnostics, fit, reach)

    def _misses_in_use(self, question: Question, answer: Answer) -> list[Finding]:
        """Units that were tested at the stress of use speak for it directly."""
        there = self.study.test.stresses == self.study.at
        if not (answer.passed and there.any()):
            return []
        sample = self.study.sample.take(there)
        missed = Count(sample, self.study.side).sure_misses(question.limits)
        if missed <= sample.units * (1 - question.reliability):
            return []
        return [warned("misses_in_use", missed=missed, units=sample.units)]

    def _outliers(
        self, question: Question, shape: str, now: Answer, carried: Sample
    ) -> list[Finding]:
        """The results furthest from the line, if they are implausible and move the answer."""
        sample, findings = self.study.sample, []
        for end, row, ends in (
            ("unusually low", int(np.argmin(carried.high)), sample.high),
            ("unusually high", int(np.argmax(carried.low)), sample.low),
        ):
            with suppress(InputError):  # too little is left to judge it by
                others = self.on(sample.without_one(row))
                g = float(others.study.test.scaled(self.study.test.stresses[row]))
                there = StressMethod(others.study.stress_line(shape), self.study.side, g)
                if not there.surprised(
                    ends[row], end == "unusually high", _LINE_OUTLIER_RATE / sample.units
                ):
                    continue
                then = others.answers(question, shape)[shape]
                if then.passed != now.passed or abs(now.confidence - then.confidence) > 0.05:
                    figures = {"end": end, "value": float(ends[row]), "place": sample.place(row)}
                    figures |= {"now": now.confidence, "then": then.confidence}
                    findings.append(warned("outlier", **figures))
        return findings


def stress_model(
    sample: Sample,
    law: Law,
    at: float,
    lower: float | None,
    upper: float | None,
    distribution: str,
    names: tuple[str, str] = ("lower", "upper"),
) -> tuple[LineInStress, Limits]:
    limits = Limits.given(lower, upper, pass_fail=False)
    study = StressStudy(sample, limits.side, distribution, law, at)
    require_positive_limit(study, limits, names)
    return LineInStress(study), limits

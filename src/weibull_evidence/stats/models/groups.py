"""Rows in groups that stand for all others like them: readings of a unit, subgroups, or lots."""

import math
from collections.abc import Callable
from dataclasses import replace

import numpy as np

from weibull_evidence.stats.checks.diagnostics import (
    assumption_findings,
    check_fit,
    check_reach,
    count_findings,
    miss_findings,
    other_shape_findings,
)
from weibull_evidence.stats.checks.patterns import pattern_findings
from weibull_evidence.stats.core.family import COUNT
from weibull_evidence.stats.core.finding import Finding, noted
from weibull_evidence.stats.core.questions import BOTH, Answer, Limits, Method, Question
from weibull_evidence.stats.core.sample import Sample
from weibull_evidence.stats.exact.combined import LeastOf
from weibull_evidence.stats.exact.group_posterior import GroupPosterior
from weibull_evidence.stats.exact.group_study import GroupStudy
from weibull_evidence.stats.exact.study import Study
from weibull_evidence.stats.models.model import Model, Review
from weibull_evidence.stats.planning.advice import MOST_TIMES_TESTED, count_advice
from weibull_evidence.stats.planning.extra_groups import groups_to_add
from weibull_evidence.stats.planning.extra_units import USUAL_CHANCE

REPEATS, SUBGROUPS, FUTURE_LOTS = "repeats", "subgroups", "future_lots"
GAUGE_SPREAD = 6  # standard deviations of repeatability, as a gauge study sets against a tolerance


class GroupModel(Model):
    """`name` says what the groups are. No answer is better than that of `ceiling`, if given."""

    study: GroupStudy

    def __init__(
        self,
        study: GroupStudy,
        name: str,
        choose: Callable[[Sample], Model],
        ceiling: Model | None = None,
    ) -> None:
        super().__init__(study)
        self.name, self._choose, self._ceiling = name, choose, ceiling

    def method(self, *names: str) -> Method[Limits]:
        own = self.study.method(*names)
        return LeastOf([own, self._ceiling.method()]) if self._ceiling else own

    def posterior(self, name: str) -> GroupPosterior:
        return self.study.posterior(name)

    def on(self, sample: Sample) -> Model:
        return self._choose(sample)

    def refutes(self, question: Question) -> bool:
        return self.study.veto.contradicts(question.limits, question.reliability)

    def extra_groups(self, question: Question, chance: float) -> int | None:
        """None where more groups cannot help, or it would take over twenty times those tested."""
        if self.refutes(question) or (self._ceiling and not self._ceiling.answer(question).passed):
            return None
        return groups_to_add(self.study, question, chance, MOST_TIMES_TESTED * self.study.groups)

    def advice(self, question: Question, answer: Answer) -> Finding:
        if self.deciders == [COUNT]:
            found = count_advice(self.study, question)
            return (
                replace(found, figures={**found.figures, "kind": self.name})
                if found.figures
                else found
            )
        # A lot takes weeks to make, so lots are planned for an even chance.
        for chance in (0.5,) if self.name == FUTURE_LOTS else (USUAL_CHANCE, 0.5):
            if groups := self.extra_groups(question, chance):
                return noted("more_groups", groups=groups, kind=self.name, chance=chance)
        return noted("no_more_groups", kind=self.name)

    def review(self, question: Question, shapes: dict[str, Answer], decider: str) -> Review:
        study, own = self.study, shapes[decider]
        # Readings of one unit are alike by nature, so only the first of each shows the shape.
        shown = study.veto.sample if self.name == REPEATS else study.given
        patterns = pattern_findings(shown, study.side)
        if decider == COUNT:
            return Review([*patterns, *count_findings(study, question)])
        fit = check_fit(
            Study(study.veto.sample, study.side, study.distribution), decider, study.deciders
        )
        reach = check_reach(study, question, decider)
        evidence = study.engine(decider).evidence(question.limits, question.reliability)
        diagnostics = [
            *miss_findings(
                study, question, own.passed or (self.refutes(question) and evidence > 0)
            ),
            *patterns,
            *other_shape_findings(study, question, shapes, decider),
            fit,
            reach,
            *assumption_findings(study, decider),
        ]
        return Review(diagnostics, fit, reach)

    def describe(self, question: Question, decider: str) -> list[Finding]:
        if decider == COUNT:
            return [noted(self.name, groups=self.study.groups, between=None)]
        between = self.posterior(decider).between_share
        found = [noted(self.name, groups=self.study.groups, between=between)]
        sample, codes, limits = self.sample, self.study.codes, question.limits
        if self.name == REPEATS and sample.complete:
            means = np.bincount(codes, sample.counts * sample.values) / np.bincount(
                codes, sample.counts
            )
            squares = sample.counts @ (sample.values - means[codes]) ** 2
            deviation = math.sqrt(squares / (sample.units - self.study.groups))
            share = GAUGE_SPREAD * deviation / (limits.upper - limits.lower)
            tolerance = share if limits.side == BOTH else None
            found.append(noted("repeatability", deviation=deviation, tolerance=tolerance))
        return found

"""Rows in groups that stand for all others like them: readings of a unit, subgroups, or lots."""

import math
from collections.abc import Callable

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
from weibull_evidence.stats.core.errors import InputError
from weibull_evidence.stats.core.family import COUNT, WEIBULL
from weibull_evidence.stats.core.finding import Finding, noted
from weibull_evidence.stats.core.questions import BOTH, Answer, Limits, Method, Question
from weibull_evidence.stats.core.sample import Sample
from weibull_evidence.stats.exact.combined import LeastOf
from weibull_evidence.stats.exact.group_posterior import GroupPosterior
from weibull_evidence.stats.exact.group_study import GroupStudy, RepeatsStudy
from weibull_evidence.stats.exact.study import Study
from weibull_evidence.stats.models.model import Model, Review
from weibull_evidence.stats.planning.advice import MOST_TIMES_TESTED, count_advice
from weibull_evidence.stats.planning.extra_groups import groups_to_add
from weibull_evidence.stats.planning.extra_units import USUAL_CHANCE, units_to_add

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
        own = self.study.veto.contradicts(question.limits, question.reliability)
        return own or bool(self._ceiling and self._ceiling.refutes(question))

    @property
    def plannable(self) -> bool:
        return self.deciders != [COUNT] and self._ceiling is None

    def extra_groups(self, question: Question, chance: float) -> int | None:
        """None where more groups cannot help, or it would take over twenty times those tested."""
        study, ceiling = self.study, self._ceiling
        if self.refutes(question):
            return None
        most = MOST_TIMES_TESTED * study.groups
        needs = [groups_to_add(study, question, chance, most)]
        if isinstance(study, RepeatsStudy) and WEIBULL.name in self.deciders and study.side != BOTH:
            asked = question.limits, question.reliability, question.required.evidence
            needs.append(units_to_add(Study(study.first.sample, study.side), *asked, chance, most))
        if ceiling and not ceiling.answer(question).passed:
            if not (isinstance(ceiling, GroupModel) and ceiling.plannable):
                raise InputError("The units tested fail as it is, so more lots cannot be planned.")
            inner = ceiling.extra_groups(question, chance)
            needs.append(inner and math.ceil(inner * study.groups / ceiling.study.groups))
        return None if None in needs else max(need or 0 for need in needs)

    def advice(self, question: Question, answer: Answer) -> Finding:
        if self.deciders == [COUNT]:
            found = count_advice(self.study, question)
            return noted(found.code, **found.figures, kind=self.name) if found.figures else found
        ceiling = self._ceiling
        if (
            ceiling
            and not (own := ceiling.answer(question)).passed
            and not (isinstance(ceiling, GroupModel) and ceiling.plannable)
        ):
            return ceiling.advice(question, own)
        # A lot takes weeks to make, so lots are planned for an even chance.
        for chance in (0.5,) if self.name == FUTURE_LOTS else (USUAL_CHANCE, 0.5):
            if groups := self.extra_groups(question, chance):
                return noted("more_groups", groups=groups, kind=self.name, chance=chance)
        return noted("no_more_groups", kind=self.name)

    def review(self, question: Question, shapes: dict[str, Answer], decider: str) -> Review:
        study, own = self.study, shapes[decider]
        # Readings of one unit are alike by nature, so only the first of each shows the shape.
        shown = study.first if isinstance(study, RepeatsStudy) else study
        patterns = pattern_findings(shown.given, study.side)
        if decider == COUNT:
            return Review([*patterns, *count_findings(study, question)])
        fit = check_fit(shown, decider, study.deciders)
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
        between = self.posterior(self.deciders[0]).between_share  # the likeliest shape's
        found = [noted(self.name, groups=self.study.groups, between=between)]
        sample, codes, limits = self.sample, self.study.codes, question.limits
        if self.name == REPEATS and sample.complete:
            totals = np.bincount(codes, sample.counts * sample.values)
            means = totals / np.bincount(codes, sample.counts)
            squares = sample.counts @ (sample.values - means[codes]) ** 2
            deviation = math.sqrt(squares / (sample.units - self.study.groups))
            share = GAUGE_SPREAD * deviation / (limits.upper - limits.lower)
            tolerance = share if limits.side == BOTH else None
            found.append(noted("repeatability", deviation=deviation, tolerance=tolerance))
        return found

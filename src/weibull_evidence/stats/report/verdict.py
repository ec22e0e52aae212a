"""One compliance question answered by every method, with its findings and the next step."""

from contextlib import suppress
from dataclasses import dataclass

from weibull_evidence.stats.core.errors import InputError
from weibull_evidence.stats.core.family import COUNT, UNKNOWN, WEIBULL
from weibull_evidence.stats.core.finding import Finding, Severity, noted, warned
from weibull_evidence.stats.core.questions import BOTH
from weibull_evidence.stats.exact.study import Study
from weibull_evidence.stats.fit.families import FamilyFit
from weibull_evidence.stats.report.answers import Answer, Question, bulletin_evidences
from weibull_evidence.stats.report.diagnostics import (
    assumption_findings,
    check_fit,
    check_reach,
    count_findings,
    input_findings,
    miss_findings,
    outlier_findings,
)
from weibull_evidence.stats.report.next_step import NextStep, next_step
from weibull_evidence.stats.report.patterns import pattern_findings


@dataclass(frozen=True)
class Verdict:
    """`exact` decides, and is the answer of `decider`: a family's name, or the count.

    `answers` adds those of Johnson's formulas that apply. `shapes` holds the answer of each family
    that was weighed. `other_reading` is the verdict if the statuses mean the opposite.
    """

    study: Study
    question: Question
    exact: Answer
    decider: str
    why: Finding
    answers: dict[str, Answer]
    bulletin_note: Finding | None
    shapes: dict[str, Answer]
    next_step: NextStep
    fit: Finding | None
    reach: Finding | None
    other_reading: Finding | None
    doubts: list[Finding]

    @property
    def stood_in(self) -> bool:
        """Whether the count answered in place of the distribution that was asked for."""
        return self.decider == COUNT and self.study.distribution != COUNT

    @property
    def drawn_fit(self) -> FamilyFit | None:
        """The fit to draw: the decider's, or where the count decided, the likeliest."""
        fits = self.study.candidates.fits
        names = [self.decider, *self.study.candidates.plausible, *fits]
        return next((fits[name] for name in names if name in fits), None)

    @property
    def warnings(self) -> list[Finding]:
        """The gravest first: a misread input outweighs any doubt about the method."""
        found = [self.other_reading, *self.study.sample.readings, *self.doubts]
        return [each for each in found if each and each.severity == Severity.WARNING]

    @property
    def notes(self) -> list[Finding]:
        found = [self.other_reading, *self.study.sample.readings]
        return [each for each in found if each and each.severity == Severity.NOTE]


def judge(study: Study, question: Question, *, plan: bool, every_shape: bool) -> Verdict:
    """`plan` adds the extra units. `every_shape` weighs even the shapes that cannot matter."""
    refuted = study.count.contradicts(question.limits, question.reliability)
    shapes = _weigh(study, question, study.deciders)
    decider = min(shapes, key=lambda name: shapes[name].evidence)
    exact = shapes[decider]
    if every_shape or (exact.passed and decider != COUNT):
        others = study.candidates.fits if every_shape else study.candidates.plausible
        for name in [name for name in others if name not in shapes]:
            with suppress(InputError):  # the verdict does not rest on it
                shapes |= _weigh(study, question, [name])

    fit = reach = None
    if decider == COUNT:
        doubts = [*pattern_findings(study.sample, study.side), *count_findings(study, question)]
    else:
        fit, reach = check_fit(study, decider), check_reach(study, question, decider)
        own = exact
        if refuted:
            own = question.answer(
                study.engine(decider).evidence(question.limits, question.reliability)
            )
        doubts = [
            *miss_findings(study, question, own.passed or (refuted and own.evidence > 0)),
            *pattern_findings(study.sample, study.side),
            *_other_shapes(study, question, shapes, exact),
            *outlier_findings(study, question, decider, own),
            fit,
            reach,
            *assumption_findings(study, decider),
        ]
    answers, bulletin_note = _bulletin_answers(study, question, exact, refuted)
    return Verdict(
        study,
        question,
        exact,
        decider,
        _why(study, decider, fit),
        {"exact": exact} | answers,
        bulletin_note,
        shapes,
        next_step(study, question, exact, refuted, plan),
        fit,
        reach,
        _other_reading(study, question, exact),
        doubts + input_findings(study, question),
    )


def _weigh(study: Study, question: Question, names: list[str]) -> dict[str, Answer]:
    asked = question.limits, question.reliability
    refuted = study.count.contradicts(*asked)
    return {name: question.answer(study.method(name).evidence(*asked), refuted) for name in names}


def _why(study: Study, decider: str, fit: Finding | None) -> Finding:
    if study.sample.pass_fail:
        return noted("pass_fail_counted")
    if study.distribution == COUNT:
        return noted("count_chosen")
    if decider == COUNT:
        return noted("no_fit_counted", failures=study.sample.failures)
    if study.distribution == UNKNOWN:
        poor = fit is not None and fit.severity == Severity.WARNING
        return noted("least_shape", shape=decider, plausible=study.deciders, poor=poor)
    return noted("shape_chosen", shape=decider, slope=study.slope)


def _other_shapes(
    study: Study, question: Question, shapes: dict[str, Answer], exact: Answer
) -> list[Finding]:
    """After a pass, the plausible shape that fails worst."""
    if not exact.passed:
        return []
    failing = [
        name for name in study.candidates.plausible if name in shapes and not shapes[name].passed
    ]
    if not failing:
        return []
    worst = min(failing, key=lambda name: shapes[name].evidence)
    figures = {"confidence": shapes[worst].confidence, "required": question.required.confidence}
    return [warned("other_shape_fails", shape=worst, **figures)]


def _other_reading(study: Study, question: Question, exact: Answer) -> Finding | None:
    if study.sample.rival is None:
        return None
    try:
        rival = Study(study.sample.rival, study.side, study.distribution, study.slope)
        answer = min(_weigh(rival, question, rival.deciders).values(), key=lambda a: a.evidence)
    except InputError:
        return noted("other_reading", passed=None, confidence=None)
    found = noted if answer.passed == exact.passed else warned
    return found("other_reading", passed=answer.passed, confidence=answer.confidence)


def _bulletin_answers(
    study: Study, question: Question, exact: Answer, refuted: bool
) -> tuple[dict[str, Answer], Finding | None]:
    """Johnson's answers, and why they are missing or disagree."""
    sample, limits = study.sample, question.limits
    if sample.pass_fail or study.distribution not in (WEIBULL.name, UNKNOWN):
        return {}, None
    if sample.suspensions:
        return {}, noted("bulletins_need_failures", suspensions=sample.suspensions)
    if sample.has_intervals or not sample.positive or limits.side == BOTH:
        return {}, noted("bulletins_do_not_apply")
    slope = study.slope or (study.line.slope if study.line else None)
    if slope is None or limits.ends[limits.side] <= 0:
        return {}, None
    evidences = bulletin_evidences(sample, question, slope)
    answers = {name: question.answer(evidence, refuted) for name, evidence in evidences.items()}
    differing = [name for name, answer in answers.items() if answer.passed != exact.passed]
    if not differing:
        return answers, None
    estimated_from = sample.units if study.slope is None and not exact.passed else None
    return answers, noted(
        "bulletins_differ", methods=differing, passed=exact.passed, estimated_from=estimated_from
    )

"""Johnson's answers of 1976, beside the exact one."""

import math
from contextlib import suppress

from weibull_evidence.stats.bulletins.moment import Moments
from weibull_evidence.stats.bulletins.worst_value import LogParametric, NonParametric
from weibull_evidence.stats.core.errors import InputError
from weibull_evidence.stats.core.family import UNKNOWN, WEIBULL
from weibull_evidence.stats.core.finding import Finding, noted
from weibull_evidence.stats.core.questions import BOTH, Answer, Question
from weibull_evidence.stats.core.sample import Sample
from weibull_evidence.stats.core.weibull import weibull_skewness
from weibull_evidence.stats.exact.study import Study


def _bulletin_evidences(sample: Sample, question: Question, slope: float) -> dict[str, float]:
    """By each of Johnson's 1976 formulas that has an answer. They take one limit, above zero."""
    side, reliability, found = question.limits.side, question.reliability, {}
    limit = question.limits.ends[side]
    found["logpar"] = LogParametric(sample, side, slope).evidence(limit, reliability)
    with suppress(InputError, OverflowError):
        moments = Moments(sample, side, weibull_skewness(slope))
        found["moment"] = moments.evidence(limit, reliability)
    found["nonpar"] = NonParametric(sample, side, slope).evidence(limit, reliability)
    return {name: evidence for name, evidence in found.items() if math.isfinite(evidence)}


def bulletin_answers(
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
    evidences = _bulletin_evidences(sample, question, slope)
    answers = {name: question.answer(evidence, refuted) for name, evidence in evidences.items()}
    differing = [name for name, answer in answers.items() if answer.passed != exact.passed]
    if not differing:
        return answers, None
    estimated_from = sample.units if study.slope is None and not exact.passed else None
    return answers, noted(
        "bulletins_differ", methods=differing, passed=exact.passed, estimated_from=estimated_from
    )

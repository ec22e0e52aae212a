"""A verdict's own sentences."""

import numpy as np

from weibull_evidence.stats.core.family import COUNT
from weibull_evidence.stats.core.finding import Finding, Severity
from weibull_evidence.stats.core.phrases import counted, figure, full_percent, percent
from weibull_evidence.stats.core.questions import BOTH, LOWER, Limits
from weibull_evidence.stats.models.groups import FUTURE_LOTS, REPEATS, GroupModel
from weibull_evidence.stats.models.model import Model
from weibull_evidence.stats.report.verdict import Verdict
from weibull_evidence.words.findings import sentence
from weibull_evidence.words.terms import GROUP_NOUNS, data_words


def said(finding: Finding | None) -> str:
    return sentence(finding) if finding else ""


def conclusion(verdict: Verdict) -> str:
    asked, answer = verdict.question, verdict.exact
    required = asked.required.confidence
    return (
        f"The data {'show' if answer.passed else 'do not show'} compliance: the confidence that at "
        f"least {percent(asked.reliability, finer=2)} of units{_scope(verdict)} "
        f"{_must(verdict)} is "
        f"{percent(answer.confidence, required)}, and {full_percent(required, answer.confidence)} "
        "is required."
    )


def _scope(verdict: Verdict) -> str:
    lots = verdict.model.lots
    if lots is None:
        return ""
    return (
        " in lots to come" if verdict.future is verdict else f" in the {lots.count:,} lots tested"
    )


def covers(verdict: Verdict) -> str:
    """What the verdict takes for granted, and which units it speaks of."""
    model, lots = verdict.model, verdict.model.lots
    if lots and model is lots.to_come:
        return f"The verdict covers lots to come, if they are made as these {lots.count:,} were."
    if lots:
        return f"The verdict covers the {lots.count:,} lots tested together, not lots to come."
    if isinstance(model, GroupModel):
        groups = counted(model.study.groups, GROUP_NOUNS[model.name])
        return f"The {groups} are taken as typical of production."
    return "Each row is taken as a separate unit, typical of production."


def structure_words(verdict: Verdict) -> str:
    """What the columns of roles show. Their warnings stand with the others."""
    return " ".join(sentence(each) for each in verdict.structure if each.severity == Severity.NOTE)


def unit_words(model: Model) -> str:
    """The data, as in "30 units, 3 readings each" or "24 measurements, in 3 lots"."""
    words = data_words(model.sample)
    if isinstance(model, GroupModel) and model.name != FUTURE_LOTS:
        sizes = np.bincount(model.study.codes, model.sample.counts)
        each = " to ".join(f"{size:,.0f}" for size in np.unique([sizes.min(), sizes.max()]))
        groups = counted(sizes.size, GROUP_NOUNS[model.name])
        words = (
            f"{groups}, {each} readings each"
            if model.name == REPEATS
            else f"{words}, in {groups} of {each}"
        )
    return f"{words}, from {model.lots.count:,} lots" if model.lots else words


def _must(verdict: Verdict) -> str:
    limits = verdict.question.limits
    if verdict.study.sample.pass_fail:
        return "pass"
    if limits.side == BOTH:
        return f"lie between {figure(limits.lower)} and {figure(limits.upper)}"
    if limits.side == LOWER:
        return f"{'reach' if verdict.decider == COUNT else 'exceed'} {figure(limits.lower)}"
    return f"stay below {figure(limits.upper)}"


def fallback(verdict: Verdict) -> str:
    """After a fail, the lesser claims that do pass."""
    offers = []
    if verdict.limits:
        offers.append(_limit_words(verdict.limits, verdict.question.limits))
    if verdict.reliability:
        shown = percent(verdict.reliability, verdict.question.reliability, down=True)
        offers.append(f"a reliability of {shown}")
    if verdict.exact.passed or not offers:
        return ""
    return f"At the required confidence, the data do support {', or '.join(offers)}."


def _limit_words(limits: Limits, asked: Limits) -> str:
    """Each end is rounded outward, with the digits that set it apart from the limit asked for."""
    ends = [figure(end, side, asked.ends[side]) for side, end in limits.ends.items()]
    return f"limits of {' and '.join(ends)}" if len(ends) > 1 else f"a limit of {ends[0]}"


def advice_words(verdict: Verdict) -> str:
    """More units of the same lots say little of lots to come, so a number of lots comes first."""
    future, advice = verdict.future, verdict.advice
    if advice and future and future.advice and future.advice.code == "more_groups":
        advice = future.advice
    return said(advice)


def whole_next_step(verdict: Verdict) -> str:
    if not verdict.exact.passed:
        for outlier in (each.figures for each in verdict.warnings if each.code == "outlier"):
            if outlier["then"] >= verdict.question.required.confidence:
                return (
                    f"{outlier['place']}: first check {figure(outlier['value'])} for a typing or "
                    "test error, since the data fail only because of it. If it is real, find its "
                    "cause."
                )
        return " ".join(
            filter(None, [advice_words(verdict), said(verdict.as_dimension), fallback(verdict)])
        )
    if (future := verdict.future) and future.advice:
        return f"No more testing is needed for the lots tested. {sentence(future.advice)}"
    if verdict.warnings:
        return (
            "No more testing is needed, if the warnings can be answered. Read them before you sign."
        )
    return "No more testing is needed."


def verdict_notes(verdict: Verdict) -> str:
    """How the input was read. Where the count stood in for a shape, that too."""
    notes = verdict.notes
    if verdict.stood_in:
        notes = [*notes, verdict.why]
    return " ".join([*map(sentence, notes), structure_words(verdict)]).strip()

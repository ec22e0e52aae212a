"""A verdict's own sentences."""

from weibull_evidence.stats.core.family import COUNT
from weibull_evidence.stats.core.finding import Finding
from weibull_evidence.stats.core.phrases import figure, full_percent, percent
from weibull_evidence.stats.core.questions import BOTH, LOWER, Limits
from weibull_evidence.stats.report.verdict import Verdict
from weibull_evidence.words.findings import sentence


def said(finding: Finding | None) -> str:
    return sentence(finding) if finding else ""


def conclusion(verdict: Verdict) -> str:
    asked, answer = verdict.question, verdict.exact
    required = asked.required.confidence
    return (
        f"The data {'show' if answer.passed else 'do not show'} compliance: the confidence that at "
        f"least {percent(asked.reliability, finer=2)} of units {_must(verdict)} is "
        f"{percent(answer.confidence, required)}, and {full_percent(required, answer.confidence)} "
        "is required."
    )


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
            filter(None, [said(verdict.advice), said(verdict.as_dimension), fallback(verdict)])
        )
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
    return " ".join(map(sentence, notes))

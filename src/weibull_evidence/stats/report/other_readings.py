"""The rule that no pass rests on a guess about the input.

The reader records what it set aside or had to choose as a `Doubt`, with the other reading. A pass
stands only if the other readings pass too, taken together. If not, there is no answer.
"""

from functools import partial

import numpy as np

from weibull_evidence.stats.core.errors import InputError
from weibull_evidence.stats.core.evidence import to_confidence
from weibull_evidence.stats.core.finding import Finding, noted, warned
from weibull_evidence.stats.core.phrases import figure, percent
from weibull_evidence.stats.core.questions import Answer, Limits, Method, Question
from weibull_evidence.stats.core.rereading import rows_missed
from weibull_evidence.stats.core.sample import Doubt, Sample
from weibull_evidence.stats.models.model import Model

# A bare figure has no required confidence to meet. It stands if another reading adds no more
# than a tenth to its risk, or 0.01 points: 90% may fall to 89%, and 99% to 98.9%.
_RISK_MAY_GROW = 0.1
_NEGLIGIBLE_RISK = 1e-4

_A_MISS = "it is a unit that missed the limit", "Enter its result, or reword or clear the cell."
_IF_SO = "If so, use {advice}. If not, leave it out."
_WORDING = {
    "header": ("{cell} is read as the header", *_A_MISS),
    "margin": ("{cell} is set aside", *_A_MISS),
    "no_value": ("{cell} is skipped, as its row has no value", *_A_MISS),
    "above": (
        "{cell} is set aside above the table",
        "the rows there are results too",
        "Move them into the table, or remove them.",
    ),
    "fail": (
        "{cell} is not used, and its row is judged by its value",
        "that unit missed the requirement",
        "Judge the passes and fails instead, or clear the cell.",
    ),
    "counts": ("{cell} is not used", "it holds counts", _IF_SO),
    "interval_ends": ("{cell} is not used", "it holds one end of each interval", _IF_SO),
    "statuses": (
        "{cell} is read as a suspension",
        "it marks a failure",
        "If so, use {advice}. If not, write F and S.",
    ),
    "once": ("{cell} is read as other units at each age", "they are the same units", ""),
    "percent": (
        "{cell} is read as a fraction of 1",
        "the limit is in percent too",
        "Type the limit with %, or both as plain numbers.",
    ),
    "tied": (
        "a failure at {cell} is read as meeting the limit, like the survivors",
        "it was found failed at the end of the test",
        "Type it as <{cell} if so, or as {cell}+ if it lasted.",
    ),
}


def doubts_at(sample: Sample, limits: Limits) -> tuple[Doubt, ...]:
    """The reader's doubts, and the one that only the limit raises."""
    at_limit = sample.low == limits.lower
    if not (at_limit.any() and (at_limit & ~sample.failed).any()):
        return sample.doubts
    (tied,) = np.nonzero(at_limit & (sample.high == limits.lower))
    if not tied.size:
        return sample.doubts
    limit = figure(limits.lower).replace(",", "")
    reread = partial(rows_missed, sample.row_numbers[tied])
    return (*sample.doubts, Doubt("tied", sample.place(int(tied[0])), limit, reread))


def doubt_in_words(doubt: Doubt) -> tuple[str, str, str]:
    """How the cell is read, the other reading, and how to settle it."""
    reading, other, fix = (
        text.format(cell=doubt.cell, advice=doubt.advice) for text in _WORDING[doubt.kind]
    )
    return f"{doubt.place}: {reading}", other, fix


def _withheld(doubt: Doubt, outcome: str) -> InputError:
    reading, other, fix = doubt_in_words(doubt)
    return InputError(f"{reading}. If {other}, {outcome}. {fix}")


def other_readings(model: Model, question: Question, exact: Answer) -> list[Finding]:
    """What each doubt would make of the answer. A pass that does not survive is an error."""
    findings, sample = [], model.sample
    for doubt in doubts_at(sample, question.limits):
        answer: Answer | None = None
        try:
            others = doubt.reread(sample, question.limits)
            if not others:
                continue
            answers = [(model.on(other).answer(question), other) for other in others]
            answer, worst = min(answers, key=lambda each: (each[0].passed, each[0].evidence))
        except InputError:
            pass
        if exact.passed and doubt.binding:
            if answer is None:
                raise _withheld(doubt, "there is no pass")
            if not answer.passed:
                shown = percent(answer.confidence, question.required.confidence)
                raise _withheld(doubt, f"there is no pass: the confidence is {shown}")
            if answer.evidence < exact.evidence:
                sample = worst
        findings.append(_finding(doubt, answer, exact))
    return findings


def _finding(doubt: Doubt, answer: Answer | None, exact: Answer) -> Finding:
    found = warned if answer and answer.passed != exact.passed else noted
    figures = {"passed": answer and answer.passed, "confidence": answer and answer.confidence}
    if doubt.kind == "statuses":
        return found("other_reading", **figures)
    reading, other, _ = doubt_in_words(doubt)
    return found("doubt", reading=reading, other=other, **figures)


class _Surviving:
    """A model's answers, each of which is a claim that must survive the doubts."""

    def __init__(self, model: Model) -> None:
        self.model, self.method = model, model.method()

    def evidence(self, limit: Limits, reliability: float) -> float:
        evidence = self.method.evidence(limit, reliability)
        self._confirm(limit, reliability, evidence)
        return evidence

    def reliability(self, limit: Limits, evidence: float) -> float:
        reliability = self.method.reliability(limit, evidence)
        self._confirm(limit, min(reliability, 1 - 1e-12), evidence)
        return reliability

    def limit(self, reliability: float, evidence: float) -> Limits:
        limit = self.method.limit(reliability, evidence)
        self._confirm(limit, reliability, evidence)
        return limit

    def _confirm(self, limit: Limits, reliability: float, evidence: float) -> None:
        if evidence > 0 and reliability > 0 and doubts_at(self.model.sample, limit):
            confidence = to_confidence(evidence)
            least = confidence - max(_RISK_MAY_GROW * (1 - confidence), _NEGLIGIBLE_RISK)
            question = Question(limit, reliability, Answer.at(least))
            other_readings(self.model, question, Answer(evidence, confidence))


def bare_method(model: Model) -> Method[Limits]:
    """The answers of the functions that return a figure alone, with no room for a warning."""
    return _Surviving(model)


def settled(sample: Sample, limits: Limits | None = None) -> Sample:
    """For a method that cannot weigh another reading, such as Johnson's: it takes no doubt."""
    limits = limits or Limits(lower=float(sample.values.min()))
    for doubt in sample.doubts:
        if doubt.binding and doubt.reread(sample, limits):
            raise _withheld(doubt, "this answer is wrong")
    return sample

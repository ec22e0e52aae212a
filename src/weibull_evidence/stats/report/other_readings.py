"""What the answer would be, had the input been read another way."""

from weibull_evidence.stats.core.errors import InputError
from weibull_evidence.stats.core.finding import Finding, noted, warned
from weibull_evidence.stats.core.questions import Answer, Limits, Method, Question
from weibull_evidence.stats.models.model import Model


def other_readings(model: Model, question: Question, exact: Answer) -> list[Finding]:
    if model.sample.rival is None:
        return []
    try:
        answer = model.on(model.sample.rival).answer(question)
    except InputError:
        return [noted("other_reading", passed=None, confidence=None)]
    found = noted if answer.passed == exact.passed else warned
    return [found("other_reading", passed=answer.passed, confidence=answer.confidence)]


def bare_method(model: Model) -> Method[Limits]:
    """The answers of the functions that return a figure alone, with no room for a warning."""
    return model.method()

"""One compliance question answered under a model, with its findings and the next step."""

from contextlib import suppress
from dataclasses import dataclass

from weibull_evidence.stats.checks.diagnostics import input_findings
from weibull_evidence.stats.checks.groups import reading_findings
from weibull_evidence.stats.core.errors import InputError
from weibull_evidence.stats.core.evidence import EVIDENCE_TOLERANCE
from weibull_evidence.stats.core.family import COUNT, DISTRIBUTION_TITLES
from weibull_evidence.stats.core.finding import Finding, Severity, noted
from weibull_evidence.stats.core.questions import Answer, Limits, Question
from weibull_evidence.stats.exact.study import Study
from weibull_evidence.stats.models.model import Model, Review
from weibull_evidence.stats.report.other_readings import other_readings


@dataclass(frozen=True)
class Verdict:
    """The one record of which the tables, the command's text and its JSON are views.

    `shapes` holds the answer of each family that was weighed, or the count's, and that of `decider`
    stands. `limits` and `reliability` are each shown at the required confidence, given the other.
    `readings` tell how the input was read.
    """

    model: Model
    question: Question
    decider: str
    shapes: dict[str, Answer]
    review: Review
    readings: list[Finding]
    limits: Limits | None
    reliability: float | None
    advice: Finding | None

    @property
    def study(self) -> Study:
        return self.model.study

    @property
    def exact(self) -> Answer:
        return self.shapes[self.decider]

    @property
    def answers(self) -> dict[str, Answer]:
        """The exact answer, and those of Johnson's formulas that apply."""
        return {"exact": self.exact} | self.review.bulletins

    @property
    def why(self) -> Finding:
        return self.model.why(self.decider, self.review.fit)

    @property
    def stood_in(self) -> bool:
        """Whether the count answered in place of the distribution that was asked for."""
        return self.decider == COUNT and self.study.distribution != COUNT

    @property
    def warnings(self) -> list[Finding]:
        """The gravest first: a misread input outweighs any doubt about the method."""
        asked = input_findings(self.study, self.question)
        found = [*self.readings, *self.review.diagnostics, *asked]
        return [each for each in found if each.severity == Severity.WARNING]

    @property
    def notes(self) -> list[Finding]:
        return [each for each in self.readings if each.severity == Severity.NOTE]


def judge(
    model: Model, question: Question, *, plan: bool = True, every_shape: bool = True
) -> Verdict:
    """`plan` adds the extra units. `every_shape` weighs even the shapes that cannot matter."""
    shapes = model.answers(question)
    # Shapes that tie but for rounding go by the order of the list, as in no-add-in.xlsx.
    least = min(answer.evidence for answer in shapes.values()) + EVIDENCE_TOLERANCE
    tied = [
        name for name in DISTRIBUTION_TITLES if name in shapes and shapes[name].evidence <= least
    ]
    decider = tied[0]
    exact = shapes[decider]
    if every_shape or (exact.passed and decider != COUNT):
        candidates = model.study.candidates
        for name in candidates.fits if every_shape else candidates.plausible:
            with suppress(InputError):  # the verdict does not rest on it
                shapes |= {} if name in shapes else model.answers(question, name)
    readings = [*other_readings(model, question, exact), *reading_findings(model.sample)]
    review = model.review(question, shapes, decider)

    limits = reliability = advice = None
    with suppress(InputError):
        limits = model.method().limit(question.reliability, question.required.evidence)
    with suppress(InputError):
        reliability = model.method().reliability(question.limits, question.required.evidence)
    if model.refutes(question):
        advice = noted("too_many_misses")
    elif not exact.passed:
        advice = model.advice(question, exact, plan)
    return Verdict(model, question, decider, shapes, review, readings, limits, reliability, advice)

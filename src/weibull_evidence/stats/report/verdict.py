"""One compliance question answered under a model, with its findings and the next step."""

from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property

from weibull_evidence.stats.checks.diagnostics import input_findings
from weibull_evidence.stats.checks.groups import reading_findings
from weibull_evidence.stats.core.errors import InputError
from weibull_evidence.stats.core.evidence import EVIDENCE_TOLERANCE
from weibull_evidence.stats.core.family import COUNT, DISTRIBUTION_TITLES, UNKNOWN
from weibull_evidence.stats.core.finding import Finding, Severity, noted
from weibull_evidence.stats.core.questions import Answer, Limits, Question
from weibull_evidence.stats.exact.study import Study
from weibull_evidence.stats.fit.families import dimension_shapes
from weibull_evidence.stats.models.model import Model, Review
from weibull_evidence.stats.report.other_readings import other_readings


@dataclass(frozen=True)
class Verdict:
    """The one record of which the tables, the command's text and its JSON are views.

    `shapes` holds the answer of each family that was weighed, or the count's, and that of `decider`
    stands. `readings` tell how the input was read. What takes time is found when first asked for.
    """

    model: Model
    question: Question
    decider: str
    shapes: dict[str, Answer]
    review: Review
    readings: list[Finding]

    @cached_property
    def limits(self) -> Limits | None:
        """Those that the data support, at the required reliability and confidence."""
        asked = self.question
        with suppress(InputError):
            return self.model.method().limit(asked.reliability, asked.required.evidence)
        return None

    @cached_property
    def reliability(self) -> float | None:
        """That which the data support, at the required limits and confidence."""
        asked = self.question
        with suppress(InputError):
            return self.model.method().reliability(asked.limits, asked.required.evidence)
        return None

    @cached_property
    def advice(self) -> Finding | None:
        if self.model.refutes(self.question):
            return noted("too_many_misses")
        return None if self.exact.passed else self.model.advice(self.question, self.exact)

    @cached_property
    def future(self) -> "Verdict | None":
        """The answer for lots to come, where there is one. It has no checks of its own."""
        model = self.model.lots.to_come if self.model.lots else None
        if model is None or model is self.model:
            return None if model is None else self
        with suppress(InputError):
            shapes = model.answers(self.question)
            return Verdict(model, self.question, _least(shapes), shapes, Review([]), [])
        return None

    @cached_property
    def structure(self) -> list[Finding]:
        """How the columns of roles were used, and what they show. With lots, the other answer."""
        model, lots, question = self.model, self.model.lots, self.question
        found = [*model.structure, *model.describe(question, self.decider)]
        required = question.required.confidence
        if lots and self.future is self:
            other = lots.tested.answer(question)
            found.append(noted("lots_tested", lots=lots.count, answer=other, required=required))
        elif lots and (future := self.future):
            found.append(noted("lots_to_come", answer=future.exact, required=required))
            own = [*future.model.describe(question, future.decider), *future.model.structure]
            found += [replace(each, severity=Severity.NOTE) for each in own if each not in found]
        elif lots:
            found.append(lots.obstacle or noted("no_lots_to_come", cause="unfitted"))
        return found

    @property
    def as_dimension(self) -> Finding | None:
        """After a fail under `unknown`, the pass that `measurement` would give."""
        sample = self.study.sample
        if self.study.distribution != UNKNOWN or self.exact.passed or not sample.complete:
            return None
        names = dimension_shapes(sample, self.study.candidates)
        answers = [self.shapes.get(name) for name in names]
        if not (answers and all(answer and answer.passed for answer in answers)):
            return None
        least = min(answer.confidence for answer in answers if answer)
        return noted("as_dimension", confidence=least, required=self.question.required.confidence)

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
        found = [*self.readings, *self.model.structure, *self.review.diagnostics, *asked]
        return [each for each in found if each.severity == Severity.WARNING]

    @property
    def notes(self) -> list[Finding]:
        review = self.review
        found = [
            *self.readings,
            *(d for d in review.diagnostics if d not in (review.fit, review.reach)),
        ]
        return [each for each in found if each.severity == Severity.NOTE]


def _least(shapes: dict[str, Answer]) -> str:
    """Shapes that tie but for rounding go by the order of the list, as in no-add-in.xlsx."""
    least = min(answer.evidence for answer in shapes.values()) + EVIDENCE_TOLERANCE
    return next(n for n in DISTRIBUTION_TITLES if n in shapes and shapes[n].evidence <= least)


def judge(model: Model, question: Question, *, every_shape: bool = True) -> Verdict:
    """`every_shape` weighs even the shapes that cannot matter."""
    shapes = model.answers(question)
    decider = _least(shapes)
    exact = shapes[decider]
    if every_shape or (exact.passed and decider != COUNT):
        candidates = model.study.candidates
        for name in candidates.fits if every_shape else candidates.plausible:
            with suppress(InputError):  # the verdict does not rest on it
                shapes |= {} if name in shapes else model.answers(question, name)
    readings = [
        *other_readings(model, question, exact),
        *reading_findings(model.study.sample, model.allowed_for, bool(model.lots)),
    ]
    review = model.review(question, shapes, decider)
    return Verdict(model, question, decider, shapes, review, readings)

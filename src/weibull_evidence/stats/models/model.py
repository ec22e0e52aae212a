"""What every model gives: a `Method` for each shape, its checks, and advice."""

from abc import ABC, abstractmethod
from dataclasses import dataclass, field

from weibull_evidence.stats.core.family import ANY_SHAPE, COUNT
from weibull_evidence.stats.core.finding import Finding, Severity, noted
from weibull_evidence.stats.core.questions import Answer, Limits, Method, Question
from weibull_evidence.stats.core.sample import Sample
from weibull_evidence.stats.exact.study import Study
from weibull_evidence.stats.planning.advice import unplanned_advice


@dataclass(frozen=True)
class Review:
    """A model's checks of an answer. `diagnostics` has every finding, the gravest first."""

    diagnostics: list[Finding]
    fit: Finding | None = None
    reach: Finding | None = None
    bulletins: dict[str, Answer] = field(default_factory=dict)
    bulletin_note: Finding | None = None


@dataclass(frozen=True)
class Lots:
    """The two questions that several lots raise. `obstacle` says why the second has no answer."""

    count: int
    tested: "Model"
    to_come: "Model | None"
    obstacle: Finding | None


class Model(ABC):
    """`study` holds the rows as one plain sample, which gives the counts and the plot.

    `name` is public, in tables and JSON. `structure` says how the columns of roles were used, and
    `allowed_for` has the headers of those that the model takes into account.
    """

    name = "independent"

    def __init__(self, study: Study) -> None:
        self.study, self.sample = study, study.given
        self.structure: list[Finding] = []
        self.allowed_for: list[str] = []
        self.lots: Lots | None = None

    @property
    def deciders(self) -> list[str]:
        """The families whose least answer stands, or else the count alone."""
        return self.study.deciders

    @abstractmethod
    def method(self, *names: str) -> Method[Limits]:
        """What holds under each of these shapes, or else under each decider."""

    @abstractmethod
    def on(self, sample: Sample) -> "Model":
        """The same model for another reading of the data."""

    @abstractmethod
    def review(self, question: Question, shapes: dict[str, Answer], decider: str) -> Review: ...

    def describe(self, question: Question, decider: str) -> list[Finding]:
        """What the model found in the columns of roles."""
        return []

    def timed(self, decider: str) -> bool:
        return decider != COUNT and self.study.engine(decider).timed > 0

    def refutes(self, question: Question) -> bool:
        """Whether the units seen to miss rule out a pass, whatever a shape says."""
        return False

    def advice(self, question: Question, answer: Answer) -> Finding:
        """What to do after a fail."""
        return unplanned_advice(answer)

    def answers(self, question: Question, *names: str) -> dict[str, Answer]:
        """Under each of these shapes, or else under each decider."""
        asked, refuted = (question.limits, question.reliability), self.refutes(question)
        return {
            name: question.answer(self.method(name).evidence(*asked), refuted)
            for name in names or self.deciders
        }

    def answer(self, question: Question) -> Answer:
        return min(self.answers(question).values(), key=lambda answer: answer.evidence)

    def why(self, decider: str, fit: Finding | None) -> Finding:
        if self.sample.pass_fail:
            return noted("pass_fail_counted")
        if self.study.distribution == COUNT:
            return noted("count_chosen")
        if decider == COUNT:
            return noted("no_fit_counted", failures=self.sample.failures)
        if self.study.distribution in ANY_SHAPE:
            poor = fit is not None and fit.severity == Severity.WARNING
            return noted("least_shape", shape=decider, plausible=self.deciders, poor=poor)
        return noted("shape_chosen", shape=decider, slope=self.study.slope)

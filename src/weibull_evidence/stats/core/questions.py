"""The compliance questions of Johnson (1976): one equation a method, solved for each unknown."""

import math
from dataclasses import dataclass
from typing import Protocol, TypeVar

from weibull_evidence.stats.core.errors import InputError
from weibull_evidence.stats.core.evidence import EVIDENCE_TOLERANCE, to_confidence, to_evidence
from weibull_evidence.stats.core.phrases import figure
from weibull_evidence.stats.core.weibull import cumulative_hazard_of

# A side is the sign that turns a lower limit's formula into an upper limit's.
LOWER, UPPER, BOTH = 1, -1, 0


@dataclass(frozen=True)
class Limits:
    """Units must lie between these. An infinite end is no limit."""

    lower: float = -math.inf
    upper: float = math.inf

    @classmethod
    def of(cls, limit: float, side: int) -> "Limits":
        return cls(lower=limit) if side == LOWER else cls(upper=limit)

    @classmethod
    def given(cls, lower: float | None, upper: float | None, pass_fail: bool) -> "Limits":
        """The limits that a user typed. Passes and fails have been judged already, against 0."""
        if lower is not None and upper is not None and lower >= upper:
            raise InputError(
                f"lower ({figure(lower)}) must be below upper ({figure(upper)}). Check that they "
                "are not swapped."
            )
        if pass_fail:
            return cls(lower=0.0)
        if lower is None and upper is None:
            raise InputError("There is no limit. Give lower, upper or both.")
        return cls(-math.inf if lower is None else lower, math.inf if upper is None else upper)

    @property
    def side(self) -> int:
        if self.upper == math.inf:
            return LOWER
        return UPPER if self.lower == -math.inf else BOTH

    @property
    def ends(self) -> dict[int, float]:
        """Each limit that there is, by its side."""
        return {s: x for s, x in ((LOWER, self.lower), (UPPER, self.upper)) if math.isfinite(x)}


@dataclass(frozen=True)
class Answer:
    evidence: float
    confidence: float
    passed: bool = True

    @classmethod
    def at(cls, confidence: float) -> "Answer":
        return cls(to_evidence(confidence), confidence)


@dataclass(frozen=True)
class Question:
    """Do the data show that this share of units meets the limits, with the required confidence?"""

    limits: Limits
    reliability: float
    required: Answer

    def answer(self, evidence: float, refuted: bool = False) -> Answer:
        enough = evidence >= self.required.evidence - EVIDENCE_TOLERANCE
        return Answer(evidence, to_confidence(evidence), enough and not refuted)


_Limit = TypeVar("_Limit", float, Limits)


class Method(Protocol[_Limit]):
    """A method applied to one sample and side. Confidence is evidence on another scale.

    Its limit is a number if it knows only one side at a time, and otherwise `Limits`.
    """

    def evidence(self, limit: _Limit, reliability: float) -> float: ...

    def reliability(self, limit: _Limit, evidence: float) -> float: ...

    def limit(self, reliability: float, evidence: float) -> _Limit: ...


def log_hazard_allowed(reliability: float, side: int) -> float:
    """ln of the cumulative hazard at the limit of a product that has exactly this reliability."""
    return math.log(-math.log(reliability) if side == LOWER else cumulative_hazard_of(reliability))


def reliability_of_hazard(log_hazard: float, side: int) -> float:
    hazard = math.exp(min(log_hazard, 700))
    return math.exp(-hazard) if side == LOWER else -math.expm1(-hazard)

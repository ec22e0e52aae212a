"""One compliance question answered by every method, with its warnings and the next step."""

import math
from contextlib import suppress
from dataclasses import dataclass

from weibull_evidence.stats.diagnostics import (
    assumption_warnings,
    describe_fit,
    describe_reach,
    outlier_warnings,
)
from weibull_evidence.stats.errors import InputError
from weibull_evidence.stats.evidence import to_confidence
from weibull_evidence.stats.exact import Exact
from weibull_evidence.stats.extra_units import EVIDENCE_TOLERANCE, units_to_add
from weibull_evidence.stats.goodness import fit_p_value
from weibull_evidence.stats.logpar import LogParametric
from weibull_evidence.stats.moment import Moments
from weibull_evidence.stats.nonpar import NonParametric
from weibull_evidence.stats.phrases import figure, percent
from weibull_evidence.stats.questions import LOWER
from weibull_evidence.stats.sample import Sample, counted
from weibull_evidence.stats.weibull import weibull_skewness

METHOD_TITLES = {
    "exact": "Exact",
    "logpar": "Log-parametric",
    "moment": "Moment",
    "nonpar": "Non-parametric",
}
USUAL_CHANCE = 0.8


@dataclass(frozen=True)
class Answer:
    evidence: float
    confidence: float
    passed: bool


@dataclass(frozen=True)
class Verdict:
    """`answers` holds the methods that apply. What cannot be had is None or empty."""

    passed: bool
    conclusion: str
    answers: dict[str, Answer]
    bulletin_note: str
    limit_supported: float | None
    reliability_supported: float | None
    extra_units: int | None
    next_step: str
    fit_p_value: float | None
    fit_check: str
    reach: str
    warnings: list[str]


def judge(
    sample: Sample, limit: float, reliability: float, side: int, wanted: float, slope: float | None
) -> Verdict:
    """Judge the data against the wanted evidence. The exact method decides."""
    exact = Exact(sample, side, slope)
    evidences = {"exact": exact.evidence(limit, reliability)}
    evidences |= _bulletin_evidences(sample, limit, reliability, side, slope)
    answers = {
        name: Answer(evidence, to_confidence(evidence), evidence >= wanted - EVIDENCE_TOLERANCE)
        for name, evidence in evidences.items()
    }
    passed, required = answers["exact"].passed, to_confidence(wanted)
    verb = "exceed" if side == LOWER else "stay below"
    conclusion = (
        f"The data {'show' if passed else 'do not show'} compliance: the confidence that at least "
        f"{percent(reliability)} of units {verb} {figure(limit)} is "
        f"{percent(answers['exact'].confidence, required)}, and {percent(required)} is required."
    )

    best_limit = best_reliability = extra = None
    offers, next_step = [], ""
    with suppress(InputError):
        best_limit = exact.limit(reliability, wanted)
        offers.append(f"a limit of {figure(best_limit, side)}")
    with suppress(InputError):
        best_reliability = exact.reliability(limit, wanted)
        offers.append(f"a reliability of {percent(best_reliability, reliability, down=True)}")
    if not passed:
        extra, next_step = _plan_more(
            exact, limit, reliability, wanted, answers["exact"].confidence
        )
        if offers:
            next_step += f" At the required confidence, the data do support {', or '.join(offers)}."

    p_value = fit_p_value(sample)
    fit_check, poor_fit = describe_fit(p_value)
    reach, too_far = describe_reach(sample, limit, reliability, side)
    warnings = [" ".join(sample.notes)] if sample.notes else []
    warnings += poor_fit + outlier_warnings(exact, limit, reliability, wanted) + too_far
    warnings += assumption_warnings(exact, wanted)
    return Verdict(
        passed,
        conclusion,
        answers,
        _bulletin_note(sample, answers, slope),
        best_limit,
        best_reliability,
        extra,
        next_step,
        p_value,
        fit_check,
        reach,
        warnings,
    )


def _bulletin_evidences(
    sample: Sample, limit: float, reliability: float, side: int, slope: float | None
) -> dict[str, float]:
    found = {}
    with suppress(InputError):
        logpar = LogParametric(sample, side, slope)
        found["logpar"] = logpar.evidence(limit, reliability)
        with suppress(InputError, OverflowError):
            moments = Moments(sample, side, weibull_skewness(logpar.slope))
            found["moment"] = moments.evidence(limit, reliability)
        found["nonpar"] = NonParametric(sample, side, logpar.slope).evidence(limit, reliability)
    return {name: evidence for name, evidence in found.items() if math.isfinite(evidence)}


def _bulletin_note(sample: Sample, answers: dict[str, Answer], slope: float | None) -> str:
    if sample.suspensions:
        return (
            "The 1976 formulas do not apply: they need every unit run to failure, and these data "
            f"have {counted(sample.suspensions, 'suspension')}. The exact method allows for them."
        )
    passed = answers["exact"].passed
    others = [METHOD_TITLES[name].lower() for name, a in answers.items() if a.passed != passed]
    if not others:
        return ""
    cause = "they are slide-rule approximations"
    if slope is None and not passed:
        cause = f"they treat a slope estimated from {counted(sample.units, 'unit')} as certain"
    return (
        f"Some 1976 formulas ({', '.join(others)}) would {'fail' if passed else 'pass'} these "
        f"data, because {cause}. The exact answer decides."
    )


def _plan_more(
    exact: Exact, limit: float, reliability: float, wanted: float, now: float
) -> tuple[int | None, str]:
    """The extra units for the usual chance of passing, if any give it, and the advice."""

    def more(chance: float) -> tuple[int, str]:
        units = units_to_add(exact, limit, reliability, wanted, chance)
        return units, f"about {counted(units, 'more unit')} to failure"

    with suppress(InputError):
        units, words = more(USUAL_CHANCE)
        return units, f"Test {words} for an {percent(USUAL_CHANCE)} chance of passing."
    advice = (
        f"No amount of testing gives an {percent(USUAL_CHANCE)} chance of passing, since the data "
        f"give only {percent(now)} that the product complies at all."
    )
    with suppress(InputError):
        return None, f"{advice} For an even chance, test {more(0.5)[1]}."
    return None, f"{advice} Improve the product or ease the requirement."

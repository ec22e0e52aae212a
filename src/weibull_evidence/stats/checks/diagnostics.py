"""Reasons to doubt an exact answer."""

import math
from contextlib import suppress

import numpy as np
from scipy.special import stdtr

from weibull_evidence.stats.core.errors import InputError
from weibull_evidence.stats.core.evidence import to_evidence
from weibull_evidence.stats.core.family import ANY_SHAPE, BELL_CURVE, COUNT, FAMILIES, MEASUREMENT
from weibull_evidence.stats.core.finding import Finding, noted, warned
from weibull_evidence.stats.core.questions import LOWER, Answer, Question
from weibull_evidence.stats.exact.slope import exact_slope_evidence
from weibull_evidence.stats.exact.study import Study
from weibull_evidence.stats.fit.goodness import FALSE_ALARM_RATE, fit_p_value
from weibull_evidence.stats.fit.ranks import benard_rank

_OUTLIER_RATE = 0.01  # at each end
_FAR_REACH = 10.0


def check_fit(study: Study, decider: str, shapes: list[str] | None = None) -> Finding:
    """How straight the plot is. Where the shape is unknown, one straight plot is enough."""
    best: tuple[float, str] | None = None
    for name in sorted(shapes or study.deciders, key=lambda name: name != decider):
        p_value = fit_p_value(study.ranks if study.sample.shows_slope else None, FAMILIES[name])
        if p_value is None:
            return noted("shape_assumed", shape=name, intervals=study.sample.has_intervals)
        if p_value > FALSE_ALARM_RATE:
            return noted("shape_fits", shape=name, p_value=p_value)
        best = max(best or (0.0, name), (p_value, name))
    assert best
    code = "no_shape_fits" if study.distribution in ANY_SHAPE else "poor_fit"
    return warned(code, shape=best[1], p_value=best[0])


def check_reach(study: Study, question: Question, shape: str) -> Finding:
    """How far the answer rests on the shape beyond the fractions failed that the test shows.

    That takes both a limit outside the data and a required share further out than they reach.
    """
    sample = study.sample
    if study.ranks:
        first, last = study.ranks.fractions[[0, -1]].tolist()
    else:
        first, last = benard_rank(np.array([1.0, max(sample.failures, 1)]), sample.units).tolist()
    earliest = float(sample.failure_values.min()) if sample.failures else sample.largest
    reach = 1.0
    for side, limit in question.limits.ends.items():
        asked = 1 - question.reliability if side == LOWER else question.reliability
        if limit < earliest and asked < first:
            below = study.fit(shape).fraction_below(limit) if sample.failures else 0.0
            reach = max(reach, first / max(asked, below))
        elif limit > sample.largest and asked > last:
            below = study.fit(shape).fraction_below(limit) if sample.failures else 1.0
            share = min(asked, below)
            reach = max(reach, share / last, (1 - last) / max(1 - share, 1e-16))
    lower = question.limits.lower
    if reach >= _FAR_REACH:
        return warned("far_tail", shape=shape, reach=reach)
    if lower > 2 * sample.largest > 0:
        return warned("far_limit", shape=shape, times=lower / sample.largest)
    return noted("within_reach") if reach < 1.05 else noted("some_reach", reach=reach)


def _plainly_no_outlier(study: Study, shape: str, row: int, rate: float) -> bool:
    """For complete normal or lognormal data, the deleted residual's t spares a second fit."""
    sample, n = study.sample, study.sample.units
    if not (sample.complete and n > 3 and FAMILIES[shape].base is BELL_CURVE):
        return False
    share = study.fit(shape).score(float(sample.low[row])) ** 2 / (n - 1)
    return share < 1 and bool(stdtr(n - 2, -math.sqrt((n - 2) * share / (1 - share))) > 2 * rate)


def outlier_findings(study: Study, question: Question, shape: str, now: Answer) -> list[Finding]:
    """Warn of an end value that the other units make implausible and that moves the answer."""
    sample, findings = study.sample, []
    if sample.units < 2:
        return []
    highest = np.flatnonzero(sample.low == sample.low.max())
    ends = {"highest": int(highest[sample.failed[highest].argmin()])}
    if sample.failures:
        ends = {"lowest": int(sample.high.argmin())} | ends
    for end, row in ends.items():
        if _plainly_no_outlier(study, shape, row, _OUTLIER_RATE / sample.units):
            continue
        with suppress(InputError):  # too little is left to judge it by
            others = Study(sample.without_one(row), study.side, shape, study.slope)
            value = float(sample.high[row] if end == "lowest" else sample.low[row])
            rate = _OUTLIER_RATE / sample.units
            if others.deciders == [COUNT] or not others.engine(shape).surprised(
                value, end == "highest", rate
            ):
                continue
            then = question.answer(
                others.engine(shape).evidence(question.limits, question.reliability)
            )
            if then.passed != now.passed or abs(now.confidence - then.confidence) > 0.05:
                findings.append(
                    warned(
                        "outlier",
                        end=end,
                        value=float(study.given.high[row]) if end == "lowest" else value,
                        place=sample.place(row),
                        now=now.confidence,
                        then=then.confidence,
                    )
                )
    return findings


def miss_findings(study: Study, question: Question, shape_passes: bool) -> list[Finding]:
    """For a shape that passes: whether more units were seen to miss than the requirement allows."""
    missed, units = study.veto.sure_misses(question.limits), study.veto.sample.units
    if not shape_passes or missed <= units * (1 - question.reliability):
        return []
    refuted = study.veto.contradicts(question.limits, question.reliability)
    return [warned("contradicted" if refuted else "many_misses", missed=missed, units=units)]


def assumption_findings(study: Study, shape: str) -> list[Finding]:
    """Warn of a timed test, and of a given slope."""
    sample, slope = study.sample, study.slope
    if slope is None:
        return [warned("timed_test")] if study.engine(shape).timed else []
    checkable = sample.shows_slope and not sample.has_intervals
    disputed = checkable and abs(exact_slope_evidence(sample, slope)) > to_evidence(0.975)
    return [warned("slope_disputed" if disputed else "slope_given", slope=slope)]


def count_findings(study: Study, question: Question) -> list[Finding]:
    """The units that the count could not judge for sure."""
    tally, findings = study.count.tally(question.limits), []
    if tally.left_out:
        findings.append(warned("units_left_out", units=tally.left_out))
    if tally.doubtful:
        findings.append(warned("doubtful_misses", units=tally.doubtful))
    return findings


def input_findings(study: Study, question: Question) -> list[Finding]:
    """Warn of a weak requirement, and of values that may be dates."""
    values, findings = study.sample.values, []
    if question.required.evidence < 0 or question.reliability < 0.5:
        findings.append(warned("weak_requirement"))
    # Some hosts hand over a date as its serial number. These are the years 2009 to 2036.
    if values.min() > 40_000 and study.sample.largest < 50_000 and not (values % 1).any():
        findings.append(warned("maybe_dates"))
    return findings


def other_shape_findings(
    study: Study, question: Question, shapes: dict[str, Answer], decider: str
) -> list[Finding]:
    """For a pass, the plausible shape that fails worst."""
    plausible = study.candidates.plausible if shapes[decider].passed else []
    failing = [name for name in plausible if name in shapes and not shapes[name].passed]
    if not failing:
        return []
    worst = min(failing, key=lambda name: shapes[name].evidence)
    figures = {"confidence": shapes[worst].confidence, "required": question.required.confidence}
    if study.distribution == MEASUREMENT:
        return [noted("dimension_only", **figures)]
    return [warned("other_shape_fails", shape=worst, **figures)]

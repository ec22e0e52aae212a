"""The sentences on reasons to doubt an answer, by code. Each warning says what to do."""

from collections.abc import Callable

from weibull_evidence.stats.core.phrases import counted, figure, percent
from weibull_evidence.stats.fit.goodness import FALSE_ALARM_RATE
from weibull_evidence.words.terms import shape_word, verdict_word


def _trips(shape: str, p_value: float) -> str:
    found = "p > 0.99" if p_value > 0.99 else f"p = {p_value:.2g}"
    rate = f"{FALSE_ALARM_RATE:.0%}"
    return f"{found}; true {shape_word(shape)} data trip this check {rate} of the time"


def _shape_assumed(shape: str, intervals: bool) -> str:
    needs = "measured values, not intervals" if intervals else "3 to 2,000,000 failures"
    return f"The {shape_word(shape)} shape is assumed: a check takes {needs}."


def _reaches(reach: float) -> str:
    times = f"{reach:,.0f}" if reach >= 10 else f"{reach:.1f}"
    return f"The requirement reaches {times} times further into the tail than the data do."


def _far(shape: str, how: str) -> str:
    return (
        f"Far beyond the data. {how} Out there the answer rests on the {shape_word(shape)} shape "
        "alone. Support that shape with field data, or test more."
    )


def _read_the_other_way(passed: bool | None, confidence: float | None) -> str:
    if passed is None or confidence is None:
        return "With the statuses read the other way round, there would be no verdict."
    return (
        "The 0/1 statuses could mean either. Read the other way round, the verdict is "
        f"{verdict_word(passed)} at {percent(confidence, 0.5)}. Mark each unit F or S to "
        "settle it, or give the command --failed."
    )


DIAGNOSTIC_SENTENCES: dict[str, Callable[..., str]] = {
    "shape_assumed": _shape_assumed,
    "shape_fits": lambda shape, p_value: (
        f"No sign that the data are not {shape_word(shape)} ({_trips(shape, p_value)})."
    ),
    "poor_fit": lambda shape, p_value: (
        f"Poor {shape_word(shape)} fit ({_trips(shape, p_value)}). Look on the plot for a bend, "
        "mixed failure modes or coarse rounding, and analyse each mode apart."
    ),
    "no_shape_fits": lambda shape, p_value: (
        f"Poor fit for every shape (the best is {shape_word(shape)}: {_trips(shape, p_value)}). "
        "Look on the plot for mixed groups or coarse rounding. Count only assumes no shape."
    ),
    "within_reach": lambda: "The answer does not reach beyond the data.",
    "some_reach": _reaches,
    "far_tail": lambda shape, reach: _far(shape, _reaches(reach)),
    "far_limit": lambda shape, times: _far(
        shape, f"The limit is {times:.3g} times the largest result."
    ),
    "outlier": lambda end, value, place, now, then: (
        f"An outlier drives the answer: without the {end} value, {figure(value)}, the confidence "
        f"is {percent(then, now)}, not {percent(now, then)}. {place}: check it for a "
        "typing or test error. If it is real, keep it and find its cause."
    ),
    "contradicted": lambda missed, units: (
        f"The results contradict a pass: {missed:,.0f} of {units:,} units missed the limit, too "
        "many to be chance. The fitted shape says otherwise, so it is overruled. Check the data "
        "and any given slope."
    ),
    "many_misses": lambda missed, units: (
        f"The results contradict this pass in part: {missed:,.0f} of {units:,} units missed the "
        "limit. That is more than the requirement allows, though it could be chance. Check the "
        "data and any given slope before you sign."
    ),
    "other_shape_fails": lambda shape, confidence, required: (
        f"This pass depends on the shape. The data could as well be {shape_word(shape)}, and then "
        f"the confidence is only {percent(confidence, required)}. Unless you know the shape, use "
        'the distribution "unknown" (Life or strength).'
    ),
    "dimension_only": lambda confidence, required: (
        "This pass holds for a dimension or a reading, and not for a strength or a life, where a "
        f"longer low tail would leave {percent(confidence, required)}."
    ),
    "timed_test": lambda: (
        "A unit outlasted the last failure, so this is a timed test and the confidence is "
        "approximate. If the verdict is close, run on to the next failure."
    ),
    "slope_disputed": lambda slope: (
        f"The data dispute the given slope of {slope:g}. Check its source, or leave it out."
    ),
    "slope_given": lambda slope: (
        f"The slope of {slope:g} is taken as certain. Try the lowest and highest plausible "
        "slopes, and sign on the worse answer."
    ),
    "units_left_out": lambda units: (
        f"The count leaves out {counted(units, 'unit')} taken off test short of the limit. Run "
        "them on to the limit, or give a known Weibull slope."
    ),
    "doubtful_misses": lambda units: (
        f"The count takes {counted(units, 'unit')} as missing the limit because the result could "
        "lie on either side of it. Measure them, if you can."
    ),
    "weak_requirement": lambda: (
        "The required confidence or reliability is under 50%, so a pass shows little. Check it."
    ),
    "maybe_dates": lambda: (
        "The values could be dates. If they are, enter each unit's life instead."
    ),
    "other_reading": _read_the_other_way,
}

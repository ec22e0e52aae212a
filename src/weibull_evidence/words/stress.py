"""The sentences on an accelerated test, by code."""

from collections.abc import Callable

from weibull_evidence.stats.core.phrases import counted


def _p(p_value: float) -> str:
    return "p < 0.001" if p_value < 0.001 else f"p = {p_value:.2g}"


def _outside(ranges: float) -> str:
    return (
        f"The stress of use lies outside the stresses with failures, by {ranges:.2g} times their "
        "range."
    )


def _groups_left_out(role: str) -> str:
    if role == "mode":
        return (
            "The failure modes were left out: one line is fitted to them all. A mode that stress "
            "speeds up less may come first in use. Judge each mode alone, with the other failures "
            "as suspensions, before you sign."
        )
    return (
        f"The {role}s were left out: every unit is taken as independent. If {role}s differ, the "
        f"confidence is too high, and more so if each stress had its own. Judge each {role} alone, "
        "or show that they agree, before you sign."
    )


STRESS_SENTENCES: dict[str, Callable[..., str]] = {
    "line_assumed": lambda: "The law is assumed: a check takes three stresses, with repeats.",
    "line_straight": lambda p_value: f"No sign that the line bends ({_p(p_value)}).",
    "line_bends": lambda p_value: (
        f"The line bends ({_p(p_value)}), so the law may not hold at the stress of use. The "
        "highest stress may bring another way of failing. Look at the plot, and leave out that "
        "level if so."
    ),
    "scatter_assumed": lambda: (
        "Equal scatter at every stress is assumed: too few failures to check."
    ),
    "scatter_alike": lambda p_value: f"No sign that the levels' scatter differs ({_p(p_value)}).",
    "scatter_differs": lambda p_value: (
        f"The levels' scatter differs ({_p(p_value)}), but the answer takes it as the same at "
        "every stress. Look on the probability plot for a level that is not parallel, and check "
        "how its units failed."
    ),
    "rises_with_stress": lambda: (
        "The fitted values rise with the stress, and a life should fall. Check that the stresses "
        "stand beside the right results, and that the stress is what causes the failures."
    ),
    "stress_within": lambda: "The stress of use lies within the stresses with failures.",
    "some_stress_reach": _outside,
    "far_stress": lambda ranges: (
        f"Far outside the test. {_outside(ranges)} Out there the answer rests on the law alone. "
        "Support it with field data, or test nearer to use."
    ),
    "groups_left_out": _groups_left_out,
    "misses_in_use": lambda missed, units: (
        f"The results contradict this pass: of {counted(units, 'unit')} tested at the stress of "
        f"use, {missed:,.0f} missed the limit. That is more than the requirement allows. Check "
        "the law before you sign."
    ),
    "test_nearer_use": lambda: (
        "The product may well comply, but it takes more results to show it. Failures at the "
        "stress nearest to use help most."
    ),
}

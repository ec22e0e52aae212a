"""The sentences on how a verdict was reached and what to do next, by code."""

from collections.abc import Callable

from weibull_evidence.stats.core.family import FAMILIES
from weibull_evidence.stats.core.phrases import counted, percent
from weibull_evidence.words.terms import GROUP_NOUNS, METHOD_TITLES, joined_words, shape_word


def _least_shape(shape: str, plausible: list[str], poor: bool) -> str:
    if poor:
        return (
            f"No shape suits these data well. Of those that come nearest, the {shape_word(shape)} "
            "gives the lowest confidence, so it decides."
        )
    if len(plausible) == 1:
        return f"Of the shapes tried, only the {shape_word(shape)} suits these data, so it decides."
    shapes = joined_words([shape_word(name) for name in FAMILIES if name in plausible])
    return (
        f"The {shapes} shapes {'both' if len(plausible) == 2 else 'all'} suit these data. The "
        f"{shape_word(shape)} gives the lowest confidence, so it decides."
    )


def _shape_chosen(shape: str, slope: float | None) -> str:
    given = f", with the given slope of {slope:g}" if slope else ""
    return f"The data are taken to be {shape_word(shape)}{given}."


def _no_fit_counted(failures: int) -> str:
    cause = "These data are too few or too alike to fit a shape"
    if not failures:
        cause = "With no failure there is no shape to fit"
    return f"{cause}, so the answer comes from a count of the units that met the limit."


def _bulletins_differ(methods: list[str], passed: bool, estimated_from: int | None) -> str:
    cause = "are slide-rule approximations"
    if estimated_from:
        cause = f"treat a slope estimated from {counted(estimated_from, 'unit')} as certain"
    return (
        f"By the {' or '.join(METHOD_TITLES[name].lower() for name in methods)} formula these data "
        f"would {'fail' if passed else 'pass'}, but the 1976 formulas {cause}. The exact answer "
        "decides."
    )


def _more_units(units: int, to_failure: bool) -> str:
    return f"about {counted(units, 'more unit')}{' to failure' if to_failure else ''}"


def beyond_testing(chance: float, now: float) -> str:
    return (
        f"No amount of testing{' up to a million units' if now > chance else ''} brings the chance "
        f"of passing to {percent(chance)}, since the data give only {percent(now, chance)} that "
        "the product complies at all."
    )


def _test_more_clean(units: int, try_slope: bool, kind: str = "repeats") -> str:
    slope = " A known Weibull slope would let the shorter tests count too." if try_slope else ""
    return f"To pass, test {counted(units, f'more {GROUP_NOUNS[kind]}')} with no miss.{slope}"


DECISION_SENTENCES: dict[str, Callable[..., str]] = {
    "least_shape": _least_shape,
    "shape_chosen": _shape_chosen,
    "count_chosen": lambda: "No shape is assumed: only how many units met the limit counts.",
    "no_fit_counted": _no_fit_counted,
    "pass_fail_counted": lambda: "The results are passes and fails, so they are counted.",
    "bulletins_need_failures": lambda suspensions: (
        "The 1976 formulas do not apply: they need every unit run to failure, and these data "
        f"have {counted(suspensions, 'suspension')}. The exact method allows for them."
    ),
    "bulletins_do_not_apply": lambda: (
        "The 1976 formulas do not apply: they need one limit, and measured values above zero."
    ),
    "bulletins_differ": _bulletins_differ,
    "test_more": lambda units, chance, to_failure: (
        f"Test {_more_units(units, to_failure)} for an {percent(chance)} chance of passing."
    ),
    "test_more_even": lambda units, to_failure: (
        f"Test {_more_units(units, to_failure)} for an even chance of passing."
    ),
    "as_dimension": lambda confidence, required: (
        "Only the Weibull's long low tail fails. If this is a dimension or a reading, and no "
        f'strength or life, say so ("measurement"): it passes at {percent(confidence, required)}.'
    ),
    "test_more_clean": _test_more_clean,
    "may_pass_later": lambda: "The product may well comply, but it takes more results to show it.",
    "unlikely_to_pass": lambda: (
        "More testing is unlikely to bring a pass. Improve the product or ease the requirement."
    ),
    "too_many_misses": lambda: (
        "Too many units missed the limit for more testing to help. Improve the product or ease "
        "the requirement."
    ),
}

"""Sentences about the ordinary figures: how the indices were found, and the calculator's check."""

import math
from collections.abc import Callable
from typing import Any

from weibull_evidence.stats.core.finding import Finding
from weibull_evidence.stats.core.phrases import counted, figure, percent
from weibull_evidence.stats.measurement.capability import Capability
from weibull_evidence.words.terms import shape_word


def _bound_basis(grouped: bool, doubted: bool) -> str:
    groups = " The bound allows for the differences between groups." if grouped else ""
    return groups + (" Any bound holds for both readings of a doubtful cell." if doubted else "")


def _margin_check(
    margin: float, factor: float, published: float, sides: int, units: int, overruled: bool
) -> str:
    places = 3
    while places < 9 and 0 < abs(margin - factor) < 10**-places:
        places += 1
    table = f"the {'one' if sides == 1 else 'two'}-sided factor for {counted(units, 'value')}"
    if factor != published:
        table = f"below {table}, {published:.3f}, as the other limit is further off"
    return (
        f"The mean is {abs(margin):.{places}f} standard deviations "
        f"{'inside' if margin >= 0 else 'outside'} the {'' if sides == 1 else 'nearer '}limit, "
        f"and normal data need k = {factor:.{places}f}: {table}."
        f"{' Another shape, or a unit outside, still fails the test.' if overruled else ''}"
    )


CAPABILITY_SENTENCES: dict[str, Callable[..., str]] = {
    "indices_normal": lambda shape, grouped, doubted: (
        "The indices take the data as normal. Ppk is the distance from the mean to the nearer "
        f"limit, over 3 standard deviations.{_bound_basis(grouped, doubted)}"
    ),
    "indices_fitted": lambda shape, grouped, doubted: (
        f"The indices come from the fitted {shape_word(shape)} distribution: each is that of a "
        f"normal process with the same share beyond the limit.{_bound_basis(grouped, doubted)}"
    ),
    "indices_counted": lambda: (
        "The indices come from the mean and the standard deviation. The count assumes no shape, so "
        "it gives no bound or ppm."
    ),
    "indices_none": lambda: (
        "There are no indices: they need values that differ, from one population."
    ),
    "within_ranges": lambda subgroups, size, d2: (
        f"Cp and Cpk use the mean range of {counted(subgroups, 'subgroup')} of {size}, "
        f"over {d2:.3f}."
    ),
    "within_pooled": lambda subgroups: (
        f"Cp and Cpk use the pooled deviation within {counted(subgroups, 'subgroup')}, over c4."
    ),
    "within_moving_range": lambda: (
        "Cp and Cpk use the mean step from one unit to the next, over 1.128. They hold only if the "
        "rows are in the order made."
    ),
    "within_no_order": lambda: (
        "There is no Cp or Cpk, as the values are sorted or tallied. List them in the order made, "
        "or add a Subgroup column."
    ),
    "within_no_scatter": lambda: "There is no Cp or Cpk, as no subgroup's values differ.",
    "margin_check": _margin_check,
}


def capability_figures(
    capability: Capability, reliability: float | None, confidence: float
) -> dict[str, Any]:
    """Each figure that applies by its label, and then the sentences on how they were found."""
    within = capability.within
    check = capability.margin_check(reliability, confidence) if reliability else None
    found = {
        "Units": capability.units,
        "Mean": capability.mean,
        "Standard deviation": capability.deviation,
        "Within deviation": within and within.value,
        "Least": capability.least,
        "Greatest": capability.greatest,
        "Pp": capability.pp,
        "Ppk": capability.ppk,
        "Ppk bound": capability.ppk_bound(confidence),
        "Cp": capability.cp,
        "Cpk": capability.cpk,
        "Expected ppm": capability.ppm,
        "Tolerance factor": check and check.factor,
        "Margin reached": check and check.margin,
        "Indices": _basis_words(capability.basis),
        "Within": within and _basis_words(within.basis),
        "Check": check and _basis_words(check.basis),
    }
    return {label: value for label, value in found.items() if value is not None}


def _basis_words(basis: Finding) -> str:
    return CAPABILITY_SENTENCES[basis.code](**basis.figures)


def capability_lines(capability: Capability, reliability: float, confidence: float) -> list[str]:
    """The figures and the calculator's check as paragraphs, for measured values."""
    found = capability_figures(capability, reliability, confidence)
    if not capability.deviation:
        return []
    places = 3 - math.floor(math.log10(capability.deviation))  # four digits of the scatter

    def listed(labels: list[str], words: Callable[[float], str]) -> str:
        return ", ".join(f"{label} {words(found[label])}" for label in labels if label in found)

    figures = listed(["Mean", "Standard deviation"], lambda x: figure(round(x, places) + 0.0))
    lines = [f"{figures}, {listed(['Least', 'Greatest'], figure)}.".capitalize()]
    if "Ppk" in found:
        indices = listed(["Pp", "Ppk", "Cp", "Cpk"], "{:.3f}".format) + "."
        if "Ppk bound" in found:
            indices += (
                f" Ppk is at least {found['Ppk bound']:.3f} with {percent(confidence)} confidence. "
                f"Expect {_ppm_words(found['Expected ppm'])} per million outside."
            )
        lines.append(" ".join([indices, found["Indices"], found.get("Within", "")]).strip())
    return [*lines, found["Check"]] if "Check" in found else lines


def _ppm_words(ppm: float) -> str:
    """Two digits, which is more than a sample knows of a tail."""
    return "under 0.001" if ppm < 0.001 else "about " + figure(float(f"{ppm:.2g}"))

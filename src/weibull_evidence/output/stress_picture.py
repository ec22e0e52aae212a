"""The two pictures of an accelerated test, as a PNG: life against stress, and the levels."""

import io
import textwrap

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from numpy.typing import ArrayLike

from weibull_evidence.output.picture import tick_fractions, tick_values
from weibull_evidence.stats.core.phrases import figure, full_percent
from weibull_evidence.stats.core.sample import Floats
from weibull_evidence.stats.report.plot_points import paper_heights
from weibull_evidence.stats.report.stress_plot import (
    bound_in_stress,
    level_points,
    stress_levels,
    stress_points,
)
from weibull_evidence.stats.report.verdict import Verdict
from weibull_evidence.words.stress_record import level_words, stress_conclusion, stress_study
from weibull_evidence.words.terms import verdict_word

_NAVY, _RED, _GREY = "#1f3864", "#c00000", "#555555"
_LEVEL_LOOKS = ("oC0", "sC1", "^C2", "DC4", "vC5", "PC9")
_MOST_POINTS = 500


def stress_png(verdict: Verdict, unit: str) -> bytes:
    picture = Figure(figsize=(11, 5.8), dpi=130, layout="constrained")
    family = stress_study(verdict).stress_line(verdict.decider).family
    both = picture.subplots(1, 2, sharex=True)
    for axes, draw in zip(both, (_draw_line, _draw_levels), strict=True):
        axes.set_xscale("log" if family.logged else "linear")
        draw(axes, verdict)
        for x in verdict.question.limits.ends.values():
            if x > 0 or not family.logged:
                axes.axvline(x, color=_RED, linewidth=1)
        axes.set_xlabel(unit[:60] or "Value", parse_math=False)
        axes.grid(color="#dddddd")
        axes.legend(
            loc="upper center", bbox_to_anchor=(0.5, -0.12), ncols=3, fontsize=8.5, frameon=False
        )
    tick_values(both[0], family, room=2)
    headline = f"{verdict_word(verdict.exact.passed)}. {stress_conclusion(verdict)}"
    picture.suptitle(textwrap.fill(headline, 135), x=0.01, ha="left", fontsize=10)
    png = io.BytesIO()
    picture.savefig(png, format="png")
    return png.getvalue()


def _draw_line(axes: Axes, verdict: Verdict) -> None:
    """Stress runs up the page, on the scale that makes the law a straight line."""
    study, asked = stress_study(verdict), verdict.question
    line, law, failed = study.stress_line(verdict.decider), study.test.law, study.sample.failed

    at = float(study.test.stress_at(study.g))

    def height(stress: ArrayLike) -> Floats:
        return law.rising * law.g(np.array(stress))

    for rows, marker, label in ((failed, "o", "Failed"), (~failed, ">", "Not failed")):
        if rows.any():
            values, stresses = stress_points(line, rows, _MOST_POINTS)
            face = _NAVY if marker == "o" else "white"
            axes.plot(
                values, height(stresses), marker, color=_NAVY, mfc=face, label=label, zorder=3
            )
    if curve := bound_in_stress(study, verdict.decider, asked):
        places, medians, limits = zip(*curve, strict=True)
        axes.plot(medians, height(places), color="#2e75b6", label="Fitted median")
        label = f"Bound for {full_percent(asked.reliability)} of units"
        for number, side in enumerate(asked.limits.ends):
            ends = [each.ends[side] for each in limits]
            axes.plot(ends, height(places), "--", color=_GREY, label="" if number else label)
    ends = [x for x in asked.limits.ends.values() if x > 0 or not line.family.logged]
    axes.plot(ends, height([at] * len(ends)), "D", color=_RED, label="Requirement in use")
    ticks = sorted({at, *(level.lowest for level in stress_levels(line, study.g))})
    axes.set_yticks(height(ticks), [figure(float(f"{tick:.4g}")) for tick in ticks])
    axes.set_ylabel(f"Temperature ({law.unit.strip()})" if law.unit else "Stress")


def _draw_levels(axes: Axes, verdict: Verdict) -> None:
    study = stress_study(verdict)
    line, law = study.stress_line(verdict.decider), study.test.law
    family, points = line.family, level_points(line)
    heights = [paper_heights(family, fractions) for _, fractions in points]
    shown = np.concatenate([*heights, paper_heights(family, np.array([0.1, 0.9]))])
    ends = np.array([shown.min() - 0.4, shown.max() + 0.4])
    levels = stress_levels(line, study.g)
    for level, (values, _), y, look in zip(levels, points, heights, _LEVEL_LOOKS, strict=False):
        axes.plot(values, y, look, label=level_words(level, law), zorder=3)
        axes.plot(
            family.restore(level.location + line.scale * ends), ends, color=look[1:], linewidth=1
        )
    in_use = study.fit(verdict.decider).value(ends)
    axes.plot(in_use, ends, color="black", label=f"{study.at:g}{law.unit}, in use")
    axes.set(ylim=ends, ylabel=f"Percent failed ({family.title} scale)")
    tick_fractions(axes, family, ends)

"""The probability plot of a compliance check, as a PNG."""

import io
import textwrap

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, LogLocator, MaxNLocator, NullFormatter

from weibull_evidence.stats.core.family import COUNT, WEIBULL, Family
from weibull_evidence.stats.core.phrases import figure, percent
from weibull_evidence.stats.core.questions import BOTH, LOWER
from weibull_evidence.stats.core.sample import Floats
from weibull_evidence.stats.models.model import Model
from weibull_evidence.stats.models.modes import ModesInSeries
from weibull_evidence.stats.report.plot_points import (
    bound_curve,
    drawable,
    paper_heights,
    plotted_failures,
)
from weibull_evidence.stats.report.verdict import Verdict
from weibull_evidence.words.terms import data_words, shape_word, verdict_word
from weibull_evidence.words.verdict import conclusion

_TICKS = [0.5, 0.1, 0.9, 0.01, 0.99, *(10.0**-k for k in range(3, 17)), 0.9999, 0.2, 0.05, 0.02]
_NAVY, _RED = "#1f3864", "#c00000"


def verdict_png(verdict: Verdict, unit: str) -> bytes:
    """On the paper of the shape that decided. With no shape to draw, the count that decided."""
    picture = Figure(figsize=(8, 5.6), dpi=130, layout="constrained")
    axes = picture.add_subplot()
    if (fit := verdict.study.drawn_fit(verdict.decider)) or verdict.decider != COUNT:
        _draw_paper(axes, verdict, fit.family if fit else WEIBULL)
        axes.set_xlabel(unit[:80] or "Value", parse_math=False)
        picture.legend(loc="outside lower center", ncols=5, fontsize=8.5, frameon=False)
    else:
        tally = verdict.study.count.tally(verdict.question.limits)
        bars = {"Met": tally.met, "Missed": tally.against, "Left out": tally.left_out}
        axes.bar_label(axes.bar(list(bars), list(bars.values()), color=[_NAVY, _RED, "#999999"]))
        axes.yaxis.set_major_locator(MaxNLocator(integer=True))
        axes.set_xlabel(f"{data_words(verdict.study.sample)}: no shape can be fitted")
        axes.set_ylabel("Units")
    headline = f"{verdict_word(verdict.exact.passed)}. {conclusion(verdict)}"
    axes.set_title(textwrap.fill(headline, 92), loc="left", fontsize=10)
    png = io.BytesIO()
    picture.savefig(png, format="png")
    return png.getvalue()


def _draw_paper(axes: Axes, verdict: Verdict, family: Family) -> None:
    """One limit gets its bound at the required confidence, which clears it on a pass."""
    study, asked, sample = verdict.study, verdict.question, verdict.study.sample
    values = ranks = np.empty(0)
    if study.ranks or sample.has_intervals:
        values, ranks = plotted_failures(sample, study.ranks, family)
    ends = {side: x for side, x in asked.limits.ends.items() if x > 0 or not family.logged}
    wanted = [1 - asked.reliability if side == LOWER else asked.reliability for side in ends]
    heights = paper_heights(family, np.append(ranks, np.clip(wanted, 1e-16, 1 - 1e-15)))
    room, top = 0.5 if values.size else 2.0, float(paper_heights(family, np.array(1 - 1e-15)))
    line = np.linspace(heights.min() - room, min(heights.max() + room, top), 61)

    axes.set(xscale="log" if family.logged else "linear", ylim=(line[0], line[-1]))
    axes.set_ylabel(f"Percent {'failed' if sample.suspensions else 'below'}")
    if values.size:
        label = "Failures" if sample.suspensions else "Measurements"
        axes.plot(values, heights[: values.size], "o", color=_NAVY, label=label, zorder=3)
    for number, x in enumerate(ends.values()):
        axes.axvline(x, color=_RED, linewidth=1, label="" if number else "Limit")
    if isinstance(verdict.model, ModesInSeries):
        for name, mode in verdict.model.modes.items():
            # A label is read as mathematics between dollar signs, and hidden after an underscore.
            label = f"Mode {name[:20]}".replace("$", r"\$")
            axes.plot(drawable(family, mode.fit(family.name).value(line)), line, label=label)
    elif fit := study.drawn_fit(verdict.decider):
        label = f"Fitted {shape_word(family.name)}"
        axes.plot(drawable(family, fit.value(line)), line, color="#2e75b6", label=label)
    # The bound is that of independent units, and would contradict any other model's verdict.
    if study.side != BOTH and verdict.decider != COUNT and verdict.model.name == Model.name:
        axes.plot([*ends.values()], heights[values.size :], "D", color=_RED, label="Requirement")
        bound = bound_curve(study.engine(family.name), family, line, asked.required.evidence)
        label = f"Exact bound at {percent(asked.required.confidence)} confidence"
        axes.plot(bound, line, "--", color="#555555", label=label)
    _frame_values(axes, verdict, family, np.array([*values, *ends.values(), sample.largest]))
    tick_fractions(axes, family, line)
    axes.grid(color="#dddddd")


def _frame_values(axes: Axes, verdict: Verdict, family: Family, values: Floats) -> None:
    """Show these values, and the limits that the data support unless they are far off."""
    shown = family.transform(values)
    span = float(np.ptp(shown)) or 1.0
    if supported := verdict.limits:
        ends = family.transform([*supported.ends.values()])
        shown = np.append(shown, ends.clip(shown.min() - span, shown.max() + span))
    edges = np.array([shown.min() - span / 8, shown.max() + span / 8])
    axes.set_xlim(*drawable(family, family.restore(edges)))
    tick_values(axes, family)


def tick_values(axes: Axes, family: Family, room: float = 3) -> None:
    """`room` is the most decades that can each have three labels."""
    decades = float(np.ptp(np.log10(axes.get_xlim()))) if family.logged else 0
    steps = (1, 2, 5) if decades < room else (1,)
    axes.xaxis.set_major_locator(MaxNLocator(7) if decades < 0.8 else LogLocator(subs=steps))
    axes.xaxis.set_major_formatter(FuncFormatter(lambda x, _: figure(x)))
    axes.xaxis.set_minor_formatter(NullFormatter())


def tick_fractions(axes: Axes, family: Family, line: Floats) -> None:
    ticks: dict[float, str] = {}
    for tick, height in zip(_TICKS, paper_heights(family, np.array(_TICKS)), strict=True):
        clear = all(abs(height - other) > (line[-1] - line[0]) / 25 for other in ticks)
        if clear and line[0] <= height <= line[-1]:
            ticks[height] = f"{100 * tick:.6g}%"
    axes.set_yticks(list(ticks), list(ticks.values()))

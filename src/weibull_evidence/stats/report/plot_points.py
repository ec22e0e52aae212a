"""What a probability plot shows: the failures, the fitted line and exact bounds."""

import math
from contextlib import suppress
from dataclasses import dataclass

import numpy as np

from weibull_evidence.stats.core.errors import InputError
from weibull_evidence.stats.core.family import COUNT, WEIBULL, Family
from weibull_evidence.stats.core.questions import LOWER, UPPER
from weibull_evidence.stats.core.sample import Floats, Sample
from weibull_evidence.stats.exact.study import Engine, IntegralMethod, Study
from weibull_evidence.stats.fit.fitting import fit_weibull
from weibull_evidence.stats.fit.ranks import Ranks, rank_failures
from weibull_evidence.stats.fit.turnbull import turnbull_points
from weibull_evidence.stats.models.choice import choose_model

PLOT_ROWS = 100
_RAREST = 1e-9
_HUGE = 1e300


@dataclass(frozen=True)
class PlotPoints:
    """Six columns of `PLOT_ROWS` entries, so that a chart's ranges never change size."""

    values: Floats
    fractions: Floats
    line_fractions: Floats
    line_values: Floats
    lower: Floats
    upper: Floats


def paper_heights(family: Family, fractions: Floats) -> Floats:
    """The height of each fraction failed on the family's probability paper."""
    return family.base.upper_quantile(np.log1p(-fractions))


def paper_fractions(family: Family, heights: Floats) -> Floats:
    fractions: Floats = -np.expm1(family.base.log_sf(heights))
    return fractions


def plotted_failures(sample: Sample, ranks: Ranks | None, family: Family) -> tuple[Floats, Floats]:
    """Values and median ranks, thinned to at most `PLOT_ROWS` with the sparse tail kept whole."""
    values, fractions = (ranks.values, ranks.fractions) if ranks else turnbull_points(sample)
    heights = paper_heights(family, fractions)
    if heights.size <= PLOT_ROWS:
        return values, fractions
    picks = np.unique(np.searchsorted(heights, np.linspace(heights[0], heights[-1], PLOT_ROWS)))
    return values[picks], fractions[picks]


def bound_curve(engine: Engine, family: Family, heights: Floats, evidence: float) -> Floats:
    """The exact one-sided bound on the value at each height.

    The general engine is slower, so it is solved at every third height and joined by lines.
    """
    solved = (
        heights if isinstance(engine, IntegralMethod) else np.append(heights[:-1:3], heights[-1])
    )
    side = engine.side
    bounds = np.full(solved.size, -side * math.inf)
    for row, fraction in enumerate(paper_fractions(family, solved).tolist()):
        with suppress(InputError):
            reliability = 1 - fraction if side == LOWER else fraction
            bounds[row] = engine.limit(reliability, evidence).ends[side]
    return family.restore(np.interp(heights, solved, family.transform(drawable(family, bounds))))


def drawable(family: Family, values: Floats) -> Floats:
    return values.clip(1 / _HUGE if family.logged else -_HUGE, _HUGE)


def plot_points(sample: Sample, family: Family, method: str, evidence: float) -> PlotPoints:
    """The line runs far past the data, with its points closest together among them."""
    study = Study(sample, LOWER, family.name)
    ranks = None if sample.has_intervals else rank_failures(sample)
    points = np.array(plotted_failures(sample, ranks, family))
    middle = float(paper_heights(family, points[1]).mean())
    ends = np.arcsinh((paper_heights(family, np.array([_RAREST, 1 - _RAREST])) - middle) / 2)
    heights = middle + 2 * np.sinh(np.linspace(ends[0], ends[1], PLOT_ROWS))
    if family is WEIBULL and ranks:
        fit = fit_weibull(sample, method, ranks)
        line = fit.theta * np.exp(heights / fit.slope)
    else:
        line = study.fit(family.name).value(heights)
    points = np.pad(points, ((0, 0), (0, PLOT_ROWS - points.shape[1])), mode="edge")
    # Repeated readings and subgroups widen the bounds, as they do the verdict's.
    grouped = choose_model(sample, LOWER, family.name).study
    if grouped.deciders == [COUNT]:
        raise InputError("These groups are too few or too alike for bounds. Add results.")
    lower, upper = (
        outermost([bound_curve(e, family, heights, evidence) for e in engines], axis=0)
        for outermost, side in ((np.min, LOWER), (np.max, UPPER))
        for engines in [grouped.on_side(side).engines(family.name)]
    )
    fractions = paper_fractions(family, heights)
    return PlotPoints(points[0], points[1], fractions, drawable(family, line), lower, upper)

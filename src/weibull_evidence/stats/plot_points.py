"""What a Weibull plot shows: the failures, the fitted line and exact bounds."""

import math
from dataclasses import dataclass

import numpy as np

from weibull_evidence.stats.errors import InputError
from weibull_evidence.stats.exact import Exact
from weibull_evidence.stats.fitting import fit_weibull
from weibull_evidence.stats.questions import LOWER, UPPER
from weibull_evidence.stats.ranks import rank_failures
from weibull_evidence.stats.sample import Floats, Sample

PLOT_ROWS = 100
_RAREST = 1e-9


@dataclass(frozen=True)
class PlotPoints:
    """Six columns of `PLOT_ROWS` entries, so that a chart's ranges never change size."""

    values: Floats
    fractions: Floats
    line_fractions: Floats
    line_values: Floats
    lower: Floats
    upper: Floats


def weibull_paper(fractions: Floats) -> Floats:
    """The height of each fraction failed on Weibull paper."""
    return np.log(-np.log1p(-fractions))


def plot_points(sample: Sample, method: str, evidence: float) -> PlotPoints:
    """Each bound is one-sided, with that evidence. Coordinates stop at 1e-300 and 1e300."""
    fit, ranks = fit_weibull(sample, method), rank_failures(sample)
    heights = weibull_paper(ranks.fractions)
    picks = np.arange(heights.size)
    if picks.size > PLOT_ROWS:  # even spacing on the paper keeps every point of the sparse tail
        spaced = np.linspace(heights[0], heights[-1], PLOT_ROWS)
        picks = np.unique(np.searchsorted(heights, spaced))
    picks = np.pad(picks, (0, PLOT_ROWS - picks.size), mode="edge")

    middle = float(heights.mean())
    ends = np.arcsinh((weibull_paper(np.array([_RAREST, 1 - _RAREST])) - middle) / 2)
    line = middle + 2 * np.sinh(np.linspace(ends[0], ends[1], PLOT_ROWS))
    fractions = -np.expm1(-np.exp(line))

    def bounds(side: int) -> Floats:
        exact, found = Exact(sample, side), []
        for fraction in fractions:
            try:
                found.append(exact.limit(1 - fraction if side == LOWER else fraction, evidence))
            except InputError:
                found.append(0.0 if side == LOWER else math.inf)
        return np.array(found)

    curves = np.clip(
        [fit.theta * np.exp(line / fit.slope), bounds(LOWER), bounds(UPPER)], 1e-300, 1e300
    )
    return PlotPoints(ranks.values[picks], ranks.fractions[picks], fractions, *curves)

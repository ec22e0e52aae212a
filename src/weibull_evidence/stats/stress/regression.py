"""Maximum likelihood for censored rows whose z is linear in the parameters.

Row i has z = design[i] . theta, and a scale of 1 / (rate_design[i] . theta). In these terms the
log-likelihood of any log-concave base curve is concave (Burridge, JRSS B 43, 1981, 41-45), so
Newton's method with step halving finds its one peak.
"""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from weibull_evidence.stats.core.errors import OUT_OF_RANGE, InputError
from weibull_evidence.stats.core.family import BELL_CURVE, Base
from weibull_evidence.stats.core.sample import Floats, Indexes

# The kinds of row, in the order in which they are kept.
MEASURED_ROW, INTERVAL_ROW, BELOW_ROW, ABOVE_ROW = range(4)
_DIFFERENCE_STEP = 1e-3  # leaves errors near 1e-7 from both truncation and rounding
_THREE_POINTS = _DIFFERENCE_STEP * np.array([-1.0, 0.0, 1.0])[:, None, None]
_SETTLED_GAIN = 1e-9  # of log-likelihood, for each failure
_MOST_SEPARATE_ROWS = 100


@dataclass(frozen=True)
class CensoredRows:
    """Sorted by kind. `u` is the value, a censored row's known end, or an interval's start.

    `g` is the scaled stress, and `levels` the number of each row's stress level.
    """

    base: Base
    kinds: Indexes
    u: Floats
    widths: Floats
    g: Floats
    levels: Indexes
    counts: Floats

    @cached_property
    def spans(self) -> list[slice]:
        edges = np.searchsorted(self.kinds, range(5)).tolist()
        return list(map(slice, edges, edges[1:]))

    @cached_property
    def failures(self) -> float:
        return float(self.counts[: self.spans[ABOVE_ROW].start].sum())

    def design(self) -> tuple[Floats, Floats]:
        """For a line, whose parameters are the rate, the shift and the tilt."""
        design = np.array([self.u, np.full(self.u.size, -1.0), -self.g]).T
        return design, np.broadcast_to([1.0, 0.0, 0.0], design.shape)

    def log_terms(self, z: Floats, rates: Floats) -> Floats:
        """The log-likelihood of one unit of each row, less ln rate for a measured one."""
        base, terms = self.base, np.empty(z.shape)
        measured, interval, below, above = self.spans
        for span, curve in ((measured, base.log_pdf), (below, base.log_cdf), (above, base.log_sf)):
            if span.stop > span.start:
                terms[..., span] = curve(z[..., span])
        if interval.stop > interval.start:
            widths = (rates * self.widths)[..., interval]
            terms[..., interval] = base.log_between(z[..., interval], widths)
        return terms

    def gathered(self) -> "CensoredRows":
        """Few rows for many, where u is in fitted scales from the fitted line.

        Equal rows become one. Among many, those of a level that lie within a quarter of a scale
        become up to four with the same means and covariances of u and g. That is exact for all the
        measured rows of a normal curve at once.
        """
        many = self.u.size > _MOST_SEPARATE_ROWS
        keys = [self.u, self.widths, self.g]
        if many:
            keys = [np.rint(12 * np.arcsinh(self.u / 3)), np.rint(8 * np.log(self.widths + 1e-3))]
            keys[0][self.spans[MEASURED_ROW]] *= self.base is not BELL_CURVE
        order = np.lexsort([*keys, self.levels, self.kinds])
        table = np.array([*keys, self.levels, self.kinds])[:, order]
        starts = np.append(True, (table[:, 1:] != table[:, :-1]).any(axis=0))
        cells, first, weights = starts.cumsum() - 1, order[starts], self.counts[order]
        counts = np.bincount(cells, weights)

        def mean(x: Floats) -> Floats:
            return np.asarray(np.bincount(cells, weights * x) / counts, float)

        u, widths, g = (mean(x[order]) for x in (self.u, self.widths, self.g))
        columns: list[Any] = [self.kinds[first], u, widths, g, self.levels[first], counts]
        if many:
            du, dg = self.u[order] - u[cells], self.g[order] - g[cells]
            along = np.sqrt(mean(du * du))
            with_u = mean(du * dg) / np.maximum(along, 1e-9)
            across = np.sqrt(np.maximum(mean(dg * dg) - with_u**2, 0))
            points = np.where(across > 1e-6, 4, np.where(along > 1e-6, 2, 1))
            reach = np.sqrt(points // 2)[:, None]
            kept = np.arange(4) < points[:, None]
            columns = [np.repeat(column, points) for column in columns]
            columns[1] += (reach * np.outer(along, [1, -1, 0, 0]))[kept]
            columns[3] += (reach * np.array([with_u, -with_u, across, -across]).T)[kept]
            columns[5] /= np.repeat(points, points)
        return CensoredRows(self.base, *columns)


def maximize_likelihood(
    rows: CensoredRows,
    design: Floats,
    rate_design: Floats,
    theta: Floats,
    held: int = 0,
    settled: float = 0,
) -> tuple[Floats, Floats, Floats]:
    """From each row of `theta`: the peak, its log-likelihood and the information matrix there.

    The first `held` parameters stay as they are. The last step is one that gains under `settled`.
    """

    def at(theta: Floats) -> tuple[Floats, Floats, Floats]:
        with np.errstate(all="ignore"):
            return _derivatives(rows, design, rate_design, theta)

    value, gradient, information = at(theta)
    ridge, steps = 1e-10 * np.eye(theta.shape[1] - held), np.zeros(theta.shape)
    settled = max(settled, _SETTLED_GAIN * rows.failures)
    for _ in range(200):
        free = information[:, held:, held:]
        steps[:, held:] = np.linalg.solve(free * (1 + ridge) + ridge, gradient[:, held:, None])[
            ..., 0
        ]
        gains = (steps * gradient).sum(axis=1)
        slack = settled + 1e-12 * np.abs(value)
        if (np.abs(gains) < slack).all():
            return theta + steps, value + gains / 2, information
        for _ in range(60):
            trial = at(theta + steps)
            worse = ~(trial[0] > value - slack)
            if not worse.any():
                break
            steps[worse] /= 3
        theta, (value, gradient, information) = theta + steps, trial
    raise InputError(OUT_OF_RANGE)


def _derivatives(
    rows: CensoredRows, design: Floats, rate_design: Floats, theta: Floats
) -> tuple[Floats, Floats, Floats]:
    """Each row's derivatives in its own z and rate, by differences, and then the chain rule."""
    z, rates, step = theta @ design.T, theta @ rate_design.T, _DIFFERENCE_STEP
    measured, interval, *_ = rows.spans
    before, here, after = rows.log_terms(z + _THREE_POINTS, rates) * rows.counts
    by_z, bend_z = (after - before) / (2 * step), (2 * here - before - after) / step**2
    counts = rows.counts[measured]
    value = here.sum(axis=1) + np.log(rates[:, measured]) @ counts
    by_rate, bend_rate = np.zeros((2, *z.shape))
    by_rate[:, measured] = counts / rates[:, measured]
    bend_rate[:, measured] = by_rate[:, measured] / rates[:, measured]
    information = (design.T * bend_z[:, None]) @ design
    if interval.stop > interval.start:
        own, moved = rates[:, interval], z[:, interval] + _THREE_POINTS
        less, more = (
            rows.base.log_between(moved, own * rows.widths[interval] * (1 + change))
            * rows.counts[interval]
            for change in (-step, step)
        )
        by_rate[:, interval] = (more[1] - less[1]) / (2 * step * own)
        bend_rate[:, interval] = (2 * here[:, interval] - less[1] - more[1]) / (step * own) ** 2
        twist = (less[2] - less[0] - more[2] + more[0]) / (4 * step**2 * own)
        mixed = (design[interval].T * twist[:, None]) @ rate_design[interval]
        information += mixed + mixed.swapaxes(1, 2)
    information += (rate_design.T * bend_rate[:, None]) @ rate_design
    value[(rates <= 0).any(axis=1)] = np.nan
    return value, by_z @ design + by_rate @ rate_design, information

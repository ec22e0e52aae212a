"""The fit of y = intercept + coefficient x g + scale x e, by maximum likelihood.

y is x or ln x, g is the law's function of the stress, and e has the family's base curve (Lawless,
Statistical Models and Methods for Lifetime Data).
"""

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from weibull_evidence.stats.core.errors import InputError
from weibull_evidence.stats.core.family import Family
from weibull_evidence.stats.core.phrases import figure
from weibull_evidence.stats.core.sample import Floats, Sample
from weibull_evidence.stats.stress.laws import Law
from weibull_evidence.stats.stress.regression import (
    ABOVE_ROW,
    BELOW_ROW,
    INTERVAL_ROW,
    MEASURED_ROW,
    CensoredRows,
    maximize_likelihood,
)

MOST_LEVELS = 6  # a page has room for these. More stresses are grouped, but not for the fit.
_NO_SCATTER = (
    "One line passes through every result, so they show no scatter. Add results, or record them "
    "more finely."
)


class AcceleratedTest:
    """A sample's stresses under a law. `levels` number them from the lowest, and `g` is scaled.

    The failures that have two known ends lie from -1 to 1 in the scaled g.
    """

    def __init__(self, sample: Sample, law: Law) -> None:
        if sample.stress is None:
            raise InputError('There is no stress. Add a column headed "Stress" beside the values.')
        self.sample, self.law, self.stresses = sample, law, sample.stress
        lowest = int(self.stresses.argmin())
        law.require_allowed(float(self.stresses[lowest]), sample.place(lowest))
        distinct, which = np.unique(self.stresses, return_inverse=True)
        self.grouped = distinct.size > MOST_LEVELS
        self.level_count = min(distinct.size, MOST_LEVELS)
        self.levels = which * self.level_count // distinct.size
        failing = self.stresses[sample.failed]
        if not failing.size or failing.min() == failing.max():
            found = (
                f"Units failed only at {figure(failing[0])}" if failing.size else "No unit failed"
            )
            raise InputError(
                f"{found}, and a line needs failures at two stresses. Run the test on, or add a "
                "higher stress."
            )
        first, last = law.g(np.array([failing.min(), failing.max()])).tolist()
        self.centre: float = first / 2 + last / 2
        self.unit: float = abs(last - first) / 2
        self.g = self.scaled(self.stresses)

    def scaled(self, stress: Floats | float) -> Floats:
        return (self.law.g(stress) - self.centre) / self.unit

    def stress_at(self, g: Floats | float) -> Floats:
        return self.law.stress(self.centre + self.unit * g)

    @cached_property
    def by_level(self) -> list[Sample]:
        return [self.sample.take(self.levels == level) for level in range(self.level_count)]

    @cached_property
    def level_g(self) -> Floats:
        counts = self.sample.counts
        return np.bincount(self.levels, counts * self.g) / np.bincount(self.levels, counts)


@dataclass(frozen=True)
class StressLine:
    """y has the location `height` + `tilt` x the test's scaled g.

    `rows` are in fitted scales from the line, and `covariance` is of their rate, shift and tilt.
    """

    test: AcceleratedTest
    family: Family
    height: float
    tilt: float
    scale: float
    log_likelihood: float
    rows: CensoredRows
    covariance: Floats

    @property
    def coefficient(self) -> float:
        return self.tilt / self.test.unit

    @property
    def intercept(self) -> float:
        return self.height - self.coefficient * self.test.centre

    def location(self, g: Floats | float) -> Floats:
        return np.asarray(self.height + self.tilt * g)

    def carried_to(self, g: Floats | float) -> Sample:
        """The sample as it would have been at another stress, were the line known."""
        sample, moves = self.test.sample, self.tilt * (g - self.test.g)
        low, high = (
            np.where(np.isfinite(x), self.family.restore(self.family.transform(x) + moves), x)
            for x in (sample.low, sample.high)
        )
        return replace(sample, low=low, high=high)


def fit_line(test: AcceleratedTest, family: Family) -> StressLine:
    sample = test.sample
    low, high = family.transform(sample.low), family.transform(sample.high)
    kinds = np.where(low > -np.inf, INTERVAL_ROW * (low < high), BELOW_ROW)
    kinds[~sample.failed] = ABOVE_ROW
    order = np.argsort(kinds, kind="stable")
    kinds = kinds[order]
    low, high, g, counts = (x[order] for x in (low, high, test.g, sample.counts))
    bounded = slice(int(np.searchsorted(kinds, BELOW_ROW)))
    if counts[bounded].sum() < 3 or np.ptp(g[bounded]) == 0:
        raise InputError(
            "A line needs three failures, at two stresses or more, that were measured or lie "
            "between two inspections. Run the test on, or add units."
        )
    y, widths = np.where(kinds == BELOW_ROW, high, low), np.zeros(g.size)
    widths[bounded] = high[bounded] - low[bounded]

    # Least squares give the start, with a scale that leaves no unit far above the line.
    weights, middles = counts[bounded] / counts[bounded].sum(), (y + widths / 2)[bounded]
    across = g[bounded] - weights @ g[bounded]
    tilt = float((weights * across) @ (middles - middles[0]) / (weights @ across**2))
    height = float(weights @ (middles - tilt * g[bounded]))
    u = y - height - tilt * g
    above = np.where(kinds == BELOW_ROW, -u, u)
    unit = max(math.sqrt(weights @ u[bounded] ** 2), float(above.max()) / 3)
    rounding = 1e-11 * float(np.abs(middles).max() + family.logged)
    if unit <= rounding:
        raise InputError(_NO_SCATTER)
    rows = CensoredRows(family.base, kinds, u / unit, widths / unit, g, test.levels[order], counts)
    try:
        peaks, values, informations = maximize_likelihood(rows, *rows.design(), np.eye(1, 3))
    except InputError:
        raise InputError(_NO_SCATTER) from None
    rate, shift, turn = peaks[0].tolist()
    rebased = np.array([[rate, 0, 0], [shift, 1, 0], [turn, 0, 1]])
    covariance = np.linalg.inv(rebased.T @ informations[0] @ rebased + 1e-9 * np.eye(3))
    scale = unit / rate
    # Where a line fits every interval, the likelihood levels off as the scale goes to zero.
    if scale <= rounding or not 0 < covariance[0, 0] * rows.failures < 1e4:
        raise InputError(_NO_SCATTER)
    measured = rows.spans[MEASURED_ROW]
    jacobian = counts[measured] @ (math.log(unit) + family.logged * y[measured])
    return StressLine(
        test,
        family,
        height + shift * scale,
        tilt + turn * scale,
        scale,
        float(values[0] - jacobian),
        replace(rows, u=rate * rows.u - shift - turn * g, widths=rate * rows.widths).gathered(),
        covariance,
    )

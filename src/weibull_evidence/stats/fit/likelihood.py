"""The likelihood of any family, for rows that are measured, censored or within an interval."""

import math

import numpy as np

from weibull_evidence.stats.core.family import Family
from weibull_evidence.stats.core.sample import Flags, Floats, Sample

_MOST_ROWS = 150  # of one kind; more are gathered into bins
_BINS_A_UNIT = 12
_MOST_BINS = 4000
# Any power over 1 gives a proper posterior. Units inspected once made 18% false 90% claims at 2,
# 13% at 1.5 and 10% at this: benchmarks/inspected_once.py.
_LEAST_RATE_POWER = 1.25


class Likelihood:
    """Works on u = (y - centre) / unit, with z = rate x u - shift. It is concave in those two."""

    def __init__(self, sample: Sample, family: Family) -> None:
        self.base = family.base
        y, counts = family.transform(sample.values), sample.counts
        lowest, highest = float(y.min()), float(y.max())
        self.centre = lowest / 2 + highest / 2
        self.unit = highest / 2 - lowest / 2 or 1.0
        u = (y - self.centre) / self.unit
        measured, widths = sample.failed, np.zeros(u.size)
        if sample.has_intervals:
            measured = sample.failed & ~sample.within
            widths[sample.within] = (y - family.transform(sample.low))[sample.within] / self.unit
        open_below = np.isinf(widths)
        failures = u[sample.failed]
        spread = float(failures.std()) if failures.size > 1 else 0.0
        bin_width = max(spread / _BINS_A_UNIT, 2 / _MOST_BINS)

        def rows(chosen: Flags) -> tuple[Floats, Floats]:
            return _gathered(u[chosen], counts[chosen], bin_width)

        self._measured, self._above, self._below = map(rows, (measured, ~sample.failed, open_below))
        bounded = (widths > 0) & ~open_below
        self._within = _gathered_intervals(u[bounded], widths[bounded], counts[bounded], bin_width)
        self.measured_units = float(self._measured[1].sum())
        self.bounded_units = self.measured_units + float(self._within[2].sum())
        # With under two such units the Haar prior leaves an infinite weight on flat lines.
        self.missing_power = max(_LEAST_RATE_POWER - self.bounded_units, 0.0)
        # From a density of u to one of the values themselves, so that families can be compared.
        self.log_jacobian = -self.measured_units * math.log(self.unit)
        if family.logged:
            self.log_jacobian -= float(counts[measured] @ y[measured])

    def at(self, shift: Floats, rate: Floats) -> Floats:
        """ln of the likelihood of u, for arrays of any shapes that broadcast."""
        base, total = self.base, self.measured_units * np.log(rate) + np.zeros_like(shift)
        shift, rate = shift[..., None], rate[..., None]
        for curve, (u, counts) in (
            (base.log_pdf, self._measured),
            (base.log_sf, self._above),
            (base.log_cdf, self._below),
        ):
            if u.size:
                total += curve(rate * u - shift) @ counts
        starts, widths, counts = self._within
        if starts.size:
            total += base.log_between(rate * starts - shift, rate * widths) @ counts
        result: Floats = total
        return result

    def moments(self) -> tuple[float, float]:
        """The mean of the measured u, and their root mean square about it."""
        u, counts = self._measured
        mean = float(counts @ u) / self.measured_units
        return mean, math.sqrt(counts @ (u - mean) ** 2 / self.measured_units)

    def total_cumulative_hazard(self, shift: Floats, rate: Floats) -> Floats:
        """The cumulative hazard, -ln R, that all units have run through for certain."""
        u = np.concatenate([self._measured[0], self._above[0], self._within[0]])
        counts = np.concatenate([self._measured[1], self._above[1], self._within[2]])
        return -(self.base.log_sf(rate[..., None] * u - shift[..., None]) @ counts)


def _gathered(u: Floats, counts: Floats, width: float) -> tuple[Floats, Floats]:
    """Few rows for many: equal rows as one, or two a narrow bin with its mean and spread."""
    if u.size <= _MOST_ROWS:
        distinct, index = np.unique(u, return_inverse=True)
        return distinct, np.bincount(index, counts, distinct.size).astype(float)
    index = ((u + 1) / width).astype(np.intp)
    offsets = u - index * width
    totals, firsts, seconds = (np.bincount(index, counts * offsets**k) for k in range(3))
    (used,) = totals.nonzero()
    means = firsts[used] / totals[used]
    spreads = np.sqrt(np.maximum(seconds[used] / totals[used] - means * means, 0))
    means += used * width
    return np.concatenate([means - spreads, means + spreads]), np.tile(totals[used] / 2, 2)


def _gathered_intervals(
    tops: Floats, widths: Floats, counts: Floats, bin_width: float
) -> tuple[Floats, Floats, Floats]:
    """Starts, widths and counts. Among many, those with nearly the same ends share their mean."""
    keys = tops + 1j * widths
    if tops.size > _MOST_ROWS:
        keys = np.rint(tops / bin_width * 4) + 1j * np.rint(widths / bin_width * 4)
    index = np.unique(keys, return_inverse=True)[1]
    totals = np.bincount(index, counts).astype(float)
    tops, widths = (np.bincount(index, counts * each) / totals for each in (tops, widths))
    return tops - widths, widths, totals

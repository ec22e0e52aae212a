"""p(mu, sigma | data) is the likelihood times the right Haar prior, dmu dsigma / sigma.

Under that prior a posterior probability is the conditional confidence of Lawless, Technometrics 20
(1978). It is tabled over s = ln(sigma / fitted sigma) and shift = (mu - fitted mu) / sigma, so a
value with the fitted z `score` has z = score e^-s - shift. At each s the posterior is log-concave
in the shift, and that slice's mass, peak and width are smooth in s: a coarse table serves.
"""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from weibull_evidence.stats.core.errors import OUT_OF_RANGE, InputError
from weibull_evidence.stats.core.questions import LOWER, UPPER
from weibull_evidence.stats.core.sample import Floats, Sample
from weibull_evidence.stats.exact.allowance import extra_failures, extra_power, timed_share
from weibull_evidence.stats.exact.windows import share_windows
from weibull_evidence.stats.fit.families import FamilyFit
from weibull_evidence.stats.numerics.interpolation import RunningShares, cubic_between
from weibull_evidence.stats.numerics.quadrature import even_chances, even_nodes
from weibull_evidence.stats.numerics.roots import solve_peaks

_DEPTH = 18.0  # the table ends where ln p has fallen this far: e^-18 is under `TABLE_DOUBT`
_SINH_GRID_SCALE = 3.0  # a: shifts lie a sinh(v / a) widths from the peak, for even steps in v
_SLICE_NODES = np.linspace(-7, 7, 57)  # v: a quarter of a width apart at the peak, out to 15 widths
_LONE_SLICE_NODES = np.linspace(-22, 22, 2201)  # with sigma given, whose one slice may be flat
_LEAST_CURVATURE = 0.25  # holds a flat slice's width to 2, near the base curve's own
_STEPS_PER_WIDTH = 7  # a limit at z moves z per unit of s, and |z| < 7 up to a Weibull's 99.9%
_MOST_FAILURES = 1e10  # more would drown the likelihood in rounding, so they count as this many


@dataclass(frozen=True)
class _ConditionalSlices:
    """At some s: the position in the table, the posterior per unit of s, the peak and the width."""

    rates: Floats
    rows: Floats
    densities: Floats
    peaks: Floats
    widths: Floats


def fitted_timed_share(sample: Sample, fit: FamilyFit) -> float:
    def hazard(x: Floats) -> Floats:
        return -fit.family.base.log_sf((fit.family.transform(x) - fit.location) / fit.scale)

    return timed_share(sample, hazard)


class LocationScalePosterior:
    def __init__(self, sample: Sample, fit: FamilyFit, *, by_clock: bool = False) -> None:
        self.fit, self.timed = fit, 1.0 if by_clock else fitted_timed_share(sample, fit)
        missing = fit.likelihood.missing_power if fit.se_log_scale else 0.0
        self._rate_power = extra_power(self.timed) + missing
        self._likelihood_power = min(1.0, _MOST_FAILURES / sample.failures)
        self._v = _SLICE_NODES if fit.se_log_scale else _LONE_SLICE_NODES
        self._offsets = _SINH_GRID_SCALE * np.sinh(self._v / _SINH_GRID_SCALE)
        self._s, log_totals = (
            self._span() if fit.se_log_scale else (np.zeros(1), self._fill(np.zeros(1)))
        )
        self._table = np.array([log_totals - log_totals.max(), self._peaks, np.log(self._widths)])
        self._plain = RunningShares(self._densities)

        # A far requirement cuts across the slices steeply, so questions take closer steps in s.
        self._fine_s = np.zeros(1)
        if fit.se_log_scale:
            first, last = self._s[np.flatnonzero(self._table[0] > -_DEPTH)[[0, -1]]]
            step = min(
                self._s[1] - self._s[0], self._widths[log_totals.argmax()] / _STEPS_PER_WIDTH
            )
            self._fine_s = np.linspace(
                first, last, min(math.ceil((last - first) / step - 1e-9), 2000) + 1
            )
        self._fine = self._slices(self._fine_s)
        self._shares = self._fine.densities / self._fine.densities.sum()

    @property
    def scales(self) -> Floats:
        """The sigmas that `share_above` sums over. It takes one z, or a z for each of them."""
        return self.fit.scale * np.exp(self._fine_s)

    def share_above(self, score: float, z: float | Floats, side: int) -> float:
        """The posterior probability that the true quantile at z lies above that fitted score."""
        slices = self._fine
        return 1 - float(self._shares @ self._below(slices, score * slices.rates - z, side))

    def share_between(self, lower: float, upper: float, reliability: float) -> float:
        """The posterior probability that this share of all units lies between two fitted scores.

        Above s = `widest` no shift complies. Just below it the range of shifts that do grows as
        sqrt(widest - s), so the integral is taken over that root.
        """
        narrowest, lower_edge, upper_edge = share_windows(self.fit.family.base, reliability)
        widest = math.log(upper - lower) - narrowest
        first, last = self._fine_s[[0, -1]]
        if widest <= first:
            return 0.0
        slices, shares, roots = self._fine, self._shares, np.sqrt(np.maximum([widest], 0))
        if self.fit.se_log_scale:
            count = 2 * self._fine_s.size
            start, end = math.sqrt(max(widest - last, 0)), math.sqrt(widest - first)
            roots = start + (end - start) * (np.arange(count) + 0.5) / count
            slices = self._slices(widest - roots * roots)
            whole = self._fine.densities.sum() * (self._fine_s[1] - first)
            shares = slices.densities * roots * (2 * (end - start) / count / whole)
        least = self._below(slices, lower * slices.rates - np.interp(roots, *lower_edge), LOWER)
        most = self._below(slices, upper * slices.rates - np.interp(roots, *upper_edge), UPPER)
        return float(shares @ np.maximum(most - least, 0))

    def survival(self, score: float) -> float:
        """The chance that one more unit lies above that fitted score."""
        chances = np.exp(
            self.fit.family.base.log_sf(score * np.exp(-self._s)[:, None] - self._shifts)
        )
        totals = np.exp(self._table[0])
        return float(totals @ (self._plain.densities * chances).sum(axis=1) / totals.sum())

    def parameter_draws(self, count: int) -> tuple[Floats, Floats]:
        """Locations and scales of equally likely products, the same ones each time."""
        by_scale, by_shift = even_chances(count, 2)
        s, shifts = self.draws(by_scale, by_shift, UPPER)
        scales = self.fit.scale * np.exp(s)
        return self.fit.location + shifts * scales, scales

    def draws(self, by_scale: Floats, by_shift: Floats, side: int) -> tuple[Floats, Floats]:
        """The s and shift with these chances below them."""
        s = np.interp(by_scale, self._shares.cumsum() - self._shares / 2, self._fine_s)
        slices, places = self._slices(s), np.zeros(s.size)
        for stride in (self._v.size - 1) / 2.0 ** np.arange(1, 15):  # bisection
            short = self._side(side).before(slices.rows, places + stride) < by_shift
            places[short] += stride
        v = self._v[0] + places * (self._v[1] - self._v[0])
        return s, slices.peaks + slices.widths * _SINH_GRID_SCALE * np.sinh(v / _SINH_GRID_SCALE)

    def normal_approximation(self, s: Floats, side: int) -> tuple[Floats, Floats, Floats]:
        """ln of the posterior at each s, and the mean and variance of the shift there."""
        densities = self._side(side).densities
        means = densities @ self._offsets
        variances = (densities @ self._offsets**2 - means**2) * self._widths**2
        table = np.array([self._table[0], self._peaks + means * self._widths, variances])
        inside = np.clip(s, self._s[0], self._s[-1])
        logs, means, variances = cubic_between(table, self._rows(inside.ravel())).reshape(
            3, *s.shape
        )
        return np.where(s == inside, logs, -np.inf), means, np.abs(variances)

    def _span(self) -> tuple[Floats, Floats]:
        """Nodes in s that span the posterior, and ln of its marginal density at them.

        A normal curve falls by `_DEPTH` at 6 standard errors. On the right the tail is heavier,
        e^(-power s), which adds `_DEPTH` / power. On the left it is doubly exponential, so 9 errors
        shrink to a logarithm. These guesses affect speed only: an end that is short is moved out.
        """
        error = min(self.fit.se_log_scale / math.sqrt(self._likelihood_power), 1.0)
        failures = self.fit.likelihood.bounded_units * self._likelihood_power
        power = failures - 1 + self._rate_power
        low, high = -1.15 * math.log1p(8 * error), 6.5 * error + _DEPTH / power
        for _ in range(8):
            s = even_nodes(
                low, high, max(0.3 * error, (high - low) / 400)
            )  # fine enough for a cubic
            log_totals = self._fill(s)
            short = log_totals[[0, -1]] > log_totals.max() - _DEPTH + 2
            if not short.any():
                return s, log_totals
            low, high = low * (1.6 if short[0] else 1), high * (1.6 if short[1] else 1)
        raise InputError(OUT_OF_RANGE)

    def _fill(self, s: Floats) -> Floats:
        """Table the slice at each s, and give ln of each one's mass. The prior is e^s ds dshift."""
        rates = np.exp(-s)[:, None]

        def log_likelihood(shifts: Floats) -> Floats:
            return self._likelihood_power * self.fit.likelihood.at(*self.fit.placed(shifts, rates))

        self._peaks, curvatures = solve_peaks(log_likelihood, self.fit.orthogonal_z * np.expm1(-s))
        self._widths = (curvatures + _LEAST_CURVATURE) ** -0.5
        self._shifts = self._peaks[:, None] + self._widths[:, None] * self._offsets
        logs = log_likelihood(self._shifts)
        tops = logs.max(axis=1)
        self._densities = np.exp(logs - tops[:, None]) * np.cosh(self._v / _SINH_GRID_SCALE)
        totals: Floats = tops + np.log(self._densities.sum(axis=1) * self._widths)
        return totals + (1 - self._rate_power) * s

    @cached_property
    def _guarded(self) -> RunningShares:
        """The slices with the part of a failure that a timed test adds for a lower limit."""
        power = extra_failures(self.timed, LOWER, not self.fit.se_log_scale)
        if not power:
            return self._plain
        placed = self.fit.placed(self._shifts, np.exp(-self._s)[:, None])
        hazards = np.maximum(self.fit.likelihood.total_cumulative_hazard(*placed), 1e-100)
        return RunningShares(self._densities * hazards**power)

    def _side(self, side: int) -> RunningShares:
        return self._guarded if side == LOWER else self._plain

    def _rows(self, s: Floats) -> Floats:
        rows: Floats = (s - self._s[0]) / (self._s[1] - self._s[0])
        return np.clip(rows, 0, self._s.size - 1)

    def _slices(self, s: Floats) -> _ConditionalSlices:
        rows, table = np.zeros(s.size), self._table
        if self.fit.se_log_scale:
            rows = self._rows(s)
            table = cubic_between(table, rows)
        return _ConditionalSlices(np.exp(-s), rows, np.exp(table[0]), table[1], np.exp(table[2]))

    def _below(self, slices: _ConditionalSlices, shifts: Floats, side: int) -> Floats:
        v = _SINH_GRID_SCALE * np.arcsinh(
            (shifts - slices.peaks) / (_SINH_GRID_SCALE * slices.widths)
        )
        return self._side(side).before(slices.rows, (v - self._v[0]) / (self._v[1] - self._v[0]))

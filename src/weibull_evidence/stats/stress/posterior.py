"""The posterior at one stress, under the prior d(intercept) d(coefficient) d(scale) / scale.

For complete data its probabilities are exact confidences (Lawless, Statistical Models and Methods
for Lifetime Data). A line is held as its rate, 1 / scale, and as a shift and a tilt in its own z.
At each rate these two have one log-concave peak. Summed over the lines that share a shift at the
stress of use, it leaves the table of a single sample, which answers every question in the same way.
"""

import math
from functools import cached_property

import numpy as np

from weibull_evidence.stats.core.errors import OUT_OF_RANGE, InputError
from weibull_evidence.stats.core.questions import LOWER, UPPER
from weibull_evidence.stats.core.sample import Floats
from weibull_evidence.stats.exact.allowance import extra_failures, extra_power
from weibull_evidence.stats.exact.any_family import FamilyMethod
from weibull_evidence.stats.exact.posterior import LocationScalePosterior, fitted_timed_share
from weibull_evidence.stats.fit.families import FamilyFit
from weibull_evidence.stats.fit.likelihood import Likelihood
from weibull_evidence.stats.numerics.interpolation import RunningShares
from weibull_evidence.stats.numerics.roots import solve_by_secants
from weibull_evidence.stats.stress.line import StressLine
from weibull_evidence.stats.stress.regression import MEASURED_ROW, maximize_likelihood

# Nodes among the lines that share a shift, in widths from the peak. They spread out as a sinh.
# On 40 tests of 4 to 20 units, 45 nodes changed no confidence by more than 5e-6.
_ACROSS = 3 * np.sinh(np.linspace(-1.7, 1.7, 13))
_CHUNK = 60_000  # terms at a time, which stay in the processor's cache
# A timed test adds this part of a failure at each end of the line, for a lower limit. A half would
# be Jeffreys's prior, and in simulation it left up to 13% false 90% claims.
TIMED_FAILURES = 0.75


def fit_at(line: StressLine, g: float) -> FamilyFit:
    """The line's distribution at one stress."""
    location = float(line.location(g))
    if line.family.logged and abs(location) > 600:  # its values would overflow
        raise InputError(OUT_OF_RANGE)
    likelihood = Likelihood(line.carried_to(g), line.family)
    se_log_scale = math.sqrt(line.covariance[0, 0])
    return FamilyFit(
        line.family, location, line.scale, line.log_likelihood, likelihood, se_log_scale
    )


def level_timed_share(line: StressLine) -> float:
    """The greatest of any level. A test that stops each level at a failure is exact.

    A level with no failure counts by the failures expected there, and one that ends at an
    inspection in full: without that, such tests gave 15% false 90% claims.
    """
    test, shares = line.test, [0.0]
    for level, g in zip(test.by_level, test.level_g.tolist(), strict=True):
        if not level.failures:
            z = (line.family.transform(level.low) - line.location(g)) / line.scale
            shares.append(min(1.0, -float(line.family.base.log_sf(z) @ level.counts)))
        elif level.suspensions:
            inspected = level.has_intervals and level.low[~level.failed].max() == level.largest
            shares.append(1.0 if inspected else fitted_timed_share(level, fit_at(line, g)))
    return max(shares)


class StressPosterior(LocationScalePosterior):
    """Of the scale, and of `direction` . (shift, tilt): (1, g) is the shift at g."""

    def __init__(
        self, line: StressLine, fit: FamilyFit, direction: tuple[float, float], timed: float
    ) -> None:
        self._line, self._direction, self._allowance = line, np.array(direction), timed
        super().__init__(line.test.sample, fit, by_clock=True)
        self.timed = timed

    def _fill(self, s: Floats) -> Floats:
        rows, rates, power = self._line.rows, np.exp(-s), self._likelihood_power
        design, rate_design = rows.design()
        covariance = self._line.covariance
        starts = np.outer(rates - 1, covariance[0] / covariance[0, 0]) + np.eye(1, 3)
        peaks, _, informations = maximize_likelihood(rows, design, rate_design, starts, held=1)
        # As for one sample, the added quarter keeps the grid fine on a flat top.
        informations = power * informations[:, 1:, 1:] + np.eye(2) / 4
        along = np.linalg.inv(informations) @ self._direction
        self._peaks, self._widths = peaks[:, 1:] @ self._direction, np.sqrt(along @ self._direction)
        self._shifts = self._peaks[:, None] + self._widths[:, None] * self._offsets
        across = self._direction[::-1] * [1, -1]
        across_widths = (informations @ across @ across) ** -0.5

        z_along = (along / self._widths[:, None]) @ design[:, 1:].T
        z_across = np.outer(across_widths, design[:, 1:] @ across)
        ridge = (peaks @ design.T)[:, None] + self._offsets[:, None] * z_along[:, None]
        flat = ridge.reshape(-1, 1, rows.u.size)
        logs, step = np.empty((len(flat), _ACROSS.size)), 1 + _CHUNK // (_ACROSS.size * rows.u.size)
        for first in range(0, len(flat), step):
            part = slice(first, first + step)
            of = np.arange(len(flat))[part] // self._offsets.size
            z = flat[part] + _ACROSS[:, None] * z_across[of, None]
            logs[part] = rows.log_terms(z, rates[of, None, None]) @ rows.counts
        logs = power * logs.reshape(s.size, -1, _ACROSS.size)
        tops = logs.max(axis=(1, 2))
        cells = np.exp(logs - tops[:, None, None]) * np.hypot(3, _ACROSS)
        sums = cells.sum(axis=2)
        self._densities = sums * np.gradient(self._offsets, edge_order=2)
        means = cells @ _ACROSS / np.maximum(sums, 1e-300)
        self._typical_z = ridge + means[..., None] * z_across[:, None]
        totals: Floats = tops + np.log(self._densities.sum(axis=1) * self._widths * across_widths)
        measured = power * float(rows.counts[rows.spans[MEASURED_ROW]].sum())
        return totals + (2 - measured - extra_power(self._allowance)) * s

    @cached_property
    def _guarded(self) -> RunningShares:
        """Weighted by the determinant of the information that the cumulative hazards would give.

        With two levels that is the product of their hazards. A level with none changes nothing.
        """
        power = TIMED_FAILURES * extra_failures(self._allowance, LOWER, slope_known=True)
        if not power:
            return self._plain
        rows = self._line.rows
        hazards = np.minimum(-rows.base.log_sf(self._typical_z), 1e50) * rows.counts
        totals = np.maximum(hazards.sum(axis=2), 1e-100)
        deviations = rows.g - (hazards @ rows.g / totals)[..., None]
        determinants = np.maximum(totals * (hazards * deviations**2).sum(axis=2), 1e-100)
        return RunningShares(self._densities * determinants**power)


class StressMethod(FamilyMethod):
    """The compliance questions at the scaled stress g."""

    def __init__(self, line: StressLine, side: int, g: float) -> None:
        super().__init__(line.test.sample, side, fit_at(line, g))
        self.line, self.g, self._noncentral = line, g, None
        direction = np.array([1, g])
        self._error = math.sqrt(self._error**2 + direction @ line.covariance[1:, 1:] @ direction)

    @cached_property
    def timed(self) -> float:
        return level_timed_share(self.line)

    @cached_property
    def posterior(self) -> LocationScalePosterior:
        return StressPosterior(self.line, self.fit, (1, self.g), self.timed)


def coefficient_bounds(line: StressLine, confidence: float) -> list[float]:
    """The two-sided interval with equal tails."""
    posterior = StressPosterior(line, fit_at(line, 0), (0, 1), level_timed_share(line))
    error = math.sqrt(line.covariance[2, 2])

    def bound(above: float) -> float:
        margin = solve_by_secants(
            lambda margin: above - posterior.share_above(error * math.sinh(margin), 0, UPPER),
            0.0,
            1.0,
            edge=20,
        )
        return (line.tilt + line.scale * error * math.sinh(margin)) / line.test.unit

    return [bound((1 + confidence) / 2), bound((1 - confidence) / 2)]

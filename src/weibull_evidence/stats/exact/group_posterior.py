"""The posterior of y = mu + tau a + sigma e, the one-way random effects model.

The prior is dmu dsigma/sigma dlambda, with lambda = ln(1 + n tau^2 / (v sigma^2)), v the base
curve's variance and n the failures a group. For normal data that is the prior of Box and Tiao,
Bayesian Inference in Statistical Analysis (1973), section 5.2.

At one lambda the likelihood is concave in shift and rate, as for independent units. So the table
has lambda outermost, then the rate about its peak there, then the shift about its peak.
"""

import math
from functools import cached_property

import numpy as np
from scipy.special import log_expit, ndtri_exp

from weibull_evidence.stats.core.errors import OUT_OF_RANGE, InputError
from weibull_evidence.stats.core.sample import Floats, Indexes, Sample
from weibull_evidence.stats.exact.marginal import base_variance, marginal_quantiles
from weibull_evidence.stats.fit.families import FamilyFit
from weibull_evidence.stats.fit.group_likelihood import GroupLikelihood
from weibull_evidence.stats.numerics.interpolation import RunningShares, cubic_between
from weibull_evidence.stats.numerics.quadrature import even_chances

GROUP_TABLE_DOUBT = 1e-6  # the least doubt that this table resolves, so the least claimed
_LAMBDA_DEPTH = 16.0  # the table ends where ln p has fallen this far, which is under that doubt
_REACH = 6.0  # standard errors, for the same fall
_FINE_NODES = 64, 40, 41  # in lambda, rate and shift: about 0.3 standard errors apart
# The posterior nears a normal as the data grow, so fewer nodes serve where each costs more.
# Up to each size: the nodes in lambda by the groups, and in rate and shift by the failures.
_NODES_BY_SIZE = {25: 21, 400: 11, math.inf: 5}
_MISS_SPLITS = 2 * np.sinh(np.linspace(-3.2, 3.2, 81))  # log odds of a miss falling low, not high


def _nodes_for(size: float) -> int:
    return next(nodes for most, nodes in _NODES_BY_SIZE.items() if size <= most)


class GroupPosterior:
    """`fit` is that of all rows pooled, whose scores are the units of every figure inside."""

    def __init__(self, sample: Sample, codes: Indexes, fit: FamilyFit) -> None:
        self.fit, self.groups = fit, int(codes.max()) + 1
        self.per_group = max(sample.failures / self.groups, 1.0)
        self._variance = base_variance(fit.family.base)
        self._likelihood = GroupLikelihood(sample, codes, fit)
        self._locate(sample, codes)
        self._tabulate(sample.failures)

    def share_above(self, score: float, z: float) -> float:
        """The chance that the quantile at the base curve's z lies above that fitted score."""
        base = self.fit.family.base
        below, above = float(base.log_cdf(z)), float(base.log_sf(z))
        normal_score = ndtri_exp(below) if below < above else -ndtri_exp(above)
        return 1 - float(self.weights @ self._below(self._shifts_at(score, normal_score)))

    def share_between(self, lower: float, upper: float, reliability: float) -> float:
        least, most = self.allowed_shifts(lower, upper, reliability)
        return float(self.weights @ np.maximum(self._below(most) - self._below(least), 0))

    def allowed_shifts(
        self, lower: float, upper: float, reliability: float
    ) -> tuple[Floats, Floats]:
        """For each cell, the least and greatest shift with that share between two fitted scores."""
        missed = math.log1p(-reliability)
        if math.isinf(upper - lower):
            edge = float(ndtri_exp(missed))
            return self._shifts_at(lower, edge), self._shifts_at(upper, -edge)
        base, tails = self.fit.family.base, ndtri_exp(missed + log_expit(_MISS_SPLITS))
        starts = marginal_quantiles(base, self._ratios, tails)
        ends = marginal_quantiles(base, self._ratios, -tails[::-1])
        rates = self.rates.reshape(self._ratios.size, -1)
        least, most = np.zeros((2, *rates.shape))
        for row, widths in enumerate(np.maximum(ends - starts, 1e-300)):
            # The shifts that do open up as the square root of the room to spare.
            best = int(widths.argmin())
            roots, spare = (
                np.sqrt(widths - widths[best]),
                rates[row] * (upper - lower) - widths[best],
            )
            room = np.sqrt(np.maximum(spare, 0))
            least[row] = rates[row] * lower - np.interp(room, roots[best:], starts[row, best:])
            most[row] = rates[row] * upper - np.interp(room, roots[best::-1], ends[row, best::-1])
        return least.ravel(), most.ravel()

    def parameter_draws(self, count: int) -> tuple[Floats, Floats, Floats]:
        """The mu, sigma and tau of equally likely products, the same ones each time."""
        by_cell, by_shift = even_chances(count, 2)
        cells = np.searchsorted(self.weights.cumsum()[:-1], by_cell)
        shares = np.maximum.accumulate(self._shares.shares[cells], axis=1)
        after = (shares < by_shift[:, None]).sum(axis=1).clip(1, self._offsets.size - 1)
        left, right = (shares[np.arange(count), after - k] for k in (1, 0))
        places = after - 1 + ((by_shift - left) / np.maximum(right - left, 1e-300)).clip(0, 1)
        offsets = np.interp(places, np.arange(self._offsets.size), self._offsets)
        shifts = self._centres[cells] + self._widths[cells] * offsets
        return self._parameters(shifts, self.rates[cells], self.ratios[cells])

    def normal_approximation(self) -> tuple[Floats, Floats]:
        """The mean and variance of the shift in each cell."""
        means, squares = (self._shares.densities @ self._offsets**k for k in (1, 2))
        return self._centres + means * self._widths, (squares - means**2) * self._widths**2

    @cached_property
    def estimate(self) -> tuple[float, float, float]:
        """mu, sigma and tau at the likeliest lambda, which for normal data is REML's."""
        places = np.linspace(0, self._steps.size - 1, 2000)
        lambdas, (log_rates, locations, *_, log_totals) = self._between(places)
        best = int(log_totals.argmax())
        rate = np.exp(log_rates[best])
        found = self._parameters(locations[best] * rate, rate, self._ratio(lambdas[best]))
        return float(found[0]), float(found[1]), float(found[2])

    @property
    def between_share(self) -> float:
        """The share of the variance that lies between groups."""
        _, sigma, tau = self.estimate
        return tau**2 / (tau**2 + self._variance * sigma**2)

    def _parameters(
        self, shifts: Floats, rates: Floats, ratios: Floats
    ) -> tuple[Floats, Floats, Floats]:
        scales = self.fit.scale / rates
        return self.fit.location + shifts * scales, scales, ratios * scales

    def _ratio(self, lambdas: Floats) -> Floats:
        ratios: Floats = np.sqrt(np.expm1(np.maximum(lambdas, 0)) * self._variance / self.per_group)
        return ratios

    def _locate(self, sample: Sample, codes: Indexes) -> None:
        """Nodes in lambda that span the posterior, with the peak at each.

        The analysis of variance, which takes no note of censoring, says where to start.
        """
        y = self.fit.family.transform(sample.values) / self.fit.scale
        sizes = np.bincount(codes, sample.counts)
        means = np.bincount(codes, sample.counts * y) / sizes
        between = sizes * (means - np.average(means, weights=sizes)) ** 2
        within = float(sample.counts @ (y - means[codes]) ** 2) or 1e-3 * between.sum()
        freedom = max(min(sample.units - self.groups, sample.failures), 1)
        squares = between.sum() / (self.groups - 1), within / (sample.units - self.groups)
        centre = math.log(max(squares[0] / squares[1], 1.0))
        spread = math.sqrt(2 / (self.groups - 1) + 2 / freedom)
        low = max(centre - _REACH * spread - 2 * _LAMBDA_DEPTH / freedom, 0.0)
        high = centre + _REACH * spread + 2 * _LAMBDA_DEPTH / (self.groups - 1)

        def first_guess(lambdas: Floats) -> Floats:
            inflation = 1 + np.outer(self._ratio(lambdas) ** 2 / self._variance, sizes)
            total, level = within + (between / inflation).sum(axis=1), np.zeros(lambdas.size)
            log_rates = np.log((within + between.sum()) / total) / 2
            log_widths = np.log1p(np.expm1(lambdas) / self.per_group) / 2 - 1
            return np.array([log_rates, level, level, level - 2, log_widths])

        known: tuple[Floats, Floats] | None = None
        for _ in range(30):
            # Nodes spread out in the long tail that few groups leave.
            stretch = min(1.5, (high - low) / 4)
            ends = np.arcsinh((np.array([low, high]) - centre) / stretch)
            self._steps = np.linspace(ends[0], ends[1], max(_nodes_for(self.groups), 7))
            self._centre, self._stretch = centre, stretch
            lambdas = centre + stretch * np.sinh(self._steps)
            start = first_guess(lambdas)
            if known:
                start += [np.interp(lambdas, known[0], row) for row in known[1]]
            self._peaks = self._climb(self._ratio(lambdas), start)
            known = lambdas, self._peaks[:-1] - first_guess(lambdas)
            close, table = self._between(np.linspace(0, lambdas.size - 1, 400))
            drop = table[-1].max() - table[-1]
            first, last = close[np.flatnonzero(drop < _LAMBDA_DEPTH + 1)[[0, -1]]]
            short_low = low > 0 and drop[0] < _LAMBDA_DEPTH - 2
            short_high = drop[-1] < _LAMBDA_DEPTH - 2
            if not (short_low or short_high) and last - first > 0.55 * (high - low):
                return
            room, centre = last - first + (high - low) / 100, float(close[drop.argmin()])
            low, high = (
                max(low - 2 * (high - low) if short_low else first - room / 20, 0.0),
                high + 2 * (high - low) if short_high else last + room / 20,
            )
            if low > 200:
                break
        raise InputError(OUT_OF_RANGE)

    def _climb(self, ratios: Floats, start: Floats) -> Floats:
        """Newton's method at every ratio at once, on differences half a standard error apart.

        The rows are ln rate, the location, how the best shift moves with the rate, ln of the rate's
        relative standard error, ln of the shift's, and Laplace's ln posterior.
        """
        rate, drift, (error, width) = np.exp(start[0]), start[2].copy(), np.exp(start[3:])
        shift, stencil = start[1] * rate, np.array([-0.5, 0.0, 0.5])
        for _ in range(60):
            steps = (rate * error)[:, None] * stencil
            shifts = (shift[:, None] + drift[:, None] * steps)[..., None]
            shifts = shifts + width[:, None, None] * stencil
            near = self._likelihood.at(shifts, rate[:, None] + steps, ratios)
            by_rate, by_shift = near[:, :, 1].T, near[:, 1].T
            g_rate, g_shift = (f[2] - f[0] for f in (by_rate, by_shift))
            h_rate, h_shift = (4 * (2 * f[1] - f[0] - f[2]) for f in (by_rate, by_shift))
            h_shift = np.maximum(h_shift, 0.02)
            lean = (near[:, 0, 0] + near[:, 2, 2] - near[:, 0, 2] - near[:, 2, 0]) / h_shift
            h_rate = np.maximum(h_rate - lean**2 * h_shift, 0.02)
            stride, slide = (g_rate + lean * g_shift) / h_rate, g_shift / h_shift
            # The rate may halve or double, and the shift move two standard deviations of a unit.
            stretch, farthest = np.clip(stride * error, -0.5, 1.0), 2 * np.sqrt(1 + ratios**2)
            drift += lean * width / (rate * error)
            shift = shift + drift * rate * stretch + np.clip(slide * width, -farthest, farthest)
            rate = rate * (1 + stretch)
            error, width = np.minimum(error / np.sqrt(h_rate), 1.0), width / np.sqrt(h_shift)
            gain = stride**2 * h_rate + slide**2 * h_shift
            if gain.max() < 0.1 and np.abs(np.log([h_rate, h_shift])).max() < 0.7:
                peaks = near[:, 1, 1] + gain / 2
                self.log_likelihood = float(peaks.max()) + self._likelihood.log_jacobian
                logs = np.log([rate, error, width])
                total = peaks - logs[0] + logs[1] + logs[2]
                return np.array([logs[0], shift / rate, drift, logs[1], logs[2], total])
        raise InputError(OUT_OF_RANGE)

    def _between(self, places: Floats) -> tuple[Floats, Floats]:
        """Lambda and the rows of `_climb`, at fractional places among the nodes."""
        steps = np.interp(places, np.arange(self._steps.size), self._steps)
        return self._centre + self._stretch * np.sinh(steps), cubic_between(self._peaks, places)

    def _lattice(
        self, places: Floats, shares: Floats
    ) -> tuple[Floats, Floats, Floats, Floats, Floats]:
        """The ratios, rates, central shifts, their widths and ln prior, at these shares of the way.

        The cube root of the rate is near normal (Wilson and Hilferty, 1931), so its steps are even.
        """
        lambdas, table = self._between(places)
        log_rate, location, drift, log_error, log_width = table[:-1, :, None]
        peak, reach = np.exp(log_rate), np.exp(log_error) * _REACH / 3
        least = np.maximum(1 - reach, 0.05)
        roots = least + (1 + reach - least) * shares
        rates = peak * roots**3
        cell = (1 + reach - least) * np.hypot(self._stretch, lambdas - self._centre)[:, None]
        log_prior = np.log(cell / (roots * rates)) + log_width
        centres = location * peak + drift * (rates - peak)
        return self._ratio(lambdas), rates, centres, np.exp(log_width) + 0 * rates, log_prior

    def _tabulate(self, failures: int) -> None:
        """Evaluate the likelihood on a coarse lattice, and interpolate its log to a fine one."""
        count, coarse = _nodes_for(min(failures, self._likelihood.work)), self._steps.size
        # Few failures leave the shift an exponential tail.
        reach, evenly = _REACH + 8 / math.sqrt(failures), np.linspace(0, 1, count)
        ratios, rates, centres, widths, _ = self._lattice(np.arange(float(coarse)), evenly)
        shifts = centres[..., None] + widths[..., None] * reach * (2 * evenly - 1)
        logs = self._likelihood.at(shifts, rates, ratios)
        # A cubic would overshoot beside a cliff, so what is negligible is levelled.
        logs = np.fmax(logs, np.nanmax(logs, axis=(1, 2), keepdims=True) - 60)
        middles = [(np.arange(size) + 0.5) / size for size in _FINE_NODES]
        for shares in middles:
            spread = cubic_between(np.eye(len(logs)), shares * (len(logs) - 1))
            logs = np.tensordot(logs, spread, (0, 0))
        self._offsets = reach * (2 * middles[2] - 1)
        self._ratios, *cells = self._lattice(middles[0] * (coarse - 1), middles[1])
        self.rates, self._centres, self._widths, log_prior = (each.ravel() for each in cells)
        self.ratios = self._ratios.repeat(_FINE_NODES[1])
        logs = logs.reshape(self.rates.size, -1) + log_prior[:, None]
        densities = np.exp(np.maximum(logs - logs.max(), -200))
        self.weights = densities.sum(axis=1) / densities.sum()
        self._shares = RunningShares(densities)

    def _shifts_at(self, score: float, normal_score: float) -> Floats:
        """For each cell, the shift that puts that quantile at the fitted score."""
        quantiles = marginal_quantiles(self.fit.family.base, self._ratios, np.array([normal_score]))
        shifts: Floats = self.rates * score - quantiles.repeat(_FINE_NODES[1])
        return shifts

    def _below(self, shifts: Floats) -> Floats:
        offsets, rows = (shifts - self._centres) / self._widths, np.arange(float(shifts.size))
        return self._shares.before(
            rows, (offsets - self._offsets[0]) / (self._offsets[1] - self._offsets[0])
        )

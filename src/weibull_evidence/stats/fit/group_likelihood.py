"""The likelihood of y = mu + tau a + sigma e, where each group has its own standard normal a.

A value with the pooled fit's z `score` has z = rate x score - u, and its group's u is normal about
`shift` with the standard deviation `ratio`, which is tau / sigma. Each group's u is integrated out
by adaptive Gauss-Hermite quadrature (Liu and Pierce, Biometrika 81, 1994), or in closed form where
its rows are normal and all measured.
"""

import math
from collections.abc import Callable

import numpy as np
from scipy.special import log_ndtr

from weibull_evidence.stats.core.family import BELL_CURVE, Base
from weibull_evidence.stats.core.sample import Flags, Floats, Indexes, Sample
from weibull_evidence.stats.fit.families import FamilyFit

_HERMITE_NODES, _HERMITE_WEIGHTS = np.polynomial.hermite_e.hermegauss(9)
_BINS_A_SCALE = 24  # censored rows of one group this close share their mean, moving sigma by 0.01%
_WIDE_RATIO = 0.5  # near the width of a censored group's edge, where either integrand is smooth
_ENTRIES_AT_ONCE = 20_000  # so that the arrays of a quadrature stay in the cache


class _Rows:
    """Rows sorted by group, so that a sum over each group is one `reduceat`."""

    def __init__(self, codes: Indexes, scores: Floats, widths: Floats, counts: Floats) -> None:
        order = np.argsort(codes, kind="stable")
        self.codes, self.scores = codes[order], scores[order]
        self.widths, self.counts = widths[order], counts[order]
        self.groups, self.starts = np.unique(self.codes, return_index=True)

    def sums(self, terms: Floats) -> Floats:
        sums: Floats = np.add.reduceat(terms * self.counts, self.starts, axis=-1)
        return sums


class _GroupSet:
    """Groups whose likelihood in u has a peak (`rises` is 0), or only rises (1) or falls (-1)."""

    def __init__(
        self, base: Base, codes: Indexes, low: Floats, high: Floats, counts: Floats, rises: int
    ) -> None:
        self.base, self.rises, self.size = base, rises, int(codes.max()) + 1
        measured, above, below = low == high, np.isinf(high), np.isinf(low)
        scores, none = np.where(below, high, low), np.zeros(low.size)

        def total(terms: Floats) -> Floats:
            return np.bincount(codes, counts * terms, self.size).astype(float)

        self.units, self.measured = total(none + 1), total(measured * 1.0)
        self.failures = np.maximum(total(1.0 - above), 1)
        self.centres = total(scores) / self.units
        self.means = total(scores * measured) / np.maximum(self.measured, 1)
        self.squares = total((scores - self.means[codes]) ** 2 * measured)
        self.ends = np.full(self.size, -np.inf)
        np.maximum.at(self.ends, codes, scores * (rises or 1))
        # The smallest extreme value sums its measured rows and suspensions in one exponential.
        self._summed = None
        if base is not BELL_CURVE:
            reached = counts * ~below
            self._summed = _Rows(codes, scores - self.ends[codes] * (rises or 1), none, reached)
        scatter = math.sqrt(counts @ (scores - self.centres[codes]) ** 2 / counts.sum()) or 1.0

        def binned(chosen: Flags) -> _Rows:
            widths = np.where(above | below, 0.0, high - low)[chosen]
            keys = np.rint(np.array([scores[chosen], widths]) * (_BINS_A_SCALE / scatter))
            first, index = np.unique(
                np.vstack([codes[chosen], keys]), axis=1, return_index=True, return_inverse=True
            )[1:]
            totals, starts, spans = (
                np.bincount(index.ravel(), counts[chosen] * x).astype(float)
                for x in (1, scores[chosen], widths)
            )
            return _Rows(codes[chosen][first], starts / totals, spans / totals, totals)

        def between(z: Floats, width: Floats) -> Floats:
            # The sum has already taken the survival to the interval's start.
            return base.log_between(z, width) - (base.log_sf(z) if self._summed else 0)

        curves: list[tuple[Flags, Callable[[Floats, Floats], Floats]]] = [
            (above & (base is BELL_CURVE), lambda z, _: base.log_sf(z)),
            (below, lambda z, _: base.log_cdf(z)),
            (~(measured | above | below), between),
        ]
        self._censored = [(binned(chosen), curve) for chosen, curve in curves if chosen.any()]
        self.work = self.size + sum(rows.codes.size for rows, _ in self._censored)

    def log_likelihood(self, shift: Floats, rate: Floats, ratio: Floats) -> Floats:
        """Summed over the groups. The arguments broadcast, with a last axis of length 1."""
        n, fixed = self.measured, 0.0 * rate
        if self.base is BELL_CURVE:
            fixed = -(rate**2) * self.squares / 2 - n * math.log(2 * math.pi) / 2
        if self.base is BELL_CURVE and not self._censored:
            spread = 1 + n * ratio**2
            logs = -(n * (rate * self.means - shift) ** 2 / spread + np.log(spread)) / 2
        else:
            logs = self._integrated(shift, rate, ratio)
        total: Floats = (fixed + logs).sum(axis=-1)
        return total

    def _integrated(self, shift: Floats, rate: Floats, ratio: Floats) -> Floats:
        log_sum = None
        if rows := self._summed:
            terms = np.exp(np.minimum(rate * rows.scores, 600))
            log_sum = np.log(rows.sums(terms) + 1e-300) + rate * self.ends * (self.rises or 1)
        by_parts = (ratio > _WIDE_RATIO) & bool(self.rises)

        def log_f(u: Floats) -> Floats:
            logs, a = self._given(u, rate, log_sum), (u - shift) / ratio
            plain: Floats = logs - a * a / 2 - np.log(ratio * math.sqrt(2 * math.pi))
            if not by_parts.any():
                return plain
            # An edge is too sharp for a wide normal's nodes, so that integral is taken by parts.
            steepness = np.abs(self._given(u + 1e-4, rate, log_sum) - logs) * 1e4
            parts = logs + np.log(steepness + 1e-300) + log_ndtr(-self.rises * a)
            return np.where(by_parts, parts, plain)

        u, width = self._start(shift, rate, ratio, log_sum, by_parts)
        # A fixed number of Newton steps keeps the result smooth in the parameters.
        for _ in range(3 if self._censored or self.rises else 1):
            left, middle, right = log_f(u + np.multiply.outer([-0.5, 0, 0.5], width))
            curvature = np.clip(4 * (2 * middle - left - right), 0.1, 1e4)
            u = u + width * np.clip((right - left) / curvature, -8, 8)
            width = width / np.sqrt(curvature)
        logs = log_f(u + np.multiply.outer(_HERMITE_NODES, width))
        top = logs.max(axis=0)
        weights = _HERMITE_WEIGHTS * np.exp(_HERMITE_NODES**2 / 2)
        found: Floats = top + np.log(np.tensordot(weights, np.exp(logs - top), 1) * width)
        return found

    def _start(
        self, shift: Floats, rate: Floats, ratio: Floats, log_sum: Floats | None, by_parts: Flags
    ) -> tuple[Floats, Floats]:
        """Roughly where each integrand peaks, and its width."""
        if self.rises:
            quantile = self.base.upper_quantile if self.rises > 0 else self.base.quantile
            own = rate * self.ends * self.rises - quantile(-1 / self.units)
        else:
            own = rate * self.centres
        if log_sum is not None and self.rises >= 0:
            own = np.where(log_sum > -600, log_sum - np.log(self.failures), own)
        gap, spread = own - shift, self.failures * ratio**2
        short = gap / (1 + spread)
        if log_sum is not None:  # on its steep side, an exponential holds the peak close
            short = np.minimum(short, np.log1p(np.maximum(gap, 0) / spread))
        width = ratio / np.sqrt(1 + spread) + 0 * gap
        if not self.rises:
            return own - short, width
        free = np.where(by_parts, own, shift)
        return np.where(self.rises * gap > 0, own - short, free), np.where(by_parts, 0.8, width)

    def _given(self, u: Floats, rate: Floats, log_sum: Floats | None) -> Floats:
        """Each group's log-likelihood at its own u."""
        z = rate * self.means - u
        if log_sum is None:
            logs = z * z * (self.measured / -2)
        else:
            logs = self.measured * z - np.exp(np.minimum(log_sum - u, 600))
        for rows, curve in self._censored:
            terms = curve(rate * rows.scores - u[..., rows.codes], rate * rows.widths)
            logs[..., rows.groups] += rows.sums(terms)
        return logs


class GroupLikelihood:
    """`codes` number the groups from 0, with none left out."""

    def __init__(self, sample: Sample, codes: Indexes, fit: FamilyFit) -> None:
        family, counts = fit.family, sample.counts
        low, high = (
            (family.transform(ends) - fit.location) / fit.scale
            for ends in (sample.low, sample.high)
        )
        measured = low == high

        def all_rows(chosen: Flags) -> Flags:
            return ~np.isin(codes, codes[~chosen])

        rises = all_rows(np.isinf(high)).astype(int) - all_rows(np.isinf(low))
        closed = all_rows(measured) & (family.base is BELL_CURVE)
        self._sets = []
        for kind in np.unique(kinds := np.where(closed, 2, rises)):
            rows = kinds == kind
            own = np.unique(codes[rows], return_inverse=True)[1]
            direction = 0 if kind == 2 else int(kind)
            self._sets.append(
                _GroupSet(family.base, own, low[rows], high[rows], counts[rows], direction)
            )
        self.work, self._rows = sum(each.work for each in self._sets), counts.size
        self._measured = float(counts @ measured)
        # From a density of the scores to one of the values, so that families can be compared.
        self.log_jacobian = -self._measured * math.log(fit.scale)
        if family.logged:
            self.log_jacobian -= float(counts[measured] @ np.log(sample.values[measured]))

    def at(self, shifts: Floats, rates: Floats, ratios: Floats) -> Floats:
        """`shifts` have the axes ratio, rate and shift, and `rates` the first two of those."""
        flat = shifts.reshape(-1, shifts.shape[-1], 1)
        rate = rates.reshape(-1, 1, 1)
        ratio = np.maximum(ratios, 1e-4).repeat(rates.shape[1])[:, None, None]
        step = max(1, _ENTRIES_AT_ONCE // max(self.work * flat.shape[1], self._rows // 10))
        parts = [
            sum(each.log_likelihood(flat[at], rate[at], ratio[at]) for each in self._sets)
            for at in (slice(start, start + step) for start in range(0, len(flat), step))
        ]
        logs: Floats = np.concatenate(parts).reshape(shifts.shape)
        return logs + self._measured * np.log(rates)[..., None]

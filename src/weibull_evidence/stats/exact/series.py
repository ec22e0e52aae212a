"""Failure modes in series: R = R1 R2 ..., so a unit's cumulative hazard is the sum of its modes'.

Each mode is fitted with all other units as suspensions (Nelson, Applied Life Data Analysis, 1982,
chapter 5). Its confidence, as a function of the reliability asked, is the posterior distribution
of its cumulative hazard at the limit. The modes are independent, so those are convolved.
"""

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from scipy.special import chdtrc, expit, log_expit, ndtr, ndtri_exp

from weibull_evidence.stats.core.errors import OUT_OF_RANGE, InputError
from weibull_evidence.stats.core.family import WEIBULL
from weibull_evidence.stats.core.questions import (
    LOWER,
    Limits,
    Method,
    log_hazard_allowed,
    reliability_of_hazard,
)
from weibull_evidence.stats.core.sample import Flags, Floats, Sample
from weibull_evidence.stats.exact.any_family import table_evidence
from weibull_evidence.stats.fit.families import fit_family
from weibull_evidence.stats.numerics.roots import solve_by_secants

SLOPE_TEST_LEVEL = 0.2  # lax, since pooling modes that differ costs more than parting like ones
_LATTICE = 2048  # steps of hazard, up to that allowed
_CLOSEST_SCORES = 0.5  # between known points of a hazard's distribution, for lines to join them
_SCORE_RANGE = -3.7, 5.5  # beyond these, a point moves neither the confidence nor the doubt
_SEARCH_SLACK = 1e-4  # of evidence: those points move with the question, so roots are no finer


def _one_mode(sample: Sample, failed: Flags) -> Sample:
    """Every other unit is suspended at the age that it surely reached."""
    high = np.where(failed, sample.high, np.inf)
    return replace(sample, high=high, mode=None).take(failed | (sample.low > 0))


def split_modes(sample: Sample) -> dict[str, Sample]:
    """A sample for each mode, the commonest first. It is empty without two such.

    Modes with one failure join each other, or if there is only one, the commonest.
    """
    if sample.mode is None or sample.pass_fail or not sample.positive:
        return {}
    codes, names = np.where(sample.failed, sample.mode.codes, -2), [*sample.mode.names, "Not named"]
    found = sorted(
        np.unique(codes[sample.failed]), key=lambda code: -sample.counts @ (codes == code)
    )

    rare = [code for code in found if sample.counts @ (codes == code) == 1]
    groups = [[code] for code in found if code not in rare]
    if groups and rare:
        groups = [*groups, rare] if len(rare) > 1 else [groups[0] + rare, *groups[1:]]
    return {
        " or ".join(names[code] for code in group): _one_mode(sample, np.isin(codes, group))
        for group in (groups if len(groups) > 1 else [])
    }


def slopes_differ(sample: Sample, modes: dict[str, Sample]) -> bool:
    """The likelihood-ratio test of one Weibull slope. An interval is taken at its top.

    With one slope the modes are the pooled Weibull, and each failure's mode is a multinomial draw.
    """
    if not modes:
        return False
    parts = [Sample.of(each.values, each.failed, each.counts) for each in (sample, *modes.values())]
    if not all(each.shows_slope for each in parts):
        return parts[0].shows_slope  # a mode with no slope to show cannot be taken to share one
    pooled, *apart = (fit_family(each, WEIBULL).log_likelihood for each in parts)
    pooled += sum(m.failures * math.log(m.failures / sample.failures) for m in modes.values())
    return bool(chdtrc(len(modes) - 1, max(2 * (sum(apart) - pooled), 0)) < SLOPE_TEST_LEVEL)


class InSeries:
    """The answers for units that fail by the first of several modes, each with its own method."""

    def __init__(self, methods: Sequence[Method[Limits]], side: int = LOWER) -> None:
        self.methods, self.side = methods, side

    def evidence(self, limit: Limits, reliability: float) -> float:
        allowed = log_hazard_allowed(reliability, self.side)
        # Each hazard is rounded to the lattice, on which the one allowed lies between two points.
        edges = np.log((np.arange(_LATTICE) + 0.5) / (_LATTICE - 0.5)) + allowed
        total = np.ones(1)
        for method in self.methods:
            chances = np.diff(self._hazard_below(method, limit, edges), prepend=0)
            spectra = np.fft.rfft(total, 2 * _LATTICE) * np.fft.rfft(chances, 2 * _LATTICE)
            total = np.fft.irfft(spectra)[:_LATTICE]
        return self.side * table_evidence(float(total.sum()))

    def reliability(self, limit: Limits, evidence: float) -> float:
        own = [method.reliability(limit, evidence) for method in self.methods]
        start = min(max(min(own) if self.side == LOWER else max(own), 1e-6), 1 - 1e-6)
        odds = solve_by_secants(
            lambda odds: -self._excess(limit, float(expit(odds)), evidence),
            math.log(start / (1 - start)),
            1.0,
            edge=30,
        )
        return float(expit(min(odds, 30)))

    def limit(self, reliability: float, evidence: float) -> Limits:
        def earliest(share: float) -> float:
            hazard = log_hazard_allowed(reliability, self.side) + math.log(share)
            own = reliability_of_hazard(hazard, self.side)
            return min(method.limit(own, evidence).ends[self.side] for method in self.methods)

        # It lies near where one mode takes the whole hazard, or its equal share of it.
        late, early = earliest(1.0), earliest(1 / len(self.methods))

        def at(step: float) -> Limits:
            x = late * (early / late) ** step if early > 0 else late + (early - late) * step
            return Limits.of(x, self.side)

        step = solve_by_secants(
            lambda step: self.side * self._excess(at(step), reliability, evidence),
            0.5,
            1.0,
            edge=20,
        )
        if math.isinf(step):
            raise InputError(OUT_OF_RANGE)
        return at(step)

    def _excess(self, limit: Limits, reliability: float, evidence: float) -> float:
        """On the solver's scale, and a little short, so that a root does reach the evidence."""
        excess = self.evidence(limit, reliability) - evidence - _SEARCH_SLACK
        return excess * 1e-7 / _SEARCH_SLACK

    def _hazard_below(self, method: Method[Limits], limit: Limits, edges: Floats) -> Floats:
        """The chance that the mode's ln cumulative hazard at the limit is under each edge."""

        def score(log_hazard: float) -> float:
            share = min(max(reliability_of_hazard(log_hazard, self.side), 1e-300), 1 - 2**-53)
            odds = self.side * method.evidence(limit, share)
            return math.copysign(float(ndtri_exp(log_expit(-abs(odds)))), odds)

        known = {x: score(x) for x in np.linspace(edges[0], edges[-1], 7).tolist()}
        gaps = list(zip(known, [*known][1:], strict=False))
        while gaps:
            left, right = gaps.pop()
            low, high = np.clip([known[left], known[right]], *_SCORE_RANGE)
            if high - low > _CLOSEST_SCORES and right - left > 1 / _LATTICE:
                middle = (left + right) / 2
                known[middle] = score(middle)
                gaps += [(left, middle), (middle, right)]
        chances: Floats = ndtr(np.interp(edges, *zip(*sorted(known.items()), strict=True)))
        return chances

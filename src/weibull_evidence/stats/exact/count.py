"""C = I(1 - R; m + 1, n - m) for m misses in n, whatever the shape: Clopper and Pearson (1934)."""

import bisect
import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.special import betainc, betaincinv

from weibull_evidence.stats.core.errors import InputError
from weibull_evidence.stats.core.evidence import (
    EVIDENCE_TOLERANCE,
    evidence_of_chances,
    to_confidence,
)
from weibull_evidence.stats.core.phrases import counted
from weibull_evidence.stats.core.questions import BOTH, LOWER, UPPER, Limits
from weibull_evidence.stats.core.sample import Floats, Sample
from weibull_evidence.stats.numerics.roots import least_whole

CONTRADICTION_RATE = 0.05


@dataclass(frozen=True)
class Tally:
    """Units that met the limits, missed them for sure, may have missed, or tell nothing."""

    met: float
    missed: float
    doubtful: float
    left_out: float

    @property
    def against(self) -> float:
        return self.missed + self.doubtful


def count_evidence(met: float, missed: float, reliability: float) -> float:
    """The log odds of that confidence.

    >>> round(to_confidence(count_evidence(59, 0, 0.95)), 4)
    0.9515
    """
    if not met:
        return evidence_of_chances(0, 1)
    shown, unshown = (
        betainc(missed + 1, met, 1 - reliability),
        betainc(met, missed + 1, reliability),
    )
    return evidence_of_chances(float(shown), float(unshown))


def misses_allowed(units: int, reliability: float, evidence: float) -> int:
    """The most misses among the units that still give the evidence; -1 if none may."""

    def too_many(places: int) -> bool:
        found = count_evidence(max(units + 1 - places, 0), places - 1, reliability)
        return found < evidence - EVIDENCE_TOLERANCE

    return (least_whole(too_many, 0, units + 1) or units + 1) - 2


class Count:
    def __init__(self, sample: Sample, side: int) -> None:
        self.sample, self.side = sample, side

    def tally(self, limit: Limits) -> Tally:
        """A value on a limit meets it. A suspension short of a lone lower limit is left out."""
        sample = self.sample
        met = float(sample.counts @ ((sample.low >= limit.lower) & (sample.high <= limit.upper)))
        left_out = 0.0
        if limit.side == LOWER:
            left_out = float(sample.counts @ (~sample.failed & (sample.low < limit.lower)))
        missed = self.sure_misses(limit)
        return Tally(met, missed, sample.units - met - missed - left_out, left_out)

    def evidence(self, limit: Limits, reliability: float) -> float:
        tally = self.tally(limit)
        return count_evidence(tally.met, tally.against, reliability)

    def reliability(self, limit: Limits, evidence: float) -> float:
        tally = self.tally(limit)
        if not tally.met:
            return 0.0
        return float(betaincinv(tally.met, tally.against + 1, to_confidence(-evidence)))

    def limit(self, reliability: float, evidence: float) -> Limits:
        """The tightest of the values themselves that the count supports (Wilks, 1941)."""
        sample = self.sample
        sample.require_numbers()
        if self.side == BOTH:
            # A pair of limits taken from the data uses up one miss.
            places = misses_allowed(sample.units, reliability, evidence) + 1
            found = Limits(
                self._ordered(sample.low, places // 2),
                -self._ordered(-sample.high, (places + 1) // 2),
            )
        else:
            ends = np.unique(sample.low if self.side == LOWER else -sample.high).tolist()

            def short(end: float) -> bool:
                found = self.evidence(Limits.of(self.side * end, self.side), reliability)
                return math.isfinite(end) and found < evidence - EVIDENCE_TOLERANCE

            first_short = bisect.bisect_left(ends, True, key=short)
            end = ends[first_short - 1] if first_short else -math.inf
            found = Limits.of(self.side * end, self.side)
        if len(found.ends) < (2 if self.side == BOTH else 1):
            raise InputError(
                f"By counting alone, {counted(sample.units, 'unit')} with these results cannot "
                "show that reliability at that confidence for any limit. Test more, ask for less, "
                "or use a distribution or a known slope that fits."
            )
        return found

    def sure_misses(self, limit: Limits) -> float:
        outside = np.zeros(self.sample.counts.size, bool)
        for side, end in limit.ends.items():
            outside |= self._best_cases[side] < side * end
        return float(self.sample.counts @ outside)

    def most_reliability(self, missed: float) -> float:
        """Above this, so many sure misses would come in under 5% of tests."""
        if not missed:
            return 1.0
        return 1 - float(betaincinv(missed, self.sample.units - missed + 1, CONTRADICTION_RATE))

    def contradicts(self, limit: Limits, reliability: float) -> bool:
        return reliability > self.most_reliability(self.sure_misses(limit))

    def uncontradicted(self, limit: Limits, reliability: float) -> Limits:
        """The limits, eased as far as it takes for the sure misses not to contradict them."""
        if not self.contradicts(limit, reliability):
            return limit
        units = self.sample.units
        too_many = least_whole(lambda m: reliability > self.most_reliability(m), 0, units) or units
        place = (too_many - 1) // len(limit.ends) + 1
        eased = {
            side: side * min(side * end, self._ordered(self._best_cases[side], place))
            for side, end in limit.ends.items()
        }
        return Limits(eased.get(LOWER, -math.inf), eased.get(UPPER, math.inf))

    @cached_property
    def _best_cases(self) -> dict[int, Floats]:
        """Each row's value furthest on the safe side of a limit, signed so that less is worse."""
        low, high = self.sample.low, self.sample.high
        ends = {LOWER: high, UPPER: -low}
        if self.side == LOWER and not self.sample.has_intervals:
            return ends
        return {side: np.where(low < high, np.nextafter(x, -np.inf), x) for side, x in ends.items()}

    def _ordered(self, values: Floats, place: int) -> float:
        """The value of the unit in that place from the least; minus infinity before the first."""
        if place < 1:
            return -math.inf
        order = np.argsort(values)
        return float(values[order[np.searchsorted(self.sample.counts[order].cumsum(), place)]])

"""The other ways to read a sample, one of which each `Doubt` holds.

Each gives the samples that the other reading could be. It gives none where the limits make that
reading the same as the first, or implausible. Rows go by the numbers in `Sample.rows`.
"""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from weibull_evidence.stats.core.questions import Limits
from weibull_evidence.stats.core.sample import Floats, Indexes, Sample

# A limit of 5 beside results near 0.05 is in percent. Ten is halfway there, on a log scale.
_PERCENT_RATIO = 10


class Percent(float):
    """A number that was written, or formatted, as a percentage."""


def _missing_ends(sample: Sample, limits: Limits) -> list[tuple[float, float]]:
    """The intervals in which a unit misses. Beside an upper limit, no positive value is below 0."""
    above = [(limits.upper, np.inf)] if limits.upper < np.inf else []
    if limits.lower == -np.inf or (above and limits.lower <= 0 and sample.positive):
        return above
    return [(-np.inf, limits.lower), *above]


def with_units(low: Floats, high: Floats, sample: Sample, limits: Limits) -> list[Sample]:
    """With further units. Each has its own serial, and the other roles of the first failure."""
    size, added = len(sample.counts), np.arange(len(low))
    more = sample.take(np.r_[np.arange(size), np.full(len(low), sample.failed.argmax())])
    more.low[size:], more.high[size:], more.counts[size:] = low, high, 1
    for unit in filter(None, (more.serial, more.identifier)):
        unit.codes[size:] = len(unit.names) + added
    serial, identifier = (
        unit and replace(unit, names=[*unit.names, *map(str, added)])
        for unit in (more.serial, more.identifier)
    )
    return [replace(more, serial=serial, identifier=identifier)]


def with_misses(units: int, sample: Sample, limits: Limits) -> list[Sample]:
    """With further units that missed a limit."""
    return [
        with_units(np.full(units, low), np.full(units, high), sample, limits)[0]
        for low, high in _missing_ends(sample, limits)
    ]


def rows_missed(rows: Indexes, sample: Sample, limits: Limits) -> list[Sample]:
    """Those rows missed a limit, whatever their values say."""
    outside = (sample.high < limits.lower) | (sample.low > limits.upper)
    chosen = np.isin(sample.row_numbers, rows) & ~outside
    return [
        replace(
            sample, low=np.where(chosen, low, sample.low), high=np.where(chosen, high, sample.high)
        )
        for low, high in (_missing_ends(sample, limits) if chosen.any() else ())
    ]


def in_percent(rows: Sequence[int], sample: Sample, limits: Limits) -> list[Sample]:
    """Those rows are percentages, and a limit that looks like one was typed without its sign."""
    chosen = np.isin(sample.row_numbers, rows)
    sizes = np.abs(sample.values[chosen])
    bare = [abs(end) for end in limits.ends.values() if not isinstance(end, Percent)]
    if not (bare and sizes.any()):
        return []
    if max(bare) <= min(_PERCENT_RATIO * sizes.mean(), max(1, 2 * sizes.max())):
        return []
    scale = np.where(chosen, 100, 1)
    return [replace(sample, low=sample.low * scale, high=sample.high * scale)]


def same_units(sample: Sample, limits: Limits) -> list[Sample]:
    """Equal totals at each age, with failures that never fall, may be one set of units."""
    ages, at = np.unique(sample.values, return_inverse=True)
    total, failed = (np.bincount(at, sample.counts * rows) for rows in (1, sample.failed))
    counts = np.r_[np.diff(failed, prepend=0), total[-1] - failed[-1]]
    plain = sample.stress is None and not (sample.lot or sample.subgroup or sample.serial)
    if not plain or len(ages) < 2 or np.ptp(total) or counts.min() < 0:
        return []
    return [Sample(np.r_[-np.inf, ages], np.r_[ages, np.inf], counts).take(counts > 0)]


def statuses_turned(sample: Sample, limits: Limits) -> list[Sample]:
    """Each failure is a suspension, and each suspension a failure."""
    return [replace(sample, high=np.where(sample.failed, np.inf, sample.low), mode=None)]

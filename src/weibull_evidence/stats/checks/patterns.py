"""Patterns in a sample that an experienced engineer would question.

The thresholds keep false warnings on clean data rare: `benchmarks/false_warnings.py` measures them.
"""

from decimal import Decimal

import numpy as np

from weibull_evidence.stats.core.finding import Finding, warned
from weibull_evidence.stats.core.questions import LOWER
from weibull_evidence.stats.core.sample import Flags, Floats, Sample

_MOST_INSPECTIONS = 15


def _tie_sizes(values: Floats, counts: Floats) -> tuple[Floats, Floats]:
    """The distinct values in rising order, and the units at each."""
    levels, which = np.unique(values, return_inverse=True)
    return levels, np.bincount(which, counts, len(levels)).astype(float)


def pattern_findings(sample: Sample, side: int = LOWER) -> list[Finding]:
    """Warnings of run-outs with no mark, and of inspection times typed as exact failures.

    Lives have a lower limit alone. Under any other, only values heaped at the top are in doubt.
    """
    if sample.pass_fail or not sample.failures:
        return []
    if side != LOWER and sample.values.min() == sample.largest:
        return []
    values, counts = sample.failure_values, sample.failure_counts
    if sample.has_intervals:
        exact = ~sample.within[sample.failed]
        values, counts = values[exact], counts[exact]
    top = sample.values == sample.largest
    findings = []
    if (sample.low[top] == sample.high[top]).all() and _ends_in_run_outs(values, counts):
        units = int(sample.counts[top].sum())
        findings.append(warned("unmarked_run_outs", units=units, value=sample.largest))
        values, counts = values[values < sample.largest], counts[values < sample.largest]
    # A glance at the first rows spares a sort of them all.
    if side == LOWER and len(values) and len(np.unique(values[:200])) <= _MOST_INSPECTIONS:
        levels, sizes = _tie_sizes(values, counts)
        if _are_inspections(levels, sizes, life_test=bool(sample.suspensions or findings)):
            earlier = float(levels[-2]) if len(levels) > 1 else 0.0
            figures = {"units": int(sizes.sum()), "times": len(levels), "earlier": earlier}
            findings.append(warned("inspection_times", later=float(levels[-1]), **figures))
    return findings


def _significant_digits(value: float) -> int:
    return len(Decimal(f"{value:.12g}").normalize().as_tuple().digits)


def _ends_in_run_outs(values: Floats, counts: Floats) -> bool:
    """Whether more units share the largest value than rounding would bring together."""
    if counts[values == values.max()].sum() < 2:
        return False
    levels, sizes = _tie_sizes(values, counts)
    tied, others = sizes[-1], sizes[:-1]
    if not len(others):
        return bool(tied > 3)
    if tied >= 2 + 2 * others.max():
        return True
    # A small tie counts at a round figure, above values that are written more finely and
    # are not all close to it, as measurements are to their nominal size.
    if levels[0] > 0.9 * levels[-1]:
        return False
    finer = np.median([*map(_significant_digits, levels[-10:-1])])
    return bool(tied > others.max() and _significant_digits(levels[-1]) <= min(2, finer - 1))


def _are_inspections(levels: Floats, sizes: Floats, life_test: bool) -> bool:
    """Whether the failures are heaped on a few values, far apart for their size and spread.

    A gauge rounds to steps that are small beside the value, and classes go by their middles.
    """
    if levels[0] <= 0 or len(levels) > _MOST_INSPECTIONS:
        return False
    if len(levels) == 1:
        return life_test and bool(sizes[0] > 2)
    steps = np.diff(levels)
    middles = np.allclose(levels / steps.min() % 1, 0.5)
    # Fewer ties will do in a life test whose failures all fall on a short, even schedule.
    rounds = levels / steps.min()
    scheduled = life_test and rounds[-1] <= 12 and np.allclose(rounds, rounds.round())
    if middles or sizes.sum() < (max(4, len(levels) + 1) if scheduled else max(5, 2 * len(levels))):
        return False
    logs = np.log(levels)
    spread = np.sqrt(np.cov(logs, aweights=sizes, ddof=0))
    return bool(np.median(np.diff(logs)) >= max(0.4 * spread, 0.05 if life_test else 0.12))


def upside_down_signs(values: Floats, failed: Flags, counts: Floats) -> int:
    """Where the failures are tied at the end of the test and the suspensions scattered before it,
    the number of failures or of those earlier times, whichever is less. Otherwise 0.

    Units that are taken off test together share a time, and units that fail do not.
    """
    last = values == values.max()
    if (failed | last).all():
        return 0
    closing = counts[last & failed].sum()
    # A test stopped at a failure has that one unit at its end too.
    if closing < 2 or counts[last & ~failed].sum() > 1:
        return 0
    failures, suspensions = (
        _tie_sizes(values[rows], counts[rows])[1] for rows in (failed, ~failed)
    )
    if closing + len(suspensions) < 4 or 4 * closing < failures.sum():
        return 0
    heaped = failures.mean() >= max(2, 1.5 * suspensions.mean())
    return int(min(failures.sum(), len(np.unique(values[~(failed | last)])))) if heaped else 0

"""The deviation within subgroups, or between neighbours in the run, behind Cp and Cpk.

It is the mean range over d2 for equal subgroups of up to ten, else the pooled deviation over c4,
and with no subgroups the mean moving range over d2 for two (Montgomery, *Introduction to
Statistical Quality Control*, chapters 6 and 8).
"""

import math
from dataclasses import dataclass

import numpy as np
from scipy.special import poch

from weibull_evidence.stats.core.finding import Finding, noted
from weibull_evidence.stats.core.sample import Floats, Indexes, Sample
from weibull_evidence.stats.exact.group_study import first_of_each, group_least
from weibull_evidence.stats.models.choice import group_codes, repeated_units

# The mean range of that many standard normal values, to the digits that control charts use.
D2 = {2: 1.128, 3: 1.693, 4: 2.059, 5: 2.326, 6: 2.534, 7: 2.704, 8: 2.847, 9: 2.970, 10: 3.078}


@dataclass(frozen=True)
class WithinDeviation:
    """`basis` says how it was found, or why there is none."""

    value: float | None
    basis: Finding


def within_deviation(sample: Sample) -> WithinDeviation:
    """For measured values. Repeats show only the gauge, so each unit gives its first reading."""
    units, _ = repeated_units(sample)
    # A column such as Sample, whose entries repeat over different units, numbers subgroups too.
    groups = group_codes(sample, sample.subgroup or sample.identifier)
    if units is not None:
        sample = first_of_each(sample, units)
        groups = group_codes(sample, sample.subgroup)
    if groups is not None and 0 < groups.max() < sample.units - 1:
        return _within_subgroups(sample.values, sample.counts, groups)
    steps = np.diff(sample.values)
    runs = steps if sample.lot is None else steps[np.diff(sample.lot.codes) == 0]
    if sample.counts.max() > 1 or (runs >= 0).all() or (runs <= 0).all():
        return WithinDeviation(None, noted("within_no_order"))
    return WithinDeviation(float(np.abs(steps).mean()) / D2[2], noted("within_moving_range"))


def _within_subgroups(values: Floats, counts: Floats, groups: Indexes) -> WithinDeviation:
    sizes = np.bincount(groups, counts)
    least, greatest = group_least(groups, values), -group_least(groups, -values)
    if (least == greatest).all():
        return WithinDeviation(None, noted("within_no_scatter"))
    size = int(sizes[0])
    if (sizes == size).all() and size in D2:
        basis = noted("within_ranges", subgroups=sizes.size, size=size, d2=D2[size])
        return WithinDeviation(float((greatest - least).mean()) / D2[size], basis)
    residuals = values - (np.bincount(groups, counts * values) / sizes)[groups]
    freedom = float(sizes.sum()) - sizes.size
    c4 = float(poch(freedom / 2, 0.5)) / math.sqrt(freedom / 2)
    pooled = math.sqrt(counts @ residuals**2 / freedom)
    return WithinDeviation(pooled / c4, noted("within_pooled", subgroups=sizes.size))

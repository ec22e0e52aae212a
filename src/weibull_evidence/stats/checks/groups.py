"""Whether groups of rows differ, by the log-rank test (Mantel, 1966) or the F test."""

from collections.abc import Collection

import numpy as np
from scipy.special import chdtrc, fdtrc

from weibull_evidence.stats.core.finding import Finding, warned
from weibull_evidence.stats.core.sample import Indexes, Sample

MOST_GROUPS = 20
IDENTIFIER_TEST_LEVEL = 0.05
_GROUP_TEST_LEVEL = 0.01  # shared among all the columns tested


def log_rank_p_value(sample: Sample, groups: Indexes) -> float:
    """The log-rank test that all groups share one distribution, with an interval at its top."""
    times = np.unique(sample.failure_values)
    if len(times) > 1000:
        times = times[np.linspace(0, len(times) - 1, 1000).astype(int)]
    # A failure counts at the first time not before it. A suspension is at risk up to its own.
    slots = np.where(
        sample.failed,
        np.searchsorted(times, sample.values),
        np.searchsorted(times, sample.values, "right") - 1,
    )
    groups = np.unique(groups, return_inverse=True)[1]
    leaving, failing = np.zeros((2, len(times) + 1, groups.max() + 1))
    np.add.at(leaving, (slots + 1, groups), sample.counts)
    np.add.at(failing, (slots + 1, groups), sample.counts * sample.failed)
    at_risk = np.cumsum(leaving[:0:-1], axis=0)[::-1]
    units, failures = at_risk.sum(axis=1), failing[1:].sum(axis=1)
    shares = at_risk / units[:, None]
    excess = failing.sum(axis=0) - failures @ shares
    weights = failures * (units - failures) / np.maximum(units - 1, 1)
    variance = np.diag(weights @ shares) - (shares.T * weights) @ shares
    freedom = np.linalg.matrix_rank(variance, 1e-10 * variance.max(), hermitian=True)
    if not freedom:
        return 1.0
    return float(chdtrc(freedom, excess @ np.linalg.pinv(variance, 1e-10, True) @ excess))


def anova_p_value(sample: Sample, codes: Indexes) -> float:
    """The F test of one mean, which holds for many small groups. `codes` leave no number out."""
    y = sample.failed * 1.0 if sample.pass_fail else sample.values
    y = np.log(y) if sample.positive and not sample.pass_fail else y - y.mean()
    sizes = np.bincount(codes, sample.counts)
    means = np.bincount(codes, sample.counts * y) / sizes
    between = sizes @ (means - np.average(means, weights=sizes)) ** 2 / (sizes.size - 1)
    within = sample.counts @ (y - means[codes]) ** 2 / (sample.units - sizes.size)
    if not within:
        return float(y.min() == y.max())
    return float(fdtrc(sizes.size - 1, sample.units - sizes.size, between / within))


def group_findings(
    sample: Sample, allowed_for: Collection[str] = (), lots_listed: bool = False
) -> list[Finding]:
    """Warn of each column whose groups differ, but for those that a model allows for.

    `lots_listed` says that the answer comes with a row for each lot.
    """
    lots = lots_listed and sample.lot and sample.lot.header
    most = min(sample.units / 3, sample.counts.size / 2)
    tested = [
        column
        for column in sample.labels
        if column.header not in allowed_for
        and column.codes.min() >= 0
        and 1 < np.unique(column.codes).size <= most
    ]
    return [
        warned("groups_differ", column=column.header, flag=column.flag, lots=column.header == lots)
        for column in tested
        if sample.failures > 2
        and log_rank_p_value(sample, column.codes) < _GROUP_TEST_LEVEL / len(tested)
    ]


def reading_findings(
    sample: Sample, allowed_for: Collection[str] = (), lots_listed: bool = False
) -> list[Finding]:
    """All that can be said of a sample before a question is put to it."""
    return [*sample.readings, *group_findings(sample, allowed_for, lots_listed)]

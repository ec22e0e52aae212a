"""The results that a chart of them in their order shows."""

import numpy as np

from weibull_evidence.stats.core.sample import Indexes, Sample

RUN_ROWS = 150


def run_rows(sample: Sample) -> Indexes:
    """Every row, or of too many the least and greatest of each stretch, so that none stands out.

    Failures and suspensions are thinned apart, and share the room.
    """
    everything = np.arange(sample.values.size)
    if everything.size <= RUN_ROWS:
        return everything
    fewer, more = sorted((everything[sample.failed], everything[~sample.failed]), key=len)
    kept = _extremes(sample, fewer, RUN_ROWS // 2)
    return np.union1d(kept, _extremes(sample, more, RUN_ROWS - kept.size))


def _extremes(sample: Sample, rows: Indexes, room: int) -> Indexes:
    if rows.size <= room:
        return rows
    stretches = np.array_split(rows, room // 2)
    ends = (np.argmin, np.argmax)
    return np.unique([part[end(sample.values[part])] for part in stretches for end in ends])

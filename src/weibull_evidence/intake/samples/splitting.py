"""A sample split by one column, as the command's --by asks: by its groups, or its failure modes."""

from dataclasses import replace

import numpy as np

from weibull_evidence.intake.samples.building import TableSample
from weibull_evidence.intake.samples.groups import column_labels
from weibull_evidence.stats.core.finding import noted
from weibull_evidence.stats.core.sample import Labels, Sample

_STATUS_NOTES = ("failure_modes", "chosen_statuses")


def split_sample(read: TableSample, by: int) -> dict[str, Sample]:
    sample, table, first = read.sample, read.table, read.layout[0]
    if sample.mode is not None and by == read.roles["mode"]:
        return _split_by_mode(sample, sample.mode)
    if by == first.status:
        cause = f"{table.name(by)} names no failure mode. Give --by another column."
        raise table.header_error(by, cause)
    rows = sample.row_numbers % len(table.body[first.value])
    groups = column_labels(table, by).take(rows)
    if (nameless := groups.codes < 0).any():
        cause = "the row has no group. Name one in every row."
        raise table.origin.error(table.top + int(rows[nameless].min()), by, cause)
    return {
        groups.names[code]: sample.take(groups.codes == code) for code in np.unique(groups.codes)
    }


def _split_by_mode(sample: Sample, modes: Labels) -> dict[str, Sample]:
    """For each mode, every other unit is a suspension at the age when it was last seen whole."""
    readings = [each for each in sample.readings if each.code not in _STATUS_NOTES]
    groups = {}
    for code, name in enumerate(modes.names):
        own, note = modes.codes == code, noted("mode_alone", mode=name)
        high = np.where(own, sample.high, np.inf)
        alone = replace(sample, high=high, mode=None, readings=(*readings, note))
        groups[name] = alone.take(own | ~sample.within | (sample.low > 0))
    return groups

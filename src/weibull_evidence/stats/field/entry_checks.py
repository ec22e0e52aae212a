"""Signs that monthly counts were entered wrongly: as running totals, or before the month was over.

benchmarks/field_warnings.py measures how often each is seen in clean data, and in faulty data.
"""

import numpy as np
from scipy.special import pdtr

from weibull_evidence.stats.core.finding import Finding, warned
from weibull_evidence.stats.core.sample import Floats
from weibull_evidence.stats.field.warranty_table import WarrantyTable

LEAST_STEPS = 10
_CORRECTIONS = 0.05  # the falls that running totals may hold, as a share of their rises
_SLIPS = 0.005  # falls so slight that the rows need not be smooth as well
_SMOOTH = 0.12  # of the median roughness: 0.45 for Poisson counts, 0.14 / k for totals of k months
_SHORT_SHARE = 0.5  # of the usual count
RARE_CHANCE = 0.001


def are_running_totals(counts: Floats, *, by_year: bool = False) -> bool:
    """Whether the rows all but never fall, or fall little and are too smooth for monthly counts.

    NaN is a month with no figure. With `by_year`, totals may start again every twelve months.
    """
    counts = np.where(counts > 0, counts, np.nan) if by_year else counts
    steps = np.where(counts[:, :-1] > 0, np.diff(counts), np.nan)
    if by_year and steps.shape[1] > 12:
        months = np.arange(steps.shape[1]) % 12
        steps[:, months == np.bincount(months, np.nansum(steps.clip(max=0), 0)).argmin()] = np.nan
    rises = steps[steps > 0]
    if np.count_nonzero(~np.isnan(steps)) < LEAST_STEPS or (by_year and rises.size < LEAST_STEPS):
        return False
    risen, fallen = rises.sum(), -steps[steps < 0].sum()
    if fallen > _CORRECTIONS * risen:
        return False
    # A third difference is blind to a smooth trend, and has 20 times a Poisson count's variance.
    roughness = np.diff(steps, 2) ** 2 / (10 * (counts[:, 1:-2] + counts[:, 2:-1]) + 1)
    known = roughness[~np.isnan(roughness)]
    return bool(fallen <= _SLIPS * risen or (known.size and np.median(known) < _SMOOTH))


def falls_short(count: float, usual: float) -> bool:
    """Whether a month has under half its usual count, and less than chance would explain."""
    return count < _SHORT_SHARE * usual and bool(pdtr(count, usual) < RARE_CHANCE)


def running_total_findings(table: WarrantyTable) -> list[Finding]:
    counts = np.where(table.at_risk > 0, table.by_age, np.nan)
    return [warned("running_totals")] if are_running_totals(counts) else []


def unfinished_month(table: WarrantyTable) -> list[Finding]:
    """The last month's returns, against the rates that earlier months show at the same ages."""
    rows, ages = np.indices(table.by_age.shape)
    last = rows + ages == table.months - 1
    rates = (table.by_age * ~last).sum(axis=0) / np.maximum((table.at_risk * ~last).sum(axis=0), 1)
    count, due = float(table.by_age[last].sum()), float((table.at_risk * rates)[last].sum())
    return [warned("few_last_returns", count=count, due=due)] if falls_short(count, due) else []


def sales_entry_findings(sales: Floats) -> list[Finding]:
    """A report may hold totals so far, or run on into a month that is not over or has not begun."""
    known = np.nan_to_num(sales).clip(max=1e99)
    selling = np.count_nonzero(~np.isnan(sales).all(axis=1))
    if not known[:, -1].any() and selling > 2 and known.sum() > 20 * sales.shape[1]:
        return [warned("empty_last_month")]
    if are_running_totals(known, by_year=True):
        return [warned("running_sales")]
    # The poorest month of the year before allows for seasons and for bulk orders.
    *earlier, last = known[~np.isnan(sales[:, -1]), -13:].sum(axis=0).tolist()
    if len(earlier) > 2 and falls_short(last, min(earlier)):
        return [warned("short_last_month", count=last, usual=min(earlier))]
    return []

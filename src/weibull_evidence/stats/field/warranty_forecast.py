"""The returns to come from the units in service, with bounds that include the error of the fit.

For any one product they are a sum of binomials, which is then mixed over the products that the data
leave likely. Bounds that take the fit as true do not become right with more data: Tian, Meng,
Nordman and Meeker, "Predicting the number of future events", JASA, 2021.
"""

from dataclasses import dataclass

import numpy as np
from scipy.special import betaincinv

from weibull_evidence.stats.core.errors import InputError
from weibull_evidence.stats.core.family import COUNT, FAMILIES, UNKNOWN, WEIBULL, Family
from weibull_evidence.stats.core.phrases import counted
from weibull_evidence.stats.core.sample import Floats
from weibull_evidence.stats.exact.posterior import LocationScalePosterior
from weibull_evidence.stats.field.binomial_sums import BinomialSums
from weibull_evidence.stats.field.warranty_table import WarrantyTable
from weibull_evidence.stats.fit.families import FamilyFit, can_fit, fit_family, fit_shapes
from weibull_evidence.stats.fit.likelihood import Likelihood

_FEWEST_DRAWS, _MOST_DRAWS, _DRAWS_IN_TAIL = 1024, 8192, 32


@dataclass(frozen=True)
class ReturnBand:
    """One figure a month. Each bound holds by itself with the confidence."""

    expected: Floats
    lower: Floats
    upper: Floats


class ReturnsToCome:
    """The returns of each of the next months, from the units already shipped.

    With several plausible shapes each bound is the widest, and the likeliest gives the mean.
    `fits` are those shapes, likeliest first, and are empty for the count.
    """

    def __init__(self, table: WarrantyTable, months: int, confidence: float, distribution: str):
        self.confidence, self.fits = confidence, _warranty_fits(table, distribution)
        tail = min(confidence, 1 - confidence)
        draws = int(np.clip(_DRAWS_IN_TAIL / tail, _FEWEST_DRAWS, _MOST_DRAWS))
        oldest = table.ages[table.covered > 0].max(initial=0) + months
        oldest = min(oldest, table.term or oldest)
        # A fleet is a test stopped by the clock. Without that allowance the bounds run low.
        weights = [LocationScalePosterior(table.sample, fit, by_clock=True) for fit in self.fits]
        curves = [log_survival(w.fit.family, *w.parameter_draws(draws), oldest) for w in weights]
        curves = curves or [_counted_survival(table, draws, oldest)]
        self._monthly, self._running = zip(
            *(_sums_to_come(table, curve, months) for curve in curves), strict=True
        )

    def monthly(self) -> ReturnBand:
        return self._band(self._monthly)

    def running(self) -> ReturnBand:
        return self._band(self._running)

    def totals(self, level: float) -> list[float]:
        """For each shape, the total over all the months that is not exceeded with that chance."""
        return [float(sums[:, -1:].quantile(level)[0]) for sums in self._running]

    def _band(self, shapes: tuple[BinomialSums, ...]) -> ReturnBand:
        return ReturnBand(
            shapes[0].means.mean(axis=0),
            np.min([sums.quantile(1 - self.confidence) for sums in shapes], axis=0),
            np.max([sums.quantile(self.confidence) for sums in shapes], axis=0),
        )


def log_survival(family: Family, locations: Floats, scales: Floats, oldest: int) -> Floats:
    """ln of the share left at each whole age from 0, one row a product."""
    ages = family.transform(np.arange(1.0, oldest + 1))
    curves = family.base.log_sf((ages - locations[:, None]) / scales[:, None])
    return np.pad(curves, ((0, 0), (1, 0)))


def _warranty_fits(table: WarrantyTable, distribution: str) -> list[FamilyFit]:
    if distribution == COUNT:
        return []
    if not can_fit(table.sample, WEIBULL) or Likelihood(table.sample, WEIBULL).missing_power:
        later = table.by_age[:, 1:].sum()
        raise InputError(
            "There are too few returns for a fit. It needs two after their first month in "
            f"service, and units that outlasted them; the table has {later:,.0f} such among "
            f"{counted(table.returned, 'return')}. Wait for more, or use the count once some units "
            "have reached the end of the term."
        )
    if distribution == UNKNOWN:
        shapes = fit_shapes(table.sample)
        return [shapes.fits[name] for name in shapes.plausible]
    return [fit_family(table.sample, FAMILIES[distribution])]


def _counted_survival(table: WarrantyTable, draws: int, oldest: int) -> Floats:
    """Curves with no shape: each month of age has its own rate of return, with a beta weight."""
    returned, at_risk = (x.sum(axis=0)[:oldest] for x in (table.by_age, table.at_risk))
    if (seen := np.count_nonzero(at_risk)) < oldest:
        raise InputError(
            f"The count assumes no shape, so it cannot look past the oldest age seen, {seen} "
            f"months, and this forecast reaches {oldest}. Give a term of at most {seen} months if "
            'the warranty has one, or use the distribution "unknown".'
        )
    # A Latin hypercube. The old generator is the one whose stream numpy promises to keep.
    ranks = np.random.RandomState(0).random_sample((draws, oldest)).argsort(axis=0)
    # One more return is spread over the ages, as Clopper and Pearson's bound adds one.
    rates = betaincinv(returned + 1 / oldest, at_risk - returned + 1, (ranks + 0.5) / draws)
    return np.pad(np.log1p(-np.minimum(rates, 1 - 1e-15)).cumsum(axis=1), ((0, 0), (1, 0)))


def _sums_to_come(
    table: WarrantyTable, curves: Floats, months: int
) -> tuple[BinomialSums, BinomialSums]:
    """Each month's returns, and their running total: one row a curve, one column a month."""
    units, ages = table.covered[table.covered > 0], table.ages[table.covered > 0]
    today, before, moments = curves[:, ages], np.zeros(ages.size), []
    for month in range(1, months + 1):
        by_then = -np.expm1(curves[:, np.minimum(ages + month, curves.shape[1] - 1)] - today)
        moments.append([p**power @ units for p in (by_then - before, by_then) for power in (1, 2)])
        before = by_then
    means, squares, total_means, total_squares = np.transpose(moments, (1, 2, 0))
    return BinomialSums(means, squares), BinomialSums(total_means, total_squares)

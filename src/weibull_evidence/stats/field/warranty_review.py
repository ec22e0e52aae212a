"""A warranty forecast with its checks: a bad month, a poor fit, and a trial on the past."""

from dataclasses import dataclass

import numpy as np
from scipy.special import chdtrc

from weibull_evidence.stats.core.errors import InputError
from weibull_evidence.stats.core.finding import Finding, noted, warned
from weibull_evidence.stats.core.sample import Floats
from weibull_evidence.stats.field.binomial_sums import BinomialSums
from weibull_evidence.stats.field.entry_checks import unfinished_month
from weibull_evidence.stats.field.warranty_forecast import ReturnBand, ReturnsToCome, log_survival
from weibull_evidence.stats.field.warranty_table import WarrantyTable
from weibull_evidence.stats.fit.families import FamilyFit

BAD_MONTH_RATE = 0.05  # the chance of pointing out any month, in a table whose months are alike
_MISFIT_RATE = 0.01
_FEW_RETURNS = 10


@dataclass(frozen=True)
class BadMonth:
    """`expected` is at the rate that the other months show at the same ages."""

    month: str
    returned: int
    expected: float


@dataclass(frozen=True)
class Backtest:
    """The forecast of `months` ago for the months since, and the returns from those same units.

    Sound forecasts miss their bounds now and then, so only one that is `far_off` casts doubt.
    """

    months: int
    expected: float
    lower: float
    upper: float
    returned: int
    far_off: bool

    @property
    def held(self) -> bool:
        return self.lower <= self.returned <= self.upper


@dataclass(frozen=True)
class WarrantyReview:
    table: WarrantyTable
    confidence: float
    fits: list[FamilyFit]
    monthly: ReturnBand
    running: ReturnBand
    bad_months: list[BadMonth]
    backtest: Backtest | None
    findings: list[Finding]


def review_warranty(
    table: WarrantyTable, months: int, confidence: float, distribution: str
) -> WarrantyReview:
    forecast = ReturnsToCome(table, months, confidence, distribution)
    return WarrantyReview(
        table,
        confidence,
        forecast.fits,
        forecast.monthly(),
        forecast.running(),
        bad_months(table),
        _backtest(table, months, confidence, distribution),
        [*_warranty_doubts(table, forecast.fits, months), *table.notes],
    )


def bad_months(table: WarrantyTable) -> list[BadMonth]:
    """The shipment months that fail faster than the rest, clearest first. No shape is assumed.

    If all are alike, each return falls to a month by its share of the units then of that age. The
    false alarms allowed are divided among the months.
    """
    totals, at_risk = table.by_age.sum(axis=0), table.at_risk.sum(axis=0)
    shares, own = table.at_risk / np.maximum(at_risk, 1), table.by_age.sum(axis=1)
    chances = BinomialSums(shares @ totals, shares**2 @ totals).above(own - 1)
    # A month is compared only at the ages that others have reached.
    others = at_risk - table.at_risk
    expected = (table.at_risk * (totals - table.by_age) / np.maximum(others, 1)).sum(axis=1)
    returned = np.where(others > 0, table.by_age, 0).sum(axis=1)
    return [
        BadMonth(table.labels[row], int(returned[row]), float(expected[row]))
        for row in chances.argsort(kind="stable")
        if chances[row] * np.count_nonzero(shares.any(axis=1)) <= BAD_MONTH_RATE
    ]


def _backtest(
    table: WarrantyTable, months: int, confidence: float, distribution: str
) -> Backtest | None:
    """It goes back as far as the forecast looks ahead, but keeps two thirds of the history."""
    back = min(months, table.months // 3)
    if not back:
        return None
    then = table.earlier(back)
    try:
        forecast = ReturnsToCome(then, back, confidence, distribution)
    except InputError:
        return None
    since = int(table.by_age[: then.shipped.size].sum()) - then.returned
    band, tail = forecast.running(), min(_MISFIT_RATE, 1 - confidence)
    expected, lower, upper = (float(x[-1]) for x in (band.expected, band.lower, band.upper))
    near = min(forecast.totals(tail)) <= since <= max(forecast.totals(1 - tail))
    return Backtest(back, expected, lower, upper, since, far_off=not near)


def _warranty_doubts(table: WarrantyTable, fits: list[FamilyFit], months: int) -> list[Finding]:
    found = unfinished_month(table)
    returned, at_risk = table.by_age.sum(axis=0), table.at_risk.sum(axis=0)
    if fits:
        fit = fits[0]
        location, scale = np.array([[fit.location], [fit.scale]])
        [curve] = log_survival(fit.family, location, scale, returned.size)
        if _strays(returned, -np.expm1(np.diff(curve)) * at_risk, 2):
            found.append(warned("ages_misfit", shape=fit.family.title))
    steady = table.at_risk * (returned / np.maximum(at_risk, 1))
    if _strays(table.by_calendar(table.by_age), table.by_calendar(steady), 1):
        found.append(warned("calendar_swings"))
    if table.returned < _FEW_RETURNS:
        found.append(warned("few_returns", returns=table.returned))
    reach = min(table.months + months, table.term or np.inf)
    if reach > 2 * table.months:
        found.append(warned("far_ahead", seen=table.months, reach=reach))
    if late := int(table.returns.sum()) - table.returned:
        found.append(noted("past_term", returns=late, term=table.term))
    return found


def _strays(seen: Floats, expected: Floats, fitted: int) -> bool:
    """Pearson's test, on runs of neighbours that expect five or more."""
    runs, gathered = [[0.0, 0.0]], 0.0
    for count, mean in zip(seen.tolist(), expected.tolist(), strict=True):
        if runs[-1][1] >= 5 and expected.sum() - gathered >= 5:
            runs.append([0.0, 0.0])
        runs[-1], gathered = [runs[-1][0] + count, runs[-1][1] + mean], gathered + mean
    if len(runs) <= fitted:
        return False
    statistic = sum((count - mean) ** 2 / mean for count, mean in runs)
    return bool(chdtrc(len(runs) - fitted, statistic) < _MISFIT_RATE)

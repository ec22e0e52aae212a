"""Data and fit"""

import math
from dataclasses import astuple

import numpy as np

from weibull_evidence._version import __version__
from weibull_evidence.intake.cells.arguments import Argument, from_one, open_share
from weibull_evidence.stats.core.errors import InputError, naming
from weibull_evidence.stats.core.evidence import to_evidence
from weibull_evidence.stats.core.family import FAMILIES, NORMAL, UNKNOWN, WEIBULL
from weibull_evidence.stats.core.questions import LOWER
from weibull_evidence.stats.core.resolution import censor_zeros
from weibull_evidence.stats.core.sample import Sample
from weibull_evidence.stats.core.weibull import (
    b_life,
    cumulative_hazard_at,
    mean_life,
    weibull_skewness,
)
from weibull_evidence.stats.exact.study import Study
from weibull_evidence.stats.fit.families import require_fit
from weibull_evidence.stats.fit.fitting import as_weibull, fit_weibull, plot_r_squared
from weibull_evidence.stats.fit.goodness import fit_p_value
from weibull_evidence.stats.fit.ranks import benard_rank, rank_failures
from weibull_evidence.stats.report.plot_points import plot_points
from weibull_evidence.udfs._arguments import ANY_RESULTS, ARGUMENTS, SAMPLE_HELP, sample_argument
from weibull_evidence.udfs._registry import Table, cell_function, labelled

FIT_ROWS = 10
_SHAPES_HEADER = [
    "Distribution",
    "Location",
    "Scale",
    "Log-likelihood",
    "Fit p-value",
    "Plausible",
    "Slope",
    "Theta",
]

_fit_question = cell_function(
    sample=sample_argument(SAMPLE_HELP, Sample.require_numbers, Sample.require_positive)
)


@cell_function(order=from_one("The failure's order, from 1 to n. It may be fractional."))
def MEDIAN_RANK(order: float, n: int) -> float:
    """Benard's median rank, (order - 0.3) / (n + 0.4).

    Example: =MEDIAN_RANK(1, 8) gives 0.0833333
    """
    if order > n:
        raise InputError(f"order ({order:g}) is above n ({n}). Check that they are not swapped.")
    return benard_rank(order, n)


@cell_function()
def WEIBULL_RANKS(sample: Sample) -> Table:
    """A table of each failure, its order adjusted for suspensions, and its median rank.

    Example: =INDEX(WEIBULL_RANKS(timed), 2, 2) gives 1.14286
    """
    if not sample.failures:
        raise InputError(f"Only failures have ranks, and the sample has {sample.describe()}.")
    ranks = rank_failures(sample)
    rows = np.column_stack([ranks.values, ranks.orders, ranks.fractions]).tolist()
    return [["Value", "Order", "Median rank"], *rows]


@_fit_question
def WEIBULL_SLOPE(sample: Sample, method: str = "rry") -> float:
    """The fitted Weibull slope b, also called the shape or beta.

    Example: =WEIBULL_SLOPE(timed, "mle") gives 1.83744
    """
    return fit_weibull(sample, method).slope


@_fit_question
def WEIBULL_THETA(sample: Sample, method: str = "rry") -> float:
    """The fitted characteristic life theta, also called the scale or eta.

    Example: =WEIBULL_THETA(machines) gives 4868.64
    """
    return fit_weibull(sample, method).theta


@_fit_question
def WEIBULL_FIT(sample: Sample, method: str = "rry") -> Table:
    """A labelled table of the fit: slope, theta, counts, B10, median, mean and goodness of fit.

    It has 10 rows. "Fit p-value" at 0.05 or less says that the data do not look Weibull; the row
    is empty under three failures.

    Example: =VLOOKUP("Slope", WEIBULL_FIT(machines), 2, FALSE) gives 9.54310
    """
    ranks = rank_failures(sample) if sample.rankable else None
    fit = fit_weibull(sample, method, ranks)
    rows: Table = [
        ["Slope", fit.slope],
        ["Theta", fit.theta],
        ["Method", method],
        ["Failures", sample.failures],
        ["Suspensions", sample.suspensions],
        ["B10", b_life(0.1, fit.slope, fit.theta)],
        ["Median", b_life(0.5, fit.slope, fit.theta)],
        ["Mean", mean_life(fit.slope, fit.theta)],
    ]
    if ranks:
        rows += [["R squared", plot_r_squared(sample, ranks)], ["Fit p-value", fit_p_value(ranks)]]
    return labelled(rows, FIT_ROWS)


@cell_function(sample=ANY_RESULTS["sample"])
def DISTRIBUTION_FIT(sample: Sample) -> Table:
    """A table of the Weibull, lognormal and normal fits, and which the data leave plausible.

    It has a header and one row each, fitted by maximum likelihood. Location and scale describe x
    for the normal, and ln x for the others. A figure that cannot be had is empty.

    Example: =INDEX(DISTRIBUTION_FIT(machines), 4, 2) gives 4636.30
    """
    study = Study(sample, LOWER, UNKNOWN)
    rows: Table = [list(_SHAPES_HEADER)]
    if not study.candidates.fits:
        require_fit(sample, NORMAL)
    for name, family in FAMILIES.items():
        row: list[object] = [family.title, None, None, None, None, "no", None, None]
        if fit := study.candidates.fits.get(name):
            row[1:5] = fit.location, fit.scale, fit.log_likelihood, fit_p_value(study.ranks, family)
            row[5] = "yes" if name in study.candidates.plausible else "no"
            if family is WEIBULL:
                row[6:] = astuple(as_weibull(fit))
        rows.append(["" if cell is None else cell for cell in row])
    return rows


@cell_function(
    sample=ANY_RESULTS["sample"],
    confidence=open_share("The confidence of each one-sided bound (default 90%)."),
    distribution=Argument(
        ARGUMENTS["distribution"].read, 'The paper: "weibull" (default), "lognormal" or "normal".'
    ),
)
def WEIBULL_PLOT(
    sample: Sample, method: str = "rry", confidence: float = 0.9, distribution: str = "weibull"
) -> Table:
    """A table of chart coordinates: the failures, the fitted line, and exact bounds on life.

    It always has a header and 100 rows. Fewer failures are padded with the last; more are thinned.
    For a Weibull, chart ln(value) against ln(-ln(1 - fraction)). Other shapes, and values within
    intervals, are fitted by maximum likelihood whatever the method.

    Example: =INDEX(WEIBULL_PLOT(dash), 2, 2) gives 0.0833333
    """
    if distribution not in FAMILIES:
        raise InputError(
            'distribution: a plot needs a shape. Use "weibull", "lognormal" or "normal", such as '
            "the Paper row of VERDICT_TABLE."
        )
    if FAMILIES[distribution].logged:
        sample = censor_zeros(sample)
    with naming("sample"):
        require_fit(sample, FAMILIES[distribution])
    points = plot_points(sample, FAMILIES[distribution], method, to_evidence(confidence))
    header = [
        "Value",
        "Fraction failed",
        "Line fraction",
        "Line value",
        "Lower bound",
        "Upper bound",
    ]
    return [header, *np.column_stack(list(vars(points).values())).tolist()]


@cell_function()
def WEIBULL_BLIFE(fraction: float, slope: float, theta: float) -> float:
    """The life by which that fraction has failed.

    Example: =WEIBULL_BLIFE(0.1, 9.54, 4869) gives 3845.87
    """
    return b_life(fraction, slope, theta)


@cell_function()
def WEIBULL_RELIABILITY(x: float, slope: float, theta: float) -> float:
    """The share of units that outlast x.

    Example: =WEIBULL_RELIABILITY(2000, 9.54, 4869) gives 0.999794
    """
    return math.exp(-cumulative_hazard_at(x, slope, theta))


@cell_function()
def WEIBULL_ENTROPY(x: float, slope: float, theta: float) -> float:
    """The entropy, or cumulative hazard, at x: -ln R.

    Example: =WEIBULL_ENTROPY(2000, 9.54, 4869) gives 0.000205897
    """
    return cumulative_hazard_at(x, slope, theta)


@cell_function()
def WEIBULL_MEAN(slope: float, theta: float) -> float:
    """The mean of a Weibull distribution.

    Example: =WEIBULL_MEAN(2, 1000) gives 886.227
    """
    return mean_life(slope, theta)


@cell_function()
def WEIBULL_SKEWNESS(slope: float) -> float:
    """The skewness of a Weibull distribution.

    Example: =WEIBULL_SKEWNESS(5) gives -0.254110
    """
    return weibull_skewness(slope)


@cell_function()
def WEIBULL_VERSION() -> str:
    """The version of the Weibull Evidence code that is calculating this workbook.

    Example: =ISTEXT(WEIBULL_VERSION()) gives TRUE
    """
    return __version__

"""Many tests of n units from a standard normal product, the same ones each time.

A normal sample's mean, its deviation and its pattern about them are independent. The first two
decide most verdicts, so they are spread evenly over their distributions, and only the pattern is
drawn at random. A thousand tests then do the work of many thousands.
"""

import math
from functools import cache

import numpy as np
from scipy.special import gammaincinv, gammaln, ndtri

from weibull_evidence.stats.core.sample import Floats
from weibull_evidence.stats.numerics.quadrature import even_chances

SIMULATED_TESTS = 987  # a Fibonacci number, which suits `even_chances`
# A larger test is a count of units at each of these values, so that its cost does not grow with n.
# Even steps of a third keep every smooth average of the normal curve to many digits.
_TALLY_SCORES = np.linspace(-6, 6, 37)


def standard_tests(n: int) -> tuple[Floats, Floats]:
    """Values and their counts of units, with one column a test."""
    chances = _pattern_chances()
    if n <= _TALLY_SCORES.size:
        values, counts = ndtri(chances[:n]), np.ones((n, SIMULATED_TESTS))
    else:
        shares = np.exp(-(_TALLY_SCORES**2) / 2)
        counts = np.array(list(map(_poisson_quantiles, n * shares / shares.sum(), chances)))
        counts *= n / counts.sum(axis=0)
        values = _TALLY_SCORES[:, None] * (counts > 0)
    mean, deviation = column_moments(values, counts)
    by_deviation, by_mean = even_chances(SIMULATED_TESTS, 2)
    squares = 2 * gammaincinv((n - 1) / 2, by_deviation)
    return (ndtri(by_mean) + (values - mean) / deviation * np.sqrt(squares)) / math.sqrt(n), counts


def column_moments(values: Floats, counts: Floats) -> tuple[Floats, Floats]:
    """Each column's mean, and its standard deviation with the divisor n."""
    shares = counts / counts.sum(axis=0)
    mean = (shares * values).sum(axis=0)
    return mean, np.sqrt((shares * (values - mean) ** 2).sum(axis=0))


@cache
def _pattern_chances() -> Floats:
    """Every n uses these, so that the chance of passing changes smoothly with n."""
    return np.random.RandomState(1941).random_sample((_TALLY_SCORES.size, SIMULATED_TESTS))


def _poisson_quantiles(mean: float, chances: Floats) -> Floats:
    reach = 6 * math.sqrt(mean) + 4
    counts = np.arange(max(math.floor(mean - reach), 0), mean + reach, dtype=float)
    below = np.exp(counts * math.log(mean) - mean - gammaln(counts + 1)).cumsum()
    quantiles: Floats = counts[np.searchsorted(below, chances * below[-1])]
    return quantiles

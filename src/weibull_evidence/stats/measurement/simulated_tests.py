"""Many tests of n units from a standard normal product, the same ones each time.

A normal sample's mean, its deviation and its pattern about them are independent. The first two
decide most verdicts, so they are spread evenly over their distributions, and only the pattern is
drawn at random. Its skew decides which shapes are weighed, so the patterns are dealt out evenly by
that. A few tests then do the work of many.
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
        reached = counts.any(axis=1)
        values, counts = (_TALLY_SCORES[:, None] * (counts > 0))[reached], counts[reached]
    mean, deviation = column_moments(values, counts)
    pattern = (values - mean) / deviation
    by_deviation, by_mean, by_skew = even_chances(SIMULATED_TESTS, 3)
    tests = np.empty(SIMULATED_TESTS, np.intp)
    tests[by_skew.argsort()] = (counts * pattern * pattern * pattern).sum(axis=0).argsort()
    squares = 2 * gammaincinv((n - 1) / 2, by_deviation)
    return (ndtri(by_mean) + pattern[:, tests] * np.sqrt(squares)) / math.sqrt(n), counts[:, tests]


def column_moments(values: Floats, counts: Floats) -> tuple[Floats, Floats]:
    """Each column's mean, and its standard deviation with the divisor n."""
    units = counts.sum(axis=0)
    mean = np.einsum("i...,i...", counts, values) / units
    residuals = values - mean
    return mean, np.sqrt(np.einsum("i...,i...,i...", counts, residuals, residuals) / units)


@cache
def _pattern_chances() -> Floats:
    """A Latin hypercube. Every n uses it, so the chance of passing changes smoothly with n."""
    order, offsets = np.random.RandomState(1941).rand(2, _TALLY_SCORES.size, SIMULATED_TESTS)
    chances: Floats = (order.argsort() + offsets) / SIMULATED_TESTS
    return chances


def _poisson_quantiles(mean: float, chances: Floats) -> Floats:
    reach = 6 * math.sqrt(mean) + 4
    counts = np.arange(max(math.floor(mean - reach), 0), mean + reach, dtype=float)
    below = np.exp(counts * math.log(mean) - mean - gammaln(counts + 1)).cumsum()
    quantiles: Floats = counts[np.searchsorted(below, chances * below[-1])]
    return quantiles

"""How finely values are written, and what that says of a reading of zero."""

from dataclasses import replace

import numpy as np

from weibull_evidence.stats.core.finding import noted
from weibull_evidence.stats.core.sample import Floats, Sample

_MOST_DECIMALS = 15
_ENOUGH_VALUES = 10_000  # to show how a longer column is written


def decimal_places(values: Floats) -> int:
    """The fewest that write every value to twelve digits.

    >>> decimal_places(np.array([12.5, 0.125, 300])), decimal_places(np.array([100.0, 2000]))
    (3, 0)
    """
    values = values[:: values.size // _ENOUGH_VALUES + 1]
    for places in range(_MOST_DECIMALS):
        values = values[np.abs(values.round(places) - values) > 1e-12 * np.abs(values)]
        if not values.size:
            return places
    return _MOST_DECIMALS


def censor_zeros(sample: Sample) -> Sample:
    """Among values that are otherwise positive, a zero is a value below half the last digit.

    Taken as exact, one zero would rule out every skewed shape.
    """
    if sample.pass_fail or sample.positive or sample.largest <= 0:
        return sample
    zero = (sample.low == 0) & (sample.high == 0)
    below = 0.5 * 10.0 ** -decimal_places(sample.values)
    note = noted("zero_reading", place=sample.place(int(zero.argmax())), below=below)
    low, high = np.where(zero, -np.inf, sample.low), np.where(zero, below, sample.high)
    censored = replace(sample, low=low, high=high, readings=(*sample.readings, note))
    return censored if censored.positive else sample

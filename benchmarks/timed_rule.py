"""Try rival rules for a timed test, where no exact answer exists.

A rule adds `power` to the exponent of b in the slope's weight, and `shape` to the failures in
P(r, .). All rules judge the same simulated tests, on a fixed grid of slopes and without the
package. A test with under two failures gets no answer, and so makes no claim.
"""

import itertools

import numpy as np
from scipy.special import gammainc

RULES = list(itertools.product([0, 0.5, 1], [-0.5, 0, 0.5, 1]))
CHOSEN = {"lower": (1, 0.5), "upper": (1, 0)}
SIZES = [3, 5, 10, 30, 100]
SHARES_FAILED = [0.1, 0.25, 0.5, 0.8]
RELIABILITIES = [0.5, 0.9, 0.99, 0.9999]


def false_claims(n, share_failed, runs, confidence=0.9):
    """{(side, reliability, rule): share of tests that claim the confidence}, for one design."""
    stop = -np.log1p(-share_failed)
    lives = np.random.default_rng([n, round(100 * share_failed)]).exponential(size=(runs, n))
    failed = lives < stop
    answered = failed.sum(axis=1) >= 2
    logs, failed = np.log(np.minimum(lives, stop) / stop)[answered], failed[answered]
    r = failed.sum(axis=1, keepdims=True)
    total, timed = (logs * failed).sum(axis=1, keepdims=True), r < n
    log_slopes = np.log(-r / total) + np.linspace(-7, 4, 220) / np.sqrt(r - 1)
    slopes = np.exp(log_slopes)
    log_sums = np.log(sum(np.exp(slopes * column[:, None]) for column in logs.T))
    weights = {}
    for power in {power for power, _ in RULES}:
        log_weights = (r - 1 + power * timed) * log_slopes + slopes * total - r * log_sums
        weight = np.exp(log_weights - log_weights.max(axis=1, keepdims=True))
        weights[power] = weight / weight.sum(axis=1, keepdims=True)
    rates = {}
    for side, reliability in itertools.product(["lower", "upper"], RELIABILITIES):
        limit = -np.log(reliability if side == "lower" else 1 - reliability)
        totals = limit * np.exp(np.minimum(log_sums + slopes * np.log(stop / limit), 600))
        for shape in {shape for _, shape in RULES}:
            below = gammainc(r + shape * timed, totals)
            for power, weight in weights.items():
                reached = (weight * (below if side == "lower" else 1 - below)).sum(axis=1)
                rates[side, reliability, (power, shape)] = (reached >= confidence).sum() / runs
    return rates

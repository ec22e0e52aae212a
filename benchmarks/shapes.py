"""False claims when the true shape and the assumed one are crossed, for every kind of test.

Each product sits exactly on the requirement, but for the good ones of `good_and_bad_table`. The
claims come from `Study`, as every cell function's do, so that one sample is fitted once for all
the questions put to it. `python benchmarks/shapes.py` rewrites that table in docs/calibration.md.
"""

import zlib
from collections import Counter
from contextlib import suppress

import numpy as np
from publishing import publish, table
from scipy import stats

from weibull_evidence import InputError
from weibull_evidence import udfs as we
from weibull_evidence.stats.core.evidence import to_evidence
from weibull_evidence.stats.core.family import (
    COUNT,
    DISTRIBUTION_TITLES,
    FAMILIES,
    MEASUREMENT,
    UNKNOWN,
)
from weibull_evidence.stats.core.questions import LOWER, Limits
from weibull_evidence.stats.core.sample import Sample
from weibull_evidence.stats.exact.study import Study
from weibull_evidence.stats.fit.families import dimension_shapes

CONFIDENCE = 0.9
ASSUMED = [*FAMILIES, UNKNOWN, COUNT]
HEAVY_TAILED = "Log-logistic, shape 4"
# Each product, and the distribution that describes it, if one does.
TRUTHS = {
    "Weibull, slope 2": (stats.weibull_min(2), "weibull"),
    "Weibull, slope 20": (stats.weibull_min(20), "weibull"),
    "Lognormal, σ = 0.5": (stats.lognorm(0.5), "lognormal"),
    "Normal, 10% spread": (stats.norm(1, 0.1), "normal"),
    "Normal, 0.2% spread": (stats.norm(1, 0.002), "normal"),
    "Gamma, shape 4": (stats.gamma(4), None),
    HEAVY_TAILED: (stats.fisk(4), None),
}
# A requirement is the share of the product below its lower limit, and the share above its upper.
ONE_LIMIT = (0.5, 0), (0.1, 0), (0.0001, 0), (0, 0.5), (0, 0.05), (0, 0.0001)
TWO_LIMITS = (0.05, 0.05), (0.005, 0.005), (0.009, 0.001), (0.001, 0.009)
SIDES = {"Lower": (1, 0), "Upper": (0, 1), "Both": (1, 1)}


def complete(lives, truth):
    return lives, lives


def stopped_at(lives, stop):
    return np.minimum(lives, stop), np.where(lives <= stop, lives, np.inf)


def failure_stopped(lives, truth):
    return stopped_at(lives, np.sort(lives)[max(1, lives.size // 2 - 1)])


def timed(lives, truth):
    return stopped_at(lives, truth.median())


def inspected(lives, truth):
    """Four inspections, by which 15%, 35%, 55% and 75% of the product has failed."""
    ends = np.array([-np.inf, *truth.ppf([0.15, 0.35, 0.55, 0.75]), np.inf])
    found = np.searchsorted(ends, lives)
    return ends[found - 1], ends[found]


def detection_limit(lives, truth):
    least = truth.ppf(0.3)
    return np.where(lives < least, -np.inf, lives), np.maximum(lives, least)


def generator(*design):
    return np.random.default_rng(zlib.crc32(repr(design).encode()))


def requirements_for(truth, tails):
    """{tails: (limits, reliability)}"""
    return {
        (below, above): (
            Limits(truth.ppf(below) if below else -np.inf, truth.isf(above) if above else np.inf),
            1 - below - above,
        )
        for below, above in tails
    }


def claims(sample, requirements, assumed, confidence=CONFIDENCE):
    """Each (distribution, requirement) that reaches the confidence on this sample."""
    first = Study(sample, LOWER, UNKNOWN)
    studies = {limits.side: first.on_side(limits.side) for limits, _ in requirements.values()}
    deciders = {name: [name] for name in assumed}
    if UNKNOWN in assumed:
        deciders[UNKNOWN] = first.deciders
    if MEASUREMENT in assumed:
        deciders[MEASUREMENT] = dimension_shapes(first.sample, first.candidates) or [COUNT]
    for tails, (limits, reliability) in requirements.items():
        study, reached = studies[limits.side], set()
        for name in set().union(*deciders.values()):
            with suppress(InputError):
                method = study.method(name if name != COUNT and study.can_answer(name) else COUNT)
                if method.evidence(limits, reliability) >= to_evidence(confidence):
                    reached.add(name)
        yield from ((name, tails) for name in assumed if reached.issuperset(deciders[name]))


def rates(truth, observe, n, tails, runs, assumed, rng):
    """{(distribution, requirement): share of tests that make the claim}"""
    return rates_for(requirements_for(truth, tails), truth, observe, n, runs, assumed, rng)


def rates_for(requirements, truth, observe, n, runs, assumed, rng, confidence=CONFIDENCE):
    counts = Counter({(name, each): 0 for name in assumed for each in requirements})
    with np.errstate(all="ignore"):
        for lives in truth.rvs((runs, n), random_state=rng):
            sample = Sample(*observe(lives, truth), np.ones(n))
            counts.update(claims(sample, requirements, assumed, confidence))
    return {key: count / runs for key, count in counts.items()}


def good_and_bad(title, runs, sides=SIDES, assumed=tuple(DISTRIBUTION_TITLES)):
    """{(distribution, (side, good)): share of tests of 30 units that show 99% at 95%}

    A bad product is exactly on the requirement. A good one has a Ppk of 1.33 by its own shape.
    """
    truth, requirements = TRUTHS[title][0], {}
    for side in sides:
        ends = np.array(SIDES[side])
        for good, tails in [(True, ends * stats.norm.sf(4)), (False, ends * 0.01 / ends.sum())]:
            [(limits, _)] = requirements_for(truth, [tuple(tails)]).values()
            requirements[side, good] = limits, 0.99
    return rates_for(requirements, truth, complete, 30, runs, assumed, generator(title), 0.95)


def good_and_bad_table(runs):
    rows = []
    for title in TRUTHS:
        found = good_and_bad(title, runs)
        for side in SIDES:
            pairs = [
                [found[name, (side, g)] for g in (True, False)] for name in DISTRIBUTION_TITLES
            ]
            rows.append([title, side, *("{:.0%} / {:.1%}".format(*pair) for pair in pairs)])
    return table(["True shape", "Limits", *(f"`{name}`" for name in DISTRIBUTION_TITLES)], rows)


def false_claims(title, observe, n, tails, runs, assumed=ASSUMED):
    rng = generator(title, observe.__name__, n)
    return rates(TRUTHS[title][0], observe, n, tails, runs, assumed, rng)


def late_claims(design, slope, lag, runs):
    """For a Weibull test of n units, stopped that share of its age after a given failure."""
    n, failures = design

    def late(lives, truth):
        return stopped_at(lives, np.sort(lives)[failures - 1] * (1 + lag))

    rng = generator(n, failures)
    return rates(stats.weibull_min(slope), late, n, ONE_LIMIT, runs, ["weibull"], rng)


def timed_claims(design, slope, runs):
    n, share_failed = design

    def by_the_clock(lives, truth):
        return stopped_at(lives, truth.ppf(share_failed))

    rng = generator(n, share_failed)
    return rates(stats.weibull_min(slope), by_the_clock, n, ONE_LIMIT, runs, ["weibull"], rng)


def blife_claims(n, slopes, fraction, runs):
    """How often the second of two designs with the same B-life is claimed to have the longer."""
    rng, entropy = generator(n, slopes, fraction), -np.log1p(-fraction)
    firsts, seconds = (rng.weibull(b, (runs, n)) / entropy ** (1 / b) for b in slopes)
    found = [we.EXACT_BLIFE_COMPARE(a, b, fraction) for a, b in zip(firsts, seconds, strict=True)]
    return np.mean(np.array(found) >= CONFIDENCE)


if __name__ == "__main__":
    publish("calibration.md", {"good and bad": good_and_bad_table(1000)})

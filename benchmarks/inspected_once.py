"""False claims and passes of a good product, where each unit is inspected only once."""

import numpy as np
from publishing import table

from weibull_evidence.stats.core.evidence import to_evidence
from weibull_evidence.stats.core.questions import LOWER, Limits
from weibull_evidence.stats.core.sample import Sample
from weibull_evidence.stats.exact.study import Study

FAILED_BY_EACH_AGE = np.array([0.05, 0.15, 0.35, 0.6])


def rates(units, runs):
    """The share of tests that are fitted, and that pass each of the two products."""
    rng, ages, found = np.random.default_rng(units), -np.log1p(-FAILED_BY_EACH_AGE), []
    low, high = np.append(np.full(4, -np.inf), ages), np.append(ages, np.full(4, np.inf))
    for _ in range(runs):
        failed = rng.binomial(units // 4, FAILED_BY_EACH_AGE)
        counts = np.append(failed, units // 4 - failed).astype(float)
        study = Study(Sample(low, high, counts).take(counts > 0), LOWER)
        limits = (Limits(lower=-np.log1p(-share)) for share in (0.1, 0.01))
        passes = (study.method().evidence(x, 0.9) >= to_evidence(0.9) for x in limits)
        found.append([study.deciders == ["weibull"], *passes])
    return np.mean(found, axis=0)


def rates_table(runs=1000):
    rows = []
    with np.errstate(all="ignore"):
        for units in (20, 60, 240):
            fitted, false, good = rates(units, runs)
            rows.append([units, f"{fitted:.0%}", f"{false:.1%} / {good:.0%}"])
    return table(["Units", "Fitted, and not counted", "False / good"], rows)

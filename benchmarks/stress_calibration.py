"""How often an accelerated test gives a false claim, and rewrite docs/accelerated-tests.md's rates.

Run `python benchmarks/stress_calibration.py`. It takes about three minutes. Each test is judged by
the functions' own code, and by the Wald bound on the log of the life that other tools give.
"""

import math
from collections import Counter
from dataclasses import dataclass

import numpy as np
from publishing import publish, table
from scipy import stats

from weibull_evidence import InputError
from weibull_evidence.stats.core.evidence import to_evidence
from weibull_evidence.stats.core.finding import Severity
from weibull_evidence.stats.core.questions import LOWER, UPPER, Limits
from weibull_evidence.stats.core.sample import Sample
from weibull_evidence.stats.stress.checks import check_line
from weibull_evidence.stats.stress.laws import ARRHENIUS
from weibull_evidence.stats.stress.study import StressStudy

TESTED, USE, ENERGY, SCALE = np.array([85.0, 105, 125]), 55.0, 0.7, 0.5
CONFIDENCE = 0.9
CURVES = {"weibull": stats.gumbel_l, "lognormal": stats.norm}
# The reliability, the side, and how many times better than the requirement the product is.
CLAIMS = {
    "B10": (0.9, LOWER, 1),
    "B1": (0.99, LOWER, 1),
    "Median": (0.5, LOWER, 1),
    "Upper limit": (0.9, UPPER, 1),
    "Good product passes": (0.9, LOWER, 3),
}


@dataclass(frozen=True)
class Plan:
    """`failing` is the share expected to fail at each level before the clock stops it."""

    shape: str
    units: int
    failing: tuple[float, float, float] = (1, 1, 1)
    inspections: int = 0
    runs: int = 1000

    def __str__(self):
        shares = "/".join(f"{100 * share:g}" for share in self.failing)
        stop = f"timed at {shares}%" if self.failing[0] < 1 else "complete"
        inspected = f", {self.inspections} inspections" if self.inspections else ""
        return f"{self.shape.title()}, 3 × {self.units}, {stop}{inspected}"


PLANS = [
    Plan("weibull", 5),
    Plan("weibull", 20),
    Plan("lognormal", 5),
    *(
        Plan(shape, units, failing)
        for shape in CURVES
        for units, failing in ((5, (0.3, 0.7, 1)), (10, (0.2, 0.6, 0.95)), (20, (0.1, 0.5, 0.9)))
    ),
    Plan("weibull", 10, (0.03, 0.4, 0.9)),
    Plan("weibull", 10, (0.5, 0.5, 0.5)),
    Plan("weibull", 10, (0.2, 0.6, 0.95), inspections=3, runs=500),
]


def location(celsius):
    return ENERGY * (ARRHENIUS.g(celsius) - ARRHENIUS.g(USE))


def drawn(plan, rng):
    curve, celsius = CURVES[plan.shape], np.repeat(TESTED, plan.units)
    stops = np.exp(location(celsius) + SCALE * np.repeat(curve.ppf(plan.failing), plan.units))
    low = high = np.exp(location(celsius) + SCALE * curve.rvs(size=celsius.size, random_state=rng))
    failed = low < stops
    if plan.inspections:
        passed = np.floor(low / stops * plan.inspections)
        low, high = (stops * ((passed + more) / plan.inspections) for more in (0, 1))
    ends = np.where(failed, low, stops), np.where(failed, high, np.inf)
    return Sample(*ends, np.ones(celsius.size), stress=celsius)


def outcomes(plan, sample):
    """Which claims each method makes, and which checks warn."""
    study = StressStudy(sample, LOWER, plan.shape, ARRHENIUS, USE)
    line = study.stress_line(plan.shape)
    found = [check.code for check in check_line(line) if check.severity == Severity.WARNING]
    for name, (reliability, side, better) in CLAIMS.items():
        z = CURVES[plan.shape].ppf(1 - reliability if side == LOWER else reliability)
        limit = math.exp(SCALE * z) / better
        if study.method().evidence(Limits.of(limit, side), reliability) >= to_evidence(CONFIDENCE):
            found.append((name, "ours"))
        gradient = np.array([-z, 1, study.g])
        margin = side * (z - study.fit(plan.shape).score(limit))
        if margin >= stats.norm.ppf(CONFIDENCE) * math.sqrt(gradient @ line.covariance @ gradient):
            found.append((name, "wald"))
    return found


def rates(plan, seed):
    rng, counts, judged = np.random.default_rng(seed), Counter(), 0
    for _ in range(plan.runs):
        try:
            counts.update(outcomes(plan, drawn(plan, rng)))
            judged += 1
        except InputError:
            continue
    return Counter({key: count / judged for key, count in counts.items()}), judged


def figures():
    claims, checks = [], []
    for seed, plan in enumerate(PLANS):
        found, judged = rates(plan, seed)
        pairs = [f"{found[name, 'ours']:.1%} ({found[name, 'wald']:.1%})" for name in CLAIMS]
        claims.append([plan, f"{judged:,} of {plan.runs:,}", *pairs])
        checks.append([found[code] for code in ("line_bends", "scatter_differs")])
    bend, scatter = (f"{rate.min():.1%} to {rate.max():.1%}" for rate in np.array(checks).T)
    alarms = (
        f"In these tests, false warnings of a bend were {bend}, and of unequal scatter {scatter}."
    )
    return f"{table(['Test', 'Judged', *CLAIMS], claims)}\n\n{alarms}"


if __name__ == "__main__":
    publish("accelerated-tests.md", {"calibration": figures()})

"""Check the plan of a test of measurements, and rewrite the figures in docs/test-plan.md.

`python benchmarks/pass_chance.py accuracy` runs each plan's test many times, through the verdict.
`python benchmarks/pass_chance.py speed` times the plans in Pyodide. Run that on an idle machine,
with WEIBULL_PYODIDE set as addin/README.md says.
"""

import statistics
import sys

import numpy as np
import pyodide_speed
from publishing import publish, table
from scipy import optimize, stats
from shapes import generator

from weibull_evidence import udfs as we
from weibull_evidence.addin.bundle.script import main_py

RELIABILITY, CONFIDENCE, CHANCE = 0.99, 0.95, 0.9
RUNS, ROUNDS, MOST_RATIO = 3000, 7, 3
# Each distribution's product and limits: mean, deviation, lower and upper.
PLANS = {
    "measurement": (10, 0.01, 9.96, 10.04),
    "unknown": (100, 5, 74, 116),
    "normal": (10, 0.01, 9.968, 10.04),
    "lognormal": (2, 0.6, 0.5, 6),
    "weibull": (1000, 300, 60, 2100),
    "count": (10, 0.01, 9.968, 10.032),
}


def truth_of(distribution, mean, deviation):
    if distribution not in ("lognormal", "weibull", "unknown"):
        return stats.norm(mean, deviation)
    family = stats.lognorm if distribution == "lognormal" else stats.weibull_min
    span = (0.01, 3) if family is stats.lognorm else (0.5, 500)
    shape = optimize.brentq(lambda c: family.std(c) / family.mean(c) - deviation / mean, *span)
    return family(shape, scale=mean / family.mean(shape))


def accuracy():
    rows = []
    for distribution, (mean, deviation, *limits) in PLANS.items():
        asked = mean, deviation, *limits, RELIABILITY, CONFIDENCE
        n = we.UNITS_TO_PASS(*asked, CHANCE, distribution)
        tests = truth_of(distribution, mean, deviation).rvs(
            (RUNS, n), random_state=generator(distribution)
        )
        found = [we.BETWEEN_CONFIDENCE(x, *limits, RELIABILITY, distribution) for x in tests]
        rates = we.PASS_CHANCE(n, *asked, distribution), np.mean(np.array(found) >= CONFIDENCE)
        product = f"{mean:,} ± {deviation}", "{:,} to {:,}".format(*limits)
        rows.append([f"`{distribution}`", *product, n, *map("{:.1%}".format, rates)])
    header = ["Distribution", "Mean ± deviation", "Limits", "Units", "`PASS_CHANCE`"]
    return table([*header, f"Passes in {RUNS:,} tests"], rows)


def speed():
    """Each round has a new deviation and times every job in turn, beside scipy's fit."""
    jobs = []
    for change in np.linspace(0.94, 1.03, ROUNDS).tolist():
        jobs.append((pyodide_speed.SCIPY, "scipy", [pyodide_speed.new_rows()]))
        for name, (mean, deviation, *limits) in PLANS.items():
            asked = [mean, change * deviation, *limits, RELIABILITY, CONFIDENCE, CHANCE, name]
            jobs.append((f"`UNITS_TO_PASS`, {name}", "UNITS_TO_PASS", asked))
    found = pyodide_speed.lite_runtime.run(main_py(), pyodide_speed.TIMING, jobs=jobs)
    medians = {label: statistics.median(times) for label, times in found["seconds"].items()}
    rows = []
    for label, seconds in medians.items():
        ratio = seconds / medians[pyodide_speed.SCIPY]
        target = f"{MOST_RATIO}: {'met' if ratio <= MOST_RATIO else 'missed'}"
        row = [label, f"{1000 * seconds:.0f} ms", f"{ratio:.2f}"]
        rows.append([*row, "" if label == pyodide_speed.SCIPY else target])
    header = ["Two limits", f"Median of {ROUNDS}", "Ratio to scipy", "Target"]
    return f"{table(header, rows)}\n\nPyodide {found['version']} under Node."


if __name__ == "__main__":
    parts = {"accuracy": accuracy, "speed": speed}
    publish("test-plan.md", {name: parts[name]() for name in sys.argv[1:] or parts})

"""Time the verdict in Pyodide, which xlwings Lite runs, and rewrite its figures in docs/speed.md.

Run `python benchmarks/pyodide_speed.py` on an idle machine, with WEIBULL_PYODIDE set as
addin/README.md says. Each call gets 30 rows that no call has seen, so no cache can help it.
"""

import statistics
import sys
from pathlib import Path

import numpy as np
from publishing import publish, table

from weibull_evidence import InputError
from weibull_evidence import udfs as we
from weibull_evidence.addin.bundle.script import main_py

sys.path.append(str(Path(__file__).parents[1] / "tests"))
import lite_runtime

ROUNDS = 15
RNG = np.random.default_rng(1976)
# Each limit is placed where the data give this confidence, so that the verdict at 90% is a fail.
REACHED, REQUIRED, RELIABILITY = 0.86, 0.9, 0.9
SCIPY = "scipy `weibull_min.fit`, censored"

TIMING = """
import numpy as np, pyodide
from scipy import stats

def scipy_fit(rows):
    values, statuses = map(np.array, zip(*rows))
    return stats.weibull_min.fit(stats.CensoredData.right_censored(values, statuses == "S"), floc=0)

calls = {name: function.call for name, function in main.FUNCTIONS.items()} | {"scipy": scipy_fit}
seconds = {}
for label, name, arguments in request["jobs"]:
    started = time.perf_counter()
    calls[name](*arguments)
    seconds.setdefault(label, []).append(time.perf_counter() - started)
json.dumps({"seconds": seconds, "load": load_seconds, "version": pyodide.__version__})
"""


def new_rows():
    """Lives of slope 3, about a quarter of them suspended at random."""
    lives, stops = 1000 * RNG.weibull(3, 30), 1440 * RNG.weibull(3, 30)
    return [
        [float(min(pair)), "F" if pair[0] <= pair[1] else "S"]
        for pair in zip(lives, stops, strict=True)
    ]


def lower_limit(rows, distribution):
    return we.EXACT_LIMIT(rows, RELIABILITY, REACHED, "lower", "", distribution)


def failing_verdict(rows, lower, upper, reliability):
    arguments = [rows, lower, upper, reliability, REQUIRED, "unknown"]
    assert we.VERDICT_TABLE(*arguments)[0] == ["Verdict", "FAIL"]
    return "VERDICT_TABLE", arguments


def one_limit(rows):
    return failing_verdict(rows, lower_limit(rows, "unknown"), "", RELIABILITY)


def two_limits(rows):
    [limits] = we.TOLERANCE_INTERVAL(rows, RELIABILITY, REACHED, "unknown")
    return failing_verdict(rows, *limits, we.BETWEEN_RELIABILITY(rows, *limits, REACHED, "unknown"))


def extra_units(distribution):
    def job(rows):
        limit = lower_limit(rows, distribution)
        now = we.EXACT_CONFIDENCE(rows, limit, RELIABILITY, "lower", "", distribution)
        wanted = 1 - (1 - now) / 3
        arguments = [rows, limit, RELIABILITY, wanted, "lower", 0.6, "", distribution]
        assert we.EXTRA_UNITS(*arguments) > 0
        return "EXTRA_UNITS", arguments

    return job


# Each label's job, and the most that it may take, as a ratio to scipy's fit.
JOBS = {
    SCIPY: (lambda rows: ("scipy", [rows]), None),
    # Its next step plans the extra units, so it has their allowance as well as its own.
    "`VERDICT_TABLE`, unknown, one limit, with its extra units": (one_limit, 1 + 2),
    "`VERDICT_TABLE`, unknown, two limits": (two_limits, 1),
    **{
        f"`EXTRA_UNITS`, {name}": (extra_units(name), 2)
        for name in ("weibull", "lognormal", "normal", "unknown", "count")
    },
    "`WEIBULL_PLOT`": (lambda rows: ("WEIBULL_PLOT", [rows]), None),
}


def answerable(job):
    """The job on the first new sample for which it has an answer."""
    for _ in range(100):
        try:
            return job(new_rows())
        except InputError as error:
            refusal = error
    raise refusal


def figures():
    """Each round times every job in turn, so that a slow spell hits all alike."""
    jobs = [(label, *answerable(job)) for _ in range(ROUNDS) for label, (job, _) in JOBS.items()]
    found = lite_runtime.run(main_py(), TIMING, jobs=jobs)
    medians = {label: statistics.median(times) for label, times in found["seconds"].items()}
    rows = []
    for label, (_, most) in JOBS.items():
        ratio = medians[label] / medians[SCIPY]
        target = f"{most}: {'met' if ratio <= most else 'missed'}" if most else ""
        first = found["seconds"][label][0]
        times = [f"{1000 * seconds:.0f} ms" for seconds in (first, medians[label])]
        rows.append([label, *times, f"{ratio:.2f}", target])
    header = ["30 rows", "First call", f"Median of {ROUNDS}", "Ratio to scipy", "Target"]
    load = f"`main.py`, with numpy and scipy, takes {found['load']:.1f} s to import."
    return f"{table(header, rows)}\n\nPyodide {found['version']} under Node. {load}"


if __name__ == "__main__":
    if not lite_runtime.FOLDER:
        sys.exit("Set WEIBULL_PYODIDE, as addin/README.md says.")
    publish("speed.md", {"pyodide": figures()})

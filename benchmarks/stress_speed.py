"""Time accelerated tests beside other tools, and rewrite docs/accelerated-tests.md's timings.

Run `python benchmarks/stress_speed.py` on an idle machine, with the `benchmark` extra installed and
WEIBULL_PYODIDE set as addin/README.md says. Every call starts from rows as a range delivers them.
"""

import os

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # as in xlwings Lite, which has no threads
os.environ.setdefault("MPLBACKEND", "Agg")

import statistics
import time
import tracemalloc
import warnings
from importlib.metadata import version

import lifelines
import numpy as np
import pandas as pd
import surpyval
from publishing import publish, table
from pyodide_speed import TIMING, lite_runtime
from reliability import ALT_fitters

from weibull_evidence import udfs as we
from weibull_evidence.addin.bundle.script import main_py

RNG = np.random.default_rng(1976)
HEADER = ["Value", "Status", "Stress"]
SMALL, LARGE, ROUNDS = 40, 100_000, 9


def new_rows(n):
    """Weibull lives at three loads under the power law, a quarter of them suspended at random."""
    loads = np.resize([2.0, 2.6, 3.4], n)
    lives, stops = (size * loads**-4 * RNG.weibull(2, n) for size in (1e5, 1.73e5))
    statuses = np.where(lives <= stops, "F", "S").tolist()
    return [
        *map(list, zip(np.minimum(lives, stops).tolist(), statuses, loads.tolist(), strict=True))
    ]


def columns(rows):
    values, statuses, loads = map(np.array, zip(*rows, strict=True))
    return values, statuses == "F", loads


def ours(rows, shape):
    return we.STRESS_FIT([HEADER, *rows], "power", shape.lower())[1][1]


def by_lifelines(rows, shape):
    values, failed, loads = columns(rows)
    frame = pd.DataFrame({"value": values, "failed": failed, "g": np.log(loads)})
    fitted = getattr(lifelines, f"{shape}AFTFitter")().fit(frame, "value", "failed")
    return fitted.params_.iloc[0]


def by_reliability(rows, shape):
    values, failed, loads = columns(rows)
    return getattr(ALT_fitters, f"Fit_{shape.capitalize()}_Power")(
        *(column[rows] for rows in (failed, ~failed) for column in (values, loads)),
        show_probability_plot=False,
        show_life_stress_plot=False,
        print_results=False,
    ).n


def by_surpyval(rows, shape):
    values, failed, loads = columns(rows)
    fitter = getattr(surpyval, f"{shape}AFT")
    return -fitter.fit(x=values, Z=np.log(loads)[:, None], c=1 - failed).params[-1]


PEERS = {"lifelines": by_lifelines, "reliability": by_reliability, "surpyval": by_surpyval}
TOOLS = {"`STRESS_FIT`": ours, **PEERS}


def race(n, shape, rounds):
    """Each tool's median seconds, and the most that a peer's exponent differed from ours."""
    seconds, gap = {name: [] for name in TOOLS}, 0.0
    for _ in range(rounds):
        rows, found = new_rows(n), []
        for name, tool in TOOLS.items():
            started = time.process_time()
            found.append(tool(rows, shape))
            seconds[name].append(time.process_time() - started)
        gap = max(gap, np.ptp(found) / abs(found[0]))
    return {name: statistics.median(times) for name, times in seconds.items()}, gap


def met(reached):
    return "met" if reached else "missed"


def native():
    races = [
        (SMALL, "Weibull", ROUNDS, 20),
        (SMALL, "LogNormal", ROUNDS, 20),
        (LARGE, "Weibull", 1, 1),
    ]
    rows, gaps = [], []
    for n, shape, rounds, target in races:
        medians, gap = race(n, shape, rounds)
        lead = min(medians[name] for name in PEERS) / medians["`STRESS_FIT`"]
        times = [f"{1000 * seconds:,.1f} ms" for seconds in medians.values()]
        rows.append(
            [
                f"{n:,} rows, {shape.capitalize()}",
                *times,
                f"{lead:.0f}×",
                f"{target}×: {met(lead >= target)}",
            ]
        )
        gaps.append(gap)
    large = new_rows(LARGE)
    tracemalloc.start()
    ours(large, "Weibull")
    megabytes = tracemalloc.get_traced_memory()[1] / 1e6
    tracemalloc.stop()
    return (
        f"{table(['Processor time', *TOOLS, 'Lead over the fastest', 'Target'], rows)}\n\n"
        f"At {LARGE:,} rows `STRESS_FIT` takes {megabytes:.0f} MB, against a target of 500: "
        f"{met(megabytes < 500)}. The four tools' exponents differed by at most {max(gaps):.2%}. "
        f"Versions: {', '.join(f'{name} {version(name)}' for name in PEERS)}."
    )


def in_pyodide():
    scipy, jobs = "scipy `weibull_min.fit`, censored", []
    targets = {scipy: None, "`STRESS_CONFIDENCE`, unknown": 2, "`STRESS_TABLE`, unknown": None}
    for _ in range(ROUNDS):
        rows = new_rows(30)
        asked = [[HEADER, *rows], "power", 1.5, 4000, "", 0.9]
        calls = [
            ("scipy", [[row[:2] for row in rows]]),
            ("STRESS_CONFIDENCE", [*asked, "unknown"]),
            ("STRESS_TABLE", [*asked, 0.9, "unknown"]),
        ]
        jobs += [(label, *call) for label, call in zip(targets, calls, strict=True)]
    found = lite_runtime.run(main_py(), TIMING, jobs=jobs)
    medians = {label: statistics.median(times) for label, times in found["seconds"].items()}
    rows = []
    for label, most in targets.items():
        ratio = medians[label] / medians[scipy]
        target = f"{most}: {met(ratio <= most)}" if most else ""
        rows.append([label, f"{1000 * medians[label]:,.0f} ms", f"{ratio:.2f}", target])
    header = [
        f"30 rows, Pyodide {found['version']}",
        f"Median of {ROUNDS}",
        "Ratio to scipy",
        "Target",
    ]
    return table(header, rows)


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    blocks = {"native": native()} | ({"pyodide": in_pyodide()} if lite_runtime.FOLDER else {})
    publish("accelerated-tests.md", blocks)

"""Time the group model, natively and in Pyodide, and rewrite its figures in docs/lots.md.

Run `python benchmarks/groups_speed.py` on an idle machine, with WEIBULL_PYODIDE set.
"""

import resource
import statistics
import time

import numpy as np
from publishing import publish, table
from pyodide_speed import ROUNDS, TIMING, lite_runtime, new_rows

from weibull_evidence import udfs as we
from weibull_evidence.addin.bundle.script import main_py

RNG = np.random.default_rng(1973)


def lots(groups, size=10, stop=np.inf):
    lives = 1000 * RNG.weibull(8, (groups, size)) * RNG.lognormal(0, 0.1, (groups, 1))
    rows = [
        [x if x < stop else f"{stop}+", f"L{number}"]
        for number, lot in enumerate(lives.tolist())
        for x in lot
    ]
    return [["Value", "Lot"], *rows]


def native():
    rows = []
    for groups in (100, 1000, 10_000):
        row = [f"{10 * groups:,} rows in {groups:,} lots"]
        for stop in (np.inf, 1050):
            cells, started = lots(groups, stop=stop), time.process_time()
            we.LOTS_CONFIDENCE(cells, 600, "", 0.9, "unknown")
            row.append(f"{time.process_time() - started:.2f} s")
        rows.append(row)
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    header = ["`LOTS_CONFIDENCE`, unknown", "Complete", "With suspensions"]
    return f"{table(header, rows)}\n\nThe process peaked at {peak:.0f} MB."


def in_pyodide():
    jobs = []
    for _ in range(ROUNDS):
        jobs += [
            ("scipy `weibull_min.fit`, censored", "scipy", [new_rows()]),
            ("`LOTS_CONFIDENCE`", "LOTS_CONFIDENCE", [lots(3), 600, "", 0.9, "unknown"]),
            ("`VERDICT_TABLE`", "VERDICT_TABLE", [lots(3), 550, "", 0.9, 0.9, "unknown"]),
        ]
    seconds = lite_runtime.run(main_py(), TIMING, jobs=jobs)["seconds"]
    medians = {label: statistics.median(times) for label, times in seconds.items()}
    scipy = medians[jobs[0][0]]
    rows = [[label, f"{1000 * x:.0f} ms", f"{x / scipy:.2f}"] for label, x in medians.items()]
    return table(["Pyodide, 3 lots of 10, unknown", f"Median of {ROUNDS}", "Ratio to scipy"], rows)


if __name__ == "__main__":
    publish("lots.md", {"native": native(), "pyodide": in_pyodide()})

"""Time the command from a cold start, beside the import of its libraries, for docs/speed.md.

Run `python benchmarks/start_up.py` on an idle machine.
"""

import os
import statistics
import subprocess
import sys
import time
from pathlib import Path

from publishing import publish, table

ROUNDS = 21
# An installed package has its bytecode already.
INSTALLED = {name: value for name, value in os.environ.items() if name != "PYTHONDONTWRITEBYTECODE"}
EXAMPLE = Path(__file__).parents[1] / "examples" / "truck-noise.csv"
COMMAND = ["-m", "weibull_evidence"]
ASKED = ["--upper", "80", "--reliability", "0.9999", "--confidence"]
IMPORTS = "`import numpy, scipy.special`"
# Each label's arguments, and the most that it may take, as a ratio to the imports.
JOBS = {
    IMPORTS: (["-c", "import numpy, scipy.special"], None),
    "`--version`": ([*COMMAND, "--version"], 0.5),
    "`--help`": ([*COMMAND, "--help"], 0.5),
    "`check` of 14 values, a pass": ([*COMMAND, "check", EXAMPLE, *ASKED, "0.8"], 1.4),
    "The same, a fail, with its extra units": ([*COMMAND, "check", EXAMPLE, *ASKED, "0.9"], 1.4),
}


def seconds(arguments):
    started = time.perf_counter()
    subprocess.run([sys.executable, *arguments], check=True, capture_output=True, env=INSTALLED)
    return time.perf_counter() - started


def figures():
    """Each round runs every job in turn, so that a slow spell hits all alike."""
    rounds = [[seconds(arguments) for arguments, _ in JOBS.values()] for _ in range(ROUNDS)]
    medians = dict(zip(JOBS, map(statistics.median, zip(*rounds, strict=True)), strict=True))
    rows = []
    for label, (_, most) in JOBS.items():
        ratio = medians[label] / medians[IMPORTS]
        target = f"{most}: {'met' if ratio <= most else '**missed**'}" if most else ""
        rows.append([label, f"{1000 * medians[label]:.0f} ms", f"{ratio:.2f}", target])
    return table(["A new process", f"Median of {ROUNDS}", "Ratio", "Target"], rows)


if __name__ == "__main__":
    publish("speed.md", {"start": figures()})

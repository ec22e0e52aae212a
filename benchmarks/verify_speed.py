"""Time `verify` on a large table against one small `check`, for docs/verification-plan.md."""

import os
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np
from publishing import publish, table

DIMENSIONS, PARTS, RUNS = 500, 125, 3
ASKED = ["--reliability", "0.99", "--confidence", "0.95"]
SMALL_CHECK = ["check", str(Path(__file__).parents[1] / "examples" / "bearings.csv"), *ASKED]


def write_tables(folder):
    """Both forms of one made-up table, in which about one dimension in ten fails."""
    rng = np.random.default_rng(1)
    nominals = rng.uniform(5, 60, DIMENSIONS).round(1)
    readings = rng.normal(nominals, rng.uniform(0.006, 0.0175, DIMENSIONS), (PARTS, DIMENSIONS))
    names = [f"D{number + 1}" for number in range(DIMENSIONS)]
    wide = [["Part", *names], ["Nominal", *nominals]]
    wide += [["+Tol", *[0.05] * DIMENSIONS], ["-Tol", *[-0.05] * DIMENSIONS]]
    long = [["partnb", "id", "actual", "nominal", "uppertol", "lowertol"]]
    for part, row in enumerate(readings.round(3), 1):
        wide.append([part, *row])
        long += [[part, *cells, 0.05, -0.05] for cells in zip(names, row, nominals, strict=True)]
    for name, rows in (("wide", wide), ("long", long)):
        (folder / f"{name}.csv").write_text("\n".join(",".join(map(str, row)) for row in rows))


def measured(arguments, runs):
    """The least processor time of the command in seconds, and its peak memory in MB."""
    found = []
    for _ in range(runs):
        command = [sys.executable, "-m", "weibull_evidence", *arguments]
        process = subprocess.Popen(command, stdout=subprocess.DEVNULL)
        _, status, usage = os.wait4(process.pid, 0)
        if status:
            raise SystemExit(f"{command} failed")
        found.append((usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024))
    return min(found)


def main():
    small, memory = measured([*SMALL_CHECK, "--lower", "500"], 2 * RUNS)
    rows = [["`check` of 8 lives", f"{small:.2f}", 1, f"{memory:.0f}"]]
    with tempfile.TemporaryDirectory() as folder:
        write_tables(Path(folder))
        for title, form, flags in (
            ("`verify`, one column a dimension", "wide", []),
            ("The same with `--json`", "wide", ["--json"]),
            ("`verify`, one row a reading", "long", []),
        ):
            seconds, memory = measured(["verify", f"{folder}/{form}.csv", *ASKED, *flags], RUNS)
            rows.append([title, f"{seconds:.2f}", f"{seconds / small:.1f}", f"{memory:.0f}"])
    header = ["Command", "Processor seconds", "Times the `check`", "Peak MB"]
    publish("verification-plan.md", {"speed": table(header, rows)})


if __name__ == "__main__":
    main()

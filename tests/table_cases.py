"""Reference values for lots, repeats, modes, measurements, life and stress, on made-up data.

They come from plain grids and sampling that match R's survreg and the noncentral t. That of
two limits on `repeats` is from two million draws, which tests/stats/exact/test_groups.py repeats.
"""

import json
from pathlib import Path

_TABLES = json.loads(Path(__file__).with_suffix(".json").read_text(encoding="utf-8"))
SAMPLES, CASES = _TABLES["samples"], _TABLES["cases"]


def formula(case):
    """The case as a cell has it, where each sample is a named range and `blank` an empty cell."""
    arguments = [
        "blank"
        if a is None
        else f"table_{a}"
        if isinstance(a, str) and a in SAMPLES
        else json.dumps(a)
        for a in case["args"]
    ]
    call = f"{case['function']}({', '.join(arguments)})"
    if "row" not in case:
        return call
    column = ["Estimate", "Lower", "Upper"].index(case.get("column", "Estimate")) + 2
    return f'VLOOKUP("{case["row"]}", {call}, {column}, FALSE)'


RANGES = {f"table_{name}": cells for name, cells in SAMPLES.items()}

"""The main.py inside a shipped workbook, in the real runtime of xlwings Lite."""

import csv
import json
import os
import re
from pathlib import Path

import lite_runtime
import pytest
from release import released

from weibull_evidence import InputError
from weibull_evidence.addin.bundle.flatten import flatten
from weibull_evidence.addin.bundle.script import source_of
from weibull_evidence.addin.lite.versions import PYODIDE, requirements
from weibull_evidence.udfs._registry import FUNCTIONS

pytestmark = pytest.mark.slow

# The same lines run here and in Pyodide.
EVALUATE = """
def evaluate(formula, ranges):
    whole = {"INDEX": lambda table, *_: table, "VLOOKUP": lambda _, table, *__: table}
    whole["ROUND"] = lambda number, _: number
    calls = {name: function.call for name, function in FUNCTIONS.items()}
    try:
        return eval(formula, ranges | calls | whole | {"ISTEXT": str, "TRUE": True, "FALSE": False})
    except InputError as error:
        return f"Refused: {error}"
"""
IN_PYODIDE = f"""
FUNCTIONS, InputError = main.FUNCTIONS, main.InputError
{EVALUATE}
json.dumps([evaluate(formula, request["ranges"]) for formula in request["formulas"]])
"""


@pytest.fixture(scope="module")
def in_pyodide(run_pyodide):
    """The whole result of each formula's call, by formula."""

    def calculate(formulas, ranges):
        results = run_pyodide(IN_PYODIDE, formulas=list(formulas), ranges=ranges)
        return dict(zip(formulas, results, strict=True))

    return calculate


def close_to(result):
    if isinstance(result, list):
        return [close_to(item) for item in result]
    return pytest.approx(result, rel=1e-7, abs=1e-11) if isinstance(result, float) else result


def test_every_example_and_released_call_agrees_with_native_python(in_pyodide, examples, ranges):
    native = {"FUNCTIONS": FUNCTIONS, "InputError": InputError}
    exec(EVALUATE, native)
    recorded = [
        [released.fixture(r, name) for name in ("calls", "ranges")] for r in released.RELEASES
    ]
    for formulas, cells in [(examples, ranges), *recorded]:
        expected = {formula: close_to(native["evaluate"](formula, cells)) for formula in formulas}
        found = in_pyodide(formulas, cells)
        assert {f: result for f, result in found.items() if result != expected[f]} == {}


def test_nelsons_fans_with_trailing_blanks_give_the_known_confidence(in_pyodide):
    """`genfan` of R's survival package, which is not ours to ship: a CSV of hours and status."""
    if not os.environ.get("WEIBULL_GENFAN"):
        pytest.skip("Needs WEIBULL_GENFAN. See addin/README.md.")
    header, *rows = csv.reader(Path(os.environ["WEIBULL_GENFAN"]).read_text().splitlines())
    fans = [header, *([float(cell) for cell in row] for row in rows)]
    ranges = {"nulls": fans + [[None, None]] * 930, "texts": fans + [["", ""]] * 930}
    found = in_pyodide([f'EXACT_CONFIDENCE({name}, 1000, 0.9, "lower")' for name in ranges], ranges)
    assert list(found.values()) == pytest.approx([0.993305] * 2, abs=5e-7)


def test_the_runtime_under_test_has_the_packages_of_the_pinned_one(in_pyodide):
    """Within a minor version of Pyodide, such as 0.27, numpy and scipy stay the same."""
    package = json.loads(Path(lite_runtime.FOLDER, "package.json").read_text())
    assert package["version"].split(".")[:2] == PYODIDE.split(".")[:2]


def test_a_pin_is_the_version_that_the_runtime_carries(in_pyodide):
    """micropip refuses another version of a package that is already loaded."""
    carried = json.loads(Path(lite_runtime.FOLDER, "pyodide-lock.json").read_text())["packages"]
    pins = dict(re.findall(r"([\w-]+)==(\S+)", requirements()))
    shared = {name: carried[name]["version"] for name in pins.keys() & carried.keys()}
    assert "packaging" in shared and shared.items() <= pins.items()


def test_a_real_jsnull_is_a_blank(npm_install):
    """Pyodide 314 alone: the rule for blanks needs none of the packages that it would fetch."""
    folder = npm_install("pyodide@314.0.8") / "pyodide"
    code = flatten(["weibull_evidence.intake.cells.values"], source_of, ["is_blank"])
    assert not re.search("numpy|scipy", code)
    script = 'json.dumps([[repr(cell), main.is_blank(cell)] for cell in request["cells"]])'
    found = lite_runtime.run(code, script, folder, packages=[], cells=[None, 0, ""])
    assert found == [["jsnull", True], ["0", False], ["''", True]]

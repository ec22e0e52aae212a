"""Every example and reference case, in each host. A formula reads alike as Python and in a cell."""

import ast
import inspect
import json
import re

import distribution_cases
import formulas
import libreoffice
import pytest
import sheet_functions
import table_cases
from reference_values import read_cases

from weibull_evidence.addin.bundle.script import main_py
from weibull_evidence.addin.classic.vba import PYTHON_MODULE
from weibull_evidence.udfs._registry import FUNCTIONS

pytestmark = pytest.mark.slow

SAMPLES = {name: cells for name, cells in formulas.NAMES.items() if isinstance(cells, list)} | {
    "blank": [None],
    "checks": ["Pass"] * 45 + ["Fail"],
    "hours": [410, 655, 790, 1020, 1500, 1500, 300, None, None],
    "fates": [*["Seal"] * 4, "Shaft", "Running", "Running", None, None],
    "found": [500, 750, 1000, 1000],
    "last_good": [None, 500, 750, None],
    "states": ["F", "F", "F", "S"],
    "how_many": [1, 4, 5, 6],
}
# Blank limits, and tables that one function hands to another.
HANDED_ON = {
    # 1 - R^n, for 14 units that all comply, and the binomial sum for 45 of 46.
    'INDEX(VERDICT_TABLE(noise, blank, 80, 0.9, 0.9, "count"), 2, 2)': (1 - 0.9**14, 1e-9),
    'INDEX(VERDICT_TABLE(noise, 55, blank, 0.9, 0.9, "count"), 2, 2)': (1 - 0.9**14, 1e-9),
    'INDEX(VERDICT_TABLE(checks, "", blank, 0.9, 0.9, "count"), 2, 2)': (0.951996, 1e-6),
    'EXACT_CONFIDENCE(checks, blank, 0.9, "lower", blank, "count")': (0.951996, 1e-6),
    # These are `timed` and the inspected sample of the distribution cases, in separate columns.
    'EXACT_GOAL_CONFIDENCE(SAMPLE_TABLE(hours, fates, blank, "Seal"), 2, 900)': (0.923793, 1e-6),
    'WEIBULL_SLOPE(SAMPLE_TABLE(found, states, how_many, "", last_good), "mle")': (3.672337, 1e-4),
    'VLOOKUP("Suspensions", WEIBULL_FIT(SAMPLE_TABLE(timed)), 2, FALSE)': (3, 0),
}
IN_PYODIDE = f"""
{inspect.getsource(sheet_functions)}
names = request["ranges"] | SHEET_FUNCTIONS
names.update((name, function.call) for name, function in main.FUNCTIONS.items())
json.dumps([eval(formula, names) for formula in request["formulas"]])
"""


def spelled(argument, samples):
    """An argument as a formula has it. A list becomes a named range."""
    if isinstance(argument, list):
        if argument not in samples.values():
            samples[f"range_{len(samples)}"] = argument
        return next(name for name, cells in samples.items() if cells == argument)
    return "blank" if argument is None else json.dumps(argument)


def filled_up(formula):
    """The formula, with a blank cell for each argument that it leaves out."""
    tree = ast.parse(formula)
    for call in ast.walk(tree):
        if isinstance(call, ast.Call) and call.func.id in FUNCTIONS:
            left_out = len(FUNCTIONS[call.func.id].parameters) - len(call.args)
            call.args += [ast.Name("blank")] * left_out
    return ast.unparse(tree).replace("'", '"')


@pytest.fixture(scope="module")
def with_blanks(examples):
    return {filled_up(formula): result for formula, result in examples.items()}


@pytest.fixture(scope="module")
def cases(examples, with_blanks):
    """Each formula with what it must give, and the ranges that they name."""
    samples, expected = SAMPLES | table_cases.RANGES, examples | with_blanks
    for case in table_cases.CASES:
        expected[table_cases.formula(case)] = pytest.approx(case["value"], abs=case["tolerance"])
    for case in read_cases():
        expected[case["formula"]] = pytest.approx(float(case["value"]), rel=5e-7, abs=0)
    for formula, (value, tolerance) in HANDED_ON.items():
        expected[formula] = pytest.approx(value, abs=tolerance)
    for name, arguments, value, tolerance in distribution_cases.CASES:
        call = f"{name}({', '.join(spelled(argument, samples) for argument in arguments)})"
        if isinstance(value, list):
            for column, cell in enumerate(value[0], 1):
                expected[f"INDEX({call}, 1, {column})"] = pytest.approx(cell, abs=tolerance)
        else:
            expected[call] = pytest.approx(value, abs=tolerance)
    ranges = {
        name: [row if isinstance(row, list) else [row] for row in cells]
        for name, cells in samples.items()
    }
    return expected, ranges


def wrong(expected, results):
    found = dict(zip(expected, results, strict=True))
    return {formula: result for formula, result in found.items() if result != expected[formula]}


def test_in_classic_xlwings_with_stand_ins_for_windows(cases, run_host):
    expected, ranges = cases
    results = run_host("windows", PYTHON_MODULE, expected, ranges=ranges)["results"]
    assert wrong(expected, results) == {}


@pytest.mark.parametrize("mode", ["alone", "windows"])
def test_in_lites_main_py_bare_and_through_xlwings_conversion(cases, run_host, mode, tmp_path):
    expected, ranges = cases
    (tmp_path / "main.py").write_text(main_py(), encoding="utf-8")
    target = tmp_path / "main.py" if mode == "alone" else "main"
    results = run_host(mode, target, expected, path=tmp_path, ranges=ranges)["results"]
    assert wrong(expected, results) == {}


def test_in_pyodide(cases, run_pyodide):
    expected, ranges = cases
    assert wrong(expected, run_pyodide(IN_PYODIDE, formulas=list(expected), ranges=ranges)) == {}


@pytest.fixture
def wrong_in_calc(cases, workbook_of, tmp_path):
    def calculate(expected):
        cells = {f"A{row}": f"={formula}" for row, formula in enumerate(expected, 1)}
        (tmp_path / "book.xlsx").write_bytes(workbook_of(cells, ranges=cases[1]))
        sheet = libreoffice.recalculate(tmp_path / "book.xlsx")["Sheet"]
        return wrong(expected, [sheet[address].value for address in cells])

    return calculate


def test_in_libreoffice(cases, with_blanks, wrong_in_calc):
    """Calc cannot tell blanks from zeros in one argument, so those have their own workbook."""
    expected = cases[0]
    assert wrong_in_calc({f: expected[f] for f in expected if f not in with_blanks}) == {}


@pytest.mark.parametrize("blank", ["blank", "", '""', 'IF(blank="","",blank)'])
def test_in_libreoffice_each_kind_of_blank_leaves_an_argument_out(
    blank, with_blanks, wrong_in_calc
):
    expected = {re.sub(r"\bblank\b", blank, f): result for f, result in with_blanks.items()}
    assert wrong_in_calc(expected) == {}

"""Evaluate a cell formula in Python, with the example samples as its named ranges."""

from sheet_functions import SHEET_FUNCTIONS

from weibull_evidence import udfs
from weibull_evidence.udfs._examples import EXAMPLE_TABLES, SAMPLES

NAMES = {
    **{name: getattr(udfs, name) for name in udfs.__all__},
    **SAMPLES,
    **EXAMPLE_TABLES,
    "stopped_at_failure": [410, 655, 790, 1020, "1020+", "1020+", "300+"],
    "no_failure": ["1200+", "1200+", "1500+", "900+"],
    **SHEET_FUNCTIONS,
}


def evaluate(formula, **names):
    return eval(formula, {"__builtins__": {}}, NAMES | names)


def example(name):
    """A function's example from its docstring: the formula, and the text of its result."""
    return getattr(udfs, name).__doc__.split("Example: =")[1].strip().split(" gives ")

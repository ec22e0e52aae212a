"""Evaluate a cell formula in Python, with the example samples as its named ranges."""

from weibull_evidence import udfs
from weibull_evidence.udfs._examples import SALES_TABLES, SAMPLES

NAMES = {
    **{name: getattr(udfs, name) for name in udfs.__all__},
    **SAMPLES,
    **SALES_TABLES,
    "stopped_at_failure": [410, 655, 790, 1020, "1020+", "1020+", "300+"],
    "no_failure": ["1200+", "1200+", "1500+", "900+"],
    "INDEX": lambda table, row, column: table[row - 1][column - 1],
    "VLOOKUP": lambda label, table, column, _: {r[0]: r for r in table}[label][column - 1],
    "ISTEXT": lambda value: isinstance(value, str),
    "TRUE": True,
    "FALSE": False,
}


def evaluate(formula, **names):
    return eval(formula, {"__builtins__": {}}, NAMES | names)


def example(name):
    """A function's example from its docstring: the formula, and the text of its result."""
    return getattr(udfs, name).__doc__.split("Example: =")[1].strip().split(" gives ")

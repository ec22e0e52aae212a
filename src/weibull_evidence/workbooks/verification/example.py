"""The made-up plan that the workbook opens with: a life, measurements and a pass/fail test."""

from collections.abc import Sequence
from dataclasses import dataclass

from weibull_evidence.workbooks.kit.grid import Value

PART = "Coolant pump CP-40 (made-up example)"
TEST = "Design verification, revision C"


@dataclass(frozen=True)
class Example:
    """`inputs` fill a row of the plan from the left, and `results` its column of the data."""

    inputs: Sequence[Value]
    results: Sequence[Value]


EXAMPLES = [
    Example(
        ("Bearing life at full load", "hours", 2000, None, 0.9, 0.9, "Weibull"),
        (3150, 3720, 4080, 4410, 4660, 4930, 5240, 5510, "5510+", "5510+"),
    ),
    Example(
        ("Shaft diameter", "mm", 9.95, 10.05, 0.99, 0.95, "Dimension or reading"),
        (
            *(10.004, 9.993, 10.011, 9.998, 10.002, 9.986, 10.007, 10.015, 9.996, 10.001),
            *(9.991, 10.009, 10.003, 9.982, 10.005, 9.999, 10.021, 9.995, 10.008, 9.989),
            *(10.002, 10.013, 9.997, 10.006, 9.992, 10.001, 10.017, 9.994, 10.004, 9.988),
        ),
    ),
    Example(
        ("Housing burst pressure", "bar", 12, None, 0.95, 0.9, "Life or strength"),
        (17.8, 16.4, 18.9, 17.1, 19.6, 18.2, 15.7, 17.5, 18.6, 16.9, 19.1, 17.9),
    ),
    Example(
        ("Noise at 1 metre", "dB", None, 62, 0.95, 0.9, "Dimension or reading"),
        (58.4, 59.7, 57.2, 60.6, 58.9, 59.3, 56.8, 60.1),
    ),
    Example(
        ("Seal leakage", "ml/h", None, 3, 0.9, 0.9, "Lognormal"),
        (0.62, "<0.3", 0.41, 0.95, 0.53, "<0.3", 1.24, 0.36, 0.71, 0.48, "<0.3", 0.84),
    ),
    Example(
        ("No crack after thermal shock", None, None, None, 0.9, 0.95, "Count only"),
        (*["Pass"] * 45, "Fail"),
    ),
]

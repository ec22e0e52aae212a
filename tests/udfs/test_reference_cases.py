"""The bulletins' worked examples, and exact values from an independent fine-grid calculation."""

import csv
from decimal import Decimal
from pathlib import Path

import pytest
from formulas import evaluate, example

from weibull_evidence import udfs

with Path(__file__).with_name("reference_cases.tsv").open() as file:
    CASES = list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))

# Printed figures that are wrong, not rounded. docs/bulletins.md lists them.
ERRATA = {
    'MOMENT_EVIDENCE(six_lives, 1200, 0.99, "lower", -0.25)',
    "WEIBULL_SKEWNESS(5.6)",
    "OPTIMAL_SAMPLE_SIZE(1e6, 4000, 80000, 0.0001, 1/30000, 1, 2, 0.9)",
}


def title(case):
    return f"{case['source']} {case['formula']}"


@pytest.mark.parametrize("case", CASES, ids=title)
def test_matches_the_independent_value_to_six_digits(case):
    assert evaluate(case["formula"]) == pytest.approx(float(case["value"]), rel=5e-7, abs=0)


@pytest.mark.parametrize("case", [case for case in CASES if case["printed"] != "-"], ids=title)
def test_matches_the_printed_figure_unless_that_is_an_erratum(case):
    agrees = evaluate(case["formula"]) == pytest.approx(float(case["printed"]), rel=0.017)
    assert agrees == (case["formula"] not in ERRATA)


@pytest.mark.parametrize("name", udfs.__all__)
def test_the_example_in_the_reference_is_right_to_its_last_digit(name):
    formula, shown = example(name)
    assert f"{name}(" in formula
    result, expected = evaluate(formula), evaluate(shown)
    if isinstance(expected, float):
        assert abs(result - expected) <= 0.51 * 10.0 ** Decimal(shown).as_tuple().exponent
    else:
        assert result == expected
        assert type(result) is type(expected)

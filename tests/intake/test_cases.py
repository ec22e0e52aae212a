"""Made-up files in layouts that people really use, each with its right answer at 90% and 90%.

The figures come from plain grids and from fits that match R's survreg.
"""

import csv
import json
import shlex
from pathlib import Path

import pytest
from intake.spelling import advised_flags
from pytest import approx

from weibull_evidence import InputError
from weibull_evidence.cli.program import main
from weibull_evidence.intake.files import read_sample_file
from weibull_evidence.intake.samples.separate import headless_cells
from weibull_evidence.udfs import EXACT_CONFIDENCE, VERDICT_TABLE, WEIBULL_SLOPE, WEIBULL_THETA

CASES = Path(__file__).with_name("cases")
# The file, its limits and shape, and what the refusal says after the line that it names.
WITHHELD = [
    ("first-cell-cracked", None, None, "weibull", 1, '"Cracked" is read as the header. If it is'),
    ("first-cell-word", 9, None, "weibull", 2, '"Leaked" is'),
    ("paren-first", -0.5, None, "normal", 2, '"(0.9)" is not a number'),
    ("failed-at-limit", 500, None, "weibull", 2, "Type it as <500 if so, or as 500+"),
    ("percent-values", None, 5, "unknown", 2, "If the limit is in percent too"),
    ("result-column-fail", 9, None, "weibull", 6, '"Fail" is not used'),
    ("blank-value-comment", 9, None, "weibull", 6, '"broke on install" is skipped'),
    ("repeat-repairs", 150, None, "weibull", 3, "first failure"),
]


def cells_of(name):
    with (CASES / f"{name}.csv").open(encoding="utf-8", newline="") as file:
        return [*csv.reader(file)]


@pytest.fixture
def check(capsys):
    """The command's JSON, or its refusal."""

    def run(name, flags):
        asked = ["--reliability=0.9", "--confidence=0.9", "--json", *shlex.split(flags)]
        main(["check", str(CASES / f"{name}.csv"), *asked])
        said = capsys.readouterr()
        return json.loads(said.out) if said.out else said.err

    return run


@pytest.mark.parametrize(
    ("name", "lower", "upper", "shape", "line", "words"),
    [*WITHHELD, ("two-blocks", 9, None, "weibull", 2, '"7.1" is set aside above the table')],
)
def test_the_command_gives_no_verdict(check, name, lower, upper, shape, line, words):
    limits = [f"--{side}={x}" for side, x in (("lower", lower), ("upper", upper)) if x]
    said = check(name, f"{' '.join(limits)} --distribution {shape}")
    assert f"Line {line}" in said and words in said


@pytest.mark.parametrize(
    ("name", "lower", "upper", "shape", "line", "words"),
    [*WITHHELD, ("two-blocks", 9, None, "weibull", 4, '"Burst" is not a number')],
)
def test_the_functions_give_no_answer(name, lower, upper, shape, line, words):
    side = "upper" if upper else "lower"
    for call in (
        lambda cells: VERDICT_TABLE(cells, lower, upper, 0.9, 0.9, shape),
        lambda cells: EXACT_CONFIDENCE(cells, lower or upper, 0.9, side, None, shape),
    ):
        with pytest.raises(InputError, match=f"Row {line}") as refusal:
            call(cells_of(name))
        assert words in str(refusal.value) and len(str(refusal.value)) < 255


@pytest.mark.parametrize(
    ("name", "flags", "failures", "passed", "confidence"),
    [
        ("tolerance-rows", "--lower 9.95 --upper 10.05 --distribution normal", 6, True, 1),
        ("position-with-zero", "--upper 0.05 --distribution unknown", 30, False, 0.844),
        ("readout", "--lower 500", 63, False, 0.608),
        ("fails-right", "--lower 250", 8, True, 0.982),
        ("vin-first", "--lower 300", None, False, 0.027),
        ("emin-emax", "--lower 1.3 --distribution lognormal", 14, False, 0.76),
    ],
)
def test_the_file_or_its_advice_gives_the_verdict(check, name, flags, failures, passed, confidence):
    report = check(name, flags)
    if isinstance(report, str):
        advice = " ".join(f"--{flag} {text}" for flag, text in advised_flags(report)[0].items())
        report = check(name, f"{flags} {advice}")
    assert report["methods"]["exact"]["confidence"] == approx(confidence, abs=6e-4)
    assert report["passed"] is passed and failures in (None, report["failures"])


@pytest.mark.parametrize(
    ("name", "failures", "slope", "theta"),
    [
        ("inspected-once-typed", 60, approx(2.065619), approx(678.2523)),
        ("inspected-once", 60, approx(2.065619), approx(678.2523)),
        ("readout", 63, approx(1.49, abs=0.005), approx(2414.17, abs=0.005)),
    ],
)
def test_tables_of_inspections_are_fitted(name, failures, slope, theta):
    sample = read_sample_file(CASES / f"{name}.csv").sample
    assert sample.failures == failures
    for cells in cells_of(name), [row[::-1] for row in cells_of(name)], headless_cells(sample):
        assert (WEIBULL_SLOPE(cells, "mle"), WEIBULL_THETA(cells, "mle")) == (slope, theta)


@pytest.mark.parametrize("name", ["inspected-once", "inspected-once-typed"])
def test_units_inspected_once_pass(check, name):
    assert check(name, "--lower 150")["passed"]


def test_one_end_of_the_intervals_alone_gives_no_pass(check):
    said = check("emin-emax", "--lower 1.3 --distribution lognormal --column emax")
    assert "the confidence is 76%. If so, use --column emax --after emin." in said

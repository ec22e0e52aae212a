"""`check --stress`, on a timed test at three temperatures."""

import csv
import json
from pathlib import Path

import openpyxl
import pytest
from matplotlib.image import imread
from stress_data import THREE_TEMPERATURES

ASKED = "check oven.csv --lower 5000 --reliability 90% --confidence 90% --distribution lognormal"
IN_USE = f"{ASKED} --stress C --law arrhenius --at 55"


def write(rows):
    with Path("oven.csv").open("w", newline="") as file:
        csv.writer(file).writerows(rows)


def with_column(header, cells):
    return [[*row, x] for row, x in zip(THREE_TEMPERATURES, [header, *cells], strict=True)]


@pytest.fixture(autouse=True)
def oven(run):
    write(THREE_TEMPERATURES)


def test_the_lives_fail_when_pooled_and_pass_at_the_stress_of_use(run):
    assert run(ASKED).startswith("FAIL.")
    said = run(IN_USE)
    assert said.startswith("PASS. At 55 °C, the data show compliance")
    assert "Activation energy (eV) 0.6642" in said
    assert "125 °C 10 10 458.4 62.16" in said


def test_the_json_has_the_line_and_its_levels(run):
    found = json.loads(run(f"{IN_USE} --json"))
    line = found["stress"]
    assert (found["passed"], found["model"], found["slope"]) == (True, "stress", None)
    figures = [line[key] for key in ("intercept", "coefficient", "scale")]
    assert figures == pytest.approx([-13.23203, 0.66423, 0.50156], abs=6e-6)
    assert line["coefficient_bounds"][0] < line["coefficient"] < line["coefficient_bounds"][1]
    assert [(x["lowest"], x["failures"]) for x in line["levels"]] == [(85, 3), (105, 10), (125, 10)]
    assert "timed_test" in [finding["code"] for finding in found["findings"]]


def test_modes_are_said_to_be_left_out_and_get_no_answer_that_pools_the_stresses(run):
    modes = [
        "" if row[1] == "S" else ("Seal", "Wire")[n % 2]
        for n, row in enumerate(THREE_TEMPERATURES[1:])
    ]
    write(with_column("Mode", modes))
    found = json.loads(run(f"{IN_USE} --json"))
    assert "groups_left_out" in [finding["code"] for finding in found["findings"]]
    assert "modes" not in found


def test_each_lot_can_be_judged_by_itself(run):
    write(with_column("Lot", "AB" * 15))
    assert "The lots were left out" in run(IN_USE)
    said = run(f"{IN_USE} --by Lot")
    assert (said.count("At 55 °C"), "left out" in said) == (2, False)


@pytest.mark.parametrize(
    ("flags", "words"),
    [
        ("--stress C", "Add --law and --at"),
        ("--law power --at 0", "Add --stress"),
        ("--stress C --law power --at 55 --slope 2", "--slope does not go with --stress"),
        ("--stress C --law power --at 55 --future-lots", "--future-lots does not go"),
        ("--stress C --law arrhenius --at 328", "looks like kelvin"),
    ],
)
def test_flags_that_give_no_verdict_say_why(run, flags, words):
    assert words in run(f"{ASKED} {flags}", 2)


@pytest.mark.slow
def test_the_plot_and_the_live_sheet_are_written(run):
    write([["=Hours", *THREE_TEMPERATURES[0][1:]], *THREE_TEMPERATURES[1:]])
    run(f"{IN_USE} --plot oven.png --output oven.xlsx")
    assert imread("oven.png").std() > 0.05
    book = openpyxl.load_workbook("oven.xlsx", data_only=True)

    def named(name):
        ((sheet, address),) = book.defined_names[f"Stress_{name}"].destinations
        return book[sheet][address].value

    assert (named("Verdict"), named("In_use"), named("Quantity")) == ("PASS", 55, "=Hours")
    assert named("Coefficient") == pytest.approx(0.66423, abs=6e-6)

"""Made-up field data, in layouts that people use and with mistakes that they make."""

import csv
import json
from pathlib import Path

import pytest

FILES = Path(__file__).with_name("field_files")


@pytest.fixture
def report(run):
    def report(command, file, flags=""):
        path = FILES / file if (FILES / file).exists() else file
        found = json.loads(run(f"{command} '{path}' {flags} --json"))
        del found["warnings"]
        return found, {finding["code"]: finding["text"] for finding in found.pop("findings")}

    return report


def rewritten(name, change):
    with open(name, newline="") as source:
        rows = change([*csv.reader(source)])
    with open("changed.csv", "w", newline="") as target:
        csv.writer(target).writerows(rows)
    return "changed.csv"


def test_a_claim_dated_far_from_the_others_is_refused_until_the_last_month_is_given(run, report):
    error = run(f"warranty '{FILES / 'claims-typo-year.csv'}'", 2)
    assert 'Line 50, column 3: "2026-10-10"' in error and "--through" in error
    found, told = report("warranty", "claims-typo-year.csv", "--through 2025-07")
    assert found == report("warranty", "claims.csv")[0] and "1 return" in told["after_the_end"]


def test_repeated_claims_are_named_beside_the_forecast(run, report):
    told = report("warranty", "claims-duplicated.csv")[1]["repeated_claims"]
    assert told.startswith('Line 50, column 1: "C-101"') and "48" in told
    words = run(f"warranty '{FILES / 'claims-duplicated.csv'}'")
    assert words.index(f"Warning: {told}") < words.index("Total upper")


def test_claims_that_stop_early_in_the_month_are_named(report):
    def cut(rows):
        return [r for r in rows if not r[2].startswith(("2025-07", "2025-06-2"))][:-1] + [
            [f"D-{n}", "2025-02-01", "2025-06-05"] for n in range(9)
        ]

    told = report("warranty", rewritten("claims.csv", cut))[1]
    assert "2025-06 stop on day 18" in told["claims_end_early"]
    assert "claims_end_early" not in report("warranty", "changed.csv", "--through 2025-06")[1]


@pytest.mark.parametrize(
    ("command", "file", "code", "clean"),
    [
        ("warranty", "warranty-cumulative.csv", "running_totals", "warranty.csv"),
        ("watch", "sales-cumulative.csv", "running_sales", "part-sales.csv"),
        ("watch", "sales-partial-month.csv", "short_last_month", "part-sales.csv"),
    ],
)
def test_running_totals_and_an_unfinished_month_are_named(report, command, file, code, clean):
    assert code in report(command, file)[1]
    assert code not in report(command, clean)[1]


def test_the_examples_raise_no_doubt_of_their_entry(report):
    read = {"claim_columns", "claims_through", "same_month_returns", "far_ahead"}
    assert {*report("warranty", "claims.csv")[1], *report("warranty", "warranty.csv")[1]} <= read


@pytest.mark.parametrize("file", ["warranty-by-age.csv", "warranty-same-month-column.csv"])
def test_another_layout_gives_the_forecast_of_the_usual_one(report, file):
    assert report("warranty", file)[0] == report("warranty", "warranty.csv")[0]


@pytest.mark.parametrize(
    "change",
    [
        lambda rows: [rows[0], *rows[:0:-1]],
        lambda rows: [[*row[:2], *row[:1:-1]] for row in rows],
        lambda rows: [row[::-1] for row in rows],
        lambda rows: [[*row[5:], row[1], *row[2:5], row[0]] for row in rows],
    ],
)
def test_rows_newest_first_and_columns_in_any_order(report, change):
    found = report("warranty", rewritten("warranty.csv", change))[0]
    assert found == report("warranty", "warranty.csv")[0]


def test_the_columns_of_claims_and_of_sales_in_any_order(report):
    for command, file, change in [
        ("warranty", "claims.csv", lambda rows: [row[::-1] for row in rows]),
        ("watch", "part-sales.csv", lambda rows: [[*row[9:], *row[:9]] for row in rows]),
    ]:
        assert report(command, rewritten(file, change))[0] == report(command, file)[0]


def test_a_header_of_two_rows(report):
    Path("bare.csv").write_text("February,210,4,6,9\nMarch,260,,5,7\nApril,240,,,3\n")
    found = report("warranty", "returns-two-row-header.csv")[0]
    assert found == report("warranty", "bare.csv")[0]
    assert (found["shipped"], found["returned"]) == (710, 34)

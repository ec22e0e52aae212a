"""`verify` on a measuring machine's exports."""

import csv
import json
from pathlib import Path

import numpy as np
import openpyxl
import pytest
from pytest import approx
from scipy import stats

from weibull_evidence import udfs

ASKED = "--reliability 99% --confidence 95%"


def rows_of(name, delimiter=","):
    return [*csv.reader(Path(name).read_text().splitlines(), delimiter=delimiter)]


def write(name, rows, delimiter=","):
    Path(name).write_text("\n".join(delimiter.join(row) for row in rows))


def normal_confidence(values, lower, upper):
    """That 99% lie between the limits, from draws of the posterior."""
    rng, n = np.random.default_rng(1), len(values)
    sigma = np.std(values, ddof=1) * np.sqrt((n - 1) / rng.chisquare(n - 1, 40_000))
    product = stats.norm(rng.normal(np.mean(values), sigma / np.sqrt(n)), sigma)
    return np.mean(product.cdf(upper) - product.cdf(lower) >= 0.99)


def assert_judged(found, values, lower, upper):
    mean, deviation = np.mean(values), np.std(values, ddof=1)
    keys = "lower", "upper", "units", "mean", "deviation", "least", "greatest", "ppk"
    ppk = min(upper - mean, mean - lower) / 3 / deviation
    assert [found[key] for key in keys] == approx(
        [lower, upper, len(values), mean, deviation, min(values), max(values), ppk]
    )
    confidence = normal_confidence(values, lower, upper)
    assert found["distributions"]["normal"]["confidence"] == approx(confidence, abs=0.004)
    assert found["passed"] == (confidence >= 0.95)


def test_the_wide_form_judges_each_column_by_its_own_tolerances(run):
    report = json.loads(run(f"verify cmm-wide.csv {ASKED} --json"))
    columns = [*zip(*rows_of("cmm-wide.csv"), strict=True)][1:]
    for found, (name, *cells) in zip(report["requirements"], columns, strict=True):
        nominal, plus, minus, *values = map(float, cells)
        assert found["name"] == name
        assert_judged(found, values, nominal + minus, nominal + plus)
    assert report["passed"] is True


def test_the_long_form_fails_on_one_dimension(run):
    report = json.loads(run(f"verify cmm-long.txt {ASKED} --json"))
    limits = {"Bore": (22, 22.03), "Depth": (7.98, 8.02), "Width": (39.975, 40.025)}
    for found, name in zip(report["requirements"], limits, strict=True):
        values = [float(row[2]) for row in rows_of("cmm-long.txt", "\t") if row[1] == name]
        assert_judged(found, values, *limits[name])
    assert report["passed"] is False
    text = run(f"verify cmm-long.txt {ASKED}")
    assert text.startswith("FAIL. For 2 of 3 dimensions") and "Bore. Next step: " in text
    assert "Depth 7.98 8.02 15 8.00051 0.00215 7.9978 8.0051 3.03 over 99.99% PASS" in text


def test_a_requirement_holds_what_check_gives(run):
    write("depth.csv", [[row[2]] for row in rows_of("cmm-long.txt", "\t") if row[1] == "Depth"])
    limits = "--lower 7.98 --upper 8.02 --distribution measurement"
    alone = json.loads(run(f"check depth.csv {limits} {ASKED} --json"))
    among = json.loads(run(f"verify cmm-long.txt {ASKED} --json"))["requirements"][1]
    assert among.pop("distributions").items() <= alone.pop("distributions").items()
    assert alone.items() <= among.items()


@pytest.fixture
def one_bad(run):
    rows = [row[:4] for row in rows_of("cmm-wide.csv")]
    rows[2][2] = rows[3][2] = ""
    write("bad.csv", rows)
    return rows


def test_one_bad_dimension_hides_no_other_and_stops_the_pass(run, one_bad):
    report = json.loads(run(f"verify bad.csv {ASKED} --json"))
    assert [found["passed"] for found in report["requirements"]] == [True, False, True]
    assert report["passed"] is False and "no tolerance" in report["requirements"][1]["error"]
    text = run(f"verify bad.csv {ASKED}")
    assert text.startswith("NO VERDICT. For 2 of 3") and "D2. Error: Line 1, column 3: " in text


def test_the_cell_function_gives_a_row_for_each_and_a_refusal_as_a_row(run, one_bad):
    header, *rows = udfs.DIMENSION_TABLE(one_bad, 0.99, 0.95, "", "C5")
    assert [row[header.index("Verdict")] for row in rows] == ["PASS", "ERROR", "PASS", *[""] * 58]
    assert rows[1][header.index("Next step")].startswith("Cell E5: ")
    refused = dict(zip(*udfs.DIMENSION_TABLE([1, 2, 3], 0.99, 0.95)[:2], strict=True))
    assert refused["Verdict"] == "ERROR" and "No tolerances" in refused["Next step"]


def test_a_title_and_decimal_commas_change_nothing(run):
    rows = [[cell.replace(".", ",") for cell in row[:3]] for row in rows_of("cmm-wide.csv")]
    write("german.csv", [["Messprotokoll"], [], *rows], ";")
    write("titled.csv", [["Report"], *(row[:3] for row in rows_of("cmm-wide.csv"))])
    for name in ("german.csv", "titled.csv"):
        assert "D1 35.95 36.05 30 36.0013 0.0114" in run(f"verify {name} {ASKED}")


def test_column_names_the_readings_of_the_long_form(run):
    Path("own.txt").write_text(Path("cmm-long.txt").read_text().replace("actual", "Gemessen"))
    assert "no column of readings" in run(f"verify own.txt {ASKED}", 2)
    assert run(f"verify own.txt {ASKED} --column Gemessen") == run(f"verify cmm-long.txt {ASKED}")
    assert "Leave it out" in run(f"verify cmm-wide.csv {ASKED} --column B", 2)


def test_lots_to_come_decide_on_request(run):
    rows = [row[:2] for row in rows_of("cmm-wide.csv")]
    lots = ["Lot", "", "", "", *"A" * 10, *"B" * 10, *"C" * 10]
    write("lots.csv", [[*row, lot] for row, lot in zip(rows, lots, strict=True)])
    [tested] = json.loads(run(f"verify lots.csv {ASKED} --json"))["requirements"]
    assert tested["passed"] and not tested["future_lots"]["passed"]
    assert "covers lots to come" in (text := run(f"verify lots.csv {ASKED} --future-lots"))
    assert text.startswith("FAIL")
    assert run(f"verify cmm-long.txt {ASKED} --future-lots").startswith("NO VERDICT")


@pytest.mark.slow
def test_output_writes_a_plan_that_verify_reads_again(run):
    Path("odd.txt").write_text(Path("cmm-long.txt").read_text().replace("Depth", "=1+1"))
    text = run(f"verify odd.txt {ASKED} --output plan.xlsx")
    assert text == run(f"verify plan.xlsx {ASKED}") + " Wrote plan.xlsx."
    book = openpyxl.load_workbook("plan.xlsx", data_only=True)
    shown = [[cell.value for cell in row if cell.value] for row in book["Plan"]["B18:O20"]]
    assert [(line[0], line[12]) for line in shown] == [
        ("Bore", "FAIL"),
        ("=1+1", "PASS"),
        ("Width", "PASS"),
    ]
    assert "exists" in run(f"verify odd.txt {ASKED} --output plan.xlsx", 2)

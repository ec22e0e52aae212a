"""`life` and `shelf-life`. The Weibull fit is scipy's, and the shelf life a plain regression's."""

import json
from pathlib import Path

import openpyxl
import pytest
from pytest import approx
from scipy import stats
from table_cases import SAMPLES


def write(name, rows):
    lines = (",".join(map(str, row if isinstance(row, list) else [row])) for row in rows)
    Path(name).write_text("\n".join(lines))


def stored(path, name):
    book = openpyxl.load_workbook(path, read_only=True, data_only=True)
    ((sheet, address),) = book.defined_names[name].destinations
    return book[sheet][address.partition(":")[0]].value


def test_life_gives_each_figure_with_its_bounds(run):
    write("lives.csv", SAMPLES["life"])
    report = json.loads(run("life lives.csv --age 300 --json"))
    figures = report["figures"]
    assert list(figures) == ["slope", "theta", "b1", "b10", "b50", "mean", "reliability"]
    slope, _, theta = stats.weibull_min.fit(SAMPLES["life"], floc=0)
    assert [figures[name]["estimate"] for name in ("slope", "theta")] == approx(
        [slope, theta], 1e-4
    )
    assert [figures["b10"][end] for end in ("lower", "upper")] == approx([168.68, 487.45], 1e-3)
    assert (report["failure_rate"], report["modes"]) == ("rising", [])
    words = run("life lives.csv --age 300")
    assert "B10 352 168.7 487.4" in words and "2.447 by maximum likelihood" in words


def test_life_gives_each_mode_its_row(run):
    write("modes.csv", SAMPLES["modes"])
    report = json.loads(run("life modes.csv --json"))
    assert report["failure_rate"] == "by mode"
    assert sum(mode["failures"] for mode in report["modes"]) == report["failures"]
    assert report["figures"]["slope"] == {"estimate": None, "lower": None, "upper": None}
    words = run("life modes.csv")
    assert all(f"{mode['mode']} {mode['failures']} " in words for mode in report["modes"])


def test_life_takes_its_own_advice_on_lots_that_differ(run):
    write("lots.csv", SAMPLES["lot_lives"])
    assert "--by Lot" in run("life lots.csv")
    groups = json.loads(run("life lots.csv --by Lot --json"))["groups"]
    assert {each["group"] for each in groups} == {lot for _, lot in SAMPLES["lot_lives"][1:]}
    assert sum(each["failures"] + each["suspensions"] for each in groups) == 30


def test_life_warns_of_a_first_cell_that_may_be_a_failure(run):
    write("lives.csv", ["Cracked", *SAMPLES["life"]])
    assert json.loads(run("life lives.csv --json"))["findings"][0]["code"] == "life_doubt"


def test_shelf_life_of_three_lots(run):
    report = json.loads(run("shelf-life shelf-life.csv --lower 95 --json"))
    assert (report["shelf_life"], report["model"]) == (approx(21.31, abs=0.005), "one_slope")
    assert [line["lot"] for line in report["lines"]] == ["L1", "L2", "L3"]
    assert run("shelf-life shelf-life.csv --lower 95").startswith("SHELF LIFE 21.30")
    assert run("shelf-life shelf-life.csv --lower 101").startswith("NO SHELF LIFE")
    assert json.loads(run("shelf-life shelf-life.csv --upper 105 --json"))["shelf_life"] is None


def test_shelf_life_takes_any_column_as_the_age(run):
    write("weeks.csv", [["Seal", "Week"], *SAMPLES["ageing"][1:]])
    assert "--stress" in run("shelf-life weeks.csv --lower 95", 2)
    report = run("shelf-life weeks.csv --lower 95 --stress Week --reliability 95% --json")
    assert json.loads(report)["shelf_life"] == approx(21.426, abs=0.001)


@pytest.mark.parametrize("limits", ["", "--lower 95 --upper 105"])
def test_shelf_life_takes_one_limit(run, limits):
    assert "--lower" in run(f"shelf-life shelf-life.csv {limits}", 2)


def test_no_shelf_life_rests_on_a_result_that_was_skipped(run):
    header, *rows = SAMPLES["ageing"]
    write("notes.csv", [[*header, "Remark"], *rows[:-1], ["", 18, "failed"], rows[-1]])
    assert "no value" in run("shelf-life notes.csv --lower 95", 2)


@pytest.mark.slow
def test_life_writes_its_page(run):
    write("modes.csv", [*SAMPLES["modes"], [1800, "Running"]])
    run("life modes.csv --distribution unknown --output life.xlsx --host libreoffice")
    page = openpyxl.load_workbook("life.xlsx", data_only=True).worksheets[0]
    assert page["B3"].value == "Data from modes.csv."
    assert stored("life.xlsx", "Life_Verdict") == "FAILURE MODES DIFFER"
    assert "exists" in run("life modes.csv --output life.xlsx", 2)


@pytest.mark.slow
def test_shelf_life_writes_its_page(run):
    rows = [[value, age, 2] for value, age in SAMPLES["ageing"][1:]]
    write("counted.csv", [["Potency", "Month", "Count"], *rows])
    words = run("shelf-life counted.csv --lower 95 --output shelf.xlsx --host libreoffice")
    assert words.startswith(stored("shelf.xlsx", "Shelf_Verdict") + ". Up to")

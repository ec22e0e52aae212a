"""The command, as an analyst runs it."""

import io
import json
import math
import os
import shutil
import subprocess
import sys
from pathlib import Path

import libreoffice
import openpyxl
import oracle
import pytest
from matplotlib.image import imread

EXAMPLES = Path(__file__).parents[2] / "examples"
NOISE = "check truck-noise.csv --upper 80 --reliability 0.9999 --confidence 0.9"
BEARINGS = "check bearings.csv --lower 700 --reliability 90%"
BEARING_LIVES = [1180, 1520, "1610+", 1875, 2140, 2390, 2720, *["2720+"] * 5]


def test_json_has_the_released_keys_and_the_independent_values(run):
    found = json.loads(run(f"{NOISE} --json"))
    methods, warnings = found.pop("methods"), found.pop("warnings")
    assert [finding["text"] for finding in found.pop("findings")] == warnings
    assert found.pop("distributions")["weibull"] == {
        "confidence": pytest.approx(0.8845381934),
        "passed": False,
        "plausible": True,
    }
    assert found == {
        "distribution": "weibull",
        "model": "independent",
        "covers": "Each row is taken as a separate unit, typical of production.",
        "failures": 14,
        "suspensions": 0,
        "slope": pytest.approx(21.17414136),
        "theta": pytest.approx(69.97487249),
        "required_confidence": 0.9,
        "passed": False,
    }
    assert list(methods) == ["exact", "logpar", "moment", "nonpar"]
    assert methods["exact"] == {
        "evidence": pytest.approx(math.log(0.8845381934 / 0.1154618066)),
        "confidence": pytest.approx(0.8845381934),
        "passed": False,
    }
    assert methods["logpar"]["passed"] is True
    assert "Noise (dB)" in warnings[0]
    assert warnings[1].startswith("Far beyond the data")


def test_a_fail_is_an_answer_with_a_next_step(run):
    words = run(NOISE)
    assert words.startswith("FAIL. The data do not show compliance")
    assert "Next step: Test about" in words


def test_money_sets_the_confidence_and_suspensions_rule_out_the_1976_formulas(run):
    command = f"{BEARINGS} --gain 500 --loss 4000 --ratio 2"
    found = json.loads(run(f"{command} --json"))
    assert found["required_confidence"] == pytest.approx(16 / 17)
    assert list(found["methods"]) == ["exact"]
    expected = oracle.confidence(BEARING_LIVES, 700, 0.9, "lower")
    assert found["methods"]["exact"]["confidence"] == pytest.approx(expected)
    assert "1976 formulas do not apply" in run(command)


@pytest.mark.slow
def test_a_known_slope_answers_where_there_is_no_fit(run):
    Path("none.csv").write_text("Hours\n1200+\n1200+\n1500+\n900+\n")
    command = "check none.csv --lower 500 --reliability 0.9 --confidence 0.9 --json"
    assert json.loads(run(command))["distribution"] == "count"
    found = json.loads(run(f"{command} --slope 2 --plot none.png"))
    assert (found["slope"], found["theta"], found["passed"]) == (None, None, True)
    assert found["methods"]["exact"]["confidence"] == pytest.approx(0.9181908229)
    assert imread("none.png").std() > 0.05


@pytest.mark.parametrize(
    ("command", "cause"),
    [
        ("", "required: COMMAND"),
        (BEARINGS, "Give either --confidence, or both"),
        (f"{BEARINGS} --gain 5", "Give either --confidence, or both"),
        (f"{BEARINGS} --confidence 0.9 --ratio 2", "Give either --confidence, or both"),
        (f"{BEARINGS} --confidence 95", "type 95%"),
        (f"{BEARINGS} --confidence nan", "not a number"),
        (f"{BEARINGS} --confidence 0.9 --upper 9", "must be below upper"),
        ("check bearings.csv --lower 1,000 --reliability .9 --confidence .9", "could mean"),
        ("check bearings.csv --lower 0 --reliability .9 --confidence .9", "above zero"),
        ("check missing.csv --lower 1 --reliability .9 --confidence .9", "missing.csv"),
        (f"{NOISE} --output report.csv", "must end in .xlsx"),
        (f"{NOISE} --output nowhere/report.xlsx", "does not exist"),
        ("upgrade missing.xlsx new.xlsx", "cannot be read"),
        ("upgrade old.xlsm new.xlsx", "must end in .xlsm"),
        ("templates bearings.csv", "cannot be a folder"),
    ],
)
def test_bad_input_exits_2_with_one_line_and_writes_nothing(run, command, cause):
    before = sorted(os.listdir())
    assert cause in run(command, 2)
    assert sorted(os.listdir()) == before


def test_bad_data_name_the_line(run):
    Path("bad.csv").write_text("Hours\n100\n2OO\n300\n")
    assert "ine 3" in run("check bad.csv --lower 1 --reliability .9 --confidence .9", 2)


@pytest.mark.slow
def test_another_file_is_replaced_only_with_force(run):
    Path("plot.png").write_text("mine")
    assert "--force" in run(f"{NOISE} --output new.xlsx --plot plot.png", 2)
    assert (Path("plot.png").read_text(), Path("new.xlsx").exists()) == ("mine", False)
    run(f"{NOISE} --plot plot.png --force")
    assert imread("plot.png").shape[1] > 800


@pytest.mark.parametrize("link", [None, os.link, os.symlink])
def test_the_input_is_never_replaced_under_any_name(run, link):
    shutil.copy("truck-noise.csv", "in.xlsx")
    if link:
        link("in.xlsx", "out.xlsx")
    command = NOISE.replace("truck-noise.csv", "in.xlsx")
    assert "is the input" in run(f"{command} --force --output {'out' if link else 'in'}.xlsx", 2)
    assert Path("in.xlsx").read_text() == Path("truck-noise.csv").read_text()


@pytest.mark.slow
def test_a_full_disk_leaves_the_old_file_and_no_scraps(run, monkeypatch):
    def full(_):
        raise OSError(28, "No space left on device")

    Path("plot.png").write_text("mine")
    before = sorted(os.listdir())
    monkeypatch.setattr(os, "fsync", full)
    assert "No space left" in run(f"{NOISE} --plot plot.png --force", 2)
    assert (Path("plot.png").read_text(), sorted(os.listdir())) == ("mine", before)


@pytest.mark.slow
def test_the_report_holds_the_data_and_libreoffice_gets_the_same_answer(run):
    command = f"{BEARINGS} --confidence 0.9"
    run(f"{command} --output report.xlsx")
    again = run(f"{command.replace('bearings.csv', 'report.xlsx')} --json")
    assert json.loads(again) == json.loads(run(f"{command} --json"))
    expected = pytest.approx(oracle.confidence(BEARING_LIVES, 700, 0.9, "lower"))
    stored = openpyxl.load_workbook("report.xlsx", data_only=True)
    for book in stored, libreoffice.recalculate(Path("report.xlsx").resolve()):
        assert expected in [cell for row in book["Your data"].values for cell in row]


@pytest.mark.slow
def test_watch_ranks_the_parts_and_keeps_a_formula_like_name_as_text(run):
    Path("sales.csv").write_text(Path("part-sales.csv").read_text().replace("Water pump", "=1+1"))
    found = json.loads(run("watch sales.csv --json --output watch.xlsx"))
    assert list(found)[:4] == ["confidence", "alarms", "warnings", "parts"]
    assert (found["alarms"], len(found["parts"])) == (1, 6)
    worst, *_, best = found["parts"]
    assert worst.keys() >= {
        *("part", "before", "after", "z", "criticality"),
        *("bulletin_confidence", "exact_confidence", "alarm", "reason"),
    }
    assert (worst["part"], worst["alarm"], best["alarm"]) == ("=1+1", True, False)
    sheets = openpyxl.load_workbook("watch.xlsx")
    kinds = {c.data_type for s in sheets for row in s.rows for c in row if c.value == "=1+1"}
    assert kinds == {"s"}


@pytest.mark.slow
def test_templates_are_written_for_a_host_and_never_over_a_file_unasked(run):
    run("templates new/folder --host classic")
    names = ["compliance", "confidence", "durability", "part-sales", "test-plan"]
    assert {f"{name}.xlsx" for name in names} <= set(os.listdir("new/folder"))
    assert "--force" in run("templates new/folder", 2)


@pytest.mark.slow
def test_upgrade_writes_a_new_file_and_leaves_the_old(run):
    openpyxl.Workbook().save("old.xlsx")
    old = Path("old.xlsx").read_bytes()
    run("upgrade old.xlsx new.xlsx")
    assert len(Path("new.xlsx").read_bytes()) > len(old) + 10_000
    assert "is the input" in run("upgrade old.xlsx old.xlsx --force", 2)
    assert Path("old.xlsx").read_bytes() == old


@pytest.mark.slow
def test_a_long_read_shows_progress_on_a_terminal_alone(run, monkeypatch):
    Path("long.csv").write_text("Hours\n" + "".join(f"{100 + i % 997}\n" for i in range(120_000)))
    command = "check long.csv --lower 1 --reliability .9 --confidence .9"
    assert "120,000 measurements" in run(command)
    terminal = io.StringIO()
    terminal.isatty = lambda: True
    monkeypatch.setattr(sys, "stderr", terminal)
    run(command)
    assert "\rReading: 100,0" in terminal.getvalue()


@pytest.mark.slow
def test_check_starts_without_the_slow_imports(run):
    command = [sys.executable, "-X", "importtime", "-m", "weibull_evidence", *NOISE.split()]
    done = subprocess.run(command, capture_output=True, text=True, check=True)
    imported = {line.split("|")[-1].strip() for line in done.stderr.splitlines()}
    assert "scipy.special" in imported
    assert not imported & {"xlwings", "matplotlib", "scipy.stats", "openpyxl", "formualizer"}


def test_each_example_runs_as_its_page_says(run):
    commands = [part for part in (EXAMPLES / "README.md").read_text().split("`") if " " in part]
    commands = [c.split(" ", 1)[1] for c in commands if c.startswith("weibull-evidence")]
    starts = [run(command.replace("examples/", ""))[:5] for command in commands]
    assert starts[:5] == ["FAIL.", "PASS.", "PASS.", "FAIL.", "1 ala"]


def test_serial_numbers_are_not_taken_for_missing_results(run):
    Path("empty.csv").write_text("Truck,Noise\n" + "".join(f"{i},\n" for i in range(1, 15)))
    assert "only numbers the rows" in run(NOISE.replace("truck-noise", "empty"), 2)


def test_a_workbook_of_text_such_as_1_180_needs_the_decimal_flag(run):
    book = openpyxl.Workbook()
    for cell in ("Hours", "1.180", "1.520", "1.875"):
        book.active.append([cell])
    book.save("text.xlsx")
    command = "check text.xlsx --upper 80 --reliability .9 --confidence .9"
    assert "--decimal" in run(command, 2)
    assert run(f"{command} --decimal comma").startswith("FAIL")
    assert run(f"{command} --decimal point").startswith("PASS")

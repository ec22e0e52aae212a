"""`check` on the layouts that people use. Fits are those of R's survreg, by maximum likelihood."""

import json
import math
import re
import shlex
from pathlib import Path

import openpyxl
import pytest
from pytest import approx

from weibull_evidence import workbooks
from weibull_evidence.intake.files import read_sample_file
from weibull_evidence.stats.exact.study import Study

ASK = "--reliability 0.9 --confidence 0.9"
CENS = "time,cens 410,1 655,1 790,1 1020,1 1185,1 1500,0 1500,0 1500,0 1800,0 1800,0"
SCATTERED = "time,cens 410,1 500,1 655,1 790,1 1020,0 1185,1 1500,0 1800,1 2100,0"
MODES = "Km,Mode 410,Seal 655,Seal 790,Seal 900,Shaft 1020,Seal 1185,Seal 1300,Shaft" + 3 * (
    " 1500,Censored"
)
WAVES = "Hs,reps 0.5,120 1.5,910 2.5,1040 3.5,460 4.5,130 5.5,22"
START_END = "Start,End,Frequency *,500,1 500,750,4 750,1000,5 1000,*,6"
UNNAMED = "p,q,r,s 1,0,X,500 4,500,X,750 5,750,X,1000 6,1000,O,1000"
LEAD = "Lead <0.5 0.8 1.4 <0.5 0.6 2.3 0.9 <0.5 1.1 3.0 0.7 1.6"
PASSES = "Result" + 45 * " Pass" + " Fail"
BLOCK = "410,1185,1720 655,1340,1910 790,1490,2260 1020,1600,"
CONDITIONS = " ".join(
    [
        "Condition,Strength",
        *(f"Dry,{x}" for x in (131, 138, 142, 135, 140, 144, 137, 139)),
        *(f"Hot/wet,{x}" for x in (88, 97, 92, 101, 85, 95, 99, 90)),
    ]
)


@pytest.fixture
def check(run):
    """Checks a file whose lines are given with spaces between them."""

    def check(lines, flags, code=0):
        Path("data.csv").write_text(lines.replace(" ", "\n"))
        said = run(f"check data.csv {ASK} {flags}", code)
        return json.loads(said) if "--json" in flags else said

    return check


def codes(report):
    return [finding["code"] for finding in report["findings"]]


@pytest.mark.parametrize(
    ("lines", "flags", "units", "slope", "theta"),
    [
        (CENS, "--failed 1", (5, 5), 1.625027, 1947.1727),
        (MODES, "--failed Seal", (5, 5), 2.016450, 1603.9324),
        (WAVES, "--column Hs --count reps", (2682, 0), 2.600018, 2.661631),
        (START_END, "", (10, 6), 3.672337, 1001.6618),
        (
            UNNAMED,
            "--column s --after B --status 3 --count p --failed x",
            (10, 6),
            3.672337,
            1001.6618,
        ),
    ],
)
def test_flags_give_the_reference_fit(check, lines, flags, units, slope, theta):
    report = check(lines, f"--lower 1 --json {flags}")
    assert (report["failures"], report["suspensions"]) == units
    words = shlex.split(flags)
    named = {flag[2:]: text for flag, text in zip(words[::2], words[1::2], strict=True)}
    sample = read_sample_file(Path("data.csv"), **named).sample
    fit = Study(sample, 1).fit("weibull")
    assert (1 / fit.scale, math.exp(fit.location)) == approx((slope, theta), rel=1e-6)


def test_a_reading_that_the_data_contradict_gives_no_verdict(check):
    assert "use --failed 1." in check(CENS, "--lower 600", 2)
    assert check(CENS, "--lower 600 --failed 1").startswith("FAIL")


def test_the_other_reading_stands_next_to_the_verdict(check):
    other = check(SCATTERED, "--lower 600 --failed 1 --json")
    beside = check(SCATTERED, "--lower 600").partition("The data are taken")[0]
    assert f"{other['methods']['exact']['confidence']:.1%}" in beside
    assert "0 is read as a failure" in beside


def test_values_under_a_detection_limit(check):
    said = check(LEAD, "--upper 5 --distribution lognormal")
    assert "ln x -0.1449 and scale 0.743, by maximum likelihood." in said


def test_passes_and_fails_need_no_limit(check):
    assert check(PASSES, "--json")["methods"]["exact"]["confidence"] == approx(0.951996, abs=1e-6)


def test_a_block_is_stacked_as_its_refusal_says(check):
    assert "use --column A:C." in check(BLOCK, "--lower 600", 2)
    assert check(BLOCK, "--lower 600 --column A:C --json")["failures"] == 11


def test_groups_that_differ_are_judged_one_by_one(check):
    assert "Use --by Condition" in check(CONDITIONS, "--lower 80")
    report = check(CONDITIONS, "--lower 80 --by Condition --json")
    found = {each["group"]: each["methods"]["exact"]["confidence"] for each in report["groups"]}
    assert found == {"Dry": approx(0.999998, abs=1e-6), "Hot/wet": approx(0.8439, abs=1e-4)}
    assert (list(report), report["passed"]) == (["passed", "groups"], False)
    assert check(CONDITIONS, "--lower 60 --by A").startswith("PASS. The data show compliance for 2")


def test_inspection_times_typed_as_the_warning_says_turn_the_verdict(check):
    exact = check("Hours,Count 750,4 1000,5 1000+,3", "--lower 600 --json")
    assert exact["passed"] and "inspection_times" in codes(exact)
    typed = check("Hours,Count 500..750,4 750..1000,5 1000+,3", "--lower 600 --json")
    assert typed["methods"]["exact"]["confidence"] == approx(0.41, abs=0.02)
    assert "inspection_times" not in codes(typed)


def test_run_outs_with_no_mark(check):
    assert "write each as 1000+" in check("Hours 950" + 7 * " 1000", "--lower 600")


@pytest.mark.parametrize(
    ("lines", "flags", "cause"),
    [
        (WAVES, "--column Hs --count Hs", "two flags name this column"),
        (WAVES, "--count Units", 'no column "Units". Give --count'),
        (CENS, "--failed ,", "--failed is empty"),
        ("Hours 5 7", "--failed F", "none was found"),
        (f"{CONDITIONS} ,95", "--by Condition", "Line 18, column 1: the row has no group"),
        (f"{CONDITIONS} Cold,-5", "--by Condition", 'Group "Cold": '),
    ],
)
def test_flags_that_do_not_fit(check, lines, flags, cause):
    assert cause in check(lines, f"--lower 1 {flags}", 2)


def stored(path, name):
    book = openpyxl.load_workbook(path, data_only=True)
    ((sheet, address),) = book.defined_names[name].destinations
    return book[sheet][address.partition(":")[0]].value


def texts(path):
    book = openpyxl.load_workbook(path, data_only=True)
    return " ".join(str(cell) for row in book.worksheets[0].values for cell in row if cell)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("lines", "flags"),
    [
        (CENS, "--lower 600 --failed 1 --reliability 0.005"),
        (CENS, "--lower 600 --failed 1 --confidence 0.005"),
        (CENS, "--lower 60 --failed 1 --slope 2 --reliability 0.999999999"),
        (SCATTERED, "--lower 600"),
        (START_END, "--lower 200 --distribution unknown"),
        (LEAD, "--upper 5 --distribution lognormal"),
        (PASSES, ""),
        (BLOCK, "--lower 100 --upper 4000 --column A:C"),
        ("Error -0.2 0.1 0.3 0 0", "--lower -3 --upper 3 --distribution normal"),
        ("Hours 1200+ 1200+ 1500+", "--lower 500"),
        ("Hours,Count 5,1 6,2 8,3 9,4 11,5 12,6", "--lower 3"),
    ],
)
def test_the_workbook_agrees_with_the_command_and_reads_back(check, run, lines, flags):
    report = check(lines, f"{flags} --json --output report.xlsx")
    assert stored("report.xlsx", "Verdict") == ("PASS" if report["passed"] else "FAIL")
    confidence = report["methods"]["exact"]["confidence"]
    book = openpyxl.load_workbook("report.xlsx", data_only=True)
    assert approx(confidence) in [cell for sheet in book for row in sheet.values for cell in row]
    asked = re.sub(r"--(failed|column) \S+", "", flags)
    again = json.loads(run(f"check report.xlsx {ASK} {asked} --json"))
    assert again["methods"]["exact"] == approx(report["methods"]["exact"])


@pytest.mark.slow
def test_the_workbook_says_what_was_read_and_what_is_in_doubt(check):
    check(SCATTERED, "--lower 600 --output report.xlsx")
    page = texts("report.xlsx")
    assert 'data.csv, column "time"' in page
    assert "0 is read as a failure" in page


@pytest.mark.slow
def test_a_workbook_that_would_disagree_is_not_written(check, monkeypatch):
    right = workbooks.compliance_book
    monkeypatch.setattr(workbooks, "compliance_book", lambda *a, **k: right(*a, **k | {"lower": 1}))
    assert "would say PASS" in check(CENS, "--lower 600 --failed 1 --output report.xlsx", 2)
    assert not Path("report.xlsx").exists()


@pytest.mark.slow
def test_each_group_gets_its_own_files(check):
    check(CONDITIONS, "--lower 80 --by Condition --output r.xlsx --plot r.png")
    assert {path.name for path in Path().glob("r[-.]*")} == {
        f"r-{group}.{kind}" for group in ("Dry", "Hot-wet") for kind in ("xlsx", "png")
    }
    assert [stored(f"r-{g}.xlsx", "Verdict") for g in ("Dry", "Hot-wet")] == ["PASS", "FAIL"]

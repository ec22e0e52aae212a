"""`warranty` and `watch`, as an analyst runs them."""

import json
import shlex
import shutil
from pathlib import Path

import openpyxl
import pytest
from pytest import approx

from weibull_evidence.cli import main
from weibull_evidence.udfs._examples import EXAMPLE_TABLES

EXAMPLES = Path(__file__).parents[2] / "examples"
RETURNS = EXAMPLE_TABLES["returns"]
SHIPMENTS = [["Month", "Units"], *(row[:2] for row in RETURNS)]


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    """Gives the output or the cause. Each keyword is a CSV file to write first, as its rows."""
    shutil.copytree(EXAMPLES, tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)

    def run(command, code=0, **files):
        for name, rows in files.items():
            lines = (",".join("" if x is None else str(x) for x in row) for row in rows)
            Path(f"{name}.csv").write_text("\n".join(lines))
        status, (out, err) = main(shlex.split(command)), capsys.readouterr()
        assert status == code, err
        return json.loads(out) if out.startswith("{") else " ".join((out + err).split())

    return run


def claims(form="2026-{month:02}-{day:02}", header=("Ship date", "Return date"), day=20):
    pairs = [
        [form.format(month=month, day=day) for month in (shipped, back)]
        for shipped, row in enumerate(RETURNS, 1)
        for back, count in enumerate(row[2:], 2)
        for _ in range(count or 0)
    ]
    return [list(header), *pairs]


def beside(left, right=SHIPMENTS):
    return [[*row, None, *(right[i] if i < len(right) else [])] for i, row in enumerate(left)]


def figures(found):
    return {key: x for key, x in found.items() if key not in ("warnings", "findings")}


def test_json_and_words_give_the_reference_case(run):
    found = run("warranty t.csv --months 6 --cost 50 --confidence 90% --json", t=RETURNS)
    assert (found["shipped"], found["returned"], found["under_warranty"]) == (7650, 36, 7614)
    assert found["upper"] == approx(197, abs=14) and found["reserve"] == 50 * found["upper"]
    assert found["expected"] == approx(sum(month["expected"] for month in found["forecast"]))
    assert [month["month"] for month in found["forecast"]][::5] == ["2026-10", "2027-03"]
    words = run("warranty t.csv --months 6 --cost 50")
    assert f"at most {found['upper']}." in words and f"Reserve {found['reserve']:,.0f}" in words


def test_the_examples_run_and_name_the_month_that_was_made_bad(run):
    assert [bad["month"] for bad in run("warranty warranty.csv --json")["bad_months"]] == [
        "2025-03"
    ]
    assert run("warranty claims.csv --json")["returned"] == 48


@pytest.mark.parametrize(
    ("flags", "rows"),
    [
        ("", beside(claims())),
        ("--shipments s.csv", claims()),
        ("--shipments s.csv", claims("{day}/{month}/2026")),
        ("--shipments s.csv", [["Switch limit", *row] for row in claims("2026-{month:02}")]),
        ("--shipments s.csv", claims("{month}/{day}/26 08:30")),
        ("--shipments s.csv --dates dmy", claims("{day}.{month}.2026", day=3)),
        ("--shipments s.csv", [row[::-1] for row in claims(header=("Sold", "Failed on"))]),
        ("--shipments s.csv --column Out --returned Back", claims(header=("Out", "Back"))),
        ("", beside([[f"{45000 + i}" if i else "Claim no", *r] for i, r in enumerate(claims())])),
    ],
)
def test_claims_give_the_forecast_of_their_table(run, flags, rows):
    found = run(f"warranty c.csv {flags} --json", c=rows, s=SHIPMENTS)
    assert figures(found) == figures(run("warranty t.csv --json", t=RETURNS))
    assert "claims_through" in [finding["code"] for finding in found["findings"]]


def test_a_claim_may_hold_several_units_and_the_last_month_may_be_chosen(run):
    header, *rows = claims()
    doubled = [[*header, "Qty"], *([*row, 2] for row in rows)]
    assert run("warranty c.csv --shipments s.csv --json", c=doubled, s=SHIPMENTS)["returned"] == 72
    found = run("warranty c.csv --through 2026-08 --json", c=beside(claims()))
    shorter = run("warranty t.csv --json", t=[row[:-1] for row in RETURNS])
    assert figures(found) == figures(shorter) and found["returned"] == 18


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        (["2026-05-02", "2026-04-30"], 'column 2: the return on "2026-04-30" comes before'),
        (["2026-05-20", "2026-05-02"], "comes before its shipment"),
        (["2025-11-02", "2026-04-30"], "column 1: by here 2025-11 has more returns than its 0"),
        (["2026-05-02", "soon"], '"soon" is no date'),
        (["2026-05-02", None], "is no date"),
    ],
)
def test_a_faulty_claim_is_named(run, row, cause):
    error = run("warranty c.csv", 2, c=beside([*claims(), row]))
    assert "line 38" in error.lower() and cause in error


def test_dates_with_two_readings_need_the_flag(run):
    rows = [claims()[0], ["01/01/2026", "03/04/2026"], *[["02/02/2026", "05/05/2026"]] * 2]
    command = "warranty c.csv --shipments s.csv --through 2026-09"
    assert "--dates dmy or --dates mdy" in run(command, 2, c=rows, s=SHIPMENTS)
    rows.append(["01/01/2026", "08/08/2026"])
    slopes = {
        run(f"{command} --dates {order} --json", c=rows)["fits"]["weibull"]["scale"]
        for order in ("dmy", "mdy")
    }
    assert len(slopes) == 2


@pytest.mark.parametrize(
    ("flags", "rows", "cause"),
    [
        ("", [["2026-01", 4, 1, 5]], "column 4: by here the row has more returns"),
        ("", [[*row[:2], *row[3:]] for row in RETURNS], "shifted"),
        ("", [[*row[:2], None, *row[2:]] for row in RETURNS], "shifted"),
        ("", claims(), "need the units shipped"),
        ("--through 2026-08", RETURNS, "for a list of claims"),
        ("--distribution measurement", RETURNS, "--distribution"),
        ("--months 0", RETURNS, "--months"),
        ("--months 61 --output w.xlsx", RETURNS, "up to 60 months"),
    ],
)
def test_refusals(run, flags, rows, cause):
    assert cause in run(f"warranty t.csv {flags}", 2, t=rows)


@pytest.mark.slow
def test_the_workbook_agrees_with_the_command_and_reads_back(run):
    flags = "--months 9 --term 12 --cost 40 --confidence 0.95 --distribution unknown --json"
    found = run(f"warranty c.csv {flags} --output w.xlsx", c=beside(claims()))
    book = openpyxl.load_workbook("w.xlsx", data_only=True)
    [(sheet, cell)] = book.defined_names["Warranty_Reserve"].destinations
    assert book[sheet][cell].value == found["reserve"]
    assert figures(run(f"warranty w.xlsx {flags}")) == figures(found)
    assert "--force" in run("warranty c.csv --output w.xlsx", 2)


@pytest.mark.parametrize("name", ["Switch limit", "Oil total", "Count", "Max", "Note: spare"])
def test_watch_keeps_a_last_part_whose_name_is_like_a_summary(run, name):
    rows = [["Pump", *[9] * 39], ["Belt", *[4] * 39], [name, *[20] * 36, 60, 60, 60]]
    found = run("watch s.csv --json", s=[*rows, ["Total", *[33] * 36, 73, 73, 73]])
    assert {part["part"] for part in found["parts"]} == {name, "Pump", "Belt"}
    last = run("watch s.csv --json", s=rows)["parts"][0]
    assert (last["part"], last["alarm"], last["recent"], last["expected"]) == (name, True, 180, 60)


def test_watch_says_what_chance_would_give_and_trusts_the_zeros_of_a_file(run):
    rows = [[f"P{i}", *[20] * 20, 0, *[20] * 18] for i in range(300)]
    found = run("watch s.csv --json", s=rows)
    assert found["alarms_by_chance"] == 3 and found["parts"][0]["reason"] == ""

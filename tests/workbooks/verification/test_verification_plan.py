"""The verification plan: each row's answer, the overall verdict, and what an edit recalculates."""

import csv
import functools
import io
import re
from collections import Counter
from pathlib import Path

import libreoffice
import numpy as np
import openpyxl
import oracle
import printout
import pytest
from openpyxl.utils import column_index_from_string
from pytest import approx
from scipy import stats

from weibull_evidence import udfs
from weibull_evidence.addin import workbook_for_host
from weibull_evidence.addin.bundle.script import main_py
from weibull_evidence.addin.calc.extension import build_extension
from weibull_evidence.udfs._registry import FUNCTIONS, CellFunction
from weibull_evidence.workbooks import TEMPLATES
from weibull_evidence.workbooks.assembly.calculation import calculate
from weibull_evidence.workbooks.kit.formulas import calls_ours
from weibull_evidence.workbooks.kit.grid import Area
from weibull_evidence.workbooks.verification.data_sheet import results_of
from weibull_evidence.workbooks.verification.example import EXAMPLES
from weibull_evidence.workbooks.verification.lines import COLUMNS

slow = pytest.mark.slow
NAME = "verification-plan.xlsx"
LIVES = [3858, 4016, 4197, 4374, 4544, 4728, 4906, 5080, 5240, 5420]
LIFE = ["Machine life", "hours", 2000, None, 0.9, 0.9, "Weibull"]
EXAMPLE_CALLS = [*["CAPABILITY_TABLE"] * 6, *["VERDICT_TABLE"] * 6]
CLEARED = {"Requirements": None, "Results": None}


def exported(name, delimiter=","):
    """An example file's cells, as a spreadsheet would hold them."""
    lines = (Path(__file__).parents[3] / "examples" / name).read_text().splitlines()
    rows = csv.reader(lines, delimiter=delimiter)
    return [[float(x) if re.fullmatch(r"[-\d.]+", x) else x for x in row] for row in rows]


@pytest.fixture
def book(template):
    return template(NAME)


def typed(book, index, inputs=(), results=None):
    """The changes that fill a row of the plan and its column."""
    table = book.book.sheets[1].keys["inputs"]
    row = Area(table.row + index, table.column, 1, table.columns)
    changes = {f"Requirements!{row.address}": [list(inputs)]} if inputs else {}
    return changes | ({f"Data!{results_of(index).address}": results} if results else {})


def column(page, key):
    return [value or "" for value in page.key("Requirements", key)]


def lines(page):
    """The plan's lines that are in use, each by the keys of its columns."""
    columns = [page.key("Plan", f"shown_{key}") for key in COLUMNS]
    found = [dict(zip(COLUMNS, cells, strict=True)) for cells in zip(*columns, strict=True)]
    return [line for line in found if line["verdict"]]


def normal_confidence(values, limit, reliability):
    """That the share lies below the limit, by the noncentral t."""
    root = len(values) ** 0.5
    t = (limit - np.mean(values)) / np.std(values, ddof=1) * root
    return stats.nct.cdf(t, len(values) - 1, stats.norm.ppf(reliability) * root)


@slow
def test_the_example_mixes_kinds_of_test_and_fails_on_one_row(book):
    page = book.stored
    assert column(page, "Verdicts") == ["PASS"] * 3 + ["FAIL", "PASS", "PASS"] + [""] * 44
    assert column(page, "Units_tested")[:6] == [10, 30, 12, 8, 12, 46]
    achieved = column(page, "Achieved")
    assert achieved[0] == approx(oracle.confidence(EXAMPLES[0].results, 2000, 0.9, "lower"))
    assert achieved[3] == approx(normal_confidence(np.log(EXAMPLES[3].results), np.log(62), 0.95))
    assert achieved[5] == approx(stats.binom.sf(1, 46, 0.1))
    assert page["Verdict"] == page["Details_Verdict"] == "FAIL"
    assert "Noise at 1 metre" in page["Conclusion"] and "made-up" in page["Conclusion"]
    step = udfs.VERDICT_TABLE(list(EXAMPLES[3].results), "", 62, 0.95, 0.9, "measurement")
    assert column(page, "Next_steps")[3] == dict(step)["Next step"] in page["Conclusion"]
    life, shaft, *_ = lines(page)
    assert life["mean"].startswith("θ ") and life["deviation"].startswith("slope ")
    values = EXAMPLES[1].results
    assert [shaft[key] for key in ("units", "mean", "deviation", "least", "greatest")] == [
        *(30, f"{np.mean(values):.4f}", f"{np.std(values, ddof=1):.4f}", "9.982", "10.021")
    ]
    assert shaft["ppk"] == approx((10.05 - np.mean(values)) / 3 / np.std(values, ddof=1))
    assert any("separate unit" in str(text) for text in page.shown("Plan"))
    assert page["Details_Conclusion"].startswith("Noise at 1 metre: ")


@slow
def test_fifty_requirements_pass_and_print_whole(book, tmp_path):
    changes = CLEARED | {
        "Requirements": [[f"Life {i}", "h", 2000 + 20 * i, *LIFE[3:]] for i in range(50)],
        "Results": [[life] * 50 for life in LIVES],
    }
    page = book.recalculated(changes)
    assert page["Verdict"] == "PASS" and "all 50" in page["Conclusion"]
    assert column(page, "Achieved")[49] == approx(oracle.confidence(LIVES, 2980, 0.9, "lower"))
    assert not page["Part"] and "made-up" not in page["Conclusion"]
    assert len(lines(page)) == 50 and lines(page)[49]["name"] == "Life 49 (h)"


@slow
def test_a_pasted_export_takes_the_examples_place_on_one_page(book, tmp_path):
    table = exported("cmm-wide.csv")
    table[2][0] = table[3][0] = "=Tol"  # as Excel reads +Tol and -Tol
    edition = tmp_path / "plan.xlsx"
    edition.write_bytes(workbook_for_host(book.book, "libreoffice"))
    values = libreoffice.recalculate(edition, {"Export": table}, tmp_path / "plan.pdf", hard=False)
    page = type(book.stored)(book.book, values)
    assert page["Verdict"] == "PASS" and "all 20" in page["Conclusion"] and not page["Part"]
    for line, (name, nominal, _, _, *values) in zip(
        lines(page), [*zip(*table, strict=True)][1:], strict=True
    ):
        assert [line[key] for key in ("name", "lower", "units", "mean", "least")] == [
            *(name, approx(nominal - 0.05), 30, f"{np.mean(values):.4f}", f"{min(values):.3f}")
        ]
    first, second, *_ = printout.Printout(tmp_path / "plan.pdf").pages
    assert "D20" in first and "Requirements" in second
    assert printout.faults(tmp_path / "plan.pdf", page.shown("Plan")) == []


@slow
def test_typed_and_pasted_requirements_share_one_verdict(book):
    table = exported("cmm-long.txt", "\t")
    changes = CLEARED | typed(book, 4, LIFE, LIVES) | {"Export": table}
    page = book.recalculated(changes | {"Export_confidence": 0.9, "Details_Row_to_show": 20})
    assert [line["name"] for line in lines(page)][1:] == ["Bore", "Depth", "Width"]
    assert page["Verdict"] == "PASS" and page["Details_Conclusion"].startswith("Depth: ")
    table[2][2] = "=1/0"
    page = book.recalculated(changes)
    assert [line["verdict"] for line in lines(page)] == ["PASS", "FAIL", "ERROR", "PASS"]
    assert page["Verdict"] == "NO VERDICT" and page["Conclusion"].startswith(
        "Depth: Export sheet. Cell C3"
    )


@slow
@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"Export": [["Part", "Bore"], [1, 10.0]]}, "No tolerances were found"),
        ({"Export": [["Part", "A"], ["USL", 1]], "Export_reliability": 99}, "in F8"),
        ({"Export": [["Part", *range(1, 63)], ["USL", *[1] * 62]]}, "room for 60"),
    ],
)
def test_a_bad_export_says_what_to_fix(book, changes, words):
    page = book.recalculated(changes)
    assert page["Verdict"] == "NO VERDICT" and words in page["Conclusion"]


@slow
def test_each_row_takes_the_lots_as_it_asks(book):
    values = [10 + shift + step / 10 for shift in (0, 0.9, 0.4) for step in range(6)]
    asked = ["Strength", None, 9, None, 0.9, 0.9, "Normal"]
    changes = CLEARED | {"Lots": [*"A" * 6, *"B" * 6, *"C" * 6]}
    for index, (choice, results) in enumerate(
        [
            (None, values),
            ("Lots to come", values),
            ("No lots", [*values, 10]),
            (None, [*values, 10]),
        ]
    ):
        changes |= typed(book, index, [*asked, choice], results)
    page = book.recalculated(changes)
    assert column(page, "Verdicts")[:4] == ["PASS", "FAIL", "PASS", "ERROR"]
    table = [["Value", "Lot"], *map(list, zip(values, changes["Lots"], strict=True))]
    assert column(page, "Achieved")[:2] == approx(
        [
            normal_confidence(-np.array(values), -9, 0.9),
            udfs.LOTS_CONFIDENCE(table, 9, "", 0.9, "normal"),
        ]
    )
    assert [line["remark"][:12] for line in lines(page)[:2]] == ["Lots tested.", "Lots to come"]
    assert "Data cell A25 has no lot" in page["Conclusion"]


@slow
def test_no_pass_rests_on_what_the_reader_set_aside(book):
    narrow = ["Life", None, 3000, None, 0.9, 0.9, "Weibull"]
    page = book.recalculated(
        CLEARED
        | typed(book, 0, narrow, ["Hours", *LIVES])
        | typed(book, 1, narrow, ["Cracked", *LIVES])
        | typed(book, 2, ["Life", None, 0, 9000, *LIFE[4:6], "Weibull"], LIVES)
        | typed(book, 3, ["Life", None, 2000, None, *LIFE[4:6], "Not sure"], LIVES)
    )
    assert column(page, "Verdicts")[:4] == ["PASS", "ERROR", "PASS", "PASS"]
    assert "C7" in page["Conclusion"] and "Cracked" in page["Conclusion"]


@slow
@pytest.mark.parametrize(
    ("inputs", "results", "overall", "verdict", "words"),
    [
        (LIFE, LIVES, "PASS", "PASS", "all 2"),
        ([*LIFE[:2], 4000, *LIFE[3:]], LIVES, "FAIL", "FAIL", "1 of 2"),
        (LIFE, None, "NO VERDICT", "NO DATA", "Data column AY"),
        (LIFE[:4], LIVES, "NO VERDICT", "INCOMPLETE", "a reliability"),
        ((), LIVES, "NO VERDICT", "INCOMPLETE", "a name"),
        (LIFE, [*LIVES, "broken"], "NO VERDICT", "ERROR", "AY17"),
        (LIFE, [*LIVES, "=1/0"], "NO VERDICT", "ERROR", "holds an error"),
    ],
)
def test_the_last_row_alone_can_stop_a_pass(book, inputs, results, overall, verdict, words):
    page = book.recalculated(
        CLEARED | typed(book, 0, LIFE, LIVES) | typed(book, 49, inputs, results)
    )
    assert column(page, "Verdicts") == ["PASS", *[""] * 48, verdict]
    assert page["Verdict"] == overall and words in page["Conclusion"]
    assert page.clipped() == [] and not any(str(x).startswith("#") for x in page.shown("Plan"))


@slow
def test_each_kind_of_bad_row_says_what_to_fix(book):
    def life(**changed):
        keys = ["name", "unit", "lower", "upper", "reliability", "confidence", "shape"]
        return list((dict(zip(keys, LIFE, strict=True)) | changed).values())

    cases = [
        (life(lower="2000 h"), LIVES, "Enter a number, or nothing, in D"),
        (life(lower=None), LIVES, "Enter a limit in D"),
        (life(upper=1500), LIVES, "must be below E"),
        (life(lower=0), LIVES, "0 is not above zero"),
        (life(reliability=90), LIVES, "a reliability, such as 95%, in F"),
        (life(confidence="=NA()"), LIVES, "a confidence, such as 90%, in G"),
        (life(shape="Gamma"), LIVES, "what you measured in H"),
        (life(), [*LIVES, 0], "Data column I, "),
        (life(), LIVES, "NOT READ below row 506"),
    ]
    changes = dict(CLEARED)
    for index, (inputs, results, _) in enumerate(cases):
        changes |= typed(book, index, inputs, results)
    page = book.recalculated(changes | {"Data!J507": 10})
    assert column(page, "Verdicts")[: len(cases)] == ["ERROR"] * len(cases)
    for (*_, words), step in zip(cases, column(page, "Next_steps"), strict=False):
        assert words in step
    assert page["Verdict"] == page["Details_Verdict"] == "NO VERDICT"
    assert not any(column(page, "Achieved")) and page.clipped() == []


@slow
def test_the_examples_results_never_stand_in_for_the_users(book):
    shorter = {"Data!C7:C9": [10.01, 9.99, 10.0]}
    page = book.recalculated(
        typed(book, 0, LIFE)
        | shorter
        | typed(book, 5, ["Drop test", None, None, None, 0.9, 0.9, "Count only"])
    )
    assert column(page, "Verdicts")[:6] == ["ERROR", "ERROR", "PASS", "FAIL", "PASS", "ERROR"]
    assert "the example's results" in page["Conclusion"]


@slow
def test_percentages_get_no_verdict_against_a_bare_limit(book, tmp_path):
    edition = openpyxl.load_workbook(io.BytesIO(workbook_for_host(book.book, "libreoffice")))
    for number, (cell,) in enumerate(edition["Data"]["E7:E14"]):
        cell.value, cell.number_format = 0.06 + number / 1000, "0.0%"
    edition["Requirements"]["B12"], edition["Requirements"]["E12"] = "Shrinkage", 5
    edition.save(tmp_path / "plan.xlsx")
    page = type(book.stored)(book.book, libreoffice.recalculate(tmp_path / "plan.xlsx"))
    assert page["Verdict"] == "NO VERDICT" and "percentage" in page["Conclusion"]
    assert column(page, "Verdicts")[3] == "ERROR" and not column(page, "Achieved")[3]


@slow
def test_an_empty_plan_asks_for_a_requirement(book):
    page = book.recalculated(CLEARED)
    assert page["Verdict"] == "NO VERDICT" and "Type a requirement" in page["Conclusion"]


@slow
@pytest.mark.parametrize(
    ("sheet", "cell"), [("Requirements", "B59"), ("Data", "AZ7"), ("Export", "A2001")]
)
def test_an_entry_past_the_room_withholds_the_verdict(book, tmp_path, sheet, cell):
    unprotected = openpyxl.load_workbook(io.BytesIO(workbook_for_host(book.book, "libreoffice")))
    unprotected[sheet][cell] = 5
    unprotected.save(tmp_path / "plan.xlsx")
    plan = libreoffice.recalculate(tmp_path / "plan.xlsx")["Plan"]
    verdict, why = (
        plan[book.book.sheets[0].keys[key].relative].value for key in ("Verdict", "Conclusion")
    )
    assert verdict == "NO VERDICT" and "NOT READ" in why


@slow
def test_an_empty_row_makes_no_call(monkeypatch):
    calls = []
    for name, function in FUNCTIONS.items():

        def counted(*cells, function=function):
            calls.append(function.name)
            return function.call(*cells)

        monkeypatch.setitem(FUNCTIONS, name, CellFunction(name, "", function.parameters, counted))
    calculate(TEMPLATES[NAME]())
    assert sorted(name for name in calls if name != "WEIBULL_VERSION") == EXAMPLE_CALLS


COUNTING = """

def _counted(function):
    def call(*cells):
        with open("calls", "a") as log:
            print(function.name, file=log)
        return function.call(*cells)

    return CellFunction(function.name, function.help, function.parameters, call)


FUNCTIONS.update({name: _counted(function) for name, function in FUNCTIONS.items()})
"""


@slow
def test_an_edit_in_libreoffice_judges_only_its_own_row(book):
    workbook = workbook_for_host(book.book, "libreoffice")
    with libreoffice.Office(build_extension(main_py() + COUNTING)) as office:

        def calls(changes):
            log = office.home / "calls"
            log.unlink(missing_ok=True)
            office.recalculate(workbook, changes, hard=False)
            names = log.read_text().split() if log.exists() else []
            return sorted(name for name in names if name != "WEIBULL_VERSION")

        # Calc calculates each table once on opening.
        assert calls({}) == calls({"Details_Row_to_show": 18, "Part": "P-1"}) == EXAMPLE_CALLS
        edited = sorted([*EXAMPLE_CALLS, "CAPABILITY_TABLE", "VERDICT_TABLE"])
        assert calls({"Requirements!D9": 1900}) == edited


@slow
def test_one_new_result_reaches_every_sheet(book):
    page = book.recalculated({"Data!G53": "Fail", "Data!E15": 58.0})
    assert column(page, "Verdicts")[5] == "FAIL"
    assert column(page, "Achieved")[5] == approx(stats.binom.sf(2, 47, 0.1))
    more = next(n for n in range(47, 99) if stats.binom.sf(2, n, 0.1) >= 0.95) - 47
    assert column(page, "Next_steps")[5].startswith(f"To pass, test {more} more units")
    assert "2 of 6" in page["Conclusion"] and page["Details_Results"] == "9 measurements"
    assert page.values["Data"]["G5"].value == "FAIL"


def test_no_call_can_be_reached_from_another_rows_cells():
    """Excel recalculates whatever mentions a changed cell, even in a branch that is not taken."""
    plan = TEMPLATES[NAME]().sheets[1]
    formulas = {
        cell.area.first.address: plan.resolved(cell.formula, names=False)
        for cell in plan.cells
        if cell.formula
    }

    @functools.cache
    def sources(formula):
        code, reached = re.sub(r'"[^"]*"', "", formula), set()
        for found in re.findall(r"(?:\w+!)?\$[A-Z]+\$\d+(?::\$[A-Z]+\$\d+)?", code):
            first = found.split(":")[0]
            reached |= sources(formulas[first]) if first in formulas else {found}
        return reached

    def owner(source):
        """The index of the requirement that a cell or range belongs to."""
        if found := re.fullmatch(r"Data!\$([B-Z]|A[A-Z])\$\d+:\$\1\$\d+", source):
            return column_index_from_string(found[1]) - 2
        if found := re.fullmatch(r"\$[B-I]\$(\d+)(:\$[B-I]\$\1)?", source):
            return int(found[1]) - 1 - plan.keys["Requirements"].row
        shared = re.match(r"Data!\$A\$|Export!", source) or source == plan.keys["data_rows"].address
        return None if shared else source

    calls = [text for text in formulas.values() if calls_ours(text)]
    owners = Counter(frozenset(map(owner, sources(call))) - {None} for call in calls)
    assert owners == {frozenset([-1]): 1} | {frozenset([index]): 3 for index in range(50)}

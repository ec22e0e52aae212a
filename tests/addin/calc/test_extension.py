"""The extension, installed by unopkg into a clean profile of a real LibreOffice."""

import io
import subprocess
import zipfile

import libreoffice
import openpyxl
import pytest

from weibull_evidence.addin.bundle.script import main_py
from weibull_evidence.addin.calc.extension import CALC_PREFIX, build_extension
from weibull_evidence.addin.calc.tables import table_functions
from weibull_evidence.addin.lite.embedding import upgrade
from weibull_evidence.archives import read_parts, write_parts
from weibull_evidence.udfs._registry import FUNCTIONS

pytestmark = pytest.mark.slow

CELLS = {"A3": 10, "A4": 30}
ON_OLD_PYTHON = """
import re, sys, types
from unittest import mock

class StandIn(types.ModuleType):
    __path__ = []
    ImplementationHelper = mock.Mock()
    def __getattr__(self, name):
        return type(name, (), {})

for name in re.findall(r"(?:from|import) ((?:com|org|uno)\\S*)", open("component.py").read()):
    sys.modules[name] = StandIn(name)
import component
print(component.calculate("WEIBULL_VERSION", None))
"""


def test_typed_formulas_give_tables_and_survive_saving(tmp_path, workbook_of):
    (tmp_path / "book.xlsx").write_bytes(workbook_of(CELLS))
    typed = {"Sheet!C1": "=MEDIAN_RANK(1;A3)", "Sheet!E1:G3": "{=WEIBULL_RANKS(A3:A4)}"}
    libreoffice.recalculate(tmp_path / "book.xlsx", typed, saved=tmp_path / "saved.xlsx")
    assert "MEDIAN_RANK(1,A3)" in openpyxl.load_workbook(tmp_path / "saved.xlsx").active["C1"].value
    office = libreoffice.shared_office(main_py())
    sheet = office.recalculate((tmp_path / "saved.xlsx").read_bytes(), {"Sheet!A3": 20}).active
    assert sheet["C1"].value == pytest.approx(0.7 / 20.4)
    rows = [[cell.value for cell in row] for row in sheet["E1:G3"]]
    assert [20, 1, pytest.approx(0.7 / 2.4)] in rows and [30, 2, pytest.approx(1.7 / 2.4)] in rows


def test_text_in_a_table_compares_as_any_other_text(tmp_path, workbook_of):
    (tmp_path / "book.xlsx").write_bytes(workbook_of(CELLS))
    typed = {
        "Sheet!E1:F5": "{=WEIBULL_FIT(A3:A4)}",
        "Sheet!C1:C3": ['=E1="Slope"', "=E1=E2", '=VLOOKUP("Failures";E1:F5;2;0)'],
    }
    sheet = libreoffice.recalculate(tmp_path / "book.xlsx", typed).active
    assert [cell.value for cell in sheet["C"][:3]] == [True, False, 2]


def test_the_function_wizard_has_all_help():
    wizard = libreoffice.shared_office(main_py()).wizard()
    for name, function in FUNCTIONS.items():
        if name in table_functions():
            texts = [function.help, *(p.help for p in function.parameters)]
            assert all(text in wizard[f"{name}_HELP"][0] for text in texts)
        else:
            assert wizard[name] == [function.help, [[p.name, p.help] for p in function.parameters]]
    assert "EXACT_LIMIT" in wizard and "table" not in map(str.lower, wizard)


def test_a_lite_workbook_calculates_through_its_own_code(tmp_path, workbook_of):
    parts = read_parts(upgrade(workbook_of({"A1": "=_xldudf_MEDIAN_RANK(1,8)"})))
    name = "xl/webextensions/webextension1.xml"
    parts[name] = parts[name].replace(b"(order-0.3)/(n+0.4)", b"(order)/(n+1)")
    (tmp_path / "book.xlsx").write_bytes(write_parts(parts))
    sheet = libreoffice.recalculate(tmp_path / "book.xlsx").active
    assert sheet["A1"].value == pytest.approx(1 / 9)


def test_without_scipy_it_says_how_to_get_it(workbook_of):
    formulas = ["WEIBULL_VERSION()", "SAMPLE_CHECK(dash)", "MEDIAN_RANK(1,8)"]
    workbook = workbook_of({f"A{row}": f"={CALC_PREFIX}{f}" for row, f in enumerate(formulas, 1)})
    absent = {"scipy.py": "raise ModuleNotFoundError(\"No module named 'scipy'\")"}
    with libreoffice.Office(build_extension(main_py()), absent) as office:
        version, check, rank = [cell.value for cell in office.recalculate(workbook).active["A"]]
    assert version == check
    assert check.startswith("Error: Weibull Evidence needs numpy and scipy")
    assert "apt install python3-numpy python3-scipy" in check and "pip install" in check
    assert rank == "#VALUE!"


def test_an_old_python_loads_the_component_and_says_so(tmp_path, python_of):
    """LibreOffice 7 for Windows and Mac brings Python 3.8. Stand-ins play its own modules."""
    zipfile.ZipFile(io.BytesIO(build_extension(main_py()))).extractall(tmp_path)
    command = [python_of("3.8"), "-c", ON_OLD_PYTHON]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True)
    assert b"needs Python 3.11 or later, and this LibreOffice has 3.8" in done.stdout, done.stderr


def test_a_bare_libreoffice_knows_none_of_our_functions(workbook_of):
    workbook = workbook_of({"A1": f"={CALC_PREFIX}MEDIAN_RANK(1,8)", "A2": "=2*A3"})
    cases = [{"Sheet!A3": 4}, {"Sheet!A3": 5}]
    found = libreoffice.shared_office(None).read_cases(workbook, cases, ["Sheet!A1", "Sheet!A2"])
    assert [(case["Sheet!A1"], case["Sheet!A2"]) for case in found] == [
        ("#NAME?", n) for n in (8, 10)
    ]

"""Each template, in the edition for each host."""

import functools
import io
import re
import subprocess
import sys

import libreoffice
import openpyxl
import pytest
from embedded import embedded_code

from weibull_evidence import InputError
from weibull_evidence.addin import HOSTS, workbook_for_host
from weibull_evidence.addin.bundle.script import main_py
from weibull_evidence.archives import read_parts
from weibull_evidence.udfs._registry import FUNCTIONS
from weibull_evidence.workbooks import TEMPLATES

pytestmark = pytest.mark.slow

PLAIN = "no-add-in.xlsx"
CALLING = [name for name in TEMPLATES if name != PLAIN]
CALL = re.compile(rf"(?<![\w.])(_xldudf_|[A-Z.]+\.)?(?:{'|'.join(FUNCTIONS)})\(")


@functools.cache
def edition(template, host):
    return workbook_for_host(TEMPLATES[template](), host)


def calling_cells(workbook):
    """For each cell that calls one of our functions: its tags' attributes, and the prefixes."""
    xml = b"".join(part for name, part in read_parts(workbook).items() if "worksheets/" in name)
    for cell, tag, formula in re.findall(r"<c ([^>]*)><f([^>]*)>([^<]*)", xml.decode()):
        if prefixes := set(CALL.findall(re.sub(r'"[^"]*"', "", formula))):
            yield cell + tag, prefixes


# The LibreOffice edition is the Lite edition with other names in its formulas.
@pytest.mark.parametrize("host", ["lite", "classic"])
@pytest.mark.parametrize("template", TEMPLATES)
def test_it_fits_the_schemas(template, host, schema_errors):
    assert schema_errors(edition(template, host)) == []


@pytest.mark.parametrize("template", CALLING)
def test_the_lite_edition_stores_code_and_calls_as_excel_does(template):
    workbook = edition(template, "lite")
    assert embedded_code(workbook) == main_py()
    cells = list(calling_cells(workbook))
    assert cells
    for attributes, prefixes in cells:
        assert prefixes == {"_xldudf_"} and 'cm="1"' in attributes and 't="array"' in attributes
    parts = read_parts(workbook)
    assert b'name="XLDAPR"' in parts["xl/metadata.xml"]
    assert b"fullCalcOnLoad" not in parts["xl/workbook.xml"]


@pytest.mark.parametrize("template", CALLING)
def test_the_classic_edition_has_bare_names_and_no_code(template):
    workbook = edition(template, "classic")
    assert embedded_code(workbook) == ""
    cells = list(calling_cells(workbook))
    assert set().union(*(prefixes for _, prefixes in cells)) == {""}
    # Outside an array formula, Excel 2016 would cut IF(range="","",range) down to one cell.
    assert all('t="array"' in attributes for attributes, _ in cells)


def test_a_workbook_that_calls_no_function_of_ours_is_one_edition_with_no_code():
    [parts, *others] = [read_parts(edition(PLAIN, host)) for host in HOSTS]
    assert all(other == parts for other in others)
    assert not list(calling_cells(edition(PLAIN, "lite")))
    assert [name for name in parts if re.search("webextension|vba", name, re.IGNORECASE)] == []


@pytest.mark.parametrize("template", CALLING)
def test_the_libreoffice_edition_recalculates_to_its_stored_values(template):
    workbook = edition(template, "libreoffice")
    calculated = libreoffice.shared_office(main_py()).recalculate(workbook)
    for sheet in openpyxl.load_workbook(io.BytesIO(workbook), data_only=True):
        stored = {c.coordinate: c.value for row in sheet for c in row if type(c.value) is float}
        found = {address: calculated[sheet.title][address].value for address in stored}
        assert found == pytest.approx(stored, rel=1e-6), sheet.title


def test_a_libreoffice_user_types_data_and_reads_the_verdict():
    """A success run: n units that all outlast the limit show a confidence of 1 - R^n."""
    workbook = edition("compliance.xlsx", "libreoffice")
    names = openpyxl.load_workbook(io.BytesIO(workbook)).defined_names
    # The data's range starts with its header.
    rows = re.sub(r"\d+(?=:)", lambda row: str(int(row[0]) + 1), names["Sample_data"].value)
    typed = {rows: [[800, "S", 22]], "At_least": 800, "Reliability": 0.9, "Required": 0.9}
    book = libreoffice.shared_office(main_py()).recalculate(workbook, typed, hard=False)

    def value(name):
        ((sheet, address),) = names[name].destinations
        return book[sheet][address].value

    assert value("Achieved") == pytest.approx(1 - 0.9**22)
    assert value("Verdict") == "PASS"


def test_an_unknown_host_is_refused():
    with pytest.raises(InputError, match="lite, classic, libreoffice"):
        edition("compliance.xlsx", "numbers")


def test_importing_the_package_loads_neither_xlwings_nor_matplotlib():
    code = "import sys, weibull_evidence.addin; print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True).stdout
    assert {"weibull_evidence.addin", "xlwings", "matplotlib"} & set(loaded.split()) == {
        "weibull_evidence.addin"
    }

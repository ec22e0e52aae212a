"""The .xlam, read back by oletools, and its installer, in a stand-in for a Windows home."""

import csv
import os
import platform
import re
import sys
from importlib.metadata import version

import pytest

from weibull_evidence import InputError
from weibull_evidence.addin.classic import vba
from weibull_evidence.addin.classic.installer import install, uninstall
from weibull_evidence.addin.classic.vba import PYTHON_MODULE
from weibull_evidence.addin.classic.xlam import build_xlam
from weibull_evidence.archives import read_parts
from weibull_evidence.udfs import SAMPLE_CHECK


@pytest.fixture(scope="module")
def xlam():
    return build_xlam()


@pytest.fixture(scope="module")
def modules(xlam, vba_of):
    return vba_of(xlam)


def test_the_text_beside_the_addin_is_the_vba_inside_it(modules):
    assert modules.keys() == {"WeibullEvidence", "ThisWorkbook", "Sheet2", "xlwings", "Dictionary"}
    assert modules["WeibullEvidence"] == vba.wrappers()
    assert modules["ThisWorkbook"].endswith(vba.WORKBOOK_EVENTS)


def test_it_keeps_the_notice_of_xlwings_and_loads_the_installed_dll(modules, xlam):
    assert "xlwings is distributed under a BSD 3-clause license" in modules["xlwings"]
    assert f'Lib "xlwings64-{version("xlwings")}.dll"' in modules["xlwings"]
    for content in read_parts(xlam).values():
        assert not re.search(rb"(?i)felix|Users\\", content.replace(b"\0", b""))


@pytest.mark.slow
def test_it_fits_the_schemas(xlam, schema_errors):
    assert schema_errors(xlam, ".xlam") == []


@pytest.fixture
def home(tmp_path, monkeypatch):
    """A Windows user's home, with a virtual environment in which xlwings has put its DLL."""
    environment = tmp_path / "my env"
    environment.mkdir()
    (environment / f"xlwings64-{version('xlwings')}.dll").touch()
    monkeypatch.setattr(platform, "system", lambda: "Windows")
    monkeypatch.setattr(sys, "executable", str(environment / "Scripts" / "python.exe"))
    monkeypatch.setenv("USERPROFILE", str(tmp_path / "home"))
    monkeypatch.setenv("APPDATA", str(tmp_path / "home" / "AppData"))
    return tmp_path / "home"


def files_in(folder):
    return {path.relative_to(folder).as_posix() for path in folder.rglob("*") if path.is_file()}


def test_install_writes_where_excel_and_the_vba_look(home, xlam, modules):
    addin = "AppData/Microsoft/Excel/XLSTART/weibull_evidence.xlam"
    project = re.search(r'PROJECT_NAME As String = "(\w+)"', modules["xlwings"])[1]
    settings = f".{project}/{project}.conf"
    assert install() == install()
    assert files_in(home) == {addin, settings}
    assert (home / addin).read_bytes() == xlam
    assert dict(csv.reader((home / settings).read_text().splitlines())) == {
        "INTERPRETER_WIN": sys.executable,
        "ADD_WORKBOOK_TO_PYTHONPATH": "false",
    }


def test_uninstall_removes_only_what_install_wrote(home):
    install()
    (home / "AppData/Microsoft/Excel/XLSTART/PERSONAL.XLSB").touch()
    assert uninstall().count("Removed") == 2
    assert files_in(home) == {"AppData/Microsoft/Excel/XLSTART/PERSONAL.XLSB"}
    assert uninstall() == "The add-in is not installed."


def test_install_writes_nothing_if_excel_could_not_find_the_dll(home):
    os.remove(next(home.parent.glob("my env/*.dll")))
    with pytest.raises(InputError, match="virtual environment"):
        install()
    assert not home.exists()


def test_a_file_that_cannot_be_replaced_is_explained(home):
    (home / "AppData/Microsoft/Excel/XLSTART/weibull_evidence.xlam").mkdir(parents=True)
    with pytest.raises(InputError, match="weibull_evidence.xlam.*Close Excel"):
        install()


@pytest.mark.parametrize("command", [install, uninstall])
def test_other_systems_are_told_what_to_do_instead(home, monkeypatch, command):
    monkeypatch.setattr(platform, "system", lambda: "Darwin")
    with pytest.raises(InputError, match="Windows only.*xlwings Lite.*LibreOffice"):
        command()
    assert not home.exists()


@pytest.mark.slow
def test_no_text_is_longer_than_vba_can_return(run_host):
    header = tuple(f"Comment {'x' * 30} id" for _ in range(9))
    rows = (("Value", *header), (10.0, *"abcdefghj"), (20.0, *"abcdefghj"))
    [text] = run_host("windows", PYTHON_MODULE, [f"SAMPLE_CHECK({rows})"])["results"]
    assert len(SAMPLE_CHECK(rows)) > 255 >= len(text)
    assert text.startswith("2 failures") and text.endswith(" ...")

"""Build the .xlam: our VBA on the base that xlwings ships for custom add-ins (BSD licence)."""

import re
import tempfile
from importlib.metadata import distribution
from pathlib import Path

from pyopenvba import ExcelFile

from weibull_evidence.addin.classic import vba
from weibull_evidence.archives import opc, read_parts, write_parts

# xlwings derives the path of the settings file from this.
PROJECT = "weibull_evidence"
FILE_NAME = f"{PROJECT}.xlam"

_XLWINGS_EDITS = {
    'PROJECT_NAME As String = "myaddin"': f'PROJECT_NAME As String = "{PROJECT}"',
    # Keeps xlwings' helpers out of Excel's list of functions.
    "#Const App = ": "Option Private Module\n#Const App = ",
    # Otherwise a sheet in any workbook, or a file beside it, could choose the program to run.
    'Optional source As String = ""': 'Optional source As String = "user"',
}


def build_xlam() -> bytes:
    """The add-in, for the installed version of xlwings."""
    base = distribution("xlwings").locate_file("xlwings/quickstart_addin.xlam")
    with tempfile.TemporaryDirectory() as folder:
        built = Path(folder, FILE_NAME)
        with ExcelFile(str(base)) as addin:
            addin.set_module("xlwings", _with_crlf(_edited(addin.get_module("xlwings"))))
            events = addin.get_module("ThisWorkbook") + _with_crlf(vba.WORKBOOK_EVENTS)
            addin.set_module("ThisWorkbook", events)
            addin.vba_project().delete_module("Module1")
            addin.vba_project().add_module(vba.MODULE, _with_crlf(vba.wrappers()))
            addin.remove_reference("MSForms")  # Unused, and it holds a path of its author's.
            addin.save(built)
        parts = read_parts(built.read_bytes())

    # The base names its author and a folder of the author's, and has settings that do not validate.
    parts["xl/workbook.xml"] = re.sub(
        rb"<mc:AlternateContent.*?</mc:AlternateContent>|<definedNames />|<extLst>.*</extLst>",
        b"",
        parts["xl/workbook.xml"],
    )
    core = opc.read_xml(parts, "docProps/core.xml")
    del core.childNodes[:]
    opc.write_xml(parts, "docProps/core.xml", core)
    return write_parts(parts)


def xlwings_notice() -> str:
    """The licence under which the add-in carries xlwings' VBA."""
    return distribution("xlwings").read_text("licenses/LICENSE.txt") or ""


def _edited(source: str) -> str:
    for old, new in _XLWINGS_EDITS.items():
        if source.count(old) != 1:
            raise RuntimeError(f"This version of xlwings' VBA does not have exactly one {old!r}.")
        source = source.replace(old, new)
    return source


def _with_crlf(source: str) -> str:
    return re.sub(r"\r?\n", "\r\n", source)

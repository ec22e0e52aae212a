"""Store the code in a workbook as xlwings Lite does: in the settings of its task pane."""

import re
from html import unescape
from xml.dom.minidom import Element

from weibull_evidence import InputError
from weibull_evidence.addin.bundle.block import has_block, merge_code, require_own_functions
from weibull_evidence.addin.bundle.script import main_py
from weibull_evidence.addin.lite.pane import add_lite_part, lite_part
from weibull_evidence.addin.lite.settings import (
    declare_functions,
    read_setting,
    store_setting,
    stored_settings,
)
from weibull_evidence.addin.lite.versions import requirements
from weibull_evidence.archives import Parts, damaged, opc, read_parts, write_parts
from weibull_evidence.udfs._registry import FUNCTIONS

# How a saved formula spells a function of an Office add-in.
PREFIX = "_xldudf_"

_FORMULA = re.compile(rb"<(?:\w+:)?f\b[^<>]*>([^<]+)")
_CALL = re.compile(rb'"[^"]*"|\b(\w+)\(')


def upgrade(old: bytes) -> bytes:
    """The workbook with the current code in it. Every part outside the add-in's is left as it is.

    Raises InputError for a file that is no workbook, and where someone's code would be lost.
    """
    parts = read_parts(old)
    workbook = _workbook_part(parts)
    name = lite_part(parts) or add_lite_part(parts)
    extension = opc.read_xml(parts, name)
    home = _our_file(parts, extension)
    code = read_setting(extension, home)
    if not has_block(code):
        _refuse_other_editions(parts, workbook)
    for other in stored_settings(extension):
        if other.endswith(".py") and other != home:
            require_own_functions(other, read_setting(extension, other), FUNCTIONS)
    store_setting(extension, home, merge_code(code, main_py(), home))
    pyodide, listed = (read_setting(extension, n) for n in ("pyodideVersion", "requirements.txt"))
    store_setting(extension, "requirements.txt", requirements(pyodide, listed))
    declare_functions(extension, [PREFIX + function for function in FUNCTIONS])
    opc.write_xml(parts, name, extension)
    return write_parts(parts)


def _our_file(parts: Parts, extension: Element) -> str:
    """Lite takes functions from any Python file, so a second copy of ours would stop them all.

    How it stores files other than main.py is not documented. Our block is therefore looked for in
    every setting and custom part, and replaced only in a setting that is named as a Python file.
    """
    holders = [name for name, stored in stored_settings(extension).items() if has_block(stored)]
    custom = (name for name in parts if name.lower().startswith("customxml/"))
    holders += [name for name in custom if has_block(unescape(parts[name].decode("latin-1")))]
    if len(holders) > 1 or not all(name.endswith(".py") for name in holders):
        raise InputError(
            f"The workbook holds Weibull Evidence in {' and '.join(holders)}. In the xlwings Lite "
            "editor, keep one copy of its block, in main.py. Then save, and upgrade again."
        )
    return holders[0] if holders else "main.py"


def _workbook_part(parts: Parts) -> str:
    names = opc.related(parts, opc.ROOT, "/officeDocument")
    if not names or names[0].endswith(".bin"):
        raise damaged("it holds no workbook in XML")
    if opc.read_xml(parts, names[0]).localName != "workbook":
        raise damaged("it holds another kind of document")
    if missing := [n for n in opc.related(parts, names[0], "/worksheet") if n not in parts]:
        raise damaged(f"it has no part {missing[0]}")
    if opc.related(parts, opc.ROOT, "/digital-signature/origin"):
        raise InputError(
            "The workbook is digitally signed, and new code would break the signature. Remove the "
            "signature in Excel, upgrade, and sign the new workbook."
        )
    return names[0]


def _refuse_other_editions(parts: Parts, workbook: str) -> None:
    """Formulas with bare names never reach Lite, so code added for it would only seem to work."""
    called = {
        name.decode()
        for sheet in opc.related(parts, workbook, "/worksheet")
        for formula in _FORMULA.findall(parts[sheet])
        for name in _CALL.findall(formula.replace(b"&quot;", b'"'))
    }
    bare = sorted(called & FUNCTIONS.keys())
    if bare and not any(PREFIX + name in called for name in FUNCTIONS):
        raise InputError(
            f"The workbook calls {bare[0]} as the classic and LibreOffice editions do. "
            "Those hold no code, so it needs no upgrade: install the new add-in or extension."
        )

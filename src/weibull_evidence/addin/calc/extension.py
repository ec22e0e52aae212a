"""Build the .oxt: the bundle, the component that calls it, and what Calc needs to list it."""

import json
import re
from importlib.resources import files
from typing import Any

from weibull_evidence import __version__
from weibull_evidence.addin.calc.tables import basic_module, table_functions
from weibull_evidence.archives import read_parts, write_parts
from weibull_evidence.udfs._registry import FUNCTIONS

IDENTIFIER = "org.weibullevidence.calc"
# How an .xlsx spells a function of the component. Calc shows, and a user types, the bare name.
CALC_PREFIX = "ORG.WEIBULLEVIDENCE.FUNCTIONS."

_MANIFEST = """\
<?xml version="1.0" encoding="UTF-8"?>
<manifest:manifest xmlns:manifest="http://openoffice.org/2001/manifest">
  <manifest:file-entry manifest:full-path="functions.idl"
    manifest:media-type="application/vnd.sun.star.uno-typelibrary;type=RDB"/>
  <manifest:file-entry manifest:full-path="component.py"
    manifest:media-type="application/vnd.sun.star.uno-component;type=Python"/>
</manifest:manifest>
"""

_DESCRIPTION = f"""\
<?xml version="1.0" encoding="UTF-8"?>
<description xmlns="http://openoffice.org/extensions/description/2006">
  <identifier value="{IDENTIFIER}"/>
  <version value="{__version__}"/>
  <display-name><name lang="en">Weibull Evidence</name></display-name>
</description>
"""


def build_extension(main_py: str) -> bytes:
    """The extension, calculating through that bundle."""
    entries = _wizard_entries()
    texts = {
        "META-INF/manifest.xml": _MANIFEST,
        "description.xml": _DESCRIPTION,
        "functions.idl": _type_library(entries),
        "help.json": json.dumps(entries, indent=1),
        "tables.bas": basic_module(),
        "main.py": main_py,
    }
    for name in ("component.py", "blanks.py"):
        texts[name] = files(__package__).joinpath(name).read_text(encoding="utf-8")
    return write_parts({name: text.encode() for name, text in texts.items()})


def with_calc_names(workbook: bytes) -> bytes:
    """From a workbook with CALC_PREFIX on every call: Basic's functions go by their bare names."""
    tables = re.compile(rf"{re.escape(CALC_PREFIX)}(?=({'|'.join(table_functions())})\()".encode())
    return write_parts({name: tables.sub(b"", part) for name, part in read_parts(workbook).items()})


def _wizard_entries() -> dict[str, Any]:
    """The component's functions. The wizard lists no Basic, so each table gets a NAME_HELP()."""
    tables = table_functions()
    entries: dict[str, Any] = {}
    for name, function in sorted(FUNCTIONS.items()):
        arguments = [[p.name, p.help] for p in function.parameters]
        if name in tables:
            usage = f"Enter ={name}({'; '.join(a for a, _ in arguments)}) as an array formula."
            text = " ".join([usage, function.help, *map(": ".join, arguments)])
            entries[f"{name}_HELP"] = {"help": text, "arguments": []}
        else:
            entries[name] = {"help": function.help, "arguments": arguments}
    return entries


def _type_library(entries: dict[str, Any]) -> str:
    """The component's interface. LibreOffice reads it as source, so no compiler is needed.

    An `any` takes a value or a range and may be left out. For an `XPropertySet`, Calc passes the
    document. Arguments are numbered, since a name such as `long` would be a keyword. `table` is for
    Basic: no cell function can return a flat sequence, so Calc does not list it.
    """
    methods = "".join(
        f"    any {name}([in] com::sun::star::beans::XPropertySet document"
        + "".join(f", [in] any a{position}" for position in range(len(entry["arguments"])))
        + ");\n"
        for name, entry in entries.items()
    )
    return (
        "module org { module weibullevidence {\n"
        f"  interface XFunctions {{\n{methods}"
        "    sequence< any > table([in] string name, [in] sequence< any > arguments);\n"
        "  };\n"
        "}; };\n"
    )

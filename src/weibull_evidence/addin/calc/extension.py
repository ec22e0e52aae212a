"""Build the .oxt: the bundle, the component that calls it, and what Calc needs to list it."""

import inspect
import json
from importlib.resources import files

from weibull_evidence import __version__
from weibull_evidence.addin.archive import write_parts
from weibull_evidence.udfs._registry import FUNCTIONS, CellFunction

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
    texts = {
        "META-INF/manifest.xml": _MANIFEST,
        "description.xml": _DESCRIPTION,
        "functions.idl": _type_library(),
        "help.json": _help(),
        "main.py": main_py,
    }
    for name in ("component.py", "blanks.py"):
        texts[name] = files(__package__).joinpath(name).read_text(encoding="utf-8")
    return write_parts({name: text.encode() for name, text in texts.items()})


def _type_library() -> str:
    """The functions' interface. LibreOffice reads it as source, so no compiler is needed.

    An `any` takes a value or a range and may be left out. For an `XPropertySet`, Calc passes the
    document. Arguments are numbered, since a name such as `long` would be a keyword.
    """
    methods = "".join(
        f"    {'sequence< sequence< any > >' if _gives_table(function) else 'any'} "
        f"{name}([in] com::sun::star::beans::XPropertySet document"
        + "".join(f", [in] any a{position}" for position in range(len(function.parameters)))
        + ");\n"
        for name, function in sorted(FUNCTIONS.items())
    )
    return (
        "module org { module weibullevidence {\n"
        f"  interface XFunctions {{\n{methods}  }};\n"
        "}; };\n"
    )


def _gives_table(function: CellFunction) -> bool:
    """Python can hand Calc a table only where the interface declares one."""
    annotations = inspect.get_annotations(inspect.unwrap(function.call), eval_str=True)
    return annotations.get("return") not in (float, int, str)


def _help() -> str:
    entries = {
        name: {
            "help": function.help,
            "arguments": [[p.name, p.help] for p in function.parameters],
            "table": _gives_table(function),
        }
        for name, function in sorted(FUNCTIONS.items())
    }
    return json.dumps(entries, indent=1)

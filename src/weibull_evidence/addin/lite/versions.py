"""The versions that a workbook asks xlwings Lite for, in its requirements.txt."""

import re

# A pair that Excel saved in real workbooks. numpy and scipy follow the version of Pyodide.
PYODIDE = "0.27.5"
ADDIN = "1.0.0.0-18"

_DIRECT = """\
python-dotenv==1.0.1  # required
pyodide-http  # required
black  # required
numpy
scipy
"""
# Before Pyodide 314, Lite chooses versions afresh at each start. What black needs stands before it.
# pyodide-http, click and packaging are at the versions that this Pyodide itself carries.
_PINNED = """\
python-dotenv==1.0.1  # required
pyodide-http==0.2.1  # required
click==8.1.7
mypy-extensions==1.0.0
packaging==24.2
pathspec==0.12.1
platformdirs==4.3.6
black==25.1.0  # required
numpy
scipy
"""


def requirements(pyodide: str = PYODIDE, listed: str = "") -> str:
    """requirements.txt for a workbook on that Pyodide. Lite itself needs the lines marked so.

    Someone's own list only gains the packages that it lacks, since our pins could clash with it.
    """
    # From 0.28 on, Pyodide has `jsnull` for a blank, which xlwings knows from 0.36.7.
    has_jsnull = [int(number) for number in re.findall(r"\d{1,9}", pyodide)] >= [0, 28]
    xlwings = f"xlwings{'>=0.36.7' if has_jsnull else '==0.33.20'}  # required\n"
    if pyodide == PYODIDE and {*listed.split()} <= {*(xlwings + _DIRECT + _PINNED).split()}:
        return xlwings + _PINNED
    named = set(map(_package, listed.splitlines()))
    lines = (xlwings + _DIRECT).splitlines(keepends=True)
    missing = [line for line in lines if _package(line) not in named]
    separator = "\n" if missing and listed and not listed.endswith("\n") else ""
    return listed + separator + "".join(missing)


def _package(requirement: str) -> str:
    return re.sub(r"[_.]", "-", re.split(r"[^\w.-]", requirement.strip())[0]).lower()

"""Calculate a workbook in a second spreadsheet: Gnumeric, through its `ssconvert`.

The calling test is skipped without Gnumeric, unless WEIBULL_REQUIRE_TOOLS=1.
"""

import os
import shutil
import subprocess
import tempfile
import warnings
from pathlib import Path

import openpyxl
import pytest

PATIENCE_SECONDS = 300


def recalculate(xlsx_path, typed):
    """An openpyxl workbook of values, after every formula is calculated again.

    `typed` maps addresses on the sheet that opens to their entries. None clears a cell.
    """
    if not shutil.which("ssconvert"):
        required = os.environ.get("WEIBULL_REQUIRE_TOOLS") == "1"
        (pytest.fail if required else pytest.skip)("Needs gnumeric.")
    entries = [f"--set={cell}={'' if entry is None else entry}" for cell, entry in typed.items()]
    with tempfile.TemporaryDirectory() as home, warnings.catch_warnings():
        result = Path(home) / "out.xlsx"
        subprocess.run(
            ["ssconvert", *entries, "--recalc", xlsx_path, result],
            env={"PATH": os.environ["PATH"], "HOME": home, "LANG": "C.UTF-8"},
            capture_output=True,
            check=True,
            timeout=PATIENCE_SECONDS,
        )
        warnings.simplefilter("ignore")  # Of Gnumeric's styles and print areas.
        return openpyxl.load_workbook(result, data_only=True)

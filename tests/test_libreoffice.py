"""The tests' own LibreOffice takes its settings, and does not outlive them."""

import os
import subprocess
import sys
import time
from pathlib import Path

import libreoffice
import openpyxl
import pytest

CALLER = """
import libreoffice
office = libreoffice.Office(None)
office.wizard()
print(office.group, office.home, flush=True)
input()
"""


def running_in(group):
    """The names of the live processes of a process group."""
    listing = subprocess.check_output(["ps", "-eo", "pgid=,stat=,comm="], text=True)
    rows = (line.split(None, 2) for line in listing.splitlines())
    return [name for pgid, state, name in rows if pgid == group and not state.startswith("Z")]


@pytest.mark.slow
def test_libreoffice_ends_when_its_caller_is_killed():
    libreoffice.require()
    environment = os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)}
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
    with subprocess.Popen([sys.executable, "-c", CALLER], env=environment, **pipes) as caller:
        group, home = caller.stdout.readline().split()
        assert "soffice.bin" in running_in(group)
        caller.kill()
    deadline = time.monotonic() + 60
    while running_in(group) and time.monotonic() < deadline:
        time.sleep(0.1)
    assert running_in(group) == []
    assert not Path(home).exists()


@pytest.mark.slow
@pytest.mark.parametrize(("is_zero", "expected"), [(False, "#VALUE!"), (True, 0)])
def test_empty_text_is_zero_only_when_asked(is_zero, expected, tmp_path):
    openpyxl.Workbook().save(path := tmp_path / "empty.xlsx")
    typed = {"Sheet!A1": '=""+0'}
    book = libreoffice.recalculate(path, typed, extension=False, empty_text_is_zero=is_zero)
    assert book.active["A1"].value == expected

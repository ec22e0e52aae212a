"""The tests' own LibreOffice must not outlive them."""

import os
import subprocess
import sys
import time
from pathlib import Path

import libreoffice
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

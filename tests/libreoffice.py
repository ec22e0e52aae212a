"""Calculate a workbook in a real spreadsheet: LibreOffice Calc, with our extension installed.

    import libreoffice

    book = libreoffice.recalculate(path, {"limit": 1000, "Your data!B5:D1004": [[410, "F"], [655]]})
    assert book["Your data"]["C3"].value == ...

`recalculate(xlsx_path, changes=None, pdf=None)` returns what LibreOffice calculated, as an
openpyxl workbook of values. The file itself is not changed.

- A key of `changes` is a defined name, "Sheet!name" or "Sheet!A1:C9". That range is cleared, and
  the value is typed in: one value, a list (a column) or a list of rows. None leaves a blank, text
  stays text, "=..." is a formula and "{=...}" an array formula over the whole range. Formulas
  separate their arguments by ";". A locked cell on a protected sheet raises.
- Every formula is recalculated, so no stored value survives. With `hard=False`, only what
  LibreOffice recalculates by itself is.
- `pdf` is where to print the workbook, and `saved` where to keep LibreOffice's own .xlsx.
- A Lite workbook calculates through the main.py taken out of that workbook. Any other calculates
  through the current source. Bare and `_xldudf_` names are first respelled as Calc stores them.
- With `extension=False`, it is a bare LibreOffice, which knows none of our functions.
- With `empty_text_is_zero=True`, `""+0` is 0 and not an error, as in Google Sheets.
- An error reads as text, such as "#VALUE!". Calc never calls a function whose range holds an error
  cell: the call is then an error too, even for SAMPLE_CHECK.

For many samples in one workbook, `shared_office(None).read_cases(workbook_bytes, cases, targets)`
is far quicker. Changes add up from case to case. Each result maps the targets to their values, and
"seconds" to the time of a full recalculation.

The calling test is skipped without LibreOffice, unless WEIBULL_REQUIRE_LIBREOFFICE=1. Each Python
process has its own throw-away profile and LibreOffice, started on first use and stopped on exit,
even if that process is killed.
"""

import atexit
import contextlib
import functools
import io
import json
import os
import re
import shutil
import signal
import subprocess
import tempfile
import threading
import warnings
from pathlib import Path

import openpyxl
import pytest
from embedded import embedded_code

from weibull_evidence.addin.bundle.script import main_py
from weibull_evidence.addin.calc.extension import CALC_PREFIX, build_extension, with_calc_names
from weibull_evidence.addin.lite.embedding import PREFIX
from weibull_evidence.archives import read_parts, write_parts
from weibull_evidence.udfs._registry import FUNCTIONS

# LibreOffice embeds the system's Python, which must not find a virtual environment's on the path.
PATH = "/usr/bin:/bin"
PYTHON = "/usr/bin/python3"
DRIVER = Path(__file__).parent / "addin" / "calc" / "calc_driver.py"
PATIENCE_SECONDS = 300
# Its input ends when the caller does, by any means. It then ends the process group that it leads.
GUARD = 'read _; rm -rf "$1"; kill -KILL 0'
EMPTY_TEXT_IS_ZERO = b"""<?xml version="1.0"?>
<oor:items xmlns:oor="http://openoffice.org/2001/registry">
<item oor:path="/org.openoffice.Office.Calc/Formula/Syntax">
<prop oor:name="EmptyStringAsZero" oor:op="fuse"><value>true</value></prop></item></oor:items>"""
XLSX = "Calc MS Excel 2007 XML"


def recalculate(
    xlsx_path,
    changes=None,
    pdf=None,
    *,
    hard=True,
    saved=None,
    extension=True,
    empty_text_is_zero=False,
):
    """What LibreOffice calculates for the workbook, after the changes are typed in."""
    workbook = Path(xlsx_path).read_bytes()
    code = (embedded_code(workbook) or main_py()) if extension else None
    workbook = _respelled(workbook) if extension else workbook
    office = shared_office(code, empty_text_is_zero)
    return office.recalculate(workbook, changes, pdf, hard=hard, saved=saved)


def shared_office(code, empty_text_is_zero=False):
    """This process's LibreOffice for that main.py, or with no extension for None."""
    return _office(code, empty_text_is_zero)


@functools.cache
def _office(code, empty_text_is_zero):
    office = Office(code and build_extension(code), empty_text_is_zero=empty_text_is_zero)
    atexit.register(office.__exit__)
    return office


def _respelled(workbook):
    """The workbook with our functions spelled as the LibreOffice edition spells them."""
    formula = re.compile(r"<(f|formula\d?|definedName)\b[^>]*>[^<]+")
    call = re.compile(rf'"[^"]*"|(?<![\w.])(?:{PREFIX})?({"|".join(FUNCTIONS)})\(')

    def respell(found):
        return call.sub(lambda m: f"{CALC_PREFIX}{m[1]}(" if m[1] else m[0], found[0])

    parts = read_parts(workbook)
    for name in filter(re.compile(r"xl/(workbook|worksheets/\w+)\.xml").fullmatch, parts):
        parts[name] = formula.sub(respell, parts[name].decode()).encode()
    return with_calc_names(write_parts(parts))


@functools.cache
def _is_installed():
    check = [PYTHON, "-c", "import uno, numpy, scipy"]
    return (
        all(shutil.which(program, path=PATH) for program in ("soffice", "unopkg", PYTHON))
        and subprocess.run(check, env={"PATH": PATH}, capture_output=True).returncode == 0
    )


def require():
    """Skip the calling test, or fail it, if there is no LibreOffice."""
    if not _is_installed():
        required = os.environ.get("WEIBULL_REQUIRE_LIBREOFFICE") == "1"
        (pytest.fail if required else pytest.skip)(
            "Needs libreoffice-calc, python3-uno, python3-numpy and python3-scipy."
        )


class Office(contextlib.AbstractContextManager):
    """A LibreOffice with a clean profile, into which `unopkg` has installed the extension, if any.

    `modules` maps file names to sources that its Python finds before the installed packages.
    """

    def __init__(self, extension, modules=None, empty_text_is_zero=False):
        require()
        self.home = Path(tempfile.mkdtemp(prefix="weibull-calc-"))
        # unopkg installs into a profile only for an ordinary user.
        self._user = {}
        if os.geteuid() == 0:
            import pwd  # Not on Windows, where this module is imported only to skip.

            nobody = pwd.getpwnam("nobody")
            self._user = {"user": nobody.pw_uid, "group": nobody.pw_gid, "extra_groups": []}
            os.chown(self.home, nobody.pw_uid, nobody.pw_gid)
        self.group = 0
        self._guard = self._start("sh", "-c", GUARD, "guard", self.home, stdin=subprocess.PIPE)
        self.group = self._guard.pid
        for name, source in {"calc_driver.py": DRIVER.read_text(), **(modules or {})}.items():
            self._put(name, source.encode())
        if empty_text_is_zero:
            self._put("profile/user/registrymodifications.xcu", EMPTY_TEXT_IS_ZERO)
        profile = f"-env:UserInstallation={(self.home / 'profile').as_uri()}"
        if extension:
            self._put("weibull-evidence.oxt", extension)
            unopkg = self._start("unopkg", "add", profile, "weibull-evidence.oxt")
            if unopkg.wait(PATIENCE_SECONDS):
                raise RuntimeError(f"unopkg failed in {self.home}: {self._log()}")
        pipe = self.home.name
        accept = f"--accept=pipe,name={pipe};urp;"
        self._office = self._start("soffice", profile, "--headless", "--norestore", accept)
        pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
        self._driver = self._start(PYTHON, "calc_driver.py", pipe, **pipes)

    def _put(self, name, content):
        (self.home / name).parent.mkdir(parents=True, exist_ok=True)
        (self.home / name).write_bytes(content)
        for part in (name, *Path(name).parents):
            os.chown(self.home / part, self.home.stat().st_uid, -1)

    def _start(self, *command, **streams):
        home = str(self.home)
        environment = {"PATH": PATH, "HOME": home, "PYTHONPATH": home, "LANG": "en_US.UTF-8"}
        with (self.home / "log").open("a") as log:
            options = {"stdin": subprocess.DEVNULL, "stdout": log, "stderr": log, **self._user}
            return subprocess.Popen(
                command, cwd=home, env=environment, process_group=self.group, **options | streams
            )

    def _log(self):
        return (self.home / "log").read_text(errors="replace")

    def _ask(self, command, **arguments):
        watchdog = threading.Timer(PATIENCE_SECONDS, self._stop)
        watchdog.start()
        try:
            print(json.dumps([command, arguments]), file=self._driver.stdin, flush=True)
            answer = json.loads(self._driver.stdout.readline() or '{"error": "No answer."}')
        finally:
            watchdog.cancel()
        if "error" in answer:
            raise RuntimeError(f"LibreOffice: {answer['error']}\n{self._log()}")
        return answer["result"]

    def recalculate(self, workbook, changes=None, pdf=None, *, hard=True, saved=None):
        """As the module's `recalculate`, for the bytes of a LibreOffice-edition workbook."""
        self._put("in.xlsx", workbook)
        result, printed = self.home / "out.xlsx", self.home / "out.pdf"
        outputs = {result.as_uri(): XLSX}
        if pdf:
            outputs[printed.as_uri()] = "calc_pdf_Export"
        source = (self.home / "in.xlsx").as_uri()
        self._ask("recalculate", source=source, changes=changes or {}, hard=hard, outputs=outputs)
        for made, wanted in ((printed, pdf), (result, saved)):
            if wanted:
                shutil.copyfile(made, wanted)
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", "Print area cannot be set")  # For whole columns.
            return openpyxl.load_workbook(io.BytesIO(result.read_bytes()), data_only=True)

    def through_ods(self, workbook):
        """The values after the workbook is saved in Calc's own format, and opened again."""
        self._put("in.xlsx", workbook)
        first, ods, last = (self.home / name for name in ("in.xlsx", "kept.ods", "out.xlsx"))
        for source, target, kind in ((first, ods, "calc8"), (ods, last, XLSX)):
            outputs = {target.as_uri(): kind}
            self._ask(
                "recalculate", source=source.as_uri(), changes={}, hard=False, outputs=outputs
            )
        return openpyxl.load_workbook(io.BytesIO(last.read_bytes()), data_only=True)

    def read_cases(self, workbook, cases, targets):
        """Open the workbook once. For each dict of changes, the values of the targets after it."""
        self._put("in.xlsx", workbook)
        source = (self.home / "in.xlsx").as_uri()
        return self._ask("read_cases", source=source, cases=list(cases), targets=list(targets))

    def wizard(self):
        """What the function wizard lists: name -> [help, [[argument, help], ...]]."""
        return self._ask("wizard")

    def _stop(self):
        with contextlib.suppress(ProcessLookupError):
            os.killpg(self.group, signal.SIGKILL)

    def __exit__(self, *_):
        self._stop()
        self._driver.communicate()
        self._guard.communicate()
        self._office.wait()
        shutil.rmtree(self.home, ignore_errors=True)

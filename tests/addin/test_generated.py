"""The committed files that `python -m weibull_evidence.addin` writes."""

import collections
import re
import shutil
import subprocess
import sys

import libreoffice
import pytest

from weibull_evidence.addin.calc.extension import CALC_PREFIX
from weibull_evidence.addin.classic.vba import PYTHON_MODULE
from weibull_evidence.addin.generated import host_files, template_files
from weibull_evidence.addin.reference import reference
from weibull_evidence.archives import read_parts
from weibull_evidence.udfs._registry import FUNCTIONS

STALE = "is stale. Run: python -m weibull_evidence.addin"
# The rebuild command on the copy's source. One template is enough, and quicker.
REBUILD = """
import runpy, sys
sys.path.insert(0, "src")
from weibull_evidence.workbooks import TEMPLATES
for name in set(TEMPLATES) - {"test-plan.xlsx"}:
    del TEMPLATES[name]
runpy.run_module("weibull_evidence.addin", run_name="__main__")
"""
NEW_TOPIC = '''\
"""A new topic"""

from weibull_evidence.udfs._registry import cell_function


@cell_function()
def TRIPLE_LIFE(x: float) -> float:
    """Three times a life.

    Example: =TRIPLE_LIFE(2) gives 6
    """
    return 3 * x
'''


def contents(name, data):
    """Each part of a file as its text and its stored numbers, whose last digits vary by machine."""
    if not name.endswith((".xlsx", ".xlam", ".oxt")):
        return {name: (data.replace(b"\r\n", b"\n"), [])}
    number = re.compile(rb"v>(-?\d+(?:\.\d+)?(?:[eE][-+]?\d+)?)</")
    return {
        f"{name}/{part}": (number.sub(b"v></", text), list(map(float, number.findall(text))))
        for part, text in read_parts(data).items()
    }


@pytest.mark.slow
def test_no_generated_file_is_stale(checkout):
    files = host_files() | template_files()
    shipped = checkout.glob("workbook_templates/**/*.xlsx")
    on_disk = {path.relative_to(checkout).as_posix() for path in shipped}
    assert on_disk <= files.keys(), "A template is left over."
    for name, data in files.items():
        committed, built = contents(name, (checkout / name).read_bytes()), contents(name, data)
        assert committed.keys() == built.keys(), f"{name} {STALE}"
        for part, (text, numbers) in built.items():
            if committed[part] != (text, pytest.approx(numbers, rel=1e-7, abs=1e-12)):
                pytest.fail(f"{part} {STALE}")


def test_the_reference_has_each_function_with_its_example():
    sections = dict(re.findall(r"^### (\w+)\n(.*?)(?=^##)", reference(), re.MULTILINE | re.DOTALL))
    assert sections.keys() == FUNCTIONS.keys()
    assert all("\nExample: `=" in section for section in sections.values())
    assert "`REQUIRED_EVIDENCE(gain, loss, [ratio=1])`" in sections["REQUIRED_EVIDENCE"]


def test_the_reference_explains_each_argument_and_a_shared_one_once():
    rows = re.findall(r"^\| `(\w+)`( in [^|]+)? \| (.*) \|$", reference(), re.MULTILINE)
    explained = collections.Counter((name, help) for name, _, help in rows)
    assert {explained[p.name, p.help] for f in FUNCTIONS.values() for p in f.parameters} == {1}
    # Only some functions take Pass and Fail.
    [where] = [where for name, where, help in rows if name == "sample" and "Pass" in help]
    assert "[EXACT_LIMIT]" in where and "[LOGPAR_LIMIT]" not in where


@pytest.fixture(scope="module")
def grown(tmp_path_factory, checkout):
    """A copy of the source with one more function in it, rebuilt."""
    copy = tmp_path_factory.mktemp("checkout")
    shutil.copytree(checkout / "src", copy / "src")
    (copy / "src/weibull_evidence/udfs/new_topic.py").write_text(NEW_TOPIC)
    subprocess.run([sys.executable, "-c", REBUILD], cwd=copy, check=True)
    return copy


@pytest.mark.slow
def test_a_new_function_reaches_lite_and_its_templates(grown, run_host):
    assert run_host("alone", grown / "addin/main.py", ["TRIPLE_LIFE(2)"])["results"] == [6]
    templates = [read_parts(path.read_bytes()) for path in grown.glob("workbook_templates/*.xlsx")]
    settings = [parts["xl/webextensions/webextension1.xml"] for parts in templates]
    assert settings and all(
        b"def TRIPLE_LIFE" in s and b"_xldudf_TRIPLE_LIFE" in s for s in settings
    )


@pytest.mark.slow
def test_a_new_function_reaches_classic_xlwings(grown, run_host, vba_of):
    answer = run_host("windows", PYTHON_MODULE, ["TRIPLE_LIFE(2.0)"], path=grown / "src")
    assert answer["results"] == [6]
    modules = vba_of((grown / "addin/weibull_evidence.xlam").read_bytes())
    assert "Public Function TRIPLE_LIFE(Optional x)" in modules["WeibullEvidence"]


@pytest.mark.slow
def test_a_new_function_reaches_libreoffice(grown, workbook_of):
    with libreoffice.Office((grown / "addin/weibull-evidence.oxt").read_bytes()) as office:
        book = office.recalculate(workbook_of({"A1": f"={CALC_PREFIX}TRIPLE_LIFE(2)"}))
    assert book.active["A1"].value == 6


@pytest.mark.slow
def test_a_new_function_reaches_the_reference(grown):
    page = (grown / "docs/functions.md").read_text(encoding="utf-8")
    assert "## A new topic\n\n### TRIPLE_LIFE\n\n`TRIPLE_LIFE(x)`\n\nThree times a life." in page

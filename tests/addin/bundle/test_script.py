"""main.py, away from the package."""

import ast
import os
import subprocess
import sys

import pytest

from weibull_evidence.addin.bundle import script
from weibull_evidence.addin.bundle.flatten import BundleError
from weibull_evidence.addin.bundle.script import main_py
from weibull_evidence.addin.lite.versions import requirements
from weibull_evidence.udfs._registry import FUNCTIONS
from weibull_evidence.words.files import FILE_SENTENCES


@pytest.fixture(scope="module")
def bundle(tmp_path_factory):
    path = tmp_path_factory.mktemp("bundle") / "main.py"
    path.write_text(main_py(), encoding="utf-8")
    return path


@pytest.mark.slow
@pytest.mark.parametrize(
    ("pyodide", "numpy", "scipy"), [("0.27.5", "2.0.2", "1.14.1"), ("314.0.8", "2.4.6", "1.18.0")]
)
def test_it_runs_alone_on_native_builds_of_the_packages_of_pyodide(
    pyodide, numpy, scipy, bundle, run_host, examples, tmp_path, lacking, python_of
):
    python = tmp_path / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
    base = python_of("3.12")
    pins = [f"numpy=={numpy}", f"scipy=={scipy}", requirements(pyodide).split()[0]]
    for command in (["venv", "-p", base, tmp_path], ["pip", "install", "-p", python, *pins]):
        done = subprocess.run([sys.executable, "-m", "uv", *command], capture_output=True)
        if done.returncode:
            lacking(f"uv could not make the environment: {done.stderr}")
    packages = {"numpy": numpy, "scipy": scipy, "weibull_evidence": None}
    answer = run_host("alone", bundle, examples, python, packages=list(packages))
    assert answer["packages"] == packages
    assert dict(zip(examples, answer["results"], strict=True)) == examples


@pytest.mark.slow
def test_the_pins_agree_and_leave_no_dependency_out(lacking):
    pins = {line.split()[0] for line in requirements().splitlines() if "==" in line}
    target = ["--python-version=3.12", "--python-platform=linux", "--only-binary=:all:"]
    command = [sys.executable, "-m", "uv", "pip", "compile", "-", "--no-annotate", "--no-header"]
    done = subprocess.run(
        [*command, *target], input="\n".join(pins), capture_output=True, text=True
    )
    if done.returncode and "No solution" not in done.stderr:
        lacking(f"uv could not reach an index: {done.stderr}")
    assert set(done.stdout.split()) == pins


def test_a_bundle_too_long_for_a_workbook_is_refused(monkeypatch):
    monkeypatch.setattr(script, "MOST_CHARACTERS", 1000)
    with pytest.raises(BundleError, match="over 1,000"):
        main_py.__wrapped__()


def test_it_defines_every_name_once(bundle):
    command = ["ruff", "check", "--select=F", "--isolated", "--no-cache", bundle]
    done = subprocess.run([sys.executable, "-m", *command], capture_output=True, text=True)
    assert done.returncode == 0, done.stdout


def test_each_function_is_a_top_level_func_with_its_help():
    functions = [
        node
        for node in ast.parse(main_py()).body
        if isinstance(node, ast.FunctionDef) and ast.unparse(node).startswith("@func\n")
    ]
    assert sorted(node.name for node in functions) == sorted(FUNCTIONS)
    for node in functions:
        assert ast.get_docstring(node).split() == FUNCTIONS[node.name].help.split()


@pytest.mark.slow
def test_xlwings_registers_the_help_of_each_function_and_argument(bundle, run_host):
    registered = run_host("windows", "main", path=bundle.parent)["registered"]
    assert registered.keys() == FUNCTIONS.keys()
    for name, function in FUNCTIONS.items():
        assert registered[name]["ret"] == {"doc": function.help, "options": {}}
        for seen, parameter in zip(registered[name]["args"], function.parameters, strict=True):
            assert (seen["name"], seen["doc"]) == (parameter.name, parameter.help)
            assert ("optional" in seen) == parameter.optional
            # An annotation would have become the option "convert".
            shape = {"ndim": 2} if parameter.is_range else {}
            assert {k: v for k, v in seen["options"].items() if v} == {"err_to_str": True, **shape}


def test_no_cell_function_raises_a_finding_whose_sentence_is_left_out():
    assert [code for code in FILE_SENTENCES if f'"{code}"' in main_py()] == []

"""Imports point one way only, and a folder fits in one glance, as docs/architecture.md lays out."""

import ast
import sys
from pathlib import Path

import pytest

import weibull_evidence

PACKAGE = Path(weibull_evidence.__file__).parent
MAY_IMPORT = {
    "cli": {"addin", "intake", "output", "stats", "udfs", "words", "workbooks"},
    "output": {"stats", "words"},
    "addin": {"archives", "udfs", "words", "workbooks"},
    "workbooks": {"stats", "udfs", "words"},
    "udfs": {"intake", "stats", "words"},
    "intake": {"archives", "stats"},
    "words": {"stats"},
    "stats": set(),
    "archives": set(),
}
EVERYONES = {"InputError", "__version__", "_version"}
# The folders within a folder, lowest first. Those on one rung do not import each other, and none
# imports the files that stand beside it.
RUNGS = {
    "stats": [
        "core",
        "numerics",
        "fit",
        "exact bulletins",
        "planning field checks",
        "stress",
        "models",
        "report",
        "measurement life",
    ],
    "intake": ["cells", "samples field", "dimensions", "files"],
    "intake/files": ["table", "text sheets"],
    "workbooks": [
        "kit",
        "assembly",
        "plots",
        "parts",
        "report",
        "compliance confidence durability life no_add_in part_sales planning problems_1976 "
        "verification warranty",
    ],
    "workbooks/no_add_in": ["method"],
    "addin": ["bundle", "lite classic calc"],
}
FOLDERS = sorted(path.parent for path in PACKAGE.rglob("__init__.py"))


def imports(part):
    """Every dotted name that the part's modules import."""
    for path in (PACKAGE / part).rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Import):
                yield from (alias.name for alias in node.names)
            elif isinstance(node, ast.ImportFrom):
                assert not node.level, f"{path.name} has a relative import"
                yield from (f"{node.module}.{alias.name}" for alias in node.names)


def test_every_folder_has_a_rule():
    ruled = {f"{top}/{name}" for top, rungs in RUNGS.items() for name in " ".join(rungs).split()}
    found = {folder.relative_to(PACKAGE).as_posix() for folder in FOLDERS}
    assert found - ruled - set(MAY_IMPORT) == {"."}


@pytest.mark.parametrize("part", MAY_IMPORT)
def test_a_part_imports_only_what_is_below_it(part):
    names = list(imports(part))
    ours = {name.split(".")[1] for name in names if name.startswith("weibull_evidence.")}
    assert ours - EVERYONES - {part} <= MAY_IMPORT[part]
    assert not [name for name in names if name.startswith(("scipy.stats", "xlwings.pro"))]


@pytest.mark.parametrize("top", RUNGS)
def test_a_folder_imports_only_the_rungs_below_it(top):
    prefix, below = f"weibull_evidence.{top.replace('/', '.')}.", set()
    for rung in RUNGS[top]:
        for folder in rung.split():
            inside = [name for name in imports(f"{top}/{folder}") if name.startswith(prefix)]
            assert {name.removeprefix(prefix).split(".")[0] for name in inside} <= below | {folder}
        below |= set(rung.split())


def test_no_folder_has_more_than_twenty_four_files():
    folders = [*FOLDERS, *{path.parent for path in Path(__file__).parent.rglob("*.py")}]
    assert [folder for folder in folders if len(list(folder.glob("*.py"))) > 24] == []


def test_the_mathematics_needs_numpy_and_scipy_special_alone():
    allowed = ("weibull_evidence.stats.", "numpy", "scipy.special.")
    outside = {name for name in imports("stats") if not name.startswith(allowed)}
    assert {name.split(".")[0] for name in outside} <= sys.stdlib_module_names

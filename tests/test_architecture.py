"""Imports point one way only, as docs/architecture.md lays out."""

import ast
import sys
from pathlib import Path

import pytest

import weibull_evidence

PACKAGE = Path(weibull_evidence.__file__).parent
MAY_IMPORT = {
    "output": {"stats"},
    "addin": {"udfs", "workbooks"},
    "workbooks": {"udfs"},
    "udfs": {"intake", "stats"},
    "intake": {"stats"},
    "stats": set(),
}
EVERYONES = {"InputError", "__version__", "_version"}


def imports(part):
    """Every dotted name that the part's modules import."""
    for path in (PACKAGE / part).rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Import):
                yield from (alias.name for alias in node.names)
            elif isinstance(node, ast.ImportFrom):
                assert not node.level, f"{path.name} has a relative import"
                yield from (f"{node.module}.{alias.name}" for alias in node.names)


def test_every_part_has_a_rule():
    assert {path.parent.name for path in PACKAGE.glob("*/__init__.py")} == set(MAY_IMPORT)


@pytest.mark.parametrize("part", MAY_IMPORT)
def test_a_part_imports_only_what_is_below_it(part):
    names = list(imports(part))
    ours = {name.split(".")[1] for name in names if name.startswith("weibull_evidence.")}
    assert ours - EVERYONES - {part} <= MAY_IMPORT[part]
    assert not [name for name in names if name.startswith(("scipy.stats", "xlwings.pro"))]


def test_the_mathematics_needs_numpy_and_scipy_special_alone():
    allowed = ("weibull_evidence.stats.", "numpy", "scipy.special.")
    outside = {name for name in imports("stats") if not name.startswith(allowed)}
    assert {name.split(".")[0] for name in outside} <= sys.stdlib_module_names

"""main.py: every cell function in one readable file, as xlwings Lite wants it."""

import ast
import functools
import importlib
import inspect

from weibull_evidence.addin.bundle.block import seal
from weibull_evidence.addin.bundle.flatten import BundleError, flatten
from weibull_evidence.addin.bundle.layout import closely_spaced
from weibull_evidence.addin.bundle.names import bound_names
from weibull_evidence.udfs._registry import FUNCTIONS

_HEAD = """\
# The cell functions of the weibull-evidence package, module by module. MIT licence.
# Comments, type hints and spare spaces are left out, to fit in a workbook.
# To review a module, read it in src/weibull_evidence at this version.
# Put your own code above this block: an upgrade replaces the block and keeps the rest.
from xlwings import arg, func
"""

_DESCRIBED = '''\
def _described(call):
    """Give xlwings the help that Excel shows, and say how to deliver each argument."""
    function = FUNCTIONS[call.__name__]
    call.__doc__ = function.help
    for parameter in function.parameters:
        shape = {"ndim": 2} if parameter.is_range else {}
        # Without err_to_str, an error cell would arrive as a blank.
        arg(parameter.name, doc=parameter.help, err_to_str=True, **shape)(call)
    return call
'''
# A table is kept whole if anything names it, and no cell can need this one.
_STAND_INS = {"weibull_evidence.words.files": "FILE_SENTENCES = {}\n"}
_OWN_NAMES = ("arg", "func", "_described")
# Reports on Office's tracker put the room for an add-in's settings at 1 to 2 MB.
MOST_CHARACTERS = 500_000


@functools.cache
def main_py() -> str:
    """The bundle, between the markers by which an upgrade finds it."""
    topics = sorted({function.call.__module__ for function in FUNCTIONS.values()})
    script = flatten(topics, source_of, wanted=["FUNCTIONS", *FUNCTIONS])
    imports, modules = _with_func(script).split("\n\n\n", 1)
    code = seal(closely_spaced(f"{_HEAD}{imports}\n\n\n{_DESCRIBED}\n\n{modules}\n\n"))
    if len(code) > MOST_CHARACTERS:
        raise BundleError(f"main.py has {len(code):,} characters, over {MOST_CHARACTERS:,}.")
    return code


def source_of(module: str) -> str:
    return _STAND_INS.get(module) or inspect.getsource(importlib.import_module(module))


def _with_func(script: str) -> str:
    """The script with the decorators for xlwings above each cell function."""
    tree = ast.parse(script)
    if taken := [name for name, _ in bound_names(tree) if name in _OWN_NAMES]:
        raise BundleError(f"The bundle needs the top-level name {taken[0]} for itself. Rename.")
    starts = {
        node.name: node.decorator_list[0].lineno
        for node in tree.body
        if isinstance(node, ast.FunctionDef) and node.name in FUNCTIONS
    }
    if missing := sorted(FUNCTIONS.keys() - starts):
        raise BundleError(f"Each cell function needs a top-level def: {', '.join(missing)}.")
    lines = script.split("\n")
    for start in sorted(starts.values(), reverse=True):
        lines.insert(start - 1, "@func\n@_described")
    return "\n".join(lines)

"""Join modules of this package, and those they import, into one script.

The modules must import each other only by top-level `from weibull_evidence.x.y import name`, and
no top-level name may stand in two of them.
"""

import ast
import builtins
import itertools
from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass

from weibull_evidence.addin.bundle.layout import (
    import_block,
    section,
    without_annotations,
    without_commentary,
)
from weibull_evidence.addin.bundle.names import bound_names, clashes, used_names

_PACKAGE = "weibull_evidence"
_IMPORTS = (ast.Import, ast.ImportFrom)


class BundleError(Exception):
    """The source breaks a rule that the bundle depends on."""


@dataclass(frozen=True)
class _Module:
    name: str
    source: str
    tree: ast.Module
    statements: list[ast.stmt]
    names: dict[str, str | None]


def flatten(roots: Iterable[str], source_of: Callable[[str], str], wanted: Collection[str]) -> str:
    """The script that defines the wanted names. Definitions that nothing reaches are left out."""
    modules: dict[str, _Module] = {}
    for root in roots:
        _load(
            root,
            lambda name: without_annotations(without_commentary(source_of(name), wanted)),
            modules,
        )
    _check_names(list(modules.values()))
    kept = _reachable([s for module in modules.values() for s in module.statements], wanted)
    used = set(wanted).union(*map(used_names, kept))
    imports = {
        line
        for module in modules.values()
        for name, line in module.names.items()
        if line and name in used
    }
    sections = [section(m.name, m.source, m.tree, kept) for m in modules.values()]
    return "\n\n\n".join([import_block(imports), *filter(None, sections)]) + "\n"


def _load(name: str, source_of: Callable[[str], str], modules: dict[str, _Module]) -> None:
    """Add the module to `modules`, after those that it imports."""
    if name in modules:
        return
    source = source_of(name)
    tree = ast.parse(source)
    docstring = ast.get_docstring(tree)
    for node in filter(_is_special_import, ast.walk(tree)):
        if not (isinstance(node, ast.ImportFrom) and node in tree.body and _is_plain(node)):
            raise BundleError(
                f"{name} has `{ast.unparse(node)}`. A bundled module may import from this package "
                f"only by a top-level `from {_PACKAGE}.x.y import name`, and not from __future__."
            )
        origin = node.module or ""
        _load(origin, source_of, modules)
        known = {bound for module in modules.values() for bound in module.names}
        if missing := [alias.name for alias in node.names if alias.name not in known]:
            raise BundleError(f"{name} imports {missing[0]}, which {origin} does not define.")
    own = [s for s in tree.body[1 if docstring else 0 :] if not _is_special_import(s)]
    modules[name] = _Module(
        name,
        source,
        tree,
        [statement for statement in own if not isinstance(statement, _IMPORTS)],
        {n: line for statement in own for n, line in bound_names(statement) if n != "__all__"},
    )


def _is_special_import(node: ast.AST) -> bool:
    if isinstance(node, ast.Import):
        return any(alias.name.split(".")[0] == _PACKAGE for alias in node.names)
    return isinstance(node, ast.ImportFrom) and (
        node.level > 0 or (node.module or "").split(".")[0] in (_PACKAGE, "__future__")
    )


def _is_plain(node: ast.ImportFrom) -> bool:
    return not node.level and node.module != "__future__" and not any(a.asname for a in node.names)


def _check_names(modules: list[_Module]) -> None:
    problems = [
        f"{name} is in both {first.name} and {second.name}"
        for first, second in itertools.combinations(modules, 2)
        for name in clashes(first.names, second.names)
    ] + [
        f"{name} in {module.name} hides a built-in"
        for module in modules
        for name in module.names
        if hasattr(builtins, name)
    ]
    if problems:
        raise BundleError(f"The bundle has one namespace, and {'; '.join(problems)}. Rename.")


def _reachable(statements: list[ast.stmt], wanted: Collection[str]) -> set[ast.stmt]:
    """Every statement but the plain definitions that neither it nor a wanted name needs."""
    defines = {s: {name for name, _ in bound_names(s)} for s in statements}
    definitions = (ast.FunctionDef, ast.ClassDef, ast.Assign, ast.AnnAssign)
    kept: set[ast.stmt] = set()
    needed = set(wanted)
    while new := [
        s
        for s in statements
        if s not in kept
        and (defines[s] & needed or not defines[s] or not isinstance(s, definitions))
    ]:
        kept.update(new)
        needed.update(*map(used_names, new))
    return kept

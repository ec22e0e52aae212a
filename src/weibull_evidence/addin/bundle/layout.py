"""Lay out the bundle with the source's names and formatting, but without its commentary."""

import ast
import io
import itertools
import re
import tokenize
from collections.abc import Collection, Iterable

_WIDTH = 100
_DROPPED = "\0"  # holds a line's place, so that later line numbers stay true
_DEFINITIONS = (ast.FunctionDef, ast.ClassDef)


def import_block(imports: Iterable[str]) -> str:
    """Imports of one name each, sorted, and joined where they share a module."""
    lines = sorted(line for line in imports if line.startswith("import "))
    split = sorted(line.split(" import ") for line in imports if line.startswith("from "))
    for origin, group in itertools.groupby(split, key=lambda parts: parts[0]):
        names = [name for _, name in group]
        line = f"{origin} import {', '.join(names)}"
        if len(line) > _WIDTH:
            line = "\n".join([f"{origin} import (", *(f"    {name}," for name in names), ")"])
        lines.append(line)
    return "\n".join(lines)


def without_commentary(source: str, documented: Collection[str]) -> str:
    """The source with no comments or docstrings, but for the summaries of `documented` names."""
    lines = source.split("\n")
    for token in tokenize.generate_tokens(io.StringIO(source).readline):
        if token.type == tokenize.COMMENT:
            row, column = token.start
            lines[row - 1] = lines[row - 1][:column].rstrip() or _DROPPED
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, _DEFINITIONS) and ast.get_docstring(node):
            text, *rest = node.body
            start, end = text.lineno - 1, text.end_lineno or 0
            kept = _DROPPED if rest else f"{' ' * text.col_offset}pass"
            if node.name in documented:
                summary, more, _ = "\n".join(lines[start:end]).partition("\n\n")
                kept = summary + ('"""' if more else "")
            elif rest and not lines[end]:
                end += 1
            lines[start:end] = [kept] + [_DROPPED] * (end - start - 1)
    return "\n".join(line for line in lines if line != _DROPPED)


def indented_by_tabs(script: str) -> str:
    """The same code in a tenth less room. Lines within a string stay as they are."""
    tokens = tokenize.generate_tokens(io.StringIO(script).readline)
    quoted = {row for token in tokens for row in range(token.start[0], token.end[0])}
    return "\n".join(
        line if row in quoted else re.sub(r"^( {4})+", lambda m: "\t" * (len(m[0]) // 4), line)
        for row, line in enumerate(script.split("\n"))
    )


def section(title: str, source: str, tree: ast.Module, kept: Collection[ast.stmt]) -> str:
    """The kept statements of a module, under its title. "" if there are none."""
    lines = _without_quoted_fields(source, tree)
    body, start, after_definition = "", 0, False
    for statement in tree.body:
        text = "\n".join(lines[start : statement.end_lineno])
        start = statement.end_lineno or 0
        if statement not in kept:
            continue
        is_definition = isinstance(statement, _DEFINITIONS)
        if is_definition or after_definition:
            body += "\n\n"
        elif text.startswith("\n") or not body:
            body += "\n"
        body += text.lstrip("\n") + "\n"
        after_definition = is_definition
    return body and f"# === {title.partition('.')[2].replace('.', '/')}.py\n{body.rstrip()}"


def _without_quoted_fields(source: str, tree: ast.Module) -> list[str]:
    """The lines, with `object` for each quoted annotation of a class's field.

    A dataclass looks such text up in its module, and Lite runs main.py before it is a module.
    """
    lines = source.split("\n")
    classes = [node for node in ast.walk(tree) if isinstance(node, ast.ClassDef)]
    for field in (statement for owner in classes for statement in owner.body):
        if isinstance(field, ast.AnnAssign) and isinstance(field.annotation, ast.Constant):
            quoted = ast.get_source_segment(source, field.annotation) or ""
            row = field.annotation.lineno - 1
            lines[row] = lines[row].replace(quoted, "object", 1)
    return lines

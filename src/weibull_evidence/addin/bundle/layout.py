"""Lay out the bundle with the source's names, but without what only a reader needs."""

import ast
import io
import itertools
import re
import tokenize
from collections.abc import Collection, Iterable

_WIDEST = 400
# The break after a header whose whole block is one simple statement.
_LONE_STATEMENT = re.compile(r"(?m)^((\t*)\w.*:)\n\2\t(?=[^\t\n\"@#].*[^:(\[{,\n]\n(?!\2\t))")
_DROPPED = "\0"  # holds a line's place, so that later line numbers stay true
_DEFINITIONS = (ast.FunctionDef, ast.ClassDef)


def import_block(imports: Iterable[str]) -> str:
    """Imports of one name each, sorted, and joined where they share a module."""
    lines = sorted(line for line in imports if line.startswith("import "))
    split = sorted(line.split(" import ") for line in imports if line.startswith("from "))
    for origin, group in itertools.groupby(split, key=lambda parts: parts[0]):
        lines.append(f"{origin} import {', '.join(name for _, name in group)}")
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


def without_annotations(source: str) -> str:
    """The source with no type hints, but for a class's fields, which dataclasses need.

    A quoted one becomes `object`: a dataclass looks it up in its module, and Lite has none yet.
    """
    tree, lines = ast.parse(source), source.encode().splitlines(keepends=True)
    starts = [0, *itertools.accumulate(map(len, lines))]
    fields = {each for n in ast.walk(tree) if isinstance(n, ast.ClassDef) for each in n.body}
    text, spans = b"".join(lines), []
    for node in ast.walk(tree):
        hint = (
            node.returns if isinstance(node, ast.FunctionDef) else getattr(node, "annotation", None)
        )
        needed = isinstance(node, ast.AnnAssign) and (node in fields or not node.value)
        if hint and (not needed or isinstance(hint, ast.Constant)):
            start = starts[hint.lineno - 1] + hint.col_offset
            mark = b" ->" if isinstance(node, ast.FunctionDef) else b":"
            end = starts[(hint.end_lineno or 0) - 1] + (hint.end_col_offset or 0)
            spans.append((text.rindex(mark, 0, start), end, b": object" if needed else b""))
    for start, end, instead in sorted(spans, reverse=True):
        text = text[:start] + instead + text[end:]
    return text.decode()


def closely_spaced(script: str) -> str:
    """The same code in a fifth less room: tabs indent them, and no space stands beside a sign."""
    lines, quoted, gaps, depth = script.split("\n"), set[int](), [], 0
    tokens = tokenize.generate_tokens(io.StringIO(script).readline)
    for first, second in itertools.pairwise(tokens):
        quoted.update(range(first.start[0], first.end[0]))
        # From Python 3.12, an f-string comes in parts.
        kind = tokenize.tok_name[first.type]
        depth += (kind == "FSTRING_START") - (kind == "FSTRING_END")
        signed = tokenize.OP in (first.type, second.type)
        if signed and not depth and first.string.strip() and first.end[0] == second.start[0]:
            gaps.append((first.end[0] - 1, first.end[1], second.start[1]))
    for row, start, end in reversed(gaps):
        lines[row] = lines[row][:start] + lines[row][end:]
    closer = "\n".join(
        line if row in quoted else re.sub(r"^( {4})+", lambda m: "\t" * (len(m[0]) // 4), line)
        for row, line in enumerate(lines)
    )
    closer = _unwrapped(closer)
    if ast.dump(ast.parse(closer)) != ast.dump(ast.parse(script)):
        raise ValueError("Closing up the spaces changed the code.")
    return closer


def _unwrapped(script: str) -> str:
    """Each statement takes one line, as does a block of one. Only definitions have gaps."""
    lines, kept, start = script.split("\n"), list[str](), 0
    for token in tokenize.generate_tokens(io.StringIO(script).readline):
        if token.type != tokenize.NEWLINE:
            continue
        rows, start = lines[start : token.start[0]], token.start[0]
        while not rows[0] or rows[0].lstrip().startswith("#"):
            if (first := rows.pop(0)) or (rows[0][:1].strip() and kept[-1][:1] != "#"):
                kept.append(first)
        text = "\n".join(rows)
        joined = re.sub(r"(?<=[(\[{,])\n\t*|\n\t*(?=[)\]}])", "", text)
        joined = re.sub(r"\n\t*", " ", joined)
        kept.append(joined if len(joined) <= _WIDEST and '"""' not in text else text)
    return _LONE_STATEMENT.sub(r"\1", "\n".join(kept + lines[start:]))


def section(title: str, source: str, tree: ast.Module, kept: Collection[ast.stmt]) -> str:
    """The kept statements of a module, under its title. "" if there are none."""
    lines = source.split("\n")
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

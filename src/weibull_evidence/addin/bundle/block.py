"""Our block within one of a workbook's Python files, which a user's own code may share."""

import ast
import builtins
import hashlib
import re
from collections.abc import Collection

from weibull_evidence import InputError, __version__
from weibull_evidence.addin.bundle.names import bound_names, clashes, used_names

_BEGIN = "# >>> Weibull Evidence"
_END = "# <<< End of Weibull Evidence"
_BLOCK = re.compile(
    rf"^{_BEGIN} (?P<version>\S+), checksum (?P<checksum>\w+)[ \t\r]*\n"
    rf"(?P<code>.*?)^{_END}[ \t\r]*$\n?",
    re.MULTILINE | re.DOTALL,
)
# With this, a dataclass looks its module up by name, and Lite runs main.py before it has one.
_POSTPONED = "from __future__ import annotations"
_START_AFRESH = (
    "In the xlwings Lite editor, move any code of your own out of the Weibull Evidence block, "
    "delete the rest of the block, save, and upgrade again."
)


def seal(code: str) -> str:
    """The code between markers, with a checksum that shows later edits."""
    return f"{_BEGIN} {__version__}, checksum {_checksum(code.expandtabs(4))}\n{code}{_END}\n"


def _checksum(code: str) -> str:
    """Blind to line endings, blank lines and trailing spaces, which pasting may change."""
    lines = filter(None, map(str.rstrip, code.splitlines()))
    return hashlib.sha256("\n".join(lines).encode(errors="replace")).hexdigest()[:12]


def has_block(code: str) -> bool:
    return _BEGIN in code or _END in code


def merge_code(old: str, block: str, file: str = "main.py") -> str:
    """The old file with the block in place of ours, or added at its end."""
    if not has_block(old):
        before, after = (f"{old}\n\n" if old.strip() else ""), ""
    else:
        found = _BLOCK.search(old)
        if not found or old.count(_BEGIN) > 1 or old.count(_END) > 1:
            raise InputError(
                f'{file} must have one "{_BEGIN}" line and one "{_END}" line after it, both '
                f"unchanged, and it does not. {_START_AFRESH}"
            )
        # An editor may expand our tabs. The first release summed them as they stood.
        if found["checksum"] not in map(_checksum, (found["code"].expandtabs(4), found["code"])):
            raise InputError(
                f"The Weibull Evidence block of {file} has been edited, and an upgrade would lose "
                f"the edits. {_START_AFRESH}"
            )
        if _release(found["version"]) > _release(__version__):
            raise InputError(
                f"The workbook holds version {found['version']}, which is newer than this "
                f"program's {__version__}. Upgrade the weibull-evidence package first."
            )
        before, after = old[: found.start()], old[found.end() :]
    if before.strip() or after.strip():
        _check_names(file, before + after, block)
    return before + block + after


def _release(version: str) -> list[int]:
    return [int(number) for number in re.findall(r"\d{1,9}", version)[:3]]


def require_own_functions(file: str, code: str, functions: Collection[str]) -> None:
    """Another file has names of its own, but Excel has one list of functions."""
    _refuse_shared(file, _cell_functions(_parsed(file, code), functions))


def _parsed(file: str, code: str) -> ast.Module:
    try:
        return ast.parse(code)
    except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
        raise InputError(
            f"The workbook's own code in {file} does not parse: {error}. Correct it in the "
            "xlwings Lite editor, save, and upgrade again."
        ) from None


def _check_names(file: str, theirs: str, ours: str) -> None:
    their_tree, our_tree = _parsed(file, theirs), ast.parse(ours)
    their_names, our_names = dict(bound_names(their_tree)), dict(bound_names(our_tree))
    if "*" in their_names:
        raise InputError(
            f"{file} has `{their_names['*']}`, which could clash unseen with the names in "
            "Weibull Evidence. Import each name by itself, save, and upgrade again."
        )
    if their_names.get("annotations") == _POSTPONED:
        raise InputError(
            f"{file} has `{_POSTPONED}`, under which Weibull Evidence may not load. Delete that "
            "line in the xlwings Lite editor, save, and upgrade again."
        )
    shared = set(clashes(their_names, our_names))
    shared |= their_names.keys() & used_names(our_tree) & vars(builtins).keys()
    defined = {getattr(node, "name", "") for node in our_tree.body}
    _refuse_shared(file, shared | _cell_functions(their_tree, defined))


def _cell_functions(tree: ast.Module, names: Collection[str]) -> set[str]:
    """The decorated functions that have one of those names. Excel ignores the case."""
    return {
        node.name
        for node in tree.body
        if isinstance(node, ast.FunctionDef | ast.AsyncFunctionDef)
        and node.decorator_list
        and node.name.upper() in names
    }


def _refuse_shared(file: str, shared: set[str]) -> None:
    if shared:
        names = sorted(shared)
        listed = ", ".join(names[:5]) + (f" and {len(names) - 5} more" if names[5:] else "")
        raise InputError(
            f"The workbook's own code in {file} defines {listed}, which Weibull Evidence also "
            "uses. Rename or delete them in the xlwings Lite editor, save, and upgrade again."
        )

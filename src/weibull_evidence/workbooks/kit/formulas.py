"""Pieces of spreadsheet formulas, and the rewriting that a formula gets on its way to a file.

Numbers become text through ROUND and FIXED, never TEXT, whose format codes differ by locale.
"""

import re
from collections.abc import Callable

from weibull_evidence.udfs._registry import FUNCTIONS, Parameter

_LITERAL = re.compile(r'("(?:[^"]|"")*")')
_KEY = re.compile(r"\[(\w+)\]")
_CALL = re.compile(r"(?<![\w.])([A-Z][A-Z0-9_]*)\(")
_TOKEN = re.compile(r""""[^"]*"|'[^']*'|[\w.]+\(?|.""", re.DOTALL)
_LONGEST_LITERAL = 250
_REFUSAL = "Error:"


def quoted(text: str) -> str:
    """The text as a formula, in pieces, since Excel refuses a literal of over 255 characters."""
    starts = range(0, len(text) or 1, _LONGEST_LITERAL)
    pieces = (text[start : start + _LONGEST_LITERAL].replace('"', '""') for start in starts)
    return "&".join(f'"{piece}"' for piece in pieces)


def literal(value: float | str | None) -> str:
    """A number or text as a formula."""
    return repr(value).upper() if isinstance(value, int | float) else quoted(value or "")


def say(template: str, **parts: str) -> str:
    """A formula for a sentence: `[key]` stands for a cell and `{name}` for one of `parts`."""
    pieces = []
    for piece in filter(None, re.split(r"(\[\w+\]|\{\w+\})", template)):
        if _KEY.fullmatch(piece):
            pieces.append(piece)
        elif re.fullmatch(r"\{\w+\}", piece):
            pieces.append(parts[piece[1:-1]])
        else:
            pieces.append(quoted(piece))
    return "&".join(pieces) or '""'


def expression(text: str) -> str:
    """Words, or a formula that starts with "=", as a part of a larger formula."""
    return text[1:] if text.startswith("=") else quoted(text)


def percent(x: str, decimals: str = "1") -> str:
    """A probability as text, with at least those decimals, and enough never to read 100%."""
    digits = f"MAX(1,{decimals},-INT(LOG10(1-({x})))-1)"
    return (
        f'IF({x}>0.999999999999,"over "&99.9999999999,'
        f'IF({x}<0.001,"under "&0.1,ROUND(100*({x}),{digits})))&"%"'
    )


def confidence_text(x: str, decimals: str = "1", *, required: str = "0") -> str:
    """A confidence as text: "over 99.99%" at most, unless the `required` one is past that too."""
    return f'IF(AND({x}>0.9999,{required}<=0.9999),"over "&99.99&"%",{percent(x, decimals)})'


def strict(cell: str) -> str:
    """The cell's number, or else an error. Some spreadsheets take "" as 0 in arithmetic."""
    return f"IF(ISNUMBER({cell}),{cell},NA())"


def number(x: str, digits: int = 4) -> str:
    """A number of any size as text, to that many significant digits or to the unit."""
    power = f"INT(LOG10(ABS({x})))"
    rounded = f"ROUND({x},MAX(0,{digits - 1}-{power}))"
    scientific = f'ROUND(({x})/10^{power},{digits - 1})&"E"&{power}'
    return (
        f'IF({x}=0,"0",IF(OR({power}>8,{power}<-4),{scientific},'
        f'IF({rounded}=INT({rounded}),FIXED({x},0),{rounded}&"")))'
    )


def optional(cell: str) -> str:
    """The cell or range with its blanks as empty text. A plain reference turns them into 0."""
    return f'IF({cell}="","",{cell})'


def lookup(label: str, table: str, otherwise: str | None = None) -> str:
    """The value beside a label in a two-column table, or `otherwise` if it has no such row."""
    found = f"VLOOKUP({quoted(label)},{table},2,FALSE)"
    return found if otherwise is None else f"IFERROR({found},{otherwise})"


def is_refusal(cell: str) -> str:
    """Whether the text bears the documented mark by which `SAMPLE_CHECK` or a host refuses."""
    return f"LEFT({cell},{len(_REFUSAL)})={quoted(_REFUSAL)}"


def reason(cell: str) -> str:
    """What follows that mark."""
    return f"MID({cell},{len(_REFUSAL) + 2},999)"


def is_key(text: object) -> bool:
    """Whether it is one `[key]` and nothing else."""
    return isinstance(text, str) and bool(_KEY.fullmatch(text))


def _outside_literals(formula: str, rewrite: Callable[[str], str]) -> str:
    pieces = _LITERAL.split(formula)
    pieces[::2] = map(rewrite, pieces[::2])
    return "".join(pieces)


def with_references(formula: str, reference: Callable[[str], str]) -> str:
    """The formula with each `[key]` replaced by its reference."""
    return _outside_literals(formula, lambda code: _KEY.sub(lambda m: reference(m[1]), code))


def with_prefix(formula: str, prefix: str) -> str:
    """The formula with a host's prefix before each of our functions."""

    def rename(call: re.Match[str]) -> str:
        return prefix + call[0] if call[1] in FUNCTIONS else call[0]

    return _outside_literals(formula, lambda code: _CALL.sub(rename, code))


def with_arguments(formula: str, rewrite: Callable[[str, Parameter], str]) -> str:
    """The formula with each argument of our functions rewritten, innermost first."""
    # Each open bracket, with the arguments that it has so far.
    stack: list[tuple[str, list[str]]] = [("", [""])]
    for token in _TOKEN.findall(formula):
        if token[-1] in "({":
            stack.append((token, [""]))
        elif token == ",":
            stack[-1][1].append("")
        elif token in ")}":
            opening, arguments = stack.pop()
            if (function := FUNCTIONS.get(opening[:-1])) and arguments != [""]:
                parameters = function.parameters[: len(arguments)]
                arguments = [rewrite(a, p) for a, p in zip(arguments, parameters, strict=True)]
            stack[-1][1][-1] += opening + ",".join(arguments) + token
        else:
            stack[-1][1][-1] += token
    return stack[0][1][0]


def calls_ours(formula: str) -> bool:
    """Whether the formula calls one of our functions."""
    return with_prefix(formula, "_") != formula

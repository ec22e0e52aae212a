"""The flags of the command that settle how a file's table is read."""

import re
from collections.abc import Sequence

from weibull_evidence.intake.samples.table import ROLES, Choices, HeadedTable

# Text that reaches the command unchanged from inside quotation marks, in any shell.
_SAFE_IN_SHELL = re.compile(r'[^"$%!`\\-][^"$%!`\\]{0,60}')


def _typed(text: str) -> str:
    return text if re.fullmatch(r"[\w,.:]+", text) else f'"{text}"'


def _flag_value(table: HeadedTable, columns: Sequence[int]) -> str:
    """A column by its header, and a block by its letters, unless those could name another."""
    assert table.origin.letters is not None
    ends = list(dict.fromkeys([columns[0], columns[-1]]))
    folded = [header.casefold() for header in table.headers]
    letters = [table.origin.letters(column) for column in ends]
    headers = [table.headers[column] for column in ends]
    sound = all(_SAFE_IN_SHELL.fullmatch(h) and folded.count(h.casefold()) == 1 for h in headers)
    taken = any(letter.casefold() in folded for letter in letters)
    return _typed(":".join(headers if sound and (len(ends) == 1 or taken) else letters))


def as_flags(table: HeadedTable, choices: Choices) -> str:
    """Those choices as they are typed. A column's flag has the choice's own name."""
    flags = [f"--column {_flag_value(table, choices.values)}"] if choices.values else []
    for part in "status", "count", "after", "by", *ROLES:
        if (column := getattr(choices, part)) is not None:
            flags.append(f"--{part} {_flag_value(table, [column])}")
    if failed := ",".join(choices.failed):
        flags.append(f"--failed {_typed(failed)}")
    return " ".join(flags)

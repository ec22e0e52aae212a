"""How the user can settle a table: flags for a file, SAMPLE_TABLE for a range, or retyping."""

import re
from collections.abc import Sequence

from weibull_evidence.intake.cells.values import quoted_cell
from weibull_evidence.intake.samples.table import Choices, HeadedTable

# SAMPLE_TABLE's argument for each choice of a column. The flag has the choice's own name.
ARGUMENT_NAMES = {
    "status": "statuses",
    "count": "counts",
    "after": "after",
    "by": "groups",
    "serial": "serials",
    "lot": "lots",
    "subgroup": "subgroups",
    "stress": "stresses",
}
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


def _retyping(table: HeadedTable, choices: Choices) -> str:
    if len(choices.values) > 1:
        return "one column for them all"
    headings = {
        "Value": next(iter(choices.values), None),
        "Status": choices.status,
        "Count": choices.count,
        "Last inspected": choices.after,
        **{role.title(): column for role, column in choices.roles.items()},
    }
    named = {word: table.name(column) for word, column in headings.items() if column is not None}
    parts = [f"the heading {word} over {name}" for word, name in named.items()]
    if [*named] == ["Value"] and not any(table.headers):
        parts = [f"{named['Value']} alone"]
    if choices.failed:
        parts.append(f"F in place of {' or '.join(map(quoted_cell, choices.failed))}")
        parts.append("S in every other row")
    return " and ".join(parts)


def advice_for(table: HeadedTable, choices: Choices) -> str:
    """Those choices as the user makes them, to follow the word "use"."""
    if table.origin.sheet_letters:
        return _retyping(table, choices)
    named = {("--column", "values"): choices.values} | {
        (f"--{part}", name): (getattr(choices, part),) for part, name in ARGUMENT_NAMES.items()
    }
    parts = []
    for (flag, argument), given in named.items():
        columns = [column for column in given if column is not None]
        if columns and table.origin.letters:
            parts.append(f"{flag} {_flag_value(table, columns)}")
        elif columns:
            span = " to ".join(dict.fromkeys(map(table.name, [columns[0], columns[-1]])))
            parts.append(f"{span} as {argument}")
    failed = ",".join(choices.failed)
    if table.origin.letters:
        return " ".join([*parts, f"--failed {_typed(failed)}"] if failed else parts)
    if failed:
        parts.append(f"{quoted_cell(failed)} as failed")
    return f"SAMPLE_TABLE with {' and '.join(parts)}"


def failed_option(table: HeadedTable) -> str:
    """What lists the statuses that mean a failure. A sheet's table has nothing that does."""
    if table.origin.sheet_letters:
        return ""
    return "--failed" if table.origin.letters else "SAMPLE_TABLE's argument failed"

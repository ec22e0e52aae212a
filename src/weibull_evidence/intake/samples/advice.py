"""How the user can settle a table: flags for a file, SAMPLE_TABLE for a range, or retyping."""

from weibull_evidence.intake.cells.values import quoted_cell
from weibull_evidence.intake.samples.table import Choices, HeadedTable
from weibull_evidence.stats.core.errors import InputError

# SAMPLE_TABLE's argument for each choice of a column.
ARGUMENT_NAMES = {
    "status": "statuses",
    "count": "counts",
    "after": "after",
    "serial": "serials",
    "lot": "lots",
    "subgroup": "subgroups",
    "stress": "stresses",
}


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
    if table.origin.flags:
        return table.origin.flags(table, choices)
    if table.origin.sheet_letters:
        return _retyping(table, choices)
    ends = dict.fromkeys(map(table.name, choices.values[:1] + choices.values[-1:]))
    parts = [f"{' to '.join(ends)} as values"] if ends else []
    for part, argument in ARGUMENT_NAMES.items():
        if (column := getattr(choices, part)) is not None:
            parts.append(f"{table.name(column)} as {argument}")
    if failed := ",".join(choices.failed):
        parts.append(f"{quoted_cell(failed)} as failed")
    return f"SAMPLE_TABLE with {' and '.join(parts)}"


def several_columns(table: HeadedTable, found: list[int], what: str, first: Choices) -> InputError:
    """The error for rival columns. `first` is the choice of the first of them."""
    names, use = ", ".join(map(table.name, found)), advice_for(table, first)
    cause = f"several columns may hold the {what}: {names}. Choose one, as with {use}."
    return table.header_error(found[1], cause)


def failed_option(table: HeadedTable) -> str:
    """What lists the statuses that mean a failure. A sheet's table has nothing that does."""
    if table.origin.sheet_letters:
        return ""
    return "--failed" if table.origin.letters else "SAMPLE_TABLE's argument failed"

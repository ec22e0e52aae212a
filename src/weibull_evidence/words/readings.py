"""The sentences on how a sample was read, by code."""

from collections.abc import Callable, Sequence

from weibull_evidence.stats.core.phrases import percent
from weibull_evidence.words.terms import verdict_word

_COLUMN_USES = {
    "value": "the value",
    "status": "the status",
    "count": "the count",
    "after": "the last good inspection",
    "start": "the start of an interval",
    "end": "its end",
    "mode": "the failure mode",
    **{role: f"the {role}" for role in ("serial", "lot", "subgroup", "identifier")},
    "stress": "the stress or age",
    "failed": "failures",
    "suspended": "suspensions",
    "failed_before": "units found already failed",
    "failed_within": "failures since the readout before",
    "inspected": "the units inspected, each once",
    "on_test": "the units on test up to each readout",
}


def first_few(items: Sequence[str], joint: str = ", ") -> str:
    return joint.join(items[:9]) + (" and others" if len(items) > 9 else "")


def _columns_read(read: Sequence[tuple[str, str]], unused: Sequence[str]) -> str:
    text = f"Read: {first_few([f'{name} as {_COLUMN_USES[use]}' for name, use in read])}."
    return f"{text} Not used: {first_few(unused)}." if unused else text


def _status_reading(header: str, failed: Sequence[str], unfailed: Sequence[str]) -> str:
    kinds = {"a failure": failed, "a suspension": unfailed}
    (codes, kind), *rest = [(first_few(c, " or "), k) for k, c in kinds.items() if c] or [
        ("an empty cell", "no status")
    ]
    start = f'Under "{header[:60]}", ' if header else "A status of "
    return f"{start}{codes} is read as {kind}{''.join(f', and {c} as {k}' for c, k in rest)}."


def _ambiguous_status(
    header: str, failed: Sequence[str], unfailed: Sequence[str], option: str
) -> str:
    say = f"Say which code marks a failure with {option}, or head" if option else "Head"
    return (
        f"{_status_reading(header, failed, unfailed)} Such a column is also written the other way "
        f'round. {say} it "Status (1 = failed)" or "Status (0 = failed)".'
    )


def _modes_sentence(
    header: str, failed: Sequence[str], unfailed: Sequence[str], option: str
) -> str:
    fix = f"list them with {option}" if option else "write S in place of the others"
    return f"{_status_reading(header, failed, unfailed)} To judge some modes alone, {fix}."


def _unused_statuses(column: str, fix: str, option: str) -> str:
    more = f"list the entries that mean a failure with {option}" if option else "write F or S in it"
    return (
        f"{column} is not used, so every row counts as a failure. If it marks suspensions, use "
        f"{fix}, and {more}."
    )


def _empty_inspections(at_first: bool) -> str:
    if at_first:
        return (
            "A failure with no last good inspection is read as found at the first one. If its time "
            "is exact, enter that time as its inspection too."
        )
    return (
        "A failure with no last good inspection is read as exact. If it was found at its first "
        "inspection, enter 0 as its last good one."
    )


def _doubt(reading: str, other: str, passed: bool | None, confidence: float | None) -> str:
    if passed is None or confidence is None:
        return f"{reading}. If {other}, there is no verdict."
    verdict = f"{verdict_word(passed)} at {percent(confidence, against=0.5)}"
    return f"{reading}. If {other}, the verdict is {verdict}."


READING_SENTENCES: dict[str, Callable[..., str]] = {
    "doubt": _doubt,
    # Columns
    "columns_read": _columns_read,
    "first_cell_is_header": lambda header, unfailed: (
        f"{header} is read as a header{', and its values as failures' if unfailed else ''}."
    ),
    "flag_as_value": lambda flag: (
        f"The {flag} is read as a value. For a status in a single row, write F."
    ),
    "unused_counts": lambda column, fix: (
        f"{column} is not used, but looks like counts. If it is, the answer is wrong: use {fix}."
    ),
    "unused_interval_ends": lambda column, fix: (
        f"{column} is not used, but looks like one end of an interval. If it is, the answer is "
        f"wrong: use {fix}."
    ),
    "unused_statuses": _unused_statuses,
    "stress_not_celsius": lambda column: (
        f"The stress is taken as it stands under {column}, which is not °C."
    ),
    "answers_as_outcomes": lambda header, passed: (
        f'Under "{header[:60]}", 1 or yes is read as a {"pass" if passed else "fail"}.'
    ),
    # Statuses
    "coded_statuses": _status_reading,
    "chosen_statuses": _status_reading,
    "left_censored": lambda header, below: (
        f'Under "{header[:60]}", {first_few(below, " or ")} is read as below the value beside it.'
    ),
    "censored_lowest": lambda value: (
        "The censored values are the lowest, but are read as above their figure. If they are "
        f"under a detection limit, write each as <{value:.12g} and leave out the statuses."
    ),
    "ambiguous_status": _ambiguous_status,
    "failure_modes": _modes_sentence,
    "passes_as_suspensions": lambda words, fix: (
        f"{first_few(words, ' or ')} is read as a unit that had not failed. If it is a verdict on "
        f"a unit that was run to failure, use {fix}."
    ),
    "empty_statuses": lambda failed: (
        f"Rows with an empty status are read as {'failures' if failed else 'suspensions'}."
    ),
    # Rows
    "empty_counts": lambda: "Rows with an empty count are read as one unit each.",
    "zero_counts": lambda: "Rows with a count of 0 are skipped.",
    "empty_inspections": _empty_inspections,
    "rows_skipped": lambda place: f"{place}: rows with no value are skipped.",
    "suspended_at_zero": lambda place: (
        f"{place}: a unit suspended at 0 adds nothing, and is left out."
    ),
    "closing_zero": lambda place: (
        f"{place}: the 0 that ends the range is read as a result. If that cell is empty, leave it "
        "out of the range, since some versions of Excel pass an empty cell as 0."
    ),
    "summary_row": lambda place, label: f"{place}: the {label} row is set aside.",
}

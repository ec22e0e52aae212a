"""The sentences on how a file was read, by code. No cell reads a file, so main.py has none."""

from collections.abc import Callable

from weibull_evidence.stats.core.phrases import counted
from weibull_evidence.words.readings import first_few

FILE_SENTENCES: dict[str, Callable[..., str]] = {
    "equals_summary": lambda place, value, summary: (
        f"{place}: {value} is read as a result, though it equals the {summary} of those above."
    ),
    "margin_set_aside": lambda where, span, text: f"Set aside {where} the table: {span}, {text}.",
    "header_continues": lambda line: f"Set aside as a part of the header: {line}.",
    "statistics_set_aside": lambda place: f"{place}: the statistics here are set aside.",
    "summary_formulas": lambda cells: (
        f"Formulas that sum up a column are set aside: {first_few(cells)}."
    ),
    "hidden_rows": lambda row: f"Hidden and filtered rows, such as row {row}, are read too.",
    "sheet_chosen": lambda sheet: f"The data are those of sheet {sheet}.",
    "past_the_room": lambda line: (
        f"The data run past the template's room, to {line}, and are all read."
    ),
    "decimal_mark": lambda mark, reading, other: (
        f'A number such as "1{mark}234" is read as {reading}. If not, give --decimal {other}.'
    ),
    "bytes_replaced": lambda: (
        "Bytes that are not UTF-8 text are replaced. If need be, give --encoding."
    ),
    "encoding_guessed": lambda encoding: (
        f"The text is read as {encoding}. If names look wrong, give --encoding."
    ),
    "comma_starts_status": lambda: (
        "Each comma is read as the start of a status. If not, give --decimal comma."
    ),
    "mode_alone": lambda mode: (
        f'Only "{mode[:60]}" is read as a failure. Every other unit is a suspension.'
    ),
    # Lists of claims
    "claims_end_early": lambda month, day: (
        f"The claims of {month} stop on day {day}, so that month may be incomplete. That lowers "
        "the forecast: give --through with the last month that is over."
    ),
    "repeated_claims": lambda place, number, rows: (
        f"{place}: {number} is listed before, and the list has {counted(rows, 'such repeat')}. "
        "Each is counted as another return, so remove any that is not."
    ),
    "claim_columns": lambda shipped, returned: (
        f'Each claim was shipped on its "{shipped}" and came back on its "{returned}".'
    ),
    "claim_counts": lambda header: f'"{header}" is read as the units in each claim.',
    "claims_through": lambda month: (
        f"The claims are taken as complete to the end of {month}. If not, give --through."
    ),
    "after_the_end": lambda returns, shipped: (
        f"Left out as later than that: {counted(returns, 'return')} and "
        f"{counted(shipped, 'unit')} shipped."
    ),
}

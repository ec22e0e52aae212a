"""A table with one column a dimension: its name, nominal and tolerances, and then the parts."""

import re
from collections import Counter
from itertools import takewhile

from weibull_evidence.intake.cells.notation import is_result
from weibull_evidence.intake.cells.values import (
    cell_text,
    is_blank,
    is_error_cell,
    looks_numeric,
    quoted_cell,
)
from weibull_evidence.intake.dimensions.labels import (
    EXTREMES,
    PART_ROLES,
    SPECIFICATION,
    TOLERANCES,
    label_role,
)
from weibull_evidence.intake.dimensions.listing import (
    DimensionListing,
    ListedDimension,
    is_stated,
    joined_name,
)
from weibull_evidence.intake.samples.headers import is_unit_row
from weibull_evidence.intake.samples.table import counts_rows
from weibull_evidence.stats.core.errors import InputError

NO_TOLERANCES = (
    'No tolerances were found. Label their rows or columns "Nominal", "Upper tol" and "Lower tol", '
    'or "LSL" and "USL".'
)
_NAMING = ("name", "id", *PART_ROLES)
_NO_PART = ("summary", "result", "remark", *EXTREMES)


def list_wide_form(table: DimensionListing, label: int) -> None:
    """Fill in the listing. Column `label` says what each row is."""
    labels = table.columns[label]
    roles = {row: label_role(labels[row]) for row in table.filled_rows()}
    _name_lost_labels(table, label, roles)
    if not {*roles.values()} & {*TOLERANCES}:
        _take_extremes_as_limits(table, label, roles)
    stating = [row for row in roles if roles[row] in SPECIFICATION]
    specified = [
        c
        for c, column in enumerate(table.columns)
        if any(re.match(r"\W*\d", cell_text(column[row])) for row in stating)
        # A column of row numbers may stand before the labels.
        and (c > label or not counts_rows(column[stating[0] :]))
    ]
    if not specified:
        raise InputError(NO_TOLERANCES)
    for row in [row for row in roles if not roles[row] and not is_numbered(labels[row])]:
        if is_unit_row([table.columns[c][row] for c in specified]):
            roles[row] = "unit"
    naming = _naming_rows(table, roles, stating[0], label, specified)
    stating += [row for row in roles if roles[row] == "unit" and row not in naming]
    table.top = stating[0]
    heads = [table.row(row) for row in naming]
    rest = [row for row in roles if row not in stating and table.row(row) not in heads]
    parts = _part_rows(table, [r for r in rest if roles[r] not in _NO_PART], label, specified)
    table.aside = sorted({*rest} - {*parts})

    names = [joined_name([column[row] for row in naming]) for column in table.columns]
    uses = Counter(names)
    for c, (name, column) in enumerate(zip(names, table.columns, strict=True)):
        stated = [(roles[row], (row, c)) for row in stating if is_stated(column[row])]
        entries = [] if c in specified else [column[r] for r in parts if not is_blank(column[r])]
        measured = any(map(is_result, entries)) or (name and not entries)
        if c in specified or (
            c > min(label, *specified) and c != label and measured and not label_role(name)
        ):
            if not name or uses[name] > 1:
                name = f"{name or 'Dimension'} ({len(table.dimensions) + 1})"
            named_at = (naming or stating)[0], c
            table.dimensions.append(ListedDimension(name, named_at, c, parts, stated))
        elif entries:
            is_part = c == label and label_role(name) in ("", "name", "id", "unit")
            table.others[c] = "Part" if is_part else name


def is_numbered(label: object) -> bool:
    return bool(re.search(r"\d", cell_text(label)))


def _name_lost_labels(table: DimensionListing, label: int, roles: dict[int, str]) -> None:
    """Excel takes +Tol and -Tol for formulas, and shows #NAME?. The signs may still tell."""
    lost = [row for row in roles if is_error_cell(table.columns[label][row])]
    if len(lost) == 2 and lost[1] == lost[0] + 1 and roles.get(lost[0] - 1) == "nominal":
        first, second = map(table.row, lost)
        if first == second or any(re.match(r"-[\d.,]", cell_text(cell)) for cell in second):
            roles.update({lost[0]: "plus", lost[1]: "minus"})
            return
    if lost:
        raise table.error(
            (lost[0], label),
            "the label is an error, as when a spreadsheet takes +Tol or -Tol for a formula. "
            'Type "Upper tol" or "Lower tol" in its place, or else the name of the part.',
        )


def _take_extremes_as_limits(table: DimensionListing, label: int, roles: dict[int, str]) -> None:
    """Min and Max are limits above the parts, unless they stand among other statistics."""
    head = [*takewhile(lambda row: not _is_part(table, label, row), roles)]
    if all(roles[row] != "summary" for row in head) and len(head) < len(roles):
        roles.update({row: EXTREMES[roles[row]] for row in head if roles[row] in EXTREMES})


def _is_part(table: DimensionListing, label: int, row: int) -> bool:
    """Whether the row is plainly one: it has a number, and mostly numbers beside that."""
    name, *cells = table.row(row)[label:]
    filled = [cell for cell in cells if not is_blank(cell)]
    return is_numbered(name) and 2 * sum(map(looks_numeric, filled)) > len(filled)


def _naming_rows(
    table: DimensionListing, roles: dict[int, str], first: int, label: int, specified: list[int]
) -> list[int]:
    """The nearest full row above the tolerances, and any other that is labelled as names."""
    naming: list[int] = []
    full = [
        row
        for row in roles
        if 2 * sum(not is_blank(table.columns[c][row]) for c in specified) > len(specified)
        and roles[row] not in (*SPECIFICATION, *_NO_PART)
    ]
    for row in reversed([row for row in full if row < first]):
        words, *cells = (table.columns[c][row] for c in (label, *specified))
        if roles[row] == "unit" and is_unit_row(cells):
            continue
        labelled = is_blank(words) or roles[row] in ("name", "id", *(() if naming else PART_ROLES))
        if not labelled and (naming or is_numbered(words) or all(map(looks_numeric, cells))):
            break
        naming.insert(0, row)
    for row in (row for row in full if row > first and roles[row] != "unit"):
        words, *cells = (table.columns[c][row] for c in (label, *specified))
        if roles[row] not in _NAMING and (naming or words or any(map(is_result, cells))):
            break
        naming.append(row)
    return naming


def _part_rows(
    table: DimensionListing, rows: list[int], label: int, specified: list[int]
) -> list[int]:
    """Where parts are numbered, a row with no number is no part, and so may hold no reading."""
    labels = table.columns[label]
    read = {row for row in rows if any(is_result(table.columns[c][row]) for c in specified)}
    numbered = 2 * sum(is_numbered(labels[row]) for row in read) > len(read)
    parts: list[int] = []
    last = max(read, default=0)
    for row in (row for row in rows if row > table.top):
        cells = [table.columns[c][row] for c in specified]
        names = row not in read and not is_numbered(labels[row]) and not any(map(is_blank, cells))
        if parts and (label_role(labels[row]) in _NAMING or (names and numbered and row < last)):
            cause = "a second table starts here. Put its dimensions beside those of the first."
            raise table.error((row, label), cause)
        if numbered and not is_numbered(labels[row]):
            if row in read:
                raise table.error(
                    (row, label),
                    f"{quoted_cell(labels[row])} is no tolerance, and has no number as the parts "
                    "do. If the row is a part, number it. If not, remove it.",
                )
        elif row in read or is_numbered(labels[row]) or not all(map(is_blank, cells)):
            parts.append(row)
    return parts

"""A table with one row a reading, under a header that names the dimension and its tolerances."""

from collections import defaultdict
from functools import cache
from unicodedata import normalize

from weibull_evidence.intake.cells.values import is_blank, looks_numeric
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


def list_long_form(table: DimensionListing, header: int, value: int) -> None:
    """Fill in the listing. The readings are in column `value`, under the row `header`."""
    heads = table.row(header)
    roles = [*map(label_role, heads)]
    if not {*roles} & {*TOLERANCES}:
        roles = [EXTREMES.get(role, role) for role in roles]
    naming = [c for c, role in enumerate(roles) if role == ("name" if "name" in roles else "id")]
    if not naming:
        cause = 'no column names the dimensions. Head that column "Characteristic".'
        raise table.error((header, 0), cause)
    stating = [c for c, role in enumerate(roles) if role in (*SPECIFICATION, "unit")]
    parts = [table.columns[c] for c, role in enumerate(roles) if role in PART_ROLES]
    table.top = header + 1
    table.others = {
        c: "Part" if roles[c] == "id" and not parts else joined_name([head])
        for c, head in enumerate(heads)
        if c not in (value, *naming, *stating) and not all(map(is_blank, table.columns[c]))
    }

    rows_of: dict[str, list[int]] = defaultdict(list)
    readings, name_of = table.columns[value], cache(lambda *cells: joined_name(cells))
    for row in table.filled_rows():
        reading = readings[row]
        if reading == heads[value]:
            continue  # The header, which comes again where files were joined.
        summary = any(label_role(part[row]) in ("summary", *EXTREMES) for part in parts)
        units = row == header + 1 and is_unit_row(table.row(row))
        listed = not is_blank(reading) or any(looks_numeric(table.columns[c][row]) for c in stating)
        if row < header or summary or units or not listed:
            table.aside.append(row)
        else:
            rows_of[name_of(*(table.columns[c][row] for c in naming))].append(row)
    for name, rows in _respelled_as_one(table, rows_of, stating).items():
        stated = [
            (roles[c], (row, c))
            for c in stating
            # One row for each distinct entry.
            for row in sorted({table.columns[c][row]: row for row in rows[::-1]}.values())
            if is_stated(table.columns[c][row])
        ]
        table.dimensions.append(ListedDimension(name, (rows[0], naming[0]), value, rows, stated))


def _respelled_as_one(
    table: DimensionListing, rows_of: dict[str, list[int]], stating: list[int]
) -> dict[str, list[int]]:
    """Bore and BORE become "Bore / BORE", unless their tolerances differ, as D's and d's do."""
    alike = defaultdict(list)
    for name, rows in rows_of.items():
        spelling = normalize("NFKC", name).casefold().rstrip(".")
        alike[(spelling, *(table.columns[c][rows[0]] for c in stating))].append(name)
    return {
        " / ".join(names): sorted(row for name in names for row in rows_of[name])
        for names in alike.values()
    }

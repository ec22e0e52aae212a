"""Where the table starts in a file, and what that leaves in doubt."""

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from statistics import mode

from weibull_evidence.intake.cells.notation import is_result, read_results
from weibull_evidence.intake.cells.values import (
    CellOrigin,
    cell_text,
    looks_numeric,
    quoted_cell,
)
from weibull_evidence.intake.files.table.grid import Grid
from weibull_evidence.intake.files.table.margins import (
    Filled,
    from_row,
    is_key,
    is_ruler,
    numeric_columns,
    opening_rows,
    without_footer,
    without_side_panels,
)
from weibull_evidence.intake.samples.headers import (
    header_role,
    is_header_row,
    is_unit_row,
    names_a_quantity,
    with_unit,
)
from weibull_evidence.intake.samples.vocabulary import (
    Fate,
    is_status_word,
    status_fate,
    tells_of_failure,
)
from weibull_evidence.stats.core.rereading import with_misses, with_units
from weibull_evidence.stats.core.sample import Doubt

Rows = list[tuple[int, Filled]]

_SETTINGS_HEADER = re.compile(r"parameter|setting|key|field|property|attribute", re.I)
_TITLE = re.compile(r"(?i)results|data|report|table|summary|measurements|.*[ :].*|\W*")


def _best_header(texts: Rows, data: Rows) -> int | None:
    """Of the rows of text just above the data, the one that names its columns."""
    numeric = numeric_columns(data[0][1])
    used = {column for _, cells in data[:20] for column in cells}

    def merit(entry: tuple[int, Filled]) -> tuple[object, ...]:
        row, cells = entry
        first = cell_text(cells[min(cells)])
        names = {column: cell_text(cell) for column, cell in cells.items() if column in used}
        roles = [header_role(name) if len(name.split()) < 3 else "" for name in names.values()]
        adjoins = all(at - row == n for n, (at, _) in enumerate(texts[texts.index(entry) :]))
        return (
            not (
                is_key(first)
                or is_unit_row([*cells.values()])
                and entry != texts[0]
                and len(used) > 1
            ),
            len(names),
            adjoins,
            sum(role not in ("", "label") for role in roles),
            not re.search(r"\d", first),
            row,
        )

    headers = [e for e in texts if numeric & set(e[1]) and is_header_row([*e[1].values()])]
    return max(headers, key=merit)[0] if headers else None


def _sample_top(rows: Rows) -> tuple[int, bool]:
    """The row on which the table starts, and whether that is a header."""
    texts: Rows = []
    settings: Rows = []
    for index, (row, cells) in enumerate(rows):
        first, numeric = cells[min(cells)], numeric_columns(cells)
        below = rows[index + 1 :]
        if not numeric or is_key(first):
            texts.append((row, cells))
            continue
        top = _best_header(texts, rows[index:])
        if top is not None:
            header = dict(texts)[top]
            known = any(header_role(cell_text(header[c])) for c in numeric & set(header))
            if settings and not known and settings[-1][0] == top - 1 and not _header_follows(below):
                return settings[0][0], False  # A fault among rows of data, not a header.
            lone = not known and (bool(settings) or bool(below) and below[0][0] > row + 1)
            listing = _SETTINGS_HEADER.fullmatch(cell_text(header[min(header)]))
            covers = len(header) > 1 or len(cells) == 1 or looks_numeric(first)
            if covers and not ((lone or listing) and _header_follows(below)):
                return top, True
        elif looks_numeric(first):
            break
        settings.append((row, cells))
        texts = []
    # No header. The data start at the first row that is not plainly a title or a setting.
    for row, cells in rows:
        first = cells[min(cells)]
        title = is_header_row([*cells.values()]) or is_ruler(cells) or is_key(first)
        if not title or any(map(is_status_word, cells.values())):
            return row, False
    return rows[0][0], False


def _outcomes_top(rows: Rows) -> tuple[int, bool] | None:
    """As `_sample_top`, for a table of passes and fails whose rows hold no number."""
    found = [
        (index, column)
        for index, (_, cells) in enumerate(rows)
        for column, cell in cells.items()
        if is_result(cell) and not numeric_columns(cells) and not is_key(cells[min(cells)])
    ]
    if len(found) <= sum(bool(numeric_columns(cells)) for _, cells in rows):
        return None
    column = mode(column for _, column in found)
    first = next(index for index, at in found if at == column)
    above = [(row, cells) for row, cells in rows[:first] if column in cells and not is_ruler(cells)]
    named = [row for row, cells in above if any(map(header_role, map(cell_text, cells.values())))]
    return (named or [row for row, _ in above] or [rows[first][0]])[-1], bool(above)


def _header_follows(rows: Rows) -> bool:
    """Whether a header with a known name comes later, after an empty row."""
    return any(
        row > above + 1
        and is_header_row([*cells.values()])
        and any(map(header_role, cells.values()))
        for (above, _), (row, cells) in zip([(-2, {}), *rows], rows, strict=False)
    )


def _with_one_header_row(grid: Grid) -> Grid:
    """Joins a row of units to the header, and clears a ruled line below it."""
    for row, cells in opening_rows(grid)[1:3]:
        units = is_unit_row([*cells.values()]) and any(
            looks_numeric(cell) for column in cells for cell in grid.columns[column][row : row + 9]
        )
        if not units and not is_ruler(cells):
            break
        for column, cell in cells.items():
            grid.columns[column][row] = None
            if units:
                grid.columns[column][0] = with_unit(grid.columns[column][0], cell)
    return grid


def locate_sample(grid: Grid) -> Grid:
    grid = without_side_panels(grid)
    rows = opening_rows(grid)
    if not rows:
        return grid
    top, headed = _outcomes_top(rows) or _sample_top(rows)
    grid = from_row(grid, top)
    if headed and len(rows := opening_rows(grid)) > 1:
        header, cells = rows[0][1], rows[1][1]
        if len(header) == 1 < len(cells) and len(cell_text(header[min(header)]).split()) > 2:
            grid = from_row(grid, rows[1][0])  # A title over several columns that have no header.
        else:
            grid = _with_one_header_row(grid)
    return without_footer(grid, names_alone=False)


def margin_doubts(whole: Grid, grid: Grid, value: int, origin: CellOrigin) -> Iterator[Doubt]:
    """Lines round the table that may hold a unit. `grid` is the table, as found in `whole`."""
    whole = whole.keeping([whole.positions.index(position) for position in grid.positions])
    top, header = whole.lines.index(grid.lines[0]), grid.filled(0)
    above = list(whole.filled_rows(range(top)))
    remarks = [
        c for c in [*header][1:] if re.match(r"(?i)comment|note|remark", cell_text(header[c]))
    ]
    told = [
        (whole.place(row, min(cells)), quoted_cell(text))
        for row, cells in [*above, *whole.filled_rows(range(top + grid.height, whole.height))]
        if tells_of_failure(text := " ".join(map(cell_text, cells.values())))
        or (row > top and (status_fate(text) is Fate.FAILED or min(cells) in remarks))
    ]
    if told:
        yield Doubt("margin", *told[0], partial(with_misses, len(told)))
    elif top and _is_second_text(whole.filled(top - 1), header, value):
        yield Doubt(
            "header", grid.place(0, value), quoted_cell(header[value]), partial(with_misses, 1)
        )
    if rows := _results_above(above, grid, value):
        cells = [
            cell if row in rows else None for row, cell in enumerate(whole.columns[value][:top])
        ]
        found = read_results(cells, 0, value, replace(origin, place=whole.place))
        reread = partial(with_units, found.low[rows], found.high[rows])
        yield Doubt("above", whole.place(rows[0], value), quoted_cell(cells[rows[0]]), reread)


def _is_second_text(upper: Filled, lower: Filled, value: int) -> bool:
    """Whether the header is no known name, and stands under a line that could be the header."""
    names, name = [*map(cell_text, lower.values())], cell_text(upper.get(value))
    known = any(header_role(x) or names_a_quantity(x) or looks_numeric(x) for x in names)
    titled = _TITLE.fullmatch(name) and not (names_a_quantity(name) and len(name.split()) < 3)
    return upper.keys() == lower.keys() and not (known or titled or tells_of_failure(names[-1]))


def _results_above(above: Rows, grid: Grid, value: int) -> list[int]:
    """Numbers under the table's own header, or beside a name of the same form as its units'."""

    def form(cell: object) -> str:
        return re.sub(r"[^\W\d]+", "a", re.sub(r"\d+", "9", cell_text(cell)))

    header, found, under_header = cell_text(grid.columns[value][0]).casefold(), [], False
    unit = next((form(cell) for cell in grid.columns[0][1:9] if cell is not None), "")
    for row, cells in above:
        first = cell_text(cells[min(cells)])
        if not looks_numeric(cells.get(value)):
            same = cell_text(cells.get(value)).casefold() == header
            under_header = same and not _SETTINGS_HEADER.fullmatch(first)
        elif under_header or (form(first) == unit and {"a", "9"} <= {*unit}):
            found.append(row)
    return found

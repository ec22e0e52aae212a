"""The decimal mark of the numbers that a file holds as text."""

import re
from collections.abc import Iterator
from dataclasses import replace
from statistics import median

from weibull_evidence.intake.cells.values import cell_text, number_readings, written_ends
from weibull_evidence.intake.files.table.grid import Grid
from weibull_evidence.intake.samples.headers import header_role
from weibull_evidence.stats.core.finding import Finding, noted

_NAMES = {".": "point", ",": "comma"}
_OTHER = {".": ",", ",": "."}
# The decimal mark of those who use each delimiter.
_CUSTOM = {",": ".", ";": ","}
_DOUBTFUL = re.compile(r"[+-]?[1-9]\d{0,2}([.,])\d{3} ?[+%]?")
_ENOUGH = 1000


def _numerals(cells: list[object]) -> Iterator[object]:
    """The cells, with the numerals of a bound or an interval in its place."""
    for cell in cells:
        bounded = isinstance(cell, str) and (cell[:1] in "<>[(\u2264\u2265" or ".." in cell)
        yield from (bounded and written_ends(str(cell))) or [cell]


def _survey(cells: list[object]) -> tuple[set[str], dict[str, list[float]], list[float]]:
    """The marks that a column proves; its doubtful numbers, by mark, as decimals; its sure ones."""
    proven: set[str] = set()
    doubtful: dict[str, list[float]] = {}
    sure: list[float] = []
    misses = 0
    for cell in _numerals(cells):
        if isinstance(cell, float):
            sure.append(abs(cell))
        elif not isinstance(cell, str) or not cell[-1:] or cell[0] not in "0123456789+-.,":
            continue
        elif match := _DOUBTFUL.fullmatch(cell):
            found = doubtful.setdefault(match[1], [])
            if len(found) < _ENOUGH:
                found.append(abs(number_readings(cell.rstrip("+"))[match[1]]))
        elif misses < _ENOUGH and (len(sure) < _ENOUGH or not (proven or cell.isdigit())):
            readings = number_readings(cell.removesuffix("+"))
            misses += not readings
            if len(readings) == 1:
                proven |= set(readings)
            sure += [abs(number) for number in readings.values()][:1]
    return proven, doubtful, [number for number in sure if number]


def settle_decimal(grid: Grid, whole: bool) -> tuple[str, tuple[Finding, ...]]:
    """The `decimal` of a `CellOrigin`, and a note if it rests on custom and not on proof.

    Only a number such as 1,200 or 1.200 depends on it. Proof is another number that has one
    reading. `whole` says that the numbers are counts, which have no three decimals.
    """
    # A month such as 01.2024, or a part such as 12.10, proves nothing about counts.
    surveys = [
        _survey(cells[whole and not _DOUBTFUL.fullmatch(cell_text(cells[0])) :])
        for cells in grid.columns
    ]
    marks = {mark for _, doubtful, _ in surveys for mark in doubtful}
    proven = set().union(*(proof for proof, _, _ in surveys if not whole))
    if not marks:
        return (min(proven) if len(proven) == 1 else "?"), ()
    beside = set().union(*(proof for proof, doubtful, _ in surveys if doubtful))
    if beside:
        return (min(beside) if len(beside) == 1 else "?"), ()
    if len(marks) > 1 and not proven or len(proven) > 1:
        return "?", ()
    # Beside 950, 1.200 is more likely 1200 than 1.2. Beside 2, it is not.
    by_size = {
        _OTHER[mark] if median(sure) > 1000**0.5 * median(numbers) else mark
        for _, doubtful, sure in surveys
        for mark, numbers in doubtful.items()
        if sure
    }
    mark, custom = min(marks), _CUSTOM.get(grid.delimiter)
    if proven:
        choice = min(proven)
    elif whole:
        choice, by_size = _OTHER[mark], {custom or _OTHER[mark]}
    elif mark == "." and custom != "," and (grid.sheet is None or by_size):
        # A workbook seldom stores a true decimal as text.
        choice = "."
    elif custom and (mark == "," or by_size):
        choice = custom
    else:
        return "?", ()
    if by_size - {choice}:
        return "?", ()
    if proven or mark == choice == ".":
        return choice, ()
    reading = "1.234" if mark == choice else "1234"
    other = _NAMES[_OTHER[choice]]
    return choice, (noted("decimal_mark", mark=mark, reading=reading, other=other),)


def with_plain_numbers(grid: Grid, decimal: str, whole: bool) -> Grid:
    """The grid with its plainest numerals as numbers, which the readers take far more quickly.

    With `whole`, only those that would print the same again, since any may be a part's name.
    A column of labels is left as it is, where 1.1 and 1.10 are two serials.
    """
    mark, group = (decimal, _OTHER[decimal]) if decimal in _OTHER else (".", ",")
    form = r"0|[1-9]\d{0,14}"
    if decimal in _OTHER and not whole:
        form = rf"(?:{form}|[1-9]\d{{0,2}}(?:[{group}]\d{{3}}){{1,4}})(?:[{mark}]\d{{1,20}})?"
    plain = re.compile(form, re.ASCII).fullmatch
    columns = [
        [
            float(cell.replace(group, "").replace(mark, "."))
            if type(cell) is str and plain(cell)
            else cell
            for cell in column
        ]
        if whole or header_role(cell_text(column[0])) != "label"
        else column
        for column in grid.columns
    ]
    return replace(grid, columns=columns)

"""The visible sheet of workings: steps down its left, and their long tables side by side."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from xlsxwriter.utility import xl_col_to_name

from weibull_evidence.workbooks.kit import styles
from weibull_evidence.workbooks.kit.grid import Area, Grid, Value
from weibull_evidence.workbooks.kit.measure import rows_for_text

_WIDTHS = (12, 190, 88, 88, 88, 298)
_ACROSS = len(_WIDTHS) - 1
_SLOTS = 3
_TABLE_PIXELS = 92
_HEADER_ROW = 8
# Unshrunk, the General format shows as many digits as fit.
_FIGURE = styles.FIGURE | {"shrink": False}
_NOTE = styles.NOTE | styles.INDENT | styles.RULED
_SAME_ROW = re.compile(r"\[@(\w+)(-\d)?\]")


@dataclass(frozen=True)
class Column:
    """One formula for every row, or else each row's value or "=formula".

    In a formula `[@key]` is that row's cell of a column, and `[@key-1]` the cell above it.
    """

    key: str
    header: str
    content: str | Sequence[Value]


class Workings(Grid):
    """Each cell shows its formula's value while the formula `when` is true, and is blank if not."""

    def __init__(self, title: str, introduction: str) -> None:
        super().__init__("Workings", widths=dict(enumerate(_WIDTHS)))
        self.row = 0
        self._sections = 0
        self.place(self._take(2), title, styles.TITLE)
        self._paragraph(introduction)

    def live_text(self, formula: str, rows: int) -> None:
        """A paragraph that a formula gives."""
        self.place(self._take(rows), "=" + formula, styles.TEXT | styles.TOP)

    def section(self, title: str, words: str, heads: Sequence[str] = ()) -> None:
        """A block of steps. `heads` name the figures that stand side by side in it."""
        self._take(1)
        self._sections += 1
        self.place(self._take(1), f"{self._sections}. {title}", styles.SECTION)
        if words:
            self._paragraph(words)
        if heads:
            row = self._take(1).row
            for column, head in enumerate([None, *heads, None], 1):
                self.place(Area(row, column), head, styles.HEADER | styles.RIGHT)

    def step(self, label: str, key: str, formula: str, note: str = "", when: str = "") -> None:
        """One figure."""
        self.steps(label, {key: guarded(formula, when)}, note)

    def steps(self, label: str, formulas: Mapping[str, str], note: str = "") -> None:
        """A figure under each head, by its key."""
        rows = max(
            rows_for_text(label, self.widths[1], styles.TEXT),
            rows_for_text(note, self.widths[_ACROSS], _NOTE),
        )
        row = self._take(rows).row
        top = styles.TOP if rows > 1 else {}
        self.place(Area(row, 1, rows), label, styles.TEXT | styles.RULED | top)
        self.place(Area(row, _ACROSS, rows), note or None, _NOTE | top)
        # A figure may be an array formula, which no merged cell can hold.
        first, last_row = _ACROSS - len(formulas), row + rows - 1
        for column in range(_ACROSS - _SLOTS, _ACROSS if rows > 1 else first):
            self.place(Area(last_row, column), None, styles.RULED)
        for column, (key, formula) in enumerate(formulas.items(), first):
            self.place(Area(row, column), "=" + formula, _FIGURE | (top or styles.RULED), key)

    def table(
        self,
        name: str,
        title: str,
        words: str,
        columns: Sequence[Column],
        when: str = "",
        *,
        chained: bool = False,
    ) -> str:
        """A table to the right of the last. Its columns get the keys `[name_key]`.

        Returns words that say where it is. It is `chained` if later rows depend on earlier ones.
        Its references are then absolute: LibreOffice 7.4 takes a run of like formulas as one
        group, and can keep a stale value where such groups depend on each other.
        """
        rows = max(len(column.content) for column in columns if not isinstance(column.content, str))
        left = max(self.widths) + 2
        self.widths[left - 1] = 24
        self.widths |= dict.fromkeys(range(left, left + len(columns)), _TABLE_PIXELS)
        self.place(Area(1, left, 1, len(columns)), title, styles.SECTION)
        self.place(Area(2, left, _HEADER_ROW - 2, len(columns)), words, styles.NOTE | styles.TOP)
        top = _HEADER_ROW + 3
        mark = "$" if chained else ""
        letters = {c.key: xl_col_to_name(index) + mark for index, c in enumerate(columns, left)}
        for index, column in enumerate(columns, left):
            self.place(Area(_HEADER_ROW, index, 3), column.header, styles.HEADER | styles.RIGHT)
            self.define(f"{name}_{column.key}", Area(top, index, rows))
            contents = column.content
            for row, content in enumerate(
                ["=" + contents] * rows if isinstance(contents, str) else contents, top
            ):
                if isinstance(content, str) and content.startswith("="):
                    content = "=" + guarded(_in_row(content[1:], letters, row), when)
                self.place(Area(row, index), content, _FIGURE)
        return f"See the table from column {xl_col_to_name(left)}."

    def split(self, key: str, rows: int) -> None:
        """Give each run of that many rows of a column a key: `[key_0]`, `[key_1]` and so on."""
        column = self.keys[key]
        for index in range(column.rows // rows):
            self.define(f"{key}_{index}", Area(column.row + index * rows, column.column, rows))

    def end_print(self) -> None:
        """Print what has been laid out so far, and nothing after it."""
        self.print_area = Area(0, 1, self.row, _ACROSS)

    def _take(self, rows: int) -> Area:
        self.row += rows
        return Area(self.row - rows, 1, rows, _ACROSS)

    def _paragraph(self, words: str) -> None:
        rows = rows_for_text(words, sum(_WIDTHS[1:]), styles.TEXT)
        self.place(self._take(rows), words, styles.TEXT)


def guarded(formula: str, when: str) -> str:
    return f'IF({when},{formula},"")' if when else formula


def _in_row(formula: str, letters: Mapping[str, str], row: int) -> str:
    return _SAME_ROW.sub(
        lambda found: f"{letters[found[1]]}{row + 1 + int(found[2] or 0)}", formula
    )

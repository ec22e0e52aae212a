"""The top-down builder of a review page."""

from collections.abc import Sequence
from dataclasses import dataclass

from weibull_evidence import __version__
from weibull_evidence.workbooks.kit import styles
from weibull_evidence.workbooks.kit.charts import Chart
from weibull_evidence.workbooks.kit.checks import CheckedGrid
from weibull_evidence.workbooks.kit.formulas import expression, is_refusal, literal, quoted, say
from weibull_evidence.workbooks.kit.grid import SHEET_ROWS, Area, Value
from weibull_evidence.workbooks.kit.inputs import Kind
from weibull_evidence.workbooks.kit.measure import rows_for_lines, rows_for_text
from weibull_evidence.workbooks.kit.printing import Printout
from weibull_evidence.workbooks.kit.styles import Style

WIDTHS = (240, 104, 102, 102, 102, 102)
_HINT_ROWS, _HINT_COLUMNS = 12, 5
_HOW_TO_TYPE = "Type in the yellow cells. The others are locked against slips, with no password."


@dataclass(frozen=True)
class Answer:
    """A calculated figure. It is an error while any input is bad."""

    formula: str
    number_format: str = styles.DECIMAL
    key: str | None = None
    bold: bool = False


@dataclass(frozen=True)
class Printed:
    """A bulletin's figure. It shows only while the example's inputs are in place."""

    value: float | str
    number_format: str = styles.GENERAL


@dataclass(frozen=True)
class Words:
    """Text, or a formula that starts with "=" and is blank while there is no verdict.

    `lines` is the room that a formula's text needs at its longest.
    """

    text: str
    style: Style | None = None
    lines: int = 1
    key: str | None = None


Item = Answer | Printed | Words | str | float | None


def credit() -> str:
    """A formula for the sentence that names the version."""
    version = f'IFERROR(IF({is_refusal("[version]")},NA(),[version]),"is not running")'
    return say("Weibull Evidence {version}.", version=version)


class Sheet(CheckedGrid):
    """A page that grows downwards, in columns of the given pixel widths after a margin.

    A long page breaks at its sections in print. With `one_page` it is refused instead.
    """

    def __init__(
        self,
        name: str,
        title: str,
        subtitle: str,
        *,
        prefix: str = "",
        widths: Sequence[int] = WIDTHS,
        one_page: bool = False,
        workings_at: int = 26,
    ) -> None:
        super().__init__(name, prefix, workings_at, dict(enumerate([12, *widths])))
        self.row = 0
        self.span = len(widths)
        self.last_printed_column = self.span
        self._one_page = one_page
        self._section_rows: list[int] = []
        self._block_rows: list[int] = []
        self._printed_column = False
        self._ended = False
        self._hints: list[str] = []
        self.place(self.take(2), title, styles.TITLE)
        if subtitle.startswith("="):
            self.place(self.take(1), subtitle, styles.NOTE)
        else:
            self.text(subtitle, styles.NOTE)

    def take(self, rows: int) -> Area:
        """The next rows of the page, across its width."""
        self._block_rows.append(self.row)
        self.row += rows
        return Area(self.row - rows, 1, rows, self.span)

    def verdict(
        self,
        headline: str,
        sentence: str,
        *,
        good: str = "FALSE",
        bad: str = "FALSE",
        lines: int = 3,
        withheld: str = '"NO VERDICT"',
        under: str | None = None,
    ) -> None:
        """The banner, from formulas. With any problem it says `withheld`, and what to fix.

        `under` is a further paragraph, which is no part of `[Conclusion]`.
        """
        top, body = self.take(2), self.take(rows_for_lines(lines, styles.BANNER))
        self.place(top, f'=IF([problem]="",{headline},{withheld})', styles.HEADLINE, "Verdict")
        conclusion = f'IF([problem]="",{sentence},[problem])'
        if under:
            self.working(conclusion, "Conclusion")
            self.place(body, f'=[Conclusion]&IF([problem]="",CHAR(10)&{under},"")', styles.BANNER)
        else:
            self.place(body, "=" + conclusion, styles.BANNER, "Conclusion")
        tone = self.working(f'IF([problem]<>"",3,IF({good},1,IF({bad},2,0)))')
        for level, style in enumerate([styles.GOOD, styles.BAD, styles.CAUTION], 1):
            self.highlights.append((top, f"{tone}={level}", style))
            self.highlights.append((body, f"{tone}={level}", style | {"font_color": styles.INK}))

    def section(self, title: str, *, printed: bool = False) -> None:
        """A heading. With `printed`, its steps have a column for the bulletin's figures."""
        self.take(1)
        self._section_rows.append(self.row)
        self._printed_column = printed
        if not printed:
            self.place(self.take(1), title, styles.SECTION)
            return
        small = styles.SECTION | styles.RIGHT | {"font_size": 10, "valign": "bottom"}
        row = self.take(1).row
        self.place(Area(row, 1), title, styles.SECTION)
        self.place(Area(row, 2), "Calculated", small)
        self.place(Area(row, 3), f'=IF({self.as_printed},"Printed","")', small)
        self.place(Area(row, 4, 1, self.span - 3), None, styles.SECTION)

    def text(
        self, text: str, style: Style = styles.TEXT, *, lines: int = 1, key: str | None = None
    ) -> Area:
        """A paragraph across the page: see `Words`."""
        return self.line([Words(text, style, lines, key)], [self.span], {})

    def input(
        self,
        label: str,
        key: str,
        value: Value,
        kind: Kind,
        note: str = "",
        *,
        needed: str = "TRUE",
        only_while: str | None = None,
        prompt: str = "",
    ) -> None:
        """A line of label, `entry` and note. The note gives way to advice on a bad entry."""
        span = 2 if kind.is_text else 1
        note_style = styles.NOTE | styles.INDENT
        beside = Area(self.row, 2 + span, 1, self.span - 1 - span)
        rows = max(
            rows_for_text(label, self.widths[1], styles.TEXT),
            *(rows_for_text(text, self.pixels(beside), note_style) for text in (note, kind.advice)),
        )
        row = self.take(rows).row
        area, beside = Area(row, 2, 1, span), Area(row, beside.column, rows, beside.columns)
        top = styles.TOP if rows > 1 else {}
        note_style |= top
        self.place(Area(row, 1, rows), label, styles.TEXT | top)
        valid = self.entry(
            area, label, key, value, kind, needed=needed, only_while=only_while, prompt=prompt
        )
        self.place(beside, f"=IF({valid},{quoted(note)},{quoted(kind.advice)})", note_style)
        self.highlights.append((beside, f"NOT({valid})", styles.BAD | {"bold": True}))

    def step(
        self,
        label: str,
        answer: Answer,
        note: str | Words = "",
        *,
        printed: float | Printed | None = None,
        erratum: bool = False,
    ) -> None:
        """One line of a solution: what it is, its value, the bulletin's figure, and a note.

        The note of an `erratum` stands out while the printed figure shows.
        """
        items: list[Item] = [Words(label, styles.STRONG if answer.bold else styles.TEXT), answer]
        if self._printed_column:
            items.append(Printed(printed) if isinstance(printed, int | float) else printed)
        elif printed is not None:
            raise ValueError(f"The section of '{label}' has no column for printed figures")
        words = Words(note) if isinstance(note, str) else note
        items.append(Words(words.text, styles.NOTE | styles.INDENT, words.lines, words.key))
        area = self.line(items, [1] * (len(items) - 1) + [self.span - len(items) + 1])
        if erratum:
            self.highlights.append((Area(area.row, len(items)), self.as_printed, styles.CAUTION))

    def table(
        self, headers: Sequence[str], rows: Sequence[Sequence[Item]], spans: Sequence[int] = ()
    ) -> Area:
        """A ruled table, whose body is returned. `spans` gives the page columns of each column."""
        spans = spans or [1] * len(headers)
        heads = []
        for header, item in zip(headers, rows[0], strict=True):
            style = item.style or {} if isinstance(item, Words) else {}
            align = {name: style[name] for name in ("align", "indent") if name in style}
            is_text = isinstance(item, Words | str)
            heads.append(Words(header, styles.HEADER | (align if is_text else styles.RIGHT)))
        self.line(heads, spans, {})
        top = self.row
        for items in rows:
            self.line(items, spans)
        return Area(top, 1, self.row - top, sum(spans))

    def line(self, items: Sequence[Item], spans: Sequence[int], edge: Style = styles.RULED) -> Area:
        """Items side by side, as tall as the longest text needs."""
        items = [Words(item) if isinstance(item, str) else item for item in items]
        areas = [Area(self.row, 1 + sum(spans[:i]), 1, span) for i, span in enumerate(spans)]
        rows = max(self._rows_for(item, area) for item, area in zip(items, areas, strict=True))
        if rows > 1 and any(isinstance(item, Answer) for item in items):
            edge = edge | styles.TOP
        for item, area in zip(items, areas, strict=True):
            self.put(item, Area(area.row, area.column, rows, area.columns), edge)
        return self.take(rows)

    def hint(self, text: str) -> None:
        """Words or "=formula" for the screen alone, at the top right of all that prints."""
        lines = [text] if text.startswith("=") else text.splitlines()
        self._hints.append("&CHAR(10)&".join(map(expression, lines)))

    def chart(self, chart: Chart, rows: int = 17) -> None:
        """A chart across the page."""
        self.add_chart(self.take(rows), chart)

    def remark(self, on_example: str, otherwise: str = "", *, lines: int = 2) -> Words:
        """A note that is true of the example only. Each text is words or "=formula"."""
        text = f"=IF({self.as_printed},{expression(on_example)},{expression(otherwise)})"
        return Words(text, lines=lines)

    def end_page(self, remark: str | None = "", *, lines: int = 1, under: str = "") -> None:
        """The footer, with `remark` (words or "=formula"). What is added later does not print.

        With `under`, a formula, the footer runs on from that text, so that any of the `lines` that
        it leaves empty fall at the foot of the page. With a `remark` of None there is no footer.
        """
        if remark is not None:
            footer = f'TRIM({credit()}&" "&{expression(remark)})'
            if under:
                text = f'=IF([problem]="",{under}&CHAR(10),"")&{footer}'
                self.place(self.take(lines), text, styles.TEXT | styles.TOP, "foot")
            else:
                style = styles.NOTE | {"top": 1, "top_color": styles.RULE}
                self.take(1)
                self.place(self.take(lines), "=" + footer, style)
        self.print_area = Area(0, 1, self.row, self.span)
        self._ended = True
        paper = Printout(self.pixels(self.print_area))
        self.page_breaks += paper.breaks(self.row, self._section_rows, self._block_rows)
        if self._one_page and self.page_breaks:
            raise ValueError(f"{self.name} has {self.row} rows, which is more than one page")

    def finish(self, *, needs_add_in: bool) -> None:
        """End the page, and add the checks. `Book` calls this."""
        if not needs_add_in:
            self.version = quoted(__version__)
        if not self._ended:
            self.end_page()
        if any("locked" in cell.style for cell in self.cells):
            self.place(self.take(1), _HOW_TO_TYPE, styles.NOTE)
        if self._hints:
            beside = Area(1, self.last_printed_column + 2, _HINT_ROWS, _HINT_COLUMNS)
            self.widths.setdefault(beside.column - 1, 18)
            hints = "&CHAR(10)&".join(dict.fromkeys(self._hints))
            self.place(beside, "=" + hints, styles.NOTE | styles.TOP)
        below = Area(self.row, 0, SHEET_ROWS - self.row, self.span + 1)
        self.check(
            f"COUNTA({below.address})>0",
            f"Something is typed below the page, after row {self.row}, where it is not read. "
            "Move it to the yellow cells, or delete it.",
        )
        self._finish_checks()

    def _rows_for(self, item: Item, area: Area) -> int:
        if not isinstance(item, Words):
            return 1
        style = item.style or styles.TEXT
        if item.text.startswith("="):
            return rows_for_lines(item.lines, style)
        return rows_for_text(item.text, self.pixels(area), style)

    def put(self, item: Item, area: Area, edge: Style = styles.RULED) -> None:
        """One item in an area that was taken before."""
        if isinstance(item, Words):
            live = item.text.startswith("=")
            text = f'=IF([problem]="",{item.text[1:]},"")' if live else item.text
            self.place(area, text or None, (item.style or styles.TEXT) | edge, item.key)
        elif isinstance(item, Printed):
            style = styles.PRINTED | edge | {"num_format": item.number_format}
            self.place(area, f'=IF({self.as_printed},{literal(item.value)},"")', style)
        elif isinstance(item, Answer):
            self._place_answer(item, area, edge)
        else:
            self.place(area, item, styles.FIGURE | edge)

    def _place_answer(self, answer: Answer, area: Area, edge: Style) -> None:
        style = styles.FIGURE | {"num_format": answer.number_format, "bold": answer.bold}
        # The formula stays in the cell that shows it, which therefore cannot be merged downwards.
        cell = Area(area.row, area.column, 1, area.columns)
        if area.rows > 1:
            self.place(Area(area.row + 1, area.column, area.rows - 1, area.columns), None, edge)
            style |= styles.TOP
        else:
            style |= edge
        self.place(cell, f"=IF([Inputs_ok],{answer.formula},NA())", style, answer.key)
        self._answers.append(cell.first.address)
        if answer.number_format == styles.MEASURE:
            # A number format has room for only two thresholds.
            for test, number_format in ((">=10^10", "0.000E+00"), (">=10^5", styles.WHOLE)):
                self.highlights.append(
                    (cell, cell.first.address + test, {"num_format": number_format})
                )

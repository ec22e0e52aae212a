"""What the pages of this workbook share: a table's rows, inputs beside figures, and the foot."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import zip_longest

from weibull_evidence.udfs.life import REMARK_ROWS
from weibull_evidence.workbooks.kit import inputs, styles
from weibull_evidence.workbooks.kit.formulas import number, quoted
from weibull_evidence.workbooks.kit.grid import Area, Value
from weibull_evidence.workbooks.kit.inputs import Kind
from weibull_evidence.workbooks.kit.sheet import Item, Sheet, Words
from weibull_evidence.workbooks.parts.data_table import HEADER_ROW, Column, side_table
from weibull_evidence.workbooks.parts.example import Example
from weibull_evidence.workbooks.parts.listing import COLUMNS, PAGE_LINES, listing
from weibull_evidence.workbooks.parts.pasted import TITLE
from weibull_evidence.workbooks.parts.record import Record, source_words
from weibull_evidence.workbooks.parts.signing import comments, identity, signatures
from weibull_evidence.workbooks.report.remarks import PLAIN, remarks
from weibull_evidence.workbooks.report.summary import what_to_do, with_hint

# Each half has a label over two columns, and then its cell.
HALVES = (116, 146, 116, 116, 146, 116)
FOOTER = "The sheet Self-test checks this spreadsheet."
_LABEL = styles.TEXT | styles.INDENT | styles.RULED
_MORE = "More follow at the foot of the next sheet, which lists the data. Read those too."
_OVERFLOW_LINES = 8


class TableRows:
    """`rows["B10"]` is the key of a cell with that row's first figure, or with "".

    `call` gives the table. Its refusal, in the row Problem, is the page's reason for no answer.
    """

    def __init__(self, sheet: Sheet, call: str, rows: int, columns: int) -> None:
        self._sheet = sheet
        self._keys: dict[tuple[str, int], str] = {}
        sheet.working_table(call, "table", rows, columns)
        problem = self["Problem"]
        # The message starts with the argument's name, which means nothing on a sheet.
        cause = f'MID({problem},IFERROR(FIND(": ",LEFT({problem},14))+2,1),999)'
        cause = sheet.working(f"UPPER(LEFT({cause}))&MID({cause},2,999)")
        sheet.no_answer = f'=IF({problem}="",{quoted(sheet.no_answer)},{cause})'
        sheet.answer(f'IF({self["Data"]}="",NA(),1)', "answered")

    def __getitem__(self, label: str) -> str:
        return self.cell(label, 2)

    def cell(self, label: str, column: int) -> str:
        if (label, column) not in self._keys:
            found = f'IFERROR(VLOOKUP({quoted(label)},[table],{column},FALSE),"")'
            self._keys[label, column] = self._sheet.working(found)
        return self._keys[label, column]


@dataclass(frozen=True)
class Setting:
    """An input. `prompt` is its hint, for the screen."""

    label: str
    key: str
    value: Value
    kind: Kind
    prompt: str = ""
    needed: str = "TRUE"
    only_while: str | None = None

    def place(self, sheet: Sheet, label: Area, cell: Area) -> None:
        sheet.place(label, self.label, _LABEL)
        valid = sheet.entry(
            cell,
            self.label,
            self.key,
            self.value,
            self.kind,
            needed=self.needed,
            only_while=self.only_while,
            prompt=self.prompt,
        )
        if not self.kind.is_text:
            sheet.highlights.append((cell, f"NOT({valid})", styles.BAD))


def side_by_side(
    sheet: Sheet,
    titles: tuple[str, str],
    settings: Sequence[Setting],
    figures: Sequence[tuple[str, Item]],
) -> None:
    """Inputs on the left of a page of `HALVES`, and labelled figures on the right."""
    row = sheet.take(1).row
    sheet.place(Area(row, 1, 1, 3), titles[0], styles.SECTION | styles.INDENT)
    sheet.place(Area(row, 4, 1, 3), titles[1], styles.SECTION | styles.INDENT)
    for setting, figure in zip_longest(settings, figures):
        row = sheet.take(1).row
        if setting:
            setting.place(sheet, Area(row, 1, 1, 2), Area(row, 3))
        if figure:
            sheet.place(Area(row, 4, 1, 2), figure[0], _LABEL)
            sheet.put(figure[1], Area(row, 6))


def rounded(x: str, digits: int = 4, *, missing: str = '""') -> Words:
    """A figure as the sentences write it, or else the formula `missing`."""
    return Words(f"=IF(ISNUMBER({x}),{number(x, digits)},{missing})", styles.FIGURE)


def stressed_table(
    sheet: Sheet, rows: Sequence[Sequence[Value]], headings: Sequence[str], hint: str, what: str
) -> Area:
    """The table beside the page, whose headings give way to a pasted row of words.

    Each result has a stress or an age, which `what` names in the plural. The page has
    `[data_words]`. Returns the input cells, which `listed` prints.
    """
    shown = [f'=IF([our_headings],{quoted(heading)},"")' for heading in headings]
    columns = [Column(heading, 92, inputs.ANYTHING) for heading in shown]
    table = side_table(sheet, columns, rows, printed=False)
    body = table.body
    sheet.define("Results", body)
    sheet.define("Sample_data", replace(body, row=body.row - 1, rows=body.rows + 1))
    top = replace(body, rows=1).address
    sheet.working(f"OR(COUNT({top})>0,COUNTA({top})=0)", "our_headings")
    sheet.place(table.above(1, HEADER_ROW - 4), with_hint(hint), styles.NOTE | styles.TOP)
    sheet.check(
        "COUNTA([Results])=0",
        f"Paste your results and their {what} into the yellow table, from {body.relative} down.",
    )
    # LibreOffice calls no function on a range that holds an error.
    sheet.check("ISERROR(SUM([Results]))", f"{TITLE}: a cell holds an error. Correct or clear it.")
    reading = 'IF([data_words]="","Not read: the top of the page says why.",[data_words]&".")'
    table.report(table.above(HEADER_ROW - 3, 2), reading, '[data_words]=""', "Sample_data_check")
    return body


def listed(page: Sheet, body: Area | None, rows: Sequence[Sequence[Value]]) -> Sheet:
    """The sheet that prints these rows of the page's data, and what its `foot` has no room for."""
    side_by_side = max(1, COLUMNS // len(rows[0]))
    lines = max(PAGE_LINES - _OVERFLOW_LINES, 1 + math.ceil(len(rows) / side_by_side))
    sheet = listing(page, body, lines=lines, name=f"{page.name} listed")
    sheet.text("=" + sheet.borrow(page, "[overflow]"), PLAIN, lines=_OVERFLOW_LINES)
    sheet.page_breaks.clear()
    sheet.end_page(None)
    return sheet


def head(
    sheet: Sheet, rows: Sequence[Sequence[Value]], record: Record, example: Example | None
) -> None:
    """The `[subtitle]`, what was tested, and `[what_to_do]` for the hint."""
    sheet.working(what_to_do(example), "what_to_do")
    subtitle = quoted("The test data are listed after this page.")
    if example:
        subtitle = f'IF({example.in_place},"A made-up example.",{subtitle})'
    sheet.working(
        source_words(sheet, rows, record.source) if record.source else subtitle, "subtitle"
    )
    identity(
        sheet,
        part=record.part,
        test=record.test,
        quantity=record.quantity,
        unit=record.unit,
        only_while=example.in_place if example else None,
    )


def foot(
    sheet: Sheet,
    rows: TableRows,
    record: Record,
    example: Example | None,
    notes: Sequence[str] = (),
) -> None:
    """The lines to sign, and every warning and note."""
    comments(sheet)
    signatures(sheet)
    numbers = range(1, REMARK_ROWS + 1)
    warnings = [*([example.remark] if example else []), *map(sheet.constant, record.warnings)]
    warnings += [rows[f"Warning {n}"] for n in numbers]
    notes = [*notes, *(rows[f"Note {n}"] for n in numbers), *map(sheet.constant, record.notes)]
    overflow = remarks(sheet, warnings, notes, lines=7, more=_MORE, footer=FOOTER)
    sheet.working(f'IF([problem]="",{overflow},"")', "overflow")

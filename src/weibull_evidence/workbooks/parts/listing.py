"""The sheet that prints a page's test data in several columns. No add-in is needed."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from weibull_evidence.workbooks.kit import styles
from weibull_evidence.workbooks.kit.decimals import data_decimals
from weibull_evidence.workbooks.kit.formulas import number, quoted, say
from weibull_evidence.workbooks.kit.grid import Area
from weibull_evidence.workbooks.kit.sheet import Sheet, credit
from weibull_evidence.workbooks.parts.requirement import BRACKETED_UNIT

COLUMNS = 9
PAGE_LINES = 53
_PIXELS = 83
_LONGEST_HEADING = 12
_LONGEST_FIGURE, _ROUNDED_DIGITS = 11, 7
_SHORTEST_COLUMN = 10
# A column's decimals are those of its first values. A later value that has more keeps them.
_SAMPLED = 8
_RULED_OFF = {"left": 1, "left_color": styles.GREY}
_HEADING = {"bold": True, "font_color": styles.NAVY, "bg_color": styles.PALE}


@dataclass(frozen=True)
class Preface:
    """A headed table to print above the data, as keys of the page: its texts, by row and column.

    `lines` is how many it takes up, with a blank one after it, or 0. `note` is a sentence or "".
    """

    cells: Sequence[Sequence[str]] = ()
    lines: str | None = None
    note: str | None = None


def listing(
    page: Sheet,
    body: Area | None,
    preface: Preface | None = None,
    lines: int = PAGE_LINES,
    *,
    name: str = "Test data",
) -> Sheet:
    """List `body`, the input cells under a header on `page`, in that many lines.

    The page has `signing.identity`. With no `body`, the data print as they stand.
    """
    sheet = Sheet(
        name, name, "=[names]", prefix=name.replace(" ", "_") + "_", widths=[_PIXELS] * COLUMNS
    )
    sheet.version = sheet.borrow(page, "[version]")
    sheet.watched.append(sheet.borrow(page, "[edits]"))
    named = (f'IF([{key}]="","",[{key}]&". ")' for key in ("Part", "Test"))
    names = "&".join([*named, "[Quantity]", BRACKETED_UNIT])
    sheet.working(sheet.borrow(page, page.working(f"TRIM({names})")), "names")
    preface = preface or Preface()
    above = sheet.working(sheet.borrow(page, preface.lines) if preface.lines else "0")
    note = sheet.take(2)
    area = sheet.take(lines if body else max(1, len(preface.cells)))
    entries = _Entries(sheet, page, body, above, lines) if body else None
    for row in range(area.rows):
        for column in range(COLUMNS):
            text = entries.text(row, column) if entries else '""'
            if row < len(preface.cells):
                text = f"IF({above}>{row},{sheet.borrow(page, preface.cells[row][column])},{text})"
            sheet.place(Area(area.row + row, area.column + column), "=" + text, styles.FIGURE)
    line = f"ROW({area.relative})-ROW({area.first.address})"
    sheet.highlights.append(
        (area, f'AND({area.relative}<>"",OR({line}=0,{line}={above}))', _HEADING)
    )
    if entries:
        listed = f"{line}>{above},{line}<={above}+{entries.each}"
        for column, opens in enumerate(entries.opens_block, area.column):
            cells = Area(area.row, column, area.rows)
            sheet.highlights.append((cells, f"AND({opens},{listed})", _RULED_OFF))
    remarks = [credit(), sheet.borrow(page, preface.note) if preface.note else '""']
    remarks.append(entries.remark if entries else '"The data print after the first page."')
    sheet.place(note, "=TRIM(" + '&" "&'.join(remarks) + ")", styles.NOTE | styles.TOP)
    sheet.end_page(None)
    return sheet


class _Entries:
    """The used columns of the table side by side, as many times over as the page has room."""

    def __init__(self, sheet: Sheet, page: Sheet, body: Area, above: str, lines: int) -> None:
        def lent(name: str, area: Area) -> str:
            return sheet.borrow(page, page.define(f"listed_{name}", area))

        self.above, self.body = above, lent("body", body)
        header = lent("header", replace(body, row=body.row - 1, rows=1))
        columns = [
            lent(str(i), replace(body, column=body.column + i, columns=1))
            for i in range(body.columns)
        ]
        filled = [f"COUNTA({column})>0" for column in columns]
        picks = sheet.packed(filled, body.columns)
        width = sheet.working(f"MAX(1,{'+'.join(f'({pick}>0)' for pick in picks)})")
        blocks = sheet.working(f"INT({COLUMNS}/{width})")
        tops = [f"INDEX({column},1)" for column in columns]
        # A pasted header is a row of words over numbers. 1500+ and <5 sort before the letters.
        words = ",".join(f'OR({x}="",LEFT({x})>="A")' for x in tops)
        self.skip = sheet.working(f"IFERROR(IF(AND({words},COUNT({self.body})>0),1,0),0)")
        blank = ",".join(f"ISBLANK(INDEX({column},{{row}}))" for column in columns)
        used = [f"=IF(AND({blank.format(row=row)}),0,{row})" for row in range(1, body.rows + 1)]
        sheet.working_column(used, "used_rows")
        self.count = sheet.working(f"MAX([used_rows])-{self.skip}")
        even = f"MAX({_SHORTEST_COLUMN},ROUNDUP({self.count}/{blocks},0))"
        self.each = sheet.working(f"MIN({lines - 1}-{above},{even})")
        decimals = [
            data_decimals(sheet, [f"INDEX({column},{i + 1})" for i in range(_SAMPLED)])
            for column in columns
        ]
        self.places = []
        self.opens_block = []
        for place in range(COLUMNS):
            block = f"INT({place}/{width})"
            field = sheet.working(f"CHOOSE(MOD({place},{width})+1,{','.join(picks)})")
            start = sheet.working(f"IF({block}<{blocks},{block}*{self.each},{self.count})")
            heading = f'IF({self.skip}=1,INDEX({self.body},1,{field}),INDEX({header},1,{field}))&""'
            heading = sheet.working(f'IF({start}<{self.count},IFERROR({heading},""),"")')
            cut_short = f'LEFT({heading},{_LONGEST_HEADING - 1})&"…"'
            heading = sheet.working(f"IF(LEN({heading})>{_LONGEST_HEADING},{cut_short},{heading})")
            digits = sheet.working(f"IF({field}=0,0,CHOOSE({field},{','.join(decimals)}))")
            opens = f"AND({place}>0,MOD({place},{width})=0,{start}<{self.count})"
            self.opens_block.append(sheet.working(opens))
            self.places.append((field, start, heading, digits))
        cut = say(
            "ONLY THE FIRST {shown} of {count} rows fit here. To print them all, select them on "
            f"the sheet {page.name} and print the selection.",
            shown=number(f"({blocks}*{self.each})"),
            count=number(self.count),
        )
        whole = quoted("The rows read down each column.")
        self.remark = f"IF({self.count}>{blocks}*{self.each},{cut},{whole})"
        rounded = quoted(f" Very long values are rounded to {_ROUNDED_DIGITS} digits.")
        self.remark += f'&IF(MAX({",".join(decimals)})>={_ROUNDED_DIGITS},{rounded},"")'

    def text(self, row: int, column: int) -> str:
        field, start, heading, digits = self.places[column]
        line = f"({row}-{self.above})"
        x = f"INDEX({self.body},{start}+{line}+{self.skip},{field})"
        whole = f'IF(ROUND({x},{digits})={x},FIXED({x},{digits},TRUE),{x}&"")'
        rounded = f"ROUND({x},MAX(0,{_ROUNDED_DIGITS - 1}-INT(LOG10(ABS({x})))))"
        figure = f'IF(LEN({x}&"")>{_LONGEST_FIGURE},{rounded}&"",{whole})'
        shown = f'IF(ISNUMBER({x}),{figure},{x}&"")'
        past = f"OR({line}>{self.each},{start}+{line}>{self.count})"
        return f'IF({line}=0,{heading},IF({past},"",IFERROR({shown},"error")))'

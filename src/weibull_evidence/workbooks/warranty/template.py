"""The warranty forecast: a page to sign, its months, and the table that it reads."""

from collections.abc import Sequence
from dataclasses import dataclass

from weibull_evidence import InputError
from weibull_evidence.udfs.warranty import LIFE_TITLES, REPORT_HEADER, REPORT_MONTHS, WARRANTY_ROWS
from weibull_evidence.workbooks.assembly.book import Book
from weibull_evidence.workbooks.kit import inputs, styles
from weibull_evidence.workbooks.kit.formulas import literal, lookup, percent, quoted, say
from weibull_evidence.workbooks.kit.grid import Area, Grid
from weibull_evidence.workbooks.kit.sheet import Answer, Sheet, Words
from weibull_evidence.workbooks.parts.monthly_table import (
    HEADER_ROW,
    MONTH_LOOK,
    Rows,
    check_room,
    monthly_sheet,
)
from weibull_evidence.workbooks.parts.signing import signatures
from weibull_evidence.workbooks.warranty.example import example_table
from weibull_evidence.workbooks.warranty.months import (
    MEAN_FORMAT,
    by_month_sheet,
    in_month,
    returns_chart,
)

_MONTHS_ROOM = 132
_FIRST_CELL = f"A{HEADER_ROW + 1}"
_MONTHS_AHEAD = inputs.numeric(
    f"a whole number from 1 to {REPORT_MONTHS}",
    f"AND({{x}}>=1,{{x}}<={REPORT_MONTHS},{{x}}=INT({{x}}))",
    validate="integer",
    criteria="between",
    minimum=1,
    maximum=REPORT_MONTHS,
)
_FROM_HALF = inputs.percentage_from_half("a percentage from 50% to below 100%, such as 90%")


@dataclass(frozen=True)
class WarrantyTerms:
    """What the inputs hold when the sheet opens. `distribution` is one of `LIFE_TITLES`."""

    months: int
    confidence: float
    distribution: str
    term: int | None
    cost: float | None


def warranty_template() -> Book:
    terms = WarrantyTerms(12, 0.9, "Weibull", 18, 85)
    return Book("Warranty forecast", _sheets(example_table(), terms, (), is_example=True))


def warranty_book(table: Rows, terms: WarrantyTerms, warnings: Sequence[str] = ()) -> Book:
    """A live forecast of a warranty table, header first. The sheet grows to fit a long one.

    `warnings` are about the list of claims behind the table, which the sheet cannot see.
    """
    if terms.months > REPORT_MONTHS:
        raise InputError(f"A workbook forecasts up to {REPORT_MONTHS} months. Ask for fewer.")
    return Book("Warranty forecast", _sheets(table, terms, warnings, is_example=False))


def _sheets(
    table: Rows, terms: WarrantyTerms, warnings: Sequence[str], *, is_example: bool
) -> list[Grid]:
    page = Sheet(
        "Forecast",
        "Warranty: how many will come back, and at what cost?",
        "A forecast for the units already shipped. The sheet By month has each month's figures.",
        prefix="Warranty_",
        widths=(130, 112, 134, 130, 120, 126),
        one_page=True,
    )
    page.hint("Paste your shipments and returns on the Warranty data sheet.")
    data = _data_sheet(page, table)
    _claim_warnings(page, table, warnings)
    _verdict(page, _example_words(page, table) if is_example else '""')
    _inputs(page, terms)
    _read_report(page, data)
    _totals(page)
    returns_chart(page, 15)
    page.take(1)
    signatures(page)
    _checks(page)
    return [page, by_month_sheet(page), data]


def _data_sheet(page: Sheet, table: Rows) -> Grid:
    months = max(_MONTHS_ROOM, len(table[0]) + 10)
    hint = (
        f"Clear the yellow cells, then paste your table into cell {_FIRST_CELL} as values: a "
        "header, then one row a month of shipment with its label, the units shipped, and the "
        "returns in each calendar month, from the month after the first shipment. Leave the cells "
        f"before a row's first month blank. Room for {months} months."
    )
    room = Area(HEADER_ROW, 0, months + 2, months + 2)
    grid = monthly_sheet(page, "Warranty data", hint, table, room, MONTH_LOOK)
    grid.widths[0] = 90
    return grid


def _example_words(page: Sheet, table: Rows) -> str:
    """A formula for a sentence while the example stands. Its remains under a paste are a fault."""

    def in_place(row: int) -> str:
        cells = [(1, table[row][0]), (2, table[row][1]), (len(table[row]), table[row][-1])]
        same = (f"INDEX([Warranty_data],{row + 1},{c})={literal(x)}" for c, x in cells)
        return page.working(f"IFERROR(AND({','.join(same)}),FALSE)")

    first, last = in_place(1), in_place(len(table) - 1)
    page.check(
        f"AND({last},NOT({first}))",
        f"Warranty data: row {HEADER_ROW + len(table)} still holds the example's made-up figures. "
        "Clear the yellow cells, then paste your table again.",
    )
    return f'IF({last}," These figures are made up.","")'


def _claim_warnings(page: Sheet, table: Rows, warnings: Sequence[str]) -> None:
    """`[claims]` holds them for as long as the table's figures add up as they did."""
    total = sum(cell for row in table[1:] for cell in row[1:] if isinstance(cell, int | float))
    words = "&".join(quoted(f"In the claims: {warning} ") for warning in warnings) or '""'
    page.working(f'IFERROR(IF(SUM([body])={literal(total)},{words},""),"")', "claims")


def _fact(label: str) -> str:
    return lookup(label, "[report]")


def _verdict(page: Sheet, example: str) -> None:
    doubts = "+".join(map(_fact, ("Bad months", "Backtest missed", "Warnings")))
    doubted = page.working(f"IFERROR({doubts}+LEN([claims])>0,FALSE)")
    returns = 'FIXED([Most_returns],0)&IF([Most_returns]=1," RETURN"," RETURNS")'
    page.verdict(
        f'"AT MOST "&{returns}&IF([Cost]="","",": RESERVE "&FIXED([Reserve],0))',
        f'{_fact("Conclusion")}&IF({doubted}," Read the warnings under Checks.","")&{example}',
        withheld='"NO FORECAST"',
    )


def _inputs(page: Sheet, terms: WarrantyTerms) -> None:
    page.section("The question")
    page.input("Product", "Product", None, inputs.LABEL)
    hint = "From the table's last month."
    page.input("Months ahead", "Months", terms.months, _MONTHS_AHEAD, prompt=hint)
    hint = "Leave it blank if cover never ends."
    page.input(
        "Months of warranty", "Term", terms.term, inputs.whole(1), needed="FALSE", prompt=hint
    )
    hint = "Parts, labour and handling. Leave it blank for no reserve."
    page.input("Cost of a return", "Cost", terms.cost, inputs.AMOUNT, needed="FALSE", prompt=hint)
    note = "That the reserve will be enough."
    page.input("Confidence", "Confidence", terms.confidence, _FROM_HALF, note)
    hint = "Not sure: the widest bounds. Count only: no shape, once units reach the term."
    shapes = inputs.choice(*LIFE_TITLES.values())
    page.input("Distribution", "Distribution", terms.distribution, shapes, prompt=hint)


def _read_report(page: Sheet, data: Grid) -> None:
    check_room(page, data, "To make room, drop the oldest shipments and their months.")
    # LibreOffice calls no function whose range holds an error, so the sheet finds that cell.
    places = "ROW([Warranty_data])*100000+COLUMN([Warranty_data])"
    page.working_table(f"MAX(ISERROR([Warranty_data])*({places}))", "error_at", 1, 1)
    cell = "ADDRESS(INT([error_at]/100000),MOD([error_at],100000),4)"
    message = say("Warranty data: cell {cell} holds an error. Correct it or clear it.", cell=cell)
    page.check("[error_at]>0", "=" + message)
    # More months than the sheet takes would make the report too tall for its place.
    months = f"MIN(N([Months]),{REPORT_MONTHS})"
    asked = f"{months},[Confidence],[Distribution],[Term]"
    call = f"WARRANTY_REPORT([Warranty_data],{asked},{quoted(_FIRST_CELL)})"
    page.working_table(call, "report", WARRANTY_ROWS, len(REPORT_HEADER))
    page.check("ISERROR(INDEX([report],1,1))", page.no_answer)
    page.check(f'{_fact("Problem")}<>""', f'="Warranty data: "&{_fact("Problem")}')
    page.working(f"IFERROR({_fact('Past months')},0)", "past")
    page.working(f"IFERROR({_fact('Dated')},0)", "dated")


def _totals(page: Sheet) -> None:
    page.section("The forecast")
    keys = {
        "Total expected": ("Expected_returns", "Expected_cost"),
        "Total lower bound": ("Least_returns", "Least_cost"),
        "Total upper bound": ("Most_returns", "Reserve"),
    }
    returns, costs = [], []
    for column, (count, cost) in keys.items():
        form = MEAN_FORMAT if column == "Total expected" else styles.WHOLE
        bold = column == "Total upper bound"
        returns.append(Answer(in_month("[Months]", column), form, count, bold))
        costs.append(Answer(f'IF([Cost]="","",[Cost]*[{count}])', styles.MONEY, cost, bold))
    note = styles.NOTE | styles.INDENT
    each = say("Each bound has {level} confidence.", level=percent("[Confidence]"))
    page.table(
        ["In all", "Expected", "At least", "At most", ""],
        [
            ["Returns", *returns, Words("=" + each, note)],
            ["Cost", *costs, Words("=" + quoted("At most is the reserve to set aside."), note)],
        ],
        [1, 1, 1, 1, 2],
    )


def _checks(page: Sheet) -> None:
    """The longest stands last, so that the room that it leaves falls at the foot of the page."""

    def told(count: str, text: str) -> tuple[str, str]:
        doubted = page.working(f'IFERROR(AND([problem]="",{count}>0),FALSE)')
        return doubted, f'IF({doubted},"WARNING. ","")&{text}'

    page.section("Checks")
    for label, fact, lines, key, count in [
        ("On the past", "Backtest", 2, "Backtest", "Backtest missed"),
        ("Shipment months", "Bad month check", 4, "Bad_month", "Bad months"),
    ]:
        doubted, text = told(_fact(count), _fact(fact))
        words = Words("=" + text, styles.TEXT | styles.TOP, lines, key)
        area = page.line([Words(label, styles.STRONG | styles.TOP), words], [1, page.span - 1], {})
        page.highlights.append((area, doubted, {"font_color": styles.RED}))
    notes = f'TRIM([claims]&{_fact("Notes")}&" "&{_fact("Shape")})'
    doubted, text = told(f"{_fact('Warnings')}+LEN([claims])", notes)
    page.end_page(lines=9, under=page.working(f'IF([problem]="",{text},"")', "Notes"))
    page.highlights.append((page.keys["foot"], doubted, {"font_color": styles.RED}))

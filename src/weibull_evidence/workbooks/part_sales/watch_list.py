"""The watch list: a page of findings, the sales that it reads, and the ranking of every part."""

from collections.abc import Sequence

from weibull_evidence import InputError
from weibull_evidence.udfs.part_sales import SALES_WATCHLIST, WATCH_HEADER, WATCH_NEEDS
from weibull_evidence.workbooks.assembly.book import Book
from weibull_evidence.workbooks.kit import inputs, styles
from weibull_evidence.workbooks.kit.formulas import literal, number, percent, quoted, say
from weibull_evidence.workbooks.kit.grid import SHEET_ROWS, Area, Cell, Grid, Value
from weibull_evidence.workbooks.kit.sheet import Answer, Item, Sheet, Words
from weibull_evidence.workbooks.part_sales import sales_data
from weibull_evidence.workbooks.part_sales.part_chart import MONTHS, NAME_GUARD, part_chart, ranked
from weibull_evidence.workbooks.parts.monthly_table import (
    HEADER_ROW,
    SPARE_COLUMNS,
    Rows,
    banner,
    check_room,
)

_PARTS_ROOM = 5000
_MONTHS_ROOM = 72
_SHEET_COLUMNS = 16_384
# The function adds a note for each column that it sets aside, and a few on the whole table.
_OTHER_NOTES = 5
_NOTES_SHOWN = 3
_WORST = 10
_NAME_LETTERS = 34
_RANKS_PRINTED = 20
_FORMATS = (styles.WHOLE, styles.WHOLE, "0.00", "0.00", styles.CONFIDENCE, styles.CONFIDENCE)
_QUARTER_FORMATS = (styles.WHOLE, "[<10]0.0;#,##0")
_RANKING_WIDTHS = (150, 84, 74, 46, 68, 124, 110, 72, 372, 100, 70, 120)


def watch_book(rows: Rows, *, months: Sequence[str] = (), confidence: float = 0.99) -> Book:
    """A live watch list of rows that each hold a part's name, then its sales or None for a blank.

    Beyond 5,000 parts or 72 months the sheet grows to fit.
    """
    return Book("Part sales watch list", watch_sheets(rows, months, confidence, is_example=False))


def watch_sheets(
    rows: Rows, months: Sequence[str], confidence: float, *, is_example: bool
) -> list[Grid]:
    width = max(map(len, rows), default=1) - 1
    header = ["Part", *(months or [f"Month {month + 1}" for month in range(width)])]
    room = _room(len(rows), max(width, len(months)))
    mistaken = {str(row[0]) for row in rows if _reads_as_error(row[0])}
    # Bad sales are refused here, in the function's own words, and not left in the file.
    SALES_WATCHLIST(
        [header, *([f"{r[0]}{NAME_GUARD}", *r[1:]] if r[0] in mistaken else r for r in rows)],
        confidence,
    )

    page = Sheet(
        "Watch list",
        "Watch list: which parts are selling unusually fast?",
        "After Leonard G. Johnson, Statistical Bulletin, April 1974.",
        prefix="Watch_",
        widths=(214, 80, 80, 54, 72, 88, 94, 76),
        one_page=True,
    )
    page.hint("Paste your monthly sales on the Sales data sheet.")
    data = sales_data.sales_sheet(page, [header, *rows], room)
    _verdict(page, _leftover(page, rows) if is_example else '""')
    page.section("The test")
    page.text("The latest quarter is set against that quarter of up to three earlier years.")
    page.input("Confidence that raises the alarm", "Confidence", confidence, inputs.PROBABILITY)
    usable = inputs.PROBABILITY.test.format(x="[Confidence]")
    advice = "To make room, drop the oldest months or split the parts between two copies."
    page.working(
        f"IF(AND({usable},NOT({check_room(page, data, advice)})),[Confidence],NA())", "level"
    )
    ranking = _ranking_sheet(page, room, sorted(mistaken))
    # Where a table spills, its error stands in the first cell alone, and the others are empty.
    refused = page.working("AND(ISNUMBER([level]),ISERROR([first_heading]))")
    sales_data.explain_refusal(page, refused, room.columns)
    page.check(
        f'{ranked(ranking.keys["ranked"].rows, 8)}&{ranked(ranking.keys["ranked"].rows, 9)}<>""',
        "The Ranking sheet is full, so parts may be missing. Split them between two files.",
    )
    _counts(page)
    _worst_parts(page)
    part_chart(page, room.columns - 1)
    _cautions(page)
    return [page, data, ranking]


def _room(parts: int, months: int) -> Area:
    columns = 1 + (_MONTHS_ROOM if months <= _MONTHS_ROOM else months + 12)
    most_parts = SHEET_ROWS - HEADER_ROW - columns - _OTHER_NOTES - 1
    most_months = _SHEET_COLUMNS - SPARE_COLUMNS - 13
    if parts > most_parts or months > most_months:
        raise InputError(
            f"A workbook holds {most_parts:,} parts and {most_months:,} months, and the table has "
            f"{parts:,} and {months:,}. Split it."
        )
    rows = _PARTS_ROOM if parts <= _PARTS_ROOM else min(parts + 1000, most_parts)
    return Area(HEADER_ROW, 0, 1 + rows, columns)


def _reads_as_error(name: Value) -> bool:
    """Hosts hand over an error cell as its text, so the function refuses a part called "#N/A"."""
    if not str(name).strip().startswith(("#", "Err:")):
        return False
    try:
        SALES_WATCHLIST([["Part", "Month 1"], [name, 1]])
    except InputError:
        return True
    return False


def _ranking_sheet(page: Sheet, room: Area, mistaken: Sequence[str]) -> Grid:
    columns, printed = len(_RANKING_WIDTHS), len(WATCH_HEADER)
    grid = Grid("Ranking", widths=dict(enumerate(_RANKING_WIDTHS)))
    grid.print_area = Area(0, 0, HEADER_ROW + 1 + _RANKS_PRINTED, printed)
    hint = (
        "Every part, worst first by exact confidence. The totals are three years' sales, a quarter "
        "apart. Parts that cannot be judged come last, with the reason. The top rows print."
    )
    banner(grid, page, printed, hint)
    grid.foreign_keys |= {"Sales_data": page.foreign_keys["Sales_data"], "level": (page, "level")}
    table = 'IF([Sales_data]="","",[Sales_data])' if mistaken else "[Sales_data]"
    for name in mistaken:
        table = f"IF([Sales_data]={quoted(name)},{quoted(name + NAME_GUARD)},{table})"
    area = Area(HEADER_ROW, 0, room.rows + room.columns + _OTHER_NOTES, columns)
    words = styles.TEXT | {"align": "left"}
    body = [
        words,
        *(styles.FIGURE | {"num_format": form} for form in _FORMATS),
        styles.FIGURE,
        words | styles.INDENT,
        *(styles.FIGURE | {"num_format": form} for form in _QUARTER_FORMATS),
        words | styles.INDENT,
    ]
    heads = [
        styles.HEADER | {name: look[name] for name in ("align", "indent") if name in look}
        for look in body
    ]
    call = f"SALES_WATCHLIST({table},[level],{area.rows},1)"
    grid.cells.append(Cell(area, heads[0], formula=call, spills=True, looks=(heads, body)))
    top, rows = area.row + 1, area.rows - 1
    grid.heights = dict.fromkeys(range(top, top + rows), 32)  # Two lines, for names and reasons.
    grid.define("first_heading", area.first)
    grid.define("ranked", Area(top, 0, rows, columns))
    keys = {"Ranked_parts": 0, "bulletin": 5, "alarms": 7, "reasons": 8, "codes": 11}
    for key, column in keys.items():
        grid.define(key, Area(top, column, rows))
    page.foreign_keys |= {key: (grid, key) for key in grid.keys if key != "status"}
    grid.highlights.append((grid.keys["ranked"], f'${Area(top, 7).relative}="ALARM"', styles.BAD))
    return grid


def _leftover(page: Sheet, rows: Rows) -> str:
    """A formula for a sentence on made-up sales that are still in the table, or ""."""
    kept = "+".join(f"SUMPRODUCT(--([names]={literal(row[0])}))" for row in rows)
    marked = page.working(f"IFERROR({kept},0)")
    latest = ",".join(
        f"INDEX([body],1,{month})={literal(rows[0][month])}"
        for month in range(MONTHS - 2, MONTHS + 1)
    )
    mixed = page.working(f"IFERROR(IF({marked}=0,AND({latest}),{marked}<COUNTA([names])),FALSE)")
    warning = quoted(
        " WARNING: some of the example's made-up sales are still in the table. Clear them."
    )
    return f'IF({mixed},{warning},IF({marked}>0," These sales are made up.",""))'


def _verdict(page: Sheet, leftover: str) -> None:
    page.working("(1-[Confidence])*[Judged]", "by_chance")
    luck = say(" Chance alone would raise up to about {count}.", count=number("[by_chance]", 2))
    judged = say(
        "{judged} of {parts} parts were judged, and {alarms} passed the {confidence} mark for a "
        "rise in sales.{worst}{rest}",
        judged="FIXED([Judged],0)",
        parts="FIXED([Parts],0)",
        alarms='IF([Alarms]=0,"none",FIXED([Alarms],0))',
        confidence=percent("[Confidence]"),
        worst=f'IF([Alarms]=0,""," The clearest is "&LEFT({ranked(1, 1)},60)&"."&{luck})',
        rest='IF([Judged]=[Parts],""," The Ranking sheet says why the others were not judged.")',
    )
    nothing = quoted(
        f"No part has sales and a figure for each of the last {WATCH_NEEDS} months. The "
        "Ranking sheet gives the reason for each."
    )
    notes = 'IF([notes]=0,""," Read the notes at the foot of the page.")'
    few = "2*[Judged]<[Parts]"
    quiet = f'IF({few},"MOST NOT JUDGED",IF([notes]=0,"NO ALARM","NO ALARM, BUT SEE THE NOTES"))'
    alarms = f'IF([Alarms]=0,{quiet},FIXED([Alarms],0)&IF([Alarms]=1," ALARM"," ALARMS"))'
    page.verdict(
        f'IF([Judged]=0,"NOTHING JUDGED",{alarms})',
        f"IF([Judged]=0,{nothing},{judged})&{leftover}&{notes}",
        bad=f"OR([Alarms]>0,[Judged]=0,{few})",
    )


def _counts(page: Sheet) -> None:
    def count(word: str) -> str:
        return f'COUNTIF([alarms],"{word}")'

    page.step(
        "Parts in the table", Answer(f"[Judged]+{count('not judged')}", styles.WHOLE, "Parts")
    )
    page.step(
        "Parts judged",
        Answer(f"[Alarms]+{count('no')}", styles.WHOLE, "Judged"),
        f"Each needs sales, and {WATCH_NEEDS} months or more with no gap.",
    )
    page.step(
        "Exact alarms (these decide)",
        Answer(count("ALARM"), styles.WHOLE, "Alarms", bold=True),
    )
    page.step(
        "Up, but may be a bulk order",
        Answer('COUNTIF([codes],"bulk_order")', styles.WHOLE, "Bulk_orders"),
        "No alarm. The Ranking sheet marks them: look at their orders.",
    )
    theirs = Answer(
        'SUMPRODUCT(([bulletin]<>"")*([bulletin]>=[Confidence]))', styles.WHOLE, "Bulletin_alarms"
    )
    slow = quoted("Its totals share 33 of 36 months, which hides most of a change.")
    page.step(
        "Alarms by the bulletin's Z", theirs, Words(f'=IF([Bulletin_alarms]=[Alarms],"",{slow})')
    )


def _shortened(name: str) -> str:
    return f'IF(LEN({name})>{_NAME_LETTERS},LEFT({name},{_NAME_LETTERS - 1})&"…",{name}&"")'


def _worst_parts(page: Sheet) -> None:
    page.section("The top of the ranking")
    one_line = styles.FIGURE | {"align": "left"}
    figures = [*enumerate(_QUARTER_FORMATS, 10), *enumerate(_FORMATS[2:], 4)]
    rows: list[list[Item]] = [
        [
            Words("=" + _shortened(ranked(rank, 1)), one_line),
            *(Answer(ranked(rank, column), form) for column, form in figures),
            Words(f'={ranked(rank, 8)}&""', styles.FIGURE),
        ]
        for rank in range(1, _WORST + 1)
    ]
    table = page.table(["Part", "Sold in the quarter", "Expected", *WATCH_HEADER[3:8]], rows)
    page.define("Worst", table)
    alarm = Area(table.row, table.columns).relative
    page.highlights.append((table, f'${alarm}="ALARM"', styles.BAD))
    page.text(
        f"The bulletin's Z and criticality need {MONTHS} months. A rise makes Z negative and "
        "criticality positive.",
        styles.NOTE,
    )


def _cautions(page: Sheet) -> None:
    chance = say(
        "An alarm is a reason to look, not proof of a fault. A growing fleet also raises sales, as "
        "do promotions. Up to about {share} of steady parts alarm by chance, which would be "
        "{count} of those judged here.",
        share=percent(page.working("1-[Confidence]")),
        count=number("[by_chance]", 2),
    )
    page.text("=" + chance, lines=2, key="Chance_note")
    page.working('IFERROR(SUMPRODUCT(([Ranked_parts]="")*([reasons]<>"")),0)', "notes")
    notes = '&" "&'.join(ranked(f"[Parts]+{i + 1}", 9) for i in range(_NOTES_SHOWN))
    more = f'IF([notes]>{_NOTES_SHOWN}," More follow the last part on the Ranking sheet.","")'
    lead = quoted("Notes on the table, whose header counts as row 1: ")
    told = page.working(f'IF(OR([problem]<>"",[notes]=0),"",{lead}&TRIM({notes})&{more})', "Notes")
    page.end_page(lines=5, under=told)
    page.highlights.append((page.keys["foot"], "[notes]>0", {"font_color": styles.RED}))

"""A page's table of results in any layout that the reader knows, and two settings."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import chain, islice, repeat

from xlsxwriter.utility import xl_col_to_name

from weibull_evidence.workbooks.kit import inputs, styles
from weibull_evidence.workbooks.kit.formulas import is_refusal, quoted, reason, say
from weibull_evidence.workbooks.kit.grid import Area, Grid, Value
from weibull_evidence.workbooks.kit.sheet import Sheet
from weibull_evidence.workbooks.parts.data_table import (
    ROOM,
    Column,
    SideTable,
    first_cell,
    full_sheet_table,
    most_rows,
    require_read,
    side_table,
)
from weibull_evidence.workbooks.plots.shapes import by_family

SETTING_ROW = 8
TITLE = "Test data"
HEADINGS = ("Value", "Status", "Count", "Serial", "Lot", "Subgroup", "Mode")
_PIXELS = (104, 104, 92, 76, 76, 76, 88)
HINT = (
    "Paste your results under Value, or a whole table with its own headings. A cell can also hold "
    "1500+ (not failed yet), <0.5 (under a detection limit), 500..750 (failed between two "
    "inspections), Pass or Fail. The other columns are optional:\n"
    "Status: F for failed, S for not. Count: how many such units. Serial: the "
    "same for readings of one unit. Lot: units made together. Subgroup: units taken together. "
    "Mode: how a unit failed."
)
_UNREAD = (
    "Not read: the top of the page says why. To name the failures, or to read a block of values, "
    "you can use the two settings above instead of retyping."
)
# Value, status and count, and a column for each role.
_WIDEST_ARRANGED = 9
_BLOCK = '[Block]="Yes"'


@dataclass(frozen=True)
class Pasted:
    """`sample` is the argument for our functions, and `columns` are those of `[Results]`.

    `[Results]` is `[Sample_data]` without our headings: the `body` of the table beside the page.
    Rows too many for that are on `own_sheet` instead.
    `first_cell` is the argument by which they name a cell in their messages.
    `settings` is a formula for sentences on the settings in force, or "".
    Unless the table is `printed` as it stands, `listing` prints it.
    """

    sample: str
    first_cell: str
    settings: str
    columns: Sequence[str]
    body: Area | None = None
    own_sheet: Grid | None = None
    printed: bool = True


def pasted_results(
    sheet: Sheet,
    rows: Sequence[Sequence[Value]],
    *,
    headings: Sequence[str] = HEADINGS,
    hint: str = HINT,
) -> Pasted:
    """Make `[Sample_data]`, and withhold the verdict while it cannot be read.

    The page has `[Distribution]`, `[data_words]` and `[units]`. `hint` is words or "=formula", for
    the screen. `SETTING_ROW`, above the table, is left free for a setting of the page's own.
    """
    if len(rows) > most_rows():
        return _on_own_sheet(sheet, rows)
    printed = len(rows) > ROOM
    width = max(3 if printed else len(_PIXELS), len(rows[0]) if rows else 0)
    widths = islice(chain(_PIXELS, repeat(_PIXELS[-1])), width)
    columns = [Column("", pixels, inputs.ANYTHING) for pixels in widths]
    table = side_table(sheet, _headed(columns, headings), rows, title=TITLE, printed=printed)
    body = table.body
    whole = replace(body, row=body.row - 1, rows=body.rows + 1)
    sheet.define("Results", body)
    sheet.define("Sample_data", whole)
    _show_headings(sheet, body)
    if printed:
        sheet.hint(hint)
    else:
        sheet.place(table.above(1, SETTING_ROW - 1), hint, styles.NOTE | styles.TOP)
    sheet.check(
        "COUNTA([Results])=0",
        f"Paste your test results into the yellow table on the right, from {body.relative} down.",
    )
    sample, settings = _arranged(sheet, table)
    # In a table that was rearranged, a row is no longer that of the sheet.
    start = sheet.working(f'IF([rearranged],"",{first_cell(sheet, whole)})')
    reading = _reading(sheet, sample, start)
    _explain_serial_numbers(sheet, body, reading)
    _explain_settings(sheet, body, reading)
    _name_unsuited_cell(sheet, body, reading)
    refused = require_read(sheet, "[Sample_data]", reading, TITLE)
    unread = sheet.working(f"AND(COUNTA([Results])>0,OR({refused},[unarranged]))")
    read = 'IF([data_words]="","Waiting for a verdict.","Read as "&[data_words]&".")'
    words = f"IF({unread},{quoted(_UNREAD)},{read})"
    table.report(table.above(SETTING_ROW + 3, 2), words, unread, "Sample_data_check")
    return Pasted(sample, start, settings, _columns(body), body, printed=printed)


def _on_own_sheet(sheet: Sheet, rows: Sequence[Sequence[Value]]) -> Pasted:
    data = full_sheet_table(rows)
    for key in ("Sample_data", "Results"):
        sheet.foreign_keys[key] = data, "Sample_data"
    sheet.watched.append("[Sample_data]")
    reading = _reading(sheet, "[Sample_data]", '"A1"')
    require_read(sheet, "[Sample_data]", reading, TITLE)
    sheet.working("FALSE", "is_block")
    whole = [f"{data.name}!{column}" for column in _columns(data.keys["Sample_data"])]
    return Pasted("[Sample_data]", '"A1"', '""', whole, own_sheet=data)


def _reading(sheet: Sheet, sample: str, start: str) -> str:
    """A mistyped distribution is left to its own cell's check, which has the sheet's words."""
    shape = sheet.working(by_family("[Distribution]", lambda f: quoted(f.name), '"unknown"'))
    return sheet.working(f"SAMPLE_CHECK({sample},{shape},{start})")


def _columns(table: Area) -> list[str]:
    return [Area(table.row, table.column + i, table.rows).address for i in range(table.columns)]


def _headed(columns: Sequence[Column], headings: Sequence[str]) -> list[Column]:
    return [
        replace(column, header=heading and f'=IF([our_headings],{quoted(heading)},"")')
        for column, heading in zip(columns, chain(headings, repeat("")), strict=False)
    ]


def _show_headings(sheet: Sheet, body: Area) -> None:
    """Our headings give way to a first row of words, and to numbers that cannot be statuses.

    Counts beside an empty Status column keep them, or the counts would be read as statuses.
    """
    top = Area(body.row, body.column, 1, body.columns).address
    _, statuses, counts, *_ = _columns(body)
    first_count = Area(body.row, body.column + 2).address
    own = f"OR(AND(COUNT({top})=0,COUNTA({top})>0),MAX({statuses})>2)"
    counts_alone = f"AND(COUNTA({statuses})=0,COUNT({counts})>0,NOT(ISTEXT({first_count})))"
    shown = f"AND(NOT({_BLOCK}),OR({counts_alone},NOT({own})))"
    sheet.working(f"IFERROR({shown},TRUE)", "our_headings")


def _arranged(sheet: Sheet, table: SideTable) -> tuple[str, str]:
    """The two settings, which go through `SAMPLE_TABLE`. Returns `Pasted.sample` and `settings`."""
    body = table.body
    questions = (
        ("Only these statuses are failures", "Failed_statuses", inputs.LABEL),
        ("Every column holds values", "Block", inputs.choice("No", "Yes")),
    )
    for row, (label, key, kind) in enumerate(questions, SETTING_ROW + 1):
        sheet.place(Area(row, body.column, 1, 2), label, styles.NOTE)
        area = Area(row, body.column + 2, 1, body.columns - 2 if kind.is_text else 1)
        sheet.entry(area, label, key, None if kind.is_text else "No", kind, needed="FALSE")
    sheet.watched.append("[Failed_statuses]")
    failed = sheet.working('[Failed_statuses]&""')
    block = sheet.working(_BLOCK, "is_block")
    sheet.working(f'OR({block},{failed}<>"")', "arranging")
    sheet.check(
        f'AND({block},{failed}<>"")',
        f"{TITLE}: a table of nothing but values has no statuses. Clear one of the two settings.",
    )
    results = f"IF({block},COUNTA([Results]),COUNTA({_columns(body)[0]}))"
    sheet.check(
        f"AND([arranging],{results}>{ROOM})",
        f"{TITLE}: the two settings above the table work on up to {ROOM:,} values. Clear them, and "
        "give one column of values, with F or S beside each.",
    )
    call = f'IF([arranging],SAMPLE_TABLE([Sample_data],"","",{failed}),"")'
    arranged = sheet.working_table(call, "arranged", ROOM + 1, _WIDEST_ARRANGED)
    sheet.working(f"AND([arranging],ISERROR({arranged.first.address}))", "unarranged")
    sheet.working("AND([arranging],NOT([unarranged]))", "rearranged")
    # Where the table is shorter than its room, Excel 2016 and LibreOffice fill in #N/A.
    sample = (
        'IF([rearranged],IF(ISERROR([arranged]),"",IF([arranged]="","",[arranged])),[Sample_data])'
    )
    filled = "+".join(f"(COUNTA({column})>0)" for column in _columns(body))
    unchecked = quoted(" With this setting, no column is checked for groups that differ.")
    named = say(
        "Only the status {failed} counts as a failure. Every other unit counts as unfailed.{rest}",
        failed=failed,
        rest=f'IF({filled}>2,{unchecked},"")',
    )
    stacked = quoted("Every column of the table is read as values of one sample.")
    return sample, f'IF({block},{stacked},IF({failed}="","",{named}))'


def _explain_serial_numbers(sheet: Sheet, body: Area, reading: str) -> None:
    """The commonest paste that the reader refuses: 1, 2, 3 beside the results, with no header."""
    first, second, *rest = _columns(body)
    run = ",".join(f"{Area(body.row + i, body.column).address}={i + 1}" for i in range(3))
    two_columns = f"COUNT({second})=COUNTA({first}),COUNTA({','.join(rest)})=0"
    left, right = xl_col_to_name(body.column), xl_col_to_name(body.column + 1)
    sheet.check(
        f"AND({is_refusal(reading)},{run},{two_columns})",
        f"{TITLE}: column {left} looks like serial numbers. If it is, clear it. If it holds the "
        f"values and column {right} counts the units, move those counts one column to the right.",
    )


def _explain_settings(sheet: Sheet, body: Area, reading: str) -> None:
    """The reason why `SAMPLE_TABLE` refused is lost. `reading` is then of the table as it is."""
    where = '""'
    for column in reversed(range(body.column, body.column + body.columns)):
        below = Area(body.row + 1, column, body.rows - 1)
        last_text = f"SUMPRODUCT(MAX(ISTEXT({below.address})*ROW({below.address})))"
        row = sheet.working(f"IF([is_block],{last_text},0)")
        found = f'" There is text in cell {xl_col_to_name(column)}"&{row}&"."'
        where = f"IF({row}>0,{found},{where})"
    not_values = say(
        f"{TITLE}: every column is said to hold values, but they cannot be read so.{{where}} "
        "Correct the table, or change that setting to No.",
        where=where,
    )
    sheet.check("AND([is_block],[unarranged])", "=" + not_values)
    sheet.check(
        "AND([is_block],ISNUMBER([units]),OR([units]<COUNT([Results]),[units]>COUNTA([Results])))",
        f"{TITLE}: every column is said to hold values, but some look like statuses, counts or "
        "serial numbers. Change that setting to No, or put the values in one column.",
    )
    advice = quoted("Name only statuses that occur in the table, with a comma between two.")
    no_match = say(
        f"{TITLE}: not read with [Failed_statuses] as the failures. {{why}}",
        why=f"IF({is_refusal(reading)},{reason(reading)},{advice})",
    )
    sheet.check("[unarranged]", "=" + no_match)


def _name_unsuited_cell(sheet: Sheet, body: Area, reading: str) -> None:
    """The reader would name a row of the rearranged table, and the user needs a cell of theirs."""
    cell = '""'
    for index, cells in reversed(list(enumerate(_columns(body), body.column))):
        is_codes = f"AND(NOT([is_block]),MIN({cells})>=-1,MAX({cells})<=2)"
        row = f"ROW({body.first.address})-1+MATCH(MIN({cells}),{cells},0)"
        unsuited = f"AND(MIN({cells})<=0,COUNT({cells})>0,NOT({is_codes}))"
        cell = f'IF({unsuited},"{xl_col_to_name(index)}"&({row}),{cell})'
    cell = sheet.working(f'IFERROR({cell},"")')
    message = say(
        f"{TITLE}: cell {{cell}} is not above zero, as this distribution needs. "
        "Correct it, or choose another distribution.",
        cell=cell,
    )
    sheet.check(f'AND([rearranged],{is_refusal(reading)},{cell}<>"")', "=" + message)

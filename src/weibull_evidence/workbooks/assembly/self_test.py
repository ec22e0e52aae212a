"""The sheet on which users confirm, and record, that their own spreadsheet calculates rightly.

It ships without results. Each check calls its function only once a number is typed, and that
number enters its arguments, so no stored value can show a pass.
"""

from collections.abc import Sequence
from dataclasses import replace

from weibull_evidence.workbooks.assembly.self_checks import CHECKS, OMITS_BLANK, SKIPS_GAPS, Check
from weibull_evidence.workbooks.assembly.self_samples import FIXED_SAMPLES, SCALED_SAMPLES, Table
from weibull_evidence.workbooks.kit import inputs, styles
from weibull_evidence.workbooks.kit.formulas import literal, quoted, say
from weibull_evidence.workbooks.kit.grid import Value
from weibull_evidence.workbooks.kit.sheet import Answer, Item, Sheet, Words

_DIGITS = "[>=1000]#,##0.000;0.000000"
_HEADERS = ("Check", "Calculated", "Expected", "Within", "Agrees?", "Source of the expected value")
_NUMBER = inputs.numeric(
    "a number from 2 to 1,000",
    "AND({x}>=2,{x}<=1000)",
    criteria="between",
    minimum=2,
    maximum=1000,
)
_HINT = (
    "Run this on each computer, and after every upgrade, before you rely on a verdict. The data "
    "are multiplied by your number, as in a change of units: lives and distances must grow with "
    "it, and everything else must stay the same.\nA pass that was saved with the file proves "
    "nothing here, so type a new number. Then name the spreadsheet, print the page and sign it."
)


def self_test_sheet() -> Sheet:
    """The self-test of a workbook that calls our functions."""
    sheet = self_test_record(
        CHECKS,
        cause="this spreadsheet program or its add-in",
        on_error="If the cells show #NAME?, open the add-in and let it load.",
        after_pass='IF([zeros]," Read the note on empty cells, at the foot of this sheet.","")',
    )
    sheet.working('IF([ran],CONFIDENCE_TO_EVIDENCE([Number]),"")', "refusal")
    for name in (*SCALED_SAMPLES, *FIXED_SAMPLES):
        place_sample(sheet, name)
    _empty_cells(sheet)
    return sheet


def self_test_record(
    checks: Sequence[Check], *, cause: str, on_error: str, after_pass: str = '""'
) -> Sheet:
    """The page to sign. The caller adds the workings that the checks read.

    `cause` is what to blame for a failure, and `on_error` what to do about an error value.
    """
    sheet = Sheet(
        "Self-test",
        "Self-test record",
        "Known answers, calculated again in this spreadsheet from data times the number typed.",
        prefix="Self_test_",
        widths=(232, 88, 88, 62, 90, 200),
        one_page=True,
    )
    sheet.hint(_HINT)
    sheet.no_answer = (
        f"A check gave an error. The cause is {cause}, and not your data. {on_error} Do not rely "
        "on this workbook here."
    )
    total = len(checks)
    passed = say(f"All {total} checks gave the expected result for the number [Number].")
    failed = say(
        f"Only [agreed] of {total} checks agree. The cause is {cause}, and not your data. Do not "
        "rely on this workbook here."
    )
    waiting = quoted("Type any number from 2 to 1,000 in the yellow cell, and press Enter.")
    good = f"[agreed]={total}"
    sheet.verdict(
        f'IF([ran],IF({good},"PASS","FAIL"),"NOT RUN")',
        f"IF([ran],IF({good},{passed}&{after_pass},{failed}),{waiting})",
        good=good,
        bad="[ran]",
        lines=2,
    )
    sheet.input("Any number from 2 to 1,000", "Number", None, _NUMBER, needed="FALSE")
    sheet.input("Spreadsheet and its version", "Spreadsheet", None, inputs.LABEL)
    sheet.input("Computer", "Computer", None, inputs.LABEL)
    sheet.working("ISNUMBER([Number])", "ran")
    sheet.working("IF([ran],[Number]/[Number],0)", "one")
    sheet.table(_HEADERS, [_row(index, check) for index, check in enumerate(checks)])
    sheet.working("+".join(f'([agrees_{i}]="yes")' for i in range(total)), "agreed")
    sheet.take(1)
    sheet.input("Run by", "Run_by", None, inputs.LABEL)
    sheet.input("Date", "Date", None, inputs.LABEL)
    line = sheet.take(2)
    sheet.place(replace(line, columns=1), "Signature", styles.TEXT | {"valign": "bottom"})
    sheet.place(replace(line, column=2, columns=4), None, {"bottom": 1, "bottom_color": styles.INK})
    sheet.end_page()
    return sheet


def place_sample(sheet: Sheet, name: str) -> None:
    """Put the sample in the hidden workings, as `[name]`, and its columns as `[name_0]` on."""
    table: Table = (SCALED_SAMPLES | FIXED_SAMPLES)[name]
    columns: list[Sequence[Value]] = list(zip(*table, strict=True))
    if name in SCALED_SAMPLES:
        columns[0] = [
            f"={literal(x)}*SUM([Number])" if isinstance(x, int | float) else x for x in columns[0]
        ]
    first, *_ = [sheet.working_column(cells, f"{name}_{i}") for i, cells in enumerate(columns)]
    sheet.define(name, replace(first, columns=len(columns)))


def _empty_cells(sheet: Sheet) -> None:
    """Two more checks, with the brackets that keep the kit from guarding their blanks."""
    sheet.section("Empty cells in formulas that you type")
    probes = [(SKIPS_GAPS, "gaps", "Bare_range"), (OMITS_BLANK, "blank", "Bare_argument")]
    works = []
    for check, cells, key in probes:
        result = sheet.working(f'IF([ran],{check.formula.format(f"([{cells}])")},"")')
        works.append(
            sheet.working(f"IFERROR(ABS({result}/{check.expected}-1)<{check.tolerance:.6f},FALSE)")
        )
        found = f'=IF([ran],IF({works[-1]},"Read as empty","NOT read as empty"),"not run")'
        sheet.line([check.what, Words(found, styles.STRONG, key=key)], [1, 5])
    fine = quoted("This spreadsheet passes empty cells as empty, so your ranges may include them.")
    zeros = quoted(
        "This spreadsheet does not pass an empty cell as empty: some versions of Excel pass it as "
        "0. The checks above show whether our sheets are safe from that. In formulas of your own, "
        'leave empty cells out, or write IF(A2:A99="","",A2:A99) in place of the range or cell.'
    )
    sheet.working(f"AND([ran],NOT(AND({','.join(works)})))", "zeros")
    meaning = f'=IF([zeros],{zeros},IF([ran],{fine},""))'
    area = sheet.text(meaning, lines=3, key="Empty_cells")
    sheet.highlights.append((area, "[zeros]", styles.CAUTION))


def _row(index: int, check: Check) -> list[Item]:
    scale = "*IF([ran],[Number],1)" if check.scales else ""
    close = f"ABS([result_{index}]/[expected_{index}]-1)<{check.tolerance:.6f}"
    right = styles.TEXT | styles.RIGHT
    return [
        check.what,
        Answer(f'IF([ran],{check.formula},"not run")', _DIGITS, f"result_{index}"),
        Answer(f"{check.expected}{scale}", _DIGITS, f"expected_{index}"),
        Words(f"{100 * check.tolerance:g}%", right),
        Words(f'=IF([ran],IF(IFERROR({close},FALSE),"yes","NO"),"")', right, key=f"agrees_{index}"),
        Words(check.source, styles.NOTE | styles.INDENT),
    ]

"""Why the page gives no verdict: the cell at fault, or a question for compliance.xlsx."""

from collections.abc import Sequence

from weibull_evidence.stats.core.family import NOT_SURE
from weibull_evidence.workbooks.kit import inputs
from weibull_evidence.workbooks.kit.formulas import quoted, say
from weibull_evidence.workbooks.kit.grid import Area
from weibull_evidence.workbooks.kit.sheet import Sheet
from weibull_evidence.workbooks.no_add_in.method.other_readings import (
    OF_A_PASS,
    OF_ANY_VERDICT,
    OtherReading,
    reading_words,
)
from weibull_evidence.workbooks.no_add_in.method.reading import DIMENSION, ROOM, fault_words
from weibull_evidence.workbooks.no_add_in.results import SPARE_COLUMNS
from weibull_evidence.workbooks.parts.requirement import DISTRIBUTIONS, PERCENT_SLIP, percent_slip

_SEARCHED_ROWS = 20_000
_LIMITS = ("At_least", "At_most")
_INPUTS = {
    **dict.fromkeys(_LIMITS, inputs.NUMBER),
    "Reliability": inputs.PROBABILITY,
    "Required": inputs.PROBABILITY,
    "Distribution": inputs.choice(*DISTRIBUTIONS, unlisted=(NOT_SURE,)),
}


def refuse_data(sheet: Sheet) -> None:
    """Faults of the program and the table, ahead of the table's guard, which names no cell."""
    sheet.check(
        "NOT([w_sound])",
        "This spreadsheet program got a sum with a known answer wrong, so it cannot be trusted "
        "with these workings. The program is the cause, and not your data or limits. Open the file "
        "in another, such as Excel or LibreOffice.",
    )
    sheet.check(
        f"ROWS([Sample_data])<>{ROOM + 1}",
        f"Rows were inserted or deleted, and the workings read exactly {ROOM} rows of results. "
        "Undo that, or start from a new copy. For more results, use compliance.xlsx.",
    )
    past = say(
        f"Cell [cell_below] is below the yellow cells, which have room for {ROOM} rows, so it is "
        "NOT READ. If it is no result, delete it. For more results, use compliance.xlsx."
    )
    beside = say(
        "Cell [cell_beside] is beside the yellow cells, so it is NOT READ. Move results under "
        "Value, and delete only labels. For counts, serials, lots, or a remark on a unit that "
        "failed, use compliance.xlsx."
    )
    sheet.check('[cell_below]<>""', "=" + past)
    sheet.check('[cell_beside]<>""', "=" + beside)
    sheet.check("[w_fault]>0", f'="Cell "&[w_fault_cell]&" "&{fault_words("[w_fault]")}')
    sheet.check("[w_misread]>0", "=" + _other_reading(OF_ANY_VERDICT, "misread"))
    sheet.check("[w_units]=0", "Paste your test results into the yellow table on the right.")


def _other_reading(readings: Sequence[OtherReading], key: str) -> str:
    return f'"Cell "&[w_{key}_cell]&" "&{reading_words(readings, f"[w_{key}]")}'


def refuse_question(sheet: Sheet) -> None:
    result = "INDEX([Values],MATCH([w_largest],[w_data_value],0))"
    for key in _LIMITS:
        slip = percent_slip(result, "[w_largest]", [f"[{key}]"])
        sheet.check(sheet.working(f"IFERROR({slip},FALSE)", f"slip_{key}"), PERCENT_SLIP)
    sheet.check(
        "AND([w_numbers]>0,COUNT([lower],[upper])=0)",
        'Type the requirement: a limit beside "At least", one beside "At most", or both.',
    )
    sheet.check(
        "AND([w_numbers]>0,[w_needs_positive],MAX([lower],[upper])<=0)",
        f'A Weibull or lognormal limit must be above zero. Correct it, or choose "{DIMENSION}".',
    )
    sheet.check(
        "[w_not_weibull]",
        "Some units had not failed (status S), and this workbook fits only a Weibull to those. "
        'Choose "Weibull" if that is the shape, or "Count only". For any other choice with such '
        "units, use compliance.xlsx.",
    )
    sheet.check(
        "[w_timed_band]",
        "A unit outlasted the last failure, and this workbook judges such a test against one "
        'limit only. Clear a limit, choose "Count only", or for both limits use compliance.xlsx.',
    )
    close = quoted(
        "The confidence is so close to the one required that these workings cannot tell which is "
        "greater. Use compliance.xlsx, or test more units."
    )
    unsettled = quoted(
        "The workings did not converge for these inputs. Check the limits and their unit. If they "
        "are right, use compliance.xlsx."
    )
    in_doubt = _other_reading(OF_A_PASS, "in_doubt")
    sheet.no_answer = f"=IF([w_in_doubt]>0,{in_doubt},IF([w_converged],{close},{unsettled}))"


def withheld(sheet: Sheet) -> str:
    """A formula for the headline with no verdict. `[data_cell]` is the table's bad cell, or ""."""
    top, left, bottom, right = sheet.keys["Sample_data"].corners
    sides = [left - 1, *range(right + 1, right + 1 + SPARE_COLUMNS)]
    sheet.working(_first_entry(sheet, bottom + 1, [left, right]), "cell_below")
    sheet.working(_first_entry(sheet, top, sides), "cell_beside")
    in_table = [f"[w_{key}_cell]" for key in ("fault", "misread", "in_doubt")]
    sheet.working(_first(["[cell_below]", "[cell_beside]", *in_table]), "data_cell")
    cells = ["[data_cell]"]
    for key, kind in _INPUTS.items():
        test = kind.test.format(x=f"[{key}]")
        if key in _LIMITS:
            test = f'OR([{key}]="",AND({test},NOT([slip_{key}])))'
        address = f"ADDRESS(ROW([{key}]),COLUMN([{key}]),4)"
        cells.append(sheet.working(f'IF(IFERROR({test},FALSE),"",{address})'))
    cell = sheet.working(_first(cells))
    elsewhere = (
        'IF(OR([Inputs_ok],[w_not_weibull],[w_timed_band]),": this needs compliance.xlsx","")'
    )
    cause = f'IF({cell}="",{elsewhere},": see cell "&{cell})'
    return f'"NO VERDICT"&IF([w_sound],{cause},": this program calculates wrongly")'


def _first(texts: list[str]) -> str:
    """The first that is not empty."""
    first, *others = texts
    return f'IF({first}<>"",{first},{_first(others)})' if others else first


def _first_entry(sheet: Sheet, top: int, columns: list[int]) -> str:
    """The address of the first entry from that row down, in the first column that has one."""
    found = []
    for column in columns:
        cells, start = Area(top, column, _SEARCHED_ROWS).address, Area(top, column).address
        filled = f"COUNTA({cells})>0"
        place = sheet.working(f"IF({filled},SUMPRODUCT(MATCH(0,1*ISBLANK({cells}),0)),0)")
        address = f"ADDRESS(ROW({start})-1+{place},COLUMN({start}),4)"
        found.append(sheet.working(f'IF({filled},{address},"")'))
    return _first(found)

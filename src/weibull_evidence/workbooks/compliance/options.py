"""The inputs of "Your data" that few people need, below the page that prints."""

from dataclasses import dataclass, replace

from weibull_evidence.stats.core.family import DISTRIBUTION_TITLES, NOT_SURE, UNKNOWN, WEIBULL
from weibull_evidence.workbooks.kit import inputs, styles
from weibull_evidence.workbooks.kit.formulas import number, optional, percent, quoted, say
from weibull_evidence.workbooks.kit.grid import Area
from weibull_evidence.workbooks.kit.sheet import Sheet
from weibull_evidence.workbooks.parts.pasted import SETTING_ROW

_TAKE_A_SLOPE = (WEIBULL.title, DISTRIBUTION_TITLES[UNKNOWN], NOT_SURE)
_LOTS = ("Lots tested", "Lots to come")


@dataclass(frozen=True)
class Options:
    gain: float | None = None
    loss: float | None = None
    ratio: float | None = None
    slope: float | None = None
    future_lots: bool = False


def further_inputs(sheet: Sheet, options: Options, table: Area | None) -> None:
    """Gives `[Required_confidence]`, `[slope]`, and `[stakes_note]` for the page to print.

    `[future_lots]` is chosen above the `table` of data, if that is beside the page.
    """
    sheet.section("Options (not printed)")
    by_stakes = 'AND([Required]="",COUNT([Gain],[Loss])>0)'
    lines = (
        ("Gain if it complies", "Gain", options.gain, inputs.AMOUNT, by_stakes),
        ("Loss if it does not", "Loss", options.loss, inputs.AMOUNT, by_stakes),
        ("Wanted ratio of gains to losses", "Ratio", options.ratio, inputs.POSITIVE, "FALSE"),
        ("Known Weibull slope", "Known_slope", options.slope, inputs.POSITIVE, "FALSE"),
    )
    notes = (
        "Give these two in place of a confidence.",
        "In the same currency.",
        "Blank means 1.",
        "Only if long experience has settled it.",
    )
    for (label, key, value, kind, needed), note in zip(lines, notes, strict=True):
        row = sheet.take(1).row
        sheet.place(Area(row, 1, 1, 2), label, styles.TEXT)
        sheet.entry(Area(row, 3), label, key, value, kind, needed=needed)
        sheet.place(Area(row, 4, 1, 2), note, styles.NOTE | styles.INDENT)
    corner = Area(SETTING_ROW, table.column) if table else Area(sheet.take(1).row, 1)
    sheet.place(replace(corner, columns=2), "With lots, the verdict covers", styles.NOTE)
    sheet.entry(
        replace(corner, column=corner.column + 2),
        "With lots, the verdict covers",
        "Lots",
        _LOTS[options.future_lots],
        inputs.choice(*_LOTS),
        needed="FALSE",
        prompt="To release the lots in hand, choose Lots tested. To validate a process, choose "
        "Lots to come: that needs two lots or more.",
    )
    sheet.working(f"[Lots]={quoted(_LOTS[True])}", "future_lots")
    sheet.check(
        'AND([Required]<>"",COUNT([Gain],[Loss],[Ratio])>0)',
        "Give either a confidence, or the gain, loss and ratio below the page. Clear one or the "
        "other.",
    )
    sheet.check(
        f'AND([Known_slope]<>"",{",".join(f"[Distribution]<>{quoted(x)}" for x in _TAKE_A_SLOPE)})',
        'A known slope is for the Weibull shape. Choose "Weibull", or clear it below the page.',
    )
    sheet.working(optional("[Known_slope]"), "slope")
    ratio = sheet.working('IF([Ratio]="",1,[Ratio])')
    from_stakes = f'IFERROR(1/(1+[Gain]/[Loss]/{ratio}),"")'
    sheet.working(f'IF([Required]="",{from_stakes},[Required])', "Required_confidence")
    note = say(
        "The required confidence of {confidence} comes from a gain of {gain} if the product "
        "complies, a loss of {loss} if it does not, and a wanted ratio of {ratio}.",
        confidence=percent("[Required_confidence]", "2"),
        gain=number("[Gain]", 6),
        loss=number("[Loss]", 6),
        ratio=number(ratio, 6),
    )
    sheet.working(f'IF([Required]="",IFERROR({note},""),"")', "stakes_note")

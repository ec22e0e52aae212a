"""The two worked examples of the 1974 bulletin: has a three-year sales total really risen?"""

from dataclasses import dataclass

from weibull_evidence.workbooks.kit import inputs, styles
from weibull_evidence.workbooks.kit.formulas import quoted
from weibull_evidence.workbooks.kit.sheet import Answer, Printed, Sheet
from weibull_evidence.workbooks.part_sales.sales_rules import SOURCE, alarm_total
from weibull_evidence.workbooks.parts.bulletin_vs_exact import (
    SHOWN,
    Formula,
    against_required,
    decision,
)
from weibull_evidence.workbooks.parts.problem import story

_FROM_ONE = inputs.numeric("a number, 1 or more", "{x}>=1", criteria=">=", value=1)
_SMALL = "[>=0.0001]0.000000;0.000E+00"


@dataclass(frozen=True)
class _Example:
    """Two totals, and the figures that the bulletin prints for them."""

    prefix: str
    before: int
    after: int
    z: float
    confidence: float
    alarm: int


def worked_examples() -> list[Sheet]:
    examples = (
        _Example("First_", 20000, 20300, -1.49, 0.932, 20470),
        _Example("Second_", 5000, 5200, -1.98, 0.976, 5236),
    )
    return [_example_sheet(number, example) for number, example in enumerate(examples, 1)]


def _example_sheet(number: int, example: _Example) -> Sheet:
    sheet = Sheet(
        f"Example {number}",
        f"Example {number}: have this part's sales really risen?",
        SOURCE,
        prefix=example.prefix,
    )
    even = quoted(
        " That takes earlier sales as even and steady. Before you act, give the real quarters and "
        "the lumpiness below, or use the watch list."
    )
    sentence = f'{against_required("sales have risen")}&IF([Latest]="",{even},"")'
    sheet.verdict(f'IF({SHOWN},"ALARM","NO ALARM")', sentence, bad=SHOWN)
    _problem(sheet, example)
    _bulletin_steps(sheet, example)
    sheet.section("The exact test")
    sheet.text(
        "The two totals share 33 of their 36 months, so all of the change comes from one quarter. "
        "The exact test sets that quarter against the same quarter of the three years before."
    )
    recent = Answer(
        'IF([Latest]="",MAX(0,[Before]/12+[After]-[Before]),[Latest])', "#,##0.0", "Recent"
    )
    sheet.step("Sold in the latest quarter", recent, "If not given: V/12 + V′ − V")
    usual = Answer('IF([Earlier]="",[Before]/4,[Earlier])/3', "#,##0.0", "Usual")
    sheet.step(
        "Usual for that quarter", usual, "A third of the earlier quarters. If not given: V/12"
    )
    baseline = sheet.working("3*[Usual]")
    bulletin = Formula(
        "1974 bulletin", "Bulletin", "The normal curve's area below −Z.", "[Z_confidence]"
    )
    why = "The bulletin's Z ignores that the two totals overlap, so it is slow to notice a change."
    decision(
        sheet,
        f"EXACT_SALES_CONFIDENCE([Recent],{baseline},3,[Lumpiness])",
        [bulletin],
        why,
        ("ALARM", "NO ALARM"),
        looks=(styles.BAD, styles.GOOD),
    )
    sheet.text(
        "An alarm says that sales rose, not why. A growing fleet, a promotion or a dealer "
        "stocking up raise sales too.",
        styles.NOTE,
    )
    return sheet


def _problem(sheet: Sheet, example: _Example) -> None:
    story(
        sheet,
        f"Spare-part sales show how often a part fails. Three years' sales of one part stood at "
        f"{example.before:,}, and a quarter later at {example.after:,}. Is that trouble?",
    )
    sheet.input(
        "Three-year total, V", "Before", example.before, inputs.VOLUME, "At the end of one quarter."
    )
    sheet.input("Three-year total a quarter later, V′", "After", example.after, inputs.VOLUME)
    sheet.input("Confidence that raises the alarm", "Confidence", 0.99, inputs.CONVINCING)
    given = "COUNT([Latest],[Earlier])>0"
    sheet.input(
        "Sold in the latest quarter",
        "Latest",
        None,
        inputs.FROM_ZERO,
        "Optional, with the next.",
        needed=given,
    )
    sheet.input(
        "Sold in that quarter of 3 earlier years",
        "Earlier",
        None,
        inputs.FROM_ZERO,
        "Optional: the three quarters together.",
        needed=given,
    )
    sheet.input(
        "Lumpiness of sales",
        "Lumpiness",
        1,
        _FROM_ONE,
        "1 if parts sell singly; about 10 if they sell in boxes of 10.",
    )
    dropped = "[Latest]-([After]-[Before])"
    sheet.check(
        f"AND({given},OR([Earlier]>[Before],{dropped}<0,{dropped}>[Earlier]))",
        "The quarters do not fit the totals. V′ is V plus the latest quarter, less the oldest of "
        "the three earlier ones, and all three are part of V. Check the four figures.",
    )


def _bulletin_steps(sheet: Sheet, example: _Example) -> None:
    sheet.section("The bulletin's solution", printed=True)
    for key, mark in (("Before", ""), ("After", "′")):
        index = Answer(f"SALES_INDEX([{key}])", _SMALL, f"Index_{key.lower()}")
        sheet.step(f"Index {key.lower()}, I{mark}", index, f"648/V{mark}: it falls as sales rise.")
        error = Answer(f"[Index_{key.lower()}]/SQRT([{key}])", _SMALL, f"Error_{key.lower()}")
        sheet.step(f"Its standard error, σ{mark}", error, f"I{mark}/√V{mark}")
    score = Answer("SALES_ZSCORE([Before],[After])", key="Score", bold=True)
    sheet.step(
        "Z-score", score, "(I′ − I)/√(σ² + σ′²). Negative is a rise in sales.", printed=example.z
    )
    rise = Answer(
        "SALES_CONFIDENCE([Before],[After])", styles.CONFIDENCE, "Z_confidence", bold=True
    )
    sheet.step(
        "Confidence of trouble",
        rise,
        "From the normal curve.",
        printed=Printed(example.confidence, "0.0%"),
    )
    fall = Answer("NORMSDIST([Score])", styles.CONFIDENCE, "Fall_confidence")
    sheet.step("Confidence of a real fall in sales", fall, "High when earlier trouble has passed.")
    alarm = Answer(alarm_total("[Before]"), "#,##0.0", "Alarm_total")
    rounding = sheet.remark(
        "The bulletin rounds this up.",
        '=IF(ISTEXT([Alarm_total]),"V is too small for any V′ to reach it.","")',
        lines=1,
    )
    sheet.step(
        "V′ for the bulletin's alarm",
        alarm,
        rounding,
        printed=Printed(example.alarm, styles.WHOLE),
    )
    root = Answer(
        'IF(ISTEXT([Alarm_total]),"none",SALES_CRITICALITY([Before],[Alarm_total]))',
        key="Alarm_criticality",
    )
    sheet.step("Criticality at that V′", root, "Nearly the same for any V.", printed=1.65)
    now = Answer("SALES_CRITICALITY([Before],[After])", key="Criticality")
    sheet.step("Criticality now", now, "√V′ − √V, for ranking parts.")

"""The reliability of a part from its sales: pages 10 to 13 of the 1974 bulletin."""

from weibull_evidence.workbooks.kit import inputs, styles
from weibull_evidence.workbooks.kit.formulas import number, percent, say
from weibull_evidence.workbooks.kit.sheet import Answer, Item, Printed, Sheet, Words
from weibull_evidence.workbooks.part_sales.sales_rules import SOURCE
from weibull_evidence.workbooks.parts.problem import story

_DIGITS = '[>0.99999999]"> 99.999999%";0.000000%'
_NOTE = styles.NOTE | styles.INDENT
_WINDOWS = {"Three": 3, "Two": 2}


def reliability_sheet() -> Sheet:
    sheet = Sheet(
        "Reliability",
        "What reliability do a part's sales imply?",
        SOURCE,
        prefix="Fleet_",
        widths=(224, 104, 104, 92, 92, 92),
    )
    sentence = say(
        "On three years' sales, the part is replaced once in {months} vehicle-months. This is an "
        "estimate, not a guarantee: it assumes steady production, failures at random, and one part "
        "sold for each failure.",
        months=number("[Three_mmbf]"),
    )
    sheet.verdict(f'{percent("[Three_annual]")}&" OF PARTS LAST A YEAR"', sentence)
    story(
        sheet,
        "A part has been fitted to 500,000 vehicles a year for ten years, and 50,000 spares were "
        "sold in the last three. What share of parts last a year? The two-year figure is made up.",
    )
    sheet.input("Vehicles built each year, P", "Production", 500000, inputs.whole(1))
    sheet.input("Years the part has been in use, Y", "Years", 10, inputs.POSITIVE)
    sheet.input("Sold in the last three years, V₃", "Three_sold", 50000, inputs.VOLUME)
    sheet.input(
        "Sold in the last two years, V₂",
        "Two_sold",
        35000,
        inputs.VOLUME,
        "Optional.",
        needed="FALSE",
    )
    sheet.input(
        "Older vehicles still in use, α",
        "Surviving",
        1,
        inputs.SHARE,
        "Of those built before the window. 100% is no attrition.",
    )
    sheet.check(
        "N([Two_sold])>[Three_sold]",
        "The last two years cannot have sold more than the last three. Correct one figure, or "
        "clear the two-year one.",
    )
    _windows(sheet)
    _ratio(sheet)
    _attrition(sheet)
    return sheet


def _arguments(key: str, surviving: str = "[Surviving]") -> str:
    return f"[{key}_sold],[Production],[Years],{_WINDOWS[key]},{surviving}"


def _windows(sheet: Sheet) -> None:
    sheet.section("Solution")
    rows: list[list[Item]] = []

    def line(label: str, name: str, formula: str, number_format: str, note: str) -> None:
        answers = []
        for key, w in _WINDOWS.items():
            own = formula.format(w=w, key=key, given=_arguments(key))
            answers.append(Answer(own, number_format, f"{key}_{name}", bold=name == "annual"))
        rows.append([label, *answers, Words(note, _NOTE)])

    newer = "6*MIN({w},[Years])^2*[Production]"
    note = "6 w² P: built in the last w years (or Y, if less)"
    line("Vehicle-months, newer vehicles", "newer", newer, styles.WHOLE, note)
    older = "12*[Surviving]*{w}*MAX(0,[Years]-{w})*[Production]"
    note = "12 α w (Y − w) P: built before it"
    line("Vehicle-months, older vehicles", "older", older, styles.WHOLE, note)
    note = "With no attrition, 18(2Y − 3)P and 24(Y − 1)P"
    line("Vehicle-months in all", "months", "[{key}_newer]+[{key}_older]", styles.WHOLE, note)
    mmbf, monthly, annual = (
        f'IF([{{key}}_sold]="","n/a",SALES_{call})'
        for call in ("MMBF({given})", "RELIABILITY({given},1)", "RELIABILITY({given})")
    )
    line("Mean months between failures", "mmbf", mmbf, styles.MEASURE, "MMBF = vehicle-months/V")
    line("Reliability for a month", "monthly", monthly, _DIGITS, "exp(−1/MMBF)")
    line("Reliability for a year", "annual", annual, _DIGITS, "exp(−12/MMBF)")
    slip = sheet.remark("Its series for exp stops a term early.", lines=1)
    printed = Words(f'=IF({sheet.as_printed},"Printed in the bulletin","")')
    rows.append([printed, Printed(0.99608612, "0.000000%"), None, Words(slip.text, _NOTE)])
    sheet.table(["", "Three years", "Two years", ""], rows, [1, 1, 1, 3])


def _ratio(sheet: Sheet) -> None:
    sheet.section("Has the reliability changed?")
    steady = Answer("[Two_months]/[Three_months]", "0.0000", "Steady_ratio")
    sheet.step(
        "V₂/V₃ if it has not",
        steady,
        "With no attrition, ⅔ (Y − 1)/(Y − 1.5): near ⅔ for an old part.",
    )
    seen = Answer('IF([Two_sold]="","n/a",[Two_sold]/[Three_sold])', "0.0000", "Seen_ratio")
    sheet.step("V₂/V₃ as sold", seen, "A higher figure points to more failures of late.")


def _attrition(sheet: Sheet) -> None:
    sheet.section("What attrition does to the three-year answer")
    rows: list[list[Item]] = []
    for share in (1, 0.9, 0.8, 0.7, 0.5):
        given = _arguments("Three", str(share))
        mmbf = Answer(f"SALES_MMBF({given})", styles.MEASURE, f"Mmbf_at_{100 * share:.0f}")
        rows.append([f"{share:.0%}", mmbf, Answer(f"SALES_RELIABILITY({given})", _DIGITS), None])
    sheet.table(["Older vehicles still in use", "MMBF", "For a year", ""], rows, [1, 1, 1, 3])
    sheet.text(
        "Ignoring scrapped vehicles makes the part look better than it is. So does missing the "
        "spares that other suppliers sell.",
        styles.NOTE,
    )

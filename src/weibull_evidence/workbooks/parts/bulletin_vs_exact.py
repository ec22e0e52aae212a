"""The parts of a page that set a bulletin's formula beside the exact answer.

Each page has `[Confidence]`, which is required, and `[Exact_confidence]`, which decides.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from weibull_evidence.workbooks.kit import charts, styles
from weibull_evidence.workbooks.kit.charts import Series
from weibull_evidence.workbooks.kit.formulas import confidence_text, percent, quoted, say
from weibull_evidence.workbooks.kit.sheet import Answer, Item, Sheet, Words
from weibull_evidence.workbooks.parts.fitted_sample import OVERRULED

LIFE_AXIS = '[Quantity]&IF([Unit]="",""," ("&[Unit]&")")'
SHOWN = "[Exact_confidence]>=[Confidence]"
PASS_OR_FAIL = ("PASS", "FAIL")
_RIGHT = styles.STRONG | styles.RIGHT
_NOTE = styles.NOTE | styles.INDENT


@dataclass(frozen=True)
class Formula:
    """A bulletin's formula in words, and in `call` as the cell `[key]` calculates it."""

    label: str
    key: str
    mathematics: str
    call: str


def source(situation: int, *tables: str) -> str:
    """The subtitle, which calls the data made up only while one of these tables holds them."""
    made_up = ",".join(f"[{key}_data_is_example]" for key in tables or ["sample"])
    words = quoted(f"Leonard G. Johnson, Statistical Bulletin, August 1983, situation {situation}.")
    return f'={words}&IF(OR({made_up})," The example\'s data are made up.","")'


def of_1983(numeral: str, mathematics: str, call: str) -> Formula:
    """One of the seven formulas."""
    return Formula(f"1983 formula {numeral}", f"Formula_{numeral}", mathematics, call)


def plain_percent(confidence: str) -> str:
    """A confidence as text, without a string of nines unless `[Confidence]` asks for them."""
    return confidence_text(confidence, required="[Confidence]")


def against_required(claim: str, **parts: str) -> str:
    """A formula for the sentence that gives the exact confidence in a claim."""
    exact, required = plain_percent("[Exact_confidence]"), percent("[Confidence]")
    near = f'IF(AND(NOT({SHOWN}),{exact}={required}),"just under ","")'
    template = f"The confidence that {claim} is {{near}}{{exact}}, and {{required}} is required."
    return say(template, near=near, exact=exact, required=required, **parts)


def three_way_verdict(sheet: Sheet, sentence: str, *, ending: str = '""') -> None:
    """YES, NO if the opposite is shown, or NOT SHOWN. `sentence` and `ending` are formulas."""
    opposite = "1-[Exact_confidence]>=[Confidence]"
    headline = f'IF({SHOWN},"YES",IF({opposite},"NO","NOT SHOWN"))'
    meaning = (
        f'IF({SHOWN},"",IF({opposite}," The data show the opposite.",'
        '" The data do not settle it either way: more units might."))'
    )
    words = f"{sentence}&{meaning}&{ending}&[see_cautions]"
    sheet.verdict(headline, words, good=SHOWN, bad="TRUE", lines=4)


def decision(
    sheet: Sheet,
    exact: str,
    formulas: Sequence[Formula],
    why: str,
    words: tuple[str, str] | None = None,
    *,
    contradicted: str = "FALSE",
    looks: tuple[styles.Style, styles.Style] = (styles.GOOD, styles.BAD),
) -> None:
    """The confidences side by side, each with its verdict, and `why` where they disagree.

    Without `words` for a pass and a fail, the page has a `three_way_verdict`, and a formula only
    agrees with it or not. No method passes while the formula `contradicted` is true.
    """
    sheet.section("The decision")

    def row(label: str, call: str, key: str, note: str, bold: bool = False) -> list[Item]:
        reached = f"AND([{key}]>=[Confidence],NOT({contradicted}))"
        if words:
            met = f'IF({reached},"{words[0]}","{words[1]}")'
        else:
            met = "[Verdict]" if bold else f'IF({reached}=({SHOWN}),"agrees","disagrees")'
        return [
            Words(label, styles.STRONG if bold else styles.TEXT),
            Answer(call, styles.CONFIDENCE, key, bold),
            Words(
                f'=IF(ISTEXT([{key}]),"n/a",{met})',
                _RIGHT,
                key=f"{key.removesuffix('_confidence')}_verdict",
            ),
            Words(note, _NOTE),
        ]

    rows = [
        row(
            "Exact (decides)",
            exact,
            "Exact_confidence",
            "Holds for few results as well as for many.",
            True,
        )
    ]
    rows += [row(f.label, f.call, f.key, f.mathematics) for f in formulas]
    table = sheet.table(["Method", "Confidence", "Verdict", "How"], rows, [1, 1, 1, 3])
    deciding = replace(table, rows=1)
    for word, style in zip(words or ("YES", "NOT SHOWN"), looks, strict=True):
        sheet.highlights.append((deciding, f'{deciding.relative}="{word}"', style))
    keys = [f"[{f.key}]" for f in formulas]
    differs = ",".join(f"AND(ISNUMBER({key}),({key}>=[Confidence])<>({SHOWN}))" for key in keys)
    agree = quoted("The bulletin and the exact method reach the same verdict.")
    disagree = quoted(f"The verdicts differ. {why} The exact answer decides.")
    silent = quoted(
        "The bulletin's formula gives no answer for these data. The exact answer decides."
    )
    note = f"IF(COUNT({','.join(keys)})=0,{silent},IF(OR({differs}),{disagree},{agree}))"
    sheet.text(f"=IF({contradicted},{quoted(OVERRULED)},{note})", lines=2, key="Bulletin_note")


def cautions(sheet: Sheet, found: Sequence[str], lines: int) -> None:
    """The foot of the page, from formulas that are each a warning or ""."""
    sheet.section("Checks and warnings")
    cells = [sheet.working(f'IFERROR({formula},"")') for formula in found]
    joined = sheet.working("TRIM(" + '&" "&'.join(cells) + ")")
    sheet.working(
        f'IF({joined}="",""," Read the warnings at the foot of the page.")', "see_cautions"
    )
    clear = quoted(
        "No warnings. The exact answer assumes Weibull lives, which a small test can hardly check."
    )
    listed = sheet.working(f'IF([problem]="",IF({joined}="",{clear},{joined}),"")', "Warnings")
    sheet.end_page(lines=lines + 1, under=listed)
    sheet.highlights.append((sheet.keys["foot"], f'{joined}<>""', {"font_color": styles.RED}))


def add_line(sheet: Sheet, name: str, slope: str, theta: str) -> None:
    """Draw a Weibull line of that slope and θ, both formulas, on the plot just placed."""
    share = f"(LN({theta})+([y_low]+{{y}}*[y_span])/{slope}-[x_low])/[x_span]"
    ends = [f"=IFERROR(IF([plotted],{share.format(y=y)},-5),-5)" for y in (0, 1)]
    sheet.working_column(ends, "line_x")
    sheet.working_column([0, 1], "line_y")
    area, chart = sheet.charts.pop()
    line = Series(name, "[line_x]", "[line_y]", charts.line(styles.RED, 1.5, "long_dash"))
    sheet.charts.append((area, replace(chart, series=[*chart.series, line])))

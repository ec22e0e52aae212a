"""The working behind "Your data": the results in order, each shape's answer, and the fit."""

from weibull_evidence.stats.core.family import (
    DISTRIBUTION_TITLES,
    FAMILIES,
    LOGNORMAL,
    MEASUREMENT,
    NORMAL,
    WEIBULL,
)
from weibull_evidence.workbooks.kit import styles
from weibull_evidence.workbooks.kit.formulas import confidence_text, number, quoted, say, strict
from weibull_evidence.workbooks.kit.sheet import Item, Sheet, Words
from weibull_evidence.workbooks.parts.requirement import LIMITS, achieved_text
from weibull_evidence.workbooks.plots.run_chart import Run, run_chart
from weibull_evidence.workbooks.plots.shapes import by_family
from weibull_evidence.workbooks.report.pictures import X_TITLE
from weibull_evidence.workbooks.report.verdict_rows import VerdictRows

_SHAPES = [family.title for family in FAMILIES.values()]
_METHODS = ("Log-parametric", "Moment", "Non-parametric")
_REQUIRED = "[Required_confidence]"


def details(page: Sheet, table: VerdictRows, run: Run, overflow: str) -> Sheet:
    """It calls no function: every figure is worked out on the page, and lent."""
    sheet = Sheet(
        "Details",
        "The working behind the verdict",
        f'Every figure follows the sheet "{page.name}".',
        prefix="Details_",
        widths=(190, 112, 112, 338),
        one_page=True,
    )

    def lent(formula: str) -> str:
        return sheet.borrow(page, page.working(formula))

    sheet.version = sheet.borrow(page, "[version]")
    sheet.watched.append(sheet.borrow(page, "[edits]"))
    problem, verdict = sheet.borrow(page, "[problem]"), lent(table["Verdict"])
    sheet.check(f'{problem}<>""', "=" + problem)
    sheet.verdict(verdict, lent("[sentence]"), good=f'{verdict}="PASS"', bad="TRUE", lines=3)
    sheet.section("The results in their order")
    run_chart(sheet, sheet.take(13), page, run, LIMITS, X_TITLE)
    sheet.section("The confidence under each distribution")
    rows: list[list[Item]] = []
    for shape in (*_SHAPES, "Count only"):
        confidence, suits, decides = map(lent, _shape_row(table, shape))
        figures = (Words("=" + text, styles.FIGURE) for text in (confidence, suits))
        rows.append([shape, *figures, Words("=" + decides, styles.STRONG | styles.INDENT)])
    sheet.table(["Distribution", "Confidence", "Suits the data?", ""], rows)
    sheet.section("The fit, and further notes")
    paragraphs = [
        f'{_fit(table)}&" "&{page.working(_checks(table), "Checks")}',
        f'IF([lifelike],"",{table["Indices"]}&" "&{table["Within"]})&" "&'
        f'IF([k_shown],{table["Check"]},"")',
        page.working(_johnson(table), "Bulletin_note"),
    ]
    texts = [lent(f"TRIM({text})") for text in paragraphs] + [lent(overflow)]
    joined = "&".join(f'IF({text}="","",{text}&CHAR(10))' for text in texts)
    sheet.end_page(lines=26, under=sheet.working(joined, "notes"))
    return sheet


def _shape_row(table: VerdictRows, shape: str) -> tuple[str, str, str]:
    confidence, plausible = table[f"{shape} confidence"], table[f"{shape} plausible"]
    suits = f'IF({plausible}="","n/a",IF({plausible}=1,"yes","no"))'
    aside = '""'
    if shape == WEIBULL.title:
        of_dimension = f"[Distribution]={quoted(DISTRIBUTION_TITLES[MEASUREMENT])}"
        # Had it been weighed, a lower confidence would have decided.
        left_out = f"AND({of_dimension},N({plausible})=1,N({confidence})<N({table['Confidence']}))"
        suits = f'IF({left_out},"not weighed",{suits})'
        aside = f'IF({of_dimension},"For a dimension, it needs strong evidence.","")'
    return (
        f'IFERROR({achieved_text(strict(confidence), _REQUIRED)},"n/a")',
        suits if shape in _SHAPES else '"always"',
        f'IF({table["Distribution"]}={quoted(shape)},"This one decides.",{aside})',
    )


def _fit(table: VerdictRows) -> str:
    location, scale = strict(table["Location"]), strict(table["Scale"])
    # As many decimals as the scale has, however far the data are from zero.
    figures = {"m": f"ROUND({location},MIN(12,3-INT(LOG10({scale}))))", "s": number(table["Scale"])}
    sigma = " For complete data this σ divides by n, where a standard deviation divides by n − 1."
    words = {
        NORMAL: say("normal, with μ = {m} and σ = {s}." + sigma, **figures),
        LOGNORMAL: say("lognormal: ln x has μ = {m} and σ = {s}." + sigma, **figures),
        WEIBULL: say(
            "Weibull, with slope {b} and characteristic value {theta}.",
            b=number(table["Slope"]),
            theta=number(table["Theta"], 5),
        ),
    }
    fitted = by_family(table["Paper"], words.__getitem__, "NA()")
    return f'IFERROR("The fit to all rows, by maximum likelihood, is "&{fitted},"")'


def _checks(table: VerdictRows) -> str:
    return f'TRIM({table["Fit check"]}&" "&{table["Reach"]})'


def _johnson(table: VerdictRows) -> str:
    """A formula for what the 1976 formulas say, or for "" where none applies."""

    def answer(name: str, confidence: str, evidence: str) -> str:
        words = say(
            f" {name}: {{confidence}}, evidence {{evidence}}.",
            confidence=confidence_text(table[confidence], required=_REQUIRED),
            evidence=number(table[evidence]),
        )
        return f'IF(ISNUMBER({table[confidence]}),{words},"")'

    answers = [answer(name, f"{name} confidence", f"{name} evidence") for name in _METHODS]
    text = say(
        "Johnson's formulas of 1976, with evidence as the log of the odds.{answers}{exact} {note}",
        answers="&".join(answers),
        exact=answer("Exact, which decides", "Confidence", "Exact evidence"),
        note=table["Bulletin formulas"],
    )
    applies = ",".join(table[f"{name} confidence"] for name in _METHODS)
    return f'IF(COUNT({applies})>0,{text},"")'

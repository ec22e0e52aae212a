"""The working behind "Your data": each shape's answer, the fit, and Johnson's formulas."""

from weibull_evidence.stats.core.family import FAMILIES, LOGNORMAL, NORMAL, WEIBULL
from weibull_evidence.workbooks.kit import styles
from weibull_evidence.workbooks.kit.formulas import number, quoted, say
from weibull_evidence.workbooks.kit.sheet import Item, Sheet, Words
from weibull_evidence.workbooks.plots.shapes import by_family
from weibull_evidence.workbooks.report.remarks import PLAIN
from weibull_evidence.workbooks.report.verdict_rows import VerdictRows

_SHAPES = [family.title for family in FAMILIES.values()]
_METHODS = ("Log-parametric", "Moment", "Non-parametric")
_NOTE = styles.NOTE | styles.INDENT


def details(page: Sheet, table: VerdictRows, overflow: str) -> Sheet:
    """It calls no function: every figure is a row of the page's table."""
    sheet = Sheet(
        "Details",
        "The working behind the verdict",
        f'Every figure follows the sheet "{page.name}". There is nothing to type here.',
        prefix="Details_",
        widths=(190, 112, 112, 338),
    )
    lent = _Borrowed(sheet, page, table)
    sheet.version = lent.key("[version]")
    sheet.watched.append(lent.key("[edits]"))
    sheet.check(f'{lent.key("[problem]")}<>""', "=" + lent.key("[problem]"))
    verdict = lent.row("Verdict")
    sheet.verdict(verdict, lent.key("[sentence]"), good=f'{verdict}="PASS"', bad="TRUE", lines=3)
    _shapes(sheet, lent)
    _fit(sheet, lent)
    _johnson(sheet, lent)
    sheet.section("Further warnings and notes")
    rest = lent.key(overflow)
    sheet.text(f'=IF({rest}="","None: all are on the first page.",{rest})', PLAIN, lines=17)
    sheet.end_page("")
    return sheet


class _Borrowed:
    """The page's cells, under keys of the sheet that shows them."""

    def __init__(self, sheet: Sheet, page: Sheet, table: VerdictRows) -> None:
        self.sheet, self.page, self.table = sheet, page, table

    def key(self, key: str) -> str:
        name = key[1:-1]
        self.sheet.foreign_keys[f"page_{name}"] = self.page, name
        return f"[page_{name}]"

    def row(self, label: str) -> str:
        return self.key(self.table[label])

    def figure(self, label: str, number_format: str) -> Words:
        row = self.row(label)
        return Words(f'=IF({row}="","n/a",{row})', styles.FIGURE | {"num_format": number_format})


def _shapes(sheet: Sheet, lent: _Borrowed) -> None:
    sheet.section("The confidence under each distribution")
    rows: list[list[Item]] = []
    for shape in (*_SHAPES, "Count only"):
        if shape in _SHAPES:
            plausible = lent.row(f"{shape} plausible")
            suits = f'IF({plausible}="","cannot be fitted",IF({plausible}=1,"yes","no"))'
        else:
            suits = '"always"'
        decides = f'=IF({lent.row("Distribution")}={quoted(shape)},"This one decides.","")'
        rows.append(
            [
                shape,
                lent.figure(f"{shape} confidence", styles.PERCENT),
                Words("=" + suits, styles.TEXT | styles.RIGHT),
                Words(decides, styles.STRONG | styles.INDENT),
            ]
        )
    sheet.table(["Distribution", "Confidence", "Suits the data?", ""], rows)
    sheet.text(
        '"Not sure" takes the lowest confidence among the shapes that suit the data. "Count only" '
        "assumes no shape, so it is safe for any product, but it needs many more units.",
        styles.NOTE,
    )


def _fit(sheet: Sheet, lent: _Borrowed) -> None:
    sheet.section("The fit, by maximum likelihood")
    paper, location, scale = (lent.row(label) for label in ("Paper", "Location", "Scale"))
    spread = number(scale)
    # As many decimals as the scale has, however far the data are from zero.
    centre = f"ROUND({location},MIN(12,3-INT(LOG10({scale}))))"
    normal = say("Normal, with mean {m} and standard deviation {s}.", m=centre, s=spread)
    logs = say("Lognormal: ln x has mean {m} and standard deviation {s}.", m=centre, s=spread)
    slope, theta = lent.row("Slope"), lent.row("Theta")
    weibull = say(
        "Weibull, with slope {b} and characteristic value {theta}.",
        b=number(slope),
        theta=number(theta, 6),
    )
    words = {NORMAL: normal, LOGNORMAL: logs, WEIBULL: f'IFERROR({weibull},"")'}
    no_fit = quoted("No shape can be fitted to these data.")
    sheet.text("=" + by_family(paper, words.__getitem__, no_fit))
    sheet.text("=" + lent.key("[Checks]"), PLAIN, lines=3)


def _johnson(sheet: Sheet, lent: _Borrowed) -> None:
    sheet.section("Evidence, and Johnson's formulas of 1976")
    methods = [
        ("Required", "Required confidence", "Required evidence", ""),
        ("Exact", "Confidence", "Exact evidence", "This decides. Evidence is the log of the odds."),
        *((name, f"{name} confidence", f"{name} evidence", "") for name in _METHODS),
    ]
    rows: list[list[Item]] = [
        [
            name,
            lent.figure(confidence, styles.PERCENT),
            lent.figure(evidence, styles.EVIDENCE),
            Words(note, _NOTE),
        ]
        for name, confidence, evidence, note in methods
    ]
    sheet.table(["Method", "Confidence", "Evidence", ""], rows)
    sheet.text("=" + lent.key("[Bulletin_note]"), PLAIN, lines=2)

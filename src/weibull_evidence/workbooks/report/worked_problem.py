"""A bulletin's problem of one limit and Weibull data, made of the parts of the page to sign."""

from weibull_evidence.workbooks.kit import styles
from weibull_evidence.workbooks.kit.formulas import number, percent, say
from weibull_evidence.workbooks.kit.grid import Area
from weibull_evidence.workbooks.kit.sheet import Sheet
from weibull_evidence.workbooks.plots.weibull_plot import weibull_plot
from weibull_evidence.workbooks.report.pictures import X_TITLE, diamond, diamond_rule
from weibull_evidence.workbooks.report.remarks import remarks
from weibull_evidence.workbooks.report.summary import banner
from weibull_evidence.workbooks.report.verdict_rows import VerdictRows

_WEIBULL = '"This sheet assumes a Weibull distribution. For any other, use compliance.xlsx."'


class WorkedProblem:
    """The page has `[Sample_data]`, `[Reliability]` and `problem.labels`."""

    def __init__(
        self, sheet: Sheet, limit: str, side: str = "lower", confidence: str = "[Confidence]"
    ) -> None:
        self.sheet, self.limit, self.side, self.confidence = sheet, limit, side, confidence
        self.arguments = f'[Sample_data],{limit},[Reliability],"{side}"'
        for end in ("lower", "upper"):
            sheet.working(limit if end == side else '""', end)
        self.rows = VerdictRows(sheet, "[Sample_data]", confidence, '"weibull"')
        self.supported = self.rows[f"{side.title()} limit supported"]
        self.contradicted = f"{self.rows['Contradicted']}=1"

    def verdict(self, remark: str = '""') -> None:
        """The banner, ending in the formula `remark`, and under it the next step or the margin."""
        banner(self.sheet, self.rows, lives="TRUE", remark=remark)
        margin = say(
            "Margin: at the required confidence, the data support a limit of about {limit}, or a "
            "reliability of {reliability}.",
            limit=number(self.supported),
            reliability=percent(self.rows["Reliability supported"]),
        )
        advice = f'=IF([passed],IFERROR({margin},""),"Next step: "&{self.rows["Next step"]})'
        self.sheet.text(advice, styles.TEXT | styles.INDENT, lines=3, key="Next_step")

    def colour_verdict(self, table: Area) -> None:
        """Colour the exact verdict, at the foot of the table's third column, and no other."""
        cell = Area(table.corners[2], table.column + 2)
        for word, style in (("PASS", styles.GOOD), ("FAIL", styles.BAD)):
            self.sheet.highlights.append((cell, f'{cell.address}="{word}"', style))

    def finish(self) -> Sheet:
        """The plot and the warnings."""
        sheet, rows = self.sheet, self.rows
        sheet.section("Weibull plot")
        weibull_plot(
            sheet,
            [('"Test results"', "[Sample_data]")],
            x_title=X_TITLE,
            y_title='"Percent failed"' if self.side == "lower" else '"Percent below"',
            confidence=self.confidence,
            requirement=diamond(),
            rows=22,
        )
        readable = f"AND([diamond_shown],{self.confidence}>0.5)"
        sheet.text(f'=IF({readable},TRIM({diamond_rule()}),"")', styles.NOTE)
        sheet.take(1)
        # A check that failed is among the warnings.
        unlisted = (
            f'IF(OR({",".join(f"{check}={each}" for each in rows.warnings)}),"",{check})'
            for check in (rows["Fit check"], rows["Reach"])
        )
        checks = sheet.working('&" "&'.join(unlisted), "Checks")
        warnings = ["[sample_data_leftover]", *rows.warnings]
        more = "For the rest, judge these data in compliance.xlsx."
        remarks(sheet, warnings, [checks, _WEIBULL], lines=12, more=more, footer="")
        return sheet

"""What the two life sheets of durability.xlsx share: the machines, and the decision."""

from weibull_evidence.udfs._examples import SAMPLES
from weibull_evidence.workbooks.kit import styles
from weibull_evidence.workbooks.kit.formulas import quoted, say
from weibull_evidence.workbooks.kit.sheet import Answer, Item, Sheet, Words
from weibull_evidence.workbooks.parts.fitted_sample import OVERRULED, FittedSample
from weibull_evidence.workbooks.report.worked_problem import WorkedProblem

SOURCE = "Leonard G. Johnson, Statistical Bulletin, January 1999. “Eq.” gives its equation numbers."


def start_solution(sheet: Sheet, title: str, printed: dict[str, float]) -> FittedSample:
    """The machines' lives, and the steps of their fit with the bulletin's figures."""
    sample = FittedSample(sheet, [[life] for life in SAMPLES["machines"]])
    sample.start_solution(title, printed)
    sheet.text(
        "N counts every unit. The bulletin leaves out any stopped before the goal.", styles.NOTE
    )
    return sample


def decision(worked: WorkedProblem, required: str) -> None:
    """The bulletin's `[Evidence]` beside the exact answer, and a sentence on how they compare."""
    sheet = worked.sheet
    sheet.section("The decision")
    contradicted = worked.contradicted
    theirs = sheet.working(f"AND([Evidence]>={required},NOT({contradicted}))", "bulletin_passes")
    right = styles.STRONG | styles.RIGHT
    exact = f"EXACT_CONFIDENCE({worked.arguments})"
    rows: list[list[Item]] = [
        [
            "Evidence",
            Answer(required),
            Answer(worked.rows["Exact evidence"], key="Exact_evidence_result", bold=True),
            Answer("[Evidence]"),
            Words("The log of the odds.", styles.NOTE | styles.INDENT),
        ],
        [
            "Confidence",
            Answer(worked.confidence, styles.PERCENT, "Required_confidence"),
            Answer(exact, styles.CONFIDENCE, "Exact_confidence_result", bold=True),
            Answer("EVIDENCE_TO_CONFIDENCE([Evidence])", styles.CONFIDENCE, "Bulletin_confidence"),
            Words("The same, as a chance.", styles.NOTE | styles.INDENT),
        ],
        [
            Words("Verdict", styles.STRONG),
            None,
            Words("=" + worked.rows["Verdict"], right),
            Words(f'=IF({theirs},"PASS","FAIL")', right, key="Bulletin_verdict"),
            None,
        ],
    ]
    headers = ["", "Required", "Exact (decides)", "1999 bulletin", ""]
    worked.colour_verdict(sheet.table(headers, rows, [1, 1, 1, 1, 2]))
    agree = quoted("The bulletin's formula and the exact method reach the same verdict.")
    too_sure = say(
        "The bulletin passes these units and the exact method does not. The bulletin's formula "
        "treats the slope as certain, but it is only an estimate from [Sample_units] units. The "
        "exact answer decides."
    )
    too_shy = quoted(
        "The bulletin fails these units and the exact method passes them. The bulletin's formula "
        "is an approximation, so the exact answer decides."
    )
    note = f"IF({theirs}=[passed],{agree},IF({theirs},{too_sure},{too_shy}))"
    sheet.text(f"=IF({contradicted},{quoted(OVERRULED)},{note})", lines=2, key="Bulletin_note")

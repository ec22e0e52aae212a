"""The exact answer beside those of the three 1976 formulas, and why they differ."""

from weibull_evidence.workbooks.kit import styles
from weibull_evidence.workbooks.kit.formulas import quoted
from weibull_evidence.workbooks.kit.sheet import Answer, Item, Words
from weibull_evidence.workbooks.report.worked_problem import WorkedProblem

# Each formula's title in the report, and how its keys and functions start.
_FORMULAS = {"Log-parametric": "Logpar", "Moment": "Moment", "Non-parametric": "Nonpar"}
_RIGHT = styles.STRONG | styles.RIGHT


def methods_table(worked: WorkedProblem, title: str, *, every_question: bool) -> None:
    """Confidence and evidence by each method. `every_question` adds the three inverse questions."""
    sheet = worked.sheet
    sheet.section(title)
    exact = f"EXACT_CONFIDENCE({worked.arguments})"
    confidence: list[Item] = [
        "Confidence in the reliability",
        Answer(worked.confidence, styles.PERCENT, "Required_confidence"),
        Answer(exact, styles.CONFIDENCE, "Exact_confidence", bold=True),
        *_by_formula(worked, "confidence", styles.CONFIDENCE),
    ]
    evidence: list[Item] = [
        "Evidence for the reliability",
        Answer(worked.rows["Required evidence"]),
        Answer(worked.rows["Exact evidence"], key="Exact_evidence", bold=True),
        *_by_formula(worked, "evidence", styles.DECIMAL),
    ]
    rows = [confidence, evidence]
    if every_question:
        # The bulletin's order, with the limit as a fifth question.
        second, fourth, fifth = _inverse_rows(worked)
        rows = [confidence, second, evidence, fourth, fifth]
        rows = [[f"{i}. {label}", *rest] for i, (label, *rest) in enumerate(rows, 1)]
    verdicts = [Words("=" + worked.rows["Verdict"], _RIGHT)]
    for key in _FORMULAS.values():
        own = f"[{key}_confidence]"
        # A formula meets the requirement exactly at its own limit, so rounding must not decide.
        passes = f"AND(ROUND({own}-{worked.confidence},12)>=0,NOT({worked.contradicted}))"
        verdicts.append(Words(f'=IF(ISTEXT({own}),{own},IF({passes},"PASS","FAIL"))', _RIGHT))
    rows.append([Words("Verdict", styles.STRONG), None, *verdicts])
    headers = ["Question", "Required", "Exact (decides)", *_FORMULAS]
    worked.colour_verdict(sheet.table(headers, rows))
    sheet.text(
        "Evidence is the log of the odds. The last three columns are the 1976 bulletin's "
        "formulas. n/a: the method gives no answer.",
        styles.NOTE,
    )
    note = worked.rows["Bulletin formulas"]
    agree = quoted("The 1976 formulas reach the same verdict as the exact method.")
    sheet.text(f'=IF({note}="",{agree},{note})', lines=2, key="Bulletin_note")


def _by_formula(worked: WorkedProblem, what: str, number_format: str) -> list[Item]:
    figures = {key: worked.rows[f"{title} {what}"] for title, key in _FORMULAS.items()}
    return [
        Answer(f'IF({figure}="","n/a",{figure})', number_format, f"{key}_{what}")
        for key, figure in figures.items()
    ]


def _inverse_rows(worked: WorkedProblem) -> list[list[Item]]:
    limit, reliability, confidence = worked.limit, "[Reliability]", worked.confidence
    evidence = worked.rows["Required evidence"]

    def row(label: str, required: Answer, function: str, given: str) -> list[Item]:
        answers = [
            Answer(
                f'IFERROR({method.upper()}_{function}([Sample_data],{given},"{worked.side}"),'
                '"n/a")',
                required.number_format,
                f"{method}_{function.lower()}",
                bold=method == "Exact",
            )
            for method in ("Exact", "Logpar", "Moment")
        ]
        return [label, required, *answers, Words("n/a", styles.FIGURE)]

    share, size = Answer(reliability, styles.PERCENT), Answer(limit, styles.MEASURE)
    return [
        row("Reliability at required confidence", share, "RELIABILITY", f"{limit},{confidence}"),
        row(
            "Reliability at required evidence",
            share,
            "RELIABILITY_AT_EVIDENCE",
            f"{limit},{evidence}",
        ),
        row("Limit that can be guaranteed", size, "LIMIT", f"{reliability},{confidence}"),
    ]

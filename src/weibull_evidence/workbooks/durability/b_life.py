"""The evidence that a B-life reaches its goal: equations 11 to 14 of 1999."""

from weibull_evidence.workbooks.durability.common import SOURCE, decision, start_solution
from weibull_evidence.workbooks.kit import inputs, styles
from weibull_evidence.workbooks.kit.sheet import Answer, Sheet
from weibull_evidence.workbooks.parts.problem import labels, story
from weibull_evidence.workbooks.report.worked_problem import WorkedProblem


def b_life() -> Sheet:
    sheet = Sheet("B-life", "B-life: does the design reach its goal?", SOURCE, prefix="B_life_")
    worked = WorkedProblem(sheet, "[Goal]")
    sheet.working("1-[Fraction]", "Reliability")
    worked.verdict()
    story(
        sheet,
        "A B10 life is the life by which 10% of units have failed. Does the true B-life reach a "
        "goal? The bulletin gives the formula but no example: the data are its ten machines, and "
        "the goal and the confidence are made up.",
    )
    labels(sheet, "Life", "hours")
    sheet.input("Fraction failed, Q", "Fraction", 0.1, inputs.FRACTION, "10% for the B10 life.")
    sheet.input("Goal B-life", "Goal", 3500, inputs.POSITIVE)
    sheet.input("Required confidence", "Confidence", 0.9, inputs.PROBABILITY)
    start_solution(sheet, "Solution: B-life", {})
    life = Answer(
        "WEIBULL_BLIFE([Fraction],[Sample_slope],[Sample_theta])", styles.MEASURE, "Test_life"
    )
    sheet.step("Test B-life", life, "Where the fitted line reaches Q.")
    error = Answer(
        "1/([Sample_slope]*SQRT([Sample_units]*(1+[Fraction])/2))", styles.SMALL, "Standard_error"
    )
    sheet.step("Standard error of ln(B-life), σ", error, "Eq. 11: 1/(b √(N(1+Q)/2))")
    score = Answer("LN([Test_life]/[Goal])/[Standard_error]", key="Score")
    sheet.step("Z-score", score, "Eq. 12, 13: ln(test/goal)/σ = b √(N(1+Q)/2) ln(test/goal)")
    evidence = "BLIFE_EVIDENCE([Goal],[Test_life],[Sample_slope],[Sample_units],[Fraction])"
    sheet.step("Test evidence", Answer(evidence, key="Evidence", bold=True), "Eq. 14: 1.8138 Z")
    supported = Answer(worked.supported, styles.MEASURE, "Supported", bold=True)
    sheet.step(
        "B-life that can be guaranteed",
        supported,
        "By the exact method, at the required confidence.",
    )
    decision(worked, sheet.working("CONFIDENCE_TO_EVIDENCE([Confidence])"))
    return worked.finish()

"""Situation 1 of 1983: a B-life against its target."""

from weibull_evidence.workbooks.kit import inputs, styles
from weibull_evidence.workbooks.kit.formulas import quoted
from weibull_evidence.workbooks.kit.grid import Value
from weibull_evidence.workbooks.kit.sheet import Answer, Sheet
from weibull_evidence.workbooks.parts.bulletin_vs_exact import (
    PASS_OR_FAIL,
    decision,
    of_1983,
    source,
)
from weibull_evidence.workbooks.parts.fitted_sample import FittedSample
from weibull_evidence.workbooks.parts.problem import labels, story
from weibull_evidence.workbooks.report.worked_problem import WorkedProblem

_BEARINGS: list[list[Value]] = [[x] for x in (620, 890, 1080, 1290, 1450, 1680, 1910, 2340)]


def b_life_target() -> Sheet:
    sheet = Sheet(
        "1 B-life target", "Does the B-life reach its target?", source(1), prefix="Target_"
    )
    worked = WorkedProblem(sheet, "[Life]")
    sheet.working("1-[Fraction]", "Reliability")
    worked.verdict()
    story(
        sheet,
        "Eight bearings are run to failure. The B10 life, by which 10% have failed, must be at "
        "least 500 hours. How sure can we be, and what B10 life could we promise?",
    )
    labels(sheet, "Life", "hours")
    sheet.input("Fraction failed, Q", "Fraction", 0.1, inputs.FRACTION, "10% for the B10 life.")
    sheet.input("Target B-life, x", "Life", 500, inputs.POSITIVE)
    sheet.input("Required confidence, C", "Confidence", 0.9, inputs.PROBABILITY)
    sample = FittedSample(sheet, _BEARINGS)
    sample.start_solution()
    line = "[Sample_slope],[Sample_theta]"
    observed = Answer(f"WEIBULL_BLIFE([Fraction],{line})", styles.MEASURE, "Observed")
    sheet.step("B-life on the line, B", observed, "Where the fitted line reaches Q.")
    first = of_1983(
        "I",
        "1/(1 + (x/B)^(b√N/0.55))",
        "BLIFE_CONFIDENCE([Life],[Observed],[Sample_slope],[Sample_units])",
    )
    why = "Formula I treats the slope as certain, though it is only an estimate from these units."
    exact = f"EXACT_CONFIDENCE({worked.arguments})"
    decision(sheet, exact, [first], why, PASS_OR_FAIL, contradicted=worked.contradicted)

    sheet.section("The B-life that can be promised")
    exact = 'EXACT_LIMIT([Sample_data],[Reliability],[Confidence],"lower")'
    sheet.step(
        "Exact (decides)",
        Answer(exact, styles.MEASURE, "Exact_bound", bold=True),
        "The true B-life is above this, at the required confidence.",
    )
    bound = Answer(
        f"BLIFE_BOUND([Fraction],[Confidence],{line},[Sample_units])", styles.MEASURE, "Formula_II"
    )
    sheet.step("1983 formula II", bound, "θ (−ln(1 − Z))^(1/b), Z the (1 − C) rank of order j in N")
    order = Answer("0.3+[Fraction]*([Sample_units]+0.4)", key="Order")
    sheet.step("Its order, j", order, "0.3 + Q (N + 0.4)")
    differ = quoted(
        "Formula II and the exact bound fall on opposite sides of the target. Formula II is "
        "an approximation that takes the slope as certain, so promise the exact figure."
    )
    same = quoted("Formula II and the exact bound fall on the same side of the target.")
    sheet.text(
        f"=IF(([Formula_II]>=[Life])=([Exact_bound]>=[Life]),{same},{differ})",
        lines=2,
        key="Bound_note",
    )
    return worked.finish()

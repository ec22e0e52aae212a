"""The worked example of 1999: entropy, and the evidence that the money calls for."""

from weibull_evidence.workbooks.durability.common import SOURCE, decision, start_solution
from weibull_evidence.workbooks.kit import inputs, styles
from weibull_evidence.workbooks.kit.formulas import number, say
from weibull_evidence.workbooks.kit.sheet import Answer, Item, Printed, Sheet, Words
from weibull_evidence.workbooks.parts.problem import labels, stakes, story
from weibull_evidence.workbooks.report.worked_problem import WorkedProblem


def ten_machines() -> Sheet:
    sheet = Sheet("Ten machines", "Ten machines: will they outlast the warranty?", SOURCE)
    worked = WorkedProblem(sheet, "[Limit]", confidence="[confidence]")
    worked.verdict(
        'IF([bulletin_passes]=[passed],""," The bulletin\'s formula disagrees: see The decision.")'
    )
    story(
        sheet,
        "A maker plans to sell 1,000 machines, none of which should fail within a warranty of "
        "2,000 hours. Ten are run to failure. Is the evidence strong enough for the money at "
        "stake?",
    )
    labels(sheet, "Life", "hours")
    sheet.input("Warranty life, X", "Limit", 2000, inputs.POSITIVE)
    sheet.input("Units to be sold, n", "Sold", 1000, inputs.whole(1))
    notes = (
        "G, for each unit. The bulletin: price 5,000 less cost 4,500.",
        "L, for each unit. The bulletin: cost 4,500 less gain 500.",
        "K. Blank means 1.",
    )
    required = stakes(sheet, 500, 4000, 2, notes)
    start_solution(sheet, "Solution: entropy", {"Sample_slope": 9.54, "Sample_theta": 4869})
    _entropy_steps(sheet, required)
    sheet.working("EVIDENCE_TO_CONFIDENCE([Evidence_needed])", "confidence")
    decision(worked, "[Evidence_needed]")
    _doubt_about_the_slope(sheet)
    return worked.finish()


def _entropy_steps(sheet: Sheet, required: str) -> None:
    steps = [
        (
            "Test entropy at X",
            Answer(
                "WEIBULL_ENTROPY([Limit],[Sample_slope],[Sample_theta])",
                styles.SMALL,
                "Test_entropy",
            ),
            "Eq. 6: (X/θ)^b = −ln R: failures per unit",
            Printed(0.000205897, "0.000000000"),
        ),
        (
            "Fraction failed by X, Q",
            # 1 - exp(-x) loses a tiny x, for which the answer is x itself.
            Answer(
                "IF([Test_entropy]<10^-8,[Test_entropy],1-EXP(-[Test_entropy]))",
                styles.SMALL,
                "Fraction",
            ),
            "Eq. 1, 2, 3: 1 − exp(−entropy)",
            Printed(0.000205876, "0.000000000"),
        ),
        (
            "Test reliability at X, R",
            Answer(
                "WEIBULL_RELIABILITY([Limit],[Sample_slope],[Sample_theta])",
                styles.PERCENT,
                "Test_reliability",
            ),
            "Eq. 4, 5: 1 − Q = exp(−entropy)",
            Printed(0.999794124, "0.0000000%"),
        ),
        (
            "Required reliability",
            Answer("REQUIRED_RELIABILITY([Sold])", styles.PERCENT, "Reliability"),
            "n/(n + 1): no failure among those sold",
            Printed("1000/1001"),
        ),
        (
            "Goal entropy",
            Answer("-LN([Reliability])", styles.SMALL, "Goal_entropy"),
            "Eq. 6: −ln(required reliability)",
            Printed(0.0009995, "0.0000000"),
        ),
        (
            "Test evidence",
            Answer(
                "ENTROPY_EVIDENCE([Goal_entropy],[Test_entropy],[Sample_units])",
                key="Evidence",
                bold=True,
            ),
            "Eq. 15: 1.8138 √(N(1+Q)/2) ln(goal/test entropy)",
            Printed(6.41),
        ),
        (
            "Required odds",
            Answer("EXP([Evidence_needed])", styles.MEASURE, "Odds"),
            "Eq. 7: K × L/G",
            Printed(16),
        ),
        (
            "Required evidence",
            Answer(required, key="Evidence_needed", bold=True),
            "Eq. 8: ln(odds)",
            Printed(2.77),
        ),
    ]
    for label, answer, note, printed in steps:
        sheet.step(label, answer, note, printed=printed)
    rounding = "The bulletin rounds b and θ before it finds the entropy, so the last digits differ."
    sheet.text(sheet.remark(rounding).text, styles.NOTE)


def _doubt_about_the_slope(sheet: Sheet) -> None:
    """The warranty failures to expect at the slopes that the data allow."""
    sheet.section("Why doubt about the slope matters")
    ends = [f'EXACT_SLOPE_BOUND([Sample_data],0.95,"{side}")' for side in ("lower", "upper")]
    cases = [
        ("The shallowest that is likely", ends[0]),
        ("As fitted", "[Sample_slope]"),
        ("The steepest that is likely", ends[1]),
    ]
    rows: list[list[Item]] = []
    for key, (label, slope) in zip(("Shallow", "Fitted", "Steep"), cases, strict=True):
        # Each slope gets the line that best suits the data, by its median estimate.
        failed = f'[Sold]*(1-EXACT_RELIABILITY([Sample_data],[Limit],0.5,"lower",[{key}_slope]))'
        meets = f'=IF([{key}_failures]<=[Sold]*(1-[Reliability]),"yes","NO")'
        rows.append(
            [
                label,
                Answer(slope, "0.00", f"{key}_slope"),
                Answer(failed, '[>=0.005]#,##0.00;"under 0.01"', f"{key}_failures"),
                Words(meets, styles.STRONG | styles.RIGHT),
            ]
        )
    headers = [
        "If the true slope is",
        "Slope",
        "Expected warranty failures",
        "Meets the goal of under 1?",
    ]
    sheet.table(headers, rows, [1, 1, 2, 2])
    sheet.text(
        "="
        + say(
            "[Sample_units] units place the slope only between {low} and {high}, with 90% "
            "confidence. The further the warranty lies from the test results, the more a small "
            "tilt of the line changes the failures there. The bulletin uses the fitted slope "
            "alone; the exact method weighs every slope that the data allow.",
            low=number("[Shallow_slope]", 3),
            high=number("[Steep_slope]", 3),
        ),
        lines=3,
    )

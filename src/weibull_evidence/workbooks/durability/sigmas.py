"""Standard deviations as evidence: equations 9 and 10 of 1999."""

from weibull_evidence.workbooks.durability.common import SOURCE
from weibull_evidence.workbooks.kit import inputs, styles
from weibull_evidence.workbooks.kit.formulas import number, say
from weibull_evidence.workbooks.kit.sheet import Answer, Item, Printed, Sheet
from weibull_evidence.workbooks.parts.problem import story


def sigmas() -> Sheet:
    sheet = Sheet(
        "Sigmas", "Sigmas as evidence: is the process off its nominal?", SOURCE, prefix="Sigmas_"
    )
    # Rounding keeps a value exactly on the alarm line from slipping under it.
    out = "ROUND(ABS([Score]),9)>=[Alarm]"
    sheet.verdict(
        f'IF({out},"OUT OF CONTROL","NO ALARM")',
        say(
            "The measurement is {z} sigmas from nominal. That is {evidence} units of evidence of a "
            "real shift, and the alarm is set at {alarm}.",
            z=number("ABS([Score])", 3),
            evidence=number("[Evidence]", 3),
            alarm=number("[Alarm_evidence]", 3),
        ),
        bad=out,
        lines=2,
    )
    story(
        sheet,
        "Quality control counts how many standard deviations (sigmas) a measurement lies from its "
        "nominal value. The bulletin turns that count into evidence, the scale on which it also "
        "judges life tests. It gives no example, so these figures are made up.",
    )
    sheet.input("Nominal value", "Nominal", 25, inputs.NUMBER)
    sheet.input("Measured value", "Measured", 25.14, inputs.NUMBER)
    sheet.input(
        "Standard deviation, σ",
        "Sigma",
        0.04,
        inputs.POSITIVE,
        "Of the process, known from long running.",
    )
    sheet.input("Alarm at this many sigmas", "Alarm", 3, inputs.POSITIVE, "Three is the custom.")
    sheet.section("Solution")
    sheet.step(
        "Z-score", Answer("([Measured]-[Nominal])/[Sigma]", key="Score"), "(measured − nominal)/σ"
    )
    evidence = Answer("Z_TO_EVIDENCE(ABS([Score]))", key="Evidence", bold=True)
    sheet.step("Evidence of a shift, either way", evidence, "Eq. 9, 10: (π/√3) Z = 1.8138 Z")
    sheet.step("Evidence at the alarm", Answer("Z_TO_EVIDENCE([Alarm])", key="Alarm_evidence"))

    sheet.new_example()
    sheet.section("Sigmas, evidence and confidence")
    printed = {3: 5.44, 6: 10.88}
    rows: list[list[Item]] = [
        [
            f"{z} sigma",
            Answer(f"Z_TO_EVIDENCE({z})", "0.00", f"evidence_{z}"),
            Printed(printed.get(z, "")),
            Answer(f"EXP([evidence_{z}])", '#,##0" to 1"'),
            Answer(f"EVIDENCE_TO_CONFIDENCE([evidence_{z}])", styles.PERCENT),
            Answer(f"NORMSDIST({z})", styles.PERCENT),
        ]
        for z in range(1, 7)
    ]
    sheet.table(
        ["Distance from nominal", "Evidence", "Printed", "Odds", "Confidence", "Normal curve"], rows
    )
    sheet.text(
        "Evidence replaces the normal curve with a logistic curve of the same standard deviation. "
        "The two are close out to two sigmas; further out, evidence is the more cautious. Both "
        "columns are one-sided.",
        styles.NOTE,
    )
    return sheet

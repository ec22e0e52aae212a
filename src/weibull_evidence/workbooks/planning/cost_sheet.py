"""The sheet that finds the cheapest test size under one of the 1971 models."""

from weibull_evidence.workbooks.kit import inputs, styles
from weibull_evidence.workbooks.kit.formulas import lookup, number, percent, quoted, say
from weibull_evidence.workbooks.kit.powers import shrinking_power
from weibull_evidence.workbooks.kit.sheet import Answer, Printed, Sheet
from weibull_evidence.workbooks.parts.problem import story
from weibull_evidence.workbooks.planning.bulletin_1971 import LINEAR, PRINTED_COSTS, WEIBULL, Model
from weibull_evidence.workbooks.planning.cost_curve import (
    COST,
    average_reliability,
    cost_curve,
    cost_table,
    harm,
)

_SOURCE = "Leonard G. Johnson, Statistical Bulletin, November 1971."
_PLAN_ROWS = 9
_NONE = '"none"'


def cost_sheet(model: Model) -> Sheet:
    sheet = Sheet(
        model.name,
        f"{model.name}: which test size costs least?",
        _SOURCE,
        prefix=model.prefix,
        widths=(226, 96, 74, 74, 74, 70, 70, 76),
    )
    _verdict(sheet, model)
    costs = _problem(sheet, model)
    _solution(sheet, model, costs)
    cost_table(sheet, costs, PRINTED_COSTS if model is LINEAR else ())
    if model is LINEAR:
        slip = "Erratum: the last reliability is 21/22 = 95.45%, where the bulletin prints 95.46%."
        sheet.text(sheet.remark(slip).text, styles.NOTE)
    cost_curve(sheet)
    return sheet


def _verdict(sheet: Sheet, model: Model) -> None:
    sheet.working(f"IFERROR([Total_cost]<{harm('0')},TRUE)", "pays")
    condition = "every unit passes"
    if model is WEIBULL:
        condition = "the largest value is at most {ratio} of the limit"
    plan = say(
        "Testing and expected harm together then cost {total}, the least of any test size. If "
        f"{condition}, the reliability is {{average}} on average, and {{shown}} with "
        "{confidence} confidence.",
        total=number("[Total_cost]"),
        ratio=number("(100*[Ratio])") + '&"%"',
        average=percent("[Reliability]", "2"),
        shown=percent("[Reliability_shown]", "2"),
        confidence=percent("[Confidence]", "4"),
    )
    never = quoted(
        "Even one test costs as much as the harm that it prevents, or more. If a rule demands a "
        "test, one unit is the cheapest, and the figures below are for that."
    )
    size = '"TEST "&FIXED([Size],0)&IF([Size]=1," UNIT"," UNITS")'
    sheet.verdict(
        f'IF([pays],{size},"TESTING DOES NOT PAY")',
        f"IF([pays],{plan},{never})",
        bad="NOT([pays])",
        lines=2,
    )


def _problem(sheet: Sheet, model: Model) -> str:
    """The inputs. Returns them as the arguments that every cost function takes."""
    story(sheet, model.problem)
    sheet.input(
        "Units sold, T",
        "Sold",
        1_000_000,
        inputs.whole(1),
        prompt="In a year, or in the period that one test covers.",
    )
    sheet.input(
        "Cost of testing one unit, C", "Unit_cost", 4000, inputs.AMOUNT, prompt="In any currency."
    )
    sheet.input(
        "Cost of one harmful outcome, H",
        "Harm_cost",
        80000,
        inputs.AMOUNT,
        prompt="Such as an injury or a claim, in the same currency.",
    )
    sheet.input(
        "Chance of harm if none comply, P₁",
        "Risk_if_none",
        1 / 10000,
        inputs.SHARE,
        prompt="For each unit sold. For 1 in 10,000, type =1/10000.",
    )
    sheet.input(
        "Chance of harm if all comply, P₀",
        "Risk_if_all",
        1 / 30000,
        inputs.SHARE,
        prompt="The risk that compliance does not remove.",
    )
    sheet.check(
        "[Risk_if_none]<=[Risk_if_all]",
        "P₁ must be above P₀, or compliance prevents no harm and no test pays. Check that the two "
        "chances of harm are not swapped.",
    )
    power = str(model.power)
    if model.typed_power:
        sheet.input(
            "Power, k", "Power", model.power, inputs.FROM_ZERO, prompt="0 is go/no-go, 1 is linear."
        )
        power = "[Power]"
    sheet.working(power, "k")
    costs = f"[Sold],[Unit_cost],[Harm_cost],[Risk_if_none],[Risk_if_all],{power}"
    if model is WEIBULL:
        sheet.input(
            "Weibull slope, b",
            "Slope",
            2,
            inputs.POSITIVE,
            prompt="Known from experience: it is taken as certain.",
        )
        within = inputs.share_up_to(
            1, "a share above 0% and up to 100%: a value over the limit has failed"
        )
        sheet.input(
            "Largest value ÷ limit, ρ",
            "Ratio",
            0.9,
            within,
            prompt="90% if the largest of all tested is 72 and the limit is 80.",
        )
        costs += ",[Slope],[Ratio]"
    sheet.input(
        "Confidence",
        "Confidence",
        0.9,
        inputs.PROBABILITY,
        prompt="Not in the bulletin. It does not change the test size.",
    )
    # Both kinds of test have 1 - R = (N + offset)^(-1 / s).
    sheet.working("1" if model is WEIBULL else "2", "offset")
    sheet.working("[Margin]" if model is WEIBULL else "1", "s")
    sheet.working("([k]+1)/[s]", "decay")
    return costs


def _solution(sheet: Sheet, model: Model, costs: str) -> None:
    linear, weibull = model is LINEAR, model is WEIBULL
    sheet.section("The model")
    estimate = "1 − (N+1)^(−1/s)" if weibull else "(N+1)/(N+2)"
    sheet.text(
        f"If N units all pass, the average reliability is R = {estimate}. A unit that does not "
        "comply does harm with chance P₀ + (1−R)^k (P₁ − P₀)"
        f"{'' if model.typed_power else f', with k = {model.power}'}. So the total cost is "
        "N C + A (1−R)^(k+1), and it is least where its derivative is zero."
    )
    sheet.section("Solution", printed=linear or weibull)
    stake = Answer("[Sold]*[Harm_cost]*([Risk_if_none]-[Risk_if_all])", COST, "Stake")
    printed = Printed(5333333, styles.MONEY) if linear else None
    sheet.step("Harm at stake, A", stake, "T H (P₁ − P₀)", printed=printed)
    if weibull:
        margin = Answer("[Ratio]^[Slope]", styles.MEASURE, "Margin")
        sheet.step("Effect of the margin, s", margin, "ρ^b", printed=0.81)
    _fractional_optimum(sheet, model, costs)

    size = Answer(f"OPTIMAL_SAMPLE_SIZE({costs})", styles.WHOLE, "Size", bold=True)
    note = "The cheaper of the two neighbours."
    if weibull:
        slip = sheet.remark(
            "Erratum: the bulletin rounds up to 10, but 9 cost less.", note, lines=1
        )
        sheet.step("Cheapest whole number, N", size, slip, printed=10, erratum=True)
    else:
        sheet.step("Cheapest whole number, N", size, note, printed=12 if linear else None)
    reliability = Answer(f"OPTIMAL_RELIABILITY({costs})", styles.PERCENT, "Reliability", bold=True)
    printed = Printed(0.9286, "0.00%") if linear else None
    sheet.step("Average reliability at N", reliability, estimate, printed=printed)
    total = Answer(f"TEST_COST([Size],{costs})", COST, "Total_cost", bold=True)
    printed = Printed(75211, styles.MONEY) if linear else None
    sheet.step("Total cost at N", total, "Testing, plus the harm expected.", printed=printed)
    if weibull:
        above = sheet.working("IF(ISNUMBER([Best_size]),ROUNDUP([Best_size],0),1)")
        rounded = Answer(average_reliability(above), styles.PERCENT, "Reliability_rounded_up")
        sheet.step(
            "Average reliability if rounded up",
            rounded,
            "At the next whole number above the optimum.",
            printed=Printed(0.9482, "0.00%"),
        )
        theta = Answer(lookup("Theta over limit", "[plan]"), "0.0%", "Theta_share")
        sheet.step("Implied θ, as a share of the limit", theta, "ρ / ln(N+1)^(1/b)")
    shown = Answer(
        "1-" + shrinking_power("1-(1-[Confidence])^(1/[Size])", "1/[s]"),
        styles.PERCENT,
        "Reliability_shown",
        bold=True,
    )
    sheet.step(
        "Reliability shown at the confidence",
        shown,
        "Exact. Quote this one: an average is no guarantee.",
    )


def _fractional_optimum(sheet: Sheet, model: Model, costs: str) -> None:
    """The bulletin's two formulas, which take no account of whole numbers."""
    sheet.working_table(f"TEST_PLAN({costs})", "plan", _PLAN_ROWS, 2)
    missing = f"IF(ISNUMBER({lookup('Total cost', '[plan]')}),{_NONE},NA())"
    size = Answer(lookup("Fractional optimum", "[plan]", missing), "#,##0.000", "Best_size")
    reliability = Answer(
        lookup("Fractional reliability", "[plan]", missing),
        styles.PERCENT.replace("0.00%", "0.000%"),
        "Best_reliability",
    )
    labels = "Optimum test size", "Optimum reliability"
    if model is LINEAR:
        slip = sheet.remark(
            "Erratum: " + model.best_reliability + " is 1 − 0.07211.",
            model.best_reliability,
            lines=1,
        )
        sheet.step(labels[0], size, model.best_size, printed=11.86722)
        sheet.step(labels[1], reliability, slip, printed=Printed(0.92889, "0.000%"), erratum=True)
    elif model is WEIBULL:
        slip = sheet.remark(f"Erratum: {model.best_size} is 9.326.", model.best_size, lines=1)
        sheet.step(labels[0], size, slip, printed=9.313, erratum=True)
        follows = sheet.remark(
            f"{model.best_reliability}. Printed for 9.313.", model.best_reliability, lines=1
        )
        sheet.step(labels[1], reliability, follows, printed=Printed(0.943907, "0.0000%"))
    else:
        sheet.step(labels[0], size, model.best_size)
        sheet.step(labels[1], reliability, model.best_reliability)

"""Situation 4 of 1983: life against a goal distribution."""

from weibull_evidence.udfs._examples import SAMPLES
from weibull_evidence.workbooks.kit import inputs, styles
from weibull_evidence.workbooks.kit.formulas import lookup, number, quoted, say
from weibull_evidence.workbooks.kit.grid import Value
from weibull_evidence.workbooks.kit.sheet import Answer, Sheet
from weibull_evidence.workbooks.parts.bulletin_vs_exact import (
    LIFE_AXIS,
    PASS_OR_FAIL,
    SHOWN,
    add_line,
    against_required,
    cautions,
    decision,
    of_1983,
    plain_percent,
    source,
)
from weibull_evidence.workbooks.parts.fitted_sample import FittedSample
from weibull_evidence.workbooks.parts.problem import labels, story
from weibull_evidence.workbooks.plots.weibull_plot import Requirement, weibull_plot

_PUMPS: list[list[Value]] = [[x] for x in SAMPLES["timed"]]
# The goal is a claim about every life. The failures are counted against it at B1, B10 and θ.
_SURVIVING = ("0.99", "0.9", "EXP(-1)")


def goal_line() -> Sheet:
    sheet = Sheet(
        "4 Goal line", "Does life beat a goal distribution?", source(4), prefix="Goal_line_"
    )
    assumed = say(" That takes the product to have the goal's slope, {b}.", b=number("[Slope]"))
    overruled = quoted(
        "More units failed early than the goal line allows, too many to be chance. So the product "
        "does not beat the goal at every life, however long the other units ran."
    )
    sentence = f"IF([contradicted],{overruled},{against_required('life beats the goal')}&{assumed})"
    passes = f"AND({SHOWN},NOT([contradicted]))"
    sheet.verdict(
        f'IF({passes},"PASS","FAIL")', f"{sentence}&[see_cautions]", good=passes, bad="TRUE"
    )
    story(
        sheet,
        "Pumps must outlast a goal line of slope 2 and characteristic life 950 hours. Of seven on "
        "test, four fail, one is taken off early and two still run at 1,500 hours.",
    )
    labels(sheet, "Life", "hours")
    sheet.input(
        "Goal slope, b", "Slope", 2, inputs.POSITIVE, "The product is taken to have this slope too."
    )
    sheet.input(
        "Goal characteristic life, θ",
        "Theta",
        950,
        inputs.POSITIVE,
        "The goal lets 63.2% fail by then.",
    )
    sheet.input("Required confidence", "Confidence", 0.9, inputs.PROBABILITY)
    sample = FittedSample(sheet, _PUMPS)
    _entropy_steps(sample)
    goal = "[Sample_data],[Slope],[Theta]"
    seventh = of_1983(
        "VII",
        "1/(1 + exp(−√r (average entropy − 1)/0.55))",
        f'IF([Failures]=0,"n/a",GOAL_CONFIDENCE({goal}))',
    )
    why = "Formula VII is an approximation, and a poor one with few failures or a timed test."
    counts = (
        f'VERDICT_TABLE([Sample_data],[Theta]*(-LN({share}))^(1/[Slope]),"",{share},0.5,"count")'
        for share in _SURVIVING
    )
    early = (sheet.working(lookup("Contradicted", count, "1") + "=1") for count in counts)
    contradicted = sheet.working(f"OR({','.join(early)})", "contradicted")
    exact = f"EXACT_GOAL_CONFIDENCE({goal})"
    decision(sheet, exact, [seventh], why, PASS_OR_FAIL, contradicted=contradicted)
    sheet.section("Weibull plot")
    point = Requirement("[Theta]", "1-EXP(-1)")
    weibull_plot(
        sheet,
        [('"Test results"', sample.data)],
        x_title=LIFE_AXIS,
        requirement=point,
        bounds=False,
        rows=16,
    )
    add_line(sheet, "Goal line", "[Slope]", "[Theta]")
    sheet.text('=IF([plotted],"Points to the right of the goal line outlast it.","")', styles.NOTE)
    cautions(sheet, [*_goal_warnings(sheet), *sample.doubts()], 5)
    return sheet


def _entropy_steps(sample: FittedSample) -> None:
    """No function returns the total entropy, and only the functions can read every form of table.

    So formula VII is turned round. That is done for the θ that the data suggest, at which its
    confidence is far from 0 and 1, and the total is then scaled to the goal's θ.
    """
    sheet = sample.sheet
    sheet.section("Solution")
    sheet.step("Failures, r", Answer(sample.fact("Failures"), styles.WHOLE, "Failures"))
    theta = sheet.working('EXACT_LIMIT([Sample_data],EXP(-1),0.5,"lower",[Slope])')
    evidence = f"CONFIDENCE_TO_EVIDENCE(GOAL_CONFIDENCE([Sample_data],[Slope],{theta}))"
    sheet.working(
        f"IF([Failures]=0,LN(2),[Failures]+0.55*SQRT([Failures])*{evidence})", "even_entropy"
    )
    total = Answer(f"[even_entropy]*({theta}/[Theta])^[Slope]", styles.MEASURE, "Total_entropy")
    sheet.step(
        "Total entropy", total, "Σ (x/θ)^b over all units: the running done, on the goal's scale."
    )
    average = Answer(
        'IF([Failures]=0,"n/a",[Total_entropy]/[Failures])', styles.MEASURE, "Average_entropy"
    )
    sheet.step("Average entropy per failure", average, "Above 1 is better than the goal.")


def _goal_warnings(sheet: Sheet) -> list[str]:
    timed = quoted(
        "The test is timed: it did not end at a failure. The exact method then counts up to one "
        "more failure, so its confidence is approximate and errs on the safe side."
    )
    steeper = sheet.working("EXACT_SLOPE_CONFIDENCE([Sample_data],[Slope])")
    disputed = say(
        "The data dispute the goal's slope: theirs is {way}, with {confidence} confidence. The "
        "lines then cross, and the product may beat the goal at one life and miss it at another. "
        "Judge the life that matters on the B-life sheet.",
        way=f'IF({steeper}>0.5,"steeper","shallower")',
        confidence=plain_percent(sheet.working(f"MAX({steeper},1-{steeper})")),
    )
    # The median of a gamma distribution of shape r lies below r, and of shape r + 1 above it.
    return [
        f'IF([even_entropy]>[Failures],{timed},"")',
        f'IF(ABS({steeper}-0.5)>0.475,{disputed},"")',
    ]

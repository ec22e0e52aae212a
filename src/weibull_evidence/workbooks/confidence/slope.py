"""Situation 3 of 1983: a Weibull slope against a standard."""

from weibull_evidence.workbooks.kit import inputs
from weibull_evidence.workbooks.kit.formulas import number
from weibull_evidence.workbooks.kit.grid import Value
from weibull_evidence.workbooks.kit.sheet import Answer, Sheet
from weibull_evidence.workbooks.parts.bulletin_vs_exact import (
    LIFE_AXIS,
    add_line,
    against_required,
    cautions,
    decision,
    of_1983,
    source,
    three_way_verdict,
)
from weibull_evidence.workbooks.parts.fitted_sample import FittedSample
from weibull_evidence.workbooks.parts.problem import labels, story
from weibull_evidence.workbooks.plots.weibull_plot import weibull_plot

_BELTS: list[list[Value]] = [[x] for x in (310, 640, 820, 1150, 1380, 1720, 2050, 2610, 3400)]


def one_slope() -> Sheet:
    sheet = Sheet(
        "3 Slope", "Is the Weibull slope above a standard?", source(3), prefix="One_slope_"
    )
    claim = against_required("the true slope is above {standard}", standard=number("[Standard]"))
    three_way_verdict(sheet, claim)
    story(
        sheet,
        "Nine belts are run to failure. A slope above 1 means that they wear out, so that "
        "replacing them on a schedule helps. At 1, they fail at random. Do the belts wear out?",
    )
    labels(sheet, "Life", "hours")
    sheet.input("Standard slope", "Standard", 1, inputs.POSITIVE, "1 tests for wear-out.")
    sheet.input("Required confidence", "Confidence", 0.9, inputs.CONVINCING)
    sample = FittedSample(sheet, _BELTS)
    sample.start_solution()
    for side, word in (("lower", "above"), ("upper", "below")):
        bound = f'EXACT_SLOPE_BOUND([Sample_data],[Confidence],"{side}")'
        note = f"The true slope is {word} this, at the required confidence."
        sheet.step(f"Exact {side} bound on the slope", Answer(bound, key=f"Exact_{side}"), note)
    fifth = of_1983(
        "V",
        "1/(1 + exp(−(√(2N)/0.55)(1 − standard/b)))",
        "SLOPE_CONFIDENCE([Standard],[Sample_slope],[Sample_units])",
    )
    why = "Formula V is an approximation, and gives any unfailed unit the weight of a failure."
    decision(sheet, "EXACT_SLOPE_CONFIDENCE([Sample_data],[Standard])", [fifth], why)
    sheet.section("Weibull plot")
    weibull_plot(sheet, [('"Test results"', sample.data)], x_title=LIFE_AXIS, bounds=False, rows=16)
    add_line(sheet, "Standard slope", "[Standard]", "[Sample_theta]")
    cautions(sheet, [sample.timed(), *sample.doubts()], 4)
    return sheet

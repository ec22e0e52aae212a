"""The sheets of confidence.xlsx that compare two designs: by life, and by slope."""

from collections.abc import Sequence

from weibull_evidence.workbooks.kit import inputs, styles
from weibull_evidence.workbooks.kit.formulas import number, percent, quoted, say
from weibull_evidence.workbooks.kit.grid import Value
from weibull_evidence.workbooks.kit.sheet import Answer, Item, Sheet, Words
from weibull_evidence.workbooks.parts.bulletin_vs_exact import (
    LIFE_AXIS,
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

Rows = Sequence[Sequence[Value]]

# Suspensions are in the value column, so that typing over an example leaves no status behind.
_OLD_SHAFTS: Rows = [[x] for x in (52, 78, 96, 118, 137, 165, 204, "90+")]
_NEW_SHAFTS: Rows = [[x] for x in (84, 121, 152, 183, 214, 248, 290, "130+", "290+", "290+")]
_HAND_WELDS: Rows = [[x] for x in (31, 58, 79, 104, 131, 166, 212, 295)]
_ROBOT_WELDS: Rows = [[x] for x in (74, 98, 113, 127, 139, 151, 164, 178, 195, 221)]
# Two lines always cross somewhere. It matters between these shares failed, or out to the one asked.
_CROSSING_FROM, _CROSSING_TO = 0.01, 0.99
_NOTE = styles.NOTE | styles.INDENT


def _designs(sheet: Sheet, first: Rows, second: Rows) -> tuple[FittedSample, FittedSample]:
    a = FittedSample(sheet, first, "A", "Design A", another_follows=True)
    b = FittedSample(sheet, second, "B", "Design B")
    a.require_fit()
    b.require_fit()
    return a, b


def _side_by_side(a: FittedSample, b: FittedSample, more: Sequence[Sequence[Item]] = ()) -> None:
    a.sheet.section("Solution")
    rows: list[Sequence[Item]] = [
        [label, first, second, Words(note, _NOTE)]
        for (label, first, note), (_, second, _) in zip(a.steps(), b.steps(), strict=True)
    ]
    a.sheet.table(["", a.title, b.title, ""], [*rows, *more], [1, 1, 1, 3])


def _plot_and_cautions(a: FittedSample, b: FittedSample, rows: int = 21) -> None:
    sheet = a.sheet
    sheet.section("Weibull plot")
    samples = [(quoted(design.title), design.data) for design in (a, b)]
    weibull_plot(sheet, samples, x_title=LIFE_AXIS, bounds=False, rows=rows)
    cautions(sheet, [a.timed(), b.timed(), *a.doubts(), *b.doubts()], 8)


def two_lives() -> Sheet:
    sheet = Sheet(
        "2 Two designs",
        "Does design B outlast design A?",
        source(2, "a", "b"),
        prefix="Lives_",
    )
    sheet.working(say("B{share} life", share=number("(100*[Fraction])")), "life")
    times = f'IF(ABS([Ratio]-1)<0.005,"about",{number("[Ratio]", 3)}&" times")'
    size = say(" On the fitted lines, it is {times} as long.", times=times)
    claim = against_required("B's [life] is longer than A's")
    three_way_verdict(sheet, f"{claim}&{size}", ending="[Crossing]")
    story(
        sheet,
        "Eight shafts of the present design, A, and ten of a new one, B, go on a fatigue rig. Some "
        "come off unfailed. Is the new design really better, or was it lucky?",
    )
    labels(sheet, "Life", "thousand cycles")
    sheet.input(
        "Which life matters? Fraction failed, Q",
        "Fraction",
        0.1,
        inputs.FRACTION,
        "10% compares the B10 lives, by which the first tenth fail. 50% compares typical lives.",
    )
    sheet.input("Required confidence", "Confidence", 0.9, inputs.CONVINCING)
    a, b = _designs(sheet, _OLD_SHAFTS, _NEW_SHAFTS)
    _life_steps(a, b)
    both = "[A_observed],[B_observed],[Common_slope],[A_units],[B_units]"
    formulas = [
        of_1983(
            "III",
            "1/(1 + ρ^(−b T^¼ √(2Q)))",
            f'IF([Fraction]>0.5,"n/a",BLIFE_COMPARE_NONPAR({both},[Fraction]))',
        ),
        of_1983("IV", "1/(1 + ρ^(−b T^¼))", f"BLIFE_COMPARE({both})"),
    ]
    why = "Formulas III and IV give both designs one slope, and take it as certain."
    decision(sheet, "EXACT_BLIFE_COMPARE([A_data],[B_data],[Fraction])", formulas, why)
    sheet.working(_crossing(sheet), "Crossing")
    _plot_and_cautions(a, b)
    return sheet


def _crossing(sheet: Sheet) -> str:
    """A formula for the sentence that says where the fitted lines cross, or for ""."""
    entropy = "EXP(LN([B_theta]/[A_theta])/(1/[A_slope]-1/[B_slope]))"
    share = sheet.working(f"IFERROR(1-EXP(-{entropy}),0)")
    sentence = say(
        " The lines cross at {share} failed: {steeper} lasts longer before that and {other} after, "
        "so this verdict holds for the [life] only.",
        share=percent(share),
        steeper='IF([B_slope]>[A_slope],"B","A")',
        other='IF([B_slope]>[A_slope],"A","B")',
    )
    matters = (
        f"AND({share}>=MIN({_CROSSING_FROM},[Fraction]),{share}<=MAX({_CROSSING_TO},[Fraction]))"
    )
    return f'IFERROR(IF({matters},{sentence},""),"")'


def _life_steps(a: FittedSample, b: FittedSample) -> None:
    sheet = a.sheet
    lives = (
        Answer(
            f"WEIBULL_BLIFE([Fraction],[{key}_slope],[{key}_theta])",
            styles.MEASURE,
            f"{key}_observed",
        )
        for key in "AB"
    )
    bounds = (
        Answer(
            f'EXACT_LIMIT([{key}_data],1-[Fraction],[Confidence],"lower")',
            styles.MEASURE,
            f"{key}_bound",
        )
        for key in "AB"
    )
    more: list[list[Item]] = [
        ["B-life on the line", *lives, Words("Where each fitted line reaches Q.", _NOTE)],
        [
            "B-life that can be promised",
            *bounds,
            Words("Exact, each design with its own slope.", _NOTE),
        ],
    ]
    _side_by_side(a, b, more)
    sheet.step(
        "Ratio of B-lives, ρ",
        Answer("[B_observed]/[A_observed]", styles.MEASURE, "Ratio"),
        "B over A.",
    )
    mean = "([A_failures]*[A_slope]+[B_failures]*[B_slope])/([A_failures]+[B_failures])"
    sheet.step(
        "Common slope, b",
        Answer(mean, key="Common_slope"),
        "The mean of the two, weighted by failures.",
    )
    freedom = Answer("([A_units]-1)*([B_units]-1)", styles.WHOLE, "Freedom")
    sheet.step(
        "Degrees of freedom, T",
        freedom,
        "Undefined in the bulletin. Read as (N₁ − 1)(N₂ − 1).",
    )
    steeper = Answer("EXACT_SLOPE_COMPARE([A_data],[B_data])", styles.CONFIDENCE, "Steeper")
    note = "Exact. Near 0% or 100%, the slopes differ."
    sheet.step("Confidence that B's slope is steeper", steeper, note)


def two_slopes() -> Sheet:
    sheet = Sheet(
        "3 Two slopes",
        "Is design B's slope steeper than design A's?",
        source(3, "a", "b"),
        prefix="Slopes_",
    )
    three_way_verdict(sheet, against_required("B's true slope is steeper than A's"))
    story(
        sheet,
        "Eight brackets welded by hand, A, and ten welded by a robot, B, are run to failure. A "
        "steeper slope means less scatter in life. Is the robot more consistent?",
    )
    labels(sheet, "Life", "thousand cycles")
    sheet.input("Required confidence", "Confidence", 0.9, inputs.CONVINCING)
    a, b = _designs(sheet, _HAND_WELDS, _ROBOT_WELDS)
    _side_by_side(a, b)
    factor = Answer("SQRT(1+2*SQRT([A_units]*[B_units])/([A_units]+[B_units]))", key="Factor")
    sheet.step(
        "Factor for the sample sizes, k",
        factor,
        "√(1 + 2√(N₁N₂)/(N₁ + N₂)), where 1 is A and 2 is B",
    )
    spread = Answer("[A_slope]/SQRT(2*[A_units])+[B_slope]/SQRT(2*[B_units])", key="Spread")
    sheet.step("Spread of the two slopes, s", spread, "b₁/√(2N₁) + b₂/√(2N₂)")
    sixth = of_1983(
        "VI",
        "1/(1 + exp(−1.8138 k (b₂ − b₁)/s))",
        "SLOPE_COMPARE([A_slope],[B_slope],[A_units],[B_units])",
    )
    why = "Formula VI is an approximation, and gives any unfailed unit the weight of a failure."
    decision(sheet, "EXACT_SLOPE_COMPARE([A_data],[B_data])", [sixth], why)
    _plot_and_cautions(a, b, rows=14)
    return sheet

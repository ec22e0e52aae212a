"""The MTBF that a timed test shows, and the hours still needed for a goal."""

from weibull_evidence.workbooks.kit import charts, inputs, styles
from weibull_evidence.workbooks.kit.charts import Series
from weibull_evidence.workbooks.kit.formulas import number, optional, percent, quoted, say
from weibull_evidence.workbooks.kit.sheet import Item, Sheet, Words
from weibull_evidence.workbooks.life.blocks import FOOTER, HALVES, Setting, rounded, side_by_side
from weibull_evidence.workbooks.parts.requirement import BRACKETED_UNIT, UNIT, achieved_text
from weibull_evidence.workbooks.parts.signing import comments, identity, signatures
from weibull_evidence.workbooks.plots.frame import Frame

_HOURS, _FAILURES = 5704, 2
_MORE_FAILURES = ("No more", "1 more", "2 more", "3 more")
_COVERS = (
    "This assumes a constant failure rate, and a test that stopped at a set time. It is no "
    "service life: at a constant rate, 63% of units fail before they reach the MTBF. If the units "
    "may wear out, use the sheet Life data."
)


def mtbf_sheet() -> Sheet:
    sheet = Sheet(
        "MTBF",
        "Mean time between failures (MTBF)",
        '=IF([is_example],"A made-up example.","")',
        prefix="MTBF_",
        widths=HALVES,
        one_page=True,
    )
    example = sheet.working(
        f"IFERROR(AND([Hours]={_HOURS},[Failures]={_FAILURES}),FALSE)", "is_example"
    )
    identity(
        sheet, part="Power supply (example)", test="Bench run", quantity=None, only_while=example
    )
    _calculate(sheet)
    _banner(sheet)
    _inputs_and_figures(sheet)
    _still_needed(sheet)
    _chart(sheet)
    comments(sheet)
    signatures(sheet)
    sheet.end_page(FOOTER)
    return sheet


def _calculate(sheet: Sheet) -> None:
    sheet.working(optional("[Goal]"), "goal_given")
    has_goal = sheet.working("ISNUMBER([goal_given])", "has_goal")
    bound = sheet.answer("MTBF_LIMIT([Hours],[Failures],[Confidence])", "exact_bound")
    sheet.working(f'IFERROR(ROUNDDOWN({bound},MAX(0,3-INT(LOG10({bound})))),"")', "Bound")
    sheet.working(f"IFERROR(AND({has_goal},{bound}>=[goal_given]),FALSE)", "passed")
    reached = "GAMMADIST([Hours]/[goal_given],[Failures]+1,1,TRUE)"
    sheet.answer(f'IF({has_goal},{reached},"")', "reached")
    for more in range(len(_MORE_FAILURES)):
        # The bound is in proportion to the time, so this is the time that an MTBF of 1 takes.
        factor = sheet.answer(f"1/MTBF_LIMIT(1,[Failures]+{more},[Confidence])", f"factor_{more}")
        total = sheet.working(f'IFERROR(IF({has_goal},[goal_given]*{factor},""),"")')
        places = f"MAX(0,3-INT(LOG10({total})))"
        total = sheet.working(f'IF({total}="","",ROUNDUP({total},{places}))', f"total_{more}")
        short = f"[goal_given]*{factor}>[Hours]"
        sheet.working(f'IF({total}="","",IF({short},{total}-[Hours],0))', f"further_{more}")
    sheet.define("Still_needed", sheet.keys["further_0"])


def _banner(sheet: Sheet) -> None:
    bound = f"{number('[Bound]')}&{UNIT}"
    shown = say(
        "With {failures} in {hours}, the MTBF is at least {bound}, with {confidence} confidence.",
        failures='FIXED([Failures],0)&IF([Failures]=1," failure"," failures")',
        hours=f"{number('[Hours]', 12)}&{UNIT}",
        bound=bound,
        confidence=percent("[Confidence]", "4"),
    )
    goal = f"{number('[goal_given]', 12)}&{UNIT}"
    met = say(" That meets the goal of {goal}.", goal=goal)
    short = say(
        " That does not show the goal of {goal}, which takes {further} more with no further "
        "failure.",
        goal=goal,
        further=f"{number('[further_0]')}&{UNIT}",
    )
    sheet.verdict(
        f'IF([has_goal],IF([passed],"PASS","FAIL"),"MTBF AT LEAST "&{bound})',
        f'{shown}&IF([has_goal],IF([passed],{met},{short}),"")',
        good="[passed]",
        bad="[has_goal]",
        lines=5,
        under=quoted(_COVERS),
    )


def _inputs_and_figures(sheet: Sheet) -> None:
    together = "Add up the running time of every unit, whether it failed or not."
    settings = [
        Setting("Running time of all units together", "Hours", _HOURS, inputs.POSITIVE, together),
        Setting("Failures in that time", "Failures", _FAILURES, inputs.whole(0)),
        Setting("Unit of time", "Unit", "hours", inputs.LABEL),
        Setting("Confidence", "Confidence", 0.9, inputs.CONVINCING, "One-sided, such as 90%."),
        Setting(
            "Goal for the MTBF",
            "Goal",
            1500,
            inputs.POSITIVE,
            "Leave it empty if there is none.",
            needed="FALSE",
            only_while="[is_example]",
        ),
    ]
    observed = sheet.working('IFERROR([Hours]/[Failures],"")')
    chi_square = sheet.working('IFERROR(2*[factor_0],"")')
    reached = f'=IF([has_goal],{achieved_text("[reached]", "[Confidence]")},"no goal")'
    figures: list[tuple[str, Item]] = [
        ("Observed MTBF: time ÷ failures", rounded(observed, missing='"no failure"')),
        ("Degrees of freedom: 2 × failures + 2", Words("=2*[Failures]+2", styles.FIGURE)),
        ("Chi-square at that confidence", rounded(chi_square, 6)),
        ("Lower bound: 2 × time ÷ chi-square", rounded("[Bound]")),
        ("Confidence that the goal is met", Words(reached, styles.FIGURE, key="Achieved")),
    ]
    side_by_side(sheet, ("The test", "The figures"), settings, figures)


def _still_needed(sheet: Sheet) -> None:
    sheet.section("The running time that a goal needs")
    rows: list[list[Item]] = [
        [
            words,
            rounded(f"[factor_{more}]"),
            rounded(f"[total_{more}]", missing='"no goal"'),
            rounded(f"[further_{more}]", missing='"no goal"'),
        ]
        for more, words in enumerate(_MORE_FAILURES)
    ]
    headers = ["Further failures", "Times the goal", "Time in all", "Time still needed"]
    sheet.table(headers, rows, [1, 1, 2, 2])
    sheet.text(
        "Fix the length of the test before you run on. To stop as soon as the bound reaches the "
        "goal, however many tries that takes, overstates the confidence.",
        styles.NOTE,
    )


def _chart(sheet: Sheet) -> None:
    frame = Frame(sheet, sheet.take(20), "", '[problem]=""', logged="FALSE")
    end = frame.cell("1.15*MAX([Hours],[total_1])", "1")
    frame.set_axis("x", "0", end)
    frame.set_axis("y", "0", f"1.05*MAX({end}/[factor_0],[goal_given])")
    frame.x_grid()
    frame.y_grid()
    looks = charts.line(styles.BLUE, 2), charts.line(styles.BLUE, 1, "dash")
    names = '"The bound with no more failures"', '"The bound with 1 more"'
    for more, (look, name) in enumerate(zip(looks, names, strict=True)):
        xs = frame.column([frame.x("0"), frame.x(end)])
        ys = frame.column([frame.share("y", f"{x}/[factor_{more}]") for x in ("0", end)])
        frame.series.append(Series("Bound", xs, ys, look, False))
        frame.key_entry(name, 0.05, 0.95 - 0.06 * more, frame.drawn, look)
    goal = sheet.working(frame.share("y", "[goal_given]"))
    ends = frame.column(["0", "1"]), frame.column([goal, goal])
    frame.series.append(Series("Goal", *ends, charts.line(styles.RED, 1.5), False))
    red = charts.FONT | {"bold": True, "color": styles.RED}
    shown = f"AND({frame.drawn},[has_goal])"
    frame.label(f'"Goal "&{number("[goal_given]", 12)}', "0.4", goal, shown, "below", red)
    x, y = (sheet.working(at) for at in (frame.x("[Hours]"), frame.share("y", "[exact_bound]")))
    frame.series.append(
        Series("This test", x, y, charts.markers(styles.NAVY, "diamond", 10), False)
    )
    frame.label('"This test"&REPT(" ",3)', x, y, frame.drawn, "left", charts.FONT | {"bold": True})
    frame.draw(
        "The lower bound on the MTBF against the running time, with the goal",
        f'"Running time of all units together"&{BRACKETED_UNIT}',
        f'"MTBF shown"&{BRACKETED_UNIT}',
        '"No picture: see the top of the page"',
    )

"""The success-run planner, which trades units against test length."""

from weibull_evidence.workbooks.kit import charts, inputs, styles
from weibull_evidence.workbooks.kit.charts import Chart, Series
from weibull_evidence.workbooks.kit.formulas import number, percent, say
from weibull_evidence.workbooks.kit.grid import Area
from weibull_evidence.workbooks.kit.powers import shrinking_power
from weibull_evidence.workbooks.kit.sheet import Answer, Item, Sheet
from weibull_evidence.workbooks.parts.problem import story
from weibull_evidence.workbooks.planning.chances import CHANCE, chance_words
from weibull_evidence.workbooks.plots.chart_points import AXIS_NUMBERS, marked_point, plotted

_MULTIPLES = (0.5, 0.75, 1, 1.25, 1.5, 2, 2.5, 3)
_CURVE_STEPS = 24
_SLOPE_ERROR = 0.25


def success_run() -> Sheet:
    sheet = Sheet(
        "Success run",
        "Success run: how many units, and for how long?",
        "The usual plan for a life test, not from the bulletins.",
        prefix="Run_",
        one_page=True,
    )
    good = say(
        " A product of which {expected} last that long passes in {chance} of tests.",
        expected=percent("[Expected]", "4"),
        chance=chance_words("[Chance]"),
    )
    plan = say(
        "If {failing}, the test shows with {confidence} confidence that {reliability} of units "
        "last {life}. Or run the {available} available to {length} each.{good}",
        failing='IF([Failures]=0,"none fails","at most "&FIXED([Failures],0)&'
        'IF([Failures]=1," fails"," fail"))',
        confidence=percent("[Confidence]", "4"),
        reliability=percent("[Reliability]", "4"),
        life=_with_unit("[Life]"),
        available="FIXED([Available],0)",
        length=_with_unit("[Length_needed]"),
        good=f'IF([Expected]="","",{good})',
    )
    units = 'FIXED([Size],0)&IF([Size]=1," UNIT"," UNITS")'
    sheet.verdict(say("RUN {units} TO {length}", units=units, length=_with_unit("[Length]")), plan)
    _problem(sheet)
    _solution(sheet)
    _trade_off(sheet)
    _curve(sheet)
    return sheet


def _with_unit(key: str) -> str:
    return number(key, 9) + '&IF([Unit]="",""," "&[Unit])'


def _size(multiple: str) -> str:
    return f"SUCCESS_RUN_SIZE([Reliability],[Confidence],[Failures],{multiple},[Slope])"


def _length(n: str) -> str:
    return f"[Life]*SUCCESS_RUN_LIFE([Reliability],[Confidence],{n},[Slope],[Failures])"


def _survival(multiple: str, slope: str = "[Slope]", reliability: str = "[Reliability]") -> str:
    return shrinking_power(reliability, f"{multiple}^({slope})")


def _passes(n: str, survival: str) -> str:
    return f"BINOMDIST([Failures],{n},1-{survival},TRUE)"


def _reached(n: str, multiple: str, slope: str = "[Slope]") -> str:
    """The chance that a product only just at the reliability fails the test."""
    return "1-" + _passes(n, _survival(multiple, slope))


def _problem(sheet: Sheet) -> None:
    story(
        sheet,
        "A made-up example: 90% of pumps must last 1,000 hours. The rigs are free for 1,500 hours, "
        "and six pumps are at hand. Running past the required life saves units.",
    )
    sheet.input("Unit", "Unit", "hours", inputs.LABEL)
    sheet.input("Required life", "Life", 1000, inputs.POSITIVE)
    sheet.input(
        "Reliability",
        "Reliability",
        0.9,
        inputs.PROBABILITY,
        prompt="The share of all units that must last that long.",
    )
    sheet.input("Required confidence", "Confidence", 0.9, inputs.PROBABILITY)
    sheet.input(
        "Failures allowed",
        "Failures",
        0,
        inputs.whole(0),
        prompt="Fix this before the test starts.",
    )
    sheet.input(
        "Weibull slope, b",
        "Slope",
        2,
        inputs.POSITIVE,
        prompt="From earlier tests of the same kind of failure.",
    )
    sheet.input(
        "Test length", "Length", 1500, inputs.POSITIVE, prompt="How long each unit can be run."
    )
    sheet.input(
        "Units available",
        "Available",
        6,
        inputs.whole(1),
        prompt="For the other plan: these units, run for longer or shorter.",
    )
    sheet.input(
        "Reliability that you expect",
        "Expected",
        0.99,
        inputs.PROBABILITY,
        prompt="Of a good product, for its chance of passing. It may be blank.",
        needed="FALSE",
    )
    sheet.check(
        "[Available]<=[Failures]",
        "Units available must be more than the failures allowed. Add units, or allow fewer.",
    )
    sheet.no_answer = (
        "These inputs give no workable plan. Check that the test length and the required life are "
        "in the same unit, and check the slope."
    )


def _solution(sheet: Sheet) -> None:
    sheet.section("Solution")
    sheet.step(
        "Test length ÷ required life, L", Answer("[Length]/[Life]", styles.MEASURE, "Multiple")
    )
    survives = Answer(_survival("[Multiple]"), styles.PERCENT, "Survival")
    sheet.step(
        "Chance that one unit lasts the test",
        survives,
        "R^(L^b), for a product that only just meets the reliability R.",
    )
    size = Answer(_size("[Multiple]"), styles.WHOLE, "Size", bold=True)
    sheet.step(
        "Units to test at that length",
        size,
        "The fewest with which such a product passes rarely enough.",
    )
    reached = Answer(_reached("[Size]", "[Multiple]"), styles.CONFIDENCE, "Reached")
    sheet.step("Confidence reached", reached, "A whole number of units gives a little to spare.")
    good = _passes("[Size]", _survival("[Multiple]", reliability="[Expected]"))
    sheet.step(
        "Chance that your product passes",
        Answer(f'IF([Expected]="","",{good})', CHANCE, "Chance", bold=True),
        "Allow a failure to raise it.",
    )
    exact = sheet.working(_length("[Available]"))
    needed = Answer(
        f"ROUNDUP({exact},3-INT(LOG10({exact})))",
        "[>=1000]#,##0;General",
        "Length_needed",
        bold=True,
    )
    sheet.step("Test length for the units available", needed, "Rounded up to four digits.")


def _trade_off(sheet: Sheet) -> None:
    sheet.section("Units against test length")
    rows: list[list[Item]] = []
    for i, multiple in enumerate(_MULTIPLES):
        n = f"[size_{i}]"
        slope = f"[Slope]*{1 - _SLOPE_ERROR if multiple > 1 else 1 + _SLOPE_ERROR}"
        rows.append(
            [
                "The required life" if multiple == 1 else f"{multiple:g} times the required life",
                Answer(f"{multiple}*[Life]", styles.MEASURE),
                Answer(
                    f'IFERROR({_size(str(multiple))},IF(ISNUMBER([Size]),"too many",NA()))',
                    styles.WHOLE,
                    f"size_{i}",
                    bold=True,
                ),
                Answer(f'IF(ISTEXT({n}),"",{n}*{multiple}*[Life])', styles.MEASURE),
                *(
                    Answer(f'IF(ISTEXT({n}),"",{_reached(n, str(multiple), b)})', styles.CONFIDENCE)
                    for b in ("[Slope]", slope)
                ),
            ]
        )
    headers = ["Run each unit to", "Test length", "Units", "All units together", "Confidence"]
    sheet.define("Trade_off", sheet.table([*headers, f"Slope {_SLOPE_ERROR:.0%} off"], rows))
    sheet.text(
        "The last column is the confidence if the slope is wrong in the direction that hurts. A "
        "long test may also bring on a kind of failure that service never sees.",
        styles.NOTE,
    )


def _curve(sheet: Sheet) -> None:
    sheet.section("Every plan on the curve meets the requirement")
    low = sheet.working("MAX([Failures]+1,INT(MIN([Size],[Available])/3))")
    high = sheet.working("2*MAX([Size],[Available])+2")
    steps = [f"ROUND({low}*({high}/{low})^({i}/{_CURVE_STEPS}),0)" for i in range(_CURVE_STEPS + 1)]
    sizes = sheet.working_column([*map(plotted, steps)], "curve_size")
    cells = [Area(sizes.row + i, sizes.column).address for i in range(sizes.rows)]
    sheet.working_column([plotted(_length(n)) for n in cells], "curve_length")
    series = [
        Series("Plans", "[curve_size]", "[curve_length]", charts.line(styles.BLUE, 2.25), False),
        marked_point(sheet, say("{n} needed", n="FIXED([Size],0)"), "[Size]", "[Length]"),
        marked_point(
            sheet,
            say("{n} available", n="FIXED([Available],0)"),
            "[Available]",
            "[Length_needed]",
            styles.NAVY,
            "below",
        ),
    ]
    title = sheet.working('"Test length"&IFERROR(IF([Unit]="",""," ("&[Unit]&")"),"")')
    y_axis = charts.axis(title, AXIS_NUMBERS, min=0)
    sheet.chart(
        Chart(
            "scatter",
            "Test length against units tested",
            series,
            charts.axis("Units tested", AXIS_NUMBERS, min=0),
            y_axis,
        ),
        11,
    )

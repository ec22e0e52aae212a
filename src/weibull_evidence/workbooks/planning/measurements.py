"""The planner of a test of measurements: how many units, the rule to accept them, and the risks."""

from dataclasses import replace

from weibull_evidence.stats.core.family import (
    COUNT,
    DISTRIBUTION_TITLES,
    FAMILIES,
    LOGNORMAL,
    MEASUREMENT,
    NORMAL,
    UNKNOWN,
    WEIBULL,
)
from weibull_evidence.stats.measurement.pass_chance import (
    CURVE_POINTS,
    EXPECTED_POINT,
    MOST_PLANNED,
    REQUIRED_POINT,
)
from weibull_evidence.workbooks.kit import charts, inputs, styles
from weibull_evidence.workbooks.kit.charts import Chart, Series
from weibull_evidence.workbooks.kit.formulas import number, optional, percent, quoted, say
from weibull_evidence.workbooks.kit.grid import Area
from weibull_evidence.workbooks.kit.sheet import Item, Sheet, Words
from weibull_evidence.workbooks.parts.requirement import DISTRIBUTIONS, PROMPTS, UNIT, WHAT_MEASURED
from weibull_evidence.workbooks.planning.chances import CHANCE, chance_words
from weibull_evidence.workbooks.plots.chart_points import plotted

_MULTIPLES = (0.25, 0.5, 0.75, 1, 1.5, 2)
_DEVIATION_ERROR = 0.2
_PPM = '[>1000000]"";[>=1]#,##0;0E+00'  # an axis of many decades may overshoot a million
_FEW_UNITS = 10  # under this, the verdict can hardly tell one shape from another
# The simulation behind most plans cannot tell a higher chance from certainty.
_WANTED_CHANCE = inputs.numeric(
    "a percentage from 10% to 99%, such as 90%",
    "AND({x}>=0.1,{x}<=0.99)",
    styles.TYPED_PERCENT,
    criteria="between",
    minimum=0.1,
    maximum=0.99,
)


def measurements() -> Sheet:
    sheet = Sheet(
        "Measurements",
        "Measurements: how many units?",
        "A plan for a test in which every unit gets a measured value.",
        prefix="Measure_",
        widths=(200, 144, 102, 102, 102, 102),
        one_page=True,
    )
    _verdict(sheet)
    _inputs(sheet)
    _sizes(sheet)
    _operating_curve(sheet)
    return sheet


def _chosen(*names: str) -> str:
    tests = (f"[Distribution]={quoted(DISTRIBUTION_TITLES[name])}" for name in names)
    return f"OR({','.join(tests)})"


def _asked(deviation: str = "[Deviation]") -> str:
    return f"[Mean],{deviation},[lower],[upper],[Reliability],[Confidence]"


def _factor(n: str) -> str:
    return f"K_FACTOR({n},[Reliability],[Confidence],[sides])"


def _misses(n: str) -> str:
    """The most units outside with which a count of n passes."""
    first = f"CRITBINOM({n},1-[Reliability],1-[Confidence])"
    return f"{first}-(BINOMDIST({first},{n},1-[Reliability],TRUE)>1-[Confidence]+1E-12)"


def _verdict(sheet: Sheet) -> None:
    low, high = number("[lower]", 12), number("[upper]", 12)
    k = "FIXED([Factor],3)"
    rules = [
        say("mean − {k} s is at least {low}", k=k, low=low),
        say("mean + {k} s is at most {high}", k=k, high=high),
        say("mean ± {k} s lies between {low} and {high}", k=k, low=low, high=high),
    ]
    by_factor = say(
        "{accept} if {rule}{unit}, where s is the standard deviation{shapes}.{off_centre}",
        accept='IF([sides]=2,"It passes","Accept")',
        off_centre='IF([sides]=2," A mean off centre needs a little less.","")',
        rule=f'CHOOSE(([lower]<>"")+2*([upper]<>""),{",".join(rules)})',
        unit=UNIT,
        shapes=f'IF({_chosen(NORMAL.name)},"",", and the verdict sheet finds no shape that fails")',
    )
    by_count = say(
        "Accept if {misses} outside the limits.",
        misses='IF([Misses]=0,"none is",IF([Misses]=1,"at most 1 is","at most "&[Misses]&" are"))',
    )
    by_verdict = say('Accept if a verdict sheet, set to "[Distribution]", says PASS.')
    sheet.working(f"IF([by_factor],{by_factor},IF([by_count],{by_count},{by_verdict}))", "rule")
    tenths = sheet.working("ROUND(10*[Chance],0)")
    is_round = f"AND(ABS([Chance]-{tenths}/10)<0.015,{tenths}>1,{tenths}<10)"
    in_percent = say("in {chance} of tests", chance=chance_words("[Chance]"))
    counting = say(" A pass/fail test would need {n} units, all good.", n="FIXED([Counted],0)")
    plan = say(
        "[rule] A product like this passes {often}.{counting}{few}",
        often=f'IF({is_round},{tenths}&" times in 10",{in_percent})',
        counting=f'IF([by_count],"",{counting})',
        few=f'IF(OR([by_count],[Size]>={_FEW_UNITS}),""," So few units cannot check the shape.")',
    )
    headline = '"MEASURE "&FIXED([Size],0)&IF([Size]=1," UNIT"," UNITS")'
    sheet.verdict(headline, plan)


def _inputs(sheet: Sheet) -> None:
    sheet.section("The requirement, and the product that you expect")
    kinds = replace(inputs.choice(*DISTRIBUTIONS), wanted="one of the choices in the list")
    prompt = PROMPTS["Distribution"]
    sheet.input(WHAT_MEASURED, "Distribution", DISTRIBUTIONS[0], kinds, prompt=prompt)
    sheet.input("Unit", "Unit", "mm", inputs.LABEL)
    for label, key, value, side in [
        ("At least", "At_least", 10, "lower"),
        ("At most", "At_most", None, "upper"),
    ]:
        sheet.input(label, key, value, inputs.NUMBER, needed="FALSE", prompt=PROMPTS[key])
        sheet.working(optional(f"[{key}]"), side)
    source = "From a pilot run, or from similar parts."
    for label, key, figure, kind, prompt in [
        ("Reliability", "Reliability", 0.99, inputs.PROBABILITY, PROMPTS["Reliability"]),
        ("Required confidence", "Confidence", 0.95, inputs.PROBABILITY, PROMPTS["Required"]),
        ("Expected mean", "Mean", 13.6, inputs.NUMBER, source),
        ("Expected standard deviation", "Deviation", 1, inputs.POSITIVE, source),
        ("Chance of passing wanted", "Wanted", 0.9, _WANTED_CHANCE, "For a product like this."),
    ]:
        sheet.input(label, key, figure, kind, prompt=prompt)
    sheet.hint(
        "Type over the example. Give the same requirement here as on the verdict sheet, and fix "
        "the number of units before you measure."
    )

    sheet.working("COUNT([lower],[upper])", "sides")
    sheet.working(_chosen(MEASUREMENT, NORMAL.name), "by_factor")
    sheet.working(_chosen(COUNT), "by_count")
    sheet.check("[sides]=0", 'There is no limit. Enter "At least", "At most" or both.')
    sheet.check(
        "AND([sides]=2,[lower]>=[upper])",
        '"At least" must be below "At most". Swap them, or clear the one that does not apply.',
    )
    logged = [name for name, family in FAMILIES.items() if family.logged]
    sheet.check(
        f"AND(MIN([Mean],MAX([lower],[upper]))<=0,{_chosen(UNKNOWN, *logged)})",
        "For this choice the expected mean and a limit must be above zero. Correct them, or choose "
        f'"{DISTRIBUTION_TITLES[MEASUREMENT]}".',
    )
    sheet.no_answer = "=" + say(
        "No test is likely to pass: a product with this expected mean and standard deviation does "
        "not have {share} within the limits, or only just has{tail}. Check both figures, improve "
        "the product, or ease the requirement.",
        share=percent("[Reliability]", "4"),
        tail=f'IF({_chosen(UNKNOWN)},", given the long low tail of a life or a strength","")',
    )


def _sizes(sheet: Sheet) -> None:
    sheet.answer(f"UNITS_TO_PASS({_asked()},[Wanted],[Distribution])", "Size")
    sheet.answer(f"PASS_CHANCE([Size],{_asked()},[Distribution])", "Chance")
    sheet.answer(f'IF([by_factor],{_factor("[Size]")},"")', "Factor")
    sheet.answer(f'IF([by_count],{_misses("[Size]")},"")', "Misses")
    sheet.answer("SUCCESS_RUN_SIZE([Reliability],[Confidence])", "Counted")

    sheet.section("Fewer units, or more")
    rows: list[list[Item]] = []
    for i, multiple in enumerate(_MULTIPLES):
        n, least = f"[size_{i}]", f"[size_{i - 1}]+1" if i else "2"
        size = f"MIN({MOST_PLANNED},MAX({least},ROUND({multiple}*[Size],0)))"
        rule = f'IF([by_factor],{_factor(n)},IF([by_count],IF({_misses(n)}<0,"",{_misses(n)}),""))'
        cases = _asked(), _asked(f"{1 + _DEVIATION_ERROR}*[Deviation]")
        figures = [
            (size, f"size_{i}", styles.WHOLE),
            (f"PASS_CHANCE({n},{cases[0]},[Distribution])", f"chance_{i}", CHANCE),
            (f"PASS_CHANCE({n},{cases[1]},[Distribution])", f"wider_{i}", CHANCE),
            (rule, f"rule_{i}", styles.DECIMAL),
        ]
        rows.append([_blank_without_plan(sheet, *figure) for figure in figures])
    headers = [
        "Units (the plan in bold)",
        "Chance of passing",
        f"If the deviation is {_DEVIATION_ERROR:.0%} larger",
        '=IF([by_factor],"Factor k",IF([by_count],"May miss",""))',
    ]
    table = sheet.table(headers, rows, [1, 2, 2, 1])
    sheet.define("Size_table", table)
    size = Area(table.row, table.column).relative
    planned, chosen = f"${size}=[Size]", styles.GOOD | {"bold": True}
    rules, whole = Area(table.row, table.columns, table.rows), {"num_format": styles.WHOLE}
    # LibreOffice applies only the first that holds.
    sheet.highlights.append((rules, f"AND([by_count],{planned})", chosen | whole))
    sheet.highlights += [(rules, "[by_count]", whole), (table, planned, chosen)]


def _blank_without_plan(sheet: Sheet, formula: str, key: str, number_format: str) -> Words:
    sheet.answer(formula, key)
    return Words(f"=[{key}]", styles.FIGURE | styles.RIGHT | {"num_format": number_format})


def _operating_curve(sheet: Sheet) -> None:
    sheet.section("How the plan treats better and worse products")
    curve = f"IF([Inputs_ok],PASS_CURVE([Size],{_asked()},[Distribution]),NA())"
    sheet.working_table(curve, "curve", CURVE_POINTS, 2)

    # With no verdict the chart shrinks to one point, which a log axis must be able to hold.
    def ppm(point: int) -> str:
        return f'IF([problem]="",IFERROR(10^6*INDEX([curve],{point + 1},1),1),1)'

    def chance(point: int) -> str:
        return plotted(f"INDEX([curve],{point + 1},2)")[1:]

    sheet.working_column([f"={ppm(i)}" for i in range(CURVE_POINTS)], "curve_ppm")
    sheet.working_column([f"={chance(i)}" for i in range(CURVE_POINTS)], "curve_chance")
    look = charts.line(styles.BLUE, 2.25)
    series = [Series("Plan", "[curve_ppm]", "[curve_chance]", look, False)]
    for point, name, mark in [
        (EXPECTED_POINT, "The product expected", charts.markers(styles.GREEN, "circle", 9)),
        (REQUIRED_POINT, "One just on the requirement", charts.markers(styles.RED, "diamond", 10)),
    ]:
        label = say(name + " passes {chance} of tests", chance=chance_words(chance(point)))
        shown = sheet.working(f'IF([problem]="",{label},"No plan to draw")')
        series.append(Series(shown, sheet.working(ppm(point)), sheet.working(chance(point)), mark))
    x_axis = charts.axis(
        "True share outside the limits, per million",
        _PPM,
        log_base=10,
        crossing="min",
    )
    y_axis = charts.axis("Chance of passing", "0%", min=0, max=1, major_unit=0.25)
    description = "The chance of passing against the product's true share outside the limits"
    sheet.chart(Chart("scatter", description, series, x_axis, y_axis), 20)
    sheet.text(
        "="
        + say(
            "The product is taken to be {shape}, and its units independent. Lots that differ need "
            "more.",
            shape=f'IF({_chosen(UNKNOWN, WEIBULL.name)},"Weibull",'
            f'IF({_chosen(LOGNORMAL.name)},"lognormal","normal"))',
        ),
        styles.NOTE,
    )

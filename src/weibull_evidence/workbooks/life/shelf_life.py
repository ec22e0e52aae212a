"""The page for a shelf life: the requirement, the line that decides, and its chart."""

from collections.abc import Sequence
from dataclasses import dataclass

from weibull_evidence.stats.core.family import LOGNORMAL, NORMAL, UNKNOWN
from weibull_evidence.udfs.life import SHELF_CURVE_POINTS, SHELF_POINTS, SHELF_ROWS
from weibull_evidence.workbooks.kit import charts, inputs, styles
from weibull_evidence.workbooks.kit.charts import Series
from weibull_evidence.workbooks.kit.formulas import number, optional, percent, quoted, say, strict
from weibull_evidence.workbooks.kit.grid import Area, Value
from weibull_evidence.workbooks.kit.sheet import Item, Sheet, Words
from weibull_evidence.workbooks.life.blocks import (
    HALVES,
    Setting,
    TableRows,
    foot,
    head,
    listed,
    rounded,
    side_by_side,
    stressed_table,
)
from weibull_evidence.workbooks.parts.data_table import first_cell
from weibull_evidence.workbooks.parts.example import watch_example
from weibull_evidence.workbooks.parts.pasted import TITLE
from weibull_evidence.workbooks.parts.record import Record
from weibull_evidence.workbooks.parts.requirement import BRACKETED_UNIT, UNIT, refuse_percent_slip
from weibull_evidence.workbooks.plots.frame import Frame, cells_of

DRIFTS = {NORMAL.name: "Straight line", LOGNORMAL.name: "Steady percent", UNKNOWN: "Not sure"}
_HEADINGS = ("Value", "Age", "Lot", "Serial")
_HINT = (
    "To use your own data, select the example's, press Delete and paste yours.\n"
    "One result a row, each from a different unit, with its age in storage. Lot and Serial are "
    "optional. A table with its own headings may be pasted whole, if its ages are headed Age or "
    "Month."
)
_AGE_UNIT = 'IF([Age_unit]="",""," "&[Age_unit])'
_HALF_OR_MORE = inputs.percentage_from_half(
    "a percentage from 50% up to under 100%, or nothing for the mean"
)


@dataclass(frozen=True)
class ShelfInputs:
    """What the inputs hold when the page opens. No `reliability` asks for the mean."""

    lower: float | None
    upper: float | None = None
    reliability: float | None = None
    confidence: float = 0.95
    drift: str = DRIFTS[NORMAL.name]
    age_unit: str | None = None


def shelf_life_sheets(
    rows: Sequence[Sequence[Value]], asked: ShelfInputs, record: Record
) -> list[Sheet]:
    """The page, and the listing of its data."""
    sheet = Sheet(
        "Shelf life", "Shelf life", "=[subtitle]", prefix="Shelf_", widths=HALVES, one_page=True
    )
    body = stressed_table(sheet, rows, _HEADINGS, _HINT, "ages")
    arguments = "[Sample_data],[limit],[share],[Confidence],[side],[distribution]"
    start = first_cell(sheet, sheet.keys["Sample_data"])
    table = TableRows(sheet, f"SHELF_LIFE_TABLE({arguments},{start})", SHELF_ROWS, 2)
    sheet.working(table["Data"], "data_words")
    example = watch_example(sheet, body, rows, TITLE) if record.is_example else None
    head(sheet, rows, record, example)
    _banner(sheet, table)
    settings = _settings(sheet, asked, example.in_place if example else None)
    side_by_side(sheet, ("Requirement", "The line that decides"), settings, _figures(table))
    data = say(
        "Data: {data}, up to an age of {last}. {pooling}",
        data=table["Data"],
        last=f"{number(table['Last age'], 12)}&{_AGE_UNIT}",
        pooling=table["Pooling"],
    )
    sheet.text("=" + data, lines=3, key="Why")
    _chart(sheet, table, f"SHELF_LIFE_PLOT({arguments})")
    refuse_percent_slip(sheet, Area(body.row + 1, body.column).address, "[largest]")
    foot(sheet, table, record, example)
    return [sheet, listed(sheet, body, rows)]


def _settings(sheet: Sheet, asked: ShelfInputs, example: str | None) -> list[Setting]:
    lower, upper = (sheet.working(optional(cell)) for cell in ("[At_least]", "[At_most]"))
    sheet.working(f'IF({lower}="",{upper},{lower})', "limit")
    sheet.working(f'IF({lower}="","upper","lower")', "side")
    sheet.working('IF([Reliability]="",0.5,[Reliability])', "share")
    shape = '""'
    for name, title in DRIFTS.items():
        shape = f"IF([Drift]={quoted(title)},{quoted(name)},{shape})"
    sheet.working(shape, "distribution")
    sheet.check(
        f'({lower}="")+({upper}="")<>1',
        'Type one limit, beside "At least" or "At most": the one that the values drift toward.',
    )
    toward = "Give only the limit that the values drift toward."
    return [
        Setting("At least", "At_least", asked.lower, inputs.NUMBER, toward, "FALSE", example),
        Setting("At most", "At_most", asked.upper, inputs.NUMBER, toward, "FALSE", example),
        Setting(
            "Share of units, if not the mean",
            "Reliability",
            asked.reliability,
            _HALF_OR_MORE,
            "Leave it empty to judge the mean, as ICH Q1E does. To cover single units, give the "
            "share that must comply, such as 99%.",
            "FALSE",
        ),
        Setting("Confidence", "Confidence", asked.confidence, inputs.CONVINCING, "Q1E takes 95%."),
        Setting(
            "How do the values drift?",
            "Drift",
            asked.drift,
            inputs.choice(*DRIFTS.values()),
            "By the same amount each month (a straight line), or by the same percentage. Not sure "
            "takes the shorter shelf life of the two.",
        ),
        Setting("Unit of age", "Age_unit", asked.age_unit, inputs.LABEL, only_while=example),
    ]


def _banner(sheet: Sheet, table: TableRows) -> None:
    exact = table["Shelf life"]
    cut = f"IF({exact}=0,0,ROUNDDOWN({exact},4-INT(LOG10({exact}))))"
    life = sheet.working(f'IF(AND([problem]="",ISNUMBER({exact})),{cut},"")', "Age_shown")
    logged = sheet.working(f"{table['Distribution']}={quoted(LOGNORMAL.title)}", "logged")
    claim = say(
        "with {confidence} confidence that {who} {side} {limit}.",
        confidence=percent("[Confidence]", "4"),
        who=f'IF([share]=0.5,IF({logged},"the median is","the mean is"),'
        f'{percent("[share]", "4")}&" or more of units measure")',
        side='IF([side]="lower","at least","at most")',
        limit=f"{number('[limit]', 12)}&{UNIT}",
    )
    claim = sheet.working(f'IFERROR({claim},"")')

    def by_life(endless: str, none: str, found: str) -> str:
        return f'IF({life}="",{quoted(endless)},IF({life}=0,{quoted(none)},{found}))'

    age = f"{number(life, 5)}&{_AGE_UNIT}"
    start = by_life(
        "At every age tested, the data show ",
        "Even at age 0, the data do not show ",
        say("Up to an age of {age}, the data show ", age=age),
    )
    covers = say(
        "This covers each lot tested, stored as it was{single}. It assumes {drift}, with even, "
        "normal scatter about it.",
        single='IF([share]=0.5,", and not every single unit","")',
        drift=f'IF({logged},"a straight line in the logs of the values","a straight line")',
    )
    sheet.verdict(
        by_life("LIMIT NOT REACHED", "NO SHELF LIFE", f'"SHELF LIFE "&{age}'),
        f"{start}&{claim}&[see_warnings]",
        bad=f'IF({life}="",FALSE,{life}=0)',
        lines=4,
        under=covers,
    )


def _figures(table: TableRows) -> list[tuple[str, Item]]:
    lot, of = table["Deciding lot"], 'IF([logged]," (of ln value)","")'
    return [
        ("Lot", Words(f'=IF({lot}="","all",{lot})', styles.FIGURE, key="Deciding_lot")),
        (f'="At age 0"&{of}', rounded(table["Intercept"], 6)),
        (f'="Slope by least squares"&{of}', rounded(table["Slope"])),
        (f'="Standard deviation"&{of}', rounded(table["Standard deviation"])),
        ("Degrees of freedom", rounded(table["Degrees of freedom"])),
        ("Last age tested", rounded(table["Last age"], 12)),
    ]


def _chart(sheet: Sheet, table: TableRows, call: str) -> None:
    plot = sheet.working_table(f'IFERROR({call},"")', "plot", SHELF_POINTS + 1, 7)
    ages, values, other_ages, other_values, line_ages, line, bound = (
        Area(plot.row + 1, plot.column + i, SHELF_POINTS if i < 4 else SHELF_CURVE_POINTS)
        for i in range(plot.columns)
    )
    sheet.working(f"MAX({values.address},{other_values.address})", "largest")
    drawn = f'AND([problem]="",COUNT({values.address})>0)'
    frame = Frame(sheet, sheet.take(23), "", drawn, logged="FALSE")
    end = frame.cell(f"MAX({line_ages.address})", "1")
    frame.set_axis("x", f"-0.02*{end}", f"1.02*{end}")
    every = ",".join(area.address for area in (values, other_values, line))
    low, high = (frame.cell(f"{pick}({every})") for pick in ("MIN", "MAX"))
    limit = frame.if_near("[limit]", low, high, 5)
    ends = [
        frame.cell(f"{pick}({low},{high},{limit},{bound.first.address})") for pick in ("MIN", "MAX")
    ]
    room = f"0.08*({ends[1]}-{ends[0]})"  # for the key above, and the limit's label below
    frame.fit_axis("y", [frame.cell(f"{ends[0]}-{room}"), frame.cell(f"{ends[1]}+{room}")], "0")
    frame.x_grid()
    frame.y_grid()
    lot = table["Deciding lot"]
    own_name = f'IF({lot}="","Results","Lot "&LEFT({lot},12))'
    bound_name = f'{percent("[Confidence]", "4")}&" bound"'
    traces = (
        (own_name, ages, values, charts.markers(styles.NAVY, "circle", 6)),
        ('"Fitted line"', line_ages, line, charts.line(styles.BLUE, 1.5)),
        (bound_name, line_ages, bound, charts.line(styles.BLUE, 1.25, "dash")),
        ('"Other lots"', other_ages, other_values, charts.markers(styles.GREY, "x", 5)),
    )
    for place, (name, across, up, look) in enumerate(traces):
        xs = frame.column([frame.x(cell) for cell in cells_of(across)])
        ys = frame.column([frame.share("y", strict(cell)) for cell in cells_of(up)])
        frame.series.append(Series("Data", xs, ys, look, False))
        shown = frame.cell(f"AND({frame.drawn},COUNT({up.address})>0)", "FALSE")
        frame.key_entry(name, 0.06 + 0.24 * place, 0.96, shown, look)
    _limit_and_life(frame, limit)
    frame.draw(
        "The results against their age, with the fitted line, its bound and the limit",
        '"Age"&IF([Age_unit]="",""," ("&[Age_unit]&")")',
        f'IF([Quantity]="","Value",[Quantity])&{BRACKETED_UNIT}',
        '"No picture: see the top of the page"',
    )


def _limit_and_life(frame: Frame, limit: str) -> None:
    """The limit's line, if it is near, and a diamond where the bound meets it."""
    y, x = (frame.sheet.working(at) for at in (frame.share("y", limit), frame.x("[Age_shown]")))
    ends = frame.column(["0", "1"]), frame.column([y, y])
    frame.series.append(Series("Limit", *ends, charts.line(styles.RED, 1.5), False))
    red = charts.FONT | {"bold": True, "color": styles.RED}
    words = f'IF([side]="lower","At least ","At most ")&{number("[limit]", 12)}'
    frame.label(words, "0.12", y, f"AND({frame.drawn},ISNUMBER({limit}))", "below", red)
    x = frame.cell(f"IF(N([Age_shown])>0,{x},-1)", "-1")
    frame.series.append(
        Series("Shelf life", x, y, charts.markers(styles.RED, "diamond", 10), False)
    )
    met = f"AND({frame.drawn},{x}>0,{x}<1)"
    # The bound comes from the left, so that corner is free on the far side of the limit.
    beyond = f'{y}+IF([side]="lower",-0.04,0.04)'
    frame.label(number("[Age_shown]", 5), x, beyond, met, "left", red)

"""The page for an accelerated test: the verdict at the stress of use, the levels and the line."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from weibull_evidence import InputError
from weibull_evidence.stats.core.family import COUNT, DISTRIBUTION_TITLES, UNKNOWN, WEIBULL
from weibull_evidence.stats.stress.laws import ARRHENIUS, LAWS
from weibull_evidence.stats.stress.line import MOST_LEVELS
from weibull_evidence.udfs.stress import STRESS_HEADER, STRESS_ROWS
from weibull_evidence.workbooks.assembly.book import Book
from weibull_evidence.workbooks.kit import inputs, styles
from weibull_evidence.workbooks.kit.formulas import number, percent, quoted, say
from weibull_evidence.workbooks.kit.grid import Area, Value
from weibull_evidence.workbooks.kit.sheet import Sheet, Words
from weibull_evidence.workbooks.life.blocks import (
    TableRows,
    foot,
    head,
    listed,
    rounded,
    stressed_table,
)
from weibull_evidence.workbooks.life.stress_charts import LEVEL_LOOKS, column_of, stress_charts
from weibull_evidence.workbooks.parts.data_table import first_cell, most_rows
from weibull_evidence.workbooks.parts.example import watch_example
from weibull_evidence.workbooks.parts.record import Record
from weibull_evidence.workbooks.parts.requirement import (
    LIMITS,
    PAGE_WIDTHS,
    UNIT,
    Asked,
    conclusion,
    refuse_percent_slip,
    requirement,
)
from weibull_evidence.workbooks.plots.frame import cells_of
from weibull_evidence.workbooks.report.summary import kinder_shape, supported

SHAPES = tuple(title for name, title in DISTRIBUTION_TITLES.items() if name != COUNT)
_HEADINGS = ("Value", "Stress", "Status", "Count")
_HINT = (
    "To use your own data, select the example's, press Delete and paste yours.\n"
    "One unit a row: its life, and the stress at which it ran. Status is F for failed or S for "
    "not, and Count is how many such units. Both are optional. 500..750 is a failure between two "
    "inspections. A table with its own headings may be pasted whole, if its stress is headed "
    "Stress, Temperature, Voltage or Load."
)
_LAW_PROMPT = (
    "Arrhenius for a temperature in °C. Power for a load, voltage or S-N curve. Linear for any "
    "other stress. Arrhenius-celsius confirms that 273 to 574 are °C, and not kelvin."
)
_EXAMPLE: list[list[Any]] = [
    *([hours, 85, "F", 1] for hours in (1326, 2123, 2512, 3140)),
    [3140, 85, "S", 6],
    *([hours, 105, "F", 1] for hours in (655, 781, 1066, 1084, 1169, 1803, 1854, 2200, 2275, 2958)),
    *([hours, 125, "F", 1] for hours in (148, 321, 362, 371, 458, 469, 498, 601, 671, 836)),
]


@dataclass(frozen=True)
class Use:
    """What the inputs on the stress hold when the page opens. `law` is a law's name."""

    law: str
    at: float


def stress_example() -> list[Sheet]:
    record = Record("Life", "hours", "Capacitor (example)", "Oven test", is_example=True)
    asked = Asked(5000, None, 0.9, 0.9, DISTRIBUTION_TITLES[UNKNOWN], SHAPES)
    return stress_sheets(_EXAMPLE, asked, Use(ARRHENIUS.name, 55), record)


def stress_book(rows: Sequence[Sequence[Value]], asked: Asked, use: Use, record: Record) -> Book:
    if len(rows) > most_rows():
        raise InputError(
            f"The sheet holds {most_rows():,} rows, and the data have {len(rows):,}. Give equal "
            "results one row and a count."
        )
    return Book("Accelerated test", stress_sheets(rows, asked, use, record))


def stress_sheets(
    rows: Sequence[Sequence[Value]], asked: Asked, use: Use, record: Record
) -> list[Sheet]:
    title = "Accelerated test"
    sheet = Sheet(title, title, "=[subtitle]", prefix="Stress_", widths=PAGE_WIDTHS, one_page=True)
    headings = [*_HEADINGS, *[""] * max(1, len(rows[0]) - len(_HEADINGS))]
    body = stressed_table(sheet, rows, headings, _HINT, "stresses")
    start = first_cell(sheet, sheet.keys["Sample_data"])
    arguments = "[Sample_data],[Law],[In_use],[lower],[upper],[Reliability],[Required]"
    call = f"STRESS_TABLE({arguments},[Distribution],{start})"
    table = TableRows(sheet, call, STRESS_ROWS, len(STRESS_HEADER))
    sheet.no_answer = (
        f'=IF({table["Problem"]}="","These inputs give no answer.",{table["Problem"]})'
    )
    sheet.working(table["Data"], "data_words")
    example = watch_example(sheet, body, rows, "Test data") if record.is_example else None
    only_while = example.in_place if example else None
    head(sheet, rows, record, example)
    _banner(sheet, table)
    requirement(sheet, asked, supported(sheet, table), only_while=only_while)
    sheet.check(
        "COUNT([lower],[upper])=0",
        'Type the requirement in use: a limit beside "At least", one beside "At most", or both.',
    )
    _use(sheet, use, only_while)
    row = sheet.take(1 + MOST_LEVELS).row
    _levels(sheet, row)
    _line(sheet, table, row)
    stress_charts(sheet, table)
    refuse_percent_slip(sheet, Area(body.row + 1, body.column).address, table["Largest"])
    foot(sheet, table, record, example, [kinder_shape(sheet, table), table["Why"], table["Checks"]])
    return [sheet, listed(sheet, body, rows)]


def _banner(sheet: Sheet, table: TableRows) -> None:
    passed = sheet.working(f'{table["Verdict"]}="PASS"', "passed")
    at = number("[In_use]", 12)
    scope = f'"units at "&IF([stress_unit]="","a stress of "&{at},{at}&" "&[stress_unit])'
    figures = "[Reliability]", table["Confidence"], table["Required confidence"]
    lives = f'AND([upper]="",{table["Kind"]}="lives")'
    sentence = sheet.working(f'IFERROR({conclusion(passed, LIMITS, *figures, lives, scope)},"")')
    covers = table["Covers"]
    sheet.verdict(
        table["Verdict"], f"{sentence}&[see_warnings]", good=passed, bad="TRUE", under=covers
    )
    step = f'="Next step: "&{table["Next step"]}'
    sheet.text(step, styles.TEXT | styles.INDENT, lines=3, key="Next_step")


def _use(sheet: Sheet, use: Use, example: str | None) -> None:
    """Two more lines of the requirement."""
    laws = inputs.choice(*(name.capitalize() for name in LAWS))
    at_prompt = "The temperature, load or other stress at which the requirement must hold."
    in_celsius = ",".join(f"[Law]={quoted(name)}" for name, law in LAWS.items() if law.unit)
    hot = sheet.working(f"OR({in_celsius})", "arrhenius")
    for label, key, value, kind, prompt, only_while in (
        ("Law of life and stress", "Law", use.law.capitalize(), laws, _LAW_PROMPT, None),
        ("Stress of use", "In_use", use.at, inputs.NUMBER, at_prompt, example),
    ):
        row = sheet.take(1).row
        cell = Area(row, 3)
        sheet.place(Area(row, 1, 1, 2), label, styles.TEXT | styles.RULED)
        valid = sheet.entry(cell, label, key, value, kind, only_while=only_while, prompt=prompt)
        sheet.highlights.append((cell, f"NOT({valid})", styles.BAD))
    note = styles.NOTE | styles.INDENT | styles.RULED
    sheet.place(Area(row - 1, 4, 1, 2), f'=IF({hot},"Every temperature is in °C.","")', note)
    sheet.place(Area(row, 4), "Its unit, if not °C", note)
    sheet.entry(Area(row, 5), "Unit of stress", "Load_unit", None, inputs.LABEL)
    sheet.working(f'IF({hot},"°C",[Load_unit]&"")', "stress_unit")


def _levels(sheet: Sheet, top: int) -> None:
    """The left half: a row a level, with the mark that it has on the probability plot."""
    heading = styles.SECTION | {"font_size": 10}
    sheet.place(Area(top, 1), "Tested at", heading)
    sheet.place(Area(top, 2), "Failed", heading | styles.RIGHT)
    sheet.place(Area(top, 3), "Acceleration factor", heading | styles.RIGHT)
    columns = (
        column_of(sheet, name, MOST_LEVELS)
        for name in ("Level", "Failures", "Units", "Acceleration")
    )
    for row, ((colour, _, mark), level, failures, units, factor) in enumerate(
        zip(LEVEL_LOOKS, *map(cells_of, columns), strict=True), top + 1
    ):
        named = f'=IF({level}="","",{quoted(mark + " ")}&{level})'
        failed = f'=IF({level}="","",{number(failures)}&" of "&{number(units)})'
        look = styles.FIGURE | {"align": "left", "font_color": colour, "bold": True}
        sheet.put(Words(named, look), Area(row, 1), {})
        sheet.put(Words(failed, styles.FIGURE), Area(row, 2), {})
        none = f'IF({level}="","","not constant")'
        sheet.put(
            replace(rounded(factor, missing=none), key=f"Factor_{row - top}"), Area(row, 3), {}
        )


def _line(sheet: Sheet, table: TableRows, top: int) -> None:
    """The right half: the figures of the line, and its equation."""
    heading = styles.SECTION | styles.INDENT | {"font_size": 10}
    sheet.place(Area(top, 4, 1, 2), "The line, by maximum likelihood", heading)
    for label in "Coefficient", "Intercept", "Scale":
        sheet.working(table[label], label)
    is_weibull = f"{table['Paper']}={quoted(WEIBULL.name)}"
    slope = number("(1/[Scale])")
    bounds = say(
        "{confidence} bounds, two-sided: {lower} to {upper}",
        confidence=percent("[Required]", "4"),
        lower=number(table["Coefficient lower"]),
        upper=number(table["Coefficient upper"]),
    )
    lines = [
        f'{table["Coefficient name"]}&": "&{number("[Coefficient]")}',
        bounds,
        f'IF({is_weibull},"Weibull slope: "&{slope},"Scale σ: "&{number("[Scale]")})',
        f'"Median in use: "&{number(table["Median"])}&{UNIT}',
        table["Equation"],
        f'"Data: "&{table["Data"]}',
    ]
    look = styles.FIGURE | styles.INDENT
    for row, line in enumerate(lines, top + 1):
        sheet.put(Words("=" + line, look | {"bold": row == top + 1}), Area(row, 4, 1, 2), {})

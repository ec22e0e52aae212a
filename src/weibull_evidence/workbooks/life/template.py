"""life-data.xlsx, and its pages with a user's own data."""

from collections.abc import Sequence

from weibull_evidence.workbooks.assembly.book import Book
from weibull_evidence.workbooks.kit.grid import Value
from weibull_evidence.workbooks.life.life_data import LifeInputs, life_data_sheets
from weibull_evidence.workbooks.life.mtbf import mtbf_sheet
from weibull_evidence.workbooks.life.shelf_life import ShelfInputs, shelf_life_sheets
from weibull_evidence.workbooks.life.stress import stress_example
from weibull_evidence.workbooks.parts.record import Record

_TITLE = "Life data"
_PUMP_HOURS = {
    "F": (612, 885, 1040, 1215, 1330, 1495, 1620, 1810, 1935, 2140, 2290, 2460),
    "S": (950, 1700, 2460, 2460, 2460, 2460, 2460, 2460),
}
_PUMPS: list[list[Value]] = [[x, status] for status, ages in _PUMP_HOURS.items() for x in ages]
_MONTHS = (0, 3, 6, 9, 12, 18)
_POTENCIES = {
    "L1": (100.4, 100.8, 99.7, 98.9, 98.3, 97.1),
    "L2": (100.9, 100.1, 99.0, 97.7, 97.8, 96.6),
    "L3": (102.6, 101.2, 101.4, 99.7, 98.9, 97.8),
}


def life_template() -> Book:
    pumps = Record("Running time", "hours", "Pump (example)", "Endurance test", is_example=True)
    tablets = Record(
        "Potency", "% of label", "Tablet (example)", "Storage at 25 °C", is_example=True
    )
    potencies: list[list[Value]] = [
        [value, month, lot]
        for lot, values in _POTENCIES.items()
        for value, month in zip(values, _MONTHS, strict=True)
    ]
    sheets = [
        *life_data_sheets(_PUMPS, LifeInputs(age=1000), pumps),
        mtbf_sheet(),
        *stress_example(),
        *shelf_life_sheets(potencies, ShelfInputs(95, age_unit="months"), tablets),
    ]
    return Book(_TITLE, sheets)


def life_book(rows: Sequence[Sequence[Value]], asked: LifeInputs, record: Record) -> Book:
    return Book(_TITLE, life_data_sheets(rows, asked, record))


def shelf_life_book(rows: Sequence[Sequence[Value]], asked: ShelfInputs, record: Record) -> Book:
    return Book("Shelf life", shelf_life_sheets(rows, asked, record))

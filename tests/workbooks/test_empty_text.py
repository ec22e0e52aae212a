"""No formula relies on ""+0 being an error: Google Sheets takes it as 0, and LibreOffice can."""

import libreoffice
import pytest
from cell_values import differences

from weibull_evidence.workbooks import TEMPLATES, Book, write_workbook
from weibull_evidence.workbooks.kit.grid import Area, Grid

pytestmark = pytest.mark.slow

# Changes that leave many figures empty: a limit, the fit, the values, and the verdict.
ONE_LIMIT = {"Values": [410, 655, 790, 1020, 1500, 1500], "At_least": 90, "At_most": None}
CHANGES = {
    "one limit": ONE_LIMIT | {"Statuses": [*"FFFFSS"], "Distribution": "Weibull"},
    "no fit": ONE_LIMIT | {"Statuses": [*"SSSSSS"]},
    "passes": {"Values": ["Pass"] * 40},
    "no verdict": {"Values": ["cracked"]},
}


def seen_differences(built, changes):
    """Where the setting changes what a page shows, or what one of its charts draws."""
    extension = built.book.needs_add_in
    usual, zero = (
        libreoffice.recalculate(built.path, changes, extension=extension, empty_text_is_zero=on)
        for on in (False, True)
    )
    seen = set()
    for grid in built.book.sheets:
        series = [each for _, chart in grid.charts for each in chart.series]
        keys = [key.strip("[]") for each in series for key in (each.name, each.x, each.y)]
        areas = [grid.keys[key] for key in keys if key in grid.keys]
        areas += [cell.area for cell in grid.cells if cell.area.column < grid.workings_at]
        seen |= {
            (grid.name, Area(row, area.column).relative)
            for area in areas
            for row in range(area.row, area.row + area.rows)
        }
    return [found for found in differences(usual, zero) if found[:2] in seen]


def test_the_setting_takes_effect(tmp_path):
    grid = Grid("Sum")
    grid.place(Area(0, 0), '=""', {})
    grid.place(Area(1, 0), '=IFERROR(A1+1,"error")', {})
    (tmp_path / "sum.xlsx").write_bytes(write_workbook(Book("Sum", [grid])))
    for on, expected in ((False, "error"), (True, 1)):
        values = libreoffice.recalculate(
            tmp_path / "sum.xlsx", extension=False, empty_text_is_zero=on
        )
        assert values["Sum"]["A2"].value == expected


@pytest.mark.parametrize("name", TEMPLATES)
def test_each_example_looks_the_same(template, name):
    assert seen_differences(template(name), {}) == []


@pytest.mark.parametrize("label", CHANGES)
def test_the_page_to_sign_looks_the_same_with_figures_missing(template, label):
    assert seen_differences(template("no-add-in.xlsx"), CHANGES[label]) == []

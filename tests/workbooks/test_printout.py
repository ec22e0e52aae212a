"""The check of a printed page finds each fault that it is there to find."""

import libreoffice
import printout
import pytest

from weibull_evidence.workbooks import Book, write_workbook
from weibull_evidence.workbooks.kit import styles
from weibull_evidence.workbooks.kit.grid import Area, Grid

pytestmark = pytest.mark.slow
LONG = " ".join(f"word{i}" for i in range(30))
UNWRAPPED = styles.TEXT | {"text_wrap": False}


def faults(tmp_path, area, content, style, pixels=300):
    grid = Grid("Page", widths={0: pixels, 1: 60}, print_area=Area(0, 0, 20, 2))
    grid.place(area, content, style)
    grid.place(Area(area.row, 1), "next", styles.TEXT)
    book = Book("Faults", [grid])
    (tmp_path / "book.xlsx").write_bytes(write_workbook(book))
    values = libreoffice.recalculate(tmp_path / "book.xlsx", pdf=tmp_path / "book.pdf")
    shown = values["Page"][area.relative].value
    return {kind for kind, *_ in printout.faults(tmp_path / "book.pdf", [shown])}


@pytest.mark.parametrize(
    ("rows", "content", "style", "found"),
    [
        (5, LONG, styles.TEXT, set()),
        (5, f'="{LONG}"', styles.TEXT | styles.TOP, set()),
        (1, LONG, styles.TEXT, {"clipped"}),
        (2, LONG, styles.TEXT, {"clipped"}),
        (2, f'="{LONG}"', styles.TEXT | styles.TOP, {"clipped"}),
        (1, LONG, UNWRAPPED, {"clipped"}),
        (1, 1e60, UNWRAPPED | {"num_format": "0.00"}, {"clipped"}),
        (1, LONG[:70], styles.FIGURE, {"small"}),
    ],
)
def test_text_too_big_for_its_cell_is_found(tmp_path, rows, content, style, found):
    assert faults(tmp_path, Area(5, 0, rows), content, style) == found


def test_a_page_shrunk_to_fit_is_found(tmp_path, monkeypatch):
    monkeypatch.setattr(Grid, "pixels", lambda *_: 700)
    assert faults(tmp_path, Area(5, 0), "Wide", styles.TEXT, pixels=900) == {"small"}


def test_a_page_of_empty_formulas_is_found(tmp_path):
    grid = Grid("Page", print_area=Area(0, 0, 20, 1), page_breaks=[10])
    grid.place(Area(0, 0), "Words", styles.TEXT)
    grid.place(Area(15, 0), '=""', styles.TEXT)
    (tmp_path / "book.xlsx").write_bytes(write_workbook(Book("Blank", [grid])))
    libreoffice.recalculate(tmp_path / "book.xlsx", pdf=tmp_path / "book.pdf")
    assert printout.faults(tmp_path / "book.pdf", []) == [("blank", 2)]

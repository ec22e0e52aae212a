"""Templates built once, and read back by their defined names."""

import functools
import io
from dataclasses import replace

import libreoffice
import openpyxl
import printout
import pytest
from host_blanks import BLANKS

from weibull_evidence.addin import workbook_for_host
from weibull_evidence.workbooks import TEMPLATES
from weibull_evidence.workbooks.assembly.calculation import calculate
from weibull_evidence.workbooks.kit.measure import rows_for_text
from weibull_evidence.workbooks.kit.styles import ROW_PIXELS


class Page:
    """The values of a workbook: `page["Verdict"]` reads a defined name."""

    def __init__(self, book, values):
        self.book = book
        self.values = values

    def __getitem__(self, name):
        sheet, address = self.book.names[name].rsplit("!", 1)
        return self.values[sheet.strip("'")][address.replace("$", "")].value

    def grid(self, sheet):
        return next(grid for grid in self.book.sheets if grid.name == sheet)

    def area(self, sheet, area):
        """The values of an area, in reading order."""
        top, left, bottom, right = area.corners
        rows = self.values[sheet].iter_rows(top + 1, bottom + 1, left + 1, right + 1, True)
        return [value for row in rows for value in row]

    def key(self, sheet, key):
        """The values under a key of the sheet, such as a working."""
        return self.area(sheet, self.grid(sheet).keys[key.strip("[]")])

    def shown(self, sheet):
        """Everything on the printed page."""
        area = self.grid(sheet).print_area  # It may be of whole columns.
        cells = self.area(sheet, replace(area, rows=min(area.rows, self.values[sheet].max_row)))
        return [value for value in cells if value not in (None, "")]

    def errors(self):
        return [
            f"{sheet.title}!{cell.coordinate}"
            for sheet in self.values
            for cell in sheet._cells.values()
            if cell.data_type == "e"
        ]

    def clipped(self):
        """The wrapped texts that need more rows than they have."""
        found = []
        for grid in self.book.sheets:
            for cell in grid.cells:
                [text] = self.area(grid.name, cell.area.first)
                wraps = cell.style.get("text_wrap") and isinstance(text, str)
                if wraps and not cell.spills:
                    needed = rows_for_text(text, grid.pixels(cell.area), cell.style)
                    if needed * ROW_PIXELS > grid.height(cell.area):
                        found.append((grid.name, text))
        return found


class Built:
    """A book with its Lite edition on disk."""

    def __init__(self, book, path):
        self.book = book
        self.path = path
        path.write_bytes(workbook_for_host(book, "lite"))

    @functools.cached_property
    def stored(self):
        return Page(self.book, openpyxl.load_workbook(self.path, data_only=True))

    @functools.cached_property
    def formulas(self):
        return openpyxl.load_workbook(io.BytesIO(self.path.read_bytes()))

    def differences_by_blank(self):
        """The cells whose value depends on how a host passes a blank."""
        usual = calculate(self.book)
        return [
            (blank, sheet, place)
            for blank in BLANKS.values()
            for sheet, values in calculate(self.book, blank).items()
            for place, value in values.items()
            if value != usual[sheet][place]
        ]

    def printed(self, changes=None):
        """After the changes: the values, and each text that LibreOffice prints cut off or small."""
        pdf = self.path.with_suffix(".pdf")
        page = Page(self.book, libreoffice.recalculate(self.path, changes, pdf, hard=False))
        texts = [text for grid in self.book.sheets for text in page.shown(grid.name)]
        return page, printout.faults(pdf, texts)

    def recalculated(self, changes=None, *, hard=False):
        """What LibreOffice makes of the changes, through the code inside the workbook."""
        return Page(self.book, libreoffice.recalculate(self.path, changes, hard=hard))


@pytest.fixture(scope="session")
def build(tmp_path_factory):
    """Turns a `Book` into a `Built`."""
    return lambda book: Built(book, tmp_path_factory.mktemp("book") / "book.xlsx")


@pytest.fixture(scope="session")
def template(build):
    """Gives the `Built` of a template, by its file name."""
    return functools.cache(lambda name: build(TEMPLATES[name]()))

"""The `Survey` of each sheet of an OpenDocument spreadsheet."""

import re
import zipfile

from weibull_evidence.intake.cells.values import is_error_cell
from weibull_evidence.intake.files.sheets.archive import walk_part
from weibull_evidence.intake.files.sheets.assembly import Survey, check_whole_book, sums_up_column
from weibull_evidence.intake.files.table import limits
from weibull_evidence.intake.files.table.grid import UNSAVED
from weibull_evidence.stats.core.rereading import Percent

_CELLS = ("table-cell", "covered-table-cell")
_RANGE = re.compile(r"\$?'?(.+?)'?\.(\$?[A-Z]+\$?\d+):.*\.(\$?[A-Z]+\$?\d+)")


class _Surveyor:
    """One element may stand for a run of equal rows or cells."""

    def __init__(self, table_name: str) -> None:
        self.table_name = table_name.casefold()
        self.surveys: dict[str, Survey] = {}
        self.survey = Survey()
        self.rows = self.columns = range(1, 1)
        self.cell: dict[str, str] = {}
        self.text: str | None = None
        self.hidden, self.characters = False, 0

    def opened(self, tag: str, attributes: dict[str, str]) -> None:
        if tag in _CELLS:
            self.cell, self.text = attributes, None
            self.columns = _next_run(self.columns, attributes.get("table:number-columns-repeated"))
        elif tag == "table-row":
            self.rows = _next_run(self.rows, attributes.get("table:number-rows-repeated"))
            self.columns = range(1, 1)
            self.hidden = attributes.get("table:visibility", "visible") != "visible"
        elif tag == "s":  # a run of spaces
            self._count_characters(int(attributes.get("text:c", 1)))
        elif tag == "table":
            self.survey = self.surveys[attributes.get("table:name", "")] = Survey()
            self.rows = range(1, 1)
        elif tag == "named-range" and attributes["table:name"].casefold() == self.table_name:
            match = _RANGE.fullmatch(attributes["table:cell-range-address"])
            if match and (survey := self.surveys.get(match[1].replace("''", "'"))):
                survey.table = f"{match[2]}:{match[3]}"

    def closed(self, tag: str, text: str) -> None:
        if tag in ("p", "span"):
            self.text = text
            self._count_characters(len(text))
        elif tag in _CELLS and ("office:value-type" in self.cell or "table:formula" in self.cell):
            self._take_cell()

    def _count_characters(self, number: int) -> None:
        self.characters += number * len(self.columns) * len(self.rows)
        if self.characters > limits.MAX_FILE_BYTES:
            raise limits.too_large(f"{limits.MAX_FILE_BYTES // 2**20} MB of text")

    def _take_cell(self) -> None:
        survey, row, column = self.survey, self.rows[0], self.columns[0]
        survey.reach(self.rows[-1], self.columns[-1])
        if self.hidden:
            survey.marks.hidden_rows.append(row)
        if (span := int(self.cell.get("table:number-rows-spanned", 1))) > 1:
            survey.marks.merged.append((column, row, row + span - 1))
        formula = self.cell.get("table:formula", "")
        # The range B3:B5 is written [.B3:.B5].
        plain = re.sub(r"\[\.|(?<=:)\.|\]", "", formula).replace(";", ",") if formula else ""
        fault: object = None
        if plain and sums_up_column(plain, column):
            survey.marks.summaries.append((row, column))
        elif "error" in (self.cell.get("calcext:value-type"), self.cell.get("office:value-type")):
            fault = self.text if is_error_cell(self.text) else "#VALUE!"
        elif formula and "office:value-type" not in self.cell and self.text is None:
            fault = UNSAVED
        elif self.text in ("TRUE", "FALSE"):
            fault = self.text == "TRUE"
        elif self.cell.get("office:value-type") == "percentage":
            fault = Percent(self.cell["office:value"])
        if fault is not None:
            survey.faults.update({(r, c): fault for r in self.rows for c in self.columns})


def _next_run(last: range, repeats: str | None) -> range:
    return range(last.stop, last.stop + max(1, int(repeats or 1)))


def survey_ods(archive: zipfile.ZipFile, table_name: str) -> dict[str, Survey]:
    surveyor = _Surveyor(table_name)
    walk_part(archive, "content.xml", surveyor.opened, surveyor.closed)
    check_whole_book(surveyor.surveys.values())
    return surveyor.surveys

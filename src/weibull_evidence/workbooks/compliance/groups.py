"""The rows of `GROUP_TABLE`: a table of the lots or modes to print, and each mode's line."""

from weibull_evidence.udfs.lots import GROUP_ROWS
from weibull_evidence.words.record import GROUP_COLUMNS
from weibull_evidence.workbooks.kit.decimals import fixed
from weibull_evidence.workbooks.kit.formulas import confidence_text, number, percent, quoted
from weibull_evidence.workbooks.kit.grid import Area
from weibull_evidence.workbooks.kit.sheet import Sheet
from weibull_evidence.workbooks.parts.listing import COLUMNS, Preface
from weibull_evidence.workbooks.plots.frame import Fit
from weibull_evidence.workbooks.plots.paper import MODE_LOOKS, ModeLine

_HEADER = (*GROUP_COLUMNS, "Kind")


class Groups:
    """`call` gives the table. `[of_modes]` tells whether any of its rows are modes."""

    def __init__(self, sheet: Sheet, call: str) -> None:
        self._sheet = sheet
        table = sheet.working_table(f'IFERROR({call},"")', "groups", GROUP_ROWS + 1, len(_HEADER))
        self._columns = {
            name: Area(table.row + 1, column, GROUP_ROWS)
            for column, name in enumerate(_HEADER, table.column)
        }
        self._lots, modes = (
            sheet.working(f'COUNTIF({self._columns["Kind"].address},"{kind}")')
            for kind in ("lot", "mode")
        )
        self._count = sheet.working(f"{self._lots}+{modes}")
        sheet.working(f"{modes}>0", "of_modes")

    def _cell(self, name: str, row: int) -> str:
        column = self._columns[name]
        return Area(column.row + row, column.column).address

    def mode_lines(self) -> list[ModeLine]:
        """On Weibull paper."""
        lines = []
        for number_of_mode in range(1, len(MODE_LOOKS) + 1):
            row = f"{self._lots}+{number_of_mode}"
            name, slope, theta = (
                self._sheet.working(
                    f'IFERROR(IF([of_modes],INDEX({self._columns[column].address},{row}),""),"")'
                )
                for column in ("Group", "Slope", "Theta")
            )
            fit = (
                self._sheet.working(f'IF(COUNT({slope},{theta})=2,{figure},"")')
                for figure in (f"LN({theta})", f"1/{slope}")
            )
            lines.append(ModeLine(name, Fit(*fit)))
        return lines

    def preface(self, decimals: str) -> Preface:
        """The columns that tell something of these groups, as text."""
        sheet, lots = self._sheet, "NOT([of_modes])"
        measured = sheet.working(
            f"AND({lots},COUNT({self._columns['Mean'].address})={self._count})"
        )
        unmeasured = f"NOT({measured})"
        # Each column's heading, when it shows, and how a figure in it reads.
        columns = {
            "Group": (f'IF({lots},"Lot",IF({self._lots}=0,"Mode","Lot, mode"))', "TRUE", None),
            "Units": ('"Units"', f"{self._lots}>0", number),
            "Failures": ('"Failures"', unmeasured, number),
            "Mean": ('"Mean"', measured, lambda x: fixed(x, f"MIN(7,{decimals}+1)")),
            "Standard deviation": ('"Deviation"', measured, lambda x: number(x, 3)),
            "Least": ('"Least"', lots, lambda x: fixed(x, decimals)),
            "Greatest": ('"Greatest"', lots, lambda x: fixed(x, decimals)),
            "Slope": ('"Slope"', unmeasured, lambda x: number(x, 3)),
            "Theta": ('"Char. life"', unmeasured, number),
            "Share of risk": ('"Share of risk"', "[of_modes]", percent),
            "Confidence": ('"Confidence"', "TRUE", _confidence),
            "Verdict": ('"Verdict"', "TRUE", None),
        }
        picks = sheet.packed([shown for _, shown, _ in columns.values()], COLUMNS)
        texts = [[heading for heading, _, _ in columns.values()]]
        for row in range(GROUP_ROWS):
            figures = [(self._cell(name, row), form) for name, (_, _, form) in columns.items()]
            texts.append(
                [
                    sheet.working(f'IF(ISNUMBER({x}),{form(x)},"")' if form else f'{x}&""')
                    for x, form in figures
                ]
            )
        cells = [
            [sheet.working(f'IF({pick}=0,"",CHOOSE({pick},{",".join(row)}))') for pick in picks]
            for row in texts
        ]
        cells.append([sheet.working('""')] * COLUMNS)
        lines = sheet.working(f'IF(AND([problem]="",{self._count}>1),{self._count}+2,0)')
        alone = quoted("The first table judges each lot or mode by itself.")
        more = quoted(f" It shows the first {GROUP_ROWS}.")
        note = f'IF({lines}=0,"",{alone}&IF({self._count}={GROUP_ROWS},{more},""))'
        return Preface(cells, lines, sheet.working(note))


def _confidence(cell: str) -> str:
    return confidence_text(cell, required="[Required_confidence]")

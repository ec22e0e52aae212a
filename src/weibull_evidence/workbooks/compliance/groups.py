"""The rows of `GROUP_TABLE`: a table of the lots or modes to print, and each mode's line."""

from weibull_evidence.workbooks.kit.decimals import fixed
from weibull_evidence.workbooks.kit.formulas import confidence_text, number, percent, quoted
from weibull_evidence.workbooks.kit.grid import Area
from weibull_evidence.workbooks.kit.sheet import Sheet
from weibull_evidence.workbooks.parts.listing import COLUMNS, Preface
from weibull_evidence.workbooks.plots.frame import Fit
from weibull_evidence.workbooks.plots.paper import MODE_LOOKS, ModeLine

MOST_GROUPS = 20
_HEADER = (
    *("Group", "Units", "Failures", "Mean", "Standard deviation", "Least", "Greatest"),
    *("Slope", "Theta", "Share of risk", "Confidence", "Verdict"),
)


class Groups:
    """`call` gives the table, and `of_lots` is true where its rows are lots."""

    def __init__(self, sheet: Sheet, call: str, of_lots: str) -> None:
        self._sheet, self._of_lots = sheet, of_lots
        table = sheet.working_table(f'IFERROR({call},"")', "groups", MOST_GROUPS + 1, len(_HEADER))
        self._columns = {
            name: Area(table.row + 1, column, MOST_GROUPS)
            for column, name in enumerate(_HEADER, table.column)
        }
        self._count = sheet.working(f"COUNT({self._columns['Units'].address})")
        self.of_modes = sheet.working(f"AND({self._count}>1,NOT({of_lots}))")

    def _cell(self, name: str, row: int) -> str:
        column = self._columns[name]
        return Area(column.row + row, column.column).address

    def mode_lines(self) -> list[ModeLine]:
        """On Weibull paper."""
        lines = []
        for row in range(len(MODE_LOOKS)):
            slope, theta = self._cell("Slope", row), self._cell("Theta", row)
            fitted = f"AND({self.of_modes},COUNT({slope},{theta})=2)"
            fit = (
                self._sheet.working(f'IF({fitted},{x},"")') for x in (f"LN({theta})", f"1/{slope}")
            )
            lines.append(ModeLine(self._cell("Group", row), Fit(*fit)))
        return lines

    def preface(self, decimals: str) -> Preface:
        """The columns that tell something of these groups, as text."""
        sheet, lots = self._sheet, self._of_lots
        measured = sheet.working(
            f"AND({lots},COUNT({self._columns['Mean'].address})={self._count})"
        )
        unmeasured = f"NOT({measured})"
        # Each column's heading, when it shows, and how a figure in it reads.
        columns = {
            "Group": (f'IF({lots},"Lot","Mode")', "TRUE", None),
            "Units": ('"Units"', lots, number),
            "Failures": ('"Failures"', unmeasured, number),
            "Mean": ('"Mean"', measured, lambda x: fixed(x, f"MIN(7,{decimals}+1)")),
            "Standard deviation": ('"Deviation"', measured, lambda x: number(x, 3)),
            "Least": ('"Least"', lots, lambda x: fixed(x, decimals)),
            "Greatest": ('"Greatest"', lots, lambda x: fixed(x, decimals)),
            "Slope": ('"Slope"', unmeasured, lambda x: number(x, 3)),
            "Theta": ('"Char. life"', unmeasured, number),
            "Share of risk": ('"Share of risk"', self.of_modes, percent),
            "Confidence": ('"Confidence"', "TRUE", _confidence),
            "Verdict": ('"Verdict"', "TRUE", None),
        }
        picks = sheet.packed([shown for _, shown, _ in columns.values()], COLUMNS)
        texts = [[heading for heading, _, _ in columns.values()]]
        for row in range(MOST_GROUPS):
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
        alone = quoted("In the table, each row is judged alone.")
        more = quoted(f" It has room for {MOST_GROUPS}.")
        note = f'IF({lines}=0,"",{alone}&IF({self._count}={MOST_GROUPS},{more},""))'
        return Preface(cells, lines, sheet.working(note))


def _confidence(cell: str) -> str:
    return confidence_text(cell, required="[Required_confidence]")

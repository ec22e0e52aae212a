"""How one typed requirement is checked and judged.

Its calls depend on its row, its column of results and the lots, and on no other requirement.
"""

from xlsxwriter.utility import xl_col_to_name

from weibull_evidence.udfs.capability import CAPABILITY_ROWS
from weibull_evidence.udfs.compliance_verdict import VERDICT_ROWS
from weibull_evidence.workbooks.kit.formulas import (
    is_refusal,
    literal,
    lookup,
    optional,
    quoted,
    reason,
    say,
)
from weibull_evidence.workbooks.kit.grid import Area, Grid
from weibull_evidence.workbooks.parts.requirement import PERCENT_SLIP, percent_slip
from weibull_evidence.workbooks.verification.data_sheet import below, results_of, with_header
from weibull_evidence.workbooks.verification.example import Example
from weibull_evidence.workbooks.verification.fields import (
    ERROR,
    FIELDS,
    LOTS_TO_COME,
    NO_DATA,
    NO_LOTS,
    Fault,
    first_fault,
    input_cell,
    input_faults,
)

_TYPED_LABELS = {"Name": "name", "Unit": "unit", "Lower": "lower", "Upper": "upper"}
_CAPABILITY_LABELS = ("Mean", "Standard deviation", "Least", "Greatest", "Ppk")
_GIVES_WAY = "This row is the example's, so it is left off the plan while Export holds a table."


class Row:
    """The workings of the requirement at `index`, whose inputs start at the cell `first`.

    These attributes are formulas: `results`, `verdict` ("" for a row that is not on the plan),
    `next_step` (the fix, for want of a verdict) and `is_example`. The sheet has the keys `[Lots]`,
    `[headed_lots]`, `[data_rows]` and `[pasted]`.
    """

    def __init__(
        self, sheet: Grid, data: Grid, index: int, first: Area, example: Example | None
    ) -> None:
        self.first = first
        self._sheet, self._data, self._index = sheet, data, index
        self.letter: str = xl_col_to_name(results_of(index).column)
        self.results = self._borrow("results", results_of(index))
        typed = Area(first.row, first.column, 1, len(FIELDS)).address
        entries = sheet.working(f"COUNTA({self.results})")
        self._edits = sheet.working(f"COUNTA({typed},[Lots])+{entries}", f"edits_{index}")
        self._by_lot = sheet.working(
            f'IFERROR(AND(COUNTA([Lots])>0,{self.cell("lots")}<>"{NO_LOTS}"),FALSE)'
        )
        self.is_example = gives_way = "FALSE"
        faults = [*self._input_faults(), *self._data_faults(entries), *self._lot_faults()]
        if example:
            left_over, gives_way = self._example_checks(example)
            faults.append(left_over)
        unused = f"OR(COUNTA({typed})+{entries}=0,{gives_way})"
        self._fault = found = sheet.working(f"IF({unused},-1,{first_fault(faults)})")

        arguments = self._calculate()
        verdicts = ",".join(quoted(fault.verdict) for fault in faults)
        judged = sheet.working(
            f'IFERROR(IF(OR({self._edits}=0,{found}<0),"",IF({found}>0,CHOOSE({found},{verdicts}),'
            f"{lookup('Verdict', f'[verdict_{index}]')})),{quoted(ERROR)})"
        )
        refusal = self._refusal(f'AND({found}=0,{judged}="{ERROR}")', arguments)
        # The first result may be a header. This check is volatile, so no call depends on it.
        second = f"{data.name}!{Area(results_of(index).row + 1, results_of(index).column).address}"
        slip = percent_slip(
            second, f"MAX({self.results})", [self.cell("lower"), self.cell("upper")]
        )
        slip = sheet.working(f"IF({found}=0,{slip},FALSE)")
        self.verdict = sheet.working(f'IF({slip},"{ERROR}",{judged})')
        fixes = ",".join(fault.fix for fault in faults)
        self.next_step = sheet.working(
            f'IF({found}<0,IF({gives_way},{quoted(_GIVES_WAY)},""),'
            f"IF({found}>0,CHOOSE({found},{fixes}),IF({slip},{quoted(PERCENT_SLIP)},"
            f'IF({judged}="{ERROR}",{refusal},{self._looked_up("Next step")}))))'
        )

    def cell(self, field: str) -> str:
        """The address of one of the row's inputs."""
        return input_cell(self.first, field).address

    def figure(self, label: str) -> str:
        """A formula for what DIMENSION_TABLE would give under that label."""
        if label in _TYPED_LABELS:
            return f'IFERROR({optional(self.cell(_TYPED_LABELS[label]))},"")'
        own = {"Verdict": self.verdict, "Next step": self.next_step}
        return own.get(label) or f'IF({self.verdict}="{ERROR}","",{self._looked_up(label)})'

    def _looked_up(self, label: str) -> str:
        table = "capability" if label in _CAPABILITY_LABELS else "verdict"
        found = lookup(label, f"[{table}_{self._index}]", '""')
        return f'IF({self._edits}=0,"",{found})'

    def _where(self, field: str) -> str:
        return input_cell(self.first, field).relative

    def _borrow(self, name: str, area: Area) -> str:
        """A key by which this sheet knows an area of the data sheet."""
        key = f"{name}_{self._index}"
        self._sheet.foreign_keys[key] = self._data, key
        return self._data.define(key, area)

    def _calculate(self) -> str:
        """Put the two tables in the workings, and return the arguments of VERDICT_TABLE."""
        column = results_of(self._index)
        headed = self._borrow("headed", with_header(column))
        lots = f'IF({headed}="","",{optional("[headed_lots]")})'
        sample = (
            f"(IF({self._by_lot},IF({{1,0}},{optional(headed)},{lots}),{optional(self.results)}))"
        )
        start = f'IF({self._by_lot},"{with_header(column).relative}","{column.relative}")'
        lower, upper, reliability, confidence, measured, lots = map(self.cell, list(FIELDS)[2:])
        arguments = (
            f'{sample},{lower},{upper},{reliability},{confidence},{measured},"",{start}'
            f',{lots}="{LOTS_TO_COME}"'
        )
        for key, call, rows in (
            ("verdict", f"VERDICT_TABLE({arguments})", VERDICT_ROWS),
            (
                "capability",
                f"CAPABILITY_TABLE({sample},{lower},{upper},{confidence},{measured})",
                CAPABILITY_ROWS,
            ),
        ):
            formula = f'IF({self._fault}=0,{call},"")'
            self._sheet.working_table(formula, f"{key}_{self._index}", rows, 2)
        return arguments

    def _input_faults(self) -> list[Fault]:
        lower, upper = self.cell("lower"), self.cell("upper")
        order = quoted(
            f"{self._where('lower')} must be below {self._where('upper')} on Requirements. "
            "Swap them, or clear one."
        )
        return [
            *input_faults(self.first, FIELDS),
            Fault(f"AND(COUNT({lower},{upper})=2,{lower}>={upper})", ERROR, order),
        ]

    def _data_faults(self, entries: str) -> list[Fault]:
        unread = below(self._index)
        column = f"Data column {self.letter}"
        too_many = f"{column} is NOT READ below row {unread.row}. Use compliance.xlsx for so many."
        return [
            Fault(f"COUNTA({self._borrow('below', unread)})>0", ERROR, quoted(too_many)),
            Fault(f"{entries}=0", NO_DATA, quoted(f"Paste the results in {column}.")),
            # LibreOffice calls no function on a range that holds an error.
            Fault(
                f"ISERROR(SUM({self.results}))",
                ERROR,
                quoted(f"A cell in {column} holds an error. Correct or clear it."),
            ),
        ]

    def _lot_faults(self) -> list[Fault]:
        choice = f"{self._where('lots')} on Requirements"
        lacking = self._sheet.working(
            f'IF({self._by_lot},SUMPRODUCT(MAX(({self.results}<>"")*([Lots]="")*[data_rows])),0)'
        )
        no_lots = f"Lots to come need each result's lot in Data column A. Or clear {choice}."
        no_lot = f'Data cell A{{row}} has no lot. Enter it, or choose "{NO_LOTS}" in {choice}.'
        return [
            Fault(
                f'AND({self.cell("lots")}="{LOTS_TO_COME}",NOT({self._by_lot}))',
                ERROR,
                quoted(no_lots),
            ),
            Fault(
                f"ISERROR({lacking})",
                ERROR,
                quoted("A cell in Data column A holds an error. Correct or clear it."),
            ),
            Fault(f"{lacking}>0", ERROR, say(no_lot, row=lacking)),
        ]

    def _example_checks(self, example: Example) -> tuple[Fault, str]:
        """The example's results under another name or a shorter list, and when it gives way."""
        size = len(example.results)

        def kept(*rows: int) -> str:
            return ",".join(
                f"INDEX({self.results},{i + 1})={literal(example.results[i])}" for i in rows
            )

        ends = self._sheet.working(f"IFERROR(AND({kept(size - 2, size - 1)}),FALSE)")
        named = f"{self.cell('name')}={literal(example.inputs[0])}"
        whole = self._sheet.working(f"IFERROR(AND({ends},{named},OR({kept(0, 1)})),FALSE)")
        gives_way = f"AND({whole},[pasted])"
        self.is_example = f"AND({ends},NOT({gives_way}))"
        fix = (
            f"Data column {self.letter} still ends in the example's results. "
            "Clear it, then paste yours."
        )
        return Fault(f"AND({ends},NOT({whole}))", ERROR, quoted(fix)), gives_way

    def _refusal(self, refused: str, arguments: str) -> str:
        """Why the function gave an error. Only then is it asked what is wrong."""
        said = self._sheet.working(f'IF({refused},VERDICT_CHECK({arguments}),"")')
        limits = f"{self._where('lower')} or {self._where('upper')} on Requirements"
        no_limit = quoted(f"Enter a limit in {limits}, or type the results as Pass and Fail.")
        unclear = quoted(
            f"These inputs give no answer. Check the limits against Data column {self.letter}."
        )
        return (
            f"IF(AND(COUNT({self.cell('lower')},{self.cell('upper')})=0,COUNT({self.results})>0),"
            f'{no_limit},IF(IFERROR({is_refusal(said)},FALSE),"Data column {self.letter}, "&'
            f"{reason(said)},{unclear}))"
        )

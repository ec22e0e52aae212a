"""The one call that decides "Your data", and its rows as cells."""

from weibull_evidence import __version__
from weibull_evidence.udfs.compliance_verdict import VERDICT_ROWS
from weibull_evidence.workbooks.kit.formulas import lookup, quoted
from weibull_evidence.workbooks.kit.sheet import Sheet

_NAME_ERROR = 5


class VerdictRows:
    """`rows["Units"]` is the key of a cell with that row of `VERDICT_TABLE`, or with ""."""

    def __init__(self, sheet: Sheet, sample: str, first_cell: str) -> None:
        self._sheet = sheet
        self._keys: dict[str, str] = {}
        call = (
            f"VERDICT_TABLE({sample},[lower],[upper],[Reliability],[Required_confidence],"
            f"[Distribution],[slope],{first_cell})"
        )
        first = sheet.working_table(call, "verdict_table", VERDICT_ROWS, 2).first.address
        # Every edit calls the table again, so it shows whether the functions run.
        sheet.version = (
            f"IF(IFERROR(ERROR.TYPE({first}),0)={_NAME_ERROR},NA(),"
            f"{lookup('Version', '[verdict_table]', quoted(__version__))})"
        )
        self.refused = sheet.working(f"ISERROR({first})")

    def __getitem__(self, label: str) -> str:
        if label not in self._keys:
            self._keys[label] = self._sheet.working(lookup(label, "[verdict_table]", '""'))
        return self._keys[label]

"""The one call that decides a page, and its rows as cells."""

from weibull_evidence.udfs.compliance_verdict import VERDICT_ROWS, WARNING_ROWS
from weibull_evidence.workbooks.kit.formulas import lookup
from weibull_evidence.workbooks.kit.sheet import Sheet


class VerdictRows:
    """`rows["Units"]` is the key of a cell with that row of `VERDICT_TABLE`, or with "".

    The page has `[lower]`, `[upper]` and `[Reliability]`. `rest` are the arguments after those.
    """

    def __init__(self, sheet: Sheet, sample: str, *rest: str) -> None:
        self._sheet = sheet
        self._keys: dict[str, str] = {}
        self._tables = ["[verdict_table]"]
        self.arguments = f"{sample},[lower],[upper],[Reliability],{','.join(rest)}"
        call = f"VERDICT_TABLE({self.arguments})"
        self.first = sheet.working_table(call, "verdict_table", VERDICT_ROWS, 2).first.address
        self.refused = sheet.working(f"ISERROR({self.first})")
        self.warnings = [self[f"Warning {i}"] for i in range(1, WARNING_ROWS + 1)]

    def __getitem__(self, label: str) -> str:
        if label not in self._keys:
            found = '""'
            for table in reversed(self._tables):
                found = lookup(label, table, found)
            self._keys[label] = self._sheet.working(found)
        return self._keys[label]

    def add_table(self, call: str, key: str, rows: int) -> None:
        """From here on, look in another labelled table for a row that those before it lack."""
        self._sheet.working_table(f'IFERROR({call},"")', key, rows, 2)
        self._tables.append(f"[{key}]")

"""The one call that decides a page, and its rows as cells."""

from weibull_evidence.udfs.compliance_verdict import VERDICT_ROWS, WARNING_ROWS
from weibull_evidence.workbooks.kit.formulas import lookup, quoted
from weibull_evidence.workbooks.kit.sheet import Sheet


class VerdictRows:
    """`rows["Units"]` is the key of a cell with that row of `VERDICT_TABLE`, or with "".

    The page has `[lower]`, `[upper]` and `[Reliability]`. `rest` are the arguments after those.
    """

    def __init__(self, sheet: Sheet, sample: str, *rest: str) -> None:
        self._sheet = sheet
        self._keys: dict[str, str] = {}
        call = f"VERDICT_TABLE({sample},[lower],[upper],[Reliability],{','.join(rest)})"
        self.first = sheet.working_table(call, "verdict_table", VERDICT_ROWS, 2).first.address
        self.refused = sheet.working(f"ISERROR({self.first})")
        self.warnings = [self[f"Warning {i}"] for i in range(1, WARNING_ROWS + 1)]

    def __getitem__(self, label: str) -> str:
        if label not in self._keys:
            self._keys[label] = self._sheet.working(lookup(label, "[verdict_table]", '""'))
        return self._keys[label]

    def bulletin_note(self) -> str:
        """A formula for how the 1976 formulas compare with the verdict."""
        note = self["Bulletin formulas"]
        agree = quoted("The 1976 formulas reach the same verdict as the exact method.")
        silent = quoted("The 1976 formulas give no answer here: they are for Weibull data.")
        answered = f"ISNUMBER({self['Log-parametric confidence']})"
        return f'IF({note}<>"",{note},IF({answered},{agree},{silent}))'

"""A sample's table, its Weibull fit, and the reasons to doubt it."""

from collections.abc import Mapping, Sequence

from weibull_evidence.udfs.compliance_verdict import SUMMARY_ROWS
from weibull_evidence.workbooks.kit import styles
from weibull_evidence.workbooks.kit.formulas import lookup, quoted
from weibull_evidence.workbooks.kit.grid import Value
from weibull_evidence.workbooks.kit.sheet import Answer, Sheet
from weibull_evidence.workbooks.parts.data_table import sample_table

OVERRULED = (
    "Too many units failed early for that to be chance, so no method passes, whatever confidence "
    "its formula gives."
)
_UNUSABLE = {"intervals": "entries such as <500 or 500..750", "pass_fail": "passes and fails"}
_NEEDS_LIVES = (
    "the bulletin's formulas need each unit's life, such as 820 or 1500+, and cannot use {}. "
    "Judge those data on the first sheet of compliance.xlsx."
)
_TIMED = (
    "a unit outlasted the last failure, so the test is timed and the exact confidence is "
    "approximate. If the verdict is close, run on to the next failure."
)
_POOR_FIT = (
    "the points do not follow a Weibull line (true Weibull data trip this check 5% of the time). "
    "Look on the plot for a bend or for mixed kinds of failure."
)


class FittedSample:
    """Puts the table `[{key}_data]` beside the page. `title` names it in every message."""

    def __init__(
        self,
        sheet: Sheet,
        rows: Sequence[Sequence[Value]],
        key: str = "Sample",
        title: str = "Test data",
        *,
        another_follows: bool = False,
    ) -> None:
        self.sheet, self.key, self.title = sheet, key, title
        self.data = sample_table(
            sheet, rows, key=f"{key}_data", title=title, another_follows=another_follows
        )
        self._facts = f"{key.lower()}_facts"
        sheet.working_table(f"SAMPLE_SUMMARY({self.data})", self._facts, SUMMARY_ROWS, 2)
        for kind, entries in _UNUSABLE.items():
            sheet.check(f'{self.fact("Kind")}="{kind}"', f"{title}: {_NEEDS_LIVES.format(entries)}")

    def fact(self, label: str, otherwise: str | None = None) -> str:
        """A formula for a row of `SAMPLE_SUMMARY`."""
        return lookup(label, f"[{self._facts}]", otherwise)

    def require_fit(self) -> None:
        self.sheet.check(
            f"AND(ISTEXT([version]),ISERROR(WEIBULL_THETA({self.data})))",
            f"{self.title}: a Weibull fit needs two different failure values. Add results.",
        )

    def start_solution(
        self, title: str = "Solution", printed: Mapping[str, float] | None = None
    ) -> None:
        """A section that opens with the steps. `printed` has a bulletin's figures, by key."""
        self.require_fit()
        self.sheet.section(title, printed=bool(printed))
        for label, answer, note in self.steps():
            self.sheet.step(label, answer, note, printed=(printed or {}).get(answer.key or ""))

    def steps(self) -> list[tuple[str, Answer, str]]:
        """The label, answer and note of `[{key}_units]`, `_failures`, `_slope` and `_theta`."""
        units, failures = self.fact("Units"), self.fact("Failures")
        slope = Answer(f"WEIBULL_SLOPE({self.data})", styles.DECIMAL, f"{self.key}_slope")
        theta = Answer(f"WEIBULL_THETA({self.data})", styles.MEASURE, f"{self.key}_theta")
        return [
            ("Units tested, N", Answer(units, styles.WHOLE, f"{self.key}_units"), "Failed or not."),
            ("Failures, r", Answer(failures, styles.WHOLE, f"{self.key}_failures"), ""),
            ("Weibull slope, b", slope, "The steeper, the more alike the lives."),
            ("Characteristic life, θ", theta, "63.2% have failed by then."),
        ]

    def timed(self) -> str:
        """A formula for the warning of a timed test, or ""."""
        return self._warning(f"{self.fact('Timed', '0')}=1", _TIMED)

    def doubts(self) -> list[str]:
        """Formulas for the warnings of a poor fit and of example data left over, or ""."""
        leftover = f"[{self.key.lower()}_data_leftover]"
        p_value = lookup("Fit p-value", f"WEIBULL_FIT({self.data})", "1")
        return [
            self._warning(f"{p_value}<=0.05", _POOR_FIT),
            f'IF({leftover}="","",{quoted(self.title + ":")}&{leftover})',
        ]

    def _warning(self, condition: str, text: str) -> str:
        return f'IF({condition},{quoted(f"{self.title}: {text}")},"")'

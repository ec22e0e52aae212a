"""A sheet's inputs, and the checks that withhold its answers while one of them is bad."""

from weibull_evidence.workbooks.kit import styles
from weibull_evidence.workbooks.kit.formulas import expression, is_refusal, literal, quoted
from weibull_evidence.workbooks.kit.grid import Area, Cell, Grid, Value
from weibull_evidence.workbooks.kit.inputs import Kind

NO_FUNCTIONS = (
    "The Weibull Evidence functions are not running (#NAME?), so nothing is calculated. In Excel, "
    "open the xlwings Lite add-in, trust this workbook and let it load. Elsewhere, follow the "
    "install guide."
)
_NO_ANSWER = (
    "These inputs give no answer. Check them and their units. In Excel with xlwings Lite, the "
    "first cell that shows an error also gives the cause."
)


class CheckedGrid(Grid):
    """A grid with the keys `[Inputs_ok]`, `[problem]` and `[version]`.

    `[problem]` is why there is no verdict, or "". It depends on every answer, so no answer may
    depend on it. `watched` are the inputs, and `no_answer` is said when an answer is an error.
    """

    def __init__(self, name: str, prefix: str, workings_at: int, widths: dict[int, int]) -> None:
        super().__init__(name, prefix, workings_at, widths)
        self.watched: list[str] = []
        self.no_answer = _NO_ANSWER
        # It depends on the inputs, so that any edit shows whether the functions run.
        self.version = "IF([edits]>=0,WEIBULL_VERSION())"
        self._faults: list[str] = []
        self._answers: list[str] = []
        self._examples: list[list[str]] = [[]]

    def entry(
        self,
        area: Area,
        label: str,
        key: str,
        value: Value,
        kind: Kind,
        *,
        needed: str = "TRUE",
        only_while: str | None = None,
        prompt: str = "",
    ) -> str:
        """A named, validated, unlocked cell. Returns a formula for whether its entry is valid.

        It may be blank while `needed` is false. With `only_while`, the value is an example's: until
        it is typed over, it shows only while that formula is true. `prompt` is a hint that pops up
        while the cell is selected, and so never prints.
        """
        cell = self.define(key, area.first)
        look = styles.INPUT | {"num_format": kind.number_format}
        if kind.is_text:
            look |= styles.INDENT
        if kind.is_text and area.rows > 1:
            look |= styles.TOP | {"text_wrap": True, "shrink": False}
        if only_while and value is not None:
            self.cells.append(Cell(area, look, formula=f'IF({only_while},{literal(value)},"")'))
        else:
            self.cells.append(Cell(area, look, value))
        popup = {"input_message": prompt} if prompt else {}
        self.validations.append((area.first, kind.validation | popup))
        if kind.is_text:
            # Words decide nothing, so typing them calls no function again.
            return "TRUE"
        self.example_holds(f"{cell}={literal(value)}")
        valid = self.working(
            f'IFERROR(IF({cell}="",NOT({needed}),{kind.test.format(x=cell)}),FALSE)'
        )
        self.check(
            f"NOT({valid})",
            f"{label} {kind.advice}" if label.endswith("?") else f"{label}: enter {kind.wanted}.",
        )
        self.watched.append(cell)
        return valid

    def check(self, fault: str, message: str) -> None:
        """Withhold every answer and show the message (words or "=formula") while `fault` is true.

        The formula may use inputs and workings, but no `Answer`. The first fault found is shown.
        """
        self._faults.append(f'IFERROR(IF({fault},{expression(message)},""),"")')

    def answer(self, formula: str, key: str) -> str:
        """A hidden figure without which there is no verdict. It is an error while input is bad."""
        found = self.working(f"IF([Inputs_ok],{formula},NA())", key)
        self._answers.append(self.keys[key].address)
        return found

    @property
    def as_printed(self) -> str:
        """The key of a cell that is true while the current example's inputs are unchanged."""
        return f"[as_printed_{len(self._examples)}]"

    def new_example(self) -> None:
        """Tie the printed figures from here on to the inputs from here on."""
        self._examples.append([])

    def example_holds(self, condition: str) -> None:
        """Add a condition to `as_printed`."""
        self._examples[-1].append(condition)

    def _finish_checks(self) -> None:
        for number, conditions in enumerate(self._examples, 1):
            self.working(
                f"IFERROR(AND(TRUE,{','.join(conditions or ['TRUE'])}),FALSE)",
                f"as_printed_{number}",
            )
        self.working(f"COUNTA({','.join(self.watched or ['0'])})", "edits")
        self.working(self.version, "version")
        fault = '""'
        for formula in reversed(self._faults):
            own = self.working(formula)
            fault = self.working(f'IF({own}="",{fault},{own})')
        self.working(f'AND([edits]>=0,{fault}="")', "Inputs_ok")
        # SUM passes on any error among its cells, and takes at most 255 arguments.
        groups = [self._answers[i : i + 200] for i in range(0, len(self._answers), 200)]
        errors = [self.working(f"ISERROR(SUM({','.join(group)}))") for group in groups]
        self.working(
            f"IF(ISERROR([version]),{quoted(NO_FUNCTIONS)},"
            # A host that cannot load the functions gives its reason in place of the version.
            f"IF({is_refusal('[version]')},[version],"
            f"IF(NOT([Inputs_ok]),{fault},"
            f'IF(OR({",".join(errors or ["FALSE"])}),{expression(self.no_answer)},""))))',
            "problem",
        )

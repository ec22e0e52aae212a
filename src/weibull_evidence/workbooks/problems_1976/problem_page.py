"""The steps that the worked problems of the 1976 bulletin share."""

from weibull_evidence.udfs._examples import SAMPLES
from weibull_evidence.workbooks.kit import inputs, styles
from weibull_evidence.workbooks.kit.formulas import say
from weibull_evidence.workbooks.kit.sheet import Answer, Printed, Sheet
from weibull_evidence.workbooks.parts.data_table import sample_table
from weibull_evidence.workbooks.parts.problem import labels, story
from weibull_evidence.workbooks.problems_1976 import bulletin_1976 as bulletin
from weibull_evidence.workbooks.problems_1976.methods_table import methods_table
from weibull_evidence.workbooks.report.worked_problem import WorkedProblem

FIVE_PLACES = "0.00000"


def _percent_format(printed: float) -> str:
    """A percentage with as many digits as the bulletin prints."""
    return ("0." + "0" * (len(str(printed)) - 4)).rstrip(".") + "%"


class ProblemPage:
    """What the six sheets share."""

    def __init__(
        self, problem: bulletin.Problem, limit: str = "[Limit]", confidence: str = "[Confidence]"
    ) -> None:
        self.problem = problem
        self.is_lower = problem.side == bulletin.LOWER
        source = f"Leonard G. Johnson, Statistical Bulletin, October 1976, {problem.page}."
        source += " Its figures show beside ours until you change an input."
        self.sheet = Sheet(
            problem.name, problem.title, source, prefix=f"{problem.sample.capitalize()}_"
        )
        self.worked = WorkedProblem(self.sheet, limit, problem.side, confidence)

    def state_problem(self) -> None:
        problem, sheet = self.problem, self.sheet
        story(sheet, problem.story)
        labels(sheet, problem.quantity, problem.unit)
        if problem.limit:
            label, verb = ("Lower", "exceed") if self.is_lower else ("Upper", "stay below")
            sheet.input(
                f"{label} limit, X0",
                "Limit",
                problem.limit,
                inputs.POSITIVE,
                f"Units must {verb} it.",
            )
        if problem.reliability:
            note = "The share of all units that must meet the limit."
            sheet.input(
                "Reliability, R", "Reliability", problem.reliability, inputs.PROBABILITY, note
            )

    def ask_for_confidence(self) -> None:
        """The opening of a problem for which the bulletin finds a confidence and requires none."""
        self.worked.verdict()
        self.state_problem()
        note = "The bulletin sets none. This one is our choice."
        self.sheet.input("Required confidence", "Confidence", 0.9, inputs.PROBABILITY, note)

    def start_solution(self, method: str) -> None:
        sample_table(self.sheet, [[value] for value in SAMPLES[self.problem.sample]], plain=True)
        self.sheet.check(
            "MIN([Sample_data])=MAX([Sample_data])",
            "A Weibull fit needs two different values. Add results to the test data.",
        )
        self.sheet.section(f"Solution: {method}", printed=True)
        self.step("Units tested, N", "Tested", "COUNT([Sample_data])", styles.WHOLE)

    def step(
        self,
        label: str,
        key: str,
        formula: str,
        number_format: str,
        note: str = "",
        remark: str = "",
    ) -> None:
        """A step. `remark`, words or "=formula", is its note while the example is in place."""
        printed, erratum = self.problem.printed.get(key), self.problem.errata.get(key)
        if erratum:
            remark = f"Erratum: {erratum}"
        is_confidence = key == "Bulletin_confidence"
        self.sheet.step(
            label,
            Answer(formula, number_format, key, bold=key.startswith("Bulletin_")),
            self.sheet.remark(remark, note) if remark else note,
            printed=Printed(printed, _percent_format(printed))
            if printed and is_confidence
            else printed,
            erratum=bool(erratum),
        )

    def fit(self) -> None:
        note = "Least squares on median ranks."
        rounded = note + " The printed slope differs a little, as does what follows."
        self.step(
            "Weibull slope, b", "Slope", "WEIBULL_SLOPE([Sample_data])", "0.0000", note, rounded
        )
        if "Theta" in self.problem.printed:
            self.step(
                "Characteristic value, θ", "Theta", "WEIBULL_THETA([Sample_data])", styles.MEASURE
            )
            self.step(
                "Intercept of the line", "Intercept", "-[Slope]*LN([Theta])", "0.0000", "−b ln θ"
            )

    def log_parametric(self) -> None:
        """From the fit to the confidence, by the value nearest the limit."""
        self.fit()
        pick, end = ("MIN", "Smallest") if self.is_lower else ("MAX", "Largest")
        self.step(
            f"{end} value over the limit, ρ", "Rho", f"{pick}([Sample_data])/[Limit]", FIVE_PLACES
        )
        terms = (
            "ln(−ln R) + b ln ρ − ln ln((N+0.4)/(N−0.3))"
            if self.is_lower
            else "ln ln((N+0.4)/0.7) − ln(−ln(1−R)) − b ln ρ"
        )
        call = f"LOGPAR_EVIDENCE({self.worked.arguments}"
        slope = self.problem.printed["Slope"]
        again = self.sheet.working(f"{call},{slope})")
        formula = f"1.8138 √N ({terms})"
        remark = say(f"{formula}. Printed b: {{e}}", e=f"FIXED({again},5)")
        self.step("Evidence, E", "Evidence", call + ")", FIVE_PLACES, formula, "=" + remark)
        self.confidence()

    def moments(self) -> None:
        """From the three moments to the confidence."""
        self.step("Mean", "Mean", "AVERAGE([Sample_data])", styles.MEASURE)
        self.step(
            "Standard deviation, S",
            "Deviation",
            "STDEV([Sample_data])",
            styles.MEASURE,
            "With N − 1.",
        )
        self.fit()
        note = "That of a Weibull distribution with this slope."
        self.step("Skewness", "Skewness", "WEIBULL_SKEWNESS([Slope])", styles.DECIMAL, note)
        # With no evidence either way, the moment limit is the mean plus t standard deviations.
        limit = f'MOMENT_LIMIT([Sample_data],[Reliability],0.5,"{self.problem.side}")'
        score = f"({limit}-[Mean])/[Deviation]"
        level, terms = (
            ("1 − R", "t + (mean − X0)/S") if self.is_lower else ("R", "(X0 − mean)/S − t")
        )
        note = "From the Pearson III curve of this skewness."
        self.step(f"Standard score at {level}, t", "Score", score, styles.DECIMAL, note)
        evidence = f"MOMENT_EVIDENCE({self.worked.arguments})"
        self.step("Evidence, E", "Evidence", evidence, styles.DECIMAL, f"1.8138 √N ({terms})")
        self.confidence()

    def confidence(self) -> None:
        formula = "EVIDENCE_TO_CONFIDENCE([Evidence])"
        self.step(
            "Confidence, C", "Bulletin_confidence", formula, styles.CONFIDENCE, "1/(1 + exp(−E))"
        )

    def finish(self, title: str = "Each method's answer", *, every_question: bool = False) -> Sheet:
        methods_table(self.worked, title, every_question=every_question)
        return self.worked.finish()

"""The six worked problems of Johnson's bulletin of October 1976, one sheet each."""

from dataclasses import dataclass, field

from weibull_evidence.udfs._examples import SAMPLES
from weibull_evidence.workbooks import inputs, styles
from weibull_evidence.workbooks.data_table import sample_table
from weibull_evidence.workbooks.formulas import number, percent, say
from weibull_evidence.workbooks.judgement import Judgement, labels, stakes
from weibull_evidence.workbooks.sheet import Answer, Item, Printed, Sheet

_LOWER, _UPPER = '"lower"', '"upper"'
_FIVE_PLACES = "0.00000"
_DASH_RANKS = (0.083, 0.202, 0.321, 0.44, 0.56, 0.679, 0.798, 0.917)


@dataclass(frozen=True)
class _Problem:
    """`printed` holds the bulletin's figures, by the key of the step that they belong to."""

    name: str
    sample: str
    title: str
    page: str
    story: str
    quantity: str
    unit: str
    side: str
    limit: float = 0
    reliability: float = 0
    printed: dict[str, float] = field(default_factory=dict)


_NINE_LIVES = _Problem(
    "Nine lives",
    "nine_lives",
    "Nine lives: is it safe to sell fifty?",
    "page 2",
    "Nine units are run to failure. Fifty will be sold, and each must last 500 hours. Compliance "
    "earns $28 million and a shortfall costs $7.5 million. Are the expected gains at least ten "
    "times the expected losses?",
    "Life",
    "hours",
    _LOWER,
    500,
    printed={"Slope": 1.32, "Rho": 3, "Evidence": 0.47492, "Bulletin_confidence": 0.62},
)
_DASH = _Problem(
    "Dash padding",
    "dash",
    "Dash padding: under 80 g in a crash?",
    "page 3",
    "Eight vehicles are crashed into a barrier at 30 mph, and a dummy records how hard its "
    "forehead meets the dash. No more than one vehicle in a million may go over 80 g. How sure of "
    "that can the maker be?",
    "Deceleration",
    "g",
    _UPPER,
    80,
    0.999999,
    {"Slope": 16.23, "Theta": 61.5467, "Intercept": -66.8643, "Rho": 0.81125}
    | {"Evidence": 8.61575, "Bulletin_confidence": 0.9998},
)
_SIX_LIVES = _Problem(
    "Six lives",
    "six_lives",
    "Six lives: a guarantee of 1,200 hours?",
    "pages 4 and 5",
    "Six units are run to failure, and 99% of production must last 1,200 hours. The bulletin "
    "judges this lower limit from three moments: the mean, the standard deviation and the "
    "skewness.",
    "Life",
    "hours",
    _LOWER,
    1200,
    0.99,
    {"Mean": 2793.33, "Deviation": 566.2, "Slope": 5, "Skewness": -0.25, "Score": -2.14}
    | {"Evidence": 2.995, "Bulletin_confidence": 0.952},
)
_NOX = _Problem(
    "NOx",
    "nox",
    "NOx emissions: under 2 grams a mile?",
    "pages 4 and 5",
    "Twelve vehicles are measured, and 99.9% of the model must emit less than 2 grams of NOx a "
    "mile. The bulletin judges this upper limit from the mean, the standard deviation and the "
    "skewness.",
    "NOx",
    "g/mile",
    _UPPER,
    2,
    0.999,
    {"Mean": 1.17417, "Deviation": 0.23118, "Slope": 5.6, "Skewness": -0.28, "Score": 2.7}
    | {"Evidence": 5.48, "Bulletin_confidence": 0.995},
)
_NOISE = _Problem(
    "Truck noise",
    "noise",
    "Truck noise: under 80 dB?",
    "page 6",
    "Fourteen trucks drive past a sound meter. The limit is 80 dB, and 99.99% of the fleet must "
    "meet it. How sure of that can the maker be?",
    "Noise",
    "dB",
    _UPPER,
    80,
    0.9999,
    {"Slope": 21.22967, "Theta": 69.97283, "Intercept": -90.18591, "Rho": 0.925}
    | {"Evidence": 3.67373, "Bulletin_confidence": 0.97525},
)
_BRAKING = _Problem(
    "Braking",
    "braking",
    "Braking: what distance can be guaranteed?",
    "page 7",
    "Six vehicles brake from the same speed. Here the limit is the unknown: within what distance "
    "do 99.99% of such vehicles stop, with 95% confidence?",
    "Stopping distance",
    "ft",
    _UPPER,
    reliability=0.9999,
    printed={"Slope": 17.82103, "Theta": 26.59929, "Intercept": -58.46874, "Evidence": 2.94444}
    | {"Log_rho": -0.117205, "Rho": 0.889403, "Bulletin_limit": 31.257},
)


def worked_problems() -> list[Sheet]:
    """The sheets, in the bulletin's order."""
    return [_nine_lives(), _dash(), _six_lives(), _nox(), _noise(), _braking()]


class _Page:
    """What the six sheets share."""

    def __init__(self, problem: _Problem, **arguments: str) -> None:
        self.problem = problem
        self.is_lower = problem.side == _LOWER
        source = f"Leonard G. Johnson, Statistical Bulletin, October 1976, {problem.page}."
        source += " Its figures show beside ours until you change an input."
        self.sheet = Sheet(
            problem.name, problem.title, source, prefix=f"{problem.sample.capitalize()}_"
        )
        self.judgement = Judgement(self.sheet, side=problem.side, **arguments)
        self.judgement.calculate()

    def state_problem(self) -> None:
        problem, sheet = self.problem, self.sheet
        sheet.section("The problem")
        sheet.text(problem.story)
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
        self.judgement.verdict()
        self.state_problem()
        note = "The bulletin sets none. This one is our choice."
        self.sheet.input("Required confidence", "Confidence", 0.9, inputs.PROBABILITY, note)

    def start_solution(self, method: str) -> None:
        sample_table(self.sheet, [[value] for value in SAMPLES[self.problem.sample]], plain=True)
        self.judgement.require_fit()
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
        printed = self.problem.printed.get(key)
        is_result = key.startswith("Bulletin_")
        self.sheet.step(
            label,
            Answer(formula, number_format, key, bold=is_result),
            self.sheet.remark(remark, note) if remark else note,
            printed=None
            if printed is None
            else Printed(printed, "0.0##%" if "confidence" in key else styles.GENERAL),
        )

    def fit(self) -> None:
        note = "Least squares on median ranks."
        rounded = note + " The bulletin rounds its ranks, so its slope differs a little."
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
            f"{end} value over the limit, ρ", "Rho", f"{pick}([Sample_data])/[Limit]", _FIVE_PLACES
        )
        terms = (
            "ln(−ln R) + b ln ρ − ln ln((N+0.4)/(N−0.3))"
            if self.is_lower
            else "ln ln((N+0.4)/0.7) − ln(−ln(1−R)) − b ln ρ"
        )
        call = f"LOGPAR_EVIDENCE({self.judgement.arguments}"
        slope = self.problem.printed["Slope"]
        again = self.sheet.working(f"{call},{slope})")
        formula = f"1.8138 √N ({terms})"
        remark = say(f"{formula}. With the printed slope: {{e}}", e=f"FIXED({again},5)")
        self.step("Evidence, E", "Evidence", call + ")", _FIVE_PLACES, formula, "=" + remark)
        self.confidence()

    def moments(self, skewness_remark: str = "", score_remark: str = "") -> None:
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
        self.step(
            "Skewness",
            "Skewness",
            "WEIBULL_SKEWNESS([Slope])",
            styles.DECIMAL,
            note,
            skewness_remark,
        )
        # With no evidence either way, the moment limit is the mean plus t standard deviations.
        limit = f"MOMENT_LIMIT([Sample_data],[Reliability],0.5,{self.problem.side})"
        score = f"({limit}-[Mean])/[Deviation]"
        level, terms = (
            ("1 − R", "t + (mean − X0)/S") if self.is_lower else ("R", "(X0 − mean)/S − t")
        )
        note = "From the Pearson III curve of this skewness."
        self.step(
            f"Standard score at {level}, t", "Score", score, styles.DECIMAL, note, score_remark
        )
        evidence = f"MOMENT_EVIDENCE({self.judgement.arguments})"
        self.step("Evidence, E", "Evidence", evidence, styles.DECIMAL, f"1.8138 √N ({terms})")
        self.confidence()

    def confidence(self) -> None:
        formula = "EVIDENCE_TO_CONFIDENCE([Evidence])"
        self.step(
            "Confidence, C", "Bulletin_confidence", formula, styles.PERCENT, "1/(1 + exp(−E))"
        )

    def finish(self, *, every_question: bool = False) -> Sheet:
        self.judgement.methods(every_question=every_question)
        self.judgement.plot(16)
        self.judgement.warnings(6)
        return self.sheet


def _nine_lives() -> Sheet:
    page = _Page(_NINE_LIVES, confidence="[Confidence_needed]")
    sheet = page.sheet
    page.judgement.verdict()
    page.state_problem()
    sheet.input("Units to be sold, n", "Sold", 50, inputs.whole(1))
    required = stakes(sheet, 28e6, 7.5e6, 10, ("", "", "Blank means 1."))
    page.start_solution("log-parametric")
    needed = Answer(required, _FIVE_PLACES, "Evidence_needed")
    sheet.step("Required evidence", needed, "ln(ratio × loss/gain)", printed=0.98528)
    needed = Answer(
        "EVIDENCE_TO_CONFIDENCE([Evidence_needed])", styles.PERCENT, "Confidence_needed"
    )
    sheet.step("Required confidence", needed, printed=Printed(0.73, "0%"))
    needed = Answer("REQUIRED_RELIABILITY([Sold])", styles.PERCENT, "Reliability")
    sheet.step("Required reliability, R", needed, "n/(n + 1)", printed=Printed(0.98039, "0.000%"))
    page.log_parametric()
    return page.finish(every_question=True)


def _dash() -> Sheet:
    page = _Page(_DASH)
    sheet = page.sheet
    page.ask_for_confidence()
    page.start_solution("log-parametric")
    page.log_parametric()
    sheet.step(
        "Non-parametric confidence",
        Answer(f"NONPAR_CONFIDENCE({page.judgement.arguments})", styles.PERCENT),
        "1 − (1 − (1−R)^(ρ^b))^N. The bulletin gives no formula; this one gives its figure.",
        printed=Printed(0.9996, "0.00%"),
    )
    sheet.section("Median ranks of the eight smallest values: (order − 0.3)/(N + 0.4)")
    rows: list[list[Item]] = [
        [
            f"Number {order}",
            Answer(f'IF({order}>[Tested],"",SMALL([Sample_data],{order}))', styles.MEASURE),
            Answer(f'IF({order}>[Tested],"",MEDIAN_RANK({order},[Tested]))', "0.0000"),
            Printed(rank, "0.000"),
            None,
        ]
        for order, rank in enumerate(_DASH_RANKS, 1)
    ]
    sheet.table(["Order", "Value", "Median rank", "Printed", ""], rows, [1, 1, 1, 1, 2])
    return page.finish()


def _six_lives() -> Sheet:
    page = _Page(_SIX_LIVES)
    page.ask_for_confidence()
    page.start_solution("moments")
    page.moments(
        score_remark="Erratum: at skewness −0.25, t is −2.508. The printed E and C are too high "
        "as a result."
    )
    return page.finish()


def _nox() -> Sheet:
    page = _Page(_NOX)
    page.ask_for_confidence()
    page.start_solution("moments")
    page.moments(
        skewness_remark="Erratum: a slope of 5.6 has skewness −0.330. The printed t, E and C "
        "follow from −0.28."
    )
    return page.finish()


def _noise() -> Sheet:
    page = _Page(_NOISE)
    page.ask_for_confidence()
    page.start_solution("log-parametric")
    page.log_parametric()
    return page.finish()


def _braking() -> Sheet:
    page = _Page(_BRAKING, limit="[Bulletin_limit]")
    sheet = page.sheet
    sheet.verdict(
        say("Guarantee {limit} [Unit]", limit=number("[safe_limit]")),
        say(
            "With {confidence} confidence, at least {reliability} of units stay below this limit, "
            "by the exact method. The bulletin's formula gives {theirs} [Unit], for which the "
            "exact confidence is {exact}.[see_warnings]",
            confidence=percent("[Confidence]"),
            reliability=percent("[Reliability]"),
            theirs=number("[Bulletin_limit]"),
            exact=percent("[Exact_confidence]"),
        ),
    )
    sheet.working("ROUNDUP([Guaranteed],3-INT(LOG10([Guaranteed])))", "safe_limit")
    page.state_problem()
    sheet.input("Required confidence, C", "Confidence", 0.95, inputs.PROBABILITY)
    page.start_solution("log-parametric")
    page.step(
        "Required evidence, E",
        "Evidence",
        "CONFIDENCE_TO_EVIDENCE([Confidence])",
        _FIVE_PLACES,
        "ln(C/(1 − C))",
    )
    page.fit()
    log_rho = (
        "(LN(LN(([Tested]+0.4)/0.7))-LN(-LN(1-[Reliability]))"
        "-[Evidence]/(PI()*SQRT([Tested]/3)))/[Slope]"
    )
    note = "(ln ln((N+0.4)/0.7) − ln(−ln(1−R)) − E/(1.8138 √N))/b"
    page.step("ln ρ", "Log_rho", log_rho, "0.000000", note)
    page.step("Largest value over the limit, ρ", "Rho", "EXP([Log_rho])", "0.000000")
    arguments = f"([Sample_data],[Reliability],[Confidence],{_UPPER})"
    page.step(
        "Limit by the bulletin, X0",
        "Bulletin_limit",
        "LOGPAR_LIMIT" + arguments,
        styles.MEASURE,
        "Largest value/ρ",
    )
    exact = Answer("EXACT_LIMIT" + arguments, styles.MEASURE, "Guaranteed", bold=True)
    sheet.step(
        "Limit by the exact method",
        exact,
        "Allows for doubt about the slope. The table and the plot below put the bulletin's X0 to "
        "the test.",
    )
    return page.finish()

"""problems-1976.xlsx: a sheet for each worked problem of the 1976 bulletin."""

from weibull_evidence.workbooks.assembly.book import Book
from weibull_evidence.workbooks.kit import inputs, styles
from weibull_evidence.workbooks.kit.formulas import confidence_text, number, percent, say
from weibull_evidence.workbooks.kit.sheet import Answer, Item, Printed, Sheet
from weibull_evidence.workbooks.parts.problem import stakes
from weibull_evidence.workbooks.problems_1976 import bulletin_1976 as bulletin
from weibull_evidence.workbooks.problems_1976.problem_page import FIVE_PLACES, ProblemPage


def problems_1976_template() -> Book:
    """The sheets are in the bulletin's order."""
    sheets = [_nine_lives(), _dash(), _six_lives(), _nox(), _noise(), _braking()]
    return Book("Compliance problems of 1976", sheets)


def _nine_lives() -> Sheet:
    page = ProblemPage(bulletin.NINE_LIVES, confidence="[Confidence_needed]")
    sheet = page.sheet
    page.worked.verdict()
    page.state_problem()
    sheet.input("Units to be sold, n", "Sold", 50, inputs.whole(1))
    required = stakes(sheet, 28e6, 7.5e6, 10, ("", "", "Blank means 1."))
    page.start_solution("log-parametric")
    needed = Answer(required, FIVE_PLACES, "Evidence_needed")
    sheet.step("Required evidence", needed, "ln(ratio × loss/gain)", printed=0.98528)
    needed = Answer(
        "EVIDENCE_TO_CONFIDENCE([Evidence_needed])", styles.PERCENT, "Confidence_needed"
    )
    sheet.step("Required confidence", needed, printed=Printed(0.73, "0%"))
    needed = Answer("REQUIRED_RELIABILITY([Sold])", styles.PERCENT, "Reliability")
    sheet.step("Required reliability, R", needed, "n/(n + 1)", printed=Printed(0.98039, "0.000%"))
    page.log_parametric()
    return page.finish("The five questions, by each method", every_question=True)


def _dash() -> Sheet:
    page = ProblemPage(bulletin.DASH)
    sheet = page.sheet
    page.ask_for_confidence()
    page.start_solution("log-parametric")
    page.log_parametric()
    sheet.step(
        "Non-parametric confidence",
        Answer(f"NONPAR_CONFIDENCE({page.worked.arguments})", styles.CONFIDENCE),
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
        for order, rank in enumerate(bulletin.DASH_RANKS, 1)
    ]
    sheet.table(["Order", "Value", "Median rank", "Printed", ""], rows, [1, 1, 1, 1, 2])
    return page.finish()


def _six_lives() -> Sheet:
    page = ProblemPage(bulletin.SIX_LIVES)
    page.ask_for_confidence()
    page.start_solution("moments")
    page.moments()
    return page.finish()


def _nox() -> Sheet:
    page = ProblemPage(bulletin.NOX)
    page.ask_for_confidence()
    page.start_solution("moments")
    page.moments()
    return page.finish()


def _noise() -> Sheet:
    page = ProblemPage(bulletin.NOISE)
    page.ask_for_confidence()
    page.start_solution("log-parametric")
    page.log_parametric()
    return page.finish()


def _braking() -> Sheet:
    page = ProblemPage(bulletin.BRAKING, limit="[Bulletin_limit]")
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
            exact=confidence_text("[Exact_confidence]"),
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
        FIVE_PLACES,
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
    arguments = '([Sample_data],[Reliability],[Confidence],"upper")'
    again = sheet.working(f"LOGPAR_LIMIT{arguments[:-1]},{page.problem.printed['Slope']})")
    page.step(
        "Limit by the bulletin, X0",
        "Bulletin_limit",
        "LOGPAR_LIMIT" + arguments,
        styles.MEASURE,
        "Largest value/ρ",
        f'="Largest value/ρ. Printed b: "&FIXED({again},3)',
    )
    exact = Answer("EXACT_LIMIT" + arguments, styles.MEASURE, "Guaranteed", bold=True)
    sheet.step(
        "Limit by the exact method",
        exact,
        "Allows for doubt about the slope. Below, the bulletin's X0 is put to the test.",
    )
    return page.finish("The bulletin's limit, put to the test")

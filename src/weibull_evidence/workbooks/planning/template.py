"""test-plan.xlsx: plans for measurements and success runs, and Johnson's 1971 bulletin."""

from weibull_evidence.workbooks.assembly.book import Book
from weibull_evidence.workbooks.planning.bulletin_1971 import GO_NO_GO, LINEAR, POWER, WEIBULL
from weibull_evidence.workbooks.planning.cost_sheet import cost_sheet
from weibull_evidence.workbooks.planning.measurements import measurements
from weibull_evidence.workbooks.planning.success_run import success_run


def planning_template() -> Book:
    models = map(cost_sheet, (LINEAR, GO_NO_GO, POWER, WEIBULL))
    return Book("How many units to test", [measurements(), success_run(), *models])

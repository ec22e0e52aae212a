"""no-add-in.xlsx: the page to sign, and the workings behind it."""

from dataclasses import replace

from weibull_evidence.workbooks.assembly.book import Book
from weibull_evidence.workbooks.no_add_in.array_entry import enter_arrays
from weibull_evidence.workbooks.no_add_in.method import count, decision, fits, one_limit
from weibull_evidence.workbooks.no_add_in.method.capability import capability
from weibull_evidence.workbooks.no_add_in.method.doubts import doubts
from weibull_evidence.workbooks.no_add_in.method.other_readings import other_readings
from weibull_evidence.workbooks.no_add_in.method.plotting import plot_figures
from weibull_evidence.workbooks.no_add_in.method.reading import read_data
from weibull_evidence.workbooks.no_add_in.method.shapes import TITLES, each_shape
from weibull_evidence.workbooks.no_add_in.method.supported import supported
from weibull_evidence.workbooks.no_add_in.method.two_limits import two_limits
from weibull_evidence.workbooks.no_add_in.method.workings import Workings
from weibull_evidence.workbooks.no_add_in.page import page
from weibull_evidence.workbooks.no_add_in.self_test import plain_self_test
from weibull_evidence.workbooks.parts.listing import listing
from weibull_evidence.workbooks.parts.requirement import achieved_text

_STEPS = (
    read_data,
    count.count,
    count.contradiction,
    fits.weibull_slope,
    fits.late_stop,
    fits.fits,
    one_limit.limits,
    one_limit.weights,
    one_limit.one_limit,
    two_limits,
    decision.convergence,
    decision.verdict,
    other_readings,
    decision.outcome,
    supported,
    decision.least_supported,
    count.further_units,
    capability,
    plot_figures,
    doubts,
)
_WEIGHED = "AND([settled],[~fitted])"
_FROM_THE_PAGE = (
    *("Sample_data", "At_least", "At_most", "Reliability", "Required", "Distribution"),
    *("Inputs_ok", "later_remarks"),
)


def no_add_in_template() -> Book:
    """On the page, `[w_key]` is the cell that the workings know as `[key]`."""
    workings = Workings(
        "Workings",
        "Every step from the data to the verdict, in ordinary formulas, by Lawless's conditional "
        "inference (Technometrics 20, 1978, 355-364). A blank cell does not apply to your data. "
        "Only the first two sections print. The steps follow them, with their tables to the right.",
    )
    _summary(workings)
    for step in _STEPS:
        step(workings)
    front = page()
    data = listing(front, replace(front.keys["Values"], columns=2))
    front.foreign_keys |= {f"w_{key}": (workings, key) for key in workings.keys}
    workings.foreign_keys |= {key: (front, key) for key in _FROM_THE_PAGE}
    self_test = plain_self_test()
    enter_arrays(self_test)
    book = Book("Compliance with a standard, with no add-in", [front, data, workings, self_test])
    # After `Book`, which would tie each reader of an array to the inputs. These are tied already.
    enter_arrays(front)
    enter_arrays(workings)
    return book


def _summary(workings: Workings) -> None:
    workings.section(
        "Each shape", "The lowest confidence among those that must pass decides.", TITLES
    )
    confidence = achieved_text("[~confidence]", "[Required]")
    for label, key, formula, note in (
        ("ln likelihood", "fit", "FIXED([~likelihood],2)", "The greatest fits best."),
        ("Must pass", "counts", 'IF([~counts],"yes","no")', "By your choice, and by the fit."),
        ("Confidence", "confidence", confidence, "If this is the shape."),
    ):
        each_shape(workings, label, f"printed_{key}", f'IFERROR({formula},"")', note, _WEIGHED)
    workings.section("Warnings and notes that did not fit on the page", "")
    workings.live_text('IF([later_remarks]="","None.",[later_remarks])', 12)
    workings.end_print()

"""no-add-in.xlsx: the page to sign, and the workings behind it."""

from dataclasses import replace

from weibull_evidence.workbooks.assembly.book import Book
from weibull_evidence.workbooks.no_add_in.method import count, decision, fits, one_limit
from weibull_evidence.workbooks.no_add_in.method.doubts import doubts
from weibull_evidence.workbooks.no_add_in.method.plotting import plot_figures
from weibull_evidence.workbooks.no_add_in.method.reading import read_data
from weibull_evidence.workbooks.no_add_in.method.supported import supported
from weibull_evidence.workbooks.no_add_in.method.two_limits import two_limits
from weibull_evidence.workbooks.no_add_in.method.workings import Workings
from weibull_evidence.workbooks.no_add_in.page import page
from weibull_evidence.workbooks.parts.listing import listing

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
    supported,
    decision.least_supported,
    count.further_units,
    plot_figures,
    doubts,
)
_FROM_THE_PAGE = (
    *("Sample_data", "At_least", "At_most", "Reliability", "Required", "Distribution"),
    *("Inputs_ok", "later_remarks"),
)


def no_add_in_template() -> Book:
    """On the page, `[w_key]` is the cell that the workings know as `[key]`."""
    workings = Workings(
        "Workings",
        "Every step from the data to the verdict, in ordinary formulas. There is nothing to type "
        "here. A blank cell does not apply to your data. The long tables stand to the right. The "
        "method is Lawless's conditional inference (Technometrics 20, 1978, 355-364).",
    )
    for step in _STEPS:
        step(workings)
    workings.section("Warnings and notes that did not fit on the page", "")
    workings.live_text('IF([later_remarks]="","None.",[later_remarks])', 12)
    workings.break_pages()
    front = page()
    data = listing(front, replace(front.keys["Values"], columns=2))
    front.foreign_keys |= {f"w_{key}": (workings, key) for key in workings.keys}
    workings.foreign_keys |= {key: (front, key) for key in _FROM_THE_PAGE}
    return Book("Compliance with a standard, with no add-in", [front, data, workings])

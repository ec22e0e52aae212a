"""verification-plan.xlsx: the plan, its requirements and results, and any one line in full."""

from collections.abc import Sequence

from weibull_evidence.stats.core.family import DISTRIBUTION_TITLES, MEASUREMENT
from weibull_evidence.workbooks.assembly.book import Book
from weibull_evidence.workbooks.kit.grid import Value
from weibull_evidence.workbooks.verification.data_sheet import data_sheet
from weibull_evidence.workbooks.verification.details import details_sheet
from weibull_evidence.workbooks.verification.example import EXAMPLES
from weibull_evidence.workbooks.verification.export_sheet import export_sheet
from weibull_evidence.workbooks.verification.fields import LOTS_TO_COME
from weibull_evidence.workbooks.verification.plan import plan_sheet
from weibull_evidence.workbooks.verification.requirements_sheet import requirements_sheet


def verification_template() -> Book:
    return verification_book([], 0.99, 0.95, MEASUREMENT)


def verification_book(
    pasted: Sequence[Sequence[Value]],
    reliability: float,
    confidence: float,
    distribution: str,
    *,
    future_lots: bool = False,
    dimensions: int = 0,
    source: str = "",
) -> Book:
    """The plan with a table of so many dimensions on Export, or with no table, the example."""
    examples = [] if pasted else EXAMPLES
    data, export = data_sheet([each.results for each in examples]), export_sheet(pasted)
    lots = LOTS_TO_COME if future_lots else None
    asked = reliability, confidence, DISTRIBUTION_TITLES[distribution], lots
    requirements = requirements_sheet(data, export, examples, asked, dimensions)
    plan = plan_sheet(requirements, data, export, dimensions, source)
    return Book("Verification plan", [plan, requirements, data, export, details_sheet(plan)])

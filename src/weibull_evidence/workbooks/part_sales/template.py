"""part-sales.xlsx: Johnson's bulletin of April 1974, and a watch list built on it."""

from weibull_evidence.workbooks.assembly.book import Book
from weibull_evidence.workbooks.part_sales.sales_examples import worked_examples
from weibull_evidence.workbooks.part_sales.sales_reliability import reliability_sheet
from weibull_evidence.workbooks.part_sales.sales_rules import index_sheet, square_root_sheet
from weibull_evidence.workbooks.part_sales.watch_example import EXAMPLE_LABELS, example_sales
from weibull_evidence.workbooks.part_sales.watch_list import watch_sheets


def part_sales_template() -> Book:
    watch = watch_sheets(example_sales(), EXAMPLE_LABELS, 0.99, is_example=True)
    bulletin = [*worked_examples(), index_sheet(), square_root_sheet(), reliability_sheet()]
    return Book("Trouble from part sales", [*watch, *bulletin])

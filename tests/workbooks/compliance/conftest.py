"""The page to sign, typed into in LibreOffice."""

import libreoffice
import pytest

from weibull_evidence.addin import workbook_for_host
from weibull_evidence.addin.bundle.script import main_py
from weibull_evidence.workbooks import Book
from weibull_evidence.workbooks.compliance.template import example_sheets


@pytest.fixture(scope="session")
def first_sheets(build):
    return build(Book("Example", example_sheets()))


@pytest.fixture(scope="session")
def typed_in(first_sheets):
    """For named cases, what LibreOffice shows once each is typed over `usual`, in one sitting."""
    workbook = workbook_for_host(first_sheets.book, "libreoffice")
    shown = ["Verdict", "Conclusion", "Achieved", "Decided_by", "Warnings", "Why", "Next_step"]

    def answers(usual, cases):
        changes = [usual | case for case in cases.values()]
        office = libreoffice.shared_office(main_py())
        return dict(zip(cases, office.read_cases(workbook, changes, shown), strict=True))

    return answers

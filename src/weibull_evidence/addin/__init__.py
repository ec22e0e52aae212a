"""Package the cell functions for each host: xlwings Lite, classic xlwings and LibreOffice Calc."""

from typing import TYPE_CHECKING

from weibull_evidence import InputError

if TYPE_CHECKING:
    from weibull_evidence.workbooks import Book

HOSTS = ("lite", "classic", "libreoffice")


def workbook_for_host(book: "Book", host: str) -> bytes:
    """The .xlsx with its formulas spelled for that host. Only the Lite edition holds code.

    A book that calls none of our functions is the same in every edition, and holds none.
    """
    # Imported late: every command, and classic xlwings, load this package and may write nothing.
    from weibull_evidence.addin.calc.extension import CALC_PREFIX, with_calc_names
    from weibull_evidence.addin.lite.embedding import PREFIX, upgrade
    from weibull_evidence.workbooks import write_workbook

    if host not in HOSTS:
        raise InputError(f'There is no host "{host}". Choose from {", ".join(HOSTS)}.')
    prefix = {"lite": PREFIX, "libreoffice": CALC_PREFIX}.get(host, "")
    workbook = write_workbook(book, prefix, live_print_areas=host != "libreoffice")
    if not book.needs_add_in:
        return workbook
    if host == "libreoffice":
        return with_calc_names(workbook)
    return upgrade(workbook) if host == "lite" else workbook

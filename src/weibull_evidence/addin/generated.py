"""Every generated file of a checkout, by its path."""

from weibull_evidence.addin import workbook_for_host
from weibull_evidence.addin.bundle.script import main_py
from weibull_evidence.addin.calc.extension import build_extension
from weibull_evidence.addin.classic import vba, xlam
from weibull_evidence.addin.lite.versions import requirements
from weibull_evidence.addin.reference import reference, warnings_page
from weibull_evidence.workbooks import TEMPLATES


def host_files() -> dict[str, bytes]:
    """What each host installs, and the references of functions and warnings."""
    texts = {
        "addin/main.py": main_py(),
        "addin/requirements.txt": requirements(),
        f"addin/vba/{vba.MODULE}.bas": vba.wrappers(),
        "addin/vba/ThisWorkbook.cls": vba.WORKBOOK_EVENTS,
        "addin/vba/LICENSE-xlwings.txt": xlam.xlwings_notice(),
        "docs/functions.md": reference(),
        "docs/warnings.md": warnings_page(),
    }
    return {
        **{path: text.encode() for path, text in texts.items()},
        f"addin/{xlam.FILE_NAME}": xlam.build_xlam(),
        "addin/weibull-evidence.oxt": build_extension(main_py()),
    }


def template_files() -> dict[str, bytes]:
    """The templates for Lite, and for LibreOffice those that differ. Neither needs Python."""
    files = {}
    for name, make_book in TEMPLATES.items():
        book = make_book()
        files[f"workbook_templates/{name}"] = workbook_for_host(book, "lite")
        if book.needs_add_in:
            files[f"workbook_templates/libreoffice/{name}"] = workbook_for_host(book, "libreoffice")
    return files

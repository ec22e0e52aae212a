"""The code that a Lite workbook holds."""

from weibull_evidence.addin.lite.embedding import _our_file
from weibull_evidence.addin.lite.pane import lite_part
from weibull_evidence.addin.lite.settings import read_setting
from weibull_evidence.archives import opc, read_parts


def embedded_code(workbook):
    """The workbook's Python file that holds our block, else its main.py, else ""."""
    parts = read_parts(workbook)
    if not (name := lite_part(parts)):
        return ""
    extension = opc.read_xml(parts, name)
    return read_setting(extension, _our_file(parts, extension))

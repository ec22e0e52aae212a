"""Find, or add, the part of a workbook that belongs to the task pane of xlwings Lite."""

from xml.dom.minidom import Element

from weibull_evidence import InputError
from weibull_evidence.addin.lite.settings import stored_settings
from weibull_evidence.addin.lite.versions import ADDIN, PYODIDE
from weibull_evidence.archives import Parts, opc

_STORE_ID = "wa200008175"
_OFFICE_2011 = "http://schemas.microsoft.com/office/2011/relationships"
_PANES, _EXTENSION = f"{_OFFICE_2011}/webextensiontaskpanes", f"{_OFFICE_2011}/webextension"
_SCHEMAS = "http://schemas.microsoft.com/office/webextensions"
_R = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
_NEW_PANES = f'<wetp:taskpanes xmlns:wetp="{_SCHEMAS}/taskpanes/2010/11"/>'
_NEW_EXTENSION = (
    f'<we:webextension xmlns:we="{_SCHEMAS}/webextension/2010/11"'
    ' id="{7D0B6C52-3E1A-4F8B-9A64-5C2E81F7D093}">'
    f'<we:reference id="{_STORE_ID}" version="1.0.0.0" store="en-US" storeType="OMEX"/>'
    "<we:alternateReferences>"
    f'<we:reference id="{_STORE_ID}" version="1.0.0.0" store="" storeType="OMEX"/>'
    "</we:alternateReferences><we:properties>"
    f'<we:property name="pyodideVersion" value="&quot;{PYODIDE}&quot;"/>'
    f'<we:property name="addinVersion" value="&quot;{ADDIN}&quot;"/>'
    f'</we:properties><we:bindings/><we:snapshot xmlns:r="{_R}"/></we:webextension>'
)


def lite_part(parts: Parts) -> str | None:
    """The part with Lite's settings. A copy deployed by a company has the store id as alternate."""
    found = [
        name
        for panes in opc.related(parts, opc.ROOT, _PANES)
        for name in opc.related(parts, panes, _EXTENSION)
        if _is_lite(opc.read_xml(parts, name))
    ]
    if len(found) > 1:
        raise InputError(
            f"The workbook holds settings for {len(found)} copies of xlwings Lite, and only Excel "
            "knows which one runs. Paste the new main.py into the Lite editor by hand."
        )
    return found[0] if found else None


def _is_lite(extension: Element) -> bool:
    ids = {entry.getAttribute("id").lower() for entry in opc.find_all(extension, "reference")}
    # A self-hosted Lite has an id of its own.
    names = stored_settings(extension)
    return _STORE_ID in ids or ("pyodideVersion" in names and any(n.endswith(".py") for n in names))


def add_lite_part(parts: Parts) -> str:
    taken = {name.lower() for name in parts}
    if not opc.related(parts, opc.ROOT, _PANES):
        first = "xl/webextensions/taskpanes.xml"
        new = opc.unused("xl/webextensions/taskpanes{}.xml", taken) if first in taken else first
        opc.write_xml(parts, new, _NEW_PANES)
        content_type = "application/vnd.ms-office.webextensiontaskpanes+xml"
        opc.link_part(parts, opc.ROOT, new, _PANES, content_type)
    panes_name = opc.related(parts, opc.ROOT, _PANES)[0]
    name = opc.unused("xl/webextensions/webextension{}.xml", taken)
    opc.write_xml(parts, name, _NEW_EXTENSION)
    content_type = "application/vnd.ms-office.webextension+xml"
    link = opc.link_part(parts, panes_name, name, _EXTENSION, content_type)

    panes = opc.read_xml(parts, panes_name)
    pane = opc.add_child(panes, "taskpane", dockstate="right", visibility="0", width="350", row="2")
    opc.add_child(pane, "webextensionref", **{"xmlns:r": _R, "r:id": link})
    opc.write_xml(parts, panes_name, panes)
    return name

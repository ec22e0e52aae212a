"""What the part of xlwings Lite stores: its settings, and the list of its functions."""

import json
from collections.abc import Iterable
from xml.dom.minidom import Document, Element

from weibull_evidence import InputError
from weibull_evidence.archives import damaged, opc

_A = "http://schemas.openxmlformats.org/drawingml/2006/main"
_URIS = {
    "containsCustomFunctions": "{D87F86FE-615C-45B5-9D79-34F1136793EB}",
    "customFunctionIdList": "{7C84B067-C214-45C3-A712-C9D94CD141B2}",
}


def stored_settings(extension: Element) -> dict[str, str]:
    """Each setting's JSON, as it is stored."""
    entries = opc.find_all(extension, "property")
    return {entry.getAttribute("name"): entry.getAttribute("value") for entry in entries}


def _property(extension: Element, name: str) -> Element | None:
    entries = opc.find_all(extension, "property")
    return next((entry for entry in entries if entry.getAttribute("name") == name), None)


def read_setting(extension: Element, name: str) -> str:
    entry = _property(extension, name)
    try:
        value = json.loads(entry.getAttribute("value")) if entry else None
    except (ValueError, RecursionError):
        value = entry
    if not isinstance(value, str | None):
        raise InputError(
            f"xlwings Lite has stored {name} in a form that this program does not know. Paste the "
            "new main.py into the Lite editor by hand."
        )
    return value or ""


def store_setting(extension: Element, name: str, text: str) -> None:
    holders = opc.find_all(extension, "properties")
    if not holders:
        raise damaged("the settings of xlwings Lite have no list of properties")
    entry = _property(extension, name) or opc.add_child(holders[0], "property", name=name)
    entry.setAttribute("value", json.dumps(text))


def declare_functions(extension: Element, names: Iterable[str]) -> None:
    """Tell Excel that the add-in has functions, and which, so that it loads the add-in for them."""
    flag = _extension_entry(extension, "containsCustomFunctions")
    flag.setAttribute("val", "1")
    listing = _extension_entry(extension, "customFunctionIdList")
    listed = listing.toxml()
    for name in sorted(names):
        if f">{name}<" not in listed:
            entry = opc.add_child(listing, "customFunctionIds")
            entry.appendChild(Document().createTextNode(name))


def _extension_entry(extension: Element, tag: str) -> Element:
    if found := opc.find_all(extension, tag):
        return found[0]
    lists = [child for child in opc.find_all(extension, "extLst") if child.parentNode is extension]
    holder = lists[0] if lists else opc.add_child(extension, "extLst")
    entry = opc.add_child(extension, tag)
    wrapper = Document().createElementNS(_A, "a:ext")
    wrapper.setAttribute("xmlns:a", _A)
    wrapper.setAttribute("uri", _URIS[tag])
    wrapper.appendChild(entry)
    holder.appendChild(wrapper)
    return entry

"""The XML parts of an Office package, and the relationships and content types that join them."""

import itertools
import posixpath
from collections.abc import Container
from urllib.parse import unquote
from xml.dom.minidom import Document, Element
from xml.parsers.expat import ExpatError

from defusedxml import minidom

from weibull_evidence.archives import Parts, damaged

CONTENT_TYPES = "[Content_Types].xml"
ROOT = ""
_RELATIONSHIPS = "http://schemas.openxmlformats.org/package/2006/relationships"
_DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\r\n'


def read_xml(parts: Parts, name: str) -> Element:
    """A part's root. A DOM keeps every namespace prefix as it was, which Excel relies on."""
    if name not in parts:
        raise damaged(f"it has no part {name}")
    try:
        root: Element = minidom.parseString(parts[name], forbid_dtd=True).documentElement
    except (ExpatError, ValueError, LookupError) as error:
        raise damaged(f"{name} is not plain XML: {error}") from None
    return root


def write_xml(parts: Parts, name: str, root: Element | str) -> None:
    parts[name] = (_DECLARATION + (root if isinstance(root, str) else root.toxml())).encode()


def find_all(parent: Element, tag: str) -> list[Element]:
    return list(parent.getElementsByTagNameNS("*", tag))


def add_child(parent: Element, tag: str, **attributes: str) -> Element:
    """Append an element in the parent's own namespace."""
    document = parent.ownerDocument or Document()
    name = f"{parent.prefix}:{tag}" if parent.prefix else tag
    child = document.createElementNS(parent.namespaceURI, name)
    for key, value in attributes.items():
        child.setAttribute(key, value)
    parent.appendChild(child)
    return child


def unused(pattern: str, taken: Container[str]) -> str:
    """The first of pattern.format(1), pattern.format(2), ... that is not taken."""
    return next(name for n in itertools.count(1) if (name := pattern.format(n)) not in taken)


def _relationships_part(source: str) -> str:
    folder, name = posixpath.split(source)
    return posixpath.join(folder, "_rels", f"{name}.rels")


def related(parts: Parts, source: str, kind: str) -> list[str]:
    """The parts that the source points to by a relationship whose type ends in `kind`."""
    if _relationships_part(source) not in parts:
        return []
    targets = [
        posixpath.join("/", posixpath.dirname(source), unquote(link.getAttribute("Target")))
        for link in find_all(read_xml(parts, _relationships_part(source)), "Relationship")
        if link.getAttribute("Type").endswith(kind)
    ]
    # Part names ignore case.
    spelling = {name.lower(): name for name in parts}
    names = [posixpath.normpath(target).lstrip("/") for target in targets]
    return [spelling.get(name.lower(), name) for name in names]


def link_part(parts: Parts, source: str, target: str, kind: str, content_type: str) -> str:
    """Declare a new part and point the source to it. Returns the relationship's id."""
    types = read_xml(parts, CONTENT_TYPES)
    declared = {entry.getAttribute("PartName").lower() for entry in find_all(types, "Override")}
    if f"/{target.lower()}" not in declared:
        add_child(types, "Override", PartName=f"/{target}", ContentType=content_type)
        write_xml(parts, CONTENT_TYPES, types)

    name = _relationships_part(source)
    if name not in parts:
        write_xml(parts, name, f'<Relationships xmlns="{_RELATIONSHIPS}"/>')
    links = read_xml(parts, name)
    new_id = unused("rId{}", {link.getAttribute("Id") for link in find_all(links, "Relationship")})
    relative = posixpath.relpath(f"/{target}", f"/{posixpath.dirname(source)}")
    add_child(links, "Relationship", Id=new_id, Type=kind, Target=relative)
    write_xml(parts, name, links)
    return new_id

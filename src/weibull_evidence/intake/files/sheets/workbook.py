"""What the sheets of an xlsx workbook share: their names, texts and number formats."""

import posixpath
import re
import zipfile
from dataclasses import dataclass

from openpyxl.styles.numbers import BUILTIN_FORMATS, is_date_format
from openpyxl.utils.escape import unescape

from weibull_evidence.intake.files.sheets.archive import walk_part
from weibull_evidence.intake.files.table import limits
from weibull_evidence.stats.core.errors import InputError

_MOST_ENTRIES = 500_000
# Built-in formats for dates in East Asian locales, which openpyxl does not list.
_ASIAN_DATES = {*range(27, 37), *range(50, 59)}


@dataclass(frozen=True)
class Workbook:
    """`sheets` maps each worksheet to its part. `names` maps a defined name to its references.

    `stale` says that the program that wrote the file left its formulas to be calculated.
    """

    archive: zipfile.ZipFile
    sheets: dict[str, str]
    hidden: set[str]
    names: dict[str, list[str]]
    texts: list[str]
    date_styles: set[str]
    percent_styles: set[str]
    from_1904: bool
    stale: bool


def _entries(archive: zipfile.ZipFile, part: str, *tags: str) -> list[dict[str, str]]:
    """The attributes of each element with one of the tags, with its own `tag` and `text`."""
    found: list[dict[str, str]] = []

    def opened(tag: str, attributes: dict[str, str]) -> None:
        if tag in tags:
            found.append({k.rpartition(":")[2]: v for k, v in attributes.items()} | {"tag": tag})
            if len(found) > _MOST_ENTRIES:
                raise limits.too_large(f"{_MOST_ENTRIES:,} names and styles")

    def closed(tag: str, text: str) -> None:
        if tag in tags:
            found[-1]["text"] = text

    walk_part(archive, part, opened, closed)
    return found


def part_links(archive: zipfile.ZipFile, part: str) -> dict[str, tuple[str, str]]:
    """The kind and the path of each part that this one points to, by the id of the link."""
    folder, name = posixpath.split(part)
    return {
        link["Id"]: (
            link["Type"].rpartition("/")[2],
            posixpath.normpath(posixpath.join(folder, link["Target"])).lstrip("/"),
        )
        for link in _entries(
            archive, posixpath.join(folder, "_rels", f"{name}.rels"), "Relationship"
        )
    }


def _shared_texts(archive: zipfile.ZipFile, part: str) -> list[str]:
    texts: list[str] = []
    runs: list[str] = []

    def closed(tag: str, text: str) -> None:
        if tag == "t":
            runs.append(text)
        elif tag == "rPh":
            del runs[-1:]  # A guide to pronunciation, not a part of the text.
        elif tag == "si":
            texts.append(unescape("".join(runs)))
            runs.clear()
            limits.check_size(cells=len(texts))

    walk_part(archive, part, lambda *_: None, closed)
    return texts


def _styles(archive: zipfile.ZipFile, part: str) -> tuple[set[str], set[str]]:
    """Those of dates, and those of percentages."""
    entries = _entries(archive, part, "numFmt", "cellXfs", "xf", "dxfs")
    tags = [entry["tag"] for entry in entries]
    start = tags.index("cellXfs") if "cellXfs" in tags else len(tags)
    own = {int(e["numFmtId"]): e["formatCode"] for e in entries[:start] if e["tag"] == "numFmt"}
    # A unit written as 0.0\ \h is no time of day.
    codes = {key: re.sub(r"\\.", "", code) for key, code in (BUILTIN_FORMATS | own).items()}
    dates = {key for key, code in codes.items() if is_date_format(code)} | _ASIAN_DATES - set(own)
    formats = [int(entry.get("numFmtId", 0)) for entry in entries[start:] if entry["tag"] == "xf"]
    percents = {key for key, code in codes.items() if "%" in re.sub(r'".*?"', "", code)}
    styles = [(str(style), key) for style, key in enumerate(formats)]
    return {s for s, key in styles if key in dates}, {s for s, key in styles if key in percents}


def read_workbook(archive: zipfile.ZipFile) -> Workbook:
    parts = archive.namelist()
    top = part_links(archive, "") if "_rels/.rels" in parts else {}
    main = dict(top.values()).get("officeDocument")
    if not main or not re.search(r"(?i)(^xl/.*|workbook)\.xml$", main):
        raise InputError(
            "The file is not a workbook, but a document or a zip archive. "
            "Save the table as .xlsx or CSV."
        )
    links = part_links(archive, main)
    shared = {kind: path for kind, path in links.values() if path in parts}
    entries = _entries(archive, main, "sheet", "definedName", "workbookPr", "calcPr")
    sheets = [e for e in entries if e["tag"] == "sheet" and links[e["id"]][0] == "worksheet"]
    names: dict[str, list[str]] = {}
    for entry in entries:
        if entry["tag"] == "definedName":
            names.setdefault(entry["name"].casefold(), []).append(entry["text"])

    def is_set(attribute: str) -> bool:
        return any(entry.get(attribute) in ("1", "true") for entry in entries)

    return Workbook(
        archive,
        {sheet["name"]: links[sheet["id"]][1] for sheet in sheets},
        {sheet["name"] for sheet in sheets if sheet.get("state", "visible") != "visible"},
        names,
        _shared_texts(archive, shared["sharedStrings"]) if "sharedStrings" in shared else [],
        *(_styles(archive, shared["styles"]) if "styles" in shared else (set(), set())),
        is_set("date1904"),
        is_set("fullCalcOnLoad"),
    )

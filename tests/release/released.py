"""Ask the public surface, and reduce its answers to what a release promises.

Numbers, labels and verdicts are promised. The wording of a sentence is not. `record.py` runs this
against the released code, and the tests run it against today's.
"""

import contextlib
import functools
import inspect
import io
import json
import lzma
import re
from pathlib import Path

from openpyxl.worksheet.cell_range import CellRange

from weibull_evidence import InputError, udfs
from weibull_evidence.cli import main

FIXTURES = Path(__file__).with_name("fixtures")
RELEASES = sorted(folder.name for folder in FIXTURES.iterdir())
REFUSED = "(refused)"
SENTENCE = "(sentence)"
LABELLED_TABLES = {"COMPLIANCE_REPORT", "VERDICT_TABLE", "WEIBULL_FIT", "TEST_PLAN"}
# In the JSON, the key that tells the objects of each list apart.
KEYED_LISTS = {"parts": "part", "groups": "group", "findings": "code", "forecast": "month"}
# Ranges of results. Any other range holds what the user typed.
RESULT_RANGES = {"Achieved", "Verdicts", "Units_tested", "By_month"}


@functools.cache
def fixture(release, name):
    return json.loads((FIXTURES / release / f"{name}.json").read_text(encoding="utf-8"))


def cases(name):
    """Each (release, key) of the fixtures of that name."""
    having = sorted(path.parent.name for path in FIXTURES.glob(f"*/{name}.json"))
    return [(release, key) for release in having for key in fixture(release, name)]


def corrections():
    """Each (path, corrected result)."""
    files = sorted(Path(__file__).with_name("corrections").glob("*.json"))
    topics = [json.loads(file.read_text(encoding="utf-8")) for file in files]
    assert all(topic["reason"] for topic in topics)
    return [pair for topic in topics for pair in topic["results"].items()]


def signature(name):
    return [str(p) for p in inspect.signature(getattr(udfs, name)).parameters.values()]


def promised(value):
    """The value, with each sentence in it reduced to the fact that there is one."""
    if isinstance(value, dict):
        return {key: promised(item) for key, item in value.items()}
    if isinstance(value, list):
        return [promised(item) for item in value]
    if isinstance(value, str) and len(value.split()) > 2:
        return "(error)" if value.startswith("Error: ") else SENTENCE
    return float(f"{value:.10g}") if isinstance(value, float) else value


def answer(formula, ranges):
    """What a call gives. A table gives its size, and its cells by label or by row number."""
    name = formula.partition("(")[0]
    try:
        result = eval(formula, {"__builtins__": {}}, ranges | {name: getattr(udfs, name)})
    except InputError:
        return REFUSED
    if name == "WEIBULL_VERSION":
        return bool(re.match(r"\d+\.\d+", result))
    if name == "SAMPLE_CHECK" and not result.startswith("Error: "):
        return int(result.split()[0].replace(",", ""))
    if not isinstance(result, list):
        return promised(result)
    table = {"size": [len(result), len(result[0])]}
    if name in LABELLED_TABLES:
        return table | _labelled(result)
    if name == "WARRANTY_REPORT":
        table |= _labelled(row[:2] for row in result[:16])
    step = 1 + len(result) // 10
    rows = {f"row {i + 1}": promised(result[i]) for i in range(1, len(result), step)}
    return table | {"header": promised(result[0]) if "REPORT" in name else result[0]} | rows


def _labelled(rows):
    """The cells by label. A release may gain warnings, so their codes are promised in any order."""
    cells = {}
    for label, value in rows:
        if label.endswith(" code"):
            cells[f"code {value}"] = True
        elif label in ("Warnings", "Version"):
            cells[label] = type(value).__name__
        elif label:
            cells[label] = promised(value)
    return cells


def run(*arguments):
    """The command's exit code and output."""
    with contextlib.redirect_stdout(io.StringIO()) as out, contextlib.redirect_stderr(out):
        try:
            code = main([str(argument) for argument in arguments])
        except SystemExit as stop:
            code = stop.code
    return code, out.getvalue()


def flags(command):
    return sorted(set(re.findall(r"--[a-z]+(?:-[a-z]+)*", run(command, "--help")[1])))


def report(line, folder):
    """The JSON of a command line whose second word is a file in the folder."""
    command, file, *options = line.split()
    code, output = run(command, folder / file, *options, "--json")
    return {"exit code": code} if code else promised(json.loads(output, object_hook=_keyed))


def _keyed(found):
    for name, items in found.items():
        if name == "warnings":
            found[name] = isinstance(items, list)
        elif name in KEYED_LISTS and isinstance(items, list):
            found[name] = {item[KEYED_LISTS[name]]: item for item in items}
        elif name == "bad_months":
            found[name] = {"count": len(items)} | {str(i): item for i, item in enumerate(items)}
    return found


def unpack_inputs(release, folder):
    """Write the filled-in workbooks of the release, and the files that its command lines read."""
    for name, text in fixture(release, "files").items():
        (folder / name).write_text(text, encoding="utf-8")
    for packed in (FIXTURES / release).glob("*.xlsx.xz"):
        (folder / packed.stem).write_bytes(lzma.decompress(packed.read_bytes()))


def named_values(book):
    """What the names of a calculated workbook show, and every error cell."""
    found = {}
    for name, defined in book.defined_names.items():
        [(sheet, address)] = defined.destinations
        if ":" not in address and "version" not in name.lower():
            found[name] = promised(book[sheet][address.replace("$", "")].value)
        elif name in RESULT_RANGES:
            rows = book[sheet][address.replace("$", "")][:12]
            found[name] = promised([[cell.value for cell in row] for row in rows])
    errors = [
        f"{sheet.title}!{cell.coordinate}"
        for sheet in book
        for cell in sheet._cells.values()
        if cell.data_type == "e"
    ]
    return {name: value for name, value in found.items() if value is not None} | {"errors": errors}


def name_sizes(book):
    """The rows and columns of each workbook-level name."""
    sizes = {}
    for name, defined in book.defined_names.items():
        size = CellRange(defined.value.rpartition("!")[2].replace("$", "")).size
        sizes[name] = [size["rows"], size["columns"]]
    return sizes


def driven(office, workbook, typed):
    """For each case typed into the names of no-add-in.xlsx, its confidence and verdict."""
    found = office.read_cases(workbook, typed.values(), ["Achieved", "Verdict"])
    return {
        case: promised({"Achieved": cells["Achieved"], "Verdict": cells["Verdict"][:10]})
        for case, cells in zip(typed, found, strict=True)
    }

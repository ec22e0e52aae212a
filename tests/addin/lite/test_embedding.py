"""Putting our code into a workbook. The results are read with another XML parser."""

import io
import json
import zipfile
from xml.etree import ElementTree
from xml.sax.saxutils import escape, quoteattr

import pytest
import xlsxwriter
from embedded import embedded_code

from weibull_evidence import InputError, __version__
from weibull_evidence.addin.bundle import block
from weibull_evidence.addin.bundle.script import main_py
from weibull_evidence.addin.lite.embedding import upgrade
from weibull_evidence.addin.lite.versions import requirements
from weibull_evidence.archives import read_parts, write_parts
from weibull_evidence.udfs._registry import FUNCTIONS

FIRST, SECOND = (f"xl/webextensions/webextension{n}.xml" for n in (1, 2))
PANES = "xl/webextensions/taskpanes.xml"
THEIRS = """\
import numpy as np
from xlwings import func

@func
def hello(name):
    return f"<Grüß {name}> & \\"{np.pi}\\""
"""


@pytest.fixture(scope="module")
def plain():
    output = io.BytesIO()
    with xlsxwriter.Workbook(output) as book:
        sheet = book.add_worksheet()
        sheet.write_column("A1", [3, 1, "=A1+A2", '="EXACT_LIMIT("'], book.add_format({"bold": 1}))
        chart = book.add_chart({"type": "line"})
        chart.add_series({"values": "=Sheet1!$A$1:$A$3"})
        sheet.insert_chart("C1", chart)
    return output.getvalue()


@pytest.fixture(scope="module")
def with_pane(plain):
    """A workbook whose one task pane belongs to the add-in of that id, and has those settings."""

    def make(settings, store_id="WA200008175"):
        properties = "".join(
            f'<we:property name="{name}" value={quoteattr(json.dumps(value))}/>'
            for name, value in settings.items()
        )
        part = (
            '<we:webextension xmlns:we="http://schemas.microsoft.com/office/webextensions/'
            'webextension/2010/11" id="{11111111-2222-3333-4444-555555555555}">'
            f'<we:reference id="{store_id}" version="1.0.0.0" store="de-DE" storeType="OMEX"/>'
            f"<we:alternateReferences/><we:properties>{properties}</we:properties><we:bindings/>"
            "</we:webextension>"
        )
        return write_parts(read_parts(upgrade(plain)) | {FIRST: part.encode()})

    return make


def xml(workbook, name):
    return ElementTree.fromstring(zipfile.ZipFile(io.BytesIO(workbook)).read(name))


def settings_of(workbook, name=FIRST):
    found = xml(workbook, name).iterfind(".//{*}property")
    return {entry.get("name"): json.loads(entry.get("value")) for entry in found}


def changed(old, new):
    before, after = read_parts(old), read_parts(new)
    return {name for name in before | after if before.get(name) != after.get(name)}


def old_block(monkeypatch, version):
    with monkeypatch.context() as patch:
        patch.setattr(block, "__version__", version)
        return block.seal("def RETIRED():\n    return 1\n")


def test_a_workbook_without_code_gets_the_parts_that_excel_saves_for_lite(plain):
    new = upgrade(plain)
    pane_links = "xl/webextensions/_rels/taskpanes.xml.rels"
    assert changed(plain, new) == {"[Content_Types].xml", "_rels/.rels", PANES, pane_links, FIRST}
    types = {e.get("PartName"): e.get("ContentType") for e in xml(new, "[Content_Types].xml")}
    assert types[f"/{PANES}"] == "application/vnd.ms-office.webextensiontaskpanes+xml"
    assert types[f"/{FIRST}"] == "application/vnd.ms-office.webextension+xml"
    kinds = "http://schemas.microsoft.com/office/2011/relationships/webextension"
    assert {e.get("Type"): e.get("Target") for e in xml(new, "_rels/.rels")}[
        f"{kinds}taskpanes"
    ] == PANES
    (link,) = xml(new, pane_links)
    assert (link.get("Type"), link.get("Target")) == (kinds, "webextension1.xml")
    (pane,) = xml(new, PANES)
    assert list(pane[0].attrib.values()) == [link.get("Id")]

    extension = xml(new, FIRST)
    assert [child.tag.split("}")[1] for child in extension] == [
        *("reference", "alternateReferences", "properties", "bindings", "snapshot", "extLst")
    ]
    assert extension[0].get("id") == "wa200008175"
    assert {ext.get("uri"): ext[0].tag.split("}")[1] for ext in extension[-1]} == {
        "{D87F86FE-615C-45B5-9D79-34F1136793EB}": "containsCustomFunctions",
        "{7C84B067-C214-45C3-A712-C9D94CD141B2}": "customFunctionIdList",
    }
    listed = [entry.text for entry in extension.iterfind(".//{*}customFunctionIds")]
    assert listed == [f"_xldudf_{name}" for name in sorted(FUNCTIONS)]
    settings = settings_of(new)
    assert settings.keys() == {"main.py", "requirements.txt", "pyodideVersion", "addinVersion"}
    assert settings["main.py"] == main_py()
    lines = [line.split()[0] for line in settings["requirements.txt"].splitlines()]
    assert [line for line in lines if "==" not in line] == ["numpy", "scipy"]


def test_upgrading_twice_changes_nothing(plain):
    once = upgrade(plain)
    assert upgrade(once) == once


@pytest.mark.parametrize("line_end", ["\n", "\r\n"])
def test_old_code_is_swapped_and_everything_around_it_is_kept(with_pane, monkeypatch, line_end):
    before, ours, after = (
        text.replace("\n", line_end)
        for text in (THEIRS, old_block(monkeypatch, "0.0.1"), "LATER = 1\n")
    )
    listed = "xlwings==0.33.15  # required\nNumPy>=2\npandas"
    old = with_pane({"main.py": before + ours + after, "requirements.txt": listed, "x": [1]})
    new = upgrade(old)
    assert changed(old, new) == {FIRST}
    settings = settings_of(new)
    assert settings["main.py"] == before + main_py() + after
    assert settings["x"] == [1]
    assert settings["requirements.txt"] == listed + (
        "\npython-dotenv==1.0.1  # required\npyodide-http  # required\nblack  # required\nscipy\n"
    )


@pytest.mark.parametrize(
    ("pyodide", "xlwings"),
    [("0.27.4", "==0.33.20"), ("0.28.0", ">=0.36.7"), ("314.0.0", ">=0.36.7")],
)
def test_the_xlwings_that_is_added_runs_on_the_workbooks_pyodide(with_pane, pyodide, xlwings):
    settings = settings_of(upgrade(with_pane({"pyodideVersion": pyodide})))
    assert settings["requirements.txt"].split()[0] == f"xlwings{xlwings}"
    assert settings["pyodideVersion"] == pyodide


def test_an_editor_that_turns_our_tabs_into_spaces_has_made_no_edit(with_pane):
    assert embedded_code(upgrade(with_pane({"main.py": main_py().expandtabs(4)}))) == main_py()


def test_the_released_requirements_are_pinned_unless_someone_added_to_them(with_pane):
    released = (
        "xlwings==0.33.20  # required\npython-dotenv==1.0.1  # required\n"
        "pyodide-http  # required\nblack  # required\nnumpy\nscipy\n"
    )
    for listed, expected in [(released, requirements()), (released + "pandas\n", None)]:
        old = with_pane({"pyodideVersion": "0.27.5", "requirements.txt": listed})
        assert settings_of(upgrade(old))["requirements.txt"] == (expected or listed)


def test_our_block_is_replaced_in_whichever_file_holds_it(with_pane, monkeypatch):
    own = "class Sample: pass\n" + THEIRS
    new = upgrade(with_pane({"main.py": own, "lib/weibull.py": old_block(monkeypatch, "0.2.0")}))
    assert (settings_of(new)["main.py"], settings_of(new)["lib/weibull.py"]) == (own, main_py())
    assert embedded_code(new) == main_py()


@pytest.mark.parametrize(
    ("files", "message"),
    [
        (lambda ours: {"main.py": ours, "copy.py": ours}, "in main.py and copy.py"),
        (lambda ours: {"main.py": "", "files": {"copy.py": ours}}, "in files\\. "),
        (lambda ours: {"copy.py": ours.replace("1\n", "2\n")}, "of copy.py has been edited"),
        (lambda ours: {"mine.py": "@func\ndef median_rank(): 1"}, "mine.py defines median_rank"),
    ],
)
def test_a_function_that_would_be_defined_twice_is_refused(with_pane, monkeypatch, files, message):
    with pytest.raises(InputError, match=message):
        upgrade(with_pane(files(old_block(monkeypatch, "0.2.0"))))


def test_our_block_in_a_custom_part_is_not_passed_over(plain, monkeypatch):
    part = f"<files>{escape(old_block(monkeypatch, '0.2.0'))}</files>".encode()
    with pytest.raises(InputError, match="in customXml/item1.xml"):
        upgrade(write_parts(read_parts(plain) | {"customXml/item1.xml": part}))


@pytest.mark.slow
def test_our_code_joins_someone_elses_and_both_run(with_pane, tmp_path, run_host):
    code = settings_of(upgrade(with_pane({"main.py": THEIRS})))["main.py"]
    assert code.startswith(THEIRS)
    (tmp_path / "main.py").write_text(code, encoding="utf-8")
    answer = run_host("windows", "main", ["hello('x')", "MEDIAN_RANK(1, 8)"], path=tmp_path)
    assert answer["results"] == ['<Grüß x> & "3.141592653589793"', pytest.approx(0.7 / 8.4)]


def test_another_addins_pane_and_the_vba_are_kept(with_pane):
    other = with_pane({"main.py": "theirs"}, store_id="wa104380862")
    old = write_parts(read_parts(other) | {"xl/vbaProject.bin": b"\xd0\xcf macros"})
    new = upgrade(old)
    assert not changed(old, new) & {FIRST, "xl/vbaProject.bin", "_rels/.rels"}
    assert [list(pane[0].attrib.values()) for pane in xml(new, PANES)] == [["rId1"], ["rId2"]]
    assert settings_of(new, SECOND)["main.py"] == main_py()


@pytest.mark.slow
def test_every_kind_of_result_fits_the_schemas(plain, with_pane, schema_errors):
    for old in (plain, with_pane({"main.py": THEIRS}), with_pane({}, store_id="wa104380862")):
        assert schema_errors(upgrade(old)) == []


@pytest.mark.slow
def test_the_validator_sees_into_the_addins_part(plain, schema_errors):
    parts = read_parts(upgrade(plain))
    parts[FIRST] = parts[FIRST].replace(b"<we:bindings/>", b"<we:bound/>")
    assert "webextension1.xml" in schema_errors(write_parts(parts))[0]


@pytest.mark.parametrize(
    ("edit", "message"),
    [
        (lambda ours: "class Sample: pass\n", "defines Sample"),
        (lambda ours: ours + "from math import gamma\n", "defines gamma"),
        (lambda ours: "max = 3\n", "defines max"),
        (lambda ours: "@func\ndef median_rank(i, n): pass\n", "defines median_rank"),
        (lambda ours: "from math import *\n", "Import each name"),
        (lambda ours: "from __future__ import annotations\n", "Delete that line"),
        (lambda ours: "def broken(:\n", "does not parse"),
        (lambda ours: ours.replace("0.3", "0.5"), "has been edited"),
        (lambda ours: ours.replace("# <<<", "mine = 1\n# <<<"), "has been edited"),
        (lambda ours: ours[:5000], "must have one"),
        (lambda ours: ours + ours, "must have one"),
        (lambda ours: ours.replace(__version__, "99.0.0", 1), "newer than"),
        (lambda ours: {"files": []}, "form that this program does not know"),
    ],
)
def test_code_that_would_be_lost_or_broken_is_refused(with_pane, edit, message):
    with pytest.raises(InputError, match=message):
        upgrade(with_pane({"main.py": edit(main_py())}))


@pytest.mark.parametrize("prefix", ["", "[1]!", "ORG.WEIBULLEVIDENCE.FUNCTIONS."])
def test_the_editions_without_code_are_explained(workbook_of, prefix):
    with pytest.raises(InputError, match="calls MEDIAN_RANK.*install the new add-in"):
        upgrade(workbook_of({"A1": f'="x"&{prefix}MEDIAN_RANK(1,8)'}))


def without(name):
    return lambda book: write_parts({n: p for n, p in read_parts(book).items() if n != name})


def replacing(name, content):
    return lambda book: write_parts(read_parts(book) | {name: content})


@pytest.mark.parametrize(
    ("damage", "message"),
    [
        (lambda book: b"", "damaged"),
        (lambda book: b"Hours\n10\n", "damaged"),
        (lambda book: book[:-40], "damaged"),
        (lambda book: book[:200] + bytes(60) + book[260:], "damaged"),
        (lambda book: b"\xd0\xcf\x11\xe0" + bytes(600), "encrypted"),
        (without("_rels/.rels"), "no workbook"),
        (without("[Content_Types].xml"), "no part"),
        (without("xl/worksheets/sheet1.xml"), "no part xl/worksheets/sheet1.xml"),
        (replacing("xl/workbook.xml", b"<document/>"), "another kind"),
        (replacing("XL/workbook.xml", b""), "same name"),
        (replacing("_rels/.rels", b"<Relationships"), "not plain XML"),
        (replacing("_rels/.rels", b'<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>'), "not plain XML"),
    ],
)
def test_a_damaged_file_is_refused(plain, damage, message):
    with pytest.raises(InputError, match=message):
        upgrade(damage(plain))

import numpy as np
import pytest

from weibull_evidence.intake.files import read_sample_file
from weibull_evidence.intake.files.sales import read_sales_file
from weibull_evidence.intake.files.table import limits
from weibull_evidence.stats.core.errors import InputError
from weibull_evidence.words.findings import sentence


@pytest.fixture
def save(tmp_path):
    def write(content):
        path = tmp_path / "data.csv"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    return write


def signed(sample):
    """Each unit's value, negative for a suspension."""
    values = np.where(sample.failed, sample.values, -sample.values)
    return np.repeat(values, sample.counts.astype(int)).tolist()


PLAIN = [950, 1200.5, 1730]
MIXED = [950, -1200.5, 1730]


@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_encodings_and_line_ends(save, encoding, end):
    text = end.join(["Länge (µm);Status", "950;F", "1\xa0200,5;S", "1730;F"])
    read = read_sample_file(save(text.encode(encoding)))
    assert (signed(read.sample), read.label) == (MIXED, "Länge (µm)")


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("950\n1200.5\n1730", PLAIN),
        ("950,1200.5,1730\n", PLAIN),
        ("950 1200.5 1730\n", PLAIN),
        ("950,1\n1200.5,0\n1730,1", MIXED),
        ("950,1\n1200,0\n1730,1", [950, -1200, 1730]),
        ("950,F,2\n1200,S,1", [950, 950, -1200]),
        ("t\td\n950\tF\n1200,5\tS\n1730\tF", MIXED),
        ("950|F\n1200.5|S\n1730|F", MIXED),
        ("| Hours | Status |\n|---|---|\n| 950 | F |\n| 1200.5 | S |\n| 1730 | F |", MIXED),
        ("Life (h)   Status\n   950   F\n1200.5   S\n  1730   F", MIXED),
        ("hours status\n950 1\n1200.5 0\n1730 1", MIXED),
        ("sep=:\nHours:Status\n950:F\n1200.5:S\n1730:F", MIXED),
        ("Hours;Status\n950\n1200,5;S\n1730", MIXED),
        ("Hours\n950\n1200,5\n1730", PLAIN),
        ("Dicke\n9,5\n12,25", [9.5, 12.25]),
        ('"Status (1=passed, 0=failed)",Hours\n0,950\n1,1200', [950, -1200]),
        ("Status, Hours\n1,950\n0,1200", [950, -1200]),
        ("Hours,Status\n-,-\n950,F\n1200,S", [950, -1200]),
        ("Length, mm\n9,5\n12,25", [9.5, 12.25]),
        ("9,5\n12,05", [9.5, 12.05]),
        ("Hours\n950\n1,200.5\n1,730", PLAIN),
        ('Hours,Status\n950,F\n"1,200",S', [950, -1200]),
        ("Hours;Status\n950;F\n1.200,5;S\n1.730;F", MIXED),
        ("Hours;Status\n950;F\n1'200.5;S\n1 730;F", MIXED),
        ("Gap;Status\n1,204;F\n1,198;F", [1.204, 1.198]),
        ("Gap\n1.204\n1.198", [1.204, 1.198]),
        ('Hours\n="950"\n\'1200.5\n1730\n\x1a', PLAIN),
        ("Bearing life test\n\nHours\n950\n\n1200.5\n1730\n\nTested by the night shift", PLAIN),
        ("Life test of pumps\n950,F\n1200.5,S\n1730,F", MIXED),
        ("# rig 4; bay 2\n# 2024-03-01\nHours,Status\n950,F\n1200.5,S\n1730,F\n# end", MIXED),
        (
            "Report,4411\nOperator,Bob\nLoad,5.5\n\nSerial,Hours\nA1,950\nA2,1200.5\nA3,1730",
            PLAIN,
        ),
        ("Operator,Bob\nRing,Diameter\nA1,950\nA2,1200.5\nA3,1730", PLAIN),
        ("Parameter,Value\nLoad,5\nSpeed,90\n\nUnit,Hours\nA,950\nB,1200.5\nC,1730", PLAIN),
        ("Test report\n2024\n\nUnit,Hours\nA,950\nB,1200.5\nC,1730", PLAIN),
        ("Specimen,Stress\n,MPa\n1,950\n2,1200.5\n3,1730", PLAIN),
        ("Stress\n(MPa)\n950\n1200.5\n1730", PLAIN),
        (",,\n,Hours,\n,950,\n,1200.5,\n,1730,\nTotal,3880.5,", PLAIN),
        ("Hours,Status\n950,F\n1200.5,S\n1730,F\nMean,1293.5\nMax,1730", MIXED),
        ("Hours\n950\n1200.5\n1730\nAverage: 1293.5", PLAIN),
        ("Unit,Hours\nA,950\nB,1200.5\nC,1730\n\nApproved by:,Ann\nLoad:,5", PLAIN),
        ("Hours,,Mean,1293.5\n950,,Max,1730\n1200.5\n1730", PLAIN),
        (",hours,status\n0,950,1\n1,1200.5,0\n2,1730,1", MIXED),
        ("A1,2024-03-01,950,F\nA2,2024-03-02,1200.5,S\nA3,2024-03-03,1730,F", MIXED),
        ('Hours,Comment\n950,"pitted,\nouter race"\n1200.5,a; b\n1730,5" crack, deep', PLAIN),
    ],
)
def test_forms_of_a_sample(save, text, expected):
    assert signed(read_sample_file(save(text)).sample) == expected


@pytest.mark.parametrize(
    ("text", "message", "flags", "expected"),
    [
        ("Hours\n950\n1,200", 'Line 3: "1,200".*--decimal', {"decimal": "point"}, [950, 1200]),
        ("Hours\n950\n1.200", 'Line 3: "1.200".*--decimal', {"decimal": "comma"}, [950, 1200]),
        ("x;Status\n950;F\n1,200;F", "Line 3.*--decimal", {"decimal": "point"}, [950, 1200]),
        ("x;Status\n1.100;F\n1.200;F", "Line 2.*--decimal", {"decimal": "point"}, [1.1, 1.2]),
        ("12,5\n13,7", "Line 1.*--decimal", {"decimal": "comma"}, [12.5, 13.7]),
        ("Gap\n12,1\n13,0", "Line 2.*--decimal", {"decimal": "comma"}, [12.1, 13]),
        ("Old,New\n5,6\n7,8", '"Old" .values., "New".*--column', {"column": "new"}, [6, 8]),
        ("Old,New (h)\n5,6\n7,", "--column", {"column": "New"}, [6]),
        ("1,95\n2,87\n3,91", "--column", {"column": "B"}, [95, 87, 91]),
        ("1,95,F\n2,87,S", "--column", {"column": "2"}, [95, -87]),
        ("A,Status,B,Status\n5,F,6,S\n7,S,8,F", "--column", {"column": "B"}, [-6, 8]),
    ],
)
def test_doubt_names_the_flag_that_settles_it(save, text, message, flags, expected):
    with pytest.raises(InputError, match=message):
        read_sample_file(save(text))
    assert signed(read_sample_file(save(text), **flags).sample) == expected


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "no data"),
        ("Title\n\nHours\n5\noops\n7", 'Line 5: "oops"'),
        ("Hours\noops\n5\n7", 'Line 2: "oops"'),
        ("Hours\n5\n7\n#N/A", "Line 4: .*error #N/A"),
        ("Hours\n5\n7\noops", 'Line 4: "oops"'),
        ("Hours\n5\n7\n\n12O0", 'Line 5: "12O0"'),
        ("5\noops\n7\n8", 'Line 2: "oops"'),
        ("12O0\nn/a\n7\n8", 'Line 1: "12O0"'),
        ("hours,status\nn/a,1\n5,0\n7,1", "Line 2, column 1"),
        ("Shaft,Diameter\n1,5.1 mm\n2,5.2 mm\n3,5 mm", 'Line 2, column 2: "5.1 mm"'),
        ("Serial,Hours\nA1,lost\nA2,5", "Line 2, column 2"),
        ("Ring,Diameter\nA1,lost\nA2,5", "Line 2, column 2"),
        ("A1,5\nA2,lost\nA3,7", "Line 2, column 2"),
        ("Serial,Hours\nA1,5\nA2,7\n\nA3,lost", "Line 5, column 2"),
        ('Hours,Note\n5,"a\nb"\noops,c\n7,d', "Line 4, column 1"),
        ('Hours,Note\n5,"\n6,x\n7,"\n8,y', "Line 2: a quotation mark"),
        ("Serial,Value\nA,950\nB,1,200", "Line 3.*more cells than the header"),
        ("Value,Unit\n5,h\n90,min", "Line 3.*units change"),
        ("Unit,Hours\nA,5\nB,7\n\nUnit,Hours\nC,6\nD,8", "Line 5.*second table"),
        ("Hours\n5\n7\n9\n4\n25", "Line 6.*total of the values above"),
        ("Unit,Hours\nA1,5\nA2,7\nA3,10\n,7.33", "Line 5.*mean of the values above"),
        ("Unit,Hours\nA1,5\nA2,7\nA3,10\nYhteensä,22", "Line 5.*total"),
        ("Unit,Hours\nA1,5\nA2,7\nA3,10\n\nAmbient,23", "Line 6.*stands apart"),
        ("Unit,Hours\n1,5\n2,7\n3,10\nShape factor,2.1", "Line 5.*stands apart"),
        ("<html><table><tr><td>5", "web page"),
        (b"\x89PNG\r\n\x1a\n" + bytes(range(256)), "neither text nor a workbook"),
        (bytes.fromhex("d0cf11e0a1b11ae1") + bytes(99), "damaged"),
        (b"PK\x03\x04 cut short", "damaged"),
    ],
)
def test_faults_name_the_line_and_the_cause(save, content, message):
    with pytest.raises(InputError, match=message):
        read_sample_file(save(content))


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        ({"column": "Life"}, 'no column "Life".*"Hours"'),
        ({"sheet": "Data"}, "no sheets"),
        ({"decimal": "dot"}, "point or comma"),
        ({"encoding": "klingon"}, "unknown"),
        ({"encoding": "ascii"}, "not ascii"),
        ({"decimal": "comma"}, "Line 2.*decimal mark"),
    ],
)
def test_a_flag_that_does_not_fit(save, flags, message):
    with pytest.raises(InputError, match=message):
        read_sample_file(save("Hours,Läufer\n5.5,x"), **flags)


def test_a_missing_file_and_a_folder(tmp_path):
    with pytest.raises(InputError, match="Cannot read"):
        read_sample_file(tmp_path / "absent.csv")
    with pytest.raises(InputError, match="folder"):
        read_sample_file(tmp_path)


def test_what_is_set_aside_is_stated(save):
    sample = read_sample_file(save("Pump test\n\nHours\n1\n2\n3\n6\n\nSee the log")).sample
    notes = tuple(map(sentence, sample.readings))
    assert notes[:2] == (
        'Set aside above the table: line 1, "Pump test".',
        'Set aside below the table: line 9, "See the log".',
    )
    assert "equals the total" in notes[2]


@pytest.mark.parametrize("limit", ["MAX_ROWS", "MAX_COLUMNS", "MAX_CELLS", "MAX_FILE_BYTES"])
def test_limits(save, monkeypatch, limit):
    monkeypatch.setattr(limits, limit, 2)
    with pytest.raises(InputError, match="past the limit"):
        read_sample_file(save("5,F,1\n" * 9))


def test_a_long_file_reports_progress(save):
    seen = []
    sample = read_sample_file(save("5,F\n7,S\n" * 25_000), progress=seen.append).sample
    assert (sample.failures, sample.suspensions) == (25_000, 25_000)
    assert [rows // limits.PROGRESS_ROWS for rows in seen] == [1, 2]


@pytest.mark.parametrize(
    "text",
    [
        "007,950,1200,3\n12.10,4,,6",
        "Part,Jan-24,Feb-24,Mar-24\n007,950,1200,3\n12.10,4,,6\nTotal,954,1200,9",
        'Sales\nYear:,2024\n\n,Part,Jan,Feb,Mar\n,007,950,"1,200",3\n,12.10,4,,6\n\nSource: ERP',
        "Teil;01.2024;02.2024;03.2024\n007;950;1.200;3\n12.10;4;;6",
        ",2024,2024,2024\nPart,Jan,Feb,Mar\n007,950,1200,3\n12.10,4,,6",
        "Family\tPart\tM1\tM2\tM3\nx\t007\t950\t1,200\t3\ny\t12.10\t4\t\t6",
    ],
)
def test_forms_of_a_sales_table(save, text):
    table = read_sales_file(save(text))
    assert table.parts == ("007", "12.10")
    np.testing.assert_array_equal(table.sales, [[950, 1200, 3], [4, np.nan, 6]])


def test_part_names_by_column_and_code_page(save):
    path = save("Код,Имя,Jan,Feb\n17,Насос масляный,4,5".encode("cp1251"))
    assert read_sales_file(path, column="Имя", encoding="cp1251").parts == ("Насос масляный",)
    assert "--encoding" in sentence(read_sales_file(path).notes[0])

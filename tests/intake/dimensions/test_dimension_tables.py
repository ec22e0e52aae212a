"""Each layout gives the right names, limits and readings, and a fault stays with its dimension."""

import pytest

from weibull_evidence import InputError
from weibull_evidence.intake.cells.values import as_columns, origin_at
from weibull_evidence.intake.dimensions.reader import read_dimensions

PARTS = "1,10.01,35.71|2,9.99,35.69|3,10.02,35.7"
HEAD = "Part,Bore,Width|Nominal,10,35.7|+Tol,0.05,0.1|-Tol,-0.02,-0.05"
WIDE = f"{HEAD}|{PARTS}"
LONG_HEAD = "partnb,id,actual,nominal,uppertol,lowertol"
LONG_ROWS = "|".join(
    f"{part},Bore,{bore},10,0.05,-0.02|{part},Width,{width},35.7,0.1,-0.05"
    for part, bore, width in (row.split(",") for row in PARTS.split("|"))
)
LONG = f"{LONG_HEAD}|{LONG_ROWS}"
BORE = ("Bore", 9.98, 10.05, [10.01, 9.99, 10.02])
WIDTH = ("Width", 35.65, 35.8, [35.71, 35.69, 35.7])


def read(text):
    """Rows are separated by bars. A numeral is a number, as in a sheet."""

    def cell(entry):
        try:
            return float(entry)
        except ValueError:
            return entry

    rows = [[*map(cell, row.split(","))] for row in text.split("|")]
    return read_dimensions(as_columns(rows), origin_at("A1"))


def found(dimension):
    assert not dimension.problem
    return dimension.name, dimension.lower, dimension.upper, dimension.sample.values.tolist()


def codes(dimension):
    return [finding.code for finding in dimension.sample.readings]


@pytest.mark.parametrize(
    "text",
    [
        WIDE,
        LONG,
        f"Part,Bore,Width|LSL,9.98,35.65|USL,10.05,35.8|{PARTS}",
        f",Bore,Width|Nominal,10,35.7|Max,10.05,35.8|Min,9.98,35.65|{PARTS}",
        f"{HEAD}|LSL,9.98,35.65|USL,10.05,35.8|{PARTS}",
        f"Feature,Bore,Width|Lower tolerance,-0.02,-0.05|Tol (+),0.05,0.1|NOM,10,35.7|{PARTS}",
        f"Nominal,10,35.7|+Tol,0.05,0.1|-Tol,-0.02,-0.05|Part,Bore,Width|{PARTS}",
        f"Housing 7 report|Operator:,Ann||{WIDE}||Mean,10.007,35.7|Min,9.99,35.69|End of report",
        f"{HEAD}|Gauge,CMM,Caliper|{PARTS}",
        f"{HEAD}|1,10.01,35.71|{HEAD}|2,9.99,35.69|3,10.02,35.7",
        WIDE.replace("+Tol", "#NAME?").replace("-Tol", "#NAME?"),
        "|".join(f",{row}" for row in WIDE.split("|")),
        "No,Characteristic,Nominal,+Tol,-Tol,Part 1,Part 2,Part 3,Result"
        "|1,Bore,10,0.05,-0.02,10.01,9.99,10.02,OK|2,Width,35.7,0.1,-0.05,35.71,35.69,35.7,OK",
        "|".join("{1},{0},{2}".format(*row.split(",")) for row in WIDE.split("|")),
        "|".join(f"{number or ''},{row}" for number, row in enumerate(WIDE.split("|"))),
        f"{LONG_HEAD}|-,-,mm,mm,mm,mm|{LONG_ROWS}",
        f"Plan 12||{LONG}|END",
        LONG.replace("|2,Bore", f"|{LONG_HEAD}|2,Bore"),
        "LSL,USL,Characteristic,Result|9.98,10.05,Bore,10.01|,,Bore,9.99|,,Bore,10.02"
        "|35.65,35.8,Width,35.71|,,Width,35.69|,,Width,35.7",
    ],
)
def test_each_layout_gives_the_same_dimensions(text):
    assert [*map(found, read(text))] == [BORE, WIDTH]


def test_names_join_a_feature_and_its_axis_and_keep_the_unit():
    x, y = read("Feature,Hole,Hole|Axis,X,Y|,mm,mm|Nominal,10,35.7|Tol,0.1,±0.1|" + PARTS)
    assert [(d.name, d.unit, d.lower, d.upper) for d in (x, y)] == [
        ("Hole X", "mm", 9.9, 10.1),
        ("Hole Y", "mm", 35.6, 35.8),
    ]
    assert [d.name for d in read(WIDE.replace("Width", "Bore"))] == ["Bore (1)", "Bore (2)"]
    assert [d.name for d in read(WIDE.replace("Bore,Width", "4,12"))] == ["4", "12"]


def test_a_blank_or_a_dash_leaves_one_limit():
    bore, width = read(WIDE.replace("-Tol,-0.02,-0.05", "-Tol,,-"))
    assert (bore.lower, bore.upper, width.lower, width.upper) == (None, 10.05, None, 35.8)


@pytest.mark.parametrize(
    ("plus", "minus", "lowers"),
    [
        ("0.05,0.1", "0.05,0.1", [9.95, 35.6]),
        ("0.05,0.1", "0.05,0.02", [9.95, 35.68]),  # The first can only be a size.
        ("0.05,0.1", "-0.05,0.02", [9.95, 35.72]),  # The first has a sign.
        ("0.05,0.1", "0,0.02", [10, None]),
        ("0.05,0.1", "0.049,0.02", [None, None]),
        ("0.05,0.1", "-0.05,0.1", [9.95, None]),
        ("0.05,0.1", "0.05,-0.02", [None, None]),
        ("0.05,", "-0.05,0.02", [9.95, None]),
    ],
)
def test_the_sign_of_a_lower_tolerance_is_settled_by_the_table_or_refused(plus, minus, lowers):
    table = read(f"Part,Bore,Width|Nominal,10,35.7|+Tol,{plus}|-Tol,{minus}|{PARTS}")
    assert [dimension.lower for dimension in table] == lowers
    for dimension, column, given in zip(table, "BC", minus.split(","), strict=True):
        if dimension.lower is None:
            assert dimension.problem.startswith(f"Cell {column}4: the sign of the lower tolerance")
        else:
            assert ("tolerance_sign" in codes(dimension)) == (float(given) > 0)


@pytest.mark.parametrize(
    ("text", "problem"),
    [
        (f"Part,Bore,Width|Nominal,10,35.7|+Tol,,0.1|-Tol,,-0.05|{PARTS}", 'B1: "Bore" has no tol'),
        (f"Part,Bore ID,Width|LSL,,35.65|USL,,35.8|{PARTS}", 'B1: "Bore ID" has no tolerance'),
        (WIDE.replace("Nominal,10", "Nominal,"), "B3: the tolerance has no nominal"),
        (WIDE.replace("+Tol,0.05", "+Tol,H7"), 'B3: "H7" is not a number'),
        (WIDE.replace("+Tol,0.05", "+Tol,5%"), 'B3: "5%" may be a share'),
        (WIDE.replace("+Tol,0.05", "+Tol,-0.03"), "B4: the lower limit, 9.98, is not below"),
        (f"Part,Bore,Width|Nominal,10,|Tol,-0.05,|LSL,,35.65|USL,,35.8|{PARTS}", "B3: the lower"),
        (f"{HEAD}|USL,10.06,35.8|{PARTS}", "B5: the limit differs"),
        (WIDE.replace("10.01", "Cracked"), 'B5: "Cracked" is not a number'),
        (WIDE.replace("10.01", "mm"), 'B5: "mm" is not a number'),
        (WIDE.replace("9.99", "#DIV/0!"), "B6: the cell holds the error"),
        (f"{HEAD}|1,,35.71|2,,35.69|3,,35.7", 'B1: "Bore" has no readings'),
        (LONG.replace("9.99,10,0.05", "9.99,10,0.06"), 'E4: "0.06" differs from "0.05"'),
        (LONG.replace("9.99", "broke"), 'C4: "broke" is not a number'),
    ],
)
def test_one_bad_dimension_hides_no_other(text, problem):
    bore, width = read(text)
    assert bore.sample is None and bore.problem.startswith(f"Cell {problem}")
    assert found(width) == WIDTH


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (f"Part,Bore,Width|{PARTS}", "No tolerances were found"),
        (f"{WIDE}|Centre,10.007,35.7", 'A8: "Centre" is no tolerance'),
        (f"{WIDE}|,Length,Height|{PARTS}", "A8: a second table starts here"),
        (f"{WIDE}||Part,Length,Height|{PARTS}", "A9: a second table starts here"),
        (f"Part,Bore,Width|Nominal,10,35.7|#NAME?,0.05,0.1|#NAME?,0.02,0.05|{PARTS}", "A3: the la"),
        (LONG.replace("actual", "Messung"), "no column of readings"),
        (LONG.replace("partnb", "Reading"), "C1: this is a second column of readings"),
        (f"Part,Bore,Width|Mean,10,35.7|Min,9.99,35.69|Max,10.02,35.71|{PARTS}", "No tolerances"),
    ],
)
def test_a_table_that_cannot_be_read_names_the_cause(text, cause):
    with pytest.raises(InputError, match=cause):
        read(text)


def test_two_spellings_are_one_dimension_only_if_their_tolerances_agree():
    assert found(read(LONG.replace("2,Bore", "2,BORE"))[0]) == ("Bore / BORE", *BORE[1:])
    assert [d.name for d in read(LONG.replace("Width", "bore"))] == ["Bore", "bore"]


def test_a_reading_with_no_name_is_a_line_of_its_own():
    *_, nameless = read(LONG.replace("2,Bore", "2,"))
    assert nameless.problem.startswith("Cell B4: the row names no dimension")


def beside(header, *entries, parts=PARTS):
    rows = (f"{row},{entry}" for row, entry in zip(parts.split("|"), entries, strict=True))
    return HEAD.replace("Width", f"Width,{header}") + "|" + "|".join(rows)


@pytest.mark.parametrize(
    ("text", "cell"),
    [
        (beside("Result", "OK", "NOK", "OK"), "D6"),
        (beside("Seen by", "Ann", "broke on install", "Ann"), "D6"),
        (beside("Comment", "", "see photo", "", parts=PARTS.replace("9.99", "")), "D6"),
        (f"{WIDE}|One part cracked", "A8"),
        (f"{WIDE}|4 cracked", "A8"),
        (f"{WIDE}|Retest,7.1 mm", "B8"),
        (f"0,7.1,35.7|{WIDE}", "B1"),
        (f"Part,Bore,Width|Retest,7,35||{WIDE}", "B2"),
        (f"0,Bore,7.1,10,0.05,-0.02|{LONG}", "C1"),
        (f"{LONG_HEAD},comment|{LONG_ROWS}|4,Bore,,10,0.05,-0.02,lost", "G8"),
    ],
)
def test_a_sign_of_a_bad_part_that_no_reading_explains_stops_a_pass(text, cell):
    *dimensions, remark = read(text)
    assert len(dimensions) == 2 and remark.problem.startswith(f"Cell {cell}: ")


@pytest.mark.parametrize(
    "text",
    [
        beside("Result", "OK", "NOK", "OK", parts=PARTS.replace("9.99", "9.97")),
        beside("Comment", "", "no cracks", "new probe"),
        beside("Date", 46000, 46000, 46001),
        beside("Cavity", "E", "F", "F"),
        f"Crack test housing|Probe,2.5|{WIDE}|Signed,24.12.2026",
    ],
)
def test_ordinary_columns_and_explained_rejects_are_no_dimension(text):
    assert [(d.name, d.problem) for d in read(text)] == [("Bore", ""), ("Width", "")]


def test_a_gauge_that_passes_or_fails_needs_no_tolerance():
    *_, thread = read(beside("Thread", "OK", "NOK", "OK"))
    assert thread.sample.pass_fail and thread.sample.units == 3


def test_lots_and_repeated_parts_reach_every_sample():
    for dimension in read(beside("Batch", "A", "A", "B")):
        assert dimension.sample.lot.codes.tolist() == [0, 0, 1]
    assert read(beside("Lot", "A", "", "B"))[0].problem.startswith("Cell D6: the row has no lot")
    assert read(WIDE)[0].sample.identifier is None
    twice = read(f"{LONG}|{LONG_ROWS}")[1].sample
    assert twice.identifier.codes.tolist() == [0, 1, 2, 0, 1, 2] and twice.place(3) == "Cell C9"


def test_what_is_skipped_is_noted():
    assert codes(read(WIDE)[0]) == []
    bore, width = read(WIDE.replace("9.99", "") + "|Mean,10,35.7")
    assert (codes(bore), codes(width)) == (["not_readings", "readings_missing"], ["not_readings"])

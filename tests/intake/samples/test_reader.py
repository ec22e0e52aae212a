from datetime import datetime

import numpy as np
import pytest
from intake.spelling import rows, spelled

from weibull_evidence.intake.samples.reader import read_sample
from weibull_evidence.stats.core.errors import InputError
from weibull_evidence.words.findings import sample_reading


@pytest.mark.parametrize(
    ("cells", "expected"),
    [
        ("5", "5"),
        ("5|7+|9", "5 7+ 9"),
        ("Life|5||9", "5 9"),
        (" / |Hours / |5 /  / |7 + / ", "5 7+"),
        ("5|S", "5+"),
        ("5|S|3000000000", "5+x3000000000"),
        ("5|fail / 7|Running / 9|c", "5 7+ 9+"),
        ("5|1|2 / 7|0|4", "5x2 7+x4"),
        ("5|TRUE / 7|false", "5 7+"),
        ("1|Failed / 2|Failed / 3|Failed / 4|Failed / 5|Failed / 6|Failed", "1 2 3 4 5 6"),
        ("5|F / 7+|", "5 7+"),
        ("Value|Status|Count / 5|| / 7||", "5 7"),
        ("Value|Status|Count / 5||2 / 7|S|", "5x2 7+"),
        ("Qty|Serial|State|Cycles to failure / 2|17|F|5 / 1|40|S|7", "5x2 7+"),
        ("Hours|Censored / 5|0 / 7|1", "5 7+"),
        ("Hours|Censored / 5|F / 7|S", "5 7+"),
        ("Hours|Suspended? / 5| / 7|yes", "5 7+"),
        ("Hours|Failed / 5|Y / 7|N", "5 7+"),
        ("Hours|Not failed / 5|0 / 7|1", "5 7+"),
        ("Hours|Uncensored / 5|1 / 7|0", "5 7+"),
        ("Hours|Status (1 = suspended) / 5|0 / 7|1", "5 7+"),
        ("Hours|Status (0=failed, 1=running) / 5|0 / 7|1", "5 7+"),
        ("Hours|Censored (0 = yes) / 5|1 / 7|0", "5 7+"),
        ("Hours|Still running / 5|0 / 7|1", "5 7+"),
        ("Hours|Result / 5|failed / 7|survived", "5 7+"),
        ("Hours|Notes / 5| / 7|suspended", "5 7+"),
        ("Hours|Cause / 5|Wear / 7|Timeout", "5 7"),
        ("Hours|Lot / 5|C / 7|F", "5 7"),
        ("Bearing|Diameter / 1|5 / 2|9 / 3|7", "5 9 7"),
        ("Fan|Hours|Status / 104|5|F / 311|7|S", "5 7+"),
        ("Number|Hours / 2|5 / 1|7 / 3|9", "5 7 9"),
        ("Hours|Status|n / 5|F|3 / 7|S|20", "5x3 7+x20"),
        ("Cycle count|Temperature / 5|20 / 7|21", "5 7"),
        ("Unit|Hours / A|5 / B|7 / Total|12 / Average|6 / Max|7 / n|2", "5 7"),
        ("Lot|Hours / A|5 / A total|5 / B|7", "5 7"),
        ("Operator|Hours / Max|5 / Ann|7", "5 7"),
        ("Strength|Result / 5|Fail / 7|Pass / 9|Pass", "5 7 9"),
        ("Hours|Note / 5| / 7| / 12|total", "5 7"),
        ("Hours|Unit / 5|min / 7|min", "5 7"),
        ("Hours|Passed / 5|0 / 7|1", "5 7+"),
        ("Hours|Comment / 5|crack / 6|crack / 7|did not fail", "5 6 7+"),
        ("Hours|Result / 5|Fail / 7|Pass / 7|Pass", "5 7+ 7+"),
        ("Hours|Failures|Suspensions / 5|1|0 / 7|1|1", "5 7 7+"),
    ],
)
def test_layouts(cells, expected):
    assert spelled(read_sample(rows(cells))) == expected


@pytest.mark.parametrize(
    ("cells", "message"),
    [
        ("", "no values"),
        ("Value|Status|Count / ||", "no values"),
        ("Hours / 5 / oops", 'Row 3, column 1: "oops" is not a number'),
        ("5|7|oops", "Row 1, column 3"),
        ("#N/A / 5", "Row 1.*error #N/A"),
        ("12O0 / 5", "Row 1.*not a number"),
        ("1500 hours / 5", "Row 1.*not a number"),
        ("n/a / 5", "Row 1.*not a number"),
        ("oops|F / 5|F", "Row 1.*not a number"),
        ("5 / 1,500", "Row 2.*could mean"),
        ("5|F / 7|X", "Row 2, column 2.*not a status"),
        ("5|F / 7|", "Row 2, column 2.*empty"),
        ("5|F / |S", "Row 2.*no value"),
        ("Value|Status|Count / 5|| / ||3", "Row 3.*no value"),
        ("5+|F / 7|F", "Row 1.*marks a failure"),
        ("5|F|1.5", "Row 1, column 3.*not a count"),
        ("5|F|0", "not a count"),
        ("5|F|1e15 / 7|F|1", "Row 2.*1e15"),
        ("5|6 / 7|8", "TOCOL"),
        ("5|1 / 7|8", "TOCOL"),
        ("1|500 / 2|700", "column 2 as values"),
        ("5||6 / 7||8", "TOCOL"),
        ("1|2|3|4 / 5|6|7|8", "TOCOL"),
        (" / ".join(f"5|F|{serial}" for serial in range(101, 108)), "not value, status and count"),
        ("A|B / 10|5 / 11|9 / 12|7", "TOCOL"),
        ("Value|Value 2 / 5|6 / 7|8", "TOCOL"),
        ("Lot 1|Lot B / 5|6 / 7|8", "TOCOL"),
        ("Serial|Status / 5|F / 7|S", "No column holds the values"),
        ("Hours|Status / 5|yes / 7|no", "not a status"),
        ("Load|N / 5|12000 / 7|9000", "Count or Serial"),
        ("Hours|Status|Censored / 5|F|0 / 7|S|1", "several columns may hold the status"),
        ("Hours|Failure mode / 5|crack / 7|", "unclear"),
        ("Hours|Number failed / 5|2 / 6|3 / 7|1", "unclear"),
        ("Stück|Hours|Status / 3|5|F / 20|7|S", "several columns"),
        ("Hours|No. / 5|3 / 6|20 / 7|3", "unclear"),
        ("Hours|Rating / 5|good / 9|poor / 3|average", "Row 4.*summary"),
        ("Unit|Hours / A|5 / Mean|5 / B|7", "Row 3.*summary"),
        ("Unit|Hours / A|5 / B|7 / Max|7", "Row 4.*summary"),
    ],
)
def test_faults_name_the_place_and_the_cause(cells, message):
    with pytest.raises(InputError, match=message):
        read_sample(rows(cells))


@pytest.mark.parametrize(
    ("cells", "note"),
    [
        ("5|1 / 7|0", "1 is read as a failure"),
        ("Hours|Censored / 5|1 / 7|0", "1 as a suspension"),
        ("5|1", "read as a value"),
        ("5| / 7|S", "empty status are read as failures"),
        ("Unit|Hours / A|5 / Total|5", '"Total" row is set aside'),
        ("Unit|Hours / A|5 / B|", "no value are skipped"),
        ("Unit|Hours / A|5", 'Not used: "Unit"'),
        ("stopped at 1500 / 5", "read as a header"),
    ],
)
def test_a_doubtful_reading_is_stated(cells, note):
    assert note in sample_reading(read_sample(rows(cells)))


@pytest.mark.parametrize("blank", [None, ""])
def test_the_range_of_a_template(blank):
    cells = [["Value", "Status", "Count"], [5.0, blank, blank]] + [[blank] * 3] * 999
    sample = read_sample(cells)
    assert (spelled(sample), sample.readings) == ("5", ())


@pytest.mark.parametrize("cell", [-2146826246, float("nan"), -np.inf, True, datetime(2024, 1, 1)])
def test_only_numbers_pass_where_any_sign_may(cell):
    assert spelled(read_sample([-1.0, 0, -3e9])) == "-1 0 -3e+09"
    with pytest.raises(InputError, match="Row 3"):
        read_sample([1.0, None, cell])


@pytest.mark.parametrize("first", ["DOA", "broke at start", "failed"])
def test_text_in_the_first_cell_is_never_dropped_in_silence(first):
    assert f'"{first}" is read as a header' in sample_reading(read_sample([first, 2000, 2300]))


@pytest.mark.parametrize("size", [1, 2, 6, 40])
@pytest.mark.parametrize("marks", ["", "F", "S", "FS", "SFF"])
@pytest.mark.parametrize("step", [0, 1, 2.5])
def test_a_plain_range_needs_no_note(size, marks, step):
    values = [2 + step * row for row in range(size)]
    statuses = (marks * size)[:size]
    sample = read_sample([[value, *statuses[row : row + 1]] for row, value in enumerate(values)])
    assert sample.values.tolist() == values
    assert sample.failed.tolist() == [mark != "S" for mark in statuses or "F" * size]
    assert (sample.units, sample.readings) == (size, ())
    assert sample.place(size - 1) == f"Row {size}, column 1"


@pytest.mark.parametrize(
    "specification",
    [
        "Nominal|10 / +Tol|0.05 / -Tol|-0.05",
        "Target|10 / Tolerance|±0.05",
        "Nom.|10 / Max|10.05 / Min|9.95",
        "USL|10.05 / LSL|9.95",
        "Upper tol|0.05 / Lower tol|0",
    ],
)
@pytest.mark.parametrize("order", ["{} / {}", "{1} / {0}"])
@pytest.mark.parametrize("step", [1, -1])
def test_rows_of_nominal_and_tolerances_are_no_results(read, specification, order, step):
    table = rows("Part|Bore / " + order.format(specification, "1|10.01 / 2|9.99"))
    assert spelled(read([row[::step] for row in table])) == "10.01 9.99"


def test_nominal_may_name_a_condition(read):
    assert spelled(read(rows("Supply|Hours / Nominal|5 / Nominal|6 / High|4"))) == "5 6 4"
    assert spelled(read(rows("Supply|Hours / Nominal|5 / High|6 / High|4"))) == "5 6 4"
    with pytest.raises(InputError, match='3, column 1: "Nominal" may be a summary'):
        read(rows("Supply|Hours / Low|6 / Nominal|5 / High|4"))


@pytest.mark.parametrize(
    ("header", "good", "bad"),
    [
        ("Passed", "Yes", "No"),
        ("OK?", "Y", "N"),
        ("Pass", 1, 0),
        ("Failed", 0, 1),
        ("Leaked", "FALSE", "TRUE"),
        ("Result (0 = pass, 1 = fail)", 0, 1),
    ],
)
@pytest.mark.parametrize("names", [None, "Unit", "Piece"])
def test_yes_and_no_are_passes_and_fails_where_the_header_says(read, header, good, bad, names):
    table = [[names, header], *enumerate([good] * 5 + [bad], 1)]
    sample = read([[*row][not names :] for row in table])
    assert (sample.pass_fail, sample.units, sample.failures, sample.doubts) == (True, 6, 1, ())


def test_a_no_below_an_empty_row_is_no_footnote(read):
    assert read(rows("Passed / Yes / Yes /  / No")).failures == 1


@pytest.mark.parametrize(
    "table",
    ["1 / 0 / 1", "Result / 1 / 1 / 1 / 1 / 1", "Result|Count / 1|58 / 0|2", "Yes / Yes / No"]
    + ["Unit|Conforms / A|Yes / B|No", "Unit|Status / A|1 / B|0"],
)
def test_other_yes_and_no_are_asked_about(read, table):
    with pytest.raises(InputError, match="may be passes and fails"):
        read(rows(table))


@pytest.mark.parametrize("table", ["Gap (mm) / 1 / 0 / 1", "1 / 1 / 1 / 1", "1|S|22", "1 / 0 / 2"])
def test_ones_and_zeros_may_be_values(read, table):
    assert not read(rows(table)).pass_fail


@pytest.mark.parametrize(
    ("table", "expected"),
    [
        ("Hours|Inspected|Failed / 5|9|0 / 7|4|1", "<7 5+x9 7+x3"),
        ("Hours|On test|Failures / 0|9|0 / 5|9|2 / 7|4|1", "<5x2 5..7 5+x3 7+x3"),
        ("Hours|Inspected|Failed / 5|9|1 / 7|8|0 / 9|8|1", "<5 7..9 9+x7"),
        ("Hours|Units|Failed / 5|9|1 / 7|4|0", "5x9 7+x4"),
    ],
)
def test_tables_of_inspections(read, table, expected):
    assert spelled(read(rows(table))) == expected


@pytest.mark.parametrize(
    ("table", "message"),
    [
        ("Hours|Units|Failed / 5|9|2 / 7|4|1", '"Inspected" if each unit was seen once'),
        ("Hours|Inspected|Failed / 5|9|2 / 7|4|5", "3, column 2.*fewer than the failures"),
        ("Hours|On test|Failed / 5|9|2 / 7|9|3", "2, column 2.*fewer than the next readout"),
        ("Hours|Inspected|Cumulative failures / 5|9|2 / 7|9|3", "running totals"),
        ("Hours|On test|Failed / 7|9|2 / 5|7|3", "3, column 1.*no later than"),
    ],
)
def test_unclear_tables_of_inspections_are_refused(read, table, message):
    with pytest.raises(InputError, match=message):
        read(rows(table))

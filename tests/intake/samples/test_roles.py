"""Serials, lots, subgroups, failure modes and stresses, in ranges and files."""

from itertools import permutations

import pytest
import xlsxwriter
from intake.spelling import rows, spelled

from weibull_evidence.intake.files import read_sample_file
from weibull_evidence.intake.samples.reader import read_sample
from weibull_evidence.intake.samples.separate import headless_cells, role_cells
from weibull_evidence.stats.core.errors import InputError
from weibull_evidence.udfs.samples import SAMPLE_TABLE

REPAIRS = "7|211|1 / 7|480|1 / 7|888|0 / 8|624|1 / 8|936|0 / 9|700|0"
MODES = "Hours|Mode / 5|Seal / 7|Shaft / 9|Censored / 4|seal"


def roles(sample):
    return {name: " ".join(map(str, cells)) for name, cells in role_cells(sample).items()}


@pytest.mark.parametrize(
    ("role", "header"),
    [
        *(("Serial", header) for header in ("Serial", "S/N", "SN", "Serial number", "serial_no")),
        *(("Lot", header) for header in ("Lot", "Batch", "HEAT", "Heat No.", "Lot #")),
        ("Subgroup", "Subgroup"),
        *(("Unit", header) for header in ("Unit", "Part", "sample", "Specimen ID", "ID")),
    ],
)
@pytest.mark.parametrize("names", [(1, 1, 2, 2, 3, 3), "AABBCC"])
@pytest.mark.parametrize("step", [1, -1])
def test_a_role_is_known_by_its_header(read, role, header, names, step):
    table = [[header, "Force"], *zip(names, [11, 12, 14, 13, 17, 16], strict=True)]
    sample = read([list(row)[::step] for row in table])
    assert spelled(sample) == "11 12 14 13 17 16"
    assert roles(sample) == {role: " ".join(map(str, names))}


@pytest.mark.parametrize("order", [*permutations(range(5))][::7])
def test_columns_stand_in_any_order(order):
    table = rows("Value|Serial|Lot|Subgroup|Stress / 5|1|4|7|85 /  / 6|2|4|8|105")
    sample = read_sample([[(row * 5)[at] for at in order] for row in table], stress=True)
    assert spelled(sample) == "5 6"
    assert roles(sample) == {
        "Serial": "1 2",
        "Lot": "4 4",
        "Subgroup": "7 8",
        "Stress": "85.0 105.0",
    }


@pytest.mark.parametrize(
    "table",
    [
        "Value|Status|Serial|Lot|Mode / 5|||| / 7||||",
        "Value|Lot / 5|- / 7|n/a",
        "Unit|Heat / A|5 / B|7",
        "Value|Sn / 5|0.25 / 7|0.25",
        "Value|Unit / 5|mm / 7|mm",
        "Value|Stress / 5|85 / 7|105",
    ],
)
def test_what_is_no_role(read, table):
    sample = read(rows(table))
    assert (spelled(sample), roles(sample)) == ("5 7", {})


@pytest.mark.parametrize("role", ["Serial", "Lot", "Subgroup"])
@pytest.mark.parametrize("entry", ["", "-", "#N/A"])
def test_a_row_without_its_entry_is_refused_by_its_cell(read, role, entry):
    with pytest.raises(InputError, match=f"3, column 2: the row has no {role.lower()}"):
        read(rows(f"Value|{role} / 5|A / 6|{entry} / 7|B"))


def test_rows_that_are_no_results_need_no_lot(read):
    sample = read(rows("Unit|Lot|Hours / U1|A|5 / U2|| / U3|B|7 / Total||12"))
    assert roles(sample) == {"Lot": "A B"}


def test_a_merged_lot_belongs_to_each_of_its_rows(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "lots.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["Lot", "Force"])
        sheet.write_column(1, 1, [5, 7, 6, 9])
        sheet.merge_range(1, 0, 2, 0, 41)
        sheet.merge_range(3, 0, 4, 0, "B")
    assert roles(read_sample_file(tmp_path / "lots.xlsx").sample) == {"Lot": "41 41 B B"}


def test_a_flag_names_a_column_with_any_header(as_csv):
    path = as_csv(rows("Melt|Piece|Hour|Oven|Force / 3|1.1|8|85|5.5 / 4|1.2|9|105|7"))
    sample = read_sample_file(path, lot="melt", serial="B", subgroup="3", stress="Oven").sample
    assert spelled(sample) == "5.5 7"
    assert [*roles(sample).values()] == ["1.1 1.2", "3 4", "8 9", "85.0 105.0"]


def test_serials_that_would_be_one_number_stay_two(as_csv):
    sample = read_sample_file(as_csv(rows("Serial|Force / 1.1|5.5 / 1.10|7.25"))).sample
    assert roles(sample) == {"Serial": "1.1 1.10"}


def test_of_two_columns_for_one_role_the_first_that_varies_is_taken(as_csv):
    path = as_csv(rows("Batch|Heat|Value / B1|H1|5 / B1|H2|7 / B1|h2.|6"))
    assert roles(read_sample_file(path).sample) == {"Lot": "H1 H2 H2"}
    assert roles(read_sample_file(path, lot="Batch").sample) == {"Lot": "B1 B1 B1"}


@pytest.mark.parametrize(
    "header",
    [
        "Hours|Temperature (C)",
        "time|temp",
        "Potency|Month",
        "Cycles|Load",
        "Load|Age",
        "Age|Voltage",
    ],
)
def test_the_stress_is_read_on_request(as_csv, header):
    table = rows(f"{header} / 9|85 / 8|85 / 5|105 / 4|105")
    for sample in (
        read_sample(table, stress=True),
        read_sample_file(as_csv(table), stress=True).sample,
    ):
        assert (spelled(sample), sample.stress.tolist()) == ("9 8 5 4", [85, 85, 105, 105])


@pytest.mark.parametrize(
    ("table", "message"),
    [
        ("Hours|Stress / 9|85 / 8| / 5|105", "Row 3, column 2: the row has no stress"),
        ("Hours|Stress / 9|85 / 8|hot", 'Row 3, column 2: "hot" is not a number'),
        ("Hours|Stress / 9| / 8|", "No column holds the stress"),
        ("9 / 8", "No column holds the stress"),
        ("Hours|Temp|Voltage / 9|85|5 / 8|105|7", "several columns may hold the stress"),
    ],
)
def test_a_missing_stress_is_refused(table, message):
    with pytest.raises(InputError, match=message):
        read_sample(rows(table), stress=True)


@pytest.mark.parametrize(
    ("header", "other_scale"),
    [("Temp (°F)", True), ("temp_K", True), ("Temp degF", True), ("Temp (C)", False)]
    + [("Load (kN)", False)],
)
def test_a_temperature_on_another_scale_is_named(header, other_scale):
    sample = read_sample(rows(f"Hours|{header} / 9|185 / 5|221"), stress=True)
    assert ("stress_not_celsius" in [each.code for each in sample.readings]) == other_scale


@pytest.mark.parametrize(
    ("table", "modes"),
    [
        (MODES, "Seal Shaft  Seal"),
        ("Hours|Status / 5|Cracked / 7|Leaked / 9|S / 4|F", "Cracked Leaked  Not named"),
        ("Hours|Status|Cause / 5|F|Seal / 7|F|Shaft / 9|S|- / 4|F|", "Seal Shaft  Not named"),
        ("Hours|Failure mode / 5|Seal / 7|Shaft / 9+| / 4|Seal", "Seal Shaft  Seal"),
        ("Hours|Mode / 5|Seal / 7|Seal / 9|Censored / 4|Seal", None),
        ("Hours|Status / 5|F / 7|Failed / 9|S / 4|broke", None),
        ("Hours|Status|Mode / 5|F|Eco / 7|F|Sport / 9|S|Eco / 4|F|Eco", None),
    ],
)
def test_two_named_ways_of_failing_are_modes(read, table, modes):
    sample = read(rows(table))
    assert (spelled(sample), roles(sample).get("Mode")) == ("5 7 9+ 4", modes)


def test_only_the_modes_that_are_picked_remain(as_csv):
    path = as_csv(rows("Hours|Status / 5|Seal / 7|Shaft / 9|Hose"))
    assert roles(read_sample_file(path, failed="Seal,Hose").sample) == {"Mode": "Seal  Hose"}
    assert roles(read_sample_file(path, failed="Seal").sample) == {}


@pytest.mark.parametrize(
    ("table", "flags"),
    [
        (MODES, {}),
        (MODES, {"status": "B"}),
        (MODES.replace("Mode", "Why"), {"failed": "Seal,Shaft"}),
        ("Hours|Mode|Status / 5|Seal|F / 7|Shaft|F / 9||S / 4|Seal|F", {}),
    ],
)
def test_by_mode_the_other_units_are_suspensions(as_csv, table, flags):
    groups = read_sample_file(as_csv(rows(table)), by="B", **flags).groups
    assert {name: spelled(each) for name, each in groups.items()} == {
        "Seal": "5 7+ 9+ 4",
        "Shaft": "5+ 7 9+ 4+",
    }


def test_a_mode_of_operation_makes_ordinary_groups(as_csv):
    path = as_csv(rows("Hours|Status|Mode / 5|F|Eco / 7|F|Sport / 9|S|Eco"))
    assert [*map(spelled, read_sample_file(path, by="Mode").groups.values())] == ["5 9+", "7"]


@pytest.mark.parametrize(
    "table",
    [
        f"id|time|status / {REPAIRS}",
        f"Serial|Value|Status / {REPAIRS}",
        "Serial|Hours|Status / 7|211|F / 7|480|F",
        "Unit|Hours|Status / 7|1|S / 7|2|S / 7|3|F / 8|1|S / 8|2|F / 9|1|S",
    ],
)
def test_repairs_and_inspection_logs_are_refused(read, table):
    with pytest.raises(InputError, match='3, column 2: "7" comes again.*first failure'):
        read(rows(table))


@pytest.mark.parametrize(
    "table",
    [
        "Serial|Lot|Hours|Status / 1|A|5|F / 2|A|7|S / 1|B|6|F / 2|B|7|S",
        "Part|Hours|Status / A|5|F / A|6|F / B|7|S / B|7|S / C|4|F / C|7|S",
        "Serial|Force|Status / 1|5|F / 1|6|F / 2|7+| / 2|6|F",
    ],
)
def test_other_repeats_are_read(read, table):
    assert read(rows(table)).units == table.count("/")


@pytest.mark.parametrize(
    "table",
    [
        MODES,
        "Part|Force / A|5 / A|6 / B|7+ / C|6",
        "Serial|Lot|Subgroup|Force / 1|A|1|5 / 1|A|1|6 / 2|B|2|7+ / 2|B|2|6",
        "Lot|Result / A|Pass / B|Fail / B|Pass",
    ],
)
def test_a_table_carries_its_roles(table):
    sample = read_sample(rows(table))
    for again in map(read_sample, (SAMPLE_TABLE(rows(table)), headless_cells(sample))):
        assert (spelled(again), roles(again)) == (spelled(sample), roles(sample))
        assert roles(again)


def test_separate_ranges_give_roles():
    table = SAMPLE_TABLE(
        [5, 7], serials=["S/N", 1, 2], lots=[*"AB"], subgroups=[3, 3], stresses=[85, 0]
    )
    assert table == [
        ["Value", "Status", "Count", "Serial", "Lot", "Subgroup", "Stress"],
        [5, "F", 1, "1", "A", "3", 85],
        [7, "F", 1, "2", "B", "3", 0],
    ]
    assert SAMPLE_TABLE(["Force", 5, 7], lots=["Lot", None, None]) == SAMPLE_TABLE([5, 7])
    with pytest.raises(InputError, match="^lots: Cell 2: the row has no lot"):
        SAMPLE_TABLE([5, 7, 9], lots=["A", None, "B"])

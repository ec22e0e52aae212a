"""SAMPLE_TABLE, whose result must read back as the sample that its ranges mean."""

import pytest
from intake.spelling import INTERVALS, LIVES, UNITS, other_spellings, spelled, tallied, with_status

from weibull_evidence import InputError
from weibull_evidence.intake.samples.reader import read_sample
from weibull_evidence.udfs.samples import SAMPLE_CHECK, SAMPLE_TABLE

VALUES = [life for life, _ in UNITS]
FLAGS = [int(failed) for _, failed in UNITS]


@pytest.mark.parametrize(
    ("ranges", "expected"),
    [
        ((VALUES, FLAGS), LIVES),
        (([VALUES], [FLAGS]), LIVES),
        ((["Hours", *VALUES, None], ["Never failed", *(1 - f for f in FLAGS), None]), LIVES),
        ((["time", *VALUES], ["cens", *FLAGS], None, 1), LIVES),
        ((with_status("cens", 1, 0), None, None, 1), LIVES),
        (([5, 7, 9], ["Seal", "Shaft", "Hose"], None, "Seal, Hose"), "5 7+ 9"),
        (([5, 7, 9], ["Seal", "Shaft", "Hose"], None, [["Seal"], ["Hose"]]), "5 7+ 9"),
        (([0.5, 1.5], None, [120, 910]), "0.5x120 1.5x910"),
        (([500, 750, 1000, 1000], [*"FFFS"], [1, 4, 5, 6], None, [0, 500, 750, 1000]), INTERVALS),
        (([[410, 1185], [655, "1340+"], [790, None]],), "410 655 790 1185 1340+"),
    ],
)
def test_separate_ranges_make_one_sample(ranges, expected):
    assert tallied(read_sample(SAMPLE_TABLE(*ranges))) == expected


def test_a_doubtful_status_stays_in_doubt():
    sample = read_sample(SAMPLE_TABLE(["time", 5, 7, 9], ["cens", 0, 1, 0]))
    assert (spelled(sample), other_spellings(sample)) == ("5 7+ 9", ["5+ 7 9+"])


@pytest.mark.parametrize(
    ("ranges", "message"),
    [
        ((VALUES, FLAGS[1:]), "^statuses: .*does not line up"),
        (([5, 7], ["F", "S", "F"]), "^statuses: .*does not line up"),
        (([5, 7], None, [1, 2.5]), "^counts: Cell 2.*not a count"),
        (([[5], [7], [0]],), "^values: Row 3.*empty cell as 0"),
        (([5, "oops"],), "^values: Row 2"),
        (([5, 7], ["Seal", "Shaft"], None, "Seel"), 'no status is "seel"'),
        (([[1, 25.01], [2, 25.02], [3, 25.0]],), "^values: .*column 2 as values"),
        (([["Hours", "obs"], [5, 3], [7, 20]],), '^values: "obs".*looks like counts'),
    ],
)
def test_faults_name_the_range(ranges, message):
    with pytest.raises(InputError, match=message):
        SAMPLE_TABLE(*ranges)


def test_a_check_names_the_cell_by_its_address():
    assert SAMPLE_CHECK([[5, "F"], [7, "Q"]], "weibull", "$J$8").startswith("Error: Cell K9: ")

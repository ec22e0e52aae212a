"""A pass must survive every doubt that could be a missed unit, and ordinary tables raise none."""

import csv

import pytest
import xlsxwriter
from intake.spelling import other_spellings, rows, spelled
from pytest import approx
from scipy.stats import beta

from weibull_evidence import InputError
from weibull_evidence.intake.files import read_sample_file
from weibull_evidence.intake.samples.reader import read_sample
from weibull_evidence.stats.core.questions import Answer, Limits, Question
from weibull_evidence.stats.models.choice import model_of
from weibull_evidence.stats.report.other_readings import settled
from weibull_evidence.stats.report.verdict import judge
from weibull_evidence.udfs import (
    EXACT_CONFIDENCE,
    EXACT_LIMIT,
    EXACT_RELIABILITY,
    SAMPLE_TABLE,
    VERDICT_TABLE,
)

BURSTS = "10.1 / 10.2 / 9.9"
UNITS = "B1|10.1 / B2|10.2 / B3|9.9"
READ = "10.1 10.2 9.9"


@pytest.fixture
def from_file(tmp_path):
    def read(text, **flags):
        with (tmp_path / "data.csv").open("w", newline="") as file:
            csv.writer(file).writerows(rows(text))
        found = read_sample_file(tmp_path / "data.csv", **flags)
        return found.groups or found.sample

    return read


def verdict(sample, lower=None, upper=None, shape="count"):
    model, limits = model_of(sample, lower, upper, shape)
    return judge(model, Question(limits, 0.9, Answer.at(0.9)))


@pytest.mark.parametrize(
    ("text", "other"),
    [
        *((f"{word} / {BURSTS}", f"{READ} <9") for word in ("Cracked", "Fail", "DOA", "split")),
        (f"burst during setup / {BURSTS}", f"{READ} <9"),
        (f"Unit|Burst / {UNITS} /  / Two units broke on install", f"{READ} <9"),
        (f"broke at 3 bar / {BURSTS}", f"{READ} <9"),
        (f"8.7 at the second try / {BURSTS}", f"{READ} <9"),
        (f"B0|Leaked / {UNITS}", f"{READ} <9"),
        (f"Burst / Scratch / {BURSTS}", f"{READ} <9"),
        (f"Burst / (leaked) / {BURSTS}", f"{READ} <9"),
        (f"Leaked / Pressure / {BURSTS}", f"{READ} <9"),
        (f"Burst / {BURSTS} /  / Leaked", f"{READ} <9"),
        (f"Unit|Burst / {UNITS} / Note: B4 broke on install, not measured", f"{READ} <9"),
        (f"Unit|Burst|Comment / B0||lost / B9||dropped / {UNITS}", f"{READ} <9 <9"),
        (f"Burst / {BURSTS} /  / Leak", f"{READ} <9"),
        (f"Unit|Burst|Comment / {UNITS} /  / ||one more lost", f"{READ} <9"),
        ("Unit|Burst|Result / A|10|OK / B|11|NOK / C|12|OK", "10 <9 12"),
        ("Unit|Burst|Visual / A|10|Pass / B|11|Cracked / C|12|Pass", "10 <9 12"),
        ("Unit|Burst|Notes / A|10| / B|11|Rejected: porous / C|12|", "10 <9 12"),
        (f"Unit|Burst / A1|7.1 /  / Unit|Burst / {UNITS}", f"{READ} 7.1"),
        (f"A1|7.1 /  / Unit|Pressure / {UNITS}", f"{READ} 7.1"),
    ],
)
def test_what_is_set_aside_may_be_a_unit(from_file, text, other):
    assert other_spellings(from_file(text), lower=9) == [other]


@pytest.mark.parametrize(
    "text",
    [
        *(
            f"{header} / {BURSTS}"
            for header in (
                *("Burst", "Leak", "Failures", "Failed at", "Failed (h)", "Cycles to fail"),
                *(
                    "Broken parts",
                    "Crack length",
                    "10 mm bore",
                    "2024 pump trials",
                    "Not failed",
                    "Dev",
                ),
                *("Pump test / Dev", "Results / Dev", "Pumps / Burst", "Burst test / Peak (bar)"),
            )
        ),
        f"Failed units, March /  / Unit|Burst / {UNITS}",
        f"Pass/Fail limit:|9 / Rig|4 /  / Unit|Burst / {UNITS}",
        f"Parameter|Value / Temperature|23 /  / Unit|Value / {UNITS}",
        f"Unit|Burst / {UNITS} /  / Note: all units failed at the seam",
        f"Unit|Burst / {UNITS} /  / All units broke at the seam",
        f"Unit|Burst / {UNITS} /  / Note: no unit leaked",
        f"Unit|Burst / {UNITS} / B4| / B5|",
        f"Unit|Burst|Comment / B0||not tested / {UNITS}",
        "Unit|Burst|Comment / A|10.1|failed at the grip / B|10.2|cracked / C|9.9|",
        "Burst|Comment / 10.1|ok / 10.2|cracked / 9.9|retested",
        f"Failed bearings /  / Fails / {BURSTS}",
        "Comment|Burst / |10.1 / |10.2 / |9.9 /  / End of report",
        "Burst|Grade / 10.1|A / 10.2|F / 9.9|P",
        "Burst|Result / 10.1|Pass / 10.2|Pass / 9.9|Pass",
    ],
)
def test_ordinary_headers_titles_and_remarks_raise_no_doubt(from_file, text):
    sample = from_file(text)
    assert (spelled(sample), other_spellings(sample, lower=9)) == (READ, [])


@pytest.mark.parametrize(
    "text",
    [
        "Burst|Result / 8|Fail / 10|Pass / 11|Pass",
        "Hours|Status|Finding / 10|F|Fail / 12|S|Pass / 12|S|Pass",
    ],
)
def test_a_fail_that_the_row_already_shows_is_no_doubt(from_file, text):
    assert other_spellings(from_file(text), lower=9) == []


@pytest.mark.parametrize(
    ("header", "bad", "good"), [("Status", "Fail", "Pass"), ("OK?", "No", "Yes"), ("Passed", 0, 1)]
)
def test_a_fail_stays_in_doubt_when_its_column_is_overruled(from_file, header, bad, good):
    text = f"Burst|{header} / 10|{bad} / 11|{bad} / 12|{good}"
    assert other_spellings(from_file(text, failed=f"{bad},{good}"), lower=9) == ["<9 <9 12"]


@pytest.mark.parametrize(
    ("last", "others"), [("20|3", ["<5 5..7x2 7+x17"]), ("21|3", []), ("20|0", [])]
)
def test_equal_totals_may_be_the_same_units(from_file, last, others):
    sample = from_file(f"Hours|Inspected|Failed / 5|20|1 / 7|{last}")
    assert other_spellings(sample) == others and not sample.doubts[0].binding


def test_a_unit_may_have_missed_either_limit(from_file):
    sample = from_file(f"Cracked / {BURSTS}")
    assert other_spellings(sample, lower=9, upper=11) == [f"{READ} <9", f"{READ} 11+"]
    assert other_spellings(sample, lower=0, upper=11) == [f"{READ} 11+"]


def test_a_missed_unit_has_a_serial_of_its_own():
    sample = read_sample(rows("Serial|Lot|Force|Note / A|1|10| / A|1|11| / B|1||broke"))
    (other,) = sample.doubts[0].reread(sample, Limits(lower=9))
    assert (other.serial.codes.tolist(), other.lot.codes.tolist()) == ([0, 0, 1], [0, 0, 0])
    assert len(other.serial.names) == 2 and len(sample.serial.codes) == 2


def test_each_group_has_the_doubts_of_its_own_rows(from_file):
    groups = from_file("Rig|Burst|Result / A|10|Pass / B|11|Fail / A|12|Pass", by="Rig")
    assert [other_spellings(each, lower=9) for each in groups.values()] == [[], ["<9"]]


def test_a_pass_that_survives_stands_and_says_so():
    """With one miss, 90% at 90% takes 38 units."""
    with pytest.raises(InputError, match="Row 1.*there is no pass: the confidence is 89.6%"):
        verdict(read_sample(["Cracked", *["Pass"] * 36]))
    found = verdict(read_sample(["Cracked", *["Pass"] * 37]))
    assert found.exact.passed and found.exact.confidence == approx(1 - 0.9**37)
    assert found.notes[0].code == "doubt"
    assert found.notes[0].figures["confidence"] == approx(beta.cdf(0.1, 2, 37))


def test_a_fail_needs_no_settling():
    assert not verdict(read_sample(["Cracked", *["Pass"] * 5])).exact.passed


def test_doubts_are_taken_together():
    table = [["Burst", "Note"], *[[10, None]] * 38]
    skipped, rejected = [None, "broke"], [10, "Reject"]
    for row in skipped, rejected:
        assert verdict(read_sample([*table, row]), lower=9).exact.passed
    with pytest.raises(InputError, match="no pass"):
        verdict(read_sample([*table, skipped, rejected]), lower=9)


@pytest.mark.parametrize(
    ("failed", "lower", "passed"), [("<500", 500, False), ("500+", 500, True), (500, 499, True)]
)
def test_a_failure_at_the_limit_is_settled_by_typing(failed, lower, passed):
    sample = read_sample([["Hours", "Count"], [failed, 2], ["500+", 20]])
    assert verdict(sample, lower).exact.passed is passed


def test_a_measurement_on_the_limit_meets_it():
    assert verdict(read_sample([500, *range(501, 522)]), 500).exact.passed


@pytest.mark.parametrize(
    ("upper", "doubted"), [(0.19, False), (0.21, True), (5, True), ("21%", False)]
)
def test_percentages_doubt_only_a_bare_limit_far_above_them(upper, doubted):
    for cells in (values := ["1%", "2%", "3%"] * 8), SAMPLE_TABLE(values):
        if doubted and upper < 3:
            with pytest.raises(InputError, match="the limit is in percent too"):
                VERDICT_TABLE(cells, None, upper, 0.9, 0.9, "count")
        else:
            table = dict(VERDICT_TABLE(cells, None, upper, 0.9, 0.9, "count"))
            assert table["Verdict"] == "PASS"
            assert ("in percent too" in table.get("Notes", "")) == doubted


def test_a_fail_that_would_pass_in_percent_is_warned_of():
    found = verdict(read_sample(["98%", "99%"] * 11), lower=95)
    assert not found.exact.passed and found.warnings[0].figures["passed"]


@pytest.mark.parametrize(("form", "others"), [("0.0%", ["1 6.2"]), ('0.000"%"', []), ("0.00", [])])
def test_cells_formatted_as_percent_are_percentages(tmp_path, form, others):
    with xlsxwriter.Workbook(tmp_path / "leaks.xlsx") as book:
        book.add_worksheet().write_column(
            0, 0, [0.01, 0.062], book.add_format({"num_format": form})
        )
    assert other_spellings(read_sample_file(tmp_path / "leaks.xlsx").sample, upper=5) == others


def test_statuses_that_could_hide_a_failure_withhold_a_pass():
    failures = [[age, 0] for age in range(1000, 1200, 20)]
    early = [["Hours", "cens"], *failures, [50, 1], [80, 1], [130, 1], [210, 1]]
    with pytest.raises(InputError, match="1 is read as a suspension. If it marks a failure"):
        verdict(read_sample(early), 700, shape="weibull")
    stopped = [["Hours", "cens"], *failures, *[[1200, 1]] * 4]
    for table in stopped, stopped[:-4]:
        assert verdict(read_sample(table), 700, shape="weibull").exact.passed


@pytest.mark.parametrize(
    ("header", "names"),
    [("Serial", "AABBCCDD"), ("Lot", "AAAABBBB"), ("Subgroup", "AABBCCDD"), ("Mode", "XYXYXXXY")],
)
def test_every_model_weighs_a_missed_unit(header, names):
    values = [10.1, 10.11, 10.2, 10.22, 9.9, 9.93, 10.0, 10.01]
    table = [
        ["Force", header, "Note"],
        *([x, name, None] for x, name in zip(values, names, strict=True)),
    ]
    asked = 5, None, 0.9, 0.9, "normal", None, None, header == "Lot"
    assert VERDICT_TABLE(table, *asked)[0] == ["Verdict", "PASS"]
    with pytest.raises(InputError, match='Row 10.*"broke" is skipped.*the confidence is'):
        VERDICT_TABLE([*table, [None, None, "broke"]], *asked)


def test_a_custom_needs_no_settling():
    table = rows("41|1|2 / 62|1|2 / 49|0|1 / 62|1|2 / 47|1|1")
    assert not read_sample(table).doubts[0].binding


def test_a_bare_figure_is_given_only_if_no_doubt_moves_it():
    doubted = ["Cracked", *range(100, 130)]
    for call in (
        lambda cells: EXACT_CONFIDENCE(cells, 90, 0.9, "lower", None, "count"),
        lambda cells: EXACT_RELIABILITY(cells, 90, 0.9, "lower", None, "count"),
        lambda cells: EXACT_LIMIT(cells, 0.9, 0.9, "lower", None, "count"),
    ):
        assert call(doubted[1:]) > 0.9
        with pytest.raises(InputError, match='"Cracked" is read as the header'):
            call(doubted)
    for reliability in 0.5, 0.99:  # sure either way, and no claim at all
        found = EXACT_CONFIDENCE(doubted, 90, reliability, "lower", None, "count")
        assert found == approx(1 - reliability**30)


def test_what_cannot_weigh_a_doubt_refuses_it():
    with pytest.raises(InputError, match='^values: Row 1.*"Cracked"'):
        SAMPLE_TABLE(["Cracked", 5, 7])
    with pytest.raises(InputError, match='"Cracked"'):
        settled(read_sample(["Cracked", 5, 7]))
    percents = read_sample(["5%", "7%"])
    assert settled(percents, Limits(upper=0.1)) is percents

"""Whatever the words or the codes, the same five units failed and the same five did not."""

import pytest
from intake.spelling import (
    LIVES,
    UNITS,
    advised_flags,
    other_spellings,
    read_with,
    rows,
    spelled,
    tallied,
    warnings,
    with_status,
)

from weibull_evidence.intake.files import read_sample_file
from weibull_evidence.stats.core.errors import InputError
from weibull_evidence.words.findings import sample_reading

ZERO_FAILED = """Status (1=passed, 0=failed)|Status [0: failure; 1: suspension]|status 0=fail 1=susp
Status (failed=0, survived=1)|Result (0 - failed, 1 - OK)|Code (1 if censored)|Censored=1|0=failed
Code (1 if the unit survived, 0 otherwise)|Status (0 for failure)|Status(F=0,S=1)|Fail=0 Pass=1
Status, 1 means survived|Suspended (1) or failed (0)|Status 1->censored|Status (failures coded 0)
Status (1=suspended before failure)|Status (0 = ran to failure, 1 = stopped early)|Ausfall (0=ja)
Failed (0=yes)|Failed? (1=no, 0=yes)|Event (0=event, 1=censored)|Cens (0=failure)|Status (1=good)
Never failed|Failure-free|Did not fail|Hasn't failed|No failure|NoFail|Without failure|Unbroken
Event not observed|Crack-free|Survived?|Still working|Passed|OK|is_censored|Run-out|Zensiert"""
ONE_FAILED = """Status (1=failed)|Cens (1=failed)|cens (0=censored)|Censored? (1=no)|Not censored
Censor (0=right censored, 1=failure)|Uncensored|Failed|event_observed|Dead|Did not survive|Not OK
Never suspended|Survived (0=yes)|Failure indicator|Failed before end of test|is_failure|delta|E"""
WORDS = """Failed./Susp|Broke/Did not break|Fracture/Run-out|Failure/Right censored|F/RC|F/NF
Fail/DNF|Failed/Didn't fail|Failed/No fault found|Failed/OK|Fail/Pass|Dead/Alive|Exact/Right
Failed/Removed from test|Failed/Stopped|Failed/Discontinued|Failed/On test|Burst/Held|Leak/No leak
Worn out/Still in use|Fatigue failure/Run out|Failed at weld/Stopped, no failure|Spalled/Undamaged
Failed - seal/Suspended (failure of rig)|Uncensored/Censored|Ausgefallen/Nicht ausgefallen"""
SCATTERED = "410 500+ 655 790 900+ 1020"
SCATTERED_ROWS = rows("410|0 / 500|1 / 655|0 / 790|0 / 900|1 / 1020|0")


def listed(text):
    return text.replace("\n", "|").split("|")


@pytest.mark.parametrize(
    ("header", "failed", "unfailed"),
    [
        *((header, 0, 1) for header in listed(ZERO_FAILED)),
        *((header, 1, 0) for header in listed(ONE_FAILED)),
        *(("Status", *pair.split("/")) for pair in listed(WORDS)),
        ("Status (1=censored, 2=dead)", 2, 1),
        ("Status (A=failed, B=running)", "A", "B"),
        ("Status (F=functioning, D=dead)", "D", "F"),
        ("Status (S=seized, R=running)", "S", "R"),
        ("Status (F = fatigue, S = spare)", "F", "S"),
        ("Never failed", "No", "Yes"),
        ("Survived", False, True),
        ("Failed", "T", "F"),
        ("Ausfall", "ja", "nein"),
        ("Failed", "x", None),
        ("Runout", None, "\u2713"),
    ],
)
def test_keys_negations_and_words(read, header, failed, unfailed):
    sample = read(with_status(header, failed, unfailed))
    assert (tallied(sample), warnings(sample)) == (LIVES, [])


@pytest.mark.parametrize(
    "table",
    [
        [["Status: 0 = failed, 1 = survived"], [], ["Life", "Status"], *SCATTERED_ROWS],
        [["Life", "Status"], *SCATTERED_ROWS, [], ["Note: 0 = failed"]],
        [["Life", "Status"], ["h", "1=survived"], *SCATTERED_ROWS],
        [["Life", "Status", "Key"], [410, 0, "0 = failed"], *SCATTERED_ROWS[1:]],
        [["Test 0 failed to start"], [], ["Life", "Suspended"], *SCATTERED_ROWS],
    ],
)
def test_a_key_may_stand_round_the_table(as_csv, table):
    assert spelled(read_sample_file(as_csv(table)).sample) == SCATTERED


@pytest.mark.parametrize("header", ["cens", "Censor", "censor_flag", "Censoring", "c", "Removed"])
def test_a_header_with_two_customs_keeps_the_other_reading(read, header):
    sample = read([["Hours", header], *SCATTERED_ROWS])
    assert (spelled(sample), warnings(sample)) == (SCATTERED, ["ambiguous_status"])
    assert other_spellings(sample) == ["410+ 500 655+ 790+ 900 1020+"]


@pytest.mark.parametrize(
    ("header", "failed", "unfailed"),
    [
        ("cens", 1, 0),
        ("Censored", 1, 0),
        ("Censor (1 = complete)", 1, 0),
        ("Status", 0, 1),
        ("Status (0=kaputt, 1=heil)", 0, 1),
        ("arrest", 1, 0),
        ("Status", "D", "C"),
        ("Status", "F", "R"),
        ("Status", "Replaced", "In service"),
        ("Status (X=failed)", "X", None),
    ],
)
def test_what_cannot_be_known_is_refused_with_the_flag_to_use(as_csv, header, failed, unfailed):
    path = as_csv(with_status(header, failed, unfailed))
    with pytest.raises(InputError) as refusal:
        read_sample_file(path)
    assert advised_flags(refusal.value)[0]["failed"] == str(failed)
    assert tallied(read_with(path, refusal.value)) == LIVES


@pytest.mark.parametrize(
    ("header", "failed", "unfailed"),
    [
        ("Status (F=full life, B=broke)", "B", "F"),
        ("Status", "Stopped", "Running"),
        ("Status", "Failed", "Removed (leak)"),
        ("Status", 2, 1),
        ("Failure mode", "Seal", "Stopped"),
    ],
)
def test_a_word_with_two_meanings_is_refused(read, header, failed, unfailed):
    with pytest.raises(InputError, match="not a status"):
        read(with_status(header, failed, unfailed))


def test_one_early_suspension_raises_a_doubt_but_overturns_no_custom(read):
    sample = read(rows("41|1|2 / 62|1|2 / 49|0|1 / 62|1|2 / 47|1|1"))
    assert (tallied(sample), warnings(sample)) == ("41x2 47 49+ 62x4", ["ambiguous_status"])


@pytest.mark.parametrize(
    "column",
    ["Side|Left|Right", "Steel|SUS|SUS", "Rating|good|poor", "Stage|Finished|Finished"]
    + ["Class|P|Q", "Sex|M|F", "Entry|1|2|3|4"],
)
def test_other_words_are_not_taken_for_statuses(read, column):
    header, *words = rows(column)[0]
    sample = read([["Hours", header], *zip([5, 7, 9, 6], words * 2, strict=False)])
    assert (spelled(sample), warnings(sample)) == ("5 7 9 6", [])


@pytest.mark.parametrize(("failed", "unfailed"), [("F", "RO"), ("X", "S"), (None, "Stopped")])
def test_an_unused_column_that_may_hold_statuses_is_warned_of(read, failed, unfailed):
    assert "unused_statuses" in warnings(read(with_status("Finding", failed, unfailed)))


def by_mode(header, unfailed):
    modes = [["Seal", "Shaft"][life == 790] if failed else unfailed for life, failed in UNITS]
    return [["Km", header], *([life, mode] for (life, _), mode in zip(UNITS, modes, strict=True))]


@pytest.mark.parametrize("header", ["Mode", "Failure mode", "Cause", "Failed part"])
@pytest.mark.parametrize("unfailed", ["Censored", "None", "S", "Withdrawn from test"])
def test_every_failure_mode_fails_and_is_named(read, header, unfailed):
    sample = read(by_mode(header, unfailed))
    assert tallied(sample) == LIVES
    assert "Seal or Shaft is read as a failure" in sample_reading(sample)


@pytest.mark.parametrize("header", ["Mode", "Status", "Reason"])
@pytest.mark.parametrize("unfailed", ["Censored", None, "-"])
def test_one_mode_is_judged_alone(as_csv, header, unfailed):
    sample = read_sample_file(as_csv(by_mode(header, unfailed)), failed="seal").sample
    assert tallied(sample) == LIVES.replace("790", "790+")


def test_a_mistyped_mode_turns_no_failure_into_a_suspension(as_csv):
    with pytest.raises(InputError, match='no status is "seel".*"Seal", "Shaft"'):
        read_sample_file(as_csv(by_mode("Mode", "Censored")), failed="Seel")


def test_a_unit_suspended_at_zero_adds_nothing(read):
    sample = read([*with_status("Status", "F", "S"), [0, "Susp"]])
    assert tallied(sample) == LIVES
    assert "suspended at 0 adds nothing" in sample_reading(sample)


@pytest.mark.parametrize("header", ["Left censored", "Status (1 = left censored)"])
def test_what_is_not_left_censored_is_exact(read, header):
    sample = read([["Lead", header], [5, 1], [8, 0], [14, 0]])
    assert spelled(sample) == "<5 8 14"
    assert "1 is read as below" in sample_reading(sample)


@pytest.mark.parametrize(("value", "codes"), [("Lead", ["censored_lowest"]), ("Hours", [])])
def test_censored_measurements_at_the_bottom_may_be_under_a_detection_limit(read, value, codes):
    assert warnings(read([[value, "Censored"], [5, True], [5, True], [8, False]])) == codes


@pytest.mark.parametrize(
    "table",
    [
        "Lead|Qualifier / 5|< / 8|=",
        "Hours|Sign / 5| / 8|+",
        "Lead|Below LOD / 5|yes / 8|no",
        "Lead|Detected / 5|0 / 8|1",
        "Lead / ND / 8 / 9",
    ],
)
def test_bounds_that_are_marked_apart_from_their_values_are_refused(read, table):
    with pytest.raises(InputError, match="<0.5"):
        read(rows(table))

"""Bad input, and a question that the workbook cannot answer, give no verdict."""

import pytest

pytestmark = pytest.mark.slow

LIVES = [410, 655, 790, 1020, 1230, 1480]
GOOD = {"Values": LIVES, "At_least": 20}
RUN_ON = {"Statuses": [*"FFFFSS"]}
NORMAL, DIMENSION = ({"Distribution": name} for name in ("Normal", "Dimension or reading"))
BORES = [10.001, 10.004, 9.998, 10.002, 9.996, 10.0]
BORE = {"At_least": 9.95, "At_most": 10.05} | NORMAL
FIT_AT_THE_LIMIT = {
    "Values": [480, *[500] * 201],
    "Statuses": [*"FF", *"S" * 200],
    "At_least": 500,
}


def at_the_limit(failed, survived):
    statuses = [*"F" * failed, *"S" * survived]
    return {"Values": [500] * len(statuses), "Statuses": statuses, "At_least": 500}


def third(value):
    return {"Values": [*LIVES[:2], value, *LIVES[3:]]}


def third_status(status):
    return {"Statuses": ["F", "F", status]}


# The change to GOOD, the cell at fault, and words of the cause.
BAD_CELLS = {
    "text": (third("cracked"), "H17", "holds text"),
    "heading": ({"Values": ["Hours", *LIVES]}, "H15", "holds text"),
    # LibreOffice leaves a cell with the format of these three, so they keep out of the others' way.
    "number as text": ({"Values": [*LIVES, "790"]}, "H21", "stored as text"),
    "plus sign": ({"Values": [*LIVES, "790+"]}, "H21", "status S"),
    "logical": ({"Values": [*LIVES, *[None] * 394, True]}, "H415", "yes or a no"),
    "less than": (third("<5"), "H17", "compliance.xlsx"),
    "error": (third("=1/0"), "H17", "an error"),
    "not available": (third("=NA()"), "H17", "an error"),
    "zero": (third(0), "H17", "above zero"),
    "negative": (third(-5) | {"Distribution": "Lognormal"}, "H17", "above zero"),
    "fail among numbers": (third("Fail"), "H17", "among numbers"),
    "last row": ({"Values": [*LIVES, *[None] * 493, "x"]}, "H514", "holds text"),
    "yes and no": ({"Values": ["Yes"] * 40}, "H15", "yes or a no"),
    "ones and zeros": ({"Values": [1, 1, 0], "At_least": -9} | NORMAL, "H15", "ones and zeros"),
    "ones, no limit": ({"Values": [1] * 40, "At_least": None}, "H15", "ones and zeros"),
    "fail beside a value": (third_status("Fail"), "I17", "If it was rejected"),
    "remark beside a blank": (third(None) | third_status("broke"), "H17", "it is a miss"),
    "zero reading": (third(0) | DIMENSION, "H17", "too small to read"),
    "zero life": (third(0) | {"Distribution": "Not sure"}, "H17", "too small to read"),
    "tolerances": (BORE | {"Values": [None, 10, 0.05, -0.05, *BORES]}, "H16", "tolerances"),
    "one tolerance": (BORE | {"Values": [10, 0.05, *BORES]}, "H15", "tolerances"),
    "limits as rows": (BORE | {"Values": [10, 10.05, 9.95, *BORES]}, "H15", "the limits"),
    "failed at the limit": (at_the_limit(2, 20), "H15", "at the limit itself"),
    "fit, failed at the limit": (FIT_AT_THE_LIMIT, "H16", "at the limit itself"),
    "unknown status": (third_status("X"), "I17", "unknown status"),
    "coded status": (third_status(0), "I17", "unknown status"),
    "error status": (third_status("=1/0"), "I17", "unknown status"),
    "status alone": (third(None) | third_status("F"), "H17", "is empty"),
    "failed pass": ({"Values": ["Pass"] * 40} | third_status("F"), "I15", "goes against"),
    "text among passes": ({"Values": [*["Pass"] * 40, "Fial"]}, "H55", "holds text"),
    "past the room": ({"Your data!H515": 3}, "H515", "NOT READ"),
    "status past the room": ({"Your data!I900": "S"}, "I900", "NOT READ"),
    "beside": ({"Your data!J16": 2}, "J16", "NOT READ"),
    "limit as text": ({"At_least": "20"}, "D16", "a number"),
    "limit an error": ({"At_most": "=1/0"}, "D17", "a number"),
    "reliability of 90": ({"Reliability": 90}, "D18", "percentage"),
    "reliability of 1": ({"Reliability": 1}, "D18", "percentage"),
    "no confidence": ({"Required": None}, "D19", "percentage"),
    "unknown distribution": ({"Distribution": "Gamma"}, "D20", "from the list"),
    "no distribution": ({"Distribution": None}, "D20", "from the list"),
}
ELSEWHERE = {
    "normal with suspensions": RUN_ON | {"Distribution": "Normal"},
    "lognormal with suspensions": RUN_ON | {"Distribution": "Lognormal"},
    "not sure with suspensions": RUN_ON | {"Distribution": "Not sure"},
    "timed with two limits": RUN_ON | {"At_most": 90000},
}
INCOMPLETE = {
    "no data": ({"Values": None}, "Paste your test results"),
    "far past the room": ({"Your data!H50000": 3}, "NOT READ"),
    "no limit": ({"At_least": None}, "Type the requirement"),
    "swapped limits": ({"At_most": 10}, "must be below"),
    "one short even as misses": (at_the_limit(1, 36), "at the limit itself"),
    "limit of zero": ({"At_least": 0}, "above zero"),
    "example left below": ({"Values": [*LIVES, *[None] * 23, 31.743]}, "example's last values"),
}
# Each is near a refusal, and has the verdict that every reading of it gives.
SETTLED = {
    "bores alone": (BORE | {"Values": BORES}, "PASS"),
    "one bore on a limit": (BORE | {"Values": [10.05, *BORES]}, "FAIL"),
    "passes even as misses": (at_the_limit(1, 37), "PASS"),
    "fails either way": (at_the_limit(2, 10), "FAIL"),
    "no survivor at the limit": (at_the_limit(22, 0), "PASS"),
    "zero, normal": (third(0) | NORMAL, "FAIL"),
    "zero, counted": (third(0) | {"Distribution": "Count only"}, "FAIL"),
    "all zero": ({"Values": [0] * 22, "At_least": None, "At_most": 0.5} | DIMENSION, "PASS"),
}
HARMLESS = {
    "good": {},
    "gaps": {"Values": ['=""', *LIVES[:3], " ", None, None, None, *LIVES[3:]]},
    "loose statuses": {"Statuses": ["f", " F ", None, "F"]},
    "a formula": third("=700+90"),
    "at the end": {"Values": [*[None] * 494, *LIVES]},
}


@pytest.fixture(scope="module")
def found(answers):
    changes = {label: case[0] for label, case in (BAD_CELLS | INCOMPLETE | SETTLED).items()}
    changes |= ELSEWHERE | HARMLESS
    return answers({label: GOOD | change for label, change in changes.items()})


@pytest.mark.parametrize("label", HARMLESS)
def test_an_untidy_table_gives_the_same_pass(found, label):
    assert found[label]["Verdict"] == "PASS"
    assert found[label]["Achieved"] == pytest.approx(found["good"]["Achieved"], abs=1e-12)


@pytest.mark.parametrize("label", BAD_CELLS)
def test_the_verdict_names_the_bad_cell(found, label):
    _, cell, cause = BAD_CELLS[label]
    assert found[label]["Verdict"] == f"NO VERDICT: see cell {cell}"
    assert cause in found[label]["Conclusion"]
    assert found[label]["Achieved"] == "#N/A"


@pytest.mark.parametrize("label", ELSEWHERE)
def test_what_it_cannot_do_points_to_the_full_workbook(found, label):
    assert found[label]["Verdict"] == "NO VERDICT: this needs compliance.xlsx"
    assert "use compliance.xlsx" in found[label]["Conclusion"]
    assert found[label]["Achieved"] == "#N/A"


@pytest.mark.parametrize("label", INCOMPLETE)
def test_an_incomplete_question_says_what_to_do(found, label):
    assert found[label]["Verdict"].startswith("NO VERDICT")
    assert INCOMPLETE[label][1] in found[label]["Conclusion"]
    assert found[label]["Achieved"] == "#N/A"


@pytest.mark.parametrize("label", SETTLED)
def test_a_doubt_that_cannot_matter_leaves_the_verdict(found, label):
    assert found[label]["Verdict"] == SETTLED[label][1]


def test_percentages_need_a_limit_in_percent(answers):
    """LibreOffice gives such a formula the percent format, as it does a typed percentage."""
    leaks = {"Values": ["=1%", "=2%", "=6.2%", "=7%"], "Distribution": "Life or strength"}
    found = answers({"bare": leaks | {"At_most": 5}, "percent": leaks | {"At_most": "=5%"}})
    assert found["bare"]["Verdict"] == "NO VERDICT: see cell D17"
    assert "%" in found["bare"]["Conclusion"]
    assert found["percent"]["Verdict"] == "FAIL"

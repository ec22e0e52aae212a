"""Saved formulas depend on the released functions. These may gain, but never lose or change."""

import pytest
from release import released

from weibull_evidence import udfs

SIGNATURES = released.cases("signatures")


def test_every_signature_holds_and_gains_only_optional_arguments():
    for release, name in SIGNATURES:
        then, now = released.fixture(release, "signatures")[name], released.signature(name)
        assert now[: len(then)] == then, name
        assert all("=" in added for added in now[len(then) :]), name


@pytest.mark.parametrize("name", sorted({name for _, name in SIGNATURES}))
def test_a_function_gives_its_released_answers(name, broken_promises):
    broken, recorded = {}, []
    for calls, ranges in [("calls", "ranges"), ("stops", "stop_ranges")]:
        for release, formula in released.cases(calls):
            if formula.startswith(f"{name}("):
                recorded.append(released.fixture(release, calls)[formula])
                today = released.answer(formula, released.fixture(release, ranges))
                broken |= broken_promises(f"{release} {formula}", recorded[-1], today)
    assert any(then != released.REFUSED for then in recorded)
    assert broken == {}


def test_each_correction_is_of_a_recorded_case_and_stands_once():
    kinds = ["calls", "stops", "reports", "workbooks", "plain_answers"]
    recorded = {" ".join(case) for kind in kinds for case in released.cases(kind)}
    paths = [path for path, _ in released.corrections()]
    assert [p for p in paths if p.split(" > ")[0] not in recorded or paths.count(p) > 1] == []


def test_a_changed_or_missing_answer_is_noticed_and_a_new_one_is_not(broken_promises):
    then = {"a": 0.9, "b": "PASS", "c": [34, 2], "d": True, "e": 1.0}
    now = {"a": 0.90001, "b": "FAIL", "c": [35, 2], "d": 1, "new": 1}
    assert list(broken_promises("case", then, now)) == [f"case > {key}" for key in then]
    assert broken_promises("case", then, then | {"new": 1}) == {}


@pytest.mark.parametrize("blank", [None, "", " ", [[None]]])
def test_a_blank_optional_argument_takes_its_default(blank):
    assert udfs.SUCCESS_RUN_SIZE(0.9, 0.9, blank, blank, blank) == 22


def test_arguments_may_be_named_or_arrive_as_one_cell_ranges():
    by_name = udfs.SUCCESS_RUN_SIZE(0.95, slope=2, confidence=0.9, life_ratio=1.5, failures=1)
    assert by_name == udfs.SUCCESS_RUN_SIZE([[0.95]], [["90%"]], [[1]], [1.5], "2") == 35

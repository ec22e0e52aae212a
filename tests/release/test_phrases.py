"""The formulas of released workbooks search these phrases, so our sentences must keep them."""

import pytest
from release import released

from weibull_evidence import udfs

RANGES = released.fixture("47e6e53", "ranges")


@pytest.mark.parametrize(("sample", "is_timed"), [("timed", True), ("stopped", False)])
def test_only_the_report_of_a_timed_test_says_timed_test(sample, is_timed):
    report = udfs.COMPLIANCE_REPORT(RANGES[sample], 1500, 0.5, "lower", 0.5)
    assert ("timed test" in str(report).lower()) == is_timed


@pytest.mark.parametrize(("limit", "side"), [(20, "lower"), (77, "upper"), (70, "upper")])
def test_the_limit_comes_just_before_the_first_is_of_the_conclusion(limit, side):
    """That is where a sheet puts the unit."""
    conclusion = dict(udfs.COMPLIANCE_REPORT(RANGES["noise"], limit, 0.99, side, 0.9))["Conclusion"]
    assert conclusion.partition(" is ")[0].endswith(f" {limit}")


@pytest.mark.parametrize(
    ("sample", "start"),
    [
        ([["Value", "Status", "Count"], [410, "F", None], [655, "F", 1233]], "1,234 "),
        ([["Value", "Status", "Count"], [410, "S", None], [655, "S", None]], "0 "),
        ([["Value", "Status", "Count"], [410, None, None], ["soon", None, None]], "Error: Row 3"),
    ],
)
def test_a_sample_check_starts_with_the_failures_or_the_faulty_row(sample, start):
    assert udfs.SAMPLE_CHECK(sample).startswith(start)


@pytest.mark.parametrize(("table", "is_reversed"), [("sales_backward", True), ("sales", False)])
def test_the_watch_list_keeps_its_alarm_words_and_says_newest_first(table, is_reversed):
    _, *rows = udfs.SALES_WATCHLIST(RANGES[table])
    assert {row[7] for row in rows} - {""} == {"ALARM", "no", "not judged"}
    assert any("newest first" in row[8] for row in rows) == is_reversed

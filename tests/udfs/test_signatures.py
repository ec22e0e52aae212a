"""Saved workbooks depend on these names and argument orders. A line may be added, never changed."""

import inspect

import pytest

from weibull_evidence import udfs
from weibull_evidence.udfs._registry import FUNCTIONS

COSTS = "units test_cost failure_cost p_noncompliant p_compliant power slope=None ratio=None"
QUESTIONS = {
    "EVIDENCE": "limit reliability",
    "CONFIDENCE": "limit reliability",
    "RELIABILITY": "limit confidence",
    "RELIABILITY_AT_EVIDENCE": "limit evidence",
    "LIMIT": "reliability confidence",
}
RELEASED = {
    f"{method}_{question}": f"sample {given} side {last}=None"
    for method, last in [("EXACT", "slope"), ("LOGPAR", "slope"), ("MOMENT", "skewness")]
    for question, given in QUESTIONS.items()
} | {
    "SAMPLE_CHECK": "sample",
    "MEDIAN_RANK": "order n",
    "WEIBULL_RANKS": "sample",
    "WEIBULL_SLOPE": "sample method='rry'",
    "WEIBULL_THETA": "sample method='rry'",
    "WEIBULL_FIT": "sample method='rry'",
    "WEIBULL_PLOT": "sample method='rry' confidence=0.9",
    "WEIBULL_BLIFE": "fraction slope theta",
    "WEIBULL_RELIABILITY": "x slope theta",
    "WEIBULL_ENTROPY": "x slope theta",
    "WEIBULL_MEAN": "slope theta",
    "WEIBULL_SKEWNESS": "slope",
    "WEIBULL_VERSION": "",
    "EVIDENCE_TO_CONFIDENCE": "evidence",
    "CONFIDENCE_TO_EVIDENCE": "confidence",
    "Z_TO_EVIDENCE": "z",
    "REQUIRED_EVIDENCE": "gain loss ratio=1",
    "REQUIRED_RELIABILITY": "units",
    "NONPAR_CONFIDENCE": "sample limit reliability side slope=None",
    "COMPLIANCE_REPORT": "sample limit reliability side required_confidence slope=None",
    "EXTRA_UNITS": "sample limit reliability confidence side chance=0.8 slope=None",
    "BLIFE_EVIDENCE": "goal blife slope n fraction",
    "ENTROPY_EVIDENCE": "goal_entropy test_entropy n",
    "BLIFE_CONFIDENCE": "target blife slope n",
    "BLIFE_BOUND": "fraction confidence slope theta n",
    "BLIFE_COMPARE_NONPAR": "blife1 blife2 slope n1 n2 fraction",
    "BLIFE_COMPARE": "blife1 blife2 slope n1 n2",
    "SLOPE_CONFIDENCE": "standard slope n",
    "SLOPE_COMPARE": "slope1 slope2 n1 n2",
    "GOAL_CONFIDENCE": "sample goal_slope goal_theta",
    "ENTROPY_CONFIDENCE": "total_entropy failures",
    "EXACT_SLOPE_CONFIDENCE": "sample standard",
    "EXACT_SLOPE_BOUND": "sample confidence side",
    "EXACT_SLOPE_COMPARE": "first second",
    "EXACT_LIFE_COMPARE": "first second",
    "EXACT_GOAL_CONFIDENCE": "sample goal_slope goal_theta",
    "EXACT_SALES_CONFIDENCE": "recent baseline periods=1 dispersion=1",
    "SALES_INDEX": "volume",
    "SALES_ZSCORE": "before after",
    "SALES_CONFIDENCE": "before after",
    "SALES_CRITICALITY": "before after",
    "SALES_ALARM": "before confidence=0.99",
    "SALES_MMBF": "volume production years window=3 surviving=1",
    "SALES_RELIABILITY": "volume production years window=3 surviving=1 months=12",
    "SALES_WATCHLIST": "table confidence=0.99 rows=1",
    "OPTIMAL_SAMPLE_SIZE": COSTS,
    "OPTIMAL_RELIABILITY": COSTS,
    "TEST_COST": f"n {COSTS}",
    "TEST_PLAN": COSTS,
    "SUCCESS_RUN_SIZE": "reliability confidence failures=0 life_ratio=1 slope=1",
    "SUCCESS_RUN_LIFE": "reliability confidence n slope failures=0",
}


@pytest.mark.parametrize("name", RELEASED)
def test_a_released_signature_still_holds(name):
    released = RELEASED[name].split()
    now = [str(p) for p in inspect.signature(getattr(udfs, name)).parameters.values()]
    assert now[: len(released)] == released
    assert all("=" in added for added in now[len(released) :])


@pytest.mark.parametrize("function", FUNCTIONS.values(), ids=FUNCTIONS)
def test_help_fits_the_function_wizard(function):
    for text in [function.help, *(parameter.help for parameter in function.parameters)]:
        assert 10 < len(text) <= 255


def test_arguments_may_be_named_or_arrive_as_one_cell_ranges():
    by_name = udfs.SUCCESS_RUN_SIZE(0.95, slope=2, confidence=0.9, life_ratio=1.5, failures=1)
    assert by_name == udfs.SUCCESS_RUN_SIZE([[0.95]], [["90%"]], [[1]], [1.5], "2") == 35


@pytest.mark.parametrize("blank", [None, "", " ", [[None]]])
def test_a_blank_optional_argument_takes_its_default(blank):
    assert udfs.SUCCESS_RUN_SIZE(0.9, 0.9, blank, blank, blank) == 22

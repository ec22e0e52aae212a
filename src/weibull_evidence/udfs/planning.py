"""Test planning"""

import math

from weibull_evidence.intake.cells.arguments import above_zero, from_zero
from weibull_evidence.stats.planning.optimum_size import cost_model
from weibull_evidence.stats.planning.success_run import run_life, run_size
from weibull_evidence.udfs._registry import Table, cell_function, padded

_NEVER_PAYS = "Testing never pays: even one test costs more than the harm that it prevents."
_cost_question = cell_function(
    n=from_zero("The number of units tested."),
    slope=above_zero("For the Weibull model: the slope of the measurements."),
)


@_cost_question
def OPTIMAL_SAMPLE_SIZE(
    units: float,
    test_cost: float,
    failure_cost: float,
    p_noncompliant: float,
    p_compliant: float,
    power: float,
    slope: float | None = None,
    ratio: float | None = None,
) -> int:
    """The number of units, at least 1, that makes testing and harm together cost least (1971).

    Example: =OPTIMAL_SAMPLE_SIZE(1E6, 4000, 80000, 1/10000, 1/30000, 1) gives 12
    """
    model = cost_model(
        units, test_cost, failure_cost, p_noncompliant, p_compliant, power, slope, ratio
    )
    return model.optimum()


@_cost_question
def OPTIMAL_RELIABILITY(
    units: float,
    test_cost: float,
    failure_cost: float,
    p_noncompliant: float,
    p_compliant: float,
    power: float,
    slope: float | None = None,
    ratio: float | None = None,
) -> float:
    """The average reliability that the cheapest test shows when every unit passes (1971).

    Example: =OPTIMAL_RELIABILITY(1E6, 4000, 80000, 1/10000, 1/30000, 1) gives 0.928571
    """
    model = cost_model(
        units, test_cost, failure_cost, p_noncompliant, p_compliant, power, slope, ratio
    )
    return 1 - model.unreliability(model.optimum())


@_cost_question
def TEST_COST(
    n: float,
    units: float,
    test_cost: float,
    failure_cost: float,
    p_noncompliant: float,
    p_compliant: float,
    power: float,
    slope: float | None = None,
    ratio: float | None = None,
) -> float:
    """The cost of testing n units, plus the expected cost of harm (1971).

    Example: =TEST_COST(12, 1E6, 4000, 80000, 1/10000, 1/30000, 1) gives 75210.9
    """
    model = cost_model(
        units, test_cost, failure_cost, p_noncompliant, p_compliant, power, slope, ratio
    )
    return model.cost(n)


@_cost_question
def TEST_PLAN(
    units: float,
    test_cost: float,
    failure_cost: float,
    p_noncompliant: float,
    p_compliant: float,
    power: float,
    slope: float | None = None,
    ratio: float | None = None,
) -> Table:
    """A labelled table of the cheapest test: its size, reliability and costs (1971).

    It has 9 rows. The bulletin's fractional optimum is left out where testing never pays, and the
    implied theta, as a share of the limit, is there for the Weibull model alone.

    Example: =INDEX(TEST_PLAN(1E6, 4000, 80000, 1/10000, 1/30000, 1), 7, 2) gives 11.8672
    """
    model = cost_model(
        units, test_cost, failure_cost, p_noncompliant, p_compliant, power, slope, ratio
    )
    n, fraction = model.optimum(), model.fractional_optimum()
    pays = model.cost(n) < model.cost(0)
    rows: Table = [
        ["Optimum sample size", n],
        ["Reliability", 1 - model.unreliability(n)],
        ["Testing cost", n * test_cost],
        ["Social cost", model.social_cost(n)],
        ["Total cost", model.cost(n)],
        ["Note", "Every unit must pass." if pays else _NEVER_PAYS],
    ]
    if fraction > 0:
        rows.append(["Fractional optimum", fraction])
        rows.append(["Fractional reliability", 1 - model.unreliability(fraction)])
    if slope and ratio:
        rows.append(["Theta over limit", ratio / math.log1p(n) ** (1 / slope)])
    return padded(rows, 9)


@cell_function(
    life_ratio=above_zero("The test length, as a multiple of the required life (default 1)."),
    slope=above_zero("The Weibull slope (default 1). It matters when life_ratio is not 1."),
)
def SUCCESS_RUN_SIZE(
    reliability: float,
    confidence: float,
    failures: int = 0,
    life_ratio: float = 1,
    slope: float = 1,
) -> int:
    """The units to test to show the reliability, with at most that many failures.

    Example: =SUCCESS_RUN_SIZE(0.9, 0.9) gives 22
    """
    return run_size(reliability, confidence, failures, life_ratio, slope)


@cell_function()
def SUCCESS_RUN_LIFE(
    reliability: float, confidence: float, n: int, slope: float, failures: int = 0
) -> float:
    """The multiple of the required life to which n units must run to show the reliability.

    Example: =SUCCESS_RUN_LIFE(0.9, 0.9, 6, 2) gives 1.90850
    """
    return run_life(reliability, confidence, n, slope, failures)

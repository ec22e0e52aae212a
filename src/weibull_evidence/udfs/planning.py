"""Test planning"""

import math

from weibull_evidence.intake.cells.arguments import (
    above_zero,
    any_number,
    from_zero,
    open_share,
)
from weibull_evidence.stats.measurement.pass_chance import MeasurementPlan
from weibull_evidence.stats.planning.optimum_size import CostModel
from weibull_evidence.stats.planning.success_run import run_life, run_size
from weibull_evidence.udfs._arguments import LIMITS_OR_BLANKS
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
    model = CostModel(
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
    model = CostModel(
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
    model = CostModel(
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
    model = CostModel(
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


_measurement_question = cell_function(
    **LIMITS_OR_BLANKS,
    mean=any_number("The mean that you expect."),
    deviation=above_zero("The standard deviation that you expect."),
    chance=open_share("The chance of passing that you want, such as 90%."),
)


@_measurement_question
def PASS_CHANCE(
    n: int,
    mean: float,
    deviation: float,
    lower: float | None,
    upper: float | None,
    reliability: float,
    confidence: float,
    distribution: str,
) -> float:
    """The chance that n measurements of a product with this mean and deviation give a PASS.

    The product has the shape that is named. "unknown" takes it as Weibull, and "measurement" and
    "count" as normal. Where there is no formula, the figure comes from a fixed simulation, and is
    within about 2 points.

    Example: =PASS_CHANCE(21, 13.6, 1, 10, "", 0.99, 0.95, "normal") gives 0.754302
    """
    plan = MeasurementPlan.of(mean, deviation, lower, upper, reliability, confidence, distribution)
    return plan.chance(n)


@_measurement_question
def UNITS_TO_PASS(
    mean: float,
    deviation: float,
    lower: float | None,
    upper: float | None,
    reliability: float,
    confidence: float,
    chance: float,
    distribution: str,
) -> int:
    """The fewest units to measure, for that chance that such a product gives a PASS.

    It inverts PASS_CHANCE. A product that does not meet the requirement is an error that says so.

    Example: =UNITS_TO_PASS(13.6, 1, 10, "", 0.99, 0.95, 0.9, "normal") gives 31
    """
    plan = MeasurementPlan.of(mean, deviation, lower, upper, reliability, confidence, distribution)
    return plan.units(chance)


@_measurement_question
def PASS_CURVE(
    n: int,
    mean: float,
    deviation: float,
    lower: float | None,
    upper: float | None,
    reliability: float,
    confidence: float,
    distribution: str,
) -> Table:
    """Points of a test's operating curve: a product's share outside the limits, and PASS_CHANCE.

    It has 15 rows, from a bad product to a good one. The third is exactly on the requirement, and
    the eleventh is the product expected.

    Example: =INDEX(PASS_CURVE(21, 13.6, 1, 10, "", 0.99, 0.95, "normal"), 11, 2) gives 0.754302
    """
    plan = MeasurementPlan.of(mean, deviation, lower, upper, reliability, confidence, distribution)
    return [list(point) for point in plan.curve(n)]

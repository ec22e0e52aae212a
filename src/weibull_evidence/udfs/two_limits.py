"""Two limits"""

from weibull_evidence.stats.core.errors import OUT_OF_RANGE, InputError
from weibull_evidence.stats.core.evidence import to_confidence, to_evidence
from weibull_evidence.stats.core.questions import BOTH
from weibull_evidence.stats.core.sample import Sample
from weibull_evidence.stats.models.choice import choose_model, model_of
from weibull_evidence.stats.report.other_readings import bare_method
from weibull_evidence.udfs._arguments import ANY_RESULTS
from weibull_evidence.udfs._registry import Table, cell_function

_two_limit_question = cell_function(**ANY_RESULTS)


@_two_limit_question
def BETWEEN_CONFIDENCE(
    sample: Sample, lower: float, upper: float, reliability: float, distribution: str
) -> float:
    """The exact confidence that this share of units lies between both limits.

    Example: =BETWEEN_CONFIDENCE(noise, 55, 80, 0.9, "count") gives 0.771232
    """
    model, limits = model_of(sample, lower, upper, distribution)
    return to_confidence(bare_method(model).evidence(limits, reliability))


@_two_limit_question
def BETWEEN_RELIABILITY(
    sample: Sample, lower: float, upper: float, confidence: float, distribution: str
) -> float:
    """The share of units shown to lie between both limits, at that confidence.

    Example: =BETWEEN_RELIABILITY(noise, 55, 80, 0.9, "count") gives 0.848343
    """
    model, limits = model_of(sample, lower, upper, distribution)
    return bare_method(model).reliability(limits, to_evidence(confidence))


@_two_limit_question
def TOLERANCE_INTERVAL(
    sample: Sample, reliability: float, confidence: float, distribution: str
) -> Table:
    """One row of two limits that hold this share of units, at that confidence.

    Example: =INDEX(TOLERANCE_INTERVAL(machines, 0.95, 0.95, "normal"), 1, 2) gives 6431.04
    """
    model = choose_model(sample, BOTH, distribution)
    limits = bare_method(model).limit(reliability, to_evidence(confidence))
    if limits.side != BOTH:
        raise InputError(OUT_OF_RANGE)
    return [[limits.lower, limits.upper]]

"""Compliance questions"""

from weibull_evidence.intake.cells.arguments import any_number
from weibull_evidence.stats.bulletins.moment import Moments
from weibull_evidence.stats.bulletins.worst_value import LogParametric, NonParametric
from weibull_evidence.stats.core.evidence import to_confidence, to_evidence
from weibull_evidence.stats.core.questions import Method
from weibull_evidence.stats.core.sample import Sample
from weibull_evidence.stats.models.choice import choose_model, model_on_side
from weibull_evidence.stats.report.other_readings import bare_method, settled
from weibull_evidence.udfs._arguments import (
    ANY_RESULTS,
    ARGUMENTS,
    KNOWN_SLOPE,
    SAMPLE_HELP,
    sample_argument,
)
from weibull_evidence.udfs._registry import cell_function

# mypy holds each method to the one interface.
_METHODS: tuple[type[Method[float]], ...] = (LogParametric, Moments)

_exact_question = cell_function(**ANY_RESULTS)
_slope_question = cell_function(
    sample=sample_argument(SAMPLE_HELP, Sample.require_values, Sample.require_positive, settled),
    slope=KNOWN_SLOPE,
)
_moment_question = cell_function(
    sample=sample_argument(SAMPLE_HELP, Sample.require_values, settled),
    limit=any_number(ARGUMENTS["limit"].help),
    skewness=any_number("Default: that of the fitted Weibull. If given, values may be 0 or less."),
)


@_exact_question
def EXACT_EVIDENCE(
    sample: Sample,
    limit: float | None,
    reliability: float,
    side: int,
    slope: float | None = None,
    distribution: str = "weibull",
) -> float:
    """The exact evidence that the reliability is met.

    Example: =EXACT_EVIDENCE(machines, 2000, 1000/1001, "lower") gives 1.15169
    """
    model, limits = model_on_side(sample, limit, side, distribution, slope)
    return bare_method(model).evidence(limits, reliability)


@_exact_question
def EXACT_CONFIDENCE(
    sample: Sample,
    limit: float | None,
    reliability: float,
    side: int,
    slope: float | None = None,
    distribution: str = "weibull",
) -> float:
    """The exact confidence that the reliability is met.

    Example: =EXACT_CONFIDENCE(noise, 80, 0.9999, "upper") gives 0.884538
    """
    model, limits = model_on_side(sample, limit, side, distribution, slope)
    return to_confidence(bare_method(model).evidence(limits, reliability))


@_exact_question
def EXACT_RELIABILITY(
    sample: Sample,
    limit: float | None,
    confidence: float,
    side: int,
    slope: float | None = None,
    distribution: str = "weibull",
) -> float:
    """The exact reliability shown at that confidence.

    Example: =EXACT_RELIABILITY(nine_lives, 500, 0.9, "lower") gives 0.935432
    """
    model, limits = model_on_side(sample, limit, side, distribution, slope)
    return bare_method(model).reliability(limits, to_evidence(confidence))


@_exact_question
def EXACT_RELIABILITY_AT_EVIDENCE(
    sample: Sample,
    limit: float | None,
    evidence: float,
    side: int,
    slope: float | None = None,
    distribution: str = "weibull",
) -> float:
    """The exact reliability shown at that evidence.

    Example: =EXACT_RELIABILITY_AT_EVIDENCE(nine_lives, 500, 2.197225, "lower") gives 0.935432
    """
    model, limits = model_on_side(sample, limit, side, distribution, slope)
    return bare_method(model).reliability(limits, evidence)


@_exact_question
def EXACT_LIMIT(
    sample: Sample,
    reliability: float,
    confidence: float,
    side: int,
    slope: float | None = None,
    distribution: str = "weibull",
) -> float:
    """The exact limit that can be guaranteed.

    At 90% reliability it is a bound on the B10 life. With 95% confidence, that is the B-basis
    value; 99% reliability gives the A-basis value.

    Example: =EXACT_LIMIT(machines, 0.9, 0.9, "lower") gives 3384.54
    """
    model = choose_model(sample, side, distribution, slope)
    return bare_method(model).limit(reliability, to_evidence(confidence)).ends[side]


@_slope_question
def LOGPAR_EVIDENCE(
    sample: Sample, limit: float, reliability: float, side: int, slope: float | None = None
) -> float:
    """The evidence that the reliability is met (1976, log-parametric).

    Example: =LOGPAR_EVIDENCE(noise, 80, 0.9999, "upper", 21.22967) gives 3.67373
    """
    return LogParametric(sample, side, slope).evidence(limit, reliability)


@_slope_question
def LOGPAR_CONFIDENCE(
    sample: Sample, limit: float, reliability: float, side: int, slope: float | None = None
) -> float:
    """The confidence that the reliability is met (1976, log-parametric).

    Example: =LOGPAR_CONFIDENCE(dash, 80, 0.999999, "upper") gives 0.999813
    """
    return to_confidence(LogParametric(sample, side, slope).evidence(limit, reliability))


@_slope_question
def LOGPAR_RELIABILITY(
    sample: Sample, limit: float, confidence: float, side: int, slope: float | None = None
) -> float:
    """The reliability shown at that confidence (1976, log-parametric).

    Example: =LOGPAR_RELIABILITY(nine_lives, 500, 0.9, "lower") gives 0.972892
    """
    return LogParametric(sample, side, slope).reliability(limit, to_evidence(confidence))


@_slope_question
def LOGPAR_RELIABILITY_AT_EVIDENCE(
    sample: Sample, limit: float, evidence: float, side: int, slope: float | None = None
) -> float:
    """The reliability shown at that evidence (1976, log-parametric).

    Example: =LOGPAR_RELIABILITY_AT_EVIDENCE(nine_lives, 500, 0.98528, "lower") gives 0.978246
    """
    return LogParametric(sample, side, slope).reliability(limit, evidence)


@_slope_question
def LOGPAR_LIMIT(
    sample: Sample, reliability: float, confidence: float, side: int, slope: float | None = None
) -> float:
    """The limit that can be guaranteed (1976, log-parametric).

    Example: =LOGPAR_LIMIT(braking, 0.9999, 0.95, "upper", 17.82103) gives 31.2569
    """
    return LogParametric(sample, side, slope).limit(reliability, to_evidence(confidence))


@_moment_question
def MOMENT_EVIDENCE(
    sample: Sample, limit: float, reliability: float, side: int, skewness: float | None = None
) -> float:
    """The evidence that the reliability is met (1976, moments).

    Example: =MOMENT_EVIDENCE(six_lives, 1200, 0.99, "lower") gives 1.36522
    """
    return Moments(sample, side, skewness).evidence(limit, reliability)


@_moment_question
def MOMENT_CONFIDENCE(
    sample: Sample, limit: float, reliability: float, side: int, skewness: float | None = None
) -> float:
    """The confidence that the reliability is met (1976, moments).

    Example: =MOMENT_CONFIDENCE(nox, 2, 0.999, "upper", -0.28) gives 0.995934
    """
    return to_confidence(Moments(sample, side, skewness).evidence(limit, reliability))


@_moment_question
def MOMENT_RELIABILITY(
    sample: Sample, limit: float, confidence: float, side: int, skewness: float | None = None
) -> float:
    """The reliability shown at that confidence (1976, moments).

    Example: =MOMENT_RELIABILITY(nox, 2, 0.9959337, "upper", -0.28) gives 0.999000
    """
    return Moments(sample, side, skewness).reliability(limit, to_evidence(confidence))


@_moment_question
def MOMENT_RELIABILITY_AT_EVIDENCE(
    sample: Sample, limit: float, evidence: float, side: int, skewness: float | None = None
) -> float:
    """The reliability shown at that evidence (1976, moments).

    Example: =MOMENT_RELIABILITY_AT_EVIDENCE(six_lives, 1200, 1.365218, "lower") gives 0.990000
    """
    return Moments(sample, side, skewness).reliability(limit, evidence)


@_moment_question
def MOMENT_LIMIT(
    sample: Sample, reliability: float, confidence: float, side: int, skewness: float | None = None
) -> float:
    """The limit that can be guaranteed (1976, moments).

    Example: =MOMENT_LIMIT(nox, 0.999, 0.9959337, "upper", -0.28) gives 2.00000
    """
    return Moments(sample, side, skewness).limit(reliability, to_evidence(confidence))


@_slope_question
def NONPAR_CONFIDENCE(
    sample: Sample, limit: float, reliability: float, side: int, slope: float | None = None
) -> float:
    """The confidence that the reliability is met (1976, non-parametric).

    The bulletin prints one result and no formula; this one reproduces that result.

    Example: =NONPAR_CONFIDENCE(dash, 80, 0.999999, "upper") gives 0.999628
    """
    return to_confidence(NonParametric(sample, side, slope).evidence(limit, reliability))

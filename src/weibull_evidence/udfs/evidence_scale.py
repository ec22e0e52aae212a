"""Evidence"""

from weibull_evidence.intake.cells.arguments import above_zero, any_number
from weibull_evidence.stats.core.evidence import (
    evidence_needed,
    reliability_needed,
    to_confidence,
    to_evidence,
    z_evidence,
)
from weibull_evidence.udfs._registry import cell_function


@cell_function()
def EVIDENCE_TO_CONFIDENCE(evidence: float) -> float:
    """The confidence that an amount of evidence stands for.

    Example: =EVIDENCE_TO_CONFIDENCE(2.94444) gives 0.950000
    """
    return to_confidence(evidence)


@cell_function()
def CONFIDENCE_TO_EVIDENCE(confidence: float) -> float:
    """A confidence as evidence: the natural log of its odds.

    Example: =CONFIDENCE_TO_EVIDENCE(0.95) gives 2.94444
    """
    return to_evidence(confidence)


@cell_function(z=any_number("Standard deviations from the nominal value."))
def Z_TO_EVIDENCE(z: float) -> float:
    """A Z-score as evidence, 1.8138 z (1999 bulletin).

    Example: =Z_TO_EVIDENCE(3) gives 5.44140
    """
    return z_evidence(z)


@cell_function(
    gain=above_zero("The gain if the product complies."),
    loss=above_zero("The loss if it does not, as a positive number."),
    ratio=above_zero("How many times expected gains must exceed expected losses (default 1)."),
)
def REQUIRED_EVIDENCE(gain: float, loss: float, ratio: float = 1) -> float:
    """The evidence that the money at stake calls for: ln(ratio x loss / gain).

    Example: =REQUIRED_EVIDENCE(500, 4000, 2) gives 2.77259
    """
    return evidence_needed(gain, loss, ratio)


@cell_function()
def REQUIRED_RELIABILITY(units: float) -> float:
    """The reliability needed to sell that many units and expect no failure: n / (n + 1).

    Example: =REQUIRED_RELIABILITY(50) gives 0.980392
    """
    return reliability_needed(units)

"""Capability and tolerance factors"""

from weibull_evidence.intake.cells.arguments import bounded, open_share, whole_from
from weibull_evidence.stats.core.questions import BOTH, LOWER
from weibull_evidence.stats.core.sample import Sample
from weibull_evidence.stats.measurement.capability import Capability
from weibull_evidence.stats.measurement.tolerance import tolerance_factor
from weibull_evidence.stats.models.choice import model_of
from weibull_evidence.udfs._arguments import ANY_RESULTS, LIMITS_OR_BLANKS
from weibull_evidence.udfs._registry import Table, cell_function, labelled
from weibull_evidence.words.capability import capability_figures

CAPABILITY_ROWS = 20


@cell_function(
    **ANY_RESULTS,
    **LIMITS_OR_BLANKS,
    reliability=open_share("The share that must comply. Give it to get the tolerance factor too."),
)
def CAPABILITY_TABLE(
    sample: Sample,
    lower: float | None,
    upper: float | None,
    confidence: float,
    distribution: str,
    reliability: float | None = None,
) -> Table:
    """A labelled table: mean, standard deviation, Pp, Ppk and its lower bound, Cp, Cpk and ppm.

    It has 20 rows of label and value. A row that does not apply is left out, so look rows up by
    label. The last rows say how the figures were found.

    Example: =INDEX(CAPABILITY_TABLE(noise, 55, 80, 0.95, "normal"), 3, 2) gives 3.63004
    """
    capability = Capability(*model_of(sample, lower, upper, distribution))
    figures = capability_figures(capability, reliability, confidence)
    return labelled(figures.items(), CAPABILITY_ROWS)


@cell_function(
    n=whole_from(2, "The number of values."),
    sides=bounded(lambda x: x in (1, 2), "1 or 2", "1 for one limit (default), or 2 for two."),
)
def K_FACTOR(n: int, reliability: float, confidence: float, sides: float = 1) -> float:
    """The normal tolerance factor k: that share lies above mean - k s, or within mean +- k s.

    Example: =K_FACTOR(10, 0.95, 0.95) gives 2.91096
    """
    return tolerance_factor(n, reliability, confidence, LOWER if sides == 1 else BOTH)

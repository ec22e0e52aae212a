"""Lots and failure modes"""

from weibull_evidence.intake.cells.arguments import open_share
from weibull_evidence.stats.core.errors import InputError
from weibull_evidence.stats.core.evidence import to_confidence, to_evidence
from weibull_evidence.stats.core.phrases import percent
from weibull_evidence.stats.core.questions import Answer, Question
from weibull_evidence.stats.core.sample import Sample
from weibull_evidence.stats.models.choice import choose_model, model_of
from weibull_evidence.stats.models.groups import GroupModel
from weibull_evidence.stats.planning.advice import MOST_TIMES_TESTED
from weibull_evidence.stats.report.group_rows import each_lot, each_mode
from weibull_evidence.stats.report.other_readings import bare_method
from weibull_evidence.udfs._arguments import LIMITS_OR_BLANKS, sample_argument
from weibull_evidence.udfs._registry import Table, cell_function, padded
from weibull_evidence.words.record import GROUP_COLUMNS, group_record

GROUP_ROWS = 20
_lots_question = cell_function(
    **LIMITS_OR_BLANKS,
    sample=sample_argument('A headed table of results, with a column "Lot".'),
    chance=open_share("The chance of then passing (default 50%)."),
)


@_lots_question
def LOTS_CONFIDENCE(
    sample: Sample, lower: float | None, upper: float | None, reliability: float, distribution: str
) -> float:
    """The confidence that this share of units meets the limits, in lots still to be made.

    EXACT_CONFIDENCE and BETWEEN_CONFIDENCE answer for the lots tested, taken together.

    Example: =ROUND(LOTS_CONFIDENCE(lots, 24.88, "", 0.99, "normal"), 3) gives 0.932
    """
    model, limits = model_of(sample, lower, upper, distribution, future_lots=True)
    return to_confidence(bare_method(model).evidence(limits, reliability))


@_lots_question
def LOTS_LIMIT(
    sample: Sample, reliability: float, confidence: float, side: int, distribution: str
) -> float:
    """The limit that this share of units meets, in lots still to be made.

    A lower limit at 90% and 95% is a B-basis value, and at 99% and 95% an A-basis value.

    Example: =LOTS_LIMIT(lots, 0.9, 0.95, "lower", "normal") gives 24.9217
    """
    model = choose_model(sample, side, distribution, future_lots=True)
    return bare_method(model).limit(reliability, to_evidence(confidence)).ends[side]


@_lots_question
def EXTRA_LOTS(
    sample: Sample,
    lower: float | None,
    upper: float | None,
    reliability: float,
    confidence: float,
    distribution: str,
    chance: float = 0.5,
) -> int:
    """How many more lots of the same size give that chance of showing it for lots to come.

    It is 0 once the confidence is reached. The figure comes from a fixed simulation, so it never
    changes. More units from the same lots hardly help.

    Example: =EXTRA_LOTS(lots, 24.88, "", 0.99, 0.9, "normal") gives 0
    """
    model, limits = model_of(sample, lower, upper, distribution, future_lots=True)
    assert isinstance(model, GroupModel)
    now = to_confidence(bare_method(model).evidence(limits, reliability))
    lots = model.extra_groups(Question(limits, reliability, Answer.at(confidence)), chance)
    if lots is None:
        raise InputError(
            f"Even {MOST_TIMES_TESTED} times the lots tested do not bring the chance of passing to "
            f"{percent(chance)}, since the data give only {percent(now, chance)} that the product "
            "complies at all. Improve it, ease the requirement, or accept a lower chance."
        )
    return lots


@cell_function(
    **LIMITS_OR_BLANKS, sample=sample_argument('A headed table, with a column "Lot" or "Mode".')
)
def GROUP_TABLE(
    sample: Sample,
    lower: float | None,
    upper: float | None,
    reliability: float,
    confidence: float,
    distribution: str,
) -> Table:
    """A headed table of each lot, and then each failure mode, judged by itself.

    The columns are Group, Units, Failures, Mean, Standard deviation, Least, Greatest, Slope, Theta,
    Share of risk, Confidence, Verdict and Kind. Slope and Theta are by maximum likelihood. It has
    at least 20 rows, and a figure that does not apply is empty.

    Example: =INDEX(GROUP_TABLE(lots, 24.88, "", 0.99, 0.9, "normal"), 3, 2) gives 10
    """
    model, limits = model_of(sample, lower, upper, distribution)
    asked = sample, model.study, Question(limits, reliability, Answer.at(confidence))
    kinds = {"lot": each_lot(*asked), "mode": each_mode(*asked)}
    rows = [
        ["" if cell is None else cell for cell in (*group_record(row).values(), kind)]
        for kind, found in kinds.items()
        for row in found
    ]
    if not rows:
        raise InputError(
            'sample: there are no groups. Add a column "Lot", or a column "Mode" that names two '
            "modes with two failures each."
        )
    return padded([[*GROUP_COLUMNS, "Kind"], *rows], GROUP_ROWS + 1)

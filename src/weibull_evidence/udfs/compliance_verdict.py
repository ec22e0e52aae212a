"""The verdict and the next step"""

from dataclasses import replace

from weibull_evidence._version import __version__
from weibull_evidence.intake.cells.arguments import Argument, open_share
from weibull_evidence.intake.cells.values import RANGE_ORIGIN, CellOrigin, origin_at
from weibull_evidence.intake.samples.reader import read_sample
from weibull_evidence.stats.core.errors import InputError, naming
from weibull_evidence.stats.core.evidence import to_confidence, to_evidence
from weibull_evidence.stats.core.family import COUNT
from weibull_evidence.stats.core.questions import LOWER, Answer, Question
from weibull_evidence.stats.core.sample import Sample
from weibull_evidence.stats.exact.study import Study
from weibull_evidence.stats.models.choice import model_of, model_on_side
from weibull_evidence.stats.models.groups import GroupModel
from weibull_evidence.stats.models.independent import IndependentUnits
from weibull_evidence.stats.planning.extra_units import USUAL_CHANCE, units_to_add
from weibull_evidence.stats.report.other_readings import bare_method
from weibull_evidence.stats.report.verdict import judge
from weibull_evidence.udfs._arguments import ANY_RESULTS, ARGUMENTS, LIMITS_OR_BLANKS
from weibull_evidence.udfs._registry import Table, cell_function, labelled
from weibull_evidence.words.decision import beyond_testing
from weibull_evidence.words.record import (
    check_record,
    count_record,
    fit_record,
    fitted_warnings,
    method_record,
    moment_record,
    shape_record,
    verdict_record,
    warning_record,
)
from weibull_evidence.words.terms import METHOD_TITLES
from weibull_evidence.words.verdict import (
    advice_words,
    fallback,
    verdict_notes,
)

REPORT_ROWS = 34
VERDICT_ROWS = 64
SUMMARY_ROWS = 16
WARNING_ROWS = 8

_ASKED = {
    **ANY_RESULTS,
    "required_confidence": ARGUMENTS["confidence"],
    **LIMITS_OR_BLANKS,
    "chance": open_share("The chance of then passing (default 80%)."),
}
_verdict_question = cell_function(**_ASKED)
# It is read later, once its first cell is known.
_UNREAD_SAMPLE = replace(ANY_RESULTS["sample"], read=lambda cells: cells)
_FIRST_CELL = Argument(
    origin_at, 'The address of the first cell, such as "J8", for messages to name cells.'
)


@cell_function(**_ASKED | {"sample": _UNREAD_SAMPLE, "first_cell": _FIRST_CELL})
def VERDICT_TABLE(
    sample: object,
    lower: float | None,
    upper: float | None,
    reliability: float,
    required_confidence: float,
    distribution: str,
    slope: float | None = None,
    first_cell: CellOrigin | None = None,
    future_lots: bool = False,
) -> Table:
    """A labelled table of all that a verdict sheet shows, for one limit or two and any shape.

    It has 64 rows of label and value, and starts with Verdict and Confidence. A row that does not
    apply is left out, so look the others up by label. Each warning comes with its code.

    Example: =INDEX(VERDICT_TABLE(noise, 50, 80, 0.99, 0.9, "unknown"), 1, 2) gives "FAIL"
    """
    with naming("sample"):
        read = read_sample(sample, first_cell or RANGE_ORIGIN)
    model, limits = model_of(read, lower, upper, distribution, slope, future_lots=future_lots)
    verdict = judge(model, Question(limits, reliability, Answer.at(required_confidence)))
    first, rest = verdict_record(verdict), shape_record(verdict) | method_record(verdict)
    rest |= check_record(verdict) | {"Version": __version__}
    for label in ("Exact confidence", *(f"{title} verdict" for title in METHOD_TITLES.values())):
        rest.pop(label, None)
    room = VERDICT_ROWS - 1 - sum(value not in (None, "") for value in (first | rest).values())
    warnings = warning_record(verdict, min(WARNING_ROWS, room // 2))
    return labelled((first | warnings | rest).items(), VERDICT_ROWS)


@cell_function(**ANY_RESULTS)
def SAMPLE_SUMMARY(sample: Sample, distribution: str = "weibull") -> Table:
    """A labelled table of a sample's counts and maximum likelihood fit. It needs no requirement.

    It has 16 rows, with the labels that they have in VERDICT_TABLE.

    Example: =VLOOKUP("Suspensions", SAMPLE_SUMMARY(timed), 2, FALSE) gives 3
    """
    model = IndependentUnits(Study(sample, LOWER, distribution))
    record = count_record(model, model.deciders[0]) | fit_record(model.study, model.deciders[0])
    return labelled((record | moment_record(sample)).items(), SUMMARY_ROWS)


@_verdict_question
def COMPLIANCE_REPORT(
    sample: Sample,
    limit: float | None,
    reliability: float,
    side: int,
    required_confidence: float,
    slope: float | None = None,
    distribution: str = "weibull",
) -> Table:
    """A labelled table: the verdict, every method's answer, the next step and any warnings.

    It has 34 rows of label and value. A row that does not apply is left out, so look rows up by
    label: a missing figure is then #N/A, never text that could pass for a number.

    Example: =INDEX(COMPLIANCE_REPORT(noise, 80, 0.9999, "upper", 0.9), 1, 2) gives "FAIL"
    """
    model, limits = model_on_side(sample, limit, side, distribution, slope)
    question = Question(limits, reliability, Answer.at(required_confidence))
    verdict = judge(model, question, every_shape=False)
    whole, advice = verdict_record(verdict), verdict.advice
    data = whole["Data"] if sample.pass_fail else sample.describe()
    record = {
        **{label: whole[label] for label in ("Verdict", "Conclusion")},
        "Data": ". ".join(filter(None, [data, verdict_notes(verdict)])),
        "Required confidence": required_confidence,
        **method_record(verdict),
        "Limit supported": verdict.limits.ends[model.study.side] if verdict.limits else None,
        "Reliability supported": verdict.reliability,
        "Extra units": advice.figures["units"] if advice and advice.code == "test_more" else None,
        "Next step": advice_words(verdict),
        "Or ask for less": fallback(verdict),
        **check_record(verdict),
    }
    record |= {
        f"Warning {n}": text
        for n, (_, text) in enumerate(fitted_warnings(verdict, WARNING_ROWS), 1)
    }
    return labelled(record.items(), REPORT_ROWS)


@_verdict_question
def EXTRA_UNITS(
    sample: Sample,
    limit: float | None,
    reliability: float,
    confidence: float,
    side: int,
    chance: float = USUAL_CHANCE,
    slope: float | None = None,
    distribution: str = "weibull",
) -> int:
    """How many more units to run to failure for that chance of reaching the exact confidence.

    It is 0 once the confidence is reached. No amount of testing gives a chance above today's
    confidence, and asking for one is an error that says so. The figure comes from a fixed
    simulation, so it never changes. With "unknown" it plans for the shape that asks for most.
    With serials or subgroups it counts those, each as large as the others.

    Example: =EXTRA_UNITS(noise, 80, 0.9999, 0.85, "upper") gives 0
    """
    model, limits = model_on_side(sample, limit, side, distribution, slope)
    question = Question(limits, reliability, Answer.at(confidence))
    if question.answer(
        bare_method(model).evidence(limits, reliability), model.refutes(question)
    ).passed:
        return 0
    if isinstance(model, GroupModel) and model.deciders != [COUNT]:
        units = model.extra_groups(question, chance)
    elif isinstance(model, GroupModel | IndependentUnits):
        units = units_to_add(model.study, limits, reliability, to_evidence(confidence), chance)
    else:
        raise InputError(
            "The failure modes' slopes differ, and extra units are planned for one mode only. Give "
            "the riskiest as the failures, and the others as suspensions."
        )
    if units is None:
        now = to_confidence(model.method().evidence(limits, reliability))
        raise InputError(
            f"{beyond_testing(chance, now)} Improve it, ease the requirement, or accept a lower "
            "chance."
        )
    return units

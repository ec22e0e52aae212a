"""The verdict and the next step"""

from dataclasses import replace

import numpy as np

from weibull_evidence._version import __version__
from weibull_evidence.intake.cells.arguments import Argument, maybe_blank, open_share
from weibull_evidence.intake.cells.values import RANGE_ORIGIN, CellOrigin, origin_at
from weibull_evidence.intake.samples.reader import read_sample
from weibull_evidence.stats.core.errors import InputError, naming
from weibull_evidence.stats.core.evidence import to_confidence, to_evidence
from weibull_evidence.stats.core.finding import Finding
from weibull_evidence.stats.core.questions import LOWER, Answer, Question
from weibull_evidence.stats.core.sample import Sample
from weibull_evidence.stats.exact.study import Study
from weibull_evidence.stats.models.choice import model_of, model_on_side
from weibull_evidence.stats.planning.extra_units import USUAL_CHANCE, units_to_add
from weibull_evidence.stats.report.verdict import judge
from weibull_evidence.udfs._arguments import ANY_RESULTS, ARGUMENTS
from weibull_evidence.udfs._registry import Table, cell_function, labelled
from weibull_evidence.words.decision import beyond_testing
from weibull_evidence.words.findings import sentence
from weibull_evidence.words.record import (
    check_record,
    count_record,
    fit_record,
    method_record,
    shape_record,
    verdict_record,
)
from weibull_evidence.words.terms import METHOD_TITLES
from weibull_evidence.words.verdict import (
    fallback,
    said,
    verdict_notes,
)

REPORT_ROWS = 34
VERDICT_ROWS = 64
SUMMARY_ROWS = 16
WARNING_ROWS = 8

_ASKED = {
    **ANY_RESULTS,
    "required_confidence": ARGUMENTS["confidence"],
    "lower": maybe_blank(ARGUMENTS["lower"], "Units must be at least this. Blank for no limit."),
    "upper": maybe_blank(ARGUMENTS["upper"], "Units must be at most this. Blank for no limit."),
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
) -> Table:
    """A labelled table of all that a verdict sheet shows, for one limit or two and any shape.

    It has 64 rows of label and value, and starts with Verdict and Confidence. A row that does not
    apply is left out, so look the others up by label. Each warning comes with its code.

    Example: =INDEX(VERDICT_TABLE(noise, 50, 80, 0.99, 0.9, "unknown"), 1, 2) gives "FAIL"
    """
    with naming("sample"):
        read = read_sample(sample, first_cell or RANGE_ORIGIN)
    model, limits = model_of(read, lower, upper, distribution, slope)
    verdict = judge(model, Question(limits, reliability, Answer.at(required_confidence)))
    warnings = _fitted_in(verdict.warnings)
    record = verdict_record(verdict) | {"Warnings": len(warnings)}
    for number, (code, text) in enumerate(warnings, 1):
        record |= {f"Warning {number}": text, f"Warning {number} code": code}
    record |= shape_record(verdict) | method_record(verdict) | check_record(verdict)
    for label in ("Exact confidence", *(f"{title} verdict" for title in METHOD_TITLES.values())):
        record.pop(label, None)
    return labelled([*record.items(), ("Version", __version__)], VERDICT_ROWS)


@cell_function(**ANY_RESULTS)
def SAMPLE_SUMMARY(sample: Sample, distribution: str = "weibull") -> Table:
    """A labelled table of a sample's counts and maximum likelihood fit. It needs no requirement.

    It has 16 rows, with the labels that they have in VERDICT_TABLE.

    Example: =VLOOKUP("Suspensions", SAMPLE_SUMMARY(timed), 2, FALSE) gives 3
    """
    study = Study(sample, LOWER, distribution)
    record = count_record(study, study.deciders[0]) | fit_record(study, study.deciders[0])
    if sample.complete and sample.units > 1:
        mean = float(np.average(sample.values, weights=sample.counts))
        squares = sample.counts @ (sample.values - mean) ** 2
        record |= {"Mean": mean, "Standard deviation": float(np.sqrt(squares / (sample.units - 1)))}
    return labelled(record.items(), SUMMARY_ROWS)


def _fitted_in(warnings: list[Finding]) -> list[tuple[str, str]]:
    """Each warning's code and sentence. The last row takes any that have no row of their own."""
    groups = [[each] for each in warnings[: WARNING_ROWS - 1]] + [warnings[WARNING_ROWS - 1 :]]
    return [(group[0].code, " ".join(map(sentence, group))) for group in groups if group]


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
        "Next step": said(advice),
        "Or ask for less": fallback(verdict),
        **check_record(verdict),
    }
    record |= {f"Warning {n}": text for n, (_, text) in enumerate(_fitted_in(verdict.warnings), 1)}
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

    Example: =EXTRA_UNITS(noise, 80, 0.9999, 0.85, "upper") gives 0
    """
    model, limits = model_on_side(sample, limit, side, distribution, slope)
    units = units_to_add(model.study, limits, reliability, to_evidence(confidence), chance)
    if units is None:
        now = to_confidence(model.method().evidence(limits, reliability))
        raise InputError(
            f"{beyond_testing(chance, now)} Improve it, ease the requirement, or accept a lower "
            "chance."
        )
    return units

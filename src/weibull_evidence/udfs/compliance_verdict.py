"""The verdict and the next step"""

import math
from dataclasses import replace

from weibull_evidence._version import __version__
from weibull_evidence.intake.cells.values import RANGE_ORIGIN, CellOrigin, origin_at
from weibull_evidence.intake.samples.reader import read_sample
from weibull_evidence.stats.core.errors import InputError, naming
from weibull_evidence.stats.core.evidence import to_confidence, to_evidence
from weibull_evidence.stats.core.family import COUNT, DISTRIBUTION_TITLES, FAMILIES, WEIBULL
from weibull_evidence.stats.core.finding import Finding
from weibull_evidence.stats.core.questions import LOWER, UPPER
from weibull_evidence.stats.core.sample import Sample
from weibull_evidence.stats.exact.study import study_of, study_on_side
from weibull_evidence.stats.planning.extra_units import USUAL_CHANCE, units_to_add
from weibull_evidence.stats.report.answers import Answer, Question
from weibull_evidence.stats.report.verdict import Verdict, judge
from weibull_evidence.udfs._arguments import (
    ANY_RESULTS,
    ARGUMENTS,
    Argument,
    maybe_blank,
    open_share,
)
from weibull_evidence.udfs._registry import Table, cell_function, labelled
from weibull_evidence.words.decision import beyond_testing
from weibull_evidence.words.findings import sentence
from weibull_evidence.words.terms import METHOD_TITLES, data_words, verdict_word
from weibull_evidence.words.verdict import (
    conclusion,
    fallback,
    said,
    verdict_notes,
    whole_next_step,
)

REPORT_ROWS = 34
VERDICT_ROWS = 64
_WARNING_ROWS = 8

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
    study, limits = study_of(read, lower, upper, distribution, slope)
    question = Question(limits, reliability, Answer.at(required_confidence))
    verdict = judge(study, question, plan=False, every_shape=True)
    supported = verdict.next_step.limits.ends if verdict.next_step.limits else {}
    warnings = _fitted_in(verdict.warnings)
    rows: Table = [
        ["Verdict", verdict_word(verdict.exact.passed)],
        ["Confidence", verdict.exact.confidence],
        ["Conclusion", conclusion(verdict)],
        ["Required confidence", required_confidence],
        ["Distribution", DISTRIBUTION_TITLES[verdict.decider]],
        ["Why", sentence(verdict.why)],
        *_data_rows(verdict),
        ["Lower limit supported", supported.get(LOWER)],
        ["Upper limit supported", supported.get(UPPER)],
        ["Reliability supported", verdict.next_step.reliability],
        ["Next step", whole_next_step(verdict)],
        ["Notes", " ".join(map(sentence, verdict.notes))],
        ["Warnings", len(warnings)],
    ]
    for number, (code, text) in enumerate(warnings, 1):
        rows += [[f"Warning {number}", text], [f"Warning {number} code", code]]
    rows += _shape_rows(verdict)
    rows += [["Required evidence", question.required.evidence]]
    for name, answer in verdict.answers.items():
        rows += _answer_rows(name, answer)[1 if name == "exact" else 0 : 2]
    rows += [["Bulletin formulas", said(verdict.bulletin_note)], *_check_rows(verdict)]
    return labelled([*rows, ["Version", __version__]], VERDICT_ROWS)


def _data_rows(verdict: Verdict) -> Table:
    study, sample, asked = verdict.study, verdict.study.sample, verdict.question
    rows: Table = [
        ["Data", data_words(sample)],
        ["Kind", sample.kind],
        ["Units", sample.units],
        ["Misses", int(study.count.sure_misses(asked.limits))],
        ["Contradicted", int(study.count.contradicts(asked.limits, asked.reliability))],
    ]
    if sample.pass_fail:
        return rows
    timed = verdict.decider != COUNT and study.engine(verdict.decider).timed > 0
    rows += [
        ["Failures", sample.failures],
        ["Suspensions", sample.suspensions],
        ["Smallest", float(sample.values.min())],
        ["Largest", sample.largest],
        ["Timed", int(timed)],
    ]
    return rows


def _shape_rows(verdict: Verdict) -> Table:
    study, asked = verdict.study, verdict.question
    rows: Table = []
    if fit := verdict.drawn_fit:
        rows += [["Paper", fit.family.name], ["Location", fit.location], ["Scale", fit.scale]]
    if (fit := study.candidates.fits.get(WEIBULL.name)) and abs(fit.location) < 700:
        rows += [["Slope", 1 / fit.scale], ["Theta", math.exp(fit.location)]]
    for name in FAMILIES:
        if name in verdict.shapes:
            title = DISTRIBUTION_TITLES[name]
            rows.append([f"{title} confidence", verdict.shapes[name].confidence])
            rows.append([f"{title} plausible", int(name in study.candidates.plausible)])
    by_count = to_confidence(study.count.evidence(asked.limits, asked.reliability))
    rows.append([f"{DISTRIBUTION_TITLES[COUNT]} confidence", by_count])
    return rows


def _answer_rows(method: str, answer: Answer) -> Table:
    title = METHOD_TITLES[method]
    return [
        [f"{title} confidence", answer.confidence],
        [f"{title} evidence", answer.evidence],
        [f"{title} verdict", verdict_word(answer.passed)],
    ]


def _check_rows(verdict: Verdict) -> Table:
    return [
        ["Fit p-value", verdict.fit.figures.get("p_value") if verdict.fit else None],
        ["Fit check", said(verdict.fit)],
        ["Reach", said(verdict.reach)],
    ]


def _fitted_in(warnings: list[Finding]) -> list[tuple[str, str]]:
    """Each warning's code and sentence. The last row takes any that have no row of their own."""
    groups = [[each] for each in warnings[: _WARNING_ROWS - 1]] + [warnings[_WARNING_ROWS - 1 :]]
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
    study, limits = study_on_side(sample, limit, side, distribution, slope)
    question = Question(limits, reliability, Answer.at(required_confidence))
    verdict = judge(study, question, plan=True, every_shape=False)
    step = verdict.next_step
    data = data_words(sample) if sample.pass_fail else sample.describe()
    rows: Table = [
        ["Verdict", verdict_word(verdict.exact.passed)],
        ["Conclusion", conclusion(verdict)],
        ["Data", ". ".join(filter(None, [data, verdict_notes(verdict)]))],
        ["Required confidence", required_confidence],
        ["Required evidence", question.required.evidence],
    ]
    for name, answer in verdict.answers.items():
        rows += _answer_rows(name, answer)
    rows += [
        ["Bulletin formulas", said(verdict.bulletin_note)],
        ["Limit supported", step.limits.ends[study.side] if step.limits else None],
        ["Reliability supported", step.reliability],
        ["Extra units", step.extra_units],
        ["Next step", said(step.advice)],
        ["Or ask for less", fallback(verdict)],
        *_check_rows(verdict),
    ]
    rows += [[f"Warning {n}", text] for n, (_, text) in enumerate(_fitted_in(verdict.warnings), 1)]
    return labelled(rows, REPORT_ROWS)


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
    study, limits = study_on_side(sample, limit, side, distribution, slope)
    units = units_to_add(study, limits, reliability, to_evidence(confidence), chance)
    if units is None:
        now = to_confidence(study.method().evidence(limits, reliability))
        raise InputError(
            f"{beyond_testing(chance, now)} Improve it, ease the requirement, or accept a lower "
            "chance."
        )
    return units

"""Accelerated tests"""

from collections.abc import Iterable

from weibull_evidence.intake.cells.arguments import Argument, any_number
from weibull_evidence.intake.cells.values import RANGE_ORIGIN, CellOrigin, origin_at
from weibull_evidence.intake.samples.reader import read_sample
from weibull_evidence.stats.core.errors import InputError
from weibull_evidence.stats.core.evidence import to_confidence, to_evidence
from weibull_evidence.stats.core.finding import Finding, Severity
from weibull_evidence.stats.core.questions import LOWER, UPPER, Answer, Limits, Method, Question
from weibull_evidence.stats.core.sample import Sample
from weibull_evidence.stats.models.stress import LineInStress, stress_model
from weibull_evidence.stats.report.other_readings import bare_method
from weibull_evidence.stats.report.stress_plot import (
    BOUND_POINTS,
    LEVEL_POINTS,
    bound_in_stress,
    level_points,
    median_at,
    stress_levels,
    stress_points,
)
from weibull_evidence.stats.report.verdict import Verdict, judge
from weibull_evidence.stats.stress.checks import check_direction, check_line, left_out_findings
from weibull_evidence.stats.stress.laws import LAWS, Law
from weibull_evidence.stats.stress.line import MOST_LEVELS
from weibull_evidence.stats.stress.posterior import coefficient_bounds
from weibull_evidence.stats.stress.study import StressStudy
from weibull_evidence.udfs._arguments import ARGUMENTS, LIMITS_OR_BLANKS, _choice
from weibull_evidence.udfs._registry import Table, cell_function, labelled, padded
from weibull_evidence.udfs.life import REMARK_ROWS
from weibull_evidence.words.findings import sentence
from weibull_evidence.words.record import Record, shape_record, verdict_record
from weibull_evidence.words.stress import STRESS_SENTENCES
from weibull_evidence.words.stress_record import (
    STRESS_COVERS,
    coefficient_title,
    level_words,
    line_record,
    stress_conclusion,
)

STRESS_FIT_ROWS = 20
STRESS_ROWS = 1 + MOST_LEVELS * LEVEL_POINTS
SURVIVOR_POINTS = 40
STRESS_HEADER = [
    *("Label", "Value"),
    *("Level", "Stress", "Units", "Failures", "Location", "Median", "Acceleration"),
    *("Ranked value", "Rank", "Failed value", "Failed stress", "Unfailed value", "Unfailed stress"),
    *("Line stress", "Line median", "Lower bound", "Upper bound"),
]
_STRESSED_HELP = (
    'A table with a "Value" and a "Stress" column, and if needed "Status" (F or S) and "Count".'
)
_STRESS_ARGUMENTS = {
    "sample": Argument(lambda cells: read_sample(cells, stress=True), _STRESSED_HELP, True),
    "law": _choice(LAWS, '"arrhenius" (the stress in °C), "power" or "linear".'),
    "at": any_number("The stress of use, in the unit of the sample's stresses."),
    **LIMITS_OR_BLANKS,
    "distribution": Argument(
        ARGUMENTS["distribution"].read,
        '"weibull", "lognormal", "normal" or "unknown" (must hold for each plausible one).',
    ),
}
_stress_question = cell_function(**_STRESS_ARGUMENTS)


@_stress_question
def STRESS_FIT(sample: Sample, law: Law, distribution: str) -> Table:
    """A labelled table of the line of life against stress, by maximum likelihood, and its checks.

    It has 20 rows, and starts with Intercept, Coefficient, Scale and Log-likelihood. For the
    Arrhenius law the coefficient is in eV. With "unknown" it is the line of the likeliest shape.

    Example: =INDEX(STRESS_FIT(hot, "arrhenius", "lognormal"), 2, 2) gives 0.59846
    """
    study = StressStudy(sample, LOWER, distribution, law)
    line = study.stress_line(study.deciders[0])
    checks = check_line(line)
    record = line_record(line)
    for name, check in zip(("Line", "Scatter"), checks, strict=True):
        record |= {
            f"{name} p-value": check.figures.get("p_value"),
            f"{name} check": sentence(check),
        }
    found = [*sample.readings, *check_direction(line), *left_out_findings(sample), *checks]
    record |= _numbered("Warning", found, Severity.WARNING)
    return labelled(record.items(), STRESS_FIT_ROWS)


@_stress_question
def STRESS_CONFIDENCE(
    sample: Sample,
    law: Law,
    at: float,
    lower: float | None,
    upper: float | None,
    reliability: float,
    distribution: str,
) -> float:
    """The exact confidence that this share of units meets the limits at the stress of use.

    Example: =STRESS_CONFIDENCE(hot, "arrhenius", 80, 9000, "", 0.9, "lognormal") gives 0.9561
    """
    model, limits = stress_model(sample, law, at, lower, upper, distribution)
    return to_confidence(_unwarned(model).evidence(limits, reliability))


@_stress_question
def STRESS_LIMIT(
    sample: Sample,
    law: Law,
    at: float,
    reliability: float,
    confidence: float,
    side: int,
    distribution: str,
) -> float:
    """The limit that this share of units is shown to meet at the stress of use.

    Example: =STRESS_LIMIT(hot, "arrhenius", 80, 0.9, 0.95, "lower", "lognormal") gives 9266.7
    """
    model = LineInStress(StressStudy(sample, side, distribution, law, at))
    return _unwarned(model).limit(reliability, to_evidence(confidence)).ends[side]


@cell_function(
    **_STRESS_ARGUMENTS
    | {
        "sample": Argument(lambda cells: cells, _STRESSED_HELP, True),
        "first_cell": Argument(
            origin_at, 'The first cell, such as "J8", for messages to name cells.'
        ),
    }
)
def STRESS_TABLE(
    sample: object,
    law: Law,
    at: float,
    lower: float | None,
    upper: float | None,
    reliability: float,
    confidence: float,
    distribution: str,
    first_cell: CellOrigin | None = None,
) -> Table:
    """All that the sheet of an accelerated test shows: the verdict, the levels and the charts.

    It has a header, 120 rows and 19 columns. The first two are labels and values, to look up. With
    data that cannot be judged, the Verdict is "NO VERDICT", and the row Problem says why.

    Example: =INDEX(STRESS_TABLE(hot, "power", 80, 90, "", 0.9, 0.9, "weibull"), 2, 2) gives "PASS"
    """
    try:
        read = read_sample(sample, first_cell or RANGE_ORIGIN, stress=True)
        model, limits = stress_model(read, law, at, lower, upper, distribution)
        verdict = judge(model, Question(limits, reliability, Answer.at(confidence)))
        record = _stress_verdict_record(verdict, model.study)
        blocks = [labelled(record.items(), 1), *_stress_blocks(verdict, model.study)]
    except InputError as error:
        blocks = [
            [["Verdict", "NO VERDICT"], ["Problem", str(error)]],
            [[""] * (len(STRESS_HEADER) - 2)],
        ]
    rows = zip(*(padded(block, STRESS_ROWS - 1) for block in blocks), strict=True)
    return [STRESS_HEADER, *([cell for part in row for cell in part] for row in rows)]


def _unwarned(model: LineInStress) -> Method[Limits]:
    """A figure alone cannot say that groups were left out, so they are refused."""
    for finding in left_out_findings(model.sample):
        raise InputError(
            f"sample: the line cannot allow for {finding.figures['role']}s. Use STRESS_TABLE, "
            "which warns of it, or leave out that column to take all units as alike."
        )
    return bare_method(model)


def _numbered(label: str, findings: Iterable[Finding], severity: Severity) -> Record:
    texts = [sentence(each) for each in findings if each.severity == severity]
    rows = [*texts[: REMARK_ROWS - 1], " ".join(texts[REMARK_ROWS - 1 :])]
    return {f"{label}s": len(texts)} | {f"{label} {n}": text for n, text in enumerate(rows, 1)}


def _stress_verdict_record(verdict: Verdict, study: StressStudy) -> Record:
    line = study.stress_line(verdict.decider)
    record = verdict_record(verdict) | shape_record(verdict) | line_record(line)
    for label in ("Misses", "Contradicted", "Count only confidence", "Theta", "Note 1 code"):
        record.pop(label, None)
    lowest, highest = coefficient_bounds(line, verdict.question.required.confidence)
    found = *verdict.notes, verdict.review.reach, verdict.review.fit
    notes = [each for each in found if each and each.severity == Severity.NOTE]
    checks = [each for each in notes if each.code in STRESS_SENTENCES]
    return record | {
        "Conclusion": stress_conclusion(verdict),
        "Covers": STRESS_COVERS,
        "Coefficient name": coefficient_title(line),
        "Coefficient lower": lowest,
        "Coefficient upper": highest,
        "Median": float(median_at(line, study.g)),
        **_numbered("Warning", verdict.warnings, Severity.WARNING),
        **_numbered("Note", [each for each in notes if each not in checks], Severity.NOTE),
        "Checks": " ".join(map(sentence, checks)),
    }


def _stress_blocks(verdict: Verdict, study: StressStudy) -> list[Table]:
    """The columns after the first two. Each level has `LEVEL_POINTS` rows of ranked values."""
    line, failed = study.stress_line(verdict.decider), study.sample.failed
    levels = [
        [
            level_words(x, study.test.law),
            x.lowest,
            x.units,
            x.failures,
            x.location,
            x.median,
            x.acceleration or "",
        ]
        for x in stress_levels(line, study.g)
    ]
    blank = [["", ""]]
    ranked = [
        row
        for points in level_points(line)
        for row in padded(points.T.tolist() or blank, LEVEL_POINTS)
    ]
    failures = stress_points(line, failed, STRESS_ROWS - 1).T.tolist()
    survivors = stress_points(line, ~failed, SURVIVOR_POINTS).T.tolist()
    curve = [
        [stress, median, limits.ends.get(LOWER, ""), limits.ends.get(UPPER, "")]
        for stress, median, limits in bound_in_stress(study, verdict.decider, verdict.question)
    ]
    return [
        levels,
        ranked,
        failures,
        survivors or blank,
        (curve + curve[-1:] * BOUND_POINTS)[:BOUND_POINTS] or [[""] * 4],
    ]

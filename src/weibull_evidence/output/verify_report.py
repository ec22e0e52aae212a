"""The verdicts on a table of dimensions, as words and as JSON."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from weibull_evidence.output.check_report import check_json
from weibull_evidence.output.layout import aligned, findings_json, wrapped
from weibull_evidence.stats.core.dimension import Dimension
from weibull_evidence.stats.core.finding import Finding
from weibull_evidence.stats.core.phrases import counted, figure, percent
from weibull_evidence.stats.core.resolution import decimal_places
from weibull_evidence.stats.measurement.capability import Capability
from weibull_evidence.stats.report.verdict import Verdict
from weibull_evidence.words.findings import sentence
from weibull_evidence.words.terms import verdict_word
from weibull_evidence.words.verdict import covers, structure_words, whole_next_step

_HEADER = ["Dimension", "At least", "At most", "n", "Mean", "Deviation", "Least", "Greatest"]
_HEADER += ["Ppk", "Confidence", "Verdict"]
_NAMES_LISTED = 6
_AS_DIMENSION = "Note: a pass holds for a dimension or a reading, and not for a strength or a life."


@dataclass(frozen=True)
class DimensionReport:
    """What is kept of a verdict: its JSON, or else its `cells` in the table and its `remarks`."""

    name: str
    verdict: str
    json: dict[str, Any] = field(default_factory=dict)
    cells: Sequence[str] = ()
    remarks: Sequence[str] = ()


def dimension_json(dimension: Dimension, verdict: Verdict | None) -> DimensionReport:
    found: dict[str, Any] = {
        key: getattr(dimension, key) for key in ("name", "unit", "lower", "upper")
    }
    if verdict is None:
        found |= {"passed": False, "error": dimension.problem}
        return DimensionReport(dimension.name, "ERROR", found)
    figures = Capability(verdict.model, verdict.question.limits)
    for key in ("units", "mean", "deviation", "least", "greatest", "ppk"):
        found[key] = getattr(figures, key)
    word = verdict_word(verdict.exact.passed)
    return DimensionReport(dimension.name, word, found | check_json(verdict))


def dimension_words(dimension: Dimension, verdict: Verdict | None) -> DimensionReport:
    name = dimension.name + (f" ({dimension.unit})" if dimension.unit else "")
    cells = [name, *("" if x is None else figure(x) for x in (dimension.lower, dimension.upper))]
    if verdict is None:
        cells += [""] * (len(_HEADER) - len(cells) - 1) + ["ERROR"]
        return DimensionReport(dimension.name, "ERROR", {}, cells, [f"Error: {dimension.problem}"])
    found, word = Capability(verdict.model, verdict.question.limits), verdict.exact.passed
    places = decimal_places(verdict.model.sample.values) if found.mean is not None else 0
    figures = [
        (found.units, 0),
        *((x, places + 1) for x in (found.mean, found.deviation)),
        *((x, places) for x in (found.least, found.greatest)),
        (found.ppk, 2),
    ]
    cells += ["" if x is None else f"{x:,.{decimals}f}" for x, decimals in figures]
    required = verdict.question.required.confidence
    cells += [percent(verdict.exact.confidence, required), verdict_word(word)]
    return DimensionReport(dimension.name, verdict_word(word), {}, cells, _remarks(verdict))


def _remarks(verdict: Verdict) -> list[str]:
    notes = [*verdict.notes, *([verdict.why] if verdict.stood_in else [])]
    return [
        *([] if verdict.exact.passed else [f"Next step: {whole_next_step(verdict)}"]),
        *(f"Warning: {sentence(each)}" for each in verdict.warnings),
        *(_AS_DIMENSION if n.code == "dimension_only" else f"Note: {sentence(n)}" for n in notes),
        *filter(None, [structure_words(verdict), covers(verdict)]),
    ]


def overall_verdict(reports: Sequence[DimensionReport]) -> str:
    verdicts = {report.verdict for report in reports}
    return "NO VERDICT" if "ERROR" in verdicts else verdict_word(verdicts == {"PASS"})


def verify_json(reports: Sequence[DimensionReport], notes: Sequence[Finding]) -> dict[str, Any]:
    return {
        "passed": overall_verdict(reports) == "PASS",
        "requirements": [report.json for report in reports],
        "findings": findings_json(notes),
    }


def verify_text(
    reports: Sequence[DimensionReport],
    notes: Sequence[Finding],
    reliability: float,
    confidence: float,
) -> str:
    """The verdict on them all and a line for each, then each remark once, the gravest first."""
    verdicts = [report.verdict for report in reports]
    errors = verdicts.count("ERROR")
    headline = (
        f"{overall_verdict(reports)}. For {verdicts.count('PASS'):,} of "
        f"{counted(len(reports), 'dimension')}, the data show with {percent(confidence)} "
        f"confidence that at least {percent(reliability, finer=2)} of units are in tolerance. "
        f"{f'{errors:,} cannot be judged. ' if errors else ''}"
        "Each is judged by itself, and all must pass."
    )
    names_of = defaultdict(list)
    for report in sorted(reports, key=lambda report: report.verdict):  # ERROR, FAIL, PASS
        for remark in report.remarks:
            names_of[remark].append(report.name)
    remarks = [f"{_listed(names, len(reports))}{remark}" for remark, names in names_of.items()]
    remarks += [f"Note: {sentence(note)}" for note in notes]
    table = aligned([_HEADER, *(report.cells for report in reports)])
    return "\n\n".join(filter(None, [wrapped(headline), table, "\n".join(map(wrapped, remarks))]))


def _listed(names: Sequence[str], total: int) -> str:
    if len(names) == total > 1:
        return ""
    more = f" and {len(names) - _NAMES_LISTED:,} more" if len(names) > _NAMES_LISTED else ""
    return f"{', '.join(names[:_NAMES_LISTED])}{more}. "

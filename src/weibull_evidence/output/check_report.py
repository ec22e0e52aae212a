"""A compliance verdict, as words and as JSON."""

import math
import textwrap
from collections.abc import Iterator
from itertools import islice
from typing import Any

from weibull_evidence.output.layout import aligned, findings_json, wrapped
from weibull_evidence.stats.core.family import (
    ANY_SHAPE,
    COUNT,
    DISTRIBUTION_TITLES,
    FAMILIES,
    WEIBULL,
)
from weibull_evidence.stats.core.finding import Severity
from weibull_evidence.stats.core.phrases import figure, percent
from weibull_evidence.stats.core.questions import Answer
from weibull_evidence.stats.measurement.capability import Capability
from weibull_evidence.stats.models.model import Model
from weibull_evidence.stats.report.group_rows import each_lot, each_mode
from weibull_evidence.stats.report.verdict import Verdict
from weibull_evidence.words.capability import capability_lines
from weibull_evidence.words.findings import sentence
from weibull_evidence.words.record import Record, group_record, model_name
from weibull_evidence.words.terms import METHOD_TITLES, verdict_word
from weibull_evidence.words.verdict import (
    conclusion,
    covers,
    said,
    structure_words,
    unit_words,
    whole_next_step,
)

_MOST_LISTED = 50  # lots, each of which is judged by itself


def check_json(verdict: Verdict) -> dict[str, Any]:
    study, sample = verdict.study, verdict.study.sample
    told = [*verdict.notes, *verdict.warnings]
    told += [each for each in verdict.structure if each not in told]
    if verdict.stood_in:
        told.append(verdict.why)
    if verdict.review.bulletin_note and sample.suspensions:
        told.append(verdict.review.bulletin_note)
    return {
        "failures": sample.failures,
        "suspensions": sample.suspensions,
        "slope": study.line.slope if study.line else None,
        "theta": study.line.theta if study.line else None,
        "required_confidence": verdict.question.required.confidence,
        "passed": verdict.exact.passed,
        "warnings": list(map(sentence, told)),
        "methods": {name: vars(answer) for name, answer in verdict.answers.items()},
        "distribution": verdict.decider,
        "distributions": {
            name: {
                "confidence": answer.confidence,
                "passed": answer.passed,
                "plausible": name == COUNT or name in study.candidates.plausible,
            }
            for name, answer in verdict.shapes.items()
        },
        "findings": findings_json(told),
        "model": model_name(verdict),
        "covers": covers(verdict),
        **_group_json(verdict),
    }


def _group_rows(verdict: Verdict) -> dict[str, list[Record]]:
    model = verdict.model.lots.tested if verdict.model.lots else verdict.model
    asked = model.sample, model.study, verdict.question
    kinds = {"lots": each_lot(*asked) if model.lots else [], "modes": each_mode(*asked)}
    listed = {
        kind: [*map(group_record, islice(rows, _MOST_LISTED))] for kind, rows in kinds.items()
    }
    return {kind: rows for kind, rows in listed.items() if rows}


def _group_json(verdict: Verdict) -> dict[str, Any]:
    found: dict[str, Any] = {
        kind: [{label.lower().replace(" ", "_"): x for label, x in row.items()} for row in rows]
        for kind, rows in _group_rows(verdict).items()
    }
    if lots := verdict.model.lots:
        future = verdict.future
        found["future_lots"] = {
            "confidence": future.exact.confidence if future else None,
            "passed": bool(future and future.exact.passed),
            "decides": future is verdict,
            "lots": lots.count,
        }
    return found


def _group_tables(verdict: Verdict) -> Iterator[str]:
    def shown(label: str, value: Any) -> str:
        if label in ("Confidence", "Share of risk") and value is not None:
            return percent(value, verdict.question.required.confidence)
        return f"{value:,.6g}" if isinstance(value, float) else "" if value is None else str(value)

    measured = verdict.model.sample.complete
    for kind, rows in _group_rows(verdict).items():
        figures = ["Failures", "Slope", "Theta", "Share of risk"]
        if kind == "lots" and measured:
            figures = ["Mean", "Standard deviation"]
        labels = ["Group", "Units", *figures, "Confidence", "Verdict"]
        labels = [label for label in labels if any(row[label] is not None for row in rows)]
        header = [f"{kind[:-1].capitalize()} by itself", *labels[1:]]
        cells = [[shown(label, row[label]) for label in labels] for row in rows]
        yield textwrap.indent(aligned([header, *cells]), "  ")
        if "Slope" in labels:
            yield "These slopes are by maximum likelihood."
        if kind == "lots" and verdict.model.lots and verdict.model.lots.count > _MOST_LISTED:
            yield f"Those are the first {_MOST_LISTED} lots. Use --by for them all."


def check_text(verdict: Verdict) -> str:
    """Warnings, and how the input was read, stand next to the verdict."""
    checks = [
        c for c in (verdict.review.fit, verdict.review.reach) if c and c.severity == Severity.NOTE
    ]
    asked = verdict.question
    capability = Capability(verdict.model, asked.limits)
    paragraphs = [
        wrapped(f"{verdict_word(verdict.exact.passed)}. {conclusion(verdict)}"),
        *(wrapped(f"Warning: {sentence(each)}") for each in verdict.warnings),
        wrapped(" ".join([f"Data: {unit_words(verdict.model)}.", *map(sentence, verdict.notes)])),
        wrapped(f"{covers(verdict)} {structure_words(verdict)}"),
        *_group_tables(verdict),
        wrapped(f"{sentence(verdict.why)} {_fit_words(verdict)}"),
        *map(wrapped, capability_lines(capability, asked.reliability, asked.required.confidence)),
        _answer_table(verdict),
        wrapped(said(verdict.review.bulletin_note)),
        wrapped(
            f"Next step: {whole_next_step(verdict)}" if verdict.advice or verdict.future else ""
        ),
        wrapped(" ".join(map(sentence, checks))),
    ]
    return "\n\n".join(filter(None, paragraphs))


def _fit_words(verdict: Verdict) -> str:
    line = verdict.study.line
    if verdict.model.name != Model.name:
        return ""  # a line through all rows is not what decided
    if verdict.decider == WEIBULL.name and line:
        how = "maximum likelihood" if verdict.study.sample.has_intervals else "rank regression"
        return f"Weibull slope {line.slope:.4g}, characteristic value {line.theta:,.6g}, by {how}."
    if verdict.decider in (WEIBULL.name, COUNT):
        return ""
    fit = verdict.study.fit(verdict.decider)
    if verdict.model.sample.complete and not fit.family.logged:
        return ""  # the ordinary figures say it
    places = 3 - math.floor(math.log10(fit.scale))  # the mean is known no better than the scatter
    location, scale = (figure(round(x, places) + 0.0) for x in (fit.location, fit.scale))
    of = " of ln x" if fit.family.logged else ""
    return f"Location{of} {location} and scale {scale}, by maximum likelihood."


def _answer_table(verdict: Verdict) -> str:
    required, plausible = verdict.question.required, verdict.study.candidates.plausible

    def row(title: str, answer: Answer, result: str) -> str:
        evidence = format(answer.evidence, ",.2f" if abs(answer.evidence) < 1e5 else ".2e")
        shown = percent(answer.confidence, None if answer is required else required.confidence)
        return f"  {title:<20}{evidence:>10}{shown:>21}  {result}".rstrip()

    def shape_row(name: str, start: str, end: str) -> str:
        answer = verdict.shapes[name]
        return row(
            start + ("any shape" if name in ANY_SHAPE else DISTRIBUTION_TITLES[name]),
            answer,
            verdict_word(answer.passed) + end,
        )

    others = [name for name in FAMILIES if name in verdict.shapes and name != verdict.decider]
    lines = [
        f"  {'Method':<20}{'Evidence':>10}{'Confidence':>21}  Verdict",
        shape_row(verdict.decider, "Exact, ", " (decides)"),
        *(shape_row(name, "If ", "") for name in others if name in plausible),
    ]
    for name, answer in verdict.answers.items():
        if name != "exact":
            lines.append(row(METHOD_TITLES[name], answer, verdict_word(answer.passed)))
    return "\n".join([*lines, row("Required", required, "")])

"""The verdict on an accelerated test, as words and as JSON."""

from dataclasses import asdict
from typing import Any

from weibull_evidence.output.check_report import check_json
from weibull_evidence.output.layout import aligned, wrapped
from weibull_evidence.stats.core.family import WEIBULL
from weibull_evidence.stats.core.finding import Severity
from weibull_evidence.stats.core.phrases import figure, full_percent, percent
from weibull_evidence.stats.core.questions import LOWER, UPPER
from weibull_evidence.stats.report.stress_plot import median_at, stress_levels
from weibull_evidence.stats.report.verdict import Verdict
from weibull_evidence.stats.stress.posterior import coefficient_bounds
from weibull_evidence.words.findings import sentence
from weibull_evidence.words.stress_record import (
    STRESS_COVERS,
    coefficient_title,
    level_words,
    line_equation,
    stress_conclusion,
    stress_study,
)
from weibull_evidence.words.terms import data_words, shape_word, verdict_word
from weibull_evidence.words.verdict import whole_next_step


def stress_json(verdict: Verdict) -> dict[str, Any]:
    study = stress_study(verdict)
    line = study.stress_line(verdict.decider)
    supported = verdict.limits.ends if verdict.limits else {}
    # A mode's own answer there would pool the stresses.
    shared = {key: value for key, value in check_json(verdict).items() if key != "modes"}
    return shared | {
        "covers": STRESS_COVERS,
        "stress": {
            "law": study.test.law.name,
            "at": study.at,
            "intercept": line.intercept,
            "coefficient": line.coefficient,
            "coefficient_bounds": coefficient_bounds(line, verdict.question.required.confidence),
            "scale": line.scale,
            "log_likelihood": line.log_likelihood,
            "median": float(median_at(line, study.g)),
            "lower_supported": supported.get(LOWER),
            "upper_supported": supported.get(UPPER),
            "levels": [*map(asdict, stress_levels(line, study.g))],
        },
    }


def stress_text(verdict: Verdict) -> str:
    checks = [verdict.review.fit, verdict.review.reach]
    data = f"Data: {data_words(verdict.model.sample)}."
    paragraphs = [
        wrapped(f"{verdict_word(verdict.exact.passed)}. {stress_conclusion(verdict)}"),
        wrapped(STRESS_COVERS),
        *(wrapped(f"Warning: {sentence(each)}") for each in verdict.warnings),
        wrapped(" ".join([data, *map(sentence, verdict.notes)])),
        wrapped(f"{sentence(verdict.why)} {_other_shapes(verdict)}"),
        _line_words(verdict),
        _level_table(verdict),
        wrapped(
            _margin(verdict) if verdict.exact.passed else f"Next step: {whole_next_step(verdict)}"
        ),
        wrapped(" ".join(sentence(x) for x in checks if x and x.severity == Severity.NOTE)),
    ]
    return "\n\n".join(filter(None, paragraphs))


def _other_shapes(verdict: Verdict) -> str:
    required, shapes = verdict.question.required.confidence, verdict.shapes
    return " ".join(
        f"If {shape_word(name)}, the confidence is {percent(shapes[name].confidence, required)}."
        for name in verdict.study.candidates.plausible
        if name != verdict.decider and name in verdict.shapes
    )


def _line_words(verdict: Verdict) -> str:
    line = stress_study(verdict).stress_line(verdict.decider)
    confidence = verdict.question.required.confidence
    lowest, highest = coefficient_bounds(line, confidence)
    scale = (
        f"Weibull slope {1 / line.scale:.4g}"
        if line.family is WEIBULL
        else f"Scale {line.scale:.4g}"
    )
    return (
        f"The {line.test.law.title} law, by maximum likelihood:\n  {line_equation(line)}\n"
        f"  {coefficient_title(line)} {line.coefficient:.4g}, with two-sided "
        f"{full_percent(confidence)} bounds of {lowest:.4g} and {highest:.4g}\n  {scale}"
    )


def _level_table(verdict: Verdict) -> str:
    study = stress_study(verdict)
    line, law = study.stress_line(verdict.decider), study.test.law

    def rounded(x: float | None) -> str:
        return "" if x is None else figure(float(f"{x:.4g}"))

    rows = [["  Stress", "Units", "Failures", "Fitted median", "Acceleration factor"]]
    for level in stress_levels(line, study.g):
        counts = f"{level.units:,}", f"{level.failures:,}"
        rows.append(
            [
                f"  {level_words(level, law)}",
                *counts,
                rounded(level.median),
                rounded(level.acceleration),
            ]
        )
    use = [
        f"  {study.at:g}{law.unit}, in use",
        "",
        "",
        rounded(float(median_at(line, study.g))),
        "",
    ]
    table = aligned([row[: None if line.family.logged else -1] for row in [*rows, use]])
    return "\n".join(map(str.rstrip, table.splitlines()))


def _margin(verdict: Verdict) -> str:
    if not verdict.limits or len(verdict.limits.ends) > 1:
        return ""
    ((side, end),) = verdict.limits.ends.items()
    return f"At the required confidence, the data support a limit of {figure(end, side)} in use."

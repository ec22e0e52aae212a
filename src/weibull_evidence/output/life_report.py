"""A life analysis, as words and as JSON."""

from collections.abc import Iterable
from dataclasses import asdict
from typing import Any

from weibull_evidence.output.layout import aligned, findings_json, wrapped
from weibull_evidence.stats.core.finding import Finding, Severity
from weibull_evidence.stats.core.phrases import figure, percent
from weibull_evidence.stats.life.analysis import Estimate, LifeAnalysis
from weibull_evidence.stats.life.findings import hazard_trend, life_findings
from weibull_evidence.words.findings import sentence
from weibull_evidence.words.life_record import life_record


def life_json(analysis: LifeAnalysis, age: float | None) -> dict[str, Any]:
    record = life_record(analysis)
    return {
        "failures": analysis.sample.failures,
        "suspensions": analysis.sample.suspensions,
        "distribution": analysis.fit.family.name,
        "estimator": record["Estimator"],
        "confidence": analysis.confidence,
        "age": age,
        "figures": _figures_json(analysis.figures(age)),
        "failure_rate": record["Failure rate"],
        "modes": [
            {
                "mode": name,
                "failures": mode.sample.failures,
                "failure_rate": hazard_trend(mode),
                **_figures_json({"slope": mode.slope, "b10": mode.b_life(0.1)}),
            }
            for name, mode in analysis.modes.items()
        ],
        "findings": findings_json(life_findings(analysis, age)),
    }


def _figures_json(figures: dict[str, Estimate]) -> dict[str, dict[str, float | None]]:
    return {label.lower(): asdict(each) for label, each in figures.items()}


def life_text(analysis: LifeAnalysis, age: float | None) -> str:
    record = life_record(analysis)
    warnings, notes = warnings_and_notes(life_findings(analysis, age))
    rows = [["", "Estimate", "Lower", "Upper"]]
    for label, each in analysis.figures(age).items():
        if age and label == "Reliability":
            rows.append([f"Reliability at {figure(age)}", *_shares(each)])
        else:
            rows.append([label, *_values(each)])
    paragraphs = [
        wrapped(record["Wear-out"]),
        *warnings,
        wrapped(
            f"Data: {record['Data']}. {record['Why']} Estimates are by {record['Estimator']}, and "
            f"each pair of bounds has {percent(analysis.confidence)} confidence."
        ),
        aligned(rows),
        _mode_table(analysis) if analysis.modes else "",
        notes,
    ]
    return "\n\n".join(filter(None, paragraphs))


def _mode_table(analysis: LifeAnalysis) -> str:
    header = ["Mode alone", "Failures", "Weibull slope", "Lower", "Upper", "B10", "Lower", "Upper"]
    rows = [
        [name, f"{mode.sample.failures:,}", *_values(mode.slope), *_values(mode.b_life(0.1))]
        for name, mode in analysis.modes.items()
    ]
    return aligned([header, *rows])


def warnings_and_notes(findings: Iterable[Finding]) -> tuple[list[str], str]:
    """A paragraph for each warning, and one for all the notes."""
    texts: dict[Severity, list[str]] = {severity: [] for severity in Severity}
    for finding in findings:
        texts[finding.severity].append(sentence(finding))
    warnings = [wrapped(f"Warning: {text}") for text in texts[Severity.WARNING]]
    return warnings, wrapped(" ".join(texts[Severity.NOTE]))


def _values(each: Estimate) -> list[str]:
    """To four digits or to the unit, as on the sheet."""
    return [
        "-" if x is None else f"{x:,.0f}" if 1000 <= abs(x) < 1e8 else f"{x:.4g}"
        for x in vars(each).values()
    ]


def _shares(each: Estimate) -> list[str]:
    return ["-" if x is None else percent(x) for x in vars(each).values()]

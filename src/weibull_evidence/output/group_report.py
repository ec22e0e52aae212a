"""A verdict for each group of a sample, as words and as JSON."""

from collections.abc import Callable, Mapping
from typing import Any

from weibull_evidence.stats.core.phrases import counted, percent
from weibull_evidence.stats.report.verdict import Verdict
from weibull_evidence.words.terms import verdict_word


def groups_json(
    verdicts: Mapping[str, Verdict], each: Callable[[Verdict], dict[str, Any]]
) -> dict[str, Any]:
    return {
        "passed": all(verdict.exact.passed for verdict in verdicts.values()),
        "groups": [{"group": name, **each(verdict)} for name, verdict in verdicts.items()],
    }


def groups_text(verdicts: Mapping[str, Verdict], each: Callable[[Verdict], str]) -> str:
    """The verdict on them all and a line for each, then each group's own report."""
    passes = sum(verdict.exact.passed for verdict in verdicts.values())
    headline = (
        f"{verdict_word(passes == len(verdicts))}. The data show compliance for {passes} of "
        f"{counted(len(verdicts), 'group')}. Each group is judged by itself, and all must pass."
    )
    reports = [f"== {name} ==\n\n{each(verdict)}" for name, verdict in verdicts.items()]
    return "\n\n".join([headline, _group_table(verdicts), *reports])


def _group_table(verdicts: Mapping[str, Verdict]) -> str:
    width = max(map(len, ["Group", *verdicts]))
    lines = [f"  {'Group':<{width}}{'Units':>10}{'Confidence':>21}  Verdict"]
    for name, verdict in verdicts.items():
        shown = percent(verdict.exact.confidence, verdict.question.required.confidence)
        result = verdict_word(verdict.exact.passed)
        if verdict.warnings:
            result += f", with {counted(len(verdict.warnings), 'warning')}"
        lines.append(f"  {name:<{width}}{verdict.study.sample.units:>10,}{shown:>21}  {result}")
    return "\n".join(lines)

"""A watch list, as words and as JSON."""

from collections import Counter
from collections.abc import Sequence
from typing import Any

from weibull_evidence.output.layout import aligned, findings_json, wrapped
from weibull_evidence.stats.core.finding import Finding, Severity
from weibull_evidence.stats.core.phrases import counted, percent
from weibull_evidence.stats.field.watchlist import WatchedPart, alarms_by_chance
from weibull_evidence.words.field import UNJUDGED_TITLES, about
from weibull_evidence.words.findings import sentence

_LEAST_SHOWN = 10
_HEADER = ["Part", "Quarter", "Expected", "Months", "Criticality", "Bulletin", "Exact", "Alarm"]
_LISTS = {
    "new_part": "Alarms that may be new parts, with no sales in their first year here",
    "bulk_order": "Up, but bulk orders could explain it",
}


def watch_json(
    parts: list[WatchedPart], confidence: float, notes: Sequence[Finding]
) -> dict[str, Any]:
    return {
        "confidence": confidence,
        "alarms": sum(bool(part.alarm) for part in parts),
        "warnings": [*map(sentence, notes)],
        "parts": [
            vars(part) | {"reason": _reason(part), "findings": findings_json(part.findings)}
            for part in parts
        ],
        "alarms_by_chance": round(alarms_by_chance(parts, confidence), 9),
        "findings": findings_json(notes),
    }


def watch_text(parts: list[WatchedPart], confidence: float, notes: Sequence[Finding]) -> str:
    """Every alarm and the next worst parts, then the unjudged parts by reason."""
    judged = [part for part in parts if part.alarm is not None]
    unjudged = [part for part in parts if part.alarm is None]
    alarms = sum(bool(part.alarm) for part in judged)
    paragraphs = [
        f"{counted(alarms, 'alarm')} at {percent(confidence)} confidence among "
        f"{counted(len(parts), 'part')}; {len(unjudged):,} not judged."
    ]
    told = [wrapped(f"{note.severity.name.title()}: {sentence(note)}") for note in notes]
    doubts = [t for t, note in zip(told, notes, strict=True) if note.severity is Severity.WARNING]
    paragraphs += doubts
    if shown := judged[: max(alarms, _LEAST_SHOWN)]:
        paragraphs += [
            aligned([_HEADER, *(_cells(part, confidence) for part in shown)]),
            wrapped(
                "Quarter is the latest three months' sales, and Expected their mean in earlier "
                "years. The exact test decides. Chance alone would give up to about "
                f"{about(alarms_by_chance(parts, confidence))} alarms among "
                f"{counted(len(judged), 'steady part')}, and a growing fleet also raises sales."
            ),
        ]
    for code, lead in _LISTS.items():
        if names := [p.part for p in judged if any(f.code == code for f in p.findings)]:
            more = f" and {len(names) - _LEAST_SHOWN:,} more" if names[_LEAST_SHOWN:] else ""
            paragraphs.append(wrapped(f"{lead}: {', '.join(names[:_LEAST_SHOWN])}{more}."))
    if unjudged:
        lines = ["Not judged (--json and --output list every part):", *_why_not(unjudged)]
        paragraphs.append("\n  ".join(lines))
    return "\n\n".join(paragraphs + [text for text in told if text not in doubts])


def _reason(part: WatchedPart) -> str:
    return " ".join(map(sentence, part.findings))


def _why_not(unjudged: list[WatchedPart]) -> list[str]:
    if len(unjudged) <= _LEAST_SHOWN:
        return [f"{part.part}: {_reason(part)}" for part in unjudged]
    tally = Counter(UNJUDGED_TITLES[part.findings[0].code] for part in unjudged)
    return [f"{why}: {counted(n, 'part')}" for why, n in tally.most_common()]


def _cells(part: WatchedPart, confidence: float) -> list[str]:
    shares = (part.bulletin_confidence, part.exact_confidence)
    return [
        part.part,
        about(part.recent or 0),
        about(part.expected or 0),
        str(part.months),
        "" if part.criticality is None else f"{part.criticality:.2f}",
        *("" if share is None else percent(share, confidence) for share in shares),
        "ALARM" if part.alarm else "no",
    ]

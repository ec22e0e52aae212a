"""The sentences on how a table of dimensions was read, by code."""

from collections.abc import Callable, Sequence

from weibull_evidence.stats.core.phrases import counted

_MOST_LABELS = 4


def _not_readings(labels: Sequence[str]) -> str:
    more = f" and {len(labels) - _MOST_LABELS} more" if len(labels) > _MOST_LABELS else ""
    return f"These rows and columns hold no readings: {', '.join(labels[:_MOST_LABELS])}{more}."


def _tolerance_sign(below: bool) -> str:
    if below:
        return "The lower tolerance has no minus sign, and is taken to lie below the nominal."
    return "The lower tolerance is taken to lie above the nominal, as the others have a minus sign."


DIMENSION_SENTENCES: dict[str, Callable[..., str]] = {
    "not_readings": _not_readings,
    "tolerance_sign": _tolerance_sign,
    "readings_missing": lambda missing: f"It has no reading in {counted(missing, 'row')}.",
}

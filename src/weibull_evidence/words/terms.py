"""What methods, shapes and data are called."""

from collections.abc import Sequence

from weibull_evidence.stats.core.family import WEIBULL
from weibull_evidence.stats.core.phrases import counted
from weibull_evidence.stats.core.sample import Sample

METHOD_TITLES = {
    "exact": "Exact",
    "logpar": "Log-parametric",
    "moment": "Moment",
    "nonpar": "Non-parametric",
}
GROUP_NOUNS = {"repeats": "unit", "subgroups": "subgroup", "future_lots": "lot"}


def verdict_word(passed: bool) -> str:
    return "PASS" if passed else "FAIL"


def shape_word(name: str) -> str:
    """A family's name within a sentence."""
    return WEIBULL.title if name == WEIBULL.name else name


def joined_words(words: Sequence[str]) -> str:
    """As in "a, b and c"."""
    return f"{', '.join(words[:-1])} and {words[-1]}" if len(words) > 1 else words[0]


def data_words(sample: Sample) -> str:
    """The units, in words that fit the kind of test."""
    if sample.pass_fail:
        return f"{counted(sample.units, 'unit')}, of which {sample.suspensions:,} passed"
    if sample.complete:
        return counted(sample.units, "measurement")
    if not sample.has_intervals:
        return sample.describe()
    within = f"{sample.counts[sample.within].sum():,.0f} known only within a range"
    if not sample.suspensions:
        return f"{counted(sample.units, 'measurement')} ({within})"
    failures = counted(sample.failures, "failure")
    return f"{failures} ({within}), {counted(sample.suspensions, 'suspension')}"

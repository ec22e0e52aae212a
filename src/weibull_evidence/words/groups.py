"""The sentences on lots, repeated readings, subgroups, drift and failure modes, by code."""

from collections.abc import Callable

from weibull_evidence.stats.core.phrases import counted, percent
from weibull_evidence.stats.core.questions import Answer
from weibull_evidence.stats.models.choice import NO_LOTS_TO_COME
from weibull_evidence.stats.models.groups import FUTURE_LOTS, GAUGE_SPREAD, REPEATS, SUBGROUPS
from weibull_evidence.words.terms import GROUP_NOUNS, shape_word


def _share(share: float) -> str:
    return "over 99%" if share > 0.995 else "under 1%" if share < 0.005 else f"{share:.0%}"


def _variance(kind: str, start: str = "") -> Callable[[int, float | None], str]:
    noun = GROUP_NOUNS[kind]

    def words(groups: int, between: float | None) -> str:
        if between is None:
            return (
                f"Each of the {groups:,} {noun}s counts once, and misses if any of its rows does."
            )
        return f"{start}Of the variance, {_share(between)} lies between {noun}s."

    return words


def _repeatability(deviation: float, tolerance: float | None) -> str:
    words = f"Readings of one unit have a standard deviation of {deviation:.3g} (repeatability)"
    if tolerance is None:
        return f"{words}."
    return f"{words}, and {GAUGE_SPREAD} of those are {tolerance:.0%} of the tolerance."


def _other_answer(scope: str, answer: Answer, required: float) -> str:
    shown = "enough" if answer.passed else "not enough"
    return (
        f"For {scope} the confidence is {percent(answer.confidence, required)}, which is {shown}."
    )


def _more_groups(groups: int, kind: str, chance: float) -> str:
    odds = "an even" if chance == 0.5 else f"an {percent(chance)}"
    more = counted(groups, f"more {GROUP_NOUNS[kind]}")
    if kind == FUTURE_LOTS:
        return f"For {odds} chance of showing it for lots to come, test about {more} of this size."
    alike = "read as often" if kind == REPEATS else "of this size"
    return f"Test about {more}, {alike}, for {odds} chance of passing."


def _no_more_groups(kind: str) -> str:
    aim = "show it for lots to come" if kind == FUTURE_LOTS else "bring a pass"
    noun = GROUP_NOUNS[kind]
    return f"More {noun}s are unlikely to {aim}. Improve the product or ease the requirement."


def _drift(runs: int, left: float | None, required: float) -> str:
    cost = "the confidence is overstated"
    if left is not None:
        cost = f"{runs} runs taken as subgroups leave a confidence of {percent(left, required)}"
    return (
        "The results drift: each is more like the one before than chance allows. If the rows are "
        f"in the order made, {cost}. Find the cause, or add a Subgroup or Lot column."
    )


def _modes_in_series(shape: str | None) -> str:
    each = f"is taken to be {shape_word(shape)}" if shape else "takes its least confident shape"
    return f"A unit must survive every failure mode. Each that can be fitted {each}."


def _fix_mode(mode: str, share: float, hopeful: bool) -> str:
    more = (
        "More results may yet show compliance." if hopeful else "More testing is unlikely to help."
    )
    return f'Work on "{mode[:40]}" first: it is {_share(share)} of the risk at the limit. {more}'


def _left_out(what: str, kind: str) -> str:
    return (
        f"{what} cannot be allowed for together with {GROUP_NOUNS[kind]}s. Each is judged with the "
        "other left out, and the lower confidence stands. The truth may be lower still, so look "
        "for a margin."
    )


GROUP_SENTENCES: dict[str, Callable[..., str]] = {
    REPEATS: _variance(REPEATS, "Rows with one serial are readings of one unit. "),
    SUBGROUPS: _variance(SUBGROUPS),
    FUTURE_LOTS: _variance(FUTURE_LOTS),
    "repeatability": _repeatability,
    "counted_once": lambda kind: (
        f"The rows of each {GROUP_NOUNS[kind]} are identical, so each counts once."
    ),
    "first_readings": lambda: "Lots and subgroups are compared by each unit's first reading.",
    "identifier_as_serial": lambda column: (
        f"Rows that share an entry under {column} are alike, so they are taken as readings of one "
        "unit. If they are separate units, head it Subgroup or leave it out."
    ),
    "identifier_not_serial": lambda column: (
        f"Entries under {column} repeat, but those rows are no more alike than others, so each is "
        "taken as a separate unit. If they are readings of one unit, head it Serial."
    ),
    "lots_to_come": lambda answer, required: _other_answer("lots to come", answer, required),
    "lots_tested": lambda lots, answer, required: _other_answer(
        f"the {lots:,} lots tested", answer, required
    ),
    "no_lots_to_come": lambda cause: NO_LOTS_TO_COME[cause],
    "more_groups": _more_groups,
    "no_more_groups": _no_more_groups,
    "drift": _drift,
    "modes_differ": lambda modes, mode, share: (
        f"The slopes of the {modes} failure modes differ, so they are judged in series, which is "
        f'approximate. "{mode[:40]}" is {_share(share)} of the risk at the limit.'
    ),
    "modes_alike": lambda: "The failure modes' slopes are alike, so the modes are pooled.",
    "modes_pooled": lambda: (
        "The slopes of the failure modes differ, but that is left out: modes are judged in series "
        "only for a lower limit, with a shape and no given slope."
    ),
    "modes_in_series": _modes_in_series,
    "fix_mode": _fix_mode,
    "modes_left_out": lambda kind, inner: _left_out("Failure modes", kind),
    "inner_groups_left_out": lambda kind, inner: _left_out(inner.capitalize(), kind),
    "counted_serial": lambda place: (
        f"{place}: a row with one serial counts as several units. If the count is of readings, "
        "set it to 1, or list each reading."
    ),
}

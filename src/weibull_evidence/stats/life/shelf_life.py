"""The shelf life: the first age at which a lot's tolerance bound meets the limit.

At a reliability of 50% the bound is that of the mean, as in ICH Q1E (2003). The lot that gets
there first decides.
"""

import math
from dataclasses import dataclass

import numpy as np

from weibull_evidence.stats.checks.groups import MOST_GROUPS
from weibull_evidence.stats.core.errors import OUT_OF_RANGE, InputError, naming
from weibull_evidence.stats.core.family import COUNT, FAMILIES, LOGNORMAL, NORMAL, WEIBULL, Family
from weibull_evidence.stats.core.finding import Finding, noted, warned
from weibull_evidence.stats.core.phrases import figure
from weibull_evidence.stats.core.questions import Limits
from weibull_evidence.stats.core.sample import Flags, Floats, Indexes, Sample
from weibull_evidence.stats.fit.families import PLAUSIBLE_ODDS
from weibull_evidence.stats.life.lot_lines import AgeLine, Pooling, pool_lots
from weibull_evidence.stats.report.other_readings import settled

# Q1E's furthest extrapolation: twice the last age tested, and no more than 12 months past it.
_MOST_TIMES, _MOST_MONTHS = 2, 12
_LONGEST_STUDY_MONTHS = 120  # a later last age is in some smaller unit
_NEVER = 1000  # times the last age: a bound that is clear of the limit there sets no shelf life
_CHECK_LEVEL = 0.05  # the false alarms of each check, as for a probability plot


@dataclass(frozen=True)
class ShelfQuestion:
    limit: float
    reliability: float
    confidence: float
    side: int


@dataclass(frozen=True)
class ShelfLife:
    """`lives` has an age for each of the pooling's lines: infinite if its bound stays clear."""

    sample: Sample
    ages: Floats
    question: ShelfQuestion
    family: Family
    pooling: Pooling
    lives: list[float]

    @property
    def life(self) -> float:
        return min(self.lives)

    @property
    def last_age(self) -> float:
        return float(self.ages.max())

    @property
    def decider(self) -> int:
        return self.lives.index(self.life)

    @property
    def line(self) -> AgeLine:
        return self.pooling.fit.lines[self.decider]

    @property
    def lot_names(self) -> list[str]:
        """The name of each line's lot. There are none if one line serves all."""
        return list(self.sample.lot.names) if self.sample.lot and len(self.lives) > 1 else []

    @property
    def deciding_rows(self) -> Flags:
        lot = self.sample.lot
        return (
            lot.codes == self.decider if lot and self.lot_names else np.ones(self.ages.size, bool)
        )

    def curves(self, ages: Floats) -> tuple[Floats, Floats]:
        """The deciding line and its bound, in the units of the data."""
        asked = self.question
        bound = self.line.bound(ages, asked.reliability, asked.confidence, asked.side)
        return self.family.restore(self.line.at(ages)), self.family.restore(bound)


def find_shelf_life(sample: Sample, question: ShelfQuestion, distribution: str) -> ShelfLife:
    """With no shape named, it is the shorter of the normal's and the lognormal's, if plausible."""
    if distribution in (WEIBULL.name, COUNT):
        raise InputError(
            'distribution: a shelf life takes "normal" for a straight line, "lognormal" for a '
            'steady percentage change, or "unknown" for the shorter of the two.'
        )
    if question.reliability < 0.5 or question.confidence <= 0.5:
        raise InputError(
            "Give a reliability of 50% (the mean) or more, and a confidence above 50%."
        )
    with naming("sample"):
        ages, lots = _ages_and_lots(sample)
        settled(sample, Limits.of(question.limit, question.side))
        if distribution == LOGNORMAL.name:
            sample.require_positive()
    if distribution == LOGNORMAL.name and question.limit <= 0:
        raise InputError('limit: it is not above zero. Correct it, or choose "normal".')
    families = [NORMAL, LOGNORMAL] if sample.positive and question.limit > 0 else [NORMAL]
    fits = {}
    for family in [FAMILIES[distribution]] if distribution in FAMILIES else families:
        y = family.transform(sample.values)
        pooling = pool_lots(ages, y, sample.counts, lots)
        if not pooling.fit.squares > 1e-24 * (y * y @ sample.counts):
            raise InputError(
                "sample: the values lie exactly on a line, so their scatter is unknown. Give the "
                "single results, with all their digits."
            )
        log_jacobian = -float(y @ sample.counts) if family.logged else 0.0
        fits[family] = pooling, log_jacobian - sample.units / 2 * math.log(pooling.fit.squares)
    least = max(log_likelihood for _, log_likelihood in fits.values()) - math.log(PLAUSIBLE_ODDS)
    found = []
    for family, (pooling, log_likelihood) in fits.items():
        if log_likelihood >= least:
            limit, last = float(family.transform(question.limit)), float(ages.max())
            lives = [_crossing(line, limit, question, last) for line in pooling.fit.lines]
            found.append(ShelfLife(sample, ages, question, family, pooling, lives))
    if not found:
        raise InputError(OUT_OF_RANGE)
    return min(found, key=lambda each: each.life)


def _crossing(line: AgeLine, limit: float, asked: ShelfQuestion, last_age: float) -> float:
    """The bound is concave toward the limit, so it is clear between any two ages where it is."""

    def clear(age: float) -> bool:
        bound = float(line.bound(age, asked.reliability, asked.confidence, asked.side))
        if math.isnan(bound):
            raise InputError(OUT_OF_RANGE)
        return asked.side * (bound - limit) >= 0

    low, high = 0.0, _NEVER * last_age
    if not clear(low):
        return 0.0
    if clear(high):
        return math.inf
    while high - low > 1e-10 * last_age:
        middle = (low + high) / 2
        low, high = (middle, high) if clear(middle) else (low, middle)
    return low


def _ages_and_lots(sample: Sample) -> tuple[Floats, Indexes]:
    """Each row's age and lot, once the rows are known to suit a line."""
    ages = sample.stress
    assert ages is not None
    subgroups = sample.subgroup.codes if sample.subgroup else np.arange(ages.size)
    in_subgroup = (np.bincount(subgroups)[subgroups] > 1) & bool(np.ptp(subgroups))
    for wrong, cause in (
        (sample.low != sample.high, "a shelf life needs a measured value in every row."),
        (in_subgroup, "a shelf life cannot allow for subgroups. If they are lots, say so."),
        (~(ages >= 0), "the age must be a number, zero or more."),
    ):
        if wrong.any():
            raise InputError(f"{sample.place(int(wrong.argmax()))}: {cause} Correct it.")
    lots = sample.lot.codes if sample.lot else np.zeros(ages.size, np.intp)
    for unit in filter(None, (sample.serial, sample.identifier)):
        seen: dict[tuple[int, int], int] = {}
        for row, key in enumerate(zip(lots.tolist(), unit.codes.tolist(), strict=True)):
            if key[1] >= 0 and (first := seen.setdefault(key, row)) != row:
                again = "twice" if ages[first] == ages[row] else "at several ages"
                raise InputError(
                    f'{sample.place(row)}: unit "{unit.names[key[1]][:30]}" is measured {again}, '
                    "so its results are not independent. Keep one result a unit. If these are "
                    "different units, give each its own number."
                )
    for lot in range(lots.max() + 1):
        (rows,) = np.nonzero(lots == lot)
        if np.ptp(ages[rows]) == 0:
            raise InputError(
                f"{sample.place(int(rows[0]))}: {'this lot has' if sample.lot else 'there are'} "
                f"results only at the age {figure(ages[rows[0]])}. A line needs two ages or more."
            )
    if sample.units <= 2 * (lots.max() + 1):
        raise InputError("two results on each line show no scatter. Add results.")
    return ages, lots


def shelf_life_findings(shelf: ShelfLife) -> list[Finding]:
    """How the input was read, how far the answer reaches, and reasons to doubt the line."""
    sample, asked, fit, last = shelf.sample, shelf.question, shelf.pooling.fit, shelf.last_age
    findings = list(sample.readings)
    if not shelf.life:
        findings.append(warned("no_shelf_life"))
    elif shelf.life > _MOST_TIMES * last:
        findings.append(warned("past_q1e", last=last, most=_MOST_TIMES * last))
    elif shelf.life > last + _MOST_MONTHS and last <= _LONGEST_STUDY_MONTHS:
        findings.append(warned("past_q1e_months", last=last, most=last + _MOST_MONTHS))
    elif shelf.life > last:
        findings.append(noted("past_last_age", last=last))
    if math.isinf(shelf.life):
        findings.insert(0, warned("drifts_from_limit"))
    missed = (asked.side * (sample.values - asked.limit) < 0) & (shelf.ages <= shelf.life)
    if shelf.life and missed.any():
        place = sample.place(int(missed.argmax()))
        findings.append(warned("early_misses", units=sample.counts @ missed, place=place))
    if (p_value := fit.p_against_terms([shelf.ages**2])) < _CHECK_LEVEL:
        findings.append(warned("drift_bends", p_value=p_value))
    return findings + column_findings(shelf)


def column_findings(shelf: ShelfLife) -> list[Finding]:
    """Warn of each column that the line does not use, and whose groups lie apart from it."""
    sample, fit, findings = shelf.sample, shelf.pooling.fit, []
    columns = [each for each in sample.labels if each.codes.any()]
    for column in columns:
        groups = [(column.codes == code) * 1.0 for code in np.unique(column.codes)[:MOST_GROUPS]]
        if fit.p_against_terms(groups) < _CHECK_LEVEL / len(columns):
            findings.append(warned("lines_differ", column=column.header))
    return findings

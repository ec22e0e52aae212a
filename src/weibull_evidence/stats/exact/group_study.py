"""A sample in groups: the compliance questions for one unit from any group that could be made."""

from dataclasses import replace
from functools import cached_property

import numpy as np

from weibull_evidence.stats.core.family import BELL_CURVE, FAMILIES
from weibull_evidence.stats.core.questions import LOWER
from weibull_evidence.stats.core.sample import Floats, Indexes, Sample
from weibull_evidence.stats.exact.any_family import FamilyMethod, held_score, table_evidence
from weibull_evidence.stats.exact.count import Count
from weibull_evidence.stats.exact.group_posterior import GROUP_TABLE_DOUBT, GroupPosterior
from weibull_evidence.stats.exact.study import Engine, Study
from weibull_evidence.stats.fit.families import CandidateFits, FamilyFit, plausible_shapes


def group_least(codes: Indexes, values: Floats) -> Floats:
    least = np.full(codes.max() + 1, np.inf)
    np.minimum.at(least, codes, values)
    return least


def first_of_each(sample: Sample, codes: Indexes) -> Sample:
    """One unit from each group's first row. Those are independent."""
    first = sample.take(np.sort(np.unique(codes, return_index=True)[1]))
    return replace(first, counts=np.ones(first.counts.size))


def scatters_within(sample: Sample, codes: Indexes) -> bool:
    """Whether some group has rows that no one value explains."""
    tops, bottoms = -group_least(codes, -sample.low), group_least(codes, sample.high)
    return bool((tops - bottoms > 1e-12 * np.abs(bottoms)).any())


class GroupMethod(FamilyMethod):
    def __init__(self, sample: Sample, codes: Indexes, side: int, fit: FamilyFit) -> None:
        super().__init__(sample, side, fit)
        self.group_posterior = GroupPosterior(sample, codes, fit)
        between = self.group_posterior.between_share / self.group_posterior.groups
        self._error = (self._error**2 + 3 * between) ** 0.5

    def _one_sided(self, score: float, z: float, side: int) -> float:
        share = self.group_posterior.share_above(held_score(score), z)
        return side * table_evidence(share, GROUP_TABLE_DOUBT)

    def _two_sided(self, lower: float, upper: float, reliability: float) -> float:
        share = self.group_posterior.share_between(
            held_score(lower), held_score(upper), reliability
        )
        return table_evidence(share, GROUP_TABLE_DOUBT)


class GroupCount(Count):
    """Each group is one unit, which misses if any of its rows does."""

    def __init__(self, sample: Sample, codes: Indexes, side: int) -> None:
        low = group_least(codes, sample.low)
        high = (
            group_least(codes, sample.high) if side == LOWER else -group_least(codes, -sample.high)
        )
        super().__init__(Sample(low, high, np.ones(low.size), pass_fail=sample.pass_fail), side)
        cases = Count(sample, side)._best_cases
        self._best_cases = {side: group_least(codes, ends) for side, ends in cases.items()}


class GroupStudy(Study):
    """`codes` number the groups from 0. The fits stay those of all rows pooled, for the plot."""

    def __init__(self, sample: Sample, codes: Indexes, side: int, distribution: str) -> None:
        super().__init__(sample, side, distribution)
        self.codes, self.groups = codes, int(codes.max()) + 1
        self.count = GroupCount(sample, codes, self.side)
        self._methods: dict[str, GroupMethod] = {}

    @cached_property
    def candidates(self) -> CandidateFits:
        """By the likelihood with groups, since pooled rows would rule shapes out too soon."""
        fits = {
            name: replace(self.fit(name), log_likelihood=self.posterior(name).log_likelihood)
            for name in FAMILIES
            if self.can_answer(name)
        }
        return CandidateFits(fits, plausible_shapes(self.sample, fits))

    def can_answer(self, name: str) -> bool:
        """The posterior is proper with failures in two groups, and some scatter within one."""
        sample = self.sample
        if not super().can_answer(name):
            return False
        bounded = sample.failed & np.isfinite(FAMILIES[name].transform(sample.low))
        return np.unique(self.codes[bounded]).size > 1 and scatters_within(sample, self.codes)

    @property
    def answerable(self) -> bool:
        """Whether a shape can answer, without the work of finding which."""
        names = [self.distribution] if self.distribution in FAMILIES else FAMILIES
        return any(map(self.can_answer, names))

    def on_side(self, side: int) -> "GroupStudy":
        return type(self)(self.given, self.codes, side, self.distribution)

    def engine(self, name: str) -> GroupMethod:
        if name not in self._methods:
            self._methods[name] = GroupMethod(self.sample, self.codes, self.side, self.fit(name))
        return self._methods[name]

    def posterior(self, name: str) -> GroupPosterior:
        return self.engine(name).group_posterior


class RepeatsStudy(GroupStudy):
    """The groups are readings of one unit, so it is the units that have the family's shape.

    The group model takes them as normal, which would lose a Weibull's tail. So each unit's first
    reading says which shapes are plausible, and a Weibull claim must hold for those readings too.
    """

    def __init__(self, sample: Sample, codes: Indexes, side: int, distribution: str) -> None:
        super().__init__(sample, codes, side, distribution)
        self.veto = self.count
        self.first = Study(first_of_each(self.sample, codes), side, distribution)

    @cached_property
    def candidates(self) -> CandidateFits:
        fits = {
            name: fit for name, fit in self.first.candidates.fits.items() if self.can_answer(name)
        }
        return CandidateFits(fits, plausible_shapes(self.sample, fits))

    def can_answer(self, name: str) -> bool:
        return super().can_answer(name) and self.first.can_answer(name)

    def engines(self, name: str) -> list[Engine]:
        skewed = FAMILIES[name].base is not BELL_CURVE
        return [self.engine(name), self.first.engine(name)] if skewed else [self.engine(name)]

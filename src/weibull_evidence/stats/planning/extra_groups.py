"""How many more groups of the same size are likely to bring the confidence that is missing.

Each future is a product drawn from the posterior, and m new groups of it, summed up by their
centre and their squares between and within groups. That loses nothing for complete normal data.
Any other stand in as the normal sample with the same information.
"""

import math

import numpy as np
from scipy.special import gammaincinv, ndtr, ndtri

from weibull_evidence.stats.core.evidence import to_confidence
from weibull_evidence.stats.core.questions import Limits, Question
from weibull_evidence.stats.exact.any_family import held_score
from weibull_evidence.stats.exact.group_posterior import GroupPosterior
from weibull_evidence.stats.exact.group_study import GroupStudy
from weibull_evidence.stats.numerics.quadrature import even_chances
from weibull_evidence.stats.numerics.roots import least_whole
from weibull_evidence.stats.planning.family_futures import unit_information

_GROUP_FUTURES = 233  # evenly spread, they give a chance to about two points
_LEAST_CELL = 1e-4  # of the heaviest cell's weight: lighter ones are left out, for speed


class _GroupFutures:
    """All is in the pooled fit's scores. Futures run down, and the posterior's cells across."""

    def __init__(self, posterior: GroupPosterior, limits: Limits, reliability: float) -> None:
        fit, self.size = posterior.fit, posterior.per_group
        self.freedom = (self.size - 1) * unit_information(fit.family.base)[2]
        cells = posterior.weights > _LEAST_CELL * posterior.weights.max()
        rates, self.log_weights = posterior.rates[cells], np.log(posterior.weights[cells])
        scores = [fit.score(end) for end in (limits.lower, limits.upper)]
        lower, upper = (score if math.isinf(score) else held_score(score) for score in scores)
        means, variances = posterior.normal_approximation()
        # A group's centre is the quantile whose estimate is independent of the scale's.
        self.least, self.most, self.centres = (
            (shifts[cells] + fit.orthogonal_z) / rates
            for shifts in (*posterior.allowed_shifts(lower, upper, reliability), means)
        )
        self.variances, self.within = variances[cells] / rates**2, rates**-2
        self.between = (posterior.ratios[cells] ** 2 + 1 / self.size) * self.within

        mu, sigma, tau = (x[:, None] / fit.scale for x in posterior.parameter_draws(_GROUP_FUTURES))
        self.true_centres = mu - fit.location / fit.scale + fit.orthogonal_z * sigma
        self.true_within, self.true_between = sigma**2, tau**2 + sigma**2 / self.size
        by_cell, _, *self.chances = even_chances(_GROUP_FUTURES, 4)[..., None]
        self.chances.append(np.random.RandomState(1973).permutation(by_cell))

    def passing(self, m: int, confidence: float) -> float:
        """The share of futures in which m more groups reach the confidence."""
        by_centre, by_between, by_within = self.chances
        centres = self.true_centres + ndtri(by_centre) * np.sqrt(self.true_between / m)
        both, surprise = self.variances + self.between / m, centres - self.centres
        logs = self.log_weights - (surprise**2 / both + np.log(both)) / 2
        for freedom, chances, truth, variances in (
            (m - 1, by_between, self.true_between, self.between),
            (m * self.freedom, by_within, self.true_within, self.within),
        ):
            if freedom:
                squares = 2 * gammaincinv(freedom / 2, chances) * truth
                logs -= (freedom * np.log(variances) + squares / variances) / 2
        weights = np.exp(logs - logs.max(axis=1, keepdims=True))
        means = self.centres + surprise * (self.variances / both)
        deviations = np.sqrt(self.variances * self.between / (m * both))
        most, least = (
            float(end[0] > 0) if np.isinf(end[0]) else ndtr((end - means) / deviations)
            for end in (self.most, self.least)
        )
        reached = (weights * np.maximum(most - least, 0)).sum(axis=1) / weights.sum(axis=1)
        return float(np.mean(reached >= confidence))


def groups_to_add(study: GroupStudy, question: Question, chance: float, most: int) -> int | None:
    """The fewest extra groups with that chance of a pass, or None if `most` will not do.

    Among several shapes, it plans for the one that asks for most.
    """
    limits, reliability, groups = question.limits, question.reliability, 0
    evidences = {name: study.method(name).evidence(limits, reliability) for name in study.deciders}
    short = sorted((e, name) for name, e in evidences.items() if not question.answer(e).passed)
    # Endless testing passes just when the product complies, so its chance is today's confidence.
    if short and to_confidence(short[0][0]) <= chance:
        return None
    for _, name in short:
        futures = _GroupFutures(study.posterior(name), limits, reliability)

        def enough(m: int, futures: _GroupFutures = futures) -> bool:
            return futures.passing(m, question.required.confidence) >= chance

        if not (groups and enough(groups)):
            if (found := least_whole(enough, groups, most, 0.05)) is None:
                return None
            groups = found
    return groups

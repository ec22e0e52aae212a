"""How many more units, run to failure, are likely to bring the confidence that is missing."""

from collections.abc import Callable

import numpy as np
from scipy.special import betainc, betaincinv

from weibull_evidence.stats.core.evidence import EVIDENCE_TOLERANCE, to_confidence
from weibull_evidence.stats.core.family import COUNT
from weibull_evidence.stats.core.questions import Limits
from weibull_evidence.stats.exact.count import Tally, misses_allowed
from weibull_evidence.stats.exact.study import IntegralMethod, Study
from weibull_evidence.stats.numerics.quadrature import even_chances
from weibull_evidence.stats.numerics.roots import least_whole
from weibull_evidence.stats.planning.family_futures import FamilyFutures
from weibull_evidence.stats.planning.weibull_futures import WeibullFutures

USUAL_CHANCE = 0.8
_MOST_EXTRA = 1_000_000


def units_to_add(
    study: Study,
    limits: Limits,
    reliability: float,
    wanted: float,
    chance: float,
    most: int = _MOST_EXTRA,
) -> int | None:
    """The fewest extra units with that chance of reaching the wanted evidence, for one limit.

    It is 0 if the evidence is reached, and None if `most` will not do. Among several shapes,
    it plans for the one that asks for most.
    """
    evidences = {name: study.method(name).evidence(limits, reliability) for name in study.deciders}
    short = sorted((e, name) for name, e in evidences.items() if e < wanted - EVIDENCE_TOLERANCE)
    if study.count.contradicts(limits, reliability) and (wanted >= 0 or not short):
        return None
    if not short:
        return 0
    # Endless testing passes just when the product complies, so its chance is today's confidence.
    # Only a required confidence under a half can be reached more often than that, by luck.
    if to_confidence(short[0][0]) <= chance * (1 if wanted >= 0 else to_confidence(wanted)):
        return None
    units: int | None = 0
    for _, name in short:
        enough = _enough(study, name, limits, reliability, wanted, chance)
        if units == 0 or (units and not enough(units)):
            units = least_whole(enough, units or 0, most, 0 if name == COUNT else 0.02)
    return units


def _enough(
    study: Study, name: str, limits: Limits, reliability: float, wanted: float, chance: float
) -> Callable[[int], bool]:
    if name == COUNT:
        tally = study.count.tally(limits)
        return lambda m: _count_passing(tally, m, reliability, wanted) >= chance
    engine, limit, confidence = study.engine(name), limits.ends[study.side], to_confidence(wanted)
    if isinstance(engine, IntegralMethod):
        weibull = WeibullFutures(engine.exact, limit, reliability, confidence)
        return lambda m: weibull.enough(m, chance)
    futures = FamilyFutures(engine, limit, reliability)
    return lambda m: futures.passing(m, confidence) >= chance


def _count_passing(tally: Tally, m: int, reliability: float, wanted: float) -> float:
    """The chance of few enough misses among m more, over the rates that the count leaves open."""
    spare = misses_allowed(int(tally.met + tally.against) + m, reliability, wanted) - tally.against
    if spare < 0 or not tally.met:
        return 0.0
    if spare >= m:
        return 1.0
    meeting = betaincinv(tally.met, tally.against + 1, even_chances(400, 1)[0])
    return float(np.mean(betainc(m - spare, spare + 1, meeting)))

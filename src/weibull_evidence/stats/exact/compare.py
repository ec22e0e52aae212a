"""Two designs' lives under one unknown slope b: C = E[I(S2 / (S1 + S2); r2, r1)].

S is a sample's sum of x^b, r its failures and I the regularized incomplete beta function. The mean
is over the posterior of b, which extends Lawless, Technometrics 20 (1978), to two samples.
"""

import numpy as np
from scipy.special import betainc, expit

from weibull_evidence.stats.core.errors import InputError
from weibull_evidence.stats.core.evidence import evidence_of_tails
from weibull_evidence.stats.core.sample import Floats, Sample
from weibull_evidence.stats.core.weibull import log_ratio
from weibull_evidence.stats.exact.slope_posterior import SlopePosterior, Slopes
from weibull_evidence.stats.fit.power_sums import PowerSums


def longer_evidence(first: Sample, second: Sample) -> float:
    """Evidence that the second design outlasts the first."""
    r1, r2 = first.failures, second.failures
    if not (r1 and r2 and (first.shows_slope or second.shows_slope)):
        raise InputError(
            "Comparing lives needs a failure in each sample and two distinct failure values in "
            f"one. The first has {first.describe()}; the second {second.describe()}. Test on."
        )
    posterior = SlopePosterior([PowerSums(first), PowerSums(second)], r1 + r2 - 3)
    shift = log_ratio(second.largest, first.largest)

    def log_chance(longer: bool) -> float:
        def log_g(slopes: Slopes) -> Floats:
            odds = slopes.log_sums[1] - slopes.log_sums[0] + slopes.values * shift
            chance = betainc(r2, r1, expit(odds)) if longer else betainc(r1, r2, expit(-odds))
            logs: Floats = np.log(np.maximum(chance, 1e-300))
            return logs

        return posterior.log_mean(log_g)

    return evidence_of_tails(log_chance, shift > 0)

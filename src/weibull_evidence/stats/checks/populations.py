"""Survivors that far outlast what the failures predict, as a second population would.

Stop the test at its last failure, and weigh the products that those data allow. The posterior
predictive chance that every survivor then runs as long as it did is the p-value.
"""

import math
from dataclasses import replace

import numpy as np

from weibull_evidence.stats.core.family import FAMILIES
from weibull_evidence.stats.core.finding import Finding, warned
from weibull_evidence.stats.core.sample import Floats
from weibull_evidence.stats.exact.posterior import LocationScalePosterior
from weibull_evidence.stats.exact.study import Study
from weibull_evidence.stats.fit.families import FamilyFit, can_fit, fit_family

POPULATION_TEST_LEVEL = 0.01
_DRAWS = 1000  # evenly spread, so they resolve a chance of a tenth of the level


def _log_likelihoods(fit: FamilyFit, locations: Floats, scales: Floats) -> Floats:
    likelihood = fit.likelihood
    shifts, rates = (locations - likelihood.centre) / scales, likelihood.unit / scales
    return likelihood.at(shifts, rates) + likelihood.log_jacobian


def population_findings(study: Study) -> list[Finding]:
    """Warn if the survivors surprise every shape that decides."""
    sample = study.sample
    if not (sample.failures and sample.timed) or study.slope is not None:
        return []
    last = float(sample.failure_values.max())
    stopped = replace(sample, low=np.minimum(sample.low, last))
    for name in study.deciders:
        if not can_fit(stopped, FAMILIES[name]):
            return []
        whole, early = study.fit(name), fit_family(stopped, FAMILIES[name])
        # The fit alone is surprised sooner than the whole posterior, and is much quicker to ask.
        if whole.log_likelihood - early.log_likelihood > math.log(POPULATION_TEST_LEVEL) / 2:
            return []
        draws = LocationScalePosterior(stopped, early).parameter_draws(_DRAWS)
        survival = np.exp(_log_likelihoods(whole, *draws) - _log_likelihoods(early, *draws))
        if survival.mean() > POPULATION_TEST_LEVEL:
            return []
    survivors = int(sample.counts @ (sample.values > last))
    return [warned("two_populations", survivors=survivors, last=last, longest=sample.largest)]

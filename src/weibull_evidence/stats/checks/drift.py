"""Drift: results that follow each other more closely than independent ones would.

With z the normal scores in row order, d = sum (z[i+1] - z[i])^2 / sum z^2 is near 2 for independent
results, and 1 - d/2 has the variance (n - 2) / (n^2 - 1): von Neumann, Annals of Mathematical
Statistics 12 (1941).
"""

import math
from contextlib import suppress

import numpy as np
from scipy.special import ndtri

from weibull_evidence.stats.core.errors import InputError
from weibull_evidence.stats.core.evidence import to_confidence
from weibull_evidence.stats.core.finding import Finding, warned
from weibull_evidence.stats.core.questions import Question
from weibull_evidence.stats.core.sample import Floats
from weibull_evidence.stats.exact.group_study import GroupStudy
from weibull_evidence.stats.exact.study import Study

LEAST_FOR_DRIFT = 20
DRIFT_SCORE = 2.326  # which 1% of independent samples exceed
DRIFT_RUNS = 5


def drift_score(values: Floats) -> float:
    """In standard errors. Tied values share their middle rank."""
    n = values.size
    _, level, ties = np.unique(values, return_inverse=True, return_counts=True)
    z = ndtri((ties.cumsum() - ties / 2 + 1 / 8) / (n + 1 / 4))[level]  # Blom's scores
    steps, z = np.diff(z), z - z.mean()
    return float(1 - steps @ steps / (z @ z) / 2) / math.sqrt((n - 2) / (n * n - 1))


def drift_findings(study: Study, question: Question) -> list[Finding]:
    """With the confidence that is left when equal runs of rows are taken as subgroups."""
    sample = study.given
    values, n = sample.values, sample.counts.size
    if not sample.complete or n < LEAST_FOR_DRIFT or n < sample.units:
        return []
    steps = np.diff(values)
    if steps.min() >= 0 or steps.max() <= 0 or drift_score(values) <= DRIFT_SCORE:
        return []
    left = None
    with suppress(InputError):
        runs = GroupStudy(sample, np.arange(n) * DRIFT_RUNS // n, study.side, study.distribution)
        left = to_confidence(runs.method().evidence(question.limits, question.reliability))
    return [warned("drift", runs=DRIFT_RUNS, left=left, required=question.required.confidence)]

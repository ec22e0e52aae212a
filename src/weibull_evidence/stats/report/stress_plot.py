"""What the two pictures of an accelerated test show: life against stress, and the levels."""

from contextlib import suppress
from dataclasses import dataclass

import numpy as np

from weibull_evidence.stats.core.errors import InputError
from weibull_evidence.stats.core.questions import Limits, Question
from weibull_evidence.stats.core.sample import Flags, Floats, Sample
from weibull_evidence.stats.exact.combined import LeastOf
from weibull_evidence.stats.fit.ranks import rank_failures
from weibull_evidence.stats.report.plot_points import plotted_failures
from weibull_evidence.stats.stress.line import StressLine
from weibull_evidence.stats.stress.posterior import StressMethod
from weibull_evidence.stats.stress.study import StressStudy

LEVEL_POINTS = 20
BOUND_POINTS = 5


@dataclass(frozen=True)
class StressLevel:
    """One tested stress, or a range of them, whose figures are then those at its mean.

    `acceleration` is life in use over life here. A shape that is not of logs has no such factor.
    """

    lowest: float
    highest: float
    units: int
    failures: int
    location: float
    median: float
    acceleration: float | None


def median_at(line: StressLine, g: Floats | float) -> Floats:
    return line.family.restore(
        line.location(g) + line.scale * line.family.base.quantile(np.log(0.5))
    )


def stress_levels(line: StressLine, use: float) -> list[StressLevel]:
    test, levels = line.test, []
    for number, (sample, g) in enumerate(zip(test.by_level, test.level_g.tolist(), strict=True)):
        stresses = test.stresses[test.levels == number]
        levels.append(
            StressLevel(
                float(stresses.min()),
                float(stresses.max()),
                sample.units,
                sample.failures,
                float(line.location(g)),
                float(median_at(line, g)),
                float(np.exp(line.tilt * (use - g))) if line.family.logged else None,
            )
        )
    return levels


def _thinned(points: Floats, most: int) -> Floats:
    count = points.shape[1]
    return points[:, np.linspace(0, count - 1, min(count, most)).round().astype(int)]


def level_points(line: StressLine) -> list[Floats]:
    """For each level, values over median ranks. A range of stresses is carried to its mean."""
    test = line.test
    sample: Sample = line.carried_to(test.level_g[test.levels]) if test.grouped else test.sample
    found = []
    for number in range(test.level_count):
        level, points = sample.take(test.levels == number), np.empty((2, 0))
        if level.failures:
            ranks = rank_failures(level) if level.rankable else None
            points = np.array(plotted_failures(level, ranks, line.family))
        found.append(_thinned(points, LEVEL_POINTS))
    return found


def stress_points(line: StressLine, rows: Flags, most: int) -> Floats:
    """A row of values over a row of stresses, with equal points as one."""
    test = line.test
    pairs = np.unique(test.stresses[rows] + 1j * test.sample.values[rows])
    return _thinned(np.array([pairs.imag, pairs.real]), most)


def bound_in_stress(
    study: StressStudy, shape: str, question: Question
) -> list[tuple[float, float, Limits]]:
    """The stress, the median and the limits shown, from the stress of use across the whole test."""
    line, test = study.stress_line(shape), study.test
    places = np.linspace(min(study.g, test.g.min()), max(study.g, test.g.max()), BOUND_POINTS)
    if study.g not in places:
        places[1 + np.abs(places[1:-1] - study.g).argmin()] = study.g
    deciding, curve = [*map(study.stress_line, study.deciders)], []
    for g in places.tolist():
        with suppress(InputError):
            method = study.method()
            if g != study.g:
                method = LeastOf([StressMethod(each, study.side, g) for each in deciding])
            limits = method.limit(question.reliability, question.required.evidence)
            curve.append((float(test.stress_at(g)), float(median_at(line, g)), limits))
    return curve

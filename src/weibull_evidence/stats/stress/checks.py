"""Checks of the line: one scale at every level, and no bend. Both are likelihood ratios.

Three nested models are fitted: the line, a location for each level, and a scale for each too
(Nelson, Accelerated Testing, 1990). The ratios become the F test and Bartlett's test on complete
normal data, and otherwise take the same corrections with the failures as the sample's size.
"""

import math

import numpy as np
from scipy.special import chdtrc, fdtrc

from weibull_evidence.stats.core.errors import InputError
from weibull_evidence.stats.core.finding import Finding, noted, warned
from weibull_evidence.stats.core.sample import Floats, Sample
from weibull_evidence.stats.fit.goodness import FALSE_ALARM_RATE
from weibull_evidence.stats.stress.line import StressLine
from weibull_evidence.stats.stress.regression import ABOVE_ROW, BELOW_ROW, maximize_likelihood

FAR_STRESS = 2  # times the range of g that has failures. Common test plans reach about one.


def check_line(line: StressLine) -> tuple[Finding, Finding]:
    """Whether the line is straight, and whether the levels share their scatter."""
    rows, count = line.rows, line.test.level_count
    member = rows.levels[:, None] == np.arange(count)
    failures = (rows.counts * (rows.kinds != ABOVE_ROW)) @ member
    spare = failures.sum() - np.count_nonzero(failures)
    straight, alike = noted("line_assumed"), noted("scatter_assumed")

    def peak(scale_of: Floats, start: Floats) -> tuple[Floats, float]:
        design = np.hstack([rows.u[:, None] * scale_of, -1.0 * member])
        rate_design = np.hstack([scale_of, 0.0 * member])
        peaks, values, _ = maximize_likelihood(rows, design, rate_design, start[None], settled=1e-3)
        return peaks[0], float(values[0])

    try:
        theta, by_level = peak(np.ones((rows.u.size, 1)), np.append(1, 9 * (failures == 0)))
    except InputError:  # no level shows any scatter of its own
        return straight, alike
    if count > 2 and spare:
        ratio = 2 * (by_level - rows.log_terms(rows.u, np.ones(1)) @ rows.counts)
        f_ratio = math.expm1(min(max(ratio, 0) / failures.sum(), 500)) * spare / (count - 2)
        straight = _tested("line_straight", "line_bends", fdtrc(count - 2, spare, f_ratio))

    # A level has a scale of its own if two failures have two ends, and no value suits every row.
    lows = np.where(member & (rows.kinds != BELOW_ROW)[:, None], rows.u[:, None], -np.inf)
    highs = np.where(member.T & (rows.kinds != ABOVE_ROW), rows.u + rows.widths, np.inf)
    own = (rows.counts * (rows.kinds < BELOW_ROW)) @ member > 1
    own &= lows.max(axis=0) > highs.min(axis=1) + 1e-6
    if (scales := int(own.sum())) > 1:
        scale_of = 1.0 * member[:, own]
        scale_of[:, failures[own].argmax()] += 1 - scale_of.sum(axis=1)
        _, apart = peak(scale_of, np.append(np.full(scales, theta[0]), theta[1:]))
        freedoms = failures[own] - 1
        bartlett = 1 + ((1 / freedoms).sum() - 1 / freedoms.sum()) / (3 * (scales - 1))
        ratio = 2 * max(apart - by_level, 0) * (freedoms / failures[own]).mean() / bartlett
        alike = _tested("scatter_alike", "scatter_differs", chdtrc(scales - 1, ratio))
    return straight, alike


def _tested(good: str, bad: str, p_value: float) -> Finding:
    if p_value > FALSE_ALARM_RATE:
        return noted(good, p_value=float(p_value))
    return warned(bad, p_value=float(p_value))


def check_direction(line: StressLine) -> list[Finding]:
    return [warned("rises_with_stress")] if line.tilt * line.test.law.rising > 0 else []


def check_stress_reach(g: float) -> Finding:
    """How far the scaled stress of use lies outside the stresses with failures."""
    ranges = (abs(g) - 1) / 2
    if ranges > FAR_STRESS:
        return warned("far_stress", ranges=ranges)
    return noted("some_stress_reach", ranges=ranges) if ranges > 1e-9 else noted("stress_within")


def left_out_findings(sample: Sample) -> list[Finding]:
    """Warn of each column of groups, since the line takes all units as independent and alike."""
    return [
        warned("groups_left_out", role=role)
        for role, column in (
            ("lot", sample.lot),
            ("subgroup", sample.subgroup),
            ("mode", sample.mode),
        )
        if column is not None and np.unique(column.codes[column.codes >= 0]).size > 1
    ]

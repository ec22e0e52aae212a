"""C = P(b > standard | data), and its quantiles, under the posterior in `slope_posterior.py`."""

import math

import numpy as np

from weibull_evidence.stats.core.evidence import evidence_of_tails
from weibull_evidence.stats.core.sample import Floats, Sample
from weibull_evidence.stats.core.weibull import scaled_value
from weibull_evidence.stats.exact.slope_posterior import SlopePosterior, Slopes, slope_posterior_of
from weibull_evidence.stats.numerics.quadrature import even_nodes, log_integral
from weibull_evidence.stats.numerics.roots import solve_rising


def exact_slope_evidence(sample: Sample, standard: float) -> float:
    """Evidence that the true slope is above the standard."""
    posterior, edge = slope_posterior_of(sample), math.log(standard)
    return evidence_of_tails(
        lambda up: _log_slope_tail(posterior, edge, up), edge < posterior.centre
    )


def exact_slope_bound(sample: Sample, evidence: float, side: int) -> float:
    """The slope that the true one exceeds (side LOWER) or stays below, with that evidence."""
    posterior, up = slope_posterior_of(sample), side * evidence < 0
    target = -float(np.logaddexp(0, abs(evidence)))

    def miss(edge: float) -> tuple[float, float]:
        log_tail = _log_slope_tail(posterior, edge, up)
        rate = math.exp(_log_slope_density(posterior, edge) - log_tail)
        return (target - log_tail if up else log_tail - target), rate

    return scaled_value(1.0, solve_rising(miss, posterior.centre, 2 * posterior.spread))


def steeper_evidence(first: Sample, second: Sample) -> float:
    """Evidence that the second sample's true slope is above the first's."""
    narrow, wide, sign = slope_posterior_of(first), slope_posterior_of(second), 1
    if narrow.spread > wide.spread:
        narrow, wide, sign = wide, narrow, -1
    points, sizes = np.polynomial.legendre.leggauss(10)

    def log_chance(up: bool) -> float:
        def log_tails(slopes: Slopes) -> Floats:
            """The wide posterior's tail beyond each node, gathered one gap at a time."""
            nodes = np.log(slopes.values)[:: -1 if up else 1]
            half = (nodes[1] - nodes[0]) / 2
            inside = (nodes[:-1, None] + half * (1 + points)).ravel()
            terms = wide.at(inside).log_weights.reshape(-1, points.size) + np.log(sizes * abs(half))
            gaps = np.logaddexp.reduce(terms, axis=1) - wide.log_total
            tails = np.logaddexp.accumulate(np.append(_log_slope_tail(wide, nodes[0], up), gaps))
            return np.maximum(tails[:: -1 if up else 1], -700.0)

        return narrow.log_mean(log_tails)

    return sign * evidence_of_tails(log_chance, wide.centre > narrow.centre)


def _log_slope_density(posterior: SlopePosterior, edge: float) -> float:
    return float(posterior.at(np.array([edge])).log_weights[0]) - posterior.log_total


def _log_slope_tail(posterior: SlopePosterior, edge: float, up: bool) -> float:
    """ln of the posterior above (or below) the slope exp(edge)."""
    outward = edge > posterior.centre
    log_tail = _log_slope_density(posterior, edge)
    if log_tail > -800:  # further out, the density alone says that nothing is left
        # The substitution ln b = edge +- spread x exp(v) turns the half line into a whole one.
        def log_f(v: Floats) -> Floats:
            away = np.exp(v) * (posterior.spread if outward else -posterior.spread)
            return posterior.at(edge + away).log_weights + v

        log_tail = log_integral(log_f, even_nodes(-25, 3.6, 0.2))[0]
        log_tail += math.log(posterior.spread) - posterior.log_total
    return log_tail if up == outward else math.log1p(-math.exp(log_tail))

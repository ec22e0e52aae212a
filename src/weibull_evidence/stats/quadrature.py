"""Integrals of smooth one-humped functions, in logs."""

import math
from collections.abc import Callable

import numpy as np

from weibull_evidence.stats.errors import OUT_OF_RANGE, InputError
from weibull_evidence.stats.sample import Floats

_NEGLIGIBLE = 21.0  # a node this far below the peak, in logs, adds under 1e-9 of the integral


def even_nodes(low: float, high: float, step: float) -> Floats:
    return low + step * np.arange(math.ceil((high - low) / step) + 1.0)


def log_integral(log_f: Callable[[Floats], Floats], nodes: Floats) -> tuple[float, Floats]:
    """ln of the integral of exp(log_f) over the real line, and the nodes that gave it.

    The trapezoid rule converges geometrically once evenly spaced nodes span the hump and resolve
    its curvature. Nodes that do both are kept, so a caller can reuse its sums; others are moved.

    >>> total, _ = log_integral(lambda x: -((x - 40) ** 2) / 2, even_nodes(-3, 3, 2))
    >>> round(math.exp(total) / math.sqrt(2 * math.pi), 8)
    1.0
    """
    for _ in range(80):
        logs = np.fmax(log_f(nodes), -1e300)
        peak = float(logs.max())
        drop = peak - logs
        matter = (drop < _NEGLIGIBLE).nonzero()[0]
        first, last = int(matter[0]), int(matter[-1])
        step = float(nodes[-1] - nodes[0]) / (nodes.size - 1)
        low, high = nodes[first] - 2 * step, nodes[last] + 2 * step
        if first == 0 or last == nodes.size - 1:
            width = max(high - low, (nodes[-1] - nodes[0]) * (last - first < 3) * 2)
            low, high = low - width * (first == 0), high + width * (last == nodes.size - 1)
            step = max(step, (high - low) / (nodes.size + 16))
        else:
            # A second difference of 0.8 leaves an error of exp(-2 pi^2 / 0.8) on a bell curve.
            inner = drop[first : last + 1]
            bend = np.abs(drop[first - 1 : last] - 2 * inner + drop[first + 1 : last + 2])
            excess = float((bend / (0.8 + 0.12 * inner)).max())
            if excess <= 1:
                return peak + math.log(float(np.exp(-inner).sum()) * step), nodes
            step /= min(1.2 * math.sqrt(excess), 8)
        if not 0 < high - low < 2e5 * step:
            break
        nodes = even_nodes(low, high, step)
    raise InputError(OUT_OF_RANGE)

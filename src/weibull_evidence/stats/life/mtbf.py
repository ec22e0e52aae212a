"""MTBF >= 2 T / chi-square(C; 2 r + 2), for r failures in a test stopped after T hours.

The failure rate is taken as constant. The bound is Epstein's, Technometrics 2 (1960), 447-454.
"""

from scipy.special import gammaincinv


def mtbf_bound(hours: float, failures: int, confidence: float) -> float:
    """With no failure, it takes 2.3 times the MTBF to show it at 90%.

    >>> round(mtbf_bound(2302.585, 0, 0.9))
    1000
    """
    return hours / float(gammaincinv(failures + 1, confidence))

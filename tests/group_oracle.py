"""The group model on a plain grid, with scipy's distributions and nothing of the package."""

import numpy as np
from scipy import stats
from scipy.special import ndtr

CURVES = {"weibull": stats.gumbel_l, "lognormal": stats.norm, "normal": stats.norm}


def confidence(groups, lower, upper, reliability, shape):
    """`groups` are lists of (low, high). Either limit may be None."""
    curve = CURVES[shape]
    with np.errstate(all="ignore"):
        to_y = np.asarray if shape == "normal" else lambda x: np.log(np.maximum(x, 0))
        groups = [to_y(np.array(group, float)) for group in groups]
        lower = -np.inf if lower is None else to_y(lower)
        upper = np.inf if upper is None else to_y(upper)
        return _posterior_share(groups, lower, upper, reliability, curve)


def _posterior_share(groups, lower, upper, reliability, curve):
    rows = np.concatenate(groups)
    known = rows[np.isfinite(rows)]
    centre, spread = known.mean(), known.std()
    per_group = max(np.isfinite(rows[:, 1]).sum() / len(groups), 1)
    # Each group's own location lies in one of these cells. The outer two run to infinity.
    edges = centre + spread * np.sinh(np.linspace(-4, 4, 501))
    own = np.concatenate([[-1e9], (edges[1:] + edges[:-1]) / 2, [1e9]])
    steps, met, total = np.linspace(-5, 5, 241), 0.0, 0.0
    for sigma in spread * np.exp(np.linspace(-2.6, 2.2, 37)):
        cdf = lambda y, sigma=sigma: curve.cdf((y - own) / sigma)  # noqa: E731
        pdf = lambda y, sigma=sigma: curve.pdf(np.minimum((y - own) / sigma, 30)) / sigma  # noqa: E731
        table = [np.prod([pdf(a) if a == b else cdf(b) - cdf(a) for a, b in g], 0) for g in groups]
        table = np.array([*table, cdf(upper) - cdf(lower)]).T
        for lam in np.arange(0.125, 16, 0.25):
            tau = sigma * np.sqrt(np.expm1(lam) * curve.var() / per_group)
            width = np.sqrt((tau**2 + sigma**2 / per_group) / len(groups))
            mu = centre + width * np.sinh(steps)
            kernel = np.diff(ndtr((edges - mu[:, None]) / tau), prepend=0, append=1)
            *likelihoods, inside = (kernel @ table).T
            weights = np.prod(likelihoods, 0) * width * np.cosh(steps)
            # The share of each step in mu that meets the requirement.
            margin = stats.norm.ppf(inside.clip(1e-15, 1 - 1e-15)) - stats.norm.ppf(reliability)
            meets = (0.5 + margin / (np.abs(np.gradient(margin)) + 1e-12)).clip(0, 1)
            met, total = met + weights @ meets, total + weights.sum()
    return met / total

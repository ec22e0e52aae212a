"""Maximum likelihood for any family, and which families the data leave plausible."""

import math
from dataclasses import dataclass

import numpy as np

from weibull_evidence.stats.core.errors import OUT_OF_RANGE, InputError
from weibull_evidence.stats.core.family import (
    BELL_CURVE,
    FAMILIES,
    NORMAL,
    WEIBULL,
    Family,
)
from weibull_evidence.stats.core.sample import Floats, Sample
from weibull_evidence.stats.fit.likelihood import Likelihood
from weibull_evidence.stats.numerics.roots import solve_peaks

PLAUSIBLE_ODDS = 1000  # against the likeliest family
CLEAR_OF_ZERO = 4  # scales, for a family that allows negative values to describe positive ones
WEIBULL_ODDS = 5  # over both other shapes, for a Weibull to describe a dimension
_LEAST_TREND = 1.645  # standard errors: the one-sided 5% level
_STENCIL = np.array([-1.0, 0.0, 1.0])


@dataclass(frozen=True)
class FamilyFit:
    """`location` and `scale` describe y, which is x or ln x.

    `se_log_scale` is the standard error of ln scale, and 0 for a scale that was given.
    `orthogonal_z` is the z about which the fitted line turns as the scale changes.
    """

    family: Family
    location: float
    scale: float
    log_likelihood: float
    likelihood: Likelihood
    se_log_scale: float = 0.0
    orthogonal_z: float = 0.0

    def score(self, x: float) -> float:
        return (float(self.family.transform(x)) - self.location) / self.scale

    def value(self, z: Floats | float) -> Floats:
        return self.family.restore(self.location + self.scale * z)

    def fraction_below(self, x: float) -> float:
        return float(np.exp(self.family.base.log_cdf(self.score(x))))

    def placed(self, shift: Floats, rate: Floats) -> tuple[Floats, Floats]:
        """The likelihood's own shift and rate, for a product with z = rate x score - shift."""
        own_rate = rate * (self.likelihood.unit / self.scale)
        return shift + rate * ((self.location - self.likelihood.centre) / self.scale), own_rate


@dataclass(frozen=True)
class CandidateFits:
    """Every family that can be fitted, by name, and the plausible ones, likeliest first."""

    fits: dict[str, FamilyFit]
    plausible: list[str]


def can_fit(sample: Sample, family: Family) -> bool:
    """Whether the data determine both location and scale.

    That takes two failures, and no one value that every row allows. Where no failure has two known
    ends, as when units are inspected once, the share failed must also rise with age.
    """
    if sample.pass_fail or (family.logged and not sample.positive):
        return False
    if not sample.has_intervals:
        return sample.shows_slope
    top, bottom = sample.low.max(), sample.high.min()
    if sample.failures < 2 or top - bottom <= 1e-12 * abs(bottom):
        return False
    bounded = sample.failed & np.isfinite(family.transform(sample.low))
    return bool(bounded.any() or _trend(sample, family) > _LEAST_TREND)


def _trend(sample: Sample, family: Family) -> float:
    """Cochran and Armitage's statistic for the share found failed against the age."""
    y, share = family.transform(sample.values), sample.failures / sample.units
    y = y - np.average(y, weights=sample.counts)
    variance = share * (1 - share) * (sample.counts @ y**2)
    return float(sample.counts @ (y * sample.failed) / np.sqrt(variance))


def require_fit(sample: Sample, family: Family) -> None:
    sample.require_numbers()
    if family.logged:
        sample.require_positive()
    if not sample.has_intervals:
        sample.require_slope()
    elif not can_fit(sample, family):
        raise InputError(
            "A fit needs two failures, and rows that no single value could explain. With units "
            "inspected once, more must have failed at the later ages. Add results, or judge these "
            "by the count."
        )


def fit_family(sample: Sample, family: Family) -> FamilyFit:
    """Newton's method on differences. Each step is taken in the latest fit's own z.

    >>> lives = np.array([1.0, 2, 3, 6])
    >>> fit = fit_family(Sample.of(lives, lives > 0, np.ones(4)), FAMILIES["normal"])
    >>> round(fit.location, 6), round(fit.scale**2, 6)
    (3.0, 3.5)
    """
    likelihood, nudge = Likelihood(sample, family), 1e-4
    shift, rate = _flat_start(sample, likelihood)

    def moved(slide: Floats, stretch: Floats) -> Floats:
        return likelihood.at(shift * (1 + stretch) + slide, rate * (1 + stretch))

    for _ in range(200):
        near = moved(nudge * _STENCIL[:, None], nudge * _STENCIL[None, :])
        by_slide, by_stretch = near[:, 1], near[1]
        g1, g2 = (float(f[2] - f[0]) / (2 * nudge) for f in (by_slide, by_stretch))
        h11, h22 = (float(2 * f[1] - f[0] - f[2]) / nudge**2 for f in (by_slide, by_stretch))
        h12 = float(near[0, 2] + near[2, 0] - near[0, 0] - near[2, 2]) / (4 * nudge**2)
        # Where rounding hides the curvature, these floors still send the step uphill.
        floor = 1e-7 * (1 + abs(float(near[1, 1])))
        h11 = max(h11, floor)
        orthogonal_z = -h12 / h11
        h22 = max(h22 + orthogonal_z * h12, floor)
        stretch = (g2 + orthogonal_z * g1) / h22
        slide = g1 / h11 + orthogonal_z * stretch
        size = max(abs(slide), abs(stretch))
        length = 1.0
        if size > 1e-3:
            lengths = min(1.0, 0.8 / max(-stretch, 1e-9), 30 / size) * 2.0 ** -np.arange(10)
            gains = np.nan_to_num(moved(slide * lengths, stretch * lengths), nan=-np.inf)
            length = float(lengths[gains.argmax()])
        shift, rate = shift * (1 + length * stretch) + length * slide, rate * (1 + length * stretch)
        if size < 1e-6:
            return _fit_at(family, likelihood, shift, rate, h22**-0.5, orthogonal_z)
    raise InputError(OUT_OF_RANGE)


def _flat_start(sample: Sample, likelihood: Likelihood) -> tuple[float, float]:
    """A line as flat as the data are wide, through the share that has failed."""
    if sample.complete and likelihood.base is BELL_CURVE:  # the peak itself
        mean, deviation = likelihood.moments()
        return mean / deviation, 1 / deviation
    share = math.log(sample.failures / (sample.units + sample.failures))
    return -float(likelihood.base.quantile(share)), 1.5


def fit_location(sample: Sample, family: Family, scale: float) -> FamilyFit:
    """The fit with a given scale. It needs a failure, and a unit known to have reached a value."""
    likelihood = Likelihood(sample, family)
    rate = np.array([likelihood.unit / scale])
    shift, _ = solve_peaks(lambda shifts: likelihood.at(shifts, rate), rate.copy())
    return _fit_at(family, likelihood, float(shift[0]), float(rate[0]))


def _fit_at(
    family: Family, likelihood: Likelihood, shift: float, rate: float, *shape: float
) -> FamilyFit:
    scale = likelihood.unit / rate
    peak = float(likelihood.at(np.array(shift), np.array(rate))) + likelihood.log_jacobian
    return FamilyFit(family, likelihood.centre + shift * scale, scale, peak, likelihood, *shape)


def fit_shapes(sample: Sample) -> CandidateFits:
    fits = {name: fit_family(sample, f) for name, f in FAMILIES.items() if can_fit(sample, f)}
    return CandidateFits(fits, plausible_shapes(sample, fits))


def _clear_of_zero(sample: Sample, fit: FamilyFit) -> bool:
    return fit.family.logged or not sample.positive or fit.location >= CLEAR_OF_ZERO * fit.scale


def plausible_shapes(sample: Sample, fits: dict[str, FamilyFit]) -> list[str]:
    sensible = {n: fit.log_likelihood for n, fit in fits.items() if _clear_of_zero(sample, fit)}
    least = max(sensible.values(), default=0.0) - math.log(PLAUSIBLE_ODDS)
    return sorted(
        (name for name in sensible if sensible[name] >= least), key=lambda n: -sensible[n]
    )


def dimension_shapes(sample: Sample, candidates: CandidateFits) -> list[str]:
    """The plausible shapes of a dimension or a reading.

    The Weibull's long low tail is real for lives and strengths, and not for a turned diameter. So
    it is weighed only if the data clearly prefer it, or lie too near zero to be normal.
    """
    fits, plausible = candidates.fits, candidates.plausible
    if WEIBULL.name not in plausible or NORMAL.name not in fits:
        return plausible
    others = max(fit.log_likelihood for name, fit in fits.items() if name != WEIBULL.name)
    preferred = fits[WEIBULL.name].log_likelihood - others >= math.log(WEIBULL_ODDS)
    if preferred or not _clear_of_zero(sample, fits[NORMAL.name]):
        return plausible
    return [name for name in plausible if name != WEIBULL.name]

"""The ordinary figures of a sample, and its capability indices (ISO 22514-2).

    Pp = (upper - lower) / 6s        Ppk = min(upper - mean, mean - lower) / 3s

s is the sample standard deviation, with n - 1. Cp and Cpk take the deviation within instead. For
another shape, or censored data, a limit's index is the normal score of the fitted share within it,
over 3. `ppk_bound` is a quantile of Ppk under the posterior that gives the verdict.
"""

import math
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.special import ndtr, ndtri

from weibull_evidence.stats.core.errors import InputError
from weibull_evidence.stats.core.family import BELL_CURVE, COUNT, FAMILIES, NORMAL, Base, Family
from weibull_evidence.stats.core.finding import Finding, noted
from weibull_evidence.stats.core.questions import Answer, Limits, Question
from weibull_evidence.stats.core.sample import Doubt, Floats
from weibull_evidence.stats.exact.group_study import RepeatsStudy
from weibull_evidence.stats.exact.marginal import marginal_quantiles
from weibull_evidence.stats.exact.posterior import LocationScalePosterior
from weibull_evidence.stats.exact.study import Study
from weibull_evidence.stats.measurement.product import Product, to_normal_score
from weibull_evidence.stats.measurement.simulated_tests import column_moments
from weibull_evidence.stats.measurement.tolerance import off_centre_factor, tolerance_factor
from weibull_evidence.stats.measurement.within import WithinDeviation, within_deviation
from weibull_evidence.stats.models.groups import GroupModel
from weibull_evidence.stats.models.independent import IndependentUnits
from weibull_evidence.stats.models.model import Model
from weibull_evidence.stats.numerics.quadrature import even_chances
from weibull_evidence.stats.numerics.roots import solve_by_secants
from weibull_evidence.stats.report.other_readings import doubts_at

_POSTERIOR_DRAWS = 10946  # a Fibonacci number, which leaves up to about 0.004 of error in a bound
_MARGINAL_SCORES = np.linspace(-8, 8, 65)  # as far as `marginal_quantiles` reaches
_ONE_POPULATION = IndependentUnits, GroupModel
_RATE_STEPS = (np.arange(1000) + 0.5) / 1000


@dataclass(frozen=True)
class MarginCheck:
    """Normal data pass just when `margin`, in deviations to the nearer limit, reaches `factor`."""

    factor: float
    margin: float
    basis: Finding


class Capability:
    """Each figure is found when first read, and is None where it does not apply."""

    def __init__(self, model: Model, limits: Limits) -> None:
        self.model, self.limits, self.sample = model, limits, model.sample
        sample = self.sample
        self.units = sample.units
        self.mean = self.deviation = self.least = self.greatest = None
        if sample.complete:
            self.least, self.greatest = float(sample.values.min()), sample.largest
            self.mean, self.deviation = sample_moments(sample.values, sample.counts)

    @cached_property
    def product(self) -> Product | None:
        """The fit behind the indices: the normal if it is weighed, or else the likeliest shape."""
        sample, deciders = self.sample, self.model.deciders
        if deciders == [COUNT]:
            deciders = [NORMAL.name] if sample.complete and sample.shows_slope else []
        # Failure modes, or several stresses, are no single population.
        if not (deciders and sample.failures and isinstance(self.model, _ONE_POPULATION)):
            return None
        family = FAMILIES[NORMAL.name if NORMAL.name in deciders else deciders[0]]
        if self._by_moments(family):
            mean, deviation = sample_moments(family.transform(sample.values), sample.counts)
            return Product(family, mean, deviation) if deviation else None
        fit = self.model.study.fit(family.name)
        return Product(family, fit.location, fit.scale)

    @property
    def basis(self) -> Finding:
        if self.product is None:
            return noted("indices_none")
        if self.model.deciders == [COUNT]:
            return noted("indices_counted")
        grouped = isinstance(self.model, GroupModel)
        code = "indices_normal" if self._ordinary else "indices_fitted"
        doubted = bool(self._doubts)
        return noted(code, shape=self.product.family.name, grouped=grouped, doubted=doubted)

    @property
    def pp(self) -> float | None:
        return _mean_of_two(self._indices)

    @property
    def ppk(self) -> float | None:
        return min(self._indices, default=None)

    @cached_property
    def within(self) -> WithinDeviation | None:
        return within_deviation(self.sample) if self._ordinary else None

    @property
    def cp(self) -> float | None:
        return _mean_of_two(self._within_indices)

    @property
    def cpk(self) -> float | None:
        return min(self._within_indices, default=None)

    @property
    def ppm(self) -> float | None:
        """Units outside the limits per million, if the fit is the truth."""
        if not self._indices or self.model.deciders == [COUNT]:
            return None
        return 1e6 * float(ndtr(-3 * np.array(self._indices)).sum())

    def ppk_bound(self, confidence: float) -> float | None:
        """The index that the true Ppk exceeds with that confidence, however a doubt is settled."""
        bound, sample = self._bound_as_read(confidence), self.sample
        if bound is None:
            return None
        for doubt in self._doubts:
            try:
                for other in doubt.reread(sample, self.limits):
                    found = Capability(self.model.on(other), self.limits)._bound_as_read(confidence)
                    if found is None:
                        return None
                    if found < bound:
                        bound, sample = found, other
            except InputError:
                return None
        return bound

    @cached_property
    def _doubts(self) -> list[Doubt]:
        """Those that bind, and that have another reading at these limits."""

        def is_open(doubt: Doubt) -> bool:
            with suppress(InputError):
                return bool(doubt.reread(self.sample, self.limits))
            return True

        return [d for d in doubts_at(self.sample, self.limits) if d.binding and is_open(d)]

    def _bound_as_read(self, confidence: float) -> float | None:
        model, product = self.model, self.product
        if product is None or self.ppk is None or model.deciders == [COUNT]:
            return None
        family, study = product.family, model.study
        if not isinstance(model, GroupModel):
            if self._by_moments(family):
                return _normal_bound(self.units, self._indices, confidence)
            return self._fitted_bound(study, family, confidence)
        draws = model.posterior(family.name).parameter_draws(_POSTERIOR_DRAWS)
        indices = [_group_index(family, x, side, *draws) for side, x in self.limits.ends.items()]
        bound = float(np.quantile(np.min(indices, axis=0), 1 - confidence))
        first = _first_readings(study, family)
        return min(bound, self._fitted_bound(first, family, confidence)) if first else bound

    def _fitted_bound(self, study: Study, family: Family, confidence: float) -> float:
        fit, indices = study.fit(family.name), []
        posterior = LocationScalePosterior(study.sample, fit)
        by_scale, by_shift = even_chances(_POSTERIOR_DRAWS, 2)
        for side, end in self.limits.ends.items():  # a timed test's allowance differs by side
            s, shifts = posterior.draws(by_scale, by_shift, side)
            indices.append(_index(family.base, fit.score(end) * np.exp(-s) - shifts, side))
        return float(np.quantile(np.min(indices, axis=0), 1 - confidence))

    def margin_check(self, reliability: float, confidence: float) -> MarginCheck | None:
        """What a calculator can confirm, for independent measurements judged as normal."""
        model = self.model
        measured = isinstance(model, IndependentUnits) and model.study.sample.complete
        if not (measured and self._ordinary and NORMAL.name in model.deciders):
            return None
        asked = self.units, reliability, confidence
        question = Question(self.limits, reliability, Answer.at(confidence))
        near, far = 3 * min(self._indices), 3 * max(self._indices)
        factor, sides = tolerance_factor(*asked, self.limits.side), len(self.limits.ends)
        published = factor
        normal = model.answers(question, NORMAL.name)[NORMAL.name]
        if sides == 2 and near < factor and normal.passed:
            factor = off_centre_factor(*asked, far)
        basis = noted(
            "margin_check",
            margin=near,
            factor=factor,
            published=published,
            sides=sides,
            units=self.units,
            overruled=near >= factor and not model.answer(question).passed,
        )
        return MarginCheck(factor, near, basis)

    def _by_moments(self, family: Family) -> bool:
        """A reading of zero has no logarithm, so the lognormal takes it as censored."""
        sample = self.sample
        defined = sample.positive or not family.logged
        return family.base is BELL_CURVE and sample.complete and defined

    @property
    def _ordinary(self) -> bool:
        """Whether the indices come from the mean and the standard deviation."""
        return self.sample.complete and self.product is not None and self.product.family is NORMAL

    @cached_property
    def _indices(self) -> list[float]:
        """One for each limit that the shape can reach."""
        if (product := self.product) is None:
            return []
        model, family, ends = self.model, product.family, self.limits.ends.items()
        if isinstance(model, GroupModel) and not self._by_moments(family):
            fitted = np.array(model.posterior(family.name).estimate)[:, None]
            found = [_group_index(family, end, side, *fitted)[0] for side, end in ends]
            if first := _first_readings(model.study, family):
                score = first.fit(family.name).score
                found = [*map(min, found, (_index(family.base, score(x), s) for s, x in ends))]
        else:
            found = [_index(family.base, product.z(end), side) for side, end in ends]
        return [float(index) for index in found if math.isfinite(index)]

    @property
    def _within_indices(self) -> list[float]:
        if self.within is None or self.within.value is None or self.deviation is None:
            return []
        return [index * self.deviation / self.within.value for index in self._indices]


def _first_readings(study: Study, family: Family) -> Study | None:
    """With repeated readings, a Weibull claim must hold for each unit's first reading too."""
    skewed = family.base is not BELL_CURVE
    return study.first if skewed and isinstance(study, RepeatsStudy) else None


def _index(base: Base, z: Floats | float, side: int) -> Floats:
    """For a limit that lies at z on the base curve."""
    return -side * to_normal_score(base, np.asarray(z)) / 3


def _group_index(
    family: Family, limit: float, side: int, mu: Floats, sigma: Floats, tau: Floats
) -> Floats:
    """For each product, from its share beyond the limit over all its groups."""
    z, ratios = (family.transform(limit) - mu) / sigma, tau / sigma
    scores = z / np.hypot(1, ratios)
    if family.base is not BELL_CURVE and np.isfinite(z).all():
        rows = zip(z, marginal_quantiles(family.base, ratios, _MARGINAL_SCORES), strict=True)
        scores = np.array([np.interp(each, row, _MARGINAL_SCORES) for each, row in rows])
    return _index(BELL_CURVE, scores, side)


def sample_moments(values: Floats, counts: Floats) -> tuple[float, float | None]:
    """The mean, and the standard deviation with n - 1."""
    first, n = float(values[0]), float(counts.sum())
    mean, deviation = column_moments(values - first, counts)  # so that equal values give exactly 0
    return first + float(mean), float(deviation) * math.sqrt(n / (n - 1)) if n > 1 else None


def _mean_of_two(indices: list[float]) -> float | None:
    return sum(indices) / 2 if len(indices) == 2 else None


def _normal_bound(n: int, indices: list[float], confidence: float) -> float:
    """The c that every index exceeds with that confidence, for n measured values.

    With r = s / sigma, (n - 1) r^2 is chi-square, and the true mean lies a normal number of
    sigma / sqrt(n) from the sample's. For one limit this is the noncentral t bound.
    """
    reach = 6 / math.sqrt(n - 1)
    rates = max(1 - reach, 0) + (reach + min(reach, 1)) * _RATE_STEPS
    weights = np.exp((n - 2) * np.log(rates) - (n - 1) * (rates**2 - 1) / 2)
    weights /= weights.sum()

    def shortfall(bound: float) -> float:
        missing = sum(ndtr(3 * math.sqrt(n) * (bound - index * rates)) for index in indices)
        return confidence - float(weights @ np.maximum(1 - missing, 0))

    error = math.sqrt(1 / (9 * n) + min(indices) ** 2 / (2 * n))  # Bissell (1990)
    return solve_by_secants(
        shortfall, min(indices) - error * float(ndtri(confidence)), error, 1e300
    )

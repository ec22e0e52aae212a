"""y = a + b x age + sigma x e, with e standard normal, for one lot or several.

ICH Q1E (2003), appendix B.2.2, pools lots as far as two F tests allow: first their slopes, then
their intercepts. Every model here has one sigma for all lots.
"""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.special import fdtrc, nctdtrit, ndtri

from weibull_evidence.stats.core.sample import Floats, Indexes

POOLING_LEVEL = 0.25  # Q1E's level for both tests, high because a stability study has few values
ONE_LINE, ONE_SLOPE, SEPARATE_LINES = "one_line", "one_slope", "separate_lines"


@dataclass(frozen=True)
class AgeLine:
    """One lot's line through (`mean_age`, `mean`), from `units` values.

    `age_squares` is the sum of squares of the ages that its slope rests on. `deviation` is the
    estimate of sigma, with `freedom` degrees of freedom.
    """

    mean_age: float
    mean: float
    slope: float
    units: float
    age_squares: float
    deviation: float
    freedom: float

    def at(self, ages: Floats | float) -> Floats:
        return np.asarray(self.mean + self.slope * (ages - self.mean_age))

    def bound(
        self, ages: Floats | float, reliability: float, confidence: float, side: int
    ) -> Floats:
        """The one-sided tolerance bound at each age. At a reliability of 50% it is the mean's."""
        error = np.hypot(self.units**-0.5, (ages - self.mean_age) / math.sqrt(self.age_squares))
        factor = error * nctdtrit(self.freedom, ndtri(reliability) / error, confidence)
        return np.asarray(self.at(ages) - side * factor * self.deviation)


class LotLines:
    """The least-squares fit of one of the three models. `lots` numbers each row's lot from 0."""

    def __init__(self, ages: Floats, y: Floats, counts: Floats, lots: Indexes, model: str) -> None:
        self.model, self._ages, self._y, self._counts = model, ages, y, counts
        self._lots = np.zeros_like(lots) if model == ONE_LINE else lots
        self._units = np.bincount(self._lots, counts)
        self._centred_ages = ages - self._means(ages)[self._lots]
        self._age_squares = self._products(self._centred_ages)
        slopes = self._units.size if model == SEPARATE_LINES else 1
        self.freedom = float(counts.sum() - self._units.size - slopes)
        self.squares = float(counts @ self._residuals(y) ** 2)

    @cached_property
    def lines(self) -> list[AgeLine]:
        """One a lot, or one for all."""
        means = self._means(self._ages), self._means(self._y)
        figures = np.column_stack([*means, self._slopes(self._y), self._units, self._age_squares])
        deviation = math.sqrt(self.squares / self.freedom)
        return [AgeLine(*(*row, deviation, self.freedom)) for row in figures.tolist()]

    def p_against(self, squares: float, freedom: float) -> float:
        """The F test of this model against a fuller one, with that residual sum of squares."""
        added = self.freedom - freedom
        if added < 1 or freedom < 1:
            return 1.0
        ratio = max(self.squares - squares, 0) / added / max(squares / freedom, 1e-300)
        return float(fdtrc(added, freedom, ratio))

    def p_against_terms(self, terms: list[Floats]) -> float:
        """The F test against the same model with these further terms."""
        roots = np.sqrt(self._counts)
        columns = np.column_stack([self._residuals(x / np.abs(x).max()) * roots for x in terms])
        # A term that the model holds already leaves only rounding, and adds nothing.
        directions, sizes, _ = np.linalg.svd(columns, full_matrices=False)
        explained = (self._residuals(self._y) * roots @ directions)[sizes > 1e-9 * roots.sum()]
        return self.p_against(self.squares - explained @ explained, self.freedom - explained.size)

    def _means(self, x: Floats) -> Floats:
        return np.bincount(self._lots, self._counts * x) / self._units

    def _products(self, centred: Floats) -> Floats:
        """For each lot's slope, the sum of products with the centred ages."""
        sums = np.bincount(self._lots, self._counts * self._centred_ages * centred).astype(float)
        return sums if self.model == SEPARATE_LINES else np.full(sums.size, sums.sum())

    def _slopes(self, x: Floats) -> Floats:
        return self._products(x - self._means(x)[self._lots]) / self._age_squares

    def _residuals(self, x: Floats) -> Floats:
        return x - self._means(x)[self._lots] - self._slopes(x)[self._lots] * self._centred_ages


@dataclass(frozen=True)
class Pooling:
    """The simplest model that is not rejected, and the p-value of each test that was made."""

    fit: LotLines
    slopes_p: float | None = None
    intercepts_p: float | None = None


def pool_lots(ages: Floats, y: Floats, counts: Floats, lots: Indexes) -> Pooling:
    one, parallel, separate = (
        LotLines(ages, y, counts, lots, model) for model in (ONE_LINE, ONE_SLOPE, SEPARATE_LINES)
    )
    if not lots.any():
        return Pooling(one)
    slopes_p = parallel.p_against(separate.squares, separate.freedom)
    if slopes_p < POOLING_LEVEL:
        return Pooling(separate, slopes_p)
    intercepts_p = one.p_against(parallel.squares, parallel.freedom)
    return Pooling(parallel if intercepts_p < POOLING_LEVEL else one, slopes_p, intercepts_p)

"""Test results: the one data type that every life method takes."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from weibull_evidence.stats.errors import InputError

Floats = NDArray[np.float64]
MOST_RANKED = 2_000_000  # tied failures keep separate ranks, so each one takes memory


def counted(count: float, noun: str) -> str:
    """A count with its noun, such as "1 failure" or "2,000 suspensions"."""
    return f"{count:,.0f} {noun}{'' if count == 1 else 's'}"


@dataclass(frozen=True, eq=False)
class Sample:
    """Rows of results in any order. The reader validates them, so no method checks again.

    There is at least one row. Values are finite, and positive for every method that takes logs.
    Counts are whole numbers from 1 up, and their sum is at most 1e15, so a float holds it exactly.
    `notes` are sentences on how anything ambiguous was read.
    """

    values: Floats
    failed: NDArray[np.bool_]
    counts: Floats
    notes: tuple[str, ...] = ()

    @cached_property
    def units(self) -> int:
        return int(self.counts.sum())

    @cached_property
    def failure_values(self) -> Floats:
        return self.values[self.failed]

    @cached_property
    def failure_counts(self) -> Floats:
        return self.counts[self.failed]

    @cached_property
    def failures(self) -> int:
        return int(self.failure_counts.sum())

    @property
    def suspensions(self) -> int:
        return self.units - self.failures

    @cached_property
    def largest(self) -> float:
        return float(self.values.max())

    @cached_property
    def logs(self) -> Floats:
        """ln(x / largest) for each row: never positive, so no power of it overflows."""
        logs = np.log(self.values)
        logs -= logs.max()
        return logs

    @cached_property
    def timed(self) -> bool:
        """Whether a suspension is later than every failure, or nothing failed."""
        return not self.failures or bool(self.failure_values.max() < self.largest)

    @property
    def rankable(self) -> bool:
        return self.failures <= MOST_RANKED

    def describe(self) -> str:
        return f"{counted(self.failures, 'failure')}, {counted(self.suspensions, 'suspension')}"

    def reading(self) -> str:
        """The counts, and then any notes."""
        return f"{self.describe()}. {' '.join(self.notes)}" if self.notes else self.describe()

    def without_one(self, row: int) -> "Sample":
        """The sample less one unit of that row."""
        counts = self.counts.copy()
        counts[row] -= 1
        keep = counts > 0
        return replace(
            self, values=self.values[keep], failed=self.failed[keep], counts=counts[keep]
        )

    @cached_property
    def shows_slope(self) -> bool:
        """Whether two failures differ by more than rounding, as any estimate of a slope needs."""
        failures = self.failure_values
        return failures.size > 1 and bool(failures.min() < failures.max() * (1 - 1e-12))

    def require_slope(self) -> None:
        if not self.shows_slope:
            raise InputError(
                f"A slope needs two distinct failure values, and the sample has {self.describe()}"
                f"{', failing at one value' if self.failures > 1 else ''}. Add results, or give "
                "a known slope to a compliance function, which can then answer."
            )

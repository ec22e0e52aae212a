"""Test results: the one data type that every method takes."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, fields, replace
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from weibull_evidence.stats.core.errors import InputError
from weibull_evidence.stats.core.finding import Finding
from weibull_evidence.stats.core.phrases import counted, figure
from weibull_evidence.stats.core.questions import Limits

Floats = NDArray[np.float64]
Flags = NDArray[np.bool_]
Indexes = NDArray[np.intp]
MOST_RANKED = 2_000_000  # tied failures keep separate ranks, so each one takes memory


@dataclass(frozen=True, eq=False)
class Labels:
    """A column of names. Each row's code is its place in `names`, or -1 for none.

    `header` is the column as a message names it, and `flag` how to judge its groups one by one.
    """

    codes: Indexes
    names: Sequence[str]
    header: str = ""
    flag: str = ""

    def take(self, rows: Indexes | Flags) -> "Labels":
        return replace(self, codes=self.codes[rows])


@dataclass(frozen=True)
class Doubt:
    """Something that the reader set aside or had to choose, and how else it could be read.

    `kind` picks its wording in `stats/report/other_readings.py`. `cell` is what stands at `place`,
    and `advice` how to choose the other reading. `reread` gives the samples which that could be.
    Unless it is `binding`, the doubt cannot hide a missed unit, and a pass need not survive it.
    """

    kind: str
    place: str
    cell: str
    reread: "Callable[[Sample, Limits], list[Sample]]"
    advice: str = ""
    binding: bool = True


@dataclass(frozen=True, eq=False)
class Sample:
    """A table of results, in the order given. Each says where its units' values lie.

    Equal ends are a measured value, an infinite `high` a suspension, and an infinite `low` a unit
    found already failed or under a detection limit. The reader makes sure that there is a row,
    that `low <= high` with one end finite, and that counts are whole numbers from 1 up whose sum,
    at most 1e15, a float holds exactly.

    `readings` tell how anything ambiguous was read, and `doubts` hold the other readings that
    could change a verdict. With `pass_fail`, a pass is a unit above 0 and a
    fail one below 0. `rows` number the rows for `source`, which names their cells or lines.
    The rest are optional columns by role. `labels` are those that have none.
    """

    low: Floats
    high: Floats
    counts: Floats
    readings: tuple[Finding, ...] = ()
    source: Callable[[int], str] = lambda row: f"Result {row + 1}"
    rows: Indexes | None = None
    pass_fail: bool = False
    doubts: tuple[Doubt, ...] = ()
    serial: Labels | None = None
    identifier: Labels | None = None
    lot: Labels | None = None
    subgroup: Labels | None = None
    mode: Labels | None = None
    stress: Floats | None = None
    labels: tuple[Labels, ...] = ()

    @classmethod
    def of(cls, values: Floats, failed: Flags, counts: Floats, **rest: Any) -> "Sample":
        """Measured values and suspensions. The arrays given become the cached views."""
        sample = cls(values, np.where(failed, values, np.inf), counts, **rest)
        vars(sample).update(values=values, failed=failed, has_intervals=False)
        return sample

    @cached_property
    def failed(self) -> Flags:
        """Every row but the suspensions."""
        return self.high < np.inf

    @cached_property
    def values(self) -> Floats:
        """One figure a row: the value, the age at suspension, or the top of the interval."""
        return np.where(self.failed, self.high, self.low)

    @cached_property
    def within(self) -> Flags:
        """The failures that are known only to lie in an interval."""
        return self.failed & (self.low < self.high)

    @cached_property
    def has_intervals(self) -> bool:
        return bool(self.within.any())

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

    @property
    def complete(self) -> bool:
        """Whether every unit has a measured value."""
        return not (self.suspensions or self.has_intervals)

    @cached_property
    def largest(self) -> float:
        return float(self.values.max())

    @cached_property
    def positive(self) -> bool:
        """Whether every row can be a life. An interval may start at zero."""
        return not self._not_positive().any()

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
        return self.failures <= MOST_RANKED and not self.has_intervals

    @cached_property
    def shows_slope(self) -> bool:
        """Whether two failures differ by more than rounding, as any estimate of a slope needs."""
        failures = self.failure_values
        if failures.size < 2:
            return False
        least, most = float(failures.min()), float(failures.max())
        return least < most - 1e-12 * abs(most)

    @property
    def kind(self) -> str:
        """The kind of test, which decides the words for it."""
        if self.pass_fail:
            return "pass_fail"
        if self.has_intervals:
            return "intervals"
        return "lives" if self.suspensions else "measurements"

    def describe(self) -> str:
        return f"{counted(self.failures, 'failure')}, {counted(self.suspensions, 'suspension')}"

    @property
    def row_numbers(self) -> Indexes:
        return np.arange(self.counts.size) if self.rows is None else self.rows

    def place(self, row: int) -> str:
        return self.source(row if self.rows is None else int(self.rows[row]))

    def take(self, rows: Indexes | Flags) -> "Sample":
        """Those rows of every column. All subsets are made here, so that none slips out of line."""

        def taken(column: Any) -> Any:
            if isinstance(column, tuple):
                return tuple(map(taken, column))
            if isinstance(column, np.ndarray):
                return column[rows]
            return column.take(rows) if hasattr(column, "take") else column

        columns = {each.name: taken(getattr(self, each.name)) for each in fields(self)}
        columns["rows"] = self.row_numbers[rows]
        return Sample(**columns)

    def without_one(self, row: int) -> "Sample":
        """The sample less one unit of that row."""
        counts = self.counts.copy()
        counts[row] -= 1
        return replace(self, counts=counts).take(counts > 0)

    def require_slope(self) -> None:
        if not self.shows_slope:
            raise InputError(
                f"A slope needs two distinct failure values, and the sample has {self.describe()}"
                f"{', failing at one value' if self.failures > 1 else ''}. Add results, or give "
                "a known slope to a compliance function, which can then answer."
            )

    def require_positive(self) -> None:
        if not self.positive:
            row = int(self._not_positive().argmax())
            value = min(self.values[row], self.low[row] if self.low[row] > -np.inf else 0.0)
            raise InputError(
                f'{self.place(row)}: "{figure(value)}" is not above zero, as a life must be. '
                "Correct it, or for measurements that can be zero or negative, choose the normal "
                "distribution."
            )

    def require_numbers(self) -> None:
        if self.pass_fail:
            raise InputError(
                f"{self.place(0)}: this needs values, not passes and fails. Use EXACT_CONFIDENCE "
                'or VERDICT_TABLE with the distribution "count".'
            )

    def require_values(self) -> None:
        """For the methods that take only measured values and suspensions."""
        self.require_numbers()
        if self.has_intervals:
            raise InputError(
                f"{self.place(int(self.within.argmax()))}: this method cannot use a value known "
                "only within an interval. EXACT_CONFIDENCE, VERDICT_TABLE and DISTRIBUTION_FIT "
                'can, and so can WEIBULL_FIT with the method "mle".'
            )

    def _not_positive(self) -> Flags:
        wrong = self.values <= 0
        if self.has_intervals:
            wrong |= (self.low < 0) & (self.low > -np.inf)
        return wrong

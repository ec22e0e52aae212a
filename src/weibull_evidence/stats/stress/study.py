"""A sample at several stresses, seen from the stress of use."""

from contextlib import suppress
from dataclasses import replace
from functools import cached_property

import numpy as np

from weibull_evidence.stats.core.errors import InputError
from weibull_evidence.stats.core.family import COUNT, FAMILIES, NORMAL
from weibull_evidence.stats.core.questions import Limits, Method
from weibull_evidence.stats.core.sample import Sample
from weibull_evidence.stats.exact.combined import LeastOf
from weibull_evidence.stats.exact.study import Engine, Study
from weibull_evidence.stats.fit.families import CandidateFits, FamilyFit, plausible_shapes
from weibull_evidence.stats.stress.laws import Law, require_celsius
from weibull_evidence.stats.stress.line import AcceleratedTest, StressLine, fit_line
from weibull_evidence.stats.stress.posterior import StressMethod, fit_at


class StressStudy(Study):
    """Its fits and engines are those at the stress `at`, or with none, amid the failures.

    The count neither answers nor overrules: a short life in an oven is no miss in use.
    """

    def __init__(
        self, sample: Sample, side: int, distribution: str, law: Law, at: float | None = None
    ) -> None:
        sample.require_numbers()
        if distribution == COUNT:
            raise InputError(
                'A count cannot be carried to another stress. Choose a distribution, or "unknown".'
            )
        super().__init__(sample, side, distribution)
        self.test, self.at, self.g = AcceleratedTest(self.sample, law), at, 0.0
        _require_separate_units(self.sample)
        require_celsius(law, sample, at)
        if at is not None:
            law.require_allowed(at, "The stress of use")
            self.g = float(self.test.scaled(at))
        self.line = None
        self._lines: dict[str, StressLine] = {}

    def stress_line(self, name: str) -> StressLine:
        if name not in self._lines:
            self._lines[name] = fit_line(self.test, FAMILIES[name])
        return self._lines[name]

    def can_answer(self, name: str) -> bool:
        """A shape that was asked for by name raises the reason why it cannot."""
        if name == self.distribution:
            return bool(self.stress_line(name))
        with suppress(InputError):
            suits = self.sample.positive or not FAMILIES[name].logged
            return bool(suits and self.stress_line(name))
        return False

    @cached_property
    def candidates(self) -> CandidateFits:
        # Where no shape can be fitted, the normal's fit raises the reason.
        names = [name for name in FAMILIES if self.can_answer(name)] or [NORMAL.name]
        fits = {name: self.fit(name) for name in names}
        # Whether a normal curve stays clear of zero is judged where the failures are lowest.
        lowest = {
            name: replace(fits[name], location=line.height - abs(line.tilt))
            for name, line in self._lines.items()
        }
        return CandidateFits(fits, plausible_shapes(self.sample, lowest) or list(fits))

    def fit(self, name: str) -> FamilyFit:
        if name not in self._fits:
            self._fits[name] = fit_at(self.stress_line(name), self.g)
        return self._fits[name]

    def engine(self, name: str) -> Engine:
        if name not in self._engines:
            self._engines[name] = StressMethod(self.stress_line(name), self.side, self.g)
        return self._engines[name]

    def method(self, *names: str) -> Method[Limits]:
        return LeastOf([self.engine(name) for name in names or self.deciders])


def _require_separate_units(sample: Sample) -> None:
    """A unit may come once, or once in each lot."""
    column = sample.serial or sample.identifier
    if column is None:
        return
    units = column.codes
    if sample.lot is not None:
        units = units + len(column.names) * (sample.lot.codes + 1)
    again = column.codes >= 0
    again[np.unique(units, return_index=True)[1]] = False
    if again.any():
        row = int(again.argmax())
        raise InputError(
            f'{sample.place(row)}: unit "{column.names[column.codes[row]][:20]}" comes again, and '
            "a line in stress needs a separate unit for each result. Keep one result of each, or "
            "if these are different units, leave out that column."
        )

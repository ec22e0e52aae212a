"""One characteristic of a table that holds its own tolerances."""

from dataclasses import dataclass

from weibull_evidence.stats.core.sample import Sample


@dataclass(frozen=True)
class Dimension:
    """It has a `sample`, or else a `problem` that says which cell to fix and how."""

    name: str
    unit: str = ""
    lower: float | None = None
    upper: float | None = None
    sample: Sample | None = None
    problem: str = ""

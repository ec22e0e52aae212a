"""compliance.xlsx, and the same sheets with a user's own data."""

from collections.abc import Sequence

from weibull_evidence.stats.core.family import DISTRIBUTION_TITLES
from weibull_evidence.workbooks.assembly.book import Book
from weibull_evidence.workbooks.compliance.options import Options
from weibull_evidence.workbooks.compliance.your_data import your_data
from weibull_evidence.workbooks.kit.grid import Grid, Value
from weibull_evidence.workbooks.parts.record import Record, shortened
from weibull_evidence.workbooks.parts.requirement import Asked

_TITLE = "Compliance with a standard"
_DIAMETERS = (
    *(17.462, 17.456, 17.457, 17.444, 17.474, 17.469, 17.458, 17.466, 17.463, 17.455),
    *(17.468, 17.459, 17.457, 17.453, 17.464, 17.459, 17.465, 17.451, 17.461, 17.452),
    *(17.467, 17.461, 17.463, 17.463, 17.449, 17.466, 17.477, 17.447, 17.454, 17.458),
)


def example_sheets() -> list[Grid]:
    record = Record(
        "Journal diameter", "mm", "Pump shaft (example)", "First-off inspection", is_example=True
    )
    return your_data([[x] for x in _DIAMETERS], Asked(17.4, 17.5, 0.99, 0.95), record, Options())


def compliance_template() -> Book:
    return Book(_TITLE, example_sheets())


def compliance_book(
    rows: Sequence[Sequence[Value]],
    *,
    label: str,
    reliability: float,
    source: str = "",
    group: str = "",
    lower: float | None = None,
    upper: float | None = None,
    distribution: str = "weibull",
    confidence: float | None = None,
    gain: float | None = None,
    loss: float | None = None,
    ratio: float | None = None,
    slope: float | None = None,
    future_lots: bool = False,
    notes: Sequence[str] = (),
    warnings: Sequence[str] = (),
) -> Book:
    """A live report on rows of value, status ("F" or "S") and count, from the file `source`.

    A value may be any text that a cell takes, such as "500..750". `label` is their heading.
    Under a first row of headers, further columns such as Serial and Lot may follow.
    `notes` and `warnings` say how the file was read, and `group` which of its rows these are.
    Give `confidence`, or else `gain` and `loss`. Beyond 1,000 rows the table grows to fit.
    """
    stakes = (gain, loss, ratio) if confidence is None else (None, None, None)
    quantity = shortened(label)
    if source:
        source = shortened(source) + (f', column "{quantity}"' if label else "")
    asked = Asked(lower, upper, reliability, confidence, DISTRIBUTION_TITLES[distribution])
    if group:
        notes = [f'Of the file, only the rows of the group "{group}" are judged here.', *notes]
    record = Record(quantity, test=shortened(group), source=source, notes=notes, warnings=warnings)
    return Book(
        _TITLE, your_data(_plain(rows), asked, record, Options(*stakes, slope, future_lots))
    )


def _plain(rows: Sequence[Sequence[Value]]) -> Sequence[Sequence[Value]]:
    """Without status and count where they say nothing, so that no diameter is listed as failed."""
    headed = list(rows[0][1:3]) == ["Status", "Count"]
    if any(list(row[1:3]) not in (["F", 1], ["", 1]) for row in rows[headed:]):
        return rows
    return [[row[0], *row[3:]] for row in rows]

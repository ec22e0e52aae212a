"""The inputs that state a requirement, and what each says when it is missing or wrong."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from weibull_evidence.stats.core.family import NOT_SURE
from weibull_evidence.workbooks.kit import inputs
from weibull_evidence.workbooks.kit.formulas import quoted
from weibull_evidence.workbooks.kit.grid import Area
from weibull_evidence.workbooks.kit.inputs import Kind
from weibull_evidence.workbooks.parts.requirement import DISTRIBUTIONS, PROMPTS, WHAT_MEASURED

INCOMPLETE, ERROR, NO_DATA = "INCOMPLETE", "ERROR", "NO DATA"
LOTS_TESTED, LOTS_TO_COME, NO_LOTS = "Lots tested", "Lots to come", "No lots"


@dataclass(frozen=True)
class Field:
    """A column of inputs. `wanted` is what to enter, in few enough words for a row."""

    header: str
    pixels: int
    kind: Kind
    wanted: str
    needed: bool = True
    prompt: str = ""

    @property
    def validation(self) -> dict[str, Any]:
        return self.kind.validation | ({"input_message": self.prompt} if self.prompt else {})


@dataclass(frozen=True)
class Fault:
    """`condition` and `fix` are formulas."""

    condition: str
    verdict: str
    fix: str


_MEASURED = inputs.choice(*DISTRIBUTIONS, unlisted=(NOT_SURE,))
FIELDS = {
    "name": Field("Requirement", 226, inputs.words(48), "a name"),
    "unit": Field("Unit", 44, inputs.words(16), "a unit", needed=False),
    "lower": Field("At least", 56, inputs.NUMBER, "a number, or nothing,", needed=False),
    "upper": Field("At most", 56, inputs.NUMBER, "a number, or nothing,", needed=False),
    "reliability": Field("Reliability", 70, inputs.PROBABILITY, "a reliability, such as 95%,"),
    "confidence": Field("Confidence", 78, inputs.PROBABILITY, "a confidence, such as 90%,"),
    "distribution": Field(
        WHAT_MEASURED, 140, _MEASURED, "what you measured", prompt=PROMPTS["Distribution"]
    ),
    "lots": Field(
        "With lots, speak for",
        88,
        inputs.choice(LOTS_TESTED, LOTS_TO_COME, NO_LOTS),
        "a choice from the list, or nothing,",
        needed=False,
        prompt="Blank speaks for the lots tested. Lots to come allows for the differences between "
        "lots, and so asks for more. No lots leaves the column of lots out.",
    ),
}


def input_cell(first: Area, field: str) -> Area:
    """One input of the row that starts at `first`."""
    return Area(first.row, first.column + list(FIELDS).index(field))


def input_faults(first: Area, fields: Iterable[str]) -> list[Fault]:
    faults = []
    for key in fields:
        field, cell = FIELDS[key], input_cell(first, key)
        fix = quoted(f"Enter {field.wanted} in {cell.relative} on Requirements.")
        wrong = f'IF({cell.address}="",FALSE,NOT({field.kind.test.format(x=cell.address)}))'
        faults.append(Fault(wrong, ERROR, fix))
        if field.needed:
            faults.append(Fault(f'TRIM({cell.address})=""', INCOMPLETE, fix))
    return faults


def first_fault(faults: list[Fault]) -> str:
    """A formula for the number of the first that holds, from 1, or else 0."""
    found = "0"
    for number, fault in reversed(list(enumerate(faults, 1))):
        found = f"IF(IFERROR({fault.condition},TRUE),{number},{found})"
    return found

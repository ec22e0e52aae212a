"""The list of cell functions, from which every host and the reference are generated."""

import functools
import inspect
import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from weibull_evidence.intake.cells.arguments import Argument
from weibull_evidence.intake.cells.values import is_blank
from weibull_evidence.stats.core.errors import OUT_OF_RANGE, InputError, naming
from weibull_evidence.udfs._arguments import ARGUMENTS, one_cell

Table = list[list[Any]]


@dataclass(frozen=True)
class Parameter:
    """An argument of a cell function, as a host sees it."""

    name: str
    help: str
    is_range: bool
    optional: bool
    default: object


@dataclass(frozen=True)
class CellFunction:
    """A cell function. `call` takes raw cells; None or "" leaves an optional argument out."""

    name: str
    help: str
    parameters: tuple[Parameter, ...]
    call: Callable[..., Any]


FUNCTIONS: dict[str, CellFunction] = {}


def cell_function(**own: Argument) -> Callable[[Callable[..., Any]], Callable[..., Any]]:
    """Register a function, and make it read raw cells.

    Each argument is read and explained by the entry of its name in `own`, or else in `ARGUMENTS`.
    The docstring's first paragraph is the help text. Its last line is an example, which the
    reference shows and a test runs.
    """

    def register(function: Callable[..., Any]) -> Callable[..., Any]:
        signature = inspect.signature(function)
        arguments = [own.get(name) or ARGUMENTS[name] for name in signature.parameters]
        parameters = tuple(
            Parameter(name, kind.help, kind.is_range, p.default is not p.empty, p.default)
            for (name, p), kind in zip(signature.parameters.items(), arguments, strict=True)
        )

        @functools.wraps(function)
        def call(*cells: object, **named: object) -> Any:
            if named or len(cells) > len(parameters):
                bound = signature.bind(*cells, **named).arguments
                cells = tuple(bound.get(name) for name in signature.parameters)
            cells += (None,) * (len(parameters) - len(cells))
            with np.errstate(all="ignore"):
                try:
                    return _finite(function(*map(_read_argument, parameters, arguments, cells)))
                except (OverflowError, ZeroDivisionError):
                    raise InputError(OUT_OF_RANGE) from None

        # Hosts treat annotations as converters, and these describe the values after reading.
        call.__annotations__ = {}
        call.__signature__ = inspect.Signature(  # type: ignore[attr-defined]
            [p.replace(annotation=p.empty) for p in signature.parameters.values()]
        )
        summary = " ".join((function.__doc__ or "").split("\n\n")[0].split())
        FUNCTIONS[function.__name__] = CellFunction(function.__name__, summary, parameters, call)
        return call

    return register


def _read_argument(parameter: Parameter, argument: Argument, cell: object) -> Any:
    with naming(parameter.name):
        if not parameter.is_range:
            cell = one_cell(cell)
        return parameter.default if parameter.optional and is_blank(cell) else argument.read(cell)


def _finite(result: Any) -> Any:
    """The result in plain Python types. No NaN or infinity ever reaches a cell."""
    if isinstance(result, list):
        return [_finite(item) for item in result]
    if isinstance(result, float):
        if not math.isfinite(result):
            raise InputError(OUT_OF_RANGE)
        return float(result)
    return result


def labelled(rows: Iterable[Sequence[Any]], height: int) -> Table:
    """Rows of label and value, less those with no value, padded to a fixed height."""
    return padded([list(row) for row in rows if row[1] not in (None, "")], height)


def padded(table: Table, rows: int) -> Table:
    """The table with empty rows added, so that an array formula of that height shows no #N/A."""
    return table + [[""] * len(table[0]) for _ in range(rows - len(table))]

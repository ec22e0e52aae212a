"""The Python interface: `read_sample` and `assess`. docs/python.md has examples."""

import copy
import os
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np

from weibull_evidence.intake.cells.values import RANGE_ORIGIN, as_columns
from weibull_evidence.intake.files import read_sample_file
from weibull_evidence.intake.samples.reader import read_sample_columns
from weibull_evidence.output.check_report import check_json, check_text
from weibull_evidence.stats.core.errors import InputError, naming
from weibull_evidence.stats.core.questions import Answer, Question
from weibull_evidence.stats.core.sample import Sample
from weibull_evidence.stats.exact.study import require_suits
from weibull_evidence.stats.models.choice import model_of
from weibull_evidence.stats.report.verdict import Verdict, judge
from weibull_evidence.udfs._arguments import ARGUMENTS


@dataclass(frozen=True)
class Message:
    """A finding. Branch on its `code`, since the `text` may be reworded."""

    code: str
    text: str
    is_warning: bool


@dataclass(frozen=True)
class Assessment:
    """A verdict. It prints as the text of `weibull-evidence check`."""

    passed: bool
    confidence: float
    findings: tuple[Message, ...]
    _verdict: Verdict = field(repr=False, compare=False)

    def to_dict(self) -> dict[str, Any]:
        """The JSON of `weibull-evidence check`."""
        with np.errstate(all="ignore"):
            return copy.deepcopy(check_json(self._verdict))

    def __str__(self) -> str:
        with np.errstate(all="ignore"):
            return check_text(self._verdict)


def read_sample(source: object, **flags: Any) -> Sample:
    """The results in a file, a list, an array, a pandas object or scipy's `CensoredData`.

    A file takes the reading flags of `weibull-evidence check`, such as `column="Hours"`.
    """
    with np.errstate(all="ignore"):
        if isinstance(source, str | os.PathLike):
            if "by" in flags:
                raise InputError("by: a sample is one group. Read and assess each group by itself.")
            return read_sample_file(Path(source), **flags).sample
        if flags:
            raise InputError(f"{min(flags)}: this is for a file. Select and name the columns.")
        return source if isinstance(source, Sample) else _in_memory(source)


def _in_memory(data: Any) -> Sample:
    if hasattr(data, "num_censored"):
        return _censored(data)
    if hasattr(data, "reset_index") and any(data.index.names):  # it may hold the serials or lots
        named = data if data.ndim > 1 or data.name else data.rename("Value")
        data = named.reset_index(drop=named.ndim > 1 and {*data.index.names} <= {*data.columns})
    return read_sample_columns(as_columns(data), RANGE_ORIGIN).sample


def _censored(data: Any) -> Sample:
    """scipy has checked these arrays, but gives no public access to them."""
    exact, left, right, within = data._uncensored, data._left, data._right, data._interval
    low = np.concatenate([exact, np.full(left.size, -np.inf), right, within[:, 0]])
    high = np.concatenate([exact, left, np.full(right.size, np.inf), within[:, 1]])
    if not low.size:
        raise InputError("There are no values. Give at least one result.")
    return Sample(low, high, np.ones(low.size))


def assess(
    sample: object,
    *,
    lower: float | None = None,
    upper: float | None = None,
    reliability: float,
    confidence: float,
    distribution: str = "weibull",
    slope: float | None = None,
    future_lots: bool = False,
) -> Assessment:
    """Whether the sample shows, with that confidence, that this share of units meets the limits.

    `sample` is anything that `read_sample` takes or gives. Bad input raises `InputError`.
    """
    read, shape = read_sample(sample), _argument("distribution", distribution)
    lower, upper, slope = (
        None if value is None else _argument(name, value)
        for name, value in {"lower": lower, "upper": upper, "slope": slope}.items()
    )
    share, required = _argument("reliability", reliability), _argument("confidence", confidence)
    with np.errstate(all="ignore"):
        require_suits(read, shape)
        model, limits = model_of(read, lower, upper, shape, slope, future_lots=future_lots)
        verdict = judge(model, Question(limits, share, Answer.at(required)))
        warnings = {finding.code for finding in verdict.warnings}
        told = check_json(verdict)["findings"]
    findings = tuple(Message(f["code"], f["text"], f["code"] in warnings) for f in told)
    return Assessment(
        bool(verdict.exact.passed), float(verdict.exact.confidence), findings, verdict
    )


def _argument(name: str, value: object) -> Any:
    with naming(name):
        return ARGUMENTS[name].read(value)

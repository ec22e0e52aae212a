"""Each lot or failure mode by itself."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass

import numpy as np

from weibull_evidence.stats.core.errors import InputError
from weibull_evidence.stats.core.family import WEIBULL
from weibull_evidence.stats.core.questions import LOWER, Answer, Question
from weibull_evidence.stats.core.sample import Sample
from weibull_evidence.stats.exact.series import split_modes
from weibull_evidence.stats.exact.study import Study
from weibull_evidence.stats.fit.fitting import Fit, fit_weibull
from weibull_evidence.stats.models.choice import choose_model
from weibull_evidence.stats.models.modes import risk_shares
from weibull_evidence.stats.report.other_readings import other_readings


@dataclass(frozen=True)
class GroupRow:
    """`line` is by maximum likelihood. What cannot be had, or rests on a doubt, is None."""

    name: str
    sample: Sample
    line: Fit | None
    answer: Answer | None
    risk: float | None = None


def _row(
    name: str, sample: Sample, study: Study, question: Question, risk: float | None = None
) -> GroupRow:
    line = answer = None
    with suppress(InputError):
        line = fit_weibull(sample, "mle") if sample.positive else None
    with suppress(InputError):
        model = choose_model(sample, study.side, study.distribution, study.slope)
        other_readings(model, question, found := model.answer(question))
        answer = found
    return GroupRow(name, sample, line, answer, risk)


def each_lot(sample: Sample, study: Study, question: Question) -> Iterator[GroupRow]:
    """In order of appearance. `study` gives the side, the distribution and any slope."""
    if sample.lot is None:
        return
    order = np.argsort(sample.lot.codes, kind="stable")
    codes, starts = np.unique(sample.lot.codes[order], return_index=True)
    for code, rows in zip(codes, np.split(order, starts[1:]), strict=True):
        yield _row(sample.lot.names[code], sample.take(rows), study, question)


def each_mode(sample: Sample, study: Study, question: Question) -> Iterator[GroupRow]:
    """Each as if it were the only way to fail. The risk is shared out at a lower limit."""
    modes, limit, risks = split_modes(study.sample), question.limits.lower, {}
    if modes and limit > 0:
        shape = study.distribution if study.slope is None else WEIBULL.name
        risks = risk_shares({name: Study(m, LOWER, shape) for name, m in modes.items()}, limit)
    for name, mode in modes.items():
        yield _row(name, mode, study, question, risks.get(name))

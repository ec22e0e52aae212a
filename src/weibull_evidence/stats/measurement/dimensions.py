"""Every dimension of a table, each judged by its own limits."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from weibull_evidence.stats.core.dimension import Dimension
from weibull_evidence.stats.core.errors import InputError
from weibull_evidence.stats.core.questions import Answer, Question
from weibull_evidence.stats.models.choice import model_of
from weibull_evidence.stats.report.verdict import Verdict, judge


def judge_dimensions(
    dimensions: Iterable[Dimension],
    reliability: float,
    confidence: float,
    distribution: str,
    future_lots: bool,
) -> Iterator[tuple[Dimension, Verdict | None]]:
    """One with no verdict has a problem. They come singly, as a verdict holds large grids."""
    for dimension in dimensions:
        verdict = None
        try:
            if dimension.sample is not None:
                model, limits = model_of(
                    dimension.sample,
                    dimension.lower,
                    dimension.upper,
                    distribution,
                    future_lots=future_lots,
                )
                question = Question(limits, reliability, Answer.at(confidence))
                verdict = judge(model, question, every_shape=False)
        except InputError as error:
            dimension = replace(dimension, sample=None, problem=str(error))
        yield dimension, verdict

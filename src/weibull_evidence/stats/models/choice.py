"""The model that a sample's columns call for."""

from weibull_evidence.stats.core.errors import InputError
from weibull_evidence.stats.core.questions import LOWER, Limits
from weibull_evidence.stats.core.sample import Sample
from weibull_evidence.stats.exact.study import Study, require_positive_limit
from weibull_evidence.stats.models.independent import IndependentUnits
from weibull_evidence.stats.models.model import Model


def choose_model(sample: Sample, side: int, distribution: str, slope: float | None = None) -> Model:
    return IndependentUnits(Study(sample, side, distribution, slope))


def model_of(
    sample: Sample,
    lower: float | None,
    upper: float | None,
    distribution: str,
    slope: float | None = None,
    names: tuple[str, str] = ("lower", "upper"),
) -> tuple[Model, Limits]:
    """The model and the limits for a user's requirement. `names` are the limits' in an error."""
    limits = Limits.given(lower, upper, sample.pass_fail)
    model = choose_model(sample, limits.side, distribution, slope)
    require_positive_limit(model.study, limits, names)
    return model, limits


def model_on_side(
    sample: Sample, limit: float | None, side: int, distribution: str, slope: float | None
) -> tuple[Model, Limits]:
    if limit is None and not sample.pass_fail:
        raise InputError("limit: the cell is empty. Enter a number.")
    lower, upper = (limit, None) if side == LOWER else (None, limit)
    return model_of(sample, lower, upper, distribution, slope, ("limit", "limit"))

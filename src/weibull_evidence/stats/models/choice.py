"""The model that a sample's columns call for.

Repeated readings and subgroups come first, then failure modes whose slopes differ, and otherwise
the rows are independent units. That model answers for the lots tested, and lots to come have
their own. Where two structures cannot be allowed for together, a finding says which is left out.
"""

from collections.abc import Callable
from functools import partial

import numpy as np

from weibull_evidence.stats.checks.groups import IDENTIFIER_TEST_LEVEL, anova_p_value
from weibull_evidence.stats.core.errors import InputError
from weibull_evidence.stats.core.family import COUNT, WEIBULL
from weibull_evidence.stats.core.finding import Finding, noted, warned
from weibull_evidence.stats.core.questions import LOWER, Limits
from weibull_evidence.stats.core.sample import Indexes, Labels, Sample
from weibull_evidence.stats.exact.group_study import GroupStudy, first_of_each
from weibull_evidence.stats.exact.series import slopes_differ, split_modes
from weibull_evidence.stats.exact.study import Study, require_positive_limit
from weibull_evidence.stats.models.groups import FUTURE_LOTS, REPEATS, SUBGROUPS, GroupModel
from weibull_evidence.stats.models.independent import IndependentUnits
from weibull_evidence.stats.models.model import Lots, Model
from weibull_evidence.stats.models.modes import ModesInSeries

_Choose = Callable[[Sample], Model]
NO_LOTS_TO_COME = {
    "no_lots": 'Lots to come need a column of lots. Add one, headed "Lot".',
    "one_lot": "Every unit is from one lot, which says nothing of lots to come. Test a second lot.",
    "single_units": "Each lot has one unit, so lots cannot be told from units. Test two or more "
    "of a lot, or clear the lots: the ordinary answer then covers lots to come.",
    "counted": "The count gives no answer for lots to come. They need measured values, and a "
    "distribution.",
    "slope_given": "Lots to come cannot be judged with a given slope. Leave it out.",
    "unfitted": "Lots to come need measured values or failures in two lots, and results that "
    "differ within one. Test more units.",
}


def group_codes(sample: Sample, column: Labels | None) -> Indexes | None:
    """The column's groups, numbered from 0. An entry in one lot is not the same in another."""
    if column is None:
        return None
    within = sample.lot.codes * len(column.names) if sample.lot and column is not sample.lot else 0
    return np.unique(within + column.codes, return_inverse=True)[1]


def repeated_units(sample: Sample) -> tuple[Indexes | None, list[Finding]]:
    """Each row's unit, if some are read more than once, and how an identifier was read."""
    column = sample.serial or sample.identifier
    codes = group_codes(sample, column)
    if column is None or codes is None or codes.max() + 1 == codes.size:
        return None, []
    if column is sample.serial:
        return codes, []
    if codes.max() > 1 and anova_p_value(sample, codes) < IDENTIFIER_TEST_LEVEL:
        return codes, [noted("identifier_as_serial", column=column.header)]
    return None, [noted("identifier_not_serial", column=column.header)]


def require_independent(sample: Sample) -> None:
    """For the functions that have no model of groups."""
    subgroups = group_codes(sample, sample.subgroup)
    grouped = subgroups is not None and 0 < subgroups.max() < sample.units - 1
    if grouped or repeated_units(sample)[0] is not None:
        raise InputError(
            f"{sample.place(0)}: these rows are repeated readings or subgroups, and this function "
            "would take each as a separate unit. Give it one row of each, or use EXACT_CONFIDENCE."
        )


def choose_model(
    sample: Sample,
    side: int,
    distribution: str,
    slope: float | None = None,
    future_lots: bool = False,
) -> Model:
    """With `future_lots`, the model of lots to come, or an error that says what it lacks."""
    choose = partial(
        choose_model, side=side, distribution=distribution, slope=slope, future_lots=future_lots
    )
    study = Study(sample, side, distribution, slope)
    units, told = repeated_units(sample)
    tested = _tested_model(study, units, choose)
    tested.structure[:0] = told
    if units is not None:
        tested.allowed_for += [
            each.header for each in (sample.serial or sample.identifier,) if each
        ]
    count = np.unique(sample.lot.codes).size if sample.lot else 0
    to_come: Model | str = (
        ("no_lots", "one_lot")[count] if count < 2 else _lots_model(study, units, tested, choose)
    )
    if isinstance(to_come, Model):
        to_come.structure[:0], to_come.allowed_for = told, to_come.allowed_for + tested.allowed_for
        tested.lots = to_come.lots = Lots(count, tested, to_come, None)
        return to_come if future_lots else tested
    if future_lots:
        raise InputError(f"{sample.place(0)}: {NO_LOTS_TO_COME[to_come]}")
    if count > 1:
        tested.lots = Lots(count, tested, None, noted("no_lots_to_come", cause=to_come))
    return tested


def _tested_model(study: Study, units: Indexes | None, choose: _Choose) -> Model:
    sample, modes = study.given, split_modes(study.given)
    differ = slopes_differ(sample, modes)
    subgroups = group_codes(sample, sample.subgroup)
    if sample.subgroup and subgroups is not None and 0 < subgroups.max() < sample.units - 1:
        if units is not None:
            sample = first_of_each(sample, units)
            subgroups = group_codes(sample, sample.subgroup)
        assert sample.subgroup and subgroups is not None
        model = _grouped(study, sample, subgroups, SUBGROUPS, choose, modes, differ)
        model.allowed_for.append(sample.subgroup.header)
        model.structure += [noted("first_readings")] if units is not None else []
        return model
    if units is not None:
        return _grouped(study, sample, units, REPEATS, choose, modes, differ)
    if differ and (model_of_modes := _in_series(study, modes, choose)):
        return model_of_modes
    model = IndependentUnits(study, choose)
    if modes:
        model.structure.append(noted("modes_pooled" if differ else "modes_alike"))
    return model


def _in_series(study: Study, modes: dict[str, Sample], choose: _Choose) -> Model | None:
    """A given slope, an upper limit and the count stay pooled."""
    if study.side != LOWER or study.slope is not None or study.distribution == COUNT:
        return None
    model = ModesInSeries(study, modes, choose)
    return None if any(mode.deciders == [COUNT] for mode in model.modes.values()) else model


def _grouped(
    study: Study,
    sample: Sample,
    codes: Indexes,
    name: str,
    choose: _Choose,
    modes: dict[str, Sample],
    differ: bool,
) -> Model:
    if not codes.max():
        raise InputError(
            f"{sample.place(0)}: every row is a reading of one unit, which says nothing of the "
            "others. Measure more units, or if these are separate units, clear the serials."
        )
    first = np.unique(codes, return_index=True)[1][codes]
    if (sample.low == sample.low[first]).all() and (sample.high == sample.high[first]).all():
        once = Study(first_of_each(sample, codes), study.side, study.distribution, study.slope)
        model: Model = IndependentUnits(once, choose)
        model.structure.append(noted("counted_once", kind=name))
        return model
    if study.slope is not None:
        raise InputError(
            "slope: a given slope cannot be used with repeated readings or subgroups. Leave it "
            f'out, and choose "{WEIBULL.name}".'
        )
    ceiling = _in_series(study, modes, choose) if differ else None
    model = GroupModel(
        GroupStudy(sample, codes, study.side, study.distribution), name, choose, ceiling
    )
    model.structure += [warned("modes_left_out", kind=name)] if ceiling else []
    return model


def _lots_model(study: Study, units: Indexes | None, tested: Model, choose: _Choose) -> Model | str:
    """The model of lots to come, or its key in `NO_LOTS_TO_COME`."""
    sample = study.given if units is None else first_of_each(study.given, units)
    codes = group_codes(sample, sample.lot)
    assert sample.lot and codes is not None
    if sample.pass_fail or study.distribution == COUNT:
        return "counted"
    if codes.max() + 1 == sample.units:
        return "single_units"
    if study.slope is not None:
        return "slope_given"
    lots = GroupStudy(sample, codes, study.side, study.distribution)
    if not lots.answerable:
        return "unfitted"
    # Whatever else the rows share can only widen the doubt, so the lots tested set a ceiling.
    shared = isinstance(tested, ModesInSeries) or tested.name == SUBGROUPS
    model = GroupModel(lots, FUTURE_LOTS, choose, tested if shared else None)
    model.allowed_for.append(sample.lot.header)
    if shared:
        code = "modes_left_out" if isinstance(tested, ModesInSeries) else "subgroups_left_out"
        model.structure.append(warned(code, kind=FUTURE_LOTS))
    model.structure += [noted("first_readings")] if units is not None else []
    return model


def model_of(
    sample: Sample,
    lower: float | None,
    upper: float | None,
    distribution: str,
    slope: float | None = None,
    names: tuple[str, str] = ("lower", "upper"),
    future_lots: bool = False,
) -> tuple[Model, Limits]:
    """The model and the limits for a user's requirement. `names` are the limits' in an error."""
    limits = Limits.given(lower, upper, sample.pass_fail)
    model = choose_model(sample, limits.side, distribution, slope, future_lots)
    require_positive_limit(model.study, limits, names)
    return model, limits


def model_on_side(
    sample: Sample, limit: float | None, side: int, distribution: str, slope: float | None
) -> tuple[Model, Limits]:
    if limit is None and not sample.pass_fail:
        raise InputError("limit: the cell is empty. Enter a number.")
    lower, upper = (limit, None) if side == LOWER else (None, limit)
    return model_of(sample, lower, upper, distribution, slope, ("limit", "limit"))

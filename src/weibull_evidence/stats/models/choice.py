"""The model that a sample's columns call for.

The rows are separate units, or modes in series. Repeated readings, subgroups and lots each group
them further, in that order. Where two structures cannot be allowed for together, the outer model
answers no better than the inner one, and a warning says so.
"""

from collections.abc import Callable
from functools import partial

import numpy as np

from weibull_evidence.stats.checks.groups import IDENTIFIER_TEST_LEVEL, anova_p_value
from weibull_evidence.stats.core.errors import InputError
from weibull_evidence.stats.core.family import COUNT, WEIBULL
from weibull_evidence.stats.core.finding import Finding, noted, warned
from weibull_evidence.stats.core.questions import LOWER, UPPER, Limits
from weibull_evidence.stats.core.sample import Indexes, Labels, Sample
from weibull_evidence.stats.exact.group_study import (
    GroupStudy,
    RepeatsStudy,
    first_of_each,
    group_least,
)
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
    if column is None or codes is None:
        return None, []
    if codes.max() + 1 == codes.size:
        tallied = column is sample.serial and sample.units > codes.size
        return None, [
            warned("counted_serial", place=sample.place(int(sample.counts.argmax())))
        ] if tallied else []
    if column is sample.serial:
        return codes, []
    if codes.max() > 1 and anova_p_value(sample, codes) < IDENTIFIER_TEST_LEVEL:
        return codes, [noted("identifier_as_serial", column=column.header)]
    return None, [noted("identifier_not_serial", column=column.header)]


def _subgroup_codes(sample: Sample) -> Indexes | None:
    """None where there is one subgroup, or each has one unit."""
    codes = group_codes(sample, sample.subgroup)
    return codes if codes is not None and 0 < codes.max() < sample.units - 1 else None


def require_independent(sample: Sample) -> None:
    """For the functions that have no model of groups."""
    if _subgroup_codes(sample) is not None or repeated_units(sample)[0] is not None:
        raise InputError(
            f"{sample.place(0)}: these rows are repeated readings or subgroups, and this function "
            "would take each as a separate unit. Give it one row of each."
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
    tested = _of_units(study, choose)
    if units is not None:
        tested = _grouped(study, sample, units, REPEATS, tested, choose)
        tested.allowed_for += [each.header for each in [sample.serial or sample.identifier] if each]
    tested.structure[:0] = told
    if sample.subgroup and (subgroups := _subgroup_codes(sample)) is not None:
        rows = _rows_between(study, units, subgroups)
        codes = group_codes(rows, rows.subgroup)
        assert codes is not None
        tested = _grouped(study, rows, codes, SUBGROUPS, tested, choose)
        tested.allowed_for.append(sample.subgroup.header)
    to_come = _of_lots(study, units, tested, choose)
    count = np.unique(sample.lot.codes).size if sample.lot else 0
    if isinstance(to_come, Model):
        tested.lots = to_come.lots = Lots(count, tested, to_come, None)
        return to_come if future_lots else tested
    if future_lots:
        raise InputError(f"{sample.place(0)}: {NO_LOTS_TO_COME[to_come]}")
    if count > 1:
        tested.lots = Lots(count, tested, None, noted("no_lots_to_come", cause=to_come))
    return tested


def _of_units(study: Study, choose: _Choose) -> Model:
    """The rows as separate units. A given slope, an upper limit alone and the count pool modes."""
    modes = split_modes(study.sample)
    differ = slopes_differ(study.sample, modes)
    if differ and study.side != UPPER and study.slope is None and study.distribution != COUNT:
        return ModesInSeries(study, modes, choose)
    model = IndependentUnits(study, choose)
    if modes:
        model.structure.append(noted("modes_pooled" if differ else "modes_alike"))
    return model


def _rows_between(study: Study, units: Indexes | None, groups: Indexes) -> Sample:
    """Each unit's first reading, where units lie within the groups and a shape is fitted."""
    sample = study.given
    if units is None or sample.pass_fail or study.distribution == COUNT:
        return sample
    nested = (groups == group_least(units, groups.astype(float))[units]).all()
    return first_of_each(sample, units) if nested else sample


def _grouped(
    study: Study, rows: Sample, codes: Indexes, name: str, inner: Model, choose: _Choose
) -> Model:
    """Whatever else the rows share can only widen the doubt, so its model sets a ceiling."""
    if not codes.max():
        raise InputError(
            f"{rows.place(0)}: every row is a reading of one unit, which says nothing of the "
            "others. Measure more units, or if these are separate units, clear the serials."
        )
    ceiling = None if isinstance(inner, IndependentUnits) else inner
    first = np.unique(codes, return_index=True)[1][codes]
    model: Model
    if not ceiling and ((rows.low == rows.low[first]) & (rows.high == rows.high[first])).all():
        once = Study(first_of_each(rows, codes), study.side, study.distribution, study.slope)
        model = IndependentUnits(once, choose)
        model.structure.append(noted("counted_once", kind=name))
    elif study.slope is not None:
        raise InputError(
            "slope: a given slope cannot be used with repeated readings or subgroups. Leave it "
            f'out, and choose "{WEIBULL.name}".'
        )
    else:
        kind = RepeatsStudy if name == REPEATS else GroupStudy
        model = GroupModel(kind(rows, codes, study.side, study.distribution), name, choose, ceiling)
    model.structure += inner.structure
    model.allowed_for += inner.allowed_for
    if rows is not study.given:
        model.structure.append(noted("first_readings"))
    if ceiling and (ceiling.name != REPEATS or rows is study.given):
        code = "modes_left_out" if isinstance(ceiling, ModesInSeries) else "inner_groups_left_out"
        model.structure.append(warned(code, kind=name, inner=ceiling.name))
    return model


def _of_lots(study: Study, units: Indexes | None, tested: Model, choose: _Choose) -> Model | str:
    """The model of lots to come, or its key in `NO_LOTS_TO_COME`."""
    sample = study.given
    if sample.lot is None:
        return "no_lots"
    if np.ptp(sample.lot.codes) == 0:
        return "one_lot"
    if sample.pass_fail or study.distribution == COUNT:
        return "counted"
    rows = _rows_between(study, units, sample.lot.codes)
    codes = group_codes(rows, rows.lot)
    assert codes is not None
    if codes.max() + 1 == rows.units:
        return "single_units"
    if study.slope is not None:
        return "slope_given"
    if not GroupStudy(rows, codes, study.side, study.distribution).answerable:
        return "unfitted"
    model = _grouped(study, rows, codes, FUTURE_LOTS, tested, choose)
    model.allowed_for.append(sample.lot.header)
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

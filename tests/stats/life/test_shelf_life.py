"""SHELF_LIFE against a regression on a full design matrix, with scipy's noncentral t."""

import csv
from pathlib import Path

import numpy as np
import pytest
from pytest import approx
from scipy import optimize, stats
from table_cases import SAMPLES

from weibull_evidence import InputError
from weibull_evidence.udfs import SHELF_LIFE, SHELF_LIFE_PLOT, SHELF_LIFE_TABLE

with (Path(__file__).parents[3] / "examples" / "shelf-life.csv").open() as file:
    THREE_LOTS = list(csv.reader(file))
AGEING = SAMPLES["ageing"]
MEAN = (0.5, 0.95, "lower", "normal")
AGES = np.tile([0, 3, 6, 9, 12, 18.0], 3)
LOTS = np.repeat([0, 1, 2], 6)
NOISE = np.random.default_rng(3).normal(0, 0.3, 18)


def study(starts=(0, 0, 0), slopes=(0, 0, 0)):
    return 100 + np.take(starts, LOTS) + (np.take(slopes, LOTS) - 0.25) * AGES + NOISE


def cells(values, ages=AGES, **more):
    columns = {"Value": values, "Age": ages, "Lot": [f"L{lot}" for lot in LOTS], **more}
    return [list(columns), *map(list, zip(*(list(c) for c in columns.values()), strict=True))]


def table(sample, limit=95, *asked):
    return dict(row for row in SHELF_LIFE_TABLE(sample, limit, *(asked or MEAN)) if row[0])


def warnings(*arguments):
    return " ".join(text for label, text in table(*arguments).items() if "Warning" in label)


def design(model, ages, lots):
    own = np.eye(3)[lots]
    starts = np.ones((len(ages), 1)) if model == "one_line" else own
    return np.column_stack([starts, own * ages[:, None] if model == "separate_lines" else ages])


def regression(model, values):
    """The coefficients, the residual sum of squares and its degrees of freedom."""
    x = design(model, AGES, LOTS)
    coefficients, (squares,), rank, _ = np.linalg.lstsq(x, values)
    return coefficients, squares, len(values) - rank


def f_test(simple, full, values):
    (_, more, many), (_, less, few) = regression(simple, values), regression(full, values)
    return stats.f.sf((more - less) / (many - few) / (less / few), many - few, few)


def plain_shelf_life(model, values, reliability):
    coefficients, squares, freedom = regression(model, values)
    inverse = np.linalg.inv(design(model, AGES, LOTS).T @ design(model, AGES, LOTS))

    def margin(age, lot):
        [x] = design(model, np.array([age]), [lot])
        error = np.sqrt(x @ inverse @ x)
        t = stats.nct.ppf(0.95, freedom, stats.norm.ppf(reliability) / error)
        return x @ coefficients - t * error * np.sqrt(squares / freedom) - 95

    return min(optimize.brentq(margin, 0, 99, args=(lot,)) for lot in range(3))


def test_the_example_of_three_lots():
    assert SHELF_LIFE(THREE_LOTS, 95, *MEAN) == approx(21.31, abs=0.005)
    assert [table(THREE_LOTS)[label] for label in ("Model", "Deciding lot")] == ["one_slope", "L2"]


@pytest.mark.parametrize("reliability", [0.5, 0.99])
@pytest.mark.parametrize(
    ("model", "values"),
    [
        ("one_line", 100 - 0.25 * AGES + np.tile(NOISE[:6], 3) + NOISE / 10),
        ("one_slope", study(starts=(1, 0, 2)) - NOISE + np.tile(NOISE[:6], 3)),
        ("separate_lines", study(slopes=(0.1, -0.1, 0))),
    ],
)
def test_each_model_gives_the_regressions_answer(model, values, reliability):
    rows = table(cells(values), 95, reliability, 0.95, "lower", "normal")
    assert rows["Model"] == model
    assert rows["Shelf life"] == approx(plain_shelf_life(model, values, reliability))
    assert rows["Slopes p-value"] == approx(f_test("one_slope", "separate_lines", values))


@pytest.mark.parametrize(
    ("simple", "full", "term"),
    [
        ("one_slope", "separate_lines", (AGES - 8) * (LOTS == 0)),
        ("one_line", "one_slope", LOTS == 0),
    ],
)
def test_lots_are_pooled_from_a_p_value_of_a_quarter(simple, full, term):
    alike = 100 - 0.25 * AGES + np.tile(NOISE[:6], 3)
    edge = optimize.brentq(lambda size: f_test(simple, full, alike + size * term) - 0.25, 1e-4, 5)
    assert table(cells(alike + 1.01 * edge * term))["Model"] == full
    assert table(cells(alike + 0.99 * edge * term))["Model"] != full


def test_side_logs_units_order_and_counts_change_nothing_else():
    values = study(starts=(1, 0, 2))
    life = SHELF_LIFE(cells(values), 95, 0.9, 0.95, "lower", "normal")
    same = [
        SHELF_LIFE(cells(-values), -95, 0.9, 0.95, "upper", "normal"),
        SHELF_LIFE(cells(np.exp(values / 50)), np.exp(1.9), 0.9, 0.95, "lower", "lognormal"),
        SHELF_LIFE(cells(values * 1e-9, AGES * 730), 95e-9, 0.9, 0.95, "lower", "normal") / 730,
        SHELF_LIFE([cells(values)[0], *cells(values)[:0:-1]], 95, 0.9, 0.95, "lower", "normal"),
    ]
    assert same == approx([life] * 4)
    twice = SHELF_LIFE(cells(values) + cells(values)[1:], 95, *MEAN)
    assert SHELF_LIFE(cells(values, Count=[2] * 18), 95, *MEAN) == approx(twice)


def test_with_no_shape_named_the_shorter_of_two_plausible_lines_decides():
    lives = [SHELF_LIFE(AGEING, 90, 0.5, 0.95, "lower", d) for d in ("normal", "lognormal")]
    assert SHELF_LIFE(AGEING, 90, 0.5, 0.95, "lower", "unknown") == min(lives) < max(lives)
    halving = cells(100 * np.exp(-AGES / 6 + NOISE / 30))
    assert table(halving, 2, 0.5, 0.95, "lower", "unknown")["Distribution"] == "Lognormal"


def limit_for(sample, life):
    return optimize.brentq(lambda limit: SHELF_LIFE(sample, limit, *MEAN) - life, 50, 99.9)


@pytest.mark.parametrize(
    ("life", "note", "warning"),
    [
        (17.9, False, None),
        (18.1, True, None),
        (29.9, True, None),
        (30.1, False, "If the ages are months, claim no more than 30"),
        (35.9, False, "If the ages are months, claim no more than 30"),
        (36.1, False, "Claim no more than 36"),
    ],
)
def test_it_says_how_far_past_the_last_age_the_answer_reaches(life, note, warning):
    limit = limit_for(AGEING, life)
    assert ("past the last age" in str(table(AGEING, limit).get("Note 1"))) == note
    found = warnings(AGEING, limit)
    assert warning in found if warning else "Q1E" not in found


@pytest.mark.parametrize(("last", "warned"), [(120, True), (121, False)])
def test_ages_too_large_to_be_months_get_no_warning_on_months(last, warned):
    sample = [AGEING[0], *([value, age * last / 18] for value, age in AGEING[1:])]
    assert ("months" in warnings(sample, limit_for(sample, 1.5 * last))) == warned


def test_a_limit_missed_from_the_start_leaves_no_shelf_life():
    assert SHELF_LIFE(AGEING, 100.5, *MEAN) == 0
    assert "even at age 0" in warnings(AGEING, 100.5)


def test_a_limit_that_the_values_leave_behind_gives_no_number():
    asked = 105, 0.5, 0.95, "upper", "normal"
    assert "Shelf life" not in table(AGEING, *asked)
    assert "Claim no more than 36" in warnings(AGEING, *asked)
    with pytest.raises(InputError, match="move away from 105"):
        SHELF_LIFE(AGEING, *asked)


def test_a_result_that_missed_within_the_shelf_life_is_warned_of():
    assert "1 result missed" in warnings(AGEING, 96.4)
    assert "missed" not in warnings(AGEING, 96.3)


@pytest.mark.parametrize(("share", "warned"), [(0.98, False), (1.02, True)])
def test_a_bend_is_warned_of_from_a_p_value_of_five_percent(share, warned):
    def p_value(size):
        values = study(starts=(2, 0, 4)) - size * AGES**2
        _, more, freedom = regression("one_slope", values)
        x = np.column_stack([design("one_slope", AGES, LOTS), AGES**2])
        (less,) = np.linalg.lstsq(x, values)[1]
        return stats.f.sf((more - less) / less * (freedom - 1), 1, freedom - 1)

    alike = study(starts=(2, 0, 4))
    size = optimize.brentq(lambda size: p_value(size) - 0.05, 0, 0.1)
    sample = cells(alike - share * size * AGES**2)
    assert table(sample)["Model"] == "one_slope"
    assert ("bend" in warnings(sample)) == warned


@pytest.mark.parametrize(("gap", "warned"), [(0, False), (2, True)])
def test_an_unused_column_whose_groups_differ_is_warned_of(gap, warned):
    packs = np.tile([0, 1], 9)
    sample = cells(study() + gap * packs, Pack=np.take(["Jar", "Foil"], packs))
    assert ("different lines" in warnings(sample)) == warned


@pytest.mark.parametrize(
    ("sample", "cause"),
    [
        (cells(study(), Serial=[f"U{lot}" for lot in LOTS]), 'Row 3.*"U0" is measured at several'),
        (cells(study(), Unit=[f"U{lot}" for lot in LOTS]), "at several ages"),
        (cells(study(), AGES * (AGES != 3), Serial=[1, *range(1, 18)]), "measured twice"),
        (cells(study(), np.where(LOTS == 1, 6, AGES)), "Row 8.*this lot has results only at"),
        (cells(study(), AGES - 1), "Row 2.*zero or more"),
        (cells(["<99", *study()[1:]]), "Row 2.*measured value"),
        (cells(100 - AGES / 4), "exactly on a line"),
        ([["Value", "Age"], [100, 0], [99, 6]], "no scatter"),
        ([[100], [99], [98]], "No column holds"),
    ],
)
def test_what_suits_no_line_is_refused_with_its_cause(sample, cause):
    with pytest.raises(InputError, match=cause):
        SHELF_LIFE(sample, 95, *MEAN)
    assert list(table(sample, 95, *MEAN, "H14")) == ["Problem"]


def test_a_serial_may_come_again_in_another_lot():
    numbered = cells(study(), Serial=np.tile([11, 12, 13, 14, 15, 16], 3))
    assert SHELF_LIFE(numbered, 95, *MEAN) == SHELF_LIFE(cells(study()), 95, *MEAN)


@pytest.mark.parametrize(
    "asked",
    [
        (0.49, 0.95, "lower", "normal"),
        (0.5, 0.5, "lower", "normal"),
        (0.5, 0.9, "lower", "weibull"),
    ],
)
def test_a_weak_requirement_or_another_shape_is_refused(asked):
    with pytest.raises(InputError):
        SHELF_LIFE(AGEING, 95, *asked)


def test_the_plots_bound_meets_the_limit_at_the_shelf_life():
    header, *rows = SHELF_LIFE_PLOT(THREE_LOTS, 95, *MEAN)
    columns = {name: [x for x in c if x != ""] for name, *c in zip(header, *rows, strict=True)}
    assert columns["Value"] == [float(value) for lot, _, value in THREE_LOTS if lot == "L2"]
    assert len(columns["Other value"]) == 12
    assert np.interp(21.31, columns["Line age"], columns["Bound"]) == approx(95, abs=0.002)

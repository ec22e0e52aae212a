"""The fit, against scipy's own distributions and optimizer, and against reliability."""

import numpy as np
import pytest
from scipy import optimize, stats
from stress_data import drawn, stressed

from weibull_evidence import InputError
from weibull_evidence.stats.core.family import FAMILIES, LOGNORMAL, NORMAL, WEIBULL
from weibull_evidence.stats.stress.checks import check_line
from weibull_evidence.stats.stress.laws import ARRHENIUS, LINEAR_LAW, POWER_LAW
from weibull_evidence.stats.stress.line import AcceleratedTest, fit_line

INF = np.inf
CURVES = {
    "weibull": lambda location, scale: stats.weibull_min(1 / scale, scale=np.exp(location)),
    "lognormal": lambda location, scale: stats.lognorm(scale, scale=np.exp(location)),
    "normal": stats.norm,
}


def line_of(sample, family=WEIBULL, law=LINEAR_LAW):
    return fit_line(AcceleratedTest(sample, law), family)


def log_likelihood(sample, name, locations, scales):
    curve, measured = CURVES[name](locations, scales), sample.low == sample.high
    with np.errstate(all="ignore"):
        between = np.log(curve.sf(sample.low) - curve.sf(sample.high))
        return np.where(measured, curve.logpdf(sample.low), between) @ sample.counts


def every_kind():
    """Measured, suspended, inspected and found failed, with counts and a level with no failure."""
    low = [900, 700, 1000, 300, 420, -INF, 200, 90, 150, -INF, 100, 1000]
    high = [900, 850, INF, 300, 420, 250, 400, 90, 150, 80, 200, INF]
    stress = [1, 1, 1, 2, 2, 2, 2, 3, 3, 3, 3, 0]
    return stressed(low, high, stress, [1, 2, 5, 1, 1, 2, 3, 1, 2, 1, 3, 6])


@pytest.mark.parametrize("name", FAMILIES)
@pytest.mark.parametrize("sample", [every_kind(), drawn(1, stop=900), drawn(2, 60, every=100)])
def test_the_fit_is_the_peak_of_scipys_likelihood(name, sample):
    line = line_of(sample, FAMILIES[name])
    found = np.array([line.intercept, line.coefficient, line.scale])

    def cost(moves):
        intercept, coefficient, scale = found + line.scale * moves
        return -log_likelihood(sample, name, intercept + coefficient * sample.stress, scale)

    best = optimize.minimize(cost, np.zeros(3))
    assert best.x == pytest.approx(0, abs=1e-4)
    assert line.log_likelihood == pytest.approx(-best.fun, abs=1e-4)


@pytest.mark.slow
@pytest.mark.parametrize("family", [WEIBULL, LOGNORMAL])
def test_the_power_law_agrees_with_reliability(family):
    from reliability import ALT_fitters

    sample = drawn(3, 10, (1, 2, 3), stop=1100)
    failed, fitter = sample.failed, getattr(ALT_fitters, f"Fit_{family.title}_Power")
    peer = fitter(
        sample.values[failed],
        sample.stress[failed],
        sample.values[~failed],
        sample.stress[~failed],
        show_probability_plot=False,
        show_life_stress_plot=False,
        print_results=False,
    )
    line = line_of(sample, family, POWER_LAW)
    scale = 1 / peer.beta if family is WEIBULL else peer.sigma
    assert (line.intercept, line.coefficient, line.scale, line.log_likelihood) == pytest.approx(
        (np.log(peer.a), peer.n, scale, peer.loglik), rel=1e-4
    )


def test_a_tiny_scatter_about_a_large_value_is_fitted():
    stress = np.repeat([1.0, 2, 3], 3)
    values = 1e6 - 1e3 * stress + 1e-3 * np.tile([-1, 0, 1], 3)
    line = line_of(stressed(values, values, stress), NORMAL)
    assert (line.coefficient, line.scale) == pytest.approx((-1e3, 1e-3 * (2 / 3) ** 0.5), rel=1e-5)


def test_a_few_failures_among_a_billion_survivors_are_fitted():
    sample = stressed(
        [500, 900, 1000, 100, 300, 700, 1000],
        [500, 900, INF, 100, 300, 700, INF],
        [1, 1, 1, 2, 2, 2, 2],
        [1, 1, 1e9, 1, 1, 1, 1e6],
    )
    line = line_of(sample)
    # With so few failed, each level's expected failures equal its failures.
    hazards = (1000 / np.exp(line.intercept + line.coefficient * np.array([1, 2]))) ** (
        1 / line.scale
    )
    assert hazards * [1e9, 1e6] == pytest.approx([2, 3], rel=1e-4)


@pytest.mark.parametrize(
    ("low", "high", "stress", "cause"),
    [
        ([5, 6, 7, 9], [5, 6, 7, INF], [2, 2, 2, 1], "failed only at 2"),
        ([5, 6, 7], [INF] * 3, [1, 2, 3], "No unit failed"),
        ([5, 6, 9], [5, 6, INF], [2, 1, 1], "needs three failures"),
        ([5, 6, 7, -INF], [5, 6, 7, 3], [1, 1, 1, 2], "needs three failures"),
        ([8, 4, 2], [8, 4, 2], [1, 2, 3], "no scatter"),
        ([8, 8, 4, 4], [8, 8, 4, 4], [1, 1, 2, 2], "no scatter"),
        ([8, 7, 3, 4], [12, 11, 5, 6], [1, 1, 2, 2], "no scatter"),
        ([8, 10, 3, 4], [10, 12, 4, 5], [1, 1, 2, 2], "no scatter"),
    ],
)
def test_data_that_fix_no_line_are_refused(low, high, stress, cause):
    with pytest.raises(InputError, match=cause):
        line_of(stressed(low, high, stress))


@pytest.mark.parametrize(("law", "stress"), [(POWER_LAW, 0), (ARRHENIUS, -273.15)])
def test_a_stress_outside_the_law_names_its_row(law, stress):
    with pytest.raises(InputError, match="Result 2: .* needs a stress above"):
        line_of(stressed([5, 6, 9], [5, 6, 9], [2, stress, 1]), law=law)
    assert line_of(stressed([5, 6, 9], [5, 6, 9], [2, stress + 0.5, 1]), law=law).scale > 0


@pytest.mark.parametrize("units", [5, 60])
def test_on_complete_normal_data_the_checks_are_the_f_test_and_bartletts(units):
    sample = drawn(4, units, (1, 2, 3, 5))
    groups = np.log(sample.values).reshape(4, units)
    fitted = np.polyval(np.polyfit(sample.stress, groups.ravel(), 1), sample.stress)
    pure = groups.var(axis=1).sum() * units
    lack = ((groups.ravel() - fitted) ** 2).sum() - pure
    f_test = stats.f.sf(lack / 2 / (pure / (4 * units - 4)), 2, 4 * units - 4)
    found = [check.figures["p_value"] for check in check_line(line_of(sample, LOGNORMAL))]
    assert found == pytest.approx([f_test, stats.bartlett(*groups).pvalue], rel=1e-4)


def test_a_bend_and_unequal_scatter_are_each_found_in_censored_data():
    sample = drawn(5, 20, stop=1400)
    middle = sample.stress == 2

    def codes(change):
        low = np.where(middle, change(sample.low), sample.low)
        changed = stressed(low, np.where(sample.failed, low, INF), sample.stress)
        return [check.code for check in check_line(line_of(changed))]

    assert codes(lambda x: x) == ["line_straight", "scatter_alike"]
    assert codes(lambda x: x / 2) == ["line_bends", "scatter_alike"]
    assert codes(lambda x: 400 * (x / 400) ** 0.3) == ["line_straight", "scatter_differs"]


def test_what_cannot_be_checked_is_said_to_be_assumed():
    two_levels = stressed([9, 3, 4, 5], [9, 3, 4, 5], [1, 2, 2, 2])
    no_repeats = stressed([9, 3, 4], [9, 3, 4], [1, 2, 3])
    for sample in two_levels, no_repeats:
        assert [each.code for each in check_line(line_of(sample))] == [
            "line_assumed",
            "scatter_assumed",
        ]

"""LIFE_TABLE against textbook intervals, and a plain grid made with scipy's distributions."""

import math

import numpy as np
import pytest
from pytest import approx
from scipy import integrate, special, stats
from table_cases import SAMPLES

from weibull_evidence import InputError
from weibull_evidence.udfs import EXACT_LIMIT, LIFE_MODES, LIFE_TABLE, MTBF_LIMIT

LIVES = SAMPLES["life"]
STOPPED = [410, 655, 790, 1020, 1185, 1300, "1300+", "1300+", "300+"]
INSPECTED = ["<300", "300..600", "300..600", 720, "600..900", "600..900", "900..1200", "1200+"]
SHAPES = ("weibull", "lognormal", "normal")


def table(*arguments):
    return {label: rest for label, *rest in LIFE_TABLE(*arguments) if label}


def told(rows, kind):
    return " ".join(row[0] for label, row in rows.items() if label.startswith(kind))


def ends(cell):
    if not isinstance(cell, str):
        return cell, cell
    if cell.endswith("+"):
        return float(cell[:-1]), math.inf
    return (-math.inf, float(cell[1:])) if cell[0] == "<" else tuple(map(float, cell.split("..")))


def grid_bounds(cells, shape, age):
    """The 5% and 95% points of each figure, under the likelihood times d(location) d(ln scale)."""
    base = stats.gumbel_l if shape == "weibull" else stats.norm
    rng = np.random.default_rng(0)
    back, unit, centre = (np.exp, 0.5, 6.7) if shape != "normal" else (np.asarray, 350, 850)

    def to_y(x):
        return x if shape == "normal" else math.log(x) if x > 0 else -math.inf

    # Each node is jittered within its cell, so that no figure's quantile sticks to a grid line.
    steps = np.mgrid[0:1:400j, 0:1:400j].reshape(2, -1) + rng.random((2, 160000)) / 399
    scale = unit * np.exp(-1.5 + 4 * steps[0])
    location = centre + scale * (8 * steps[1] - 4)
    weight = scale.copy()
    for low, high in map(ends, cells):
        z_low, z_high = ((to_y(x) - location) / scale for x in (low, high))
        weight *= base.pdf(z_low) / scale if low == high else base.cdf(z_high) - base.cdf(z_low)
    figures = {f"B{p}": back(location + scale * base.ppf(p / 100)) for p in (1, 10, 50)}
    figures["Reliability"] = base.sf((to_y(age) - location) / scale)
    if shape == "weibull":
        figures |= {"Slope": 1 / scale, "Theta": np.exp(location)}
        figures["Mean"] = np.exp(location) * special.gamma(1 + scale)
    else:
        figures |= {"Location": location, "Scale": scale}
        figures["Mean"] = np.exp(location + scale**2 / 2) if shape == "lognormal" else location
    return {
        label: np.quantile(x, [0.05, 0.95], weights=weight, method="inverted_cdf").tolist()
        for label, x in figures.items()
    }


@pytest.mark.parametrize("shape", SHAPES)
@pytest.mark.parametrize("cells", [STOPPED, INSPECTED], ids=["stopped", "inspected"])
def test_every_bound_is_the_plain_grids(cells, shape):
    rows = table(cells, 0.9, shape, 500)
    for label, bounds in grid_bounds(cells, shape, 500).items():
        near_zero = 3 if shape == "normal" and label[0] == "B" else 0
        assert rows[label][1:] == approx(bounds, rel=0.01, abs=near_zero), label


def test_the_estimates_are_scipys():
    data = stats.CensoredData([410, 655, 790, 1020, 1185, 1300], right=[1300, 1300, 300])
    slope, _, theta = stats.weibull_min.fit(data, floc=0)
    fit = stats.weibull_min(slope, scale=theta)
    expected = [slope, theta, *fit.ppf([0.01, 0.1, 0.5]), fit.mean(), fit.sf(500)]
    found = [row[1] for row in LIFE_TABLE(STOPPED, 0.9, "weibull", 500)[1:8]]
    assert found == approx(expected, rel=1e-4)


def test_complete_normal_data_get_the_t_and_chi_square_intervals():
    rows, deviation = table(LIVES, 0.95, "normal"), np.std(LIVES, ddof=1)
    mean = stats.t.interval(0.95, 11, np.mean(LIVES), deviation / math.sqrt(12))
    assert rows["Mean"][1:] == approx(mean, rel=1e-5)
    scale = deviation * np.sqrt(11 / stats.chi2.ppf([0.975, 0.025], 11))
    assert rows["Scale"][1:] == approx(scale, rel=1e-5)


def test_with_no_shape_named_the_bounds_are_the_widest_of_the_plausible_shapes():
    either = table(LIVES, 0.9, "unknown", 300)
    weibull, lognormal = (table(LIVES, 0.9, shape, 300) for shape in SHAPES[:2])
    assert either["Slope"] == weibull["Slope"]
    for label in ("B1", "B10", "B50", "Mean", "Reliability"):
        (estimate, *first), (_, *second) = weibull[label], lognormal[label]
        widest = [estimate, min(first[0], second[0]), max(first[1], second[1])]
        assert either[label] == approx(widest), label


def test_a_lower_bound_is_the_limit_that_the_same_data_would_pass():
    timed = [*STOPPED, "2000+"]
    assert table(timed, 0.8, "weibull")["B10"][1] == approx(EXACT_LIMIT(timed, 0.9, 0.9, "lower"))


@pytest.mark.parametrize(
    ("slope", "trend", "words"),
    [(3, "rising", "units wear out:"), (1, "not shown", "do not show"), (0.5, "falling", "early")],
)
@pytest.mark.parametrize("shape", ["weibull", "lognormal"])
def test_it_says_whether_the_units_wear_out(slope, trend, words, shape):
    lives = stats.weibull_min(slope, scale=1000).ppf((np.arange(20) + 0.5) / 20).tolist()
    rows = table(lives, 0.9, shape)
    assert rows["Failure rate"][0] == trend
    assert words in rows["Wear-out"][0] and "maximum likelihood" in rows["Wear-out"][0]


def test_wear_out_is_claimed_exactly_when_the_slopes_bounds_leave_out_one():
    # A power of the lives divides the slope and its bounds.
    lower = table(LIVES, 0.9, "weibull")["Slope"][1]
    for power, trend in ((0.99 * lower, "rising"), (1.01 * lower, "not shown")):
        assert table([x**power for x in LIVES], 0.9, "weibull")["Failure rate"][0] == trend


@pytest.mark.parametrize(("age", "warned"), [(2 * 1577, False), (2 * 1577 + 1, True)])
def test_an_age_past_twice_the_longest_life_is_warned_of(age, warned):
    assert ("Far beyond" in told(table(LIVES, 0.9, "weibull", age), "Warning")) == warned


def test_a_timed_or_inspected_test_is_called_approximate():
    assert "approximate" in told(table(INSPECTED, 0.9, "weibull"), "Note")
    assert "approximate" in told(table([*STOPPED, "2000+"], 0.9, "weibull"), "Note")
    assert "approximate" not in told(table(STOPPED, 0.9, "weibull"), "Note")


def test_a_bound_that_no_cell_can_hold_is_empty():
    assert table([1, 900], 0.999, "lognormal")["Mean"][2] == ""


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (([500, "900+"], 0.9, "weibull"), "two failures at different ages.*1 failure"),
        ((LIVES, 0.9, "count"), "needs a shape"),
        ((LIVES, 0.99999, "weibull"), "99.99% or less"),
        ((["Pass", "Fail", "Pass"], 0.9, "unknown"), "needs values"),
        (([5, 7, -1], 0.9, "weibull"), "not above zero"),
    ],
)
def test_what_cannot_be_analysed_is_refused(arguments, cause):
    with pytest.raises(InputError, match=cause):
        LIFE_TABLE(*arguments)


def test_a_sheet_gets_a_refusal_as_a_row_with_no_figure():
    rows = table([[5], [7], [-1]], 0.9, "weibull", "", "H15")
    assert list(rows) == ["Figure", "Problem"]
    assert "H17" in rows["Problem"][0]


@pytest.mark.parametrize("failures", [0, 1, 7, 500])
@pytest.mark.parametrize("confidence", [0.6, 0.95])
def test_a_product_at_the_mtbf_bound_does_as_well_that_rarely(failures, confidence):
    bound = MTBF_LIMIT(12000, failures, confidence)
    assert stats.poisson.cdf(failures, 12000 / bound) == approx(1 - confidence)


MODES = SAMPLES["modes"]


def alone(mode):
    """The mode's failures, and the ages at which the other units failed otherwise."""
    return [[x for x, how in MODES[1:] if (how == mode) == own] for own in (True, False)]


def scipy_fit(mode):
    failures, others = alone(mode)
    slope, _, theta = stats.weibull_min.fit(stats.CensoredData(failures, right=others), floc=0)
    return stats.weibull_min(slope, scale=theta)


def test_modes_that_differ_are_estimated_together_and_have_no_common_slope():
    rows, fits = table(MODES, 0.9, "weibull", 500), [scipy_fit("Seal"), scipy_fit("Bearing")]

    def reliability(age):
        return fits[0].sf(age) * fits[1].sf(age)

    assert rows["Reliability"][0] == approx(reliability(500), rel=1e-4)
    assert [reliability(rows[b][0]) for b in ("B1", "B10", "B50")] == approx([0.99, 0.9, 0.5], 1e-4)
    assert rows["Mean"] == [approx(integrate.quad(reliability, 0, 5000)[0], rel=1e-4), "", ""]
    assert rows["Slope"] == rows["Theta"] == ["", "", ""]
    assert "Bearing: wears out. Seal: early failures." in rows["Wear-out"][0]


def test_the_bounds_for_modes_together_are_those_of_their_sampled_hazards():
    """Given its slope, a mode's hazard is a gamma variable (Lawless, 1978).

    This leaves out the allowance for a timed test, which moves the lower bound a little.
    """
    rng, hazards = np.random.default_rng(0), 0
    ages = np.array([x for x, _ in MODES[1:]]) / 500
    for mode in ("Seal", "Bearing"):
        failures = np.array(alone(mode)[0]) / 500
        slopes = np.linspace(0.05, 10, 4000)
        sums = (ages ** slopes[:, None]).sum(axis=1)
        logs = (failures.size - 2) * np.log(slopes) + slopes * np.log(failures).sum()
        weights = special.softmax(logs - failures.size * np.log(sums))
        hazards += rng.gamma(failures.size, size=100_000) / rng.choice(sums, 100_000, p=weights)
    bounds = np.exp(-np.quantile(hazards, [0.95, 0.05]))
    assert table(MODES, 0.9, "weibull", 500)["Reliability"][1:] == approx(bounds, abs=0.012)


def test_each_mode_has_its_row():
    header, *rows = LIFE_MODES(MODES, 0.9, "weibull")
    rows = [dict(zip(header, row, strict=True)) for row in rows if row[0]]
    assert [(row["Mode"], row["Failures"]) for row in rows] == [("Bearing", 20), ("Seal", 10)]
    for row in rows:
        fit = scipy_fit(row["Mode"])
        assert [row["Slope"], row["B10"]] == approx([fit.args[0], fit.ppf(0.1)], rel=1e-4)
        assert math.exp(row["Location"]) == approx(fit.kwds["scale"], rel=1e-4)


def test_modes_of_one_slope_are_pooled_and_it_is_said():
    marked = [["Hours", "Mode"], *([x, mode] for x in LIVES for mode in ("Seal", "Shaft"))]
    rows = table(marked, 0.9, "weibull")
    assert rows["B10"] == approx(table(2 * LIVES, 0.9, "weibull")["B10"])
    assert "pooled" in told(rows, "Note")
    names = [row[0] for row in LIFE_MODES(marked, 0.9, "weibull")[1:4]]
    assert names == ["Seal", "Shaft", "All failures"]


def test_repeated_readings_get_wider_bounds_or_none():
    repeats = SAMPLES["repeats"]
    rows, as_units = (table(cells, 0.9, "normal") for cells in (repeats, [x for x, _ in repeats]))
    assert rows["B10"][1] < as_units["B10"][1] < as_units["B10"][2] < rows["B10"][2]
    assert rows["Scale"][1:] == rows["Mean"][1:] == ["", ""]
    assert "not independent" in told(rows, "Warning")

"""The plot is read back as a person reads it: by the labels of its grid lines."""

import numpy as np
import pytest
from pytest import approx

from weibull_evidence.workbooks import compliance_book

SHEET = "Your data"
RANDOM = np.random.default_rng(11)
CASES = {
    "nine lives": ([1500, 3101, 4752, 6206, 8103, 10400, 12850, 16020, 21509], 500, "lower", 0.95),
    "slope 20": (70 * RANDOM.weibull(20, 14), 80, "upper", 0.9999),
    "tiny and wide": (1e-9 * RANDOM.weibull(0.6, 30), 1e-16, "lower", 0.999999999),
    "huge and narrow": (1e12 * RANDOM.weibull(200, 60), 1.03e12, "upper", 0.999999),
    "two close values": ([1000.001, 1000.002], 1000, "lower", 0.5),
    "a fivefold range": ([210, 400, 650, 900], 200, "lower", 0.9),
}


def paper(fractions):
    return np.log(-np.log1p(-np.asarray(fractions, float)))


def drawn(page):
    """Each series that is inside the frame: its name, and its x and y."""
    [(_, chart)] = page.grid(SHEET).charts
    for series in chart.series:
        name = page.key(SHEET, series.name)[0] if series.name[0] == "[" else series.name
        x, y = (np.array(page.key(SHEET, key), float) for key in (series.x, series.y))
        if ((x >= 0) & (x <= 1) & (y >= 0) & (y <= 1)).any():
            yield name.strip(), x, y


def report(build, rows, limit, side, reliability, **more):
    asked = {"limit": limit, "side": side, "reliability": reliability, "confidence": 0.9}
    return build(compliance_book(rows, label="Life", **asked, **more))


@pytest.mark.parametrize("case", CASES)
def test_points_and_requirement_lie_where_the_labels_say(build, case):
    values, limit, side, reliability = CASES[case]
    built = report(build, [[float(value)] for value in values], limit, side, reliability)
    page = built.recalculated(hard=True)
    assert [name for name, _, _ in drawn(page)] == [name for name, _, _ in drawn(built.stored)]
    series = list(drawn(page))
    across = [(x[0], float(name.replace(",", ""))) for name, x, y in series if list(y) == [0, 1]]
    up = [(y[0], float(name.rstrip("%")) / 100) for name, x, y in series if list(x) == [0, 1]]
    for ticks, least_gap in ((across, 0.045), (up, 0.04)):
        places = [place for place, _ in ticks]
        assert len(places) >= 3
        assert np.diff(places).min() > least_gap
        assert places[0] < 0.35 and places[-1] > 0.65

    (x0, value0), (x1, value1) = across[0], across[-1]
    (y0, fraction0), (y1, fraction1) = up[0], up[-1]

    def x_of(value):
        return x0 + (x1 - x0) * np.log(np.divide(value, value0)) / np.log(value1 / value0)

    def y_of(fraction):
        return y0 + (y1 - y0) * (paper(fraction) - paper(fraction0)) / np.diff(
            paper([fraction0, fraction1])
        )

    assert x_of([value for _, value in across]) == approx([x for x, _ in across], abs=1e-4)
    assert y_of([fraction for _, fraction in up]) == approx([y for y, _ in up], abs=1e-4)
    named = {name: (x, y) for name, x, y in series}
    count = len(values)
    x, y = named["Test results"]
    assert x[:count] == approx(x_of(sorted(values)), abs=1e-4)
    assert y[:count] == approx(y_of((np.arange(1, count + 1) - 0.3) / (count + 0.4)), abs=1e-4)
    wanted_x, wanted_y = named["Requirement"]
    assert wanted_x == approx(x_of([limit]), abs=1e-4)
    assert wanted_y == approx(y_of([1 - reliability if side == "lower" else reliability]), abs=1e-4)
    everything = np.concatenate([x, wanted_x])
    assert 0 < everything.min() < 0.1 and 0.9 < everything.max() < 1

    # The caption's rule gives the verdict.
    bound_x, bound_y = named["Exact bounds" if side == "lower" else "Upper bound"]
    beyond = (np.interp(wanted_y, bound_y, bound_x) - wanted_x) * (1 if side == "lower" else -1)
    assert page["Verdict"] == ("PASS" if beyond > 0 else "FAIL")


def test_with_no_fit_the_frame_holds_only_the_reason(build):
    page = report(build, [[900, "S", 5]], 500, "lower", 0.9, slope=2).recalculated(hard=True)
    [(name, _, _)] = drawn(page)
    assert "two different failure values" in name

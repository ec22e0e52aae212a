"""Count how often the bounds of a life analysis, and a shelf life, miss the truth.

Run `python benchmarks/life_calibration.py`, or add `life` or `shelf` for one of them. It rewrites
the figures in docs/life-data.md and docs/shelf-life.md.
"""

import sys

import numpy as np
from publishing import publish, table
from scipy import optimize, stats

from weibull_evidence import InputError
from weibull_evidence.udfs import LIFE_TABLE, SHELF_LIFE

TESTS, MODE_TESTS = 1000, 300
WEIBULL, LOGNORMAL = stats.weibull_min(2, scale=1000), stats.lognorm(0.5, scale=1000)
SPREADS = {"weibull": ("Slope", 2), "lognormal": ("Scale", 0.5)}


def complete(truth, units, rng):
    return truth.rvs(units, random_state=rng).tolist()


def timed(truth, units, rng):
    end = truth.ppf(0.3)
    return [x if x < end else f"{end}+" for x in complete(truth, units, rng)]


def inspected(truth, units, rng):
    found = np.ceil(truth.rvs(units, random_state=rng) / 250) * 250
    return [f"{x - 250:g}..{x:g}" if x <= 1000 else "1000+" for x in found]


def missed(samples, distribution, truths):
    """The share of tests whose lower bound is above the truth, and whose upper is below it."""
    misses = {label: [] for label in truths}
    for sample in samples:
        try:
            rows = {label: rest for label, *rest in LIFE_TABLE(sample, 0.9, distribution)}
        except InputError:  # too few failures
            continue
        for label, true in truths.items():
            _, lower, upper = rows.get(label, [""] * 3)
            if lower != "":
                misses[label].append((lower > true, upper != "" and upper < true))
    return {
        label: ", ".join(f"{share:.1%}" for share in np.mean(found, axis=0))
        for label, found in misses.items()
    }


def life_table():
    rows = []
    for title, truth, distribution, test, units in [
        ("Weibull, 6 units run to failure", WEIBULL, "weibull", complete, 6),
        ("Weibull, 20 units stopped by the clock at B30", WEIBULL, "weibull", timed, 20),
        ("Weibull, 20 units inspected four times", WEIBULL, "weibull", inspected, 20),
        ("Lognormal, 6 units run to failure", LOGNORMAL, "lognormal", complete, 6),
        ("Lognormal, 20 units stopped at B30", LOGNORMAL, "lognormal", timed, 20),
        ("Weibull, 10 units, analysed as `unknown`", WEIBULL, "unknown", complete, 10),
    ]:
        rng = np.random.default_rng(1)
        truths = {"B10": truth.ppf(0.1), "B50": truth.median(), "Mean": truth.mean()}
        truths |= [SPREADS[distribution]] if distribution in SPREADS else []
        samples = (test(truth, units, rng) for _ in range(TESTS))
        rows.append([title, *missed(samples, distribution, truths).values(), ""][:5])
    return table(["Test", "B10", "B50", "Mean", "Slope or scale"], [*rows, modes_row()])


def modes_row():
    """The modes are pooled or put in series as each test's own data decide."""
    modes = stats.weibull_min(0.9, scale=4000), stats.weibull_min(4, scale=1200)
    rng, samples = np.random.default_rng(1), []
    for _ in range(MODE_TESTS):
        lives = np.column_stack([mode.rvs(30, random_state=rng) for mode in modes])
        first = [[min(each), ("Seal", "Bearing")[np.argmin(each)]] for each in lives.tolist()]
        samples.append([["Hours", "Mode"], *first])

    def b_life(fraction):
        return optimize.brentq(lambda x: modes[0].sf(x) * modes[1].sf(x) - 1 + fraction, 1, 5000)

    found = missed(samples, "weibull", {"B10": b_life(0.1), "B50": b_life(0.5)})
    return [f"Modes of slopes 0.9 and 4, 30 units ({MODE_TESTS} tests)", *found.values(), "", ""]


def shelf_table():
    """The worst lot starts at 100, loses 0.2 a month and scatters by 0.5. The limit is 95."""
    months, rows = np.array([0, 3, 6, 9, 12, 18]), []
    for title, starts, slopes, reliability in [
        ("One lot, the mean", [0], [0], 0.5),
        ("One lot, 95% of units", [0], [0], 0.95),
        ("Three lots alike, the mean", [0, 0, 0], [0, 0, 0], 0.5),
        ("Three lots, two starting 0.4 higher", [0, 0.4, 0.4], [0, 0, 0], 0.5),
        ("Three lots, two starting 2 higher", [0, 2, 2], [0, 0, 0], 0.5),
        ("Three lots, two losing a quarter less", [0, 0, 0], [0, 0.05, 0.05], 0.5),
    ]:
        rng, lives = np.random.default_rng(1), []
        true = (5 - 0.5 * stats.norm.ppf(reliability)) / 0.2
        for _ in range(TESTS):
            cells = [["Value", "Age", "Lot"]]
            for lot, (start, slope) in enumerate(zip(starts, slopes, strict=True)):
                values = rng.normal(100 + start + (slope - 0.2) * months, 0.5)
                cells += [[x, age, f"L{lot}"] for x, age in np.c_[values, months].tolist()]
            lives.append(SHELF_LIFE(cells, 95, reliability, 0.95, "lower", "normal"))
        too_long = np.mean(np.array(lives) > true)
        rows.append([title, f"{true:.1f}", f"{np.median(lives):.1f}", f"{too_long:.1%}"])
    return table(["Study", "True shelf life", "Median answer", "Too long"], rows)


if __name__ == "__main__":
    if "shelf" not in sys.argv:
        publish("life-data.md", {"missed": life_table()})
    if "life" not in sys.argv:
        publish("shelf-life.md", {"too long": shelf_table()})

"""Count false claims for every confidence function, and rewrite docs/calibration.md's figures.

Run `python benchmarks/calibration.py`, or add the names of some of its `PARTS`. It exits 1 if an
exact function is off its nominal rate where it should be exact, or if `unknown` is over 12%.
"""

import itertools
import os
import sys
from concurrent.futures import ProcessPoolExecutor

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # one process a core does better

import false_claims
import further_tests
import inspected_once
import numpy as np
import shapes
import timed_rule
from matplotlib.figure import Figure
from publishing import DOCS, publish, table
from scipy import stats

SIZES = [3, 5, 10, 30, 100]
SHAPE_SIZES = [5, 10, 30, 100]
SLOPES = [0.5, 1.5, 5, 50]
RUNS = 1000  # for each test, size and slope
EXACT_TESTS = false_claims.TESTS[:2]


def span(rates):
    low, high = (f"{100 * rate:.{1 if rate < 0.195 else 0}f}" for rate in (min(rates), max(rates)))
    return f"{low}%" if low == high else f"{low}–{high}%"


def claims_table(rates):
    rows = []
    for title, by_test in rates.items():
        cells = [span(by_test[t].mean(axis=1)) if t in by_test else "" for t in false_claims.TESTS]
        rows.append([title, *cells])
    return table(["Function", *false_claims.TESTS], rows)


def exactness(rates):
    """A sentence on the exact functions' counts, and whether they are binomial at 10%."""
    cells = np.array([rates[title][t] for title in rates if "EXACT" in title for t in EXACT_TESTS])
    z = (cells - 0.1) / np.sqrt(0.09 / RUNS)
    allowed = stats.norm.isf(0.005 / z.size)
    return (
        f"In complete and failure-stopped tests the exact functions make {cells.mean():.2%} false "
        f"claims overall. Their {z.size} cells (function, test, N and slope) miss 10% by "
        f"{np.sqrt(np.mean(z**2)):.2f} standard errors, root mean square, where pure chance gives "
        f"1. The worst misses by {abs(z).max():.1f}, and chance allows {allowed:.1f} among so many."
    ), abs(z).max() <= allowed


def draw(rates):
    picture = Figure(figsize=(10, 4), dpi=120, layout="constrained")
    panels = picture.subplots(1, 2, sharey=True)
    for axes, (side, reliability) in zip(panels, false_claims.RELIABILITY.items(), strict=True):
        axes.axhline(10, color="black", linewidth=0.8, linestyle=":", label="Honest: 10%")
        for name, marker in zip(["EXACT", "LOGPAR", "MOMENT", "NONPAR"], "os^v", strict=True):
            shares = 100 * rates[f"{name}_CONFIDENCE, {side}"]["Complete"].mean(axis=1)
            axes.plot(SIZES, shares, marker=marker, label=name, lw=2.5 if name == "EXACT" else 1.2)
        axes.set(xscale="log", ylim=(0, 60), xlabel="Units tested, all to failure")
        axes.set_title(f"{side.capitalize()} limit, {100 * reliability:g}% reliability")
        axes.set_xticks(SIZES, map(str, SIZES))
        axes.minorticks_off()
        axes.grid(color="#e5e5e5")
    panels[0].set_ylabel('False claims of "90% confident" (%)')
    picture.legend(*panels[0].get_legend_handles_labels(), loc="outside right upper", frameon=False)
    picture.savefig(DOCS / "images" / "calibration.png", metadata={"Software": None})


def rules_table(pool):
    designs = list(itertools.product(timed_rule.SIZES, timed_rule.SHARES_FAILED))
    found = pool.map(timed_rule.false_claims, *zip(*designs, strict=True), itertools.repeat(8000))
    results = dict(zip(designs, found, strict=True))
    rows = []
    for side, rule in timed_rule.CHOSEN.items():
        cases = {
            (n, share, reliability): result[side, reliability, rule]
            for (n, share), result in results.items()
            for reliability in timed_rule.RELIABILITIES
        }
        misses = [rate - 0.1 for (n, share, _), rate in cases.items() if n * share >= 4]
        n, share, reliability = worst = max(cases, key=cases.get)
        where = f"N = {n}, {share:.0%} fail, R = {reliability}"
        typical = f"{100 * np.sqrt(np.mean(np.square(misses))):.1f} points"
        rows.append([side.capitalize(), f"{cases[worst]:.1%} ({where})", typical])
    return table(["Limit", "Worst rate of false claims", "Typical miss"], rows)


def further_table(pool):
    plans = further_tests.PLANS
    results = pool.map(further_tests.passing_share, plans, itertools.repeat(4000))
    rows = []
    for plan, (units, share) in zip(plans, results, strict=True):
        shape = f"slope {plan.slope}" if plan.slope else plan.distribution
        asked = [f"{plan.side} {plan.limit}", plan.reliability, plan.confidence]
        rows.append(
            [f"`{plan.sample}`", shape, *asked, f"{plan.chance:.0%}", units, f"{share:.1%}"]
        )
    header = ["Sample", "Distribution", "Limit", "R", "C", "Chance asked", "Units", "Passed"]
    return table(header, rows)


def simulated(pool, function, *choices):
    """{arguments: result} for every combination of the choices."""
    designs = list(itertools.product(*choices))
    return dict(zip(designs, pool.map(function, *zip(*designs, strict=True)), strict=True))


def crossed_table(pool, tails, runs):
    """The worst rate of each assumed shape on complete data, and whether `unknown` holds."""
    found = simulated(
        pool, shapes.false_claims, shapes.TRUTHS, [shapes.complete], SHAPE_SIZES, [tails], [runs]
    )
    rows, holds = [], True
    for title, (_, own) in shapes.TRUTHS.items():
        results = [rates for design, rates in found.items() if design[0] == title]
        worst = {
            name: max(rates[name, each] for rates in results for each in tails)
            for name in shapes.ASSUMED
        }
        cells = {name: span([rate]) for name, rate in worst.items()}
        rows.append([title, *(f"**{c}**" if name == own else c for name, c in cells.items())])
        holds &= worst["unknown"] <= 0.12 or title == shapes.HEAVY_TAILED
    return table(["True shape", *(f"`{name}`" for name in shapes.ASSUMED)], rows), holds


def censored_table(pool):
    titles = ["Weibull, slope 2", "Lognormal, σ = 0.5", "Normal, 10% spread"]
    tests = {
        "Failure-stopped": shapes.failure_stopped,
        "Timed": shapes.timed,
        "Inspected": shapes.inspected,
        "Detection limit": shapes.detection_limit,
    }
    tails = (*shapes.ONE_LIMIT, shapes.TWO_LIMITS[0])
    found = simulated(pool, shapes.false_claims, titles, tests.values(), [10, 30], [tails], [1500])
    rows = []
    for title, (test, observe) in itertools.product(titles, tests.items()):
        results = [rates for design, rates in found.items() if design[:2] == (title, observe)]
        cells = [
            span([max(rates[name, each] for rates in results for each in asked)])
            for name in (shapes.TRUTHS[title][1], "unknown")
            for asked in (tails[:-1], tails[-1:])
        ]
        rows.append([title, test, *cells])
    header = ["Own shape, one limit", "Two limits", "`unknown`, one limit", "Two limits"]
    return table(["True shape", "Test", *header], rows)


def late_table(pool):
    slopes, lags = [1.5, 5, 50], [0.001, 0.02, 0.1]
    late = simulated(pool, shapes.late_claims, [(6, 4), (10, 3), (100, 5)], slopes, lags, [5000])
    designs = [(5, 0.5), (10, 0.5), (30, 0.25), (100, 0.1)]
    timed = simulated(pool, shapes.timed_claims, designs, slopes, [5000])

    def worst(found, *wanted):
        rates = [rates for design, rates in found.items() if design[1:-1] == wanted]
        return span([max(max(each.values()) for each in rates)])

    rows = [[b, *(worst(late, b, lag) for lag in lags), worst(timed, b)] for b in slopes]
    return table(["Slope", *(f"{100 * lag:g}% late" for lag in lags), "Timed"], rows)


def blife_table(pool):
    sizes, slopes, fractions = [5, 20], [(2, 2), (1.5, 6), (6, 1.5)], [0.1, 0.5]
    found = simulated(pool, shapes.blife_claims, sizes, slopes, fractions, [800])
    rows = [
        [f"{b[0]} and {b[1]}", *(span([found[n, b, q, 800]]) for q in fractions for n in sizes)]
        for b in slopes
    ]
    return table(["Slopes", *(f"B{100 * q:g}, N = {n}" for q in fractions for n in sizes)], rows)


def weibull_part(pool):
    rates = {}
    found = simulated(pool, false_claims.count_claims, false_claims.TESTS, SIZES, SLOPES, [RUNS])
    for (test, n, slope, _), counts in found.items():
        for title, count in counts.items():
            grid = rates.setdefault(title, {}).setdefault(test, np.zeros((len(SIZES), len(SLOPES))))
            grid[SIZES.index(n), SLOPES.index(slope)] = count / RUNS
    sentence, exact = exactness(rates)
    draw(rates)
    return {"claims": claims_table(rates), "exactness": sentence}, exact


def shapes_part(pool):
    one, one_holds = crossed_table(pool, shapes.ONE_LIMIT, 5000)
    two, two_hold = crossed_table(pool, shapes.TWO_LIMITS, 1500)
    return {"one limit": one, "two limits": two}, one_holds and two_hold


# Each part gives its blocks of the page, and whether its functions are as honest as they must be.
PARTS = {
    "shapes": shapes_part,
    "late": lambda pool: ({"late": late_table(pool)}, True),
    "censored": lambda pool: ({"censored": censored_table(pool)}, True),
    "blife": lambda pool: ({"blife": blife_table(pool)}, True),
    "further": lambda pool: ({"further": further_table(pool)}, True),
    "weibull": weibull_part,
    "once": lambda pool: ({"once": inspected_once.rates_table()}, True),
    "rules": lambda pool: ({"rules": rules_table(pool)}, True),
}


def main(names):
    honest = True
    with ProcessPoolExecutor() as pool:
        for name in names or PARTS:
            blocks, holds = PARTS[name](pool)
            publish("calibration.md", blocks)
            honest &= holds
    return 0 if honest else 1


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))

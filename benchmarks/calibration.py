"""Count false claims for every confidence function, and rewrite docs/calibration.md's figures.

Run `python benchmarks/calibration.py`. It exits 1 if an exact function is off its nominal rate in
complete or failure-stopped tests.
"""

import itertools
import os
import sys
from concurrent.futures import ProcessPoolExecutor

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # one process a core does better

import false_claims
import further_tests
import numpy as np
import timed_rule
from matplotlib.figure import Figure
from publishing import DOCS, publish, table
from scipy import stats

SIZES = [3, 5, 10, 30, 100]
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
    for rule in timed_rule.RULES:
        rows.append([f"r {rule[0] - 2:+g}", f"r {rule[1]:+g}" if rule[1] else "r"])
        for side in ("lower", "upper"):
            cases = {
                (n, share, reliability): result[side, reliability, rule]
                for (n, share), result in results.items()
                for reliability in timed_rule.RELIABILITIES
            }
            misses = [rate - 0.1 for (n, share, _), rate in cases.items() if n * share >= 4]
            n, share, reliability = worst = max(cases, key=cases.get)
            cells = [f"{cases[worst]:.1%}", f"{100 * np.sqrt(np.mean(np.square(misses))):.1f}"]
            if rule == timed_rule.CHOSEN[side]:
                where = f"N = {n}, {share:.0%} fail, R = {reliability}"
                cells = [f"**{cells[0]}** ({where})", f"**{cells[1]}**"]
            rows[-1] += cells
    header = ["Power of b", "Shape", "Lower: worst", "Lower: miss", "Upper: worst", "Upper: miss"]
    return table(header, rows)


def sales_table():
    rows = []
    for name, order_size in [("Single units", 1), ("Lumpy: orders of 5 on average", 5)]:
        steady = np.array(
            [false_claims.sales_alarms(m, order_size, 1, 20000) for m in (2, 14, 140, 1400)]
        )
        jumped = false_claims.sales_alarms(140, order_size, 1.25, 20000)
        rows.append([name, *map(span, steady.T), *(f"{share:.1%}" for share in jumped)])
    header = ["False alarms: bulletin", "False alarms: exact", "Caught: bulletin", "Caught: exact"]
    return table(["Sales", *header], rows)


def further_table(pool):
    plans = further_tests.PLANS
    results = pool.map(further_tests.passing_share, plans, itertools.repeat(10000))
    rows = [
        [f"`{name}`" + f", slope {slope}" * bool(slope), f"{side} {limit}", r, c, f"{chance:.0%}"]
        + [units, f"{share:.1%}"]
        for (name, limit, r, c, side, chance, slope), (units, share) in zip(
            plans, results, strict=True
        )
    ]
    return table(["Sample", "Limit", "R", "C", "Chance asked", "Units", "Passed"], rows)


def main():
    cells = list(itertools.product(false_claims.TESTS, SIZES, SLOPES))
    rates = {}
    with ProcessPoolExecutor() as pool:
        found = pool.map(
            false_claims.count_claims, *zip(*cells, strict=True), itertools.repeat(RUNS)
        )
        for (test, n, slope), counts in zip(cells, found, strict=True):
            print(f"{test}, N = {n}, slope {slope}", file=sys.stderr)
            for title, count in counts.items():
                grid = rates.setdefault(title, {}).setdefault(
                    test, np.zeros((len(SIZES), len(SLOPES)))
                )
                grid[SIZES.index(n), SLOPES.index(slope)] = count / RUNS
        sentence, exact = exactness(rates)
        blocks = {"claims": claims_table(rates), "exactness": sentence, "sales": sales_table()}
        blocks |= {"rules": rules_table(pool), "further": further_table(pool)}
    draw(rates)
    publish("calibration.md", blocks)
    return 0 if exact else 1


if __name__ == "__main__":
    sys.exit(main())

"""How often each warning about the input is raised on clean data, and on data that deserve it.

Run it to renew the tables in docs/input.md. Every sample goes through the reader as cells.
"""

import itertools
from collections import Counter

import numpy as np
from publishing import publish, table

from weibull_evidence import InputError
from weibull_evidence.intake.samples.reader import read_sample
from weibull_evidence.stats.checks.groups import reading_findings
from weibull_evidence.stats.checks.patterns import pattern_findings
from weibull_evidence.stats.core.finding import Severity

SIZES, RUNS = (6, 12, 30, 100), 500
SLOPES = (1, 2, 4)


def significant(values, digits):
    return [float(f"{value:.{digits}g}") for value in values]


def lives(rng, n):
    return 1000 * rng.weibull(rng.choice(SLOPES), n)


def headed(**columns):
    return [list(columns), *map(list, zip(*columns.values(), strict=True))]


def to_failure(rng, n, digits=4):
    return headed(Hours=significant(lives(rng, n), digits))


def stopped(rng, n, header="Status", codes=(0, 1)):
    """A test that is stopped at 1,000 hours. `codes` mark a suspension and a failure."""
    hours = significant(np.minimum(lives(rng, n), 1000), 4)
    return headed(Hours=hours, **{header: [codes[x < 1000] for x in hours]})


def in_service(rng, n):
    hours, ages = lives(rng, n), rng.uniform(0, 2000, n)
    return headed(Hours=significant(np.minimum(hours, ages), 3), Status=(hours < ages) * 1)


def gauged(rng, n, steps=5):
    """Diameters, on a gauge that has that many steps to a standard deviation."""
    return headed(Diameter=25 + np.round(rng.normal(0, steps, n)) / 1000)


def in_lots(rng, n, ratio=1):
    lots = np.arange(n) % 2
    return headed(
        Serial=range(1, n + 1),
        Lot=["AB"[lot] for lot in lots],
        Rig=[f"R{rig}" for rig in rng.integers(3, size=n)],
        Hours=significant(1000 * rng.weibull(4, n) * ratio**lots, 4),
    )


def inspected(rng, n):
    """Looked at every 250 hours up to 1,000, with each failure typed as exact."""
    found = np.ceil(lives(rng, n) / 250) * 250
    return headed(Hours=np.minimum(found, 1000), Status=["SF"[int(x <= 1000)] for x in found])


CLEAN = {
    "Lives to four digits": to_failure,
    "Lives to two digits": lambda rng, n: to_failure(rng, n, 2),
    "A stopped test, 1 for a failure": stopped,
    "Units in service, 1 for a failure": in_service,
    "Diameters, gauge step σ/5": gauged,
    "Diameters, gauge step σ": lambda rng, n: gauged(rng, n, 1),
    "Lots and rigs that are alike": in_lots,
}
FAULTY = {
    "One lot lasts twice as long": ("groups_differ", lambda rng, n: in_lots(rng, n, 2)),
    "Inspection times typed as exact": ("inspection_times", inspected),
    "Run-outs with no mark": (
        "unmarked_run_outs",
        lambda rng, n: [row[:1] for row in stopped(rng, n)],
    ),
    "A stopped test, 1 under `cens` for a failure": (
        "refused",
        lambda rng, n: stopped(rng, n, "cens"),
    ),
}


def raised(cells):
    """The codes of the warnings about the input. A refusal counts as one."""
    try:
        sample = read_sample(cells)
    except InputError:
        return {"refused"}
    findings = *reading_findings(sample), *pattern_findings(sample)
    return {each.code for each in findings if each.severity == Severity.WARNING}


def shares(draw, n, runs):
    """The share of samples with each warning, and under "any" with at least one."""
    rng = np.random.default_rng(n)
    found = [raised(draw(rng, n)) for _ in range(runs)]
    counts = Counter(itertools.chain(*found)) + Counter(any=sum(map(bool, found)))
    return Counter({code: count / runs for code, count in counts.items()})


def rates(title, cases):
    rows = [
        [name, *(f"{shares(draw, n, RUNS)[code]:.1%}" for n in SIZES)]
        for name, (code, draw) in cases.items()
    ]
    return table([title, *(f"{n} units" for n in SIZES)], rows)


if __name__ == "__main__":
    clean = {name: ("any", draw) for name, draw in CLEAN.items()}
    blocks = {
        "false-warnings": rates("Clean data: any warning or refusal", clean),
        "true-warnings": rates("Faulty data: noticed", FAULTY),
    }
    publish("input.md", blocks)

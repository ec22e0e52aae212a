"""How often each warning about the input is raised on clean data, and on data that deserve it.

It also counts the passes that are withheld, from clean files and from files that hide a unit.
Run it to renew the tables in docs/input.md. Every sample goes through the reader.
"""

import csv
import itertools
from collections import Counter
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
from publishing import publish, table

from weibull_evidence import InputError
from weibull_evidence.intake.files import read_sample_file
from weibull_evidence.intake.samples.reader import read_sample
from weibull_evidence.stats.checks.groups import reading_findings
from weibull_evidence.stats.checks.patterns import pattern_findings
from weibull_evidence.stats.core.finding import Severity
from weibull_evidence.stats.core.questions import Answer, Question
from weibull_evidence.stats.models.choice import model_of
from weibull_evidence.stats.report.other_readings import other_readings

SIZES, RUNS = (6, 12, 30, 100), 500
SLOPES = (1, 2, 4)
FILE_RUNS, LOWER_LIMIT = 100, 400
HEADERS = "Hours|Value|Burst|Force (N)|Leak|Cycles to failure|Failed at|Breaking load|Yield|D1|x"
TITLES = "Pump test|Burst test, line 2|Failure data|Failed bearings|Test to failure|Rig:|Results"
NOTES = "Note: tested at 23 C|Approved by J|F = failed|No unit leaked|All units broke at the seam"
COMMENTS = "||||retested|failed at the weld|cracked|leak at seal|ok"
MISHAPS = "Cracked|Leaked|broke on install|Failed|DOA|burst during setup|snapped|Leak|Porous"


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


def one_of(rng, entries):
    return str(rng.choice(entries.split("|")))


def good_units(rng, n):
    """A product with 99.6% above the limit, under a header that people use."""
    units = [f"U{number}" for number in range(n)]
    values = significant(1000 * rng.weibull(6, n), 4)
    return headed(Unit=units, **{one_of(rng, HEADERS): values})


def beside(rows, header, cells):
    return [[*row, cell] for row, cell in zip(rows, [header, *cells], strict=True)]


def titled(rng, n):
    return [[one_of(rng, TITLES)], [], *good_units(rng, n), [], [one_of(rng, NOTES)]]


def commented(rng, n):
    rows = beside(good_units(rng, n), "Comment", [one_of(rng, COMMENTS) for _ in range(n)])
    return [*rows, ["U998", None, None], ["U999", None, "not tested"]]


def judged(rng, n, slip=False):
    rows = good_units(rng, n)
    met = [value > LOWER_LIMIT for _, value in rows[1:]]
    met[0] &= not slip
    return beside(rows, "Verdict", ["Pass" if each else "Fail" for each in met])


def one_column(rng, n):
    return [row[1:] for row in good_units(rng, n)]


def coded(rng, n, ends):
    """1 under `cens` marks a suspension, as it is read."""
    hours = 1000 * rng.weibull(6, n)
    return headed(Hours=significant(np.minimum(hours, ends), 4), cens=(hours > ends) * 1)


CLEAN_FILES = {
    "A title above and a note below": titled,
    "Comments, and units not yet tested": commented,
    "Pass or Fail beside each value": judged,
    "One column, right under a title": lambda rng, n: [[one_of(rng, TITLES)], *one_column(rng, n)],
    "A stopped test, 1 under `cens` for a suspension": lambda rng, n: coded(rng, n, 1100),
    "Units in service, the same": lambda rng, n: coded(rng, n, rng.uniform(0, 2000, n)),
    "A note that names a listed unit's failure": lambda rng, n: [
        *good_units(rng, n),
        ["Note: U1 failed at the weld"],
    ],
}
HIDDEN_UNITS = {
    "A word in place of the header": lambda rng, n: [
        [one_of(rng, MISHAPS)],
        *one_column(rng, n)[1:],
    ],
    "A remark with no value": lambda rng, n: [
        *commented(rng, n),
        ["U", None, one_of(rng, MISHAPS)],
    ],
    "A Fail beside a good value": lambda rng, n: judged(rng, n, slip=True),
}


def file_outcome(rows, path):
    """Whether the file raises a doubt, and whether it gets no verdict."""
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows(rows)
    try:
        sample = read_sample_file(path).sample
        model, limits = model_of(sample, LOWER_LIMIT, None, "weibull")
        doubted = any(doubt.binding and doubt.reread(sample, limits) for doubt in sample.doubts)
        if doubted:
            question = Question(limits, 0.9, Answer.at(0.9))
            other_readings(model, question, model.answer(question))
    except InputError:
        return True, True
    return doubted, False


def file_rates(title, cases, runs=FILE_RUNS):
    rows = []
    with TemporaryDirectory() as folder:
        for name, draw in cases.items():
            cells = []
            for n in SIZES:
                rng, path = np.random.default_rng(n), Path(folder, "sample.csv")
                doubted, refused = np.mean(
                    [file_outcome(draw(rng, n), path) for _ in range(runs)], 0
                )
                cells.append(f"{refused:.0%} ({doubted:.0%})")
            rows.append([name, *cells])
    return table([title, *(f"{n} units" for n in SIZES)], rows)


if __name__ == "__main__":
    clean = {name: ("any", draw) for name, draw in CLEAN.items()}
    blocks = {
        "false-warnings": rates("Clean data: any warning or refusal", clean),
        "true-warnings": rates("Faulty data: noticed", FAULTY),
        "false-refusals": file_rates("Clean files: no verdict (in doubt)", CLEAN_FILES),
        "true-refusals": file_rates("A hidden unit: no verdict (in doubt)", HIDDEN_UNITS),
    }
    publish("input.md", blocks)

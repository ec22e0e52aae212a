"""How closely no-add-in.xlsx, in a LibreOffice without our extension, agrees with the package.

python benchmarks/no_add_in_agreement.py
"""

import functools
import math
import sys
from pathlib import Path

import numpy as np
from publishing import publish, table
from scipy.special import ndtri

from weibull_evidence.udfs import CAPABILITY_TABLE, VERDICT_TABLE
from weibull_evidence.workbooks.assembly.writing import write_workbook
from weibull_evidence.workbooks.no_add_in.template import no_add_in_template

sys.path.append(str(Path(__file__).parent.parent / "tests"))
import libreoffice

SAMPLES = 315
TOLERANCE = 0.001
# The package's label of each figure that is compared, and its key in the workings.
FIGURES = {
    "Reliability supported": "reliability_supported",
    "Lower limit supported": "lower_supported",
    "Upper limit supported": "upper_supported",
}
# The same for the ordinary figures of complete data.
ORDINARY = {
    "Mean": "mean",
    "Standard deviation": "deviation",
    "Pp": "pp",
    "Ppk": "ppk",
    "Ppk bound": "ppk_bound",
    "Tolerance factor": "factor",
    "Margin reached": "margin",
}
KEYS = (*FIGURES.values(), *ORDINARY.values())
# Each kind of test, by its distribution and whether it has suspensions.
KINDS = {
    "Weibull, complete": ("Weibull", False),
    "Weibull with suspensions": ("Weibull", True),
    "Lognormal": ("Lognormal", False),
    "Normal": ("Normal", False),
    "Life or strength": ("Life or strength", False),
    "Dimension or reading": ("Dimension or reading", False),
    "Count only": ("Count only", True),
}


def results(rng, suspended, may_run_on):
    """Values and statuses of one made-up test. A third are rounded, which makes ties."""
    units = int(rng.choice([2, 3, 4, 6, 10, 20, 30, 60, 150, 500]))
    slope = np.exp(rng.uniform(np.log(0.5), np.log(500)))
    logs = rng.normal(size=units) if rng.random() < 0.4 else np.log(rng.exponential(size=units))
    if rng.random() < 1 / 3:
        logs = np.round(logs * 3) / 3
    ends = np.full(units, np.inf)
    if suspended:
        last = np.sort(logs)[max(1, int(units * rng.choice([0.005, 0.1, 0.5, 0.8])))]
        ends[:] = last + (rng.choice([0, 0.001, 0.05, 0.5]) if may_run_on else 0)
        early = rng.random(units) < rng.choice([0, 0.3])
        ends[early] -= rng.exponential(size=early.sum())
        if not may_run_on and (logs <= ends).any():
            ends = np.minimum(ends, logs[logs <= ends].max())
    theta = 10 ** rng.uniform(-6, 9)
    return theta * np.exp(np.minimum(logs, ends) / slope), logs <= ends, theta, slope


def case(rng, kind, limits):
    """The inputs for one test, with limits placed so that the confidence is seldom 0 or 1."""
    distribution, suspended = KINDS[kind]
    # The workbook refuses a timed Weibull test against two limits.
    may_run_on = len(limits) == 1 or distribution != "Weibull"
    values, failed, theta, slope = results(rng, suspended, may_run_on)
    reliability = float(rng.choice([0.5, 0.9, 0.95, 0.99, 0.9999, 0.999999]))
    if distribution == "Count only":
        reliability = max(0.5, 1 - 4 / values.size)
    tail = (1 - reliability) / len(limits)
    stretch = max(0.2, 1 + rng.normal(0.7, 1) / np.sqrt(max(failed.sum(), 1)))
    low, high = theta * np.array([-np.log1p(-tail), -np.log(tail)]) ** (stretch / slope)
    if distribution not in ("Weibull", "Count only") and values.std() > 0:
        ys = values if distribution == "Normal" else np.log(values)
        ends = ys.mean() + np.array([1, -1]) * ndtri(tail) * stretch * ys.std()
        low, high = ends if distribution == "Normal" else np.exp(ends)
    if rng.random() < 0.15:  # one unit just misses, which can contradict a pass
        stray = values.argmin() if "lower" in limits else values.argmax()
        values[stray] = low - abs(low) / 1e6 if "lower" in limits else high + abs(high) / 1e6
        failed[stray] = True
    if distribution == "Normal" and rng.random() < 0.3:
        values, low, high = values - theta, low - theta, high - theta
    return {
        "Values": values.tolist(),
        "Statuses": ["F" if flag else "S" for flag in failed],
        "At_least": float(low) if "lower" in limits else None,
        "At_most": float(high) if "upper" in limits else None,
        "Reliability": reliability,
        "Required": float(rng.choice([0.6, 0.9, 0.95, 0.99])),
        "Distribution": distribution,
    }


def cases(count, seed):
    """Each kind in turn, against a lower limit, an upper limit and both."""
    rng = np.random.default_rng(seed)
    sides = [["lower"], ["upper"], ["lower", "upper"]]
    plan = [(kind, limits) for limits in sides for kind in KINDS]
    return [(kind, case(rng, kind, limits)) for kind, limits in (plan * count)[:count]]


def _rows(inputs):
    if inputs["Statuses"]:
        return [list(row) for row in zip(inputs["Values"], inputs["Statuses"], strict=True)]
    return [[value] for value in inputs["Values"]]


def package_answer(inputs):
    """The package's verdict table for the same inputs, by label."""
    asked = ("At_least", "At_most", "Reliability", "Required", "Distribution")
    return dict(VERDICT_TABLE(_rows(inputs), *(inputs[name] for name in asked)))


def ordinary_gaps(inputs, found):
    """By label, how far each figure is from the package's, as a share of it or else of 1.

    It is None where only the package has a figure, and infinite where only the workbook has.
    """
    asked = ("At_least", "At_most", "Required", "Distribution", "Reliability")
    expected = dict(CAPABILITY_TABLE(_rows(inputs), *(inputs[name] for name in asked)))
    gaps = {}
    for label, key in ORDINARY.items() if "Mean" in expected else ():
        ours, theirs = found[key], expected.get(label, "")
        if "" not in (ours, theirs):
            gaps[label] = abs(ours - theirs) / max(abs(theirs), 1)
        elif ours != theirs:
            gaps[label] = None if ours == "" else math.inf
    return gaps


@functools.cache
def built():
    book = no_add_in_template()
    return book, write_workbook(book)


def workings(book):
    return next(sheet for sheet in book.sheets if sheet.name == "Workings")


def workbook_answers(all_inputs, names=(), keys=()):
    """For each case the outputs, these further names, and these keys of the workings."""
    book, workbook = built()
    targets = {name: name for name in ("Verdict", "Achieved", "Conclusion", *names)}
    targets |= {key: workings(book).full_address(key) for key in (*KEYS, *keys)}
    office, answers = libreoffice.shared_office(None), []
    for start in range(0, len(all_inputs), 100):
        for found in office.read_cases(workbook, all_inputs[start : start + 100], targets.values()):
            answers.append({key: found[target] for key, target in targets.items()})
            answers[-1]["seconds"] = found["seconds"]
    return answers


def supported_gaps(inputs, found, expected):
    """The package's confidence in each claim that the workbook supports, less that in its own.

    It is None where only the package has a figure, and infinite where only the workbook has.
    """
    claims = (
        {"Reliability": "Reliability supported"},
        {"At_least": "Lower limit supported", "At_most": "Upper limit supported"},
    )
    for claim in claims:
        ours = {name: found[FIGURES[label]] for name, label in claim.items()}
        ours = {name: figure for name, figure in ours.items() if figure != ""}
        theirs = {name: expected[label] for name, label in claim.items() if label in expected}
        if len(ours) != len(theirs):
            yield None if len(ours) < len(theirs) else math.inf
        elif all(math.isclose(ours[name], theirs[name], rel_tol=1e-12) for name in ours):
            yield 0.0  # the confidence jumps where the misses start to contradict a claim
        elif "Reliability" in ours and not 0.001 < theirs["Reliability"] < 0.9999998:
            yield 0.0 if abs(ours["Reliability"] - theirs["Reliability"]) <= 0.001 else math.inf
        else:
            one, other = (package_answer(inputs | each)["Confidence"] for each in (ours, theirs))
            yield abs(one - other)


def main():
    drawn = cases(SAMPLES, seed=1976)
    answers = workbook_answers([inputs for _, inputs in drawn])
    groups = {}
    for (kind, inputs), found in zip(drawn, answers, strict=True):
        limits = sum(inputs[name] is not None for name in ("At_least", "At_most"))
        groups.setdefault((kind, limits), []).append((inputs, found))
    rows, largest = [], 0.0
    for (kind, limits), group in sorted(groups.items(), key=lambda g: list(KINDS).index(g[0][0])):
        answered = [(*pair, package_answer(pair[0])) for pair in group if is_answer(pair[1])]
        gaps = [abs(found["Achieved"] - expected["Confidence"]) for _, found, expected in answered]
        differ = sum(found["Verdict"] != expected["Verdict"] for _, found, expected in answered)
        claims = [gap for each in answered for gap in supported_gaps(*each)]
        worst = max(gap for gap in claims if gap is not None)
        ordinary = [gap for each in answered for gap in ordinary_gaps(*each[:2]).values()]
        plain = max((gap for gap in ordinary if gap is not None), default=0)
        counts = len(group), len(group) - len(answered), differ
        largest = max(largest, *gaps, differ)
        figures = (f"{gap:.0e}" for gap in (max(gaps), worst, plain))
        rows.append([kind, limits, *counts, *figures, (claims + ordinary).count(None)])
    header = ["Data", "Limits", "Samples", "No verdict", "Other verdict", "Confidence"]
    header += ["Supported figures", "Ordinary figures", "Left blank"]
    publish("no-add-in.md", {"agreement": table(header, rows)})
    if largest > TOLERANCE:
        sys.exit(f"A verdict differs, or a confidence by more than {TOLERANCE}.")


def is_answer(found):
    return found["Verdict"] in ("PASS", "FAIL")


if __name__ == "__main__":
    main()

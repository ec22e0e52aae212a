"""How long LibreOffice takes to recalculate every formula of no-add-in.xlsx.

python benchmarks/no_add_in_speed.py
"""

import statistics

import numpy as np
from no_add_in_agreement import built, workbook_answers
from publishing import publish, table

REPEATS = 5
QUESTIONS = {
    "Weibull, one limit": ("Weibull", None),
    "Normal, two limits": ("Normal", 103),
    "Life or strength, one limit": ("Life or strength", None),
    "Life or strength, two limits": ("Life or strength", 103),
    "Dimension or reading, two limits": ("Dimension or reading", 103),
    "Count only, one limit": ("Count only", None),
}


def seconds(units, distribution, upper):
    """The least time. The data leave all three shapes plausible, which is the most work."""
    chances = (np.arange(units) + 0.5) / units
    weibull, bell = np.log(-np.log1p(-chances)), statistics.NormalDist().inv_cdf
    values = 100 + 0.42 * weibull / weibull.std() + 0.58 * np.array(list(map(bell, chances)))
    inputs = {"Values": values.tolist(), "Statuses": None, "At_least": 97, "At_most": upper}
    inputs |= {"Reliability": 0.99, "Required": 0.95, "Distribution": distribution}
    plausible = [f"{shape}_plausible" for shape in ("weibull", "lognormal", "normal")]
    answers = workbook_answers([inputs] * REPEATS, keys=plausible)
    assert answers[0]["Verdict"] in ("PASS", "FAIL") and all(answers[0][key] for key in plausible)
    return min(answer["seconds"] for answer in answers)


def main():
    rows = [
        [label, *(f"{seconds(units, *question):.2f} s" for units in (30, 500))]
        for label, question in QUESTIONS.items()
    ]
    times = table(["Question", "30 rows", "500 rows"], rows)
    facts = f"The file is {len(built()[1]) / 1e6:.2f} MB."
    publish("no-add-in.md", {"recalculation": f"{times}\n\n{facts}"})


if __name__ == "__main__":
    main()

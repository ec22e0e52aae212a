"""A second spreadsheet, with its own functions, gets what LibreOffice gets."""

import gnumeric
import libreoffice
import pytest
from cell_values import differences
from no_add_in_agreement import workings
from table_cases import SAMPLES

from weibull_evidence.workbooks.kit.grid import Area
from weibull_evidence.workbooks.plots.frame import cells_of

pytestmark = pytest.mark.slow

LIVES = [410, 655, 790, 1020, 1500, 1500]
# The values, their statuses, the two limits, the distribution, and how the verdict starts.
CASES = {
    "dimension, off centre": (SAMPLES["bores"], "", 17.4145, 17.6, "Dimension or reading", "PASS"),
    "strength": (SAMPLES["pulls"], "", 79.024, None, "Life or strength", "FAIL"),
    "skewed readings": ([1, 2, 2.5, 4, 5, 7, 9.25], "", None, 90, "Dimension or reading", "FAIL"),
    "timed": (LIVES, "FFFFSS", 2, None, "Weibull", "FAIL"),
    "count": (SAMPLES["pulls"], "", 85, None, "Count only", "FAIL"),
    "passes": (["Pass"] * 299, "", None, None, "Count only", "PASS"),
    "text": ([*LIVES, "cracked"], "", 2, None, "Weibull", "NO VERDICT: see cell H21"),
}


@pytest.mark.parametrize("label", CASES)
def test_gnumeric_agrees_with_libreoffice(template, label):
    values, statuses, lower, upper, distribution, verdict = CASES[label]
    built = template("no-add-in.xlsx")
    page = built.book.sheets[0]
    entries = {"Values": [*values, *[None] * 30], "Statuses": statuses}
    entries |= {"At_least": [lower], "At_most": [upper], "Distribution": [distribution]}
    typed = {
        Area(row, page.keys[name].column).relative: entry
        for name, column in entries.items()
        for row, entry in enumerate(column, page.keys[name].row)
    }
    found = gnumeric.recalculate(built.path, typed)
    changes = {f"{page.name}!{cell}": entry for cell, entry in typed.items()}
    expected = libreoffice.recalculate(built.path, changes, extension=False)
    # Once a search has settled, rounding decides on which side its last trial falls.
    brackets = {
        ("Workings", cell.replace("$", ""))
        for key, column in workings(built.book).keys.items()
        if key.endswith(("_below", "_above", "_aim"))
        for cell in cells_of(column)
    }
    assert [each for each in differences(expected, found) if each[:2] not in brackets] == []
    assert found[page.name][page.keys["Verdict"].relative].value == verdict

"""Lots, repeated readings, subgroups and modes, typed into the page or carried by `check`."""

import libreoffice
import pytest
from printout import Printout
from pytest import approx
from table_cases import SAMPLES

from weibull_evidence.cli import main

pytestmark = pytest.mark.slow

LOTS, REPEATS, MODES = (SAMPLES[name][1:] for name in ("lots", "repeats", "modes"))
USUAL = {
    "At_least": 24.88,
    "At_most": None,
    "Reliability": 0.99,
    "Required": 0.95,
    "Distribution": "Normal",
    "Lots": "Lots tested",
    "Failed_statuses": None,
}
BY_LOT = [[x, None, None, None, lot] for x, lot in LOTS]
READINGS = {"At_least": 9.3, "Reliability": 0.95}
LIVES = {"At_least": 120, "Reliability": 0.9, "Distribution": "Weibull"}
# The inputs, and the confidence from the plain grids of table_cases.
ANSWERS = {
    "lots tested": ({"Results": BY_LOT, "At_least": 24.93}, 0.95141),
    "lots to come": ({"Results": BY_LOT, "Lots": "Lots to come"}, 0.931643),
    "serials": (READINGS | {"Results": [[x, None, None, s] for x, s in REPEATS]}, 0.9161747),
    "subgroups": (READINGS | {"Results": [[x, *[None] * 4, s] for x, s in REPEATS]}, 0.9161747),
    "modes": (LIVES | {"Results": [[x, *[None] * 5, mode] for x, mode in MODES]}, 0.619874),
    "modes under their header": (LIVES | {"Results": SAMPLES["modes"]}, 0.619874),
}
FORCES = [10.9, 11.2, 11.0, 11.4, 10.8, 11.1, 11.3, 10.7]
REFUSED = {
    "one lot": (
        {"Results": [[x, None, None, None, "A"] for x in FORCES], "Lots": "Lots to come"},
        "lot",
    ),
    "a row with no lot": ({"Results": [*BY_LOT, [25.01]]}, f"L{15 + len(BY_LOT)}"),
    "a word for a header": ({"Results": ["Cracked", *FORCES], "At_least": 9}, "H15"),
    "a fail beside the values": (
        {
            "Results": [["Force", "Result"], *([x, "Pass"] for x in FORCES), [11, "Fail"]],
            "At_least": 9,
        },
        "I24",
    ),
    "no limit": ({"Results": FORCES, "At_least": None}, "life-data.xlsx"),
}


@pytest.fixture(scope="module")
def shown(typed_in):
    return typed_in(USUAL, {name: case for name, (case, _) in (ANSWERS | REFUSED).items()})


@pytest.mark.parametrize("name", ANSWERS)
def test_each_structure_gives_its_own_confidence(shown, name):
    assert shown[name]["Achieved"] == approx(ANSWERS[name][1], abs=0.004)


def test_the_verdict_says_which_lots_it_covers(shown):
    assert "of the lots tested" in shown["lots tested"]["Conclusion"]
    assert "of lots to come" in shown["lots to come"]["Conclusion"]
    assert "3 readings each" in shown["serials"]["Why"]


@pytest.mark.parametrize("name", REFUSED)
def test_a_refusal_or_a_doubt_withholds_the_verdict_and_says_why(shown, name):
    assert shown[name]["Verdict"] == "NO VERDICT"
    assert REFUSED[name][1] in shown[name]["Conclusion"]


def printed_report(tmp_path, rows, *flags):
    """The text of each page that the command's workbook prints."""
    data, book, pdf = (tmp_path / name for name in ("data.csv", "report.xlsx", "report.pdf"))
    data.write_text("\n".join(",".join(map(str, row)) for row in rows))
    asked = ["--reliability", "0.9", "--confidence", "0.9", "--host", "libreoffice"]
    assert main(["check", str(data), *flags, *asked, "--output", str(book)]) == 0
    libreoffice.recalculate(book, pdf=pdf, hard=False)
    return Printout(pdf)


def test_125_results_in_lots_print_whole_on_four_pages(tmp_path):
    values = [f"{20 + (i * 37 % 125) / 100:.2f}" for i in range(125)]
    rows = [["Width", "Lot"], *([x, f"Heat {i // 25}"] for i, x in enumerate(values))]
    printed = printed_report(tmp_path, rows, "--lower", "17", "--future-lots")
    assert len(printed.pages) <= 4
    assert printed.blank == printed.clipped == printed.small == []
    page, _, listed, *_ = printed.pages
    assert "of lots to come" in page
    assert [x for x in values if x not in listed] == []
    assert listed.count("Heat 4") == 25 + 1


def test_each_mode_has_a_line_on_the_plot_and_a_row(tmp_path):
    page, _, listed, *_ = printed_report(tmp_path, SAMPLES["modes"], "--lower", "120").pages
    assert "a line for each mode" in page
    assert "Share of risk" in listed
    assert all(mode in page and mode in listed for mode in ("Seal", "Bearing"))

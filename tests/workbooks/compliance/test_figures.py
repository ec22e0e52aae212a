"""The ordinary figures of the signed page, against numpy and scipy."""

import math
import re

import numpy as np
import pytest
from distribution_cases import SIZES, STOPPED
from pytest import approx
from scipy import stats

from weibull_evidence.workbooks import compliance_book

pytestmark = pytest.mark.slow
SHEET = "Your data"


def beside(page, label):
    shown = page.shown(SHEET)
    return shown[shown.index(label) + 1]


def test_a_calculator_confirms_a_normal_verdict(build):
    asked = {"lower": 9.95, "reliability": 0.99, "confidence": 0.95, "distribution": "normal"}
    page = build(compliance_book([[x] for x in SIZES], label="Bore", **asked)).stored
    mean, deviation = np.mean(SIZES), np.std(SIZES, ddof=1)
    assert float(beside(page, "Mean")) == approx(mean, abs=deviation / 1000)
    assert float(beside(page, "Standard deviation")) == approx(deviation, rel=1e-3)
    assert beside(page, "Least, greatest") == f"{min(SIZES):.3f} to {max(SIZES):.3f}"
    assert beside(page, "Ppk") == f"{(mean - 9.95) / deviation / 3:.2f}"
    k = stats.nct.ppf(0.95, 29, stats.norm.ppf(0.99) * math.sqrt(30)) / math.sqrt(30)
    margin = (mean - 9.95) / deviation
    check = f"Tolerance factor k: {k:.3f}\nMargin reached: {margin:.3f}"
    assert any(str(text).startswith(check) for text in page.shown(SHEET))
    assert page["Verdict"] == ("PASS" if margin >= k else "FAIL")
    confidence = re.search(r"confidence is (.*?%)", page["Conclusion"])[1]
    assert confidence in page.shown(SHEET) and confidence in page.shown("Details")
    assert page["Bulletin_note"] in ("", None)


def test_lives_with_no_limit_get_their_fit_and_their_plot(build):
    asked = {"reliability": 0.9, "confidence": 0.9}
    page = build(compliance_book([[x] for x in STOPPED], label="Life", **asked)).stored
    failed = [x for x in STOPPED if not isinstance(x, str)]
    running = [float(x[:-1]) for x in STOPPED if isinstance(x, str)]
    slope, _, theta = stats.weibull_min.fit(stats.CensoredData(failed, right=running), floc=0)
    assert page["Verdict"] == "NO VERDICT"
    assert float(beside(page, "Weibull slope")) == approx(slope, rel=1e-3)
    assert float(beside(page, "Characteristic life").replace(",", "")) == approx(theta, rel=1e-3)
    assert any("maximum likelihood" in str(text) for text in page.shown(SHEET))
    assert page.key(SHEET, "plotted") == [True]
    assert "Mean" not in page.shown(SHEET)


@pytest.mark.parametrize(("distribution", "warned"), [("measurement", True), ("unknown", False)])
def test_lives_that_are_called_dimensions_get_a_warning(build, distribution, warned):
    lives = [[x] for x in (955, 980, 992, 1003, 1011, 1026, "1030+", "1030+")]
    asked = {"lower": 850, "reliability": 0.9, "confidence": 0.9, "distribution": distribution}
    page = build(compliance_book(lives, label="Life", **asked)).stored
    assert ("look like lives" in page["Warnings"]) == warned


@pytest.mark.parametrize(("margin", "off_centre"), [(3.2, True), (3.5, False)])
def test_a_k_under_the_published_one_says_why(build, margin, off_centre):
    """For 30 values at 99% and 95%, the tables give 3.064 for one side and 3.355 for two."""
    lower = np.mean(SIZES) - margin * np.std(SIZES, ddof=1)
    asked = {"upper": 10.2, "reliability": 0.99, "confidence": 0.95, "distribution": "normal"}
    book = compliance_book([[x] for x in SIZES], label="Bore", lower=float(lower), **asked)
    page = build(book).stored
    assert any("off centre" in str(text) for text in page.shown(SHEET)) == off_centre
    assert (page["Verdict"], page.clipped()) == ("PASS", [])

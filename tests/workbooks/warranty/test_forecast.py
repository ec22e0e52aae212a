"""warranty.xlsx, as shipped and with a user's own table."""

import numpy as np
import pytest
from fleets import LIVES, fleet
from pytest import approx

from weibull_evidence import udfs as we
from weibull_evidence.udfs._examples import EXAMPLE_TABLES
from weibull_evidence.workbooks.warranty.template import WarrantyTerms, warranty_book

pytestmark = pytest.mark.slow

EXAMPLE = "Warranty data!A7:Z30"
RETURNS = EXAMPLE_TABLES["returns"]
HEADER = ["Month", "Units", *(f"2026-{month:02}" for month in range(2, 10))]


@pytest.fixture
def book(template):
    return template("warranty.xlsx")


def by_month(page):
    rows = np.reshape(np.array(page.key("By month", "By_month"), object), (-1, 9))
    return [list(row) for row in rows if row[0]]


def test_the_example_is_finished_and_points_out_its_bad_month(book):
    page = book.stored
    assert page["Warranty_Reserve"] == 85 * page["Warranty_Most_returns"]
    assert "2025-03 has" in page["Warranty_Bad_month"]
    assert "made up" in page["Warranty_Conclusion"]
    assert len(by_month(page)) == 12


@pytest.mark.parametrize("header", [[HEADER], []])
def test_a_pasted_table_gives_the_reference_case_by_month_and_in_the_chart(book, header):
    changes = {EXAMPLE: [*header, *RETURNS], "Warranty_Months": 6, "Warranty_Term": None}
    page = book.recalculated(changes)
    most = page["Warranty_Most_returns"]
    assert most == approx(197, abs=14)
    assert page["Warranty_Verdict"] == f"AT MOST {most} RETURNS: RESERVE {85 * most:,}"
    assert "made up" not in page["Warranty_Conclusion"]
    _, *months = we.WARRANTY_FORECAST(RETURNS, 6, 0.9, "weibull")
    for shown, month in zip(by_month(page), months, strict=True):
        assert shown == approx([*month, 85 * month[4], 85 * month[6]])
    assert page.key("Forecast", "returned")[:9] == [18, 6, 3, 5, 4, 0, 0, 0, 0]
    assert page.key("Forecast", "upper_bound")[:6] == [month[3] for month in months]
    assert (page.errors(), page.clipped()) == ([], [])


def test_many_bad_months_are_told_in_words_that_fit(build):
    rng, lives = np.random.default_rng(1), LIVES["Weibull, slope 1.8"]
    table, _ = fleet(rng, lives, 90_000, 8, rates=[4, 1] * 4)
    page = build(warranty_book([HEADER[:2], *table], WarrantyTerms(24, 0.9, "Not sure", None, 9)))
    assert page.stored["Warranty_Bad_month"].startswith("WARNING. Failing faster")
    assert "Read the warnings" in page.stored["Warranty_Conclusion"]
    assert page.stored.clipped() == []


@pytest.mark.parametrize(
    ("months", "named"),
    [(1, ["2025-02", "2025-04", "2025-12"]), (12, ["2025-03", "2025-06", "2026-12"])],
)
def test_the_chart_names_its_months(book, months, named):
    page = book.recalculated({"Warranty_Months": months})
    labels = [page.key("Forecast", f"returns_x_label_{i}")[0] for i in range(9)]
    *first, last = [label for label in labels if label.strip()]
    assert [*first[:2], last] == named


def test_a_warning_about_the_claims_stays_until_the_table_is_changed(build):
    terms = WarrantyTerms(6, 0.9, "Weibull", 12, None)
    book = build(warranty_book([HEADER, *RETURNS], terms, ["C-101 is listed before."]))
    assert book.stored["Warranty_Notes"].startswith("WARNING. In the claims: C-101 is listed")
    assert "Read the warnings" in book.stored["Warranty_Conclusion"]
    assert "C-101" not in book.recalculated({"Warranty data!F8": 2})["Warranty_Notes"]


def test_a_blank_cost_gives_no_reserve(book):
    page = book.recalculated({"Warranty_Cost": None, "Warranty_Distribution": "Not sure"})
    assert page["Warranty_Verdict"].endswith("RETURNS") and not page["Warranty_Reserve"]
    assert not any(by_month(page)[0][7:])


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"Warranty data!D9": 5000}, "Cell D9: by here the row has more returns"),
        ({"Warranty data!C10": 1}, "Cell C10: this return comes before"),
        ({EXAMPLE: [HEADER, *([*r[:2], None, *r[2:]] for r in RETURNS)]}, "shifted"),
        ({"Warranty data!E9": "=1/0"}, "cell E9 holds an error"),
        ({"Warranty data!A7:J15": [HEADER, *RETURNS]}, "still holds the example"),
        ({"Warranty data!A200": "2030-01"}, "NOT READ"),
        ({EXAMPLE: None}, "no returns"),
        ({"Warranty_Months": 61}, "from 1 to 60"),
        ({"Warranty_Confidence": None}, "such as 90%"),
        ({"Warranty_Distribution": "Count only"}, "oldest age seen"),
    ],
)
def test_bad_input_gives_no_forecast_and_says_what_to_fix(book, changes, words):
    page = book.recalculated(changes)
    assert (page["Warranty_Verdict"], page["Warranty_Reserve"]) == ("NO FORECAST", "#N/A")
    assert words in page["Warranty_Conclusion"]
    assert words in page.key("Warranty data", "status")[0]
    assert by_month(page) == [] and not any(page.key("Forecast", "expected"))
    assert page.clipped() == []


def test_a_table_longer_than_the_room_gets_a_larger_sheet(build):
    table, _ = fleet(np.random.default_rng(1), LIVES["Lognormal"], 200, 140, term=36)
    terms = WarrantyTerms(60, 0.9, "Count only", 36, None)
    page = build(warranty_book([["Month", "Units", *range(1, 141)], *table], terms)).stored
    assert page["Warranty_Most_returns"] == we.WARRANTY_RETURNS(table, 60, 0.9, "count", 36)
    assert (len(by_month(page)), page.errors(), page.clipped()) == (60, [], [])


def test_the_answers_do_not_depend_on_how_a_host_passes_blanks(book, build):
    open_ended = warranty_book([HEADER, *RETURNS], WarrantyTerms(6, 0.9, "Weibull", None, None))
    assert book.differences_by_blank() == build(open_ended).differences_by_blank() == []

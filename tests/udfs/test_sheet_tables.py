"""The functions that a sheet needs to explain a refusal and to draw a run chart."""

import numpy as np

from weibull_evidence.udfs import RUN_PLOT, VERDICT_CHECK


def filled(table):
    assert len(table) == 151
    return [row for row in table[1:] if row[0] != ""]


def test_a_refusal_is_text_that_names_the_cell():
    said = VERDICT_CHECK([[5], [6], ["broke"], [8]], 1, "", 0.9, 0.9, "normal", "", "H15")
    assert said.startswith("Error: ") and "H17" in said


def test_the_results_keep_their_order_and_their_lot():
    rows = [["Value", "Lot"], [7, "B"], ["9+", "A"], [5, "B"], [6, "A"]]
    table = filled(RUN_PLOT(rows))
    assert [row[:3] for row in table] == [[1, 7, ""], [2, "", 9], [3, 5, ""], [4, 6, ""]]
    assert [row[4] for row in table] == ["B", "A", "B", "A"]
    assert {(row[3], row[4]) for row in table} == {(1, "B"), (2, "A")}


def test_150_results_are_all_kept():
    assert len(filled(RUN_PLOT([1.5 + i % 7 for i in range(150)]))) == 150


def test_thinning_keeps_both_extremes_and_a_lone_survivor():
    values = np.random.default_rng(1).normal(100, 1, 5000).tolist()
    values[1234], values[4321], values[77] = 90.5, 111.5, "100+"
    table = {row[0]: row[1:3] for row in filled(RUN_PLOT(values))}
    assert (table[1235], table[4322], table[78]) == ([90.5, ""], [111.5, ""], ["", 100])

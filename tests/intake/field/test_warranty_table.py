from datetime import datetime

import pytest

from weibull_evidence import InputError
from weibull_evidence.intake.field.warranty import read_warranty

HEADER = ["Shipped", "Units", "2026-02", "2026-03", "2026-04", "2026-05"]
BODY = [
    ["2026-01", 800, 0, 2, 3, 4],
    ["2026-02", 950, None, 1, 0, 2],
    ["2026-03", 700, None, None, 0, 5],
    ["2026-04", 600, None, None, None, 1],
]
BY_AGE = [[*row[:2], *row[2 + age :]] for age, row in enumerate(BODY)]
RETURNS = [[0, 2, 3, 4], [0, 1, 0, 2], [0, 0, 0, 5], [0, 0, 0, 1]]


def relabelled(labels):
    return [[label, *row[1:]] for label, row in zip(labels, BODY, strict=True)]


def changed(row, column, value):
    cells = [[*line] for line in BODY]
    cells[row][column] = value
    return cells


def blanks_as(blank, rows, spare=2):
    width = max(map(len, rows)) + spare
    padded = [[*row, *[None] * (width - len(row))] for row in [*rows, *[[]] * spare]]
    return [[blank if cell is None else cell for cell in row] for row in padded]


@pytest.mark.parametrize(
    "cells",
    [
        BODY,
        [HEADER, *BODY],
        [[None, None, "Returns"], HEADER, *BODY],
        [[None, None, 46054, 46082, 46113, 46143], *BODY],
        [["Lot", "N", "Feb", "Mar", "Apr", "May"], *relabelled(["Jan", "Feb", "Mar", "Apr"])],
        [["Month", "N", 1, 2, 3, 4], *relabelled([0, 1, 2, 3])],
        relabelled([datetime(2026, month, 28) for month in (1, 2, 3, 4)]),
        relabelled(["Lot A", "Lot B", "Lot C", "Lot D"]),
        [[*HEADER, "Total"], *([*row, 99] for row in BODY), ["Total", 3050, 0, 3, 3, 12, 18]],
        [*([*row, sum(r)] for row, r in zip(BODY, RETURNS, strict=True))],
        [*BODY, [None, 3050, 0, 3, 3, 12]],
        [[*HEADER, "2026-06"], *BODY, ["2026-05"], ["2026-06"]],
        [HEADER, *([cell or None for cell in row] for row in BODY)],
        blanks_as("*", [HEADER, *BODY], spare=0),
        [HEADER, *([cell or " - " for cell in row] for row in BODY)],
        blanks_as("", [HEADER, *BODY]),
        blanks_as(0, [HEADER, *BODY]),
        blanks_as(0, [[None, None, *HEADER[2:]], *BODY]),
        blanks_as(0, BODY, spare=0),
        BODY[::-1],
        relabelled(["Jan", "Feb", "Mar", "Apr"])[::-1],
        [[*row[:2], *row[:1:-1]] for row in [HEADER, *BODY[::-1]]],
        [[n, month, *r] for month, n, *r in [HEADER, *BODY]],
        [["Month", "N", 1, 2, 3, 4], *BY_AGE],
        [["Month", "N", "MIS 1", "MIS 2", "MIS 3", "MIS 4", "MIS 5"], *BY_AGE[::-1]],
        [["Month", "N", 1, 2, 3, 4], *([cell or None for cell in row] for row in BY_AGE)],
        [["Month", "N", 0, 1, 2, 3, 4], *([*row[:2], 0, *row[2:]] for row in BY_AGE)],
        blanks_as(0, [["Month", "N", 1, 2, 3, 4], *BODY], spare=0),
    ],
)
def test_layouts(cells):
    table = read_warranty(cells)
    assert (table.shipped.tolist(), table.returns.tolist()) == ([800, 950, 700, 600], RETURNS)


@pytest.mark.parametrize("blank", [None, 0])
@pytest.mark.parametrize("first", [["2026-01", *HEADER[2:5]], ["Jan", "Feb", "Mar", "Apr"]])
def test_a_return_in_its_month_of_shipment_counts_with_the_next(first, blank):
    table = read_warranty(blanks_as(blank, [[*HEADER[:2], *first], *BODY], spare=0))
    assert table.returns.tolist() == [[2, 3, 4], [0, 1, 2], [0, 0, 5], [0, 0, 0]]
    assert table.shipped.tolist() == [800, 950, 700, 599]
    assert [note.figures for note in table.notes] == [{"returns": 2}]


def test_a_table_by_age_may_end_at_the_term():
    table = read_warranty([["Month", "N", 1, 2], *(row[:4] for row in BY_AGE)])
    assert (table.term, table.by_age.tolist()) == (2, [[0, 2], [1, 0], [0, 5], [1, 0]])


def test_a_month_with_no_shipment_may_be_left_out():
    table = read_warranty([BODY[0], *BODY[2:]])
    assert (table.labels[1], table.shipped.tolist()) == ("2026-02", [800, 0, 700, 600])
    assert table.by_age.sum(axis=0).tolist() == [1, 7, 3, 4]


def test_the_last_months_shipment_has_no_returns_yet_and_old_rows_may_stop_at_the_term():
    assert read_warranty([*BODY, ["2026-05", 500]]).ages.tolist() == [4, 3, 2, 1, 0]
    stopped = read_warranty(changed(0, 5, None))
    assert (stopped.with_term(3).returned, stopped.sample.low.max()) == (14, 3)
    for term in (None, 4):
        with pytest.raises(InputError, match="give a term of 3"):
            stopped.with_term(term)


def test_zeros_past_a_term_that_was_left_out_are_not_taken_for_reliability():
    def table(by_age):
        return read_warranty([[r + 1, 9000, *[None] * r, *by_age[: 12 - r]] for r in range(12)])

    with pytest.raises(InputError, match="stop at an age of 4 months"):
        table([5] * 4 + [0] * 8).with_term(None)
    assert table([5] * 4 + [0] * 8).with_term(4).returned == 210
    assert table([9, 2, 0, 1] + [0] * 8).with_term(None).returned == 139


def test_running_totals_and_a_column_for_the_month_of_shipment_are_pointed_out():
    def codes(by_age, first=()):
        rows = [[r + 1, 900, *[None] * r, *first, *by_age[: 6 - r]] for r in range(6)]
        return [note.code for note in read_warranty(rows).notes]

    assert codes([1, 3, 2, 4, 0, 5]) == []
    assert codes([1, 4, 6, 10, 10, 15]) == ["running_totals"]
    assert codes([1, 3, 2, 4, 0, 5], first=[0]) == ["empty_first_months"]


SHIFTED_LEFT = [[*row[:2], *row[3:]] for row in BODY]
SHIFTED_RIGHT = [[*row[:2], None, *row[2:]] for row in BODY]


@pytest.mark.parametrize(
    ("cells", "message"),
    [
        (changed(2, 1, 4), "Row 3, column 6: .*more returns than units shipped"),
        (changed(2, 3, 1), "Row 3, column 4: this return comes before"),
        (changed(2, 3, 0), "Row 3, column 4: this return comes before"),
        (changed(1, 3, None), "Row 2, column 4: this month is blank"),
        (changed(1, 4, -1), "Row 2, column 5: .*whole number"),
        (changed(1, 4, 0.5), "Row 2, column 5: .*whole number"),
        (changed(1, 4, "n/a"), "Row 2, column 5: .*not a number"),
        (changed(0, 1, "n/a"), "Row 1, column 2: .*not a number"),
        (changed(1, 1, None), "Row 2, column 2: the units shipped are missing"),
        ([["M", "N", "Feb", "Mar"], ["Jan", None, 2, 1], ["Feb", 9, None, 3]], "Row 2, column 2"),
        (changed(2, 0, "2026-02"), 'Row 3, column 1: "2026-02" follows "2026-02"'),
        (changed(2, 0, "soon"), "Row 3, column 1: .*no month"),
        ([BODY[1], BODY[0], *BODY[2:]], "Row 2, column 1: .*in order"),
        (BY_AGE, "Row 2, column 3: .*If the columns are ages"),
        (blanks_as(0, [["Month", "N", 1, 2, 3, 4], *BY_AGE], 0), "Row 3, column 3: .*blank"),
        ([["Month", "N", 1, 2, 3, 4], *changed(2, 3, 1)], "Row 4, column 4: this return comes"),
        (
            [["M", "N", 1, 2, 3, 4], BY_AGE[0], [*BY_AGE[1][:3], None, 2], *BY_AGE[2:]],
            "Row 3, column 4: this month is blank",
        ),
        ([["Month", "N", "2026-01", *HEADER[2:5]], *changed(2, 2, 1)], "Row 4, column 3: this"),
        (SHIFTED_LEFT, "Row 2, column 3: .*shifted"),
        (blanks_as(0, SHIFTED_LEFT, 0), "Row 2, column 3: .*shifted"),
        (SHIFTED_RIGHT, "Row 1, column 3: .*shifted"),
        (blanks_as(0, SHIFTED_RIGHT, 0), "Row 1, column 3: .*shifted"),
        ([HEADER, *SHIFTED_RIGHT], "Row 1, column 7: .*shifted"),
        ([[*HEADER[:2], *HEADER[3:], "2026-06"], *BODY], "Row 1, column 3: .*start in 2026-02"),
        ([[*HEADER[:5], "2026-06"], *BODY], 'Row 1, column 6: "2026-06" follows'),
        ([row[:4] for row in BODY], "Row 4, column 1: the returns stop 1 month before"),
        ([row[1:] for row in BODY], "Row 2, column 2"),
        (blanks_as(0, BODY), "Row 1, column 7: .*only zeros"),
        (blanks_as(0, [[*HEADER, "2026-06"], *BODY]), "Row 2, column 7: .*only zeros"),
        ([[*row, 0, 0] for row in BODY], "Row 1, column 7: .*months to come"),
        ([[*HEADER[:2], "Mar", "Apr", "May", "Jun"], *BODY], "Row 1, column 3: .*must start"),
        ([[*HEADER[:2], "W1", "W2", "W3", "W4"], *BODY], 'Row 1, column 3: "W1" is no month'),
        (relabelled([f"2026 Q{n}" for n in (1, 2, 3, 4)]), "Row 1, column 1: .* is no month"),
        (relabelled([f"2026-W0{n}" for n in (1, 2, 3, 4)]), "Row 1, column 1: .* is no month"),
        (relabelled([2021, 2022, 2023, 2024]), "Row 1, column 1: .* is no month"),
        ([[n, month, *r] for month, n, *r in BODY], "Row 1, column 2: .*units shipped"),
        ([HEADER], "no shipments"),
        ([[1], [2]], "no returns"),
    ],
)
def test_faults_name_the_cell_and_the_cause(cells, message):
    with pytest.raises(InputError, match=message):
        read_warranty(cells)

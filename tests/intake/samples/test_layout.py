"""Other tools' layouts give the same sample, or advice that leads to it."""

import re
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from intake.spelling import (
    FAILURES,
    GROUPED,
    INSPECTED,
    INTERVALS,
    LIVES,
    SUSPENSIONS,
    UNITS,
    advised_flags,
    read_with,
    rows,
    side_by_side,
    spelled,
    tallied,
    warnings,
    with_status,
)

from weibull_evidence.intake.cells.values import origin_at
from weibull_evidence.intake.files import read_sample_file
from weibull_evidence.intake.samples.reader import read_sample
from weibull_evidence.stats.core.errors import InputError
from weibull_evidence.words.findings import sample_reading

LIST_HEADERS = [
    "failures|right_censored",
    "Failure times|Suspension times",
    "Failed (h)|Still running (h)",
    "Cycles to failure|Run-outs",
    "Failure mileage|Suspension mileage",
    "Failed at|Removed at",
    "Dead|Alive",
    "F|S",
]
INTERVAL_HEADERS = [
    "Start|End",
    "StartTime|EndTime",
    "left|right",
    "lower_bound|upper_bound",
    "Hours from|Hours to",
    "Last OK|First failed",
    "Good at|Failed at",
]
CLASSES = [[0.5, 120], [1.5, 910], [2.5, 1040]]
BLOCK = [[410, 1185, 1720], [655, 1340, 1910], [790, 1490, None]]
STACKED = "410 655 790 1185 1340 1490 1720 1910"


def headed(header, body):
    return [header.split("|"), *body]


def inspected(mark):
    return [[start or mark, end or mark, n] for start, end, n in INSPECTED]


@pytest.mark.parametrize(
    "table",
    [
        headed("x|c|n", [[x, int(not f), n] for x, f, n in GROUPED]),
        headed("n|C|X|tl", [[n, float(not f), x, "-inf"] for x, f, n in GROUPED]),
        with_status("E", 1, 0, "T"),
        headed("start|stop|event", [[0, x, int(f)] for x, f in UNITS]),
        with_status("event_observed", True, False, "durations"),
        headed("Time|Quantity|Category", [[x, n, "CF"[f]] for x, f, n in GROUPED]),
        headed("Number in State|State F or S|End Time", [[n, "SF"[f], x] for x, f, n in GROUPED]),
        *(headed(header, side_by_side(FAILURES, SUSPENSIONS)) for header in LIST_HEADERS),
        headed("Suspensions|Failures", side_by_side(SUSPENSIONS, FAILURES)),
        headed("|failures|right_censored", side_by_side(range(5), FAILURES, SUSPENSIONS)),
        headed("Failed|Suspended|Qty", side_by_side(FAILURES, [1500, 1800], [3, 2], fill="NA")),
        headed(
            "failures|number of failures|right censored|number of right censored",
            side_by_side(FAILURES, [1] * 5, [1500, 1800], [3, 2]),
        ),
        [["Failures", *FAILURES], ["Suspensions", *SUSPENSIONS]],
        [[cell] for cell in ["Failures", *FAILURES, None, "Suspensions", *SUSPENSIONS]],
        headed("Hours|No. failed|No. censored", [[x, n * f, n - n * f] for x, f, n in GROUPED]),
        headed("Hours|Failed|Removed", [[x, n * f, n - n * f] for x, f, n in GROUPED]),
        *(
            [["Life", "Status"], units.split("|"), *([x, "SF"[f]] for x, f in UNITS)]
            for units in ["h|-", "[h]|", "hrs|F or S", "x1000 cycles|", "10^6 rev|text", "N/mm²|"]
        ),
    ],
    ids=lambda table: str(table[:2]),
)
def test_layouts_of_lives(read, table):
    sample = read(table)
    assert (tallied(sample), warnings(sample)) == (LIVES, [])


@pytest.mark.parametrize(
    "table",
    [
        *(headed(f"{header}|Frequency", inspected(None)) for header in INTERVAL_HEADERS),
        headed("Start|End|Frequency", inspected("*")),
        headed("L|R", [[a or 0, b or "Inf"] for a, b, n in INSPECTED for _ in range(n)]),
        headed("Count|End|Start", [row[::-1] for row in inspected("NA")]),
        headed(
            "Number in State|Last Inspected|State F or S|State End Time",
            [[n, a or 0, "F" if b else "S", b or a] for a, b, n in INSPECTED],
        ),
        rows("xl|xr|c|n / 500|500|-1|1 / 500|750|2|4 / 750|1000|2|5 / 1000|1000|1|6"),
        rows(
            "Lower|Upper|Censoring|Count / 0|500|Left|1 / 500|750|Interval|4 / "
            "750|1000|Interval|5 / 1000|1000|Right|6"
        ),
        rows("Hours|Count / <500|1 / 500..750|4 / 750..1000|5 / >1000|6"),
    ],
    ids=lambda table: str(table[:2]),
)
def test_layouts_of_intervals(read, table):
    sample = read(table)
    assert (tallied(sample), warnings(sample)) == (INTERVALS, [])


@pytest.mark.parametrize(
    ("table", "choice", "expected"),
    [
        *(
            (headed(f"Hs|{header}", CLASSES), 0, "0.5x120 1.5x910 2.5x1040")
            for header in ["reps", "f", "N", "Number of waves", "Vehicles"]
        ),
        (headed("T|E|W", [[x, int(f), n] for x, f, n in GROUPED]), 0, LIVES),
        (headed("Hours|Status|Engines", [[x, "SF"[f], n] for x, f, n in GROUPED]), 0, LIVES),
        (headed("Min|Max|Freq", inspected(None)), 0, INTERVALS),
        (headed("Start|End|Failures", inspected("*")), 0, INTERVALS),
        (inspected("*"), 0, INTERVALS),
        (BLOCK, -1, STACKED),
        (headed("Rig 1|Rig 2|Rig 3", BLOCK), -1, STACKED),
        ([[number, *row] for number, row in enumerate(BLOCK, 1)], -1, STACKED),
        (rows("1|95|F / 2|87|S / 3|91|F"), 0, "87+ 91 95"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_following_the_advice_gives_the_right_sample(as_csv, table, choice, expected):
    path = as_csv(table)
    with pytest.raises(InputError) as refusal:
        read_sample_file(path)
    sample = read_with(path, refusal.value, choice)
    assert (tallied(sample), warnings(sample)) == (expected, [])


@pytest.mark.parametrize(
    ("table", "column", "expected"),
    [
        (headed("Hs|reps", CLASSES), "Hs", "0.5x120 1.5x910 2.5x1040"),
        (headed("Hs|days", CLASSES), "Hs", "0.5x120 1.5x910 2.5x1040"),
        (headed("Hours|Status|obs", [[x, "SF"[f], n] for x, f, n in GROUPED]), None, LIVES),
        (headed("Min|Max|Freq", inspected(0)[:3]), "Max", INTERVALS.removesuffix(" 1000+x6")),
    ],
)
def test_a_column_that_is_left_out_is_warned_of(as_csv, table, column, expected):
    path = as_csv(table)
    sample = read_sample_file(path, column=column).sample
    assert warnings(sample)[0] in ("unused_counts", "unused_interval_ends")
    assert tallied(read_with(path, sample_reading(sample))) == expected


@pytest.mark.parametrize("column", ["Start", "End", "A:B"])
def test_naming_one_end_keeps_the_intervals(as_csv, column):
    path = as_csv(headed("Start|End|Frequency", inspected("*")))
    assert tallied(read_sample_file(path, column=column).sample) == INTERVALS


@pytest.mark.parametrize(
    "table",
    ["Passed|Failed / 45|3 / 50| / 48|4", "Survived to|Failed at / 510|640 / 700|905 / 820|"],
)
def test_tallies_and_intervals_are_not_taken_for_two_lists(as_csv, table):
    with pytest.raises(InputError) as refusal:
        read_sample_file(as_csv(rows(table)))
    assert not any("count" in flags for flags in advised_flags(refusal.value))


def test_a_row_that_numbers_the_columns_is_not_stacked(as_csv):
    with pytest.raises(InputError, match="Line 1.*number the columns"):
        read_sample_file(as_csv([[1, 2, 3], *BLOCK]), column="A:C")


@pytest.mark.parametrize(
    ("header", "names"), [("Voltage", (26, 38)), ("Design", (1, 2)), ("Treated", (0, 1))]
)
def test_numbers_that_name_groups_are_offered_as_groups(as_csv, header, names):
    path = as_csv([[header, "Minutes"], *zip(sorted(names * 3), [5, 7, 9, 6, 8, 11], strict=True)])
    with pytest.raises(InputError) as refusal:
        read_sample_file(path)
    groups = read_sample_file(path, **advised_flags(refusal.value)[-1]).groups
    assert [*map(spelled, groups.values())] == ["5 7 9", "6 8 11"]


def test_ages_at_entry_are_refused(read):
    with pytest.raises(InputError, match="truncation"):
        read(rows("x|c|tl / 5|0|2 / 7|1|4"))


@pytest.mark.parametrize(
    ("table", "message"),
    [
        (rows("5 / oops"), "Cell J9: "),
        (headed("Hs|reps", CLASSES), 'heading Value over "Hs" and the heading Count over "reps"'),
        (rows("1|25 / 2|26 / 3|24"), "with column K alone"),
        (BLOCK, "use one column for them all"),
        (with_status("cens", 1, 0), 'use F in place of "1" and S in every other row'),
    ],
)
def test_advice_on_a_sheet_names_its_cells_and_needs_no_formula(table, message):
    with pytest.raises(InputError, match=message) as refusal:
        read_sample(table, origin_at("J8"))
    assert "SAMPLE_TABLE" not in str(refusal.value)


@pytest.mark.parametrize(
    ("data", "expected"),
    [
        (pd.Series([5.0, np.nan, 7.0], index=[9, 8, 7]), "5 7"),
        (pd.Series([5, None, 7], dtype="Int64", name="Hours"), "5 7"),
        (pd.Series(["5", "7+"], name=3), "5 7+"),
        (pd.DataFrame([[5, 1], [7, 0]]), "5 7+"),
        (pd.DataFrame({"T": [5.0, 7.0], "E": [True, False]}, index=["a", "b"]), "5 7+"),
        (pd.DataFrame({"x": [5, 7], "c": [0, 1], "n": [1, 3]}), "5 7+x3"),
        (pd.DataFrame({"Hours": [5, 7], "Status": pd.Categorical(["F", "S"])}), "5 7+"),
        (pd.DataFrame({"failures": [5, 6], "right_censored": [7, np.nan]}), "5 6 7+"),
        (pd.DataFrame({"left": [0, 5, 7], "right": [5, 7, np.inf]}), "<5 5..7 7+"),
    ],
)
def test_pandas(data, expected):
    assert spelled(read_sample(data)) == expected


def test_durations_with_no_unit_are_refused():
    with pytest.raises(InputError, match="date or time"):
        read_sample(pd.Series(pd.to_timedelta([5, 7], unit="h")))


def manual_layouts():
    """The header and rows of each layout that docs/input.md shows, but for the block."""
    page = (Path(__file__).parents[3] / "docs/input.md").read_text(encoding="utf-8")
    lines = page.partition("| Layout | Header | Rows |")[2].partition("\n\n")[0].split("\n")[2:-1]
    return [re.findall(r"`(.*?)`", "".join(line.split("|")[2:])) for line in lines]


def test_each_layout_in_the_manual_is_read_as_it_says(read):
    tables = ([line.split(",") for line in lines] for lines in manual_layouts())
    assert [spelled(read([[*map(str.strip, row)] for row in table])) for table in tables] == [
        *("950 1500+", "950 1500+x20", "950", "950", "950 1500+x3", "950 1500+", "410 655 1500+"),
        *("950x2 1500 1500+x3", "<500 500..750x4 1000+x6", "500..750x4 1000+x6"),
        *("<100 <200x4 100+x48 200+x31", "<250x3 250..500x6 250+x7 500+x104"),
        *("410 900 1500+", "0+ <0"),
    ]

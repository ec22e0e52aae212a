"""The functions of an accelerated test, as a sheet calls them."""

import numpy as np
import pytest
from stress_data import THREE_TEMPERATURES
from table_cases import CASES, SAMPLES

from weibull_evidence import InputError, udfs

HOT, LOADED = SAMPLES["hot"], SAMPLES["loaded"]


def judged(rows, law="arrhenius", at=80, lower=5000, upper=None, distribution="lognormal"):
    table = udfs.STRESS_TABLE(rows, law, at, lower, upper, 0.9, 0.9, distribution, "J5")
    assert len(table) == 121
    assert all(len(cell) < 255 for row in table for cell in row if isinstance(cell, str))
    return {row[0]: row[1] for row in table}


def warnings_of(*arguments, **named):
    found = judged(*arguments, **named)
    return " ".join(text for label, text in found.items() if label.startswith("Warning "))


def with_column(rows, header, cells):
    return [[*row, cell] for row, cell in zip(rows, [header, *cells], strict=True)]


def moved(rows, change):
    return [rows[0], *(list(change(*row)) for row in rows[1:])]


@pytest.mark.parametrize("case", [c for c in CASES if c["function"].startswith("STRESS_")])
def test_the_reference_cases(case):
    found = getattr(udfs, case["function"])(SAMPLES[case["args"][0]], *case["args"][1:])
    found = dict(found)[case["row"]] if "row" in case else found
    assert found == pytest.approx(case["value"], abs=case["tolerance"])


def test_a_timed_test_at_three_temperatures_passes_where_the_pooled_lives_would_fail():
    found = judged(THREE_TEMPERATURES, at=55)
    line = [found[label] for label in ("Intercept", "Coefficient", "Scale")]
    assert line == pytest.approx([-13.23203, 0.66423, 0.50156], abs=6e-6)
    assert found["Verdict"] == "PASS"
    assert judged(THREE_TEMPERATURES, at=85)["Verdict"] == "FAIL"
    assert "timed test" in found["Warning 1"]


def test_each_acceleration_factor_follows_from_the_activation_energy():
    header, *rows = udfs.STRESS_TABLE(
        THREE_TEMPERATURES, "arrhenius", 55, 5000, "", 0.9, 0.9, "lognormal"
    )
    factors = [row[header.index("Acceleration")] for row in rows[:3]]
    kelvin = np.array([85, 105, 125]) + 273.15
    assert factors == pytest.approx(np.exp(0.66423 / 8.617333e-5 * (1 / 328.15 - 1 / kelvin)), 1e-4)


def test_the_order_of_rows_and_the_units_change_nothing_else():
    expected = udfs.STRESS_LIMIT(LOADED, "power", 150, 0.9, 0.95, "lower", "weibull")
    other = moved([LOADED[0], *LOADED[:0:-1]], lambda hours, load: (hours * 3.6e9, load / 1e6))
    found = udfs.STRESS_LIMIT(other, "power", 150e-6, 0.9, 0.95, "lower", "weibull")
    assert found == pytest.approx(expected * 3.6e9, rel=1e-4)


def test_unknown_gives_the_least_confidence_of_the_plausible_shapes():
    def confidence(shape):
        return udfs.STRESS_CONFIDENCE(HOT, "arrhenius", 80, 12000, "", 0.9, shape)

    assert confidence("unknown") == min(confidence("weibull"), confidence("lognormal"))
    assert confidence("normal") < confidence("unknown")


def test_two_limits_ask_more_than_either():
    def confidence(lower, upper):
        return udfs.STRESS_CONFIDENCE(HOT, "arrhenius", 80, lower, upper, 0.9, "lognormal")

    assert 0.5 < confidence(10_000, 1e5) < min(confidence(10_000, ""), confidence("", 1e5))
    assert confidence(10_000, 1e9) == pytest.approx(confidence(10_000, ""), abs=1e-3)


def test_a_sound_test_has_no_warning():
    assert warnings_of(HOT) == ""


@pytest.mark.parametrize(
    ("rows", "asked", "words"),
    [
        (moved(HOT, lambda x, c: (x, 300 - c)), {}, "rise with the stress"),
        (moved(HOT, lambda x, c: (x * (3 if c == 150 else 1), c)), {}, "The line bends"),
        (moved(HOT, lambda x, c: (1150 + x / 50 if c == 150 else x, c)), {}, "scatter differs"),
        (moved(HOT, lambda x, c: (x * (100 if x == 951 else 1), c)), {}, "J13: check it"),
        (moved(HOT, lambda x, c: (min(x, 2750), c)), {}, "largest values are all 2750"),
        (with_column(HOT, "Lot", "AB" * 9), {}, "The lots were left out"),
        (with_column(HOT, "Subgroup", "ABC" * 6), {}, "The subgroups were left out"),
        (with_column(HOT, "Mode", ["Seal", "Wire"] * 9), {}, "modes were left out"),
        (HOT, {"at": 30}, "Far outside the test"),
        (HOT, {"lower": 12_000}, ""),
    ],
)
def test_each_doubt_is_warned_of(rows, asked, words):
    found = warnings_of(rows, **asked)
    assert words in found if words else not found


def test_far_is_more_than_twice_the_range_of_the_test():
    assert "Far outside" not in warnings_of(HOT, "linear", 0.1)
    assert "Far outside" in warnings_of(HOT, "linear", -0.1)


def test_a_value_that_grows_toward_an_upper_limit_is_no_surprise():
    rising = moved(HOT, lambda x, c: (x, 300 - c))
    assert not warnings_of(rising, "linear", 100, None, 900)


def test_a_miss_at_the_stress_of_use_is_set_against_a_pass():
    rows = [*HOT, *([x, c] for x, c in HOT[1:] * 4), [9500, 80]]
    assert "of 1 unit tested at the stress of use, 1 missed" in warnings_of(rows, lower=10_000)
    assert "missed" not in warnings_of(rows, lower=9000)


@pytest.mark.parametrize(
    ("rows", "asked", "words"),
    [
        (HOT[:7], {}, "failed only at 120"),
        ([*HOT, [500, None]], {}, "K24: the row has no stress"),
        ([*HOT, [500, 0]], {"law": "power"}, "J24: the power law needs a stress above 0"),
        (HOT, {"law": "power", "at": 0}, "stress of use: the power law needs"),
        (moved(HOT, lambda x, c: (x, c + 273.15)), {"at": 353.15}, "look like kelvin"),
        ([["Hours", "Temperature (F)"], *HOT[1:]], {}, "headed as °F or kelvin"),
        (HOT, {"at": 353.15}, "use, 353.15, looks like kelvin"),
        (with_column(HOT, "Serial", [f"A{n % 6}" for n in range(18)]), {}, "comes again"),
        (with_column(HOT, "Specimen", [f"A{n % 6}" for n in range(18)]), {}, "comes again"),
        (HOT, {"distribution": "count"}, "cannot be carried"),
        (HOT, {"lower": 0}, "not above zero"),
        ([[row[0]] for row in HOT], {}, "No column holds the stress"),
    ],
)
def test_bad_input_gets_its_cause_and_no_verdict(rows, asked, words):
    assert judged(rows, **asked)["Verdict"] == "NO VERDICT"
    assert words in judged(rows, **asked)["Problem"]
    given = {"law": "arrhenius", "at": 80, "lower": 5000, "distribution": "lognormal"} | asked
    with pytest.raises(InputError, match=words.split(": ")[-1]):
        udfs.STRESS_CONFIDENCE(rows, upper="", reliability=0.9, **given)


@pytest.mark.parametrize(
    ("rise", "refused"), [(152, False), (153, True), (394, True), (395, False)]
)
def test_only_temperatures_from_273_to_574_are_taken_for_kelvin(rise, refused):
    rows = moved(HOT, lambda x, c: (x, c + rise))
    assert ("kelvin" in judged(rows, at=100).get("Problem", "")) == refused
    assert judged(rows, "arrhenius-celsius", 100)["Verdict"] == "PASS"


def test_a_figure_alone_never_leaves_out_lots_in_silence():
    def limit(lots):
        rows = with_column(HOT, "Lot", lots)
        return udfs.STRESS_LIMIT(rows, "arrhenius", 80, 0.9, 0.95, "lower", "lognormal")

    assert limit("A" * 18) == pytest.approx(9266.7, abs=0.1)
    with pytest.raises(InputError, match="cannot allow for lots"):
        limit("AB" * 9)


def test_a_serial_may_come_again_in_another_lot():
    rows = with_column(HOT, "Serial", [f"A{n // 2}" for n in range(18)])
    assert judged(with_column(rows, "Lot", "AB" * 9))["Verdict"] == "PASS"


def test_many_stresses_are_fitted_one_by_one_and_shown_in_six_ranges():
    rows = [HOT[0], *([x, c + n] for n, (x, c) in enumerate(HOT[1:]))]
    header, *table = udfs.STRESS_TABLE(rows, "linear", 80, 5000, "", 0.9, 0.9, "lognormal")
    assert [row[header.index("Level")] for row in table[:7:5]] == ["120 to 122", "195 to 197"]
    hours, stresses = np.array(rows[1:]).T
    expected = np.polyfit(stresses, np.log(hours), 1)[0]
    assert dict(udfs.STRESS_FIT(rows, "linear", "lognormal"))["Coefficient"] == pytest.approx(
        expected
    )

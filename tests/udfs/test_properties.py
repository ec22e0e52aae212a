"""Rules that hold for every function, each called through the example in its docstring."""

import datetime
import math

import pytest
from formulas import NAMES, evaluate, example
from hypothesis import given, settings
from hypothesis import strategies as st

from weibull_evidence import InputError, udfs
from weibull_evidence.udfs._registry import FUNCTIONS

SAMPLE_ARGUMENTS = {"sample", "first", "second"}
IN_DATA_UNITS = {"limit", "goal_theta"}
SAMPLE_FUNCTIONS = [
    name for name, f in FUNCTIONS.items() if SAMPLE_ARGUMENTS & {p.name for p in f.parameters}
]
SLOW = {"COMPLIANCE_REPORT", "EXTRA_UNITS", "WEIBULL_PLOT"}
quick = settings(derandomize=True, deadline=None, database=None)


def example_arguments(name):
    """{argument: value} of the example's call."""
    calls = []
    evaluate(example(name)[0], **{name: lambda *a: calls.append(a) or NAMES[name](*a)})
    return dict(zip([p.name for p in FUNCTIONS[name].parameters], calls[0], strict=False))


def cells_of(result):
    return [cell for row in result for cell in row] if isinstance(result, list) else [result]


def outcome(name, arguments):
    """The numbers in the result, or "refused"."""
    try:
        result = getattr(udfs, name)(**arguments)
    except InputError:
        return "refused"
    return [cell for cell in cells_of(result) if not isinstance(cell, str)] or result.split(".")[0]


def assert_same(found, expected):
    assert found == (expected if isinstance(expected, str) else pytest.approx(expected, rel=1e-6))


@st.composite
def units(draw):
    """(value, failed, count) rows, with ties, around the size of the examples' limits."""
    suspend = draw(st.booleans())
    row = st.tuples(
        st.integers(30, 70), st.booleans() if suspend else st.just(True), st.integers(1, 2)
    )
    return draw(st.lists(row, min_size=4, max_size=7))


def column(rows, scale=1):
    return [x * scale if failed else f"{x * scale!r}+" for x, failed, n in rows for _ in range(n)]


def layouts(rows):
    each = [(x, failed) for x, failed, n in rows for _ in range(n)]
    return [
        [column(rows)],
        [["Hours"], [None], *([cell] for cell in column(rows)), [""], [None]],
        [str(cell) for cell in column(rows)],
        [[x, "failed" if failed else "Running"] for x, failed in each] + [[None, None]],
        [[x, int(failed), n] for x, failed, n in rows],
        [["Censored", "Serial", "Life"], *([not f, 100 + i, x] for i, (x, f) in enumerate(each))],
        [["Count", "Status", "Value"], *([n, "F" if f else "s", x] for x, f, n in rows)],
    ]


def with_samples(name, sample, scale=1):
    arguments = example_arguments(name)
    arguments |= {
        key: scale * (75 if arguments.get("side") == "upper" else 25)
        for key in IN_DATA_UNITS & set(arguments)
    }
    if "second" in arguments:
        return arguments | {"first": [x * scale for x in (35, 44, 58, 61)], "second": sample}
    return arguments | {"sample": sample}


@pytest.mark.parametrize("name", SAMPLE_FUNCTIONS)
@settings(quick, max_examples=5)
@given(rows=units(), data=st.data())
def test_order_blanks_and_layout_never_change_an_answer(name, rows, data):
    expected = outcome(name, with_samples(name, column(rows)))
    shuffled = layouts(data.draw(st.permutations(rows)))
    for layout in [data.draw(st.sampled_from(shuffled))] if name in SLOW else shuffled:
        assert_same(outcome(name, with_samples(name, layout)), expected)


@pytest.mark.parametrize("name", SAMPLE_FUNCTIONS)
@settings(quick, max_examples=6)
@given(rows=units(), scale=st.sampled_from([1e-11, 1 / 3600, 60.0, 1e12]))
def test_units_change_only_the_answers_that_carry_them(name, rows, scale):
    expected = outcome(name, with_samples(name, column(rows)))
    found = outcome(name, with_samples(name, column(rows, scale), scale))
    if isinstance(expected, str):
        assert found == expected
    elif len(expected) == 1:
        carried = name.endswith(("_LIMIT", "_THETA"))
        assert found[0] == pytest.approx(expected[0] * (scale if carried else 1), rel=1e-6, abs=0)
    else:
        for a, b in zip(found, expected, strict=True):
            assert math.isclose(a, b, rel_tol=1e-6) or math.isclose(a, b * scale, rel_tol=1e-6)


EXTREMES = [0, 1, 2, -1, 0.5, 5e-324, 1e-300, 1e-9, 1 - 1e-9, 1 - 2**-53, 200, 1e12, 1e15, 1e308]
NUMBERS = st.sampled_from(EXTREMES) | st.floats(0, 1) | st.floats(1, 1e4) | st.floats()
JUNK = st.sampled_from(
    [
        None,
        "",
        "abc",
        "#N/A",
        True,
        "1,234",
        "upper",
        "mle",
        10**400,
        datetime.date(2020, 1, 2),
        [],
        [[1, 2]],
    ]
)
POSITIVE = st.sampled_from([x for x in EXTREMES if x > 0]) | st.floats(1e-3, 1e4)
RANGES = (
    st.lists(POSITIVE | POSITIVE.map(lambda x: f"{x!r}+"), min_size=1, max_size=6)
    | st.lists(
        st.tuples(POSITIVE, st.sampled_from("FFS"), st.sampled_from([1, 3, 2e9, 1e14])), max_size=5
    )
    | st.lists(st.lists(NUMBERS | JUNK, max_size=3), max_size=4)
    | st.lists(
        st.lists(POSITIVE, min_size=39, max_size=39).map(lambda row: ["P", *row]), max_size=2
    )
)


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("name", [name for name, f in FUNCTIONS.items() if f.parameters])
@settings(quick, max_examples=25)
@given(data=st.data())
def test_no_input_gives_nan_or_any_exception_but_input_error(name, data):
    arguments = example_arguments(name)
    changed = st.lists(st.sampled_from(FUNCTIONS[name].parameters), min_size=1, max_size=3)
    for parameter in data.draw(changed):
        arguments[parameter.name] = data.draw(
            RANGES if parameter.is_range else NUMBERS | NUMBERS | JUNK
        )
    try:
        result = getattr(udfs, name)(**arguments)
    except InputError as error:
        assert name != "SAMPLE_CHECK"
        assert "\n" not in str(error)
        return
    for cell in cells_of(result):
        assert type(cell) in (int, float, str)
        assert isinstance(cell, str) or math.isfinite(cell)
    if isinstance(result, list):
        assert len({len(row) for row in result}) == 1
    elif name.endswith(("_CONFIDENCE", "_RELIABILITY", "_COMPARE")):
        assert 0 <= result <= 1


@pytest.mark.parametrize("name", [name for name in FUNCTIONS if name != "SAMPLE_CHECK"])
def test_an_error_cell_in_any_argument_is_an_error_that_names_it(name):
    for parameter in FUNCTIONS[name].parameters:
        bad = [["P", 1, "#N/A"]] if parameter.name == "table" else [[5], ["#N/A"], [7]]
        arguments = example_arguments(name) | {
            parameter.name: bad if parameter.is_range else "#N/A"
        }
        with pytest.raises(InputError, match=f"^{parameter.name}: .*#N/A"):
            getattr(udfs, name)(**arguments)

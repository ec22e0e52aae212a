"""Rules that hold for every function, each called through the example in its docstring."""

import datetime
import math
import re

import numpy as np
import pytest
from formulas import NAMES, evaluate, example
from hypothesis import given, settings
from hypothesis import strategies as st

from weibull_evidence import InputError, udfs
from weibull_evidence.udfs._registry import FUNCTIONS

SAMPLE_ARGUMENTS = {"sample", "first", "second"}
SLOW = {"COMPLIANCE_REPORT", "EXACT_BLIFE_COMPARE", "EXTRA_UNITS", "WEIBULL_PLOT"}
NEED_FAILURES = ("LOGPAR_", "MOMENT_", "NONPAR_")
# These depend on the order of the rows by definition, and these give a refusal as text.
IN_ORDER = {"CAPABILITY_TABLE", "RUN_PLOT"}
NEVER_ERRORS = {
    "SAMPLE_CHECK",
    "VERDICT_CHECK",
    "DIMENSION_TABLE",
    "WARRANTY_REPORT",
    "SHELF_LIFE_TABLE",
    "STRESS_TABLE",
}


def example_arguments(name):
    """{argument: value} of the example's call."""
    calls = []
    evaluate(example(name)[0], **{name: lambda *a: calls.append(a) or NAMES[name](*a)})
    return dict(zip([p.name for p in FUNCTIONS[name].parameters], calls[0], strict=False))


def takes_a_list(name):
    """Functions that need a column of lots or stresses have tests of their own."""
    samples = [cells for key, cells in example_arguments(name).items() if key in SAMPLE_ARGUMENTS]
    return bool(samples) and not isinstance(samples[0][0], list)


SAMPLE_FUNCTIONS = [*filter(takes_a_list, FUNCTIONS)]


def cells_of(result):
    return [cell for row in result for cell in row] if isinstance(result, list) else [result]


def numbers(name, arguments):
    """The numbers in the result, or in a text's first sentence. A refusal fails the test."""
    result = getattr(udfs, name)(**arguments)
    if isinstance(result, str):
        assert not result.startswith("Error")
        return [int(count) for count in re.findall(r"\d+", result.split(".")[0])]
    if isinstance(result, list):
        result = [row for row in result if row[0] != "Decimals"]
    found = [cell for cell in cells_of(result) if not isinstance(cell, str)]
    assert found
    return found


def random_rows(name, seed):
    """Valid (value, failed, count) rows with ties, around the size of the examples' limits."""
    rng = np.random.default_rng([seed, *name.encode()])
    values = [41, 62, *rng.integers(40, 71, rng.integers(3, 7)).tolist()]
    suspend = seed % 2 and not name.startswith(NEED_FAILURES)
    failed = [i < 2 or not suspend or bool(rng.random() < 0.5) for i in range(len(values))]
    return list(zip(values, failed, rng.integers(1, 3, len(values)).tolist(), strict=True))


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
        [["Suspended", "Serial", "Life"], *([not f, 100 + i, x] for i, (x, f) in enumerate(each))],
        [["Count", "Status", "Value"], *([n, "F" if f else "s", x] for x, f, n in rows)],
    ]


def with_samples(name, sample, scale=1):
    arguments = example_arguments(name)
    limit = 95 if arguments.get("side") == "upper" else 25
    sized = {"limit": limit, "goal_theta": 25, "lower": 25, "upper": 95}
    arguments |= {key: scale * sized[key] for key in sized.keys() & arguments.keys()}
    if name == "EXTRA_UNITS":  # a pass is within reach of any of these samples
        arguments |= {"reliability": 0.99, "confidence": 0.999, "chance": 0.5}
    if "second" in arguments:
        return arguments | {"first": [x * scale for x in (35, 44, 58, 61)], "second": sample}
    return arguments | {"sample": sample}


@pytest.mark.parametrize("name", sorted({*SAMPLE_FUNCTIONS} - IN_ORDER))
@pytest.mark.parametrize("seed", range(2))
def test_order_blanks_and_layout_never_change_an_answer(name, seed):
    rows = random_rows(name, seed)
    expected = numbers(name, with_samples(name, column(rows)))
    for layout in layouts(rows[::-1])[seed :: 4 if name in SLOW else 1]:
        assert numbers(name, with_samples(name, layout)) == pytest.approx(expected, rel=1e-6)


@pytest.mark.parametrize("name", SAMPLE_FUNCTIONS)
@pytest.mark.parametrize(("seed", "scale"), [(0, 1e-11), (1, 1 / 3600), (2, 60), (3, 1e12)])
def test_units_change_only_the_answers_that_carry_them(name, seed, scale):
    rows = random_rows(name, seed)
    expected = numbers(name, with_samples(name, column(rows)))
    found = numbers(name, with_samples(name, column(rows, scale), scale))
    if len(expected) == 1:
        carried = name.endswith(("_LIMIT", "_THETA"))
        assert found == pytest.approx([expected[0] * scale] if carried else expected, 1e-6, 0)
        return
    # In a table, a location of logs shifts, and so does a log-likelihood, once for each failure.
    shift, failures = math.log(scale), sum(n for _, failed, n in rows if failed)
    for a, b in zip(found, expected, strict=True):
        allowed = b, b * scale, b + shift, b - failures * shift
        assert any(math.isclose(a, each, rel_tol=1e-6) for each in allowed)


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


@pytest.mark.slow
@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("name", [name for name, f in FUNCTIONS.items() if f.parameters])
@settings(derandomize=True, deadline=None, database=None, max_examples=25)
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
        assert name != "SAMPLE_CHECK" or str(error).startswith(("distribution:", "first_cell:"))
        assert "\n" not in str(error)
        return
    for cell in cells_of(result):
        assert type(cell) in (int, float, str)
        assert isinstance(cell, str) or math.isfinite(cell)
    if isinstance(result, list):
        assert len({len(row) for row in result}) == 1
    elif name.endswith(("_CONFIDENCE", "_RELIABILITY", "_COMPARE")):
        assert 0 <= result <= 1


@pytest.mark.parametrize("name", sorted(set(FUNCTIONS) - NEVER_ERRORS))
def test_an_error_cell_in_any_argument_is_an_error_that_names_it(name):
    valid = example_arguments(name)
    for parameter in FUNCTIONS[name].parameters:
        bad = [["P", 1, "#N/A"]] if parameter.name == "table" else [[5], ["#N/A"], [7]]
        if parameter.name == "sample" and not takes_a_list(name):
            bad = [*valid["sample"], ["#N/A", *valid["sample"][-1][1:]]]
        arguments = valid | {parameter.name: bad if parameter.is_range else "#N/A"}
        with pytest.raises(InputError, match=f"^{parameter.name}: .*#N/A"):
            getattr(udfs, name)(**arguments)

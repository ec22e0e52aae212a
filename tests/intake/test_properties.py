"""Equivalent layouts give the same sample, and no input gives any exception but InputError."""

import csv
import io

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from weibull_evidence.intake.field.sales import read_sales
from weibull_evidence.intake.files import read_sample_file
from weibull_evidence.intake.files.sales import read_sales_file
from weibull_evidence.intake.samples.reader import read_sample
from weibull_evidence.stats.core.errors import InputError
from weibull_evidence.udfs.samples import SAMPLE_TABLE

quick = settings(derandomize=True, deadline=None, max_examples=100, database=None)
results = st.lists(
    st.tuples(st.floats(1e-9, 1e12), st.booleans(), st.integers(1, 4)), min_size=2, max_size=12
)
# A cell for the value x and 2x, with its two ends as multiples of x.
FORMS = [("{}", (1, 1)), ("{}+", (1, np.inf)), ("<{}", (-np.inf, 1)), ("{}..{}", (1, 2))]
WORDS = (
    "Value|Status|Count|n|Serial|Hours|Censored|Part|Total|Mean|Max|F|S|yes|Jan|Feb-24|2024-01|5+|"
    "Start|End|*|x|c|cens|Failures|Suspensions|Mode|Last inspected|Pass|Fail|<5|5..7|0 = failed|"
    '1,200|1.200|2,5|#N/A|(h)|Note:|---|"||1|0|7|45292|sep=;'
)
words = st.sampled_from(WORDS.split("|"))
cells = st.one_of(
    words,
    words,
    st.none(),
    st.integers(0, 9),
    st.floats(),
    st.sampled_from([True, 10**400, 1e308, b"x", {}, [1], 1j, np.datetime64("2024")]),
    st.text(max_size=4),
    st.dates(),
)


@pytest.fixture(scope="module")
def path(tmp_path_factory):
    return tmp_path_factory.mktemp("properties") / "data.csv"


def units(sample):
    repeats = sample.counts.astype(int)
    return sorted(zip(sample.values.repeat(repeats), sample.failed.repeat(repeats), strict=True))


@quick
@given(results, st.randoms(use_true_random=True))
def test_order_blanks_and_layout_change_nothing(rows, random):
    each = [(value, failed) for value, failed, count in rows for _ in range(count)]
    marked = [value if failed else f"{value!r}+" for value, failed in each]
    layouts = [
        ([], [[cell] for cell in marked]),
        (["Hours", "Failed"], [[value, int(failed)] for value, failed in each]),
        (["Hours", "Never failed"], [[value, int(not failed)] for value, failed in each]),
        (["Start", "End", "Count"], [[v, v if f else "*", n] for v, f, n in rows]),
        (["Hours", "No. failed", "No. suspended"], [[v, n * f, n - n * f] for v, f, n in rows]),
        ([], [[str(value), "F" if failed else "s", count] for value, failed, count in rows]),
        (["Value", "Status", "Count"], [[v, None if f else "S", n] for v, f, n in rows]),
        (["qty", "ID", "suspended", "x"], [[n, 7, not f, v] for v, f, n in rows]),
    ]
    for header, body in layouts:
        body += [[None], [""], []]
        random.shuffle(body)
        assert units(read_sample([[], header, *body])) == sorted(each)
    assert units(read_sample([marked])) == sorted(each)


@quick
@given(
    st.lists(st.tuples(st.sampled_from(FORMS), st.floats(1, 1e9), st.integers(1, 9)), min_size=1)
)
def test_every_notation_comes_through_sample_table(rows):
    cells = [form.format(x, 2 * x) for (form, _), x, _ in rows]
    sample = read_sample(SAMPLE_TABLE(cells, None, [count for *_, count in rows]))
    found = zip(sample.low, sample.high, sample.counts, strict=True)
    assert [*found] == [(low * x, high * x, count) for (_, (low, high)), x, count in rows]


@quick
@given(results, st.sampled_from(",;\t|"), st.sampled_from(".,"), st.booleans())
def test_a_file_reads_as_its_range_does(path, rows, delimiter, mark, titled):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter).writerows(
        [["Pump test, bay 2"], []] * titled
        + [["Life", "Status", "Count"]]
        + [[f"{value:.16e}".replace(".", mark), "SF"[failed], n] for value, failed, n in rows]
    )
    path.write_bytes(text.getvalue().encode())
    expected = sorted((value, failed) for value, failed, count in rows for _ in range(count))
    assert units(read_sample_file(path).sample) == expected


def assert_sound_or_refused(sample_of, sales_of, source):
    try:
        sample = sample_of(source)
        assert len(sample.values) == len(sample.failed) == len(sample.counts) > 0
        assert np.isfinite(sample.values).all() and (sample.low <= sample.high).all()
        assert (sample.counts >= 1).all() and sample.units <= 1e15
    except InputError as error:
        assert "\n" not in str(error)
    try:
        table = sales_of(source)
        assert len(table.parts) == len(table.sales) > 0
        assert len(table.months) in (0, table.sales.shape[1])
        assert not (np.isinf(table.sales) | (table.sales < 0)).any()
    except InputError as error:
        assert "\n" not in str(error)


@settings(quick, max_examples=300)
@given(st.one_of(cells, st.lists(cells), st.lists(st.lists(cells, max_size=4), max_size=5)))
def test_any_range_is_read_soundly_or_refused(source):
    assert_sound_or_refused(read_sample, read_sales, source)


@settings(quick, max_examples=300)
@given(
    st.lists(st.lists(words, max_size=4), max_size=6), st.sampled_from(",; "), st.binary(max_size=2)
)
def test_any_file_is_read_soundly_or_refused(path, rows, delimiter, tail):
    path.write_bytes("\n".join(map(delimiter.join, rows)).encode() + tail)
    assert_sound_or_refused(lambda p: read_sample_file(p).sample, read_sales_file, path)

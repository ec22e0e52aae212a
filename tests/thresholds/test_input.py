"""A case on each side of every threshold in docs/input.md."""

from types import SimpleNamespace

import numpy as np
import pytest
from scipy import stats

import weibull_evidence as we
from weibull_evidence.archives import _check_size
from weibull_evidence.intake.files import read_sample_file
from weibull_evidence.intake.files.table.limits import check_size

LIVES = np.random.default_rng(3).weibull(3, 126).round(4) * 1000


def differ(header, *columns):
    result = we.assess(
        [header, *zip(*columns, strict=False)], lower=100, reliability=0.9, confidence=0.9
    )
    return sum(finding.code == "groups_differ" for finding in result.findings)


def two_rigs(least, most):
    """Lives on two rigs, whose log-rank test has a p-value in that range."""
    for factor in np.arange(1, 2, 0.002):
        lives = LIVES[:40] * np.tile([1, factor], 20)
        if least < stats.logrank(lives[::2], lives[1::2]).pvalue < most:
            return lives.tolist(), ["East", "West"] * 20
    raise AssertionError("No such lives.")


@pytest.mark.parametrize(
    ("p_values", "alone", "beside_another"),
    [
        ((0.010, 0.012), 0, 0),
        ((0.008, 0.010), 1, 0),
        ((0.005, 0.006), 1, 0),
        ((0.004, 0.005), 1, 1),
    ],
)
def test_groups_differ_at_1_percent_shared_among_the_columns(p_values, alone, beside_another):
    lives, rigs = two_rigs(*p_values)
    # Neighbours in size go to different operators, so those are alike.
    operators = np.where(stats.rankdata(lives) % 2, "Ann", "Bo").tolist()
    assert differ(["Hours", "Rig"], lives, rigs) == alone
    assert differ(["Hours", "Rig", "Operator"], lives, rigs, operators) == beside_another


@pytest.mark.parametrize(("groups", "warnings"), [(40, 1), (41, 0)])
def test_a_column_of_up_to_twenty_groups_is_tested(groups, warnings):
    rigs = np.arange(LIVES.size) % groups
    lives = LIVES * np.where(rigs % 2, 1, 10)
    assert differ(["Hours", "Rig"], lives.tolist(), [f"R{rig}" for rig in rigs]) == warnings


def test_the_case_of_a_groups_name_makes_no_other_group(tmp_path):
    rows = [f"{life},{rig}" for life, rig in zip(LIVES, ["East", "EAST", "east"] * 4, strict=False)]
    (tmp_path / "rigs.csv").write_text("\n".join(["Hours,Rig", *rows]))
    groups = read_sample_file(tmp_path / "rigs.csv", by="Rig").groups
    assert {name: group.units for name, group in groups.items()} == {"East": 12}


@pytest.mark.parametrize(("count", "refused"), [(1, 0), (1, 1.5), (10**15 - 1, 10**15)])
def test_a_count_is_whole_and_a_sample_holds_up_to_1e15_units(count, refused):
    header = ["Value", "Status", "Count"]
    assert we.read_sample([header, [410, "F", 1], [655, "S", count]]).units == 1 + count
    with pytest.raises(we.InputError):
        we.read_sample([header, [410, "F", 1], [655, "S", refused]])


def test_a_last_value_that_totals_four_or_more_is_refused(tmp_path):
    (three := tmp_path / "three.csv").write_text("Hours\n411\n655\n792\n1858\n")
    (four := tmp_path / "four.csv").write_text("Hours\n411\n655\n792\n103\n1961\n")
    assert we.read_sample(three).units == 4
    with pytest.raises(we.InputError, match="total"):
        we.read_sample(four)


@pytest.mark.parametrize(
    ("what", "most"), [("rows", 2_000_000), ("columns", 16_384), ("cells", 20_000_000)]
)
def test_the_size_of_a_file(what, most):
    check_size(**{what: most})
    with pytest.raises(we.InputError, match=f"{most:,} {what}"):
        check_size(**{what: most + 1})


@pytest.mark.parametrize(
    ("unpacked", "packed", "cause"),
    [(2**23, 100, "200 times"), (200 * 10**5, 10**5, "200 times"), (2**30, 10**8, "1,024 MB")],
)
def test_what_a_workbook_may_unpack_to(unpacked, packed, cause):
    _check_size([SimpleNamespace(file_size=unpacked)], packed)
    with pytest.raises(we.InputError, match=cause):
        _check_size([SimpleNamespace(file_size=unpacked + 1)], packed)

"""The Python interface gives the command's answers, on the data that Python users have."""

import dataclasses
import doctest
import json
import subprocess
import sys
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from release.released import run
from scipy.stats import CensoredData, nct, norm

import weibull_evidence as we

ROOT = Path(__file__).parents[1]
ASKED = {"lower": 100, "reliability": 0.9, "confidence": 0.9}
LIVES = [655, 410, 1020, 790, 930, 560]


def test_the_examples_of_its_page_run(monkeypatch):
    monkeypatch.chdir(ROOT)
    page = str(ROOT / "docs" / "python.md")
    failed, tried = doctest.testfile(page, module_relative=False, optionflags=doctest.ELLIPSIS)
    assert tried > 10 and not failed


@pytest.mark.parametrize("lower", [500, 1100])
def test_it_prints_the_text_of_the_command_and_gives_its_json(lower):
    path = ROOT / "examples" / "bearings.csv"
    result = we.assess(path, **ASKED | {"lower": lower}, distribution="unknown")
    flags = f"--lower {lower} --reliability 0.9 --confidence 0.9 --distribution unknown".split()
    assert f"{result}\n" == run("check", path, *flags)[1]
    assert result.to_dict() == json.loads(run("check", path, *flags, "--json")[1])


@pytest.mark.parametrize(
    "kind", [list, tuple, np.array, pd.Series, CensoredData, lambda x: pd.DataFrame({"Value": x})]
)
def test_each_kind_of_data_gives_the_noncentral_t(kind):
    values = [0.3, -0.2, 0.5, 0.1, -0.4, 0.0, 0.0]  # closing zeros are results here, never blanks
    k = (np.mean(values) + 1) / np.std(values, ddof=1)
    result = we.assess(kind(values), **ASKED | {"lower": -1}, distribution="normal")
    assert result.confidence == pytest.approx(nct.cdf(k * 7**0.5, 6, norm.ppf(0.9) * 7**0.5))
    assert result.passed is True


def test_every_kind_of_censoring_is_kept():
    sample = we.read_sample(CensoredData([4, 6], left=[2], right=[9], interval=[[3, 5]]))
    assert sample.low.tolist() == [4, 6, -np.inf, 9, 3]
    assert sample.high.tolist() == [4, 6, 2, np.inf, 5]


@pytest.mark.parametrize("role", ["Serial", "Lot", "Mode"])
def test_a_frame_reads_as_its_file_does_with_a_role_as_column_or_index(role, tmp_path):
    names = ["Seal", "Shaft"] * 3 if role == "Mode" else ["A1", "A1", "B2", "B2", "C3", "C3"]
    frame = pd.DataFrame({role: names, "Value": LIVES})
    frame.to_csv(tmp_path / "lives.csv", index=False)
    expected = we.read_sample(tmp_path / "lives.csv")
    indexed = frame.set_index(role)
    series = indexed["Value"]
    for data in (frame, indexed, frame.set_index(role, drop=False), series, series.rename(None)):
        sample = we.read_sample(data)
        assert sample.values.tolist() == expected.values.tolist() == LIVES
        labels = getattr(sample, role.lower())
        assert [labels.names[code] for code in labels.codes] == names
        found, wanted = (we.assess(each, **ASKED) for each in (sample, expected))
        assert found.confidence == wanted.confidence
        assert [f.code for f in found.findings] == [f.code for f in wanted.findings]


def test_a_warning_is_told_from_a_note():
    result = we.assess([45010, 45320, 45190, 45600], **ASKED)
    assert [found.is_warning for found in result.findings if "date" in found.code] == [True]
    [counted] = we.assess(["900+"] * 30, **ASKED).findings[-1:]
    assert not counted.is_warning


def test_the_result_is_frozen():
    result = we.assess(LIVES, **ASKED)
    with pytest.raises(dataclasses.FrozenInstanceError):
        result.passed = False
    result.to_dict()["methods"]["exact"]["confidence"] = 0
    assert result.to_dict()["methods"]["exact"]["confidence"] == result.confidence


@pytest.mark.parametrize(
    ("data", "changed", "message"),
    [
        ([], {}, "no values"),
        (CensoredData([]), {}, "no values"),
        ([410, float("nan"), 790], {}, "Row 2"),
        (CensoredData([410, -5, 790]), {}, "Result 2"),
        ("no-such-file.csv", {}, "no-such-file.csv"),
        (LIVES, {"lower": None}, "limit"),
        (LIVES, {"lower": float("nan")}, "^lower: "),
        (LIVES, {"confidence": 90}, "^confidence: "),
        (LIVES, {"slope": 0}, "^slope: "),
        (LIVES, {"distribution": "gamma"}, "^distribution: "),
    ],
)
def test_bad_input_is_refused_with_its_place(data, changed, message):
    with pytest.raises(we.InputError, match=message):
        we.assess(data, **ASKED | changed)


def test_a_flag_that_would_do_nothing_is_refused():
    with pytest.raises(we.InputError, match="^column: "):
        we.read_sample(LIVES, column="Hours")
    with pytest.raises(we.InputError, match="^by: "):
        we.read_sample(ROOT / "examples" / "bearings.csv", by="Rig")


def test_importing_the_package_imports_no_numpy():
    code = "import sys, weibull_evidence; sys.exit('numpy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], cwd=ROOT / "src").returncode == 0
    assert not hasattr(we, "judge")

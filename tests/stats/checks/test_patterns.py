"""The patterns that are warned of, and that clean data seldom show them."""

import false_warnings
import numpy as np
import pytest
from scipy.stats import CensoredData, logrank

from weibull_evidence.intake.samples.reader import read_sample
from weibull_evidence.stats.checks.groups import log_rank_p_value
from weibull_evidence.stats.checks.patterns import pattern_findings
from weibull_evidence.stats.core.questions import BOTH, LOWER, UPPER
from weibull_evidence.stats.core.sample import Sample


@pytest.mark.parametrize(
    ("values", "side", "codes"),
    [
        ([950, *[1000] * 7], LOWER, ["unmarked_run_outs"]),
        ([412, 655, 871, 1000, 1000], LOWER, ["unmarked_run_outs"]),
        ([1000] * 5, LOWER, ["unmarked_run_outs"]),
        ([3.1, 4.4, 4.7, 5, 5, 5, 5], UPPER, ["unmarked_run_outs"]),
        ([5.0] * 12, BOTH, []),
        ([24.997, 24.998, 24.999, 25, 25], LOWER, []),
        ([412, 655, 871, "1000+", "1000+"], LOWER, []),
        ([168, 168, 336, 336, 336, 504, 504, "504+"], LOWER, ["inspection_times"]),
        ([250, 500, 500, 750, 750, 1000, "1000+"], LOWER, ["inspection_times"]),
        ([500, 500, 500, "1000+", "1000+"], LOWER, ["inspection_times"]),
        ([0.5, 0.5, 1.5, 1.5, 1.5, 2.5, 2.5], LOWER, []),
        ([61, 62, 62, 62, 63, 63, 63, 64], LOWER, []),
    ],
)
def test_patterns(values, side, codes):
    assert [each.code for each in pattern_findings(read_sample(values), side)] == codes


def test_the_log_rank_test_is_scipys():
    rng = np.random.default_rng(1)
    groups = np.arange(40) % 2
    values, failed = np.ceil(rng.weibull(2, 40) * (9 + 4 * groups)), rng.random(40) < 0.7
    pair = (CensoredData.right_censored(values[groups == g], ~failed[groups == g]) for g in (0, 1))
    found = log_rank_p_value(Sample.of(values, failed, np.ones(40)), groups)
    assert found == pytest.approx(logrank(*pair).pvalue)


@pytest.mark.parametrize("name", false_warnings.CLEAN)
def test_clean_data_are_seldom_warned_of(name):
    assert false_warnings.shares(false_warnings.CLEAN[name], 12, 100)["any"] <= 0.05


@pytest.mark.parametrize("name", false_warnings.FAULTY)
def test_faulty_data_are_noticed(name):
    code, draw = false_warnings.FAULTY[name]
    assert false_warnings.shares(draw, 30, 30)[code] >= 0.9

"""The group model against a plain grid, direct sampling and the analysis of variance."""

import math

import group_oracle
import numpy as np
import pytest
from pytest import approx
from scipy import stats
from table_cases import SAMPLES

from weibull_evidence import udfs as we
from weibull_evidence.stats.core.evidence import to_confidence
from weibull_evidence.stats.core.family import SMALLEST_EXTREME
from weibull_evidence.stats.core.questions import LOWER, Limits
from weibull_evidence.stats.core.sample import Sample
from weibull_evidence.stats.exact import group_posterior
from weibull_evidence.stats.exact.group_study import GroupStudy
from weibull_evidence.stats.exact.marginal import marginal_quantiles

INF = math.inf


def measured(*values):
    return [(x, x) for x in values]


GROUPS = {
    "a lot with no failure": [
        [*measured(600, 980, 1040), (1300, INF)],
        [(1300, INF)] * 4,
        measured(680, 540, 1000, 860),
        [*measured(820, 960), (1300, INF), (1300, INF)],
    ],
    "inspected": [
        [(500, 750), (500, 750), (750, 1000), (-INF, 500)],
        [(750, 1000), (1000, INF), (1000, INF)],
        [(-INF, 500)] * 2,
        [(500, 750), (750, 1000), (750, 1000)],
        [(1000, INF)] * 2,
    ],
    "two lots": [measured(10.2, 11.1, 9.7, 10.5), measured(11.9, 12.4, 11.2)],
    "unequal": [
        measured(10.2),
        measured(11.9, 12.4),
        measured(9.1),
        measured(11, 10.1, 10.8, 10.3, 11.4, 10.9, 9.9),
        measured(12.2),
    ],
}
# What group_oracle.confidence gives for the Weibull and the lognormal, at about 20 s a figure.
BY_PLAIN_GRID = [
    ("a lot with no failure", 300, None, 0.9, 0.7116, 0.7407),
    ("a lot with no failure", 200, 4000, 0.9, 0.4887, 0.4936),
    ("inspected", 120, None, 0.9, 0.6955, 0.7094),
    ("two lots", 7, None, 0.9, 0.7778, 0.7870),
    ("unequal", 7, 14, 0.9, 0.7710, 0.7569),
    ("unequal", None, 14, 0.95, 0.6837, 0.6548),
]


def confidence(groups, lower, upper, reliability, shape):
    low, high = np.concatenate(groups).astype(float).T
    codes = np.repeat(np.arange(len(groups)), [*map(len, groups)])
    limits = Limits.given(lower, upper, False)
    with np.errstate(all="ignore"):
        study = GroupStudy(Sample(low, high, np.ones(low.size)), codes, limits.side, shape)
        return to_confidence(study.method().evidence(limits, reliability))


@pytest.mark.parametrize(("name", "lower", "upper", "share", "weibull", "lognormal"), BY_PLAIN_GRID)
def test_any_censoring_matches_the_plain_grid(name, lower, upper, share, weibull, lognormal):
    found = [confidence(GROUPS[name], lower, upper, share, s) for s in ("weibull", "lognormal")]
    assert found == approx([weibull, lognormal], abs=0.0015)


@pytest.mark.slow
def test_the_plain_grid_gives_the_figures_above():
    assert group_oracle.confidence(GROUPS["two lots"], 7, None, 0.9, "weibull") == approx(
        0.7778, abs=1e-4
    )


@pytest.mark.parametrize(("lower", "upper"), [(9, 15), (9.3, INF), (-INF, 15)])
def test_equal_normal_groups_match_draws_from_box_and_tiaos_posterior(lower, upper):
    y = np.array([row[0] for row in SAMPLES["repeats"][1:]]).reshape(10, 3)
    rng, draws = np.random.default_rng(0), 400_000
    within = 20 * y.var(axis=1, ddof=1).mean() / rng.chisquare(20, draws)
    between = 27 * y.mean(axis=1).var(ddof=1) / rng.chisquare(9, draws)
    mu = rng.normal(y.mean(), np.sqrt(between / 30))
    unit = stats.norm(mu, np.sqrt(within + (between - within) / 3))
    expected = np.mean((unit.cdf(upper) - unit.cdf(lower) >= 0.95)[between > within])
    ends = [end if math.isfinite(end) else None for end in (lower, upper)]
    found = dict(we.VERDICT_TABLE(SAMPLES["repeats"], *ends, 0.95, 0.9, "normal"))
    assert found["Confidence"] == approx(expected, abs=0.002)


def test_the_share_between_equal_groups_is_that_of_the_analysis_of_variance():
    y = np.random.default_rng(2).normal(size=(6, 5)) + np.arange(6)[:, None] / 2
    within, between = y.var(axis=1, ddof=1).mean(), y.mean(axis=1).var(ddof=1)
    sample = Sample.of(y.ravel(), np.ones(30, bool), np.ones(30))
    posterior = GroupStudy(sample, np.arange(30) // 5, LOWER, "normal").posterior("normal")
    assert posterior.estimate == approx(
        (y.mean(), within**0.5, (between - within / 5) ** 0.5), 0.02
    )


@pytest.mark.parametrize("ratio", [0, 0.3, 1.2, 8])
def test_a_unit_from_any_weibull_lot_has_the_quantiles_of_the_convolution(ratio):
    scores, a = np.array([-4.5, -2.3, 0, 1.3, 3.7]), np.linspace(-9, 9, 3001)
    [quantiles] = marginal_quantiles(SMALLEST_EXTREME, np.array([ratio]), scores)
    below = [
        np.average(stats.gumbel_l.cdf(x - ratio * a), weights=stats.norm.pdf(a)) for x in quantiles
    ]
    assert stats.norm.ppf(below) == approx(scores, abs=0.003)


@pytest.mark.parametrize("groups", [30, 450])
def test_the_coarser_tables_of_large_samples_give_the_same_answer(groups, monkeypatch):
    rng = np.random.default_rng(groups)
    lives = rng.weibull(3, (groups, 3)) * rng.lognormal(0, 0.2, (groups, 1))
    rows = [[(x, x) if x < 1.2 else (1.2, INF) for x in lot] for lot in lives]
    asked = rows, np.quantile(lives, 0.1) * (1 - 0.7 / groups**0.5), None, 0.9, "weibull"
    coarse = confidence(*asked)
    monkeypatch.setattr(group_posterior, "_NODES_BY_SIZE", {INF: 21})
    assert 0.5 < coarse == approx(confidence(*asked), abs=0.002)


@pytest.mark.parametrize("seed", range(24))
def test_any_valid_groups_have_an_answer_that_falls_as_more_is_asked(seed):
    rng = np.random.default_rng(seed)
    sizes = [2, 2, *rng.integers(1, 9, rng.choice([0, 1, 5, 40]))]
    within, between = 10 ** rng.uniform(-4, 0), 10 ** rng.uniform(-3, 0)
    lives = [np.exp(between * rng.normal() + within * rng.normal(size=n)) for n in sizes]
    stop = max(np.quantile(np.concatenate(lives), rng.uniform(0.3, 1)), *lives[0], *lives[1])
    rows = [[(x, x) if x <= stop else (stop, INF) for x in lot] for lot in lives]
    limit = math.exp(-4 * math.hypot(within, between))
    for shape in ("weibull", "lognormal", "normal"):
        easy, hard = (confidence(rows, limit, None, share, shape) for share in (0.5, 0.999))
        assert 0 < hard <= easy < 1

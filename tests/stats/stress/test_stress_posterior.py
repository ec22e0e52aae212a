"""The posterior, against the noncentral t, a gamma integral and a plain grid."""

import numpy as np
import pytest
from scipy import special, stats
from stress_data import drawn, stressed

from weibull_evidence.stats.core.evidence import to_confidence, to_evidence
from weibull_evidence.stats.core.questions import BOTH, LOWER, UPPER, Limits
from weibull_evidence.stats.stress.laws import LINEAR_LAW
from weibull_evidence.stats.stress.posterior import coefficient_bounds
from weibull_evidence.stats.stress.study import StressStudy


def study_at(sample, at, shape="weibull", side=LOWER):
    return StressStudy(sample, side, shape, LINEAR_LAW, at)


def least_squares(sample):
    fit = stats.linregress(sample.stress, np.log(sample.values))
    return fit, fit.stderr * np.sqrt(sample.units) * sample.stress.std()


@pytest.mark.parametrize("side", [LOWER, UPPER])
@pytest.mark.parametrize(
    ("units", "stresses", "at"),
    [
        (1, (1, 2, 3), 0),
        (2, (1, 2), 1.5),
        (6, (1, 2, 3), -1),
        (6, (1, 1.01), -3),
        (3000, (1, 2, 3), 0),
        (1, np.linspace(1, 3, 500), 0),
    ],
)
def test_complete_lognormal_data_give_the_noncentral_t(units, stresses, at, side):
    sample = drawn(1, units, stresses)
    (fit, deviation), n = least_squares(sample), sample.units
    root = np.sqrt((1 + (at - sample.stress.mean()) ** 2 / sample.stress.var()) / n)
    factor = root * stats.nct.ppf(0.9, n - 2, stats.norm.ppf(0.99) / root)
    limits = Limits.of(np.exp(fit.intercept + fit.slope * at - side * factor * deviation), side)
    method = study_at(sample, at, "lognormal", side).method()
    assert to_confidence(method.evidence(limits, 0.99)) == pytest.approx(0.9, abs=1e-4)
    assert method.reliability(limits, to_evidence(0.9)) == pytest.approx(0.99, abs=1e-4)


@pytest.mark.parametrize("units", [2, 10])
def test_the_coefficients_bounds_are_students(units):
    sample = drawn(2, units)
    fit, _ = least_squares(sample)
    expected = stats.t.interval(0.95, sample.units - 2, fit.slope, fit.stderr)
    line = study_at(sample, 0, "lognormal").stress_line("lognormal")
    assert coefficient_bounds(line, 0.95) == pytest.approx(expected, abs=2e-3 * fit.stderr)


def stopped_at_failures(seed, units, failures):
    lives = np.sort(drawn(seed, units).values.reshape(3, units))
    stops = lives[range(3), np.array(failures) - 1][:, None]
    high = np.where(lives > stops, np.inf, lives)
    return stressed(np.minimum(lives, stops).ravel(), high.ravel(), np.repeat([1, 2, 3], units))


def weibull_confidence(sample, at, limit, reliability, reach):
    """Given the slope and the coefficient, the hazard at the limit has a gamma distribution."""
    slopes = 2 * np.exp(np.linspace(-7, 2.5, 200) * reach)[:, None, None]
    tilts = -slopes + 2 * np.sinh(np.linspace(-3, 3, 241) * reach)[:, None]
    z = slopes * np.log(sample.values / limit) - tilts * (sample.stress - at)
    log_sums, r = special.logsumexp(z, axis=2), sample.failures
    logs = z[..., sample.failed].sum(axis=2) - r * log_sums + (r - 2) * np.log(slopes[..., 0])
    weights = np.exp(logs - logs.max()) * np.cosh(np.linspace(-3, 3, 241) * reach)
    met = special.gammainc(r, -np.log(reliability) * np.exp(np.minimum(log_sums, 600)))
    return (weights * met).sum() / weights.sum()


@pytest.mark.parametrize(
    ("units", "failures", "reach"),
    [(5, (5, 5, 5), 1), (10, (1, 3, 10), 1), (4, (1, 1, 2), 1), (40, (10, 30, 40), 0.4)],
)
@pytest.mark.parametrize("confidence", [0.5, 0.95])
def test_weibull_data_stopped_at_failures_give_the_gamma_integral(
    units, failures, reach, confidence
):
    sample = stopped_at_failures(3, units, failures)
    study = study_at(sample, -1)
    limit = study.method().limit(0.9, to_evidence(confidence)).lower
    assert not study.engine("weibull").timed
    assert weibull_confidence(sample, -1, limit, 0.9, reach) == pytest.approx(confidence, abs=5e-4)


def test_two_limits_on_intervals_agree_with_a_plain_grid():
    sample = drawn(4, 10, every=50)
    lines = np.random.default_rng(1).uniform([5.2, -1.9, -1.2], [6.4, -0.3, 0.3], (150_000, 3))
    middle, coefficient, scale = lines[:, :1], lines[:, 1:2], np.exp(lines[:, 2:])

    def below(x, stress):
        with np.errstate(divide="ignore"):
            return special.ndtr((np.log(x) - middle - coefficient * (stress - 2)) / scale)

    weights = (below(sample.high, sample.stress) - below(sample.low, sample.stress)).prod(axis=1)
    met = (below(9000, 0.5) - below(450, 0.5))[:, 0] >= 0.9
    method = study_at(sample, 0.5, "lognormal", BOTH).method()
    found = to_confidence(method.evidence(Limits(450, 9000), 0.9))
    assert 0.5 < found < 0.97
    assert found == pytest.approx(weights @ met / weights.sum(), abs=0.01)


def test_counts_stand_for_repeated_rows():
    sample = drawn(5, stop=900)
    columns = sample.low, sample.high, sample.stress
    counted, repeated = stressed(*columns, [9] * 24), stressed(*(np.tile(x, 9) for x in columns))
    limits = [study_at(each, 0).method().limit(0.9, 2).lower for each in (counted, repeated)]
    assert limits[0] == pytest.approx(limits[1], rel=1e-3)


def test_a_level_with_no_failures_counts_as_far_as_failures_were_likely():
    sample = drawn(6, stop=900)

    def limit(hours):
        columns = zip((sample.low, sample.high, sample.stress), (hours, np.inf, 0), strict=True)
        more = stressed(*(np.append(column, [x] * 8) for column, x in columns))
        return study_at(more, 0).method().limit(0.9, 2).lower

    without = study_at(sample, 0).method().limit(0.9, 2).lower
    assert limit(1) == pytest.approx(without, rel=1e-3)
    assert limit(3000) > 1.3 * without

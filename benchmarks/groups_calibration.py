"""How often lots, repeated readings, drift and failure modes give a false claim, and how often a
good product passes. `python benchmarks/groups_calibration.py [PART ...]` rewrites docs/lots.md.

A false claim is a pass of a product exactly on the requirement. The good product has a tenth of
the misses that the requirement allows, and is judged on the same draws.
"""

import sys
import zlib
from dataclasses import replace

import numpy as np
from publishing import publish, table
from scipy import optimize, stats

from weibull_evidence.stats.checks.drift import DRIFT_SCORE, drift_score
from weibull_evidence.stats.core.questions import LOWER, Answer, Limits, Question
from weibull_evidence.stats.core.sample import Labels, Sample
from weibull_evidence.stats.models.choice import choose_model

GOOD = 0.1


def generator(*key):
    return np.random.default_rng(zlib.crc32(repr(key).encode()))


def labels(codes):
    return Labels(codes, [str(code) for code in range(codes.max() + 1)])


def sample_of(values, stop=np.inf, **columns):
    values = np.ravel(values)
    return Sample.of(np.minimum(values, stop), values <= stop, np.ones(values.size), **columns)


def in_lots(values, stop=np.inf, role="lot"):
    codes = np.arange(values.size) // values.shape[1]
    return sample_of(values, stop, **{role: labels(codes)})


def passes(model, limits, reliability, confidence):
    asked = (Question(Limits(lower=x), reliability, Answer.at(confidence)) for x in limits)
    return [model.answer(question).passed for question in asked]


def normal_groups(rng, groups, size, share):
    between = rng.normal(size=(groups, 1)) * share**0.5
    return between, between + rng.normal(size=(groups, size)) * (1 - share) ** 0.5


def normal_rates(role, groups, size, share, runs):
    """At 95% and 95%: as independent units, and by the model; each false, then good."""
    rng, found = generator(groups, size, share), []
    limits = stats.norm.ppf([0.05, 0.05 * GOOD])
    for _ in range(runs):
        values = normal_groups(rng, groups, size, share)[1]
        pooled = choose_model(sample_of(values), LOWER, "normal")
        grouped = choose_model(in_lots(values, role=role), LOWER, "normal", None, role == "lot")
        found.append([*passes(pooled, limits, 0.95, 0.95), *passes(grouped, limits, 0.95, 0.95)])
    return np.mean(found, axis=0)


def tested_lots_rate(groups, size, share, runs):
    """False 95% claims about the very lots that were tested, taken together."""
    rng, found = generator("tested", groups, size, share), []
    for _ in range(runs):
        centres, values = normal_groups(rng, groups, size, share)
        scores = lambda x, centres=centres: (x - centres) / (1 - share) ** 0.5  # noqa: E731
        limit = optimize.brentq(lambda x: stats.norm.cdf(scores(x)).mean() - 0.05, -20, 20)  # noqa: B023
        found += passes(choose_model(in_lots(values), LOWER, "normal"), [limit], 0.95, 0.95)
    return np.mean(found)


def weibull_rates(groups, size, share, test, runs):
    """At 90% and 90%, for lots to come. A stopped or timed test has about 60% failures."""
    rng, found = generator(groups, size, share, test), []
    ratio = np.sqrt(share / (1 - share) * np.pi**2 / 6)
    lots = ratio * stats.norm.ppf((np.arange(400) + 0.5) / 400)

    def life(fraction):
        below = lambda y: stats.gumbel_l.cdf(y - lots).mean() - fraction  # noqa: E731
        return np.exp(optimize.brentq(below, -40, 20) / 3)

    limits, clock = [life(0.1), life(0.1 * GOOD)], life(0.6)
    for _ in range(runs):
        values = rng.weibull(3, (groups, size)) * np.exp(ratio * rng.normal(size=(groups, 1)) / 3)
        stop = {"complete": np.inf, "timed": clock}.get(test) or np.sort(values, None)[
            int(0.6 * values.size)
        ]
        tested = choose_model(in_lots(values, stop), LOWER, "weibull")
        future = tested.lots.to_come  # with failures in one lot there is none, and so no claim
        by_lots = passes(future, limits, 0.9, 0.9) if future else [False, False]
        found.append([*passes(tested, limits, 0.9, 0.9), *by_lots])
    return np.mean(found, axis=0)


MODES = {
    "Slopes 0.9 and 4, 30 units": ([(0.9, 3000), (4, 1000)], 30),
    "Three modes of slopes 1, 2.5 and 6, 40 units": ([(1, 4000), (2.5, 1400), (6, 1100)], 40),
    "Slopes 1.5 and 3, 10 units": ([(1.5, 1400), (3, 1100)], 10),
    "A rare early mode of slope 1, beside 4, 30 units": ([(1, 12000), (4, 1000)], 30),
    "Five modes of slope 2, 18 units": ([(2, 2000)] * 5, 18),
}


def mode_rates(name, runs):
    """At 90% and 90%: pooled, and by the rule."""
    (modes, units), rng, found = MODES[name], generator(name), []
    slopes, thetas = np.array(modes, float).T
    limits = [
        optimize.brentq(lambda x, h=hazard: ((x / thetas) ** slopes).sum() - h, 1e-6, 1e5)
        for hazard in -np.log1p([-0.1, -0.1 * GOOD])
    ]
    for _ in range(runs):
        lives = thetas * rng.weibull(slopes, (units, slopes.size))
        sample = sample_of(lives.min(axis=1), mode=labels(lives.argmin(axis=1)))
        models = (
            choose_model(each, LOWER, "weibull") for each in (replace(sample, mode=None), sample)
        )
        found.append([passed for model in models for passed in passes(model, limits, 0.9, 0.9)])
    return np.mean(found, axis=0)


def wandering(rng, n, correlation):
    values = rng.normal(size=n)
    for row in range(1, n):
        values[row] = correlation * values[row - 1] + (1 - correlation**2) ** 0.5 * values[row]
    return values


def drift_rates(n, correlation, runs):
    """Warnings, false 95% claims, and those with no warning."""
    rng, found = generator(n, correlation), []
    for _ in range(runs):
        values = wandering(rng, n, correlation)
        model = choose_model(sample_of(values), LOWER, "normal")
        warned = drift_score(values) > DRIFT_SCORE
        [passed] = passes(model, [stats.norm.ppf(0.05)], 0.95, 0.95)
        found.append([warned, passed, passed and not warned])
    return np.mean(found, axis=0)


def planned_chance(groups, size, share, chance, runs):
    """The lots that EXTRA_LOTS asks for, and how often real further lots then pass.

    The products are drawn from Box and Tiao's posterior, without the package.
    """
    rng = generator("plan", groups, size, share)
    values = normal_groups(rng, groups, size, share)[1]
    model = choose_model(in_lots(values), LOWER, "normal", future_lots=True)
    limit = model.method().limit(0.95, Answer.at(0.9).evidence)
    more = model.extra_groups(Question(limit, 0.95, Answer.at(0.95)), chance)
    found = []
    while len(found) < runs:
        within = values.var(axis=1).sum() * size / rng.chisquare(values.size - groups)
        between = values.mean(axis=1).var() * values.size / rng.chisquare(groups - 1)
        if between > within:
            centres = rng.normal(values.mean(), (between / values.size) ** 0.5)
            centres += rng.normal(size=(more, 1)) * ((between - within) / size) ** 0.5
            every = np.vstack([values, centres + rng.normal(size=(more, size)) * within**0.5])
            later = choose_model(in_lots(every), LOWER, "normal", future_lots=True)
            found += passes(later, [limit.lower], 0.95, 0.95)
    return more, np.mean(found)


def shown(rates):
    return [f"{rate:.1%}" for rate in rates]


def pairs(rates):
    return [f"{false:.1%} / {good:.0%}" for false, good in np.reshape(rates, (-1, 2))]


def normal_table(runs=1000):
    rows = []
    for role, groups, size, shares in [
        ("lot", 3, 10, (0, 0.5, 0.8)),
        ("lot", 5, 25, (0, 0.5, 0.8)),
        ("serial", 6, 3, (0.98,)),
        ("serial", 30, 3, (0.98,)),
        ("subgroup", 25, 5, (0, 0.5)),
    ]:
        for share in shares:
            name = (
                f"{groups} units, {size} readings"
                if role == "serial"
                else f"{groups} {role}s of {size}"
            )
            tested = f"{tested_lots_rate(groups, size, share, runs):.1%}" if role == "lot" else ""
            rows.append(
                [name, share, *pairs(normal_rates(role, groups, size, share, runs)), tested]
            )
    header = ["Normal, 95% at 95%", "Between", "As separate units", "Group model", "Lots tested"]
    return f"{table(header, rows)}\n\n{runs:,} tests a figure."


def weibull_table(runs=300):
    rows = [
        [
            f"{groups} lots of {size}, {test}",
            0.5,
            *pairs(weibull_rates(groups, size, 0.5, test, runs)),
        ]
        for groups, size in ((3, 10), (8, 5))
        for test in ("complete", "stopped", "timed")
    ]
    header = ["Weibull, 90% at 90%", "Between", "As separate units", "Group model"]
    return f"{table(header, rows)}\n\n{runs:,} tests a figure."


def repeats_table(runs=300):
    """Weibull strengths of slope 10, each read twice by a gauge with a tenth of their scatter."""
    rows, limits = [], 100 * (-np.log1p([-0.01, -0.01 * GOOD])) ** 0.1
    for distribution in ("weibull", "unknown"):
        rng, found = generator("repeats"), []
        for _ in range(runs):
            values = 100 * rng.weibull(10, (30, 1)) + rng.normal(size=(30, 2))
            samples = sample_of(values), in_lots(values, role="serial")
            models = (choose_model(sample, LOWER, distribution) for sample in samples)
            found.append(
                [passed for model in models for passed in passes(model, limits, 0.99, 0.95)]
            )
        rows.append([f"30 units, 2 readings, `{distribution}`", *pairs(np.mean(found, axis=0))])
    header = ["Weibull strengths, 99% at 95%", "As separate units", "Group model"]
    return f"{table(header, rows)}\n\n{runs:,} tests a figure."


def modes_table(runs=1000):
    rows = [[name, *pairs(mode_rates(name, runs))] for name in MODES]
    return f"{table(['90% at 90%', 'Pooled', 'Our rule'], rows)}\n\n{runs:,} tests a figure."


def drift_table(runs=2000):
    rows = [[n, r, *shown(drift_rates(n, r, runs))] for r in (0, 0.6, 0.9) for n in (30, 125)]
    header = ["Values", "Correlation", "Warned", "False 95% claims", "False, and not warned"]
    return f"{table(header, rows)}\n\n{runs:,} tests a figure."


def plans_table(runs=300):
    rows = []
    for groups, size, chance in ((3, 10, 0.5), (3, 10, 0.8), (10, 3, 0.5), (10, 3, 0.8)):
        more, found = planned_chance(groups, size, 0.5, chance, runs)
        rows.append([f"{groups} lots of {size}", f"{chance:.0%}", more, f"{found:.0%}"])
    header = ["From 90% to 95% confidence", "Chance asked", "More lots", "Passed"]
    return f"{table(header, rows)}\n\n{runs:,} tests a figure."


PARTS = {
    "normal": normal_table,
    "repeats": repeats_table,
    "weibull": weibull_table,
    "modes": modes_table,
    "drift": drift_table,
    "plans": plans_table,
}

if __name__ == "__main__":
    with np.errstate(all="ignore"):
        for part in sys.argv[1:] or PARTS:
            publish("lots.md", {part: PARTS[part]()})

"""A life analysis and a shelf life, as figures and sentences by label, for tables and commands."""

import math

from weibull_evidence.stats.core.family import FAMILIES
from weibull_evidence.stats.core.phrases import counted, figure, percent
from weibull_evidence.stats.life.analysis import LifeAnalysis
from weibull_evidence.stats.life.findings import FALLING, NOT_SHOWN, RISING, hazard_trend
from weibull_evidence.stats.life.lot_lines import ONE_LINE, ONE_SLOPE, SEPARATE_LINES
from weibull_evidence.stats.life.shelf_life import ShelfLife
from weibull_evidence.words.record import Record
from weibull_evidence.words.terms import data_words, joined_words, shape_word

_TRENDS = {
    RISING: "The units wear out: the failure rate rises with age.",
    FALLING: "These are early failures: the failure rate falls with age.",
    NOT_SHOWN: "The data do not show whether the units wear out: the failure rate could be steady.",
}
_MODE_TRENDS = {RISING: "wears out", FALLING: "early failures", NOT_SHOWN: "wear-out not shown"}
_POOLINGS = {
    ONE_LINE: "The lots share one line",
    ONE_SLOPE: "The lots share one slope, but each has its own start",
    SEPARATE_LINES: "Each lot has its own line",
}


def life_record(analysis: LifeAnalysis) -> Record:
    given = analysis.given
    lives = given.complete and (analysis.independent or analysis.by_mode)
    return {
        "Distribution": analysis.fit.family.title,
        "Estimator": "maximum likelihood",
        "Data": counted(given.units, "failure") if lives else data_words(given),
        "Units": given.units,
        "Why": _why_that_shape(analysis),
        "Failure rate": hazard_trend(analysis),
        "Wear-out": _wear_out(analysis),
    }


def _why_that_shape(analysis: LifeAnalysis) -> str:
    shape, shapes = shape_word(analysis.fit.family.name), analysis.study.deciders
    if analysis.study.distribution in FAMILIES:
        return f"The {shape} shape was chosen."
    if analysis.by_mode:
        return "Each mode is fitted as Weibull. The bounds for all allow any plausible shape."
    others = f" Bounds on lives hold for {joined_words([*map(shape_word, shapes)])} alike."
    return f"The estimates take the likeliest shape, the {shape}.{others if shapes[1:] else ''}"


def _wear_out(analysis: LifeAnalysis) -> str:
    slope = analysis.slope
    if analysis.by_mode:
        trends = [
            f"{name[:24]}: {_MODE_TRENDS[hazard_trend(mode)]}."
            for name, mode in [*analysis.modes.items()][:4]
        ]
        return f"The failure modes have different slopes. {' '.join(trends)}"
    if not (slope.estimate and slope.lower and slope.upper):
        return "Whether the units wear out is not judged: the Weibull slope has no bounds here."
    return (
        f"{_TRENDS[hazard_trend(analysis)]} The Weibull slope is {slope.estimate:.4g} by maximum "
        f"likelihood, and from {slope.lower:.4g} to {slope.upper:.4g} with "
        f"{percent(analysis.confidence)} confidence."
    )


def shelf_record(shelf: ShelfLife) -> Record:
    """Intercept, slope and deviation are the deciding line's: of ln x for the lognormal."""
    line, pooling, sample = shelf.line, shelf.pooling, shelf.sample
    lots = len(sample.lot.names) if sample.lot else 1
    return {
        "Shelf life": shelf.life if math.isfinite(shelf.life) else None,
        "Distribution": shelf.family.title,
        "Data": f"{counted(sample.units, 'result')} from {counted(lots, 'lot')}",
        "Last age": shelf.last_age,
        "Model": pooling.fit.model,
        "Pooling": _pooling(shelf),
        "Slopes p-value": pooling.slopes_p,
        "Intercepts p-value": pooling.intercepts_p,
        "Deciding lot": shelf.lot_names[shelf.decider] if shelf.lot_names else None,
        "Intercept": float(line.at(0.0)),
        "Slope": line.slope,
        "Standard deviation": line.deviation,
        "Degrees of freedom": line.freedom,
    }


def _pooling(shelf: ShelfLife) -> str:
    pooling = shelf.pooling
    if pooling.slopes_p is None:
        return "The results are taken as one lot. ICH Q1E expects three or more."
    tests = f"p = {pooling.slopes_p:.2g} for one slope"
    if pooling.intercepts_p is not None:
        tests += f", {pooling.intercepts_p:.2g} for one start"
    shortest = sorted(zip(shelf.lives, shelf.lot_names, strict=False))[:4]
    lives = [f"{name[:12]} {figure(x, 1)}" for x, name in shortest if math.isfinite(x)]
    listed = f" Shortest shelf lives: {'; '.join(lives)}." if lives else ""
    return f"{_POOLINGS[pooling.fit.model]} ({tests}; ICH Q1E pools from 0.25).{listed}"

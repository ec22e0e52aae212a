"""A summary and a verdict, as figures and sentences by label. Every table draws on these."""

import math
from typing import Any

from weibull_evidence.stats.core.evidence import to_confidence
from weibull_evidence.stats.core.family import COUNT, DISTRIBUTION_TITLES, FAMILIES, WEIBULL
from weibull_evidence.stats.core.questions import LOWER, UPPER
from weibull_evidence.stats.core.resolution import decimal_places
from weibull_evidence.stats.exact.study import Study
from weibull_evidence.stats.report.verdict import Verdict
from weibull_evidence.words.findings import sentence
from weibull_evidence.words.terms import METHOD_TITLES, data_words, verdict_word
from weibull_evidence.words.verdict import conclusion, said, whole_next_step

Record = dict[str, Any]


def count_record(study: Study, decider: str) -> Record:
    sample = study.given
    record: Record = {"Data": data_words(sample), "Kind": sample.kind, "Units": sample.units}
    if sample.pass_fail:
        return record
    return record | {
        "Failures": sample.failures,
        "Suspensions": sample.suspensions,
        "Smallest": float(sample.values.min()),
        "Largest": sample.largest,
        "Decimals": decimal_places(sample.values),
        "Timed": int(decider != COUNT and study.engine(decider).timed > 0),
    }


def fit_record(study: Study, decider: str) -> Record:
    record: Record = {}
    if fit := study.drawn_fit(decider):
        record |= {"Paper": fit.family.name, "Location": fit.location, "Scale": fit.scale}
    if (fit := study.candidates.fits.get(WEIBULL.name)) and abs(fit.location) < 700:
        record |= {"Slope": 1 / fit.scale, "Theta": math.exp(fit.location)}
    return record


def verdict_record(verdict: Verdict) -> Record:
    """The answer. It leaves the fits to `shape_record`, since they take time."""
    asked = verdict.question
    supported = verdict.limits.ends if verdict.limits else {}
    counts = [*count_record(verdict.study, verdict.decider).items()]
    return {
        "Verdict": verdict_word(verdict.exact.passed),
        "Confidence": verdict.exact.confidence,
        "Conclusion": conclusion(verdict),
        "Required confidence": asked.required.confidence,
        "Distribution": DISTRIBUTION_TITLES[verdict.decider],
        "Why": sentence(verdict.why),
        **dict(counts[:3]),
        "Misses": int(verdict.study.count.sure_misses(asked.limits)),
        "Contradicted": int(verdict.model.refutes(asked)),
        **dict(counts[3:]),
        "Lower limit supported": supported.get(LOWER),
        "Upper limit supported": supported.get(UPPER),
        "Reliability supported": verdict.reliability,
        "Next step": whole_next_step(verdict),
        "Notes": " ".join(map(sentence, verdict.notes)),
    }


def shape_record(verdict: Verdict) -> Record:
    study, asked = verdict.study, verdict.question
    record = fit_record(study, verdict.decider)
    for name, family in FAMILIES.items():
        if name in verdict.shapes:
            record[f"{family.title} confidence"] = verdict.shapes[name].confidence
            record[f"{family.title} plausible"] = int(name in study.candidates.plausible)
    by_count = study.count.evidence(asked.limits, asked.reliability)
    return record | {f"{DISTRIBUTION_TITLES[COUNT]} confidence": to_confidence(by_count)}


def method_record(verdict: Verdict) -> Record:
    """The exact answer beside Johnson's."""
    record: Record = {"Required evidence": verdict.question.required.evidence}
    for name, answer in verdict.answers.items():
        record[f"{METHOD_TITLES[name]} confidence"] = answer.confidence
        record[f"{METHOD_TITLES[name]} evidence"] = answer.evidence
        record[f"{METHOD_TITLES[name]} verdict"] = verdict_word(answer.passed)
    return record | {"Bulletin formulas": said(verdict.review.bulletin_note)}


def check_record(verdict: Verdict) -> Record:
    fit = verdict.review.fit
    return {
        "Fit p-value": fit.figures.get("p_value") if fit else None,
        "Fit check": said(fit),
        "Reach": said(verdict.review.reach),
    }

"""A summary and a verdict, as figures and sentences by label. Every table draws on these."""

import math
from typing import Any

from weibull_evidence.stats.core.evidence import to_confidence
from weibull_evidence.stats.core.family import COUNT, DISTRIBUTION_TITLES, FAMILIES, WEIBULL
from weibull_evidence.stats.core.questions import LOWER, UPPER
from weibull_evidence.stats.core.resolution import decimal_places
from weibull_evidence.stats.core.sample import Sample
from weibull_evidence.stats.exact.study import Study
from weibull_evidence.stats.measurement.capability import sample_moments
from weibull_evidence.stats.models.model import Model
from weibull_evidence.stats.report.group_rows import GroupRow
from weibull_evidence.stats.report.verdict import Verdict
from weibull_evidence.words.findings import sentence
from weibull_evidence.words.terms import METHOD_TITLES, verdict_word
from weibull_evidence.words.verdict import (
    conclusion,
    covers,
    said,
    structure_words,
    unit_words,
    whole_next_step,
)

Record = dict[str, Any]


def count_record(model: Model, decider: str) -> Record:
    sample = model.sample
    record: Record = {"Data": unit_words(model), "Kind": sample.kind, "Units": sample.units}
    if sample.pass_fail:
        return record
    return record | {
        "Failures": sample.failures,
        "Suspensions": sample.suspensions,
        "Smallest": float(sample.values.min()),
        "Largest": sample.largest,
        "Decimals": decimal_places(sample.values),
        "Timed": int(model.timed(decider)),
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
    counts = [*count_record(verdict.model, verdict.decider).items()]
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
        "Note 1 code": next((note.code for note in verdict.notes), None),
        "Model": model_name(verdict),
        "Covers": covers(verdict),
        "Structure": structure_words(verdict),
        "Lots to come confidence": verdict.future.exact.confidence if verdict.future else None,
    }


def model_name(verdict: Verdict) -> str:
    model = verdict.model
    return "lots" if model.lots and model.name == Model.name else model.name


def fitted_warnings(verdict: Verdict, rows: int) -> list[tuple[str, str]]:
    """Each warning's code and sentence. The last row takes any that have no row of their own."""
    warnings = verdict.warnings
    groups = [[each] for each in warnings[: rows - 1]] + [warnings[rows - 1 :]]
    return [(group[0].code, " ".join(map(sentence, group))) for group in groups if group]


def warning_record(verdict: Verdict, rows: int) -> Record:
    warnings = fitted_warnings(verdict, rows)
    record: Record = {"Warnings": len(warnings)}
    for number, (code, text) in enumerate(warnings, 1):
        record |= {f"Warning {number}": text, f"Warning {number} code": code}
    return record


def shape_record(verdict: Verdict) -> Record:
    study, asked = verdict.study, verdict.question
    record = fit_record(study, verdict.decider)
    for name, family in FAMILIES.items():
        if name in verdict.shapes:
            record[f"{family.title} confidence"] = verdict.shapes[name].confidence
            record[f"{family.title} plausible"] = int(name in study.candidates.plausible)
    if verdict.future is verdict:
        return record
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


GROUP_COLUMNS = (
    *("Group", "Units", "Failures", "Mean", "Standard deviation", "Least", "Greatest"),
    *("Slope", "Theta", "Share of risk", "Confidence", "Verdict"),
)


def moment_record(sample: Sample) -> Record:
    """Where every value is measured. The standard deviation is that of STDEV."""
    if not sample.complete:
        return {}
    mean, deviation = sample_moments(sample.values, sample.counts)
    return {"Mean": mean, "Standard deviation": deviation}


def group_record(row: GroupRow) -> Record:
    sample = row.sample
    record = dict.fromkeys(GROUP_COLUMNS) | moment_record(sample) | {"Share of risk": row.risk}
    record |= {"Group": row.name, "Units": sample.units, "Failures": sample.failures}
    if sample.failures and not sample.pass_fail:
        failures = sample.failure_values
        record |= {"Least": float(failures.min()), "Greatest": float(failures.max())}
    if row.line:
        record |= {"Slope": row.line.slope, "Theta": row.line.theta}
    if row.answer:
        record |= {"Confidence": row.answer.confidence, "Verdict": verdict_word(row.answer.passed)}
    return record

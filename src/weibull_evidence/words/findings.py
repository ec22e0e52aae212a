"""A finding as a sentence. Each topic's table maps a code to a function of its figures."""

from weibull_evidence.stats.checks.groups import reading_findings
from weibull_evidence.stats.core.finding import Finding
from weibull_evidence.stats.core.sample import Sample
from weibull_evidence.words.capability import CAPABILITY_SENTENCES
from weibull_evidence.words.decision import DECISION_SENTENCES
from weibull_evidence.words.diagnostics import DIAGNOSTIC_SENTENCES
from weibull_evidence.words.dimensions import DIMENSION_SENTENCES
from weibull_evidence.words.field import FIELD_SENTENCES
from weibull_evidence.words.files import FILE_SENTENCES
from weibull_evidence.words.groups import GROUP_SENTENCES
from weibull_evidence.words.life import LIFE_SENTENCES
from weibull_evidence.words.patterns import PATTERN_SENTENCES
from weibull_evidence.words.readings import READING_SENTENCES
from weibull_evidence.words.stress import STRESS_SENTENCES
from weibull_evidence.words.terms import data_words

SENTENCES = {
    **CAPABILITY_SENTENCES,
    **READING_SENTENCES,
    **FILE_SENTENCES,
    **DIAGNOSTIC_SENTENCES,
    **DECISION_SENTENCES,
    **PATTERN_SENTENCES,
    **GROUP_SENTENCES,
    **LIFE_SENTENCES,
    **FIELD_SENTENCES,
    **STRESS_SENTENCES,
    **DIMENSION_SENTENCES,
}


def sentence(finding: Finding) -> str:
    return SENTENCES[finding.code](**finding.figures)


def sample_reading(sample: Sample) -> str:
    """The counts, and then how anything ambiguous was read."""
    units = data_words(sample) if sample.pass_fail or sample.has_intervals else sample.describe()
    readings = " ".join(map(sentence, reading_findings(sample)))
    return f"{units}. {readings}" if readings else units

"""Whether the units wear out, and reasons to doubt a life analysis."""

from weibull_evidence.stats.checks.diagnostics import check_fit
from weibull_evidence.stats.checks.groups import reading_findings
from weibull_evidence.stats.checks.patterns import pattern_findings
from weibull_evidence.stats.checks.populations import population_findings
from weibull_evidence.stats.core.finding import Finding, noted, warned
from weibull_evidence.stats.core.questions import Limits
from weibull_evidence.stats.core.sample import Sample
from weibull_evidence.stats.life.analysis import Estimate, LifeAnalysis
from weibull_evidence.stats.report.other_readings import doubt_in_words

RISING, FALLING, NOT_SHOWN, BY_MODE = "rising", "falling", "not shown", "by mode"
_FAR_TIMES = 2  # the longest age seen, as for a limit in `check_reach`


def hazard_trend(slope: Estimate) -> str:
    """How the failure rate changes with age, if the bounds on the Weibull slope leave out 1."""
    if slope.lower and slope.lower > 1:
        return RISING
    return FALLING if slope.upper and slope.upper < 1 else NOT_SHOWN


def input_doubts(sample: Sample) -> list[Finding]:
    """How the input was read. With no verdict to withhold, another reading is a warning."""
    below_all = Limits(lower=float(sample.values.min()))
    doubts = [each for each in sample.doubts if each.binding and each.reread(sample, below_all)]
    warnings = [warned("life_doubt", words=doubt_in_words(each)) for each in doubts]
    return [*warnings, *reading_findings(sample)]


def life_findings(analysis: LifeAnalysis, age: float | None) -> list[Finding]:
    sample, study, shape = analysis.sample, analysis.study, analysis.fit.family.name
    findings = [*input_doubts(sample), *pattern_findings(sample), *population_findings(study)]
    if not analysis.independent:
        findings.append(warned("life_not_independent"))
    findings.append(check_fit(study, shape))
    reached = {"B50": analysis.b_life(0.5).estimate, "the age asked for": age}
    if far := [name for name, x in reached.items() if x and x > _FAR_TIMES * sample.largest > 0]:
        findings.append(warned("life_far", figures=far, shape=shape))
    if study.engine(shape).timed:
        findings.append(noted("life_timed"))
    return findings

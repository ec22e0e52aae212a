"""Whether the units wear out, and reasons to doubt a life analysis."""

from weibull_evidence.stats.checks.diagnostics import check_fit
from weibull_evidence.stats.checks.groups import reading_findings
from weibull_evidence.stats.checks.patterns import pattern_findings
from weibull_evidence.stats.checks.populations import population_findings
from weibull_evidence.stats.core.finding import Finding, noted, warned
from weibull_evidence.stats.life.analysis import Estimate, LifeAnalysis

RISING, FALLING, NOT_SHOWN = "rising", "falling", "not shown"
_FAR_TIMES = 2  # the longest age seen, as for a limit in `check_reach`


def hazard_trend(slope: Estimate) -> str:
    """How the failure rate changes with age, if the bounds on the Weibull slope leave out 1."""
    if slope.lower and slope.lower > 1:
        return RISING
    return FALLING if slope.upper and slope.upper < 1 else NOT_SHOWN


def life_findings(analysis: LifeAnalysis, age: float | None) -> list[Finding]:
    sample, study, shape = analysis.sample, analysis.study, analysis.fit.family.name
    findings = [*reading_findings(sample), *pattern_findings(sample), *population_findings(study)]
    if sample.rival is not None:
        findings.append(warned("life_statuses", failures=sample.failures))
    if not analysis.independent:
        findings.append(warned("life_not_independent"))
    findings.append(check_fit(study, shape))
    reached = {"B50": analysis.b_life(0.5).estimate, "the age": age}
    if far := [name for name, x in reached.items() if x and x > _FAR_TIMES * sample.largest > 0]:
        findings.append(warned("life_far", figures=far, shape=shape))
    if study.engine(shape).timed:
        findings.append(noted("life_timed"))
    return findings

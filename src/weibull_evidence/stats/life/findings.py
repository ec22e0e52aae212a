"""Whether the units wear out, and reasons to doubt a life analysis."""

from weibull_evidence.stats.checks.diagnostics import check_fit
from weibull_evidence.stats.checks.groups import reading_findings
from weibull_evidence.stats.checks.patterns import pattern_findings
from weibull_evidence.stats.checks.populations import population_findings
from weibull_evidence.stats.core.finding import Finding, Severity, noted, warned
from weibull_evidence.stats.core.questions import Limits
from weibull_evidence.stats.life.analysis import LifeAnalysis
from weibull_evidence.stats.report.other_readings import doubt_in_words

RISING, FALLING, NOT_SHOWN, BY_MODE = "rising", "falling", "not shown", "by mode"
_FAR_TIMES = 2  # the longest age seen, as for a limit in `check_reach`


def hazard_trend(analysis: LifeAnalysis) -> str:
    """How the failure rate changes with age, if the bounds on the Weibull slope leave out 1."""
    slope = analysis.slope
    if analysis.by_mode:
        return BY_MODE
    if slope.lower and slope.lower > 1:
        return RISING
    return FALLING if slope.upper and slope.upper < 1 else NOT_SHOWN


def input_doubts(analysis: LifeAnalysis) -> list[Finding]:
    """How the input was read. With no verdict to withhold, another reading is a warning."""
    sample = analysis.model.sample
    below_all = Limits(lower=float(sample.values.min()))
    doubts = [each for each in sample.doubts if each.binding and each.reread(sample, below_all)]
    warnings = [warned("life_doubt", words=doubt_in_words(each)) for each in doubts]
    return [*warnings, *reading_findings(analysis.sample, analysis.model.allowed_for)]


def life_findings(analysis: LifeAnalysis, age: float | None) -> list[Finding]:
    sample, study, shape = analysis.sample, analysis.study, analysis.fit.family.name
    findings = [*input_doubts(analysis), *analysis.model.structure]
    if analysis.by_mode:
        findings += [noted("life_modes"), *pattern_findings(sample)]
        for name, mode in analysis.modes.items():
            if check_fit(mode.study, shape).severity == Severity.WARNING:
                findings.append(warned("mode_fits_poorly", mode=name, shape=shape))
    elif analysis.independent:
        findings += [
            *pattern_findings(sample),
            *population_findings(study),
            check_fit(study, shape),
        ]
    else:
        findings.append(warned("life_not_independent"))
    reached = {"B50": analysis.quantile(0.5), "the age asked for": age}
    if far := [name for name, x in reached.items() if x and x > _FAR_TIMES * sample.largest > 0]:
        findings.append(warned("life_far", figures=far, shape=shape))
    if (sample.has_intervals or analysis.model.timed(shape)) and not analysis.by_mode:
        findings.append(noted("life_approximate", intervals=sample.has_intervals))
    return findings

"""An accelerated test's line and verdict, as figures and sentences by label."""

from weibull_evidence.stats.core.family import WEIBULL
from weibull_evidence.stats.core.phrases import figure
from weibull_evidence.stats.report.stress_plot import StressLevel
from weibull_evidence.stats.report.verdict import Verdict
from weibull_evidence.stats.stress.laws import LINEAR_LAW, POWER_LAW, Law
from weibull_evidence.stats.stress.line import StressLine
from weibull_evidence.stats.stress.study import StressStudy
from weibull_evidence.words.record import Record
from weibull_evidence.words.verdict import conclusion

STRESS_COVERS = (
    "It assumes that the law holds at the stress of use, and that units fail there as they did in "
    "the test."
)


def coefficient_title(line: StressLine) -> str:
    """What the field calls the coefficient. It has such a name only for a shape of logs."""
    if not line.family.logged or line.test.law is LINEAR_LAW:
        return "Coefficient"
    return "Exponent" if line.test.law is POWER_LAW else "Activation energy (eV)"


def line_equation(line: StressLine) -> str:
    left = "θ" if line.family is WEIBULL else "median"
    g = {POWER_LAW: "ln(stress)", LINEAR_LAW: "stress"}.get(
        line.test.law, "11604.518 / (°C + 273.15)"
    )
    sign = "-" if line.coefficient < 0 else "+"
    left = f"ln({left})" if line.family.logged else "mean"
    return f"{left} = {line.intercept:.7g} {sign} {abs(line.coefficient):.7g} * {g}"


def line_record(line: StressLine) -> Record:
    return {
        "Intercept": line.intercept,
        "Coefficient": line.coefficient,
        "Scale": line.scale,
        "Log-likelihood": line.log_likelihood,
        "Slope": 1 / line.scale if line.family is WEIBULL else None,
        "Distribution": line.family.title,
        "Equation": line_equation(line),
        "Levels": line.test.level_count,
    }


def level_words(level: StressLevel, law: Law) -> str:
    ends = dict.fromkeys([f"{level.lowest:.6g}", f"{level.highest:.6g}"])
    return " to ".join(ends) + law.unit


def stress_study(verdict: Verdict) -> StressStudy:
    assert isinstance(verdict.study, StressStudy)
    return verdict.study


def stress_conclusion(verdict: Verdict) -> str:
    study = stress_study(verdict)
    assert study.at is not None
    unit, said = study.test.law.unit, conclusion(verdict)
    return (
        f"At {'' if unit else 'a stress of '}{figure(study.at)}{unit}, {said[0].lower()}{said[1:]}"
    )

"""The Self-test sheet of no-add-in.xlsx.

The sheet Workings holds one question at a time. So each check here is a short form of one of its
methods, through the same worksheet functions, on data whose answer is known.
"""

from dataclasses import replace

from weibull_evidence.workbooks.assembly import self_checks
from weibull_evidence.workbooks.assembly.self_checks import BINOMIAL, Check
from weibull_evidence.workbooks.assembly.self_test import place_sample, self_test_record
from weibull_evidence.workbooks.kit.sheet import Sheet
from weibull_evidence.workbooks.plots.frame import cells_of

# Even steps in ln k, wide and fine enough for the checks' samples. k is a steepness, or a slope
# over the round figure beside its sample.
_LOG_KS = [step / 10 for step in range(-35, 16)]
_EDGE_STEPS, _EDGE_LENGTH = 40, 5


def _normal(values: str, limit: str) -> str:
    """The confidence that 99% of the 14 values' product lies under the limit."""
    gap = f"({limit}-AVERAGE({values}))/SQRT(DEVSQ({values})/13)"
    chance = f"NORMSDIST(SQRT(14)*([k]*{gap}-NORMSINV(0.99)))"
    return f"SUMPRODUCT([normal_weight],{chance})/SUM([normal_weight])"


def _weibull(sample: str, failures: int, share_above: float) -> str:
    """The chance that at least that share lies above the limit."""
    chance = f"GAMMADIST(-LN({share_above})*[{sample}_sum],{failures},1,TRUE)"
    return f"SUMPRODUCT([{sample}_weight],{chance})/SUM([{sample}_weight])"


CHECKS = [
    replace(self_checks.WEIBULL, formula="1-" + _weibull("noise", 14, 0.0001)),
    replace(self_checks.SUSPENSIONS, formula=_weibull("stopped", 6, 0.9)),
    replace(self_checks.NORMAL, formula=_normal("[noise]", "78*[Number]")),
    replace(self_checks.LOGNORMAL, formula=_normal("[noise_log]", "LN(78*[Number])")),
    Check(
        "Two limits: confidence",
        "SUM([edge_part])",
        0.95,
        "Published k: 3.393 for 10",
        0.0002,
    ),
    replace(
        self_checks.COUNT,
        formula='BETADIST(0.1*[one],1+COUNTIF([outcomes],"Fail"),COUNTIF([outcomes],"Pass"),0,1)',
    ),
    Check(
        "59 passes: reliability supported",
        "BETAINV(0.05*[one],59,1,0,1)",
        0.05 ** (1 / 59),
        "The 59th root of 5%",
    ),
    Check("Misses that refute 90% in 46", "CRITBINOM(46,0.1*[one],0.99)+1", 11, BINOMIAL),
    replace(
        self_checks.PPK,
        formula="(AVERAGE([bores])-17.41*[Number])/3/SQRT(DEVSQ([bores])/(COUNT([bores])-1))",
    ),
    Check("Empty cells: the least value", "SMALL([gaps],1)", 61, "The data", scales=True),
]


def plain_self_test() -> Sheet:
    sheet = self_test_record(
        CHECKS, cause="this spreadsheet program", on_error="Open the file in another."
    )
    for name in ("noise", "stopped", "outcomes", "bores", "gaps"):
        place_sample(sheet, name)
    ks = _column(sheet, "k", [f"EXP({log_k})" for log_k in _LOG_KS])
    _column(sheet, "noise_log", [f"LN({cell})" for cell in cells_of(sheet.keys["noise"])])
    _column(sheet, "normal_weight", [f"{k}^13*EXP(-13*{k}^2/2)" for k in ks])
    _weibull_weights(sheet, ks, "noise", "80", 20, "([noise]>0)")
    _weibull_weights(sheet, ks, "stopped", "250", 2, '([stopped_1]="F")')
    _edge(sheet)
    return sheet


def _column(sheet: Sheet, key: str, formulas: list[str]) -> list[str]:
    """Workings that wait for the number. Returns their cells."""
    return cells_of(sheet.working_column([f'=IF([ran],{each},"")' for each in formulas], key))


def _weibull_weights(
    sheet: Sheet, ks: list[str], sample: str, limit: str, slope: float, failed: str
) -> None:
    """For each slope, the sum of (value / limit) ^ slope, and that slope's weight."""
    logs = f"LN([{sample}_0]/{limit}/[Number])"
    failures = sheet.working(f"SUMPRODUCT(1*{failed})")
    total = sheet.working(f'IF([ran],SUMPRODUCT({failed}*{logs}),"")')
    sums = _column(sheet, f"{sample}_sum", [f"SUMPRODUCT(EXP({slope}*{k}*{logs}))" for k in ks])
    weights = [
        f"EXP(({failures}-1)*LN({k})+{slope}*{k}*{total}-{failures}*LN({powers}))"
        for k, powers in zip(ks, sums, strict=True)
    ]
    _column(sheet, f"{sample}_weight", weights)


def _edge(sheet: Sheet) -> None:
    """Simpson's rule along the products that hold just 95% within the mean and k deviations."""
    step, parts = _EDGE_LENGTH / _EDGE_STEPS, []
    fars = _column(
        sheet, "far_z", [f"NORMSINV(0.975*[one])+{i * step}" for i in range(_EDGE_STEPS + 1)]
    )
    nears = _column(sheet, "near_z", [f"NORMSINV(0.95+NORMSDIST(-{far}))" for far in fars])
    for i, (far, near) in enumerate(zip(fars, nears, strict=True)):
        share = 1 if i in (0, _EDGE_STEPS) else 2 + 2 * (i % 2)
        offset = f"SQRT(10/2/PI())*EXP(-10*({far}-{near})^2/8)*(1+EXP(({near}^2-{far}^2)/2))"
        wide_enough = f"(1-GAMMADIST(9*(({far}+{near})/2/3.393)^2/2,9/2,1,TRUE))"
        parts.append(f"{share}*{step}/3*{offset}*{wide_enough}")
    _column(sheet, "edge_part", parts)

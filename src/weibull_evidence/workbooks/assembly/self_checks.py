"""What the Self-test sheet calculates, what must come out, and where that figure is from."""

from dataclasses import dataclass, replace

INTEGRAL = "Independent integration"
NONCENTRAL_T = "Noncentral t"
BINOMIAL = "Binomial distribution"


@dataclass(frozen=True)
class Check:
    """`expected` is from `source`, never from our code. It grows with the number if `scales`.

    `tolerance` is a share of it.
    """

    what: str
    formula: str
    expected: float
    source: str
    tolerance: float = 1e-6
    scales: bool = False


def _bulletin(printed: str) -> str:
    return f"Its formula. It prints {printed}"


def _verdict(sample: str, lower: str, upper: str, reliability: str, distribution: str) -> str:
    """The confidence of the table from which every page to sign takes its verdict."""
    limits = ",".join(f"{limit}*[Number]" if limit else "[blank]" for limit in (lower, upper))
    table = f'VERDICT_TABLE([{sample}],{limits},{reliability},0.5,"{distribution}")'
    return _row("Confidence", table)


def _row(label: str, table: str, column: int = 2) -> str:
    return f'VLOOKUP("{label}",{table},{column},FALSE)'


# Samples and limits are multiplied by the typed number, as in a change of units. Where there are no
# units, [one] is that number divided by itself.
WEIBULL = Check(
    "Weibull: confidence",
    'EXACT_CONFIDENCE([noise],80*[Number],0.9999,"upper")',
    0.8845381934,
    INTEGRAL,
)
NORMAL = Check(
    "Normal: confidence",
    'EXACT_CONFIDENCE([noise],78*[Number],0.99,"upper","","normal")',
    0.6831315453,
    NONCENTRAL_T,
)
LOGNORMAL = Check(
    "Lognormal: confidence",
    _verdict("noise", "", "78", "0.99", "lognormal"),
    0.5681620661,
    NONCENTRAL_T,
)
SUSPENSIONS = Check(
    "Suspensions: confidence",
    'EXACT_CONFIDENCE([stopped],250*[Number],0.9,"lower")',
    0.87637,
    INTEGRAL,
    0.0003,
)
COUNT = Check(
    "Passes and fails: confidence",
    _verdict("outcomes", "", "", "0.9*[one]", "count"),
    0.951996,
    BINOMIAL,
)
PPK = Check(
    "Capability: Ppk",
    _row("Ppk", 'CAPABILITY_TABLE([bores],17.41*[Number],17.5*[Number],0.95,"normal")'),
    1.207769,
    "Mean and deviation",
    0.00001,
)
# These two take the range and the argument that hold empty cells. No other call may fill that
# argument, or LibreOffice's extension cannot tell which call had the blank.
SKIPS_GAPS = Check("Empty cells in a range", "WEIBULL_SLOPE({})", 21.17414136, "Least squares")
OMITS_BLANK = replace(SKIPS_GAPS, what="An empty argument", formula="WEIBULL_SLOPE([noise],{})")

_VERDICTS = [
    WEIBULL,
    Check(
        "Weibull: limit supported",
        'EXACT_LIMIT([braking],0.9999,0.95,"upper")',
        33.93629762,
        INTEGRAL,
        scales=True,
    ),
    NORMAL,
    LOGNORMAL,
    Check(
        "Life or strength: confidence",
        'EXACT_CONFIDENCE([stopped],3200*[Number],0.9,"upper","","unknown")',
        0.66638,
        INTEGRAL,
        0.0003,
    ),
    Check(
        "Dimension or reading: confidence",
        'EXACT_CONFIDENCE([bores],17.413*[Number],0.99,"lower","","measurement")',
        0.9854531,
        NONCENTRAL_T,
        0.0002,
    ),
    COUNT,
    Check(
        "Two limits: confidence",
        'BETWEEN_CONFIDENCE([noise],57*[Number],79*[Number],0.99,"normal")',
        0.6897788,
        INTEGRAL,
        0.001,
    ),
    SUSPENSIONS,
    Check(
        "A timed test: confidence",
        'EXACT_CONFIDENCE([timed],170*[Number],0.9,"lower")',
        0.8342297,
        INTEGRAL,
    ),
    Check(
        "Intervals: confidence",
        'EXACT_CONFIDENCE([inspected],450*[one],0.9,"lower")',
        0.922532,
        INTEGRAL,
        0.0002,
    ),
    Check(
        "Lots tested: confidence",
        'EXACT_CONFIDENCE([lots],24.93*[Number],0.99,"lower","","normal")',
        0.95141,
        NONCENTRAL_T,
        0.0002,
    ),
    Check(
        "Lots to come: confidence",
        'LOTS_CONFIDENCE([lots],24.88*[Number],[blank],0.99,"normal")',
        0.931643,
        INTEGRAL,
        0.003,
    ),
    Check(
        "Repeated readings: confidence",
        'EXACT_CONFIDENCE([repeats],9.3*[Number],0.95,"lower","","normal")',
        0.9161747,
        INTEGRAL,
        0.003,
    ),
    Check(
        "Failure modes: confidence",
        'EXACT_CONFIDENCE([modes],120*[Number],0.9,"lower")',
        0.619874,
        INTEGRAL,
        0.006,
    ),
    Check(
        "Two B10 lives: confidence",
        "EXACT_BLIFE_COMPARE([design_a],[design_b],0.1)",
        0.3434,
        INTEGRAL,
        0.003,
    ),
]
_CAPABILITY_AND_PLANS = [
    PPK,
    Check(
        "Capability: lower bound of Ppk",
        PPK.formula.replace('"Ppk"', '"Ppk bound"'),
        0.9225764,
        INTEGRAL,
        0.001,
    ),
    Check("Tolerance factor k", "K_FACTOR(21,0.99*[one],0.95)", 3.262769, NONCENTRAL_T, 0.00001),
    Check(
        "Test plan: units to measure",
        'UNITS_TO_PASS(13.6*[Number],[Number],10*[Number],[blank],0.99,0.95,0.9,"normal")',
        31,
        NONCENTRAL_T,
    ),
    Check("Test plan: success run", "SUCCESS_RUN_SIZE(0.99*[one],0.95)", 299, BINOMIAL),
]
_LIFE = [
    Check(
        "Life data: lower bound of B10",
        _row("B10", 'LIFE_TABLE([lives],0.9,"weibull")', 3),
        168.6816,
        INTEGRAL,
        0.001,
        scales=True,
    ),
    Check(
        "MTBF: lower bound",
        "MTBF_LIMIT(5704*[Number],2,0.9)",
        1071.713,
        "Chi-square distribution",
        0.00001,
        scales=True,
    ),
    Check(
        "Accelerated test: confidence",
        'STRESS_CONFIDENCE([hot],"arrhenius",80,13070*[Number],[blank],0.9,"lognormal")',
        0.8000861,
        NONCENTRAL_T,
        0.001,
    ),
    Check(
        "Shelf life",
        'SHELF_LIFE([ageing],95*[Number],0.95,0.95,"lower","normal")',
        21.42601,
        "Regression, noncentral t",
        0.0005,
    ),
    Check(
        "Warranty: bound on the returns",
        'WARRANTY_RETURNS([returns],6,0.9*[one],"weibull")',
        204,
        "Independent simulation",
        0.02,
    ),
]
_BULLETINS = [
    Check(
        "1976 bulletin: log-parametric",
        'LOGPAR_EVIDENCE([noise],80*[Number],0.9999,"upper",21.22967)',
        3.67372694,
        _bulletin("3.67373"),
    ),
    Check(
        "1976 bulletin: non-parametric",
        'NONPAR_CONFIDENCE([dash],80*[Number],0.999999,"upper")',
        0.9996277492,
        _bulletin("0.9996"),
    ),
    Check(
        "1976 bulletin: moments",
        'MOMENT_EVIDENCE([nox],2*[Number],0.999,"upper",-0.28)',
        5.500940167,
        _bulletin("5.48"),
    ),
    Check(
        "1999 bulletin: entropy",
        "ENTROPY_EVIDENCE(0.0009995*[one],0.000205897,10)",
        6.408299561,
        _bulletin("6.41"),
    ),
    Check(
        "1983 bulletin: B-life",
        "BLIFE_CONFIDENCE(3500*[Number],3846*[Number],9.54,10)",
        0.9943523636,
        "Its formula I",
    ),
    Check(
        "1974 bulletin: part sales",
        "SALES_CONFIDENCE(5000*[one],5200)",
        0.9760792454,
        _bulletin("0.976"),
    ),
    Check(
        "1971 bulletin: test size",
        "OPTIMAL_SAMPLE_SIZE(1000000,4000*[Number],80000*[Number],1/10000,1/30000,1)",
        12,
        _bulletin("12"),
    ),
]
_CELLS = [
    Check(
        "A table: the last ranked value",
        "INDEX(WEIBULL_RANKS([machines]),11,1)",
        5420,
        "The data",
        scales=True,
    ),
    replace(SKIPS_GAPS, formula=SKIPS_GAPS.formula.format("[gaps]")),
    replace(WEIBULL, what="An empty cell as the slope", formula=WEIBULL.formula[:-1] + ",[blank])"),
    Check(
        "Bad input is an error (1 = yes)", "IF(ISERROR([refusal]),1,0)", 1, "A confidence over 1"
    ),
]
CHECKS = [*_VERDICTS, *_CAPABILITY_AND_PLANS, *_LIFE, *_BULLETINS, *_CELLS]

"""Read the table of results row by row, and find the first cell that cannot be used."""

from collections.abc import Sequence

from weibull_evidence.stats.core.family import DISTRIBUTION_TITLES, MEASUREMENT, NOT_SURE, UNKNOWN
from weibull_evidence.workbooks.kit.formulas import quoted
from weibull_evidence.workbooks.no_add_in.method.workings import Column, Workings

ROOM = 500
PASSES = ("PASS", "PASSED", "OK", "GO")
FAILS = ("FAIL", "FAILED", "NOK", "NOT OK", "NO GO", "NO-GO")
DIMENSION, LIFE = (DISTRIBUTION_TITLES[name] for name in (MEASUREMENT, UNKNOWN))
_ANSWERS = ("YES", "NO", "Y", "N")


def _among(text: str, words: Sequence[str]) -> str:
    return f"OR({','.join(f'{text}={quoted(word)}' for word in words)})"


_OUTCOME = 'OR([@kind]="pass",[@kind]="fail")'
# The test of each fault, the table's column at fault, and the words that follow its address.
_FAULTS = (
    ('[@kind]="error"', 1, "holds an error. Correct it or clear it."),
    (
        '[@kind]="digits"',
        1,
        "holds a number stored as text, or a date or the like. Type it again as a plain number.",
    ),
    (
        '[@kind]="answer"',
        1,
        "holds a yes or a no, and either could be the good result. Replace them with the words "
        "Pass and Fail.",
    ),
    (
        '[@kind]="text"',
        1,
        "holds text. Clear it only if it is a heading. If it is a unit, enter its value, or for "
        "one that had not failed its age with the status S. If it broke with no value, enter Pass "
        "or Fail for every unit. For <0.5 or 500..750, use compliance.xlsx.",
    ),
    (
        'AND([@kind]="",[@status]<>"")',
        1,
        "is empty, but has an entry beside it. If that is a unit, enter its value. If it broke "
        "with no value, it is a miss: enter Pass or Fail for every unit. Clear the entry only if "
        "no unit was tested.",
    ),
    (
        f'AND([@kind]="number",{_among("[@status]", FAILS)})',
        2,
        "says that this unit failed. If it was rejected, whatever its value, enter Pass or Fail "
        "under Value for every unit. If the value is its age or load at failure, enter F.",
    ),
    (
        'AND([@status]<>"",[@status]<>"F",[@status]<>"S")',
        2,
        "holds an unknown status. Enter F for a failure or a measurement, or S for a unit that had "
        "not failed. If this column holds results, put them under Value. For counts, failure "
        "modes or the ends of ranges, use compliance.xlsx.",
    ),
    (
        'OR(AND([@kind]="pass",[@status]="F"),AND([@kind]="fail",[@status]="S"))',
        2,
        "holds a status that goes against the Pass or Fail beside it, which needs none. Clear it.",
    ),
    (
        f"AND({_OUTCOME},[numbers]>0)",
        1,
        "holds a Pass or a Fail among numbers. Enter its value, or make every row Pass or Fail.",
    ),
    (
        'IF([@kind]="number",AND([@value]<=0,[needs_positive]),FALSE)',
        1,
        "is not above zero, as a Weibull or lognormal value must be. Correct it, or choose "
        f'"{DIMENSION}".',
    ),
)


def _columns() -> list[Column]:
    # INDEX into the table and its locked header survives the cutting and pasting of its cells.
    value, status = (f"INDEX([Sample_data],[@row]+1,{column})" for column in (1, 2))
    kind = (
        f'IF(ISERROR({value}),"error",IF(ISLOGICAL({value}),"answer",'
        f'IF(ISNUMBER({value}),"number",IF([@text]="","",'
        f'IF({_among("[@text]", PASSES)},"pass",IF({_among("[@text]", FAILS)},"fail",'
        f'IF({_among("[@text]", _ANSWERS)},"answer",'
        'IF(AND(ISNUMBER(VALUE([@text])),RIGHT([@text])<>"+"),"digits","text"))))))))'
    )
    # 1 plus the fraction, to twelve digits of the value. Its length is the same in every locale.
    places = "MEDIAN(0,11-INT(LOG10(ABS([@value]))),14)"
    fraction = f"ROUND(1+ABS([@value])-INT(ABS([@value])),{places})"
    fault = "0"
    for number, (test, _, _) in reversed(list(enumerate(_FAULTS, 1))):
        fault = f"IF({test},{number},{fault})"
    return [
        Column("row", "Row of the table", range(1, ROOM + 1)),
        Column("text", "Its text", f'IF(ISNUMBER({value}),"",IFERROR(UPPER(TRIM({value})),"?"))'),
        Column("kind", "Kind of entry", kind),
        Column("status", "Status", f'IFERROR(UPPER(TRIM({status})),"?")'),
        Column("value", "Value", f'IF([@kind]="number",{value},"")'),
        Column("fault", "Fault, or 0", fault),
        Column("unit", "Has a value", 'IF([@kind]="number",1,0)'),
        Column("failed", "Failed or measured", 'IF([@status]="S",0,[@unit])'),
        Column("decimals", "Decimals", f"IF(N([@value])=0,0,MAX(0,LEN({fraction})-2))"),
        Column("failure", "Failure value", 'IF([@failed]=1,[@value],"")'),
        Column("survivor", "Suspension value", 'IF([@unit]>[@failed],[@value],"")'),
        Column(
            "log", "ln(value / largest)", "IF(AND([positive],[@unit]=1),LN([@value]/[largest]),0)"
        ),
    ]


def read_data(workings: Workings) -> None:
    where = workings.table(
        "data",
        "The data, row by row",
        "Each row of the table on the first sheet, and what kind of entry it holds. A row with no "
        "value counts for nothing in the sums. A fault above 0 withholds the verdict.",
        _columns(),
    )
    workings.section(
        "Read the data",
        "A failure or a measurement has a known value. A suspension is known only to lie above its "
        f"value. {where}",
    )
    step = workings.step
    step("Rows with a value", "numbers", "COUNT([data_value])")
    step("Rows that say Pass", "passes", 'SUMPRODUCT(1*([data_kind]="pass"))')
    step("Rows that say Fail", "fails", 'SUMPRODUCT(1*([data_kind]="fail"))')
    step("Units, N", "units", "[numbers]+[passes]+[fails]")
    step("Failures or measurements", "failures", "SUM([data_failed])")
    step("Smallest value", "smallest", "MIN([data_value])")
    step("Largest value", "largest", "MAX([data_value])")
    step("Last failure", "last_failure", "MAX([data_failure])")
    step("Decimals", "decimals", "MAX([data_decimals])")
    step("All above zero", "positive", "[smallest]>0")
    step(
        "Must be above zero",
        "needs_positive",
        'IFERROR(OR([Distribution]="Weibull",[Distribution]="Lognormal"),FALSE)',
        "By the distribution that you chose.",
    )
    step(
        "Two different failure values",
        "varied",
        "[last_failure]-MIN([data_failure])>1E-12*ABS([last_failure])",
        "Any fit needs them. Without them the count answers.",
    )
    step(DIMENSION, "dimension", f'IFERROR([Distribution]="{DIMENSION}",FALSE)')
    unnamed = _among("[Distribution]", (DIMENSION, LIFE, NOT_SURE))
    step("No shape is named", "any_shape", f"IFERROR({unnamed},FALSE)")
    step("Lower limit, or 0", "lower_or_0", "IF(ISNUMBER([At_least]),[At_least],0)")
    step(
        "Suspensions, and another shape",
        "not_weibull",
        'IFERROR(AND([varied],[failures]<[units],OR([any_shape],[Distribution]="Normal",'
        '[Distribution]="Lognormal")),FALSE)',
        "No verdict: only the Weibull is fitted to suspensions here.",
    )
    step(
        "A timed test, and two limits",
        "timed_band",
        'IFERROR(AND([varied],[largest]>[last_failure],[Distribution]="Weibull",[has_upper],'
        "[lower_or_0]>0),FALSE)",
        "No verdict: the allowance for a timed test is worked out here for one limit.",
    )
    step("Lower limit given", "has_lower", "AND([numbers]>0,ISNUMBER([At_least]))")
    step("Upper limit given", "has_upper", "AND([numbers]>0,ISNUMBER([At_most]))")
    step("Gravest fault", "fault", _gravest(), "0 if every row can be used.")
    columns = ",".join(str(column - 1) for _, column, _ in _FAULTS)
    cell = first_cell_with("[fault]", "[data_fault]", across=f"CHOOSE([fault],{columns})")
    step("First cell with it", "fault_cell", cell, when="[fault]>0")


def first_cell_with(value: str, working: str, across: str = "") -> str:
    """The user's cell in the first row whose working is that value, `across` columns from Value."""
    corner = "INDEX([Sample_data],1,1)"
    column = f"COLUMN({corner})+{across}" if across else f"COLUMN({corner})"
    return f"ADDRESS(ROW({corner})+MATCH({value},{working},0),{column},4)"


def _gravest() -> str:
    """The least fault above 0."""
    return "IF(MAX([data_fault])=0,0,SMALL([data_fault],COUNTIF([data_fault],0)+1))"


def fault_words(fault: str) -> str:
    """A formula for the cause and the fix of the fault with that number."""
    causes = ",".join(quoted(words) for _, _, words in _FAULTS)
    return f"CHOOSE({fault},{causes})"

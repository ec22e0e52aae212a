"""Entries that could mean two things. The page names the cell, and the user settles which."""

from collections.abc import Sequence
from dataclasses import dataclass

from weibull_evidence.workbooks.kit.formulas import quoted
from weibull_evidence.workbooks.no_add_in.method.count import count_confidence
from weibull_evidence.workbooks.no_add_in.method.reading import first_cell_with
from weibull_evidence.workbooks.no_add_in.method.workings import Workings


@dataclass(frozen=True)
class OtherReading:
    """While the formula `applies`, `words` follow the address that the formula `cell` gives."""

    label: str
    applies: str
    cell: str
    words: str


def _tolerance_rows() -> str:
    """The first three values hold both limits, or a nominal and the tolerances that give them."""
    first, second, third = (f"INDEX([data_value],MATCH(1,[data_unit],0)+{i})" for i in range(3))
    sums = [f"{first}{sign}{other}" for other in (second, third) for sign in "+-"]

    def give_both(figures: Sequence[str]) -> str:
        def give(limit: str) -> str:
            near = (f"ABS({figure}-{limit})<([At_most]-[lower_or_0])/10^9" for figure in figures)
            return f"OR({','.join(near)})"

        return f"{give('[lower_or_0]')},{give('[At_most]')}"

    as_limits, as_tolerances = give_both([first, second, third]), give_both(sums)
    return (
        f"IF(AND([has_upper],COUNT({first},{second},{third})=3),"
        f"OR(AND({as_limits}),AND([has_lower],{as_tolerances})),FALSE)"
    )


_FIRST_VALUE = first_cell_with("1", "[data_unit]")

# Under these readings, neither a pass nor a fail could be trusted.
OF_ANY_VERDICT = (
    OtherReading(
        "Ones and zeros",
        "AND([numbers]>0,COUNTIF([data_value],0)+COUNTIF([data_value],1)=[numbers],"
        'OR(NOT(OR([has_lower],[has_upper])),AND([varied],[Distribution]<>"Count only")))',
        _FIRST_VALUE,
        "starts a list of only ones and zeros. If they are passes and fails, replace them with the "
        'words Pass and Fail. If they are readings, type the limit and choose "Count only".',
    ),
    OtherReading(
        "Nominal and tolerances",
        _tolerance_rows(),
        _FIRST_VALUE,
        "and the next two look like the limits, or a nominal and its tolerances. Those are no "
        "results: clear them. If all three are results, move them to the end of the list.",
    ),
    OtherReading(
        "A reading of zero",
        "AND([any_shape],[smallest]=0,[largest]>0)",
        first_cell_with("0", "[data_value]"),
        "is zero, among results that are never negative. It means too small to read, and this "
        'workbook cannot fit a skewed shape to that. Use compliance.xlsx, or choose "Count only".',
    ),
)
# This could only hide a miss, so a fail stands.
OF_A_PASS = (
    OtherReading(
        "A failure at the limit",
        "IF([tied]=0,FALSE,IF([by_count],"
        f"{count_confidence('[misses]+[tied]', '([meets]-[tied])')}<[enough],TRUE))",
        first_cell_with("[At_least]", "[data_failure]"),
        "is a failure at the limit itself, where other units survived. If it was found broken "
        "there, it missed: type an earlier value, or use compliance.xlsx with < before the limit. "
        "If it lasted to the limit, give it the status S.",
    ),
)


def other_readings(workings: Workings) -> None:
    workings.section(
        "See whether the entries could mean something else",
        "Each line names a cell if the entries could be read in another way. The first "
        f"{len(OF_ANY_VERDICT)} withhold any verdict, and the last only a pass.",
    )
    _lay_out(workings, OF_ANY_VERDICT, "misread", "[fault]=0")
    at_limit = "SUMPRODUCT({}*([data_value]=[At_least]))"
    failed, survived = (
        at_limit.format(u) for u in ("[data_failed]", "([data_unit]-[data_failed])")
    )
    workings.step(
        "Failures tied with survivors at the lower limit",
        "tied",
        f"IF([has_lower],IF({survived}>0,{failed},0),0)",
        "A count must pass with them as misses. A fit cannot weigh that.",
        "[Inputs_ok]",
    )
    _lay_out(workings, OF_A_PASS, "in_doubt", "[reaches]")


def _lay_out(workings: Workings, readings: Sequence[OtherReading], key: str, when: str) -> None:
    """`[key]` is the number of the first that applies, or 0, and `[key_cell]` its cell, or ""."""
    cells = [f"[{key}_{number}]" for number in range(1, len(readings) + 1)]
    first = "0"
    for number, cell in reversed(list(enumerate(cells, 1))):
        first = f'IF({cell}<>"",{number},{first})'
    for reading, cell in zip(readings, cells, strict=True):
        found = f'IF(IFERROR({reading.applies},FALSE),{reading.cell},"")'
        workings.step(reading.label, cell[1:-1], found, when=when)
    workings.step("The first of those, or 0", key, first)
    workings.step("Its cell", f"{key}_cell", f'CHOOSE([{key}]+1,"",{",".join(cells)})')


def reading_words(readings: Sequence[OtherReading], number: str) -> str:
    """A formula for both meanings of the reading with that number, and how to settle it."""
    return f"CHOOSE({number},{','.join(quoted(reading.words) for reading in readings)})"

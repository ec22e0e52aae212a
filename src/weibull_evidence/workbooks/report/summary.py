"""A verdict's figures in the analyst's words: the banner, what the data support, and the data."""

from collections.abc import Iterable
from typing import Protocol

from weibull_evidence.stats.core.family import COUNT, DISTRIBUTION_TITLES, FAMILIES
from weibull_evidence.words.terms import shape_word
from weibull_evidence.workbooks.kit import styles
from weibull_evidence.workbooks.kit.formulas import number, percent, quoted, say
from weibull_evidence.workbooks.kit.sheet import Answer, Sheet, Words
from weibull_evidence.workbooks.parts.example import Example
from weibull_evidence.workbooks.parts.requirement import LIMITS, UNIT, Supported, conclusion
from weibull_evidence.workbooks.plots.frame import Limits

_LISTED = "The test data are listed after this page."
_UNNAMED = "Before you sign, name the part, the test, the characteristic and its unit."
_MADE_UP = (
    "A made-up example. Select its values on the right, press Delete and paste yours. Then fill in "
    "the yellow cells."
)


class Rows(Protocol):
    """Gives the key of a cell for each label of `VERDICT_TABLE`. A missing figure is ""."""

    def __getitem__(self, label: str, /) -> str: ...


def subtitle(example: Example | None) -> str:
    """A formula that calls the page an example while it is one, and then asks for its names."""
    no_unit = 'IF(AND([Unit]="",COUNT([lower],[upper])>0)," No unit is named for them.","")'
    listed = f"{quoted(_LISTED)}&{no_unit}"
    own = f'IF(OR([Part]="",[Test]="",[Quantity]=""),{quoted(_UNNAMED)},{listed})'
    return f"IF({example.in_place},{quoted(_MADE_UP)},{own})" if example else own


def banner(
    sheet: Sheet,
    rows: Rows,
    withheld: str = '"NO VERDICT"',
    *,
    lives: str = "FALSE",
    remark: str = '""',
) -> None:
    """The verdict and its `[sentence]`, then the formula `remark` and a pointer to any warnings.

    `lives` is true where the results are lives even if every unit failed.
    """
    passed = sheet.working(f'{rows["Verdict"]}="PASS"', "passed")
    counted = f'{rows["Kind"]}="pass_fail"'
    ends = (sheet.working(f'IF({counted},"",{end})') for end in (LIMITS.lower, LIMITS.upper))
    # Under an upper limit, a value known only to be above a bound is a gauge's reading.
    lives = f'AND(OR({lives},{rows["Kind"]}="lives"),[upper]="")'
    figures = "[Reliability]", rows["Confidence"], rows["Required confidence"]
    sheet.working(f'IFERROR({conclusion(passed, Limits(*ends), *figures, lives)},"")', "sentence")
    words = f"[sentence]&{remark}&[see_warnings]"
    sheet.verdict(rows["Verdict"], words, good=passed, bad="TRUE", withheld=withheld)


def supported(sheet: Sheet, rows: Rows) -> Supported:
    """Each figure is rounded to the safe side, so that it would pass if it were typed in.

    The confidence is `[Achieved]`, which is an error while there is no verdict.
    """

    low, high = rows["Lower limit supported"], rows["Upper limit supported"]
    # Many pairs of limits pass. One that reaches past a pair that passed would read as a fail.
    as_asked = sheet.working(
        f"AND([passed],COUNT([lower],[upper],{low},{high})=4,OR({low}<[lower],{high}>[upper]))"
    )

    def limit(found: str, asked: str, sign: str) -> Words:
        # Five digits, or enough to set it apart from the limit asked for, as in the sentences.
        digits = f"IFERROR(MEDIAN(5,2-INT(LOG10(ABS({found}/{asked}-1))),12),5)"
        step = sheet.working(f"IFERROR(10^(INT(LOG10(ABS({found})))+1-{digits}),1)")
        rounded = f"{sign}INT({sign}{found}/{step}+0.000001)*{step}"
        shown = f'IF({found}="","none",IF({as_asked},"met",{rounded}))'
        return Words(f'=IF({asked}="","",{shown})', styles.FIGURE)

    reliability, confidence = rows["Reliability supported"], rows["Confidence"]
    decimals = f"MIN(10,MAX(4,2-INT(LOG10(MAX(1E-12,1-{reliability})))))"
    share = styles.FIGURE | {"num_format": styles.PERCENT}
    return Supported(
        limit(low, "[lower]", ""),
        limit(high, "[upper]", "-"),
        Words(f'=IF({reliability}="","none",ROUNDDOWN({reliability},{decimals}))', share),
        Answer(
            f"IF(ISNUMBER({confidence}),{confidence},NA())", styles.PERCENT, "Achieved", bold=True
        ),
        Words("=" + rows["Distribution"], styles.FIGURE, key="Decided_by"),
    )


def kinder_shape(sheet: Sheet, rows: Rows, names: Iterable[str] = FAMILIES) -> str:
    """A formula for a note, or "": under "Not sure" the data fail, but pass under some shape."""
    shapes = {FAMILIES[name].title: shape_word(name) for name in names}
    required, offers = rows["Required confidence"], []
    for title, word in shapes.items():
        own = rows[f"{title} confidence"]
        offer = say(f", {word} ({{figure}})", figure=percent(own))
        passes = f"AND(N({rows[f'{title} plausible']})=1,N({own})>={required})"
        offers.append(sheet.working(f'IFERROR(IF({passes},{offer},""),"")'))
    listed = sheet.working(f"MID({'&'.join(offers)},3,99)")
    note = say(
        "These data would pass if the shape were known to be: {listed}. Choose a distribution only "
        "if your standard or earlier results call for it, never to get a pass.",
        listed=listed,
    )
    return f'IF(AND([Distribution]="Not sure",NOT([passed]),{listed}<>""),{note},"")'


def data_and_why(sheet: Sheet, rows: Rows) -> None:
    """Under the requirement: what was tested, and why that distribution decides."""
    achieved = sheet.keys["Achieved"]
    sheet.highlights.append((achieved, f"ISERROR({achieved.address})", {"font_color": "#FFFFFF"}))
    few_nines = f"AND({achieved.address}>0.999,{achieved.address}<0.9999)"
    sheet.highlights.append((achieved, few_nines, {"num_format": "0.000%"}))
    kind, misses, smallest, largest = (rows[x] for x in ("Kind", "Misses", "Smallest", "Largest"))
    low, high = number(smallest, 7), number(largest, 7)
    extent = f'IF({smallest}={largest},", all at "&{high},", from "&{low}&" to "&{high})'
    which = 'IF(COUNT([lower],[upper])=2,"a limit","the limit")'
    how_many = f'IF({misses}=0," None was"," "&{number(misses)}&IF({misses}=1," was"," were"))'
    counted = quoted(DISTRIBUTION_TITLES[COUNT])
    by_shape = f"AND({misses}=0,NOT([passed]),{rows['Distribution']}<>{counted})"
    yet = f'IF({by_shape},", but too many untested units could.",".")'
    text = say(
        "Data: {data}{extent}.{missed}{line}Distribution: {why}",
        data=rows["Data"],
        extent=f'IF(OR({kind}="measurements",{kind}="lives"),{extent}&{UNIT},"")',
        missed=f'IF({kind}="pass_fail","",{how_many}&" seen to miss "&{which}&{yet})',
        line="CHAR(10)",
        why=rows["Why"],
    )
    sheet.text("=" + text, lines=3, key="Why")

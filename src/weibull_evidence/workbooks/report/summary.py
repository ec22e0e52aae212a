"""A verdict's figures in the analyst's words: the banner, what the data support, and the data."""

from collections.abc import Iterable
from typing import Protocol

from weibull_evidence.stats.core.family import (
    COUNT,
    DISTRIBUTION_TITLES,
    FAMILIES,
    MEASUREMENT,
    UNKNOWN,
    WEIBULL,
)
from weibull_evidence.words.terms import shape_word
from weibull_evidence.workbooks.kit import styles
from weibull_evidence.workbooks.kit.formulas import confidence_text, number, quoted, say, strict
from weibull_evidence.workbooks.kit.sheet import Sheet, Words
from weibull_evidence.workbooks.parts.example import Example
from weibull_evidence.workbooks.parts.requirement import (
    LIMITS,
    Supported,
    achieved_text,
    conclusion,
)
from weibull_evidence.workbooks.plots.frame import Limits
from weibull_evidence.workbooks.plots.shapes import by_family

_COUNTED = quoted(DISTRIBUTION_TITLES[COUNT])
_UNNAMED = "Before you sign, name the part, the test, the characteristic and its unit."
_TYPE_OVER = "Select the example's values below, press Delete and paste yours."
_SCOPES = {"lots": "the units of the lots tested", "future_lots": "the units of lots to come"}


class Rows(Protocol):
    """Gives the key of a cell for each label of `VERDICT_TABLE`. A missing figure is ""."""

    def __getitem__(self, label: str, /) -> str: ...


def subtitle(example: Example | None) -> str:
    """A formula that calls the page an example while it is one."""
    no_unit = 'IF(AND([Unit]="",COUNT([lower],[upper])>0)," No unit is named for them.","")'
    own = f'"The test data are listed after this page."&{no_unit}'
    return f'IF({example.in_place},"A made-up example.",{own})' if example else own


def what_to_do(example: Example | None) -> str:
    """A formula for the hint that leads from the example to a page fit to sign, or for ""."""
    own = f'IF(OR([Part]="",[Test]="",[Quantity]=""),{quoted(_UNNAMED)},"")'
    return f"IF({example.in_place},{quoted(_TYPE_OVER)},{own})" if example else own


def with_hint(hint: str) -> str:
    """The content of the cell above the data: the page's `[what_to_do]`, and then these words."""
    lines = "&CHAR(10)&".join(map(quoted, hint.splitlines()))
    return f'=[what_to_do]&IF([what_to_do]="",""," ")&{lines}'


def banner(
    sheet: Sheet,
    rows: Rows,
    withheld: str = '"NO VERDICT"',
    *,
    lives: str = "FALSE",
    remark: str = '""',
    covers: bool = False,
) -> None:
    """The verdict and its `[sentence]`, then the formula `remark` and a pointer to any warnings.

    `lives` is true where the results are lives even if every unit failed. With `covers`, a
    second paragraph says what the verdict covers.
    """
    passed = sheet.working(f'{rows["Verdict"]}="PASS"', "passed")
    counted = f'{rows["Kind"]}="pass_fail"'
    ends = (sheet.working(f'IF({counted},"",{end})') for end in (LIMITS.lower, LIMITS.upper))
    # Under an upper limit, a value known only to be above a bound is a gauge's reading.
    lives = f'AND(OR({lives},{rows["Kind"]}="lives"),[upper]="")'
    figures = "[Reliability]", rows["Confidence"], rows["Required confidence"]
    scope = '"all units"'
    for model, units in _SCOPES.items():
        scope = f'IF({rows["Model"]}="{model}","{units}",{scope})'
    sentence = conclusion(passed, Limits(*ends), *figures, lives, scope)
    sheet.working(f'IFERROR(IF({rows["Verdict"]}="","",{sentence}),"")', "sentence")
    words = f"[sentence]&{remark}&[see_warnings]"
    sheet.verdict(
        rows["Verdict"],
        words,
        good=passed,
        bad="TRUE",
        withheld=withheld,
        lines=4 if covers else 3,
        under=rows["Covers"] if covers else None,
    )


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

    reliability, required = rows["Reliability supported"], rows["Required confidence"]
    achieved = sheet.answer(strict(rows["Confidence"]), "Achieved")
    others = rows["Lots to come confidence"]
    to_come = say("For lots to come it is {figure}.", figure=achieved_text(others, required))
    decimals = f"MIN(10,MAX(4,2-INT(LOG10(MAX(1E-12,1-{reliability})))))"
    share = styles.FIGURE | {"num_format": styles.PERCENT}
    return Supported(
        limit(low, "[lower]", ""),
        limit(high, "[upper]", "-"),
        Words(f'=IF({reliability}="","none",ROUNDDOWN({reliability},{decimals}))', share),
        Words("=" + achieved_text(achieved, required), styles.FIGURE | {"bold": True}),
        Words("=" + rows["Distribution"], styles.FIGURE, key="Decided_by"),
        sheet.working(f'IF({others}="","",IF({rows["Model"]}="lots",{to_come},""))'),
        as_asked,
    )


def kinder_shape(sheet: Sheet, rows: Rows, names: Iterable[str] = FAMILIES) -> str:
    """A formula for a note, or "": with no shape named the data fail, but pass under one."""
    shapes = {FAMILIES[name].title: shape_word(name) for name in names}
    required, offers = rows["Required confidence"], []
    for title, word in shapes.items():
        own = rows[f"{title} confidence"]
        offer = say(f", {word} ({{figure}})", figure=confidence_text(own))
        passes = f"AND(N({rows[f'{title} plausible']})=1,N({own})>={required})"
        offers.append(sheet.working(f'IFERROR(IF({passes},{offer},""),"")'))
    named = by_family("[Distribution]", lambda _: "TRUE", f"[Distribution]={_COUNTED}")
    listed = sheet.working(f"MID({'&'.join(offers)},3,99)")
    note = say(
        "These data would pass if the shape were known to be: {listed}. Choose a distribution only "
        "if your standard or earlier results call for it, never to get a pass.",
        listed=listed,
    )
    return f'IF(AND(NOT({named}),NOT([passed]),{listed}<>""),{note},"")'


def lives_as_dimensions(rows: Rows) -> str:
    """A formula for a warning, or "": unfailed units above a lower limit, said to be dimensions."""
    said = f"[Distribution]={quoted(DISTRIBUTION_TITLES[MEASUREMENT])}"
    warning = quoted(
        f'These results look like lives. If they are, choose "{DISTRIBUTION_TITLES[UNKNOWN]}": it '
        "allows for early failures, which a dimension does not have."
    )
    failures = f"N({rows['Failures']})"
    lives = f'{failures}>0,{failures}<N({rows["Units"]}),[lower]<>""'
    # Where the Weibull decides, the other choice would change nothing.
    lives += f",{rows['Distribution']}<>{quoted(WEIBULL.title)}"
    return f'IF(AND({said},{lives}),{warning},"")'


def data_and_why(sheet: Sheet, rows: Rows) -> None:
    """What was tested, and why that distribution decides."""
    kind, misses = rows["Kind"], rows["Misses"]
    which = 'IF(COUNT([lower],[upper])=2,"a limit","the limit")'
    how_many = f'IF({misses}=0," None was"," "&{number(misses)}&IF({misses}=1," was"," were"))'
    by_shape = f"AND({misses}=0,NOT([passed]),{rows['Distribution']}<>{_COUNTED})"
    yet = f'IF({by_shape},", but too many untested units could.",".")'
    text = say(
        "Data: {data}.{missed} {why}",
        data=rows["Data"],
        missed=f'IF({kind}="pass_fail","",{how_many}&" seen to miss "&{which}&{yet})',
        why=rows["Why"],
    )
    sheet.text("=" + text, styles.TEXT | styles.TOP, lines=3, key="Why")

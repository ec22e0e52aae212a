"""A requirement as an analyst states it, beside what the data support. No add-in is needed."""

from collections.abc import Sequence
from dataclasses import dataclass

from weibull_evidence.stats.core.family import DISTRIBUTION_TITLES, NOT_SURE
from weibull_evidence.workbooks.kit import inputs, styles
from weibull_evidence.workbooks.kit.formulas import confidence_text, number, optional, say
from weibull_evidence.workbooks.kit.grid import Area, Value
from weibull_evidence.workbooks.kit.inputs import Kind
from weibull_evidence.workbooks.kit.sheet import Item, Sheet, Words
from weibull_evidence.workbooks.plots.frame import Limits

# The columns of a page to sign. The first three are its left half.
PAGE_WIDTHS = (116, 122, 140, 134, 244)
DISTRIBUTIONS = tuple(DISTRIBUTION_TITLES.values())
WHAT_MEASURED = "What did you measure?"
LIMITS = Limits("[lower]", "[upper]")
UNIT = 'IF([Unit]="",""," "&[Unit])'
BRACKETED_UNIT = 'IF([Unit]="",""," ("&[Unit]&")")'
PERCENT_SLIP = (
    "Of the results and a limit, one is a percentage and the other a plain number. Type both with "
    "a % sign, such as 6.2% and 5%, or both without."
)
PROMPTS = {
    "At_least": "The lower limit. Leave it empty if there is none.",
    "At_most": "The upper limit. Leave it empty if there is none.",
    "Reliability": "The share of all units that must comply, such as 99%.",
    "Required": "How sure you must be of that share, such as 95%.",
    "Distribution": "A size, weight or gauge reading is a dimension or reading. The time, cycles "
    "or load at which a unit fails is a life or strength. Name a shape only if your standard or "
    "earlier results call for it.",
}


@dataclass(frozen=True)
class Asked:
    """What the inputs hold when the sheet opens, and the `choices` of distribution."""

    lower: float | None
    upper: float | None
    reliability: float
    confidence: float | None
    distribution: str = DISTRIBUTIONS[0]
    choices: tuple[str, ...] = DISTRIBUTIONS


@dataclass(frozen=True)
class Supported:
    """What stands beside each input. `remark` is a formula for a note on the confidence.

    `only_met` is true where the limits read "met", with no figure.
    """

    lower: Item
    upper: Item
    reliability: Item
    confidence: Item
    distribution: Item
    remark: str = '""'
    only_met: str = "FALSE"


def requirement(
    sheet: Sheet,
    asked: Asked,
    supported: Supported,
    *,
    only_while: str | None = None,
    confidence_needed: str = "TRUE",
) -> None:
    """The inputs `[At_least]`, `[At_most]`, `[Reliability]`, `[Required]` and `[Distribution]`.

    The page has `PAGE_WIDTHS`. `[lower]` and `[upper]` are the limits, or "". The caller checks
    that there is one, since pass/fail data need none. `only_while` is for an example's limits.
    """
    row = sheet.take(1).row
    small = styles.SECTION | styles.RIGHT | {"font_size": 10}
    sheet.place(Area(row, 1, 1, 2), "Requirement", styles.SECTION)
    sheet.place(Area(row, 3), "Required", small)
    sheet.place(Area(row, 4), "The data support", small)
    sheet.place(Area(row, 5), None, styles.SECTION)

    def line(
        label: str, key: str, value: Value, kind: Kind, shown: Item, note: str, needed: str = "TRUE"
    ) -> None:
        is_limit = kind is inputs.NUMBER
        row = sheet.take(1).row
        words = "=" + say(label + "{unit}", unit=BRACKETED_UNIT) if is_limit else label
        sheet.place(Area(row, 1, 1, 2), words, styles.TEXT | styles.RULED)
        example = only_while if is_limit else None
        valid = sheet.entry(
            Area(row, 3),
            label,
            key,
            value,
            kind,
            needed=needed,
            only_while=example,
            prompt=PROMPTS[key],
        )
        sheet.highlights.append((Area(row, 3), f"NOT({valid})", styles.BAD))
        sheet.put(shown, Area(row, 4))
        sheet.put(Words("=" + note, styles.NOTE | styles.INDENT), Area(row, 5))

    for label, key, value, shown in (
        ("At least", "At_least", asked.lower, supported.lower),
        ("At most", "At_most", asked.upper, supported.upper),
    ):
        met = '"The two limits pass as they stand."'
        note = f'IF({supported.only_met},{met},"The tightest limit that would pass.")'
        note = f'IF([{key}]="","",{note})'
        line(label, key, value, inputs.NUMBER, shown, note, "FALSE")
    line(
        "Reliability",
        "Reliability",
        asked.reliability,
        _share(asked.reliability),
        supported.reliability,
        '"The greatest share that would pass."',
    )
    line(
        "Confidence",
        "Required",
        asked.confidence,
        _share(asked.confidence),
        supported.confidence,
        f'IF({supported.remark}="","In the limits and share required.",{supported.remark})',
        confidence_needed,
    )
    line(
        WHAT_MEASURED,
        "Distribution",
        asked.distribution,
        inputs.choice(*asked.choices, unlisted=(NOT_SURE,)),
        supported.distribution,
        '"The distribution that decides."',
    )
    sheet.working(optional("[At_least]"), "lower")
    sheet.working(optional("[At_most]"), "upper")
    sheet.check(
        "AND(COUNT([lower],[upper])=2,[lower]>=[upper])",
        '"At least" must be below "At most". Swap them, or clear the one that does not apply.',
    )


def percent_slip(result: str, largest: str, limits: Sequence[str]) -> str:
    """A formula for whether the cell `result` or a far limit's is a percentage, but not both.

    A function gets 6.2% as 0.062, so only the sheet can see it. Not every spreadsheet can.
    """

    def is_percent(cell: str) -> str:
        return f'IFERROR(LEFT(CELL("format",{cell}))="P",FALSE)'

    def slips(limit: str) -> str:
        asked, found = f"ABS(SUM({limit}))", f"ABS(SUM({largest}))"
        bare_limit = f"AND({asked}>MIN(1,2*{found}),NOT({is_percent(limit)}))"
        bare_results = f"AND({asked}>0,{found}>2*{asked},{found}>1,{is_percent(limit)})"
        return f"IF({is_percent(result)},{bare_limit},{bare_results})"

    return f"OR({','.join(map(slips, limits))})"


def refuse_percent_slip(sheet: Sheet, result: str, largest: str) -> None:
    sheet.check(percent_slip(result, largest, ["[At_least]", "[At_most]"]), PERCENT_SLIP)


def _share(given: float | None) -> Kind:
    """A share of 1% or less is taken for a slip in typing, unless the sheet was made with one."""
    return inputs.ANY_SHARE if given is not None and given <= 0.01 else inputs.PROBABILITY


def conclusion(
    passed: str,
    limits: Limits,
    reliability: str,
    achieved: str,
    required: str,
    lives: str = "FALSE",
    scope: str = '"all units"',
) -> str:
    """The verdict as a sentence in the sheet's `[Unit]`. Each argument is a cell or a number.

    Units "last" to a lower limit if `lives` is true, and otherwise "reach" it. `scope` says
    which units.
    """
    low, high = number(limits.lower, 12), number(limits.upper, 12)
    verb = f'IF({lives},"last","reach")'
    one = f'IF({limits.lower}="","measure at most "&{high},{verb}&" at least "&{low})&{UNIT}'
    two = f'"between "&{low}&" and "&{high}&{UNIT}'
    given = f'({limits.lower}<>"")+({limits.upper}<>"")'
    return say(
        "The data {show} that {share} or more of {scope} {comply}. The confidence is "
        "{achieved}, and {required} is required.",
        show=f'IF({passed},"show","do not show")',
        scope=scope,
        share=_asked_percent(reliability),
        comply=f'CHOOSE(1+{given},"pass the test",{one},"measure "&{two})',
        achieved=achieved_text(achieved, required),
        required=_asked_percent(required, f"2,{_telling_digits(achieved, required)}"),
    )


def achieved_text(achieved: str, required: str) -> str:
    """The confidence reached, in the one form that it has on a page."""
    return confidence_text(achieved, _telling_digits(achieved, required), required=required)


def _telling_digits(achieved: str, required: str) -> str:
    """Enough decimals that a near miss never reads as the figure required."""
    return f"MIN(10,-INT(LOG10(MAX(1E-12,ABS({achieved}-{required}))))-2)"


def _asked_percent(share: str, decimals: str = "4") -> str:
    """A typed share as text: never "over" or "under", as `percent` may give a calculated one."""
    telling = f"-INT(LOG10(MIN({share},1-{share})))"
    return f'ROUND(100*({share}),MAX({decimals},{telling}))&"%"'

"""Reasons to doubt an answer. They bring a warning, and never change the verdict."""

from weibull_evidence.stats.core.questions import LOWER
from weibull_evidence.workbooks.no_add_in.method.plotting import of_paper
from weibull_evidence.workbooks.no_add_in.method.reading import first_cell_with
from weibull_evidence.workbooks.no_add_in.method.shapes import (
    SHAPES,
    TITLES,
    WEIBULL,
    Shape,
    each_shape,
    first_least,
    of_shape,
    title_of,
)
from weibull_evidence.workbooks.no_add_in.method.workings import Workings

FAR_REACH = 10
LEAST_CHECKED = 5
_LONE_GAP = 3
_LONE_AMONG = 8
_FITTED = "IF([settled],NOT([by_count]),FALSE)"


def doubts(workings: Workings) -> None:
    workings.section(
        "Look for reasons to doubt the answer",
        "These bring a warning, and never change the verdict. The fit of complete data is tested "
        "by Anderson and Darling's statistic, with Stephens's corrections and 5% points.",
        TITLES,
    )
    step = workings.step
    each_shape(
        workings,
        "Anderson-Darling",
        "misfit",
        _anderson_darling,
        when="AND([fit_checked],[~counts])",
    )
    each_shape(
        workings,
        "It fits",
        "fits",
        lambda shape: f"IF(AND([fit_checked],ISNUMBER([~misfit])),{_passes(shape)},FALSE)",
        when="",
    )
    step(
        "The fit is tested",
        "fit_checked",
        f"AND({_FITTED},[failures]=[units],[units]>={LEAST_CHECKED})",
    )
    fitting = ",".join(shape.own("[~fits]") for shape in SHAPES)
    step("No shape fits", "poor_fit", f"AND([fit_checked],NOT(OR({fitting})))")

    passed = f"AND({_FITTED},[passed])"
    short = "IF([~plausible],IFERROR([~standing]<[enough],FALSE),FALSE)"
    each_shape(workings, "Plausible, and falls short", "short", short, when="")
    worst = first_least("[~evidence]", "[~short]")
    step("After a pass, the place of the worst", "rival_number", f"IF({passed},{worst},0)")
    step("That shape", "rival", title_of("[rival_number]", ""))
    own = of_shape("[rival_number]", "[~standing]")
    step("Its confidence", "rival_confidence", own, when="[rival_number]>0")
    suited = ",".join(shape.own("IF([~dimension],[~standing],1)") for shape in SHAPES)
    step(
        "After a fail, the confidence of a dimension",
        "as_dimension",
        f'IFERROR(IF(MIN({suited})>=[enough],MIN({suited}),""),"")',
        "If that would pass.",
        f"AND({_FITTED},[any_shape],NOT([passed]),[contradicted]=FALSE)",
    )
    many = f"IF({passed},[seen]>[units]*(1-[Reliability]),FALSE)"
    step("A pass with more misses than allowed", "many_misses", many)

    for end, limit, asked, key in (
        ("lower", "[At_least]", "(1-[Reliability])", "low"),
        ("upper", "[At_most]", "[Reliability]", "high"),
    ):
        below = of_paper(f"[~{key}]-[~location]")
        step(
            f"Fitted z at the {end} limit",
            f"{end}_z",
            f"IFERROR({below},-99)",
            when=f"AND({_FITTED},[has_{end}])",
        )
        share = _share_below(f"[{end}_z]")
        when = f"ISNUMBER([{end}_z])"
        step("Fitted share below it", f"{end}_share", share, when=when)
        step(
            "Reach of that limit", f"{end}_reach", _reach(limit, asked, f"[{end}_share]"), when=when
        )
    note = f"How many times further into a tail than the data. {FAR_REACH} brings a warning."
    step("Reach of the requirement", "reach", "MAX(1,[lower_reach],[upper_reach])", note, _FITTED)
    when = f"AND({_FITTED},[has_lower],[largest]>0)"
    step(
        "Lower limit / largest value",
        "beyond",
        "[At_least]/[largest]",
        "Over 2 brings a warning.",
        when,
    )
    step(
        "The values could be dates",
        "maybe_dates",
        "AND([smallest]>40000,[largest]<50000,[decimals]=0)",
        "Whole numbers that a spreadsheet would show as the years 2009 to 2036.",
    )
    _lone_value(workings)


def _lone_value(workings: Workings) -> None:
    """An end value far from all the rest, as a slip of the decimal point leaves it."""
    step = workings.step
    when = f"AND({_FITTED},[failures]>={_LONE_AMONG})"
    step("Second lowest result", "second_lowest", "SMALL([data_failure],2)", when=when)
    step("Second highest result", "second_highest", "LARGE([data_failure],2)", when=when)
    low, high = "MIN([data_failure])", "[last_failure]"
    next_low, next_high = "[second_lowest]", "[second_highest]"
    alone_low = f"AND({high}>{next_low},{next_low}-{low}>{_LONE_GAP}*({high}-{next_low}))"
    by_ratio = f"LN({high}/{next_high})>{_LONE_GAP}*LN({next_high}/{low})"
    by_gap = f"{high}-{next_high}>{_LONE_GAP}*({next_high}-{low})"
    alone_high = f"AND({next_high}>{low},IF([positive],{by_ratio},{by_gap}))"
    step(
        "A result far from the rest",
        "lone",
        f'IF({alone_low},{low},IF({alone_high},{high},""))',
        f"Its gap is over {_LONE_GAP} times their whole range. A high one is judged on a log "
        "scale, since lives are skewed.",
        when,
    )
    cell = first_cell_with("[lone]", "[data_failure]")
    step("Its cell", "lone_cell", cell, when="ISNUMBER([lone])")


def _share_below(z: str) -> str:
    return of_paper(lambda shape: shape.tail(z, LOWER))


def _anderson_darling(shape: Shape) -> str:
    """The normal's tables are for the standard deviation with divisor N - 1."""
    z = f"(({shape.transformed('[ranked_value]')}-[~centre])/[~scale]-[~location])"
    below, above = shape.log_tails(z if shape is WEIBULL else f"({z}*SQRT(1-1/[units]))")
    terms = f"(2*[ranked_rank]-1)*{below}+(2*[units]+1-2*[ranked_rank])*{above}"
    return f"-[units]-SUMPRODUCT(([ranked_rank]<=[units])*({terms}))/[units]"


def _passes(shape: Shape) -> str:
    if shape is WEIBULL:
        return "[~misfit]*(1+0.2/SQRT([units]))<=0.757"
    return "[~misfit]*(1+0.75/[units]+2.25/[units]^2)<=0.752"


def _reach(limit: str, asked: str, fitted: str) -> str:
    """As `stats.checks.diagnostics.check_reach`."""
    share = f"MIN({asked},{fitted})"
    return (
        f"IF(AND({limit}<MIN([data_failure]),{asked}<[first_fraction]),"
        f"[first_fraction]/MAX({asked},{fitted}),"
        f"IF(AND({limit}>[largest],{asked}>[last_fraction]),"
        f"MAX({share}/[last_fraction],(1-[last_fraction])/MAX(1-{share},1E-16)),1))"
    )

"""The page's sentences as formulas. Those with no figure in them are the package's own."""

from itertools import combinations

from weibull_evidence.stats.core.finding import noted
from weibull_evidence.words.findings import sentence
from weibull_evidence.workbooks.kit.formulas import confidence_text, number, quoted, say
from weibull_evidence.workbooks.kit.sheet import Sheet
from weibull_evidence.workbooks.no_add_in.method.doubts import FAR_REACH, LEAST_CHECKED
from weibull_evidence.workbooks.no_add_in.method.reading import DIMENSION
from weibull_evidence.workbooks.no_add_in.method.shapes import SHAPES

COVERS = quoted("Each row is taken as a separate unit, typical of production.")
_RIVAL_CONFIDENCE = confidence_text("[w_rival_confidence]", required="[Required]")


def _package(code: str, **figures: object) -> str:
    return quoted(sentence(noted(code, **figures)))


def _counted(count: str, noun: str) -> str:
    return f'{count}&" {noun}"&IF({count}=1,"","s")'


def _shape_word(title: str) -> str:
    return f'IF({title}="Weibull",{title},LOWER({title}))'


def data() -> str:
    """As `words.terms.data_words`."""
    outcomes = f'{_counted("[w_units]", "unit")}&", of which "&[w_passes]&" passed"'
    suspensions = _counted("([w_units]-[w_failures])", "suspension")
    lives = f'{_counted("[w_failures]", "failure")}&", "&{suspensions}'
    measured = _counted("[w_units]", "measurement")
    return f"IF([w_numbers]=0,{outcomes},IF([w_failures]<[w_units],{lives},{measured}))"


def why(sheet: Sheet) -> str:
    """Why that distribution decides. The sentence for each case stands in a table of workings."""
    cases = {
        f"{shape.title} {'0' * len(SHAPES)}": noted("shape_chosen", shape=shape.name, slope=None)
        for shape in SHAPES
    }
    for size in range(1, len(SHAPES) + 1):
        for plausible in combinations(SHAPES, size):
            flags = "".join(str(int(shape in plausible)) for shape in SHAPES)
            names = [shape.name for shape in plausible]
            for shape in plausible:
                found = noted("least_shape", shape=shape.name, plausible=names, poor=False)
                cases[f"{shape.title} {flags}"] = found
    for shape in SHAPES:
        found = noted("least_shape", shape=shape.name, plausible=[shape.name], poor=True)
        cases[f"{shape.title} poor"] = found
    sheet.working_column(list(cases), "why_cases")
    sheet.working_column([sentence(found) for found in cases.values()], "why_sentences")
    flags = "&".join(f"IF(AND([w_any_shape],[w_{shape.name}_counts]),1,0)" for shape in SHAPES)
    case = f'[w_decider]&" "&IF(AND([w_any_shape],[w_poor_fit]),"poor",{flags})'
    fitted = f"INDEX([why_sentences],MATCH({case},[why_cases],0))"
    none, few = (_package("no_fit_counted", failures=failures) for failures in (0, 1))
    return (
        f"IF([w_numbers]=0,{_package('pass_fail_counted')},"
        f'IF([Distribution]="Count only",{_package("count_chosen")},'
        f"IF([w_by_count],IF([w_failures]=0,{none},{few}),{fitted})))"
    )


def next_step(sheet: Sheet) -> str:
    done = (
        'IF([warning_count]=0,"No more testing is needed.","No more testing is needed, if the '
        'warnings can be answered. Read them before you sign.")'
    )
    more = say(
        "To pass, test {units} more {noun} with no miss.",
        units=number("[w_further]"),
        noun='IF([w_further]=1,"unit","units")',
    )
    unlikely = _package("unlikely_to_pass")
    plan = quoted(" compliance.xlsx can say how many more.")
    later = f'{_package("may_pass_later")}&IF(COUNT([lower],[upper])=1,{plan},"")'
    slip = say("First check cell [w_lone_cell], which is far from all the other results.")
    after_fail = (
        f"IF([w_contradicted],{_package('too_many_misses')},"
        f"IF([w_by_count],IF(ISNUMBER([w_further]),{more},{unlikely}),"
        f"IF([w_confidence]>0.5,{later},{unlikely})))"
    )
    as_dimension = say(
        " Only the Weibull's long low tail fails. If this is no strength or life, choose "
        f'"{DIMENSION}": it passes at {{confidence}}.',
        confidence=confidence_text("[w_as_dimension]", required="[Required]"),
    )
    after_fail += f'&IF([w_as_dimension]="","",{as_dimension})'
    advice = sheet.working(
        f'IF([w_settled],IF([w_passed],{done},IF([w_lone_cell]="",{after_fail},{slip})),"")'
    )
    return f'"Next step: "&{advice}'


def warnings() -> dict[str, str]:
    """By the package's code, a formula for each warning that is "" while it does not apply."""
    shape = _shape_word("[w_decider]")
    missed = "[w_seen] of [w_units] units missed the limit"
    far = (
        "Far beyond the data: {how}. Out there the answer rests on the {shape} shape alone. "
        "Support that shape with field data, or test more."
    )
    reach = say("the requirement reaches {n} times further into the tail", n=number("[w_reach]", 2))
    beyond = say("the limit is {n} times the largest result", n=number("[w_beyond]", 3))
    found = {
        "contradicted": (
            "[w_overruled]",
            say(
                f"The results contradict a pass: {missed}, too many to be chance. The fitted shape "
                "says otherwise, so it is overruled. Check the data."
            ),
        ),
        "many_misses": (
            "[w_many_misses]",
            say(
                f"The results contradict this pass in part: {missed}. That is more than the "
                "requirement allows, though it could be chance. Check the data before you sign."
            ),
        ),
        "other_shape_fails": (
            'AND([w_rival]<>"",NOT([w_dimension]))',
            say(
                "This pass depends on the shape. The data could as well be {shape}, and then the "
                "confidence is only {confidence}. Unless you know the shape, say what you measured "
                "instead.",
                shape=_shape_word("[w_rival]"),
                confidence=_RIVAL_CONFIDENCE,
            ),
        ),
        "outlier": (
            '[w_lone_cell]<>""',
            say(
                "Cell [w_lone_cell] is far from all the other results. Check it for a typing or "
                "test error. If it is real, keep it and find its cause."
            ),
        ),
        "poor_fit": (
            "[w_poor_fit]",
            say(
                "Poor fit for {shapes} (Anderson-Darling, 5% level). Look on the plot for an "
                "outlier, mixed groups, coarse rounding, or unfailed units with no S.",
                shapes=f'IF([w_any_shape],"every shape","the "&{shape}&" shape")',
            ),
        ),
        "far_tail": (f"N([w_reach])>={FAR_REACH}", say(far, how=reach, shape=shape)),
        "far_limit": (
            f"AND(N([w_reach])<{FAR_REACH},N([w_beyond])>2)",
            say(far, how=beyond, shape=shape),
        ),
        "timed_test": ("AND(NOT([w_by_count]),N([w_allowance])>0)", _package("timed_test")),
        "units_left_out": (
            "AND([w_by_count],[w_left_out]>0)",
            say(
                "The count leaves out {units} taken off test short of the limit. Run them on to "
                "the limit, or give compliance.xlsx a known Weibull slope.",
                units=_counted("[w_left_out]", "unit"),
            ),
        ),
        "doubtful_misses": (
            "AND([w_by_count],[w_doubtful]>0)",
            say(
                "The count takes {units} as missing the limit because the result could lie on "
                "either side of it. Measure them, if you can.",
                units=_counted("[w_doubtful]", "unit"),
            ),
        ),
        "weak_requirement": ("MIN([Required],[Reliability])<0.5", _package("weak_requirement")),
        "maybe_dates": ("[w_maybe_dates]", _package("maybe_dates")),
    }
    return {
        code: f'IF([w_settled],IF({applies},{words},""),"")'
        for code, (applies, words) in found.items()
    }


def dimension_only() -> str:
    """A note on a pass that a life or a strength would not get."""
    words = say(
        "This pass holds for a dimension or a reading, and not for a strength or a life, where a "
        "longer low tail would leave {confidence}.",
        confidence=_RIVAL_CONFIDENCE,
    )
    return f'IF(AND([w_dimension],[w_rival]<>""),{words},"")'


def unchecked() -> str:
    """A note where the fit of the shape could not be tested."""
    no_fit = quoted(
        "The shape is assumed, so see that the points follow the line. Here a test of it takes "
        f"{LEAST_CHECKED} results or more, with no status S."
    )
    return f'IF([w_settled],IF(OR([w_by_count],[w_fit_checked]),"",{no_fit}),"")'


def not_found() -> str:
    """A note where the page says "none" only because a search did not settle."""
    missing = (
        'OR([w_reliability_supported]="",AND([w_has_lower],[w_lower_supported]=""),'
        'AND([w_has_upper],[w_upper_supported]=""))'
    )
    words = quoted(
        'Where the data support "none", these workings found no figure. compliance.xlsx may.'
    )
    return f'IF([w_settled],IF(AND(NOT([w_by_count]),{missing}),{words},""),"")'

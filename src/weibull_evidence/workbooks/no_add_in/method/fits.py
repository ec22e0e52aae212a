"""Fit each shape by maximum likelihood, and see which of them the data leave plausible."""

from weibull_evidence.stats.exact.allowance import FAILURE_HASTE, FULL_AT_LAG, POWER_DELAY
from weibull_evidence.stats.fit.families import CLEAR_OF_ZERO, PLAUSIBLE_ODDS, WEIBULL_ODDS
from weibull_evidence.workbooks.no_add_in.method.search import Search
from weibull_evidence.workbooks.no_add_in.method.shapes import (
    LOGNORMAL,
    NORMAL,
    SHAPES,
    TITLES,
    WEIBULL,
    Shape,
    each_shape,
    power_sum,
)
from weibull_evidence.workbooks.no_add_in.method.workings import Workings

_WEIBULL_FITS = "[weibull_fitted]"


def weibull_slope(workings: Workings) -> None:
    workings.section(
        "Find the Weibull slope",
        "The likeliest slope b solves b x (A - M) = 1. M is the failures' mean of ln(value / "
        "largest), and A is the same mean over all units, each weighted by (value / largest)^b.",
    )
    mean = "SUMPRODUCT([data_failed],[data_log])/[failures]"
    workings.step("M", "mean_log", mean, "Never above 0, so no power overflows.", _WEIBULL_FITS)
    workings.step("Least possible ln b", "least_slope", "-LN(-[mean_log])", "", _WEIBULL_FITS)
    slope = "EXP([@trial])"
    search = Search(
        "slope_search",
        ("Trial ln b", "A"),
        lambda _: f"{power_sum(slope, '[data_log]')}/{power_sum(slope)}",
        miss=f"{slope}*([@figure]-[mean_log])-1",
        start="[least_slope]+0.5",
        pace="0.5",
        ends=("[least_slope]", "[least_slope]+LN(2+LN([units]))"),
        trials=12,
        tolerance=1e-7,
    )
    words = "Each row tries a slope. The miss is b x (A - M) - 1, and the last trial is the answer."
    where = search.lay_out(workings, "The Weibull slope", words, _WEIBULL_FITS)
    workings.step("Slope b", "slope", f"EXP({search.root()})", where, _WEIBULL_FITS)
    note = "The powers are (value / largest)^b, of failures and suspensions alike."
    total = f"LN({power_sum('[slope]')})"
    workings.step("ln of the sum of powers", "fitted_sum", total, note, _WEIBULL_FITS)


def late_stop(workings: Workings) -> None:
    workings.section(
        "Allow for a test stopped by the clock",
        "The method is exact for a test that ends at a failure. One that ran on gets an allowance: "
        "one more power of the slope, and half a failure against a lower limit. A test stopped "
        "just after its last failure gets only a part of it.",
    )
    lag = "[largest]/[last_failure]-1"
    workings.step("Lag", "lag", lag, "Largest value / last failure - 1.", _WEIBULL_FITS)
    expected = (
        "[failures]*SUMPRODUCT([data_unit]*([data_value]>[last_failure])*(EXP([slope]*[data_log])"
        "-EXP([slope]*LN([last_failure]/[largest]))))/EXP([fitted_sum])"
    )
    note = "By the fit, in the running time after the last failure."
    workings.step("Failures expected in the lag", "expected", expected, note, _WEIBULL_FITS)
    share = f"MIN(1,MAX([expected],[lag]/{FULL_AT_LAG}))"
    note = f"All of it from one expected failure, or a lag of {FULL_AT_LAG:.0%}."
    workings.step("Share of the allowance", "allowance", share, note, _WEIBULL_FITS)
    note = f"The share to the power {POWER_DELAY}, since this part favours a pass."
    workings.step("Extra power", "extra_power", f"[allowance]^{POWER_DELAY}", note, _WEIBULL_FITS)
    allowed = f"[failures]+MIN(1,{FAILURE_HASTE}*N([allowance]))/2"
    workings.step("Failures against a lower limit", "failures_allowed", allowed)


def fits(workings: Workings) -> None:
    workings.section(
        "Fit each shape",
        "Maximum likelihood. The Weibull and the lognormal are fitted to ln(value / largest), and "
        "the normal to the values. The last two need data with no suspensions.",
        TITLES,
    )
    each_shape(workings, "Can be fitted", "fitted", _can_fit, when="")
    each_shape(
        workings, "Centre", "centre", _centre, "The mean. For the Weibull, the largest value."
    )
    each_shape(
        workings, "Scale", "scale", _scale, "1 / b, or the standard deviation with divisor N."
    )
    each_shape(
        workings,
        "Location",
        "location",
        lambda shape: "[fitted_sum]-LN([failures])" if shape is WEIBULL else "0",
        "In scales above the centre. For the Weibull, the characteristic value.",
    )
    each_shape(workings, "ln likelihood", "likelihood", _log_likelihood)
    each_shape(
        workings,
        "In the running",
        "rival",
        lambda shape: (
            f"IF([~fitted],OR(NOT([positive]),[~centre]>={CLEAR_OF_ZERO}*[~scale]),FALSE)"
            if shape is NORMAL
            else "[~fitted]"
        ),
        f"For positive data, the normal must lie {CLEAR_OF_ZERO} standard deviations above 0.",
        when="",
    )
    best = ",".join(shape.own("IF([~rival],[~likelihood],-1E+300)") for shape in SHAPES)
    each_shape(
        workings,
        "Plausible",
        "plausible",
        f"IF([~rival],[~likelihood]>=MAX({best})-LN({PLAUSIBLE_ODDS}),FALSE)",
        f"At least 1/{PLAUSIBLE_ODDS} as likely as the best.",
        when="",
    )
    preferred = (
        f"[weibull_likelihood]-MAX([lognormal_likelihood],[normal_likelihood])>=LN({WEIBULL_ODDS})"
    )
    each_shape(
        workings,
        "Suits a dimension",
        "dimension",
        lambda shape: (
            f"IF(AND([~plausible],[normal_rival]),{preferred},[~plausible])"
            if shape is WEIBULL
            else "[~plausible]"
        ),
        f"The Weibull does only if it is {WEIBULL_ODDS} times as likely as both others, or the "
        "normal is out of the running.",
        when="",
    )
    each_shape(
        workings,
        "Must pass",
        "counts",
        lambda shape: (
            "IF([dimension],[~dimension],IF([any_shape],[~plausible],"
            f'AND([~fitted],[Distribution]="{shape.title}")))'
        ),
        "The shape that you chose, or else every plausible one that suits what you measured.",
        when="",
    )


def _can_fit(shape: Shape) -> str:
    needs = ["[Inputs_ok]", "[varied]"]
    if shape.logged:
        needs.append("[positive]")
    if shape is not WEIBULL:
        needs.append("[failures]=[units]")
    return f"AND({','.join(needs)})"


def _centre(shape: Shape) -> str:
    if shape is WEIBULL:
        return "0"
    return "SUM([data_log])/[units]" if shape is LOGNORMAL else "AVERAGE([data_value])"


def _scale(shape: Shape) -> str:
    if shape is WEIBULL:
        return "1/[slope]"
    if shape is LOGNORMAL:
        return "SQRT(SUMPRODUCT([data_unit],[data_log]-[~centre],[data_log]-[~centre])/[units])"
    return "SQRT(DEVSQ([data_value])/[units])"


def _log_likelihood(shape: Shape) -> str:
    """At the maximum, the mean of z^2, or of exp(z) over the failures' number, is 1."""
    standard = "[slope]*[mean_log]-[~location]-1" if shape is WEIBULL else "-(1+LN(2*PI()))/2"
    stretch = "-[mean_log]-LN([largest])" if shape.logged else ""
    return f"[failures]*({standard}-LN([~scale]){stretch})"

"""The sentences on patterns in the data that an engineer would notice, by code."""

from collections.abc import Callable

from weibull_evidence.stats.core.phrases import counted, figure


def _groups_differ(column: str, flag: str, lots: bool) -> str:
    fix = f"Use {flag} for a verdict on each." if flag else "Judge each group by itself."
    fix = "Check that each lot passes by itself, in the table of lots." if lots else fix
    return f"The groups under {column} differ, so a verdict on them all may fit none. {fix}"


PATTERN_SENTENCES: dict[str, Callable[..., str]] = {
    "groups_differ": _groups_differ,
    "two_populations": lambda survivors, last, longest: (
        f"The data look like two populations: failures stop at {figure(last)}, yet "
        f"{counted(survivors, 'unit')} ran on, up to {figure(longest)}. One line through both is "
        "flatter, which can lower the confidence. Find what sets the failed units apart."
    ),
    "zero_reading": lambda place, below: (
        f"{place}: a reading of 0 is taken as below {below:.15f}".rstrip("0")
        + ", half the last digit, so that skewed shapes are weighed too."
    ),
    "unmarked_run_outs": lambda units, value: (
        f"The {units:,} largest values are all {value:.12g} and are taken as exact. If they are "
        "run-outs that had not failed, or are off the gauge's scale, write each as "
        f"{value:.12g}+ or give it the status S."
    ),
    "inspection_times": lambda units, times, earlier, later: (
        f"{counted(units, 'failure')} fall on only {counted(times, 'value')}, as inspection times "
        "do. Taken as exact, those overstate the lives. If a unit was good at "
        f"{earlier:.12g} and found failed at {later:.12g}, write {earlier:.12g}..{later:.12g}."
    ),
}

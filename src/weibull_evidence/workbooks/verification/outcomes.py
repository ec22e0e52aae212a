"""What stands beside a requirement: its verdict's colour, and the title of its main warning."""

from collections.abc import Callable
from dataclasses import replace

from weibull_evidence.workbooks.kit import styles
from weibull_evidence.workbooks.kit.grid import Area, Grid

# What a row has room to say of a warning, by its code. The Details sheet has the sentence.
WARNING_TITLES = {
    "other_reading": "Do the statuses mean this?",
    "ambiguous_status": "Do the statuses mean this?",
    "poor_fit": "The shape fits poorly.",
    "no_shape_fits": "No shape fits well.",
    "far_tail": "Far beyond the data.",
    "far_limit": "Far beyond the data.",
    "outlier": "An outlier drives the answer.",
    "contradicted": "Too many units missed.",
    "many_misses": "Units missed the limit.",
    "other_shape_fails": "Fails with another shape.",
    "timed_test": "Timed test: approximate.",
    "units_left_out": "Short tests are left out.",
    "doubtful_misses": "Doubtful units count as misses.",
    "weak_requirement": "Asks for less than 50%.",
    "unmarked_run_outs": "Run-outs not marked?",
    "inspection_times": "Inspection times?",
    "maybe_dates": "Dates, not lives?",
}


def list_warning_titles(grid: Grid) -> None:
    """Put the table `[titles_by_code]` in the workings."""
    codes = grid.working_column(list(WARNING_TITLES), "warning_codes")
    grid.working_column(list(WARNING_TITLES.values()), "warning_titles")
    grid.define("titles_by_code", replace(codes, columns=2))


def main_warning(figure: Callable[[str], str]) -> str:
    """A formula for the first warning's title, or "". A code needs no title to show."""
    count = f'IF({figure("Warnings")}="",0,{figure("Warnings")})'
    title = f"VLOOKUP({figure('Warning 1 code')},[titles_by_code],2,FALSE)"
    more = f'IF({count}>1," +"&({count}-1),"")'
    return f'IF({count}>0,IFERROR({title},"Warning: see Details.")&{more},"")'


def colour_verdicts(grid: Grid, area: Area) -> None:
    """Green for a pass, red for a fail and amber for any other verdict."""
    for test, style in (
        ('="PASS"', styles.GOOD),
        ('="FAIL"', styles.BAD),
        ('<>""', styles.CAUTION),
    ):
        grid.highlights.append((area, area.relative + test, style))

"""What stands beside a requirement: its verdict's colour, and the title of its main warning."""

from collections.abc import Callable
from dataclasses import replace

from weibull_evidence.words.warning_kinds import WARNING_KINDS
from weibull_evidence.workbooks.kit import styles
from weibull_evidence.workbooks.kit.grid import Area, Grid


def list_warning_titles(grid: Grid) -> None:
    """Put the table `[titles_by_code]` in the workings."""
    codes = grid.working_column(list(WARNING_KINDS), "warning_codes")
    grid.working_column([kind.title for kind in WARNING_KINDS.values()], "warning_titles")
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
